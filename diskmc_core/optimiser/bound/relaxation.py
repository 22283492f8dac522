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
from .columns import choose_columns
from .fractional import FractionalPlan
from .lagrangian import bound_from, lists_every_radius
from .pdhg import Iterate, RestrictedLp
from .tuning import Listing, Programs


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
    """The linear relaxation between rounds.

    `points` is the working set, as positions in the instance; `prices` and `idle` (rounds without mattering) have an
    entry for each. `station_duals` and `listed_radii`, up to which the next table goes, have one for each station.
    `short` are the points outside the working set that the fractional cover leaves most short.
    """

    points: Ints
    prices: Floats
    idle: Ints
    station_duals: Floats
    fractions: FractionalPlan
    listed_radii: Floats
    short: Ints

    @classmethod
    def around(cls, points: Ints, radii: Floats) -> Relaxation:
        """Start from a cover, with no prices."""
        nothing = np.zeros(0, dtype=int)
        fractions = FractionalPlan(np.arange(len(radii)), radii, np.ones(len(radii)))
        listed_radii = np.maximum(1.5 * radii, np.median(radii[radii >= 0]))
        return cls(nothing, np.zeros(0), nothing, np.zeros(len(radii)), fractions, listed_radii, points)

    def improved(self, instance: Instance, monitor: Monitor) -> tuple[Relaxation, Pricing] | None:
        """Take one round: add the points left short, solve on a new table, and price every radius.

        Return the next state and what its prices prove, or None, which proves that the instance has no cover.
        """
        points, prices, idle = self._renewed_points()
        complete = lists_every_radius(instance, len(points))
        listed_radii = np.where(complete | ~instance.stations.is_smooth, np.inf, self.listed_radii)
        table = build_table(instance, points, listed_radii, monitor)
        if not complete and (unreached := table.reachers() < table.needs).any():
            listed_radii = np.maximum(listed_radii, _nearest_reach(instance, points[unreached]))
            table = build_table(instance, points, listed_radii, monitor)
        if (table.reachers() < table.needs).any():
            return None

        fractions, prices, station_duals = self._solve(table, prices, monitor)
        on = fractions.radius >= 0
        # The bound and the points left short have nothing in common, so each fills the other's pauses.
        tasks: list[Callable[[], Any]] = [
            lambda: bound_from(instance, points, table, fractions, prices, station_duals, listed_radii, monitor),
            lambda: instance.needs
            - instance.depths(fractions.station[on], fractions.radius[on], fractions.fraction[on], monitor),
        ]
        (bound, prices, reduced_costs, listed_radii), lack = in_parallel(lambda task: task(), tasks)
        idle = np.where(lack[points] > -0.05, 0, idle + 1)
        idle[prices > Listing.idle_price * prices.mean()] = 0
        lack[points] = 0
        state = Relaxation(
            points,
            prices,
            idle,
            station_duals,
            fractions,
            listed_radii,
            _worst(instance, lack, fractions.fraction[on].sum()),
        )
        estimate = float((instance.stations.costs(fractions.radius, fractions.station) * fractions.fraction).sum())
        return state, Pricing(table, reduced_costs, bound, complete, estimate)

    def improved_with_cover(self, instance: Instance, monitor: Monitor) -> tuple[Relaxation, Pricing]:
        """Take one round on an instance that is known to have a cover."""
        result = self.improved(instance, monitor)
        if result is None:
            raise RuntimeError("the relaxation of a problem that has a cover is infeasible")
        return result

    def _renewed_points(self) -> tuple[Ints, Floats, Ints]:
        kept = (self.idle < Listing.idle_rounds) | (self.idle == self.idle.min(initial=np.iinfo(int).max))
        points = np.union1d(self.points[kept], self.short)
        old = np.searchsorted(points, self.points[kept])
        prices, idle = np.zeros(len(points)), np.zeros(len(points), dtype=int)
        prices[old], idle[old] = self.prices[kept], self.idle[kept]
        return points, prices, idle

    def _solve(self, table: Table, prices: Floats, monitor: Monitor) -> tuple[FractionalPlan, Floats, Floats]:
        fractions, station_duals = self.fractions.on(table), self.station_duals.copy()
        for _ in range(Programs.lps_per_round):
            values, least, _ = table.price(prices)
            monitor.check()
            disks = choose_columns(table, values - least[table.station], fractions)
            if not len(disks):
                prices = np.zeros(len(prices))
                break
            monitor.check()
            lp = RestrictedLp(table, disks)
            start = Iterate(fractions[disks], prices, station_duals[lp.stations])
            fractions[disks], prices, station_duals[lp.stations] = lp.improve(
                start, Programs.steps, Programs.primal_weight, monitor
            )
        return FractionalPlan.of(table, fractions), prices, station_duals


def _worst(instance: Instance, lack: Floats, disk_count: float) -> Ints:
    """Choose the points that lack most in each neighbourhood, in proportion to the size of the cover."""
    short = np.flatnonzero(lack > 0.01)
    short = short[lowest_per_group(instance.neighbourhoods[short], -lack[short], Listing.points_per_neighbourhood)]
    return short[np.argsort(-lack[short], kind="stable")[: int(300 + Listing.points_per_disk * disk_count)]]


def _nearest_reach(instance: Instance, points: Ints) -> Floats:
    """Return the radii at which each of these points has enough of the stations that may reach it."""
    stations = instance.stations
    reach = np.zeros(len(stations))
    for part in row_slices(len(points), len(stations)):
        station, point, distance = instance.reach.pairs(np.arange(len(stations)), stations.max_radii, points[part])
        nearest = lowest_per_group(point, distance, int(instance.needs[points].max()))
        np.maximum.at(reach, station[nearest], distance[nearest])
    return reach
