"""The least radius of COUNT given points, by bisection.

Each step is a decision: do COUNT of the sites meet the goal at this radius? The optimiser answers with a layout, with
a proof that more are needed, or not in time. A layout lowers the top of the interval to the radius that it needs. A
proof raises the bound to the next level at which any site gains a point, since nothing changes before that.
Undecided radii narrow the interval too, but prove nothing, and are tried again with more time once it has closed.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...arrays import row_slices
from ...messages import NoCoverError, tr
from ...monitor import Monitor
from ...plan import Plan
from ...problem import Points
from ...settings import Settings
from .. import tuning
from ..context import Context, Steps
from ..problem import Layout, PlacementProblem, just_under
from ..radius import longest_radius, offer_at_needed_radius
from ..sample import concatenated
from .choosing import choose, keep_spacing, suffice


def bisect_radius(context: Context, points: Points, has_swaps: bool = False) -> Steps:
    """Offer ever shorter radii and higher bounds, and yield after each decision.

    `points` are places of the demand, or for a share its value. With `has_swaps`, another search sees to better
    layouts, so undecided radii narrow the interval from above, towards a proof. Otherwise they do so from below.
    """
    problem, incumbent, clock, count = context.problem, context.incumbent, context.clock, context.problem.count or 0
    # Cells only stand for part of a line or an area, so what is proved for them is no bound.
    proves = problem.covers_all or isinstance(problem.demand, Points)
    least_value = problem.least_value and problem.least_value - (problem.demand.total_value - points.total_value)
    seconds, floor, ceiling, seed = tuning.FIRST_DECISION, 0.0, np.inf, context.settings.seed
    # A first layout is seldom far from the best, so steps from it are short. Without one, decisions are harder.
    shortest_step, seconds = (0.75, seconds) if incumbent.best else (0.5, max(seconds, clock.limit / 20))
    while True:
        low, high, seed = max(incumbent.bound, floor), min(incumbent.score, ceiling), seed + 1
        radius = max((low + high) / 2, shortest_step * high) if incumbent.best else longest_radius(problem)
        if high - low < tuning.NARROW * high:
            radius, seconds, floor, ceiling = just_under(incumbent.score), 2 * seconds, 0.97 * low, np.inf
        decision = replace(problem, demand=points, radius=radius, count=None, least_value=least_value)
        sites, least_count = problem.usable_sites(radius), np.inf
        if suffice(decision, sites, clock.monitor):
            settings, inner = Settings(target_gap=0, seed=seed, threshold=count), clock.part(seconds)
            layout, plan = choose(decision, sites, settings, inner)
            spaced, least_count = keep_spacing(decision, sites, layout, settings, inner), plan.lower_bound
            if spaced and len(spaced.centres) <= count:
                points = concatenated(points, offer_at_needed_radius(context, spaced))
            elif not incumbent.best and (least_count > count or clock.elapsed() + seconds > clock.limit):
                raise _count_too_low(count, plan)
        if least_count > count and proves:
            incumbent.offer_bound(next_level(problem, sites, clock.monitor))
        elif not incumbent.best:
            seconds *= 2
        elif has_swaps:
            ceiling = radius
        elif incumbent.score > radius:
            floor = next_level(problem, sites, clock.monitor)
        yield


def next_level(problem: PlacementProblem, sites: Layout, monitor: Monitor) -> float:
    """Return a lower bound on the first radius past `sites.radius` at which a station gains a point.

    It is that radius itself for lines and areas, and where there are too many pairs to look at.
    """
    demand, centres, radius = problem.demand_for(sites), problem.disks(sites)[0], sites.radius
    if not isinstance(demand, Points) or len(centres) * len(demand.needs) > tuning.MOST_LEVELS:
        return radius
    reach, least = demand.reach_from(centres), np.inf
    stations, points = np.flatnonzero(problem.takes_radius(len(sites.centres))), np.arange(len(demand.needs))
    for part in row_slices(len(stations), len(points)):
        monitor.check()
        levels = reach.pairs(stations[part], np.full(len(stations[part]), np.inf), points)[2]
        least = levels[reach.widened(levels) > radius].min(initial=least)
    return max(radius, float(least)) if least < np.inf else radius


def _count_too_low(count: int, plan: Plan) -> NoCoverError:
    return NoCoverError(
        tr(
            "COUNT is {count}, but hills hide too much: at any radius it takes at least {least} stations, and "
            "the fewest found are {found}. Raise COUNT or the masts, or lower COVER_SHARE.",
            count=count,
            least=f"{plan.lower_bound:.0f}",
            found=f"{plan.cost:.0f}",
        )
    )
