"""The point problem that the optimiser searches, in distances that never exceed the true ones."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist

from ...arrays import Floats, Ints
from ...earth.nearby import nearby_blocks
from ...earth.surface import Surface
from ...monitor import Monitor
from ...problem import Points
from ...stations import Stations
from ...verification.points import TOLERANCE
from . import tuning

#: Metres by which a verified cover may be short; the bound must allow limits that much longer.
SLACK = 4 * TOLERANCE


@dataclass(frozen=True, eq=False)
class Instance:
    """Stations and points. Distances err on the short side, so a bound found here is a true bound."""

    stations: Stations
    points: Points
    #: Neighbouring points share a cell; a working set grows by a few points from each.
    cells: Ints
    #: About how far each point is from its neighbours, if there are very many; or else 1.
    isolation: Floats
    #: The true distances of a small instance. A hidden pair has NaN, which is within no radius.
    matrix: Floats | None
    #: Metres between the points if they sample the inside of an area, or else 0.
    spacing: float = 0.0

    @classmethod
    def of(cls, stations: Stations, points: Points, monitor: Monitor, exact: bool = False) -> Instance:
        """Index the points; with `exact`, a small instance gets true distances, to prove optima."""
        count, tree = len(points.places), cKDTree(stations.places)
        cells, isolation = np.zeros(count, dtype=int), np.ones(count)
        for members in points.tiles.members:
            monitor.check()
            places = points.places[members]
            cells[members] = tree.query(places)[1] * tuning.DISTRICTS
            if count > tuning.MANY_POINTS:
                isolation[members] = cKDTree(places).query(places, [3])[0][:, 0]
        cells[points.tiles.order] += np.arange(count) * tuning.DISTRICTS // count
        matrix = None
        if exact and len(stations) * count <= tuning.MATRIX_ENTRIES:
            matrix = points.surface.distance(stations.places[:, None], points.places)
            if points.sight is not None:
                matrix[~points.sight.sees(np.arange(len(stations))[:, None], np.arange(count))] = np.nan
        return cls(stations, points, cells, isolation, matrix)

    @property
    def surface(self) -> Surface:
        """Where distances are measured."""
        return self.points.surface

    @property
    def places(self) -> Floats:
        """The points' places."""
        return self.points.places

    @property
    def needs(self) -> Ints:
        """The points' needs."""
        return self.points.needs

    def limited(self, min_radii: Floats, max_radii: Floats) -> Instance:
        """Return the same instance with other ranges of radii."""
        return replace(self, stations=replace(self.stations, min_radii=min_radii, max_radii=max_radii))

    def nearby(self, stations: Ints, radii: Floats, points: Ints) -> list[tuple[Ints, Ints]]:
        """Split some stations into groups, each with those of the points that its disks may hold."""
        if self.matrix is not None:
            return [(np.arange(len(stations)), np.arange(len(points)))]
        return nearby_blocks(self.stations.places[stations], self.surface.chord_range(radii)[1], self.places[points])

    def pairs(self, stations: Ints, radii: Floats, points: Ints) -> tuple[Ints, Ints, Floats]:
        """Return the pairs within each radius, as positions in both arguments, and their distances."""
        if self.matrix is not None:
            block = self.matrix[stations][:, points]
            station, point = np.nonzero(block <= radii[:, None])
            return station, point, block[station, point]
        chords = cdist(self.stations.places[stations], self.places.take(points, axis=0))
        found = np.flatnonzero(chords <= self.surface.chord_range(radii)[1][:, None])
        station, point = np.divmod(found, len(points))
        distances = self.surface.at_least(chords.take(found))
        inside = distances <= radii.take(station)
        if self.points.sight is not None:
            inside &= self.points.sight.sees(stations[station], points[point])
        return station[inside], point[inside], distances[inside]

    def depths(self, stations: Ints, radii: Floats, shares: Floats, monitor: Monitor) -> Floats:
        """Sum, for every point, the shares of the disks that hold it."""
        if self.matrix is not None:
            return np.einsum("d,dp->p", shares, self.matrix[stations] <= radii[:, None])
        centres, chords = self.stations.places[stations], self.surface.chord_range(radii)[1]
        depths = np.zeros(len(self.places))

        def add_up(members: Ints, whole: Ints, partial: Ints) -> None:
            monitor.check()
            holds = cdist(centres[partial], self.places[members], "sqeuclidean") <= chords[partial, None] ** 2
            if self.points.sight is not None:
                holds &= self.points.sight.sees(stations[partial, None], members)
            depths[members] = shares[whole].sum() + np.einsum("d,dp->p", shares[partial], holds)

        self.points.for_each_tile(add_up, centres, radii)
        return depths
