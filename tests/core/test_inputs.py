"""Messy input gives the clean result, or a message that names the cause."""

import numpy as np
import pytest
from shapely.geometry import GeometryCollection, LineString, MultiPoint, MultiPolygon, Point, Polygon, box
from support.earth import point_frame, shape_frame

from diskmc_core import limits
from diskmc_core.frames import DiskMCWarning, InputError, NoCoverError, cover_points, cover_polygons

FLAT = {"metric_crs": 32631}


def points(xy, **columns):
    return point_frame(xy, None, **columns)


def shapes(geometries, **columns):
    return shape_frame(geometries, None, **columns)


def weight_read_from(value):
    return cover_points(points([(0, 0)], w=[value]), points([(1, 0)]), weight_field="w", **FLAT).cost


@pytest.mark.parametrize(
    ("text", "number"),
    [
        (" 3", 3), ("3.0", 3), ("1,5", 1.5), ("0,500", 0.5), ("1234,567", 1234.567), ("1.500", 1.5), ("+2e3", 2000),
        ("1,234.5", 1234.5), ("1.234,5", 1234.5), ("1\N{NO-BREAK SPACE}500", 1500), ("1'500", 1500),
        ("1,234,567", 1234567), (",5", 0.5), ("\N{FULLWIDTH DIGIT SEVEN}", 7),
    ],
)  # fmt: skip
def test_numbers_stored_as_text_are_read(text, number):
    assert weight_read_from(text) == pytest.approx(number)


@pytest.mark.parametrize(
    ("value", "advice"),
    [
        ("1,500", "decimals or thousands"),
        *((text, "not a number") for text in ("many", "3 km", "1_000", "1,2,3", "nan", "<b>{0}", True)),
        *((value, "a number from 0 to") for value in (-1, "\N{MINUS SIGN}1", np.inf, "inf", 1e300)),
    ],
)
def test_other_values_are_refused_with_the_feature_and_the_value(value, advice):
    with pytest.raises(InputError, match=advice) as error:
        weight_read_from(value)
    assert f'layer "stations", feature 0 has "{value}" in field "w"' in str(error.value)


@pytest.mark.parametrize("null", [None, np.nan, "", " "])
def test_an_empty_weight_is_one_and_is_reported(null):
    with pytest.warns(DiskMCWarning, match="their weight is 1"):
        assert weight_read_from(null) == 1


def test_the_k_field_wins_and_falls_back():
    demand = points([(1, 0), (0, 2), (500, 0)], need=["1", None, "0"])
    result = cover_points(points([(0, 0)] * 3), demand, k=2, k_field="need", **FLAT)
    assert result.disks["radius"].tolist() == [2, 2]
    assert result.coverage[["needed", "depth"]].to_numpy().tolist() == [[1, 2], [2, 2], [0, 0]]


@pytest.mark.parametrize("need", [-1, 1.5, np.inf, 101])
def test_k_must_be_a_small_whole_number(need):
    with pytest.raises(InputError, match="a whole number from 0 to 100"):
        cover_points(points([(0, 0)]), points([(1, 0)], need=[need]), k_field="need", **FLAT)
    with pytest.raises(InputError, match=f"K is {need}"):
        cover_points(points([(0, 0)]), points([(1, 0)]), k=need, **FLAT)


@pytest.mark.parametrize(
    "option",
    [
        {"alpha": 0.5},
        {"alpha": 400},
        {"alpha": np.nan},
        {"time_limit": -1},
        {"max_radius": -5},
        {"open_cost": -1},
        {"method": 2},
        {"epsilon": 0},
        {"seed": "x"},
    ],
)
def test_options_out_of_range_are_named(option):
    with pytest.raises(InputError, match=f"{next(iter(option)).upper()} is .*Set it to"):
        cover_points(points([(0, 0)]), points([(1, 0)]), **option, **FLAT)


def test_the_largest_alpha_and_weight_do_not_overflow():
    stations, demand = point_frame([(0, 0), (1, 1)], w=[1e50, 1e-50]), point_frame([(179, 0), (0, 89)])
    result = cover_points(stations, demand, k=2, alpha=20, weight_field="w")
    assert 1e195 < result.lower_bound <= result.cost < 1e197


def test_asking_for_nothing_costs_nothing():
    for result in (
        cover_points(points([(0, 0)]), points([(1, 0)]), k=0, **FLAT),
        cover_polygons(points([(0, 0)]), shapes([box(0, 0, 1, 1)]), k=0, **FLAT),
    ):
        assert (result.cost, result.status, len(result.disks), len(result.drivers)) == (0, "optimal", 0, 0)


def test_every_part_counts_and_empty_rows_are_reported():
    stations = shapes([MultiPoint([(0, 0, 9), (100, 0, 9)]), None], name=["pair", "nowhere"])
    demand = shapes([MultiPoint([(3, 4), (3, 4)]), Point(), GeometryCollection([Point(100, 1, 50)]), None])
    with pytest.warns(DiskMCWarning) as warnings:
        result = cover_points(stations, demand, **FLAT)
    assert result.disks[["name", "radius"]].to_numpy().tolist() == [["pair", 5], ["pair", 1]]
    assert 'In layer "demand", rows with no geometry were skipped (2): features 1, 3.' in [
        str(w.message) for w in warnings
    ]


