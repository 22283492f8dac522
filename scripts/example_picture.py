"""Draw the demo's four plans."""

from __future__ import annotations

import json
import sys
from pathlib import Path

import geopandas as gpd
from matplotlib.figure import Figure


def draw(folder: Path) -> None:
    """Write plans.png from the layers and results in `folder`."""
    town, addresses, masts = (gpd.read_file(folder / f"{name}.gpkg") for name in ("town", "addresses", "masts"))
    figure = Figure(figsize=(12, 8.4), layout="constrained")
    titles = {
        "area": "Cover every spot twice from my sites, at least cost",
        "share": "Cover 95 % of the people, at least cost",
        "fewest": "How many stations of 1,500 m, and where?",
        "radius": "How far must five stations reach?",
    }
    for axes, (name, title) in zip(figure.subplots(2, 2, sharex=True, sharey=True).flat, titles.items()):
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
        proof = f"at most {results['GAP']:.2f} % above the optimum"
        if name == "fewest":
            proof = f"and no layout has fewer than {results['LOWER_BOUND']:.0f}"
        reach = f" of {results['RADIUS']:,.0f} m" if name == "radius" else ""
        axes.set_title(f"{title}\n{results['DISK_COUNT']} stations{reach}, {proof}")
        axes.set_axis_off()
    figure.savefig(folder / "plans.png", dpi=110)


if __name__ == "__main__":
    draw(Path(sys.argv[1]))
