"""What the two solvers share: their results, and the way from layers to disks."""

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
    covers_polygons: bool

    def declare(self, parameters: list[QgsProcessingParameterDefinition]) -> None:
        """Add these parameters, and the results."""
        for parameter in parameters:
            self.addParameter(parameter)
        self.addOutput(QgsProcessingOutputNumber("COST", tr("Cost")))
        self.addOutput(QgsProcessingOutputNumber("LOWER_BOUND", tr("Lower bound")))
        self.addOutput(QgsProcessingOutputNumber("GAP", tr("Gap (%)")))
        self.addOutput(QgsProcessingOutputNumber("DISK_COUNT", tr("Number of disks")))
        self.addOutput(QgsProcessingOutputString("STATUS", tr("Status")))

    def shortHelpString(self) -> str:
        return "\n".join(
            [
                self.shortDescription(),
                tr("A disk costs w * radius ^ alpha. Radii are metres on the ground, whatever the layers' CRS."),
                tr(
                    "Every plan is verified before it is written, and comes with a lower bound: no cover costs "
                    "less. The gap says how far above that bound the plan is. More time narrows it."
                ),
            ]
        )

    def perform(self, job: Job) -> dict[str, Any]:
        from ..diskmc_core.baseline import nearest_stations_cost
        from ..diskmc_core.feasibility import without_unreachable
        from ..diskmc_core.inputs.reading import read_study
        from ..diskmc_core.limits import MOST_POINTS, MOST_STATIONS
        from ..diskmc_core.outputs import features
        from ..diskmc_core.outputs.report import report
        from ..diskmc_core.solve import solve_study
        from . import styles

        options, monitor = job.options(), job.monitor
        stations = job.read("STATIONS", options.station_fields, MOST_STATIONS, keep_attributes=True)
        keep_demand = job.wants("COVERAGE") and not self.covers_polygons
        demand = job.read(self.demand, options.demand_fields, MOST_POINTS, keep_attributes=keep_demand)
        study = job.compute(read_study, stations.layer, demand.layer, options, self.covers_polygons, monitor)
        if options.skip_unreachable:
            study = job.compute(without_unreachable, study, monitor)
        plan = job.compute(solve_study, study, options.settings, monitor)

        # Everything is made before anything is written, so that a failure leaves no output behind.
        layers = {"OUTPUT": (job.compute(features.disks, study, plan.radii, monitor), stations, styles.disks)}
        if job.wants("COVERAGE"):
            layers["COVERAGE"] = job.compute(features.coverage, study, plan.radii, monitor), demand, styles.coverage
        if job.wants("DRIVERS"):
            layers["DRIVERS"] = job.compute(features.drivers, study, plan), demand, styles.drivers
        results: dict[str, Any] = {}
        if job.wants("REPORT"):
            baseline = job.compute(nearest_stations_cost, study.problem, monitor)
            page = job.compute(report, study, plan, baseline, options, stations.fields.names(), stations.as_text())
            results["REPORT"] = job.write_text("REPORT", page)
        results |= {name: job.write(name, *layer) for name, layer in layers.items()}
        monitor.info(str(plan))
        return results | {
            "COST": plan.cost,
            "LOWER_BOUND": plan.lower_bound,
            "GAP": plan.gap,
            "DISK_COUNT": plan.disk_count,
            "STATUS": plan.status.value,
        }
