"""The steps of each question, from layers to outputs. Both doors take them in this order.

1. Making a `Run` reads its layers.
2. Each output's `specimen` may be tried in its destination, so that a bad one is refused before the wait.
3. `solve` resolves the goal, solves, verifies, and returns the results.
4. Each output that is wanted is made, and then the report.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from ..arrays import Floats
from ..monitor import Monitor
from ..outputs import features
from ..outputs.features import Features
from ..study import Study


class Output(NamedTuple):
    """How to `make` a layer once the run is solved, and a `specimen` row of it before."""

    make: Callable[[], Features]
    specimen: Callable[[], Features]


class Run:
    """One question about one set of layers."""

    monitor: Monitor
    study: Study
    #: Once solved: metres for each station of the study, or OFF.
    radii: Floats

    def solve(self) -> dict[str, Any]:
        """Return the verified results, under the lower-case names of the QGIS results. None is one that is unset."""
        raise NotImplementedError

    def outputs(self) -> dict[str, Output]:
        """Return the layers on offer, under their names in `frames`. Those listed here are every question's."""
        return {
            "coverage": Output(
                lambda: features.coverage(self.study, self.radii, self.monitor),
                lambda: features.coverage_specimen(self.study),
            ),
        }

    def report(self, fields: Sequence[str], attributes: Sequence[Sequence[object]]) -> str:
        """Return the HTML page, if the question has one. `attributes` are the rows of the stations' layer."""
        raise NotImplementedError
