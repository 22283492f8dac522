"""Loads, links and the coverage map in QGIS: their fields, their looks and their failures."""

import pytest
import rasterio
from qgis.core import (
    QgsExpression,
    QgsExpressionContext,
    QgsProcessingException,
    QgsRasterLayer,
    QgsVectorLayer,
)
from support.ground import dem_file, wall
from support.layers import EAST, NORTH, UTM, Log, layer, points, rows, run, square

TEMPORARY = dict.fromkeys(["LOADS", "LINKS"], "TEMPORARY_OUTPUT")


def homes():
    return points([(100, 500), (300, 500), (1900, 500)], street=["a", "b", "c"], people=[1, 2, 4])


@pytest.fixture
def hills(tmp_path):
    dem = dem_file(tmp_path / "dem.tif", wall(), west=EAST, north=NORTH + 2000)
    return {"STATIONS": points([(0, 500), (2000, 500)], Name=["West", "East"]), "DEMAND": homes(), "DEM": dem}


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "csv"])
def test_sites_and_existing_stations_share_one_table(suffix, tmp_path):
    sites = points([(1800, 500)], Name=["New"], ref=[7], fid=[1])
    existing = points([(0, 500)], Name=["Old"], ref=["A-1"], fid=[1], built=[1987])
    files = {name: str(tmp_path / f"{name}.{suffix}") for name in ("LOADS", "LINKS")}
    results = run(
        "placestations", DEMAND=homes(), SITES=sites, EXISTING=existing, RADIUS=400, VALUE_FIELD="people", **files
    )
    found = [
        [str(row[name] or "") for name in ("Name", "ref", "built")]
        + [float(row[name]) for name in ("station", "existing", "served", "sole")]
        for row in rows(results["LOADS"])
    ]
    assert found == [["New", "7", "", 1, 0, 4, 4], ["Old", "A-1", "1987", 2, 1, 3, 3]]
    assert [(row["street"], int(row["station"])) for row in rows(results["LINKS"])] == [("a", 2), ("b", 2), ("c", 1)]
    assert [row["station"] for row in rows(results["OUTPUT"])] == [1, 2] and results["VALUE_BEFORE"] == 3


def test_a_key_that_is_not_the_first_field_moves_no_attribute(tmp_path):
    sites = points([(1800, 500)], Name=["New"], ref=["B-2"], fid=[5])
    existing = points([(0, 500)], ref=["A-1"], fid=[9])
    file = str(tmp_path / "loads.gpkg")
    run("placestations", DEMAND=homes(), SITES=sites, EXISTING=existing, RADIUS=400, LOADS=file)
    found = [(row["Name"], row["ref"], row.get("fid_1", row["fid"]), row["served"]) for row in rows(file)]
    assert found == [("New", "B-2", 5, 1), (None, "A-1", 9, 2)]


def test_without_sites_the_loads_have_the_demands_crs_and_the_existing_stations_fields():
    existing = layer("Point", ["POINT(3 45.1535)"], "EPSG:4326", name_fr=["Vieille"])
    results = run("placestations", DEMAND=homes(), EXISTING=existing, RADIUS=900, **TEMPORARY)
    assert [row["name_fr"] for row in rows(results["LOADS"])] == [None, "Vieille"]
    assert results["LOADS"].crs().authid() == UTM and "street" not in results["LOADS"].fields().names()


def test_disks_gain_their_numbers_only_when_another_output_uses_them():
    options = {"STATIONS": points([(0, 0)], station=["own"]), "DEMAND": homes()}
    assert rows(run("pointmulticover", **options)["OUTPUT"])[0]["station"] == "own"
    results = run("pointmulticover", **options, **TEMPORARY)
    assert [rows(results[name])[0]["station"] for name in ("OUTPUT", "LOADS", "LINKS")] == [1, 1, 1]
    checked = run("checkcoverage", STATIONS=results["OUTPUT"], DEMAND=homes(), **TEMPORARY)
    assert [(row["station_1"], row["served"]) for row in rows(checked["LOADS"])] == [("own", 3)]


