"""Cut lines and polygons into small cells, each with its value and a ball that holds it.

These are no sample: all the value is in them, so a bound that lets a disk collect each cell whose
ball it touches holds for the lines and polygons themselves.
"""

from __future__ import annotations

from collections import defaultdict
from typing import NamedTuple

import numpy as np

from ...arrays import Floats, Ints, ranges, run_starts
from ...earth import shapes
from ...earth.chart import Chart
from ...earth.surface import Surface, chord
from ...monitor import Monitor
from ...problem import Area, Parcel, Points
from .tuning import Detail

#: Values are raised by these parts, for the change of a map's scale within a whole cell and within a cut one.
WHOLE_MARGIN, CUT_MARGIN = 1e-5, 1e-2


class Cells(NamedTuple):
    """Each point stands for demand within `extents` metres of it, and worth no more than its value."""

    points: Points
    extents: Floats


def valued_cells(demand: Points | Area, surface: Surface, monitor: Monitor, coarseness: float = 1) -> Cells:
    """Return all the demand that has a value and asks for a disk."""
    if isinstance(demand, Area):
        return cells_of(demand, surface, monitor, coarseness)
    points = demand.subset((demand.needs > 0) & (demand.values > 0))
    return Cells(points, np.zeros(len(points.needs)))


def cells_of(area: Area, surface: Surface, monitor: Monitor, coarseness: float = 1) -> Cells:
    """Return the cells of the parcels that need a disk. Dense parcels get somewhat smaller ones."""
    parcels, densities = [], []
    for parcel in area.parcels:
        monitor.check()
        if parcel.need and parcel.size > 0:
            parcels.append(parcel)
            densities.append(parcel.value / parcel.size)
    grades = np.round(np.log2(np.array(densities) / max(densities, default=1)) / -4).clip(0, 5)
    classes = defaultdict(list)
    for parcel, density, grade in zip(parcels, densities, grades):
        classes[parcel.need, 2**grade].append((parcel, density))
    length = sum(parcel.shape.length / 2**grade for parcel, grade in zip(parcels, grades))
    room = sum(parcel.shape.area / 4**grade for parcel, grade in zip(parcels, grades))
    step = length / Detail.line_cells * coarseness
    if not area.boundary_only:
        step = max(np.sqrt(room / Detail.area_cells * coarseness), length / Detail.area_cells * coarseness)
    found = [(np.zeros((0, 3)), np.zeros(0), np.zeros(0), np.zeros(0, dtype=int))]
    for (need, scale), members in classes.items():
        monitor.check()
        side = step * scale
        places, values, extents = _along(members, side) if area.boundary_only else _within(members, side, monitor)
        found.append((places, values, extents, np.full(len(values), need)))
    places, values, extents, needs = (np.concatenate(column) for column in zip(*found))
    return Cells(Points(surface, places, needs, values), extents)


def _along(members: list[tuple[Parcel, float]], step: float) -> tuple[Floats, Floats, Floats]:
    chart = members[0][0].chart
    paths = [
        (shapes.densified(path, step), density) for parcel, density in members for path in shapes.paths(parcel.shape)
    ]
    starts, stops, densities = _edges(paths)
    places = chart.locate((starts + stops) / 2)
    halves = np.array([chord(places, chart.locate(ends)) for ends in (starts, stops)])
    kept = halves.any(axis=0)
    return places[kept], (densities * halves.sum(axis=0) * (1 + WHOLE_MARGIN))[kept], 1.001 * halves.max(axis=0)[kept]


def _within(members: list[tuple[Parcel, float]], step: float, monitor: Monitor) -> tuple[Floats, Floats, Floats]:
    chart = members[0][0].chart
    rings = [
        (_turned(ring, clockwise=not position), density)
        for parcel, density in members
        for polygon in shapes.parts(parcel.shape)
        for position, ring in enumerate(shapes.rings(polygon))
    ]
    starts, stops, densities = _edges(rings)
    origin, span = starts.min(axis=0), np.ptp(starts, axis=0)
    stretch = 1.0
    if chart.crs.is_geographic:
        stretch = max(np.cos((origin[1] + span[1] / 2) * 2 * np.pi / (chart.period or 360)), 0.1) ** -0.5
    # The grid fits the bounds, so that no cell passes a pole.
    steps = span / np.ceil(span / (step * stretch, step / stretch))
    cells, weights = _rasterised((starts - origin) / steps, (stops - origin) / steps, densities)
    return _located(chart, origin + (cells + 0.5) * steps, steps, weights, starts[0], monitor)


