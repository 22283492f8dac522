"""All three questions on listed costs that have nothing to do with the coordinates, against brute force."""

import itertools

import numpy as np
import pytest
from scipy.spatial.distance import pdist
from support.clocks import count_time_in_looks
from support.placing import CHART, listed_demand, placement_problem

from diskmc_core.inputs.options import PlacementOptions
from diskmc_core.inputs.placement import PlacementStudy
from diskmc_core.messages import NoCoverError
from diskmc_core.monitor import Monitor
from diskmc_core.place import place
from diskmc_core.plan import Status
from diskmc_core.study import Source

SITES, POINTS = 7, 10


@pytest.fixture(autouse=True)
def steady_clock(monkeypatch):
    count_time_in_looks(monkeypatch)


class Case:
    """Odd seeds miss pairs. With every third, all coordinates are 0; seeds from 3 have existing stations."""

    def __init__(self, seed):
        rng = np.random.default_rng(seed)
        self.old_radii = np.array([np.nan, 30][: seed // 3])
        self.costs = rng.integers(0, 100, (SITES + len(self.old_radii), POINTS)) * 1.0
        self.costs[rng.random(self.costs.shape) < 0.35 * (seed % 2)] = np.inf
        self.k, self.values = rng.integers(0, 3, POINTS), rng.integers(0, 9, POINTS)
        self.xy = rng.uniform(0, 1e4, (len(self.costs) + POINTS, 2)) * (seed % 3 > 0)

    def covered(self, chosen, radius):
        radii = np.append(np.full(len(chosen), radius), np.nan_to_num(self.old_radii, nan=radius))
        return (self.costs[[*chosen, *range(SITES, len(self.costs))]] <= radii[:, None]).sum(axis=0) >= self.k

    def meets(self, chosen, radius, share, skips=False):
        wanted, covered = self.covered(range(SITES), radius) if skips else self.k >= 0, self.covered(chosen, radius)
        return covered[wanted].all() if share == 100 else covered @ self.values >= share / 100 * (wanted @ self.values)

    def place(self, spacing=0.0, time_limit=20, **options):
        sites, old, xy = np.split(self.xy, [SITES, len(self.costs)])
        demand = listed_demand(self.costs, self.k, self.values, xy)
        question = {"radius": options.get("radius"), "count": options.get("count"), "spacing": spacing}
        problem = placement_problem(demand, sites, old, self.old_radii, **question)
        read = PlacementStudy(problem, Source("demand", CHART, xy, np.arange(POINTS)), None)
        return place(read, PlacementOptions(target_gap=0, time_limit=time_limit, **options), Monitor()).placement


def subsets(count):
    return itertools.combinations(range(SITES), count)


@pytest.mark.parametrize(("share", "skips"), [(100, False), (100, True), (75, False), (75, True)])
@pytest.mark.parametrize("seed", range(9))
def test_the_fewest(seed, share, skips):
    case = Case(seed)
    counts = [n for n in range(SITES + 1) if any(case.meets(chosen, 45, share, skips) for chosen in subsets(n))]
    if not counts:
        with pytest.raises(NoCoverError):
            case.place(radius=45, cover_share=share, skip_unreachable=skips)
        return
    found = case.place(radius=45, cover_share=share, skip_unreachable=skips)
    assert len(found.layout.chosen) == found.bound == counts[0] and case.meets(found.layout.chosen, 45, share, skips)


@pytest.mark.parametrize("seed", range(9))
def test_the_most_value(seed):
    case = Case(seed)
    found = case.place(radius=40, count=2)
    most = max(case.covered(chosen, 40) @ case.values for chosen in subsets(2))
    assert found.value == found.bound == most == case.covered(found.layout.chosen, 40) @ case.values


@pytest.mark.parametrize("share", [100, 75])
@pytest.mark.parametrize("count", [2, 3])
@pytest.mark.parametrize("seed", range(9))
def test_the_least_radius(seed, count, share):
    case = Case(seed)
    least = next((r for r in range(100) if any(case.meets(chosen, r, share) for chosen in subsets(count))), None)
    if least is None:
        with pytest.raises(NoCoverError):
            case.place(count=count, cover_share=share)
        return
    found = case.place(count=count, cover_share=share)
    assert (found.layout.radius, found.bound) == pytest.approx((least, least)) and found.status is Status.OPTIMAL
    assert case.meets(found.layout.chosen, least, share) and len(found.layout.chosen) <= count


@pytest.mark.parametrize("question", [{"radius": 80}, {"count": 3}, {"radius": 40, "count": 3}])
def test_a_spacing_is_kept_by_the_coordinates(question):
    found = Case(2).place(spacing=2500, time_limit=1, **question)
    assert pdist(found.layout.centres).min() >= 2500
