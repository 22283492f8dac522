"""Local search with a penalty on every point that is short.

In a sweep, every station finds the radius that is best against the penalties, and those whose
changes do not overlap make them at once. Penalties start near the relaxation's prices, where
only well-placed disks pay, and rise on short points until the last hole closes.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..monitor import Monitor
from .board import Board

#: After its patient sweeps, a descent also multiplies the penalties of short points by this.
HURRY = 1.4
#: Moves go first by gain / change in cost ** this: 0 would favour large disks, and 1 small ones.
THRIFT = 0.25


class Descent:
    """One run from any levels and penalties to a cover of the board's points."""

    def __init__(
        self, board: Board, levels: Ints, penalties: Floats, restless: Bools, rng: np.random.Generator
    ) -> None:
        """Only `restless` stations look for a smaller radius at first; any may grow."""
        self.board, self.rng = board, rng
        self.levels, self.penalties, self.restless = levels.copy(), penalties.copy(), restless.copy()
        self.spare = board.spare(levels)
        self._stirred = restless.copy()
        self._marks = np.zeros(len(board.point), dtype=bool)
        self._owner = np.zeros(len(board.needs), dtype=int)

    def settle(self, raises: Floats, patience: int, monitor: Monitor) -> Ints:
        """Add `raises` to the penalties of short points after each sweep, until none is short."""
        short = np.flatnonzero(self.spare < 0)
        while patience > 0 or len(short):
            monitor.check()
            moved = self._sweep(short)
            short = np.flatnonzero(self.spare < 0)
            patience = patience - 1 if moved or len(short) else 0
            self.penalties[short] = self.penalties[short] * (1 if patience > 0 else HURRY) + raises[short]
        # No disk saves this much by shrinking, so the last sweeps only shed what is spare.
        self.penalties[:] = 2 * self.board.cost[self.levels].max()
        self.restless |= self._stirred
        while self._sweep(short):
            monitor.check()
        return self.levels

    def _sweep(self, short: Ints) -> bool:
        board = self.board
        movers, targets, gains = self._best_replies(short)
        self._stirred |= self.restless
        self.restless[:] = False
        if not len(movers):
            return False
        change = np.abs(board.cost[targets] - board.cost[self.levels[movers]])
        order = np.argsort(gains / change**THRIFT * self.rng.uniform(0.5, 1, len(movers)))
        movers, targets = movers[order], targets[order]
        steps = np.sign(targets - self.levels[movers])
        points, mover = board.rings(self.levels[movers], targets)
        # The last write wins, so each point goes to the keenest station that would change it.
        self._owner[points] = mover
        wins = np.ones(len(movers), dtype=bool)
        wins[mover[self._owner.take(points) != mover]] = False
        self.restless[movers[~wins & (steps < 0)]] = True
        self._stirred[movers] = True
        self.levels[movers[wins]] = targets[wins]

        changed = wins.take(mover)
        points, steps = points[changed], steps.take(mover[changed])
        self.spare[points] += steps
        eased, holders = board.entries_of(points[(steps > 0) & (self.spare[points] == 1)])
        self.restless[holders[eased <= self.levels.take(holders)]] = True
        return True

    def _best_replies(self, short: Ints) -> tuple[Ints, Ints, Floats]:
        """Return the stations that gain by moving alone, their best levels, and those gains."""
        board = self.board
        stations, entries = self._at_stake(short)
        if not len(stations):
            return stations, stations, np.zeros(0)
        levels = self.levels[stations]
        stakes = self.penalties.take(board.point.take(entries))
        current = entries.searchsorted(levels)
        stakes[current[self.spare[board.point[levels]] > 0]] = 0
        collected = stakes.cumsum()
        values = board.cost.take(entries) - collected
        starts = entries.searchsorted(board.blank[stations])
        least = np.minimum.reduceat(values, starts)
        gains = values[current] - least
        moving = gains > 1e-13 * collected[-1]
        best = entries[values == np.where(moving, least, np.inf).repeat(np.diff(starts, append=len(entries)))]
        targets = levels.copy()
        targets[stations.searchsorted(board.station[best])] = board.level[best]
        moving = targets != levels
        return stations[moving], targets[moving], gains[moving]

    def _at_stake(self, short: Ints) -> tuple[Ints, Ints]:
        """Return the stations that may move, and their entries that matter.

        Those are a station's level, the short points beyond it, and if it is restless its blank
        and the points that rely on it.
        """
        board = self.board
        wanted, owners = board.entries_of(short)
        beyond = wanted > self.levels.take(owners)
        active = self.restless.copy()
        active[owners[beyond]] = True
        held = board.held(self.levels[self.restless])
        relying = held[self.spare.take(board.point.take(held)) <= 0]
        entries = np.concatenate([wanted[beyond], relying, board.blank[self.restless], self.levels[active]])
        # Marking beats sorting, unless the marks are very sparse.
        if 150 * len(entries) < len(self._marks):
            return np.flatnonzero(active), np.unique(entries)
        self._marks[entries] = True
        entries = np.flatnonzero(self._marks)
        self._marks[entries] = False
        return np.flatnonzero(active), entries
