"""Bound the prices that one disk can collect, over every position that is allowed: branch and bound on cubes."""

from __future__ import annotations

from itertools import product

import numpy as np
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist

from ..arrays import Floats, Ints, row_slices
from ..earth.surface import TIGHTEST_RADIUS, chord
from ..earth.tiles import compact_groups
from ..monitor import Monitor, OutOfTime
from ..optimiser.model.instance import SLACK
from ..optimiser.partial.cells import Cells
from ..threads import in_parallel
from .sites import GivenPoints, Sites

_CORNERS = np.array(list(product((-1, 1), repeat=3)))
_NEIGHBOURS = np.array(list(product((-1, 0, 1), repeat=3)))


class Purse:
    """Prices on cells. A disk collects each cell whose ball it touches."""

    def __init__(self, cells: Cells, prices: Floats, radius: float) -> None:
        priced = prices > 0
        self.places, self._prices = cells.points.places[priced], prices[priced]
        self._reaches = float(cells.points.surface.chord_range(np.array(radius))[1]) + cells.extents[priced] + SLACK
        self.reach = float(self._reaches.max(initial=0))
        self.total = float(self._prices.sum())
        self._tree = cKDTree(self.places)

    def incomes(self, centres: Floats, more: float, monitor: Monitor) -> Floats:
        """Return what disks collect if they reach so many metres farther."""
        incomes = np.zeros(len(centres))

        def collect(group: Ints) -> None:
            monitor.check()
            own = centres[group]
            middle = own.mean(axis=0)
            spread = chord(own, middle).max()
            near = np.array(self._tree.query_ball_point(middle, self.reach + more + spread), dtype=int)
            is_sure = chord(self.places[near], middle) + spread <= self._reaches[near] + more
            sure, near = self._prices[near[is_sure]].sum(), near[~is_sure]
            for part in row_slices(len(group), len(near)):
                holds = cdist(own[part], self.places[near], "sqeuclidean") <= (self._reaches[near] + more) ** 2
                incomes[group[part]] = sure + np.einsum("cp,p->c", holds, self._prices[near])

        in_parallel(collect, compact_groups(centres, 600))
        return incomes * (1 + 1e-12)


def richest_disk(purse: Purse, sites: Sites, most_cubes: int, monitor: Monitor) -> float:
    """Return a bound on any disk's income."""
    least = 1e-12 * purse.total  # so that it can be divided by
    if isinstance(sites, GivenPoints):
        return float(purse.incomes(sites.places, 0, monitor).max()) + least
    side, surface = purse.reach * 1.0001, sites.surface
    cubes = np.unique(np.floor(purse.places / side + 0.3), axis=0)
    cubes = (np.unique((cubes[:, None] + _NEIGHBOURS).reshape(-1, 3), axis=0) + 0.2) * side
    bound, known = np.inf, least
    for _ in range(45):
        spread = side * 3**0.5 / 2
        dropped = surface.dropped(cubes)
        height = 0.505 * side * np.abs(surface.normals(dropped)).sum(axis=1) + side**2 / TIGHTEST_RADIUS * np.isfinite(
            surface.diameter
        )
        cubes = cubes[chord(cubes, dropped) <= height]
        cubes = cubes[sites.may_be_within(cubes, spread)]
        try:
            incomes = purse.incomes(cubes, spread, monitor)
        except OutOfTime:
            break
        bound = min(bound, incomes.max(initial=0))
        richest = sites.nearest(cubes[np.argsort(-incomes)[:200]])
        known = max(known, purse.incomes(richest, 0, Monitor()).max(initial=0))
        cubes, side = cubes[incomes > known * (1 + 1e-9)], side / 2
        if not 0 < 5 * len(cubes) <= most_cubes:
            break
        cubes = (cubes[:, None] + _CORNERS * side / 2).reshape(-1, 3)
    return float(max(bound if len(cubes) else 0, known * (1 + 1e-9)))
