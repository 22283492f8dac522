"""Cut an area, or its boundary, into pieces of equal need and equal depth of cover."""

from __future__ import annotations

from collections import defaultdict
from typing import NamedTuple

import numpy as np
from shapely.affinity import translate
from shapely.geometry import LineString, MultiPolygon, Point
from shapely.geometry.base import BaseGeometry
from shapely.ops import linemerge, polygonize, unary_union
from shapely.prepared import prep

from ..arrays import Floats
from ..earth import shapes
from ..earth.drawing import DiskDrawer
from ..earth.region import Region
from ..earth.surface import chord
from ..monitor import Monitor
from ..problem import Area, Points
from .areas import Gaps, find_gaps
from .points import TOLERANCE, count_depths

#: Circles are drawn with so many sides, which puts a piece's edge within 0.002 % of the radius.
SIDES = 720
SPECK_METRES = 0.01


class Piece(NamedTuple):
    """A connected polygon or line in the demand's CRS; `size` is square metres or metres."""

    shape: BaseGeometry
    need: int
    depth: int
    size: float


def depth_pieces(area: Area, centres: Floats, radii: Floats, monitor: Monitor) -> list[Piece]:
    """Return all of the demand in pieces. One is short exactly when verification finds a gap."""
    if not area.regions:
        return []
    gaps = list(find_gaps(area, centres, radii, monitor))
    rims = _rims(list(area.regions.values()), centres, radii, monitor)
    pieces: list[Piece] = []
    needier = MultiPolygon()
    for need, region in sorted(area.regions.items(), reverse=True):
        if area.boundary_only:
            outline = region.shape.boundary
            cells = _segments(outline if needier.is_empty else outline.difference(needier.boundary), rims)
        else:
            cells = _faces(shapes.valid_union([region.shape.difference(needier)]), rims)
        needier = shapes.valid_union([needier, region.shape])
        monitor.check()
        own_gaps = [found for found in gaps if found.region is region]
        by_depth = defaultdict(list)
        for cell, depth in zip(cells, _depths(region, cells, centres, radii, monitor)):
            by_depth[depth if own_gaps else max(depth, need)].append(cell)
        for depth, group in sorted(by_depth.items()):
            monitor.check()
            joined = linemerge(group) if area.boundary_only else unary_union(group)
            pieces += [Piece(part, need, depth, _size(region, part)) for part in shapes.parts(joined)]
        pieces += _hairlines(own_gaps, pieces, area.boundary_only, monitor)
    return pieces


def _rims(regions: list[Region], centres: Floats, radii: Floats, monitor: Monitor) -> BaseGeometry:
    """Draw the circles that come near the regions, cut where they cross each other."""
    chart = regions[0].chart
    drawer = DiskDrawer(chart, np.zeros((0, 2)), SIDES, least_margin=1e-5)
    shifts = {shift for region in regions for shift in region.shifts}
    frame = prep(unary_union([region.shape.envelope for region in regions]))
    rims = []
    for centre, radius in zip(centres[radii > 0], radii[radii > 0]):
        monitor.check()
        rim = drawer.draw(centre, radius).boundary
        rims += [moved for shift in shifts if frame.intersects(moved := translate(rim, shift) if shift else rim)]
    return unary_union(rims)


def _faces(shape: MultiPolygon, rims: BaseGeometry) -> list[BaseGeometry]:
    if shape.is_empty:
        return []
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
