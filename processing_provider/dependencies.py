"""Find out whether the Python packages that DiskMC needs are there, and how to get them."""

from __future__ import annotations

import importlib
import io
import re
import sys
from contextlib import nullcontext, redirect_stderr
from pathlib import Path

from osgeo import osr
from qgis.core import QgsProcessingException, QgsProjUtils

from ..diskmc_core.messages import tr
from ..diskmc_core.threads import on_fresh_thread

OLDEST_VERSIONS = {"numpy": (1, 21), "scipy": (1, 8), "shapely": (1, 8), "pyproj": (3, 1)}
#: A package may import although its compiled parts do not.
COMPILED_PARTS = {
    "scipy": ("ndimage", "optimize", "sparse.csgraph", "spatial"),
    "shapely": ("geometry", "ops"),
}


def require_packages() -> None:
    """Raise an error that says what to do, if a package is missing, too old or broken."""
    folders = [*QgsProjUtils.searchPaths(), *(osr.GetPROJSearchPaths() or ())]
    # Even importing pyproj must stay off Qt's pool threads.
    if problem := on_fresh_thread(lambda: _problem_with_packages() or _problem_with_proj_database(folders)):
        raise QgsProcessingException(problem)


def _problem_with_packages() -> str | None:
    missing = []
    for name, oldest in OLDEST_VERSIONS.items():
        try:
            # On Windows QGIS has no stderr, and numpy fails in writing there why it failed.
            with nullcontext() if sys.stderr else redirect_stderr(io.StringIO()):
                if _version(name) < oldest:
                    missing.append(name)
                    continue
                for part in COMPILED_PARTS.get(name, ()):
                    importlib.import_module(f"{name}.{part}")
        except Exception as error:
            if missing:  # which may be why
                continue
            return tr(
                "The Python package {package} is installed, but does not load: {reason}. If pip has installed it or "
                "numpy, remove that copy, since it may not fit QGIS's own. Otherwise install it again, then restart "
                "QGIS. {advice}",
                package=name,
                reason=" ".join(str(error).split())[:400].rstrip(".") or type(error).__name__,
                advice=installation_advice([name], sys.platform, sys.prefix),
            )
    if not missing:
        return None
    return tr(
        "DiskMC needs these Python packages, which are missing or too old: {packages}. "
        "Install them, then restart QGIS. {advice}",
        packages=", ".join(f"{name} >= {'.'.join(map(str, OLDEST_VERSIONS[name]))}" for name in missing),
        advice=installation_advice(missing, sys.platform, sys.prefix),
    )


def _problem_with_proj_database(folders: list[str]) -> str | None:
    """Give pyproj the database in one of QGIS's `folders`, if it finds none that it can use."""
    import pyproj

    for folder in (None, *(folder for folder in folders if Path(folder, "proj.db").is_file())):
        try:
            if folder:
                pyproj.datadir.set_data_dir(folder)
            pyproj.datadir.get_data_dir()
            pyproj.CRS.from_epsg(4326)
            return None
        except (pyproj.exceptions.DataDirError, pyproj.exceptions.CRSError) as error:
            reason = str(error).rstrip(".")
    return tr(
        "pyproj cannot use the database of CRSs, proj.db: {reason}. If another program has set the environment "
        "variable PROJ_DATA or PROJ_LIB, unset it and restart QGIS.",
        reason=reason,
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
            "The macOS installers bundle their own packages, and some lack one or have one that does not work. "
            "Install the newest release of QGIS, or QGIS from conda-forge with: {command}",
            command="conda install qgis scipy shapely pyproj",
        )
    if Path("/.flatpak-info").exists():
        command = f"flatpak run --command=pip3 org.qgis.qgis install --user {names}"
    else:
        tool = "dnf" if Path("/etc/redhat-release").exists() else "apt"
        command = f"sudo {tool} install {' '.join(f'python3-{name}' for name in packages)}"
    return tr("In a terminal, run: {command}", command=command)


def _version(name: str) -> tuple[int, ...]:
    """Return a package's version, which is empty if it is not installed."""
    try:
        version = importlib.import_module(name).__version__
    except ModuleNotFoundError as error:
        if error.name not in (name, None):
            raise
        return ()
    numbers = re.match(r"(\d+)\.(\d+)", version)
    # A distribution's build may say "0+unknown", and those that do are recent.
    return (int(numbers[1]), int(numbers[2])) if numbers and numbers[0] != "0.0" else OLDEST_VERSIONS[name]
