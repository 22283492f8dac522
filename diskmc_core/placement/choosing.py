"""Choose among given positions with the optimiser."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Floats, row_slices
from ..monitor import Clock
from ..optimiser import optimise
from ..optimiser.search.dominance import undominated
from ..optimiser.search.ladder import Candidates
from ..optimiser.search.multicover import NONE, Multicover
from ..optimiser.search.swaps import SwapSearch
from ..plan import Plan
from ..problem import Points
from ..settings import Settings
from ..solve import with_nothing_added
from ..verification.value import reachable_value
from . import tuning
from .incumbent import Incumbent
from .problem import Layout, PlacementProblem, just_under
from .radius import offer_at_least_radius, offer_at_radius_for_share
from .sample import Sample, thinned, together


def choose(siting: PlacementProblem, candidates: Layout, settings: Settings, clock: Clock) -> tuple[Layout, Plan]:
    """Return the candidates that the optimiser opens, heedless of the spacing, and its plan. They must suffice."""
    problem = siting.as_problem(candidates)
    plan = with_nothing_added(problem, clock.monitor) or optimise(problem, settings, clock)
    on = np.flatnonzero(plan.radii[: len(candidates.centres)] >= 0)
    return candidates.subset(on), plan


def spread_candidates(siting: PlacementProblem, points: Points, radius: float) -> Floats:
    """Return allowed positions among these points, and between those that are far apart."""
    spacing = radius / tuning.CANDIDATES_PER_RADIUS
    while len(places := points.places[thinned(points, spacing)]) > tuning.MOST_CANDIDATES:
        spacing *= 1.2
    apart, other = cKDTree(places).query(places, np.arange(2, 8), distance_upper_bound=2 * radius)
    one, rank = np.nonzero(np.isfinite(apart) & (apart > 2 * spacing))
    between = ((places[one] + places[other[one, rank]]) / 2)[np.argsort(rank, kind="stable")]
    places = siting.sites.nearest(np.vstack([places, between]))
    kept = thinned(Points(siting.surface, places, np.zeros(len(places), dtype=int)), spacing / 4)
    return places[kept[: tuning.MOST_CANDIDATES]]


def swap_sites(
    siting: PlacementProblem,
    sample: Sample,
    sites: Layout,
    incumbent: Incumbent,
    rng: np.random.Generator,
    clock: Clock,
) -> Iterator[None]:
    """Search by swaps for COUNT sites that cover all at a radius under the best. The points keep their weights."""
    count, points, shrinking = siting.count or 0, sample.points if sample.area else sample.vertices, 0.03
    weights = np.ones(len(points.needs))
    while (best := incumbent.layout) is not None:
        radius = max(just_under(best.radius * (1 - shrinking)), 0)
        problem = replace(siting, demand=points).as_problem(sites._replace(radius=radius))
        stations, disks = (
            problem.stations,
            Candidates(np.arange(len(sites.centres)), np.full(len(sites.centres), radius)),
        )
        kept = undominated(points, stations.places, stations.max_radii, clock)
        start = stations.min_radii.copy()
        start[cKDTree(sites.centres).query(best.centres)[1]] = radius
        model, plan = Multicover.of(stations, stations.min_radii, disks, points.subset(kept), start, clock)
        swaps = SwapSearch(model, plan, model.fair_prices + 0.5 * weights[kept] * model.fair_prices.mean(), rng)
        swaps.best_cost = count + 1
        is_in_reach = (np.diff(model.over.indptr) >= model.needs).all()
        for _ in range(int(tuning.SWAP_TURNS / max(shrinking, 3e-4) ** 0.5) if is_in_reach else 0):
            swaps.undercut(20, clock)
            if swaps.best_cost <= count:
                break
            yield
        weights[kept] = swaps.weights / swaps.weights.mean()
        if swaps.best_cost <= count:
            layout = sites.subset(swaps.best[swaps.best != NONE])
            setting = offer_at_least_radius(siting, sample, layout, incumbent, clock.monitor)
            points, weights = together(points, setting), np.append(weights, np.ones(len(setting.needs)))
        else:
            shrinking = shrinking / 3 if shrinking > 2e-4 else 0.004 if shrinking < 1e-6 else 5e-8
        yield


def bisect_radius(
    siting: PlacementProblem,
    sample: Sample,
    points: Points,
    sites: Layout,
    incumbent: Incumbent,
    seed: int,
    clock: Clock,
) -> Iterator[None]:
    """Ask the optimiser whether COUNT of the sites do at one radius after another. A proof that they do not is a bound.

    `points` are places of the demand, or for a share its value.
    """
    count, monitor = siting.count or 0, clock.monitor
    proves = siting.covers_all or isinstance(siting.demand, Points)
    least_value = siting.least_value and siting.least_value - (siting.demand.total_value - points.total_value)
    # Radii left undecided narrow the interval: from above if swaps see to the layouts, or else from below.
    seconds, floor, ceiling = tuning.FIRST_DECISION, 0.0, np.inf
    while True:
        low, high, seed = max(incumbent.bound, floor), min(incumbent.score, ceiling), seed + 1
        radius = max((low + high) / 2, 0.75 * high)
        if high - low < tuning.NARROW * high:
            radius, seconds, floor, ceiling = just_under(incumbent.score), 2 * seconds, 0.97 * low, np.inf
        decision = replace(siting, demand=points, radius=radius, count=None, least_value=least_value)
        reachable, least_count = reachable_value(decision.as_problem(sites._replace(radius=radius)), monitor), np.inf
        if radius >= 0 and reachable >= (points.total_value if least_value is None else least_value) * (1 - 1e-12):
            steering = Settings(target_gap=0, seed=seed, threshold=count)
            layout, plan = choose(decision, sites._replace(radius=radius), steering, clock.part(seconds))
            least_count = plan.lower_bound
            if plan.cost <= count and siting.covers_all:
                points = together(points, offer_at_least_radius(siting, sample, layout, incumbent, monitor))
            elif plan.cost <= count:
                offer_at_radius_for_share(siting, points, layout, incumbent, monitor)
        if least_count > count and proves:
            incumbent.offer_bound(_next_distance(siting, sites.centres, radius))
        elif siting.covers_all:
            ceiling = radius
        elif incumbent.score > radius:
            floor = radius
        yield


def _next_distance(siting: PlacementProblem, sites: Floats, radius: float) -> float:
    """Return a bound on the next radius at which a disk gains a point."""
    demand, centres = siting.demand, np.vstack([sites, siting.existing])
    if not isinstance(demand, Points) or len(centres) * len(demand.needs) > 20_000_000:
        return radius
    least = np.inf
    for part in row_slices(len(centres), len(demand.needs)):
        lower = siting.surface.lower_matrix(centres[part], demand.places)
        # Pairs that may lie on either side of the radius are measured.
        station, point = np.nonzero((lower <= radius) & (siting.surface.at_most(lower) > radius))
        true = siting.surface.distance(centres[part][station], demand.places[point])
        least = min(least, lower[lower > radius].min(initial=np.inf), true[true > radius].min(initial=np.inf))
    return float(least) if least < np.inf else radius
