"""Plans for several shares of one demand. Each run starts from the last, and the prices of all bound each."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ...monitor import Clock, Monitor, Quiet
from ...plan import Plan
from ...problem import Goal, Problem
from ...settings import Settings
from .demand import ValuedDemand
from .schedule import PartialSchedule


def optimise_series(problem: Problem, values: Sequence[float], settings: Settings, monitor: Monitor) -> list[Plan]:
    """Return a plan for each of some rising values. The time limit is for each."""
    demand, schedule, frontiers = ValuedDemand(problem, monitor), None, []
    plans: list[Plan] = []
    for value in values:
        monitor.progress(len(plans) / len(values))
        clock = Clock(Quiet(monitor), settings.time_limit)
        schedule = PartialSchedule(demand, Goal(value), settings, clock, earlier=schedule)
        plans.append(schedule.run())
        frontiers += [schedule.incumbent.frontier] if schedule.incumbent.frontier else []
    bounds = [max([plan.lower_bound, *(line.least_cost(plan.value) for line in frontiers)]) for plan in plans]
    return [replace(plan, lower_bound=min(bound, plan.cost)) for plan, bound in zip(plans, bounds)]
