"""The published algorithms keep their guarantees, and match the paper's pseudocode."""

from fractions import Fraction

import numpy as np
import pytest
from scipy.spatial.distance import cdist
from shapely.geometry import box
from support.problems import area_problem, brute_force, is_covered, points_problem, random_problem

from diskmc_core.messages import InputError
from diskmc_core.monitor import Monitor
from diskmc_core.published import refuse_limits
from diskmc_core.published.arrangement import ladders, representatives
from diskmc_core.settings import Method, Settings
from diskmc_core.solve import solve

PUBLISHED = Settings(Method.PUBLISHED)
SQUARE = box(0, 0, 100, 100)


def test_bound_optimum_and_guarantee_are_in_order():
    for seed in range(200):
        problem = random_problem(seed)
        plan, optimum = solve(problem, PUBLISHED), brute_force(problem)
        assert is_covered(problem, plan.radii)
        assert plan.guarantee == 3**problem.stations.alpha * problem.demand.needs.max()
        assert plan.lower_bound <= optimum <= plan.cost * (1 + 1e-12)
        assert plan.cost <= plan.guarantee * plan.lower_bound * (1 + 1e-6)


def algorithm_1_as_printed(problem):
    """Round by round, in exact arithmetic."""
    distances, needs = cdist(problem.stations.places, problem.demand.places), problem.demand.needs
    disks = {(r, b): set(np.flatnonzero(row <= r)) for b, row in enumerate(distances) for r in row}
    weight = {(r, b): Fraction(float(problem.stations.costs(np.array(r), b))) for r, b in disks}
    live, bound = set(range(len(needs))), 0
    while live := {p for p in live if len({d[1] for d in disks if not weight[d] and p in disks[d]}) < needs[p]}:
        epsilon = min(weight[d] / len(disks[d] & live) for d in disks if weight[d] and disks[d] & live)
        weight = {d: weight[d] and weight[d] - epsilon * len(disks[d] & live) for d in disks}
        bound += epsilon * len(live)
    radii, depths = np.full(len(distances), -1.0), np.zeros(len(needs), dtype=int)
    for r, b in sorted((d for d in disks if not weight[d]), reverse=True):
        if radii[b] < 0 and all(depths[p] < needs.max() for p in disks[r, b]):
            radii[b] = 3 * r
            depths[list(disks[r, b])] += 1
    return radii, float(bound)


@pytest.mark.parametrize("seed", range(25))
def test_matches_the_pseudocode(seed):
    rng = np.random.default_rng(seed)
    problem = points_problem(
        rng.random((6, 2)), rng.random((14, 2)), rng.integers(1, 4, 14), weights=rng.uniform(1, 3, 6)
    )
    radii, bound = algorithm_1_as_printed(problem)
    plan = solve(problem, PUBLISHED)
    assert plan.radii == pytest.approx(radii)
    assert plan.lower_bound == pytest.approx(bound)


def test_points_that_free_disks_cover_leave_before_the_first_round():
    assert solve(points_problem([(0, 0), (1, 0)], [(0, 0)]), PUBLISHED).cost == 0


@pytest.mark.parametrize("boundary", [False, True])
def test_every_face_has_a_representative(boundary):
    stations = np.array([(20, 30), (20, 30), (70, 40), (45, 90), (120, -10)], dtype=float)
    problem = area_problem(stations, SQUARE, boundary=boundary, weights=[1, 1, 2, 5, 1])
    radii = ladders(problem.stations, problem.demand, 0.5, Monitor())
    _, _, rungs = representatives(problem.surface, problem.stations, problem.demand, radii, Monitor())
    samples = np.random.default_rng(0).uniform(0, 100, (400_000, 2))
    if boundary:
        samples[::2, 0], samples[1::2, 1] = 100 * (samples[::2, 0] > 50), 100 * (samples[1::2, 1] > 50)
    seen = set(zip(*(ladder.searchsorted(row) for ladder, row in zip(radii, cdist(stations, samples)))))
    found = set(zip(*rungs))
    assert seen <= found
    assert len(found) == rungs.shape[1] < 1.1 * len(seen)


@pytest.mark.parametrize(("k", "is_free"), [(1, True), (2, False)])
def test_a_station_of_weight_zero_covers_an_area_once_for_nothing(k, is_free):
    plan = solve(area_problem([(500, 0), (50, 50)], SQUARE, k, weights=[0, 1]), PUBLISHED)
    assert (plan.cost == 0) == is_free
    assert plan.lower_bound <= (0 if is_free else 5000)


@pytest.mark.parametrize(("count", "epsilon"), [(3, 0.001), (200, 0.5)])
def test_a_large_arrangement_is_refused(count, epsilon):
    problem = area_problem(np.random.default_rng(0).uniform(0, 100, (count, 2)), SQUARE)
    with pytest.raises(InputError, match="Raise EPSILON, or use the default method"):
        solve(problem, Settings(Method.PUBLISHED, epsilon=epsilon))


@pytest.mark.parametrize(
    ("option", "name"), [("max_radii", "MAX_RADIUS"), ("min_radii", "MIN_RADIUS_FIELD"), ("opening_costs", "OPEN_COST")]
)
def test_limits_are_refused_by_name(option, name):
    with pytest.raises(InputError, match=name):
        refuse_limits(points_problem([(0, 0)], [(1, 1)], **{option: 5}).stations)
