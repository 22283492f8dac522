"""The bounds by area and by packing."""

import itertools

import numpy as np
import pytest
from scipy.spatial.distance import cdist
from shapely.geometry import LineString, box
from support.placing import area_demand, best_disks, depths, placement_problem, point_demand

from diskmc_core.monitor import Monitor
from diskmc_core.placement.bound.trivial import area_frontier, packing_bound


@pytest.mark.parametrize("seed", range(8))
def test_a_packing_is_never_more_than_the_fewest(seed):
    rng = np.random.default_rng(seed)
    xy, k, old = rng.uniform(0, 1000, (6, 2)), rng.integers(1, 3, 6), rng.uniform(0, 1000, (2, 2))
    needs = k - (cdist(old, xy) <= np.array([[300], [400]])).sum(axis=0)
    holds = best_disks(xy, 300)
    holds = holds[[(holds >= row).all(axis=1).sum() == 1 for row in holds]]
    fewest = next(count for count in itertools.count() if (depths(holds, count) >= needs).all(axis=1).any())
    problem = placement_problem(point_demand(xy, k), None, old, [np.nan, 400], radius=300)
    assert needs.max() <= packing_bound(problem, problem.demand, 300, Monitor()) <= fewest


@pytest.mark.parametrize(("apart", "count"), [(200, 2), (200.001, 3)])
def test_places_pack_only_if_no_disk_holds_both(apart, count):
    problem = placement_problem(point_demand([(0, 0), (apart, 0)], [1, 2]), radius=100)
    assert packing_bound(problem, problem.demand, 100, Monitor()) == count


def test_an_area_takes_its_size_times_k_over_a_disks_less_the_existing_disks():
    problem = placement_problem(area_demand(box(0, 0, 1000, 1000), 2), None, [(0, 0), (9, 9)], [np.nan, 200])
    line, whole = area_frontier(problem, 100), 2e6 / (np.pi * 100**2)
    assert whole - 5.01 < line.least_cost(1e6) <= whole - 5
    assert line.most_value(5) == pytest.approx(1e6 * 10 / whole, rel=1e-3)


@pytest.mark.parametrize("demand", [point_demand([(0, 0)]), area_demand(LineString([(0, 0), (900, 0)]))])
def test_what_has_no_area_proves_nothing_by_it(demand):
    assert area_frontier(placement_problem(demand), 100) is None
