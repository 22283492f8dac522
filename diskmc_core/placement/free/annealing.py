"""Runs of simulated annealing, for part of the demand and for given points with a spacing."""

from __future__ import annotations

from contextlib import closing

import numpy as np

from ...problem import Points
from ...verification.value import covered_demand
from .. import tuning
from ..context import Context, Steps
from ..problem import Layout, Objective
from ..radius import offer_at_needed_radius
from ..sample import Sample, concatenated
from .polishing import Polishing
from .relocation import Relocation


def anneal_radius(context: Context, start: Layout) -> Steps:
    """Anneal for the least radius, on cells that are merged anew whenever it has halved."""
    while True:
        with closing(Annealing(context, context.search_points(start.radius / 2)).runs(start)) as runs:
            for _ in runs:
                yield
                if context.incumbent.score < start.radius / 2:
                    break
        start = context.incumbent.best or start


class Annealing:
    """Tries again and again for a little better than the best: a station fewer, a shorter radius, or more value."""

    def __init__(self, context: Context, points: Points) -> None:
        """`points` stand for the demand's value, or for a full cover are its sample."""
        self._context, self._points, problem = context, points, context.problem
        self._problem, self._incumbent, self._rng = problem, context.incumbent, context.rng
        #: The value of the points that may go short.
        self._allowance = 0.0 if problem.least_value is None else problem.demand.total_value - problem.least_value

    def runs(self, start: Layout) -> Steps:
        """Yield after each sweep. `start` need not meet the goal or keep the spacing."""
        problem, incumbent, sweeps, shrinking = self._problem, self._incumbent, float(tuning.FIRST_SWEEPS), 0.03
        while True:
            score, relocation = incumbent.score, self._tightened(start, shrinking)
            start, least_lost = relocation.layout, relocation.lost
            try:
                for temperature in np.geomspace(tuning.HOT * self._rng.uniform(0.1, 1), tuning.COLD, int(sweeps)):
                    if least_lost <= self._allowance:
                        break
                    if problem.covers_all:
                        relocation.raise_weights()
                    relocation.sweep(temperature)
                    if relocation.lost < least_lost:
                        start, least_lost = relocation.layout, relocation.lost
                    yield
            finally:
                self._offer(start, least_lost)
            is_stale = incumbent.score >= score
            if is_stale or problem.objective is Objective.VALUE:
                sweeps, shrinking = min(1.5 * sweeps, 20 * tuning.FIRST_SWEEPS), max(shrinking / 2, 0.002)
            start = incumbent.best or start
            if is_stale and len(start.centres) <= tuning.WINDOW and self._rng.random() < tuning.ANEW:
                # Stations move one at a time, so with k above 1 a few cannot leave for a better place together.
                start = start.subset(np.zeros(0, dtype=int))
            yield

    def _tightened(self, layout: Layout, shrinking: float) -> Relocation:
        """Return a run's start: a layout that keeps the spacing, with the count and radius that would beat the best."""
        problem, best = self._problem, self._incumbent.best
        if problem.objective is Objective.RADIUS:
            layout = layout._replace(radius=layout.radius * (1 - shrinking))
        relocation = Relocation(problem, self._points, layout, self._rng, self._context.clock)
        while (crowded := problem.too_close(relocation.layout.centres)).any():
            relocation.drop(int(crowded.argmax()))
        most = problem.count if problem.count is not None else np.inf if best is None else len(best.centres) - 1
        while len(relocation.layout.centres) > max(most, 0):
            relocation.drop()
        while len(relocation.layout.centres) < most and (problem.count or relocation.lost > self._allowance):
            if not relocation.add():
                break
            self._context.clock.monitor.check()
        return relocation

    def _offer(self, layout: Layout, lost: float) -> None:
        """Offer a run's best layout, which leaves a value of `lost` short, and learn from what verification finds."""
        problem, incumbent, before = self._problem, self._incumbent, self._incumbent.score
        if problem.objective is Objective.RADIUS:
            self._points = concatenated(self._points, offer_at_needed_radius(self._context, layout))
            if not problem.covers_all and incumbent.score < before:
                self._polish_for_share()
            elif not problem.covers_all and lost <= self._allowance:
                # The points have flattered this layout, and the next run would stop at it again.
                self._allowance = np.nextafter(lost, -np.inf)
        elif problem.objective is Objective.VALUE or lost <= self._allowance:
            passes, value, missed = incumbent.offer_layout(layout)
            self._points = concatenated(self._points, missed)
            if problem.least_value is not None and not passes:
                self._allowance = min(self._allowance, lost - (problem.least_value - value))

    def _polish_for_share(self) -> None:
        """Move a few free stations to where they cover the same points with the least radius."""
        problem, best, monitor = self._problem, self._incumbent.best, self._context.clock.monitor
        points = self._context.cells.points
        is_small = best and 0 < len(best.centres) <= tuning.WHOLE and len(points.needs) <= tuning.FEWEST_CELLS
        if best and is_small and best.radius > 0 and best.chosen is None and isinstance(problem.demand, Points):
            covered = Sample.of(covered_demand(points, *problem.disks(best), monitor), problem.surface, 0)
            polished = Polishing(problem, covered).polished(best.centres, best.radius, best.radius, 0, monitor)
            offer_at_needed_radius(self._context, Layout(*polished))
