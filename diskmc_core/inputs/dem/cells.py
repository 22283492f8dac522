"""Find the cells of a DEM whose centres lie in polygons, without converting all those of the window."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
from scipy.ndimage import label
from shapely.geometry.base import BaseGeometry

from ...arrays import Bools, Floats, Ints, ranges
from ...earth import shapes
from ...earth.chart import Chart
from ...monitor import Monitor
from ...terrain.relief import Grid

#: So many points are converted at a time. A window of no more cells is taken whole.
BATCH = 200_000
#: Cells. An edge no longer than this is as good as straight in any CRS.
STRAIGHT = 8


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
