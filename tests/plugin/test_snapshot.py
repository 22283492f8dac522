"""A run takes what it needs from live layers when it is prepared, and touches them no more."""

import os
import tempfile
from pathlib import Path

import pytest
from qgis.core import (
    Qgis,
    QgsApplication,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
    QgsVectorLayerUtils,
)
from support.ground import dem_file, wall
from support.layers import EAST, NORTH, Log, at, points, rows, run, saved


def test_layers_may_go_once_the_run_is_prepared(qgis_new_project, tmp_path):
    project, context, log = QgsProject.instance(), QgsProcessingContext(), Log()
    context.setProject(project)
    layers = {
        "STATIONS": QgsVectorLayer(saved(points([(100, 500)], radius=[5000]), tmp_path / "masts.gpkg")),
        "DEMAND": points([(500, 500), (1900, 500)]),
        "DEM": QgsRasterLayer(dem_file(tmp_path / "dem.tif", wall(), EAST, NORTH + 2000)),
    }
    parameters = {name: project.addMapLayer(layer).id() for name, layer in layers.items()} | {"OUTPUT": "memory:"}
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("diskmc:checkcoverage")
    assert algorithm.prepare(parameters, context, log)
    project.clear()
    results = algorithm.runPrepared(parameters, context, log)
    assert (results["COVERED"], results["VALUE"]) == (False, 1)


def test_unsaved_features_of_a_geopackage(tmp_path):
    masts = QgsVectorLayer(saved(points([(0, 0)], label=["old"]), tmp_path / "masts.gpkg"))
    masts.startEditing()
    for x in (900, 1800):
        new = QgsVectorLayerUtils.createFeature(masts, QgsGeometry.fromWkt(f"POINT({at(x, 0)})"), {1: f"at {x}"})
        new[0] = masts.dataProvider().defaultValueClause(0)  # as the form of attributes leaves it
        assert masts.addFeature(new)
    for output in ("TEMPORARY_OUTPUT", str(tmp_path / "disks.gpkg")):
        results = run("pointmulticover", STATIONS=masts, DEMAND=points([(3, 4), (903, 4), (1803, 4)]), OUTPUT=output)
        assert {row["label"] for row in rows(results["OUTPUT"])} == {"old", "at 900", "at 1800"}
    masts.rollBack()


@pytest.mark.parametrize(
    ("selected", "limit", "expression", "count"),
    [(True, -1, "", 3), (False, 2, "", 2), (True, 1, "", 1), (False, -1, "n > 1", 3), (True, -1, "n > 1", 2)],
)
def test_selection_limit_and_filter(selected, limit, expression, count, qgis_new_project):
    if expression and Qgis.QGIS_VERSION_INT < 33200:
        pytest.skip("filters came with QGIS 3.32")
    demand = QgsProject.instance().addMapLayer(points([(1, 0), (2, 0), (3, 0), (4, 0)], n=[1, 2, 3, 4]))
    demand.selectByExpression("n < 4")
    source = QgsProcessingFeatureSourceDefinition(demand.id(), selected, limit)
    if expression:
        source.filterExpression = expression
    assert run("checkcoverage", STATIONS=points([(0, 0)], radius=[9]), DEMAND=source)["VALUE"] == count


def test_a_folder_that_windows_denies_is_refused_at_once(tmp_path, monkeypatch):
    """Windows says that the folder may be written, and then denies it."""
    tries, make = [], os.mkdir

    def deny(path, *arguments):
        if Path(path).parent != tmp_path:
            return make(path, *arguments)
        tries.append(path)
        raise PermissionError(13, "Access is denied")

    monkeypatch.setattr(os, "mkdir", deny)
    monkeypatch.delattr(tempfile, "mkdtemp")
    with pytest.raises(QgsProcessingException, match=r"Access is denied\. Choose another folder"):
        run("pointmulticover", STATIONS=points([(0, 0)]), DEMAND=points([(3, 4)]), OUTPUT=str(tmp_path / "out.gpkg"))
    assert len(tries) == 1
