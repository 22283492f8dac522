"""What users stored with a release still opens.

In tests/stored, commit a1d85b4 made v1, d0de314 made v1.1, and version 1.2.0 made v1.2.
"""

import shutil

import geopandas as gpd
import pytest
from support.layers import points, run
from support.paths import ROOT

V1 = ROOT / "tests" / "stored" / "v1"
V1_1 = ROOT / "tests" / "stored" / "v1.1"
V1_2 = ROOT / "tests" / "stored" / "v1.2"


def test_a_model(profile, town, tmp_path):
    outputs = {"clip:Zones": tmp_path / "zones.gpkg", "check:Gaps": tmp_path / "gaps.gpkg"}
    inputs = {"STATIONS": town / "masts.gpkg", "AREA": town / "town.gpkg", "K": 1, "TIME_LIMIT": 1}
    profile.process(V1 / "siren_plan.model3", **inputs, **outputs)
    assert not gpd.read_file(tmp_path / "zones.gpkg").empty
    assert gpd.read_file(tmp_path / "gaps.gpkg").empty


def test_an_output_layer(profile, tmp_path):
    disks = tmp_path / "disks.gpkg"
    disks.write_bytes((V1 / "disks.gpkg").read_bytes())
    files = {"DEMAND": V1 / "homes.geojson", "OUTPUT": tmp_path / "out.gpkg"}
    checked = profile.results("diskmc:checkcoverage", STATIONS=disks, WEIGHT_FIELD="weight_1", **files)
    assert (checked["COVERED"], checked["COST"]) == (True, pytest.approx(2772216.848156))
    again = profile.results("diskmc:pointmulticover", STATIONS=V1 / "masts.geojson", WEIGHT_FIELD="weight", **files)
    assert again["COST"] == pytest.approx(checked["COST"])
    assert list(gpd.read_file(again["OUTPUT"]).columns) == list(gpd.read_file(disks).columns)


def test_a_model_that_places_stations(profile, town, tmp_path):
    outputs = {"place:Stations": tmp_path / "stations.gpkg", "trim:Disks": tmp_path / "disks.gpkg"}
    profile.process(V1_1 / "place_and_trim.model3", AREA=town / "town.gpkg", RADIUS=20_000, TIME_LIMIT=1, **outputs)
    assert gpd.read_file(outputs["trim:Disks"]).geometry[0].contains(gpd.read_file(town / "town.gpkg").geometry[0])


def test_a_model_that_places_stations_by_road(profile, tmp_path):
    layers = {"DEMAND": V1 / "homes.geojson", "ROADS": V1_2 / "roads.geojson", "EXISTING": V1_2 / "by_road.geojson"}
    outputs = {"place:Stations": tmp_path / "stations.gpkg", "extract:Unserved": tmp_path / "unserved.gpkg"}
    profile.process(V1_2 / "unserved_streets.model3", **layers, LIMIT=1.5, COUNT=1, TIME_LIMIT=1, **outputs)
    stations, unserved = (gpd.read_file(path) for path in outputs.values())
    assert stations["existing"].tolist() == [0, 1, 1] and set(unserved["depth"]) == {0}


@pytest.mark.parametrize(
    ("algorithm", "stored", "files", "options"),
    [
        ("placebyroad", "by_road.geojson", {"ROADS": "roads.geojson"}, {"LIMIT": 3}),
        ("placebyradio", "by_radio.gpkg", {"DEM": "hill.tif"}, {"LIMIT": 130, "LEAST_POWER": True}),
    ],
)
def test_placed_stations_are_made_alike_and_still_cover(algorithm, stored, files, options, plugin, tmp_path):
    folder = shutil.copytree(V1_2, tmp_path / "stored")
    given = {"DEMAND": str(V1 / "homes.geojson"), **{name: str(folder / file) for name, file in files.items()}}
    checked = run(algorithm, EXISTING=str(folder / stored), COUNT=0, LIMIT=options["LIMIT"], **given)
    assert checked["SHARE"] == 100
    again = run(algorithm, SITES=str(V1 / "masts.geojson"), OUTPUT=str(tmp_path / stored), **given, **options)
    before, now = gpd.read_file(folder / stored), gpd.read_file(again["OUTPUT"])
    assert list(now.columns) == list(before.columns)
    assert now["worst"].tolist() == pytest.approx(before["worst"].tolist(), abs=1e-3)


@pytest.mark.parametrize("stored", [V1 / "disks.gpkg", V1_1 / "disks.gpkg", V1_1 / "points.geojson"])
def test_stored_radii_are_metres_in_any_unit(stored, plugin, tmp_path):
    given = {"STATIONS": shutil.copy(stored, str(tmp_path)), "DEMAND": str(V1 / "homes.geojson"), "LENGTH_UNIT": 1}
    cost = (gpd.read_file(given["STATIONS"])["radius"] ** 2).sum()
    checked = run("checkcoverage", **given)
    assert (checked["COVERED"], checked["COST"]) == (True, pytest.approx(cost))
    assert run("pointmulticover", MIN_RADIUS_FIELD="radius", **given)["COST"] == pytest.approx(cost)


@pytest.mark.parametrize("ending", ["shp", "geojson", "kml", "gml", "tab", "fgb"])
def test_placed_radii_are_metres_in_any_format(ending, plugin, tmp_path):
    files = {name: str(tmp_path / f"{name}.{ending}") for name in ("OUTPUT", "POINTS")}
    run("placestations", DEMAND=points([(0, 0)]), RADIUS=1, LENGTH_UNIT=1, **files)
    for file in files.values():
        assert run("checkcoverage", STATIONS=file, DEMAND=points([(0, 0), (5000, 0)]), LENGTH_UNIT=1)["VALUE"] == 1
