"""Read a layer's geometries as points, lines or polygons, saying what was skipped, repaired or converted."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass, field
from enum import IntEnum

import numpy as np
from shapely import wkb
from shapely.errors import ShapelyError
from shapely.geometry import LineString, MultiLineString, MultiPolygon, Point, Polygon
from shapely.geometry.base import BaseGeometry

from .. import limits
from ..arrays import Floats, Ints
from ..earth import shapes
from ..earth.operations import metres_per_unit
from ..messages import InputError, tr
from ..monitor import Monitor
from .charting import crs_of, read_metric_crs
from .layer import UNFILLED, Layer, numbered, too_many_features
from .options import Options

# Little-endian points in two dimensions are read in bulk: shapely 1.8 takes 20 s for a million.
_POINT, _LINE, _MULTIPOINT = b"\x01\x01\0\0\0", b"\x01\x02\0\0\0", b"\x01\x04\0\0\0"
_POINT_RECORD = np.dtype([("head", "S5"), ("xy", "<f8", 2)])
_BYTES_PER_VERTEX = 16


class Kind(IntEnum):
    """A type of geometry, by its dimension."""

    POINTS = 0
    LINES = 1
    POLYGONS = 2


_KINDS = {"Point": Kind.POINTS, "LineString": Kind.LINES, "LinearRing": Kind.LINES, "Polygon": Kind.POLYGONS}


@dataclass(frozen=True, eq=False)
class Geometries:
    """A layer's features in its own CRS: points, or lines or polygons.

    `xy` (n, 2) holds the points, or else every vertex of the `shapes`, and `rows` (n,) the layer's row of each.
    `shapes` is empty for points; otherwise it has a valid multiline or multipolygon for each of the rows in
    `shape_rows`.
    """

    layer: Layer
    xy: Floats
    rows: Ints
    shapes: list[BaseGeometry] = field(default_factory=list)
    shape_rows: Ints = field(default_factory=lambda: np.zeros(0, dtype=int))

    @property
    def feature_rows(self) -> Ints:
        """The layer's row of each shape, or else of each point."""
        return self.shape_rows if self.shapes else self.rows


def highest_kind(layer: Layer) -> Kind:
    """Return the kind of the highest dimension in a layer."""
    # A collection may hold anything. Any other type is told by the first five bytes.
    samples = {
        data[:5] if 7 not in (data[1], data[4]) else data: row for row, data in enumerate(layer.geometries) if data
    }
    loaded = (load_shape(layer, row)[0] for row in samples.values())
    return max((_KINDS[part.geom_type] for shape in loaded for part in shapes.parts(shape)), default=Kind.POINTS)


def read_geometries(layer: Layer, kind: Kind, options: Options, monitor: Monitor) -> Geometries:
    """Read a layer as points, lines or polygons, warning of features that are skipped, repaired or converted."""
    if kind is Kind.POINTS:
        return read_points(layer, limits.MOST_POINTS, monitor)
    unit = metres_per_unit(crs_of(layer, read_metric_crs(options.metric_crs))) if any(layer.geometries) else 1
    return _read_shapes(layer, kind, 0.001 / unit, monitor)


