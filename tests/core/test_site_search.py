"""The search among sites, on its own: it finds what brute force does, and drops no point that matters."""

import itertools
from dataclasses import replace

import numpy as np
import pytest
from scipy.spatial.distance import cdist
from shapely.geometry import Point, box
from support.problems import area_problem, brute_force, is_covered, needs_milp, points_problem

from benchmarks.textbook import solve_textbook
from diskmc_core.messages import VerificationError
from diskmc_core.monitor import Clock, Monitor
from diskmc_core.optimiser.areas.demand import AreaDemand
from diskmc_core.optimiser.bound.relaxation import Relaxation
from diskmc_core.optimiser.model.best_plan import BestPlan
from diskmc_core.optimiser.search import tuning
from diskmc_core.optimiser.search.demand import PointDemand
from diskmc_core.optimiser.search.dominance import incidence, undominated
from diskmc_core.optimiser.search.ladder import Ladder
from diskmc_core.optimiser.search.sites import SiteSearch
from diskmc_core.plan import Status
from diskmc_core.settings import Settings
from diskmc_core.solve import solve
from diskmc_core.stations import OFF
from diskmc_core.verification import short_places

QUIET = Monitor()


def sites_problem(seed, stations=12, points=60, weights=0, reach=45.0):
    """Unequal opening costs and needs, one fixed station, and one that exists and may grow. Every third has ties."""
    rng = np.random.default_rng(seed)
    centres, places = (
        rng.integers(0, 7, (count, 2)) * 15.0 if seed % 3 == 0 else rng.uniform(0, 100, (count, 2))
        for count in (stations, points)
    )
    least, longest = np.full(stations, OFF), np.full(stations, reach)
    least[:2], longest[0] = 20, 20
    needs = np.minimum(rng.integers(1, 4, points), (cdist(centres, places) <= longest[:, None]).sum(axis=0))
    costs = rng.integers(1, 4 if seed % 2 else 2, stations) * 1000
    options = {"weights": weights, "opening_costs": costs, "min_radii": least, "max_radii": longest}
    return points_problem(centres, places[needs > 0], needs[needs > 0], **options)


def best_choice_of_sites(problem):
    stations, demand = problem.stations, problem.demand
    plans = np.array(list(itertools.product((0, 1), repeat=len(stations))))
    reaches = cdist(stations.places, demand.places) <= stations.max_radii[:, None]
    allowed = (plans @ reaches >= demand.needs).all(axis=1) & plans[:, stations.min_radii >= 0].all(axis=1)
    return (plans @ stations.opening_costs)[allowed].min()


def swapped(problem, demand, turns):
    """Start from every station at its longest reach."""
    cover = problem.stations.max_radii
    search = SiteSearch(demand, cover, np.random.default_rng(0))
    for _ in range(turns):
        search.improve(cover, None, QUIET)
    return search


@pytest.mark.parametrize("seed", range(30))
def test_swaps_alone_find_the_best_choice_of_sites(seed):
    problem = sites_problem(seed)
    radii = swapped(problem, PointDemand(problem, problem.demand, QUIET), 7).radii
    assert is_covered(problem, radii)
    assert (problem.stations.min_radii <= radii).all()
    assert (radii <= problem.stations.max_radii).all()
    assert problem.stations.total_cost(radii) == best_choice_of_sites(problem)


@pytest.mark.parametrize("seed", range(12))
def test_with_costs_of_reach_too_the_optimum_is_proved(seed):
    problem = sites_problem(seed, 5, 8, weights=np.array([1, 0.5, 1, 0, 0.1]), reach=70.0)
    plan = solve(problem, Settings(time_limit=300, target_gap=0))
    assert (plan.cost, plan.status) == (pytest.approx(brute_force(problem), rel=2e-7), Status.OPTIMAL)


@needs_milp
@pytest.mark.parametrize("seed", range(4))
def test_sixty_sites_agree_with_the_textbook_model(seed):
    problem = sites_problem(seed, 60, 150, reach=25.0)
    optimum, _ = solve_textbook(problem.stations, problem.demand, 300)
    plan = solve(problem, Settings(time_limit=300, target_gap=0))
    assert (plan.cost, plan.lower_bound) == pytest.approx((optimum, optimum))


