"""What the solvers share: their results, and the way from layers to disks."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputNumber, QgsProcessingOutputString, QgsProcessingParameterDefinition

from ..diskmc_core.messages import tr
from .algorithm import DiskMCAlgorithm

if TYPE_CHECKING:
    from .job import Job


class Solver(DiskMCAlgorithm):
    """Covers the layer in the parameter named `demand`."""

    demand: str
    #: 0 for points, 1 for lines, 2 for polygons.
    dimension: int

    def declare(self, parameters: list[QgsProcessingParameterDefinition]) -> None:
        """Add these parameters, and the results."""
        for parameter in parameters:
            self.addParameter(parameter)
        self.addOutput(QgsProcessingOutputNumber("COST", tr("Cost")))
        self.addOutput(QgsProcessingOutputNumber("LOWER_BOUND", tr("Lower bound")))
        self.addOutput(QgsProcessingOutputNumber("GAP", tr("Gap (%)")))
        self.addOutput(QgsProcessingOutputNumber("DISK_COUNT", tr("Number of disks")))
        self.addOutput(QgsProcessingOutputString("STATUS", tr("Status")))
        self.addOutput(QgsProcessingOutputNumber("VALUE", tr("Value covered")))
        self.addOutput(QgsProcessingOutputNumber("SHARE", tr("Share covered (%)")))
        self.addOutput(QgsProcessingOutputNumber("UPPER_BOUND", tr("Upper bound")))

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
        keep_demand = job.wants("COVERAGE") and kind is Kind.POINTS
        demand = job.read(self.demand, options.demand_fields, MOST_POINTS, keep_attributes=keep_demand)
        choices = job.chosen_operations(stations, demand)
        run = job.compute(CoverRun, stations.layer, demand.layer, kind, options, monitor, job.snapshot.dem, choices)
        results = job.complete(run, stations, demand)
        if results["SHARE"] < 100:
            job.log_share(results)
        monitor.info(str(run.plan))
        return results
