"""What decides who sees whom."""

from __future__ import annotations

from dataclasses import dataclass

from ..arrays import Floats
from .relief import Relief

#: The Earth's mean radius in metres.
EARTH_RADIUS = 6371008.8


@dataclass(frozen=True, eq=False)
class Scene:
    """The ground, and the metres above it of each station and of all the demand."""

    relief: Relief
    station_heights: Floats
    demand_height: float
    earth_factor: float

    def bulges(self, lengths: Floats) -> Floats:
        """Return b, where the Earth rises by b * t * (1 - t) under a ray of each length."""
        return lengths**2 / (2 * self.earth_factor * EARTH_RADIUS)
