"""The same places give the same plan in any CRS, and disks are drawn over the right ground."""

import numpy as np
import pyproj
import pytest
from hypothesis import given
from hypothesis import strategies as st
from shapely.geometry import box
from support.earth import convert, depths, geodesics, point_frame, rim, scatter, shape_frame

from diskmc_core.earth import shapes
from diskmc_core.earth.chart import Chart
from diskmc_core.earth.drawing import DiskDrawer
from diskmc_core.earth.surface import Ground, chord
from diskmc_core.frames import DiskMCWarning, InputError, cover_points, cover_polygons

STATIONS, DEMAND = scatter(-111.9, 40.7, 9000, 7, seed=1), scatter(-111.9, 40.7, 9000, 30, seed=2)
CUSTOM = "+proj=aeqd +lat_0=40 +lon_0=-112 +ellps=WGS84 +units=km"


@given(st.integers(0, 1000), st.floats(0, 7.3))
def test_chords_bracket_geodesics(seed, digits):
    ground, lonlat = Ground(), scatter(0, seed % 181 - 90, 10**digits, 30, seed)
    places = ground.locate(lonlat)
    chords, true = chord(places[:, None], places), geodesics(lonlat, lonlat)
    assert (ground.at_least(chords) <= true).all()
    assert (true <= ground.at_most(chords)).all()
    shortest, longest = ground.chord_range(true)
    assert ((shortest <= chords) & (chords <= longest)).all()


@pytest.mark.parametrize(
    ("station_crs", "demand_crs"),
    [(3857, 3857), (32612, 32612), (3566, 3566), (CUSTOM, 4269), (4326, 3566), (4807, 4326), (4326, 26712)],
)
def test_cost_does_not_depend_on_the_crs(station_crs, demand_crs):
    expected = cover_points(point_frame(STATIONS), point_frame(DEMAND), k=2, target_gap=0)
    result = cover_points(
        point_frame(STATIONS).to_crs(station_crs), point_frame(DEMAND).to_crs(demand_crs), k=2, target_gap=0
    )
    assert result.cost == pytest.approx(expected.cost, rel=1e-5)
    assert result.disks.crs == pyproj.CRS(station_crs)


@pytest.mark.parametrize("centre", [(180, 52), (0, -90), (20, 10)])
def test_a_continent_is_covered_on_the_ellipsoid(centre):
    stations, demand = scatter(*centre, 3e6, 8, seed=3), scatter(*centre, 3e6, 60, seed=4)
    result = cover_points(point_frame(stations), point_frame(demand), k=2, target_gap=0)
    assert result.status == "optimal"
    assert depths(result.disks, demand).min() == 2
    assert (sum(shapes.contains(disk, demand) for disk in result.disks.geometry) >= 2).all()


@pytest.mark.parametrize(
    ("area", "crs", "centre"),
    [
        (box(178, 51, 182, 53), 4326, (180, 52)),
        (box(178, 51, 180, 53).union(box(-180, 51, -178, 53)), 4326, (180, 52)),
        (box(19.8e6, 6.6e6, 20.3e6, 7e6), 3857, (180, 52)),
        (box(-180, -90, 180, -88.8), 4326, (0, -90)),
        (box(-1e5, -1e5, 1e5, 1e5), 3031, (0, -90)),
    ],
)
def test_areas_over_the_antimeridian_and_the_pole(area, crs, centre):
    result = cover_polygons(point_frame(scatter(*centre, 150_000, 9)), shape_frame([area], crs), target_gap=3)
    assert depths(result.disks, scatter(*centre, 95_000, 3000, seed=1)).min() >= 1
    assert result.disks["radius"].max() < 400_000
    assert result.coverage["depth"].min() >= 1
    assert sum(piece.area for piece in result.coverage.geometry) == pytest.approx(area.area)


