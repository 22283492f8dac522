"""Shares, budgets and equipment, against brute force and against areas whose answer is known."""

from dataclasses import replace

import numpy as np
import pytest
from shapely.geometry import LineString, MultiLineString, Point, Polygon, box
from support.problems import FLAT, all_equipped_plans, all_plans, area_problem, points_problem, random_problem

from diskmc_core.earth import shapes
from diskmc_core.earth.chart import Chart
from diskmc_core.earth.region import Region
from diskmc_core.equipment import Item
from diskmc_core.messages import VerificationError
from diskmc_core.monitor import Monitor
from diskmc_core.optimiser.partial import tuning
from diskmc_core.optimiser.partial.cell_pricing import CellPricing
from diskmc_core.optimiser.partial.cells import cells_of
from diskmc_core.optimiser.partial.demand import ValuedDemand
from diskmc_core.optimiser.partial.fusion import fuse
from diskmc_core.optimiser.partial.moves import Moves
from diskmc_core.optimiser.search.neighbours import NeighbourLists
from diskmc_core.problem import Area, Goal, Parcel
from diskmc_core.settings import Settings
from diskmc_core.solve import solve
from diskmc_core.tradeoff import tradeoff
from diskmc_core.verification import verify
from diskmc_core.verification.value import covered_value

EXACT = Settings(time_limit=20, target_gap=0)
CHART = Chart(FLAT, FLAT)


@pytest.fixture
def few_cells(monkeypatch):
    for name, count in {"area_cells": 40_000, "line_cells": 20_000, "table_points": 3000, "groups": 600}.items():
        monkeypatch.setattr(tuning.Detail, name, count)


