"""Read a layer's geometries as points or as polygons, saying what was skipped or repaired."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from shapely import wkb
from shapely.errors import ShapelyError
from shapely.geometry import MultiPolygon, Polygon
from shapely.geometry.base import BaseGeometry

from .. import limits
from ..arrays import Floats, Ints
from ..earth import shapes
from ..messages import InputError, tr
from ..monitor import Monitor
from .layer import Layer, too_many_features

# Little-endian points in two dimensions are read in bulk: shapely 1.8 takes 20 s for a million.
_POINT, _MULTIPOINT = b"\x01\x01\0\0\0", b"\x01\x04\0\0\0"
_POINT_RECORD = np.dtype([("head", "S5"), ("xy", "<f8", 2)])
_BYTES_PER_VERTEX = 16


def holds_polygons(layer: Layer) -> bool:
    """Say whether the first geometry of a layer has a polygon in it."""
    for row, data in enumerate(layer.geometries):
        if data and not (shape := _load(layer, row, data)[0]).is_empty:
            return bool(shapes.parts(shape, "Polygon"))
    return False


def read_points(layer: Layer, most: int, monitor: Monitor) -> tuple[Floats, Ints]:
    """Return the coordinates of every part of every feature, and the row that each came from."""
    records = []
    for row, data in enumerate(layer.geometries):
        if not row % 4096:
            monitor.check()
        if not data:
            records.append(b"")
        elif data.startswith(_POINT):
            records.append(data)
        elif data.startswith(_MULTIPOINT + data[5:9] + _POINT):
            records.append(data[9:])
        else:
            points = _parts(layer, row, _load(layer, row, data)[0], "Point")
            records.append(b"".join(_POINT + np.array(point.coords[0][:2], "<f8").tobytes() for point in points))
    xy = np.frombuffer(b"".join(records), _POINT_RECORD)["xy"]
    rows = np.repeat(np.arange(len(records)), [len(record) // _POINT_RECORD.itemsize for record in records])
    real = ~np.isnan(xy).all(axis=1)  # an empty point is written as two NaNs
    if real.sum() > most:
        raise too_many_features(layer.name, int(real.sum()), most)
    _account_for_rows(layer, rows[real], monitor)
    return xy[real], rows[real]


def points_as_wkb(xy: Floats) -> list[bytes]:
    """Write points the way that `read_points` reads them."""
    records = np.empty(len(xy), _POINT_RECORD)
    records["head"], records["xy"] = _POINT, xy
    data, size = records.tobytes(), _POINT_RECORD.itemsize
    return [data[start : start + size] for start in range(0, len(data), size)]


def read_polygons(layer: Layer, monitor: Monitor) -> tuple[list[MultiPolygon], Ints]:
    """Return a valid, flat shape for each feature with an area, and its row."""
    vertices = sum(len(data) for data in layer.geometries if data) // _BYTES_PER_VERTEX
    if vertices > limits.MOST_VERTICES:
        raise InputError(
            tr(
                'Layer "{layer}" has about {count} vertices, and DiskMC takes {limit} at most. '
                "Dissolve or simplify it first.",
                layer=layer.name,
                count=vertices,
                limit=limits.MOST_VERTICES,
            )
        )
    found, rows = [], []
    repaired: list[int] = []
    collapsed: list[int] = []
    for row, shape, was_mended in _loaded(layer, monitor):
        # Mending can leave lines and points where a ring had no area.
        polygons = shapes.parts(shape, "Polygon") if was_mended else _parts(layer, row, shape, "Polygon")
        flat = MultiPolygon([_flattened(layer, row, polygon) for polygon in polygons])
        if was_mended or not flat.is_valid:
            flat = shapes.valid_union([flat])
            (collapsed if flat.is_empty else repaired).append(row)
        if not flat.is_empty:
            found.append(flat)
            rows.append(row)
    if repaired:
        message = tr(
            'In layer "{layer}", invalid polygons were repaired ({count}): features {features}.',
            layer=layer.name,
            count=len(repaired),
            features=layer.names(repaired),
        )
        monitor.warn(message)
    if collapsed:
        message = tr(
            'In layer "{layer}", invalid polygons with no area were skipped ({count}): features {features}.',
            layer=layer.name,
            count=len(collapsed),
            features=layer.names(collapsed),
        )
        monitor.warn(message)
    _account_for_rows(layer, np.array(rows + collapsed if rows else [], dtype=int), monitor)
    return found, np.array(rows)


def _loaded(layer: Layer, monitor: Monitor) -> Iterator[tuple[int, BaseGeometry, bool]]:
    for row, data in enumerate(layer.geometries):
        monitor.check()
        if data:
            yield row, *_load(layer, row, data)


def _load(layer: Layer, row: int, data: bytes) -> tuple[BaseGeometry, bool]:
    """Return a shape, and whether it had to be mended first."""
    try:
        try:
            return wkb.loads(data), False
        except ShapelyError:
            if layer.mend is None:
                raise
            return wkb.loads(layer.mend(data)), True
    except ShapelyError:
        raise _unreadable(layer, row) from None


def _unreadable(layer: Layer, row: int) -> InputError:
    return InputError(
        tr(
            'In layer "{layer}", the geometry of feature {feature} is beyond repair. Redraw or delete it.',
            layer=layer.name,
            feature=layer.ids[row],
        )
    )


def _parts(layer: Layer, row: int, shape: BaseGeometry, kind: str) -> list[BaseGeometry]:
    parts = shapes.parts(shape)
    for part in parts:
        if part.geom_type != kind:
            raise InputError(
                tr(
                    'In layer "{layer}", feature {feature} is a {found} where a {wanted} is needed. '
                    "Choose another layer, or filter it by geometry type.",
                    layer=layer.name,
                    feature=layer.ids[row],
                    found=part.geom_type,
                    wanted=kind,
                )
            )
    return parts


def _flattened(layer: Layer, row: int, polygon: Polygon) -> Polygon:
    shell, *holes = rings = shapes.rings(polygon)
    if not all(np.isfinite(ring).all() for ring in rings):
        raise _unreadable(layer, row)
    return Polygon(shell, holes) if polygon.has_z else polygon


def _account_for_rows(layer: Layer, used: Ints, monitor: Monitor) -> None:
    if not len(used):
        raise InputError(
            tr(
                'Layer "{layer}" is empty: it has no feature with a usable geometry. '
                "Choose another layer, or check its filter and selection.",
                layer=layer.name,
            )
        )
    skipped = np.flatnonzero(np.bincount(used, minlength=len(layer.ids)) == 0)
    if len(skipped):
        message = tr(
            'In layer "{layer}", rows with no geometry were skipped ({count}): features {features}.',
            layer=layer.name,
            count=len(skipped),
            features=layer.names(skipped),
        )
        monitor.warn(message)
