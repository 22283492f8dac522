"""Lines of sight on ground whose answer is known, and plans that rely on them."""

import itertools
import warnings

import geopandas as gpd
import numpy as np
import pyproj
import pytest
from scipy.ndimage import map_coordinates
from scipy.spatial.distance import cdist, pdist
from shapely.geometry import LineString, Point, box
from support.ground import dem_file, hills, wall

from diskmc_core import frames, limits
from diskmc_core.frames import DiskMCWarning, InputError, NoCoverError, check_cover, cover_points, place_stations
from diskmc_core.messages import VerificationError
from diskmc_core.monitor import Monitor
from diskmc_core.terrain.clearance import clearances
from diskmc_core.terrain.rays import RayTracer

FLAT = {"metric_crs": 32631}
GEOD = pyproj.Geod(ellps="WGS84")


def frame(*geometries, crs=32631, **columns):
    return gpd.GeoDataFrame(columns, geometry=list(geometries), crs=crs)


def points(xy, **columns):
    return frame(*map(Point, xy), **columns)


def sight(stations, demand, dem, **options):
    """Return who sees whom, and the study."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", DiskMCWarning)
        study = cover_points(stations, demand, k=0, dem=dem, **options)._study
    return study.problem.demand.reach.is_clear(np.arange(len(stations))[:, None], np.arange(len(demand))), study


@pytest.fixture
def ridge(tmp_path):
    return dem_file(tmp_path / "ridge.tif", wall())


def test_on_a_tilted_plane_all_is_seen_even_from_the_ground(tmp_path):
    dem = dem_file(tmp_path / "plane.tif", np.add.outer(np.arange(21) * 30, np.arange(21) * 11))
    xy = np.random.default_rng(0).uniform(0, 2000, (40, 2))
    assert sight(points(xy), points(xy), dem, station_height=0, demand_height=0, earth_factor=np.inf, **FLAT)[0].all()


@pytest.mark.parametrize(("mast", "is_seen"), [(198.2, True), (198.1, False)])
def test_a_wall_halfway_hides_what_is_under_the_ray(mast, is_seen, ridge):
    # The ray is at the mean of both heights there, and the Earth adds 6 cm to the wall.
    seen, _ = sight(points([(0, 700)]), points([(2000, 700), (900, 0)]), ridge, station_height=mast, **FLAT)
    assert seen.tolist() == [[is_seen, True]]


@pytest.mark.parametrize("factor", [1, 4 / 3])
def test_the_horizon_of_a_smooth_sea(factor, tmp_path):
    dem = dem_file(tmp_path / "sea.tif", np.full((60, 60), -9), 179.7, 60.3, 0.02, 4326, nodata=-9)
    horizon = sum(np.sqrt(2 * factor * 6371008.8 * height) for height in (30, 2))
    lon, lat, _ = GEOD.fwd([180.3] * 4, [59.8] * 4, [40, 260] * 2, horizon * np.array([0.998, 0.998, 1.002, 1.002]))
    seen, _ = sight(points([(-179.7, 59.8)], crs=4326), points(zip(lon, lat), crs=4326), dem, earth_factor=factor)
    assert seen.tolist() == [[True, True, False, False]]


@pytest.mark.parametrize(("seed", "step", "north"), [(0, 0.001, 46), (1, 0.004, 70), (2, 0.02, -50)])
def test_hills_in_degrees_against_dense_sampling(seed, step, north, tmp_path):
    rng, heights = np.random.default_rng(seed), hills(seed)
    lonlat = (10, north) + rng.uniform(0, 59, (46, 2)) * (step, -step)
    layers = points(lonlat[:6], crs=4326).to_crs(3857), points(lonlat[6:], crs=4326)
    seen, study = sight(*layers, dem_file(tmp_path / "hills.tif", heights, 10, north, step, 4326), station_height=60)
    along, expected = np.linspace(0, 1, 4000), []
    for start, end in itertools.product(lonlat[:6], lonlat[6:]):
        azimuth, _, length = GEOD.inv(*start, *end)
        knots = GEOD.fwd(*(np.full(41, value) for value in (*start, azimuth)), np.linspace(0, length, 41))[:2]
        lon, lat = (np.interp(along, np.linspace(0, 1, 41), axis) for axis in knots)
        ground = map_coordinates(heights, [(north - lat) / step, (lon - 10) / step], order=1, mode="nearest")
        ray = (ground[0] + 60) * (1 - along) + (ground[-1] + 2) * along
        expected.append((ray - ground - along * (1 - along) * length**2 / (8 / 3 * 6371008.8)).min())
    expected, problem = np.array(expected), study.problem
    assert (seen.ravel() == (expected > 0))[np.abs(expected) > 0.2].all() and 0 < seen.mean() < 1
    pairs = problem.stations.places.repeat(40, axis=0), np.full(240, 60), np.tile(problem.demand.places, (6, 1))
    assert clearances(problem.demand.reach.scene, *pairs, Monitor()) == pytest.approx(np.minimum(expected, 1), abs=0.2)


@pytest.mark.parametrize("goal", ["all", "share", "budget", "equipment"])
@pytest.mark.parametrize("seed", range(4))
def test_plans_against_brute_force(seed, goal, tmp_path):
    rng, k = np.random.default_rng(seed), 1 + seed % 2
    sites, homes = rng.uniform(0, 5900, (4, 2)), rng.uniform(0, 5900, (10, 2))
    layers = (points(sites), points(homes))
    options = {"dem": dem_file(tmp_path / "hills.tif", hills(seed)), "station_height": 150, **FLAT}
    distances = np.where(sight(*layers, **options)[0], cdist(sites, homes), np.inf)
    prices = {-1: 0, 2500: 3, 9000: 7}
    plans = np.array(
        list(itertools.product(*([*prices] if goal == "equipment" else [-1, *row[row < np.inf]] for row in distances)))
    )
    costs = (np.vectorize(prices.get)(plans) if goal == "equipment" else plans.clip(0) ** 2).sum(axis=1)
    values = ((distances <= plans[:, :, None]).sum(axis=1) >= k).sum(axis=1)
    budget = costs[values == values.max()].min() / 2
    asked = {
        "share": {"cover_share": 60},
        "budget": {"budget": budget},
        "equipment": {"equipment": "a,2500,3,b,9000,7"},
    }
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", DiskMCWarning)
        result = cover_points(*layers, k, skip_unreachable=True, target_gap=0, **options, **asked.get(goal, {}))
    if goal == "budget":
        assert result.value == values[costs <= budget].max() == result.upper_bound
    else:
        optimum = costs[values >= values.max() * (0.6 if goal == "share" else 1) - 1e-9].min()
        assert (result.cost, result.lower_bound) == pytest.approx((optimum, optimum))
    assert (
        check_cover(result.disks, layers[1], k, **options).value
        == result.value
        == (result.coverage["depth"] >= k).sum()
    )


def test_many_points_and_opening_costs(tmp_path):
    rng, options = np.random.default_rng(0), {"dem": dem_file(tmp_path / "hills.tif", hills(0)), **FLAT}
    sites, homes = points(rng.uniform(0, 5900, (120, 2))), points(rng.uniform(0, 5900, (3000, 2)))
    result = cover_points(sites, homes, open_cost=1e6, time_limit=2, **options)
    assert check_cover(result.disks, homes, **options).value == result.value == 3000
    assert 0 < result.lower_bound <= result.cost


def test_too_far_is_told_from_hidden(ridge):
    layers = points([(800, 0)]), points([(700, 0), (1200, 0), (1300, 0), (800, 2000)])
    with pytest.raises(NoCoverError, match=r"3 of 4 points \(1 too far, 2 hidden\).*Raise the masts"):
        cover_points(*layers, dem=ridge, max_radius=900, **FLAT)


@pytest.mark.parametrize(
    ("solve", "shape", "count", "total"),
    [
        (frames.cover_polygons, box(50, 50, 1950, 450).union(box(10, 1010, 20, 1020)), 19 * 4 + 1, 760_100),
        (frames.cover_lines, LineString([(0, 500), (2000, 500)]), 21, 2000),
    ],
)
def test_points_stand_for_polygons_and_lines(solve, shape, count, total, ridge):
    result = solve(points([(0, 300), (2000, 300)]), frame(shape), dem=ridge, **FLAT)
    assert (len(result.coverage), len(result.disks)) == (count, 2) and result.value == pytest.approx(total)
    half = check_cover(
        points([(0, 300)], radius=[9000]), frame(shape, people=[100]), dem=ridge, value_field="people", **FLAT
    )
    assert not half.covered and 50 < half.value < 55 and (half.short.geometry.x > 1000).all()


def test_verification_refuses_a_plan_that_relies_on_a_blocked_ray(ridge, monkeypatch):
    monkeypatch.setattr(RayTracer, "clear", lambda self, rays, *_: np.ones(rays.heights.shape[1], dtype=bool))
    layers = points([(0, 0)], radius=[9000]), points([(500, 0), (2000, 0)])
    for call in (cover_points, check_cover):
        with pytest.raises(VerificationError):
            call(*layers, dem=ridge, **FLAT)


HOMES = points([(100, 1000), (400, 1000), (1600, 1000), (1900, 1000)])


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ({"radius": 1000}, {"disk_count": 1, "lower_bound": 1}),
        ({"radius": 1000, "sites": points([(200, 900), (900, 0), (1800, 900)])}, {"disk_count": 2, "lower_bound": 2}),
        ({"radius": 2000, "count": 1, "sites": frame(box(0, 0, 850, 2000))}, {"value": 2, "upper_bound": 2}),
        ({"count": 1, "sites": frame(LineString([(0, 1000), (2000, 1000)]))}, {"radius": 900, "lower_bound": 900}),
        ({"count": 1, "cover_share": 50}, {"radius": 200, "value": 2}),
        ({"radius": 400, "existing": points([(200, 1000)])}, {"disk_count": 1}),
        ({"radius": 600, "k": 2, "min_spacing": 500}, {"disk_count": 4}),
    ],
)
def test_placing_stations(options, expected, ridge):
    result = place_stations(HOMES, dem=ridge, time_limit=5, target_gap=0, **options, **FLAT)
    assert {name: getattr(result, name) for name in expected} == pytest.approx(expected)
    assert check_cover(result.points, HOMES, options.get("k", 1), dem=ridge, **FLAT).value == result.value
    assert pdist(result.points[["center_x", "center_y"]]).min(initial=np.inf) >= options.get("min_spacing", 0)


def test_a_count_that_hills_make_too_low_is_refused(ridge):
    with pytest.raises(NoCoverError, match="at least 2 of them"):
        place_stations(HOMES, count=1, sites=points([(0, 0), (2000, 0)]), dem=ridge, **FLAT)


@pytest.mark.parametrize(
    ("raster", "options", "message"),
    [
        ({"west": 200}, {}, r'layer "stations", features 0 \(1\) lie outside DEM "dem"'),
        ({"west": -500}, {}, r'layer "demand", features 2, 3 \(2\) lie outside'),
        ({"crs": None}, {}, 'DEM "dem" has no CRS'),
        ({"heights": [wall()] * 3, "dtype": "uint8"}, {}, "is a picture, not heights"),
        ({}, {"station_height": -1}, "STATION_HEIGHT is -1"),
        ({}, {"station_height_field": "mast"}, 'feature 0 has "-5" in field "mast"'),
        ({}, {"earth_factor": 0}, "EARTH_FACTOR is 0"),
        ({}, {"method": 1}, "cannot honour DEM"),
    ],
)
def test_refusals(raster, options, message, tmp_path):
    dem = dem_file(tmp_path / "dem.tif", **{"heights": wall(), **raster})
    with pytest.raises(InputError, match=message):
        cover_points(points([(0, 0)], mast=[-5]), HOMES, dem=dem, **options, **FLAT)


@pytest.mark.parametrize(("limit", "message"), [("MOST_CELLS", "cells of DEM"), ("MOST_RAYS", "pairs of a station")])
def test_limits(limit, message, ridge, monkeypatch):
    monkeypatch.setattr(limits, limit, 3)
    with pytest.raises(InputError, match=message):
        cover_points(points([(0, 0)]), HOMES, dem=ridge, **FLAT)


@pytest.mark.parametrize(
    ("nodata", "message"), [(-999, "taken as sea level"), (None, "height -999, which looks like no data")]
)
def test_warnings_about_no_data(nodata, message, tmp_path):
    with pytest.warns(DiskMCWarning, match=message):
        cover_points(points([(0, 0)]), HOMES, dem=dem_file(tmp_path / "dem.tif", wall(-999), nodata=nodata), **FLAT)
