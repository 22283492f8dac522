"""Verification passes true covers, and fails plans that miss by a hair."""

import ast

import numpy as np
import pyproj
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from scipy.spatial import Voronoi
from scipy.spatial.distance import cdist
from shapely.geometry import Point, Polygon, box
from support.earth import GEOD, geodesics, rim
from support.paths import ROOT
from support.problems import area_problem, points_problem

from diskmc_core import solve, verification
from diskmc_core.earth.chart import Chart
from diskmc_core.earth.surface import Ground, Plane
from diskmc_core.messages import VerificationError
from diskmc_core.monitor import Monitor
from diskmc_core.plan import Plan, Status
from diskmc_core.problem import Points, Problem
from diskmc_core.reach.geodesic import Geodesic
from diskmc_core.settings import Settings
from diskmc_core.stations import Stations
from diskmc_core.verification import areas, short_places, verify

HAIR = 1e-5  # metres
seeds = st.integers(0, 2**32 - 1)


def covers(problem, radii):
    radii = np.broadcast_to(radii, len(problem.stations)).astype(float)
    return not len(short_places(problem, radii, Monitor()))


def assert_critical(problem, radii):
    assert covers(problem, radii)
    assert not covers(problem, np.asarray(radii) - HAIR)


@given(st.floats(-180, 180), st.floats(-90, 90), st.floats(0, 360), st.floats(0, 7.25))
def test_a_point_is_measured_along_the_ellipsoid(longitude, latitude, azimuth, digits):
    ground, far = Ground(), GEOD.fwd(longitude, latitude, azimuth, 10**digits)[:2]
    centre, place = ground.locate(np.array([(longitude, latitude), far]))[:, None]
    assert_critical(Problem(ground, Stations.at(centre), Points(ground, place, np.array([1]))), 10**digits)


@given(seeds, st.integers(1, 3))
def test_points_need_disks_of_different_stations(seed, k):
    rng = np.random.default_rng(seed)
    stations, points = rng.uniform(0, 1000, (7, 2)), rng.uniform(0, 1000, (1200, 2))
    assert_critical(points_problem(stations, points, k), np.sort(cdist(points, stations))[:, k - 1].max())


@given(seeds, st.integers(1, 2))
def test_the_deepest_gap_of_an_area_is_a_voronoi_vertex(seed, copies):
    """With equal radii, the largest empty circle gives the least radius that covers."""
    side = np.linspace(0, 1000, 9)
    fence = [(x, y) for x in side for y in side if {x, y} & {0, 1000}]
    stations = np.vstack([fence, np.random.default_rng(seed).uniform(0, 1000, (10, 2))])
    vertices = Voronoi(stations).vertices
    radius = cdist(vertices[((vertices > 0) & (vertices < 1000)).all(axis=1)], stations).min(axis=1).max()
    stations, square = stations.repeat(copies, axis=0), box(0, 0, 1000, 1000)
    assert_critical(area_problem(stations, square, copies), radius)
    assert covers(area_problem(stations, square, copies, boundary=True), 62.5)
    assert not covers(area_problem(stations, square, copies + 1), radius)


@given(st.floats(1, 99), st.floats(0, 50), st.floats(0, 50), st.booleans())
def test_two_circles_must_meet_on_the_edge(meeting, first_depth, second_depth, boundary):
    stations = np.array([(0, -first_depth), (100, -second_depth)])
    radii = cdist(stations, [(meeting, 0)])[:, 0]
    triangle = Polygon([(0, 0), (100, 0), (50, -1e-3)])
    assume(not covers(area_problem(stations[:1], triangle), radii[0]))
    assert_critical(area_problem(stations, triangle, boundary=boundary), radii)


def test_a_gap_inside_a_hole_is_no_gap():
    corners, square = [(0, 0), (100, 0), (100, 100), (0, 100)], box(0, 0, 100, 100)
    assert not covers(area_problem(corners, square), 70)
    assert covers(area_problem(corners, square.difference(Point(50, 50).buffer(2))), 70)
    assert not covers(area_problem(corners, square.difference(Point(50, 50).buffer(0.9))), 70)


def test_an_edge_is_straight_in_its_own_crs():
    """Along the 60th parallel, the middle of an edge is much farther from the pole than a geodesic is."""
    problem = area_problem([(180, 89)], box(-40, 60, 40, 61), chart=Chart(pyproj.CRS(4326)))
    assert_critical(problem, geodesics([(180, 89)], [(0, 60)])[0, 0])