def read_points(layer: Layer, most: int, monitor: Monitor, of_any_kind: bool = False) -> Geometries:
    """Return every point in a layer.

    A multipoint gives all its points, and a feature with no point counts by its middle. The layer is refused if it
    has more than `most` points; or, unless `of_any_kind`, if none of its features is a point.
    """
    records = []
    converted: dict[Kind, list[int]] = defaultdict(list)
    beside_points = []
    for row, data in numbered(layer.geometries, monitor):
        if not data:
            records.append(b"")
        elif data.startswith(_POINT):
            records.append(data)
        elif data.startswith(_MULTIPOINT + data[5:9] + _POINT):
            records.append(data[9:])
        else:
            parts = _by_kind(layer, row, load_shape(layer, row)[0])
            points = parts.pop(Kind.POINTS, [])
            if parts and points:
                beside_points.append(row)
            elif parts:
                converted[max(parts)].append(row)
                points = [_middle(parts[max(parts)])]
            records.append(b"".join(_POINT + np.array(point.coords[0][:2], "<f8").tobytes() for point in points))
    xy = np.frombuffer(b"".join(records), _POINT_RECORD)["xy"]
    rows = np.repeat(np.arange(len(records)), [len(record) // _POINT_RECORD.itemsize for record in records])
    real = ~np.isnan(xy).all(axis=1)  # an empty point is written as two NaNs
    if real.sum() > most:
        raise too_many_features(layer.name, int(real.sum()), most)
    _account_for_rows(layer, rows[real], monitor)
    if not of_any_kind and sum(map(len, converted.values())) == real.sum():
        raise _wrong_kind(layer, Kind.POINTS)
    template = tr(
        'In layer "{layer}", polygons stand at their centroid, or inside them if that falls outside ({count}): '
        "features {features}.",
        **UNFILLED,
    )
    layer.report(converted[Kind.POLYGONS], template, monitor.info if of_any_kind else monitor.warn)
    template = tr('In layer "{layer}", lines stand at their middle ({count}): features {features}.', **UNFILLED)
    layer.report(converted[Kind.LINES], template, monitor.warn)
    template = tr(
        'In layer "{layer}", collections that have points count by those alone ({count}): features {features}.',
        **UNFILLED,
    )
    layer.report(beside_points, template, monitor.warn)
    return Geometries(layer, xy[real], rows[real])


def read_sites(layer: Layer, options: Options, monitor: Monitor) -> Geometries:
    """Read where stations may stand: points, or lines or polygons if there are any."""
    if (kind := highest_kind(layer)) is Kind.POINTS:
        return read_points(layer, limits.MOST_STATIONS, monitor)
    return read_geometries(layer, kind, options, monitor)


def points_as_wkb(xy: Floats) -> list[bytes]:
    """Return well-known binary for each row of `xy` (n, 2), in the form that `read_points` reads in bulk."""
    records = np.empty(len(xy), _POINT_RECORD)
    records["head"], records["xy"] = _POINT, xy
    data, size = records.tobytes(), _POINT_RECORD.itemsize
    return [data[start : start + size] for start in range(0, len(data), size)]


def lines_as_wkb(xy: Floats, sizes: Ints) -> list[bytes]:
    """Return well-known binary for lines of so many vertices each, which follow on in `xy` (n, 2)."""
    data, stops = xy.astype("<f8").tobytes(), (_BYTES_PER_VERTEX * sizes.cumsum(dtype=np.int64)).tolist()
    heads = {size: _LINE + size.to_bytes(4, "little") for size in np.unique(sizes).tolist()}
    return [heads[size] + data[start:stop] for size, start, stop in zip(sizes.tolist(), [0, *stops], stops)]


def _read_shapes(layer: Layer, kind: Kind, millimetre: float, monitor: Monitor) -> Geometries:
    """Return one valid, flat multiline or multipolygon for each feature that has any.

    In a mixed layer nothing is dropped: polygons give their outlines to lines, and what has too few dimensions is
    widened to a `millimetre`, which is that length in the unit of the layer's CRS.
    """
    _refuse_too_many_vertices(layer)
    found, rows = [], []
    repaired: list[int] = []
    collapsed: list[int] = []
    with_kind: dict[Kind, list[int]] = defaultdict(list)
    for row in (row for row, data in enumerate(layer.geometries) if data):
        monitor.check()
        shape, was_mended = load_shape(layer, row)
        parts = _by_kind(layer, row, shape)
        # Mending can leave lines and points where a ring had no area.
        if was_mended and kind is Kind.POLYGONS:
            parts = {kind: parts.get(kind, [])}
        for own in parts:
            with_kind[own].append(row)
        if kind is Kind.LINES:
            shape = _as_lines(parts, millimetre)
        else:
            shape = MultiPolygon(parts.pop(kind, []))
            if was_mended or not shape.is_valid:
                shape = shapes.valid_union([shape])
                (collapsed if shape.is_empty else repaired).append(row)
            if parts:
                thin = [part.buffer(millimetre / 2, 1) for group in parts.values() for part in group]
                shape = shapes.valid_union([shape, *thin])
        if not shape.is_empty:
            found.append(shape)
            rows.append(row)
    if rows and kind not in with_kind:
        raise _wrong_kind(layer, kind)
    _warn_of_changes(layer, repaired, collapsed, {own: with_kind[own] for own in Kind if own is not kind}, monitor)
    _account_for_rows(layer, np.array(rows + collapsed if rows else [], dtype=int), monitor)
    outlines = [np.vstack(shapes.paths(shape)) for shape in found]
    return Geometries(layer, np.vstack(outlines), np.repeat(rows, list(map(len, outlines))), found, np.array(rows))


def _refuse_too_many_vertices(layer: Layer) -> None:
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


def _warn_of_changes(
    layer: Layer, repaired: list[int], collapsed: list[int], other_kinds: dict[Kind, list[int]], monitor: Monitor
) -> None:
    template = tr('In layer "{layer}", invalid polygons were repaired ({count}): features {features}.', **UNFILLED)
    layer.report(repaired, template, monitor.warn)
    template = tr(
        'In layer "{layer}", invalid polygons with no area were skipped ({count}): features {features}.', **UNFILLED
    )
    layer.report(collapsed, template, monitor.warn)
    templates = (
        tr('In layer "{layer}", points need cover too, as spots 1 mm wide ({count}): features {features}.', **UNFILLED),
        tr('In layer "{layer}", lines need cover too, as strips 1 mm wide ({count}): features {features}.', **UNFILLED),
        tr('In layer "{layer}", polygons count by their outlines ({count}): features {features}.', **UNFILLED),
    )
    for kind, rows in other_kinds.items():
        layer.report(rows, templates[kind], monitor.warn)


def _by_kind(layer: Layer, row: int, shape: BaseGeometry) -> dict[Kind, list[BaseGeometry]]:
    """Sort a shape's single parts by kind, without their Z and M. Refuse lines or polygons that are not finite."""
    found = defaultdict(list)
    for part in shapes.parts(shape):
        kind = _KINDS[part.geom_type]
        paths = _paths(part)
        is_finite = all(np.isfinite(path).all() for path in paths)
        if not is_finite and kind is not Kind.POINTS:
            raise _unreadable(layer, row)
        if is_finite and (part.has_z or getattr(part, "has_m", False)):
            part = (
                Polygon(paths[0], paths[1:]) if kind is Kind.POLYGONS else (Point, LineString)[kind](paths[0].squeeze())
            )
        found[kind].append(part)
    return dict(found)


def _middle(parts: list[BaseGeometry]) -> Point:
    """Return the centroid of polygons, or a point inside them if it is not; the middle of the longest line."""
    if parts[0].geom_type != "Polygon":
        return max(parts, key=lambda line: line.length).interpolate(0.5, normalized=True)
    shape = shapes.valid_union(parts)
    if shape.is_empty:
        return Point(parts[0].exterior.coords[0])
    return shape.centroid if shape.contains(shape.centroid) else shape.representative_point()


def _as_lines(parts: dict[Kind, list[BaseGeometry]], millimetre: float) -> MultiLineString:
    """Return the outlines of polygons, the lines, and a dash of a `millimetre` for whatever has no length."""
    paths = [path for group in parts.values() for part in group for path in _paths(part)]
    dash = np.array([(-millimetre / 2, 0), (millimetre / 2, 0)])
    return MultiLineString([path if np.ptp(path, axis=0).any() else path[0] + dash for path in paths])


def _paths(part: BaseGeometry) -> list[Floats]:
    return shapes.paths(part) or [np.array(part.coords)[:, :2]]


def _wrong_kind(layer: Layer, wanted: Kind) -> InputError:
    names = tr("points"), tr("lines"), tr("polygons")
    return InputError(
        tr(
            'Layer "{layer}" holds {found} where {wanted} are needed. '
            "Choose another layer, or the DiskMC algorithm for {found}.",
            layer=layer.name,
            found=names[highest_kind(layer)],
            wanted=names[wanted],
        )
    )


def load_shape(layer: Layer, row: int) -> tuple[BaseGeometry, bool]:
    """Return a shape, and whether it had to be mended first."""
    data = layer.geometries[row] or b""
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


def _account_for_rows(layer: Layer, used: Ints, monitor: Monitor) -> None:
    """Refuse a layer of which no row is `used`, and warn of the rows that are not."""
    if not len(used):
        raise InputError(
            tr(
                'Layer "{layer}" is empty: it has no feature with a usable geometry. '
                "Choose another layer, or check its filter and selection.",
                layer=layer.name,
            )
        )
    template = tr('In layer "{layer}", rows with no geometry were skipped ({count}): features {features}.', **UNFILLED)
    layer.report(np.flatnonzero(np.bincount(used, minlength=len(layer.ids)) == 0), template, monitor.warn)
