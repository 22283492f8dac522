"""Time a million points through qgis_process, reading and writing included. The argument is the time limit."""

from __future__ import annotations

import sys
import tempfile
from pathlib import Path

import numpy as np
from osgeo import gdal

from .families import CRS, MIDDLE, country
from .qgis_runs import Profile


def main(seconds: str) -> None:
    """Print the run's log, its whole time and its peak memory."""
    rng = np.random.default_rng(0)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for layer, count in (("stations", 5000), ("demand", 1_000_000)):
            text = folder / f"{layer}.csv"
            np.savetxt(text, MIDDLE + country(rng, count), "%.3f", ",", header="x,y", comments="")
            table = gdal.OpenEx(str(text), open_options=["X_POSSIBLE_NAMES=x", "Y_POSSIBLE_NAMES=y"])
            gdal.VectorTranslate(str(text.with_suffix(".gpkg")), table, dstSRS=CRS.to_wkt(), reproject=False)
        files = {"STATIONS": "stations.gpkg", "DEMAND": "demand.gpkg", "OUTPUT": "disks.gpkg"}
        run = Profile(folder).run("pointmulticover", K=2, TIME_LIMIT=seconds, **files)
        print(run.log, f"Whole run: {run.seconds:.0f} s, peak memory {run.megabytes:.0f} MB", sep="\n")


if __name__ == "__main__":
    main(sys.argv[1] if len(sys.argv) > 1 else "600")
