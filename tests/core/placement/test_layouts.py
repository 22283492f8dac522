"""What the searches share: the problem, its sites and sample, the radius of a layout, the incumbent and the goal."""

import numpy as np
import pytest
from scipy.spatial.distance import cdist
from shapely.geometry import LineString, Point, Polygon, box
from support.placing import (
    CHART,
    PLANE,
    area_demand,
    context_for,
    listed_demand,
    placement_problem,
    places,
    point_demand,
)

from diskmc_core.messages import NoCoverError, VerificationError
from diskmc_core.monitor import Monitor
from diskmc_core.optimiser.partial.cells import Cells
from diskmc_core.placement.feasibility import with_goal
from diskmc_core.placement.peaks import measured_radius
from diskmc_core.placement.problem import Layout
from diskmc_core.placement.radius import longest_radius, needed_radii, offer_at_needed_radius
from diskmc_core.placement.sample import Sample, cubes_by_value, kth_nearest, merged_by_cube
from diskmc_core.plan import Status
from diskmc_core.stations import OFF
from diskmc_core.study import Source

SQUARE = box(0, 0, 1000, 1000)
ROW = [(0, 0), (100, 0), (200, 0), (1000, 0)]


@pytest.mark.parametrize(("radius", "needs"), [(OFF, [2, 2, 2, 1]), (0, [1, 2, 2, 1]), (100, [1, 1, 2, 1])])
def test_pinned_stations_take_the_radius_and_fixed_ones_keep_theirs(radius, needs):
    problem = placement_problem(point_demand(ROW, 2), None, [(0, 0), (900, 0)], [np.nan, 100])
    assert problem.residual_demand(problem.demand, Layout.empty(radius), Monitor()).needs.tolist() == needs


def test_the_spacing_holds_between_new_stations_and_from_existing_ones():
    problem = placement_problem(point_demand(ROW), ROW, [(1000, 50), (1000, 60)], spacing=100)
    assert problem.usable_sites(5).chosen.tolist() == [0, 1, 2]
    assert problem.too_close(places([(0, 0), (100, 0), (199, 0), (1000, 0)])).tolist() == [False, False, True, True]


@pytest.mark.parametrize("shape", [SQUARE.difference(box(300, 300, 600, 600)), LineString([(0, 0), (900, 400)])])
def test_sites_on_shapes_give_the_nearest_position_and_rule_out_none_that_is_near(shape):
    xy, sites = np.random.default_rng(0).uniform(-300, 1300, (200, 2)), placement_problem(None, shape).sites
    distances, nearest = np.array([shape.distance(Point(place)) for place in xy]), sites.nearest(places(xy))[:, :2]
    assert np.linalg.norm(nearest - xy, axis=1) == pytest.approx(distances, abs=1e-3)
    assert max(shape.distance(Point(place)) for place in nearest) < 1e-6
    may_be = sites.may_be_within(places(xy), 100)
    assert may_be[distances <= 100].all() and not may_be[distances > 110].any()


def test_a_sample_lies_in_the_demand_and_leaves_no_wide_gap():
    shape = SQUARE.difference(box(300, 300, 600, 600))
    sample = Sample.of(area_demand(shape, 2), PLANE, 25)
    assert max(shape.distance(Point(place[:2])) for place in sample.points.places) < 1e-6
    probes = [xy for xy in np.random.default_rng(0).uniform(0, 1000, (300, 2)) if shape.contains(Point(xy))]
    assert cdist(places(probes), sample.points.places).min(axis=1).max() < 25 and set(sample.points.needs) == {2}


def test_points_with_a_reach_of_their_own_are_not_thinned():
    assert len(Sample.of(point_demand(np.zeros((3, 2))), PLANE, 10).points.needs) == 1
    assert len(Sample.of(listed_demand(np.eye(3)), PLANE, 10).points.needs) == 3


def test_merged_cells_hold_their_members_and_all_the_value():
    rng = np.random.default_rng(0)
    points = point_demand(rng.uniform(0, 1000, (300, 2)), rng.integers(1, 3, 300), rng.uniform(1, 9, 300))
    cells, groups = merged_by_cube(Cells(points, np.full(300, 5.0)), 200)
    assert (
        np.linalg.norm(points.places - cells.points.places[groups], axis=1) + 5 <= cells.extents[groups] + 1e-9
    ).all()
    assert (cells.points.needs[groups] == points.needs).all()
    assert cubes_by_value(points, 200)[1] == pytest.approx(np.sort(cells.points.values)[::-1].cumsum())


@pytest.mark.parametrize("count", [2, 20, 200])
def test_the_kth_nearest_centre(count):
    rng = np.random.default_rng(count)
    some, centres, ranks = rng.random((50, 3)), rng.random((count, 3)), rng.integers(1, 4, 50)
    ranked = np.sort(np.column_stack([cdist(some, centres), np.full(50, np.inf)]), axis=1)
    assert kth_nearest(some, ranks, centres)[1] == pytest.approx(ranked[np.arange(50), ranks - 1])


