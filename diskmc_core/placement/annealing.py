"""Runs of relocation for part of the demand, and for given points with a spacing. They yield after each sweep."""

from __future__ import annotations

from collections.abc import Generator

import numpy as np

from ..monitor import Clock
from ..problem import Points
from . import tuning
from .incumbent import Incumbent
from .problem import Layout, Objective, PlacementProblem
from .radius import offer_at_least_radius, offer_at_radius_for_share, polished_for_share
from .relocation import Relocation
from .sample import Sample, together


class Annealing:
    """Tries again and again for a little better than the best: a station fewer, a shorter radius, or more value."""

    def __init__(
        self,
        siting: PlacementProblem,
        sample: Sample,
        cells: Points,
        points: Points,
        incumbent: Incumbent,
        rng: np.random.Generator,
        clock: Clock,
    ) -> None:
        """`points` stand for the `cells` of the demand's value, or for a full cover are its sample."""
        self._siting, self._sample, self._cells, self._points = siting, sample, cells, points
        self._incumbent, self._rng, self._clock = incumbent, rng, clock
        #: The value of the points that may go short.
        self._allowance = 0.0 if siting.least_value is None else siting.demand.total_value - siting.least_value

    def runs(self, start: Layout) -> Generator[None, None, None]:
        """Yield after each sweep. `start` need not meet the goal or keep the spacing."""
        siting, incumbent, sweeps, shrinking = self._siting, self._incumbent, float(tuning.FIRST_SWEEPS), 0.03
        while True:
            score, relocation = incumbent.score, self._tightened(start, shrinking)
            start, least_lost = relocation.layout, relocation.lost
            try:
                for temperature in np.geomspace(tuning.HOT * self._rng.uniform(0.1, 1), tuning.COLD, int(sweeps)):
                    if least_lost <= self._allowance:
                        break
                    if siting.covers_all:
                        relocation.stress()
                    relocation.sweep(temperature)
                    if relocation.lost < least_lost:
                        start, least_lost = relocation.layout, relocation.lost
                    yield
            finally:
                self._offer(start, least_lost)
            is_stale = incumbent.score >= score
            if is_stale or siting.objective is Objective.VALUE:
                sweeps, shrinking = min(1.5 * sweeps, 20 * tuning.FIRST_SWEEPS), max(shrinking / 2, 0.002)
            start = incumbent.layout or start
            if is_stale and len(start.centres) <= tuning.WINDOW and self._rng.random() < tuning.ANEW:
                # Stations move one at a time, so with k above 1 a few cannot leave for a better place together.
                start = start.subset(np.zeros(0, dtype=int))
            yield

    def _tightened(self, layout: Layout, shrinking: float) -> Relocation:
        siting, best = self._siting, self._incumbent.layout
        if siting.objective is Objective.RADIUS:
            layout = layout._replace(radius=layout.radius * (1 - shrinking))
        relocation = Relocation(siting, self._points, layout, self._rng, self._clock)
        while (crowded := siting.too_close(relocation.layout.centres)).any():
            relocation.drop(int(crowded.argmax()))
        most = siting.count if siting.count is not None else np.inf if best is None else len(best.centres) - 1
        while len(relocation.layout.centres) > max(most, 0):
            relocation.drop()
        while (
            len(relocation.layout.centres) < most
            and (siting.count or relocation.lost > self._allowance)
            and relocation.add()
        ):
            self._clock.monitor.check()
        return relocation

    def _offer_for_share(self, layout: Layout, lost: float) -> None:
        siting, incumbent, monitor = self._siting, self._incumbent, self._clock.monitor
        radius = incumbent.score
        offer_at_radius_for_share(siting, self._cells, layout, incumbent, monitor)
        if lost <= self._allowance and incumbent.score == radius:
            # The points have flattered this layout, and the next run would stop at it again.
            self._allowance = np.nextafter(lost, -np.inf)
        best, is_small = incumbent.layout, len(self._cells.needs) <= tuning.FEWEST_CELLS
        can_polish = is_small and isinstance(siting.demand, Points) and layout.chosen is None
        if can_polish and best and 0 < best.radius < radius and 0 < len(best.centres) <= tuning.WHOLE:
            polished = polished_for_share(siting, self._cells, best, monitor)
            offer_at_radius_for_share(siting, self._cells, polished, incumbent, monitor)

    def _offer(self, layout: Layout, lost: float) -> None:
        siting, incumbent, monitor = self._siting, self._incumbent, self._clock.monitor
        missed = Points.none(siting.surface)
        if siting.objective is Objective.RADIUS and siting.covers_all:
            missed = offer_at_least_radius(siting, self._sample, layout, incumbent, monitor)
        elif siting.objective is Objective.RADIUS:
            self._offer_for_share(layout, lost)
        elif siting.objective is Objective.VALUE or lost <= self._allowance:
            passes, missed = incumbent.offer(layout)
            if siting.least_value is not None and not passes:
                self._allowance = min(self._allowance, lost - (siting.least_value - incumbent.last_value))
        if len(missed.needs):
            self._points = together(self._points, missed)
