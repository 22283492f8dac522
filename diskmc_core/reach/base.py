"""The one question that solvers, bounds and verification ask: at what level does a station cover a point?

A station covers a point when its radius is at least the pair's level. On open ground a level is metres along the
geodesic. It may as well be minutes or power, since all that the solvers need is that what a station covers grows
with one number. Levels need not be symmetric, nor obey the triangle inequality.

A kind of reach gives its `shape` and its `levels`. Every other method follows from those two, and a kind overrides
one only to be quicker, or in `confirms` to give verification a second opinion.

Throughout, `stations` and `points` are arrays of positions, and `radii` has an entry for each of `stations`.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterator
from functools import cached_property

import numpy as np

from ..arrays import Bools, Floats, Ints, lowest_per_group, rank_in_run, row_slices
from ..earth.tiles import Tiles
from ..monitor import Monitor

#: The level of a pair that no radius covers, not even an infinite one. Other levels are from 0 to MOST_METRES.
NEVER = np.inf


class Reach(ABC):
    """The levels between some stations and some points."""

    #: Whether no level is NEVER.
    is_complete = False

    @property
    @abstractmethod
    def shape(self) -> tuple[int, int]:
        """The numbers of stations and of points."""

    @abstractmethod
    def levels(self, stations: Ints, points: Ints) -> Floats:
        """Return the exact level of each pair. The arguments broadcast."""

    def confirms(self, stations: Ints, radii: Floats, points: Ints, monitor: Monitor) -> Bools:
        """Say, for verification, whether each of some pairs is covered. A kind should work that out afresh."""
        return within(self.levels(stations, points), radii)

    def of_stations(self, which: Bools | Ints) -> Reach:
        return _Selection(self, np.arange(self.shape[0])[which], np.arange(self.shape[1]))

    def of_points(self, which: Bools | Ints) -> Reach:
        return _Selection(self, np.arange(self.shape[0]), np.arange(self.shape[1])[which])

    @property
    def unobstructed(self) -> Reach:
        """The reach that there would be with nothing in the way, by which messages tell hidden from too far."""
        return self

    def lower_levels(self, stations: Ints, points: Ints) -> Floats:
        """Return a matrix, stations by points, of quick levels that are never too high. Bounds are built on these."""
        return self.levels(stations[:, None], points)

    def widened(self, radii: Floats) -> Floats:
        """Return radii that truly cover every point whose lower level is within these."""
        return radii

    def covers(self, stations: Ints, radii: Floats, points: Ints) -> Bools:
        """Say exactly, in a matrix of stations by points, who covers whom."""
        return within(self.lower_levels(stations, points), radii[:, None])

    def may_cover(self, stations: Ints, radii: Floats, points: Ints) -> Bools:
        """Say by lower levels, in a matrix of stations by points, who covers whom."""
        return self.covers(stations, radii, points)

    def pairs(self, stations: Ints, radii: Floats, points: Ints) -> tuple[Ints, Ints, Floats]:
        """List the pairs that may be covered: their positions in `stations` and in `points`, and their lower levels."""
        levels = self.lower_levels(stations, points)
        station, point = np.nonzero(within(levels, radii[:, None]))
        return station, point, levels[station, point]

    def blocks(self, stations: Ints, radii: Floats, points: Ints) -> list[tuple[Ints, Ints]]:
        """Split the work of `pairs`: groups of positions in `stations`, each with those in `points` worth trying."""
        everyone = np.arange(len(stations))
        return [(everyone[part], np.arange(len(points))) for part in row_slices(len(stations), len(points))]

    def by_tile(self, tiles: Tiles, radii: Floats) -> Iterator[tuple[Ints, Ints, Ints]]:
        """Yield for each tile of the points: its members, stations that cover them all, and others that may cover some.

        There is a radius for every station, and it is negative for one that is off.
        """
        on = np.flatnonzero(radii >= 0)
        for members in tiles.members:
            yield members, on[:0], on[np.unique(self.pairs(on, radii[on], members)[0])]

    def nearest(self, count: int, monitor: Monitor) -> tuple[Ints, Floats]:
        """Return two matrices of points by `count`: the stations of lowest level, and radii at which they cover.

        Where a point has too few stations, its last radii are NEVER and those stations mean nothing.
        """
        stations, points = map(np.arange, self.shape)
        nearest, radii = np.zeros((len(points), count), dtype=int), np.full((len(points), count), NEVER)
        for part in row_slices(len(points), len(stations)):
            monitor.check()
            station, point, level = self.pairs(stations, np.full(len(stations), np.inf), points[part])
            kept = lowest_per_group(point, level, count)
            cells = points[part][point[kept]], rank_in_run(point[kept])
            nearest[cells], radii[cells] = station[kept], self.widened(level[kept])
        return nearest, radii

    def level_ranges(self) -> tuple[Floats, Floats]:
        """Return for each station a bound under its levels and one over them. It is meant for a few points."""
        levels = self.lower_levels(*map(np.arange, self.shape))
        return levels.min(axis=1), levels.max(axis=1)

    @cached_property
    def farthest(self) -> Floats:
        """For each station, a finite radius at which it covers all that it ever can."""
        stations, points = map(np.arange, self.shape)
        radii, unlimited = np.zeros(len(stations)), np.full(len(stations), np.inf)
        for group, near in self.blocks(stations, unlimited, points):
            station, _, level = self.pairs(group, unlimited[group], near)
            np.maximum.at(radii, group[station], level)
        return radii


def within(levels: Floats, radii: Floats) -> Bools:
    """Say whether radii cover levels. The arguments broadcast."""
    return levels <= np.minimum(radii, np.finfo(float).max)


class _Selection(Reach):
    """Some `rows` of the stations and `columns` of the points of a whole reach."""

    def __init__(self, whole: Reach, rows: Ints, columns: Ints) -> None:
        self._whole, self._rows, self._columns, self.is_complete = whole, rows, columns, whole.is_complete

    @property
    def shape(self) -> tuple[int, int]:
        return len(self._rows), len(self._columns)

    def levels(self, stations: Ints, points: Ints) -> Floats:
        return self._whole.levels(self._rows[stations], self._columns[points])

    def confirms(self, stations: Ints, radii: Floats, points: Ints, monitor: Monitor) -> Bools:
        return self._whole.confirms(self._rows[stations], radii, self._columns[points], monitor)

    def lower_levels(self, stations: Ints, points: Ints) -> Floats:
        return self._whole.lower_levels(self._rows[stations], self._columns[points])

    def pairs(self, stations: Ints, radii: Floats, points: Ints) -> tuple[Ints, Ints, Floats]:
        return self._whole.pairs(self._rows[stations], radii, self._columns[points])
