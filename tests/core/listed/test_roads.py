"""Trips by road, on streets small enough to work out by hand. Coordinates are metres from a spot in a UTM zone."""

import geopandas as gpd
import numpy as np
import pytest
from shapely.geometry import LineString, MultiLineString, Point, box

from diskmc_core import frames, limits
from diskmc_core.roads import routing

pytestmark = pytest.mark.filterwarnings("ignore::diskmc_core.frames.DiskMCWarning")

#: Its scale is 1 there.
CRS = "+proj=tmerc +lat_0=45 +lon_0=3 +x_0=1000 +y_0=1000 +ellps=WGS84"
BLOCK = [(0, 0), (400, 0), (400, 300), (0, 300), (0, 0)]


def frame(shapes, **columns):
    return gpd.GeoDataFrame(columns, geometry=list(shapes), crs=CRS)


def lines(*paths, **columns):
    return frame(map(LineString, paths), **columns)


def points(*xy, **columns):
    return frame(map(Point, xy), **columns)


def check(roads, station, *places, limit=900, limit_unit=1, **options):
    return frames.place_by_road(
        points(*places), roads, limit, 0, None, points(station), limit_unit=limit_unit, **options
    )


def costs(*arguments, **options):
    return pytest.approx(check(*arguments, **options).coverage["cost"].tolist(), abs=1e-3, nan_ok=True)


