"""A DEM in its chart: what lies on it, and the windows that are read of it."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ... import limits
from ...arrays import Bools, Floats
from ...earth.chart import Chart
from ...messages import InputError, readable, tr
from ...monitor import Monitor
from .raster import Raster

#: Cells by which a place may lie outside. Cropping a raster to a layer rounds its extent by up to so much.
OVERHANG = 1
#: About so many cells are read at a time.
STRIP_CELLS = 2_000_000


class Window(NamedTuple):
    """A block of cells: its first column and row, and the number of each."""

    column: int
    row: int
    columns: int
    rows: int

    @property
    def size(self) -> int:
        """The number of its cells."""
        return self.columns * self.rows

    def within(self, outer: Window) -> tuple[slice, slice]:
        """Return its rows and its columns in the array of a window that holds it."""
        row, column = self.row - outer.row, self.column - outer.column
        return slice(row, row + self.rows), slice(column, column + self.columns)


class Dem:
    """A raster tied to the surface by a chart. `unit` is the metres in one unit of its values."""

    def __init__(self, raster: Raster, chart: Chart, unit: float = 1.0) -> None:
        self.raster, self.name, self.grid, self.unit = raster, raster.name, raster.grid(chart), unit

    def is_near(self, places: Floats, cells: float = OVERHANG) -> Bools:
        """Say which places (n, 3) lie on the DEM, or at most so many cells outside."""
        return self.grid.holds(self.grid.pixels(places), cells)

    def window(self, pixels: Floats, overhang: int = 0) -> Window:
        """Return the cells round some pixels (n, 2), with room for geodesics that bend.

        It reaches up to `overhang` cells past the DEM's edges. One with too many cells is refused.
        """
        margin, size = 2 + 0.03 * float(np.ptp(pixels, axis=0).max()), np.array([self.grid.columns, self.grid.rows])
        low = np.clip(np.floor(pixels.min(axis=0) - margin), -overhang, size - 1)
        high = np.clip(np.ceil(pixels.max(axis=0) + margin) + 1, low + 1, size + overhang)
        window = Window(*map(int, (*low, *(high - low))))
        if window.size > limits.MOST_CELLS:
            raise InputError(
                tr(
                    'The layers span {count} cells of DEM "{dem}", and DiskMC takes {limit} at most. '
                    "Resample it to larger cells, or split the job by region.",
                    count=readable(window.size),
                    dem=self.name,
                    limit=readable(limits.MOST_CELLS),
                )
            )
        return window

    def widened(self, window: Window, cells: int) -> Window:
        """Return a window with so many more cells on each side, as far as there are any."""
        column, row = max(window.column - cells, 0), max(window.row - cells, 0)
        right = min(window.column + window.columns + cells, self.grid.columns)
        return Window(column, row, right - column, min(window.row + window.rows + cells, self.grid.rows) - row)

    def read(self, window: Window, monitor: Monitor) -> Floats:
        """Return a window's heights (rows, columns) in metres, with NaN for no data."""
        heights = np.empty((window.rows, window.columns), dtype=np.float32)
        step = STRIP_CELLS // window.columns + 1
        for begin in range(0, window.rows, step):
            monitor.check()
            strip = self.raster.read(window.column, window.row + begin, window.columns, min(step, window.rows - begin))
            strip[np.isinf(strip)] = np.nan
            np.multiply(strip.clip(-1e30, 1e30, out=strip), self.unit, out=heights[begin : begin + step])
        return heights
