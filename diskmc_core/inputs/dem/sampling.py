"""With a DEM, points stand for lines and polygons: points one cell apart, or the centres of the cells within.

Those cells are found without converting all of the window.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import ArrayLike
from scipy.ndimage import label
from shapely.geometry.base import BaseGeometry

from ... import limits
from ...arrays import Bools, Floats, Ints, ranges
from ...earth import shapes
from ...earth.chart import Chart
from ...earth.region import ground_size
from ...earth.surface import chord
from ...messages import InputError, figure, readable, tr
from ...monitor import Monitor
from ...problem import Area, Points
from ...study import Source
from ...terrain.relief import Grid
from .dem import Dem

#: Cells by which a vertex may lie outside the DEM. A sharp corner can reach well past the last centre within it.
FARTHEST_VERTEX = 20
#: The coordinates (n, 2) of the points that stand for some demand, and the need and the value of each.
Samples = tuple[ArrayLike, ArrayLike, ArrayLike]
#: So many points are converted at a time. A window of no more cells is taken whole.
BATCH = 200_000
#: Cells. An edge no longer than this is as good as straight in any CRS.
STRAIGHT = 8


def along(shape: BaseGeometry, chart: Chart, metres: float) -> tuple[Floats, Floats]:
    """Return coordinates (n, 2) up to `metres` apart along a shape's paths, ends included.

    With them come the metres (n,) of path that each stands for.
    """
    points, lengths = [], []
    for path in shapes.paths(shape):
        path = shapes.densified(path, 20 * metres / chart.metres_per_unit)
        places = chart.locate(path)
        ends = np.append(0, chord(places[1:], places[:-1]).cumsum())
        marks = np.linspace(0, ends[-1], int(np.ceil(ends[-1] / metres - 1e-9)) + 1)
        points.append(np.column_stack([np.interp(marks, ends, axis) for axis in path.T]))
        lengths.append(np.diff(np.concatenate([marks[:1], (marks[1:] + marks[:-1]) / 2, marks[-1:]])))
    return np.vstack(points), np.concatenate(lengths)


def inner_point(shape: BaseGeometry) -> Floats:
    """Return the coordinates of a point in a shape that is too small to hold the centre of a cell, as one row."""
    return np.array(shape.representative_point().coords)[:, :2]


def sample_area(area: Area, source: Source, pixels: Floats, dem: Dem, monitor: Monitor) -> tuple[Points, Source]:
    """Return the points that stand for lines or polygons on a DEM, and their source.

    `pixels` (n, 2) are the area's vertices in the DEM's grid. Together the points are worth what the area is.
    """
    chart = source.chart
    # The grid goes on past the DEM's edge as far as the demand does, so that none of it is left out.
    overhang = 0 if dem.grid.holds(pixels).all() else FARTHEST_VERTEX
    grid, metres = dem.grid.part(*dem.window(pixels, overhang)), dem.grid.cell_metres(pixels[0])
    if area.boundary_only:
        xy, needs, values = map(np.concatenate, zip(*_on_lines(area, chart, metres)))
        message = tr(
            'With the DEM, {count} points at most {metres} m apart stand for the lines of layer "{layer}".',
            count=len(xy),
            metres=figure(round(metres, 1)),
            layer=source.name,
        )
    else:
        regions = area.exclusive_shapes(with_exempt=True)
        polygons = [(need, polygon) for need, _, shape in regions for polygon in shapes.parts(shape)]
        chosen, least = rasterised(grid, [polygon for _, polygon in polygons], chart, monitor)
        _refuse_too_many(least, source, dem)
        groups = _in_polygons(area, polygons, GridCells(grid, chosen, chart, monitor), monitor)
        xy, needs, values = map(np.concatenate, zip(*groups))
        message = tr(
            'With the DEM, {count} points stand for layer "{layer}": the centres of the cells within it, '
            "and one for each polygon that holds none.",
            count=len(xy),
            layer=source.name,
        )
    _refuse_too_many(len(xy), source, dem)
    monitor.info(message)
    points = Points(chart.surface, chart.locate(xy), needs, values)
    return points, Source(source.name, chart, xy, np.zeros(len(xy), dtype=int), stands_in=True)


def _refuse_too_many(count: int, source: Source, dem: Dem) -> None:
    if count > limits.MOST_POINTS:
        raise InputError(
            tr(
                'Layer "{layer}" takes up at least {count} cells of DEM "{dem}". Each is a demand point, and DiskMC '
                "takes {limit} at most. Resample the DEM to larger cells, or split the job by region.",
                layer=source.name,
                count=readable(count),
                dem=dem.name,
                limit=readable(limits.MOST_POINTS),
            )
        )


def _on_lines(area: Area, chart: Chart, metres: float) -> Iterator[Samples]:
    """Put points up to `metres` apart along the lines. Each is worth its length, or so much of its line's value."""
    for parcel in (*area.parcels, *(feature for feature in area.features or () if not feature.value)):
        xy, values = along(parcel.shape, chart, metres)
        if area.features is not None:
            values = parcel.value * (values + 1e-300) / (values + 1e-300).sum()
        yield xy, np.full(len(xy), parcel.need), values