def grid(size, rng=None):
    """Return a street for each side of each block of 100 m; with `rng`, crooked and partly one-way."""
    corners = 100.0 * np.moveaxis(np.mgrid[:size, :size], 0, 2) + (rng.normal(0, 15, (size, size, 2)) if rng else 0)
    paths = [row[at : at + 2] for rows in (corners, corners.swapaxes(0, 1)) for row in rows for at in range(size - 1)]
    ways, speeds = (
        rng.choice(some, len(paths)) if rng else some[0] for some in (["no", "no", "yes", "-1"], [20, 50, 30])
    )
    # One-way streets only inside the first half, so that none is a trap.
    is_free = np.isin(np.arange(len(paths)) // (size - 1), range(1, size - 1))
    return lines(*paths).assign(way=np.where(is_free, ways, "no"), speed=speeds)


@pytest.mark.parametrize("crs", [CRS, 4326, 2154, f"{CRS} +units=us-ft"])
def test_a_trip_is_two_straight_legs_and_the_road_between_in_any_crs(crs):
    assert costs(lines(BLOCK).to_crs(crs), (100, -10), (150, 20), (410, 100), (300, 290)) == [80, 420, 720]


@pytest.mark.parametrize(
    ("way", "travel", "expected"),
    [
        *((way, 0, [50, 1350]) for way in ("yes", "TRUE", True, 1, 1.0, "f", "FT")),
        *((way, 0, [1350, 50]) for way in ("-1", -1, "Reverse", "T", "tf")),
        *((way, 0, [50, 50]) for way in ("no", False, 0, "B", "", None)),
        ("yes", 1, [1350, 50]),
    ],
)
def test_directions(way, travel, expected):
    assert costs(lines(BLOCK, way=[way]), (100, 0), (150, 0), (50, 0), direction_field="way", travel=travel) == expected


def test_a_station_all_but_at_a_junction_is_not_sent_round_the_block():
    roads = lines(BLOCK, [(0, 0), (-200, 0)], way=["yes", "no"])
    assert costs(roads, (0.005, 0), (-100, 0), direction_field="way") == [100]


@pytest.mark.parametrize(
    ("speed", "unit", "kmh"),
    [(60, 0, 60), ("60", 1, 96.56064), ("30 mph", 0, 48.28032), ("40 km/h", 1, 40), (None, 0, 50), ("DE:urban", 0, 50)],
)
def test_speeds(speed, unit, kmh):
    found = costs(lines(BLOCK, v=[speed]), (0, -50), (400, 0), limit=9, limit_unit=0, speed_field="v", speed_unit=unit)
    assert found == [0.6 + 24 / kmh]


def test_bridges_doubled_lines_parts_heights_and_closed_roads():
    shapes = [
        MultiLineString([[(0, 0, 5), (400, 0, 9)], [(400, 0, 0), (400, 300, 0), (400, 300, 0), (200, 300, 0)]]),
        LineString([(0, 0), (400, 0)]),
        LineString([(200, 300), (200, -100)]),
        LineString([(0, 0), (200, -100)]),
    ]
    assert costs(frame(shapes, v=[50, 50, 50, 0]), (0, 0), (200, -100), speed_field="v") == [1300]


def test_roads_join_across_the_antimeridian():
    roads = gpd.GeoDataFrame(geometry=[LineString([(x, 0), (x * 0.9999, 0)]) for x in (180, -180)], crs=4326)
    ends = [gpd.GeoDataFrame(geometry=[Point(x, 0)], crs=4326) for x in (179.99, -179.99)]
    plan = frames.place_by_road(ends[0], roads, count=1, sites=ends[1], limit_unit=1)
    assert plan.limit == pytest.approx(2226.39, abs=0.01) and max(line.length for line in plan.reached.geometry) < 1


def test_tolerance_joins_an_end_to_the_middle_of_another_line():
    roads = lines([(0, 0), (400, 0)], [(100, 1.5), (100, 300)])
    with pytest.warns(frames.DiskMCWarning) as caught:
        assert costs(roads, (0, 0), (100, 200)) == [np.nan]
    told = " ".join(str(each.message) for each in caught)
    assert "fall into 2 parts" in told and "such as at 100, 1.5. If they should join, set TOLERANCE to 2" in told
    plan = check(roads, (0, 0), (100, 200), tolerance=2)
    assert plan.coverage["cost"].tolist() == pytest.approx([300]) and len(plan.reached) == 2


def test_a_fragment_is_dropped_and_its_places_walk_to_the_rest():
    assert costs(lines(BLOCK, [(0, -100), (10, -100)]), (0, 0), (5, -100)) == [105]


@pytest.mark.parametrize(
    ("roads", "place", "message"),
    [
        (
            lines(
                *([(at, -50), (at, 450)] for at in range(0, 500, 100)),
                *([(-50, at), (450, at)] for at in range(0, 500, 100)),
            ),
            (0, 0),
            "in about 25 places.*Split with lines",
        ),
        (
            lines(BLOCK, *([(x, 50), (x, 100)] for x in range(20, 400, 20))),
            (0, 0),
            r"0\.95 km, or 40\.4 %. Much of that is round",
        ),
        (lines(BLOCK), (0, 1000), r"1 of the 1 points .* 700 m away, at 0, 1000 \(feature 0\)"),
    ],
)
def test_a_broken_network_is_not_planned_on_silently(roads, place, message):
    with pytest.warns(frames.DiskMCWarning, match=message):
        check(roads, (0, 0), place)


@pytest.mark.filterwarnings("error::diskmc_core.frames.DiskMCWarning")
def test_a_sound_network_draws_no_warning_and_its_junctions_are_the_sites():
    plan = frames.place_by_road(points((0, 100), (200, 100), (100, 200)), grid(3), count=1, limit_unit=2)
    assert plan.limit == pytest.approx(0.1) and plan.stations.geometry[0].distance(Point(100, 100)) < 1e-6
    assert "Turns, traffic, timetables" in plan.report and "within 0.1 km" in plan.report


@pytest.mark.parametrize(
    ("columns", "options", "message"),
    [
        (
            {"way": ["north"]},
            {"direction_field": "way"},
            'field "way" has directions that are not known .* "north" for feature 0',
        ),
        ({"v": ["fast"]}, {"speed_field": "v"}, 'feature 0 has "fast" in field "v"'),
        ({"v": [-5]}, {"speed_field": "v"}, 'feature 0 has "-5" in field "v"'),
        ({}, {"speed": 0}, "a speed above 0"),
        ({}, {"limit_field": "own"}, "neither SITES nor EXISTING has that field"),
    ],
)
def test_refusals(columns, options, message):
    with pytest.raises(frames.InputError, match=message):
        check(lines(BLOCK, **columns), (0, 0), (1, 1), **options)


@pytest.mark.parametrize(("name", "message"), [("MOST_SEGMENTS", "straight segments"), ("MOST_PAIRS", "pairs of a")])
def test_past_a_limit_it_refuses(name, message, monkeypatch):
    monkeypatch.setattr(limits, name, 3)
    with pytest.raises(frames.InputError, match=message):
        frames.place_by_road(points((0, 0)), grid(3), 4)


def test_reached_roads_are_cut_where_their_depth_changes():
    roads = lines([(0, 0), (300, 0), (1000, 0)], [(0, 50), (10, 50)], name=["Long", "Lost"])
    stations = points((200, 0), (500, 10), own=[150, 260])
    found = frames.place_by_road(
        points((0, 0)), roads, count=0, existing=stations, limit_field="own", limit_unit=1
    ).reached
    assert found["depth"].tolist() == [0, 1, 2, 1, 0, 0] and found["name"].tolist() == ["Long"] * 5 + ["Lost"]
    assert found.length.tolist() == pytest.approx([50, 200, 100, 400, 250, 10], abs=1e-3)


@pytest.mark.parametrize("seed", range(4))
def test_on_one_way_streets_the_depths_of_places_and_of_roads_agree(seed, monkeypatch):
    """Three methods meet here: the search's router, verification's, and the stretches."""
    monkeypatch.setattr(routing, "GROUP", 3)
    rng = np.random.default_rng(seed)
    roads, stations = grid(9, rng), points(*rng.uniform(0, 800, (8, 2)))
    options = {"existing": stations, "speed_field": "speed", "direction_field": "way", "travel": seed % 2}
    pieces = frames.place_by_road(stations[:1], roads, 0.9, 0, **options).reached
    assert pieces.length.sum() == pytest.approx(roads.length.sum()) and pieces["depth"].max() > 1
    pieces = pieces[pieces.length > 1]
    middles = frame(pieces.interpolate(0.5, normalized=True))
    assert (
        frames.place_by_road(middles, roads, 0.9, 0, **options).coverage["depth"].tolist() == pieces["depth"].tolist()
    )


def test_points_stand_for_polygons_and_lines_with_their_value():
    demand = frame([box(0, 0, 200, 200), box(300, 300, 301, 301)], people=[80, 20])
    sites = lines([(0, 0), (400, 0)], name=["Main"])
    plan = frames.place_by_road(demand, grid(5), 500, 1, sites, limit_unit=1, value_field="people", spacing=50)
    assert len(plan.coverage) == 17 and plan.value == pytest.approx(100) and plan.stations["name"].tolist() == ["Main"]
    with pytest.raises(frames.InputError, match="Raise SPACING"):
        frames.place_by_road(demand, grid(5), 4, spacing=0.01)
