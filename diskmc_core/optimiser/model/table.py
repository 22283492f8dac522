"""Every disk worth considering for a working set of points, and what prices make of them."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import sparse

from ...arrays import Floats, Ints, ranges, run_starts
from ...monitor import Monitor
from ...stations import OFF
from ...threads import in_parallel
from .instance import Instance


@dataclass(frozen=True, eq=False)
class Table:
    """Disks sorted by station and then by strictly rising cost.

    A station's first disk is the least it can do, often nothing. Disks of one station are nested,
    so `steps` (disks by points) holds only what each adds to the one before it.
    """

    station: Ints
    radius: Floats
    #: The least radius that costs as much. It is less than `radius` where costs rise in steps.
    least_radius: Floats
    cost: Floats
    first: Ints
    steps: sparse.csr_matrix
    needs: Ints

    @property
    def last(self) -> Ints:
        """Each station's largest disk."""
        return np.append(self.first[1:], len(self.station)) - 1

    def fill_first(self, fractions: Floats) -> None:
        """Give each station's first disk the fraction that its others leave."""
        fractions[self.first] = 0
        fractions[self.first] = np.maximum(1 - np.add.reduceat(fractions, self.first), 0)

    def reachers(self) -> Ints:
        """Count the stations that can hold each point."""
        return np.bincount(self.steps.indices, minlength=len(self.needs))

    def price(self, prices: Floats) -> tuple[Floats, Floats, float]:
        """Solve the pricing problem for `prices` on the table's points.

        Return each disk's cost less the prices inside it, each station's least such value, and a bound on the rounding
        error of their sum.
        """
        added = self.steps @ prices
        running = np.cumsum(added)
        values = self.cost - (running - (running - added)[self.first][self.station])
        least = np.minimum.reduceat(values, self.first)
        # A station's sums take one rounding for each point, at the size of the running total.
        magnitude = running[-1] + (self.needs * prices).sum() + np.abs(least).sum()
        return values, least, 2 * np.finfo(float).eps * (self.steps.nnz + len(values)) * magnitude

    def at_or_below(self, stations: Ints, radii: Floats) -> Ints:
        """Find each station's largest disk that costs no more than a radius does, or else its first."""
        low, high = self.first[stations], self.last[stations] + 1
        while (high - low > 1).any():
            middle = (low + high) // 2
            fits = self.least_radius[middle] <= radii
            low, high = np.where(fits, middle, low), np.where(fits, high, np.maximum(middle, low + 1))
        return low


def build_table(instance: Instance, points: Ints, listed_radii: Floats, monitor: Monitor) -> Table:
    """List the disks of each station up to its entry in `listed_radii`: one for each of `points` that it can reach.

    The columns of the table are `points`, which are positions in the instance.
    """
    stations = instance.stations
    reach = np.clip(listed_radii, stations.min_radii, stations.max_radii)

    def disks_of(block: tuple[Ints, Ints]) -> tuple[Ints, Floats, Floats, Floats, Ints, Ints]:
        monitor.check()
        return _disks(instance, points, reach, *block)

    blocks = in_parallel(disks_of, instance.reach.blocks(np.arange(len(stations)), reach, points))
    station, radius, least, cost, counts, point = (np.concatenate(column) for column in zip(*blocks))
    monitor.check()
    steps = sparse.csr_matrix((np.ones(len(point)), point, np.append(0, counts.cumsum())), (len(counts), len(points)))
    if len(blocks) > 1:
        starts = np.flatnonzero(run_starts(station))
        order = np.argsort(station[starts])
        disks = ranges(starts[order], np.diff(starts, append=len(station))[order])
        columns: list[Any] = [steps, station, radius, least, cost]
        steps, station, radius, least, cost = in_parallel(lambda column: column[disks], columns)
    return Table(station, radius, least, cost, np.flatnonzero(run_starts(station)), steps, instance.needs[points])


def _disks(
    instance: Instance, points: Ints, reach: Floats, group: Ints, near: Ints
) -> tuple[Ints, Floats, Floats, Floats, Ints, Ints]:
    """Return a table's columns for a group of stations, how many points each disk adds, and those points."""
    stations = instance.stations
    station, point, distance = instance.reach.pairs(group, reach[group], points[near])
    # A blank, with point -1, goes before each station's points.
    station = np.append(np.arange(len(group)), station)
    point = np.append(np.full(len(group), -1), near.take(point))
    distance = np.append(np.full(len(group), OFF), distance)
    order = _ragged_order(station, distance)
    station, point = group.take(station.take(order)), point.take(order)
    radius = np.maximum(distance.take(order), stations.min_radii.take(station))
    cost = stations.costs(radius, station)
    # Of disks that cost the same, only the largest is worth having.
    opens = run_starts(station) | run_starts(cost)
    last = np.flatnonzero(np.append(opens[1:], True))
    counts, station = np.diff(np.cumsum(point >= 0).take(last), prepend=0), station.take(last)
    least = stations.shortest_alike(radius[opens], station)
    return station, radius.take(last), least, cost.take(last), counts, point[point >= 0].astype(np.int32)


def _ragged_order(groups: Ints, values: Floats) -> Ints:
    """Sort by group and then by value. Radix passes on 16 bits leave little to compare."""
    rough = (np.sqrt((values + 1) / (values.max() + 2)) * 65535).astype(np.uint16)
    order = np.argsort(rough, kind="stable")
    order = order[np.argsort(groups[order].astype(np.uint16), kind="stable")]
    return order[np.argsort(groups[order] + 1j * values[order], kind="stable")]
