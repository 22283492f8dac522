"""One run of an algorithm: its parameter values, its inputs, its outputs and its log."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import fields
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
from ..diskmc_core.inputs.dem.raster import Raster
from ..diskmc_core.inputs.options import Options
from ..diskmc_core.messages import InputError
from ..diskmc_core.outputs.features import Features
from ..diskmc_core.threads import on_fresh_thread
from . import styles
from .dem import raster_of
from .destinations import Destination, Destinations
from .feedback import FeedbackMonitor
from .files import unreadable_file
from .origins import Origin, origin_of, warn_of_dropped_rows, warn_of_other_layers
from .reading import Input, as_input, crs_definition, read_input
from .tables import is_table_file, read_table_file
from .transforms import qgis_choices
from .values import as_boolean, as_cells, as_number, unwrapped

Answer = TypeVar("Answer")
AnyOptions = TypeVar("AnyOptions", bound=Options)


class Job:
    """Reads parameters and layers, and writes outputs, on the thread that Processing chose."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self.algorithm, self.parameters, self.context = algorithm, parameters, context
        self.monitor = FeedbackMonitor(feedback)
        self.outputs = Destinations()
        self._dem: Input | None = None
        self._origins: dict[str, Origin] = {}

    def compute(self, function: Callable[..., Answer], *arguments: object) -> Answer:
        """Call the core. All use of pyproj must go through here, to be off Qt's pool threads."""
        return on_fresh_thread(lambda: function(*arguments), self.monitor.relay)

    def wants(self, name: str) -> bool:
        """Say whether an optional parameter has a value. Batch mode gives a skipped output as an empty definition."""
        return self._given(name) is not None

    def text(self, name: str) -> str:
        """Return a parameter as text."""
        return str(self.algorithm.parameterAsString(self.parameters, name, self.context))

    def options(self, kind: type[AnyOptions]) -> AnyOptions:
        """Return the options that this algorithm has parameters for."""
        names = [option.name.upper() for option in fields(kind)]
        given = [name for name in names if self.algorithm.parameterDefinition(name) and self.wants(name)]
        return kind(**{name.lower(): self._value(name) for name in given})

    def read(
        self, name: str, needed: Sequence[str], most: int, keep_attributes: bool = False, optional: Sequence[str] = ()
    ) -> Input:
        """Read an input layer with the `needed` fields, or all of them to pass on to an output."""
        given = self._given(name)
        source = self.algorithm.parameterAsSource(self.parameters, name, self.context)
        if is_table_file(given, self.parameters.get(name), source, self.wants("METRIC_CRS")):
            self._origins[name] = Origin([Path(given)])
            return as_input(*read_table_file(Path(given), self.monitor), needed, optional, self.monitor)
        if source is None:
            raise InputError(unreadable_file(given) or self.algorithm.invalidSourceError(self.parameters, name))
        layer = self.algorithm.parameterAsVectorLayer({name: given}, name, self.context)
        origin = self._origins[name] = Origin([]) if layer is None else origin_of(layer)
        if origin.files:
            warn_of_dropped_rows(layer, self.monitor)
            if isinstance(given, str) and "|" not in given and given != layer.id() and layer.providerType() == "ogr":
                warn_of_other_layers(layer, given, self.monitor)
        return read_input(source, name, origin, needed, optional, most, keep_attributes, self.monitor)

    def read_dem(self) -> Raster | None:
        """Return the DEM, if one was chosen."""
        if not self.wants("DEM"):
            return None
        layer = self.algorithm.parameterAsRasterLayer(self.parameters, "DEM", self.context)
        if layer is None or not layer.isValid():
            raise InputError(self.algorithm.invalidRasterError(self.parameters, "DEM"))
        raster = raster_of(layer)
        self._origins["DEM"] = Origin([Path(layer.source())])
        self._dem = Input(raster.as_layer, layer.crs(), QgsFields(), [])
        return raster

    def chosen_operations(self, *inputs: Input) -> list[Choice]:
        """Return how QGIS converts between the CRSs of this run, and let pyproj find QGIS's grids."""
        self.compute(add_grid_folders, QgsProjUtils.searchPaths())
        surface_crs = QgsCoordinateReferenceSystem(WGS84)
        if self.wants("METRIC_CRS"):
            surface_crs = self.algorithm.parameterAsCrs(self.parameters, "METRIC_CRS", self.context)
        return qgis_choices([*inputs, *filter(None, [self._dem])], surface_crs, self.context)

    def prepare_outputs(self, layers: dict[str, tuple[Features, Input]], texts: Sequence[str] = ()) -> None:
        """Refuse now, not after solving, the outputs that cannot be written. `layers` holds a specimen of each."""
        for name in (*layers, *texts):
            if not self.wants(name):
                raise InputError(self.algorithm.invalidSinkError(self.parameters, name))
            destination = self.outputs[name] = Destination(self.algorithm, name, self.parameters[name], self.context)
            if name in layers:
                destination.try_layer(*layers[name], self.monitor)
            else:
                destination.try_file()
        self.outputs.refuse_overwriting(self._origins)

    def write(self, name: str, found: Features, original: Input, style: styles.Style) -> str:
        """Write an output layer, to be styled if QGIS loads it, and return where it is."""
        location = self.outputs[name].write_layer(found, original, self.monitor)
        styles.apply_when_loaded(self.context, location, style)
        return location

    def _given(self, name: str) -> Any:
        return unwrapped(self.parameters.get(name), self.context)

    def _value(self, name: str) -> Any:
        kind, given = self.algorithm.parameterDefinition(name).type(), self._given(name)
        if kind == "field":
            return self.text(name) or None
        if kind == "matrix":
            return as_cells(given)
        if kind == "crs":
            crs = self.algorithm.parameterAsCrs(self.parameters, name, self.context)
            return crs_definition(crs) or (given if isinstance(given, str) else None)
        return as_boolean(name, given) if kind == "boolean" else as_number(name, given)
