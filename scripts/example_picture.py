"""Draw the demo's six plans."""

from __future__ import annotations

import json
import sys
from pathlib import Path
from typing import Any

import geopandas as gpd
import numpy as np
import rasterio
from matplotlib.figure import Figure
from rasterio.plot import plotting_extent


def draw(folder: Path) -> None:
    """Write plans.png from the layers and results in `folder`."""
    town, addresses, masts = (gpd.read_file(folder / f"{name}.gpkg") for name in ("town", "addresses", "masts"))
    figure = Figure(figsize=(12, 11.4), layout="constrained")
    titles = {
        "area": "Cover every spot twice from my sites, at least cost",
        "share": "Cover 95 % of the people, at least cost",
        "fewest": "How many stations of 1,500 m, and where?",
        "radius": "How far must five stations reach?",
    }
    by_road, by_radio, *others = figure.subplots(3, 2, sharex=True, sharey=True).flat
    streets = gpd.read_file(folder / "reached.gpkg")
    streets.plot(ax=by_road, color=np.where(streets["depth"] > 0, "#2b7bba", "#d7191c"), linewidth=0.9)
    _stations(by_road, folder, "road", "Three fire stations, and four minutes by road")
    with rasterio.open(folder / "spare.tif") as file:
        by_radio.imshow(file.read(3), extent=plotting_extent(file), cmap="Blues", vmin=-8, vmax=25)
    town.boundary.plot(ax=by_radio, color="#8b8468", linewidth=0.6)
    addresses.plot(ax=by_radio, color="#a04a10", markersize=1, linewidth=0)
    _stations(by_radio, folder, "radio", "Three gateways among hills, and a link budget of 130 dB")
    for axes, (name, title) in zip(others, titles.items()):
        disks = gpd.read_file(folder / f"disks_{name}.gpkg")
        results = json.loads((folder / f"results_{name}.json").read_text())["results"]
        has_addresses = name in ("share", "radius")
        town.plot(ax=axes, color="#f3f0e6" if has_addresses else "#e3d5a5", edgecolor="#8b8468", linewidth=0.6)
        disks.plot(ax=axes, facecolor="#2b7bba22", edgecolor="#1b5c92", linewidth=0.7)
        if has_addresses:
            addresses.plot(ax=axes, color="#a04a10", markersize=1.5, linewidth=0)
        if "COST" in results:
            masts.plot(ax=axes, color="white", edgecolor="#55626f", markersize=18, linewidth=0.7)
        axes.scatter(disks["center_x"], disks["center_y"], s=22, color="#10304d")
        proof = _proof(results["GAP"], "above")
        if name == "fewest":
            proof = f"and no layout has fewer than {results['LOWER_BOUND']:.0f}"
        reach = f" of {results['RADIUS']:,.0f} m" if name == "radius" else ""
        axes.set_title(f"{title}\n{results['DISK_COUNT']} stations{reach}, {proof}")
        axes.set_axis_off()
    figure.savefig(folder / "plans.png", dpi=110)


def _proof(gap: float | None, side: str) -> str:
    """JSON has null for the infinite gap of a run that ended before its first bound."""
    return "with no bound yet" if gap is None else f"at most {gap:.2f} % {side} the optimum"


def _stations(axes: Any, folder: Path, name: str, title: str) -> None:
    gpd.read_file(folder / f"disks_{name}.gpkg").plot(
        ax=axes, color="#10304d", edgecolor="white", markersize=70, zorder=3
    )
    results = json.loads((folder / f"results_{name}.json").read_text())["results"]
    axes.set_title(f"{title}\n{results['SHARE']:.1f} % of the people, {_proof(results['GAP'], 'below')}")
    axes.set_axis_off()


if __name__ == "__main__":
    draw(Path(sys.argv[1]))
