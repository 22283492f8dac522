"""diskmc:polygonmulticover"""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterEnum

from ..diskmc_core.messages import tr
from . import parameters
from .solver import Solver


class PolygonMulticover(Solver):
    """Cover every spot of an area, or of its boundary, k times."""

    demand = "AREA"
    dimension = 2

    def name(self) -> str:
        return "polygonmulticover"

    def displayName(self) -> str:
        return tr("Polygon Multicover")

    def shortDescription(self) -> str:
        return tr(
            "Gives each station a radius so that every spot of the polygons, or of their boundary, "
            "lies in at least k disks, at the least total cost."
        )

    def own_tags(self) -> str:
        return tr("polygon,area,perimeter,fence,range assignment,radius,siren,radar")

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        area = parameters.explained(
            parameters.source(self.demand, tr("Area to cover"), parameters.POLYGONS),
            tr(
                "The polygons to cover, in any CRS. Holes need no cover. Invalid polygons are repaired, with a warning."
            ),
        )
        target = parameters.explained(
            QgsProcessingParameterEnum(
                "TARGET",
                tr("Cover the area, or only its boundary"),
                [tr("Whole area"), tr("Boundary only")],
                defaultValue=0,
            ),
            tr("The boundary is that of the dissolved polygons of each k, holes included."),
        )
        self.declare_solver([area], [target, parameters.epsilon()])
