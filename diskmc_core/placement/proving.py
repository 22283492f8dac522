"""Turn the lines that prices prove into a bound on the count, the radius or the value."""

from __future__ import annotations

from contextlib import suppress

from ..monitor import Clock, Monitor, OutOfTime
from ..optimiser.model.frontier import Frontier
from ..optimiser.partial.cells import Cells
from .bound import PriceBound, least_count_by_packing, line_by_area
from .incumbent import Incumbent
from .problem import PlacementProblem
from .sample import Sample


class Proving:
    """Offers bounds to the incumbent. `cells` hold all the demand's value, or for a full cover are places of it."""

    def __init__(
        self, siting: PlacementProblem, sample: Sample, cells: Cells, incumbent: Incumbent, target_gap: float
    ) -> None:
        self._siting, self._sample, self._cells = siting, sample, cells
        self._incumbent, self._target_gap = incumbent, target_gap

    def plainly(self, monitor: Monitor) -> None:
        """Offer the bounds that take no time."""
        siting, incumbent = self._siting, self._incumbent
        if siting.radius is None:
            low, high = 0.0, incumbent.score
            for _ in range(10):
                middle = (low + high) / 2
                low, high = (middle, high) if self._is_too_many(self._plain_count(middle, monitor)) else (low, middle)
            incumbent.offer_bound(low)
        elif siting.count is None:
            incumbent.offer_bound(self._plain_count(siting.radius, monitor))
        elif line := line_by_area(siting, siting.radius):
            incumbent.offer_bound(self._proved_by(line))

    def by_prices(self, clock: Clock) -> None:
        """Offer better bounds until they stall or the clock runs out."""
        with suppress(OutOfTime):
            if self._siting.radius is None:
                self.plainly(clock.monitor)
                self._bisect_radius(clock)
            else:
                self._at_radius(self._siting.radius, clock)

    def _at_radius(self, radius: float, clock: Clock) -> None:
        incumbent = self._incumbent
        stations = self._siting.count or (len(incumbent.layout.centres) if incumbent.layout else 50)
        bound = PriceBound(self._siting, self._cells, radius, stations, clock)
        for line in bound.proofs(lambda line: self._proved_by(line) > incumbent.bound + 1e-6, clock):
            incumbent.offer_bound(self._proved_by(line))
            if incumbent.status:
                return

    def _bisect_radius(self, clock: Clock) -> None:
        """Find the longest radius at which more than COUNT stations are needed."""
        incumbent, count = self._incumbent, self._siting.count or 0

        def falls_short(line: Frontier) -> bool:
            return self._is_too_many(self._least_count(line))

        high = incumbent.score
        enough = high / (1 + max(0.99 * self._target_gap / 100, 9e-8))
        # For one or two stations the bound is as a rule exact.
        radius = enough if count <= 2 else (max(incumbent.bound, 0.7 * high) + high) / 2
        while high - incumbent.bound > 0.05 * (incumbent.score - incumbent.bound) and not incumbent.status:
            bound = PriceBound(self._siting, self._cells, radius, count, clock)
            if any(map(falls_short, bound.proofs(falls_short, clock))):
                incumbent.offer_bound(radius)
            else:
                high = radius
            radius = min((max(incumbent.bound, 0.75 * high) + high) / 2, enough)

    def _is_too_many(self, count: float) -> bool:
        return count > (self._siting.count or 0) * (1 + 1e-9)

    def _plain_count(self, radius: float, monitor: Monitor) -> float:
        siting, line = self._siting, line_by_area(self._siting, radius)
        packed = least_count_by_packing(siting, self._sample.points, radius, monitor) if siting.covers_all else 0
        return max(packed, self._least_count(line) if line else 0)

    def _proved_by(self, line: Frontier) -> float:
        count = self._siting.count
        return self._least_count(line) if count is None else -line.most_value(count)

    def _least_count(self, line: Frontier) -> float:
        value = self._siting.least_value
        return float(line.costs[-1]) if value is None else line.least_cost(value * (1 - 1e-12))
