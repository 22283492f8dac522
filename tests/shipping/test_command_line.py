"""Real runs of qgis_process, and of QGIS's task manager, in a new profile."""

import csv
import json

import geopandas as gpd
import pyproj
import pytest
from shapely.geometry import Polygon, box
from shapely.ops import unary_union
from support.command_line import CONDA_PROGRAMS, first_on_path
from support.earth import depths, point_frame, shape_frame
from support.paths import ROOT


def test_a_json_run_covers_the_ground(profile, town, tmp_path):
    files = {"STATIONS": town / "masts.gpkg", "DEMAND": town / "addresses.gpkg", "OUTPUT": tmp_path / "disks.gpkg"}
    results = profile.results("diskmc:pointmulticover", K_FIELD="masts", TARGET_GAP=5, TIME_LIMIT=300, **files)
    disks, addresses = gpd.read_file(results["OUTPUT"]), gpd.read_file(files["DEMAND"]).to_crs(4326)
    assert (depths(disks, list(zip(addresses.geometry.x, addresses.geometry.y))) >= addresses["masts"]).all()
    assert results["LOWER_BOUND"] <= results["COST"] == pytest.approx(disks["weight"].sum())
    assert (results["STATUS"], results["DISK_COUNT"]) == ("target_gap", len(disks))


def test_invalid_polygons_are_repaired_with_default_settings(profile, tmp_path):
    point_frame([(3, 45)]).to_file(tmp_path / "mast.geojson", driver="GeoJSON")
    shape_frame([box(3, 45, 4, 46), Polygon([(3, 45), (4, 46), (4, 45), (3, 46)])]).to_file(
        tmp_path / "zones.gpkg", driver="GPKG"
    )
    done = profile.process(
        "diskmc:polygonmulticover",
        STATIONS=tmp_path / "mast.geojson",
        AREA=tmp_path / "zones.gpkg",
        OUTPUT=tmp_path / "disks.shp",
    )
    assert json.loads(done.stdout)["results"]["DISK_COUNT"] == 1
    assert "invalid polygons were repaired (1): features 2" in done.stdout


def test_bad_input_fails_with_a_message(profile, town, tmp_path):
    done = profile.process(
        "diskmc:pointmulticover",
        check=False,
        STATIONS=town / "masts.gpkg",
        DEMAND=town / "addresses.gpkg",
        K=99,
        OUTPUT=tmp_path / "disks.gpkg",
    )
    assert done.returncode != 0
    assert "Lower k, or add stations" in done.stdout + done.stderr
    assert "Traceback" not in done.stdout + done.stderr


def test_without_its_packages_the_plugin_loads_and_says_what_to_install(profile, town, tmp_path):
    for package in ("scipy", "shapely", "pyproj"):
        (tmp_path / f"{package}.py").write_text("raise ModuleNotFoundError")
    files = {"STATIONS": town / "masts.gpkg", "DEMAND": town / "addresses.gpkg", "OUTPUT": tmp_path / "disks.gpkg"}
    done = profile.process("diskmc:pointmulticover", check=False, environment=first_on_path(tmp_path), **files)
    command = "conda install scipy shapely pyproj" if CONDA_PROGRAMS else "python3-scipy python3-shapely python3-pyproj"
    assert command in done.stdout + done.stderr


def test_the_example_model_feeds_disks_to_a_native_algorithm(profile, town, tmp_path):
    outputs = {"clip:Zones": tmp_path / "zones.gpkg", "check:Gaps": tmp_path / "gaps.gpkg"}
    profile.process(
        ROOT / "examples" / "siren_plan.model3",
        STATIONS=town / "masts.gpkg",
        AREA=town / "town.gpkg",
        K=1,
        TIME_LIMIT=1,
        **outputs,
    )
    zones, area = gpd.read_file(tmp_path / "zones.gpkg"), gpd.read_file(town / "town.gpkg").geometry[0]
    assert unary_union(list(zones.geometry)).area == pytest.approx(area.area)
    assert (zones["radius"] > 0).all()
    assert gpd.read_file(tmp_path / "gaps.gpkg").empty


def test_the_example_model_places_stations_and_trims_their_radii(profile, town, tmp_path):
    outputs = {"place:Stations": tmp_path / "stations.gpkg", "trim:Disks": tmp_path / "disks.gpkg"}
    profile.process(
        ROOT / "examples" / "place_and_trim.model3", AREA=town / "town.gpkg", RADIUS=20_000, TIME_LIMIT=1, **outputs
    )
    stations, disks = (gpd.read_file(path) for path in outputs.values())
    assert disks["weight"].sum() < len(stations) * 15_000**2
    assert unary_union(list(disks.geometry)).contains(gpd.read_file(town / "town.gpkg").geometry[0])


def test_the_example_model_extracts_the_streets_that_are_not_reached(profile, town, tmp_path):
    layers = {"DEMAND": town / "addresses.gpkg", "ROADS": town / "streets.gpkg", "EXISTING": town / "clinics.gpkg"}
    outputs = {"place:Stations": tmp_path / "stations.gpkg", "extract:Unserved": tmp_path / "unserved.gpkg"}
    profile.process(ROOT / "examples" / "unserved_streets.model3", **layers, LIMIT=2, COUNT=1, TIME_LIMIT=1, **outputs)
    stations, unserved = (gpd.read_file(path) for path in outputs.values())
    assert stations["existing"].tolist() == [0, 1, 1] and set(unserved["depth"]) == {0}


def test_the_batch_recipe_sweeps_k(profile, town):
    done = profile.call(
        ROOT / "examples" / "sweep_k.sh", town / "masts.gpkg", town / "addresses.gpkg", 2, "TARGET_GAP=10"
    )
    once, twice = csv.DictReader(done.stdout.splitlines())
    assert float(once["cost"]) < float(twice["lower_bound"])
    assert len(gpd.read_file(profile.home / "disks_k2.gpkg")) == int(twice["disks"])


def background_runs(profile, *arguments, check=True):
    """MALLOC_PERTURB_ scribbles on freed memory, so that a use of it cannot pass by luck."""
    script = ROOT / "tests" / "support" / "background_runs.py"
    return profile.python(script, profile.plugins, *arguments, check=check, MALLOC_PERTURB_="165")


def test_thirty_background_runs_then_two_at_once(profile, town):
    costs = json.loads(background_runs(profile, "diskmc", town / "masts.gpkg", town / "addresses.gpkg").stdout)
    assert costs == pytest.approx([costs[0]] * 32, rel=1e-9)
    assert costs[0] > 0


@pytest.mark.skipif(pyproj.__version__ not in ("3.7.0", "3.7.1", "3.7.2"), reason="this pyproj does not have the fault")
def test_pyproj_crashes_on_a_pool_thread_and_not_on_a_fresh_one(profile):
    assert background_runs(profile, "unguarded", check=False).returncode < 0
    assert len(json.loads(background_runs(profile, "guarded").stdout)) == 32
