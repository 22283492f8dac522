"""Does a given plan cover the demand?"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..arrays import Floats
from ..earth.operations import Choice
from ..inputs.dem.raster import Raster
from ..inputs.layer import Layer
from ..inputs.options import Options
from ..inputs.plans import marked_new, read_plan
from ..monitor import Monitor
from ..outputs import features
from ..stations import OFF
from ..verification import audit, audit_covered
from ..verification.value import covered_value
from . import Output, Run


class CheckRun(Run):
    """Checks stations with a radius each. The stated radii set the cost; those that the geometry bears out cover."""

    def __init__(
        self,
        stations: Layer,
        radius_field: str,
        demand: Layer,
        options: Options,
        monitor: Monitor,
        raster: Raster | None,
        choices: Sequence[Choice] = (),
    ) -> None:
        super().__init__(options, monitor)
        given = read_plan(stations, radius_field, demand, options, self.monitor, choices, raster)
        self.study, self._stated_radii, self.radii = given
        self._is_new = marked_new(stations, self.study.stations.rows)

    @property
    def radii_before(self) -> Floats:
        return np.where(self._is_new, OFF, self.radii)

    def _solve(self) -> dict[str, Any]:
        problem, radii, monitor = self.study.problem, self.radii, self.monitor
        short = self.short = features.coverage(self.study, radii, monitor, only_short=True)
        (audit_covered if short.geometries else audit)(problem, radii, monitor)
        value = covered_value(problem.demand, problem.stations.places, radii, monitor, short.columns["needed"].tolist())
        cost = problem.stations.total_cost(self._stated_radii)
        return {"covered": not short.geometries, "cost": cost, "value": value}

    def outputs(self) -> dict[str, Output]:
        return {
            "short": Output(lambda: self.short, lambda: features.coverage_specimen(self.study)),
            **super().outputs(),
        }
