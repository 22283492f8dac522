"""diskmc:placestations"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
)

from ..diskmc_core.messages import tr
from . import parameters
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

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        any_kind = [POINTS, LINES, POLYGONS]
        k, k_field = parameters.needs("DEMAND")
        for parameter in (
            explained(
                parameters.source("DEMAND", tr("Demand"), *any_kind),
                tr("What should be covered. Of lines and polygons, every spot counts."),
            ),
            explained(
                parameters.number("RADIUS", tr("Radius"), None),
                tr("How far each new station reaches. It is in metres, unless another unit of length is chosen."),
            ),
            explained(
                parameters.number("COUNT", tr("Number of new stations"), None, whole=True),
                tr("Leave it unset to find the fewest."),
            ),
            explained(
                QgsProcessingParameterFeatureSource("SITES", tr("Allowed sites"), any_kind, optional=True),
                tr("Points to choose among, or lines or polygons to stand on. Without them, stations go anywhere."),
            ),
            explained(
                QgsProcessingParameterFeatureSource(
                    "EXISTING", tr("Existing stations"), [POINTS, POLYGONS], optional=True
                ),
                tr("Stations that stay where they are. They do not count among the new ones."),
            ),
            explained(
                parameters.field("EXISTING_RADIUS_FIELD", tr("Existing radius, from a field"), "EXISTING"),
                tr("Without a field, existing stations have the new stations' radius."),
                advanced=True,
            ),
            explained(
                parameters.number("MIN_SPACING", tr("Least spacing"), 0),
                tr("From a new station to any other. Without it, k = 2 may put two stations on one spot."),
                advanced=True,
            ),
            k,
            explained(k_field, k_field.help(), advanced=True),
            parameters.value_field("DEMAND"),
            parameters.cover_share(),
            parameters.skip_unreachable(),
            parameters.length_unit(),
            *parameters.terrain("SITES"),
            *parameters.stopping(),
            parameters.metric_crs(),
            explained(
                QgsProcessingParameterFeatureSink("OUTPUT", tr("Disks"), POLYGONS),
                tr("A disk for each station, with radius (m), center_x, center_y, existing and its site's fields."),
            ),
            explained(
                QgsProcessingParameterFeatureSink("POINTS", tr("Stations"), POINTS, optional=True),
                tr("The centres of the disks, with the same fields. They can be the stations of the other algorithms."),
            ),
            parameters.coverage(parameters.ANY_GEOMETRY),
            parameters.report(),
        ):
            self.addParameter(parameter)
        for name, label in {
            "DISK_COUNT": tr("Number of new stations"),
            "RADIUS": tr("Radius (m)"),
            "VALUE": tr("Value covered"),
            "SHARE": tr("Share covered (%)"),
            "LOWER_BOUND": tr("Lower bound"),
            "UPPER_BOUND": tr("Upper bound"),
            "GAP": tr("Gap (%)"),
        }.items():
            self.addOutput(QgsProcessingOutputNumber(name, label))
        self.addOutput(QgsProcessingOutputString("STATUS", tr("Status")))

    def perform(self, job: Job) -> dict[str, Any]:
        from ..diskmc_core.inputs.options import PlacementOptions
        from ..diskmc_core.inputs.plans import DISK_FIELDS
        from ..diskmc_core.limits import MOST_POINTS, MOST_STATIONS
        from ..diskmc_core.runs.place import PlaceRun

        options, monitor, sites, existing = job.options(PlacementOptions), job.monitor, None, None
        demand = job.read("DEMAND", options.demand_fields, MOST_POINTS, keep_attributes=job.wants("COVERAGE"))
        if job.wants("SITES"):
            sites = job.read("SITES", options.station_fields, MOST_POINTS, keep_attributes=True)
        if job.wants("EXISTING"):
            existing = job.read(
                "EXISTING", options.existing_fields, MOST_STATIONS, optional=[*DISK_FIELDS, *options.station_fields]
            )
        choices = job.chosen_operations(*filter(None, (sites, existing, demand)))
        layers = demand.layer, sites and sites.layer, existing and existing.layer
        run = job.compute(PlaceRun, *layers, options, monitor, job.snapshot.dem, choices)
        results = job.complete(run, sites, demand)
        monitor.info(str(run.placement))
        return results
