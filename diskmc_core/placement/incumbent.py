"""The best verified layout and the best bound so far."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..arrays import common_step, multiple_above, run_starts
from ..monitor import Clock, Monitor
from ..optimiser.model.history import History
from ..optimiser.model.incumbent import overshoot
from ..optimiser.model.instance import SLACK
from ..plan import Milestone, Status, is_optimal
from ..problem import Goal, Points
from ..settings import Settings
from ..verification.areas import find_gaps
from ..verification.points import TOLERANCE, count_depths
from ..verification.value import covered_value
from .problem import Layout, Objective, Placement, PlacementProblem
from .sample import together


class Incumbent:
    """Minimises a score: the count, the radius, or the value with its sign turned."""

    def __init__(self, siting: PlacementProblem, settings: Settings, clock: Clock) -> None:
        self._siting, self._settings, self._clock = siting, settings, clock
        self.layout: Layout | None = None
        self.value, self.score = 0.0, math.inf
        #: The value of the last layout that was offered.
        self.last_value = 0.0
        self.bound = -siting.demand.total_value if siting.objective is Objective.VALUE else 0.0
        self._history = History(clock, siting.objective.value)
        self._adopted: tuple[Milestone, ...] = ()
        is_counted = siting.objective is Objective.VALUE and isinstance(siting.demand, Points)
        self._step = common_step(siting.demand.values) if is_counted else float(siting.objective is Objective.COUNT)  # type: ignore[union-attr]

    @property
    def status(self) -> Status | None:
        """The reason to stop, if there is one."""
        higher, lower = (
            (-self.bound, -self.score) if self._siting.objective is Objective.VALUE else (self.score, self.bound)
        )
        if self.layout is None:
            return None
        if is_optimal(higher, lower):
            return Status.OPTIMAL
        return Status.TARGET_GAP if self._settings.gap_reached(higher, lower) else None

    def offer(self, layout: Layout) -> tuple[bool, Points]:
        """Keep a layout if it passes and is the best yet. Say whether it passes, and where a full cover falls short."""
        siting, monitor, began = self._siting, self._clock.monitor, self._clock.elapsed()
        layout = layout._replace(centres=siting.sites.as_stored(layout.centres))
        missed, value = Points.none(siting.surface), siting.demand.total_value
        if not np.isfinite(layout.centres).all() or siting.too_close(layout.centres).any():
            return False, missed
        if siting.covers_all:
            missed = missed_places(siting, layout, monitor)
        else:
            value = covered_value(siting.demand_for(layout), *siting.disks(layout), monitor)
        self.last_value = value
        self._clock.reserve = self._clock.elapsed() - began
        passes = not len(missed.needs) and Goal(siting.least_value or 0).admits(0, value)
        score = {Objective.COUNT: len(layout.centres), Objective.RADIUS: layout.radius, Objective.VALUE: -value}[
            siting.objective
        ]
        if passes and (self.layout is None or self._is_better(score, value, layout)):
            self.layout, self.score, self.value = layout, score, value
            self._note()
        return passes, missed

    def offer_bound(self, bound: float) -> None:
        """Keep a proved bound on the score if it is the highest yet."""
        self.bound = max(self.bound, multiple_above(bound, self._step))
        if self.layout is not None:
            self._note()

    def adopt(self, milestones: Sequence[Milestone]) -> None:
        """Take the history of a run of the optimiser that did all the work."""
        self._adopted = tuple(milestones)

    def placement(self, layout: Layout, otherwise: Status) -> Placement:
        """Return the result, with the given status unless it has earned a better one."""
        bound, status = abs(min(self.bound, self.score)), self.status or otherwise
        return Placement(
            self._siting.objective, layout, self.value, bound, status, self._adopted or self._history.closed()
        )

    def _is_better(self, score: float, value: float, layout: Layout) -> bool:
        """Of two that cover the same value, fewer stations are better; of two with the same count, more value."""
        if score != self.score or self.layout is None:
            return score < self.score
        if self._siting.objective is Objective.VALUE:
            return len(layout.centres) < len(self.layout.centres)
        return value >= self.value

    def _note(self) -> None:
        allowance = SLACK * (self._siting.objective is Objective.RADIUS) + 1e-9 * abs(self.score)
        if self.bound > self.score + allowance:
            raise overshoot(abs(self.bound), abs(self.score))
        self._history.note(abs(self.score), abs(min(self.bound, self.score)))


def missed_places(siting: PlacementProblem, layout: Layout, monitor: Monitor) -> Points:
    """Return every point that a layout leaves short, or a place in every gap."""
    demand, (centres, radii) = siting.demand_for(layout), siting.disks(layout)
    if isinstance(demand, Points):
        return demand.subset(count_depths(demand, centres, radii, monitor, TOLERANCE) < demand.needs)
    found = [Points.none(siting.surface)]
    for gaps in find_gaps(demand, centres, radii, monitor):
        starts = np.flatnonzero(run_starts(gaps.stretch))
        middles = gaps.places[(starts + np.append(starts[1:], len(gaps.stretch))) // 2]
        found.append(Points(siting.surface, middles, np.full(len(middles), gaps.need)))
    return together(*found)
