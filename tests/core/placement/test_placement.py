"""Place Stations: known optima, bounds against brute force, and every mix of its options."""

import itertools
import warnings

import geopandas as gpd
import numpy as np
import pyproj
import pytest
from scipy.spatial.distance import cdist, pdist
from shapely.geometry import LineString, Point, box
from support.clocks import count_time_in_looks
from support.placing import best_disks, depths

from diskmc_core import place
from diskmc_core.frames import DiskMCWarning, InputError, NoCoverError, check_cover, place_stations
from diskmc_core.messages import VerificationError
from diskmc_core.optimiser.partial import tuning

FLAT = {"metric_crs": 32631}
SQUARE = box(0, 0, 1000, 1000)


@pytest.fixture(autouse=True)
def quick(monkeypatch):
    count_time_in_looks(monkeypatch)
    monkeypatch.setattr(tuning.Detail, "area_cells", 24_000)
    monkeypatch.setattr(tuning.Detail, "line_cells", 9_000)


def frame(*geometries, crs=32631, **columns):
    return gpd.GeoDataFrame(columns, geometry=list(geometries), crs=crs)


def points(xy, **columns):
    return frame(*map(Point, xy), **columns)


def centres(result, existing=0):
    return result.points[result.points["existing"] == existing][["center_x", "center_y"]].to_numpy()


@pytest.mark.parametrize(("count", "record"), [(1, 707.1068), (2, 559.0170), (4, 353.5534), (5, 326.1606)])
def test_circles_over_a_square(count, record):
    result = place_stations(frame(SQUARE), count=count, time_limit=2, **FLAT)
    assert result.radius == pytest.approx(record, rel=1e-4) and result.disk_count == count
    assert 0.7 * record < result.lower_bound <= record


@pytest.mark.parametrize("seed", range(4))
def test_one_station_is_the_smallest_enclosing_circle(seed):
    xy = np.random.default_rng(seed).uniform(0, 1000, (9, 2))
    result = place_stations(points(xy), count=1, time_limit=5, **FLAT)
    assert best_disks(xy, result.radius * 1.00001).all(axis=1).any()
    assert not best_disks(xy, result.radius * 0.9999).all(axis=1).any()
    assert result.gap <= 0.1 and not best_disks(xy, result.lower_bound).all(axis=1).any()


@pytest.mark.parametrize("seed", range(8))
def test_the_fewest_anywhere_against_brute_force(seed):
    xy, k = np.random.default_rng(seed).uniform(0, 1000, (7, 2)), 1 + seed // 6
    holds = best_disks(xy, 330)
    holds = holds[[(holds >= row).all(axis=1).sum() == 1 for row in holds]]
    fewest = next(count for count in itertools.count(1) if (depths(holds, count) >= k).all(axis=1).any())
    result = place_stations(points(xy), radius=330, k=k, time_limit=2, **FLAT)
    assert fewest - 1 <= result.lower_bound <= fewest == result.disk_count


@pytest.mark.parametrize("seed", range(5))
def test_the_most_anywhere_against_brute_force(seed):
    rng = np.random.default_rng(seed)
    xy, people = rng.uniform(0, 1000, (12, 2)), rng.integers(1, 50, 12)
    most = ((depths(best_disks(xy, 200), 2) > 0) @ people).max()
    result = place_stations(points(xy, people=people), 200, 2, value_field="people", time_limit=2, **FLAT)
    assert result.value == most <= result.upper_bound <= 1.15 * most


