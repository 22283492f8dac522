"""Turn lines of the least count against value into a bound on the count, the radius or the value.

At one radius, such a line says how many stations a value takes, and how much value a count can cover. A radius at
which the goal takes more than COUNT stations is a bound on the radius, so the rounds look for the longest.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...arrays import Floats
from ...monitor import Monitor
from ...optimiser.model.frontier import Frontier
from ..context import Context, Steps
from ..margins import ROUNDING, SUM_ROUNDING
from ..radius import next_level
from ..tuning import Bound
from .columns import ColumnGeneration
from .relaxation import ExactSites
from .trivial import area_frontier, packing_bound


class Prover:
    """Offers bounds to the incumbent. For the least radius, that must already hold a layout."""

    def __init__(self, context: Context) -> None:
        self._context, self._problem, self._incumbent = context, context.problem, context.incumbent
        self._relaxed: ExactSites | ColumnGeneration | None = None

    @property
    def promise(self) -> Floats | float:
        """For each usable given point, how well it does at the last dual weights."""
        return 0.0 if self._relaxed is None else self._relaxed.promise

    def trivial_bounds(self, monitor: Monitor) -> None:
        """Offer the bounds by area and by packing, which need geometry."""
        problem, incumbent = self._problem, self._incumbent
        if not problem.is_geometric:
            return
        if problem.radius is None:
            low, high = 0.0, incumbent.score
            for _ in range(10):
                middle = (low + high) / 2
                low, high = (middle, high) if self._is_too_many(self._trivial_count(middle, monitor)) else (low, middle)
            incumbent.offer_bound(low)
        elif problem.count is None:
            incumbent.offer_bound(self._trivial_count(problem.radius, monitor))
        elif line := area_frontier(problem, problem.radius):
            incumbent.offer_bound(self._proved_by(line))

    def rounds(self, patience: int) -> Steps:
        """Offer ever better bounds from dual weights, and yield after each round until so many have stalled."""
        incumbent, radius, marks = self._incumbent, self._problem.radius, []
        for progress in self._bound_radius() if radius is None else self._bound_at(radius):
            marks.append(progress)
            yield
            gap = incumbent.score - incumbent.bound
            if len(marks) > patience and not max(marks) - max(marks[:-patience]) > Bound.stalled * gap:
                return

    def _start(self, radius: float) -> ExactSites | ColumnGeneration | None:
        problem, context, best = self._problem, self._context, self._incumbent.best
        count = problem.count or (len(best.centres) if best else 50)
        if context.has_exact_matrix(radius):
            self._relaxed = ExactSites(context, count)
        elif problem.is_geometric:
            self._relaxed = ColumnGeneration(problem, context.cells, radius, count)
        return self._relaxed

    def _bound_at(self, radius: float) -> Iterator[float]:
        """Bound the count or the value, and yield each round's bound as it was before rounding."""
        incumbent, relaxed = self._incumbent, self._start(radius)
        while relaxed:
            line, _ = relaxed.round(
                radius, incumbent.value, lambda line: self._proved_by(line) > incumbent.bound, self._context.clock
            )
            proved = -np.inf if line is None else self._proved_by(line)
            incumbent.offer_bound(proved)
            yield max(proved, incumbent.bound - 1)

    def _bound_radius(self) -> Iterator[float]:
        """Aim each round at the radius where the last suggests that COUNT is just too few.

        Where the fractional plan itself keeps the count, nothing can be proved. It yields the bound less that radius.
        """
        incumbent, count, clock = self._incumbent, self._problem.count or 0, self._context.clock
        self.trivial_bounds(clock.monitor)
        margin, hopeless = 1 + max(0.99 * self._context.settings.target_gap / 100, 9e-8), 1.5 * incumbent.score
        # For one or two stations the bound is as a rule exact.
        radius = (
            incumbent.score / margin
            if count <= 2
            else (max(incumbent.bound, 0.6 * incumbent.score) + incumbent.score) / 2
        )
        relaxed = self._start(incumbent.score)
        while relaxed:
            line, estimate = relaxed.round(radius, 0, lambda line: self._is_too_many(self._least_count(line)), clock)
            least = estimate if line is None else self._least_count(line)
            if is_proved := line is not None and self._is_too_many(least):
                # Listed levels are often whole numbers, and nothing changes between one and the next.
                sites = self._problem.usable_sites(radius)
                incumbent.offer_bound(radius if self._problem.is_geometric else next_level(self._problem, sites, clock))
            elif estimate < 1.002 * count:
                hopeless = radius
            yield incumbent.bound - hopeless
            low, high = incumbent.bound, min(0.7 * hopeless + 0.3 * incumbent.bound, incumbent.score / margin)
            # The count falls about as the square of the radius rises.
            aim = 0.998 * radius * np.clip(least / count, 0.5, 2) ** 0.5
            radius = min(max(aim, low + 0.15 * (high - low)), high, np.inf if is_proved else low + 0.7 * (radius - low))

    def _is_too_many(self, count: float) -> bool:
        return count > (self._problem.count or 0) * (1 + ROUNDING)

    def _trivial_count(self, radius: float, monitor: Monitor) -> float:
        problem, line = self._problem, area_frontier(self._problem, radius)
        packed = packing_bound(problem, self._context.sample.points, radius, monitor) if problem.covers_all else 0
        return max(packed, self._least_count(line) if line else 0)

    def _proved_by(self, line: Frontier) -> float:
        """Return the bound on the incumbent's score: a count or cost, or a value with its sign turned."""
        most = self._problem.most_cost
        return self._least_count(line) if most is None else -line.most_value(most * (1 + 1e-12))

    def _least_count(self, line: Frontier) -> float:
        value = self._problem.least_value
        return float(line.costs[-1]) if value is None else line.least_cost(value * (1 - SUM_ROUNDING))
