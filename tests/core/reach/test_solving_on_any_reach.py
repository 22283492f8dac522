"""The solvers, their bounds, feasibility and verification need nothing but a reach."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.spatial.distance import cdist
from support.clocks import count_time_in_looks
from support.problems import FLAT, points_problem, random_problem
from support.reaches import Uphill, plans_on, with_reach

from diskmc_core.earth.chart import Chart
from diskmc_core.equipment import Item
from diskmc_core.feasibility import require_cover, without_unreachable
from diskmc_core.messages import NoCoverError, VerificationError
from diskmc_core.monitor import Monitor
from diskmc_core.optimiser.model import tuning
from diskmc_core.plan import Status
from diskmc_core.problem import Goal
from diskmc_core.reach.listed import Listed
from diskmc_core.settings import Settings
from diskmc_core.solve import solve
from diskmc_core.study import Source, Study
from diskmc_core.verification import verify

EXACT = Settings(time_limit=600, target_gap=0)
PLACES = "none", "misleading", "own"


def distances(problem):
    return cdist(problem.stations.places, problem.demand.places)


def study_of(problem):
    source = Source("homes", Chart(FLAT, FLAT), np.zeros((0, 2)), np.zeros(0, dtype=int))
    return Study(problem, source, source)


@pytest.mark.parametrize("places", PLACES)
@pytest.mark.parametrize(
    ("options", "goal"),
    [
        ({"k": 2}, None),
        ({"weights": 0, "opening_costs": 1, "max_radii": 450}, None),
        ({"opening_costs": 9e4}, Goal(least_value=45)),
        ({}, Goal(budget=1e5)),
    ],
    ids=["cover", "fewest", "share", "budget"],
)
def test_listed_distances_give_the_geodesic_optimum(options, goal, places):
    rng = np.random.default_rng(1)
    problem = replace(
        points_problem(rng.uniform(0, 1000, (12, 2)), rng.uniform(0, 1000, (60, 2)), **options), goal=goal
    )
    expected, found = (
        solve(each, EXACT) for each in (problem, with_reach(problem, Listed.from_matrix(distances(problem)), places))
    )
    assert expected.status == found.status == Status.OPTIMAL
    assert (found.value if goal and goal.budget else found.cost) == pytest.approx(
        expected.value if goal and goal.budget else expected.cost, rel=1e-6
    )


@pytest.mark.parametrize("seed", range(60))
def test_a_random_matrix_against_brute_force(seed, monkeypatch):
    """It has gaps and ties, and obeys no triangle inequality. Odd seeds take the path of large problems."""
    monkeypatch.setattr(tuning.Indexing, "matrix_entries", 0 if seed % 2 else tuning.Indexing.matrix_entries)
    rng, problem = np.random.default_rng(seed), random_problem(seed, 5, 7, limits=seed % 4 > 1)
    levels = np.where(rng.random((5, 7)) < 0.2, np.inf, rng.uniform(0, 100, (5, 7)).round(-(seed % 5 == 0)))
    problem = with_reach(problem, Listed.from_matrix(levels), PLACES[seed % 3])
    costs, covered = plans_on(levels, problem)
    values, least = covered.sum(axis=1), costs.min()

    if covered.all(axis=1).any():
        require_cover(study_of(problem), Monitor())
    else:
        with pytest.raises(NoCoverError):
            require_cover(study_of(problem), Monitor())
    reachable = without_unreachable(study_of(problem), Monitor()).problem
    wanted, budget = max(values.max() - 2, 0), least + (np.median(costs) - least) / 5
    plans = [solve(each, EXACT) for each in (reachable, replace(problem, goal=Goal(wanted)))]
    for plan, optimum in zip(plans, (costs[values == values.max()].min(), costs[values >= wanted].min())):
        assert (plan.cost, plan.lower_bound) == pytest.approx((optimum, optimum), rel=1e-5, abs=1e-9)
    plan = solve(replace(problem, goal=Goal(budget=budget)), EXACT)
    assert plan.value == plan.upper_bound == values[costs <= budget].max()


@pytest.mark.parametrize("goal", [None, Goal(least_value=1300)], ids=["cover", "share"])
@pytest.mark.parametrize("catalogue", [None, [Item("small", 60, 1), Item("large", 200, 6)]], ids=["smooth", "priced"])
def test_the_searches_work_with_no_geometry(catalogue, goal, monkeypatch):
    """This is too large for a matrix, or to prove."""
    count_time_in_looks(monkeypatch)
    rng = np.random.default_rng(2)
    problem = points_problem(rng.uniform(0, 1000, (200, 2)), rng.uniform(0, 1000, (1500, 2)), max_radii=200)
    problem = replace(
        problem, stations=problem.stations.equipped(catalogue) if catalogue else problem.stations, goal=goal
    )
    levels = np.where(distances(problem) <= 200, distances(problem), np.inf)
    expected, found = (
        solve(each, Settings(time_limit=3)) for each in (problem, with_reach(problem, Listed.from_matrix(levels)))
    )
    assert expected.lower_bound <= found.cost < 1.15 * expected.cost
    assert 0.9 * expected.lower_bound < found.lower_bound <= expected.cost


def test_a_new_kind_needs_only_its_shape_and_levels():
    problem = with_reach(
        points_problem([(0, 0)] * 3, [(0, 0)] * 4), Uphill(np.array([0, 10, 30.0]), np.array([4, 9, 12, 31.0]))
    )
    plan = solve(problem, EXACT)
    assert (plan.radii.tolist(), plan.status) == ([9, 2, 1], Status.OPTIMAL)


def test_verification_believes_only_what_the_reach_confirms():
    class Flattering(Listed):
        def confirms(self, stations, radii, points, monitor):
            return points != 1

    problem = with_reach(points_problem([(0, 0)], [(0, 0)] * 2), Flattering.from_matrix(np.array([[1.0, 2.0]])))
    assert verify(replace(problem, goal=Goal(1)), np.array([1.0]), Monitor()) == 1
    with pytest.raises(VerificationError):
        verify(problem, np.array([2.0]), Monitor())
