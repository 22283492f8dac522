"""Lines as demand, polygons as stations, and layers that mix types."""

import numpy as np
import pytest
import shapely
from shapely import wkt
from shapely.geometry import GeometryCollection, LineString, MultiLineString, Point, box
from support.earth import depths, point_frame, scatter, shape_frame

from diskmc_core.earth.shapes import densified
from diskmc_core.frames import DiskMCWarning, InputError, check_cover, cover_lines, cover_points, cover_polygons

FLAT = {"metric_crs": 32631}
ORIGIN = point_frame([(0, 0)], None)


def flat(*geometries, **columns):
    return shape_frame(list(geometries), None, **columns)


@pytest.mark.parametrize("method", [0, 1])
def test_the_middle_of_a_line_needs_cover_too(method):
    ends, road = point_frame([(0, 0), (100, 0)], None), flat(LineString([(0, 0), (100, 0)]))
    result = cover_lines(ends, road, method=method, **FLAT)
    assert result.lower_bound <= 5000 <= result.cost * (1 + 1e-7)
    assert method or result.cost == pytest.approx(5000, rel=1e-3)
    assert result.coverage["length"].sum() == pytest.approx(100)
    assert check_cover(result.disks, road, **FLAT).covered


def test_the_check_finds_the_stretch_that_is_short():
    verdict = check_cover(
        point_frame([(0, 0), (100, 0)], None, radius=[40, 50]), flat(LineString([(0, 0), (100, 0)])), **FLAT
    )
    assert (verdict.covered, verdict.cost) == (False, 4100)
    assert verdict.short["length"].tolist() == pytest.approx([10], abs=0.01)


def test_a_closed_line_has_no_inside_and_lines_may_differ_in_need():
    stations = point_frame([(0, 0), (100, 0), (100, 100), (0, 100)], None)
    lines = flat(LineString(box(0, 0, 100, 100).exterior), LineString([(0, 0), (9, 0)]), need=[1, 0])
    assert cover_lines(stations, lines, k_field="need", max_radius=50.01, target_gap=1, **FLAT).cost == pytest.approx(
        10_000, rel=1e-3
    )


def test_lines_on_the_ground_across_the_antimeridian():
    paths = [np.array([(179.5, 60), (180.4, 60.3), (180.1, 59.8)]), np.array([(179.7, 60.3), (180.3, 59.9)])]
    result = cover_lines(
        point_frame(scatter(180, 60, 40_000, 9)), shape_frame([MultiLineString(paths)]), 2, target_gap=3
    )
    assert (depths(result.disks, np.vstack([densified(path, 1e-3) for path in paths])) >= 2).all()


def test_lines_out_of_reach():
    road = flat(LineString([(0, 0), (100, 0)]))
    with pytest.raises(InputError, match=r"60 % of the length.* 100\.0[01] m"):
        cover_lines(ORIGIN, road, max_radius=40, **FLAT)
    with pytest.warns(DiskMCWarning, match="60 % of the length"):
        assert cover_lines(ORIGIN, road, max_radius=40, skip_unreachable=True, **FLAT).cost == pytest.approx(
            1600, rel=1e-3
        )


def test_a_polygon_stands_at_its_centroid_or_else_inside():
    horseshoe = box(100, 0, 130, 30).difference(box(105, 5, 125, 30))
    disks = cover_points(flat(box(0, 0, 4, 2), horseshoe), ORIGIN, k=2, **FLAT).disks
    square, bent = disks[["center_x", "center_y"]].to_numpy()
    assert square.tolist() == [2, 1]
    assert horseshoe.contains(Point(bent))
    assert not horseshoe.contains(horseshoe.centroid)


def test_mixed_stations_are_used_with_a_note_for_each_type():
    stations = flat(
        Point(1, 0), box(1, -1, 3, 1), LineString([(3, -1), (3, 1)]), GeometryCollection([Point(4, 0), box(0, 0, 9, 9)])
    )
    with pytest.warns(DiskMCWarning) as notes:
        assert cover_points(stations, ORIGIN, k=4, **FLAT).disks["radius"].tolist() == [1, 2, 3, 4]
    assert [str(note.message).split(", ")[1] for note in notes] == [
        "lines stand at their middle (1): features 2.",
        "collections that have points count by those alone (1): features 3.",
    ]


@pytest.mark.parametrize(("cover", "cost"), [(cover_points, 100), (cover_lines, 400), (cover_polygons, 400)])
def test_no_part_of_mixed_demand_is_dropped(cover, cost):
    demand = flat(box(0, 0, 2, 2), LineString([(0, 0), (20, 0)]), Point(0, 7))
    with pytest.warns(DiskMCWarning):
        assert cover(ORIGIN, demand, **FLAT).cost == pytest.approx(cost, rel=1e-3)
        assert cover(ORIGIN, flat(*demand.geometry, Point(0, 30)), **FLAT).cost == pytest.approx(900, rel=1e-3)


@pytest.mark.skipif(shapely.__version__ < "2.1", reason="this shapely has no M")
def test_a_polygon_with_measures():
    area = flat(wkt.loads("POLYGON M ((0 0 1, 3 4 2, 0 4 3, 0 0 1))"))
    assert cover_polygons(ORIGIN, area, target=1, **FLAT).cost == pytest.approx(25)


@pytest.mark.parametrize(("unit", "metres"), enumerate([1, 1000, 0.3048, 1609.344, 1852]))
def test_radii_are_given_in_the_unit_of_length_and_come_out_in_metres(unit, metres):
    stations, home = point_frame([(0, 0), (0, 9 * metres)], None, today=[2, None]), point_frame([(3 * metres, 0)], None)
    options = {"length_unit": unit, **FLAT}
    disks = cover_points(stations, ORIGIN, min_radius_field="today", max_radius=2.5, **options).disks
    assert disks["radius"].tolist() == pytest.approx([2 * metres])
    with pytest.raises(InputError, match="No cover"):
        cover_points(stations, home, max_radius=2.9, **options)
    assert check_cover(stations.assign(radius=[3, 0]), home, **options).cost == pytest.approx(9 * metres**2)
    assert check_cover(disks, home, **options).cost == pytest.approx(4 * metres**2)
