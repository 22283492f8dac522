"""The optimiser returns covers, its bounds are bounds, and it proves optima."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support.monitors import Impatient
from support.problems import brute_force, is_covered, needs_milp, points_problem, random_problem

from benchmarks.textbook import solve_textbook
from diskmc_core.monitor import Cancelled, Clock, Monitor
from diskmc_core.optimiser import tuning
from diskmc_core.optimiser.bound import tuning as bound_tuning
from diskmc_core.optimiser.model import tuning as model_tuning
from diskmc_core.optimiser.search import tuning as search_tuning
from diskmc_core.plan import Status
from diskmc_core.settings import Settings
from diskmc_core.solve import solve

EXACT = Settings(time_limit=300, target_gap=0)


def assert_proves(problem, optimum):
    plan = solve(problem, EXACT)
    assert is_covered(problem, plan.radii)
    assert plan.status is Status.OPTIMAL
    assert plan.cost == pytest.approx(optimum, rel=2e-7)
    assert all(step.bound <= optimum * (1 + 1e-12) for step in plan.history)


@pytest.mark.parametrize("limits", [False, True])
@pytest.mark.parametrize("batch", range(6))
def test_matches_brute_force(batch, limits):
    problems = [random_problem(seed, 5, 7, limits) for seed in range(25 * batch, 25 * batch + 25)]
    solvable = [(problem, optimum) for problem in problems if (optimum := brute_force(problem)) < np.inf]
    assert len(solvable) > 12
    for problem, optimum in solvable:
        assert_proves(problem, optimum)


@needs_milp
@pytest.mark.parametrize("coarse", [False, True], ids=["whole tables", "as for large problems"])
@pytest.mark.parametrize("batch", range(4))
def test_matches_the_textbook_model(batch, coarse, monkeypatch):
    if coarse:
        monkeypatch.setattr(bound_tuning.Listing, "complete_entries", 0)
        monkeypatch.setattr(model_tuning.Indexing, "matrix_entries", 0)
        monkeypatch.setattr(search_tuning.Lists, "fewest_coarse_points", 5)
    compared = 0
    for seed in range(1000 + 15 * batch, 1015 + 15 * batch):
        problem = random_problem(seed, 9, 36, limits=seed % 2 == 1)
        optimum, _ = solve_textbook(problem.stations, problem.demand, 60)
        if optimum < np.inf:
            plan = solve(problem, EXACT)
            assert plan.status is Status.OPTIMAL
            # HiGHS has tolerances of its own, so it may be the one that is slightly off.
            assert plan.lower_bound <= optimum * (1 + 1e-12)
            assert plan.cost == pytest.approx(optimum, rel=1e-4)
            compared += 1
    assert compared > 8


places = st.lists(st.tuples(st.integers(-9, 9), st.integers(-9, 9)), min_size=2, max_size=5)


@given(places, places, st.integers(1, 2), st.sampled_from([1.0, 2.0, 20.0]), st.sampled_from([0.01, 1, 1e5]))
def test_any_small_problem_is_solved_exactly(stations, points, k, alpha, unit):
    problem = points_problem(np.array(stations) * unit, np.array(points) * unit, k, alpha=alpha)
    assert_proves(problem, brute_force(problem))


def test_one_large_disk_is_found_beyond_the_listed_radii(monkeypatch):
    monkeypatch.setattr(bound_tuning.Listing, "complete_entries", 0)
    angles = np.arange(60) * 2 * np.pi / 60
    circle = np.column_stack([np.cos(angles), np.sin(angles)])
    plan = solve(points_problem([(0, 0), *(110 * circle)], 100 * circle, alpha=1.0), EXACT)
    assert (plan.cost, plan.disk_count, plan.status) == (pytest.approx(100), 1, Status.OPTIMAL)


def test_a_station_on_a_point_is_on_with_radius_zero():
    plan = solve(points_problem([(0, 0), (9, 9)], [(0, 0)]), EXACT)
    assert (plan.radii.tolist(), plan.cost, plan.gap) == ([0, -1], 0, 0)


def test_fewest_sites_rounds_its_bound_up():
    corners = [(0, 0), (10, 0), (5, 8.66)]
    sides = [(5, 0), (7.5, 4.33), (2.5, 4.33)]
    plan = solve(points_problem(sides, corners, weights=0, opening_costs=1, max_radii=6), EXACT)
    assert (plan.cost, plan.lower_bound, plan.status) == (2, 2, Status.OPTIMAL)


def medium_problem():
    rng = np.random.default_rng(5)
    return points_problem(rng.uniform(0, 1000, (40, 2)), rng.uniform(0, 1000, (1500, 2)), 2)


def test_a_run_that_ends_early_repeats_itself():
    first, second = (solve(medium_problem(), Settings(time_limit=600, target_gap=8, seed=3)) for _ in range(2))
    assert first.status is Status.TARGET_GAP
    assert 0 < first.gap <= 8
    assert first.radii == pytest.approx(second.radii, rel=1e-9)
    assert first.lower_bound == pytest.approx(second.lower_bound, rel=1e-9)


def test_large_problems_are_covered_from_part_of_their_points(monkeypatch):
    monkeypatch.setattr(search_tuning.Lists, "fine_entries", 1)
    monkeypatch.setattr(tuning.Settling, "quick_search_rounds", (0,))
    problem = medium_problem()
    plan = solve(problem, Settings(time_limit=600, target_gap=10))
    assert is_covered(problem, plan.radii)
    assert plan.status is Status.TARGET_GAP


class Countdown(Clock):
    """A clock on which each look takes a second."""

    looks = 0

    def elapsed(self):
        self.looks += 1
        return float(self.looks)


@pytest.mark.parametrize("looks", [0, 50, 700, 1000, 1300, 4000])
def test_a_cover_is_returned_wherever_time_runs_out(looks):
    problem = medium_problem()
    plan = solve(problem, EXACT, Countdown(Monitor(), looks))
    assert is_covered(problem, plan.radii)
    assert plan.status is Status.TIME_LIMIT
    assert plan.lower_bound < plan.cost


@pytest.mark.parametrize("calls", [1, 100, 1000, 3000])
def test_cancelling_stops_at_once(calls):
    monitor = Impatient(calls)
    with pytest.raises(Cancelled):
        solve(medium_problem(), EXACT, Clock(monitor, 300))
    assert monitor.asked < calls + 5


def test_the_drivers_prove_a_bound_by_themselves():
    problem = medium_problem()
    plan = solve(problem, Settings(time_limit=600, target_gap=10))
    places, needs, prices = plan.drivers
    bound = needs @ prices
    for centre in problem.stations.places:
        distances = np.linalg.norm(places - centre, axis=1)
        order = distances.argsort()
        bound -= max(0, (prices[order].cumsum() - distances[order] ** 2).max())
    assert 0.85 * plan.cost < bound <= plan.cost
    assert bound == pytest.approx(plan.lower_bound, rel=0.02)


@needs_milp
def test_restarts_in_every_turn_do_not_disturb_the_proof(monkeypatch):
    monkeypatch.setattr(tuning.Searching, "most_rounds", 1)
    monkeypatch.setattr(tuning.Searching, "stale", 1e9)
    monkeypatch.setattr(tuning.Proving, "paying", 1e9)
    for seed in range(2000, 2003):
        rng = np.random.default_rng(seed)
        problem = points_problem(rng.random((18, 2)), rng.random((70, 2)), 2)
        assert_proves(problem, solve_textbook(problem.stations, problem.demand, 60)[0])


def test_nothing_is_printed(capfd):
    solve(medium_problem(), Settings(time_limit=600, target_gap=15))
    assert capfd.readouterr() == ("", "")
