"""The incumbent of a run that chooses radii."""

from __future__ import annotations

import math

import numpy as np

from ...arrays import Floats, common_step, multiple_above
from ...monitor import Clock
from ...plan import Drivers, Plan, Status
from ...problem import Goal, Points, Problem
from ...settings import Settings
from .frontier import Frontier
from .incumbent import Incumbent, require_true_bound
from .instance import SLACK


class BestPlan(Incumbent[Floats]):
    """The best radii for a problem: the cheapest that meet its goal, or under a budget those of most value."""

    def __init__(self, problem: Problem, settings: Settings, clock: Clock) -> None:
        stations, demand, goal = problem.stations, problem.demand, problem.goal or Goal()
        cost_step, value_step = stations.cost_step(), common_step(demand.values) if isinstance(demand, Points) else 0
        self.stations, self._asked, self._least_cost = stations, goal, stations.total_cost(stations.min_radii)
        if goal.budget is None:
            super().__init__("cost", self._least_cost, cost_step, settings, clock)
        else:
            super().__init__("value", -demand.total_value, value_step, settings, clock)
        #: The goal as bounds must take it: with room for rounding, and then moved to a figure that plans can have.
        self.goal = Goal(
            multiple_above(goal.least_value * (1 - 1e-12), value_step),
            None if goal.budget is None else -multiple_above(-goal.budget * (1 + 1e-12), cost_step),
        )
        self.cost, self.value, self.drivers = math.inf, 0.0, Drivers.none()
        self.frontier: Frontier | None = None

    @property
    def radii(self) -> Floats:
        return self.stations.min_radii if self.best is None else self.best

    def offer_plan(self, radii: Floats, value: float = 0.0) -> None:
        """Keep a plan if it is the best yet: a true cover of everything, or one of this verified `value` of a part."""
        cost = self.stations.total_cost(radii)
        score, allowance = (cost, self._slack_cost(radii)) if self.goal.budget is None else (-value, 0)
        # Of two full covers that cost the same, the first stays.
        is_repeat = not value and cost == self.cost
        if self._asked.admits(cost, value) and not is_repeat and self.offer(radii, score, (cost, -value), allowance):
            self.cost, self.value = cost, value

    def offer_equal(self, radii: Floats, value: float = 0.0) -> bool:
        """Take a plan in place of the best if it is as good but for rounding, and say whether it is."""
        cost = self.stations.total_cost(radii)
        is_equal = cost <= self.cost * (1 + 1e-12) and value >= self.value * (1 - 1e-9)
        if is_equal := is_equal and self._asked.admits(cost, value):
            self.best, self.cost = None, math.inf
            self.offer_plan(radii, value)
        return is_equal

    def offer_frontier(self, frontier: Frontier, drivers: Drivers) -> None:
        """Keep what some prices prove about part of the demand, if it is the most yet."""
        if self.frontier is None or self.proved_by(frontier) > self.proved_by(self.frontier):
            self.frontier, self.drivers = frontier, drivers
        self.offer_bound(self.proved_by(frontier))

    def proved_by(self, frontier: Frontier) -> float:
        """Return a frontier's bound on the score."""
        budget = self.goal.budget
        return frontier.least_cost(self.goal.least_value) if budget is None else -frontier.most_value(budget)

    def plan(self, otherwise: Status) -> Plan:
        """Return the best plan, with the given status unless it has earned a better one."""
        lower_bound, upper_bound = self.bound, None
        if self.goal.budget is not None:
            lower_bound = self.frontier.least_cost(self.value) if self.frontier else 0
            lower_bound = multiple_above(max(lower_bound, self._least_cost), self.stations.cost_step())
            upper_bound = max(-self.bound, self.value)
            require_true_bound(lower_bound, self.cost, self._slack_cost(self.radii))
        figures = self.cost, min(lower_bound, self.cost), self.status or otherwise, self.drivers, self.history.closed()
        return Plan(self.radii, *figures, value=self.value, upper_bound=upper_bound)

    def _slack_cost(self, radii: Floats) -> float:
        """Return what it would cost to add the hair by which verification lets radii be short."""
        return self.stations.total_cost(np.where(radii >= 0, radii + SLACK, radii)) - self.stations.total_cost(radii)
