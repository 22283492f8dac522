"""The matrix of sites by points, and its moves, against dense arithmetic."""

import numpy as np
import pytest
from support.placing import listed_demand, placement_problem

from diskmc_core.monitor import Monitor
from diskmc_core.placement.matrix import CoverMatrix
from diskmc_core.problem import Goal

NOTHING = np.zeros(0, dtype=int)


def matrix_of(holds, k=1, values=None, existing=0):
    demand = listed_demand(np.where(holds, 1, np.inf), k, values)
    problem = placement_problem(demand, np.zeros((len(holds) - existing, 2)), np.zeros((existing, 2)), radius=1)
    return CoverMatrix.of(problem, problem.usable_sites(1), demand, Monitor())


@pytest.mark.parametrize("seed", range(5))
def test_merging_points_changes_the_value_of_no_choice(seed):
    rng = np.random.default_rng(seed)
    holds, k, values = rng.random((7, 300)) < 0.3, rng.integers(0, 3, 300), rng.integers(1, 9, 300)
    matrix = matrix_of(holds, k, values, existing=1)
    assert matrix.holds.shape[1] < 130
    for count in range(7):
        chosen = rng.permutation(6)[:count]
        expected = values[holds[[*chosen, 6]].sum(axis=0) >= k].sum()
        assert matrix.value(chosen) == matrix.of_sites(chosen).value(np.arange(count)) == expected


@pytest.mark.parametrize("seed", range(5))
def test_greedy_meets_a_value_or_keeps_a_budget(seed):
    rng = np.random.default_rng(seed)
    matrix = matrix_of(rng.random((30, 200)) < 0.2, rng.integers(1, 3, 200))
    chosen = matrix.greedy(NOTHING, Goal(150), Monitor())
    assert matrix.value(chosen[:-1]) < 150 <= matrix.value(matrix.without_spare(chosen, 150))
    assert len(set(chosen)) == len(chosen) and len(matrix.greedy(chosen, Goal(budget=3), Monitor())) == 3


def test_fusion_takes_the_better_half_of_each_choice():
    holds = np.zeros((4, 10), dtype=bool)
    holds[0, :5] = holds[1, 5:7] = holds[2, :3] = holds[3, 5:] = True
    assert sorted(matrix_of(holds).fused(np.array([0, 1]), np.array([2, 3]), 2, Monitor())) == [0, 3]
