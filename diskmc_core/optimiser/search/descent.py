"""Local search with a growing penalty on every point that is short, as in the breakout method.

In a sweep, every station finds the radius that is best against the penalties, and those whose
changes do not overlap make them at once. Penalties start near the relaxation's prices, where
only well-placed disks pay, and rise on short points until the last hole closes.
"""

from __future__ import annotations

import numpy as np

from ...arrays import Bools, Floats, Ints, unopposed
from ...monitor import Monitor
from .neighbours import NeighbourLists
from .tuning import Penalties


class Descent:
    """One run from any choices and penalties to a cover of the lists' points."""

    def __init__(
        self, lists: NeighbourLists, choices: Ints, penalties: Floats, awake: Bools, rng: np.random.Generator
    ) -> None:
        """Only `awake` stations look for a smaller radius at first; any may grow."""
        self.lists, self.rng = lists, rng
        self.choices, self.penalties, self.awake = choices.copy(), penalties.copy(), awake.copy()
        self.spare = lists.spare(choices)
        self._disturbed = awake.copy()
        self._marks = np.zeros(len(lists.point), dtype=bool)

    def settle(self, increments: Floats, monitor: Monitor) -> Ints:
        """Add `increments` to the penalties of short points after each sweep, until none is short."""
        short, patience = np.flatnonzero(self.spare < 0), Penalties.patience
        while patience > 0 or len(short):
            monitor.check()
            moved = self._sweep(short)
            short = np.flatnonzero(self.spare < 0)
            patience = patience - 1 if moved or len(short) else 0
            self.penalties[short] = (
                self.penalties[short] * (1 if patience > 0 else Penalties.penalty_growth) + increments[short]
            )
        # No disk saves this much by shrinking, so the last sweeps only shed what is spare.
        self.penalties[:] = 2 * self.lists.cost[self.choices].max()
        self.awake |= self._disturbed
        while self._sweep(short):
            monitor.check()
        return self.choices

    def _sweep(self, short: Ints) -> bool:
        lists = self.lists
        movers, targets, gains = self._best_replies(short)
        self._disturbed |= self.awake
        self.awake[:] = False
        if not len(movers):
            return False
        change = np.abs(lists.cost[targets] - lists.cost[self.choices[movers]])
        order = np.argsort(gains / change**Penalties.size_bias * self.rng.uniform(0.5, 1, len(movers)))
        movers, targets = movers[order], targets[order]
        steps = np.sign(targets - self.choices[movers])
        points, mover = lists.rings(self.choices[movers], targets)
        # Each point goes to the keenest station that would change it.
        wins = unopposed(points, mover, len(movers))
        self.awake[movers[~wins & (steps < 0)]] = True
        self._disturbed[movers] = True
        self.choices[movers[wins]] = targets[wins]

        changed = wins.take(mover)
        points, steps = points[changed], steps.take(mover[changed])
        self.spare[points] += steps
        eased, holders = lists.entries_of(points[(steps > 0) & (self.spare[points] == 1)])
        self.awake[holders[eased <= self.choices.take(holders)]] = True
        return True

    def _best_replies(self, short: Ints) -> tuple[Ints, Ints, Floats]:
        """Return the stations that gain by moving alone, their best choices, and those gains."""
        lists = self.lists
        stations, entries = self._at_stake(short)
        if not len(stations):
            return stations, stations, np.zeros(0)
        choices = self.choices[stations]
        stakes = self.penalties.take(lists.point.take(entries))
        current = entries.searchsorted(choices)
        stakes[current[self.spare[lists.point[choices]] > 0]] = 0
        collected = stakes.cumsum()
        values = lists.cost.take(entries) - collected
        starts = entries.searchsorted(lists.blank[stations])
        least = np.minimum.reduceat(values, starts)
        gains = values[current] - least
        moving = gains > 1e-13 * collected[-1]
        wanted = np.full(len(self.choices), np.inf)
        wanted[stations[moving]] = least[moving]
        best = entries[values == wanted.take(lists.station.take(entries))]
        targets = choices.copy()
        targets[stations.searchsorted(lists.station[best])] = lists.last_alike[best]
        moving = targets != choices
        return stations[moving], targets[moving], gains[moving]

    def _at_stake(self, short: Ints) -> tuple[Ints, Ints]:
        """Return the stations that may move, and their entries that matter.

        Those are a station's choice, the short points beyond it, and if it is awake its blank
        and the points that rely on it.
        """
        lists = self.lists
        wanted, owners = lists.entries_of(short)
        beyond = wanted > self.choices.take(owners)
        active = self.awake.copy()
        active[owners[beyond]] = True
        held = lists.held(self.choices[self.awake])
        relying = held[self.spare.take(lists.point.take(held)) <= 0]
        entries = np.concatenate([wanted[beyond], relying, lists.blank[self.awake], self.choices[active]])
        # Marking beats sorting, unless the marks are very sparse.
        if 150 * len(entries) < len(self._marks):
            return np.flatnonzero(active), np.unique(entries)
        self._marks[entries] = True
        entries = np.flatnonzero(self._marks)
        self._marks[entries] = False
        return np.flatnonzero(active), entries
