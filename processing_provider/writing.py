"""Write the core's features to a Processing sink, and make sure that they all arrived."""

from __future__ import annotations

import math
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QMetaType, QVariant

from ..diskmc_core.messages import DiskMCError, tr
from ..diskmc_core.monitor import Monitor
from ..diskmc_core.outputs.features import Features
from .reading import Input

if Qgis.QGIS_VERSION_INT >= 33800:
    INTEGER, DOUBLE = QMetaType.Type.Int, QMetaType.Type.Double
else:
    INTEGER, DOUBLE = QVariant.Int, QVariant.Double  # noqa: QGS402


def cannot_write(location: str, reason: str) -> DiskMCError:
    """Return the error for an output that was not written whole."""
    return DiskMCError(
        tr(
            'Could not write "{location}": {reason}. Check that the folder exists, the disk has room '
            "and no other program has the file open.",
            location=location,
            reason=reason.strip().rstrip("."),
        )
    )


class Destination:
    """One sink parameter."""

    def __init__(
        self, algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], name: str, context: QgsProcessingContext
    ) -> None:
        self.algorithm, self.parameters, self.name, self.context = algorithm, parameters, name, context
        value: Any = parameters.get(name)
        is_definition = isinstance(value, QgsProcessingOutputLayerDefinition)
        self._is_appended = is_definition and value.useRemapping()
        self._asked = str(value.sink.staticValue() if is_definition else value)
        self._location = ""

    def write(self, found: Features, original: Input, monitor: Monitor) -> str:
        """Write all features, each with the attributes of its input row, and return the layer's location."""
        crs = (
            original.crs
            if original.crs.isValid()
            else QgsCoordinateReferenceSystem(f"WKT:{found.source.chart.definition}")
        )
        fields, geometry_type = self._fields(found, original), QgsWkbTypes.parseType(found.geometry_type)
        try:
            sink, self._location = self.algorithm.parameterAsSink(
                self.parameters, self.name, self.context, fields, geometry_type, crs
            )
        except QgsProcessingException as error:
            raise cannot_write(self._asked, str(error)) from None
        if sink is None:
            raise DiskMCError(self.algorithm.invalidSinkError(self.parameters, self.name))
        try:
            self._fill(sink, fields, found, original, monitor)
        finally:
            del sink  # closes the file
        self._check(len(found.geometries), monitor)
        return self._location

    def discard(self) -> None:
        """Remove the layer if it is a file of its own or in memory; a database is left alone."""
        loading = self.context.layersToLoadOnCompletion()
        loading.pop(self._location, None)
        self.context.setLayersToLoadOnCompletion(loading)
        path = Path(self._location)
        if self._is_appended or not path.is_file():
            return
        if path.suffix.lower() == ".shp":
            QgsVectorFileWriter.deleteShapeFile(str(path))
        path.unlink(missing_ok=True)

    def _fields(self, found: Features, original: Input) -> QgsFields:
        fields = QgsFields()
        if found.rows is not None:
            # GeoPackage calls its geometry "geom", and takes a field called "fid" for its primary key.
            taken = ["geom"] if _fid_is_a_key(found, original) else ["geom", "fid"]
            for field, name in zip(original.fields, found.input_names(original.fields.names(), taken)):
                fields.append(
                    QgsField(
                        name,
                        field.type(),
                        field.typeName(),
                        field.length(),
                        field.precision(),
                        field.comment(),
                        field.subType(),
                    )
                )
        for name, values in found.columns.items():
            if values.dtype.kind != "f":
                fields.append(QgsField(name, INTEGER))
            elif self._asked.lower().endswith((".shp", ".shz", ".shp.zip", ".dbf")):
                fields.append(QgsField(name, DOUBLE, "", *_width_and_decimals(values)))
            else:
                fields.append(QgsField(name, DOUBLE))
        return fields

    def _fill(
        self, sink: QgsFeatureSink, fields: QgsFields, found: Features, original: Input, monitor: Monitor
    ) -> None:
        own_values = zip(*(values.tolist() for values in found.columns.values()))
        for index, (data, values) in enumerate(zip(found.geometries, own_values)):
            monitor.check()
            geometry = QgsGeometry()
            geometry.fromWkb(data)
            feature = QgsFeature(fields)
            feature.setGeometry(geometry)
            feature.setAttributes([*([] if found.rows is None else original.attributes[found.rows[index]]), *values])
            if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
                raise cannot_write(self._location, sink.lastError())
        if not sink.flushBuffer():
            raise cannot_write(self._location, sink.lastError())

    def _check(self, count: int, monitor: Monitor) -> None:
        """Read a file back: most formats do their last writing on closing, where nothing reports a failure."""
        if self._is_appended or not count or not Path(self._location.split("|")[0]).exists():
            return
        options = QgsVectorLayer.LayerOptions(loadDefaultStyle=False)
        options.skipCrsValidation = True
        layer = QgsVectorLayer(self._location, "", "ogr", options)
        arrived, is_spatial = 0, layer.isSpatial()
        for feature in layer.getFeatures():
            monitor.check()
            arrived += feature.hasGeometry() or not is_spatial
        if arrived < count:
            raise cannot_write(
                self._location, tr("it holds {arrived} of {count} features", arrived=arrived, count=count)
            )


def _fid_is_a_key(found: Features, original: Input) -> bool:
    """Say whether the input's "fid" values, if any, are distinct positive integers in the output."""
    names = [name.lower() for name in original.fields.names()]
    if "fid" not in names or found.rows is None:
        return True
    values = [original.attributes[row][names.index("fid")] for row in found.rows]
    is_integer = original.fields[names.index("fid")].isNumeric() and all(
        type(value) is int and value > 0 for value in values
    )
    return is_integer and len(set(values)) == len(values)


def _width_and_decimals(values: NDArray[Any]) -> tuple[int, int]:
    """Shapefiles hold numbers as fixed-point text, by default too narrow for costs like 1e24 or 1e-20."""
    sizes = np.abs(values[values != 0])
    digits = max(1, math.ceil(math.log10(sizes.max(initial=1))) + 1)
    decimals = int(np.clip(16 - math.floor(math.log10(sizes.min(initial=1e15))), 1, 250 - digits))
    return digits + decimals + 2, decimals
