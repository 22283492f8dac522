"""diskmc:linemulticover"""

from __future__ import annotations

from typing import Any

from ..diskmc_core.messages import tr
from . import parameters
from .solver import Solver


class LineMulticover(Solver):
    """Cover every spot of lines k times."""

    demand = "LINES"
    dimension = 1

    def name(self) -> str:
        return "linemulticover"

    def displayName(self) -> str:
        return tr("Line Multicover")

    def shortDescription(self) -> str:
        return tr(
            "Gives each station a radius so that every spot of the lines lies in at least k disks, "
            "at the least total cost."
        )

    def own_tags(self) -> str:
        return tr("line,corridor,railway,pipeline,border,coast,range assignment,radius,sensor")

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        lines = parameters.explained(
            parameters.source(self.demand, tr("Lines to cover"), parameters.LINES),
            tr("The roads, railways, pipelines or coasts to cover, in any CRS."),
        )
        self.declare_solver([lines], [parameters.epsilon()])
