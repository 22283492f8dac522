"""Test rays against the ground by bisection.

A piece of ray is clear if it lies above all the ground near it, or if its ends clear the ground by
more than the ground there can bend. Other pieces are halved, until a middle is found under the ground.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.ndimage import maximum_filter

from ..arrays import Bools, Floats, Ints
from .relief import Relief

#: Metres. A ray this far under the ground is surely found hidden, and one a tenth as far is surely clear.
GRAZING = 0.01
#: The window round a piece is so many blocks wide.
WINDOW_BLOCKS = 5


class Rays(NamedTuple):
    """Straight lines of sight, as polynomials in t, which runs from 0 at the station to 1 at the target.

    Each polynomial is an array (powers, rays), with the constant first. `columns` and `rows` give the pixel under
    the ray, and `heights` its metres above the sea.
    """

    columns: Floats
    rows: Floats
    #: With the Earth's bulge taken off.
    heights: Floats
    #: How far each starts above the ground.
    masts: Floats

    @staticmethod
    def joined(groups: list[Rays]) -> Rays:
        """Put groups of rays one after another."""
        if len(groups) == 1:
            return groups[0]
        powers = max(len(rays.rows) for rays in groups)
        columns, rows, heights, masts = zip(*groups)
        padded = ([np.pad(own, ((0, powers - len(own)), (0, 0))) for own in axis] for axis in (columns, rows))
        return Rays(*map(np.hstack, (*padded, heights, masts)))

    def at(self, ray: Ints, along: Floats) -> list[Floats]:
        """Return the column, the row and the height in metres of each chosen ray, at its own t."""
        return [_evaluated(polynomial, ray, along) for polynomial in self[:3]]


class RayTracer:
    """Tests rays against one relief.

    For each length of piece it holds the highest ground, and the range of slopes, round each block of cells.
    `steepest` bounds the slope anywhere, in metres for each cell.
    """

    def __init__(self, relief: Relief) -> None:
        self._relief = relief
        padded = np.pad(relief.heights, 1, mode="edge")
        across, down = np.diff(padded, axis=1), np.diff(padded, axis=0)
        # Each square between four centres: its highest corner, and its highest and lowest slopes both ways.
        squares = [
            np.maximum(np.maximum(padded[:-1, :-1], padded[:-1, 1:]), np.maximum(padded[1:, :-1], padded[1:, 1:])),
            *(np.maximum(sign * across[:-1], sign * across[1:]) for sign in (1, -1)),
            *(np.maximum(sign * down[:, :-1], sign * down[:, 1:]) for sign in (1, -1)),
        ]
        _, east, west, south, north = (values.max() for values in squares)
        self.steepest = float(np.hypot(max(east, west), max(south, north)))
        #: Level i serves pieces up to 2 ** (i + 1) cells long. All but the first have blocks a quarter of that.
        self._levels = [_summary(squares, 3)]
        while True:
            self._levels.append(_summary(squares, WINDOW_BLOCKS))
            if max(squares[0].shape) == 1:
                break
            squares = [_halved(values) for values in squares]

    def clear(self, rays: Rays, far_clearance: float) -> Bools:
        """Say which rays are nowhere under the ground, to within GRAZING.

        Every ray ends `far_clearance` metres above the ground. All are halved together, level by level, so that the
        pieces of one round are about equally long and share one summary of the ground. A piece is held as its
        `ray`, the t of its `middle`, and the square roots of the clearances `before` and `after` it, at its two
        ends.
        """
        # No piece is longer, in cells, than its part of the span.
        powers, terms = np.arange(len(rays.columns))[:, None], np.hypot(rays.columns, rays.rows)
        spans = np.maximum((powers * terms).sum(axis=0), 1e-3)
        # Most hidden places lie on a slope that faces away, or just behind a rise.
        live = np.arange(len(spans))
        for cells in (0.4, 1.5, 5):
            columns, rows, heights = rays.at(live, np.maximum(1 - cells / spans[live], 0.5))
            live = live[heights - self._relief.at(columns, rows) > -GRAZING / 10]
        is_clear = np.zeros(len(spans), dtype=bool)
        is_clear[live] = True
        curves = (powers * (powers - 1) / 2 * terms).sum(axis=0) * self.steepest + rays.heights[2]
        climbs = np.abs(rays.heights[1]) + 2 * rays.heights[2]
        tops = np.ceil(np.log2(spans)).astype(int)
        ray, middle, before, after = live[:0], np.zeros(0), np.zeros(0), np.zeros(0)
        for level in range(tops.max(initial=0), -40, -1):
            joining = live[tops[live] == level]
            if len(joining):
                ray, middle = np.append(ray, joining), np.append(middle, np.full(len(joining), 0.5))
                before = np.append(before, np.sqrt(rays.masts[joining] + GRAZING))
                after = np.append(after, np.full(len(joining), np.sqrt(far_clearance + GRAZING)))
            elif not len(ray) and level < tops.min(initial=0):
                break
            width = np.ldexp(1.0, level - tops).take(ray)
            columns, rows, heights = rays.at(ray, middle)
            around = self._around(level, columns, rows)
            # Between its ends a piece's clearance sags by at most this times s * (1 - s).
            sag = (around.imag * spans.take(ray) + curves.take(ray) * width) * width
            kept = np.flatnonzero(
                (sag > (before + after) ** 2) & (heights - climbs.take(ray) * width / 2 < around.real)
            )
            clearance = heights.take(kept) - self._relief.at(columns.take(kept), rows.take(kept))
            ray = ray.take(kept)
            is_clear[ray[clearance <= -GRAZING / 10]] = False
            goes_on = np.flatnonzero(is_clear.take(ray))
            kept, ray, root = kept.take(goes_on), ray.take(goes_on), np.sqrt(clearance.take(goes_on) + GRAZING)
            middle, quarter = middle.take(kept), width.take(kept) / 4
            ray, middle = np.concatenate([ray, ray]), np.concatenate([middle - quarter, middle + quarter])
            before, after = np.concatenate([before.take(kept), root]), np.concatenate([root, after.take(kept)])
        return is_clear

    def _around(self, level: int, columns: Floats, rows: Floats) -> Floats:
        """Return the highest ground, plus i times the range of slopes, within half a piece of these pixels."""
        index = int(np.clip(level - 1, 0, len(self._levels) - 1))
        summary, block = self._levels[index], 2.0 ** max(index - 1, 0)
        column, row = (
            np.clip((along + 1) * (1 / block), 0, count - 1).astype(np.intp)
            for along, count in zip((columns, rows), summary.shape[::-1])
        )
        return summary.ravel().take(row * summary.shape[1] + column)


def _evaluated(polynomial: Floats, ray: Ints, along: Floats) -> Floats:
    total = polynomial[-1].take(ray)
    for coefficients in polynomial[-2:0:-1]:
        total *= along
        total += coefficients.take(ray)
    total *= along
    total += polynomial[0].take(ray)
    return total


def _summary(squares: list[Floats], blocks: int) -> Floats:
    """Return the highest ground within a window of `blocks` round each block, plus i times its range of slopes."""
    highest, *slopes = (maximum_filter(values, blocks, mode="nearest") for values in squares)
    summary = np.empty(highest.shape, dtype=np.complex64)
    summary.real, summary.imag = highest, 1.001 * np.hypot(slopes[0] + slopes[1], slopes[2] + slopes[3])
    return summary


def _halved(values: Floats) -> Floats:
    rows, columns = values.shape
    values = np.pad(values, ((0, rows % 2), (0, columns % 2)), mode="edge")
    values = np.maximum(values[::2], values[1::2])
    return np.maximum(values[:, ::2], values[:, 1::2])
