"""The bounds on the count, the value and the radius that reach the incumbent."""

import itertools

import numpy as np
import pytest
from shapely.geometry import box
from support.placing import (
    area_demand,
    best_disks,
    context_for,
    depths,
    follow,
    placement_problem,
    places,
    point_demand,
)

from diskmc_core.monitor import Monitor
from diskmc_core.placement.bound.prover import Prover
from diskmc_core.placement.problem import Layout


def proved(problem, start=None, spacing=0.0):
    context = context_for(problem, spacing)
    if start:
        assert context.incumbent.offer_layout(start).passes
    Prover(context).trivial_bounds(Monitor())
    trivial = context.incumbent.bound
    follow(Prover(context).rounds(patience=4), 12, lambda: context.incumbent.status)
    assert context.incumbent.bound >= trivial
    return abs(context.incumbent.bound)


@pytest.mark.parametrize("wanted", [None, 6])
@pytest.mark.parametrize("seed", range(3))
def test_the_count(seed, wanted):
    xy = np.random.default_rng(seed).uniform(0, 1000, (8, 2))
    holds = best_disks(xy, 260)
    fewest = next(
        count for count in itertools.count(1) if (depths(holds, count) > 0).sum(axis=1).max() >= (wanted or 8)
    )
    assert fewest - 1 <= proved(placement_problem(point_demand(xy), radius=260, least_value=wanted)) <= fewest


@pytest.mark.parametrize("seed", range(3))
def test_the_value(seed):
    rng = np.random.default_rng(seed)
    xy, values = rng.uniform(0, 1000, (10, 2)), rng.integers(1, 50, 10)
    most = ((depths(best_disks(xy, 200), 2) > 0) @ values).max()
    assert most <= proved(placement_problem(point_demand(xy, 1, values), radius=200, count=2)) <= 1.15 * most


@pytest.mark.parametrize("wanted", [None, 6])
@pytest.mark.parametrize("seed", range(3))
def test_the_radius(seed, wanted):
    xy = np.random.default_rng(seed).uniform(0, 1000, (8, 2))
    problem = placement_problem(point_demand(xy), count=2, least_value=wanted)
    bound = proved(problem, Layout(places([(500, 500)]), 710))
    most = [(depths(best_disks(xy, radius), 2) > 0).sum(axis=1).max() for radius in (bound, 1.5 * bound)]
    assert most[0] < (wanted or 8) <= most[1]


def test_the_radius_of_four_circles_over_a_square():
    problem = placement_problem(area_demand(box(0, 0, 1000, 1000)), count=4)
    assert 0.99 * (1e6 / 4 / np.pi) ** 0.5 < proved(problem, Layout(places([(500, 500)]), 710), 50) <= 353.5534
