"""All that a run needs from the project and its live layers, taken on the thread that owns them."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingAlgorithm, QgsProcessingContext

from ..diskmc_core.inputs.dem.raster import Raster
from ..diskmc_core.messages import InputError
from .crs import keep_for_outputs, layer_crs, usable_crs
from .dem import raster_of
from .files import is_text_table, unreadable_file
from .origins import Origin
from .sources import DetachedSource, detached_source
from .tables import is_table_file
from .values import unwrapped


class Snapshot:
    """A run's parameters, with expressions evaluated and layers detached, which any thread may then read."""

    def __init__(
        self, algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> None:
        kinds = {definition.name(): definition.type() for definition in algorithm.parameterDefinitions()}
        given = {name: unwrapped(parameters.get(name), context) for name in kinds}
        #: The parameters that have a value. Batch mode gives a skipped output as an empty definition.
        self.values = {name: value for name, value in given.items() if value is not None}
        #: A path stands for a table that DiskMC reads by itself.
        self.sources: dict[str, DetachedSource | Path] = {}
        self.origins: dict[str, Origin] = {}
        self.dem: Raster | None = None
        self.dem_crs, self.metric_crs = QgsCoordinateReferenceSystem(), QgsCoordinateReferenceSystem()
        self.project_crs = usable_crs(context.project().crs()) if context.project() else QgsCoordinateReferenceSystem()

        for name, value in self.values.items():
            if kinds[name] == "field":
                self.values[name] = algorithm.parameterAsString({name: value}, name, context)
            elif kinds[name] == "source":
                self._take_source(algorithm, parameters, name, context)
        if "METRIC_CRS" in self.values:
            self.metric_crs = usable_crs(algorithm.parameterAsCrs(parameters, "METRIC_CRS", context))
        if "DEM" in self.values:
            layer = algorithm.parameterAsRasterLayer(parameters, "DEM", context)
            if layer is None or not layer.isValid():
                raise InputError(algorithm.invalidRasterError(parameters, "DEM"))
            self.dem, self.dem_crs = raster_of(layer), layer_crs(layer)
            self.origins["DEM"] = Origin([Path(layer.source())])
        sources = [source for source in self.sources.values() if isinstance(source, DetachedSource)]
        keep_for_outputs([self.metric_crs, *(source.crs for source in sources)])

    def _take_source(
        self, algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], name: str, context: QgsProcessingContext
    ) -> None:
        given, source = self.values[name], algorithm.parameterAsSource(parameters, name, context)
        may_be_own = name != "COSTS" or is_text_table(given)  # QGIS reads a workbook of costs
        if may_be_own and is_table_file(given, parameters[name], source, "METRIC_CRS" in self.values):
            self.sources[name], self.origins[name] = Path(given), Origin([Path(given)])
            return
        layer = algorithm.parameterAsVectorLayer({name: given}, name, context)
        if source is None or layer is None:
            raise InputError(unreadable_file(given) or algorithm.invalidSourceError(parameters, name))
        detached = self.sources[name] = detached_source(name, source, layer, parameters[name], given, context)
        self.origins[name] = detached.origin
