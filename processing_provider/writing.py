"""Write the core's features to a Processing sink, and count what arrived in a file."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsProcessingException,
    QgsWkbTypes,
)

from ..diskmc_core.monitor import Monitor
from ..diskmc_core.outputs.features import Features
from .origins import opened
from .reading import Input
from .spreadsheets import AttributeConverter
from .values import DOUBLE, INTEGER, TEXT

#: Takes fields, a geometry type and a CRS, and returns a sink and its location.
SinkMaker = Callable[[QgsFields, Any, QgsCoordinateReferenceSystem], tuple[QgsFeatureSink, str]]


class NotWritten(Exception):
    """Carries the reason that QGIS or GDAL gave."""


def write_features(make_sink: SinkMaker, asked: str, found: Features, original: Input, monitor: Monitor) -> str:
    """Write all features, each with the attributes of its input row, and return the layer's location."""
    crs = original.crs
    if not crs.isValid():
        crs = QgsCoordinateReferenceSystem(f"WKT:{found.source.chart.definition}")
    if found.rows is None:
        original = replace(original, fields=QgsFields(), attributes=[])
    converter = AttributeConverter(asked, original, monitor)
    fields = _fields(found, original, converter.fields, asked.lower().endswith((".shp", ".shz", ".shp.zip", ".dbf")))
    # QGIS 3.44 writes the wrong value to a GeoPackage's key unless that is the first field.
    order = sorted(
        range(len(fields)), key=lambda at: not (".gpkg" in asked.lower() and fields[at].name().lower() == "fid")
    )
    listed, fields = fields.toList(), QgsFields()
    for position in order:
        fields.append(listed[position])
    is_table = found.geometry_type == "None"
    geometry_type = QgsWkbTypes.Type.NoGeometry if is_table else QgsWkbTypes.parseType(found.geometry_type)
    try:
        sink, location = make_sink(fields, geometry_type, crs)
    except QgsProcessingException as error:
        raise NotWritten(str(error)) from None
    if sink is None:
        raise NotWritten(asked)
    try:
        own_values = zip(*(values.tolist() for values in found.columns.values()))
        for index, (data, values) in enumerate(zip(found.geometries, own_values)):
            monitor.check()
            feature = QgsFeature(fields)
            if data:
                geometry = QgsGeometry()
                geometry.fromWkb(data)
                feature.setGeometry(geometry)
            copied = [] if found.rows is None else converter.row(found.rows[index])
            row = (*copied, *values)
            feature.setAttributes([converter.escaped(row[position]) for position in order])
            if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
                raise NotWritten(sink.lastError())
        if not sink.flushBuffer():
            raise NotWritten(sink.lastError())
    finally:
        del sink  # closes the file
    converter.tell(location, monitor)
    return str(location)


def read_back(location: str, field: str, is_drawn: bool, monitor: Monitor) -> int | None:
    """Count the features in a file that have this field, and if all are drawn their geometry.

    Return None if it does not open. Most formats do their last writing on closing, where nothing reports a failure.
    """
    path, _, name = location.partition("|layername=")
    with opened(path) as dataset:
        table = dataset and (dataset.GetLayerByName(name) if name else dataset.GetLayer(0))
        if not table:
            return None
        arrived, is_spatial = 0, is_drawn and table.GetLayerDefn().GetGeomFieldCount() > 0
        try:
            for feature in table:
                monitor.check()
                arrived += feature.GetFieldIndex(field) >= 0 and (not is_spatial or bool(feature.GetGeometryRef()))
        except RuntimeError:  # the file breaks off, and GDAL's exceptions are on
            pass
        return arrived


def _fields(found: Features, original: Input, copied: list[QgsField], is_dbase: bool) -> QgsFields:
    fields = QgsFields()
    if found.rows is not None:
        # GeoPackage calls its geometry "geom", and takes a field called "fid" for its primary key.
        taken = ["geom"] if _fid_is_a_key(found, original) else ["geom", "fid"]
        for field, name in zip(copied, found.input_names([field.name() for field in copied], taken)):
            kind = field.type(), field.typeName(), field.length(), field.precision(), field.comment(), field.subType()
            fields.append(QgsField(name, *kind))
    for name, values in found.columns.items():
        if values.dtype.kind != "f":
            fields.append(QgsField(name, TEXT if values.dtype == object else INTEGER))
        else:
            fields.append(QgsField(name, DOUBLE, "", *(_width_and_decimals(values) if is_dbase else ())))
    return fields


def _fid_is_a_key(found: Features, original: Input) -> bool:
    """Say whether the input's "fid" values, if any, are distinct positive integers in the output."""
    names = [name.lower() for name in original.fields.names()]
    if "fid" not in names or found.rows is None:
        return True
    position = names.index("fid")
    values = [original.row(row)[position] for row in found.rows]
    is_integer = original.fields[position].isNumeric() and all(type(value) is int and value > 0 for value in values)
    return is_integer and len(set(values)) == len(values)


def _width_and_decimals(values: NDArray[Any]) -> tuple[int, int]:
    """Shapefiles hold numbers as fixed-point text, by default too narrow for costs like 1e24 or 1e-20."""
    sizes = np.abs(np.ma.compressed(values))
    sizes = sizes[sizes > 0]
    digits = max(1, math.ceil(math.log10(sizes.max(initial=1))) + 1)
    decimals = int(np.clip(16 - math.floor(math.log10(sizes.min(initial=1e15))), 1, 250 - digits))
    return digits + decimals + 2, decimals
