"""Read a Processing feature source into the core's plain form."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from qgis.core import (
    QgsAbstractGeometry,
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsFields,
    QgsGeometry,
    QgsProcessingFeatureSource,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime, QVariant

from ..diskmc_core.inputs.layer import Layer, missing_field, too_many_features
from ..diskmc_core.messages import tr
from ..diskmc_core.monitor import Monitor

#: Curves become edges that stray this far from them, in the layer's unit: half a millimetre at most.
CURVE_TOLERANCE, CURVE_TOLERANCE_DEGREES = 4e-4, 4e-9
_PLAIN_TYPES = (
    QgsWkbTypes.Type.Point,
    QgsWkbTypes.Type.MultiPoint,
    QgsWkbTypes.Type.Polygon,
    QgsWkbTypes.Type.MultiPolygon,
)


@dataclass(frozen=True)
class Input:
    """A layer for the core, and what outputs take over from it."""

    layer: Layer
    crs: QgsCoordinateReferenceSystem
    fields: QgsFields
    attributes: list[list[Any]]

    def as_text(self) -> list[list[str]]:
        """Return the attributes as a person would read them."""
        return [[_text(value) for value in row] for row in self.attributes]


def is_null(value: object) -> bool:
    """NULL is a QVariant under Qt 5 and None under Qt 6."""
    return value is None or (isinstance(value, QVariant) and value.isNull())


def crs_definition(crs: QgsCoordinateReferenceSystem) -> str | None:
    """Return a CRS in full, so that one with no EPSG code works too."""
    return str(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED)) if crs.isValid() else None


def read_input(
    source: QgsProcessingFeatureSource,
    role: str,
    needed: Sequence[str],
    most: int,
    keep_attributes: bool,
    monitor: Monitor,
) -> Input:
    """Read every feature that the source's selection and filter let through."""
    name, fields, crs = source.sourceName() or role, source.fields(), source.sourceCrs()
    positions = {field: fields.lookupField(field) for field in needed}
    for field in (field for field, position in positions.items() if position < 0):
        raise missing_field(name, field, fields.names())
    if source.featureCount() > most:
        raise too_many_features(name, source.featureCount(), most)

    request = QgsFeatureRequest()
    if not keep_attributes:
        request.setSubsetOfAttributes(list(positions.values()))
    tolerance = CURVE_TOLERANCE_DEGREES if crs.isGeographic() else CURVE_TOLERANCE
    ids: list[int] = []
    geometries, attributes = [], []
    columns: dict[str, list[object]] = {field: [] for field in positions}
    # The core repairs invalid polygons and says so; Processing would stop at them, or drop them.
    for feature in source.getFeatures(request, QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks):
        if not len(ids) % 256:
            monitor.check()
        ids.append(feature.id())
        geometries.append(_plain_wkb(feature.geometry(), tolerance))
        if keep_attributes:
            attributes.append(feature.attributes())
        for field, position in positions.items():
            value = feature.attribute(position)
            columns[field].append(None if is_null(value) else value)
    layer = Layer(name, crs_definition(crs), ids, geometries, columns, _mended)
    _warn_of_garbled_text(layer, attributes, monitor)
    return Input(layer, crs, fields, attributes)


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


def _text(value: object) -> str:
    if isinstance(value, (QDate, QDateTime, QTime)):
        return str(value.toString(Qt.DateFormat.ISODate))
    return "" if is_null(value) else str(value)
