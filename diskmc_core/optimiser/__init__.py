"""The default method: a search for cheap covers beside a proof that none is much cheaper. See docs/optimiser.md."""

from __future__ import annotations

from ..monitor import Clock, OutOfTime
from ..plan import Plan, Status
from ..problem import Problem
from ..settings import Settings
from .schedule import Schedule


def optimise(problem: Problem, settings: Settings, clock: Clock) -> Plan:
    """Return the best cover found. The first is finished even if that takes longer than the limit."""
    schedule = Schedule(problem, settings, clock)
    try:
        schedule.settle_relaxation()
        schedule.search_and_branch()
    except OutOfTime:
        schedule.wind_up()
        return schedule.plan(Status.TIME_LIMIT)
    return schedule.plan(Status.PRECISION_LIMIT)
