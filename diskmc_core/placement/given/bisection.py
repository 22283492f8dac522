"""The least radius of COUNT given points, by bisection.

Each step is a decision: do COUNT of the sites meet the goal at this radius? The optimiser answers with a layout, with
a proof that more are needed, or not in time. A layout lowers the top of the interval to the radius that it needs. A
proof raises the bound to the next level at which any site gains a point, since nothing changes before that.
Undecided radii narrow the interval too, but prove nothing, and are tried again with more work once it has closed.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...messages import NoCoverError, tr
from ...plan import Plan
from ...problem import Points
from ...settings import Settings
from ..context import Context, Steps
from ..problem import just_under
from ..radius import longest_radius, next_level, offer_at_needed_radius
from ..sample import concatenated
from ..tuning import Choosing
from .choosing import choose, keep_spacing, suffice


def bisect_radius(context: Context, points: Points, has_help: bool = False) -> Steps:
    """Offer ever shorter radii and higher bounds, and yield after each decision.

    `points` are places of the demand, or for a share its value. With `has_help`, another search sees to better
    layouts, so undecided radii narrow the interval from above, towards a proof. Otherwise they do so from below.
    """
    problem, incumbent, clock, count = context.problem, context.incumbent, context.clock, context.problem.count or 0
    # Cells only stand for part of a line or an area, so what is proved for them is no bound.
    proves = problem.covers_all or isinstance(problem.demand, Points)
    least_value = problem.least_value and problem.least_value - (problem.demand.total_value - points.total_value)
    floor, ceiling, seed = 0.0, np.inf, context.settings.seed
    # A first layout is seldom far from the best, so steps from it are short. Without one, decisions are harder.
    shortest_step, checks = (0.75, Choosing.first_decision) if incumbent.best else (0.5, Choosing.first_checks)
    while True:
        low, high, seed = max(incumbent.bound, floor), min(incumbent.score, ceiling), seed + 1
        radius = max((low + high) / 2, shortest_step * high) if incumbent.best else longest_radius(problem)
        if high - low < Choosing.narrow * high:
            radius, checks, floor, ceiling = just_under(incumbent.score), 2 * checks, 0.97 * low, np.inf
        decision = replace(problem, demand=points, radius=radius, count=None, least_value=least_value)
        sites, least_count = problem.usable_sites(radius), np.inf
        if suffice(decision, sites, clock.monitor):
            settings = Settings(target_gap=0, seed=seed, threshold=count)
            layout, plan = choose(decision, sites, settings, clock.for_work(checks), incumbent.best)
            spaced, least_count = keep_spacing(decision, sites, layout, settings, clock, checks), plan.lower_bound
            if spaced and len(spaced.centres) <= count:
                points = concatenated(points, offer_at_needed_radius(context, spaced))
            elif not incumbent.best and (least_count > count or clock.elapsed() + clock.reserve >= clock.limit):
                raise _count_too_low(count, plan)
        if least_count > count and proves:
            incumbent.offer_bound(next_level(problem, sites, clock.monitor))
        elif not incumbent.best:
            checks *= 2
        elif has_help:
            ceiling = radius
        elif incumbent.score > radius:
            floor = next_level(problem, sites, clock.monitor)
        yield


def _count_too_low(count: int, plan: Plan) -> NoCoverError:
    return NoCoverError(
        tr(
            "COUNT is {count}, but however far stations reach it takes at least {least} of them, and the fewest "
            "found are {found}. Raise COUNT, or lower k or COVER_SHARE. Among hills, raise the masts.",
            count=count,
            least=f"{plan.lower_bound:.0f}",
            found=f"{plan.cost:.0f}",
        )
    )
