"""diskmc:pointmulticover"""

from __future__ import annotations

from typing import Any

from ..diskmc_core.messages import tr
from . import parameters
from .solver import Solver


class PointMulticover(Solver):
    """Cover demand points k times."""

    demand = "DEMAND"
    dimension = 0

    def name(self) -> str:
        return "pointmulticover"

    def displayName(self) -> str:
        return tr("Disk Multicover (points)")

    def shortDescription(self) -> str:
        return tr(
            "Gives each station a radius so that every demand point lies in at least k disks, at the least total cost."
        )

    def own_tags(self) -> str:
        return tr("points,addresses,range assignment,radius,power,siren,sensor,budget,backup")

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        demand = parameters.explained(
            parameters.source(self.demand, tr("Points to cover"), parameters.POINTS),
            tr(
                "The places to cover, in any CRS. Each part of a multipoint counts. "
                "A table with columns of longitude and latitude will do."
            ),
        )
        self.declare_solver([demand])
