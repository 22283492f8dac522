"""What users stored with a release still opens. tests/stored/v1 was made by commit a1d85b4."""

import geopandas as gpd
import pytest
from support.paths import ROOT

V1 = ROOT / "tests" / "stored" / "v1"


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