def _in_polygons(
    area: Area, polygons: list[tuple[int, BaseGeometry]], cells: GridCells, monitor: Monitor
) -> list[Samples]:
    """Take the centres of the cells in the area, and one point for each polygon that holds none.

    `polygons` are the area's single parts, each after its need. A cell is worth its square metres; or, if the
    features have values, its share by size of the value of each feature that holds it.
    """
    needs, values, sizes = np.full(len(cells.xy), -1), np.zeros(len(cells.xy)), cells.sizes(monitor)
    small = []
    for need, polygon in polygons if area.features is None else ():
        monitor.check()
        inside = cells.within(polygon)
        needs[inside], values[inside] = need, sizes[inside]
        if not len(inside):
            small.append((inner_point(polygon), [need], [ground_size(cells.chart, polygon)]))
    for feature in area.features or ():
        monitor.check()
        inside = cells.within(feature.shape)
        needs[inside] = np.maximum(needs[inside], feature.need)
        values[inside] += feature.value * sizes[inside] / (sizes[inside].sum() or 1)
        if not len(inside):
            small.append((inner_point(feature.shape), [feature.need], [feature.value]))
    kept = needs >= 0
    return [(cells.xy[kept], needs[kept], values[kept]), *small]


class PointIndex:
    """Coordinates (n, 2) in a chart, sorted by x, so that those in a shape are found quickly.

    Its methods return positions in the sorted `xy`; `order` has the position that each was given in.
    """

    def __init__(self, xy: Floats, chart: Chart) -> None:
        self.order = np.argsort(xy[:, 0])
        self.xy, self.chart = xy[self.order], chart
        self._x = np.ascontiguousarray(self.xy[:, 0])
        self._shifts = [0.0] if chart.period is None else [0.0, chart.period, -chart.period]

    def in_bounds(self, shape: BaseGeometry, margin: float) -> Ints:
        """Return the points in a shape's bounding box, or within a margin of it."""
        return np.concatenate([near for near, _ in self._near(shape, margin)])

    def within(self, shape: BaseGeometry) -> Ints:
        """Return the points that lie in some polygons."""
        holds = shapes.locator(shape)
        found = [near[holds(self.xy[near] + (shift, 0))] for near, shift in self._near(shape, 0)]
        return np.unique(np.concatenate(found))

    def _near(self, shape: BaseGeometry, margin: float) -> Iterator[tuple[Ints, float]]:
        west, south, east, north = np.add(shape.bounds, (-margin, -margin, margin, margin))
        for shift in self._shifts:
            near = np.arange(*self._x.searchsorted((west - shift, east - shift)))
            yield near[(self.xy[near, 1] >= south) & (self.xy[near, 1] <= north)], shift


