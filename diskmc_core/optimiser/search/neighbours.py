"""Sorted neighbour lists: a table of disks laid out for local search."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse

from ...arrays import Bools, Floats, Ints, ranges, run_starts
from ..model.table import Table


@dataclass(frozen=True, eq=False)
class NeighbourLists:
    """For each station a blank entry, then one entry for each point in its reach, nearest first.

    A plan is a level for each station: the last entry that its disk holds. Blanks belong to an
    extra, last point that needs nothing.
    """

    station: Ints
    point: Ints
    cost: Floats
    needs: Ints

    @classmethod
    def of(cls, table: Table) -> tuple[NeighbourLists, Ints]:
        """Return a table's lists, and the level of each of its disks."""
        bounds = table.steps.indptr
        counts = np.diff(bounds)
        counts[table.first] += 1
        point = np.insert(table.steps.indices.astype(np.intp), bounds[table.first], len(table.needs))
        lists = cls(table.station.repeat(counts), point, table.cost.repeat(counts), np.append(table.needs, 0))
        return lists, np.cumsum(counts) - 1

    def part(self, points: Bools, highest: Ints) -> tuple[NeighbourLists, Ints]:
        """Return the lists of some points, up to the highest levels, and where its entries were."""
        entries = self.held(highest)
        entries = entries[np.append(points, True)[self.point[entries]]]
        renumbered = np.append(np.cumsum(points) - 1, points.sum())
        needs = np.append(self.needs[:-1][points], 0)
        return NeighbourLists(
            self.station[entries], renumbered[self.point[entries]], self.cost[entries], needs
        ), entries

    def tiled(self, copies: int) -> NeighbourLists:
        """Return independent copies as one set of lists, so that one numpy call serves them all."""
        shifts = np.arange(copies)[:, None]
        station, point = self.station + shifts * len(self.blank), self.point + shifts * len(self.needs)
        return NeighbourLists(station.ravel(), point.ravel(), np.tile(self.cost, copies), np.tile(self.needs, copies))

    @cached_property
    def blank(self) -> Ints:
        """Each station's first entry."""
        return np.flatnonzero(run_starts(self.station))

    @cached_property
    def level(self) -> Ints:
        """For each entry, the last one of its station that costs no more."""
        opens = run_starts(self.station) | run_starts(self.cost)
        return np.flatnonzero(np.append(opens[1:], True))[np.cumsum(opens) - 1]

    def held(self, levels: Ints) -> Ints:
        """Return the entries of each level's station up to that level."""
        blanks = self.blank[self.station[levels]]
        return ranges(blanks, levels - blanks + 1)

    def spare(self, levels: Ints) -> Ints:
        """Return each point's depth less its need."""
        return np.bincount(self.point[self.held(levels)], minlength=len(self.needs)) - self.needs

    def entries_of(self, points: Ints) -> tuple[Ints, Ints]:
        """Return all entries of these points, and their stations."""
        starts, counts, entries, stations = self._by_point
        found = ranges(starts[points], counts[points])
        return entries.take(found), stations.take(found)

    def rings(self, before: Ints, after: Ints) -> tuple[Ints, Ints]:
        """Return the points between pairs of levels, and the pair that each belongs to."""
        counts = np.abs(after - before)
        return self.point[ranges(np.minimum(before, after) + 1, counts)], np.arange(len(counts)).repeat(counts)

    def unopposed(self, points: Ints, pair: Ints, count: int) -> Bools:
        """Say which of `count` rings share no point with a later one."""
        # The last write wins.
        owner = np.empty(len(self.needs), dtype=int)
        owner[points] = pair
        wins = np.ones(count, dtype=bool)
        wins[pair[owner.take(points) != pair]] = False
        return wins

    @cached_property
    def _by_point(self) -> tuple[Ints, Ints, Ints, Ints]:
        # Transposing a sparse matrix is a counting sort.
        shape = len(self.point), len(self.needs)
        turned = sparse.csr_matrix((self.station, self.point, np.arange(shape[0] + 1)), shape).tocsc()
        bounds = turned.indptr.astype(np.intp)
        return bounds[:-1], np.diff(bounds), turned.indices.astype(np.intp), turned.data
