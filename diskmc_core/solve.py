"""The one way from a problem to a plan that may be shown: a method, then verification."""

from __future__ import annotations

from dataclasses import replace

from .feasibility import require_cover
from .messages import tr
from .monitor import Clock, Monitor
from .optimiser import optimise, with_nothing_added
from .plan import Plan
from .problem import Problem
from .published import refuse_limits, solve_published
from .settings import Method, Settings
from .study import Study
from .verification import verify
from .verification.value import covered_value


def solve_study(study: Study, settings: Settings, monitor: Monitor) -> Plan:
    """Solve what was read from layers; if it has no cover, say so in their terms."""
    clock, problem = Clock(monitor, settings.time_limit), study.problem
    if settings.method is Method.PUBLISHED:
        refuse_limits(problem.stations)
    if problem.goal is None:
        require_cover(study, monitor)
    plan = solve(problem, settings, clock)
    if study.asked is None:
        return plan
    return replace(plan, value=covered_value(study.asked, problem.stations.places, plan.radii, monitor))


def solve(problem: Problem, settings: Settings, clock: Clock | None = None) -> Plan:
    """Return a verified plan for a problem whose goal can be met."""
    clock = clock or Clock(Monitor(), settings.time_limit)
    monitor = clock.monitor
    if settings.method is Method.OPTIMISE:
        plan = optimise(problem, settings, clock)
    elif (trivial := with_nothing_added(problem, monitor)) is not None:
        plan = trivial
    else:
        plan = solve_published(problem, settings.epsilon, monitor)
        monitor.info(tr("Guarantee: this plan costs at most {ratio} times the optimum.", ratio=f"{plan.guarantee:.6g}"))
    return verified(problem, plan, monitor)


def verified(problem: Problem, plan: Plan, monitor: Monitor) -> Plan:
    """Return the plan with the value that verification counts, if it passes."""
    return replace(plan, value=verify(problem, plan.radii, monitor))
