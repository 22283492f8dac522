"""Any ordinary layer or file gives the clean layer's result."""

import resource
import signal
import sqlite3
import zipfile
from contextlib import closing

import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsLineString,
    QgsPolygon,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
)
from shapely.geometry import MultiPoint, Point
from support.earth import shape_frame
from support.layers import EAST, NORTH, UTM, Log, at, layer, points, ring, rows, run, saved, square


def cost(demand, algorithm="pointmulticover", log=None, **options):
    options = {"STATIONS": points([(0, 0)]), "METRIC_CRS": UTM, "ALPHA": 1, **options}
    return run(algorithm, log, DEMAND=demand, AREA=demand, **options)["COST"]


@pytest.mark.parametrize(
    ("kind", "wkts"),
    [
        ("MultiPoint", [f"MULTIPOINT(({at(1, 0)}), ({at(3, 4)}))"]),
        ("PointZ", [f"POINT Z ({at(3, 4)} 900)"]),
        ("MultiPointZM", [f"MULTIPOINT ZM (({at(0, 0)} 1 2), ({at(3, 4)} 900 7))"]),
        ("PointM", [f"POINT M ({at(3, 4)} 7)", None]),
        ("GeometryCollection", [f"GEOMETRYCOLLECTION(POINT({at(3, 4)}))"]),
    ],
)
def test_points_of_any_kind(kind, wkts):
    assert cost(layer(kind, wkts)) == 5


@pytest.mark.parametrize("suffix", ["gpkg", "geojson"])
def test_a_layer_of_unknown_geometry_type(suffix, tmp_path):
    mixed = [Point(EAST + 1, NORTH), MultiPoint([(EAST, NORTH), (EAST + 3, NORTH + 4)])]
    shape_frame(mixed, UTM).to_file(tmp_path / f"mixed.{suffix}")
    assert cost(str(tmp_path / f"mixed.{suffix}")) == 5


@pytest.mark.parametrize(
    ("kind", "wkt"),
    [
        ("CurvePolygon", f"CURVEPOLYGON(CIRCULARSTRING({at(0, 1)}, {at(0, 500)}, {at(0, 1)}))"),
        (
            "MultiSurface",
            f"MULTISURFACE(CURVEPOLYGON(COMPOUNDCURVE(CIRCULARSTRING({at(-100, 400)}, {at(60, 480)}, "
            f"{at(100, 400)}), ({at(100, 400)}, {at(-100, 400)}))))",
        ),
        ("PolygonZM", f"POLYGON ZM (({at(0, 0)} 1 2, {at(300, 400)} 1 2, {at(0, 9)} 1 2, {at(0, 0)} 1 2))"),
        ("Triangle", f"TRIANGLE({ring((0, 0), (300, 400), (0, 9))})"),
    ],
)
def test_polygons_of_any_kind(kind, wkt):
    assert cost(layer(kind, [wkt]), "polygonmulticover") == pytest.approx(500, abs=5e-4)


def test_broken_polygons_are_repaired_though_processing_would_abort():
    stub = QgsPolygon()
    stub.setExteriorRing(QgsLineString([EAST, EAST + 1], [NORTH, NORTH + 1]))
    wkts = [f"POLYGON({square(1)})", f"POLYGON({ring((0, 0), (6, 8), (6, 0), (0, 8))})", QgsGeometry(stub)]
    log = Log()
    assert cost(layer("Polygon", wkts, name="zones"), "polygonmulticover", log) == pytest.approx(10)
    assert log.warnings == [
        'In layer "zones", invalid polygons were repaired (1): features 2.',
        'In layer "zones", invalid polygons with no area were skipped (1): features 3.',
    ]


def test_selections_and_filters_are_honoured(qgis_new_project):
    demand = QgsProject.instance().addMapLayer(points([(1, 0), (5, 0), (9, 0)], n=[1, 2, 3]))
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    demand.selectByIds([1])
    assert cost(QgsProcessingFeatureSourceDefinition(demand.id(), True), context=context) == 1
    demand.setSubsetString("n < 3")
    assert cost(demand) == 5


def test_a_custom_crs_and_a_floor_plan():
    stations, demand = layer("Point", ["POINT(0 0)"], None), layer("Point", ["POINT(3000 4000)"], None)
    results = run("pointmulticover", STATIONS=stations, DEMAND=demand, ALPHA=1, METRIC_CRS="EPSG:2263")
    assert results["COST"] == pytest.approx(5000 * 1200 / 3937)
    assert results["OUTPUT"].crs().authid() == "EPSG:2263"
    for made in (stations, demand):
        made.setCrs(QgsCoordinateReferenceSystem("PROJ:+proj=aeqd +lat_0=12.3 +lon_0=45.6 +ellps=WGS84 +units=ft"))
    assert run("pointmulticover", STATIONS=stations, DEMAND=demand, ALPHA=1)["COST"] == pytest.approx(5000 * 0.3048)


