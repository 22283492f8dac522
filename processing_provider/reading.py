"""Read a Processing feature source into the core's plain form."""

from __future__ import annotations

import json
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from qgis.core import (
    QgsAbstractGeometry,
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsWkbTypes,
)

from ..diskmc_core.inputs.layer import Layer, missing_field, too_many_features
from ..diskmc_core.messages import tr
from ..diskmc_core.monitor import Monitor
from .crs import usable_crs
from .origins import Origin, raw_texts
from .sources import DetachedSource
from .tables import read_table_rows
from .values import DOUBLE, MAP, TEXT, as_text, is_null

#: Curves become edges that stray this far from them, in the layer's unit: half a millimetre at most.
CURVE_TOLERANCE, CURVE_TOLERANCE_DEGREES = 4e-4, 4e-9
_PLAIN_TYPES = (
    QgsWkbTypes.Type.Point,
    QgsWkbTypes.Type.MultiPoint,
    QgsWkbTypes.Type.LineString,
    QgsWkbTypes.Type.MultiLineString,
    QgsWkbTypes.Type.Polygon,
    QgsWkbTypes.Type.MultiPolygon,
)


@dataclass(frozen=True)
class Input:
    """A layer for the core, and what outputs take over from it."""

    layer: Layer
    _crs: QgsCoordinateReferenceSystem
    fields: QgsFields
    attributes: list[list[Any]]

    @property
    def crs(self) -> QgsCoordinateReferenceSystem:
        """The layer's CRS, even if the thread that made it has ended since the run began."""
        return usable_crs(self._crs, self.layer.crs)

    def row(self, position: int) -> list[Any]:
        """Return the attributes of a row, which are all empty for -1."""
        return self.attributes[position] if position >= 0 else [None] * len(self.fields)

    def joined(self, other: Input | None) -> Input:
        """Return these rows and then another layer's, in this CRS. A field of both gets a type that holds either."""
        if other is None:
            return self
        fields = {field.name().lower(): QgsField(field) for field in self.fields}
        for field in other.fields:
            own = fields.setdefault(field.name().lower(), QgsField(field))
            if (own.type(), own.length(), own.precision()) != (field.type(), field.length(), field.precision()):
                mixed = DOUBLE if own.isNumeric() and field.isNumeric() else TEXT
                fields[own.name().lower()] = QgsField(own.name(), own.type() if own.type() == field.type() else mixed)
        both, rows, are_text = QgsFields(), [], [field.type() == TEXT for field in fields.values()]
        for field in fields.values():
            both.append(field)
        for part in (self, other):
            positions = {name.lower(): position for position, name in enumerate(part.fields.names())}
            for row in part.attributes:
                values = (row[positions[name]] if name in positions else None for name in fields)
                rows.append(
                    [
                        as_text(value) if value is not None and is_text else value
                        for value, is_text in zip(values, are_text)
                    ]
                )
        ids = [*(self.layer.ids if self.attributes else ()), *other.layer.ids]
        return replace(self, layer=replace(self.layer, ids=ids), fields=both, attributes=rows)

    def as_text(self) -> list[list[str]]:
        """Return the attributes as a person would read them."""
        return [[as_text(value) for value in row] for row in self.attributes]


