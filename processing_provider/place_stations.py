"""diskmc:placestations"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingOutputNumber,
    QgsProcessingParameterFeatureSink,
)

from ..diskmc_core.messages import tr
from . import outputs, parameters
from .algorithm import DiskMCAlgorithm
from .parameters import LINES, POINTS, POLYGONS, explained

if TYPE_CHECKING:
    from .job import Job


class PlaceStations(DiskMCAlgorithm):
    """Say where stations of one radius should go."""

    def name(self) -> str:
        return "placestations"

    def displayName(self) -> str:
        return tr("Place Stations")

    def shortDescription(self) -> str:
        return tr("Says where stations should go: the fewest for a radius, or the best places for so many.")

    def shortHelpString(self) -> str:
        return "\n".join(
            [
                self.shortDescription(),
                tr(
                    "Give a radius to find the fewest stations, a number of stations to find the least radius, "
                    "or both to cover the most."
                ),
                tr("Every plan is verified before it is written, and comes with a bound that no allowed layout beats."),
            ]
        )

    def own_tags(self) -> str:
        return tr("location-allocation,site selection,siting,set cover,maximal covering,p-center,mclp,lscp,camera")

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        self.declare(
            parameters.any_demand(),
            explained(
                parameters.number("RADIUS", tr("Reach of a new station (m, or the unit chosen)"), None),
                tr("Leave it unset to find the least. It is in metres, unless another unit of length is chosen."),
            ),
            parameters.count(),
            parameters.sites(
                tr("Points to choose among, or lines or polygons to stand on. Without them, stations go anywhere."),
                POINTS,
                LINES,
                POLYGONS,
            ),
            parameters.existing(),
            parameters.cover_share(),
            parameters.value_field("DEMAND"),
            parameters.k(),
            parameters.time_limit(),
            *parameters.advanced(
                parameters.length_unit(),
                explained(
                    parameters.field(
                        "EXISTING_RADIUS_FIELD", tr("Radius of the stations that exist today, from a field"), "EXISTING"
                    ),
                    tr("Without a field, existing stations have the new stations' radius."),
                ),
                explained(
                    parameters.number("MIN_SPACING", tr("Keep stations this far apart (m, or the unit chosen)"), 0),
                    tr("From a new station to any other. Without it, k = 2 may put two stations on one spot."),
                ),
                parameters.k_field("DEMAND"),
                parameters.skip_unreachable(),
                *parameters.terrain("SITES"),
                *parameters.stopping(),
                parameters.metric_crs(),
            ),
            explained(
                QgsProcessingParameterFeatureSink("OUTPUT", tr("Disks"), POLYGONS),
                tr("A disk for each station, with radius (m), center_x, center_y, existing and its site's fields."),
            ),
            explained(
                QgsProcessingParameterFeatureSink("POINTS", tr("Stations"), POINTS, optional=True),
                tr("The centres of the disks, with the same fields. They can be the stations of the other algorithms."),
            ),
            outputs.loads(),
            outputs.links(),
            outputs.coverage(parameters.ANY_GEOMETRY),
            outputs.coverage_map(),
            outputs.report(),
            QgsProcessingOutputNumber("DISK_COUNT", tr("Number of new stations")),
            *outputs.results("RADIUS", "LOWER_BOUND", "UPPER_BOUND", "GAP", "STATUS"),
        )

    def perform(self, job: Job) -> dict[str, Any]:
        from ..diskmc_core.inputs.options import PlacementOptions
        from ..diskmc_core.inputs.plans import DISK_FIELDS
        from ..diskmc_core.limits import MOST_POINTS, MOST_STATIONS
        from ..diskmc_core.runs.place import PlaceRun

        options, monitor, sites, existing = job.options(PlacementOptions), job.monitor, None, None
        demand = job.read("DEMAND", options.demand_fields, MOST_POINTS, keep_attributes=job.wants("COVERAGE", "LINKS"))
        if job.wants("SITES"):
            sites = job.read("SITES", options.station_fields, MOST_POINTS, keep_attributes=True)
        if job.wants("EXISTING"):
            optional = [*DISK_FIELDS, *options.station_fields]
            existing = job.read(
                "EXISTING", options.existing_fields, MOST_STATIONS, job.wants("LOADS", "REPORT"), optional
            )
        choices = job.chosen_operations(*filter(None, (sites, existing, demand)))
        layers = demand.layer, sites and sites.layer, existing and existing.layer
        run = job.compute(PlaceRun, *layers, options, monitor, job.snapshot.dem, choices)
        results = job.complete(run, demand, sites, existing)
        job.log_share(results)
        monitor.info(str(run.placement))
        return results
