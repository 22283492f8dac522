"""DEMs through QGIS's raster layers."""

from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pyproj
import pytest
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingException,
    QgsRasterDataProvider,
    QgsRasterLayer,
    QgsRasterRange,
)
from qgis.PyQt import sip
from rasterio.transform import Affine
from support.ground import bank, dem_file, hills, plateau, wall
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
def test_a_solver_says_what_stands_for_the_demand_and_maps_who_is_left_out(algorithm, name, kind, wkt, tmp_path):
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
    assert page.count("data:image/png;base64") == 2 and '<b class="short">' in page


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


def checked(dem, **options):
    """Say whether a mast sees a home across x = 1,000, and return the warnings about the DEM, a line each."""
    log, layers = Log(), {"STATIONS": points([(100, 1000)], radius=[3000]), "DEMAND": points([(1900, 1000)])}
    covered = run("checkcoverage", log, DEM=dem, **layers, **options)["COVERED"]
    return covered, "\n".join(warning for warning in log.warnings if "DEM" in warning)


def raster_of(dem):
    from diskmc.processing_provider.dem import raster_of

    return raster_of(dem)


@pytest.mark.parametrize(
    ("declared", "options"),
    [({"unit": "ft"}, {}), ({"crs": "EPSG:32631+6360"}, {}), ({"tags": {"units": "feet"}}, {}), ({}, {"DEM_UNIT": 2})],
)
def test_heights_in_feet(declared, options, tmp_path):
    dem = dem_file(tmp_path / "dem.tif", bank() / 0.3048, **declared, **HERE)
    assert checked(dem, **options) == (True, "") and checked(dem, DEM_UNIT=1) == (False, "")


@pytest.mark.parametrize(("stored", "assigned"), [(32633, "EPSG:32631+6360"), ("EPSG:32633+6360", "EPSG:32631")])
def test_an_assigned_crs_is_used_and_the_unit_of_either_crs(stored, assigned, tmp_path):
    gdal.Translate(
        str(tmp_path / "dem.vrt"),
        dem_file(tmp_path / "dem.tif", bank() / 0.3048, crs=None, **HERE),
        outputSRS=pyproj.CRS(stored).to_wkt(),
    ).FlushCache()
    dem = QgsRasterLayer(str(tmp_path / "dem.vrt"))
    dem.setCrs(QgsCoordinateReferenceSystem.fromWkt(pyproj.CRS(assigned).to_wkt()))
    if "+" in assigned and "NAVD88" not in dem.crs().toWkt():
        pytest.skip("This QGIS drops the vertical part of a CRS")
    assert checked(dem) == (True, "")


def test_sea_level(tmp_path):
    heights = wall(60) - 80
    heights[:, :3] = 2
    dem = dem_file(tmp_path / "dem.tif", heights, **HERE)
    covered, said = checked(dem)
    assert not covered and "SEA_LEVEL" in said and checked(dem, SEA_LEVEL=0) == (True, "")


@pytest.mark.parametrize("steps", [(20, 0, 0, 80), (-20, 0, 0, -80), (0, 80, 20, 0), (16, 48, 12, -64)])
def test_a_grid_is_read_as_it_is_stored(steps, tmp_path):
    """The ray clears a wall of one cell by 1 m, or is 1 m short of that."""
    a, b, d, e = steps
    transform = Affine(a, b, EAST + 1000 - 120.5 * (a + b), d, e, NORTH + 1000 - 120.5 * (d + e))
    for height, is_seen in ((15, True), (17, False)):
        heights = np.zeros((241, 241))
        heights[:, 120] = height
        if not a:
            heights = heights.T
        assert checked(dem_file(tmp_path / f"{height}.tif", heights, transform=transform)) == (is_seen, "")


@pytest.mark.parametrize("kind", ["Int64", "UInt64", "Float16", "Int8"])
def test_newer_number_types(kind, tmp_path):
    source = dem_file(tmp_path / "source.tif", bank() - (105 if kind == "Int8" else 0), **HERE)
    path = tmp_path / "dem.tif"
    if kind == "Int8":
        dem_file(path, bank() - 105, dtype="int8", **HERE)
    elif not hasattr(gdal, f"GDT_{kind}"):
        pytest.skip(f"This GDAL has no {kind}")
    else:
        gdal.Translate(str(path), source, outputType=getattr(gdal, f"GDT_{kind}")).FlushCache()
    assert (
        raster_of(QgsRasterLayer(str(path))).read(0, 0, 21, 21) == raster_of(QgsRasterLayer(source)).read(0, 0, 21, 21)
    ).all()


@pytest.mark.parametrize(
    ("chosen", "missing"),
    [
        ((np.nan, 0), [-9999.9, 0]),
        ((5, np.nan), [5, 9000]),
        ((-9999.9, -9999.9), [-9999.9]),
        ((0, 9000, QgsRasterRange.BoundsType.Exclusive), [5]),
    ],
)
def test_ranges_of_no_data_that_the_user_set(chosen, missing, tmp_path):
    values = np.array([[-9999.9, 0, 5, 9000]])
    dem = QgsRasterLayer(dem_file(tmp_path / "dem.tif", values))
    dem.dataProvider().setUserNoDataValue(1, [QgsRasterRange(*chosen)])
    assert values[np.isnan(raster_of(dem).read(0, 0, 4, 1))].tolist() == missing