def read_input(
    source: DetachedSource,
    needed: Sequence[str],
    optional: Sequence[str],
    most: int,
    keep_attributes: bool,
    monitor: Monitor,
    needs_geometry: bool = True,
) -> Input:
    """Read every feature that the source's selection and filter let through. A table is read as points."""
    name, fields, crs, origin, is_table = source.name, source.fields, source.crs, source.origin, source.is_table
    if source.count > most:
        raise too_many_features(name, source.count, most)
    request = QgsFeatureRequest(source.request)
    kept = list(range(len(fields)))
    if not (keep_attributes or is_table):
        kept = sorted(set(_positions(name, fields, needed, optional).values()))
        request.setSubsetOfAttributes(kept)
    tolerance = CURVE_TOLERANCE_DEGREES if crs.isGeographic() else CURVE_TOLERANCE
    ids: list[int] = []
    geometries, rows = [], []
    for feature in source.features.getFeatures(request):
        if not len(ids) % 256:
            monitor.check()
        ids.append(feature.id())
        geometries.append(_plain_wkb(feature.geometry(), tolerance))
        values = feature.attributes() if kept else []
        if feature.id() < 0:  # not saved yet
            values = [None if unset and value == unset else value for value, unset in zip(values, source.placeholders)]
        rows.append([None if is_null(values[position]) else values[position] for position in kept])
    source.warn_if_incomplete(len(ids), monitor)
    fields = _flattened([fields[position] for position in kept], ids, rows, origin)
    if is_table:
        table = read_table_rows(name, fields, ids, rows, origin, monitor, needs_geometry)
        return as_input(*table, needed, optional, monitor)
    return as_input(
        Layer(name, source.wkt, ids, geometries, {}, _mended, source.fields.names()),
        crs,
        fields,
        rows,
        needed,
        optional,
        monitor,
    )


def as_input(
    layer: Layer,
    crs: QgsCoordinateReferenceSystem,
    fields: QgsFields,
    rows: list[list[Any]],
    needed: Sequence[str],
    optional: Sequence[str],
    monitor: Monitor,
) -> Input:
    """Give a layer the columns that a run uses, and log what was read."""
    positions = _positions(layer.name, fields, needed, optional)
    columns = {field: [row[position] for row in rows] for field, position in positions.items()}
    layer = replace(layer, columns=columns, field_names=layer.field_names or fields.names())
    monitor.info(tr('Features read from layer "{layer}": {count}.', layer=layer.name, count=len(layer.ids)))
    _warn_of_garbled_text(layer, rows, monitor)
    return Input(layer, crs, fields, rows)


def _positions(layer: str, fields: QgsFields, needed: Sequence[str], optional: Sequence[str]) -> dict[str, int]:
    positions = {field: fields.lookupField(field) for field in (*needed, *optional)}
    for field in needed:
        if positions[field] < 0:
            raise missing_field(layer, field, fields.names())
    return {field: position for field, position in positions.items() if position >= 0}


def _flattened(fields: list[QgsField], ids: list[int], rows: list[list[Any]], origin: Origin) -> QgsFields:
    """Turn JSON fields into text, in `rows` too: few formats can store them."""
    flat = QgsFields()
    for position, field in enumerate(fields):
        if field.type() == MAP:
            field = QgsField(field.name(), TEXT)
            texts = raw_texts(origin, field.name()) if origin.files else {}
            for key, row in zip(ids, rows):
                value = texts.get(key) if row[position] in (None, {}) else row[position]
                row[position] = (
                    value
                    if value is None or isinstance(value, str)
                    else json.dumps(value, ensure_ascii=False, default=as_text)
                )
        flat.append(field)
    return flat


def _warn_of_garbled_text(layer: Layer, attributes: list[list[Any]], monitor: Monitor) -> None:
    rows = [
        row
        for row, values in enumerate(attributes)
        if any(isinstance(value, str) and "\N{REPLACEMENT CHARACTER}" in value for value in values)
    ]
    if rows:
        message = tr(
            'In layer "{layer}", features {features} have text that could not be decoded. '
            "Set the layer's encoding, or save the file as UTF-8.",
            layer=layer.name,
            features=layer.names(rows),
        )
        monitor.warn(message)


def _plain_wkb(geometry: QgsGeometry, tolerance: float) -> bytes | None:
    """Return a geometry with straight edges and no Z or M."""
    if geometry.isEmpty():
        return None
    if geometry.wkbType() in _PLAIN_TYPES:
        return bytes(geometry.asWkb().data())
    plain = geometry.constGet().segmentize(tolerance, QgsAbstractGeometry.SegmentationToleranceType.MaximumDifference)
    plain.dropZValue()
    plain.dropMValue()
    return bytes(plain.asWkb().data())


def _mended(data: bytes) -> bytes:
    geometry = QgsGeometry()
    geometry.fromWkb(data)
    return bytes(geometry.makeValid().asWkb().data())
