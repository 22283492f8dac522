"""Placing by radio, through QGIS."""

import numpy as np
import rasterio
from qgis.core import QgsRasterLayer
from qgis.PyQt.QtGui import QColor
from support.ground import dem_file, wall
from support.layers import EAST, NORTH, points, rows, run


def test_a_plan_with_its_settings_its_map_and_its_report(tmp_path):
    from diskmc.processing_provider import styles

    layers = {"DEMAND": points([(300, 500), (1900, 500)]), "SITES": points([(0, 500), (2000, 500)], mast=[20, 40])}
    files = {"COVERAGE_MAP": str(tmp_path / "map.tif"), "REPORT": str(tmp_path / "report.html")}
    dem = dem_file(tmp_path / "dem.tif", wall(), west=EAST, north=NORTH + 2000)
    results = run("placebyradio", **layers, **files, DEM=dem, LIMIT=120, LEAST_POWER=True, STATION_HEIGHT_FIELD="mast")
    assert [(row["mast"], round(row["setting"])) for row in rows(results["OUTPUT"])] == [(20, 101), (40, 92)]
    with rasterio.open(results["COVERAGE_MAP"]) as file:
        depth, _, spare = file.read()
        assert file.descriptions == ("depth", "station", "spare")
    assert np.array_equal(np.isnan(spare), depth == 0) and 0 < depth.mean() < 0.5 and np.nanmin(spare) >= 0
    assert "with the least power in all" in (tmp_path / "report.html").read_text(encoding="utf-8")

    layer = QgsRasterLayer(results["COVERAGE_MAP"])
    styles.ground(layer)
    drawn = layer.renderer().block(1, layer.extent(), layer.width(), layer.height())
    opacities = [QColor.fromRgba(drawn.color(*cell)).alpha() for cell in np.ndindex(depth.shape)]
    assert layer.renderer().usesBands() == [3] and np.array_equal(np.array(opacities) > 0, depth.ravel() > 0)
