"""Loads, links and the value before, against plain geodesics."""

import geopandas as gpd
import numpy as np
import pyproj
import pytest
from shapely.geometry import LineString, Point, box

from diskmc_core.frames import InputError, check_cover, cover_points, cover_polygons, place_stations
from diskmc_core.outputs.names import naming_fields

FLAT = {"metric_crs": 32631}


def frame(*geometries, crs=32631, **columns):
    return gpd.GeoDataFrame(columns, geometry=list(geometries), crs=crs)


def points(xy, **options):
    return frame(*map(Point, xy), **options)


@pytest.mark.parametrize("middle", [(10, 50), (179.5, -20), (0, 87)])
@pytest.mark.parametrize("seed", range(3))
def test_loads_and_links_are_what_geodesics_give(seed, middle):
    rng = np.random.default_rng(seed)
    masts, homes = (middle + rng.uniform(-2, 2, (count, 2)) for count in (12, 900))
    masts[:, 0], homes[:, 0] = ((xy[:, 0] + 180) % 360 - 180 for xy in (masts, homes))
    radii, k, people = rng.uniform(5e4, 2e5, 12), rng.integers(1, 4, 900), rng.integers(0, 50, 900)
    radii[3], masts[5] = np.nan, masts[4]
    with pytest.warns(UserWarning):
        demand = points(homes, crs=4326, k=k, people=people)
        found = check_cover(points(masts, crs=4326, radius=radii), demand, k_field="k", value_field="people")

    masts, radii = np.delete(masts, 3, axis=0), np.delete(radii, 3)
    metres = pyproj.Geod(ellps="WGS84").inv(*np.broadcast_arrays(*masts.T[:, :, None], *homes.T))[2]
    holds = metres <= radii[:, None]
    depths, order = holds.sum(axis=0), np.argsort(np.where(holds, metres, np.inf), axis=0, kind="stable")
    assert found.loads["station"].tolist() == list(range(1, 12))
    assert found.loads["served"].tolist() == np.bincount(order[0], people * (depths >= k), 11).tolist()
    assert found.loads["served"].sum() == found.value
    assert found.loads["sole"].tolist() == (holds @ (people * (depths == k))).tolist()
    links = [
        (home, order[rank, home] + 1, rank + 1) for home in range(900) for rank in range(min(k[home], depths[home]))
    ]
    assert list(zip(found.links.index, found.links["station"], found.links["rank"])) == links
    assert found.links["distance"].to_numpy() == pytest.approx(metres[found.links["station"] - 1, found.links.index])
    assert max(abs(line.coords[0][0] - line.coords[1][0]) for line in found.links.geometry) < 5


def test_a_place_that_needs_nothing_has_no_link_and_counts_where_it_is_covered():
    demand = points([(0, 0), (10, 0), (900, 0)], k=[1, 0, 0])
    found = check_cover(points([(0, 0)], radius=[50]), demand, k_field="k", **FLAT)
    assert (found.value, found.loads["served"][0], found.loads["sole"][0], len(found.links)) == (3, 2, 1, 1)


def test_the_value_before_is_that_of_the_existing_radii():
    masts = points([(0, 0), (900, 0)], today=[15, None], name=["old", "new"])
    found = cover_points(masts, points([(10, 0), (30, 0), (905, 0), (910, 0)]), min_radius_field="today", **FLAT)
    assert (found.value_before, found.share_before, found.share) == (1, 25, 100)
    assert found.loads[["name", "existing", "served"]].to_numpy().tolist() == [["old", 1, 2], ["new", 0, 2]]
    assert "station" not in found.disks
    assert "Today&#x27;s stations alone cover 25 %. The plan adds 75 percentage points: 3 points." in found.report


@pytest.mark.parametrize("has_sites", [False, True])
def test_existing_stations_keep_their_attributes(has_sites):
    sites = points([(500, 0), (9000, 0)], name=["a", "b"], rent=[5, 6]) if has_sites else None
    existing = points([(0, 0)], name=["<old>"], built=[1987]).to_crs(4326)
    demand = points([(0, 0), (500, 0), (510, 0)])
    found = place_stations(demand, radius=100, sites=sites, existing=existing, **FLAT)
    assert found.loads["name"].fillna("").tolist() == ["a" * has_sites, "<old>"] and found.loads["built"][1] == 1987
    assert found.loads.crs == demand.crs and "built" not in found.disks
    assert found.share_before == pytest.approx(100 / 3) and "<b>&lt;old&gt;</b>" in found.report
    checked = check_cover(found.points, demand, **FLAT)
    assert (checked.value_before, checked.loads["existing"].tolist()) == (1, [0, 1])


@pytest.mark.parametrize(("shape", "size"), [(box(0, 0, 1000, 600), 600), (LineString([(0, 0), (1000, 0)]), 1)])
def test_loads_on_lines_and_polygons_are_within_half_a_per_cent(shape, size):
    found = check_cover(points([(100, 300), (633, 300)], radius=[2000, 2000]), frame(shape), **FLAT)
    assert found.loads["served"].tolist() == pytest.approx([366.5 * size, 633.5 * size], rel=0.005)
    assert found.loads["served"].sum() == pytest.approx(found.value) and not found.loads["sole"].any()
    with pytest.raises(InputError, match="Ask for LOADS and COVERAGE instead"):
        _ = found.links
    with pytest.raises(InputError, match="Choose a DEM"):
        _ = found.coverage_map


@pytest.mark.parametrize("k", [0, 1])
def test_the_report_of_an_area_says_how_exact_its_loads_are(k):
    page = cover_polygons(points([(0, 0)]), frame(box(0, 0, 90, 90)), k, time_limit=0, **FLAT).report
    assert ("counted on cells about 0.2 m across" in page) == bool(k)


@pytest.mark.parametrize(
    ("fields", "first"),
    [(["fid", "kind", "Site_Name", "id"], 2), (["fid", "kind", "lieu", "id"], 2), (["fid", "kind", "kind2", "id"], 2)],
)
def test_stations_are_named_by_a_name_or_by_text_that_tells_them_apart(fields, first):
    rows = [["1", "mast", "North", "7"], ["2", "mast", "South", "8"]]
    assert naming_fields(fields, rows) == [first, 3, 1]
