"""Find the holes in a grid of heights, and fill them from their rims."""

from __future__ import annotations

import numpy as np
from scipy.ndimage import label

from ..arrays import Bools, Floats, row_slices, run_starts


def dilated(cells: Bools) -> Bools:
    """Add the eight neighbours of each cell. Slices are quicker than scipy's general dilation."""
    wide = cells.copy()
    wide[:, 1:] |= cells[:, :-1]
    wide[:, :-1] |= cells[:, 1:]
    grown = wide.copy()
    grown[1:] |= wide[:-1]
    grown[:-1] |= wide[1:]
    return grown


class Patches:
    """The connected parts of some cells, which may join at corners. They are numbered from 1; 0 is the rest."""

    def __init__(self, cells: Bools) -> None:
        self.cells = cells
        self.labels, self._count = label(cells, np.ones((3, 3)))

    def sizes(self, among: Bools | None = None) -> Floats:
        """Count the cells of each patch, or those of them that are `among` some others."""
        cells, sizes = self.cells if among is None else self.cells & among, np.zeros(self._count + 1)
        for part in row_slices(*cells.shape):
            found = np.bincount(self.labels[part][cells[part]])
            sizes[: len(found)] += found
        return sizes

    def meeting(self, where: Bools | tuple[slice, slice]) -> Bools:
        """Say which patches hold any of the cells that a mask, or a pair of slices, picks."""
        meets = np.zeros(self._count + 1, dtype=bool)
        meets[self.labels[where][self.cells[where]]] = True
        return meets

    def beside(self, cells: Bools) -> Bools:
        """Say which patches have any of these cells on their rim."""
        return self.meeting(self.cells & dilated(cells & ~self.cells))

    def cells_of(self, chosen: Bools) -> Bools:
        """Return the cells of the chosen patches."""
        return chosen[self.labels] & self.cells if chosen.any() else np.zeros(self.cells.shape, dtype=bool)


def fill(heights: Floats, voids: Bools, wanted: tuple[slice, slice]) -> None:
    """Give heights, in place, to the cells of voids in the `wanted` rows and columns. Every void must have a rim.

    A cell gets the mean of the nearest rim in each direction along its row and its column, weighted by inverse
    distance. That restores a plane, stays within the rim's range, and does not depend on the window that was read.
    """
    rows, columns = wanted
    while voids[wanted].any():
        totals, weights = np.zeros((2, *voids[wanted].shape), dtype=np.float32)
        _add_rims(heights[rows], voids[rows], columns, totals, weights)
        _add_rims(heights.T[columns], voids.T[columns], rows, totals.T, weights.T)
        is_filled = weights > 0
        if voids[wanted].shape != voids.shape and (voids[wanted] & ~is_filled).any():
            # Cells in line with no rim are filled from the others, wherever those lie.
            rows, columns = wanted = slice(0, voids.shape[0]), slice(0, voids.shape[1])
            continue
        np.divide(totals, weights, out=heights[wanted], where=is_filled)
        voids = voids.copy()
        voids[wanted] &= ~is_filled


def _add_rims(heights: Floats, voids: Bools, wanted: slice, totals: Floats, weights: Floats) -> None:
    """Add to each void cell in the `wanted` columns the rim at both ends of its run along the row."""
    width = voids.shape[1]
    for part in row_slices(*voids.shape):
        rows, columns = np.nonzero(np.ascontiguousarray(voids[part]))
        if not len(rows):
            continue
        starts = np.flatnonzero(run_starts(rows * (width + 1) + columns - np.arange(len(rows))))
        lengths = np.diff(starts, append=len(rows))
        total, weight = np.zeros((2, len(rows)))
        for rim in (columns[starts] - 1, columns[starts] + lengths):
            exists = (rim >= 0) & (rim < width)
            height = np.where(exists, heights[part][rows[starts], rim.clip(0, width - 1)], 0)
            nearness = exists.repeat(lengths) / np.abs(columns - rim.repeat(lengths))
            total += nearness * height.repeat(lengths)
            weight += nearness
        kept = (columns >= wanted.start) & (columns < wanted.stop)
        cells = voids[part, wanted]
        totals[part][cells] += total[kept]
        weights[part][cells] += weight[kept]
