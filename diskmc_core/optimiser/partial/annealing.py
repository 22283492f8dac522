"""Simulated annealing with swaps, for plans whose cost lies in which stations are on.

In a step, open disks draw their next place among the disks that they overlap, or close, and
others open. Each draw is by the heat-bath rule on cost less `multiplier` times value.
"""

from __future__ import annotations

import numpy as np

from ...arrays import Bools, Floats, Ints, ranges, run_starts, unopposed
from ...monitor import Monitor
from ...problem import Goal
from ..search.multicover import NONE, Multicover
from .tuning import Cooling


class Annealing:
    """The multiplier rises while the plan is too small for the goal and falls while it is too large."""

    def __init__(
        self, model: Multicover, values: Floats, plan: Ints, goal: Goal, multiplier: float, rng: np.random.Generator
    ) -> None:
        """The `goal` is in the model's costs, which leave out what every plan pays."""
        self._model, self._values, self._goal, self._rng = model, values, goal, rng
        self.plan, self.multiplier = plan.copy(), multiplier
        self._best: Ints | None = None
        self._best_score = np.inf
        self._spare = model.spare(plan)

    @property
    def best(self) -> Ints:
        """The best plan that met the goal, or failing that the current one."""
        return self.plan if self._best is None else self._best

    def cool(self, first: float, last: float, steps: int, monitor: Monitor) -> None:
        """Lower the temperature, which is a part of an average disk's cost."""
        model, goal = self._model, self._goal
        for temperature in np.geomspace(first, last, steps):
            monitor.check()
            disks = self.plan[self.plan != NONE]
            cost, value = model.cost[disks].sum(), self._values[self._spare >= 0].sum()
            score = cost if goal.budget is None else -value
            if goal.admits(cost, value) and score < self._best_score:
                self._best, self._best_score = self.plan.copy(), score
            unit = cost / len(disks) if len(disks) else model.cost.mean()
            room = (goal.least_value - value) * self.multiplier if goal.budget is None else goal.budget - cost
            self.multiplier *= 1 + Cooling.feedback * np.clip(room / unit, -1, 1)
            self._step(disks, temperature * unit)

    def _step(self, disks: Ints, temperature: float) -> None:
        model, rng, spare = self._model, self._rng, self._spare
        prizes = self.multiplier * self._values
        wanted, relying = prizes * (spare == -1), prizes * (spare == 0)
        profits = model.holds @ wanted - model.cost
        is_closed = self.plan[model.station] == NONE
        movers = disks[rng.random(len(disks)) < Cooling.moving_part]
        held = model.holds[movers]
        closing = model.cost[movers] - held @ relying
        # A disk that takes another's place keeps the points that rely on both, and gains none that both hold.
        held.data = (relying - wanted).take(held.indices)
        held.eliminate_zeros()
        shared = held @ model.over
        mover, disk = np.arange(len(movers)).repeat(np.diff(shared.indptr)), shared.indices
        gains = closing.take(mover) + profits.take(disk) + shared.data
        allowed = (gains > -8 * temperature) & (disk != movers.take(mover))
        allowed &= is_closed.take(disk) | (model.station.take(disk) == model.station[movers].take(mover))
        opening = np.flatnonzero(is_closed & (profits > -5 * temperature))

        old = np.concatenate([movers[mover[allowed]], movers, np.full(len(opening), NONE)])
        new = np.concatenate([disk[allowed], np.full(len(movers), NONE), opening])
        gains = np.concatenate([gains[allowed], closing, profits[opening]])
        gains += temperature * rng.gumbel(size=len(gains))
        drawn = np.flatnonzero(gains > temperature * rng.gumbel(size=len(model.cost) + 1)[old])
        drawn = drawn[np.argsort(-gains[drawn])]
        drawn = drawn[_firsts(old[drawn]) | (old[drawn] == NONE)]
        drawn = drawn[_firsts(model.station[np.where(new[drawn] == NONE, old[drawn], new[drawn])])]
        if len(drawn):
            self._make(old[drawn][: 4 * len(disks) + 10], new[drawn][: 4 * len(disks) + 10])

    def _make(self, old: Ints, new: Ints) -> None:
        """Make each move that changes no point which an earlier one changes."""
        model, count = self._model, len(self._values)
        (lost, loser), (gained, gainer) = self._rows(old), self._rows(new)
        keys = np.append(2 * (loser * count + lost), 2 * (gainer * count + gained) + 1)
        keys.sort()
        starts = run_starts(keys >> 1)
        keys = keys[starts & np.roll(starts, -1)]
        move, points = np.divmod(keys >> 1, count)
        wins = unopposed(points[::-1], move[::-1], len(old))
        self._spare[points[wins[move]]] += 2 * (keys[wins[move]] & 1) - 1
        self.plan[model.station[old[wins & (old != NONE)]]] = NONE
        self.plan[model.station[new[wins & (new != NONE)]]] = new[wins & (new != NONE)]

    def _rows(self, disks: Ints) -> tuple[Ints, Ints]:
        """Return the points of these disks, and the position of each one's disk, in 64 bits for use in keys."""
        holds = self._model.holds
        starts = holds.indptr[disks].astype(int)
        counts = np.where(disks == NONE, 0, holds.indptr[disks + 1] - starts)
        return holds.indices[ranges(starts, counts)], np.arange(len(disks), dtype=np.int64).repeat(counts)


def _firsts(keys: Ints) -> Bools:
    flags = np.zeros(len(keys), dtype=bool)
    flags[np.unique(keys, return_index=True)[1]] = True
    return flags
