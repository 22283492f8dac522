"""Time a million points through qgis_process, reading and writing included. The argument is the time limit."""

from __future__ import annotations

import json
import os
import resource
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
from osgeo import gdal

from .families import CRS, MIDDLE, country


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
        plugins = folder / "profiles" / "default" / "python" / "plugins"
        plugins.mkdir(parents=True)
        (plugins / "diskmc").symlink_to(Path(__file__).resolve().parent.parent)

        def qgis_process(*arguments: str) -> bytes:
            environment = {"QGIS_CUSTOM_CONFIG_PATH": name, "QT_QPA_PLATFORM": "offscreen", "PATH": os.defpath}
            command = [shutil.which("qgis_process.bin") or "qgis_process", *arguments]
            return subprocess.check_output(command, cwd=folder, env={**os.environ, **environment})

        qgis_process("plugins", "enable", "diskmc")
        parameters = f"STATIONS=stations.gpkg DEMAND=demand.gpkg K=2 TIME_LIMIT={seconds} OUTPUT=disks.gpkg"
        began = time.perf_counter()
        answer = json.loads(qgis_process("--json", "run", "diskmc:pointmulticover", "--", *parameters.split()))
        print(*answer["log"]["info"], sep="\n")
        peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024
        print(f"Whole run: {time.perf_counter() - began:.0f} s, peak memory {peak:.0f} MB")


if __name__ == "__main__":
    main(sys.argv[1] if len(sys.argv) > 1 else "600")
