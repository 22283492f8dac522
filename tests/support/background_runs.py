"""Run as a program: thirty runs on QGIS's pool threads, then two at once. Prints their costs.

background_runs.py PLUGINS diskmc STATIONS DEMAND
background_runs.py PLUGINS guarded|unguarded        an algorithm that only calls pyproj
"""

import gc
import importlib
import json
import sys
import threading

import pyproj
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgorithm,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
)
from qgis.PyQt.QtCore import QEventLoop

plugins, mode, *layers = sys.argv[1:]
sys.path.insert(0, plugins)
application = QgsApplication([], False)
application.initQgis()
QgsApplication.setMaxThreads(2)
plugin = importlib.import_module("diskmc").classFactory(None)
plugin.initProcessing()
on_fresh_thread = importlib.import_module("diskmc.diskmc_core.threads").on_fresh_thread


class Probe(QgsProcessingAlgorithm):
    def name(self):
        return "probe"

    displayName = name

    def createInstance(self):
        return Probe()

    def initAlgorithm(self, configuration=None):
        pass

    def processAlgorithm(self, parameters, context, feedback):
        def work():
            return {"COST": pyproj.Transformer.from_crs(4326, 3857).transform(1, 2)[0]}

        return on_fresh_thread(work) if mode == "guarded" else work()


def only_on_pythons_threads(create):
    def checked(*arguments, **options):
        assert not isinstance(threading.current_thread(), threading._DummyThread)
        return create(*arguments, **options)

    return checked


algorithm = Probe()
if mode == "diskmc":
    algorithm = QgsApplication.processingRegistry().algorithmById("diskmc:pointmulticover")
    pyproj.CRS.__init__ = only_on_pythons_threads(pyproj.CRS.__init__)
    pyproj.Transformer.transform = only_on_pythons_threads(pyproj.Transformer.transform)
parameters = dict(
    zip(("STATIONS", "DEMAND"), layers), TARGET_GAP=50, OUTPUT="TEMPORARY_OUTPUT", DRIVERS="TEMPORARY_OUTPUT"
)

costs, kept = [], []
for together in [1] * 30 + [2]:
    loop, expected = QEventLoop(), len(costs) + together

    def collect(_, results, loop=loop, expected=expected):
        costs.append(results.get("COST"))
        if len(costs) == expected:
            loop.quit()

    for _ in range(together):
        context, feedback = QgsProcessingContext(), QgsProcessingFeedback()
        task = QgsProcessingAlgRunnerTask(algorithm, parameters, context, feedback)
        task.executed.connect(collect)
        kept.append((context, feedback, task))
        QgsApplication.taskManager().addTask(task)
    loop.exec()
    gc.collect()
print(json.dumps(costs), flush=True)
kept.clear()
application.exitQgis()