def valued(seed, equipped=False):
    """Return a problem, and the cost, value and completeness of each of its plans."""
    rng, problem = np.random.default_rng([seed, 1]), random_problem(seed, 4, 7, limits=seed % 2)
    values = [rng.integers(0, 9, 7) * 1.0, rng.lognormal(0, 2, 7), np.ones(7)][seed // 2 % 3]
    values[0] += 1
    problem = replace(problem, demand=replace(problem.demand, given_values=values))
    costs, covered = all_plans(problem)
    if equipped:
        catalogue = [Item("a", rng.integers(1, 9) * 10.0, float(rng.integers(0, 900))) for _ in range(3)]
        costs, covered = all_equipped_plans(problem, catalogue)
        problem = replace(problem, stations=problem.stations.equipped(catalogue))
    return problem, costs, covered @ values, covered.all(axis=1)


@pytest.mark.parametrize("equipped", [False, True])
@pytest.mark.parametrize("seed", range(24))
def test_a_share_costs_the_optimum(seed, equipped):
    problem, costs, values, _ = valued(seed, equipped)
    least = values.max() * [0.3, 0.6, 0.85, 0.999][seed % 4]
    optimum = costs[values >= least * (1 - 1e-12)].min()
    plan = solve(replace(problem, goal=Goal(least)), EXACT)
    assert plan.cost == pytest.approx(optimum, rel=1e-7) and plan.value >= least * (1 - 1e-12)
    assert all(step.bound <= optimum * (1 + 1e-12) for step in plan.history)
    assert plan.gap < 1e-3


@pytest.mark.parametrize("equipped", [False, True])
@pytest.mark.parametrize("seed", range(24))
def test_a_budget_buys_the_most(seed, equipped):
    problem, costs, values, _ = valued(seed, equipped)
    budget = costs.min() + (costs[values == values.max()].min() - costs.min()) * [0, 0.2, 0.5, 0.9, 1.5][seed % 5]
    most = values[costs <= budget * (1 + 1e-12)].max()
    plan = solve(replace(problem, goal=Goal(budget=budget)), EXACT)
    assert plan.value == pytest.approx(most, rel=1e-7) and plan.cost <= budget * (1 + 1e-12)
    assert all(step.bound >= most * (1 - 1e-12) for step in plan.history)
    assert plan.lower_bound <= costs[values >= plan.value * (1 - 1e-12)].min() * (1 + 1e-12)
    assert plan.status == "optimal"


@pytest.mark.parametrize("seed", range(40))
def test_a_full_cover_from_a_catalogue_costs_the_optimum(seed):
    problem, costs, _, covers = valued(seed, equipped=True)
    if not covers.any():
        problem = replace(problem, demand=replace(problem.demand, needs=problem.demand.needs * 0))
        covers[:] = True
    plan = solve(problem, EXACT)
    assert plan.cost == pytest.approx(costs[covers].min(), rel=1e-7) and plan.status == "optimal"


@pytest.mark.parametrize("seed", range(6))
def test_the_bound_on_merged_points_is_true(seed, monkeypatch):
    rng = np.random.default_rng(seed)
    problem = points_problem(
        rng.uniform(0, 100, (3, 2)), rng.uniform(0, 100, (40, 2)), 1 + seed % 2, min_radii=[20, -1, -1]
    )
    costs, covered = all_plans(problem)
    monkeypatch.setattr(tuning.Detail, "table_points", 15)
    monkeypatch.setattr(tuning.Detail, "table_points_per_station", 0)
    plan = solve(replace(problem, goal=Goal(30)), Settings(time_limit=0.5))
    assert 0 < plan.lower_bound <= costs[covered.sum(axis=1) >= 30].min() <= plan.cost * (1 + 1e-9)


@pytest.mark.parametrize("seed", range(6))
def test_the_tradeoff_is_bounded_truly_and_ends_at_full_cover(seed):
    problem, costs, values, _ = valued(seed)
    known = solve(replace(problem, goal=Goal(0.75 * values.max())), EXACT)
    plans = tradeoff(problem, known, EXACT, Monitor())
    for plan in plans:
        assert (
            plan.lower_bound / (1 + 1e-9) <= costs[values >= plan.value * (1 - 1e-12)].min() == pytest.approx(plan.cost)
        )
    assert plans[-1].value == pytest.approx(values.max())
    assert (np.diff([(plan.value, plan.cost) for plan in plans], axis=0) > 0).all()


@pytest.mark.parametrize("seed", range(30))
def test_fusion_is_no_worse_than_either_plan(seed):
    rng = np.random.default_rng(seed)
    point = np.concatenate([[12, *rng.permutation(12)[:6]] for _ in range(7)])
    needs, prizes = np.append(rng.integers(1, 4, 12), 0), np.append(rng.uniform(0, 9, 12), 0)
    cost = rng.uniform(0.1, 1, (7, 7)).cumsum(axis=1).ravel()
    lists = NeighbourLists(np.arange(7).repeat(7), point, cost, needs)
    kept, offered = lists.blank + rng.integers(7, size=(2, 7))
    fused, *others = (
        np.subtract(*Moves(lists, prizes).outcome(plan)) for plan in (fuse(lists, prizes, kept, offered), kept, offered)
    )
    assert fused <= min(others) + 1e-6


@pytest.mark.parametrize("seed", range(5))
def test_cells_hold_all_the_value_where_it_lies(seed, few_cells):
    rng = np.random.default_rng(seed)
    ring = Point(0, 0).buffer(500).difference(box(-90, -300, 200, 77))
    features = [
        Parcel(CHART, shape, 1, rng.uniform(1, 1000)) for shape in (ring, Polygon(rng.uniform(-900, 900, (3, 2))))
    ]
    area = Area({1: Region(CHART, shapes.valid_union([each.shape for each in features]))}, features=features)
    points, extents = cells_of(area, CHART.surface, Monitor())
    assert 1 <= points.total_value / area.total_value < 1.002
    disk = Point(100, 50).buffer(400, 500)
    within = sum(each.value * each.shape.intersection(disk).area / each.shape.area for each in features)
    distances = np.hypot(*(points.places[:, :2] - (100, 50)).T)
    assert points.values[distances - extents <= 400].sum() >= within
    assert points.values[distances <= 400].sum() == pytest.approx(within, rel=0.01)
    counted = covered_value(area, np.array([[100.0, 50, 0]]), np.array([400.0]), Monitor())
    assert within * (1 - 3e-4) <= counted <= within


def test_half_a_square_takes_a_disk_of_half_its_area(few_cells):
    problem = area_problem([(0, 0), (5000, 0)], box(-1000, -1000, 1000, 1000))
    plan = solve(replace(problem, goal=Goal(2e6)), Settings(time_limit=5, target_gap=3))
    assert plan.lower_bound <= 2e6 / np.pi <= plan.cost <= 1.002 * 2e6 / np.pi
    assert plan.gap <= 3 and 2e6 <= plan.value <= np.pi * plan.cost


def test_a_budget_on_a_line_buys_twice_the_radius(few_cells):
    lines = Area({2: Region(CHART, MultiLineString([LineString([(-900, 0), (900, 0)])]))}, boundary_only=True)
    problem = replace(area_problem([(0, 0), (0, 0)], box(0, 0, 1, 1)), demand=lines, goal=Goal(budget=2 * 300**2))
    plan = solve(problem, Settings(time_limit=2, target_gap=0.5))
    assert 598 <= plan.value <= 600 <= plan.upper_bound


@pytest.mark.parametrize("goal", [Goal(0.9999 * 4e6), Goal(budget=1e9)])
def test_nearly_all_of_an_area_costs_no_more_than_all(goal, few_cells):
    problem = area_problem([(0, 0), (5000, 0)], box(-1000, -1000, 1000, 1000))
    plan = solve(replace(problem, goal=goal), Settings(time_limit=3, target_gap=1))
    assert plan.cost <= 2e6 * 1.0001 and plan.value >= 0.9999 * 4e6


@pytest.mark.parametrize("seed", range(8))
def test_no_prices_prove_more_than_a_disk_on_a_line_costs(seed, few_cells):
    """Merged points lie nearer than their farthest cells, which a disk must still be allowed to collect."""
    rng = np.random.default_rng(seed)
    lines = Area({1: Region(CHART, MultiLineString([LineString([(0, 0), (rng.uniform(900, 2000), 0)])]))}, True)
    problem = replace(area_problem([(0, 0)], box(0, 0, 1, 1)), demand=lines)
    demand = ValuedDemand(replace(problem, stations=problem.stations.equipped([Item("a", 400, 3)])), Monitor())
    for line in CellPricing(demand, demand.cell_reach, Monitor()).frontiers(
        np.full(len(demand.values), 1.0), Monitor()
    ):
        assert line.least_cost(400) <= 3


def test_an_area_is_covered_from_a_catalogue():
    problem = area_problem([(x, y) for x in (-500, 0, 500) for y in (-500, 0, 500)], box(-1000, -1000, 1000, 1000))
    stations = problem.stations.equipped([Item("small", 710, 3), Item("large", 1500, 13), Item("tiny", 100, 1)])
    plan = solve(replace(problem, stations=stations), Settings(time_limit=10))
    assert (plan.cost, plan.status) == (12, "optimal") and set(plan.radii) == {-1, 710}


def test_where_features_overlap_the_larger_need_holds_and_the_values_add_up():
    low, high, free = box(0, 0, 20, 10), box(10, 0, 30, 10), box(900, 0, 910, 10)
    features = [Parcel(CHART, low, 1, 100), Parcel(CHART, high, 2, 40), Parcel(CHART, free, 0, 7)]
    area = Area(
        {1: Region(CHART, shapes.valid_union([low])), 2: Region(CHART, shapes.valid_union([high]))}, False, features
    )
    assert covered_value(area, np.zeros((1, 3)), np.array([99.0]), Monitor()) == pytest.approx(57)
    assert covered_value(area, np.zeros((2, 3)), np.array([99.0, 99]), Monitor()) == 147


def test_verification_refuses_a_plan_that_misses_its_goal_or_its_catalogue():
    problem, radii = points_problem([(0, 0)], [(1, 0), (2, 0), (3, 0)]), np.array([2.0])
    assert verify(replace(problem, goal=Goal(2)), radii, Monitor()) == 2
    unlisted = replace(problem, goal=Goal(2), stations=problem.stations.equipped([Item("a", 3, 1)]))
    for faulty in (replace(problem, goal=Goal(2.5)), replace(problem, goal=Goal(budget=3.9)), unlisted):
        with pytest.raises(VerificationError):
            verify(faulty, radii, Monitor())
