"""Place by radio on real ground, beside working out every loss in full; print Markdown."""

from __future__ import annotations

import argparse
import resource
import time
import warnings
from pathlib import Path
from typing import Any

import geopandas as gpd
import numpy as np
import rasterio

from diskmc_core.frames import place_by_radio
from diskmc_core.frames.conversion import as_layer
from diskmc_core.inputs.listed.options import RadioOptions
from diskmc_core.inputs.listed.radio import read_radio
from diskmc_core.monitor import Monitor
from diskmc_core.rasters import opened_dem

QUESTIONS: dict[str, dict[str, Any]] = {
    **{f"{limit} dB, k={k}": {"limit": limit, "k": k} for limit in (125, 135) for k in (1, 2)},
    "135 dB, 5 sites": {"limit": 135, "count": 5, "value_field": "population"},
    "135 dB, the least power": {"limit": 135, "least_power": True},
}


def main() -> None:
    """Run the parts that are named, or all."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="holds dem.tif, stations.gpkg and demand.gpkg")
    parser.add_argument("--part", action="append", choices=["questions", "map", "land"])
    arguments = parser.parse_args()
    parts, dem = arguments.part or ["questions", "map", "land"], arguments.folder / "dem.tif"
    sites, towns = (gpd.read_file(arguments.folder / f"{name}.gpkg") for name in ("stations", "demand"))
    warnings.simplefilter("ignore")
    print("| Run | Found | Bound | Seconds |\n|---|---|---|---|")

    def run(name: str, demand: gpd.GeoDataFrame, **options: Any) -> None:
        began, plan = time.perf_counter(), place_by_radio(demand, dem, margin=0, **options)
        found, bound = (plan.cost, plan.lower_bound) if plan.upper_bound is None else (plan.value, plan.upper_bound)
        print(f"| {name} | {found:.6g} | {bound:.6g} | {time.perf_counter() - began:.1f} |", flush=True)

    if "questions" in parts:
        for name, options in QUESTIONS.items():
            run(name, towns, sites=sites, skip_unreachable=True, target_gap=0, **options)
        _pairs(towns, dem, sites)
    if "map" in parts:
        plan = place_by_radio(towns, dem, 135, sites=sites, margin=0, skip_unreachable=True)
        began, cells = time.perf_counter(), int((plan.coverage_map.bands[0] > 0).sum())
        print(f"| The map of {plan.station_count} stations | {cells} cells | | {time.perf_counter() - began:.1f} |")
    if "land" in parts:
        land = _land(dem)
        run(f"90 % of the land as {len(land)} places, no sites", land, limit=135, cover_share=90)
    print(f"\nAt most {resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024:.0f} MB.")


def _pairs(towns: gpd.GeoDataFrame, dem: Path, sites: gpd.GeoDataFrame) -> None:
    with opened_dem(dem) as raster:
        assert raster is not None
        layers = as_layer(towns, "towns", []), raster, as_layer(sites, "sites", [])
        study, costs = read_radio(*layers, None, RadioOptions(limit=135, margin=0), Monitor())
    for name, method in (("Listing the pairs", costs.pairs), ("The same, with none skipped", costs.checked_pairs)):
        began, count = time.perf_counter(), len(method(study.limits, Monitor()).cost)
        print(f"| {name} | {count} | | {time.perf_counter() - began:.1f} |", flush=True)


def _land(dem: Path) -> gpd.GeoDataFrame:
    """Return an even grid of at least 10,000 cells above the sea."""
    with rasterio.open(dem) as file:
        is_land = file.read(1, masked=True).filled(0) > 0
        step = int((is_land.sum() / 10_100) ** 0.5)
        rows, columns = step * np.argwhere(is_land[::step, ::step]).T
        return gpd.GeoDataFrame(
            geometry=gpd.points_from_xy(*(file.transform * (columns + 0.5, rows + 0.5))), crs=file.crs.wkt
        )


if __name__ == "__main__":
    main()
