"""The raster of what is covered, against rays that are walked one by one."""

import geopandas as gpd
import numpy as np
import pytest
import rasterio
from rasterio.transform import Affine
from support.ground import dem_file, hills

from diskmc_core.frames import check_cover
from diskmc_core.monitor import Monitor
from diskmc_core.terrain.clearance import clearances
from diskmc_core.terrain.scene import Scene

GRIDS = {
    "metres": (32631, Affine(50, 0, 500_000, 0, -50, 5_000_000)),
    "degrees": (4326, Affine(0.0006, 0, 14, 0, -0.0006, 62)),
    "turned": (32631, Affine(40, 30, 500_000, -30, 40, 5_000_000)),
}


def rough(seed):
    """Hills with walls and spikes one cell wide."""
    rng, heights = np.random.default_rng(seed), hills(seed)
    heights[rng.integers(60, size=25), rng.integers(60, size=25)] += rng.uniform(-40, 60, 25)
    heights[20:40, rng.integers(60)] += 25
    return heights


@pytest.mark.parametrize(("mast", "receiver"), [(30, 2), (2, 0.3), (0, 10)])
@pytest.mark.parametrize("grid", GRIDS)
@pytest.mark.parametrize("ground", [hills, rough])
def test_every_cell_agrees_with_its_own_ray(ground, grid, mast, receiver, tmp_path):
    (crs, transform), rng = GRIDS[grid], np.random.default_rng(mast)
    dem = dem_file(tmp_path / "dem.tif", ground(mast), crs=crs, transform=transform)
    masts, corners = rng.uniform(1, 59, (3, 2)), np.array([(0.5, 0.5), (59.5, 59.5)])
    stations, demand = (
        gpd.GeoDataFrame(geometry=gpd.points_from_xy(*transform * xy.T), crs=crs) for xy in (masts, corners)
    )
    radii = np.array([900, 1500, 1e7])
    with pytest.warns(UserWarning):
        found = check_cover(
            stations.assign(radius=radii), demand, dem=dem, station_height=mast, demand_height=receiver, seed=1
        )
    bands, reach = found.coverage_map.bands.reshape(2, -1), found._run.study.whole_demand.reach
    assert found.coverage_map.transform == pytest.approx(transform.to_gdal())

    scene = Scene(reach.scene.relief, np.zeros(0), receiver, 4 / 3)
    cells = scene.relief.grid.places(np.mgrid[:60, :60][::-1].reshape(2, -1).T * 1.0)
    origins, targets = reach.origins.repeat(3600, axis=0), np.tile(cells, (3, 1))
    metres = reach.surface.distance(origins, targets).reshape(3, -1)
    clear = clearances(scene, origins, np.full(len(origins), mast), targets, Monitor()).reshape(3, -1)
    surely, possibly = ((clear > -limit) & (metres <= radii[:, None] + limit) for limit in (-0.02, 0.1))
    assert ((surely.sum(axis=0) <= bands[0]) & (bands[0] <= possibly.sum(axis=0))).all() and bands[0].any()
    nearest = np.where(possibly, metres, np.inf).argmin(axis=0) + 1
    is_plain = (surely == possibly).all(axis=0)
    assert (bands[1] == nearest * possibly.any(axis=0))[is_plain].all()


def test_it_spans_the_stations_reach_and_is_written_on_the_dems_grid(tmp_path):
    dem = dem_file(tmp_path / "dem.tif", np.full((200, 200), 50.0), west=500_000, north=5_000_000)
    mast, home = (
        gpd.GeoDataFrame(geometry=gpd.points_from_xy([x], [4_990_000]), crs=32631) for x in (510_000, 510_100)
    )
    check_cover(mast.assign(radius=1050), home, dem=dem).coverage_map.to_file(tmp_path / "map.tif")
    with rasterio.open(tmp_path / "map.tif") as file:
        assert max(file.shape) < 35 and file.res == (100, 100) and file.descriptions == ("depth", "station")
        assert [list(cell) for cell in file.sample([(509_000, 4_990_000), (508_900, 4_990_000)])] == [[1, 1], [0, 0]]
