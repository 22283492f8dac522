"""SKIP_UNREACHABLE leaves out what no plan can cover, and nothing else."""

import numpy as np
import pytest
from shapely.geometry import box
from support.earth import depths, geodesics, point_frame, scatter, shape_frame

from diskmc_core.frames import DiskMCWarning, InputError, NoCoverError, cover_points, cover_polygons

SKIP = {"metric_crs": 32631, "skip_unreachable": True}
CORNERS = point_frame([(0, 0), (100, 0), (100, 100), (0, 100)], None)
SQUARE = shape_frame([box(0, 0, 100, 100)], None)


def test_points():
    stations, homes = point_frame([(0, 0), (10, 0)], None), point_frame([(4, 0), (-8, 0), (90, 0)], None)
    with pytest.raises(NoCoverError, match="set SKIP_UNREACHABLE"):
        cover_points(stations, homes, k=2, max_radius=10, metric_crs=32631)
    with pytest.warns(DiskMCWarning, match='2 of 3 points of layer "demand"'):
        result = cover_points(stations, homes, k=2, max_radius=10, **SKIP)
    assert (result.cost, result.status) == (16 + 36, "optimal")
    assert result.coverage[["needed", "depth"]].to_numpy().tolist() == [[2, 2], [2, 0], [2, 0]]


def test_points_that_need_more_stations_than_there_are():
    homes = point_frame([(3, 4), (50, 0)], None, need=[1, 2])
    with pytest.warns(DiskMCWarning, match="1 of 2 points"):
        assert cover_points(point_frame([(0, 0)], None), homes, k_field="need", **SKIP).cost == 25


@pytest.mark.filterwarnings("error::diskmc_core.frames.DiskMCWarning")
def test_nothing_changes_when_all_is_in_reach():
    assert cover_polygons(CORNERS, SQUARE, max_radius=71, target=1, target_gap=30, **SKIP).coverage["depth"].min() >= 1
    assert cover_points(CORNERS, point_frame([(3, 4)], None), max_radius=5, **SKIP).cost == 25


@pytest.mark.parametrize(
    ("target", "reach", "amount", "short"),
    [(0, 50, r"21\.5 % of the area", 10_000 - 2500 * np.pi), (1, 40, "20 % of the boundary", 80)],
)
def test_a_square(target, reach, amount, short):
    with pytest.warns(DiskMCWarning, match=amount):
        result = cover_polygons(CORNERS, SQUARE, target=target, max_radius=reach, **SKIP)
    assert result.disks["radius"].to_numpy() == pytest.approx([reach] * 4, rel=7e-5)
    assert 0.999 * 4 * reach**2 < result.lower_bound <= 4 * reach**2
    pieces = result.coverage[result.coverage["depth"] < result.coverage["needed"]]
    assert pieces["length" if target else "area"].sum() == pytest.approx(short, rel=1e-3)


@pytest.mark.parametrize("demand", [SQUARE, point_frame([(50, 50)], None)], ids=["area", "points"])
def test_all_out_of_reach(demand):
    cover = cover_polygons if demand is SQUARE else cover_points
    with pytest.warns(DiskMCWarning, match="100 %|1 of 1"):
        result = cover(CORNERS, demand, k=2, max_radius=20, **SKIP)
    assert (result.cost, len(result.disks), result.coverage["depth"].max()) == (0, 0, 0)


@pytest.mark.parametrize("longitude", [3, 180])
@pytest.mark.parametrize("k", [1, 2])
def test_on_the_ground_every_spot_in_reach_is_covered(k, longitude):
    sites = scatter(longitude, 60, 30_000, 14, seed=k)
    area = shape_frame([box(longitude - 0.5, 59.75, longitude + 0.5, 60.25)])
    with pytest.warns(DiskMCWarning, match="% of the area"):
        options = {"max_radius": 14_000, "open_cost": 1e8, "target_gap": 5, "time_limit": 300}
        result = cover_polygons(point_frame(sites), area, k, skip_unreachable=True, **options)
    spots = np.random.default_rng(0).uniform(*area.total_bounds.reshape(2, 2), (5000, 2))
    in_reach = (geodesics(sites, spots) <= 13_999).sum(axis=0) >= k
    assert 0.2 < in_reach.mean() < 0.95
    assert (depths(result.disks, spots[in_reach]) >= k).all()


def test_it_is_a_yes_or_no():
    with pytest.raises(InputError, match="SKIP_UNREACHABLE is no"):
        cover_points(CORNERS, CORNERS, skip_unreachable="no")
