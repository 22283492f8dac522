"""Lengths that DiskMC wrote stay metres, and options that look like slips get a warning."""

import warnings

import numpy as np
import pytest
from support.earth import point_frame
from support.ground import dem_file

from diskmc_core.frames import DiskMCWarning, check_cover, cover_points, place_stations

PLANE = {"metric_crs": 32631}
UNITS = [1, 2, 3, 4]


def frame(*xs, **columns):
    return point_frame([(500_000 + x, 5_000_000) for x in xs], 32631, **columns)


@pytest.fixture(scope="module")
def placed():
    return place_stations(frame(10), radius=1000, sites=frame(0), **PLANE)


@pytest.mark.parametrize("unit", UNITS)
@pytest.mark.parametrize("layer", ["points", "disks"])
def test_own_radii_are_metres_by_every_parameter(layer, unit, placed):
    own, homes, options = getattr(placed, layer), frame(900, 5000), {"length_unit": unit, **PLANE}
    verdict = check_cover(own, homes, **options)
    assert (verdict.covered, verdict.value) == (False, 1)
    assert place_stations(homes, radius=1, existing=own, existing_radius_field="radius", **options).disk_count == 1
    assert cover_points(own, frame(9), min_radius_field="radius", **options).cost == pytest.approx(1e6)
    assert cover_points(own, homes, max_radius_field="radius", skip_unreachable=True, **options).value == 1


def test_own_radii_are_known_after_a_later_run_or_a_join():
    sites = frame(0, radius=[3])
    first = place_stations(frame(10), radius=1000, sites=sites, **PLANE).points
    second = cover_points(first, frame(500), **PLANE).disks
    joined = first.rename(columns=lambda name: name if name == "geometry" else f"Stations_{name}".upper())

    def reach(layer, field):
        return check_cover(layer, frame(0), alpha=1, radius_field=field, length_unit=1, **PLANE).cost

    assert [reach(second, field) for field in ("radius", "radius_1", "radius_2")] == pytest.approx([500, 3000, 1000])
    assert [reach(joined, field) for field in ("STATIONS_RADIUS", "STATIONS_RADIUS_1")] == [1000, 3000]


def test_an_own_radius_meets_a_longest_reach_in_the_unit(placed):
    options = {"min_radius_field": "radius", "length_unit": 1, **PLANE}
    assert cover_points(placed.points, frame(1500), max_radius=1.5, **options).cost == pytest.approx(1500**2)
    with pytest.raises(ValueError, match=r"least radius of 1 .* longest reach of 0\.5"):
        cover_points(placed.points, frame(9), max_radius=0.5, **options)


def test_a_radius_of_unknown_origin_follows_the_unit_and_is_told(placed):
    with pytest.warns(DiskMCWarning, match="If DiskMC wrote it"):
        assert check_cover(placed.points.drop(columns="existing"), frame(5000), length_unit=1, **PLANE).covered


@pytest.fixture(scope="module")
def plain(tmp_path_factory):
    return dem_file(tmp_path_factory.mktemp("dem") / "plain.tif", np.full((9, 9), 50), 499_800, 5_000_400)


@pytest.mark.parametrize(
    ("options", "told"),
    [
        ({"length_unit": 2, "station_height": 100}, "Heights are metres.* STATION_HEIGHT"),
        ({"length_unit": 1, "station_height": 0.03}, "Heights are metres"),
        ({"earth_factor": 0.13}, r"refraction.* 1\.15"),
        ({"earth_factor": 0.85714}, r"curvature.* 1\.17"),
        ({"earth_factor": 8500}, "not a radius"),
        ({"station_height": 1600}, "taller than any mast"),
        ({"station_height_field": "height"}, r'"height" makes features 0 \(1\) taller'),
        ({"cover_share": 0.95}, "For 95 %, set it to 95"),
        ({"budget": 160_000}, "not money.* 400 m"),
        ({"max_radius": 900, "length_unit": 1}, "900 km.* set LENGTH_UNIT to metres"),
        ({"target": 1}, "Not used for points: TARGET"),
        ({"dem": None, "sea_level": 0, "station_height": 9}, "Not used without a DEM: STATION_HEIGHT, SEA_LEVEL"),
    ],
)
def test_a_slip_is_named(options, told, plain):
    with pytest.warns(DiskMCWarning, match=told):
        cover_points(frame(0, height=[1600]), frame(300), **{"dem": plain, **PLANE, **options})


@pytest.mark.parametrize(
    "options",
    [
        {"length_unit": 2},
        {"earth_factor": 2 / 3, "station_height": 300, "demand_height": 3000},
        {"cover_share": 95},
        {"budget": 160_000, "equipment": "small,800,950"},
        {"max_radius": 9, "length_unit": 1},
        {"dem": None, "earth_factor": 1.333333},
    ],
)
def test_ordinary_options_get_no_warning(options, plain):
    with warnings.catch_warnings():
        warnings.simplefilter("error", DiskMCWarning)
        assert cover_points(frame(0), frame(300), **{"dem": plain, **PLANE, **options}).share == 100


def test_one_layer_in_both_boxes():
    both = frame(0, 700, radius=[1, 1])
    for run in (cover_points, check_cover):
        with pytest.warns(DiskMCWarning, match="are the same features"):
            run(both, both)
    with warnings.catch_warnings():
        warnings.simplefilter("error", DiskMCWarning)
        assert len(cover_points(both, both, open_cost=1e6).disks) == 1
        assert place_stations(both, radius=800, sites=both).disk_count == 1


def test_the_check_names_the_options_that_it_does_not_use():
    with pytest.warns(DiskMCWarning, match="Not used by the check: COVER_SHARE, SEED"):
        assert not check_cover(frame(0, radius=[5]), frame(1, 9), cover_share=50, seed=3).covered
