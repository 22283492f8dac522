"""Typed numbers, workbooks, and outputs that a spreadsheet opens."""

import csv
import re
import zipfile

import pytest
from osgeo import ogr
from qgis.core import QgsProcessingException, QgsProcessingFeatureSourceDefinition, QgsVectorLayer
from qgis.PyQt.QtCore import QDate
from support.layers import Log, points, rows, run
from support.masts import COST, HOMES, MASTS, geojson, solved

FORMULAS = ["=1+1", "+A1", "-2+3", "@SUM(A1)", "\t=1", "\r=1", " =1", "of:=1+1"]
TYPES = {str: ogr.OFTString, float: ogr.OFTReal, int: ogr.OFTInteger, QDate: ogr.OFTDate}
MAST_ROWS = [["name", "lon", "lat"], *(["a", *xy] for xy in MASTS)]


def workbook(path, **sheets):
    book = ogr.GetDriverByName(path.suffix[1:].upper()).CreateDataSource(str(path))
    for title, (names, *body) in sheets.items():
        sheet = book.CreateLayer(title, geom_type=ogr.wkbNone)
        for name, cell in zip(names, body[0]):
            sheet.CreateField(ogr.FieldDefn(name, TYPES[type(cell)]))
        for row in body:
            feature = ogr.Feature(sheet.GetLayerDefn())
            for name, cell in zip(names, row):
                feature.SetField(name, cell.toString("yyyy/MM/dd") if isinstance(cell, QDate) else cell)
            sheet.CreateFeature(feature)
    return str(path)


def test_one_town_settles_the_notation_of_all():
    towns = points([(0, 0), (5000, 0), (10_000, 0), (15_000, 0)], people=["1.204.300", "126.677", "850", "900"])
    assert run("placestations", DEMAND=towns, VALUE_FIELD="people", COUNT=2, RADIUS=500)["VALUE"] == 1_330_977


def test_a_price_with_a_point_for_thousands():
    layers, log = {"STATIONS": points([(0, 0), (5000, 0)]), "DEMAND": points([(0, 700), (5000, 1500)])}, Log()
    assert run("pointmulticover", log, EQUIPMENT="small,800,950,large,1600,2.400", **layers)["COST"] == 3350
    assert '"2.400" is read as 2400' in log.warnings[0]


def test_parameters_that_may_have_thousands_run_with_a_warning(tmp_path):
    log = Log()
    results = solved(tmp_path, log, MAX_RADIUS="2.500", LENGTH_UNIT="1", ALPHA="1.125", OPEN_COST="0.125")
    assert results["COST"] == pytest.approx(1000**1.125 + 2000**1.125 + 0.25)
    assert log.warnings == ['MAX_RADIUS is "2.500", which is read as 2.5. If its point marks thousands, write 2500.']


@pytest.mark.parametrize("suffix", ["xlsx", "ods"])
def test_data_on_a_later_sheet(suffix, tmp_path):
    notes, log = [["About", "Year"], ["Our masts", 2020]], Log()
    path = workbook(tmp_path / f"book.{suffix}", Notes=notes, Masts=MAST_ROWS)
    assert solved(tmp_path, log, STATIONS=path)["COST"] == pytest.approx(COST)
    assert len(log.warnings) == 1 and 'only "Masts" is read. The others are Notes.' in log.warnings[0]
    with pytest.raises(QgsProcessingException, match=r"no one pair of its columns \(About, Year\)"):
        solved(tmp_path, STATIONS=f"{path}|layername=Notes")
    with pytest.raises(QgsProcessingException, match=r"No sheet of .* \(A, B\)"):
        solved(tmp_path, STATIONS=workbook(tmp_path / f"other.{suffix}", A=notes, B=notes))


def test_a_limit_on_a_tables_features_holds(tmp_path):
    first = QgsProcessingFeatureSourceDefinition(workbook(tmp_path / "book.xlsx", Masts=MAST_ROWS), featureLimit=1)
    assert solved(tmp_path, STATIONS=first)["DISK_COUNT"] == 1


