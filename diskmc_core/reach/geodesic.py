"""Reach over open ground, or in a plane: a level is a distance in metres.

Chords bracket distances closely and suit trees and tiles, so a geodesic is measured only where they do not decide.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist

from ..arrays import Bools, Floats, Ints, row_slices
from ..earth.nearby import nearby_blocks
from ..earth.surface import Surface, chord
from ..earth.tiles import Tiles
from ..monitor import Monitor
from .base import NEVER, Reach


@dataclass(frozen=True, eq=False)
class Geodesic(Reach):
    """From stations at `origins` to points at `targets`, both places on the surface.

    Code that takes this type may rely on geometry: a level is the distance, or else NEVER where `is_clear` says no.
    """

    surface: Surface
    origins: Floats
    targets: Floats
    is_complete = True

    @property
    def shape(self) -> tuple[int, int]:
        return len(self.origins), len(self.targets)

    def is_clear(self, stations: Ints, points: Ints) -> Bools | bool:
        """Say whether nothing stands between each pair. The arguments broadcast, and so does the answer."""
        return True

    def levels(self, stations: Ints, points: Ints) -> Floats:
        return self.surface.distance(self.origins[stations], self.targets[points])

    def confirms(self, stations: Ints, radii: Floats, points: Ints, monitor: Monitor) -> Bools:
        holds = np.zeros(len(radii), dtype=bool)
        for part in row_slices(len(radii), 16):
            monitor.check()
            origins, targets = self.origins[stations[part]], self.targets[points[part]]
            distances = self.surface.at_most(chord(origins, targets))
            doubtful = distances > radii[part]
            distances[doubtful] = self.surface.distance(origins[doubtful], targets[doubtful])
            holds[part] = distances <= radii[part]
        return holds

    def of_stations(self, which: Bools | Ints) -> Geodesic:
        return replace(self, origins=self.origins[which])

    def of_points(self, which: Bools | Ints) -> Geodesic:
        return replace(self, targets=self.targets[which])

    def lower_levels(self, stations: Ints, points: Ints) -> Floats:
        return self.surface.lower_matrix(self.origins[stations], self.targets.take(points, axis=0))

    def widened(self, radii: Floats) -> Floats:
        return self.surface.at_most(self.surface.chord_range(radii)[1])

    def covers(self, stations: Ints, radii: Floats, points: Ints) -> Bools:
        return self.surface.inside(self.origins[stations], radii, self.targets[points])

    def may_cover(self, stations: Ints, radii: Floats, points: Ints) -> Bools:
        squares = cdist(self.origins[stations], self.targets[points], "sqeuclidean")
        return squares <= self.surface.chord_range(radii)[1][:, None] ** 2

    def pairs(self, stations: Ints, radii: Floats, points: Ints) -> tuple[Ints, Ints, Floats]:
        chords = cdist(self.origins[stations], self.targets.take(points, axis=0))
        found = np.flatnonzero(chords <= self.surface.chord_range(radii)[1][:, None])
        station, point = np.divmod(found, len(points))
        levels = self.surface.at_least(chords.take(found))
        inside = levels <= radii.take(station)
        return station[inside], point[inside], levels[inside]

    def blocks(self, stations: Ints, radii: Floats, points: Ints) -> list[tuple[Ints, Ints]]:
        return nearby_blocks(self.origins[stations], self.surface.chord_range(radii)[1], self.targets[points])

    def by_tile(self, tiles: Tiles, radii: Floats) -> Iterator[tuple[Ints, Ints, Ints]]:
        return tiles.under(self.origins, radii)

    def nearest(self, count: int, monitor: Monitor) -> tuple[Ints, Floats]:
        tree, shape = cKDTree(self.origins), (len(self.targets), count)
        nearest, radii = np.zeros(shape, dtype=int), np.zeros(shape)
        for part in row_slices(len(self.targets), 16 * count):
            monitor.check()
            chords, nearest[part] = tree.query(self.targets[part], np.arange(1, count + 1))
            radii[part] = np.where(np.isinf(chords), NEVER, self.surface.at_most(chords))
        return nearest, radii

    def level_ranges(self) -> tuple[Floats, Floats]:
        middle = self.targets.mean(axis=0)
        chords, spread = chord(self.origins, middle), chord(self.targets, middle).max() + 1e-6
        return self.surface.at_least((chords - spread).clip(0)), self.surface.at_most(chords + spread)

    @cached_property
    def farthest(self) -> Floats:
        return Geodesic.level_ranges(self)[1]
