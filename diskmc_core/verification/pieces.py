"""Cut an area, or its boundary, into pieces of equal need and equal depth of cover."""

from __future__ import annotations

from collections import defaultdict
from typing import NamedTuple

import numpy as np
from scipy.spatial.distance import cdist
from shapely.affinity import translate
from shapely.geometry import LineString, MultiLineString, MultiPolygon, Point, box
from shapely.geometry.base import BaseGeometry
from shapely.ops import polygonize, unary_union
from shapely.prepared import prep

from ..arrays import Floats, Ints, row_slices
from ..earth import shapes
from ..earth.drawing import DiskDrawer
from ..earth.region import Region, ground_size
from ..messages import tr
from ..monitor import Monitor
from ..problem import Area, Points
from .areas import DiskArrays, Gaps, disks_at_gaps, find_gaps
from .points import TOLERANCE, count_depths

#: Circles get between so many sides, which puts a piece's edge within 0.002 % to 0.14 % of the radius.
MOST_SIDES, FEWEST_SIDES = 720, 84
#: All circles together get about so many, to show pieces, to count value and to cut the demand.
SIDES_TO_SHOW, SIDES_TO_COUNT, SIDES_TO_CUT = 100_000, 200_000, 3_000_000
LEAST_MARGIN = 1e-5
#: With more pairs of crossing circles, every depth would take too many pieces to draw or to read.
MOST_CROSSINGS = 12_000
SPECK_METRES = 0.01


class DepthPiece(NamedTuple):
    """A connected polygon or line in the demand's CRS; `size` is square metres or metres."""

    shape: BaseGeometry
    need: int
    depth: int
    size: float


def depth_pieces(
    area: Area, centres: Floats, radii: Floats, monitor: Monitor, only_short: bool = False
) -> list[DepthPiece]:
    """Cut the demand along the circles, into pieces that each lie in one number of disks, their depth.

    `centres` (n, 3) are places and `radii` (n,) metres. A piece is short of its need exactly when verification
    finds a gap; with `only_short`, no others are returned. If the circles cross too often, depths are capped at the
    need, with a warning.
    """
    gaps = list(find_gaps(area, centres, radii, monitor))
    is_capped = only_short or _crosses_too_often(centres, radii, monitor)
    if is_capped and not only_short:
        message = tr(
            "The disks cross too often to show every depth of cover. Pieces that have enough are given the depth "
            "that they need, and may have more."
        )
        monitor.warn(message)
    pieces: list[DepthPiece] = []
    for need, region, shape in area.exclusive_shapes():
        own_gaps = [found for found in gaps if found.region is region]
        if not is_capped:
            drawn = np.flatnonzero(radii > 0)
        elif own_gaps:
            drawn = disks_at_gaps(region.chart.surface, need, centres, radii, monitor)
        else:
            pieces += [] if only_short else _pieces(region, shapes.parts(shape), need, need, monitor)
            continue
        by_depth = defaultdict(list)
        drawer = _drawer(region, SIDES_TO_SHOW / max(1, len(drawn)))
        for cell, depth in _cells(region, shape, drawer, drawn, (centres, radii), monitor):
            depth = depth if own_gaps else max(depth, need)
            by_depth[min(depth, need) if is_capped else depth].append(cell)
        for depth, group in sorted(by_depth.items()):
            if depth < need or not only_short:
                # Neighbouring faces differ in depth, unless it was capped.
                joins = area.boundary_only or (is_capped and depth == need)
                pieces += _pieces(region, shapes.parts(shapes.joined(group)) if joins else group, need, depth, monitor)
        pieces += _hairlines(own_gaps, pieces, area.boundary_only, monitor)
    return pieces


def covered_cells(
    region: Region, shape: BaseGeometry, need: int, centres: Floats, radii: Floats, sides: int, monitor: Monitor
) -> list[BaseGeometry]:
    """Return the parts of a shape in or round a region that lie in `need` disks, less a thin strip.

    `centres` (n, 3) are places and `radii` (n,) metres. All circles together are drawn with about so many `sides`:
    the more, the thinner the strip.
    """
    drawer = _drawer(region, sides / max(1, (radii >= 0).sum()))
    # A drawn circle strays by less than three margins from its disk, so these lie inside the true ones.
    shrunk = radii - 3 * drawer.margin(np.abs(radii))
    drawn = disks_at_gaps(region.chart.surface, need, centres, shrunk, monitor)
    return [cell for cell, depth in _cells(region, shape, drawer, drawn, (centres, shrunk), monitor) if depth >= need]


