"""No run destroys a file, or finds out only after solving that it cannot write one."""

import hashlib
import importlib
import os
from pathlib import Path

import pytest
from qgis.core import QgsProcessingException, QgsProcessingOutputLayerDefinition, QgsProperty, QgsVectorLayer
from support.layers import Log, rows, run, saved
from support.masts import COST, HOMES, MASTS, geojson, solved


def contents(folder):
    return {
        path.name: path.is_file() and hashlib.sha256(path.read_bytes()).digest()
        for path in folder.iterdir()
        if not path.name.endswith(("-wal", "-shm"))
    }


def stored(folder, name):
    return saved(QgsVectorLayer(geojson(folder / "masts.geojson", MASTS, name=["a", "b"])), folder / name)


def assert_refused_before_solving(folder, message, **parameters):
    solved(folder)
    before, log = contents(folder), Log()
    with pytest.raises(QgsProcessingException, match=message) as error:
        solved(folder, log, **parameters)
    assert "Traceback" not in str(error.value)
    assert not any("lower bound" in line for line in log.lines)
    assert contents(folder) == before


@pytest.mark.parametrize("output", ["OUTPUT", "COVERAGE", "REPORT"])
@pytest.mark.parametrize("spelling", ["{folder}/project.gpkg", "{folder}/../{name}/project.gpkg", "{folder}/link.gpkg"])
def test_an_input_is_not_replaced(output, spelling, tmp_path):
    masts = stored(tmp_path, "project.gpkg")
    (tmp_path / "link.gpkg").symlink_to(masts)
    path = spelling.format(folder=tmp_path, name=tmp_path.name)
    assert_refused_before_solving(
        tmp_path, f"{output} would replace STATIONS.*layername=", STATIONS=masts, **{output: path}
    )


@pytest.mark.parametrize(
    ("stations", "output"),
    [
        ("in.gpkg", "in"),
        ("in.gpkg", "in.gpkg|layername=IN"),
        ("in.gpkg", "ogr:dbname='{}' table=\"in\" (geom)"),
        ("in.shp", "in.shp"),
    ],
)
def test_nor_by_another_name(stations, output, tmp_path):
    masts = stored(tmp_path, stations)
    output = output.format(masts) if ":" in output else str(tmp_path / output)
    assert_refused_before_solving(tmp_path, "would replace STATIONS", STATIONS=masts, OUTPUT=output)


def test_outputs_do_not_replace_each_other(tmp_path):
    path = str(tmp_path / "out.gpkg")
    assert_refused_before_solving(tmp_path, "COVERAGE would replace OUTPUT", OUTPUT=path, COVERAGE=path)
    assert_refused_before_solving(
        tmp_path, "COVERAGE would replace OUTPUT", OUTPUT=f"{path}|layername=a", COVERAGE=path
    )


def test_tables_are_added_to_the_inputs_geopackage(tmp_path):
    path = stored(tmp_path, "project.gpkg")
    results = solved(tmp_path, STATIONS=path, OUTPUT=f"{path}|layername=disks", COVERAGE=f"{path}|layername=depths")
    assert [len(rows(output)) for output in (results["OUTPUT"], results["COVERAGE"], f"{path}|layername=project")] == [
        2
    ] * 3
    assert rows(f"{path}|layername=disks")[0]["radius"] == pytest.approx(1000)


@pytest.mark.parametrize("suffix", ["dxf", "dgn", "gpx"])
def test_a_format_that_cannot_hold_the_disks(suffix, tmp_path):
    assert_refused_before_solving(tmp_path, "Choose another format", OUTPUT=str(tmp_path / f"out.{suffix}"))


def test_advice_names_the_cause(tmp_path):
    assert_refused_before_solving(tmp_path, "folder does not exist", OUTPUT=str(tmp_path / "new" / "out.gpkg"))
    assert_refused_before_solving(tmp_path, "it is a folder", REPORT=str(tmp_path))
    assert_refused_before_solving(tmp_path, "only a GeoPackage", OUTPUT=f"{tmp_path}/out.shp|layername=a")


def test_a_format_that_cannot_be_read_back_is_kept(tmp_path):
    solved(tmp_path, OUTPUT=str(tmp_path / "out.sql"))
    assert (tmp_path / "out.sql").read_text().count("INSERT INTO") == 2


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_a_failure_brings_back_the_files_of_an_earlier_run(suffix, tmp_path, monkeypatch):
    outputs = {"OUTPUT": str(tmp_path / f"out.{suffix}"), "REPORT": str(tmp_path / "out.html")}
    solved(tmp_path, **outputs)
    before = contents(tmp_path)
    monkeypatch.setattr(
        importlib.import_module("diskmc.processing_provider.styles"), "apply_when_loaded", lambda *_: 1 / 0
    )
    with pytest.raises(QgsProcessingException):
        solved(tmp_path, ALPHA=1, **outputs)
    assert contents(tmp_path) == before
    monkeypatch.undo()
    assert rows(solved(tmp_path, ALPHA=1, **outputs)["OUTPUT"])[0]["weight"] == pytest.approx(1000)
    assert contents(tmp_path).keys() == before.keys()


@pytest.mark.skipif(not Path("/proc/self/fd").is_dir(), reason="needs /proc")
@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson"])
def test_outputs_are_closed(suffix, tmp_path):
    solved(tmp_path, OUTPUT=str(tmp_path / f"out.{suffix}"))
    assert not [
        link
        for link in Path("/proc/self/fd").iterdir()
        if link.exists() and "/out." in os.path.realpath(link) and str(tmp_path) in os.path.realpath(link)
    ]


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson"])
def test_nested_attributes_become_text(suffix, tmp_path):
    masts = geojson(
        tmp_path / "nested.geojson", MASTS, site=[{"height": 12}, {"height": 3}], bands=[[1, 2], [3]], tags=[["a"], []]
    )
    results = solved(tmp_path, STATIONS=masts, OUTPUT=str(tmp_path / f"out.{suffix}"))
    assert results["COST"] == pytest.approx(COST)
    assert rows(results["OUTPUT"])[0]["site"] in ('{"height": 12}', {"height": 12})


def test_a_shapefile_named_by_an_expression_holds_large_costs(tmp_path):
    output = QgsProcessingOutputLayerDefinition(QgsProperty.fromExpression(f"'{tmp_path}/out' || '.shp'"))
    results = solved(tmp_path, ALPHA=7.85, OUTPUT=output)
    assert sum(row["weight"] for row in rows(results["OUTPUT"])) == pytest.approx(results["COST"])


@pytest.mark.parametrize("suffix", ["kml", "geojson"])
def test_disks_in_degrees_with_centres_in_metres_are_checked(suffix, tmp_path):
    import processing

    masts = processing.run(
        "native:reprojectlayer",
        {"INPUT": geojson(tmp_path / "m.geojson", MASTS), "TARGET_CRS": "EPSG:32632", "OUTPUT": "TEMPORARY_OUTPUT"},
    )["OUTPUT"]
    disks = solved(tmp_path, STATIONS=masts, OUTPUT=str(tmp_path / f"out.{suffix}"))["OUTPUT"]
    results = run("checkcoverage", STATIONS=disks, DEMAND=geojson(tmp_path / "h.geojson", HOMES))
    assert (results["COVERED"], results["COST"]) == (True, pytest.approx(COST))
