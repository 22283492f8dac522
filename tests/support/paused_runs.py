"""Run as a program: the manual's first run on QGIS's worker threads, which end between the steps. Prints JSON.

paused_runs.py PLUGINS TOWN CRS
"""

import importlib
import json
import os
import sys
import time
from pathlib import Path

from qgis.analysis import QgsNativeAlgorithms
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QEventLoop, QThreadPool

plugins, town, crs = Path(sys.argv[1]), Path(sys.argv[2]), sys.argv[3]
sys.path.insert(0, str(plugins))
application = QgsApplication([], False)
application.initQgis()
registry, tasks, project, kept = application.processingRegistry(), application.taskManager(), QgsProject.instance(), []
native = QgsNativeAlgorithms()
registry.addProvider(native)
plugin = importlib.import_module("diskmc").classFactory(None)
plugin.initProcessing()


def run(algorithm, output="OUTPUT", **parameters):
    context, feedback, loop, results = QgsProcessingContext(), QgsProcessingFeedback(), QEventLoop(), {}
    context.setProject(project)
    algorithm = registry.algorithmById(algorithm) if isinstance(algorithm, str) else algorithm
    task = QgsProcessingAlgRunnerTask(algorithm, {output: "TEMPORARY_OUTPUT", **parameters}, context, feedback)
    task.executed.connect(lambda _, found: (results.update(found), loop.quit()))
    kept.append((context, feedback, task))
    tasks.addTask(task)
    loop.exec()
    assert results, feedback.textLog()
    layer = context.takeResultLayer(results[output]) or QgsVectorLayer(results[output])
    return results, project.addMapLayer(layer)


def end_the_workers(witness=None):
    """Do what 30 idle seconds do. A thread frees its CRSs just after it is joined; the `witness` shows when."""
    (tasks.threadPool() if hasattr(tasks, "threadPool") else QThreadPool.globalInstance()).waitForDone()
    for _ in range(6000 if witness else 10):
        if witness and not witness.crs().toWkt():
            break
        time.sleep(0.01)


def reprojected(name):
    """Return a native algorithm's temporary layer, whose CRS has expired."""
    path = str(plugins.parent / f"{name}_{os.getpid()}.gpkg")
    stored = run("native:reprojectlayer", INPUT=str(town / f"{name}.gpkg"), TARGET_CRS=crs, OUTPUT=path)[1]
    end_the_workers()
    QgsCoordinateReferenceSystem.invalidateCache()
    layer = run("native:promotetomulti", INPUT=stored)[1]
    end_the_workers(layer)
    return layer, stored


def is_drawn(layer):
    return QgsCoordinateTransform(layer.crs(), QgsCoordinateReferenceSystem("EPSG:3857"), project).isValid()


masts, stored_masts = reprojected("masts")
addresses, area = (project.addMapLayer(QgsVectorLayer(str(town / f"{name}.gpkg"))) for name in ("addresses", "town"))
found = {"native_layer_expired": not masts.crs().toWkt()}
question = {"DEMAND": addresses, "K": 2, "TARGET_GAP": 20, "TIME_LIMIT": 300}
plan, disks = run("diskmc:pointmulticover", STATIONS=masts, **question)
end_the_workers()
found |= {
    "costs": [plan["COST"], run("diskmc:pointmulticover", STATIONS=stored_masts, **question)[0]["COST"]],
    "disks_are_drawn": is_drawn(disks),
    "addresses_covered": run("diskmc:checkcoverage", STATIONS=disks, DEMAND=addresses, K=2)[0]["COVERED"],
}
end_the_workers()
check, gaps = run("diskmc:checkcoverage", STATIONS=disks, DEMAND=area, K=2)
end_the_workers()
found |= {"town_covered": check["COVERED"], "gaps": gaps.featureCount(), "gaps_are_drawn": is_drawn(gaps)}

saved = run("diskmc:pointmulticover", STATIONS=masts, OUTPUT=str(plugins.parent / f"{os.getpid()}.gpkg"), **question)[1]
found["file_has_the_crs"] = saved.crs().toProj() == stored_masts.crs().toProj() != ""

model = QgsProcessingModelAlgorithm()
assert model.fromFile(str(plugins / "diskmc" / "examples" / "siren_plan.model3"))
inputs = {"STATIONS": masts, "AREA": area, "K": 1, "TIME_LIMIT": 0, "clip:Zones": "TEMPORARY_OUTPUT"}
found["gaps_after_the_model"] = run(model, "check:Gaps", **inputs)[1].featureCount()
print(json.dumps(found), flush=True)
os._exit(0)
