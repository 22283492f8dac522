"""One run of an algorithm: its parameter values, its inputs, its outputs and its log."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import fields, replace
from pathlib import Path
from typing import Any, TypeVar

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFields,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProjUtils,
)

from ..diskmc_core.earth.chart import WGS84
from ..diskmc_core.earth.operations import Choice, add_grid_folders
from ..diskmc_core.inputs.options import Options
from ..diskmc_core.messages import InputError, figure, tr
from ..diskmc_core.runs import Carries, Run
from ..diskmc_core.threads import on_fresh_thread
from . import styles
from .crs import crs_definition
from .destinations import Destination, Destinations, NotSaved
from .feedback import FeedbackMonitor
from .origins import warn_of_dropped_rows, warn_of_other_layers
from .reading import Input, as_input, read_input
from .snapshot import Snapshot
from .sources import DetachedSource
from .tables import read_table_file
from .transforms import qgis_choices
from .values import as_boolean, as_cells, as_number

Answer = TypeVar("Answer")
AnyOptions = TypeVar("AnyOptions", bound=Options)

#: For each of the core's outputs, its parameter and its look.
SINKS: dict[str, tuple[str, styles.Style]] = {
    "disks": ("OUTPUT", styles.disks),
    "short": ("OUTPUT", styles.gaps),
    "stations": ("OUTPUT", styles.loads),
    "reached": ("REACHED", styles.reached),
    "points": ("POINTS", styles.stations),
    "loads": ("LOADS", styles.loads),
    "links": ("LINKS", styles.links),
    "coverage": ("COVERAGE", styles.coverage),
    "drivers": ("DRIVERS", styles.drivers),
    "tradeoff": ("TRADEOFF", styles.table),
}


class Job:
    """Reads a snapshot's parameters and layers, and writes outputs, on the thread that Processing chose."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        snapshot: Snapshot,
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self.algorithm, self.parameters, self.snapshot, self.context = algorithm, parameters, snapshot, context
        self.monitor = FeedbackMonitor(feedback)
        self.outputs = Destinations()

    def compute(self, function: Callable[..., Answer], *arguments: object) -> Answer:
        """Call the core. All use of pyproj must go through here, to be off Qt's pool threads."""
        return on_fresh_thread(lambda: function(*arguments), self.monitor.relay)

    def wants(self, *names: str) -> bool:
        """Say whether any of these optional parameters has a value."""
        return any(name in self.snapshot.values for name in names)

    def options(self, kind: type[AnyOptions]) -> AnyOptions:
        """Return the options that this algorithm has parameters for."""
        names = [option.name.upper() for option in fields(kind)]
        return kind(**{name.lower(): self._value(name) for name in names if self.wants(name)})

    def source(self, name: str) -> DetachedSource | Path:
        """Return an input layer, or the path of a table that DiskMC reads by itself. Warn of what QGIS leaves out."""
        source = self.snapshot.sources.get(name)
        if source is None:
            raise InputError(self.algorithm.invalidSourceError(self.parameters, name))
        if isinstance(source, Path):
            return source
        if source.delimited_uri:
            warn_of_dropped_rows(source.name, source.delimited_uri, self.monitor)
        warn_of_other_layers(self.snapshot.values[name], source.layers_in_file, self.monitor)
        return source

    def read(
        self,
        name: str,
        needed: Sequence[str],
        most: int,
        keep_attributes: bool = False,
        optional: Sequence[str] = (),
        needs_geometry: bool = True,
    ) -> Input:
        """Read an input layer with the `needed` fields, or all of them to pass on to an output."""
        if isinstance(source := self.source(name), Path):
            return as_input(*read_table_file(source, self.monitor, needs_geometry), needed, optional, self.monitor)
        return read_input(source, needed, optional, most, keep_attributes, self.monitor, needs_geometry)

    def chosen_operations(self, *inputs: Input) -> list[Choice]:
        """Return how QGIS converts between the CRSs of this run, and let pyproj find QGIS's grids."""
        self.compute(add_grid_folders, QgsProjUtils.searchPaths())
        snapshot = self.snapshot
        if snapshot.dem is not None:
            inputs = *inputs, Input(snapshot.dem.as_layer, snapshot.dem_crs, QgsFields(), [])
        surface_crs = snapshot.metric_crs if self.wants("METRIC_CRS") else QgsCoordinateReferenceSystem(WGS84)
        return qgis_choices(inputs, surface_crs, snapshot.project_crs, self.context.transformContext())

    def complete(
        self, run: Run, demand: Input, stations: Input | None, existing: Input | None = None, roads: Input | None = None
    ) -> dict[str, Any]:
        """Take a run that has read its layers to its end: try the outputs, solve, write, and return the results."""
        # Stations that have no layer have the demand's CRS.
        stations = stations or replace(demand, fields=QgsFields(), attributes=[])
        originals = {
            Carries.DEMAND: demand,
            Carries.STATIONS: stations,
            Carries.ALL_STATIONS: stations.joined(existing),
            Carries.ROADS: roads or demand,
        }
        wanted = {
            key: output
            for key, output in run.outputs().items()
            if SINKS[key][0] == "OUTPUT" or self.wants(SINKS[key][0])
        }
        run.ask_for([*wanted, *(["coverage_map"] if self.wants("COVERAGE_MAP") else [])])
        for key, output in wanted.items():
            specimen = self.compute(output.specimen)
            self._destination(SINKS[key][0]).try_layer(specimen, originals[output.carries], self.monitor)
        if self.wants("REPORT"):
            self._destination("REPORT").try_file()
        if self.wants("COVERAGE_MAP"):
            self._destination("COVERAGE_MAP").try_raster()
        self.outputs.refuse_overwriting(self.snapshot.origins)

        results = {name.upper(): value for name, value in self.compute(run.solve).items() if value is not None}

        # Everything is made before anything is written, so that a failure leaves no output behind.
        made = {key: self.compute(output.make) for key, output in wanted.items()}
        if self.wants("COVERAGE_MAP"):
            results |= self._coverage_map(run)
        if self.wants("REPORT"):
            named = originals[Carries.ALL_STATIONS]
            page = self.compute(run.report, named.fields.names(), named.as_text(), self.snapshot.dem)
            results["REPORT"] = self.outputs["REPORT"].write_text(page)
        for key, output in wanted.items():
            name, style = SINKS[key]
            results[name] = self.outputs[name].write_layer(made[key], originals[output.carries], self.monitor)
            # Among hills, a filled disk would claim ground that it does not cover.
            style = styles.ranges if style is styles.disks and self.snapshot.dem else style
            styles.apply_when_loaded(self.context, results[name], style)
        return results

    def log_share(self, results: dict[str, Any]) -> None:
        """Say how much of the demand is covered if that is not all, and how much was before if anything."""
        value, share = figure(results["VALUE"]), figure(results["SHARE"])
        if results["SHARE"] < 100:
            self.monitor.info(tr("Covered: a value of {value}, or {share} %.", value=value, share=share))
        if 0 < results["VALUE_BEFORE"] < results["VALUE"]:
            self.monitor.info(tr("Without the plan, {share} % is covered.", share=figure(results["SHARE_BEFORE"])))

    def _coverage_map(self, run: Run) -> dict[str, str]:
        """Write the raster. By now there is a plan, which a failure here must not lose."""
        destination = self.outputs["COVERAGE_MAP"]
        try:
            location = destination.write_raster(self.compute(run.coverage_map, self.snapshot.dem))
        except (InputError, NotSaved, MemoryError) as error:
            destination.discard()
            reason = str(error) or tr("There is not enough memory for it.")
            self.monitor.warn(tr("COVERAGE_MAP was not written, but the plan is. {reason}", reason=reason))
            return {}
        styles.apply_when_loaded(self.context, location, styles.ground)
        return {"COVERAGE_MAP": location}

    def _destination(self, name: str) -> Destination:
        if not self.wants(name):
            raise InputError(self.algorithm.invalidSinkError(self.parameters, name))
        location = str(self.snapshot.values[name])
        self.outputs[name] = Destination(self.algorithm, name, self.parameters[name], location, self.context)
        return self.outputs[name]

    def _value(self, name: str) -> Any:
        kind, given = self.algorithm.parameterDefinition(name).type(), self.snapshot.values[name]
        if kind == "field":
            return given or None
        if kind == "matrix":
            return as_cells(given)
        if kind == "crs":
            return crs_definition(self.snapshot.metric_crs) or (given if isinstance(given, str) else None)
        return as_boolean(name, given) if kind == "boolean" else as_number(name, given, self.monitor)
