"""Loading, styling, cancelling and running beside the rest of QGIS."""

import gc
import importlib
import threading

import pytest
from qgis.core import (
    NULL,
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsProperty,
    QgsRenderContext,
)
from support.layers import Log, at, layer, points, run, square


def test_unloading_and_reloading(plugin):
    registry = QgsApplication.processingRegistry()
    plugin.unload()
    assert registry.providerById("diskmc") is None
    plugin.initProcessing()
    plugin.initGui()
    assert len(registry.providerById("diskmc").algorithms()) == 8
    assert run("pointmulticover", STATIONS=points([(0, 0)]), DEMAND=points([(3, 4)]))["DISK_COUNT"] == 1


def load(name, outputs, **parameters):
    """Run as the dialog does, and return the layers that it would load, by name."""
    project, context, log = QgsProject.instance(), QgsProcessingContext(), Log()
    context.setProject(project)
    parameters |= {output: QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", project) for output in outputs}
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"diskmc:{name}")
    assert algorithm.run(parameters, context, log)[1]
    gc.collect()
    layers = {}
    for location, details in context.layersToLoadOnCompletion().items():
        layers[details.name] = project.addMapLayer(context.takeResultLayer(location))
        details.postProcessor().postProcessLayer(layers[details.name], context, log)
    return layers


def test_outputs_load_styled(qgis_new_project):
    demand = points([(3, 4), (90, 0)], need=[2, 1])
    layers = load(
        "pointmulticover",
        ["OUTPUT", "COVERAGE", "DRIVERS"],
        STATIONS=points([(0, 0), (1, 1), (99, 0)]),
        DEMAND=demand,
        K_FIELD="need",
    )
    assert 0 < layers["Disks"].renderer().symbol().color().alpha() < 80
    assert [category.label() for category in layers["Coverage"].renderer().categories()] == ["Depth 1", "Depth 2"]
    assert "share" in layers["Cost drivers"].renderer().usedAttributes(QgsRenderContext())
    layers = load(
        "checkcoverage", ["OUTPUT"], STATIONS=layers["Disks"], DEMAND=layer("Polygon", [f"POLYGON({square(50)})"])
    )
    assert layers["Short of cover"].renderer().symbol().color().name() == "#d7191c"


@pytest.mark.parametrize("method", [0, 1])
def test_cancelling_at_any_stage_leaves_no_output(method, tmp_path, monkeypatch):
    monitor = importlib.import_module("diskmc.processing_provider.feedback").FeedbackMonitor
    outputs = {name: str(tmp_path / f"{name}.gpkg") for name in ("OUTPUT", "COVERAGE", "DRIVERS")}
    options = {
        "STATIONS": points([(0, 0), (60, 9)]),
        "AREA": layer("Polygon", [f"POLYGON({square(50)})"]),
        "METHOD": method,
        "TARGET_GAP": 20,
    }
    looks = []

    def run_until(last):
        looks.clear()
        monkeypatch.setattr(monitor, "cancelled", lambda _: looks.append(1) or len(looks) >= last)
        run("polygonmulticover", REPORT=str(tmp_path / "report.html"), **outputs, **options)

    run_until(float("inf"))
    total = len(looks)
    for path in tmp_path.iterdir():
        path.unlink()
    for last in {1, 2, 3, *range(4, total, total // 8), total - 4, total}:
        with pytest.raises(QgsProcessingException, match="Cancelled"):
            run_until(last)
        assert not list(tmp_path.iterdir())


def test_processings_cancel_reaches_the_core():
    class CancelsOnFirstLine(Log):
        def pushInfo(self, text):
            self.cancel()

    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("pointmulticover", CancelsOnFirstLine(), STATIONS=points([(0, 0)]), DEMAND=points([(3, 4)]))


def test_feedback_arrives_on_the_thread_that_runs_the_algorithm():
    """Batch mode needs this to keep its dialog alive."""
    threads = set()

    class Watching(Log):
        def pushInfo(self, text):
            threads.add(threading.get_ident())

        pushWarning = pushInfo

    run("pointmulticover", Watching(), STATIONS=points([(0, 0)]), DEMAND=layer("Point", [None, f"POINT({at(3, 4)})"]))
    assert threads == {threading.get_ident()}


def test_a_batch_row_with_its_blanks(tmp_path):
    """These are the values that the batch dialog gives for cells left empty."""
    blanks = {
        **dict.fromkeys(["K_FIELD", "WEIGHT_FIELD", "MAX_RADIUS_FIELD", "MIN_RADIUS_FIELD", "OPEN_COST_FIELD"], NULL),
        **{name: QgsProcessingOutputLayerDefinition("") for name in ("COVERAGE", "DRIVERS")},
        "METRIC_CRS": None,
        "MAX_RADIUS": None,
        "REPORT": "",
    }
    output = QgsProcessingOutputLayerDefinition(str(tmp_path / "row.gpkg"))
    results = run("pointmulticover", STATIONS=points([(0, 0)]), DEMAND=points([(3, 4)]), OUTPUT=output, **blanks)
    shares = "VALUE", "SHARE", "VALUE_BEFORE", "SHARE_BEFORE"
    assert set(results) == {"OUTPUT", "COST", "LOWER_BOUND", "GAP", "DISK_COUNT", "STATUS", *shares}
    assert [path.name for path in tmp_path.iterdir()] == ["row.gpkg"]


def test_expressions_give_values_and_null_means_not_set():
    expressions = {"ALPHA": QgsProperty.fromExpression("3 - 2"), "MAX_RADIUS": QgsProperty.fromExpression("NULL")}
    results = run("pointmulticover", STATIONS=points([(0, 0)]), DEMAND=points([(3, 4)]), **expressions)
    assert results["COST"] == pytest.approx(5, rel=1e-3)
