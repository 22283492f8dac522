"""The layout that free stations of a given radius start to move from."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import Floats
from ...operators import Operator
from ...problem import Goal, Points
from ..context import Context
from ..given.choosing import choose
from ..matrix import CoverMatrix
from ..problem import Layout, PlacementProblem
from ..sample import cubes_by_value, one_per_cube, spread
from ..sites import Sites
from ..tuning import Starts
from .lattices import best_lattice, hexagonal_cover
from .starts import greedy_cover


def spread_candidates(problem: PlacementProblem, points: Points, radius: float) -> Floats:
    """Return allowed positions (n, 3) among these points, and between those that are far apart."""
    spacing = radius / Starts.candidates_per_radius
    while len(places := points.places[one_per_cube(points, spacing)]) > Starts.most_candidates:
        spacing *= 1.2
    apart, other = cKDTree(places).query(places, np.arange(2, 8), distance_upper_bound=2 * radius)
    one, rank = np.nonzero(np.isfinite(apart) & (apart > 2 * spacing))
    between = ((places[one] + places[other[one, rank]]) / 2)[np.argsort(rank, kind="stable")]
    return spread(problem.sites.nearest(np.vstack([places, between])), spacing / 4)[: Starts.most_candidates]


def first_cover(context: Context, radius: float) -> Layout:
    """Offer a hexagonal or greedy cover, and the optimiser's choice among spread candidates. Return the better."""
    problem, sample, incumbent, clock = context.problem, context.sample, context.incumbent, context.clock
    rng, monitor = np.random.default_rng(context.settings.seed), clock.monitor
    hexagonal = hexagonal_cover(problem, sample, radius, rng, monitor) if _suits_lattices(context) else None
    best = Layout(greedy_cover(problem, sample, radius, monitor) if hexagonal is None else hexagonal, radius)
    incumbent.offer_layout(best)
    if (
        incumbent.status
        or (hexagonal is not None and len(hexagonal) > Starts.many_stations)
        or not Operator.FIRST_CHOICE.is_on
    ):
        return best
    candidates = Layout(np.vstack([best.centres, spread_candidates(problem, sample.points, radius)]), radius)
    chosen = choose(problem, candidates, context.settings, clock.for_work(Starts.checks))[0]
    incumbent.offer_layout(chosen)
    return chosen if len(chosen.centres) < len(best.centres) else best


def first_for_part(context: Context, radius: float, count: int | None) -> Layout:
    """Return the greedy choice among spread candidates or on a lattice: of `count`, or else for the share."""
    problem, monitor = context.problem, context.clock.monitor
    points = _best_part(context, context.search_points(2 * radius), radius)
    goal = Goal((problem.least_value or 0) - problem.demand.free_value, count)
    options = [spread_candidates(problem, points, radius)]
    if _suits_lattices(context):
        options += best_lattice(problem, points, radius, goal, context.rng, monitor)
    found = []
    for centres in options:
        matrix = CoverMatrix.of(problem, Layout(centres, radius), points, monitor)
        chosen = matrix.greedy(np.zeros(0, dtype=int), goal, monitor, repeats=True)
        value = matrix.value(chosen)
        found.append(((-value,) if count else (max(goal.least_value - value, 0), len(chosen)), centres[chosen]))
    return Layout(min(found, key=lambda each: each[0])[1], radius)


def _suits_lattices(context: Context) -> bool:
    area = context.sample.area
    return (
        type(context.problem.sites) is Sites and area is not None and not area.boundary_only and Operator.LATTICES.is_on
    )


def _best_part(context: Context, points: Points, radius: float) -> Points:
    """Leave out the poor parts of a demand far larger than the goal, so that the work is in step with the answer."""
    problem = context.problem
    is_short = problem.residual_needs(points, Layout.empty(radius), context.clock.monitor) > 0
    is_open = is_short & problem.sites.may_be_within(points.places, radius)
    ranks, values = cubes_by_value(points.subset(is_open), 2 * radius)
    wanted = (problem.least_value or 0) - problem.demand.free_value - points.values[~is_short].sum()
    stations = problem.count or max(context.incumbent.bound, values.searchsorted(wanted) + 1)
    kept = max(Starts.fewest_cubes, Starts.cubes_per_station * stations)
    if kept >= len(values):
        return points
    is_open[is_open] = ranks < kept
    return points.subset(is_open | ~is_short)
