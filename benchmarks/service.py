"""Time loads and links beside a plain solve, and the coverage map beside GDAL's viewshed; print a Markdown table."""

from __future__ import annotations

import argparse
import tempfile
import time
from pathlib import Path

import geopandas as gpd
import numpy as np

from diskmc_core.frames import check_cover

from .qgis_runs import Profile
from .sight import REACH, by_gdal


def main() -> None:
    """Run on a folder that has europe and istria."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    data = parser.parse_args().data.resolve()
    print("| Run | Seconds | Beside it |\n|---|---|---|")
    with tempfile.TemporaryDirectory() as scratch:
        profile, towns = Profile(Path(scratch)), gpd.read_file(data / "europe" / "demand.gpkg")
        plan = {"STATIONS": data / "europe" / "stations.gpkg", "DEMAND": data / "europe" / "demand.gpkg", "K": 2}
        profile.run("pointmulticover", **plan, TIME_LIMIT=0, OUTPUT="disks.gpkg")
        for times in (1, 10):
            xy = np.repeat([towns.geometry.x, towns.geometry.y], times, axis=1)
            xy += np.random.default_rng(0).normal(0, 0.01, xy.shape) * (times > 1)
            gpd.GeoDataFrame(geometry=gpd.points_from_xy(*xy), crs=towns.crs).to_file(Path(scratch, f"{times}.gpkg"))
            check = {"STATIONS": "disks.gpkg", "DEMAND": f"{times}.gpkg", "K": 2, "OUTPUT": "short.gpkg"}
            plain = profile.run("checkcoverage", **check).seconds
            more = profile.run("checkcoverage", **check, LOADS="loads.gpkg", LINKS="links.gpkg").seconds - plain
            print(f"| Loads and links for {xy.shape[1]:,} points | {more:.1f} | The run without them: {plain:.1f} s |")

    dem, sites = data / "istria" / "dem.tif", gpd.read_file(data / "istria" / "stations.gpkg")
    for stations in (sites.iloc[::23], sites):
        verdict = check_cover(stations.assign(radius=REACH), gpd.read_file(data / "istria" / "demand.gpkg"), dem=dem)
        began, cells = time.perf_counter(), verdict.coverage_map.bands[0].sum()
        seconds = time.perf_counter() - began
        theirs, seen = by_gdal(dem, np.column_stack([stations.geometry.x, stations.geometry.y]))
        beside = f"GDAL: {theirs:.2f} s, and {seen:,} pairs in sight for our {cells:,}"
        print(f"| The map of {len(stations)} stations | {seconds:.1f} | {beside} |")


if __name__ == "__main__":
    main()
