"""The stations of a problem: where they are, what radii they may take, and what those cost."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from .arrays import Bools, Floats, Ints, common_step
from .equipment import LENIENCE, Equipment, Item
from .limits import MOST_METRES

#: The radius of a station that is off. No distance is that small, so it covers nothing.
OFF = -1.0


@dataclass(frozen=True, eq=False)
class Stations:
    """A station that is on costs `opening_cost + weight * radius ** alpha`, with radii in metres.

    `min_radii` is OFF for a station that may stay off; `max_radii` is infinite without a limit.
    With `equipment`, a radius is that of an item, whose price stands in for `radius ** alpha`.
    """

    places: Floats
    weights: Floats
    opening_costs: Floats
    min_radii: Floats
    max_radii: Floats
    alpha: float
    equipment: Equipment | None = None

    @classmethod
    def at(
        cls,
        places: Floats,
        alpha: float = 2.0,
        weights: ArrayLike = 1.0,
        opening_costs: ArrayLike = 0.0,
        min_radii: ArrayLike = OFF,
        max_radii: ArrayLike = np.inf,
    ) -> Stations:
        """Build stations from one value for all, or one value each."""

        def each(values: ArrayLike) -> Floats:
            return np.broadcast_to(values, len(places)).astype(float)

        return cls(places, each(weights), each(opening_costs), each(min_radii), each(max_radii), alpha)

    def __len__(self) -> int:
        return len(self.places)

    def equipped(self, catalogue: Sequence[Item]) -> Stations:
        """Return the stations with only this catalogue to choose from."""
        equipment = Equipment.within(catalogue, self.min_radii, self.max_radii)
        return replace(self, equipment=equipment, max_radii=equipment.radii[:, -1])

    @property
    def is_smooth(self) -> Bools:
        """Whether each station pays for every metre. The others' costs rise in steps, or not at all."""
        return (self.weights > 0) & (self.equipment is None)

    def costs(self, radii: Floats, which: Ints | int | slice = slice(None)) -> Floats:
        """Return the cost of each radius at the station named by `which`; the two broadcast."""
        equipment = self.equipment
        reach = np.abs(radii) ** self.alpha if equipment is None else equipment.prices[equipment.choices(radii, which)]
        return np.where(radii >= 0, self.opening_costs[which] + self.weights[which] * reach, 0.0)

    def rounded_up(self, radii: Floats, which: Ints | int | slice = slice(None), lenience: float = 5e-7) -> Floats:
        """Return the first radii on offer that reach as far, to within what verification allows."""
        if self.equipment is None:
            return radii
        return np.where(radii >= 0, self.equipment.radii[self.equipment.choices(radii, which, lenience)], radii)

    def longest_alike(self, radii: Floats, which: Ints | int | slice = slice(None)) -> Floats:
        """Return the longest radii that cost what these do; a station that is off stays so."""
        is_free = (self.weights[which] == 0) & (radii >= 0)
        return np.where(is_free, self.max_radii[which], self.rounded_up(radii, which, LENIENCE))

    def shortest_alike(self, radii: Floats, which: Ints | int | slice = slice(None)) -> Floats:
        """Return the shortest radii that cost what these do; a station that is off stays so."""
        shortest = radii
        if self.equipment is not None:
            station, column = self.equipment.choices(radii, which)
            above_last = np.nextafter(self.equipment.radii[station, column - 1] + LENIENCE, np.inf)
            shortest = np.where(column > 0, above_last, 0)
        return np.minimum(radii, np.where(self.weights[which] > 0, shortest, 0))

    def count_unlimited(self) -> int:
        return int(np.isinf(self.max_radii).sum())

    def opening_part(self, radii: Floats) -> float:
        """Return the part of a plan's cost that is for opening or equipping stations, less what every plan pays."""
        if self.equipment is not None:
            return 1.0
        opening = float(self.opening_costs[(radii >= 0) & (self.min_radii < 0)].sum())
        return opening and opening / max(opening, self.total_cost(radii) - self.total_cost(self.min_radii))

    def cost_step(self) -> float:
        """Return a sum that every plan's cost is a multiple of, or 0."""
        if self.is_smooth.any():
            return 0.0
        radii = np.zeros((len(self), 1)) if self.equipment is None else self.equipment.radii
        return common_step(self.costs(radii, np.arange(len(self))[:, None]).ravel())

    def total_cost(self, radii: Floats) -> float:
        """Return the cost of a plan that gives one radius to each station."""
        return float(self.costs(radii).sum())

    def affordable_radii(self, cost: float) -> Floats:
        """Return how far each station that pays by the metre can reach alone in a plan of this cost; OFF for others."""
        least = self.costs(self.min_radii)
        spare = cost - least.sum() + least - self.opening_costs
        can_pay = self.is_smooth & (spare >= 0)
        with np.errstate(over="ignore"):
            radii = np.divide(spare, self.weights, out=np.zeros(len(self)), where=can_pay) ** (1 / self.alpha)
        return np.where(can_pay, np.minimum(radii, self.max_radii), OFF)

    def longest_radii(self, diameter: float) -> Floats:
        """Return each station's limit, or without one a finite radius that reaches every place."""
        everywhere = min(1.01 * diameter, 4 * MOST_METRES)
        return np.clip(everywhere, self.min_radii, self.max_radii)

    def subset(self, which: Ints) -> Stations:
        """Return the chosen stations alone."""
        return Stations(
            self.places[which],
            self.weights[which],
            self.opening_costs[which],
            self.min_radii[which],
            self.max_radii[which],
            self.alpha,
            self.equipment and self.equipment.subset(which),
        )
