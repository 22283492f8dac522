"""Run an algorithm through qgis_process in a new profile, and measure the whole process."""

from __future__ import annotations

import json
import os
import shutil
import subprocess
import time
from pathlib import Path
from typing import Any, NamedTuple

ROOT = Path(__file__).resolve().parent.parent
# Debian 12's qgis_process wrapper passes an option that its own binary rejects.
PROGRAM = shutil.which("qgis_process.bin") or "qgis_process"


class Run(NamedTuple):
    """`results` is None if the run failed."""

    results: dict[str, Any] | None
    log: str
    seconds: float
    megabytes: float


class Profile:
    """A QGIS profile in `folder`, where its runs also find their files."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        plugins = folder / "profiles" / "default" / "python" / "plugins"
        plugins.mkdir(parents=True)
        (plugins / "diskmc").symlink_to(ROOT)
        self._environment = {
            **os.environ,
            "QGIS_CUSTOM_CONFIG_PATH": str(folder),
            "QT_QPA_PLATFORM": "offscreen",
            "PATH": os.defpath,
        }
        subprocess.run([PROGRAM, "plugins", "enable", "diskmc"], env=self._environment, check=True, capture_output=True)

    def run(self, algorithm: str, **parameters: object) -> Run:
        """Run one of DiskMC's algorithms."""
        values = [
            f"{name}={self.folder / str(value) if str(value).endswith('.gpkg') else value}"
            for name, value in parameters.items()
        ]
        answer, errors = self.folder / "answer.json", self.folder / "errors.txt"
        began = time.perf_counter()
        with answer.open("w") as out, errors.open("w") as err:
            command = [PROGRAM, "--json", "run", f"diskmc:{algorithm}", "--", *values]
            process = subprocess.Popen(command, env=self._environment, stdout=out, stderr=err)
            _, status, usage = os.wait4(process.pid, 0)
        seconds, text = time.perf_counter() - began, answer.read_text()
        results = None if status else json.loads(text)["results"]
        return Run(results, text + errors.read_text(), seconds, usage.ru_maxrss / 1024)
