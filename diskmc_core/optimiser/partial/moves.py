"""Local search on plans that may leave points short. A point pays its value only with all its disks."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...arrays import Floats, Ints, run_starts, unopposed
from ...monitor import Monitor
from ...problem import Goal
from ..search.neighbours import NeighbourLists
from ..search.tuning import Penalties
from .tuning import Descents


@dataclass(frozen=True, eq=False)
class Moves:
    """Changes of one station's choice. Those whose rings share no point are made at once, and their effects add up."""

    lists: NeighbourLists
    #: For each point, with 0 for the blanks'.
    values: Floats

    def outcome(self, choices: Ints) -> tuple[float, float]:
        """Return a plan's cost and value."""
        return float(self.lists.cost[choices].sum()), float(self.values[self.lists.spare(choices) >= 0].sum())

    def settled(
        self, choices: Ints, penalties: Floats, multiplier: float, rng: np.random.Generator, monitor: Monitor
    ) -> Ints:
        """Descend while the `penalties` of short points rise to their caps: their values times `multiplier`."""
        choices, spare, caps = choices.copy(), self.lists.spare(choices), multiplier * self.values
        penalties, most_needed = np.minimum(penalties, caps), self.lists.needs.max()
        for sweep in range(Descents.sweeps):
            monitor.check()
            # At first each of a point's k disks earns something, or no station would go first.
            credit = min(1, 2 - 2 * sweep / Descents.sweeps) * (most_needed > 1)
            self._sweep(choices, spare, penalties, credit, rng)
            rise = 0.1 * penalties + (caps - penalties) / (3 * (Descents.sweeps - sweep))
            penalties = np.minimum(penalties + rise * (spare < 0), caps)
        return self.descended(choices, multiplier, rng, monitor)

    def descended(self, choices: Ints, multiplier: float, rng: np.random.Generator, monitor: Monitor) -> Ints:
        """Return a plan that no station can improve alone, if a unit of value is worth `multiplier`."""
        choices, spare, caps = choices.copy(), self.lists.spare(choices), multiplier * self.values
        while self._sweep(choices, spare, caps, 0, rng):
            monitor.check()
        return choices

    def balanced(self, choices: Ints, goal: Goal, multiplier: float, monitor: Monitor) -> Ints:
        """Meet the goal if it can be met, by the moves that lose least; then spend what is to spare."""
        lists, choices, spare = self.lists, choices.copy(), self.lists.spare(choices)
        repairing = spending = multiplier if goal.budget is None else 1 / multiplier
        while True:
            monitor.check()
            cost, value = lists.cost[choices].sum(), self.values[spare >= 0].sum()
            excess = goal.least_value - value if goal.budget is None else cost - goal.budget
            costs, gains = lists.cost - lists.cost[choices][lists.station], self._gains(choices, spare, self.values, 0)
            if excess > 0 and goal.budget is None and not (gains > 0).any():
                gains = self._gains(choices, spare, self.values, 1)
            # What a move adds to the objective, and to the excess over the goal.
            losses, uses = (costs, -gains) if goal.budget is None else (-gains, costs)
            if excess > 0:
                entries = np.flatnonzero(uses < 0)
                losses, uses = losses[entries], np.maximum(uses[entries], -excess)
                ratios = losses / -uses
                repairing = weight = max(1.05 * repairing, 1.02 * ratios.min(initial=np.inf))
            else:
                entries = np.flatnonzero((uses <= -excess) & ((losses < 0) | ((losses == 0) & (uses < 0))))
                losses, uses = losses[entries], uses[entries]
                ratios = losses / np.maximum(uses, 1e-12 * (value + cost + 1e-200))
                spending = weight = min(spending / 1.05, -ratios.min(initial=0) / 1.02) or spending
            if not len(entries):
                return choices
            scores = losses + weight * uses
            best = self._best_of_stations(entries, scores)
            best = best[(scores[best] < 0) | (scores[best] == scores.min())]
            best = best[np.argsort(-ratios[best], kind="stable")]
            best = best[self._unopposed(choices, lists.last_alike[entries[best]])][::-1]
            used = uses[best].cumsum()
            count = int((used > -excess).sum()) if excess > 0 else int((np.maximum.accumulate(used) <= -excess).sum())
            self._make(choices, spare, lists.last_alike[entries[best[: max(1, count)]]])

    def _gains(self, choices: Ints, spare: Ints, values: Floats, credit: float) -> Floats:
        """Return the value that each entry would add as its station's choice. `credit` is for points still short."""
        lists = self.lists
        beyond = values * (spare == -1) if not credit else values * np.where(spare < -1, credit, spare == -1)
        within = values * (spare == 0) if not credit else values * np.where(spare < 0, credit, spare == 0)
        stakes, held = beyond.take(lists.point), lists.held(choices)
        stakes[held] = within.take(lists.point.take(held))
        stakes.cumsum(out=stakes)
        stakes -= stakes[choices].repeat(self._sizes)
        return stakes

    def _sweep(self, choices: Ints, spare: Ints, penalties: Floats, credit: float, rng: np.random.Generator) -> bool:
        lists = self.lists
        scores = lists.cost - self._gains(choices, spare, penalties, credit)
        least = np.minimum.reduceat(scores, lists.blank)
        gains = lists.cost[choices] - least
        moving = gains > 1e-11 * self._depth * penalties.sum() + 1e-12 * lists.cost[choices]
        if not moving.any():
            return False
        targets = lists.last_alike[np.flatnonzero(scores == np.where(moving, least, np.inf).repeat(self._sizes))]
        targets = targets[run_starts(lists.station[targets])]
        movers = lists.station[targets]
        change = np.abs(lists.cost[targets] - lists.cost[choices[movers]]) + 1e-300
        targets = targets[np.argsort(gains[movers] / change**Penalties.size_bias * rng.uniform(0.5, 1, len(movers)))]
        self._make(choices, spare, targets[self._unopposed(choices, targets)])
        return True

    def _best_of_stations(self, entries: Ints, scores: Floats) -> Ints:
        station = self.lists.station[entries]
        starts = np.flatnonzero(run_starts(station))
        best = np.flatnonzero(scores == np.minimum.reduceat(scores, starts).repeat(np.diff(starts, append=len(scores))))
        return best[run_starts(station[best])]

    def _unopposed(self, choices: Ints, targets: Ints) -> Ints:
        lists = self.lists
        return np.flatnonzero(unopposed(*lists.rings(choices[lists.station[targets]], targets), len(targets)))

    def _make(self, choices: Ints, spare: Ints, targets: Ints) -> None:
        movers = self.lists.station[targets]
        points, mover = self.lists.rings(choices[movers], targets)
        spare[points] += np.sign(targets - choices[movers]).take(mover)
        choices[movers] = targets

    @cached_property
    def _sizes(self) -> Ints:
        return np.diff(self.lists.blank, append=len(self.lists.point))

    @cached_property
    def _depth(self) -> float:
        """About how often a running sum over the entries meets each point, which sets its rounding."""
        return len(self.lists.point) / len(self.values)