@pytest.mark.parametrize("is_loaded", [False, True])
def test_dates_that_count_from_1904(is_loaded, tmp_path):
    sheet = [["lon", "lat", "built", "note"], *([*xy, QDate(2016, 2, 29), "2016/02/29"] for xy in MASTS)]
    path, log = tmp_path / "mac.xlsx", Log()
    with zipfile.ZipFile(workbook(tmp_path / "pc.xlsx", Masts=sheet)) as old, zipfile.ZipFile(path, "w") as new:
        for name in old.namelist():
            new.writestr(name, old.read(name).replace(b"<sheets>", b'<workbookPr date1904="1"/><sheets>'))
    results = solved(tmp_path, log, STATIONS=QgsVectorLayer(str(path), "mac") if is_loaded else str(path))
    assert rows(results["OUTPUT"])[0]["built"] == QDate(2020, 3, 1)
    assert "columns that also hold text (note)" in log.warnings[0]


@pytest.mark.parametrize("text", ['WKT,name\n"POINT (10 50)",a\n"POINT (10.1 50)",b\n', "X,Y\n10,50\n10.1,50\n"])
def test_the_exports_of_qgis(text, tmp_path):
    (tmp_path / "masts.csv").write_text(text)
    assert solved(tmp_path, STATIONS=str(tmp_path / "masts.csv"))["COST"] == pytest.approx(COST)


@pytest.mark.parametrize("suffix", ["csv", "CSV", "tsv", "xlsx", "ods", "gpkg", "geojson"])
def test_text_stays_text(suffix, tmp_path):
    texts, log = [*FORMULAS, "-5", "-1,5", "a=b"], Log()
    homes = geojson(tmp_path / "h.geojson", HOMES[:1] * len(texts), **{"=1+1": texts, "drop": [-3.5] * len(texts)})
    outputs = {name: str(tmp_path / f"{name}.{suffix}") for name in ("OUTPUT", "COVERAGE")}
    results = solved(tmp_path, log, DEMAND=homes, EQUIPMENT=["=2+2", 5000, 1], **outputs)
    path = results["COVERAGE"]
    if path.lower().endswith(".csv"):
        with open(path, newline="", encoding="utf-8") as file:  # noqa: PTH123
            written = [row[:2] for row in csv.reader(file)]
        kept = [*(f"'{text}" for text in FORMULAS[:-1]), *texts[-4:]]
        assert written == [["'=1+1", "drop"], *([text, "-3.5"] for text in kept)]
        assert rows(results["OUTPUT"])[0]["equipment"] == "'=2+2"
        assert sum("has an apostrophe in front" in warning for warning in log.warnings) == 2
        return
    kept = [f"'{text}" if suffix == "ods" and text.startswith("of:") else text for text in texts]
    assert [(row["=1+1"].strip(), row["drop"]) for row in rows(path)] == [(text.strip(), -3.5) for text in kept]
    if suffix in ("xlsx", "ods"):
        with zipfile.ZipFile(path) as archive:
            assert not any(re.search(rb"<f[ >]|table:formula", archive.read(name)) for name in archive.namelist())


@pytest.mark.parametrize("suffix", ["xlsx", "ods", "csv", "gpkg"])
def test_numbers_from_a_text_table_stay_numbers(suffix, tmp_path):
    (tmp_path / "in.csv").write_text("lon;lat;drop;zip;either\n10;50;-3,5;01234;1.500\n10,1;50;;75001;2\n")
    results = solved(tmp_path, STATIONS=str(tmp_path / "in.csv"), OUTPUT=str(tmp_path / f"out.{suffix}"))
    first, second = rows(results["OUTPUT"])
    drop = -3.5 if suffix in ("xlsx", "ods") else "-3,5"
    assert (first["drop"], first["zip"], first["either"]) == (drop, "01234", "1.500") and not second["drop"]
