"""pip gives a Python with no QGIS the GeoDataFrame functions, their types, and all that they need."""

import re
import subprocess
import sys

import pytest
from support.paths import ROOT

pytestmark = pytest.mark.downloads

TRIAL = """
import importlib.util, warnings
import geopandas as gpd
from shapely.geometry import Point, box
from diskmc_core.frames import cover_points, cover_polygons
warnings.simplefilter("error")
assert importlib.util.find_spec("qgis") is None
stations = gpd.GeoDataFrame({"name": ["a", "b"]}, geometry=[Point(0, 0), Point(9, 0)])
area = gpd.GeoDataFrame(geometry=[box(-3, -4, 3, 4)])
result = cover_polygons(stations, area, metric_crs=3857)
print(round(result.cost, 3), len(result.coverage), cover_points(stations, stations[::-1], k=2, metric_crs=3857).cost)
"""
SLIPS = """
import geopandas as gpd
from diskmc_core.frames import check_cover, cover_lines, place_stations
layer = gpd.GeoDataFrame()
cost: float = cover_lines(layer, layer, 2, max_radius=9, weight_field="w", dem="dem.tif").cost
cover_lines(layer, layer, max_raduis=9)
place_stations(layer, radius=9, time_limit="long")
check_cover(layer, layer).is_covered
"""


def call(*command, folder):
    done = subprocess.run(list(map(str, command)), cwd=folder, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """A git repository of the working tree, so that uncommitted work is tested too."""
    folder = tmp_path_factory.mktemp("repository")
    call("git", "init", folder=folder)
    call("git", f"--work-tree={ROOT}", "add", "--all", folder=folder)
    call("git", "-c", "user.name=test", "-c", "user.email=", "commit", "--message=test", folder=folder)
    call("git", "checkout", ".", folder=folder)
    return folder


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_pip_install(source, repository, tmp_path):
    requirement = f"git+{repository.as_uri()}"
    if source == "wheel":
        call(sys.executable, "-m", "build", "--wheel", "--outdir", tmp_path, repository, folder=tmp_path)
        (requirement,) = tmp_path.glob("diskmc-*-py3-none-any.whl")
    call(sys.executable, "-m", "venv", "plain", folder=tmp_path)
    python = tmp_path / "plain" / "bin" / "python"
    call(python, "-m", "pip", "install", "--no-compile", requirement, folder=tmp_path)
    assert call(python, "-c", TRIAL, folder=tmp_path).split() == ["25.0", "1", "162.0"]
    if source == "wheel":
        command = [sys.executable, "-m", "mypy", "--python-executable", python, "--ignore-missing-imports", "-c", SLIPS]
        found = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True).stdout
        faults = re.findall(r":(\d+): error: .*\[(.*)]", found)
        assert faults == [("6", "call-arg"), ("7", "arg-type"), ("8", "attr-defined")], found
