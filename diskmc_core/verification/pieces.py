"""Cut an area, or its boundary, into pieces of equal need and equal depth of cover."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from shapely.affinity import translate
from shapely.geometry import LineString, MultiPolygon, Point
from shapely.geometry.base import BaseGeometry
from shapely.ops import polygonize, unary_union
from shapely.prepared import prep

from ..arrays import Floats
from ..earth import shapes
from ..earth.drawing import DiskDrawer
from ..earth.region import Region
from ..earth.surface import chord
from ..monitor import Monitor
from ..problem import Area, Points
from .areas import Gaps, disks_at_gaps, find_gaps
from .points import TOLERANCE, count_depths

#: Circles are drawn with so many sides, which puts a piece's edge within 0.002 % of the radius.
SIDES, LEAST_MARGIN = 720, 1e-5
#: Three times that, as a part of the radius: more than any drawn circle strays.
STRIP = 6e-5
SPECK_METRES = 0.01


class Piece(NamedTuple):
    """A connected polygon or line in the demand's CRS; `size` is square metres or metres."""

    shape: BaseGeometry
    need: int
    depth: int
    size: float


def depth_pieces(area: Area, centres: Floats, radii: Floats, monitor: Monitor, only_short: bool = False) -> list[Piece]:
    """Return the demand in pieces. One is short exactly when verification finds a gap."""
    gaps = list(find_gaps(area, centres, radii, monitor))
    pieces: list[Piece] = []
    for need, region, shape in _exclusive_shapes(area):
        own_gaps = [found for found in gaps if found.region is region]
        if only_short and not own_gaps:
            continue
        by_depth = defaultdict(list)
        for cell, depth in _cells(region, shape, need if only_short else None, centres, radii, monitor):
            by_depth[depth if own_gaps else max(depth, need)].append(cell)
        for depth, group in sorted(by_depth.items()):
            monitor.check()
            if depth < need or not only_short:
                pieces += [Piece(part, need, depth, _size(region, part)) for part in shapes.parts(_joined(group))]
        pieces += _hairlines(own_gaps, pieces, area.boundary_only, monitor)
    return pieces


def total_size(area: Area) -> float:
    """Return the square metres of the demand, or the metres of its outline."""
    return sum(_size(region, part) for _, region, shape in _exclusive_shapes(area) for part in shapes.parts(shape))


def covered_part(area: Area, centres: Floats, radii: Floats, monitor: Monitor) -> Area:
    """Return the demand that these disks cover, less a strip of up to STRIP of a radius along the rest."""
    short = {gaps.need for gaps in find_gaps(area, centres, radii, monitor)}
    regions = dict(area.regions)
    # Drawn circles lie outside the disks that they are given, so these lie inside the true ones.
    radii = radii * (1 - STRIP) - 3 * LEAST_MARGIN
    for need in short:
        region = regions.pop(need)
        cells = _cells(region, region.outline if area.boundary_only else region.shape, need, centres, radii, monitor)
        if covered := [cell for cell, depth in cells if depth >= need]:
            regions[need] = Region(region.chart, _joined(covered))
    return Area(dict(sorted(regions.items())), area.boundary_only)


def _exclusive_shapes(area: Area) -> Iterator[tuple[int, Region, BaseGeometry]]:
    """Yield each region's polygons or outline, without what a region that needs more has too."""
    needier: list[BaseGeometry] = []
    for need, region in sorted(area.regions.items(), reverse=True):
        whole = region.outline if area.boundary_only else region.shape
        shape = whole.difference(unary_union(needier)) if needier else whole
        needier.append(whole)
        if own := shapes.parts(shape, "LineString" if area.boundary_only else "Polygon"):
            yield need, region, _joined(own) if len(needier) > 1 else whole


def _cells(
    region: Region, shape: BaseGeometry, need: int | None, centres: Floats, radii: Floats, monitor: Monitor
) -> list[tuple[BaseGeometry, int]]:
    """Cut a shape along circles, and give each cell's depth. With a `need`, only short cells are cut by all."""
    drawn = slice(None) if need is None else disks_at_gaps(region.chart.surface, need, centres, radii, monitor)
    rims = _rims(region, centres[drawn], radii[drawn], monitor)
    cells = _faces(shape, rims) if shape.area else _segments(shape, rims)
    return list(zip(cells, _depths(region, cells, centres, radii, monitor)))


