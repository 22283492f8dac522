"""Sorted neighbour lists: a table of disks laid out for local search."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy import sparse

from ...arrays import Bools, Floats, Ints, ranges, run_starts
from ..model.table import Table


class Sublists(NamedTuple):
    """Lists cut from larger ones, and where their entries, stations and points are in those."""

    lists: NeighbourLists
    entries: Ints
    stations: Ints
    points: Ints

    def at_or_below(self, choices: Ints) -> Ints:
        """Carry choices of the larger lists over to these."""
        return self.entries.searchsorted(choices, side="right") - 1


@dataclass(frozen=True, eq=False)
class NeighbourLists:
    """For each station a blank entry, then one entry for each point in its reach, nearest first.

    A plan is an array of `choices`, one for each station: the position of the last entry that its disk holds.
    `station`, `point` and `cost` have a value for each entry, and `needs` one for each point. Blanks belong to an
    extra, last point that needs nothing.
    """

    station: Ints
    point: Ints
    cost: Floats
    needs: Ints

    @classmethod
    def of(cls, table: Table) -> tuple[NeighbourLists, Ints]:
        """Return a table's lists, and for each of its disks the last entry that the disk holds."""
        bounds = table.steps.indptr
        counts = np.diff(bounds)
        counts[table.first] += 1
        point = np.insert(table.steps.indices.astype(np.intp), bounds[table.first], len(table.needs))
        lists = cls(table.station.repeat(counts), point, table.cost.repeat(counts), np.append(table.needs, 0))
        return lists, np.cumsum(counts) - 1

    @classmethod
    def on_or_off(cls, holds: sparse.csr_matrix, costs: Floats, needs: Ints) -> NeighbourLists:
        """Return the lists of stations that each hold their row of points for their cost, or else nothing."""
        station = np.arange(len(costs)).repeat(np.diff(holds.indptr) + 1)
        point = np.insert(holds.indices.astype(np.intp), holds.indptr[:-1], len(needs))
        return cls(station, point, costs[station] * (point < len(needs)), np.append(needs, 0))

    @classmethod
    def joined(cls, parts: list[NeighbourLists]) -> NeighbourLists:
        """Return independent lists as one set, so that one numpy call serves them all."""
        stations = np.cumsum([0, *(len(part.blank) for part in parts)])
        points = np.cumsum([0, *(len(part.needs) for part in parts)])
        return cls(
            np.concatenate([part.station + shift for part, shift in zip(parts, stations)]),
            np.concatenate([part.point + shift for part, shift in zip(parts, points)]),
            np.concatenate([part.cost for part in parts]),
            np.concatenate([part.needs for part in parts]),
        )

    def surcharged(self, surcharge: float, factors: Floats) -> NeighbourLists:
        """Scale each station's costs by its factor, and those of small disks by more, since real ones must overlap.

        A disk that holds n points pays about `surcharge` / sqrt(n) of its cost more.
        """
        blank = self.blank.take(self.station)
        extra, held = self.cost - self.cost.take(blank), self.last_alike - blank
        return replace(self, cost=extra * factors.take(self.station) * (1 + surcharge / np.sqrt(held + 10)))

    def of_points(self, points: Bools, highest: Ints) -> Sublists:
        """Return the lists of some points, up to the highest choices."""
        entries = self.held(highest)
        entries = entries[np.append(points, True).take(self.point.take(entries))]
        return self._sublists(entries, self.needs * np.append(points, False))

    def between(self, lowest: Ints, highest: Ints) -> Sublists:
        """Return the lists of what the lowest choices leave to cover, without the stations that cannot help."""
        needs, counts = -self.spare(lowest), highest - lowest
        entries = ranges(lowest + 1, counts)
        entries = entries[(needs > 0).take(self.point.take(entries))]
        station = self.station.take(entries)
        opens = np.flatnonzero(run_starts(station))
        return self._sublists(np.insert(entries, opens, lowest[station[opens]]), needs)

    def _sublists(self, entries: Ints, needs: Ints) -> Sublists:
        """Return lists with these entries and the points that need anything. A station's first entry is its blank."""
        points = np.append(np.flatnonzero(needs > 0), len(needs) - 1)
        station, point = self.station.take(entries), (np.cumsum(needs > 0) - 1).take(self.point.take(entries))
        opens = run_starts(station)
        point[opens] = len(points) - 1
        lists = NeighbourLists(opens.cumsum() - 1, point, self.cost.take(entries), needs[points].clip(0))
        return Sublists(lists, entries, station[opens], points)

    @cached_property
    def blank(self) -> Ints:
        """Each station's first entry."""
        return np.flatnonzero(run_starts(self.station))

    @cached_property
    def last(self) -> Ints:
        """Each station's last entry."""
        return np.append(self.blank[1:], len(self.point)) - 1

    @cached_property
    def last_alike(self) -> Ints:
        """For each entry, the last one of its station that costs no more."""
        opens = run_starts(self.station) | run_starts(self.cost)
        return np.flatnonzero(np.append(opens[1:], True))[np.cumsum(opens) - 1]

    def held(self, choices: Ints) -> Ints:
        """Return the entries of each choice's station up to that choice."""
        blanks = self.blank[self.station[choices]]
        return ranges(blanks, choices - blanks + 1)

    def spare(self, choices: Ints) -> Ints:
        """Return each point's depth less its need, which is negative where it is short."""
        return np.bincount(self.point[self.held(choices)], minlength=len(self.needs)) - self.needs

    def entries_of(self, points: Ints) -> tuple[Ints, Ints]:
        """Return all entries of these points, and their stations."""
        starts, counts, entries, stations = self._by_point
        found = ranges(starts[points], counts[points])
        return entries.take(found), stations.take(found)

    def rings(self, before: Ints, after: Ints) -> tuple[Ints, Ints]:
        """Return the points between pairs of choices, and the pair that each belongs to."""
        counts = np.abs(after - before)
        return self.point[ranges(np.minimum(before, after) + 1, counts)], np.arange(len(counts)).repeat(counts)

    def differences(self, before: Ints, after: Ints) -> tuple[Ints, Floats, Ints, Ints]:
        """Return the stations at which two plans differ, their changes in cost, and their `rings`."""
        differing = np.flatnonzero(before != after)
        before, after = before[differing], after[differing]
        return differing, self.cost[after] - self.cost[before], *self.rings(before, after)

    @cached_property
    def _by_point(self) -> tuple[Ints, Ints, Ints, Ints]:
        # Transposing a sparse matrix is a counting sort.
        shape = len(self.point), len(self.needs)
        turned = sparse.csr_matrix((self.station, self.point, np.arange(shape[0] + 1)), shape).tocsc()
        bounds = turned.indptr.astype(np.intp)
        return bounds[:-1], np.diff(bounds), turned.indices.astype(np.intp), turned.data
