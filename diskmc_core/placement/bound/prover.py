"""Turn lines of the least count against value into a bound on the count, the radius or the value.

At one radius, such a line says how many stations a value takes, and how much value a count can cover. A radius at
which the goal takes more than COUNT stations is a bound on the radius, and bisection looks for the longest.
"""

from __future__ import annotations

from contextlib import suppress

from ...monitor import Clock, Monitor, OutOfTime
from ...optimiser.model.frontier import Frontier
from ..context import Context
from ..margins import ROUNDING, SUM_ROUNDING
from .columns import ColumnGeneration
from .trivial import area_frontier, packing_bound


class Prover:
    """Offers bounds to the incumbent. For the least radius, that must already hold a layout."""

    def __init__(self, context: Context) -> None:
        self._context, self._problem, self._incumbent = context, context.problem, context.incumbent

    def trivial_bounds(self, monitor: Monitor) -> None:
        """Offer the bounds by area and by packing."""
        problem, incumbent = self._problem, self._incumbent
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

    def dual_bounds(self, clock: Clock) -> None:
        """Offer ever better bounds from dual weights, until they stall or the clock runs out."""
        with suppress(OutOfTime):
            if self._problem.radius is None:
                self.trivial_bounds(clock.monitor)
                self._bound_radius(clock)
            else:
                self._bound_at(self._problem.radius, clock)

    def _bound_at(self, radius: float, clock: Clock) -> None:
        incumbent = self._incumbent
        count = self._problem.count or (len(incumbent.best.centres) if incumbent.best else 50)
        columns = ColumnGeneration(self._problem, self._context.cells, radius, count, clock)
        for line in columns.frontiers(lambda line: self._proved_by(line) > incumbent.bound + 1e-6, clock):
            incumbent.offer_bound(self._proved_by(line))
            if incumbent.status:
                return

    def _bound_radius(self, clock: Clock) -> None:
        incumbent, count = self._incumbent, self._problem.count or 0

        def falls_short(line: Frontier) -> bool:
            return self._is_too_many(self._least_count(line))

        high = incumbent.score
        enough = high / (1 + max(0.99 * self._context.settings.target_gap / 100, 9e-8))
        # For one or two stations the bound is as a rule exact.
        radius = enough if count <= 2 else (max(incumbent.bound, 0.7 * high) + high) / 2
        while high - incumbent.bound > 0.05 * (incumbent.score - incumbent.bound) and not incumbent.status:
            columns = ColumnGeneration(self._problem, self._context.cells, radius, count, clock)
            if any(map(falls_short, columns.frontiers(falls_short, clock))):
                incumbent.offer_bound(radius)
            else:
                high = radius
            radius = min((max(incumbent.bound, 0.75 * high) + high) / 2, enough)

    def _is_too_many(self, count: float) -> bool:
        return count > (self._problem.count or 0) * (1 + ROUNDING)

    def _trivial_count(self, radius: float, monitor: Monitor) -> float:
        problem, line = self._problem, area_frontier(self._problem, radius)
        packed = packing_bound(problem, self._context.sample.points, radius, monitor) if problem.covers_all else 0
        return max(packed, self._least_count(line) if line else 0)

    def _proved_by(self, line: Frontier) -> float:
        """Return the bound on the incumbent's score: a count, or a value with its sign turned."""
        count = self._problem.count
        return self._least_count(line) if count is None else -line.most_value(count)

    def _least_count(self, line: Frontier) -> float:
        value = self._problem.least_value
        return float(line.costs[-1]) if value is None else line.least_cost(value * (1 - SUM_ROUNDING))
