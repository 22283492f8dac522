"""Who covers whom at one radius, as a sparse matrix, and the plain moves on a choice of its sites."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import combinations

import numpy as np
from scipy import sparse

from ..arrays import Floats, Ints, ranges
from ..monitor import Monitor
from ..optimiser.partial.fusion import fuse
from ..optimiser.search.dominance import incidence
from ..optimiser.search.neighbours import NeighbourLists
from ..problem import Goal, Points
from .problem import Layout, PlacementProblem

#: The most pairs in a matrix, at about 50 bytes each while it is built.
MOST_PAIRS = 30_000_000
#: Every choice is tried if that takes no more than about so many additions.
MOST_TRIED = 20_000_000


@dataclass(frozen=True, eq=False)
class CoverMatrix:
    """Sites by groups of points. A choice is an array of rows, and its value is that of the groups that it completes.

    `needs` and `values` are by group, and `costs` by site. The needs are what the existing stations leave.
    """

    holds: sparse.csr_matrix
    needs: Ints
    values: Floats
    costs: Floats
    #: The group of each point, or -1 if no choice changes whether it is covered.
    groups: Ints
    #: The value of the points that need no new station.
    base_value: float

    @classmethod
    def of(cls, problem: PlacementProblem, sites: Layout, points: Points, monitor: Monitor) -> CoverMatrix:
        """Return the matrix at the radius of `sites`. Points that have the same sites and need make one group."""
        needs, count = problem.residual_needs(points, Layout.empty(sites.radius), monitor), len(sites.centres)
        disks = problem.disks(sites)[0], np.full(count, sites.radius), monitor, np.arange(count)
        over = incidence(problem.points_for(points, sites), *disks).T.tocsr()
        # A free position can take several stations.
        kept = np.flatnonzero((needs > 0) & (np.diff(over.indptr) >= (1 if sites.chosen is None else needs)))
        firsts, alike = _alike(over[kept], needs[kept])
        groups = np.full(len(needs), -1)
        groups[kept] = alike
        values, base_value = np.bincount(alike, points.values[kept]), float(points.values[needs <= 0].sum())
        holds = over[kept[firsts]].T.tocsr()
        return cls(holds, needs[kept[firsts]], values, problem.costs(sites), groups, base_value)

    @staticmethod
    def fits(problem: PlacementProblem, sites: Layout, points: Points, most_pairs: int = MOST_PAIRS) -> bool:
        """Say, from a sample, whether the matrix would have at most so many pairs."""
        count, step = len(sites.centres), len(points.needs) // 200 + 1
        reach = problem.points_for(points, sites).reach_from(problem.disks(sites)[0])
        pairs = reach.pairs(np.arange(count), np.full(count, sites.radius), np.arange(0, len(points.needs), step))
        return step * len(pairs[0]) <= most_pairs

    @cached_property
    def over(self) -> sparse.csr_matrix:
        """Groups by sites."""
        return self.holds.T.tocsr()

    def of_sites(self, sites: Ints) -> CoverMatrix:
        """Return the matrix of some rows, in which more points are alike."""
        over = self.holds[sites].T.tocsr()
        firsts, alike = _alike(over, self.needs)
        merged = over[firsts].T.tocsr(), self.needs[firsts], np.bincount(alike, self.values), self.costs[sites]
        return CoverMatrix(*merged, np.append(alike, -1)[self.groups], self.base_value)

    def residual(self, chosen: Ints) -> Ints:
        """Return the disks that each group still needs; 0 or less if none."""
        return self.needs - np.bincount(self.holds[chosen].indices, minlength=len(self.needs))

    def value(self, chosen: Ints) -> float:
        return self.base_value + float(self.values[self.residual(chosen) <= 0].sum())

    def losses(self, chosen: Ints) -> Floats:
        """Return the value that would be lost without each chosen site, for each unit of its cost."""
        return self.holds[chosen] @ (self.values * (self.residual(chosen) == 0)) / self.costs[chosen]

    def greedy(self, start: Ints, goal: Goal, monitor: Monitor, repeats: bool = False) -> Ints:
        """Drop the sites that matter least until a budget is kept; then add those that gain most for their cost.

        Adding ends when the goal's value is reached or its budget spent. With `repeats`, a site may be taken again.
        """
        room, wanted = (np.inf, goal.least_value) if goal.budget is None else (goal.budget * (1 + 1e-12), np.inf)
        while len(start) and self.costs[start].sum() > room:
            start = np.delete(start, self.losses(start).argmin())
        chosen, residual, value, over = start.tolist(), self.residual(start), self.value(start), self.over
        room, costs = room - self.costs[start].sum(), self.costs.copy()
        costs[start] = self.costs[start] if repeats else np.inf
        # A group that lacks more disks than the budget buys must not draw any.
        values = self.values * (residual * self.costs.min(initial=np.inf) <= room)
        gains, least_gain = self.holds @ payments(values, residual), values[values > 0].min(initial=1) / 1000
        while value < wanted and (is_open := (costs <= min(room, 1e300)) & (gains > least_gain)).any():
            monitor.check()
            site = int((gains / costs * is_open).argmax())
            own = self.holds.indices[self.holds.indptr[site] : self.holds.indptr[site + 1]]
            own = own[residual[own] > 0]
            changes = payments(values[own], residual[own] - 1) - payments(values[own], residual[own])
            counts = over.indptr[own + 1] - over.indptr[own]
            gains += np.bincount(over.indices[ranges(over.indptr[own], counts)], changes.repeat(counts), len(gains))
            residual[own] -= 1
            value, room = value + self.values[own[residual[own] == 0]].sum(), room - costs[site]
            costs[site] = costs[site] if repeats else np.inf
            chosen.append(site)
        return np.array(chosen, dtype=int)

    def without_spare(self, chosen: Ints, least_value: float) -> Ints:
        """Drop the sites that matter least for their cost, while the rest cover a value."""
        while len(chosen) and self.value(fewer := np.delete(chosen, self.losses(chosen).argmin())) >= least_value:
            chosen = fewer
        return chosen

    def best_of_all(self, count: int) -> Ints | None:
        """Return the most valuable choice of so many sites by trying each; or None if there are too many to try."""
        sites, count = len(self.costs), min(count, len(self.costs))
        if math.comb(sites, count) * (count + 1) * (len(self.needs) + 20) > MOST_TRIED or not count:
            return None
        choices, holds = np.array(list(combinations(range(sites), count))), self.holds.astype(np.int8).toarray()
        depths = holds[choices].sum(axis=1, dtype=np.int16)
        return choices[np.einsum("cg,g->c", depths >= self.needs, self.values).argmax()]

    def fused(self, kept: Ints, offered: Ints, budget: float, monitor: Monitor) -> Ints:
        """Return the most valuable mix of two choices that is found within a budget, which both keep.

        A minimum cut takes the better of the two place by place, at a price for each unit of value. A few prices are
        tried, to find the mix that spends the budget.
        """
        both, best = np.union1d(kept, offered), max(offered, kept, key=self.value)
        if not len(kept) or np.array_equal(both, np.sort(best)):
            return best
        own = replace(self, holds=self.holds[both], costs=self.costs[both])
        lists = NeighbourLists.on_or_off(own.holds, own.costs, own.needs)
        one, other = (np.where(np.isin(both, some), lists.last, lists.blank) for some in (kept, offered))
        price, step = 1 / (np.quantile(self.losses(kept), 0.05) or self.values.mean()), 1.3
        for _ in range(4):
            mix = np.flatnonzero(fuse(lists, price * np.append(own.values, 0), one, other) > lists.blank)
            best = max(best, both[own.greedy(mix, Goal(budget=budget), monitor)], key=self.value)
            if not (spare := budget - own.costs[mix].sum()):
                break
            price, step = price * step ** np.sign(spare), step**0.6
        return best


def payments(values: Floats, residual: Ints) -> Floats:
    """Return what each point pays for one more disk. One that needs several pays a little, to draw the first."""
    return values * np.where(residual > 1, 0.5 / np.maximum(residual, 1), residual == 1)


def _alike(over: sparse.csr_matrix, needs: Ints) -> tuple[Ints, Ints]:
    """Return one row of each kind in a matrix of points by sites, and the kind of each. Needs must be equal too."""
    keys = over @ np.random.default_rng(0).random(over.shape[1]) + needs * np.pi
    _, firsts, alike = np.unique(keys, return_index=True, return_inverse=True)
    # Sums may agree by chance.
    is_true = np.array_equal(needs[firsts][alike], needs) and not (over[firsts[alike]] != over).nnz
    return (firsts, alike) if is_true else (np.arange(len(needs)),) * 2
