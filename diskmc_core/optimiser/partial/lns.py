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
from .demand import ValuedDemand
from .fusion import fuse
from .moves import Moves
from .relaxation import PartialRelaxation
from .tuning import Descents


class PartialSearch:
    """Works on the disks of one table. It holds the best plan on the table's points, and a current one."""

    def __init__(
        self, demand: ValuedDemand, table: Table, goal: Goal, multiplier: float, radii: Floats, rng: np.random.Generator
    ) -> None:
        """The `goal` is in the value of the table's points, of which a unit is worth about `multiplier`."""
        self.goal, self.multiplier, self._rng, self._demand = goal, multiplier, rng, demand
        self._table, self._radii = table, demand.true_radii(table)
        lists, self._entry_of_disk = NeighbourLists.of(
            replace(table, cost=demand.stations.costs(self._radii, table.station))
        )
        self._moves = Moves(lists, np.append(demand.values, 0))
        self._best = self._current = self._plan(radii)

    @property
    def radii(self) -> Floats:
        """The best plan."""
        return self._radii[self._entry_of_disk.searchsorted(self._best)]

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
        choices = self._proposal(guide, self._rng, monitor, afresh=True) if start is None else self._plan(start)
        self._current = self._balanced(choices, monitor)
        self._keep(self._current)

    def improve(self, guide: PartialRelaxation, threshold: float, monitor: Monitor) -> None:
        """Take the parts of some proposals that lose less than `threshold` of what they change."""
        seeds = self._rng.integers(2**63, size=2)
        lists, choices = self._moves.lists, self._current
        for offered in in_parallel(lambda seed: self._proposal(guide, np.random.default_rng(seed), monitor), seeds):
            choices = fuse(lists, self.multiplier * self._moves.values, choices, offered, threshold)
        cost, value = self._moves.outcome(choices)
        # The multiplier follows the goal: it rises while plans come out too small.
        too_small = value < self.goal.least_value if self.goal.budget is None else cost < self.goal.budget
        self.multiplier *= 1.01 if too_small else 1 / 1.01
        if (choices != self._current).any():
            self._current = self._balanced(choices, monitor)
            self._keep(self._current)

    def recombine(self, monitor: Monitor) -> None:
        """Give the best plan what is better in the current one."""
        mixed = fuse(self._moves.lists, self.multiplier * self._moves.values, self._best, self._current)
        if (mixed != self._best).any():
            self._keep(self._balanced(mixed, monitor))

    def _keep(self, choices: Ints) -> bool:
        is_better = self._rank(choices) < self._rank(self._best)
        if is_better:
            self._best = choices
        return is_better

    def _rank(self, choices: Ints) -> tuple[float, float, float]:
        cost, value = self._moves.outcome(choices)
        if self.goal.budget is None:
            return max(self.goal.least_value - value, 0), cost, -value
        return max(cost - self.goal.budget, 0), -value, cost

    def _plan(self, radii: Floats) -> Ints:
        return self._choices(np.arange(len(radii)), radii + SLACK)

    def _choices(self, stations: Ints, radii: Floats) -> Ints:
        return self._moves.lists.last_alike[self._entry_of_disk[self._table.at_or_below(stations, radii)]]

    def _near(self, highest: Ints, held: Ints) -> tuple[Moves, Ints]:
        """Return the moves from a little under the `held` choices to a little over the highest, and their entries."""
        lists = self._moves.lists

        def room(choices: Ints) -> Ints:
            return (Descents.room_part * (choices - lists.blank)).astype(int) + Descents.room_points

        lowest = lists.last_alike[np.maximum(held - room(held), lists.blank)]
        counts = lists.last_alike[np.minimum(highest + room(highest), lists.last)] - lowest + 1
        entries = ranges(lowest, counts)
        point, needs = lists.point[entries], -lists.spare(lowest)
        point[counts.cumsum() - counts], needs[-1] = len(needs) - 1, 0
        return Moves(
            NeighbourLists(lists.station[entries], point, lists.cost[entries], needs), self._moves.values
        ), entries

    def _balanced(self, choices: Ints, monitor: Monitor) -> Ints:
        moves, entries = self._near(choices, self._moves.lists.blank)
        choices = entries[moves.balanced(entries.searchsorted(choices), self.goal, self.multiplier, monitor)]
        if self._rank(choices)[0] > 0:
            return self._moves.balanced(choices, self.goal, self.multiplier, monitor)
        return choices

    def _proposal(
        self, guide: PartialRelaxation, rng: np.random.Generator, monitor: Monitor, afresh: bool = False
    ) -> Ints:
        """Return the current plan with some patches settled anew, from the relaxation's disks and prices."""
        lists, fractions, places = self._moves.lists, guide.fractions, self._demand.instance.places
        disks = max(1, int((lists.cost[self._current] > 0).sum()))
        part = 1 if afresh else min(1, np.exp(rng.uniform(*np.log(Descents.patch_disks))) / disks)
        middles = places[rng.integers(len(places), size=max(1, int(Descents.destroyed_part / part + rng.random())))]
        distances, members = (
            found.reshape(len(middles), -1)
            for found in self._demand.tree.query(middles, max(1, int(part * len(places))))
        )
        spans = distances[:, -1] + 1e-9
        waves = rng.normal(scale=3.5 / np.median(spans) * max(1, np.sqrt(part * disks / 20)), size=(3, 3))
        noise = np.sin(places[members] @ waves + rng.uniform(0, 2 * np.pi, 3)).sum(axis=2)
        penalties = self.multiplier * self._moves.values
        prices = guide.charges * self._demand.values / self._demand.instance.needs
        penalties[members] = prices[members] * (Descents.markup + Descents.noise * noise)
        distance, patch = cKDTree(middles).query(self._demand.stations.places)
        choices = np.where(afresh | (distance < 0.9 * spans[patch]), lists.last_alike[lists.blank], self._current)
        is_near = afresh | (distance < 1.2 * spans[patch])
        drawn = (fractions.fraction * Descents.draws > rng.random(len(fractions.fraction))) & is_near[fractions.station]
        highest = self._current.copy()
        np.maximum.at(
            highest, fractions.station[drawn], self._choices(fractions.station[drawn], fractions.radius[drawn])
        )
        moves, entries = self._near(highest, choices)
        return entries[moves.settled(entries.searchsorted(choices), penalties, self.multiplier, rng, monitor)]