@pytest.mark.parametrize("share", [100, 70])
@pytest.mark.parametrize("seed", range(5))
def test_the_least_radius_among_points_against_brute_force(seed, share):
    rng, k = np.random.default_rng(seed), 1 + seed % 2
    xy, sites = rng.uniform(0, 1000, (20, 2)), rng.uniform(0, 1000, (9, 2))
    chosen = cdist(sites, xy)[np.array(list(itertools.combinations(range(9), 3)))]
    least = np.sort(np.sort(chosen, axis=1)[:, k - 1], axis=1)[:, share // 5 - 1].min()
    result = place_stations(points(xy), count=3, sites=points(sites), k=k, cover_share=share, target_gap=0, **FLAT)
    assert (result.radius, result.lower_bound) == pytest.approx((least, least)) and result.status == "optimal"


DEMANDS = {
    "points": points(np.random.default_rng(0).uniform(0, 1000, (60, 2))),
    "lines": frame(LineString([(0, 0), (1000, 200), (300, 1000)])),
    "area": frame(SQUARE.difference(box(300, 300, 600, 500))),
}
SITES = {
    "anywhere": None,
    "points": points(np.mgrid[50:1000:130, 50:1000:130].reshape(2, -1).T, name=list(map(str, range(64)))),
    "lines": frame(*(LineString([(0, y), (1000, y + 30)]) for y in (150, 500, 850)), name=list("abc")),
    "polygons": frame(box(100, 0, 400, 1000), box(700, 0, 800, 1000), name=list("ab")),
}
QUESTIONS = {
    "fewest": {"radius": 400},
    "radius": {"count": 5},
    "most": {"radius": 250, "count": 4},
    "fewest for a share": {"radius": 300, "cover_share": 80},
    "radius for a share": {"count": 4, "cover_share": 80},
}
EXTRAS = [
    {},
    {"k": 2, "min_spacing": 120},
    {"existing": True},
    {"existing": True, "existing_radius_field": "r", "k": 2},
]


@pytest.mark.parametrize("question", QUESTIONS)
@pytest.mark.parametrize("sites", SITES)
@pytest.mark.parametrize("demand", DEMANDS)
def test_every_question_on_every_kind_of_layer(demand, sites, question):
    turn = list(DEMANDS).index(demand) + list(SITES).index(sites) + list(QUESTIONS).index(question)
    options = {**QUESTIONS[question], **EXTRAS[turn % 4]}
    if "existing" in options:
        options["existing"] = points([(100, 900), (900, 500)], r=[150, 320])
    result = place_stations(DEMANDS[demand], sites=SITES[sites], time_limit=0.7, **options, **FLAT)

    for plan in (result.points, result.disks):
        verdict = check_cover(plan, DEMANDS[demand], k=options.get("k", 1), **FLAT)
        assert verdict.value == pytest.approx(result.value)
        assert verdict.covered or (
            question not in ("fewest", "radius") and verdict.share >= options.get("cover_share", 1)
        )
    assert result.disk_count == len(centres(result)) <= options.get("count", np.inf)
    assert len(centres(result, existing=1)) == 2 * ("existing" in options)
    assert pdist(centres(result)).min(initial=np.inf) >= options.get("min_spacing", 0)
    if SITES[sites] is not None:
        new = result.points[result.points["existing"] == 0]
        assert (SITES[sites].set_index("name").loc[new["name"]].distance(new.geometry, align=False) < 1e-6).all()


@pytest.mark.parametrize("area", [box(179, 60, 182, 61), box(-180, -90, 180, -89)])
def test_across_the_antimeridian_and_round_a_pole(area):
    result = place_stations(frame(area, crs=4326), radius=70_000, time_limit=2)
    assert (
        check_cover(result.disks, frame(area, crs=4326)).covered and 2 <= result.lower_bound <= result.disk_count <= 7
    )


def test_one_station_between_two_cities_is_halfway_along_the_geodesic():
    cities = frame(Point(2.35, 48.86), Point(-74, 40.7), crs=4326)
    half = pyproj.Geod(ellps="WGS84").inv(2.35, 48.86, -74, 40.7)[2] / 2
    result = place_stations(cities, count=1, time_limit=3)
    assert result.lower_bound <= half <= result.radius <= half * 1.0001


def test_existing_stations_that_suffice_need_no_more():
    result = place_stations(frame(SQUARE), radius=710, existing=points([(500, 500)]), **FLAT)
    assert (result.disk_count, result.status, len(result.disks)) == (0, "optimal", 1)


@pytest.mark.parametrize("sites", [points([(0, 0)]), frame(LineString([(0, 0), (0, 1000)]))])
@pytest.mark.parametrize("demand", DEMANDS)
def test_demand_out_of_reach_of_the_sites_is_refused_or_skipped(demand, sites):
    with pytest.raises(NoCoverError, match=r"cannot be reached from enough of the sites.*SKIP_UNREACHABLE"):
        place_stations(DEMANDS[demand], 500, sites=sites, **FLAT)
    with pytest.warns(DiskMCWarning, match="Left out"):
        result = place_stations(DEMANDS[demand], 500, sites=sites, skip_unreachable=True, time_limit=0.5, **FLAT)
    assert 0 < result.share < 70 and (result.coverage["depth"] == 0).any()


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({}, "Set RADIUS to find the fewest"),
        ({"count": 1, "k": 2}, "COUNT is 1, but .* needs 2 new stations"),
        ({"count": 1, "radius": 50, "k": 2}, "COUNT is 1"),
        ({"count": 1.5}, "COUNT is 1.5"),
        ({"radius": 0}, "RADIUS is 0"),
        ({"radius": 2}, "about 96\u202f000 stations"),
        ({"radius": 9, "count": 2, "cover_share": 5}, "the share is what is found"),
        ({"radius": 9, "sites": points([(5, 5)]), "cover_share": 5}, "COVER_SHARE is 5"),
        ({"radius": 300, "min_spacing": 900, "time_limit": 0.5}, "keeps stations 900 m apart"),
        ({"count": 3, "k": 2, "sites": points([(5, 5)])}, "cannot be reached from enough"),
        ({"radius": 300, "existing_radius_field": "r"}, "EXISTING is not"),
    ],
)
def test_refusals(options, message, monkeypatch):
    monkeypatch.setattr("diskmc_core.placement.tuning.Turns.least_seconds", 0)
    with pytest.raises(InputError, match=message):
        place_stations(frame(SQUARE), **options, **FLAT)