def test_the_no_data_value_of_the_file_can_be_switched_off(tmp_path):
    dem = QgsRasterLayer(dem_file(tmp_path / "dem.tif", bank() + wall(), nodata=210, **HERE))
    assert checked(dem)[0]
    dem.dataProvider().setUseSourceNoDataValue(1, False)
    assert checked(dem) == (False, "")


def test_the_alpha_band_of_a_warp_marks_voids(tmp_path):
    source = dem_file(tmp_path / "source.tif", plateau((10, 1), value=-1), nodata=-1, **HERE)
    gdal.Warp(str(tmp_path / "dem.tif"), source, dstAlpha=True, dstNodata="None").FlushCache()
    covered, said = checked(str(tmp_path / "dem.tif"))
    assert covered and "stand in a void" in said


def test_a_mosaic_with_a_tile_left_out_or_lost(tmp_path):
    tiles = [dem_file(tmp_path / f"{x}.tif", np.full((21, 7), 500), EAST + x, NORTH + 2000) for x in (0, 1400)]
    for name in ("gap", "lost"):
        gdal.BuildVRT(str(tmp_path / f"{name}.vrt"), tiles).FlushCache()
    assert "looks like a missing tile" in checked(str(tmp_path / "gap.vrt"))[1]
    lost = tmp_path / "lost.vrt"
    lost.write_text(lost.read_text().replace("1400.tif", "gone.tif"))
    with pytest.raises(QgsProcessingException, match="could not be read"):
        checked(str(lost))


@pytest.mark.parametrize("product", ["hillshade", "slope", "aspect"])
def test_what_gdal_derives_from_a_dem_is_told(product, tmp_path):
    source = dem_file(tmp_path / "source.tif", hills(0, 21), **HERE)
    gdal.DEMProcessing(str(tmp_path / "output.tif"), source, product).FlushCache()
    assert "looks like a hillshade, a slope or an aspect" in checked(str(tmp_path / "output.tif"))[1]


def test_a_table_of_a_geopackage_and_open_options(tmp_path):
    path = tmp_path / "dems.gpkg"
    for name, heights in (("low", bank()), ("high", wall())):
        options = [f"RASTER_TABLE={name}", "APPEND_SUBDATASET=YES"]
        gdal.Translate(str(path), dem_file(tmp_path / "dem.tif", heights, **HERE), creationOptions=options).FlushCache()
    assert (
        checked(QgsRasterLayer(f"GPKG:{path}:low"))[0] and not checked(QgsRasterLayer(f"{path}|option:TABLE=high"))[0]
    )


def test_a_virtual_raster_is_read_through_its_provider(tmp_path):
    source = QgsRasterLayer(dem_file(tmp_path / "dem.tif", bank() + plateau((10, 1), height=0), **HERE))
    given = QgsRasterDataProvider.VirtualRasterInputLayers()
    parameters = QgsRasterDataProvider.VirtualRasterParameters()
    given.name, given.uri, given.provider = "dem", source.source(), "gdal"
    parameters.crs, parameters.extent, parameters.width, parameters.height = source.crs(), source.extent(), 21, 21
    parameters.rInputLayers = [given]
    for factor, is_seen in ((1, True), (4, False)):
        parameters.formula = f'"dem@1" * {factor}'
        dem = QgsRasterLayer(QgsRasterDataProvider.encodeVirtualRasterProviderUri(parameters), "dem", "virtualraster")
        covered, said = checked(dem)
        assert covered == is_seen and "stand in a void" in said


def test_a_tile_service_is_refused_with_advice(tmp_path):
    dem = QgsRasterLayer(f"type=xyz&url={tmp_path.as_uri()}/{{z}}/{{x}}/{{y}}.png", "tiles", "wms")
    with pytest.raises(QgsProcessingException, match="export the area to a GeoTIFF"):
        checked(dem)


def test_control_points_and_elevation_properties_are_told(tmp_path):
    corners = [gdal.GCP(EAST - 50 + 100 * x, NORTH + 2050 - 100 * y, 0, x, y) for x in (0, 21) for y in (0, 21)]
    source = dem_file(tmp_path / "source.tif", bank(), **HERE)
    gdal.Translate(str(tmp_path / "dem.tif"), source, GCPs=corners, outputSRS="EPSG:32631").FlushCache()
    covered, said = checked(str(tmp_path / "dem.tif"))
    assert covered and "QGIS resamples it" in said
    dem = QgsRasterLayer(source)
    if hasattr(settings := dem.elevationProperties(), "bandNumber"):
        settings.setEnabled(True)
        settings.setZScale(0.3048)
        assert "Elevation properties" in checked(dem)[1]


def test_a_raster_outlives_its_layer_on_another_thread(tmp_path):
    dem = QgsRasterLayer(dem_file(tmp_path / "dem.tif", bank()))
    raster = raster_of(dem)
    sip.delete(dem)
    with ThreadPoolExecutor(1) as pool:
        assert pool.submit(raster.read, 9, 3, 3, 1).result().tolist() == [[100, 110, 100]]
