"""The stations of a problem: where they are, what radii they may take, and what those cost."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from .arrays import Floats, Ints
from .limits import MOST_METRES

#: The radius of a station that is off. No distance is that small, so it covers nothing.
OFF = -1.0


@dataclass(frozen=True, eq=False)
class Stations:
    """A station that is on costs `opening_cost + weight * radius ** alpha`, with radii in metres.

    `min_radii` is OFF for a station that may stay off; `max_radii` is infinite without a limit.
    """

    places: Floats
    weights: Floats
    opening_costs: Floats
    min_radii: Floats
    max_radii: Floats
    alpha: float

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

    def costs(self, radii: Floats, which: Ints | int | slice = slice(None)) -> Floats:
        """Return the cost of each radius at the station named by `which`; the two broadcast."""
        on = self.opening_costs[which] + self.weights[which] * np.abs(radii) ** self.alpha
        return np.where(radii >= 0, on, 0.0)

    def total_cost(self, radii: Floats) -> float:
        """Return the cost of a plan that gives one radius to each station."""
        return float(self.costs(radii).sum())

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
        )