class GridCells(PointIndex):
    """The centres of the `chosen` cells (rows, columns) of a grid, as `places` and as `xy` in a layer's chart."""

    def __init__(self, grid: Grid, chosen: Bools, chart: Chart, monitor: Monitor) -> None:
        pixels, places, xy = np.argwhere(chosen.T), [], []
        for part in _batches(pixels, monitor):
            places.append(grid.places(part))
            xy.append(chart.plot(places[-1]))
        super().__init__(np.vstack(xy), chart)
        self.places, self._grid, self._pixels = np.vstack(places)[self.order], grid, pixels[self.order]

    def sizes(self, monitor: Monitor) -> Floats:
        """Return the square metres of each cell."""
        sizes = []
        for part, places in zip(_batches(self._pixels, monitor), _batches(self.places, monitor)):
            across, down = (self._grid.places(part + step) - places for step in np.eye(2) / 100)
            sizes.append(np.linalg.norm(np.cross(across, down), axis=1) * 1e4)
        return np.concatenate(sizes)


def rasterised(grid: Grid, polygons: Sequence[BaseGeometry], chart: Chart, monitor: Monitor) -> tuple[Bools, int]:
    """Mark the cells (rows, columns) whose centres may lie in some polygons, and count those that surely do.

    The polygons are in `chart`, which need not be the grid's. Their outlines cut the grid into parts, and one cell
    of each part shows whether it is inside. A small grid is marked whole, with a count of 0.
    """
    if grid.columns * grid.rows <= BATCH:
        return np.ones((grid.rows, grid.columns), dtype=bool), 0
    outlines = _outlines(grid, polygons, chart, monitor)
    labels, count = label(~outlines)
    begins = ~outlines
    begins[:, 1:] &= outlines[:, :-1]
    probes = np.zeros((count + 1, 2))
    probes[labels[begins]] = np.argwhere(begins)[:, ::-1]
    index, is_inside = PointIndex(chart.plot(grid.places(probes)), chart), np.zeros(count + 1, dtype=bool)
    for polygon in polygons:
        monitor.check()
        is_inside[index.order[index.within(polygon)]] = True
    inside = is_inside[labels] & ~outlines
    return inside | outlines, np.count_nonzero(inside)


def _outlines(grid: Grid, polygons: Sequence[BaseGeometry], chart: Chart, monitor: Monitor) -> Bools:
    """Mark the cells that the polygons' rings pass through."""
    size, marked = np.array([grid.columns, grid.rows]), np.zeros((grid.rows, grid.columns), dtype=bool)
    step = STRAIGHT * grid.cell_metres(size / 2) / chart.metres_per_unit
    rings = [shapes.densified(ring, step) for polygon in polygons for ring in shapes.rings(polygon)]
    pixels = np.vstack([grid.pixels(chart.locate(part)) for part in _batches(np.vstack(rings), monitor)])
    edges = np.delete(np.arange(len(pixels)), np.cumsum([len(ring) for ring in rings]) - 1)
    for part in _batches(edges, monitor):
        starts, stops = pixels[part], pixels[part + 1]
        is_near = ((np.maximum(starts, stops) >= -1) & (np.minimum(starts, stops) <= size)).all(axis=1)
        starts, steps = starts[is_near], (stops - starts)[is_near]
        counts = np.minimum(2 * np.abs(steps).max(axis=1, initial=0), 4 * size.sum()).astype(int) + 1
        along = ranges(0 * counts, counts) / counts.repeat(counts)
        cells = np.rint(starts.repeat(counts, axis=0) + along[:, None] * steps.repeat(counts, axis=0))
        columns, rows = cells[((cells >= 0) & (cells < size)).all(axis=1)].astype(np.intp).T
        marked[rows, columns] = True
    return marked


def _batches(values: Floats, monitor: Monitor) -> Iterator[Floats]:
    for part in np.array_split(values, len(values) // BATCH + 1):
        monitor.check()
        yield part
