"""Time whole qgis_process runs that overlay many disks on an area, beside the same runs with few."""

from __future__ import annotations

import tempfile
from collections.abc import Callable
from pathlib import Path

import geopandas as gpd
import numpy as np
from shapely.geometry import box

from .qgis_runs import Profile

WEST, SOUTH, EAST, NORTH = 10, 50, 10.6, 50.4
#: Ranges in metres, and how often each occurs: cells of a mobile network, and sensors that leave gaps all over.
NETWORKS: dict[str, Callable[[int], tuple[list[float], list[float]]]] = {
    "cells": lambda count: ([1000, 3000, 10_000], [0.85, 0.1, 0.05]),
    "sensors": lambda count: ([25_000 / count**0.5], [1]),
}


def main() -> None:
    """Print a Markdown table."""
    print("| Network | Run | 200 disks | 2,000 | 20,000 |\n|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        profile = Profile(folder)
        gpd.GeoDataFrame(geometry=[box(WEST, SOUTH, EAST, NORTH)], crs=4326).to_file(folder / "area.gpkg")
        check = {"DEMAND": "area.gpkg", "RADIUS_FIELD": "range"}
        solve = {"AREA": "area.gpkg", "MAX_RADIUS_FIELD": "range", "TIME_LIMIT": 0}
        fixed = {"AREA": "area.gpkg", "MIN_RADIUS_FIELD": "fixed", "TIME_LIMIT": 0, "COVERAGE": "depths.gpkg"}
        for network in NETWORKS:
            for count in (200, 2000, 20_000):
                _stations(network, count).to_file(folder / f"{count}.gpkg")
            for name, algorithm, parameters in (
                ("The check, k=2", "checkcoverage", {**check, "K": 2}),
                ("No cover exists", "polygonmulticover", {**solve, "K": 2}),
                ("Fixed radii, with `COVERAGE`", "polygonmulticover", fixed),
            ):
                runs = [
                    profile.run(algorithm, STATIONS=f"{count}.gpkg", OUTPUT="out.gpkg", **parameters)
                    for count in (200, 2000, 20_000)
                ]
                if any(run.results is None and "No cover exists" not in run.log for run in runs):
                    raise RuntimeError([run.log for run in runs])
                cells = " | ".join(f"{run.seconds:.1f} s, {run.megabytes:.0f} MB" for run in runs)
                print(f"| {network} | {name} | {cells} |", flush=True)


def _stations(network: str, count: int) -> gpd.GeoDataFrame:
    """Scatter stations over the area, but for its north-east, where only short ranges come near."""
    rng = np.random.default_rng(count)
    ranges, odds = NETWORKS[network](count)
    xy, reach = rng.uniform((WEST, SOUTH), (EAST, NORTH), (2 * count, 2)), rng.choice(ranges, 2 * count, p=odds)
    from_corner = np.hypot(*((xy - (EAST, NORTH)) * (71_000, 111_000)).T)
    kept = np.flatnonzero(from_corner > reach + 3000)[:count]
    # One wide disk makes the fixed stations a cover, so that little of the time goes to solving.
    columns = {"range": reach[kept], "fixed": np.append(100_000, reach[kept[1:]])}
    return gpd.GeoDataFrame(columns, geometry=gpd.points_from_xy(*xy[kept].T), crs=4326)


if __name__ == "__main__":
    main()