@pytest.mark.parametrize(
    ("crs", "centre", "radius"),
    [
        (4326, (10, 50), 0),
        (4326, (10, 50), 3),
        (4326, (179.5, 52), 300e3),
        (4326, (-180, 0), 10),
        (4326, (0, -90), 1500e3),
        (4326, (100, -80), 1200e3),
        (4326, (100, -80), 1116e3),
        (4326, (30, 10), 12_000e3),
        (4326, (30, 10), 30_000e3),
        (3857, (10, 70), 900e3),
        (3857, (-179, 52), 400e3),
        (3857, (60, -85), 900e3),
        (3031, (0, -90), 2000e3),
        (3338, (179, 52), 800e3),
        (3338, (-150, 70), 3000e3),
        (3832, (-31, 0), 500e3),
        (8857, (179, 40), 500e3),
        (27700, (-3, 55), 5),
        (32631, (3, 45), 2000e3),
    ],
)
def test_a_drawn_disk_holds_the_true_one_and_little_else(crs, centre, radius):
    chart = Chart(pyproj.CRS(crs))
    drawn = DiskDrawer(chart, np.zeros((0, 2))).draw(Ground().locate(np.array([centre]))[0], radius)
    assert drawn.is_valid
    reach = min(radius, 19_000e3)
    inside = convert(np.vstack([rim(*centre, reach), scatter(*centre, reach, 500)]), 4326, crs)
    assert shapes.contains(drawn.buffer(1e-11), inside).all()
    if radius < 19_000e3:
        assert not shapes.contains(drawn, convert(rim(*centre, radius * 1.003 + 0.02), 4326, crs)).any()
    if crs == 4326:
        assert box(-180, -90, 180, 90).contains(drawn)


def test_disks_follow_a_layer_that_runs_from_0_to_360_degrees():
    result = cover_points(point_frame([(200, 20)]), point_frame([(201, 20)]))
    assert result.disks.contains(point_frame([(201, 20)]).geometry[0]).all()


def test_a_disk_too_large_for_its_crs_is_cut_off_with_a_warning():
    with pytest.warns(DiskMCWarning, match="drawn cut off"):
        result = cover_points(point_frame([(3, 0)]).to_crs(32631), point_frame([(120, 0)]))
    assert result.disks.is_valid.all()
    assert result.disks["radius"].tolist() == pytest.approx(geodesics([(3, 0)], [(120, 0)])[0])


@pytest.mark.parametrize(("crs", "metres"), [(32631, 5), (3566, 5 * 1200 / 3937)])
def test_a_floor_plan_is_in_the_metric_crs(crs, metres, recwarn):
    result = cover_points(point_frame([(0, 0)], None), point_frame([(3, 4)], None), metric_crs=crs)
    assert result.disks["radius"].tolist() == pytest.approx([metres])
    assert not [warning for warning in recwarn if warning.category is DiskMCWarning]


def test_a_distorting_plane_is_used_with_a_warning():
    frames = point_frame([(0, 60)]), point_frame([(0.01, 60)])
    with pytest.warns(DiskMCWarning, match=r"distorts lengths by up to (99|100)\.\d %"):
        assert cover_points(*frames, alpha=1, metric_crs=3857).cost == pytest.approx(1113.1949)


@pytest.mark.parametrize(
    ("xy", "crs", "options", "message"),
    [
        ((500_000, 5_000_000), 4326, {}, r'"demand", feature 0 has the coordinates 500000, 5000000.*"WGS 84"'),
        ((45, 91), 4326, {}, "cannot be in its CRS"),
        ((1e9, 1e9), 32631, {}, "cannot be in its CRS"),
        ((np.inf, 0), 3857, {}, "cannot be in its CRS"),
        ((3, 45), None, {}, 'Layer "demand" has no CRS'),
        ((3, 45), 4978, {}, "not a map of the Earth"),
        ((3, 45), 4326, {"metric_crs": 4326}, "a geographic CRS will not do"),
    ],
)
def test_impossible_coordinates_are_blamed_on_the_crs(xy, crs, options, message):
    with pytest.raises(InputError, match=message):
        cover_points(point_frame([(3, 45)]), point_frame([xy], crs), **options)


def test_likely_mistakes_get_a_warning():
    with pytest.warns(DiskMCWarning, match="look like degrees"):
        cover_points(point_frame([(3, 45)], 32631), point_frame([(4, 45)], 32631))
    with pytest.warns(DiskMCWarning, match="more than half way round"):
        cover_polygons(point_frame([(0, 0)]), shape_frame([box(-179, 0, 179, 1)]), target_gap=10)


def test_coordinates_have_the_same_bits_wherever_their_arrays_lie_in_memory():
    ground = Ground()
    places = ground.locate(np.random.default_rng(0).uniform(-80, 80, (600, 2)))
    whole, kept = ground.coordinates(places), []
    for count in range(1, 600):
        kept.append(places[:count].copy())
        assert np.array_equal(ground.coordinates(kept[-1]), whole[:count])
