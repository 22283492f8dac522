"""A layer has one coordinate operation, and layers meet where QGIS puts them."""

import numpy as np
import pyproj
import pytest
from hypothesis import given
from hypothesis import strategies as st
from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsPointXY,
    QgsProcessingContext,
    QgsProject,
)
from support.earth import convert
from support.layers import Log, layer, run

from diskmc_core.inputs.charting import charts_of
from diskmc_core.inputs.layer import Layer
from diskmc_core.monitor import Monitor

#: Each has several operations to WGS 84.
MANY_SHIFTS = [4267, 26711, 4230, 23030, 31467, 4272, 27700, 28355, 4202, 21781, 4284]
SHIFT = (
    "+proj=pipeline +step +inv +proj=utm +zone=30 +ellps=intl +step +proj=cart +ellps=intl +step +proj=helmert "
    "+x=-50 +y=-150 +z=-100 +step +inv +proj=cart +ellps=GRS80 +step {onward}"
)


def crs(code):
    return QgsCoordinateReferenceSystem(f"EPSG:{code}")


def point(xy, code):
    return layer("Point", [f"POINT({xy[0]!r} {xy[1]!r})"], f"EPSG:{code}")


def in_qgis(xy, source, target, transforms=None):
    moved = QgsCoordinateTransform(crs(source), crs(target), transforms or QgsCoordinateTransformContext())
    return tuple(moved.transform(QgsPointXY(*xy)))


def metres_between(one, other, context=None, log=None):
    return run("pointmulticover", log, context, STATIONS=point(*one), DEMAND=point(*other), ALPHA=1)["COST"]


@given(st.sampled_from(MANY_SHIFTS), st.floats(0.02, 0.98), st.floats(0.02, 0.98))
def test_anywhere_in_the_area_of_use_coordinates_come_back(code, east, north):
    area = pyproj.CRS(code).area_of_use
    width = (area.east - area.west) % 360
    middle = np.array([(area.west + east * width + 180) % 360 - 180, area.south + north * (area.north - area.south)])
    xy = convert(np.clip(middle + np.random.default_rng(0).uniform(-0.3, 0.3, (50, 2)), -180, 180), 4326, code)
    (chart,) = charts_of([(Layer("sites", f"EPSG:{code}", (), ()), xy)], None, (), Monitor())
    places = chart.locate(xy)
    assert np.linalg.norm(chart.locate(chart.plot(places)) - places, axis=1).max() < 1e-4


@pytest.mark.parametrize(
    ("one", "other", "degrees"),
    [
        (28355, 7855, (145, -37.8)),
        (23030, 25830, (-3.7, 40.4)),
        (4267, 26911, (-118, 34)),
        (31467, 4326, (9, 50)),
        (23030, 4326, (-3.7, 40.4)),
        (4230, 32631, (2, 41.4)),
        (26712, 3857, (-112, 49.7)),
    ],
)
def test_layers_in_two_datums_meet(one, other, degrees):
    first = in_qgis(degrees, 4326, one)
    second = in_qgis(first, one, other)
    assert metres_between((first, one), (second, other)) < 0.005
    assert metres_between((second, other), (first, one)) < 0.005


@pytest.mark.parametrize("into", [25830, 4258])
def test_the_projects_choice_is_followed(into, qgis_new_project):
    transforms, context = QgsCoordinateTransformContext(), QgsProcessingContext()
    onward = "+proj=utm +zone=30 +ellps=GRS80" if into == 25830 else "+proj=unitconvert +xy_in=rad +xy_out=deg"
    transforms.addCoordinateOperation(crs(23030), crs(into), SHIFT.format(onward=onward))
    QgsProject.instance().setCrs(crs(into))
    context.setProject(QgsProject.instance())
    context.setTransformContext(transforms)
    old = (440_000, 4_474_000), 23030
    new = in_qgis(in_qgis(old[0], 23030, into, transforms), into, 25830), 25830
    assert metres_between(old, new) > 10
    assert metres_between(old, new, context) < 0.005
    assert metres_between(new, old, context) < 0.005


def test_a_grid_in_the_users_profile_is_found(tmp_path, monkeypatch):
    grid = gdal.GetDriverByName("GTiff").Create(str(tmp_path / "made_up.tif"), 3, 3, 2, gdal.GDT_Float32)
    grid.SetGeoTransform([-15, 10, 0, 55, 0, -10])
    grid.SetProjection(pyproj.CRS(4230).to_wkt())
    grid.GetRasterBand(1).Fill(36)  # seconds of latitude
    del grid
    monkeypatch.setattr(
        "qgis.core.QgsProjUtils.searchPaths", lambda: [str(tmp_path), QgsApplication.qgisSettingsDirPath()]
    )
    transforms, context = QgsCoordinateTransformContext(), QgsProcessingContext()
    steps = (
        "+proj=unitconvert +xy_in=deg +xy_out=rad",
        "+proj=hgridshift +grids=made_up.tif",
        "+proj=unitconvert +xy_in=rad +xy_out=deg",
    )
    transforms.addCoordinateOperation(crs(4230), crs(4326), "+proj=pipeline +step " + " +step ".join(steps))
    context.setTransformContext(transforms)
    before = pyproj.datadir.get_data_dir()
    try:
        assert metres_between(((0, 40), 4230), ((0, 40.01), 4326), context) < 0.005
    finally:
        pyproj.datadir.set_data_dir(before)


def test_a_ballpark_shift_is_warned_of():
    log = Log()
    stations = layer("Point", ["POINT(10 50)"], "PROJ:+proj=longlat +ellps=bessel")
    run("pointmulticover", log, STATIONS=stations, DEMAND=point((10, 50.1), 4326))
    assert "Only a ballpark datum shift" in log.warnings[0]


def test_a_hole_just_inside_an_edge_where_two_shifts_meet():
    centres = [(368007, 5506460), (369007, 5505460), (368007, 5504460), (367007, 5505460)]
    stations = layer("Point", [f"POINT({x} {y})" for x, y in centres], "EPSG:26712", radius=[998.0] * 4)
    square = layer(
        "Polygon",
        ["POLYGON((368107 5505453,368107 5505653,367907 5505653,367907 5505453,368107 5505453))"],
        "EPSG:26712",
    )
    results = run("checkcoverage", STATIONS=stations, DEMAND=square)
    (hole,) = results["OUTPUT"].getFeatures()
    assert results["COVERED"] is False
    assert hole.geometry().centroid().asPoint().distance(368007, 5505460) < 0.1
