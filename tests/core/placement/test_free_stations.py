"""The parts that move stations, each on a layout whose best form is known."""

import numpy as np
import pytest
from scipy.optimize import approx_fprime
from scipy.spatial.distance import cdist, pdist
from shapely.geometry import LineString, box
from support.clocks import count_time_in_looks
from support.placing import area_demand, context_for, follow, placement_problem, places, point_demand

from diskmc_core.monitor import Clock, Monitor
from diskmc_core.placement.free import smoothing
from diskmc_core.placement.free.curve import CurveSearch
from diskmc_core.placement.free.first_layouts import first_cover, first_for_part, spread_candidates
from diskmc_core.placement.free.hopping import Hopping
from diskmc_core.placement.free.lattices import hexagonal_cover
from diskmc_core.placement.free.moving import remove_stations, shrink_radius
from diskmc_core.placement.free.polishing import Polishing
from diskmc_core.placement.free.relocation import Relocation
from diskmc_core.placement.free.softening import SoftCover
from diskmc_core.placement.free.starts import farthest_first, greedy_cover, in_rows
from diskmc_core.placement.incumbent import missed_places
from diskmc_core.placement.problem import Layout
from diskmc_core.placement.radius import offer_at_needed_radius

SQUARE = area_demand(box(0, 0, 1000, 1000))
ROUGH_QUARTERS = places([(230, 270), (760, 220), (280, 740), (730, 770)])
QUARTERS_RADIUS = 250 * 2**0.5
#: Three clusters of four points, each 100 m from its middle.
CLUSTERS = np.array([(x + dx, dy) for x in (0, 2000, 4000) for dx, dy in [(100, 0), (-100, 0), (0, 100), (0, -100)]])


@pytest.fixture(autouse=True)
def steady_clock(monkeypatch):
    count_time_in_looks(monkeypatch)


@pytest.mark.parametrize("k", [1, 2])
def test_greedy_and_hexagonal_starts_cover_an_area(k):
    problem = placement_problem(area_demand(box(0, 0, 1000, 1000), k), radius=150)
    context = context_for(problem, 20)
    greedy = greedy_cover(problem, context.sample, 150, Monitor())
    hexagonal = hexagonal_cover(problem, context.sample, 150, context.rng, Monitor())
    for centres in (greedy, hexagonal):
        assert not len(missed_places(problem, Layout(centres, 150), Monitor()).needs)
    assert len(hexagonal) <= 28 * k


@pytest.mark.parametrize("seed", range(5))
def test_rows_hold_as_many_stations_as_asked(seed):
    centres = in_rows(context_for(placement_problem(SQUARE), 30).sample.points, 11, np.random.default_rng(seed))
    assert centres.shape == (11, 3) and pdist(centres).min() > 50


