"""The linear relaxation, solved on a working set of points that follows the fractional cover."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ...arrays import Floats, Ints, lowest_per_group, row_slices
from ...monitor import Monitor
from ...threads import in_parallel
from ..model.instance import Instance
from ..model.table import Table, build_table
from . import tuning
from .core import choose_core
from .lagrangian import bound_from, lists_every_radius
from .pdhg import CoreLp, Iterate
from .shares import Shares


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
        complete = lists_every_radius(instance, len(points))
        listed_radii = np.where(complete | ~instance.stations.is_smooth, np.inf, self.listed_radii)
        table = build_table(instance, points, listed_radii, monitor)
        if not complete and (unreached := table.reachers() < table.needs).any():
            listed_radii = np.maximum(listed_radii, _nearest_reach(instance, points[unreached]))
            table = build_table(instance, points, listed_radii, monitor)
        if (table.reachers() < table.needs).any():
            return None

        shares, prices, station_duals = self._solve(table, prices, monitor)
        on = shares.radius >= 0
        # The bound and the points left short have nothing in common, so each fills the other's pauses.
        tasks: list[Callable[[], Any]] = [
            lambda: bound_from(instance, points, table, shares, prices, station_duals, listed_radii, monitor),
            lambda: instance.needs - instance.depths(shares.station[on], shares.radius[on], shares.share[on], monitor),
        ]
        (bound, prices, reduced_costs, listed_radii), lack = in_parallel(lambda task: task(), tasks)
        idle = np.where(lack[points] > -0.05, 0, idle + 1)
        idle[prices > tuning.IDLE_PRICE * prices.mean()] = 0
        lack[points] = 0
        state = Relaxation(
            points, prices, idle, station_duals, shares, listed_radii, _worst(instance, lack, shares.share[on].sum())
        )
        estimate = float((instance.stations.costs(shares.radius, shares.station) * shares.share).sum())
        return state, Pricing(table, reduced_costs, bound, complete, estimate)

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
        station, point, distance = instance.reach.pairs(np.arange(len(stations)), stations.max_radii, points[part])
        nearest = lowest_per_group(point, distance, int(instance.needs[points].max()))
        np.maximum.at(reach, station[nearest], distance[nearest])
    return reach
