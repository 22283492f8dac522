"""What is made of a DEM's units, water, holes and edges, and what is said about them."""

import re
import warnings

import geopandas as gpd
import numpy as np
import pytest
import rasterio
from rasterio.transform import Affine
from shapely.geometry import LineString, Point, Polygon, box
from support.ground import bank, dem_file, hills, plateau, wall

from diskmc_core import frames, limits
from diskmc_core.frames import DiskMCWarning, InputError, check_cover, cover_points, place_stations
from diskmc_core.inputs.dem import sampling, sites

FOOT = 0.3048


def frame(*geometries, crs=32631, **columns):
    return gpd.GeoDataFrame(columns, geometry=list(geometries), crs=crs)


def points(*xy, **columns):
    return frame(*map(Point, xy), **columns)


MAST, HOME = points((100, 1000), radius=[3000]), points((1900, 1000))


def heard(function, *layers, **options):
    """Return the result of a run in the plane, and its warnings, a line each."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", DiskMCWarning)
        result = function(*layers, **{"metric_crs": 32631, **options})
    return result, "\n".join(str(warning.message) for warning in caught if warning.category is DiskMCWarning)


def checked(dem, mast=MAST, home=HOME, **options):
    verdict, said = heard(check_cover, mast, home, dem=dem, **options)
    return verdict.covered, said


def relief(dem, mast=MAST, home=HOME, **options):
    """Return the ground that a run uses."""
    result, _ = heard(cover_points, mast, home, k=0, dem=dem, **options)
    return result._study.problem.demand.reach.scene.relief


@pytest.fixture
def dem(tmp_path):
    return lambda heights, name="dem", **options: dem_file(tmp_path / f"{name}.tif", heights, **options)


@pytest.mark.parametrize(
    ("size", "declared"),
    [
        (1, {"unit": "metres above sea level"}),
        (FOOT, {"unit": "ft"}),
        (FOOT, {"unit": "Feet (NAVD88)"}),
        (FOOT, {"tags": {"UNITS": "feet"}}),
        (1200 / 3937, {"unit": "US survey foot"}),
        (1200 / 3937, {"unit": "Foot_US"}),
        (1200 / 3937, {"crs": "EPSG:32631+6360"}),
        (0.01, {"unit": "cm"}),
        (0.1, {"unit": "decimetres"}),
    ],
)
def test_a_declared_unit_is_used(size, declared, dem):
    path = dem(bank() / size, **declared)
    assert relief(path).heights.max() == pytest.approx(110, abs=2e-5)
    assert checked(path) == (True, "")


def test_the_unit_applies_after_scale_and_offset(dem):
    path = dem(wall(100), dtype="int16", scale=0.5, offset=1000, unit="ft")
    assert np.unique(relief(path).heights) == pytest.approx([1000 * FOOT, 1050 * FOOT])


@pytest.mark.parametrize(("unit", "dem_unit", "top"), [(None, 2, 110 * FOOT), ("m", 2, 110 * FOOT), ("ft", 1, 110)])
def test_a_chosen_unit_wins(unit, dem_unit, top, dem):
    assert relief(dem(bank(), unit=unit), dem_unit=dem_unit).heights.max() == pytest.approx(top)


@pytest.mark.parametrize(
    ("declared", "options", "warns"), [({}, {}, True), ({"unit": "m"}, {}, False), ({}, {"dem_unit": 1}, False)]
)
def test_a_crs_in_feet_asks_for_the_unit_of_heights(declared, options, warns, dem):
    layers = (layer.set_crs(2263, allow_override=True) for layer in (MAST, HOME))
    covered, said = checked(dem(bank(), crs=2263, **declared), *layers, metric_crs=2263, **options)
    assert covered and ("is in feet, and its heights declare no unit" in said) == warns


@pytest.mark.parametrize(
    ("heights", "declared", "message"),
    [
        (bank(), {"unit": "degree"}, 'unit "degree", which DiskMC does not know'),
        (bank(), {"unit": "m", "crs": "EPSG:32631+6360"}, "but its CRS gives them"),
        (bank(), {"crs": "EPSG:32631+5715"}, "are depths"),
        (hills(0, 21) * 40, {}, "no land is so high. If its heights are feet"),
        (wall(-32768), {}, "21 cells have the height -32768"),
        (wall(-9999), {"unit": "ft"}, "21 cells have the height -9999"),
        (wall(32767), {}, "21 cells have the height 32767"),
    ],
)
def test_doubtful_heights_get_one_warning(heights, declared, message, dem):
    said = checked(dem(heights, **declared), points((100, 0), radius=[3000]), points((1900, 2000)))[1]
    assert message in said and "\n" not in said


def test_the_sea_hides_what_its_bed_would_show(dem):
    heights = np.pad(np.full((5, 395), -200), ((0, 0), (3, 3)), constant_values=1)
    strait = dem(heights), points((100, 200), radius=[50_000]), points((39_900, 200))
    covered, said = checked(*strait, demand_height=5)
    assert covered and "down to -200 m" in said and "SEA_LEVEL" in said
    assert checked(*strait, demand_height=5, sea_level=0) == (False, "")


@pytest.mark.parametrize(("level", "size", "unit"), [(0, 1, "m"), (-430, 1, "m"), (372, FOOT, "ft")])
def test_a_boat_floats_over_a_shoal(level, size, unit, dem):
    heights = wall(60) - 80
    heights[:, :3] = 2
    path = dem((heights + level) / size, unit=unit)
    assert not checked(path)[0] and checked(path, sea_level=level) == (True, "")


def test_low_ground_is_mentioned_only_if_it_is_deep_wide_and_met(dem):
    corners = points((0, 0), radius=[3000]), points((2000, 2000))
    assert checked(dem(plateau(height=-6))) == (True, "")
    assert checked(dem(plateau((10, 10), height=1, value=-60)), *corners) == (True, "")
    assert checked(dem(plateau(np.s_[:5, :5], height=1, value=-60)), *corners) == (True, "")
    assert "down to -400 m" in checked(dem(plateau(height=-400)))[1]
    assert checked(dem(plateau(height=-400)), sea_level=-430) == (True, "")
    assert "it is all water" in checked(dem(plateau(height=-400)), sea_level=0)[1]


def test_a_deep_sea_bed_is_not_taken_for_no_data(dem):
    heights = np.round(hills(0, 21) - 1300)
    heights[:, :3] = 5
    assert checked(dem(heights), sea_level=0) == (True, "")


@pytest.mark.parametrize(("column", "layer"), [(1, "stations"), (19, "demand")])
def test_a_feature_in_a_void_stays_on_its_plateau_and_is_named(column, layer, dem):
    covered, said = checked(dem(plateau((10, column), value=-32768), dtype="int16", nodata=-32768))
    assert covered and re.findall(r'layer "(\w+)", features 0 \(1\) stand in a void', said) == [layer]


def test_a_void_in_a_slope_is_filled_with_that_slope(dem):
    slope = 500.0 + np.add.outer(7 * np.arange(21), 3 * np.arange(21))
    heights = np.where(np.hypot(*np.mgrid[-10:11, -10:11]) < 8, np.nan, slope)
    assert relief(dem(heights), points((0, 0)), points((2000, 2000))).heights == pytest.approx(slope)


@pytest.mark.parametrize(
    ("rim", "sea_level", "is_void"), [(10.5, None, True), (10, None, False), (-415, -430, True), (105, 100, False)]
)
def test_one_low_cell_of_its_rim_makes_a_hole_the_sea(rim, sea_level, is_void, dem):
    heights = plateau(np.s_[9:12, 9:12], height=300)
    heights[8, 8] = rim
    ground = relief(dem(heights), sea_level=sea_level)
    assert np.median(ground.heights[2:5, 9:12]) == pytest.approx(300 if is_void else sea_level or 0)


@pytest.mark.parametrize(("far_rim", "height"), [(500, 500), (2, 0)])
def test_a_rim_is_followed_beyond_the_window(far_rim, height, dem):
    heights = np.full((21, 400), 500.0)
    heights[10, 10:390], heights[10, 390] = np.nan, far_rim
    ground = relief(dem(heights))
    assert ground.grid.columns < 30 and ground.heights.min() == pytest.approx(height, abs=1e-3)


def test_a_hole_too_long_to_follow_is_judged_by_the_rim_that_was_read(dem, monkeypatch):
    monkeypatch.setattr(limits, "MOST_RIM_CELLS", 1000)
    heights = np.full((21, 400), 500.0)
    heights[10, 10:390], heights[10, 390] = np.nan, 2
    assert relief(dem(heights)).heights.min() == pytest.approx(500)


def test_a_large_void_is_filled_alike_whatever_the_window(dem):
    heights = hills(1, 200)
    heights[20:180, 20:180] = heights[:60, :90] = np.nan
    path, found = dem(heights), []
    for mast, home in (((3000, 16_000), (3300, 16_300)), ((0, 0), (19_900, 19_900))):
        ground = relief(path, points(mast), points(home))
        found.append(ground.at(*ground.grid.pixels(np.array([(3100.0, 16_100, 0)])).T)[0])
    assert found[0] == found[1] and np.nanmin(heights) < found[0] < np.nanmax(heights)


def test_a_void_in_a_ridge_does_not_open_it(dem):
    covered, said = checked(dem(wall(300) + plateau((10, 10), height=50)))
    assert not covered and "sight across them is a guess" in said and "stand in" not in said


def test_the_collar_of_a_clip_in_high_ground_is_a_void(dem):
    heights = np.where(np.hypot(*np.mgrid[-10:11, -10:11]) < 8.5, 800, np.nan)
    assert relief(dem(heights), points((0, 0)), points((2000, 2000))).heights == pytest.approx(np.full((21, 21), 800))


def test_features_on_the_inland_edge_of_a_coastal_clip_are_named(dem):
    heights = plateau(np.s_[:, 20], height=800)
    heights[0] = 1
    said = checked(dem(heights), points((100, 2000), radius=[9000]), points((500, 1000), (1940, 1000)))[1]
    assert 'layer "demand", features 1 (1) stand where high ground' in said and "taken as sea level" in said


@pytest.mark.parametrize(
    "shapes", [(box(0, 0, 500, 500), box(800, 800, 1300, 1300)), [LineString([(0, y), (2000, y)]) for y in (0, 1000)]]
)
def test_polygons_and_lines_in_a_void_are_named(shapes, dem):
    covered, said = checked(dem(plateau((10, 10))), home=frame(*shapes))
    assert covered and 'layer "demand", features 1 (1) stand in a void' in said


def test_place_stations_names_each_layer_in_a_void(dem):
    path = dem(plateau((10, 1), (10, 19), (0, 0)))
    result, said = heard(place_stations, HOME, 3000, sites=MAST, existing=points((0, 2000)), k=2, dem=path)
    assert result.value == 1 and re.findall(r'"(\w+)", features 0 \(1\) stand in', said) == [
        "sites",
        "existing",
        "demand",
    ]


@pytest.mark.parametrize("kind", ["alpha", "mask"])
def test_masked_cells_are_no_data(kind, dem):
    heights, is_known = wall(900) + 100, wall() == 0
    path = dem([heights, 255 * is_known], alpha="yes") if kind == "alpha" else dem(heights)
    if kind == "mask":
        with rasterio.open(path, "r+") as file:
            file.write_mask(is_known)
    covered, said = checked(path)
    assert covered and "They are voids" in said


@pytest.mark.parametrize("zeros", [np.s_[:, 9:12], np.s_[:, 4:18], np.s_[10, 10], np.s_[:, 15:], np.s_[3:18]])
def test_zeros_amid_high_ground_are_told(zeros, dem):
    assert "are exactly 0" in checked(dem(plateau(zeros, height=500, value=0)))[1]


def test_zeros_from_the_coast_to_the_mountains_are_told_but_not_a_sea_or_a_plain(dem):
    land = np.tile(np.linspace(1, 800, 21)[:, None], 21)
    land[:, 9:12] = 0
    assert "are exactly 0" in checked(dem(land))[1]
    assert checked(dem(np.tile(np.maximum(np.arange(21) - 10, 0) * 8, (21, 1)))) == (True, "")
    assert checked(dem(wall())) == (False, "")


def derived():
    down, across = np.gradient(hills(0, 21), 100)
    return {
        "hillshade": 180 + 150 * (down + across),
        "slope": np.degrees(np.arctan(np.hypot(down, across))),
        "aspect": np.degrees(np.arctan2(down, across)) % 360,
    }


@pytest.mark.parametrize(
    ("heights", "options", "reason"),
    [
        (derived()["hillshade"], {"dtype": "uint8"}, "bytes near 180"),
        (derived()["aspect"], {}, "jump between 0 and 360"),
        (np.pad(derived()["slope"][1:-1, 1:-1], 1, constant_values=np.nan), {}, "only its outermost cells"),
        (derived()["slope"], {"name": "Slope_30m"}, 'it is called "slope"'),
    ],
)
def test_rasters_derived_from_a_dem_are_told(heights, options, reason, dem):
    assert reason in checked(dem(heights, **options))[1]


def test_true_heights_are_not_taken_for_those(dem):
    for heights, options in ((hills(0, 21) - 240, {"dtype": "uint8"}), (hills(0, 21) + 200, {"name": "north_slope"})):
        assert checked(dem(heights, **options))[1] == ""


def test_tiles_of_encoded_heights_are_refused_with_their_formula(dem):
    with pytest.raises(InputError, match=r"Terrarium is R \* 256"):
        checked(dem([wall(0) + 128, wall(), wall(0)], dtype="uint8"))


def test_complex_numbers_are_refused(dem):
    with pytest.raises(InputError, match="has no band of real numbers"):
        checked(dem(bank(), dtype="complex64"))


@pytest.mark.parametrize(
    ("demand", "allowed", "layer"),
    [
        (points((1900, 1000), (9000, 0)), None, "demand"),
        (HOME, points((2400, 1000)), "sites"),
        (frame(box(0, 0, 2500, 900)), None, "demand"),
    ],
)
def test_place_stations_refuses_demand_off_the_dem_and_sites_that_all_are(demand, allowed, layer, dem):
    with pytest.raises(InputError, match=f'layer "{layer}", features .* lie outside'):
        heard(place_stations, demand, 1000, sites=allowed, dem=dem(bank()))


def test_a_station_off_the_dem_is_no_reason_to_refuse(dem):
    path, masts = dem(bank()), points((100, 1000), (90_000, 0), radius=[3000, 3000])
    assert checked(path, masts) == (True, "")
    result, said = heard(cover_points, masts, HOME, dem=path)
    assert result.disks.index.tolist() == [0] and 'features 1 (1) lie outside DEM "dem"' in said


def test_a_station_off_the_dem_covers_nothing(dem):
    covered, said = checked(dem(bank()), points((100, 1000), (2300, 1000), radius=[10, 3000]))
    assert not covered and "counts as seeing nothing" in said


def test_a_far_station_on_the_dem_does_not_widen_the_window(dem, monkeypatch):
    monkeypatch.setattr(limits, "MOST_CELLS", 500)
    assert checked(dem(np.full((21, 400), 50)), points((100, 1000), (39_000, 0), radius=[3000, 3000])) == (True, "")


def test_demand_off_the_dem_is_refused_only_if_a_station_reaches_it(dem):
    path = dem(bank())
    assert heard(check_cover, MAST, points((1900, 1000), (9000, 0)), dem=path)[0].short.index.tolist() == [1]
    with pytest.raises(InputError, match=r'"demand", features 1 \(1\) lie outside'):
        checked(path, home=points((1900, 1000), (2500, 1000)))
    covered, said = checked(path, home=points((1900, 1000), (2100, 1000)))
    assert covered and "features 1 (1) reach up to a cell past the edge" in said


@pytest.mark.parametrize(
    "layers",
    [
        {"sites": points((1500, 1000), (2400, 1000), (90_000, 0))},
        {"sites": frame(box(-50_000, -50_000, 50_000, 50_000))},
        {"sites": frame(LineString([(-9000, 500), (9000, 500)]))},
        {"existing": points((2400, 1000), (90_000, 0))},
    ],
)
def test_place_stations_uses_only_the_sites_on_the_dem(layers, dem):
    result, said = heard(place_stations, HOME, 1000, dem=dem(bank()), **layers)
    new = result.points[~result.points["existing"].astype(bool)]
    assert len(new) == 1 and new.within(box(-50, -50, 2050, 2050)).all() and "counts as seeing nothing" in said


def test_a_dem_cropped_to_the_area_loses_none_of_it(dem):
    parish = Polygon([(-120, -90), (2120, 80), (1700, 2130), (60, 1800)])
    heights = np.array(
        [[100 if parish.contains(Point(x, y)) else np.nan for x in range(0, 2001, 100)] for y in range(2000, -1, -100)]
    )
    cropped = heard(place_stations, frame(parish), 2000, dem=dem(heights))[0]
    whole = heard(place_stations, frame(parish), 2000, dem=dem(np.full((31, 31), 100), west=-500, north=2500))[0]
    assert cropped.disk_count == 1 and cropped.value == pytest.approx(whole.value)


def test_rays_that_curve_out_of_the_dem_are_told(dem):
    path = dem(np.full((3, 400), 5), west=10, north=70.001, step=0.001, crs=4326)
    layers = points((10, 70.001), crs=4326, radius=[1e5]), points((10.39, 70.001), crs=4326)
    assert checked(path, *layers, metric_crs=None)[1] == ""
    path = dem(np.full((3, 4000), 5), west=10, north=70.001, step=0.001, crs=4326)
    assert "curve out of DEM" in checked(path, layers[0], points((12.5, 70.001), crs=4326), metric_crs=None)[1]


SHAPES = [
    Point(2500, 2500).buffer(2400).difference(Point(2600, 2400).buffer(900)),
    box(5200, 100, 5800, 5800),
    LineString([(100, 5800), (4800, 5100)]).buffer(30),
    box(10, 10, 20, 20),
]


@pytest.mark.parametrize("transform", [Affine(50, 0, -500, 0, 70, -500), Affine(60, 25, -2600, 25, -60, 6200)])
@pytest.mark.parametrize("options", [{}, {"value_field": "people"}])
def test_outlines_find_the_same_cells_as_testing_each(transform, options, dem, monkeypatch):
    path, found = dem(np.full((170, 170), 50), transform=transform), []
    for batch in (sampling.BATCH, 1000):
        monkeypatch.setattr(sampling, "BATCH", batch)
        area = frame(*SHAPES, people=[5, 7, 11, 13])
        result = heard(frames.cover_polygons, points((3000, 3000)), area, k=0, dem=path, **options)[0]
        demand = result._study.problem.demand
        found.append(sorted(zip(map(tuple, demand.places.round(3)), demand.values.round(6))))
    assert found[0] == found[1] and len(found[0]) > 4000


def test_only_the_cells_of_a_corridor_count_towards_the_limit(dem, monkeypatch):
    monkeypatch.setattr(limits, "MOST_POINTS", 20_000)
    path, mast = dem(np.full((700, 700), 50), step=10), points((3500, 3500), radius=[6000])
    corridor = LineString([(100, 100), (6900, 6900)]).buffer(50)
    verdict = heard(check_cover, mast, frame(corridor), dem=path)[0]
    assert verdict.covered and verdict.value == pytest.approx(corridor.area, rel=0.1)
    monkeypatch.setattr(sampling.GridCells, "__init__", None)
    with pytest.raises(InputError, match=r'Layer "demand" takes up at least 3\d\d.\d\d\d cells of DEM "dem"'):
        checked(path, mast, frame(box(0, 0, 6000, 6000)))


@pytest.mark.parametrize("allowed", [None, frame(box(0, 0, 5900, 5900))])
def test_thinning_many_cells_keeps_the_summit(allowed, dem, monkeypatch):
    monkeypatch.setattr(sites, "LARGE_WINDOW", 100)
    monkeypatch.setattr(sites, "BATCH", 100)
    heights = np.full((60, 60), 50)
    heights[:, [25, 35]], heights[22, 30] = 250, 900
    result = heard(place_stations, points((500, 3000), (5500, 3000)), 4000, sites=allowed, dem=dem(heights))[0]
    assert [(point.x, point.y) for point in result.points.geometry] == [(3000, 3700)]