def test_a_spacing_that_leaves_no_room_for_all_is_said_and_kept():
    with pytest.warns(DiskMCWarning, match="Only 1 of the 3 stations"):
        place_stations(frame(SQUARE), count=3, sites=points([(0, 0), (50, 0)]), min_spacing=60, time_limit=0.3, **FLAT)


def test_an_option_of_the_solvers_is_not_ignored():
    with pytest.raises(TypeError, match="budget"):
        place_stations(frame(SQUARE), radius=300, budget=5)


@pytest.mark.parametrize("options", [{"min_spacing": 600}, {"sites": frame(box(0, 0, 1000, 900))}])
def test_verification_refuses_a_layout_that_breaks_the_rules(options, monkeypatch):
    run = place.Schedule.run

    def faulty(schedule):
        found = run(schedule)
        more = np.vstack([found.layout.centres, (500, 950, 0), (501, 950, 0)])
        return place.replace(found, layout=found.layout._replace(centres=more))

    monkeypatch.setattr(place.Schedule, "run", faulty)
    with pytest.raises(VerificationError), warnings.catch_warnings():
        place_stations(frame(SQUARE), radius=900, time_limit=1, **options, **FLAT)


@pytest.mark.parametrize("question", QUESTIONS)
@pytest.mark.parametrize("sites", ["anywhere", "points"])
@pytest.mark.parametrize("k", [0, 2])
def test_no_time_at_all_still_gives_a_verified_layout(k, sites, question):
    result = place_stations(DEMANDS["area"], sites=SITES[sites], k=k, time_limit=0, **QUESTIONS[question], **FLAT)
    assert result.share >= (0 if question == "most" else 80) and (result.disk_count > 0) == (k > 0)


def test_features_that_overlap_do_not_raise_the_bound():
    demand = frame(SQUARE, SQUARE, box(2000, 0, 3000, 1000), people=[5, 7, 0], k=[1, 0, 1])
    result = place_stations(demand, radius=720, k_field="k", value_field="people", cover_share=99, time_limit=2, **FLAT)
    assert result.lower_bound == result.disk_count == 1
