"""What the solvers share: their results, and the way from layers to disks."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputNumber, QgsProcessingOutputString, QgsProcessingParameterDefinition

from ..diskmc_core.messages import figure, tr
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
        from ..diskmc_core.feasibility import posed
        from ..diskmc_core.findings import findings
        from ..diskmc_core.inputs.geometry import Kind
        from ..diskmc_core.inputs.options import Options, refuse_with_published
        from ..diskmc_core.inputs.reading import read_study
        from ..diskmc_core.limits import MOST_POINTS, MOST_STATIONS
        from ..diskmc_core.outputs import features
        from ..diskmc_core.outputs.report import report
        from ..diskmc_core.solve import solve_study
        from ..diskmc_core.tradeoff import tradeoff
        from . import styles

        options, monitor = job.options(Options), job.monitor
        refuse_with_published(options.method, TRADEOFF=job.wants("TRADEOFF"))
        stations = job.read("STATIONS", options.station_fields, MOST_STATIONS, keep_attributes=True)
        keep_demand = job.wants("COVERAGE") and not self.dimension
        demand = job.read(self.demand, options.demand_fields, MOST_POINTS, keep_attributes=keep_demand)
        raster = job.snapshot.dem
        choices = job.chosen_operations(stations, demand)
        study = job.compute(
            read_study, stations.layer, demand.layer, options, Kind(self.dimension), monitor, choices, raster
        )
        specimens = {"OUTPUT": (features.disks_specimen(study), stations)}
        if job.wants("COVERAGE"):
            specimens["COVERAGE"] = features.coverage_specimen(study), demand
        if job.wants("DRIVERS"):
            specimens["DRIVERS"] = job.compute(features.drivers_specimen, study), demand
        if job.wants("TRADEOFF"):
            specimens["TRADEOFF"] = features.tradeoff_specimen(study), demand
        job.prepare_outputs(specimens, ["REPORT"] if job.wants("REPORT") else [])
        study = job.compute(posed, study, options, monitor)
        plan = job.compute(solve_study, study, options.settings, monitor)

        # Everything is made before anything is written, so that a failure leaves no output behind.
        layers = {"OUTPUT": (job.compute(features.disks, study, plan.radii, monitor), stations, styles.disks)}
        if job.wants("COVERAGE"):
            layers["COVERAGE"] = job.compute(features.coverage, study, plan.radii, monitor), demand, styles.coverage
        if job.wants("DRIVERS"):
            layers["DRIVERS"] = job.compute(features.drivers, study, plan), demand, styles.drivers
        plans = []
        if job.wants("TRADEOFF"):
            plans = job.compute(tradeoff, study.whole_problem, plan, options.settings, monitor)
            layers["TRADEOFF"] = job.compute(features.tradeoff, study, plans), demand, styles.table
        share = job.compute(study.share, plan.value)
        results: dict[str, Any] = {}
        if job.wants("REPORT"):
            found = job.compute(findings, study, plan.radii, plan.value, plans, monitor)
            page = job.compute(report, study, plan, found, options, stations.fields.names(), stations.as_text())
            results["REPORT"] = job.outputs["REPORT"].write_text(page)
        results |= {name: job.write(name, *layer) for name, layer in layers.items()}
        if share < 100:
            monitor.info(
                tr("Covered: a value of {value}, or {share} %.", value=figure(plan.value), share=figure(share))
            )
        monitor.info(str(plan))
        if plan.upper_bound is not None:
            results["UPPER_BOUND"] = plan.upper_bound
        return results | {
            "COST": plan.cost,
            "LOWER_BOUND": plan.lower_bound,
            "GAP": plan.gap,
            "DISK_COUNT": plan.disk_count,
            "STATUS": plan.status.value,
            "VALUE": plan.value,
            "SHARE": share,
        }
