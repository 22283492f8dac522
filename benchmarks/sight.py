"""Time lines of sight beside GDAL's viewshed, and whole plans among hills; print a Markdown table."""

from __future__ import annotations

import argparse
import subprocess
import tempfile
import time
from pathlib import Path

import geopandas as gpd
import numpy as np
from osgeo import gdal
from shapely.geometry import box

from diskmc_core.inputs.charting import charts_of
from diskmc_core.inputs.dem.dem import Dem
from diskmc_core.inputs.dem.ground import read_ground
from diskmc_core.monitor import Monitor
from diskmc_core.problem import Points
from diskmc_core.rasters import opened_dem
from diskmc_core.terrain.scene import Scene
from diskmc_core.terrain.viewsheds import sight_bits

from .qgis_runs import Profile

REACH, MAST, RECEIVER = 15_000, 30, 2


def main() -> None:
    """Run on a folder with dem.tif in a projected CRS, stations.gpkg and demand.gpkg."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    arguments = parser.parse_args()
    folder, dem = arguments.folder.resolve(), arguments.folder.resolve() / "dem.tif"
    stations = gpd.read_file(folder / "stations.gpkg")
    xy = np.column_stack([stations.geometry.x, stations.geometry.y])
    print("| Run | Seconds | Result |\n|---|---|---|")
    for name, method in (
        ("DiskMC's sight", _by_diskmc),
        ("GDAL's viewshed, in one process", by_gdal),
        ("`gdal_viewshed`", _by_program),
    ):
        seconds, seen = method(dem, xy)
        print(f"| {name} | {seconds:.1f} | {f'{seen:,} pairs in sight' if seen else ''} |", flush=True)
    _plans(folder)


def _by_diskmc(path: Path, xy: np.ndarray) -> tuple[float, int]:
    with opened_dem(path) as raster:
        if raster is None:
            raise FileNotFoundError(path)
        dem = Dem(raster, charts_of([(raster.as_layer, raster.middle)], None, (), Monitor())[0])
        grid = dem.grid
        places = grid.places(np.mgrid[: grid.columns, : grid.rows].reshape(2, -1).T)
        began = time.perf_counter()
        scene = Scene(
            read_ground(dem, grid.pixels(places), None, Monitor()).relief, np.full(len(xy), MAST), RECEIVER, 4 / 3
        )
    points = Points(grid.chart.surface, places, np.ones(len(places), dtype=int))
    bits = sight_bits(scene, grid.chart.locate(xy), np.full(len(xy), REACH), places, points.tiles, Monitor())
    return time.perf_counter() - began, sum(int(np.unpackbits(row).sum()) for row in bits)


def by_gdal(path: Path, xy: np.ndarray) -> tuple[float, int]:
    """Return the seconds that GDAL takes for the viewsheds of some stations, and the pairs that it finds in sight."""
    began, dataset, seen = time.perf_counter(), gdal.Open(str(path)), 0
    for x, y in xy:
        marks = 1, 0, 0, 0  # seen, hidden, out of range, no data
        view = gdal.ViewshedGenerate(
            dataset.GetRasterBand(1), "MEM", "", [], x, y, MAST, RECEIVER, *marks, 0.75, 2, REACH
        )
        seen += int(view.ReadAsArray().sum())
    return time.perf_counter() - began, seen


def _by_program(path: Path, xy: np.ndarray) -> tuple[float, int]:
    began = time.perf_counter()
    with tempfile.TemporaryDirectory() as scratch:
        for x, y in xy:
            options = f"-q -ox {x} -oy {y} -oz {MAST} -tz {RECEIVER} -md {REACH} -cc 0.75".split()
            subprocess.run(["gdal_viewshed", *options, path, Path(scratch, "view.tif")], check=True)
    return time.perf_counter() - began, 0


def _plans(folder: Path) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        profile, dataset = Profile(Path(scratch)), gdal.Open(str(folder / "dem.tif"))
        west, across, _, north, _, down = dataset.GetGeoTransform()
        land = box(west, north + down * dataset.RasterYSize, west + across * dataset.RasterXSize, north)
        gpd.GeoDataFrame(geometry=[land], crs=dataset.GetProjection()).to_file(Path(scratch, "land.gpkg"))
        common = {"DEM": folder / "dem.tif", "SKIP_UNREACHABLE": "true", "OUTPUT": "out.gpkg"}
        fewest, sites = {"SITES": folder / "stations.gpkg", "RADIUS": REACH}, folder / "stations.gpkg"
        for name, algorithm, parameters in (
            ("Fewest sites for the settlements", "placestations", {"DEMAND": folder / "demand.gpkg", **fewest}),
            (
                "Fewest sites for 90 % of the cells",
                "placestations",
                {"DEMAND": "land.gpkg", "COVER_SHARE": 90, **fewest},
            ),
            (
                "Least r² for 90 % of the cells",
                "polygonmulticover",
                {"STATIONS": sites, "AREA": "land.gpkg", "MAX_RADIUS": REACH, "COVER_SHARE": 90},
            ),
        ):
            run = profile.run(algorithm, **common, **parameters)
            if run.results is None:
                raise RuntimeError(run.log)
            figures = f"{run.results['DISK_COUNT']} disks, gap {run.results['GAP']:.1f} %, {run.megabytes:.0f} MB"
            print(f"| {name} | {run.seconds:.1f} | {figures} |", flush=True)


if __name__ == "__main__":
    main()
