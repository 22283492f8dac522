"""The linear relaxation of partial cover. Each group of points may go short, within an allowance of value.

Every point matters here, so there is no working set. Instead the points of a group share one
price for each unit of value, which keeps the linear program small and the bound exact.
"""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np
from scipy import sparse

from ...arrays import Floats, Ints
from ...monitor import Monitor
from ...problem import Goal
from ..bound.columns import choose_columns
from ..bound.fractional import FractionalPlan
from ..bound.lagrangian import lists_every_radius, price_unlisted
from ..bound.pdhg import CoveringLp, Iterate, RestrictedLp
from ..bound.relaxation import Pricing
from ..model.frontier import Frontier
from ..model.instance import Instance
from ..model.table import Table, build_table
from .demand import ValuedDemand
from .tuning import Rounds


class PartialLp(CoveringLp):
    """A restricted program with one more station, whose disks each excuse a group and use part of the allowance."""

    def __init__(self, lp: CoveringLp, usage: Floats) -> None:
        self._lp, self._usage, self.most = lp, usage, lp.most
        self.cost, self.needs = np.append(lp.cost, 0 * usage), (usage > 0) * 1.0
        self.first, self.sizes = np.append(lp.first, len(lp.cost)), np.append(lp.sizes, len(usage))

    def supply(self, fractions: Floats) -> tuple[Floats, Floats]:
        excused = fractions[self.first[-1] :]
        supplied, used = self._lp.supply(fractions[: self.first[-1]])
        return supplied + excused, np.concatenate([used, [(excused * self._usage).sum()]])

    def income(self, prices: Floats, station_duals: Floats) -> Floats:
        return np.concatenate([self._lp.income(prices, station_duals[:-1]), prices - station_duals[-1] * self._usage])


