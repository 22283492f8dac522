"""What each share of the demand costs: verified plans from half cover to full."""

from __future__ import annotations

from dataclasses import replace

from .inputs.options import refuse_with_published
from .messages import tr
from .monitor import Clock, Monitor, Quiet
from .optimiser.partial.series import optimise_series
from .plan import Plan
from .problem import Goal, Problem
from .settings import Settings
from .solve import solve, verified
from .verification.value import covered_value, reachable_value, worth_covering

#: Per cent of the value that can be reached.
SHARES = 50, 60, 70, 80, 90, 95, 99
#: Each plan gets this part of the time limit.
TIME_PART = 0.25


def tradeoff(problem: Problem, known: Plan, settings: Settings, monitor: Monitor) -> list[Plan]:
    """Return plans that rise in value and in cost. The `known` plan is among them, unless another beats it."""
    stations, demand = problem.stations, problem.demand
    refuse_with_published(settings.method, TRADEOFF=True)
    settings = replace(settings, time_limit=TIME_PART * settings.time_limit)
    monitor.info(tr("Finding what other shares cost."))
    most = reachable_value(problem, monitor)
    least = covered_value(demand, stations.places, stations.min_radii, monitor)
    values = [most * share / 100 for share in SHARES if abs(share - 100 * known.value / (most or 1)) > 0.5]
    values = [value for value in values if value > least]
    plans = optimise_series(problem, values, settings, monitor) if values else []
    plans = [known, *(verified(replace(problem, goal=Goal(plan.value)), plan, monitor) for plan in plans)]
    if least >= most * SHARES[0] / 100:
        plans.append(solve(replace(problem, goal=Goal(least)), settings, Clock(Quiet(monitor))))
    if known.value < most * (1 - 1e-4):
        full = solve(worth_covering(problem, monitor), settings, Clock(Quiet(monitor), settings.time_limit))
        plans.append(replace(full, value=covered_value(demand, stations.places, full.radii, monitor)))
    return _efficient(plans)


def _efficient(plans: list[Plan]) -> list[Plan]:
    """Drop each plan that another matches in value and in cost, and pass bounds on to higher values."""
    kept: list[Plan] = []
    for plan in sorted(plans, key=lambda plan: (-plan.value, plan.cost)):
        if not kept or plan.cost < kept[-1].cost:
            bound = max(other.lower_bound for other in plans if other.value <= plan.value)
            kept.append(replace(plan, lower_bound=min(bound, plan.cost)))
    return kept[::-1]