def test_sampled_points_are_made_up_by_those_that_a_plan_misses(monkeypatch):
    monkeypatch.setattr(tuning.Rungs, "multicover_entries", 20)
    problem = sites_problem(1)
    search = swapped(problem, PointDemand(problem, problem.demand, QUIET), 1)
    assert not is_covered(problem, search.radii)
    for _ in range(4):
        search.add_points(np.arange(len(problem.demand.needs)), QUIET)
        search.improve(problem.stations.max_radii, None, QUIET)
    assert is_covered(problem, search.radii)


@pytest.mark.parametrize("seed", range(6))
def test_every_point_left_out_is_dominated_by_one_that_stays(seed):
    problem = sites_problem(seed, 150, 2000, reach=20.0)
    points, centres, radii = problem.demand, problem.stations.places, problem.stations.max_radii
    holds = cdist(centres, points.places) <= radii[:, None] + 1e-6
    assert (incidence(points, centres, radii, QUIET).toarray() == holds).all()
    kept = undominated(points, centres, radii, QUIET)
    is_subset = holds[:, kept].T.astype(float) @ ~holds == 0
    assert (is_subset & (points.needs[kept, None] >= points.needs)).any(axis=0).all()
    assert len(kept) < len(points.needs) / 2


def test_the_ladder_rounds_up_within_the_limits():
    stations = sites_problem(1, weights=np.arange(12) % 3).stations
    ladder = Ladder(stations, np.inf, np.random.default_rng(0))
    for radius in (OFF, 0, 19, 33, 44.9, 45):
        radii = np.clip(radius, stations.min_radii, stations.max_radii)
        rungs = ladder.rounded_up(radii)
        assert ((radii <= rungs) & (rungs <= stations.max_radii)).all()
        assert (stations.costs(rungs) <= 1.25 * stations.costs(radii)).all()
        assert (ladder.rounded_up(rungs) == rungs).all()


def test_on_an_area_swaps_see_the_slivers_between_samples():
    grid = np.indices((12, 12)).reshape(2, -1).T * 100.0
    problem = area_problem(grid, box(50, 50, 1050, 1050), weights=0, opening_costs=1, max_radii=223.6)
    # A hair more reach, the square root of 50,000, would close many slivers 7 mm deep.
    radii = swapped(problem, AreaDemand(problem, problem.demand, np.random.default_rng(0), QUIET), 3).radii
    inside = replace(problem, demand=area_problem(grid, box(70, 70, 1030, 1030)).demand)
    assert not len(short_places(inside, radii, QUIET))
    assert (radii >= 0).sum() <= 14


@pytest.mark.parametrize(("boundary", "sites"), [(False, 7), (True, 6)])
def test_seven_disks_of_half_the_radius_cover_a_disk_and_six_its_rim(boundary, sites):
    angles = np.arange(24) * np.pi / 12
    rings = [radius * np.column_stack([np.cos(angles), np.sin(angles)]) for radius in (40, 86.6, 110)]
    options = {"weights": 0, "opening_costs": 1, "max_radii": 50.5}
    problem = area_problem(np.vstack([(0, 0), *rings]), Point(0, 0).buffer(100, 64), boundary=boundary, **options)
    plan = solve(problem, Settings(time_limit=300))
    assert (plan.disk_count, plan.status) == (sites, Status.OPTIMAL)


def test_a_bound_above_a_cover_is_an_error_whichever_comes_first():
    run = points_problem([(0, 0)], [(3, 4)]), Settings(target_gap=0), Clock(QUIET)
    incumbent = BestPlan(*run)
    incumbent.offer_plan(np.array([6.0]))
    incumbent.offer_bound(30)
    with pytest.raises(VerificationError, match="bound, 30, is beaten by a plan with 25"):
        incumbent.offer_plan(np.array([5.0]))
    incumbent = BestPlan(*run)
    incumbent.offer_plan(np.array([5.0]))
    incumbent.offer_bound(25 + 1e-9)
    assert incumbent.plan(Status.TIME_LIMIT).lower_bound == 25
    with pytest.raises(VerificationError):
        incumbent.offer_bound(25.001)


def test_a_relaxation_that_overshoots_is_not_reported_as_optimal(monkeypatch):
    improved = Relaxation.improved

    def overshooting(*arguments):
        relaxation, pricing = improved(*arguments)
        return relaxation, pricing._replace(bound=2 * pricing.bound)

    monkeypatch.setattr(Relaxation, "improved", overshooting)
    with pytest.raises(VerificationError, match="is beaten by"):
        solve(sites_problem(2, weights=1), Settings(time_limit=300))