def opened(source, folder, suffix):
    if suffix == "csv":
        lines = [f"{row['w']};{point.geometry().asWkt()}" for row, point in zip(rows(source), source.getFeatures())]
        (folder / "in.csv").write_text("w;wkt\n" + "\n".join(lines) + "\n")
        return QgsVectorLayer(
            f"{(folder / 'in.csv').as_uri()}?type=csv&delimiter=;&wktField=wkt&crs={UTM}", "text", "delimitedtext"
        )
    if suffix != "zip":
        return saved(source, folder / f"in.{suffix}")
    saved(source, folder / "in.shp")
    with zipfile.ZipFile(folder / "packed.zip", "w") as archive:
        for path in folder.glob("in.*"):
            archive.write(path, path.name)
    return str(folder / "packed.zip")


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "zip", "geojson", "kml", "fgb", "csv"])
def test_formats_as_input(suffix, tmp_path):
    stations = opened(points([(0, 0), (3000, 0)], w=["1,5", " 9"]), tmp_path, suffix)
    assert cost(points([(3000, 4000)]), STATIONS=stations, WEIGHT_FIELD="w") == pytest.approx(7500)


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson", "kml", "fgb", "csv"])
def test_formats_as_output_lose_no_disk_and_no_attribute(suffix, tmp_path):
    columns = {
        "FID": [7, 7],
        "Radius": ["ré", "r2"],
        "WEIGHT": [11, 12],
        "geom": [13, 14],
        "a_very_long_name": [15, 16],
        "a_very_long_number": [17, 18],
    }
    stations, demand = points([(0, 0), (90_000, 0)], **columns), points([(3000, 4000), (90_000, 0.001)])
    results = run(
        "pointmulticover",
        STATIONS=stations,
        DEMAND=demand,
        ALPHA=7,
        TARGET_GAP=0,
        METRIC_CRS=UTM,
        OUTPUT=str(tmp_path / f"out.{suffix}"),
    )
    written = sorted(rows(results["OUTPUT"]), key=lambda row: -float(row["radius"]))
    assert [float(row["weight"]) for row in written] == pytest.approx([5000**7, 0.001**7], rel=1e-4, abs=0)
    for index, row in enumerate(written):
        assert {str(values[index]) for values in columns.values()} <= set(map(str, row.values()))
    if suffix not in ("csv", "kml"):
        assert run("checkcoverage", STATIONS=results["OUTPUT"], DEMAND=demand, METRIC_CRS=UTM)["COVERED"]


def test_a_geopackage_keeps_its_fids_unless_parts_repeat_them(tmp_path):
    wkts = [f"MULTIPOINT(({at(500, 0)}))", f"MULTIPOINT(({at(0, 0)}), ({at(90, 0)}))"]
    options = {"STATIONS": saved(layer("MultiPoint", wkts), tmp_path / "in.gpkg"), "OUTPUT": str(tmp_path / "out.gpkg")}
    assert [row["fid"] for row in rows(run("pointmulticover", DEMAND=points([(1, 0)]), **options)["OUTPUT"])] == [2]
    assert [
        row["fid_1"] for row in rows(run("pointmulticover", DEMAND=points([(1, 0), (91, 0)]), **options)["OUTPUT"])
    ] == [2, 2]


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson", "fgb", "csv"])
def test_a_full_disk_is_an_error_and_leaves_nothing(suffix, tmp_path):
    demand = points(np.random.default_rng(0).uniform(0, 100, (3000, 2)), note=["x" * 100] * 3000)
    outputs = {"OUTPUT": str(tmp_path / "disks.geojson"), "COVERAGE": str(tmp_path / f"coverage.{suffix}")}
    limits, handler = resource.getrlimit(resource.RLIMIT_FSIZE), signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
    resource.setrlimit(resource.RLIMIT_FSIZE, (200_000, limits[1]))
    try:
        with pytest.raises(QgsProcessingException) as error:
            cost(demand, **outputs)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
        signal.signal(signal.SIGXFSZ, handler)
    assert "Could not write" in str(error.value)
    assert not [path.name for path in tmp_path.iterdir()]


def test_a_locked_geopackage_is_an_error_and_is_left_as_it_was(tmp_path, monkeypatch):
    monkeypatch.setenv("SQLITE_BUSY_TIMEOUT", "50")
    path = saved(points([(0, 0)]), tmp_path / "project.gpkg")
    with closing(sqlite3.connect(path)) as other_program:
        other_program.execute("BEGIN EXCLUSIVE")
        with pytest.raises(QgsProcessingException, match="Could not write"):
            cost(points([(3, 4)]), OUTPUT=f"ogr:dbname='{path}' table=\"disks\" (geom)")
    assert len(rows(path)) == 1


@pytest.mark.parametrize("output", ["OUTPUT", "REPORT"])
def test_a_missing_folder_is_an_error(output, tmp_path):
    (tmp_path / "file").touch()
    with pytest.raises(QgsProcessingException, match="Could not write"):
        cost(points([(3, 4)]), **{output: str(tmp_path / "file" / "out.gpkg")})


def test_files_in_other_encodings_are_not_misread_silently(tmp_path):
    path, log = tmp_path / "masts.csv", Log()
    text = f"name,w,WKT\nÉglise,2.500,POINT ({at(0, 0)})\n"
    path.write_text(text, encoding="cp1252")
    assert cost(points([(3, 4)]), log=log, STATIONS=str(path), WEIGHT_FIELD="w") == 12.5
    assert "features 1 have text that could not be decoded" in log.warnings[0]
    assert 'values like "2.500". Their points are read as decimal points' in log.warnings[1]
    path = tmp_path / "masts.geojson"
    path.write_text('{"type": "Point", "coordinates": [3, 45]}', encoding="utf-16")
    with pytest.raises(QgsProcessingException, match=r"cannot read .*masts\.geojson.* text is UTF-8"):
        cost(points([(3, 4)]), STATIONS=str(path))
