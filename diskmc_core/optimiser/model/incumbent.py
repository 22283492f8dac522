"""The best cover and the best bound so far, and whether they are close enough to stop."""

from __future__ import annotations

import numpy as np

from ...arrays import Floats, multiple_above
from ...messages import VerificationError, figure, tr
from ...monitor import Clock
from ...plan import OPTIMAL_WITHIN, Drivers, Plan, Status, is_optimal
from ...settings import Settings
from ...stations import Stations
from .history import History
from .instance import SLACK


class Incumbent:
    """Takes covers and bounds as they are found, and keeps the log going."""

    def __init__(self, stations: Stations, radii: Floats, settings: Settings, clock: Clock) -> None:
        self.stations, self._settings = stations, settings
        self.radii, self.cost = radii, stations.total_cost(radii)
        self.bound = stations.total_cost(stations.min_radii)
        self.drivers = Drivers.none()
        self.history = History(clock)
        self._cost_step = stations.cost_step()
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
        return Status.TARGET_GAP if self._settings.gap_reached(self.cost, self.bound) else None

    def offer_cover(self, radii: Floats, at_a_tie: bool = False) -> None:
        """Keep a true cover if it is the cheapest yet; `at_a_tie`, also if it costs the same but for rounding."""
        cost = self.stations.total_cost(radii)
        if cost < self.cost or (at_a_tie and cost <= self.cost * (1 + 1e-12)):
            self.radii, self.cost = radii, cost
            self._note()

    def offer_bound(self, bound: float, drivers: Drivers | None = None) -> None:
        """Keep a proved bound if it is the highest yet."""
        bound = multiple_above(bound, self._cost_step)
        if bound > self.bound:
            self.bound, self.drivers = bound, self.drivers if drivers is None else drivers
        self._note()

    def plan(self, otherwise: Status) -> Plan:
        """Return the best cover, with the given status unless it has earned a better one."""
        bound = min(self.bound, self.cost)
        return Plan(self.radii, self.cost, bound, self.status or otherwise, self.drivers, self.history.closed())

    def _note(self) -> None:
        refuse_above_cost(self.bound, self.stations, self.radii)
        self.history.note(self.cost, min(self.bound, self.cost))


def refuse_above_cost(bound: float, stations: Stations, radii: Floats) -> None:
    """Raise if a lower bound is above the cost of a true plan."""
    # A verified radius may be a hair short, so that is all that the bound may pass its cost by.
    ceiling = stations.total_cost(np.where(radii >= 0, radii + SLACK, radii))
    if not bound <= ceiling * (1 + 1e-9):
        raise overshoot(bound, stations.total_cost(radii))


def overshoot(bound: float, reached: float) -> VerificationError:
    """Return the error for a bound that a true plan has passed."""
    return VerificationError(
        tr(
            "The bound, {bound}, is beaten by a plan with {reached}, so nothing was written. "
            "This is a fault in DiskMC: please report it with these layers.",
            bound=figure(bound),
            reached=figure(reached),
        )
    )
