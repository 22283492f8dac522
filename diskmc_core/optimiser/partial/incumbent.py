"""The best plan for a goal and the best bound so far, and whether they are close enough to stop."""

from __future__ import annotations

import math

from ...arrays import Floats, multiple_above
from ...monitor import Clock
from ...plan import OPTIMAL_WITHIN, Drivers, Plan, Status, is_optimal
from ...problem import Goal
from ...settings import Settings
from ..model.history import History
from ..model.incumbent import overshoot, refuse_above_cost
from .demand import ValuedDemand
from .frontier import Frontier


class PartialIncumbent:
    """Minimises a score: the cost, or under a budget the value with its sign turned."""

    def __init__(self, demand: ValuedDemand, goal: Goal, settings: Settings, clock: Clock) -> None:
        self.stations, self._asked, self._settings = demand.stations, goal, settings
        cost_step, value_step = self.stations.cost_step(), demand.value_step
        self._step = cost_step if goal.budget is None else value_step
        #: The goal as bounds must take it: with room for rounding, and then moved to a figure that plans can have.
        self.goal = Goal(
            multiple_above(goal.least_value * (1 - 1e-12), value_step),
            None if goal.budget is None else -multiple_above(-goal.budget * (1 + 1e-12), cost_step),
        )
        self._least_cost = self.stations.total_cost(self.stations.min_radii)
        self.radii, self.cost, self.value, self.score = self.stations.min_radii, math.inf, 0.0, math.inf
        self.bound = self._least_cost if goal.budget is None else -demand.problem.demand.total_value
        self.drivers = Drivers.none()
        self.frontier: Frontier | None = None
        self._history = History(clock, "cost" if goal.budget is None else "value")

    @property
    def cutoff(self) -> float:
        """A bound at or above this leaves no room for a better plan."""
        return self.score - max(abs(self.score) * OPTIMAL_WITHIN / 2, self._step * (1 - 1e-6))

    @property
    def status(self) -> Status | None:
        """The reason to stop, if there is one."""
        higher, lower = (self.score, self.bound) if self.goal.budget is None else (-self.bound, -self.score)
        if is_optimal(higher, lower):
            return Status.OPTIMAL
        return Status.TARGET_GAP if self._settings.gap_reached(higher, lower) else None

    def offer_plan(self, radii: Floats, value: float) -> None:
        """Keep a plan with this verified value if it meets the goal and is the best yet."""
        cost = self.stations.total_cost(radii)
        score = cost if self.goal.budget is None else -value
        if self._asked.admits(cost, value) and (score, cost, -value) <= (self.score, self.cost, -self.value):
            self.radii, self.cost, self.value, self.score = radii, cost, value, score
            self._note()

    def offer_equal(self, radii: Floats, value: float) -> bool:
        """Take a plan in place of the best if it is as good but for rounding, and say whether it is."""
        cost = self.stations.total_cost(radii)
        is_equal = self._asked.admits(cost, value) and cost <= self.cost and value >= self.value * (1 - 1e-9)
        if is_equal:
            self.radii, self.cost, self.value = radii, cost, value
            self.score = cost if self.goal.budget is None else -value
        return is_equal

    def offer_frontier(self, frontier: Frontier, drivers: Drivers) -> None:
        """Keep what some prices prove, if it is the most yet."""
        if self.frontier is None or self.proved_by(frontier) > self.proved_by(self.frontier):
            self.frontier, self.drivers = frontier, drivers
        self.offer_bound(self.proved_by(frontier))

    def offer_bound(self, bound: float) -> None:
        """Keep a proved bound on the score if it is the highest yet."""
        self.bound = max(self.bound, multiple_above(bound, self._step))
        self._note()

    def plan(self, otherwise: Status) -> Plan:
        """Return the best plan, with the given status unless it has earned a better one."""
        lower_bound, upper_bound = self.bound, None
        if self.goal.budget is not None:
            lower_bound = self.frontier.least_cost(self.value) if self.frontier else 0
            lower_bound = multiple_above(max(lower_bound, self._least_cost), self.stations.cost_step())
            upper_bound = max(-self.bound, self.value)
        refuse_above_cost(lower_bound, self.stations, self.radii)
        figures = self.cost, min(lower_bound, self.cost), self.status or otherwise, self.drivers, self._history.closed()
        return Plan(self.radii, *figures, value=self.value, upper_bound=upper_bound)

    def proved_by(self, frontier: Frontier) -> float:
        """Return a frontier's bound on the score."""
        budget = self.goal.budget
        return frontier.least_cost(self.goal.least_value) if budget is None else -frontier.most_value(budget)

    def _note(self) -> None:
        if self.goal.budget is None:
            refuse_above_cost(self.bound, self.stations, self.radii)
            self._history.note(self.cost, min(self.bound, self.cost))
        elif -self.bound < self.value * (1 - 1e-9):
            raise overshoot(-self.bound, self.value)
        else:
            self._history.note(self.value, max(-self.bound, self.value))