@pytest.mark.parametrize(
    ("centre", "polygon"),
    [
        ((10, 45), box(9, 44.5, 11, 45.5)),
        ((180, -17), box(179, -18, 181, -16)),
        ((180, 60), box(179, 59.5, 180, 60.5).union(box(-180, 59.5, -179, 60.5))),
        ((0, -90), box(-180, -90, 180, -89)),
    ],
)
def test_three_circles_through_one_spot_of_the_ground(centre, polygon):
    assert_critical(area_problem(rim(*centre, 400_000, 3), polygon, chart=Chart(pyproj.CRS(4326))), 400_000)


def test_a_disk_may_cover_most_of_the_earth():
    problem = area_problem([(0, 90)], box(-180, -60, 180, 90), chart=Chart(pyproj.CRS(4326)))
    radius = geodesics([(0, 90)], [(0, -60)])[0, 0]
    assert covers(problem, radius + 0.1)
    assert not covers(problem, radius - 0.1)


@pytest.mark.parametrize("radius", [4.0, 11.0, -1.0, np.nan])
def test_radii_must_keep_to_their_limits(radius):
    problem = points_problem([(0, 0), (9, 9)], [(9, 9)], min_radii=[5, -1], max_radii=10)
    verify(problem, np.array([5.0, 0]), Monitor())
    with pytest.raises(VerificationError):
        verify(problem, np.array([radius, 0]), Monitor())


def test_a_plan_that_fails_is_never_returned(monkeypatch):
    monkeypatch.setattr(solve, "optimise", lambda *_: Plan(np.array([5 - HAIR]), 25, 25, Status.OPTIMAL))
    with pytest.raises(VerificationError, match="nothing was written"):
        solve.solve(points_problem([(0, 0)], [(3, 4)]), Settings())


@pytest.mark.parametrize(
    ("folder", "forbidden"),
    [
        ("verification", {"optimiser", "published"}),
        ("earth", {"optimiser", "published"}),
        ("", {"qgis", "PyQt5", "multiprocessing"}),
    ],
)
def test_the_core_keeps_its_layers(folder, forbidden):
    for path in (ROOT / "diskmc_core" / folder).rglob("*.py"):
        imports = [
            node for node in ast.walk(ast.parse(path.read_text())) if isinstance(node, (ast.Import, ast.ImportFrom))
        ]
        names = [getattr(node, "module", None) or node.names[0].name for node in imports]
        assert not forbidden & {part for name in names for part in name.split(".")}, path


@pytest.mark.parametrize("fault", ["rim walk", "boundary walk", "point count"])
def test_the_probes_catch_a_fault_that_the_optimiser_shares(fault, monkeypatch):
    stations, square = np.random.default_rng(0).uniform(0, 100, (30, 2)), box(0, 0, 100, 100)
    problem = area_problem(stations, square, boundary=fault == "boundary walk", alpha=4.0)
    if fault == "point count":
        problem = points_problem(stations, np.random.default_rng(1).uniform(0, 100, (300, 2)))
        inside = Plane.inside
        monkeypatch.setattr(Plane, "inside", lambda self, centres, radii, at: inside(self, centres, radii * 1.1, at))
        monkeypatch.setattr(
            solve,
            "optimise",
            lambda *_: Plan(
                np.full(30, cdist(stations, problem.demand.places[:, :2]).min(axis=0).max() / 1.05),
                1,
                1,
                Status.OPTIMAL,
            ),
        )
    else:
        name = "_short_rims" if fault == "rim walk" else "_short_boundary"
        walk = getattr(areas, name)
        monkeypatch.setattr(areas, name, lambda *arguments: walk(*arguments).take(slice(0)))
    settings = Settings(time_limit=300, target_gap=20)
    with pytest.raises(VerificationError, match="failed verification"):
        solve.solve(problem, settings)
    monkeypatch.setattr(verification, "missed_probes", lambda *_: 0)
    monkeypatch.setattr(Geodesic, "confirms", lambda _, stations, *rest: stations >= 0)
    holed = solve.solve(problem, settings).radii
    monkeypatch.undo()
    assert not covers(problem, holed)
