"""diskmc:checkcoverage"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingOutputBoolean,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterField,
)

from ..diskmc_core.messages import figure, tr
from . import outputs, parameters
from .algorithm import DiskMCAlgorithm

if TYPE_CHECKING:
    from .job import Job


class CheckCoverage(DiskMCAlgorithm):
    """Audit any plan with the verification that the solvers use."""

    def name(self) -> str:
        return "checkcoverage"

    def displayName(self) -> str:
        return tr("Check Multicover")

    def shortDescription(self) -> str:
        return tr("Says whether a plan covers the demand k times, what it costs, and exactly where it falls short.")

    def shortHelpString(self) -> str:
        advice = tr(
            "The plan may be your own stations with a radius field, or the disks from a DiskMC solver as they are. "
            "The cost is the sum of w * radius ^ alpha, with no opening costs."
        )
        return f"{self.shortDescription()}\n{advice}"

    def own_tags(self) -> str:
        return tr("check,audit,verify,gaps,blind spots,dead zones,overlap,redundancy")

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        stations = parameters.POINTS, parameters.POLYGONS
        self.declare(
            parameters.explained(
                parameters.source("STATIONS", tr("Stations or disks to check"), *stations),
                tr("Stations as in the solvers, or the disks from a DiskMC solver, which count where they are drawn."),
            ),
            parameters.explained(
                QgsProcessingParameterField(
                    "RADIUS_FIELD",
                    tr("Radius of each station (m, or the unit chosen)"),
                    "radius",
                    "STATIONS",
                    optional=True,
                ),
                tr("Each station's radius, in the unit of length. An empty value means that the station is off."),
            ),
            parameters.any_demand(),
            parameters.k(),
            parameters.value_field("DEMAND"),
            *parameters.advanced(
                parameters.length_unit(),
                parameters.k_field("DEMAND"),
                *parameters.disk_costs(),
                *parameters.terrain("STATIONS"),
                parameters.metric_crs(),
            ),
            parameters.explained(
                QgsProcessingParameterFeatureSink("OUTPUT", tr("Short of cover"), parameters.ANY_GEOMETRY),
                tr("The points or pieces with fewer disks (depth) than they need (needed). Empty if the plan covers."),
            ),
            outputs.loads(),
            outputs.links(),
            outputs.coverage_map(),
            QgsProcessingOutputBoolean("COVERED", tr("Covered")),
            *outputs.results("COST"),
        )

    def perform(self, job: Job) -> dict[str, Any]:
        from ..diskmc_core.inputs.options import Options
        from ..diskmc_core.inputs.plans import DISK_FIELDS
        from ..diskmc_core.limits import MOST_POINTS, MOST_STATIONS
        from ..diskmc_core.runs.check import CheckRun

        options, monitor = job.options(Options), job.monitor
        radius_field = job.snapshot.values.get("RADIUS_FIELD") or "radius"
        fields = [radius_field, *options.station_fields]
        stations = job.read("STATIONS", fields, MOST_STATIONS, job.wants("LOADS"), DISK_FIELDS)
        demand = job.read("DEMAND", options.demand_fields, MOST_POINTS, keep_attributes=True)
        raster, choices = job.snapshot.dem, job.chosen_operations(stations, demand)
        run = job.compute(CheckRun, stations.layer, radius_field, demand.layer, options, monitor, raster, choices)
        results = job.complete(run, demand, stations)
        cost = figure(results["COST"])
        if results["COVERED"]:
            monitor.info(tr("The plan costs {cost} and covers the demand.", cost=cost))
        else:
            message = tr(
                "The plan costs {cost} and does not cover the demand. Points or pieces that are short: {count}.",
                cost=cost,
                count=len(run.short.geometries),
            )
            monitor.warn(message)
            job.log_share(results)
        return results
