"""The linear relaxation, solved on a working set of points that follows the fractional cover.

For any prices y >= 0 on any of the points, no cover costs less than

    sum of need(p) * y(p)  +  sum over stations of the least (cost of a disk - prices inside it).

So the bound is a proof however roughly the prices were found.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...arrays import Floats, Ints, lowest_per_group, ranges, row_slices
from ...monitor import Monitor
from ..model.instance import Instance
from ..model.table import Table, build_table
from . import tuning
from .core import choose_core
from .large_radii import LargeRadii
from .pdhg import CoreLp, Iterate


class Shares(NamedTuple):
    """A fractional cover, sorted by station and radius; each station's shares add up to about 1."""

    station: Ints
    radius: Floats
    share: Floats

    @classmethod
    def of(cls, table: Table, shares: Floats) -> Shares:
        """Take the disks in use from a share for each disk of a table; first disks get what is left."""
        table.fill_first(shares)
        used = np.flatnonzero(shares > 1e-4)
        return cls(table.station[used], table.radius[used], shares[used])

    def on(self, table: Table) -> Floats:
        """Return a share for each disk of a table."""
        return np.bincount(table.at_or_below(self.station, self.radius), self.share, len(table.cost))


class Pricing(NamedTuple):
    """What one round's prices prove: a plan that uses a disk costs at least bound + its reduced cost."""

    table: Table
    reduced_costs: Floats
    bound: float
    complete: bool
    #: What the fractional cover costs, which the bound would reach if the prices were exact.
    estimate: float


@dataclass(frozen=True, eq=False)
class Relaxation:
    """The state between rounds: a working set with prices, a fractional cover, and points it leaves short."""

    points: Ints
    prices: Floats
    idle: Ints
    station_duals: Floats
    shares: Shares
    listed_radii: Floats
    short: Ints

    @classmethod
    def around(cls, points: Ints, radii: Floats) -> Relaxation:
        """Start from a cover, with no prices."""
        nothing = np.zeros(0, dtype=int)
        shares = Shares(np.arange(len(radii)), radii, np.ones(len(radii)))
        listed_radii = np.maximum(1.5 * radii, np.median(radii[radii >= 0]))
        return cls(nothing, np.zeros(0), nothing, np.zeros(len(radii)), shares, listed_radii, points)

    def improved(self, instance: Instance, monitor: Monitor) -> tuple[Relaxation, Pricing] | None:
        """Take in the short points and solve again; None proves that the instance has no cover."""
        points, prices, idle = self._renewed_points()
        complete = len(points) * len(self.station_duals) <= tuning.COMPLETE_ENTRIES
        listed_radii = np.where(complete | ~instance.stations.is_smooth, np.inf, self.listed_radii)
        table = build_table(instance, points, listed_radii, monitor)
        if not complete and (unreached := table.reachers() < table.needs).any():
            listed_radii = np.maximum(listed_radii, _nearest_reach(instance, points[unreached]))
            table = build_table(instance, points, listed_radii, monitor)
        if (table.reachers() < table.needs).any():
            return None

        shares, prices, station_duals = self._solve(table, prices, monitor)
        prices = _eased(table, prices, station_duals)
        values, _, rounding = table.price(prices)
        least, listed_radii = price_unlisted(instance, points, prices, table, values, shares, listed_radii, monitor)
        bound = float((table.needs * prices).sum() + least.sum() - rounding)

        on = shares.radius >= 0
        lack = instance.needs - instance.depths(shares.station[on], shares.radius[on], shares.share[on], monitor)
        idle = np.where(lack[points] > -0.05, 0, idle + 1)
        idle[prices > tuning.IDLE_PRICE * prices.mean()] = 0
        lack[points] = 0
        state = Relaxation(
            points, prices, idle, station_duals, shares, listed_radii, _worst(instance, lack, shares.share[on].sum())
        )
        estimate = float((instance.stations.costs(shares.radius, shares.station) * shares.share).sum())
        return state, Pricing(table, values - least[table.station], bound, complete, estimate)

    def improved_with_cover(self, instance: Instance, monitor: Monitor) -> tuple[Relaxation, Pricing]:
        """Do the same for an instance that is known to have a cover."""
        result = self.improved(instance, monitor)
        if result is None:
            raise RuntimeError("the relaxation of a problem that has a cover is infeasible")
        return result

    def _renewed_points(self) -> tuple[Ints, Floats, Ints]:
        kept = (self.idle < tuning.IDLE_ROUNDS) | (self.idle == self.idle.min(initial=np.iinfo(int).max))
        points = np.union1d(self.points[kept], self.short)
        old = np.searchsorted(points, self.points[kept])
        prices, idle = np.zeros(len(points)), np.zeros(len(points), dtype=int)
        prices[old], idle[old] = self.prices[kept], self.idle[kept]
        return points, prices, idle

    def _solve(self, table: Table, prices: Floats, monitor: Monitor) -> tuple[Shares, Floats, Floats]:
        shares, station_duals = self.shares.on(table), self.station_duals.copy()
        for _ in range(tuning.CORES_PER_ROUND):
            values, least, _ = table.price(prices)
            monitor.check()
            disks = choose_core(table, values - least[table.station], shares)
            if not len(disks):
                prices = np.zeros(len(prices))
                break
            monitor.check()
            core = CoreLp(table, disks)
            start = Iterate(shares[disks], prices, station_duals[core.stations])
            shares[disks], prices, station_duals[core.stations] = core.improve(
                start, tuning.STEPS, tuning.PRIMAL_WEIGHT, monitor
            )
        return Shares.of(table, shares), prices, station_duals


