"""Local search with a penalty on every point that is short.

In a sweep, every station finds the radius that is best against the penalties, and those whose
changes do not overlap make them at once. Penalties start near the relaxation's prices, where
only well-placed disks pay, and rise on short points until the last hole closes.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Bools, Floats, Ints, ranges, run_starts
from ..monitor import Monitor
from .table import Table

import os
P = lambda n, d: float(os.environ.get(n, d))
#: After its patient sweeps, a descent also multiplies the penalties of short points by this.
HURRY = P("HURRY", 1.3)
PW = P("PW", .3)


class Board:
    """A table with one entry for each station and point in its reach, after a blank for the station.

    A plan is a level for each station: the last entry that its disk holds. Blanks belong to an
    extra, last point that needs nothing.
    """

    def __init__(self, table: Table) -> None:
        self.table = table
        bounds = table.steps.indptr
        counts = np.diff(bounds)
        counts[table.first] += 1
        self.level_of_disk = np.cumsum(counts) - 1
        self.disk = np.repeat(np.arange(len(counts)), counts)
        self.point = np.insert(table.steps.indices.astype(np.intp), bounds[table.first], len(table.needs))
        self.station = table.station[self.disk]
        self.cost = table.cost[self.disk]
        self.blank = np.flatnonzero(run_starts(self.station))
        self.needs = np.append(table.needs, 0)
        self._by_point = _entries_by_point(self.point, len(self.needs))
        self._counts = np.bincount(self.point, minlength=len(self.needs))
        self._starts = np.cumsum(self._counts) - self._counts

    def levels(self, stations: Ints, radii: Floats) -> Ints:
        """Return the level of the largest disk within each radius."""
        return self.level_of_disk[self.table.at_or_below(stations, radii)]

    def radii(self, levels: Ints) -> Floats:
        """Return the radius of each level."""
        return self.table.radius[self.disk[levels]]

    def held(self, levels: Ints) -> Ints:
        """Return the entries of each level's station up to that level."""
        blanks = self.blank[self.station[levels]]
        return ranges(blanks, levels - blanks + 1)

    def spare(self, levels: Ints) -> Ints:
        """Return each point's depth less its need."""
        return np.bincount(self.point[self.held(levels)], minlength=len(self.needs)) - self.needs

    def entries_of(self, points: Ints) -> Ints:
        """Return all entries of these points."""
        return self._by_point[ranges(self._starts[points], self._counts[points])]

    def rings(self, before: Ints, after: Ints) -> tuple[Ints, Ints]:
        """Return the points between pairs of levels, and the pair that each belongs to."""
        counts = np.abs(after - before)
        return self.point[ranges(np.minimum(before, after) + 1, counts)], np.arange(len(counts)).repeat(counts)


class Descent:
    """One run from any levels and penalties to a cover of the board's points."""

    def __init__(self, board: Board, levels: Ints, penalties: Floats, scale: float, rng: np.random.Generator) -> None:
        """`scale` is about the cost of a cover."""
        self.board, self.rng, self.scale = board, rng, scale
        self.levels, self.penalties = levels.copy(), penalties.copy()
        self.spare = board.spare(levels)
        #: The stations that may gain by shrinking; the others are only offered growth.
        self.restless = np.ones(len(levels), dtype=bool)
        self.pinned = np.zeros(0, dtype=int)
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
            if patience < P("UNPIN", 10) and len(self.pinned):
                self.restless[self.pinned] = True
                self.pinned = self.pinned[:0]
            self.penalties[short] = self.penalties[short] * (1 if patience > 0 else HURRY) + raises[short]
        self.restless[:] = True
        self.penalties[:] = 2 * self.board.cost[self.levels].sum()
        while self._sweep(short):
            monitor.check()
        return self.levels

    def _sweep(self, short: Ints) -> bool:
        board = self.board
        movers, targets, gains = self._best_replies(short)
        self.restless[:] = False
        if not len(movers):
            return False
        change = np.abs(board.cost[targets] - board.cost[self.levels[movers]])
        order = np.argsort(gains / (change + 1e-300) ** PW * self.rng.uniform(0.5, 1, len(movers)))
        movers, targets = movers[order], targets[order]
        points, mover = board.rings(self.levels[movers], targets)
        # The last write wins, so each point goes to the keenest station that would change it.
        self._owner[points] = mover
        outbid = np.zeros(len(movers), dtype=bool)
        outbid[mover[self._owner[points] != mover]] = True
        steps = np.sign(targets - self.levels[movers])
        self.restless[movers[outbid & (steps < 0)]] = True
        self.levels[movers[~outbid]] = targets[~outbid]

        changed = ~outbid[mover]
        points, steps = points[changed], steps[mover[changed]]
        self.spare[points] += steps
        eased = board.entries_of(points[(steps > 0) & (self.spare[points] == 1)])
        holders = board.station[eased]
        self.restless[holders[eased <= self.levels[holders]]] = True
        return True

    def _best_replies(self, short: Ints) -> tuple[Ints, Ints, Floats]:
        """Return the stations that gain by moving alone, their best levels, and those gains."""
        board, levels = self.board, self.levels
        entries = self._entries_at_stake(short)
        stakes = self.penalties[board.point[entries]]
        current = entries.searchsorted(levels)
        stakes[current[self.spare[board.point[levels]] > 0]] = 0
        values = board.cost[entries] - stakes.cumsum()
        starts = entries.searchsorted(board.blank)
        least = np.minimum.reduceat(values, starts)
        gains = values[current] - least
        moving = gains > 1e-11 * self.scale
        moving[self.pinned] = False
        best = entries[values == np.where(moving, least, np.inf).repeat(np.diff(starts, append=len(entries)))]
        targets = levels.copy()
        targets[board.station[best]] = board.level_of_disk[board.disk[best]]
        movers = np.flatnonzero(targets != levels)
        return movers, targets[movers], gains[movers]

    def _entries_at_stake(self, short: Ints) -> Ints:
        """Return each station's level, the short points beyond it, and if restless those that rely on it."""
        board, marks = self.board, self._marks
        held = board.held(self.levels[self.restless])
        marks[held] = self.spare[board.point[held]] <= 0
        marks[board.blank[self.restless]] = True
        marks[self.levels] = True
        wanted = board.entries_of(short)
        marks[wanted[wanted > self.levels[board.station[wanted]]]] = True
        entries = np.flatnonzero(marks)
        marks[entries] = False
        return entries


def _entries_by_point(points: Ints, count: int) -> Ints:
    """Sort entries by point, in linear time."""
    from scipy import sparse
    ones = np.ones(len(points), dtype=bool)
    return sparse.csr_matrix((ones, points, np.arange(len(points) + 1)), (len(points), count)).tocsc().indices.astype(np.intp)
