"""Which stations see which points."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Bools, Floats, Ints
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


@dataclass(frozen=True, eq=False)
class Sight:
    """A view of a matrix of bits, stations by points. A pair beyond the station's longest reach counts as hidden."""

    scene: Scene
    bits: Ints
    #: The row of each station, and the column of each point.
    rows: Ints
    columns: Ints

    def sees(self, stations: Ints, points: Ints) -> Bools:
        """Say whether each station sees each point; the arguments broadcast."""
        columns = self.columns[points]
        return (self.bits[self.rows[stations], columns >> 3] & (128 >> (columns & 7)).astype(np.uint8)) > 0

    def of_points(self, which: Bools | Ints) -> Sight:
        """Return the view of some points."""
        return replace(self, columns=self.columns[which])

    def of_stations(self, which: Bools | Ints) -> Sight:
        """Return the view of some stations."""
        return replace(self, rows=self.rows[which])