@dataclass(frozen=True, eq=False)
class PartialRelaxation:
    """The linear relaxation between rounds. `groups` gives the group of each point."""

    demand: ValuedDemand
    goal: Goal
    #: The value that the linear program covers. Under a budget it follows the upper bound.
    target: float
    groups: Ints
    #: For each group, the price of a unit of value, and the part that goes short.
    prices: Floats
    excused: Floats
    #: The Lagrange multiplier of the goal: what one more unit of value costs. No price is above it.
    multiplier: float
    station_duals: Floats
    fractions: FractionalPlan
    listed_radii: Floats
    short: Ints = field(default_factory=lambda: np.zeros(0, dtype=int))

    @classmethod
    def around(
        cls, demand: ValuedDemand, goal: Goal, radii: Floats, value: float, multiplier: float
    ) -> PartialRelaxation:
        """Start from a plan that covers `value`, with even prices."""
        count, on = demand.groups.max() + 1, radii[radii >= 0]
        fractions = FractionalPlan(np.arange(len(radii)), radii, np.ones(len(radii)))
        listed_radii = np.maximum(1.5 * radii, np.median(on) if len(on) else 0)
        if not listed_radii.all():
            # Lists grow by factors, so none may start at 0.
            nearest = demand.tree.query(demand.stations.places, [min(12, len(demand.values))])[0][:, 0]
            listed_radii = np.where(listed_radii > 0, listed_radii, 1.05 * nearest)
        prices, excused = np.full(count, multiplier / 3), np.full(count, 1 - value / demand.problem.demand.total_value)
        return cls(
            demand,
            goal,
            value,
            demand.groups,
            prices,
            excused,
            multiplier,
            np.zeros(len(radii)),
            fractions,
            listed_radii,
        )

    @property
    def charges(self) -> Floats:
        """For each point, the price of a unit of its value."""
        return self.prices[self.groups]

    def regrouped(self, groups: Ints) -> PartialRelaxation:
        """Return the same state on other groups."""
        values = self.demand.values
        prices, excused = (
            np.bincount(groups, values * each[self.groups]) / np.bincount(groups, values)
            for each in (self.prices, self.excused)
        )
        return replace(self, groups=groups, prices=prices, excused=excused)

    def improved(self, instance: Instance, monitor: Monitor) -> tuple[PartialRelaxation, Pricing] | None:
        """Take a round; None proves that no plan of the instance meets the goal."""
        state, pricing, _ = self.round(instance, monitor)
        return None if pricing.bound == np.inf else (state, pricing)

    def round(self, instance: Instance, monitor: Monitor) -> tuple[PartialRelaxation, Pricing, Frontier]:
        """Take one round, and return the next state, its pricing, and the line of cost against value that it proves.

        The pricing is in cost, or under a budget in value with its sign turned.
        """
        stations, points = instance.stations, np.arange(len(instance.needs))
        complete = lists_every_radius(instance, len(points))
        listed_radii = np.where(complete | ~stations.is_smooth, np.inf, self.listed_radii)
        table = build_table(instance, points, listed_radii, monitor)
        if self.demand.cell_radius and stations.equipment is None:
            # The bound on the cells lets disks reach a little farther, which matters most for small ones.
            radii = np.maximum(table.radius, 0)
            shortened = np.maximum(radii**2 / (radii + self.demand.cell_radius), stations.min_radii[table.station])
            table = replace(
                table, cost=stations.costs(np.where(table.radius < 0, table.radius, shortened), table.station)
            )
        reachers = instance.count_reachers(monitor) if (listed_radii < stations.max_radii).any() else table.reachers()
        residual = _Residual(self.demand, self.groups, table, reachers)
        state, fractions = self, self.fractions.on(table)
        for _ in range(Rounds.lps_per_round):
            state = state._solved(residual, fractions, monitor)
        state = replace(state, fractions=FractionalPlan.of(table, fractions))

        prices = residual.point_prices(state.charges)
        values, _, rounding = table.price(prices)
        least, listed_radii = price_unlisted(
            instance, points, prices, table, values, state.fractions, listed_radii, monitor
        )
        frontier = residual.frontier(state.charges, least.sum() - rounding)
        reduced_costs, spent = values - least[table.station], float(fractions @ table.cost)
        if self.goal.budget is None:
            pricing = Pricing(table, reduced_costs, frontier.least_cost(self.goal.least_value), complete, spent)
        else:
            most = frontier.most_value(self.goal.budget)
            estimate = state.target + (self.goal.budget - spent) / state.multiplier
            # The line is convex, so each unit of cost that a disk wastes loses at least this much value.
            loss = 1 / (frontier.slope(most) or np.inf)
            pricing = Pricing(table, reduced_costs * loss, -most, complete, -estimate)
        return replace(state, listed_radii=listed_radii), pricing, frontier

    def _solved(self, residual: _Residual, fractions: Floats, monitor: Monitor) -> PartialRelaxation:
        """Choose columns and take primal-dual steps on them. `fractions`, one for each disk, are updated in place."""
        table, worth = residual.table, residual.group_values
        values, least, _ = table.price(residual.point_prices(self.charges))
        monitor.check()
        disks = choose_columns(replace(table, needs=0 * table.needs), values - least[table.station], fractions)
        if not (len(disks) and worth.any()):
            fractions[:] = 0
            return replace(self, prices=0 * self.prices)
        target = self.goal.least_value
        if self.goal.budget is not None:
            # A step of Newton's method, damped since the last answer was rough.
            step = (self.goal.budget - fractions @ table.cost) / self.multiplier
            target = float(np.clip(self.target + np.clip(step, -0.1 * worth.sum(), 0.1 * worth.sum()), *residual.range))
        allowance = max(residual.range[1] - target, 1e-5 * worth.sum())
        lp = RestrictedLp(table, disks, residual.point_groups)
        start = Iterate(
            np.append(fractions[disks], self.excused),
            self.prices * worth,
            np.append(self.station_duals[lp.stations], self.multiplier * allowance),
        )
        answer = PartialLp(lp, worth / allowance).improve(start, Rounds.steps, Rounds.primal_weight, monitor)
        fractions[disks], excused = np.split(answer.fractions, [len(disks)])
        table.fill_first(fractions)
        station_duals = self.station_duals.copy()
        multiplier = max(answer.station_duals[-1] / allowance, self.multiplier / 10, 1e-200)
        station_duals[lp.stations] = answer.station_duals[:-1]
        prices = np.minimum(
            np.divide(answer.prices, worth, out=np.full(len(worth), multiplier), where=worth > 0), multiplier
        )
        excused = np.minimum(excused, 1)
        return replace(
            self, target=target, prices=prices, excused=excused, multiplier=multiplier, station_duals=station_duals
        )


class _Residual:
    """What is left to decide once the stations' least radii are counted, and points out of reach are set aside.

    Counting only the disks that a point still lacks makes the bound exact once branching has fixed them.
    """

    def __init__(self, demand: ValuedDemand, groups: Ints, table: Table, reachers: Ints) -> None:
        self.table, self._values = table, demand.values
        self._given = np.bincount(table.steps[table.first].indices, minlength=len(table.needs))
        lacking = table.needs - self._given
        self._is_open = (lacking > 0) & (reachers >= table.needs)
        self._value_per_disk = self._is_open * demand.values / np.maximum(lacking, 1)
        self.group_values = np.bincount(groups, demand.values * self._is_open)
        given_value = demand.free_value + float(demand.values[lacking <= 0].sum())
        #: The least and the most value that a plan can cover.
        self.range = given_value, given_value + float(self.group_values.sum())
        point_groups = self._value_per_disk / np.maximum(self.group_values, 1e-300)[groups]
        #: Points by groups: how much of its group a disk over each point covers.
        self.point_groups = sparse.csr_matrix((point_groups, groups, np.arange(len(point_groups) + 1)))

    def point_prices(self, charges: Floats) -> Floats:
        return charges * self._value_per_disk

    def frontier(self, charges: Floats, least: float) -> Frontier:
        base = least + float(self._given @ self.point_prices(charges))
        return Frontier.of(base, self.range[0], (charges * self._values)[self._is_open], self._values[self._is_open])