def _crosses_too_often(centres: Floats, radii: Floats, monitor: Monitor) -> bool:
    centres, radii, twice = centres[radii > 0], radii[radii > 0], 0
    for part in row_slices(len(radii), len(radii)):
        monitor.check()
        apart, own = cdist(centres[part], centres), radii[part, None]
        twice += int(((apart < own + radii) & (apart > np.abs(own - radii))).sum())
        if twice > 2 * MOST_CROSSINGS:
            return True
    return False


def _drawer(region: Region, sides: float) -> DiskDrawer:
    return DiskDrawer(region.chart, np.zeros((0, 2)), int(np.clip(sides, FEWEST_SIDES, MOST_SIDES)), LEAST_MARGIN)


def _cells(
    region: Region, shape: BaseGeometry, drawer: DiskDrawer, drawn: Ints, disks: DiskArrays, monitor: Monitor
) -> list[tuple[BaseGeometry, int]]:
    """Cut a shape along the `drawn` circles, and give each cell's depth among all the disks."""
    centres, radii = disks
    drawn, frame = drawn[radii[drawn] > 0], prep(region.shape.envelope)
    rims = [
        moved
        for rim in drawer.rims(centres[drawn], radii[drawn], monitor.check)
        for shift in region.shifts
        if frame.intersects(moved := translate(rim, shift) if shift else rim)
    ]
    if shape.area:
        faces = list(polygonize(unary_union([shape.boundary, *rims])))
        cells = [face for face, inside in zip(faces, shapes.contains(shape, _inner_points(faces))) if inside]
    else:
        cells = shapes.parts(shape.difference(unary_union(rims)) if rims else shape, "LineString")
    if not cells:
        return []
    points = Points(region.chart.surface, region.chart.locate(_inner_points(cells)), np.zeros(len(cells), dtype=int))
    return list(zip(cells, count_depths(points, centres, radii, monitor, TOLERANCE).tolist()))


def _inner_points(cells: list[BaseGeometry]) -> Floats:
    points = [
        cell.representative_point() if cell.geom_type == "Polygon" else cell.interpolate(0.5, normalized=True)
        for cell in cells
    ]
    return np.array([point.coords[0] for point in points]).reshape(-1, 2)


def _pieces(region: Region, cells: list[BaseGeometry], need: int, depth: int, monitor: Monitor) -> list[DepthPiece]:
    pieces = []
    for cell in cells:
        monitor.check()
        pieces.append(DepthPiece(cell, need, depth, ground_size(region.chart, cell)))
    return pieces


def _hairlines(gaps: list[Gaps], pieces: list[DepthPiece], as_lines: bool, monitor: Monitor) -> list[DepthPiece]:
    """Mark, by a speck, each gap that is too thin to show between the drawn circles."""
    specks: list[DepthPiece] = []
    short = [piece.shape for piece in pieces if piece.depth < piece.need] if gaps else []
    shown, marked = prep((MultiLineString if as_lines else MultiPolygon)(short)), np.zeros((0, 2))
    for found in gaps:
        region = found.region
        _, first = np.unique(found.stretch, return_index=True)
        for xy, length in zip(region.plot(found.places[first]), found.lengths[first]):
            monitor.check()
            reach = (length + SPECK_METRES) * region.metre
            if shown.intersects(box(*(xy - reach), *(xy + reach))) or (np.abs(marked - xy) <= reach).all(axis=1).any():
                continue
            speck = Point(xy).buffer(SPECK_METRES * region.metre, 2)
            speck = LineString(speck.exterior) if as_lines else speck
            marked = np.vstack([marked, xy])
            specks.append(DepthPiece(speck, found.need, found.need - 1, ground_size(region.chart, speck)))
    return specks
