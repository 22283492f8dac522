"""The best cover and the best bound so far, and whether they are close enough to stop."""

from __future__ import annotations

import math

import numpy as np

from ...arrays import Floats
from ...messages import VerificationError, figure, tr
from ...monitor import Clock
from ...plan import OPTIMAL_WITHIN, Drivers, Milestone, Plan, Status, gap_between, is_optimal
from ...stations import Stations
from .instance import SLACK

SECONDS_BETWEEN_LINES = 3


class Incumbent:
    """Takes covers and bounds as they are found, and keeps the log going."""

    def __init__(self, stations: Stations, radii: Floats, target_gap: float, clock: Clock) -> None:
        self.stations, self.target_gap, self.clock = stations, target_gap, clock
        self.radii, self.cost = radii, stations.total_cost(radii)
        self.bound = stations.total_cost(stations.min_radii)
        self.drivers = Drivers.none()
        self.history: list[Milestone] = []
        self._cost_step = _cost_step(stations)
        self._next_line = 0.0
        self._note()

    @property
    def cutoff(self) -> float:
        """A bound at or above this leaves no room for a better plan."""
        return min(self.cost / (1 + OPTIMAL_WITHIN / 2), self.cost - self._cost_step * (1 - 1e-6))

    @property
    def status(self) -> Status | None:
        """The reason to stop, if there is one."""
        if is_optimal(self.cost, self.bound):
            return Status.OPTIMAL
        return Status.TARGET_GAP if gap_between(self.cost, self.bound) <= self.target_gap else None

    def offer_cover(self, radii: Floats, at_a_tie: bool = False) -> None:
        """Keep a true cover if it is the cheapest yet; `at_a_tie`, also if it costs the same but for rounding."""
        cost = self.stations.total_cost(radii)
        if cost < self.cost or (at_a_tie and cost <= self.cost * (1 + 1e-12)):
            self.radii, self.cost = radii, cost
            self._note()

    def offer_bound(self, bound: float, drivers: Drivers | None = None) -> None:
        """Keep a proved bound if it is the highest yet."""
        if self._cost_step:
            bound = math.ceil(bound / self._cost_step - 1e-9) * self._cost_step
        if bound > self.bound:
            self.bound, self.drivers = bound, self.drivers if drivers is None else drivers
        self._note()

    def plan(self, otherwise: Status) -> Plan:
        """Return the best cover, with the given status unless it has earned a better one."""
        bound = min(self.bound, self.cost)
        history = (*self.history, Milestone(self.clock.elapsed(), self.cost, bound))
        return Plan(self.radii, self.cost, bound, self.status or otherwise, self.drivers, history)

    def _note(self) -> None:
        # A verified radius may be a hair short, so that is all that the bound may pass its cost by.
        ceiling = self.stations.total_cost(np.where(self.radii >= 0, self.radii + SLACK, self.radii))
        if not self.bound <= ceiling * (1 + 1e-9):
            raise VerificationError(
                tr(
                    "The lower bound, {bound}, is above the cost of a cover, {cost}, so nothing was written. "
                    "This is a fault in DiskMC: please report it with these layers.",
                    bound=figure(self.bound),
                    cost=figure(self.cost),
                )
            )
        now = Milestone(self.clock.elapsed(), self.cost, min(self.bound, self.cost))
        if not self.history or now[1:] != self.history[-1][1:]:
            self.history.append(now)
        if now.seconds >= self._next_line:
            self._next_line = now.seconds + max(SECONDS_BETWEEN_LINES, now.seconds / 10)
            line = tr(
                "{seconds} s: cost {cost}, lower bound {bound}",
                seconds=f"{now.seconds:.1f}",
                cost=figure(now.cost),
                bound=figure(now.lower_bound),
            )
            self.clock.monitor.info(line)


def _cost_step(stations: Stations) -> float:
    """Return a sum that every plan's cost is a multiple of, or 0: with no weights, bounds round up."""
    costs = stations.opening_costs[stations.opening_costs > 0]
    if stations.weights.any() or not len(costs):
        return 0.0
    if (costs == costs[0]).all():
        return float(costs[0])
    return float(np.gcd.reduce(costs.astype(np.int64))) if costs.max() < 2**40 and not (costs % 1).any() else 0.0