@pytest.mark.parametrize("is_listed", [False, True])
@pytest.mark.parametrize("chosen", [[], [4], [3, 0, 2]])
def test_the_radius_that_each_point_needs(chosen, is_listed):
    rng = np.random.default_rng(0)
    xy, stations, k = rng.uniform(0, 1000, (30, 2)), rng.uniform(0, 1000, (7, 2)), rng.integers(1, 4, 30)
    levels = np.where(rng.random((7, 30)) < 0.3, np.inf, rng.uniform(0, 5e4, (7, 30)) ** 2 / 5e4)
    levels = levels if is_listed else cdist(stations, xy)
    demand = listed_demand(levels, k) if is_listed else point_demand(xy, k)
    problem = placement_problem(demand, stations[:5], stations[5:], [400, np.nan], count=3)
    radii = needed_radii(problem, demand, problem.usable_sites(0).subset(np.array(chosen, dtype=int)), Monitor())[0]
    needs = k - (levels[5] <= 400)
    ranked = np.sort(np.vstack([levels[[*chosen, 6]], np.full((3, 30), np.inf)]), axis=0)
    assert radii == pytest.approx(ranked[needs - 1, np.arange(30)][needs > 0])
    assert longest_radius(problem) >= levels[np.isfinite(levels)].max()


@pytest.mark.parametrize(
    ("shape", "centres", "radius"),
    [
        (SQUARE, [(500, 400)], np.hypot(500, 600)),
        (LineString([(0, 0), (1000, 0)]), [(0, 30), (1000, 30)], np.hypot(500, 30)),
        (Polygon([(0, 0), (1000, 0), (500, 800)]), [(0, 0), (1000, 0), (500, 800)], 556.25),
    ],
    ids=["vertex", "crossing", "corner"],
)
def test_the_radius_of_a_cover_is_found_between_the_points_of_the_sample(shape, centres, radius):
    context = context_for(placement_problem(area_demand(shape), count=4), 37)
    assert measured_radius(context.problem, context.sample, places(centres), 0.99 * radius)[0] == pytest.approx(radius)
    offer_at_needed_radius(context, Layout(places(centres), 0))
    assert radius - 1e-6 <= context.incumbent.score <= radius * (1 + 1e-6)


@pytest.mark.parametrize(("least_value", "radius"), [(1, 0), (3, 100), (3.5, 200), (10, 1000)])
def test_the_radius_for_a_share(least_value, radius):
    context = context_for(placement_problem(point_demand(ROW, 1, [1, 2, 3, 4]), count=1, least_value=least_value))
    offer_at_needed_radius(context, Layout(places([(0, 0)]), 0))
    assert context.incumbent.score == radius


def test_the_incumbent_keeps_only_layouts_that_pass():
    incumbent = context_for(placement_problem(point_demand(ROW), radius=100, spacing=50)).incumbent
    assert incumbent.offer_layout(Layout(places([(100, 0)]), 100)).missed.places[:, 0].tolist() == [1000]
    assert not incumbent.offer_layout(Layout(places([(100, 0), (110, 0), (1000, 0)]), 100)).passes
    assert incumbent.best is None and incumbent.status is None
    for centres in (ROW, ROW[1::2], ROW):
        assert incumbent.offer_layout(Layout(places(centres), 100)).passes
    incumbent.offer_bound(1.2)
    assert (incumbent.score, incumbent.bound, incumbent.status) == (2, 2, Status.OPTIMAL)
    with pytest.raises(VerificationError):
        incumbent.offer_bound(3)


def test_of_two_layouts_of_one_value_the_smaller_is_kept():
    incumbent = context_for(placement_problem(point_demand(ROW), radius=100, count=2)).incumbent
    for centres in (ROW[:2], ROW[1:2], ROW[1:3]):
        incumbent.offer_layout(Layout(places(centres), 100))
    found = incumbent.placement(incumbent.best, Status.TIME_LIMIT)
    assert (len(found.layout.centres), found.value, found.bound, found.status) == (1, 3, 4, Status.TIME_LIMIT)


@pytest.mark.parametrize("sites", [[(100, 0)], box(90, -10, 110, 10)])
def test_a_goal_is_resolved_against_what_the_sites_reach(sites):
    problem = placement_problem(point_demand(ROW), sites, radius=100)

    def resolved(share, skips):
        return with_goal(problem, Source("demand", CHART, np.array(ROW), np.arange(4)), share, skips, Monitor())

    assert (resolved(50, False)[0].least_value, resolved(50, True)[0].least_value) == (2, 1.5)
    rest, left_out = resolved(100, True)
    assert len(rest.demand.needs) == 3 and left_out == "1 of 4 points"
    for share in (80, 100):
        with pytest.raises(NoCoverError):
            resolved(share, False)
