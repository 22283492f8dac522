"""The default method: a search for cheap covers beside a proof that none is much cheaper. See docs/optimiser.md."""

from __future__ import annotations

from ..monitor import Clock
from ..plan import Plan
from ..problem import Problem
from ..settings import Settings
from .partial.demand import ValuedDemand
from .partial.schedule import PartialSchedule
from .schedule import Schedule


def optimise(problem: Problem, settings: Settings, clock: Clock) -> Plan:
    """Return the best plan found. The first is finished even if that takes longer than the limit."""
    if problem.goal is None:
        return Schedule(problem, settings, clock).run()
    return PartialSchedule(ValuedDemand(problem, clock.monitor), problem.goal, settings, clock).run()
