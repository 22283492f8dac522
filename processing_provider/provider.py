"""The provider that lists DiskMC's algorithms in the Toolbox."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from . import PLUGIN_FOLDER
from .check_coverage import CheckCoverage
from .line_multicover import LineMulticover
from .place_by_radio import PlaceByRadio
from .place_by_road import PlaceByRoad
from .place_by_table import PlaceByTable
from .place_stations import PlaceStations
from .point_multicover import PointMulticover
from .polygon_multicover import PolygonMulticover


class DiskMCProvider(QgsProcessingProvider):
    """Holds the `diskmc:` algorithms."""

    def id(self) -> str:
        return "diskmc"

    def name(self) -> str:
        return "DiskMC"

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return str(PLUGIN_FOLDER / "icon.svg")

    def loadAlgorithms(self) -> None:
        covers = (PointMulticover, LineMulticover, PolygonMulticover)
        placings = (PlaceStations, PlaceByRoad, PlaceByRadio, PlaceByTable)
        for algorithm in (*covers, *placings, CheckCoverage):
            self.addAlgorithm(algorithm())
