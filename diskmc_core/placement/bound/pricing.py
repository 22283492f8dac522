"""The pricing problem: how much dual weight can one disk collect, from any position that is allowed?

Among given points, each is tried. Otherwise it is branch and bound on cubes of space. A disk centred anywhere in a
cube lies within the disk at the cube's middle that is longer by half the diagonal, so what that one collects bounds
the whole cube. Cubes that miss the surface or the sites, or cannot beat a known position, are dropped, and the rest
are cut in eight. The answer is a bound at every level, so the search may stop when cubes or time run out.
"""

from __future__ import annotations

from itertools import product

import numpy as np
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist

from ...arrays import Floats, Ints, row_slices
from ...earth.surface import TIGHTEST_RADIUS, chord
from ...earth.tiles import compact_groups
from ...monitor import Monitor, OutOfTime
from ...optimiser.model.instance import SLACK
from ...optimiser.partial.cells import Cells
from ...threads import in_parallel
from ..margins import ROUNDING, SUM_ROUNDING
from ..sites import GivenPoints, Sites

_CORNERS = np.array(list(product((-1, 1), repeat=3)))
_NEIGHBOURS = np.array(list(product((-1, 0, 1), repeat=3)))


class DualWeights:
    """A weight of 0 or more for each cell. A disk of `radius` metres collects each cell whose ball it touches."""

    def __init__(self, cells: Cells, weights: Floats, radius: float) -> None:
        kept = weights > 0
        self.places, self._weights = cells.points.places[kept], weights[kept]
        #: For each cell, the longest chord from which a disk touches it.
        self._chords = float(cells.points.surface.chord_range(np.array(radius))[1]) + cells.extents[kept] + SLACK
        self.longest_chord, self.total = float(self._chords.max(initial=0)), float(self._weights.sum())
        self._tree = cKDTree(self.places)

    def collected(self, centres: Floats, widening: float, monitor: Monitor) -> Floats:
        """Return no less than a disk at each of `centres` (n, 3) collects, if it is `widening` metres longer."""
        sums, chords = np.zeros(len(centres)), self._chords + widening

        def collect(group: Ints) -> None:
            monitor.check()
            own = centres[group]
            middle = own.mean(axis=0)
            spread = chord(own, middle).max()
            near = np.array(self._tree.query_ball_point(middle, self.longest_chord + widening + spread), dtype=int)
            is_sure = chord(self.places[near], middle) + spread <= chords[near]
            sure, near = self._weights[near[is_sure]].sum(), near[~is_sure]
            for part in row_slices(len(group), len(near)):
                holds = cdist(own[part], self.places[near], "sqeuclidean") <= chords[near] ** 2
                sums[group[part]] = sure + np.einsum("cp,p->c", holds, self._weights[near])

        in_parallel(collect, compact_groups(centres, 600))
        return sums * (1 + SUM_ROUNDING)


def solve_pricing_problem(weights: DualWeights, sites: Sites, most_cubes: int, monitor: Monitor) -> float:
    """Return an upper bound, above 0, on what one disk collects. It stops short of `most_cubes` on one level."""
    known = SUM_ROUNDING * weights.total
    if isinstance(sites, GivenPoints):
        return float(weights.collected(sites.places, 0, monitor).max()) + known
    side, surface, bound = weights.longest_chord * 1.0001, sites.surface, np.inf
    curvature = 1 / TIGHTEST_RADIUS if np.isfinite(surface.diameter) else 0
    # The grid is shifted so that a plane does not lie between two layers of cubes.
    cubes = np.unique(np.floor(weights.places / side + 0.3), axis=0)
    cubes = (np.unique((cubes[:, None] + _NEIGHBOURS).reshape(-1, 3), axis=0) + 0.2) * side
    for _ in range(45):
        half_diagonal, dropped = side * 3**0.5 / 2, surface.dropped(cubes)
        half_height = 0.505 * side * np.abs(surface.normals(dropped)).sum(axis=1) + side**2 * curvature
        cubes = cubes[chord(cubes, dropped) <= half_height]
        cubes = cubes[sites.may_be_within(cubes, half_diagonal)]
        try:
            at_most = weights.collected(cubes, half_diagonal, monitor)
        except OutOfTime:
            break
        bound = min(bound, at_most.max(initial=0))
        promising = sites.nearest(cubes[np.argsort(-at_most)[:200]])
        known = max(known, weights.collected(promising, 0, Monitor()).max(initial=0))
        cubes, side = cubes[at_most > known * (1 + ROUNDING)], side / 2
        if not 0 < 5 * len(cubes) <= most_cubes:
            break
        cubes = (cubes[:, None] + _CORNERS * side / 2).reshape(-1, 3)
    return float(max(bound if len(cubes) else 0, known * (1 + ROUNDING)))
