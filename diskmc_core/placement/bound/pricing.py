"""The pricing problem: how much dual weight can one disk collect, from any position that is allowed?

It is branch and bound on squares. These lie in the plane, or on the faces of a cube round the Earth, from which they
drop to the ground without growing. A disk centred anywhere in a square lies within the disk at its middle that is
longer by half the diagonal, so what that one collects bounds the whole square. Squares that miss the sites or collect
little enough are dropped, and the rest are cut in four. When there are too many, the weights under each are scaled
down until it too collects little enough. So a fault in the weights costs the bound only where it is.
"""

from __future__ import annotations

from collections.abc import Callable
from itertools import product

import numpy as np
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist

from ...arrays import Bools, Floats, Ints, row_slices
from ...earth.surface import SEMI_MAJOR, Surface, chord
from ...earth.tiles import compact_groups
from ...monitor import Monitor
from ...optimiser.model.instance import SLACK
from ...optimiser.partial.cells import Cells
from ...threads import in_parallel
from ..margins import ROUNDING, SUM_ROUNDING
from ..sites import Sites

_CORNERS = np.array(list(product((-1, 1), repeat=2)))
#: The relaxation prices a station at 1. Past this, weights are scaled down rather than the whole bound.
ENOUGH = 1.005


class DualWeights:
    """A weight of 0 or more for each cell. A disk of `radius` metres collects each cell whose ball it touches."""

    def __init__(self, cells: Cells, weights: Floats, radius: float) -> None:
        self._is_kept = kept = weights > 0
        self.places, self._weights = cells.points.places[kept], weights[kept]
        #: For each cell, the longest chord from which a disk touches it.
        self._chords = float(cells.points.surface.chord_range(np.array(radius))[1]) + cells.extents[kept] + SLACK
        self.longest_chord, self.total = float(self._chords.max(initial=0)), float(self._weights.sum())
        self._tree = cKDTree(self.places)

    def collected(self, centres: Floats, widening: float, monitor: Monitor) -> Floats:
        """Return no less than a disk at each of `centres` (n, 3) collects, if it is `widening` metres longer."""
        sums = np.zeros(len(centres))

        def collect(disks: Ints, sure: Ints, near: Ints, holds: Bools) -> None:
            sums[disks] = self._weights[sure].sum() + np.einsum("cp,p->c", holds, self._weights[near])

        self._in_blocks(collect, centres, widening, monitor)
        return sums * (1 + SUM_ROUNDING)

    def most_over_each(self, centres: Floats, widening: float, sums: Floats, monitor: Monitor) -> Floats:
        """Return for each cell the greatest of the `sums` of the disks that may collect it, or 0."""
        found: list[tuple[Ints, Floats]] = []

        def greatest(disks: Ints, sure: Ints, near: Ints, holds: Bools) -> None:
            order = np.argsort(-sums[disks])
            firsts = order[holds[order].argmax(axis=0)]
            found.append((sure, np.full(len(sure), sums[disks].max())))
            found.append((near, sums[disks[firsts]] * holds[firsts, np.arange(len(near))]))

        self._in_blocks(greatest, centres, widening, monitor)
        most, positions = np.zeros(len(self._is_kept)), np.flatnonzero(self._is_kept)
        for cells, own in found:
            most[positions[cells]] = np.maximum(most[positions[cells]], own)
        return most

    def _in_blocks(
        self, work: Callable[[Ints, Ints, Ints, Bools], None], centres: Floats, widening: float, monitor: Monitor
    ) -> None:
        """Call `work` with some disks, the cells that they all collect, others, and who collects each of those."""
        chords = self._chords + widening

        def look(group: Ints) -> None:
            monitor.check()
            own = centres[group]
            middle = own.mean(axis=0)
            spread = chord(own, middle).max()
            near = np.array(self._tree.query_ball_point(middle, self.longest_chord + widening + spread), dtype=int)
            is_sure = chord(self.places[near], middle) + spread <= chords[near]
            sure, near = near[is_sure], near[~is_sure]
            for part in row_slices(len(group), len(near)):
                work(group[part], sure, near, cdist(own[part], self.places[near], "sqeuclidean") <= chords[near] ** 2)

        in_parallel(look, compact_groups(centres, 600))


def solve_pricing_problem(
    weights: DualWeights, sites: Sites, most_squares: int, monitor: Monitor
) -> tuple[float, Floats, Floats]:
    """Return a figure M, and for each cell a factor on its weight, under which no disk collects more than M.

    Third come positions (n, 3) that may collect more than M as the weights are. A level has at most `most_squares`.
    """
    surface, most = sites.surface, SUM_ROUNDING * weights.total
    middles, faces, axes, side = _first_squares(surface, weights)
    while True:
        places, widening = surface.dropped(middles), 1.001 * side / 2**0.5
        is_allowed = sites.may_be_within(places, widening)
        middles, faces, places = middles[is_allowed], faces[is_allowed], places[is_allowed]
        sums = weights.collected(places, widening, monitor)
        if most < ENOUGH:
            promising = sites.nearest(places[np.argsort(-sums)[:200]])
            most = min(max(most, weights.collected(promising, 0, monitor).max(initial=0) * (1 + ROUNDING)), ENOUGH)
        is_keen = sums > most
        if not 0 < 4 * is_keen.sum() <= most_squares or widening < SLACK:
            break
        faces, side = faces[is_keen], side / 2
        middles = (middles[is_keen, None] + (_CORNERS @ axes * side / 2)[faces]).reshape(-1, 3)
        faces = faces.repeat(4)
    over_each = weights.most_over_each(places[is_keen], widening, sums[is_keen], monitor)
    return most, most / np.maximum(over_each, most), places[is_keen]


def _first_squares(surface: Surface, weights: DualWeights) -> tuple[Floats, Ints, Floats, float]:
    """Return squares over all positions that collect anything: middles (n, 3), faces, axes (n, 2, 3) and the side."""
    middle = surface.dropped(weights.places.mean(axis=0, keepdims=True))
    frame = np.vstack([surface.normals(middle), surface.tangents(middle)[0]])
    if not np.isfinite(surface.diameter):
        side = 2 * (float(chord(weights.places, middle).max()) + weights.longest_chord)
        return middle, np.zeros(1, dtype=int), frame[None, 1:], side
    # One face looks at the demand, since squares shrink least as they drop from its middle.
    frames = np.array([sign * np.roll(frame, shift, axis=0) for sign in (1, -1) for shift in range(3)])
    return SEMI_MAJOR * frames[:, 0], np.arange(6), frames[:, 1:], 2 * SEMI_MAJOR
