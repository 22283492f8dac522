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
        from ..diskmc_core.inputs.geometry import Kind
        from ..diskmc_core.inputs.reading import read_study
        from ..diskmc_core.limits import MOST_POINTS, MOST_STATIONS
        from ..diskmc_core.outputs import features
        from ..diskmc_core.outputs.report import report
        from ..diskmc_core.solve import solve_study
        from . import styles

        options, monitor = job.options(), job.monitor
        stations = job.read("STATIONS", options.station_fields, MOST_STATIONS, keep_attributes=True)
        keep_demand = job.wants("COVERAGE") and not self.dimension
        demand = job.read(self.demand, options.demand_fields, MOST_POINTS, keep_attributes=keep_demand)
        choices = job.chosen_operations(stations, demand)
        study = job.compute(read_study, stations.layer, demand.layer, options, Kind(self.dimension), monitor, choices)
        specimens = {"OUTPUT": (features.disks_specimen(study), stations)}
        if job.wants("COVERAGE"):
            specimens["COVERAGE"] = features.coverage_specimen(study), demand
        if job.wants("DRIVERS"):
            specimens["DRIVERS"] = job.compute(features.drivers_specimen, study), demand
        job.prepare_outputs(specimens, ["REPORT"] if job.wants("REPORT") else [])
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
            results["REPORT"] = job.outputs["REPORT"].write_text(page)
        results |= {name: job.write(name, *layer) for name, layer in layers.items()}
        monitor.info(str(plan))
        return results | {
            "COST": plan.cost,
            "LOWER_BOUND": plan.lower_bound,
            "GAP": plan.gap,
            "DISK_COUNT": plan.disk_count,
            "STATUS": plan.status.value,
        }
