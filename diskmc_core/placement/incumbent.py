"""The incumbent of a run that places stations. It verifies each layout before it keeps one."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import common_step, run_starts
from ..monitor import Clock, Monitor
from ..optimiser.model.incumbent import Incumbent
from ..optimiser.model.instance import SLACK
from ..plan import Milestone, Status
from ..problem import Goal, Points
from ..settings import Settings
from ..verification.areas import find_gaps
from ..verification.points import TOLERANCE, count_depths
from ..verification.value import covered_value
from .problem import Layout, Objective, Placement, PlacementProblem
from .sample import concatenated


class Verdict(NamedTuple):
    """Whether a layout `passes`, the `value` that it covers, and for a full cover the places that it has `missed`."""

    passes: bool
    value: float
    missed: Points


class LayoutIncumbent(Incumbent[Layout]):
    """The best verified layout. Its score is the count or cost, the radius, or the value with its sign turned."""

    def __init__(self, problem: PlacementProblem, settings: Settings, clock: Clock) -> None:
        demand, bound, step = problem.demand, 0.0, float(problem.objective is Objective.COUNT)
        measure = problem.objective.value
        if problem.objective is Objective.VALUE:
            bound, step = -demand.total_value, common_step(demand.values) if isinstance(demand, Points) else 0
        elif problem.prices is not None:
            measure, step = "cost", common_step(problem.prices)
        super().__init__(measure, bound, step, settings, clock)
        self._problem, self._clock = problem, clock
        #: What the best layout covers.
        self.value = 0.0
        #: The history of a run of the optimiser that did all the work, which is then reported in place of this one's.
        self.adopted_history: tuple[Milestone, ...] = ()

    def offer_layout(self, layout: Layout) -> Verdict:
        """Verify a layout, and keep it if it passes and is the best yet. Ties go to less cost, or more value."""
        problem, clock, began = self._problem, self._clock, self._clock.elapsed()
        layout = layout._replace(centres=problem.sites.as_stored(layout.centres))
        if not np.isfinite(layout.centres).all() or problem.too_close(layout.centres).any():
            return Verdict(False, 0.0, Points.none(problem.surface))
        verdict, cost = verify_goal(problem, layout, clock.monitor), float(problem.costs(layout).sum())
        clock.reserve = clock.elapsed() - began
        score, tie_break, allowance = {
            Objective.COUNT: (cost, -verdict.value, 0),
            Objective.RADIUS: (layout.radius, -verdict.value, SLACK),
            Objective.VALUE: (-verdict.value, cost, 0),
        }[problem.objective]
        if verdict.passes and self.offer(layout, score, (tie_break,), allowance):
            self.value = verdict.value
        return verdict

    def placement(self, layout: Layout, otherwise: Status) -> Placement:
        """Return the result, with the given status unless it has earned a better one."""
        bound, history = abs(min(self.bound, self.score)), self.adopted_history or self.history.closed()
        return Placement(self._problem.objective, layout, self.value, bound, self.status or otherwise, history)


def verify_goal(problem: PlacementProblem, layout: Layout, monitor: Monitor) -> Verdict:
    """Say whether a layout, beside the existing stations, covers what was asked. Count and spacing are not checked."""
    if problem.covers_all:
        missed = missed_places(problem, layout, monitor)
        return Verdict(not len(missed.needs), problem.demand.total_value, missed)
    value = covered_value(problem.demand_for(layout), *problem.disks(layout), monitor)
    return Verdict(Goal(problem.least_value or 0).admits(0, value), value, Points.none(problem.surface))


def missed_places(problem: PlacementProblem, layout: Layout, monitor: Monitor) -> Points:
    """Return every point that a layout leaves short, or a place in every gap."""
    demand, (centres, radii) = problem.demand_for(layout), problem.disks(layout)
    if isinstance(demand, Points):
        return demand.subset(count_depths(demand, centres, radii, monitor, TOLERANCE) < demand.needs)
    found = [Points.none(problem.surface)]
    for gaps in find_gaps(demand, centres, radii, monitor):
        starts = np.flatnonzero(run_starts(gaps.stretch))
        middles = gaps.places[(starts + np.append(starts[1:], len(gaps.stretch))) // 2]
        found.append(Points(problem.surface, middles, np.full(len(middles), gaps.need)))
    return concatenated(*found)
