"""Packages that are missing, old or broken get advice, not a traceback."""

import ast
import importlib
import sys
from contextlib import nullcontext

import pyproj
import pytest
from qgis.core import QgsProcessingException
from support.layers import points, run
from support.paths import ROOT


def solve():
    return run("pointmulticover", STATIONS=points([(0, 0)]), DEMAND=points([(3, 4)]))["DISK_COUNT"]


def fail_to_import(module, failure, monkeypatch):
    real = importlib.import_module
    monkeypatch.setattr(
        importlib, "import_module", lambda name, *rest: failure() if name == module else real(name, *rest)
    )


def test_a_package_whose_compiled_parts_do_not_load(monkeypatch):
    def failure():
        raise ImportError("Library not loaded: libgcc_s.1.1.dylib")

    fail_to_import("scipy.spatial", failure, monkeypatch)
    with pytest.raises(QgsProcessingException, match=r"scipy is installed, but does not load: Library not .* install"):
        solve()


def test_a_numpy_mismatch_where_there_is_no_stderr(monkeypatch):
    def failure():
        sys.stderr.write("A module that was compiled using NumPy 1.x cannot be run in NumPy 2")
        raise ImportError("numpy.core.multiarray failed to import")

    fail_to_import("shapely", failure, monkeypatch)
    monkeypatch.setattr(sys, "stderr", None)
    with pytest.raises(QgsProcessingException, match=r"shapely .*multiarray failed"):
        solve()


def test_every_part_of_scipy_that_the_core_uses_is_tried():
    tried = sys.modules["diskmc.processing_provider.dependencies"].COMPILED_PARTS["scipy"]
    used = {
        node.module.split(".")[1]
        for file in (ROOT / "diskmc_core").rglob("*.py")
        for node in ast.walk(ast.parse(file.read_text(encoding="utf-8")))
        if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("scipy.")
    }
    assert used <= {part.split(".")[0] for part in tried}


def test_pyproj_gets_qgiss_database_if_it_has_none(monkeypatch):
    given = []

    def get_data_dir():
        if not given:
            raise pyproj.exceptions.DataDirError("Valid PROJ data directory not found.")
        return given[-1]

    monkeypatch.setattr(pyproj.datadir, "get_data_dir", get_data_dir)
    monkeypatch.setattr(pyproj.datadir, "set_data_dir", given.append)
    assert solve() == 1
    assert (ROOT / given[0] / "proj.db").is_file()


@pytest.mark.parametrize(
    ("platform", "conda", "advice"),
    [
        ("win32", False, "OSGeo4W Setup, choose Advanced Install, and select python3-scipy"),
        ("darwin", False, "the newest release of QGIS"),
        ("linux", False, "install python3-scipy"),
        ("win32", True, "conda install scipy"),
    ],
)
def test_advice_fits_the_platform(platform, conda, advice, tmp_path):
    if conda:
        (tmp_path / "conda-meta").mkdir()
    assert advice in sys.modules["diskmc.processing_provider.dependencies"].installation_advice(
        ["scipy"], platform, str(tmp_path)
    )


@pytest.mark.parametrize(("version", "accepted"), [("0+unknown", True), ("3.10.0", True), ("3.0.1", False)])
def test_versions_of_packages(version, accepted, monkeypatch):
    monkeypatch.setattr(importlib.import_module("pyproj"), "__version__", version)
    with nullcontext() if accepted else pytest.raises(QgsProcessingException, match="pyproj >= 3"):
        assert solve() == 1
