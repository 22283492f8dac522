"""DEMs through QGIS's raster layers."""

import numpy as np
import pyproj
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException, QgsRasterLayer, QgsRasterRange
from support.ground import dem_file, wall
from support.layers import EAST, NORTH, Log, at, layer, points, ring, rows, run

HERE = {"west": EAST, "north": NORTH + 2000}


def masts():
    return points([(200, 700), (1800, 700)], name="masts", mast=[None, 300], radius=[3000, None])


def homes():
    return points([(300, 700), (1200, 700), (1900, 700)], name="homes")


def seen(dem, log=None, **options):
    return run("checkcoverage", log, STATIONS=masts(), DEMAND=homes(), DEM=dem, **options)["VALUE"]


@pytest.mark.parametrize(
    "storage",
    [
        {"heights": wall()},
        {"heights": wall(), "dtype": "uint8"},
        {"heights": wall() + 8000, "dtype": "float64"},
        {"heights": wall(1000) + 500, "dtype": "int16", "scale": 0.1, "offset": -50},
    ],
)
def test_any_number_type_with_a_scale(storage, tmp_path):
    dem = dem_file(tmp_path / "dem.tif", **storage, **HERE)
    assert [seen(dem, STATION_HEIGHT=height) for height in (180, 195, 500)] == [1, 2, 3]


def test_a_vrt_of_tiles_in_degrees(tmp_path):
    whole = gdal.Warp(
        "",
        dem_file(tmp_path / "dem.tif", np.pad(wall(), 5), EAST - 500, NORTH + 2500),
        format="MEM",
        dstSRS="EPSG:4326",
        width=120,
        height=120,
    )
    tiles = [str(tmp_path / f"{left}.tif") for left in (0, 60)]
    for left, tile in zip((0, 60), tiles):
        gdal.Translate(tile, whole, srcWin=(left, 0, 60, 120))
    gdal.BuildVRT(str(tmp_path / "tiles.vrt"), tiles).FlushCache()
    assert [seen(str(tmp_path / "tiles.vrt"), STATION_HEIGHT=height) for height in (30, 900)] == [1, 3]


@pytest.mark.parametrize("declared", [True, False])
def test_no_data_is_sea_level_whether_the_file_or_the_user_says_so(declared, tmp_path):
    log = Log()
    dem = QgsRasterLayer(
        dem_file(tmp_path / "dem.tif", wall(32767), dtype="int16", nodata=32767 if declared else None, **HERE)
    )
    if not declared:
        dem.dataProvider().setUserNoDataValue(1, [QgsRasterRange(32767, 32767)])
    assert seen(dem, log) == 3 and any("taken as sea level" in warning for warning in log.warnings)


@pytest.mark.parametrize(
    ("raster", "message"),
    [({"crs": None}, "has no CRS"), ({"heights": [wall()] * 3, "dtype": "uint8"}, "is a picture")],
)
def test_refusals(raster, message, tmp_path):
    with pytest.raises(QgsProcessingException, match=message):
        seen(dem_file(tmp_path / "dem.tif", **{"heights": wall(), **HERE, **raster}))


@pytest.mark.parametrize(
    ("algorithm", "name", "kind", "wkt"),
    [
        ("polygonmulticover", "AREA", "Polygon", f"POLYGON({ring((50, 50), (1950, 50), (1950, 950), (50, 950))})"),
        ("linemulticover", "LINES", "LineString", f"LINESTRING({at(0, 500)}, {at(2000, 500)})"),
    ],
)
def test_a_solver_says_what_stands_for_the_demand_and_maps_who_is_hidden(algorithm, name, kind, wkt, tmp_path):
    log, report = Log(), tmp_path / "report.html"
    outputs = {"COVERAGE": str(tmp_path / "coverage.gpkg"), "REPORT": str(report), "TRADEOFF": "TEMPORARY_OUTPUT"}
    options = {
        name: layer(kind, [wkt]),
        "DEM": dem_file(tmp_path / "dem.tif", wall(), **HERE),
        "SKIP_UNREACHABLE": True,
    }
    results = run(algorithm, log, STATIONS=points([(900, 0)]), **options, **outputs)
    assert 40 < results["SHARE"] < 60 and {row["depth"] for row in rows(results["COVERAGE"])} == {0, 1}
    assert any("stand for" in line for line in log.lines) and "(0 too far" in log.warnings[0]
    page = report.read_text(encoding="utf-8")
    assert "data:image/png;base64" in page and '<path class="hidden" d="M' in page


def test_a_tall_mast_from_a_field_is_chosen(tmp_path):
    options = {"DEMAND": homes(), "DEM": dem_file(tmp_path / "dem.tif", wall(), **HERE), "STATION_HEIGHT_FIELD": "mast"}
    results = run("placestations", SITES=masts(), RADIUS=2000, REPORT=str(tmp_path / "report.html"), **options)
    assert [row["mast"] for row in rows(results["OUTPUT"])] == [300]
    assert run("checkcoverage", STATIONS=results["OUTPUT"], **options)["COVERED"]


def test_a_datum_shift_made_for_another_region_does_not_move_layers_on_the_dem(tmp_path):
    """QGIS shifts MGI by Austria's figures even south of it, where PROJ has none."""
    zone = "+proj=tmerc +lon_0=15 +k=0.9999 +x_0=5500000"
    mgi = pyproj.crs.ProjectedCRS(
        pyproj.CRS(f"{zone} +ellps=bessel").coordinate_operation, geodetic_crs=pyproj.CRS(4312)
    )
    x, y = pyproj.Transformer.from_crs(mgi, 32633, always_xy=True).transform(5_410_000, 5_000_000)
    # Only the one cell where PROJ puts the mast is high enough to see over the wall.
    heights = np.pad(np.full((1, 1), 500.0), 30)
    heights[:, 50] = 100
    dem = dem_file(tmp_path / "dem.tif", heights, x - 300, y + 300, 10, 32633)
    mast, home = (
        layer("Point", [f"POINT({east} 5000000)"], f"WKT:{mgi.to_wkt()}", radius=[999])
        for east in (5_410_000, 5_410_290)
    )
    assert run("checkcoverage", STATIONS=mast, DEMAND=home, DEM=dem)["COVERED"]