def _eased(table: Table, prices: Floats, station_duals: Floats) -> Floats:
    """Lower the prices a little where several stations profit by them, if that raises the bound.

    Neighbouring stations have much the same disks, so the bound would pay for one excess many times.
    """
    values, least, _ = table.price(prices)
    best = np.maximum.reduceat(np.arange(len(values)) * (values == least[table.station]), table.first)
    excess = table.cost[table.first] - station_duals - least
    keen = np.flatnonzero((excess > 0) & (best > table.first))
    cuts = 0.5 * excess[keen] / (table.cost[best] - least)[keen]
    keen, bounds = keen[cuts.argsort()], table.steps.indptr
    starts, counts = bounds[table.first[keen] + 1], bounds[best[keen] + 1] - bounds[table.first[keen] + 1]
    points, deepest = table.steps.indices.take(ranges(starts, counts)), np.zeros(len(prices))
    deepest[points] = np.sort(cuts).repeat(counts)  # the last write wins
    eased = prices * (1 - deepest.clip(0, 1) * (np.bincount(points, minlength=len(prices)) > table.needs))
    gain = table.needs @ (eased - prices) + (table.price(eased)[1] - least).sum()
    return eased if gain > 0 else prices


def price_unlisted(
    instance: Instance,
    points: Ints,
    prices: Floats,
    table: Table,
    values: Floats,
    shares: Shares,
    listed_radii: Floats,
    monitor: Monitor,
) -> tuple[Floats, Floats]:
    """From a table's `values`, return each station's least over all radii, and the radii up to which to list next."""
    least = np.minimum.reduceat(values, table.first)
    in_use = np.zeros(len(least))
    np.maximum.at(in_use, shares.station, shares.radius * (shares.share > 0.002))
    if len(points) * len(least) <= tuning.COMPLETE_ENTRIES:
        wanted = 1.5 * in_use
    else:
        # A large table has room only for the disks that beat the prices, not for those that come close.
        margin = tuning.MARGIN if len(table.cost) < tuning.ROOMY_ENTRIES else tuning.TIGHT_MARGIN
        is_close = values <= least[table.station] + margin * table.cost
        least, wanted = LargeRadii(instance, points, prices, listed_radii).price(least, margin, monitor)
        wanted = np.maximum(wanted, np.maximum.reduceat(table.radius * is_close, table.first))
        # A station that is listed to its longest reach has nothing left to price, and stays so.
        wanted = np.where(listed_radii < instance.stations.max_radii, wanted, listed_radii)
        growth = np.clip(tuning.MOST_ENTRIES / len(table.cost), 0.95, tuning.MOST_GROWTH)
        wanted = np.clip(wanted, tuning.LEAST_GROWTH * listed_radii, growth * listed_radii)
    near = table.radius[np.minimum(table.first + 12, table.last)]
    return least, np.maximum(1.05 * np.maximum(in_use, wanted), near)


def _worst(instance: Instance, lack: Floats, disk_count: float) -> Ints:
    """Choose the points that lack most in each cell, in proportion to the size of the cover."""
    short = np.flatnonzero(lack > 0.01)
    short = short[lowest_per_group(instance.cells[short], -lack[short], tuning.POINTS_PER_CELL)]
    return short[np.argsort(-lack[short], kind="stable")[: int(300 + tuning.POINTS_PER_DISK * disk_count)]]


def _nearest_reach(instance: Instance, points: Ints) -> Floats:
    """Return the radii at which each of these points has enough of the stations that may reach it."""
    stations = instance.stations
    reach = np.zeros(len(stations))
    for part in row_slices(len(points), len(stations)):
        station, point, distance = instance.pairs(np.arange(len(stations)), stations.max_radii, points[part])
        nearest = lowest_per_group(point, distance, int(instance.needs[points].max()))
        np.maximum.at(reach, station[nearest], distance[nearest])
    return reach
