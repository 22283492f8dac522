"""What the solvers share: their results, and the way from layers to disks."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterDefinition, QgsProcessingParameterFeatureSink

from ..diskmc_core.messages import tr
from . import outputs, parameters
from .algorithm import DiskMCAlgorithm

if TYPE_CHECKING:
    from .job import Job


class Solver(DiskMCAlgorithm):
    """Covers the layer in the parameter named `demand`."""

    demand: str
    #: 0 for points, 1 for lines, 2 for polygons.
    dimension: int

    def declare_solver(
        self, demand: Sequence[QgsProcessingParameterDefinition], rare: Sequence[QgsProcessingParameterDefinition] = ()
    ) -> None:
        """Add the parameters and results, with those for the `demand` and some `rare` ones of its kind."""
        are_points = self.dimension == 0
        self.declare(
            parameters.stations(),
            *demand,
            parameters.k(),
            parameters.longest_reach(),
            parameters.cover_share(),
            parameters.value_field(self.demand),
            parameters.time_limit(),
            *parameters.advanced(
                parameters.length_unit(),
                *parameters.disk_costs(),
                *parameters.goals(),
                *parameters.limits(),
                parameters.k_field(self.demand),
                parameters.skip_unreachable(),
                *parameters.terrain("STATIONS"),
                *parameters.stopping(),
                parameters.method(),
                *rare,
                parameters.metric_crs(),
            ),
            parameters.explained(
                QgsProcessingParameterFeatureSink("OUTPUT", tr("Disks"), parameters.POLYGONS),
                tr(
                    "One disk for each station that is on, with the station's attributes and radius (m), weight "
                    "(the disk's cost), center_x and center_y."
                ),
            ),
            outputs.loads(),
            outputs.links(are_points),
            outputs.coverage(parameters.POINTS if are_points else parameters.ANY_GEOMETRY),
            outputs.coverage_map(),
            outputs.report(),
            outputs.layer(
                "DRIVERS",
                tr("Cost drivers"),
                parameters.POINTS,
                tr(
                    "The places whose prices prove the lower bound, dearest first. They show where the cost comes from."
                ),
            ),
            outputs.layer(
                "TRADEOFF",
                tr("Trade-off table"),
                parameters.TABLE,
                tr(
                    "What other shares cost: about eight verified plans from half cover to full, which the report "
                    "draws. Each takes up to a quarter of the time limit."
                ),
            ),
            *outputs.results("COST", "LOWER_BOUND", "UPPER_BOUND", "GAP", "DISK_COUNT", "STATUS"),
        )

    def shortHelpString(self) -> str:
        return "\n".join(
            [
                self.shortDescription(),
                tr("A disk costs w * radius ^ alpha. Radii are metres on the ground, whatever the layers' CRS."),
                tr("Set a share to cover, or a budget, to leave out the demand that is dearest to reach."),
                tr(
                    "Every plan is verified before it is written, and comes with a lower bound: no cover costs "
                    "less. The gap says how far above that bound the plan is. More time narrows it."
                ),
            ]
        )

    def perform(self, job: Job) -> dict[str, Any]:
        from ..diskmc_core.inputs.geometry import Kind
        from ..diskmc_core.inputs.options import Options, refuse_with_published
        from ..diskmc_core.limits import MOST_POINTS, MOST_STATIONS
        from ..diskmc_core.runs.cover import CoverRun

        options, monitor, kind = job.options(Options), job.monitor, Kind(self.dimension)
        refuse_with_published(options.method, TRADEOFF=job.wants("TRADEOFF"))
        stations = job.read("STATIONS", options.station_fields, MOST_STATIONS, keep_attributes=True)
        keep_demand = job.wants("COVERAGE", "LINKS") and kind is Kind.POINTS
        demand = job.read(self.demand, options.demand_fields, MOST_POINTS, keep_attributes=keep_demand)
        choices = job.chosen_operations(stations, demand)
        run = job.compute(CoverRun, stations.layer, demand.layer, kind, options, monitor, job.snapshot.dem, choices)
        results = job.complete(run, demand, stations)
        job.log_share(results)
        monitor.info(str(run.plan))
        return results