def _joined(cells: list[BaseGeometry]) -> BaseGeometry:
    if cells[0].geom_type == "LineString":
        return shapes.joined_lines(cells)
    return MultiPolygon(shapes.parts(unary_union(cells), "Polygon"))


def _rims(region: Region, centres: Floats, radii: Floats, monitor: Monitor) -> BaseGeometry:
    """Draw the circles that come near the region, cut where they cross each other."""
    drawer = DiskDrawer(region.chart, np.zeros((0, 2)), SIDES, LEAST_MARGIN)
    shifts, frame = region.shifts, prep(region.shape.envelope)
    rims = []
    for centre, radius in zip(centres[radii > 0], radii[radii > 0]):
        monitor.check()
        rim = drawer.draw(centre, radius).boundary
        rims += [moved for shift in shifts if frame.intersects(moved := translate(rim, shift) if shift else rim)]
    return unary_union(rims)


def _faces(shape: MultiPolygon, rims: BaseGeometry) -> list[BaseGeometry]:
    faces = list(polygonize(unary_union([shape.boundary, rims])))
    return [face for face, inside in zip(faces, shapes.contains(shape, _inner_points(faces))) if inside]


def _segments(boundary: BaseGeometry, rims: BaseGeometry) -> list[BaseGeometry]:
    return shapes.parts(boundary if rims.is_empty else boundary.difference(rims), "LineString")


def _inner_points(cells: list[BaseGeometry]) -> Floats:
    points = [
        cell.representative_point() if cell.geom_type == "Polygon" else cell.interpolate(0.5, normalized=True)
        for cell in cells
    ]
    return np.array([point.coords[0] for point in points]).reshape(-1, 2)


def _depths(region: Region, cells: list[BaseGeometry], centres: Floats, radii: Floats, monitor: Monitor) -> list[int]:
    if not cells:
        return []
    points = Points(region.chart.surface, region.chart.locate(_inner_points(cells)), np.zeros(len(cells), dtype=int))
    return list(count_depths(points, centres, radii, monitor, TOLERANCE).tolist())


def _hairlines(gaps: list[Gaps], pieces: list[Piece], as_lines: bool, monitor: Monitor) -> list[Piece]:
    """Mark, by a speck, each gap that is too thin to show between the drawn circles."""
    specks = []
    short = [piece.shape for piece in pieces if piece.depth < piece.need]
    bounds = np.array([shape.bounds for shape in short]).reshape(-1, 4)
    for found in gaps:
        region = found.region
        _, first = np.unique(found.stretch, return_index=True)
        for xy, length in zip(region.plot(found.places[first]), found.lengths[first]):
            monitor.check()
            spot, reach = Point(xy), (length + SPECK_METRES) * region.metre
            near = np.flatnonzero(((bounds[:, :2] <= xy + reach) & (bounds[:, 2:] >= xy - reach)).all(axis=1))
            if any(short[index].distance(spot) <= reach for index in near):
                continue
            speck = spot.buffer(SPECK_METRES * region.metre, 2)
            speck = LineString(speck.exterior) if as_lines else speck
            short.append(speck)
            bounds = np.vstack([bounds, speck.bounds])
            specks.append(Piece(speck, found.need, found.need - 1, _size(region, speck)))
    return specks


def _size(region: Region, shape: BaseGeometry) -> float:
    """Measure a line, or a polygon, on the chart's surface."""
    chart = region.chart
    if shape.geom_type != "Polygon":
        places = chart.locate(shapes.densified(np.asarray(shape.coords), region.step))
        return float(chord(places[1:], places[:-1]).sum())
    shell, *holes = (
        chart.surface.area(chart.locate(shapes.densified(ring, region.step))) for ring in shapes.rings(shape)
    )
    return shell - sum(holes)