def _turned(ring: Floats, clockwise: bool) -> Floats:
    x, y = (ring - ring[0]).T
    return ring if ((x[1:] * y[:-1] - x[:-1] * y[1:]).sum() > 0) == clockwise else ring[::-1]


def _edges(paths: list[tuple[Floats, float]]) -> tuple[Floats, Floats, Floats]:
    densities = np.repeat([density for _, density in paths], [len(path) - 1 for path, _ in paths])
    return np.vstack([path[:-1] for path, _ in paths]), np.vstack([path[1:] for path, _ in paths]), densities


def _rasterised(starts: Floats, stops: Floats, densities: Floats) -> tuple[Ints, Floats]:
    """Return the unit cells that clockwise rings touch, and each one's area inside them times their density.

    As in drawing type, each piece of edge adds its rise to all that lies to its right in its row.
    """
    edge, begin, end = _cut_at_grid_lines(starts, stops)
    middles = starts[edge] + (stops - starts)[edge] * (begin + end)[:, None] / 2
    cells = np.floor(middles).astype(np.int64).clip(0, np.ceil(starts.max(axis=0) - 1e-6).astype(np.int64) - 1)
    # The real part counts area alone, which tells rounding from a low density.
    rises = (stops - starts)[edge, 1] * (end - begin) * (1 + 1j * densities[edge])
    order = np.lexsort(cells.T)
    cells, rises, to_the_left = cells[order], rises[order], (middles - cells)[order, 0]
    firsts = np.flatnonzero(run_starts(cells[:, 0]) | run_starts(cells[:, 1]))
    cut, after = cells[firsts], np.add.reduceat(rises, firsts).cumsum()
    within = after - np.add.reduceat(rises * to_the_left, firsts)
    counts = np.where(after.real[:-1] > 0.5, np.diff(cut[:, 0]) - 1, 0).clip(0)
    whole = np.column_stack([ranges(cut[:-1, 0] + 1, counts), cut[:-1, 1].repeat(counts)])
    weights = np.append(within.imag * (1 + CUT_MARGIN), after.imag[:-1].repeat(counts) * (1 + WHOLE_MARGIN))
    kept = np.append(within.real > 1e-11, np.ones(len(whole), dtype=bool)) & (weights > 0)
    return np.vstack([cut, whole])[kept], weights[kept]


def _cut_at_grid_lines(starts: Floats, stops: Floats) -> tuple[Ints, Floats, Floats]:
    """Return each piece's edge, and the parameters at which it begins and ends."""
    edges, cuts = [np.arange(len(starts))], [np.zeros(len(starts))]
    for start, stop in zip(starts.T, stops.T):
        lowest = np.floor(np.minimum(start, stop)).astype(int) + 1
        counts = (np.ceil(np.maximum(start, stop)).astype(int) - lowest).clip(0)
        edges.append(edges[0].repeat(counts))
        cuts.append((ranges(lowest, counts) - start[edges[-1]]) / (stop - start)[edges[-1]])
    edge, begin = np.concatenate(edges), np.concatenate(cuts)
    order = np.lexsort((begin, edge))
    edge, begin = edge[order], begin[order]
    return edge, begin, np.where(np.roll(run_starts(edge), -1), 1, np.roll(begin, -1))


def _located(
    chart: Chart, xy: Floats, steps: Floats, weights: Floats, vertex: Floats, monitor: Monitor
) -> tuple[Floats, Floats, Floats]:
    found = []
    for offset in ((0, 0), (0.5, 0.5), (0.5, -0.5)):
        found.append(chart.locate(xy + steps * offset))
        monitor.check()
    places, upper, lower = found[0], found[1] - found[0], found[2] - found[0]
    sizes = 2 * np.linalg.norm(np.cross(upper, lower), axis=1)
    extents = 1.01 * np.maximum(np.linalg.norm(upper, axis=1), np.linalg.norm(lower, axis=1))
    # A cell on the rim of a world map may have no place. Any disk may then collect it.
    if (lost := ~np.isfinite(extents)).any():
        places[lost], sizes[lost], extents[lost] = chart.locate(vertex[None]), np.nanmax(sizes), 1e8
    return places, weights * sizes, extents
