"""Every line that dual weights prove, against brute force over positions and their subsets."""

import numpy as np
import pytest
from scipy.optimize import linprog
from scipy.spatial.distance import cdist
from shapely.geometry import LineString
from support.placing import area_demand, best_disks, context_for, depths, listed_demand, placement_problem, point_demand

from diskmc_core.monitor import Monitor
from diskmc_core.optimiser.partial import tuning
from diskmc_core.placement.bound.columns import ColumnGeneration
from diskmc_core.placement.bound.relaxation import ExactSites


def frontiers(problem, count, rounds=4, is_exact=False):
    context = context_for(problem)
    relaxed = (
        ExactSites(context, count) if is_exact else ColumnGeneration(problem, context.cells, problem.radius, count)
    )
    best_value = problem.demand.total_value / 3
    lines = [relaxed.round(problem.radius, best_value, lambda line: True, Monitor()).line for _ in range(rounds)]
    assert any(lines)
    return list(filter(None, lines))


@pytest.mark.parametrize(("are_given", "is_exact"), [(False, False), (True, False), (True, True)])
@pytest.mark.parametrize("seed", range(6))
def test_no_choice_of_disks_lies_under_a_line(seed, are_given, is_exact):
    rng = np.random.default_rng(seed)
    xy, k, values = rng.uniform(0, 1000, (9, 2)), rng.integers(0, 3, 9), rng.integers(1, 30, 9)
    sites, old = rng.uniform(0, 1000, (8, 2)), rng.uniform(0, 1000, (seed % 3, 2))
    old_radii = [np.nan, 350][: len(old)]
    needs = k - (cdist(old, xy) <= np.nan_to_num(old_radii, nan=250)[:, None]).sum(axis=0)
    holds = cdist(sites, xy) <= 250 if are_given else best_disks(xy, 250)
    demand = point_demand(xy, k, values)
    question = {"count": 2} if seed % 2 else {"least_value": 0.8 * values.sum()}
    lines = frontiers(
        placement_problem(demand, sites if are_given else None, old, old_radii, radius=250, **question),
        2,
        is_exact=is_exact,
    )
    for count in range(4):
        most = ((depths(holds, count, not are_given) >= needs) @ values).max()
        assert all(line.most_value(count) >= most and line.least_cost(most) <= count + 1e-9 for line in lines)


@pytest.mark.parametrize("seed", range(6))
def test_a_full_cover_anywhere_is_bounded_just_under_the_linear_program_of_all_disks(seed):
    rng = np.random.default_rng(seed)
    xy, k, old = rng.uniform(0, 1000, (25, 2)), rng.integers(0, 3, 25), rng.uniform(0, 1000, (seed % 3, 2))
    holds, needs = best_disks(xy, 200), k - (cdist(old, xy) <= 200).sum(axis=0)
    least = linprog(np.ones(len(holds)), -1.0 * holds.T, -needs).fun
    lines = frontiers(placement_problem(point_demand(xy, k), None, old, radius=200), least, 8)
    assert 0.97 * least < max(line.costs[-1] for line in lines) <= least + 1e-9


def test_a_ring_of_five_takes_two_and_a_half_disks_that_each_hold_two():
    ring = np.exp(2j * np.pi * np.arange(5) / 5) * 100
    problem = placement_problem(point_demand(np.column_stack([ring.real, ring.imag])), radius=70)
    assert 2.49 < max(line.costs[-1] for line in frontiers(problem, 3)) <= 2.5


def test_part_of_a_line_is_bounded_by_its_length_over_a_diameter(monkeypatch):
    monkeypatch.setattr(tuning.Detail, "line_cells", 3000)
    problem = placement_problem(area_demand(LineString([(0, 0), (1000, 0)])), radius=100, count=2)
    assert 400 <= min(line.most_value(2) for line in frontiers(problem, 2)) < 420


def test_demand_that_existing_stations_cover_takes_no_new_ones():
    problem = placement_problem(point_demand([(0, 0), (50, 0)]), None, [(0, 0)], radius=60)
    assert [line.costs.tolist() for line in frontiers(problem, 1, 1)] == [[0]]


@pytest.mark.parametrize("seed", range(4))
def test_on_a_random_list_the_line_is_that_of_the_linear_program(seed):
    rng = np.random.default_rng(seed)
    holds, values = rng.random((40, 120)) < 0.08, rng.integers(1, 9, 120)
    problem = placement_problem(
        listed_demand(np.where(holds, 1, np.inf), 1, values), np.zeros((40, 2)), radius=1, count=6
    )
    rows = np.block([[-1.0 * holds.T, np.eye(120)], [np.ones(40), np.zeros(120)]])
    most = -linprog(np.append(np.zeros(40), -values), rows, np.append(np.zeros(120), 6), bounds=(0, 1)).fun
    assert most - 1e-6 <= min(line.most_value(6) for line in frontiers(problem, 6, 6, is_exact=True)) < 1.003 * most
