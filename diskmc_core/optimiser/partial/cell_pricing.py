"""Carry prices from merged points to the true cells, where they prove a bound."""

from __future__ import annotations

import numpy as np
from scipy.spatial.distance import cdist

from ...arrays import Floats, Ints, ranges
from ...limits import MOST_METRES
from ...monitor import Monitor
from ...reach.geodesic import Geodesic
from ...threads import in_parallel
from ..model.frontier import Frontier
from ..model.instance import SLACK
from .demand import ValuedDemand
from .tuning import Detail

#: A float32 without its last 11 bits is a logarithmic bin, 0.02 % of the radius wide at most.
DROPPED_BITS = 11
#: Radii under 1/128 of the longest share one bin.
MOST_BINS = 7 * 2 ** (23 - DROPPED_BITS)


class CellPricing:
    """The pricing problem on the true cells, in which a disk collects each cell whose ball it touches."""

    def __init__(self, demand: ValuedDemand, reach: Geodesic, monitor: Monitor) -> None:
        self._demand, self._stations = demand, demand.instance.stations
        order = np.argsort(demand.point_of_cell, kind="stable")
        self._point = demand.point_of_cell[order]
        self._cells, self._extents = demand.cells.points.subset(order), demand.cells.extents[order]
        self._reach = reach.of_points(order)
        self._counts = np.bincount(self._point)
        self._starts = self._counts.cumsum() - self._counts
        stations, needs = self._stations, self._cells.needs
        self._lacking = needs - self._depths(stations.min_radii, monitor)
        self._is_open = self._lacking > 0
        if not demand.problem.is_all_in_reach:
            self._is_open &= self._depths(stations.max_radii, monitor) >= needs

    def frontiers(self, charges: Floats, monitor: Monitor) -> list[Frontier]:
        """Return what some multiples of the `charges` prove. Those are for a unit of each merged point's value."""
        demand, stations, values = self._demand, self._stations, self._cells.values
        totals = charges[self._point] * values * self._is_open
        prices = totals / np.maximum(self._lacking, 1)
        merged_prices, discounts = np.bincount(self._point, prices), np.array(Detail.discounts)
        priced = np.flatnonzero(merged_prices)
        places, extents = demand.merged.points.places[priced], demand.merged.extents[priced]

        def least_values(station: int) -> Floats:
            monitor.check()
            given = stations.costs(stations.min_radii[station], station)
            # A first look at the merged points shows how far out a disk could pay.
            gaps = cdist(stations.places[station, None], places)[0] - extents - SLACK
            near = np.flatnonzero(gaps <= stations.max_radii[station])
            costs, incomes, outer = self._binned(station, gaps[near].clip(0), merged_prices[priced[near]])
            # One that pays in a bin may go on paying until the next.
            ends = np.append(outer[1:], min(stations.max_radii[station], 10 * MOST_METRES))[: len(outer)]
            farthest = ends[costs - incomes < given].max(initial=-1)
            cells = self._cells_of(priced[near[gaps[near].clip(0) <= farthest]])
            gaps = self._gaps(station, cells)
            # The cells that the station must reach anyway were counted as given.
            kept = (gaps > stations.min_radii[station]) & (gaps <= farthest)
            costs, incomes, _ = self._binned(station, gaps[kept], prices.take(cells[kept]))
            return (costs - discounts[:, None] * incomes).min(axis=1, initial=given)

        bases = np.sum(in_parallel(least_values, range(len(stations))), axis=0)
        given = demand.free_value + values[self._lacking <= 0].sum()
        line = Frontier.of(0, given, totals[self._is_open], values[self._is_open])
        return [line._replace(costs=base + part * line.costs) for base, part in zip(bases, discounts)]

    def _binned(self, station: int, gaps: Floats, prices: Floats) -> tuple[Floats, Floats, Floats]:
        """Return the cost at each bin's inner edge, the prices within its outer edge, and that edge."""
        stations = self._stations
        bins = (gaps * (1 - 1e-7)).astype(np.float32).view(np.int32) >> DROPPED_BITS
        bottom = max(0, int(bins.max(initial=0)) - MOST_BINS)
        sums = np.bincount(np.maximum(bins - bottom, 0), prices)
        used = np.flatnonzero(sums)
        inner, outer = (
            ((used + edge).astype(np.int32) << DROPPED_BITS).view(np.float32) for edge in (bottom, bottom + 1)
        )
        radii = np.maximum(self._cells.surface.at_least(inner.astype(float) * (used > 0)), stations.min_radii[station])
        costs = np.where(radii <= stations.max_radii[station], stations.costs(radii, station), np.inf)
        return costs, sums[used].cumsum() * (1 + 1e-9), outer.astype(float) * (1 + 1e-6)

    def _cells_of(self, points: Ints) -> Ints:
        return ranges(self._starts[points], self._counts[points])

    def _gaps(self, station: int, cells: Ints) -> Floats:
        """Return chords that no part of each cell is nearer than, less what verification allows; NaN if hidden."""
        chords = cdist(self._stations.places[station, None], self._cells.places.take(cells, axis=0))[0]
        gaps = np.maximum(chords - self._extents.take(cells) - SLACK, 0)
        return np.where(self._reach.is_clear(np.array(station), cells), gaps, np.nan)

    def _depths(self, radii: Floats, monitor: Monitor) -> Ints:
        """Count the disks that touch each cell."""
        depths, merged = np.zeros(len(self._point), dtype=int), self._demand.merged
        for station in np.flatnonzero(radii >= 0):
            monitor.check()
            gaps = cdist(self._stations.places[station, None], merged.points.places)[0] - merged.extents
            cells = self._cells_of(np.flatnonzero(gaps <= radii[station] + 1e-4))
            depths[cells[self._gaps(station, cells) <= radii[station]]] += 1
        return depths
