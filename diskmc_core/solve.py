"""The one way from a problem to a plan that may be shown: a method, then verification."""

from __future__ import annotations

from .feasibility import require_cover
from .inputs.study import Study
from .messages import tr
from .monitor import Clock, Monitor
from .optimiser import optimise
from .plan import Milestone, Plan, Status
from .problem import Problem
from .published import refuse_limits, solve_published
from .settings import Method, Settings
from .verification import verify


def solve_study(study: Study, settings: Settings, monitor: Monitor) -> Plan:
    """Solve what was read from layers; if it has no cover, say so in their terms."""
    clock = Clock(monitor, settings.time_limit)
    if settings.method is Method.PUBLISHED:
        refuse_limits(study.problem.stations)
    require_cover(study, monitor)
    return solve(study.problem, settings, clock)


def solve(problem: Problem, settings: Settings, clock: Clock | None = None) -> Plan:
    """Return a verified plan for a problem that has a cover."""
    clock = clock or Clock(Monitor(), settings.time_limit)
    monitor = clock.monitor
    if problem.demand.most_needed == 0:
        radii = problem.stations.min_radii
        cost = problem.stations.total_cost(radii)
        plan = Plan(radii, cost, cost, Status.OPTIMAL, history=(Milestone(0, cost, cost),))
    elif settings.method is Method.PUBLISHED:
        plan = solve_published(problem, settings.epsilon, monitor)
        monitor.info(tr("Guarantee: this plan costs at most {ratio} times the optimum.", ratio=f"{plan.guarantee:.6g}"))
    else:
        plan = optimise(problem, settings, clock)
    verify(problem, plan.radii, monitor)
    return plan
