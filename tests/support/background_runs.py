"""Run as a program: thirty runs on QGIS's pool threads, then two at once. Prints their costs.

With --unguarded, the core is called right on the pool thread.
"""

import json
import sys

from qgis.core import QgsApplication, QgsProcessingAlgRunnerTask, QgsProcessingContext, QgsProcessingFeedback
from qgis.PyQt.QtCore import QEventLoop

plugins, stations, demand = sys.argv[1:4]
sys.path.insert(0, plugins)
application = QgsApplication([], False)
application.initQgis()
plugin = __import__("diskmc").classFactory(None)
plugin.initProcessing()
if "--unguarded" in sys.argv:
    __import__("diskmc.processing_provider.job", fromlist=["job"]).on_fresh_thread = lambda work: work()

costs, kept = [], []
for together in [1] * 30 + [2]:
    loop, expected = QEventLoop(), len(costs) + together

    def collect(_, results, loop=loop, expected=expected):
        costs.append(results.get("COST"))
        if len(costs) == expected:
            loop.quit()

    for _ in range(together):
        algorithm = QgsApplication.processingRegistry().algorithmById("diskmc:pointmulticover")
        parameters = {"STATIONS": stations, "DEMAND": demand, "TARGET_GAP": 50, "OUTPUT": "TEMPORARY_OUTPUT"}
        context, feedback = QgsProcessingContext(), QgsProcessingFeedback()
        task = QgsProcessingAlgRunnerTask(algorithm, parameters, context, feedback)
        task.executed.connect(collect)
        kept.append((context, feedback, task))
        QgsApplication.taskManager().addTask(task)
    loop.exec()
print(json.dumps(costs), flush=True)
kept.clear()
application.exitQgis()
