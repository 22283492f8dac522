"""The searches among given points, against brute force over their subsets."""

import itertools

import numpy as np
import pytest
from scipy.spatial.distance import cdist, pdist
from support.clocks import count_time_in_looks
from support.placing import context_for, depths, follow, listed_demand, placement_problem, point_demand

from diskmc_core.monitor import Clock, Monitor
from diskmc_core.placement.bound.prover import Prover
from diskmc_core.placement.given.bisection import bisect_radius
from diskmc_core.placement.given.choosing import choose, choose_once, keep_spacing, suffice
from diskmc_core.placement.given.selection import greedy_choice, select_sites
from diskmc_core.placement.given.swapping import swap_sites
from diskmc_core.placement.radius import next_level, offer_at_needed_radius
from diskmc_core.plan import Status
from diskmc_core.settings import Settings


@pytest.fixture(autouse=True)
def steady_clock(monkeypatch):
    count_time_in_looks(monkeypatch)


def random_case(seed, is_listed, k=1, **question):
    """Return a problem, and its levels by site and point."""
    rng = np.random.default_rng(seed)
    xy, sites = rng.uniform(0, 1000, (15, 2)), rng.uniform(0, 1000, (9, 2))
    levels = rng.uniform(0, 1000, (9, 15)) if is_listed else cdist(sites, xy)
    return placement_problem(listed_demand(levels, k) if is_listed else point_demand(xy, k), sites, **question), levels


def least_radius(levels, count, k=1):
    return np.sort(levels[list(map(list, itertools.combinations(range(9), count)))], axis=1)[:, k - 1].max(axis=1).min()


@pytest.mark.parametrize("is_listed", [False, True])
@pytest.mark.parametrize("seed", range(3))
class TestOnAnyReach:
    def test_choosing_proves_the_most_value(self, seed, is_listed):
        problem, levels = random_case(seed, is_listed, radius=280, count=2)
        context = context_for(problem, seconds=20)
        choose_once(context, 280)
        most = (depths(levels <= 280, 2, repeats=False) > 0).sum(axis=1).max()
        assert -context.incumbent.score == -context.incumbent.bound == most

    @pytest.mark.parametrize("question", [{"count": 3, "radius": 250}, {"count": 3, "least_value": 12}])
    def test_selection_finds_the_optimum(self, seed, is_listed, question, monkeypatch):
        monkeypatch.setattr("diskmc_core.placement.matrix.MOST_TRIED", 0)
        problem, levels = random_case(seed, is_listed, **question)
        context, chosen = context_for(problem), levels[list(map(list, itertools.combinations(range(9), 3)))].min(axis=1)
        follow(select_sites(context, Prover(context), greedy_choice(context, question.get("radius", 900))), 12)
        best = -(chosen <= 250).sum(axis=1).max() if problem.radius else np.sort(chosen)[:, 11].min()
        assert context.incumbent.score == pytest.approx(best)

    def test_bisection_proves_the_least_radius(self, seed, is_listed):
        problem, levels = random_case(seed, is_listed, k=2, count=4)
        context = context_for(problem, seconds=20)
        follow(bisect_radius(context, context.cells.points), 40, lambda: context.incumbent.status)
        assert context.incumbent.status is Status.OPTIMAL
        assert context.incumbent.score == pytest.approx(least_radius(levels, 4, 2))

    def test_swaps_find_the_least_radius(self, seed, is_listed):
        problem, levels = random_case(seed, is_listed, count=3)
        context, sites, least = context_for(problem), problem.usable_sites(0), least_radius(levels, 3)
        offer_at_needed_radius(context, sites.subset(np.arange(3)))
        follow(swap_sites(context, sites), 300, lambda: context.incumbent.score < least + 1e-6)
        assert context.incumbent.score == pytest.approx(least)

    def test_the_next_level_is_the_first_past_the_radius(self, seed, is_listed):
        problem, levels = random_case(seed, is_listed, count=3)
        for radius in (0, 300, np.sort(levels.ravel())[40] + 1e-9):
            first = levels[levels > radius].min()
            assert first - 1e-6 <= next_level(problem, problem.usable_sites(radius), Monitor()) <= first + 1e-12
        assert next_level(problem, problem.usable_sites(5000), Monitor()) == 5000

    def test_all_the_sites_suffice_from_the_radius_that_reaches_the_last_point(self, seed, is_listed):
        problem, levels = random_case(seed, is_listed, radius=1)
        radii = levels.min(axis=0).max() + np.array([-1e-3, 0])
        assert [suffice(problem, problem.usable_sites(radius), Monitor()) for radius in radii] == [False, True]


@pytest.mark.parametrize(("spacing", "is_possible"), [(250, True), (900, False)])
def test_crowded_sites_are_withdrawn_until_the_spacing_is_kept(spacing, is_possible):
    sites = [(0, 0), (10, 0), (-300, 0), (300, 0)]
    problem = placement_problem(point_demand([(0, 0)], 2), sites, radius=400, spacing=spacing)
    usable, clock = problem.usable_sites(400), Clock(Monitor(), 5)
    assert len(choose(problem, usable, Settings(), clock)[0].centres) == 2
    spaced = keep_spacing(problem, usable, usable.subset(np.arange(2)), Settings(), clock, 3000)
    assert pdist(spaced.centres).min() >= spacing if is_possible else spaced is None
