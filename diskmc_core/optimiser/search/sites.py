"""Choose which stations are on: pose a set multicover on a ladder of radii, and search it by swaps."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...arrays import Floats, Ints
from ...monitor import Monitor
from ...problem import Points
from ...verification.points import TOLERANCE, count_depths
from ..bound.relaxation import Pricing
from .demand import PointDemand
from .ladder import Candidates, Ladder
from .multicover import Multicover
from .swaps import SwapSearch
from .tuning import Rungs, Swaps


class SiteSearch:
    """Searches for the stations to open. It keeps its own best plan, as tuned radii are dearer once on the ladder."""

    def __init__(self, demand: PointDemand, cover: Floats, rng: np.random.Generator) -> None:
        self._first_cover = cover
        self._demand, self._rng, self._stations = demand, rng, demand.stations
        self._ladder = Ladder(demand.stations, demand.instance.points.surface.diameter, rng)
        self._disks = Candidates(np.zeros(0, dtype=int), np.zeros(0))
        self._points = np.zeros(0, dtype=int)
        self._swaps: SwapSearch | None = None
        self._turns_left, self._is_priced, self._best_cost = 0, False, np.inf

    @property
    def radii(self) -> Floats:
        """The best cover of the points that the search knows; until it has one, the plan on its way to one."""
        if self._swaps is None:
            return self._first_cover
        return self._disks.radii_of(
            self._swaps.best if self._best_cost < np.inf else self._swaps.plan, self._ladder.lowest
        )

    def improve(self, cover: Floats, pricing: Pricing | None, monitor: Monitor) -> bool:
        """Take a turn, and say whether it found a better plan. Some turns start again with other disks and weights.

        `cover` is the best true one, and `pricing` says which disks are promising.
        """
        if self._swaps is None or not self._turns_left or (pricing and not self._is_priced):
            self._swaps = self._restarted(cover, pricing, monitor)
            self._swaps.settle(Swaps.first_multiplier, monitor)
            self._turns_left, self._is_priced = Swaps.turns_per_start, pricing is not None
        else:
            self._swaps.undercut(min(Swaps.steps_per_turn, 5 * int((cover >= 0).sum())), monitor)
            self._turns_left -= 1
        before, self._best_cost = self._best_cost, self._swaps.best_cost
        return self._best_cost < before * (1 - 1e-9)

    def _restarted(self, cover: Floats, pricing: Pricing | None, monitor: Monitor) -> SwapSearch:
        """Choose other candidates, and start from the cheaper on the ladder of `cover` and the search's own best."""
        plans = [self._ladder.rounded_up(cover), *([] if self._swaps is None else [self.radii])]
        start = min(reversed(plans), key=self._stations.total_cost)
        per_disk = Rungs.candidates_per_disk if pricing else Rungs.first_candidates_per_disk
        count = max(Rungs.fewest_candidates, per_disk * int((start > self._ladder.lowest).sum()))
        disks = self._ladder.candidates(plans, pricing, count)
        # What stations hold at no cost differs from point to point, so those disks decide dominance too.
        given = np.flatnonzero(self._ladder.lowest >= 0)
        station, radius = np.append(disks.station, given), np.append(disks.radius, self._ladder.lowest[given])
        points = self._demand.decisive_points(station, radius, monitor)
        probes = self._rng.choice(points, 100)
        entries_each = 1 + self._demand.instance.reach.covers(station, radius, probes).sum() / len(probes)
        if len(points) * entries_each > Rungs.multicover_entries:
            points = self._rng.choice(points, int(Rungs.multicover_entries / entries_each), replace=False)
        model, plan = self._pose(disks, points, start, monitor)
        self._disks, self._points = disks, points
        return SwapSearch(model, plan, 1.3 * model.fair_prices, self._rng)

    def add_points(self, points: Ints, monitor: Monitor) -> None:
        """Take in those of these points that the best plan leaves short."""
        if self._swaps is None or not len(points):
            return
        radii, some = self.radii, self._subset(points)
        missed = np.unique(points[count_depths(some, self._stations.places, radii, monitor, TOLERANCE) < some.needs])
        if len(missed):
            weights = np.append(self._swaps.weights, np.full(len(missed), self._swaps.weights.mean()))
            points = np.append(self._points, missed)
            model, plan = self._pose(self._disks, points, radii, monitor)
            self._swaps, self._points = SwapSearch(model, plan, weights, self._rng), points
            self._best_cost = np.inf

    def _pose(self, disks: Candidates, points: Ints, start: Floats, monitor: Monitor) -> tuple[Multicover, Ints]:
        """Return the problem of covering these points with these disks, and the plan that has the radii `start`."""
        model, plan = Multicover.of(self._stations, self._ladder.lowest, disks, self._subset(points), start, monitor)
        # Never ask for more than the disks can give: a new point of an area may lie in too few of them.
        largest = np.flatnonzero(np.diff(disks.station, append=-1))
        reachers = np.bincount(model.holds[largest].indices, minlength=len(points))
        return replace(model, needs=np.minimum(model.needs, reachers)), plan

    def _subset(self, points: Ints) -> Points:
        return self._demand.instance.points.subset(points)
