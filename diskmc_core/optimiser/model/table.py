"""Every disk worth considering for a working set of points, and what prices make of them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ...arrays import BLOCK_ENTRIES, Floats, Ints, ranges, run_starts
from ...earth.tiles import compact_groups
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

    def reachers(self) -> Ints:
        """Count the stations that can hold each point."""
        return np.bincount(self.steps.indices, minlength=len(self.needs))

    def price(self, prices: Floats) -> tuple[Floats, Floats, float]:
        """Return each disk's cost less the prices it collects, each station's least, and rounding."""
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
    """List each station's disks up to its listed radius: one for each of `points` that it can reach."""
    stations = instance.stations
    reach = np.clip(listed_radii, stations.min_radii, stations.max_radii)

    def pairs_of(group: Ints) -> tuple[Ints, Ints, Floats]:
        monitor.check()
        return _sorted_pairs(instance, points, reach, np.sort(group))

    blocks = in_parallel(pairs_of, compact_groups(stations.places, BLOCK_ENTRIES // len(points) + 1))
    station, point, radius = (np.concatenate(column) for column in zip(*blocks))
    if len(blocks) > 1:
        starts = np.flatnonzero(point < 0)
        order = np.argsort(station[starts])
        entries = ranges(starts[order], np.diff(starts, append=len(point))[order])
        station, point, radius = station.take(entries), point.take(entries), radius.take(entries)
    radius = np.maximum(radius, stations.min_radii[station])
    cost = stations.costs(radius, station)
    # Of disks that cost the same, only the largest is worth having.
    opens = run_starts(station) | run_starts(cost)
    last = np.flatnonzero(np.append(opens[1:], True))
    real = point >= 0
    bounds = np.append(0, np.cumsum(real)[last])
    steps = sparse.csr_matrix((np.ones(bounds[-1]), point[real], bounds), shape=(len(last), len(points)))
    station = station[last]
    first = np.flatnonzero(run_starts(station))
    least = stations.shortest_alike(radius[opens], station)
    return Table(station, radius[last], least, cost[last], first, steps, instance.needs[points])


def _sorted_pairs(instance: Instance, points: Ints, reach: Floats, stations: Ints) -> tuple[Ints, Ints, Floats]:
    """Pair some stations with the points in reach, nearest first, after a blank (point -1)."""
    station, point, distance = instance.pairs(stations, reach[stations], points)
    station = np.append(np.arange(len(stations)), station)
    point = np.append(np.full(len(stations), -1), point)
    distance = np.append(np.full(len(stations), OFF), distance)
    order = _ragged_order(station, distance)
    return stations[station[order]], point[order], distance[order]


def _ragged_order(groups: Ints, values: Floats) -> Ints:
    """Sort by group and then by value. Radix passes on 16 bits leave little to compare."""
    rough = (np.sqrt((values + 1) / (values.max() + 2)) * 65535).astype(np.uint16)
    order = np.argsort(rough, kind="stable")
    order = order[np.argsort(groups[order].astype(np.uint16), kind="stable")]
    return order[np.argsort(groups[order] + 1j * values[order], kind="stable")]
