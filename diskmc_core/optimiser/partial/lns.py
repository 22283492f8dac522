"""Large-neighbourhood search for partial cover: clear patches, let descents rebuild them, and keep what pays."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import Floats, Ints, ranges
from ...monitor import Monitor
from ...problem import Goal
from ...threads import in_parallel
from ..model.instance import SLACK
from ..model.table import Table
from ..search.neighbours import NeighbourLists
from . import tuning
from .demand import ValuedDemand
from .fusion import fuse
from .moves import Moves
from .relaxation import PartialRelaxation


class PartialSearch:
    """Works on the disks of one table. It holds the best plan on the table's points, and a current one."""

    def __init__(
        self, demand: ValuedDemand, table: Table, goal: Goal, rate: float, radii: Floats, rng: np.random.Generator
    ) -> None:
        """The `goal` is in the value of the table's points, of which a unit is worth about `rate`."""
        self.goal, self.rate, self._rng, self._demand = goal, rate, rng, demand
        self._table, self._radii = table, demand.true_radii(table)
        lists, self._level_of_disk = NeighbourLists.of(
            replace(table, cost=demand.stations.costs(self._radii, table.station))
        )
        self._moves = Moves(lists, np.append(demand.values, 0))
        self._best = self._current = self._plan(radii)

    @property
    def radii(self) -> Floats:
        """The best plan."""
        return self._radii[self._level_of_disk.searchsorted(self._best)]

    @property
    def value(self) -> float:
        """What it covers of the table's points."""
        return self._moves.outcome(self._best)[1]

    def meet(self, goal: Goal, monitor: Monitor) -> None:
        """Take another goal, and bring the best plan to it."""
        self.goal = goal
        self._best = self._balanced(self._best, monitor)

    def try_from(self, radii: Floats, monitor: Monitor) -> bool:
        """Bring a plan to the goal, and say whether it is the best yet."""
        return self._keep(self._balanced(self._plan(radii), monitor))

    def restart(self, guide: PartialRelaxation, monitor: Monitor, start: Floats | None = None) -> None:
        """Go on from another plan: near `start`, or settled from the prices alone."""
        levels = self._proposal(guide, self._rng, monitor, afresh=True) if start is None else self._plan(start)
        self._current = self._balanced(levels, monitor)
        self._keep(self._current)

    def improve(self, guide: PartialRelaxation, threshold: float, monitor: Monitor) -> None:
        """Take the parts of some proposals that lose less than `threshold` of what they change."""
        seeds = self._rng.integers(2**63, size=2)
        lists, levels = self._moves.lists, self._current
        for offered in in_parallel(lambda seed: self._proposal(guide, np.random.default_rng(seed), monitor), seeds):
            levels = fuse(lists, self.rate * self._moves.values, levels, offered, threshold)
        cost, value = self._moves.outcome(levels)
        # The rate follows the goal: it rises while plans come out too small.
        too_small = value < self.goal.least_value if self.goal.budget is None else cost < self.goal.budget
        self.rate *= 1.01 if too_small else 1 / 1.01
        if (levels != self._current).any():
            self._current = self._balanced(levels, monitor)
            self._keep(self._current)

    def recombine(self, monitor: Monitor) -> None:
        """Give the best plan what is better in the current one."""
        mixed = fuse(self._moves.lists, self.rate * self._moves.values, self._best, self._current)
        if (mixed != self._best).any():
            self._keep(self._balanced(mixed, monitor))

    def _keep(self, levels: Ints) -> bool:
        is_better = self._rank(levels) < self._rank(self._best)
        if is_better:
            self._best = levels
        return is_better

    def _rank(self, levels: Ints) -> tuple[float, float, float]:
        cost, value = self._moves.outcome(levels)
        if self.goal.budget is None:
            return max(self.goal.least_value - value, 0), cost, -value
        return max(cost - self.goal.budget, 0), -value, cost

    def _plan(self, radii: Floats) -> Ints:
        return self._levels(np.arange(len(radii)), radii + SLACK)

    def _levels(self, stations: Ints, radii: Floats) -> Ints:
        return self._moves.lists.level[self._level_of_disk[self._table.at_or_below(stations, radii)]]

    def _near(self, highest: Ints, held: Ints) -> tuple[Moves, Ints]:
        """Return the moves from a little under the `held` levels to a little over the highest, and their entries."""
        lists = self._moves.lists

        def room(levels: Ints) -> Ints:
            return (tuning.ROOM_PART * (levels - lists.blank)).astype(int) + tuning.ROOM_POINTS

        lowest = lists.level[np.maximum(held - room(held), lists.blank)]
        counts = lists.level[np.minimum(highest + room(highest), lists.last)] - lowest + 1
        entries = ranges(lowest, counts)
        point, needs = lists.point[entries], -lists.spare(lowest)
        point[counts.cumsum() - counts], needs[-1] = len(needs) - 1, 0
        return Moves(
            NeighbourLists(lists.station[entries], point, lists.cost[entries], needs), self._moves.values
        ), entries

    def _balanced(self, levels: Ints, monitor: Monitor) -> Ints:
        moves, entries = self._near(levels, self._moves.lists.blank)
        levels = entries[moves.balanced(entries.searchsorted(levels), self.goal, self.rate, monitor)]
        if self._rank(levels)[0] > 0:
            return self._moves.balanced(levels, self.goal, self.rate, monitor)
        return levels

    def _proposal(
        self, guide: PartialRelaxation, rng: np.random.Generator, monitor: Monitor, afresh: bool = False
    ) -> Ints:
        """Return the current plan with some patches settled anew, from the relaxation's disks and prices."""
        lists, shares, places = self._moves.lists, guide.shares, self._demand.instance.places
        disks = max(1, int((lists.cost[self._current] > 0).sum()))
        part = 1 if afresh else min(1, np.exp(rng.uniform(*np.log(tuning.PATCH_DISKS))) / disks)
        middles = places[rng.integers(len(places), size=max(1, int(tuning.DESTROYED_PART / part + rng.random())))]
        distances, members = (
            found.reshape(len(middles), -1)
            for found in self._demand.tree.query(middles, max(1, int(part * len(places))))
        )
        spans = distances[:, -1] + 1e-9
        waves = rng.normal(scale=3.5 / np.median(spans) * max(1, np.sqrt(part * disks / 20)), size=(3, 3))
        noise = np.sin(places[members] @ waves + rng.uniform(0, 2 * np.pi, 3)).sum(axis=2)
        penalties = self.rate * self._moves.values
        prices = guide.charges * self._demand.values / self._demand.instance.needs
        penalties[members] = prices[members] * (tuning.MARKUP + tuning.NOISE * noise)
        distance, patch = cKDTree(middles).query(self._demand.stations.places)
        levels = np.where(afresh | (distance < 0.9 * spans[patch]), lists.level[lists.blank], self._current)
        is_near = afresh | (distance < 1.2 * spans[patch])
        drawn = (shares.share * tuning.DRAWS > rng.random(len(shares.share))) & is_near[shares.station]
        highest = self._current.copy()
        np.maximum.at(highest, shares.station[drawn], self._levels(shares.station[drawn], shares.radius[drawn]))
        moves, entries = self._near(highest, levels)
        return entries[moves.settled(entries.searchsorted(levels), penalties, self.rate, rng, monitor)]
