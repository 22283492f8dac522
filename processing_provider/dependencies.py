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
    # On these two, an upgrade by pip can bring a numpy that breaks QGIS, or be hidden by the bundled packages.
    if platform == "win32":
        names = ", ".join(f"python3-{name}" for name in packages)
        return tr("Run OSGeo4W Setup, choose Advanced Install, and select {packages}.", packages=names)
    if platform == "darwin":
        return tr(
            "The macOS installers up to QGIS 3.40 bundle versions that are too old and that pip cannot replace. "
            "Install QGIS 3.44 or later, or QGIS from conda-forge."
        )
    if Path("/.flatpak-info").exists():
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
    numbers = re.match(r"(\d+)\.(\d+)", version)
    # A distribution's build may say "0+unknown", and those that do are recent.
    return (int(numbers[1]), int(numbers[2])) if numbers and numbers[0] != "0.0" else OLDEST_VERSIONS[name]
