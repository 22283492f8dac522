"""Find out whether the Python packages that DiskMC needs are there, and how to get them."""

from __future__ import annotations

import importlib
import re
import sys
from pathlib import Path

from qgis.core import QgsProcessingException

from ..diskmc_core.messages import tr
from ..diskmc_core.threads import on_fresh_thread

OLDEST_VERSIONS = {"numpy": (1, 21), "scipy": (1, 8), "shapely": (1, 8), "pyproj": (3, 1)}


def require_packages() -> None:
    """Raise an error that says what to install, if a package is missing or too old."""
    # Even importing pyproj must stay off Qt's pool threads.
    missing = on_fresh_thread(lambda: [name for name, oldest in OLDEST_VERSIONS.items() if _version(name) < oldest])
    if missing:
        raise QgsProcessingException(
            tr(
                "DiskMC needs these Python packages, which are missing or too old: {packages}. "
                "Install them, then restart QGIS. {advice}",
                packages=", ".join(f"{name} >= {'.'.join(map(str, OLDEST_VERSIONS[name]))}" for name in missing),
                advice=installation_advice(missing, sys.platform, sys.prefix),
            )
        )


def installation_advice(packages: list[str], platform: str, prefix: str) -> str:
    """Return the command for the way that this QGIS was installed."""
    names = " ".join(packages)
    if Path(prefix, "conda-meta").is_dir():
        return tr("In QGIS's conda environment, run: {command}", command=f"conda install {names}")
    if platform == "win32":
        return tr("In the OSGeo4W Shell, run: {command}", command=f"python -m pip install --upgrade {names}")
    if platform == "darwin":
        command = f"/Applications/QGIS.app/Contents/MacOS/bin/pip3 install --upgrade {names}"
    elif Path("/.flatpak-info").exists():
        command = f"flatpak run --command=pip3 org.qgis.qgis install --user {names}"
    else:
        tool = "dnf" if Path("/etc/redhat-release").exists() else "apt"
        command = f"sudo {tool} install {' '.join(f'python3-{name}' for name in packages)}"
    return tr("In a terminal, run: {command}", command=command)


def _version(name: str) -> tuple[int, ...]:
    try:
        version = importlib.import_module(name).__version__
    except (ImportError, ValueError):  # ValueError: built against another numpy
        return ()
    return tuple(int(number) for number in re.findall(r"\d+", version)[:2])
