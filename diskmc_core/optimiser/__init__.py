"""The default method: a search for cheap covers beside a proof that none is much cheaper. See docs/optimiser.md."""

from __future__ import annotations

from ..arrays import Floats
from ..monitor import Clock, Monitor
from ..plan import Milestone, Plan, Status
from ..problem import Problem
from ..settings import Settings
from ..verification.value import covered_value
from .partial.demand import ValuedDemand
from .partial.schedule import PartialSchedule
from .schedule import Schedule


def optimise(problem: Problem, settings: Settings, clock: Clock, start: Floats | None = None) -> Plan:
    """Return the best plan found. The first is finished even if that takes longer than the limit.

    For part of the demand, the search begins at the radii `start` if there are any, and otherwise at a full cover.
    """
    if plan := with_nothing_added(problem, clock.monitor):
        return plan
    if problem.goal is None:
        return Schedule(problem, settings, clock).run()
    return PartialSchedule(ValuedDemand(problem, clock.monitor), problem.goal, settings, clock, start).run()


def with_nothing_added(problem: Problem, monitor: Monitor) -> Plan | None:
    """Return the plan that leaves the stations as they are, if no other can be better."""
    stations, demand, goal = problem.stations, problem.demand, problem.goal
    radii = stations.rounded_up(stations.min_radii)
    cost, upper_bound = stations.total_cost(radii), None
    if goal is None:
        suffices = demand.most_needed == 0
    else:
        value = covered_value(demand, stations.places, radii, monitor)
        suffices = goal.admits(cost, value) and (goal.budget is None or value >= demand.total_value * (1 - 1e-12))
        upper_bound = None if goal.budget is None else value
    history = (Milestone(0, cost, cost) if upper_bound is None else Milestone(0, value, value),)
    return Plan(radii, cost, cost, Status.OPTIMAL, history=history, upper_bound=upper_bound) if suffices else None
