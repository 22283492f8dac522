"""DiskMC's entries in the Plugins menu."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingException, QgsProject
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices, QIcon
from qgis.PyQt.QtWidgets import QAction

from ..diskmc_core.messages import DiskMCError, tr
from . import PLUGIN_FOLDER
from .example import example_folder, load_example
from .help_pages import manual_url

NAME = "&DiskMC"


class Menu:
    """Adds its actions to a QgisInterface."""

    def __init__(self, iface: Any) -> None:  # noqa: QGS105 (it is the plugin's)
        self._iface, self.actions = iface, []
        for label, slot in ((tr("Load the Example Town"), self._load_example), (tr("Manual"), self._open_manual)):
            self.actions.append(QAction(QIcon(str(PLUGIN_FOLDER / "icon.svg")), label, iface.mainWindow()))
            self.actions[-1].triggered.connect(slot)
            iface.addPluginToMenu(NAME, self.actions[-1])

    def remove(self) -> None:
        for action in self.actions:
            self._iface.removePluginMenu(NAME, action)
            action.deleteLater()

    def _load_example(self) -> None:
        project, canvas = QgsProject.instance(), self._iface.mapCanvas()
        was_empty = not project.count()
        try:
            town = next(node.layer() for node in load_example(project).findLayers() if node.name() == "town")
        except (DiskMCError, QgsProcessingException, OSError, RuntimeError) as error:
            self._iface.messageBar().pushCritical("DiskMC", str(error))
            return
        if was_empty:
            project.setCrs(town.crs())
        canvas.setExtent(canvas.mapSettings().layerExtentToOutputExtent(town, town.extent().buffered(600)))
        canvas.refresh()
        message = tr("The town is invented, and its files are in {folder}.", folder=example_folder())
        self._iface.messageBar().pushInfo("DiskMC", message)

    def _open_manual(self) -> None:
        QDesktopServices.openUrl(QUrl(manual_url("first-run")))