@pytest.mark.parametrize(
    ("polygon", "area"),
    [(Polygon([(0, 0), (6, 8), (6, 0), (0, 8)]), 24), (MultiPolygon([box(0, 0, 4, 8), box(2, 0, 6, 8)]), 48)],
)
def test_invalid_polygons_are_repaired_without_losing_ground(polygon, area):
    with pytest.warns(DiskMCWarning, match=r"repaired \(1\): features 0"):
        result = cover_polygons(points([(0, 0)]), shapes([polygon]), **FLAT)
    assert result.cost == pytest.approx(100)
    assert result.coverage["area"].sum() == pytest.approx(area)


def test_a_polygon_with_no_area_is_reported():
    with pytest.warns(DiskMCWarning, match=r"no area were skipped \(1\): features 1"):
        cover_polygons(points([(0, 0)]), shapes([box(0, 0, 1, 1), Polygon([(0, 0), (5, 5), (9, 9)])]), **FLAT)


def test_where_polygons_overlap_the_largest_k_holds():
    area = shapes([box(-6, -8, 6, 8), box(-3, -4, 3, 4), box(0, 0, 900, 900)], need=[1, 2, 0])
    result = cover_polygons(points([(0, 0)] * 2), area, k_field="need", **FLAT)
    assert sorted(result.disks["radius"]) == pytest.approx([5, 10])
    assert result.coverage.groupby("needed")["area"].sum().tolist() == pytest.approx([192 - 48, 48])


def test_the_boundary_is_that_of_the_dissolved_polygons():
    result = cover_polygons(points([(0, 0)]), shapes([box(0, 0, 3, 8), box(3, 0, 6, 8)]), target=1, **FLAT)
    assert result.coverage["length"].sum() == pytest.approx(28)


@pytest.mark.parametrize(
    ("demand", "options", "message"),
    [
        (shapes([]), {}, 'Layer "demand" is empty'),
        (shapes([None]), {}, 'Layer "demand" is empty'),
        (shapes([LineString([(0, 0), (1, 1)])]), {}, "holds lines where points are needed"),
        (points([(0, 0)]), {"k": 2}, 'k = 2 disks of different stations, but layer "stations" has only 1'),
        (points([(0, 0)]), {"weight_field": "power"}, 'Layer "stations" has no field "power"'),
        (points([(0, 0)]), {"min_radius_field": "r", "max_radius": 5}, "least radius of 9 .* longest reach of 5"),
        (points([(0, 0)]), {"method": 1, "max_radius": 5}, "cannot honour MAX_RADIUS"),
    ],
)
def test_impossible_input_names_its_cause(demand, options, message):
    with pytest.raises(InputError, match=message):
        cover_points(points([(0, 0)], r=[9]), demand, **options, **FLAT)


@pytest.mark.parametrize(("limit", "count"), [("MOST_STATIONS", 3), ("MOST_POINTS", 4)])
def test_layers_past_the_limits_are_refused(limit, count, monkeypatch):
    monkeypatch.setattr(limits, limit, 2)
    with pytest.raises(InputError, match=f"has {count} features or parts, and DiskMC takes 2"):
        cover_points(points([(0, 0)] * 3), points([(1, 1)] * 4), **FLAT)


def test_polygons_past_the_limit_are_refused(monkeypatch):
    monkeypatch.setattr(limits, "MOST_VERTICES", 20)
    with pytest.raises(InputError, match="vertices, and DiskMC takes 20"):
        cover_polygons(points([(0, 0)]), shapes([Point(0, 0).buffer(5)]), **FLAT)


def test_out_of_reach_points_get_the_reach_that_would_do():
    frames = points([(0, 0), (10, 0)], reach=[None, 200]), points([(3, 4), (30, 40), (0, 20)])
    with pytest.raises(NoCoverError, match=r"2 of 3 points .* worst place is 30, 40\. A longest reach of 50\.00 m"):
        cover_points(*frames, k=2, max_radius=10, max_radius_field="reach", **FLAT)
    assert cover_points(*frames, k=2, max_radius=50, max_radius_field="reach", **FLAT).disks["radius"].iloc[0] == 50


@pytest.mark.parametrize(
    ("target", "reach", "message"),
    [(0, 50, r"21\.5 % of the area.* 70\.7[2-3] m"), (1, 40, r"20 % of the boundary.* 50\.0[01] m")],
)
def test_an_area_out_of_reach_gets_the_reach_that_would_do(target, reach, message):
    frames = points([(0, 0), (100, 0), (100, 100), (0, 100)]), shapes([box(0, 0, 100, 100)])
    with pytest.raises(NoCoverError, match=message):
        cover_polygons(*frames, target=target, max_radius=reach, **FLAT)


def test_clashing_columns_get_a_suffix_and_the_index_is_kept():
    stations = points([(9, 9), (0, 0)], Radius=["a", "b"], radius_1=[1, 2], weight=[1, 2]).set_axis(["far", "near"])
    disks = cover_points(stations, points([(3, 4)]), weight_field="weight", **FLAT).disks
    assert disks.drop(columns="geometry").to_dict("index") == {
        "near": {"Radius_2": "b", "radius_1": 2, "weight_1": 2, "radius": 5, "weight": 50, "center_x": 0, "center_y": 0}
    }