@pytest.mark.parametrize(
    ("algorithm", "output", "message"),
    [
        ("polygonmulticover", "LINKS", "Ask for LOADS and COVERAGE"),
        ("placestations", "LINKS", "Ask for LOADS and COVERAGE"),
        ("polygonmulticover", "COVERAGE_MAP", "Choose a DEM"),
    ],
)
def test_what_cannot_be_had_is_refused_before_solving(algorithm, output, message):
    area, log = layer("Polygon", [f"POLYGON({square(100)})"]), Log()
    with pytest.raises(QgsProcessingException, match=message):
        run(algorithm, log, STATIONS=homes(), AREA=area, DEMAND=area, RADIUS=50, **{output: "TEMPORARY_OUTPUT"})
    assert not any("bound" in line for line in log.lines)


def test_the_map_stops_at_a_ridge(hills, tmp_path):
    hills["STATIONS"] = points([(0, 500)], radius=[5000])
    with rasterio.open(run("checkcoverage", COVERAGE_MAP=str(tmp_path / "map.tif"), **hills)["COVERAGE_MAP"]) as file:
        assert file.crs.to_epsg() == 32631 and file.read(1)[15].tolist() == [1] * 11 + [0] * 10


@pytest.mark.parametrize("name", ["map.asc", "map.nonsense", "map.vrt", "missing/map.tif", "dem.tif"])
def test_a_raster_that_cannot_be_written_is_refused_and_leaves_its_file(name, hills, tmp_path):
    if (path := tmp_path / name).parent.exists() and not path.exists():
        path.write_text("mine")
    before = {file: file.read_bytes() for file in tmp_path.iterdir()}
    with pytest.raises(QgsProcessingException, match=r"Could not write|would replace"):
        run("pointmulticover", COVERAGE_MAP=str(path), **hills)
    assert {file: file.read_bytes() for file in tmp_path.iterdir()} == before


def test_a_raster_that_fails_after_solving_loses_neither_the_plan_nor_the_old_file(hills, tmp_path, monkeypatch):
    from diskmc.processing_provider import destinations

    def disk_fills(path, bands, *place, write=destinations.write_raster):
        write(path, bands, *place)
        if bands.size > 8:
            raise destinations.NotWritten("No space left on device")

    monkeypatch.setattr(destinations, "write_raster", disk_fills)
    (path := tmp_path / "map.tif").write_text("mine")
    results = run("pointmulticover", log := Log(), COVERAGE_MAP=str(path), OUTPUT=str(tmp_path / "disks.gpkg"), **hills)
    assert len(rows(results["OUTPUT"])) == 2 and "COVERAGE_MAP" not in results and path.read_text() == "mine"
    assert "but the plan is" in log.warnings[-1] and "No space left" in log.warnings[-1]


def test_the_looks_have_legends_and_labels(hills):
    from diskmc.processing_provider import styles

    results = run("pointmulticover", VALUE_FIELD="people", COVERAGE_MAP="TEMPORARY_OUTPUT", **hills, **TEMPORARY)
    loads, links, depths = results["LOADS"], results["LINKS"], QgsRasterLayer(results["COVERAGE_MAP"])
    assert isinstance(loads, QgsVectorLayer)
    for style, each in ((styles.loads, loads), (styles.links, links), (styles.ground, depths)):
        style(each)
    legends = [[item.label() for item in each.renderer().legendSymbolItems()] for each in (loads, links)]
    assert legends == [["3 to 4 served, new"], ["Station 1", "Station 2"]]
    assert [each.label for each in depths.renderer().classes()] == ["Depth 1"]
    context = QgsExpressionContext()
    context.setFeature(next(loads.getFeatures()))
    assert QgsExpression(loads.labeling().settings().fieldName).evaluate(context) == "West\n3"