@pytest.mark.parametrize(("spacing", "count"), [(0, 3), (2500, 2)])
def test_farthest_first_visits_each_cluster_that_the_spacing_allows(spacing, count):
    problem = placement_problem(point_demand(CLUSTERS), CLUSTERS, count=3, spacing=spacing)
    layout = farthest_first(problem, problem.demand, Layout.empty(0), Monitor())
    assert len(layout.chosen) == len(set(layout.chosen // 4)) == count


def test_candidates_lie_between_points_that_are_far_apart():
    problem = placement_problem(point_demand([(0, 0), (190, 0)]))
    assert sorted(spread_candidates(problem, problem.demand, 100)[:, 0]) == [0, 95, 190]


def test_a_first_cover_is_offered():
    context = context_for(placement_problem(point_demand(CLUSTERS), radius=210), seconds=10)
    assert len(first_cover(context, 210).centres) == context.incumbent.score == 3


@pytest.mark.parametrize(("least_value", "count", "placed"), [(8, None, 2), (None, 1, 1)])
def test_a_first_layout_for_part_has_only_the_stations_that_it_takes(least_value, count, placed):
    context = context_for(placement_problem(point_demand(CLUSTERS), radius=210, least_value=least_value, count=count))
    assert len(first_for_part(context, 210, count).centres) == placed


def test_most_of_a_wide_area_starts_from_a_lattice_near_the_bound(monkeypatch):
    monkeypatch.setattr("diskmc_core.optimiser.partial.tuning.Detail.area_cells", 90_000)
    context = context_for(placement_problem(SQUARE, radius=45, least_value=9e5), 45 / 7)
    assert 1 < len(first_for_part(context, 45, None).centres) / (9e5 / np.pi / 45**2) < 1.07


@pytest.mark.parametrize("k", [1, 2])
def test_softening_parts_disks_that_overlap_and_joins_those_that_must(k):
    xy = np.mgrid[0:1000:12, 0:400:12].reshape(2, -1).T
    problem, start = placement_problem(point_demand(xy, k), radius=150), Layout(places([(450, 150), (560, 250)]), 150)
    centres = SoftCover(problem, problem.demand, 150).improved(start, Monitor()).centres
    assert pdist(centres)[0] > 290 if k == 1 else pdist(centres)[0] < 10


def test_the_gradient_of_the_norm_and_its_penalties():
    problem = placement_problem(point_demand(CLUSTERS / 4, 2), box(0, 0, 500, 500), [(300, 200)], spacing=600)

    def energy(xy):
        return smoothing._energy(problem, problem.demand, places(xy), 500, 6)

    xy = ROUGH_QUARTERS[:, :2].ravel()
    expected = approx_fprime(xy, lambda xy: energy(xy)[0], 1e-4)
    assert energy(xy)[1][:, :2].ravel() == pytest.approx(expected, rel=1e-3, abs=1e-7)


def test_smoothing_finds_the_middle_of_a_cluster():
    problem = placement_problem(point_demand(CLUSTERS[:4]))
    centres, norm = smoothing.minimise_norm(problem, problem.demand, places([(70, 40)]), (6, 48), Monitor())
    assert np.abs(centres).max() < 0.1 and norm == pytest.approx(100, rel=1e-3)


@pytest.mark.parametrize("old_radius", [None, np.nan, QUARTERS_RADIUS + 1e-3])
def test_polishing_is_exact(old_radius):
    existing = [] if old_radius is None else [(250, 250)]
    problem = placement_problem(SQUARE, None, existing, old_radius or 0)
    polishing = Polishing(problem, context_for(problem, 30).sample)
    radius = polishing.polished(ROUGH_QUARTERS[len(existing) :], 380, np.inf, 0, Monitor())[1]
    # Each step has many optima. With those that scipy 1.8 picks, the moves run out 7 mm short.
    assert radius == pytest.approx(QUARTERS_RADIUS, rel=5e-5)


def test_polishing_keeps_to_the_sites_and_the_spacing():
    problem = placement_problem(point_demand([(0, 0)], 2), LineString([(-900, 300), (900, 300)]), spacing=800)
    polishing = Polishing(problem, context_for(problem).sample)
    centres, radius = polishing.polished(places([(-350, 300), (480, 300)]), 570, np.inf, 0, Monitor())
    assert radius == pytest.approx(500, rel=1e-5) and pdist(centres)[0] >= 800
    assert centres[:, 1] == pytest.approx(300)


def test_hops_leave_a_local_minimum():
    problem = placement_problem(point_demand(CLUSTERS), count=3)
    context = context_for(problem)
    hopping = Hopping(problem, context.sample, places([(-50, 0), (50, 0), (3000, 0)]), context.rng, Monitor())
    found = next(filter(None, (hopping.hop(101) for _ in range(30))))
    assert found[1] == pytest.approx(100)


def test_shrinking_offers_the_best_four_circles_over_a_square():
    context = context_for(placement_problem(SQUARE, count=4), 30)
    follow(shrink_radius(context, ROUGH_QUARTERS), 2)
    assert context.incumbent.score == pytest.approx(QUARTERS_RADIUS, rel=1e-6)


def test_stations_are_removed_while_the_rest_can_cover():
    context = context_for(placement_problem(point_demand(CLUSTERS), radius=101))
    follow(remove_stations(context, Layout(places(CLUSTERS), 101)), 100, lambda: context.incumbent.score == 3)
    assert context.incumbent.score == 3


@pytest.mark.parametrize("are_given", [False, True])
def test_relocation_keeps_count_of_what_is_short_and_keeps_the_spacing(are_given):
    rng = np.random.default_rng(0)
    xy, values = rng.uniform(0, 1000, (80, 2)), rng.integers(1, 9, 80)
    problem = placement_problem(point_demand(xy, 2, values), xy if are_given else None, radius=250, count=5, spacing=90)
    relocation = Relocation(problem, problem.demand, 250, rng, Clock(Monitor()))
    assert all(relocation.add() for _ in range(6))
    relocation.drop(1)
    for temperature in (0.03, 0.01, 0.001):
        relocation.sweep(temperature)
        centres = relocation.layout.centres
        assert relocation.lost == values[(cdist(centres[:, :2], xy) <= 250).sum(axis=0) < 2].sum()
        assert len(centres) == 5 and pdist(centres).min() >= 90


def test_annealing_finds_the_two_clusters_worth_most():
    problem = placement_problem(point_demand(CLUSTERS, 1, np.repeat([5, 1, 3], 4)), radius=130, count=2)
    context = context_for(problem)
    follow(CurveSearch(context, 130).runs(Layout.empty(130)), 200, lambda: context.incumbent.score == -32)
    assert context.incumbent.score == -32


def test_annealing_and_polishing_find_the_least_radius_for_a_share():
    context = context_for(placement_problem(point_demand(CLUSTERS), count=2, least_value=8))
    offer_at_needed_radius(context, Layout(places([(0, 300), (2000, -400)]), 0))
    follow(CurveSearch(context, 100).runs(context.incumbent.best), 300, lambda: context.incumbent.score < 100.001)
    assert context.incumbent.score == pytest.approx(100)
