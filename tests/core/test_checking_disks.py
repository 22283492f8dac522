"""The check believes a disk's geometry, whatever became of its fields."""

import numpy as np
import pytest
from shapely.affinity import scale
from shapely.geometry import box
from support.earth import point_frame, scatter, shape_frame

from diskmc_core.frames import DiskMCWarning, InputError, check_cover, cover_points, cover_polygons

HOMES = point_frame(scatter(10, 50, 5000, 40))


@pytest.fixture(scope="module")
def disks():
    return cover_points(point_frame(scatter(10, 50, 5000, 5, seed=1)).to_crs(32632), HOMES).disks


@pytest.mark.parametrize(("east", "north"), [(20_000, 0), (0, -500), (3, 0), (0, 0.7)])
def test_moved_disks_do_not_pass_on_their_old_centres(disks, east, north):
    assert check_cover(disks, HOMES).covered
    # A small step may be towards the farthest home, but not both ways.
    moved = [disks.set_geometry(disks.translate(sign * east, sign * north)) for sign in (1, -1)]
    assert not all(check_cover(plan, HOMES).covered for plan in moved)


def test_moved_disks_count_where_they_now_are():
    plan = cover_points(point_frame([(0, 0)], None), point_frame([(300, 400)], None), metric_crs=32631).disks
    moved = plan.set_geometry(plan.translate(5000, 0))
    assert check_cover(moved, point_frame([(5500, 0)], None), metric_crs=32631).covered
    assert not check_cover(moved, point_frame([(5500.02, 0)], None), metric_crs=32631).covered


@pytest.mark.parametrize("crs", [4326, 3857, 3035, 31467, 23032])
def test_reprojected_disks_pass_at_the_same_cost(disks, crs):
    verdict = check_cover(disks.to_crs(crs), HOMES)
    assert (verdict.covered, verdict.cost) == (True, pytest.approx(disks["weight"].sum()))


def test_shrunk_disks_count_as_drawn(disks):
    with pytest.warns(DiskMCWarning, match="smaller than their radius field"):
        assert not check_cover(disks.set_geometry([scale(disk, 0.99, 0.99) for disk in disks.geometry]), HOMES).covered


@pytest.mark.parametrize("edit", ["clipped", "holed", "stretched"])
def test_edited_disks_are_refused(disks, edit):
    disk = max(disks.geometry, key=lambda shape: shape.area)
    x, y = disk.centroid.coords[0]
    edited = {
        "clipped": disk.difference(box(x + 100, y - 1e5, x + 1e5, y + 1e5)),
        "holed": disk.difference(box(x, y, x + 1, y + 1)),
        "stretched": scale(disk, 1, 0.8),
    }[edit]
    with pytest.raises(InputError, match="no longer a disk"):
        check_cover(
            disks.set_geometry([edited if shape is disk or shape.equals(disk) else shape for shape in disks.geometry]),
            HOMES,
        )


@pytest.mark.parametrize(
    ("centre", "metres", "crs"),
    [((179.9, -17), 50_000, 3857), ((20, -89), 400_000, 3031), ((0, 0), 12e6, 4326), ((10, 50), 0, 32632)],
)
def test_disks_cut_by_the_edge_of_the_map_and_the_smallest(centre, metres, crs):
    homes = point_frame(scatter(*centre, metres, 30))
    disks = cover_points(point_frame([centre]), homes).disks
    assert check_cover(disks, homes).covered
    assert check_cover(disks.to_crs(crs), homes).covered


def test_the_weight_of_a_disk_is_not_taken_for_its_stations():
    stations, homes = point_frame([(0, 0)], None, weight=[2]), point_frame([(3, 4)], None)
    disks = cover_points(stations, homes, weight_field="weight", metric_crs=32631).disks
    with pytest.warns(DiskMCWarning, match='"weight_1" is used instead'):
        assert check_cover(disks, homes, weight_field="weight", metric_crs=32631).cost == 50


def test_among_many_crossing_disks_short_pieces_are_exact_and_deep_ones_capped():
    rng = np.random.default_rng(0)
    xy = rng.uniform(0, 1000, (900, 2))
    stations = point_frame(xy[np.hypot(*(xy - 500).T) > 220], None).assign(radius=100.0)
    square = shape_frame([box(0, 0, 1000, 1000)], None)
    spots = rng.uniform(350, 650, (20_000, 2))
    nearest = np.linalg.norm(spots[:, None] - np.column_stack([stations.geometry.x, stations.geometry.y]), axis=2).min(
        axis=1
    )
    short = check_cover(stations, square, metric_crs=32631).short
    assert short["area"].sum() == pytest.approx((nearest > 100).mean() * 300**2, rel=0.03)
    options = {"min_radius_field": "radius", "time_limit": 0, "metric_crs": 32631}
    result = cover_polygons(stations, square, **options)
    with pytest.warns(DiskMCWarning, match="cross too often"):
        assert result.coverage[["depth", "area"]].to_numpy().tolist() == [[1, pytest.approx(1e6)]]


def test_a_small_disk_moved_far_away_is_not_centred_on_its_old_place():
    home = point_frame([(3, 4)], None)
    plan = cover_points(point_frame([(0, 0)], None), home, metric_crs=32631).disks
    assert not check_cover(plan.set_geometry(plan.translate(1e6, 0)), home, metric_crs=32631).covered
