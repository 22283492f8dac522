"""Draw the demo's two plans side by side."""

from __future__ import annotations

import json
import sys
from pathlib import Path

import geopandas as gpd
from matplotlib.figure import Figure


def draw(folder: Path) -> None:
    """Write plans.png from the layers and results in `folder`."""
    town, addresses, masts = (gpd.read_file(folder / f"{name}.gpkg") for name in ("town", "addresses", "masts"))
    figure = Figure(figsize=(12, 4.8), layout="constrained")
    titles = {"points": "Every address twice", "area": "Every spot of the town twice"}
    for axes, (name, title) in zip(figure.subplots(1, 2, sharex=True, sharey=True), titles.items()):
        disks = gpd.read_file(folder / f"disks_{name}.gpkg")
        results = json.loads((folder / f"results_{name}.json").read_text())["results"]
        town.plot(ax=axes, color="#f3f0e6" if name == "points" else "#e3d5a5", edgecolor="#8b8468", linewidth=0.6)
        disks.plot(ax=axes, facecolor="#2b7bba22", edgecolor="#1b5c92", linewidth=0.7)
        if name == "points":
            addresses.plot(ax=axes, color="#a04a10", markersize=1.5, linewidth=0)
        masts.plot(ax=axes, color="white", edgecolor="#55626f", markersize=18, linewidth=0.7)
        axes.scatter(disks["center_x"], disks["center_y"], s=22, color="#10304d")
        axes.set_title(
            f"{title}\n{results['DISK_COUNT']} of {len(masts)} masts, at most {results['GAP']:.2f} % above the optimum"
        )
        axes.set_axis_off()
    figure.savefig(folder / "plans.png", dpi=110)


if __name__ == "__main__":
    draw(Path(sys.argv[1]))
