"""Which radii should given stations have?"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ..earth.operations import Choice
from ..feasibility import resolve_goal
from ..inputs.dem.raster import Raster
from ..inputs.geometry import Kind
from ..inputs.layer import Layer
from ..inputs.options import Options
from ..inputs.reading import read_study
from ..monitor import Monitor
from ..outputs import features
from ..outputs.report import Account, Outcome
from ..outputs.report.cover import cover_account
from ..plan import Plan
from ..solve import solve_study
from ..tradeoff import tradeoff
from . import Carries, Output, Run


class CoverRun(Run):
    """Covers one `kind` of demand from the stations."""

    #: Plans for other shares, once the trade-off has been made.
    alternatives: Sequence[Plan] = ()

    def __init__(
        self,
        stations: Layer,
        demand: Layer,
        kind: Kind,
        options: Options,
        monitor: Monitor,
        raster: Raster | None,
        choices: Sequence[Choice] = (),
    ) -> None:
        super().__init__(options, monitor)
        self.study = read_study(stations, demand, options, kind, self.monitor, choices, raster)

    def _solve(self) -> dict[str, Any]:
        options = self.options
        self.study = resolve_goal(
            self.study, options.cover_share, options.budget, options.skip_unreachable, self.monitor
        )
        plan = self.plan = solve_study(self.study, options.settings, self.monitor)
        self.radii = plan.radii
        return {
            "cost": plan.cost,
            "lower_bound": plan.lower_bound,
            "upper_bound": plan.upper_bound,
            "gap": plan.gap,
            "disk_count": plan.disk_count,
            "status": plan.status.value,
            "value": plan.value,
        }

    def outputs(self) -> dict[str, Output]:
        return {
            "disks": Output(
                lambda: self._numbered(features.disks(self.study, self.radii, self.monitor)),
                lambda: features.disks_specimen(self.study),
                Carries.STATIONS,
            ),
            **super().outputs(),
            "drivers": Output(
                lambda: features.drivers(self.study, self.plan), lambda: features.drivers_specimen(self.study)
            ),
            "tradeoff": Output(self._tradeoff, lambda: features.tradeoff_specimen(self.study)),
        }

    def _account(self, outcome: Outcome) -> Account:
        return cover_account(outcome, self.plan, self._findings(self.alternatives, compares=True))

    def _tradeoff(self) -> features.Features:
        self.alternatives = tradeoff(self.study.whole_problem, self.plan, self.options.settings, self.monitor)
        return features.tradeoff(self.study, self.alternatives)
