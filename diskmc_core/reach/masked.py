"""Reach among hills: the distance where the station sees the point, and otherwise NEVER."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..earth.tiles import Tiles
from ..monitor import Monitor
from ..terrain.clearance import GRAZE, clearances
from ..terrain.scene import Scene
from .base import NEVER, Reach
from .geodesic import Geodesic


@dataclass(frozen=True, eq=False)
class Masked(Geodesic):
    """Geodesics under a mask of sight. A pair beyond the station's longest reach counts as hidden."""

    scene: Scene
    #: A matrix of packed bits, stations by points, with the row of each station and the column of each point.
    bits: Ints
    rows: Ints
    columns: Ints
    is_complete = False
    nearest = Reach.nearest  # a tree of distances knows nothing of sight

    def is_clear(self, stations: Ints, points: Ints) -> Bools:
        columns = self.columns[points]
        return (self.bits[self.rows[stations], columns >> 3] & (128 >> (columns & 7)).astype(np.uint8)) > 0

    def levels(self, stations: Ints, points: Ints) -> Floats:
        return np.where(self.is_clear(stations, points), super().levels(stations, points), NEVER)

    def confirms(self, stations: Ints, radii: Floats, points: Ints, monitor: Monitor) -> Bools:
        heights = self.scene.station_heights[self.rows[stations]]
        is_seen = clearances(self.scene, self.origins[stations], heights, self.targets[points], monitor) >= -GRAZE
        return is_seen & super().confirms(stations, radii, points, monitor)

    def of_stations(self, which: Bools | Ints) -> Masked:
        return replace(self, origins=self.origins[which], rows=self.rows[which])

    def of_points(self, which: Bools | Ints) -> Masked:
        return replace(self, targets=self.targets[which], columns=self.columns[which])

    @property
    def unobstructed(self) -> Geodesic:
        return Geodesic(self.surface, self.origins, self.targets)

    def lower_levels(self, stations: Ints, points: Ints) -> Floats:
        return np.where(self.is_clear(stations[:, None], points), super().lower_levels(stations, points), NEVER)

    def covers(self, stations: Ints, radii: Floats, points: Ints) -> Bools:
        return super().covers(stations, radii, points) & self.is_clear(stations[:, None], points)

    def may_cover(self, stations: Ints, radii: Floats, points: Ints) -> Bools:
        return super().may_cover(stations, radii, points) & self.is_clear(stations[:, None], points)

    def pairs(self, stations: Ints, radii: Floats, points: Ints) -> tuple[Ints, Ints, Floats]:
        station, point, level = super().pairs(stations, radii, points)
        seen = self.is_clear(stations[station], points[point])
        return station[seen], point[seen], level[seen]

    def by_tile(self, tiles: Tiles, radii: Floats) -> Iterator[tuple[Ints, Ints, Ints]]:
        for members, whole, partial in super().by_tile(tiles, radii):
            yield members, whole[:0], np.append(whole, partial)

    def level_ranges(self) -> tuple[Floats, Floats]:
        return super().level_ranges()[0], np.full(len(self.origins), NEVER)
