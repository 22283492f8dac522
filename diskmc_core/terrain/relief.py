"""Heights on a grid. The ground is bilinear between the centres of its cells."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Bools, Floats
from ..earth.chart import Chart
from ..earth.surface import chord


@dataclass(frozen=True, eq=False)
class Grid:
    """Cells in a chart. A pixel is a column and a row, and is whole at a cell's centre."""

    chart: Chart
    #: The coordinates of pixel 0, 0; and in two rows, the steps to the next column and the next row.
    origin: Floats
    steps: Floats
    columns: int
    rows: int

    def coordinates(self, pixels: Floats) -> Floats:
        """Return the chart's coordinates (n, 2) of pixels (n, 2)."""
        return self.origin + pixels[:, :1] * self.steps[0] + pixels[:, 1:] * self.steps[1]

    def places(self, pixels: Floats) -> Floats:
        """Return the places (n, 3) at pixels (n, 2)."""
        return self.chart.locate(self.coordinates(pixels))

    def pixels(self, places: Floats) -> Floats:
        """Return the pixels (n, 2) of places (n, 3), to millimetres. A grid may run past 180 degrees."""
        xy = self.chart.plot_roughly(places) - self.origin
        if period := self.chart.period:
            middle = (self.columns * self.steps[0, 0] + self.rows * self.steps[1, 0]) / 2
            xy[:, 0] -= period * np.round((xy[:, 0] - middle) / period)
        inverse = np.linalg.inv(self.steps)
        return xy[:, :1] * inverse[0] + xy[:, 1:] * inverse[1]

    def holds(self, pixels: Floats, margin: float = 0) -> Bools:
        """Say which pixels lie in a cell, or at most `margin` cells outside, but for rounding."""
        last = self.columns - 0.499 + margin, self.rows - 0.499 + margin
        return ((pixels >= -0.501 - margin) & (pixels <= last)).all(axis=1)

    def part(self, column: int, row: int, columns: int, rows: int) -> Grid:
        """Return so many columns and rows, from the given ones on."""
        return replace(self, origin=self.coordinates(np.array([[column, row]]))[0], columns=columns, rows=rows)

    def lookup(self, marked: Bools, pixels: Floats) -> Bools:
        """Return the cells of `marked` (rows, columns) that pixels (n, 2) lie in, and false or 0 outside the grid."""
        columns, rows = np.rint(np.nan_to_num(pixels).clip(0, (self.columns - 1, self.rows - 1))).astype(np.intp).T
        return marked[rows, columns] * self.holds(pixels)

    def cell_metres(self, pixel: Floats) -> float:
        """Return the metres along the shorter side of the cell at a pixel (2,)."""
        here, *neighbours = self.places(pixel + np.array([(0, 0), (0.01, 0), (0, 0.01)]))
        return float(100 * chord(np.array(neighbours), here).min())


@dataclass(frozen=True, eq=False)
class Relief:
    """Metres above the sea, row by row. Past the outermost centres the ground stays level."""

    grid: Grid
    heights: Floats

    def at(self, columns: Floats, rows: Floats) -> Floats:
        """Return the ground's height in metres at pixels, given as their fractional `columns` (n,) and `rows` (n,)."""
        width, flat = self.grid.columns, self.heights.ravel()
        columns, rows = np.clip(columns, 0, width - 1), np.clip(rows, 0, self.grid.rows - 1)
        left, top = columns.astype(np.intp), rows.astype(np.intp)
        columns -= left
        rows -= top
        # On the last column or row the next cell has no weight, so any will do.
        corner, last = top * width + left, len(flat) - 1
        upper, upper_right, lower, lower_right = (
            flat[min(step, last) :].take(corner, mode="clip") for step in (0, 1, width, width + 1)
        )
        return _between(_between(upper, upper_right, columns), _between(lower, lower_right, columns), rows)


def _between(first: Floats, second: Floats, part: Floats) -> Floats:
    found = (second - first) * part
    found += first
    return found
