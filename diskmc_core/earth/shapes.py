"""The few shapely calls that differ between versions 1.8 and 2, or need flattening."""

from __future__ import annotations

import importlib
from collections.abc import Callable

import numpy as np
import shapely
from shapely import wkb
from shapely.geometry import MultiLineString, MultiPolygon
from shapely.geometry.base import BaseGeometry
from shapely.ops import linemerge, unary_union
from shapely.prepared import prep
from shapely.validation import make_valid

from ..arrays import Bools, Floats, ranges

UNION_STEP = 2_000


def parts(shape: BaseGeometry, kind: str | None = None) -> list[BaseGeometry]:
    """Flatten collections to their non-empty single parts, of one `geom_type` if given."""
    if hasattr(shape, "geoms"):
        return [part for member in shape.geoms for part in parts(member, kind)]
    return [shape] if not shape.is_empty and kind in (None, shape.geom_type) else []


def rings(shape: BaseGeometry) -> list[Floats]:
    """Return the closed rings of all polygons in a shape, holes included, as x and y."""
    return [
        np.asarray(ring.coords)[:, :2]
        for polygon in parts(shape, "Polygon")
        for ring in (polygon.exterior, *polygon.interiors)
    ]


def paths(shape: BaseGeometry) -> list[Floats]:
    """Return the rings of a shape's polygons and then its lines, as x and y."""
    return rings(shape) + [np.asarray(part.coords)[:, :2] for part in parts(shape, "LineString")]


def line(xy: Floats) -> BaseGeometry:
    """Return a line through these coordinates. shapely 1.8's constructor takes them one by one."""
    return wkb.loads(b"\x01\x02\0\0\0" + len(xy).to_bytes(4, "little") + xy.astype("<f8").tobytes())


def valid_union(shapes: list[BaseGeometry]) -> MultiPolygon:
    """Repair polygons one by one, so that overlapping parts do not cancel, and join them."""
    polygons = [part for shape in shapes for part in parts(shape, "Polygon")]
    mended = [piece for part in polygons for piece in parts(part if part.is_valid else make_valid(part), "Polygon")]
    return MultiPolygon(parts(unary_union(mended), "Polygon"))


def joined(shapes: list[BaseGeometry]) -> MultiPolygon | MultiLineString:
    """Dissolve valid polygons, or lines."""
    whole = unary_union(shapes)
    if whole.area:
        return MultiPolygon(parts(whole, "Polygon"))
    lines = parts(whole, "LineString")
    return MultiLineString(parts(linemerge(lines), "LineString") if lines else [])


def union(shapes: list[BaseGeometry], pause: Callable[[], None]) -> MultiPolygon | MultiLineString:
    """Dissolve many shapes, neighbours first, calling `pause` between steps: GEOS cannot be interrupted."""
    if len(shapes) > UNION_STEP:
        corners = np.array([shape.bounds[:2] for shape in shapes])
        order = np.argsort(corners[:, np.ptp(corners, axis=0).argmax()], kind="stable")
        shapes = [union([shapes[index] for index in half], pause) for half in np.array_split(order, 2)]
    pause()
    return shapes[0] if len(shapes) == 1 and shapes[0].area else joined(shapes)


def locator(shape: BaseGeometry) -> Callable[[Floats], Bools]:
    """Index a shape, and return a function that says which points lie strictly inside it."""
    if hasattr(shapely, "contains_xy"):
        shapely.prepare(shape)
        contains_xy = shapely.contains_xy
    else:
        shape, contains_xy = prep(shape), importlib.import_module("shapely.vectorized").contains

    def holds(xy: Floats) -> Bools:
        inside = np.isfinite(xy).all(axis=1)
        if inside.any():
            inside[inside] = contains_xy(shape, *xy[inside].T)
        return inside

    return holds


def contains(shape: BaseGeometry, xy: Floats) -> Bools:
    """Say which points lie strictly inside a shape."""
    return locator(shape)(xy)


def densified(path: Floats, step: float) -> Floats:
    """Add vertices to a line until no edge is longer than `step`."""
    counts = np.maximum(np.ceil(np.hypot(*np.diff(path, axis=0).T) / step), 1).astype(int)
    if counts.max(initial=1) == 1:
        return path
    along = np.repeat(np.arange(len(counts)), counts) + ranges(0 * counts, counts) / np.repeat(counts, counts)
    along = np.append(along, len(counts))
    return np.column_stack([np.interp(along, np.arange(len(path)), axis) for axis in path.T])
