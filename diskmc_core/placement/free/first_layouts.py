"""The layout that free stations of a given radius start to move from. Each is offered to the incumbent."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import Floats
from ...monitor import Clock
from ...problem import Points
from .. import tuning
from ..context import Context
from ..given.choosing import choose
from ..problem import Layout, Objective, PlacementProblem
from ..sample import Sample, cubes_by_value, one_per_cube, spread
from ..sites import Sites
from .starts import greedy_cover, hexagonal_cover


def spread_candidates(problem: PlacementProblem, points: Points, radius: float) -> Floats:
    """Return allowed positions (n, 3) among these points, and between those that are far apart."""
    spacing = radius / tuning.CANDIDATES_PER_RADIUS
    while len(places := points.places[one_per_cube(points, spacing)]) > tuning.MOST_CANDIDATES:
        spacing *= 1.2
    apart, other = cKDTree(places).query(places, np.arange(2, 8), distance_upper_bound=2 * radius)
    one, rank = np.nonzero(np.isfinite(apart) & (apart > 2 * spacing))
    between = ((places[one] + places[other[one, rank]]) / 2)[np.argsort(rank, kind="stable")]
    return spread(problem.sites.nearest(np.vstack([places, between])), spacing / 4)[: tuning.MOST_CANDIDATES]


def first_cover(context: Context, radius: float) -> Layout:
    """Return the best of a hexagonal or a greedy cover, and the optimiser's choice among spread candidates."""
    problem, sample, incumbent, clock = context.problem, context.sample, context.incumbent, context.clock
    is_open_area = type(problem.sites) is Sites and sample.area is not None and not sample.area.boundary_only
    rng, monitor = np.random.default_rng(context.settings.seed), clock.monitor
    hexagonal = hexagonal_cover(problem, sample, radius, rng, monitor) if is_open_area else None
    best = Layout(greedy_cover(problem, sample, radius, monitor) if hexagonal is None else hexagonal, radius)
    incumbent.offer_layout(best)
    if incumbent.status or (hexagonal is not None and len(hexagonal) > tuning.MANY_STATIONS):
        return best
    candidates = Layout(np.vstack([best.centres, spread_candidates(problem, sample.points, radius)]), radius)
    seconds = _seconds(clock) * float(np.clip(len(best.centres) / tuning.MANY_STATIONS, 1, 4))
    chosen = choose(problem, candidates, context.settings, clock.part(seconds))[0]
    incumbent.offer_layout(chosen)
    return chosen if len(chosen.centres) < len(best.centres) else best


def first_for_part(context: Context, radius: float) -> Layout:
    """Return the optimiser's choice among spread candidates, for a share or for the most value."""
    problem, incumbent, clock, monitor = context.problem, context.incumbent, context.clock, context.clock.monitor
    whole = context.search_points(radius)
    points = _best_part(context, whole, radius)
    on_points, copies = replace(problem, demand=points), min(points.most_needed, 3)
    reaching = greedy_cover(on_points, Sample.of(points, problem.surface, 0), radius, monitor)
    more_sites = spread_candidates(problem, points, radius)[: tuning.MOST_CANDIDATES // copies].repeat(copies, axis=0)
    if problem.least_value is not None:
        reached = points.total_value - problem.residual_demand(points, Layout(reaching, radius), monitor).total_value
        on_points = replace(on_points, least_value=min(problem.least_value - problem.demand.free_value, reached))
    candidates = Layout(np.vstack([reaching, more_sites]), radius)
    start = choose(on_points, candidates, context.settings, clock.part(_seconds(clock)))[0]
    if incumbent.offer_layout(start).passes or problem.objective is not Objective.COUNT:
        return start
    # The points only stand for the demand, so the start may fall short.
    more = 0
    while more < len(reaching):
        more += max(len(start.centres) // 20, more // 2) + 1
        padded = np.vstack([start.centres, reaching[:more]])
        if incumbent.offer_layout(Layout(padded[~problem.too_close(padded)], radius)).passes:
            return start
    if points is whole or not problem.spacing:
        incumbent.offer_layout(Layout(greedy_cover(problem, context.sample, radius, monitor), radius))
    return start


def _best_part(context: Context, points: Points, radius: float) -> Points:
    """Leave out the poor parts of a demand far larger than the goal, so that the work is in step with the answer."""
    problem = context.problem
    is_short = problem.residual_needs(points, Layout.empty(radius), context.clock.monitor) > 0
    is_open = is_short & problem.sites.may_be_within(points.places, radius)
    ranks, values = cubes_by_value(points.subset(is_open), 2 * radius)
    wanted = (problem.least_value or 0) - problem.demand.free_value - points.values[~is_short].sum()
    stations = problem.count or max(context.incumbent.bound, values.searchsorted(wanted) + 1)
    kept = max(tuning.FEWEST_CUBES, tuning.CUBES_PER_STATION * stations)
    if kept >= len(values):
        return points
    is_open[is_open] = ranks < kept
    return points.subset(is_open | ~is_short)


def _seconds(clock: Clock) -> float:
    return min(tuning.CHOOSING_PART * clock.limit, 20)
