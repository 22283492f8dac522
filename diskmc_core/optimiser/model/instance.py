"""The point problem that the optimiser searches."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import Floats, Ints
from ...earth.tiles import map_tiles
from ...limits import MOST_METRES
from ...monitor import Monitor
from ...problem import Points
from ...reach.base import Reach
from ...reach.geodesic import Geodesic
from ...reach.listed import Tabulated
from ...stations import Stations
from ...verification.points import TOLERANCE
from .tuning import Indexing

#: Metres by which a verified cover may be short; the bound must allow limits that much longer.
SLACK = 4 * TOLERANCE


@dataclass(frozen=True, eq=False)
class Instance:
    """Stations, points and the reach between them. Tables take its lower levels, so their bounds are true."""

    stations: Stations
    points: Points
    reach: Reach
    #: The same reach, if its levels are distances. Without that, tables list every radius and no points are merged.
    geometry: Geodesic | None
    #: The neighbourhood of each point; a working set grows by a few points from each.
    neighbourhoods: Ints
    #: About how far each point is from its neighbours, if there are very many; or else 1.
    isolation: Floats
    #: Metres between the points if they sample the inside of an area, or else 0.
    sample_spacing: float = 0.0

    @classmethod
    def of(cls, stations: Stations, points: Points, monitor: Monitor, exact: bool = False) -> Instance:
        """Index the points; with `exact`, a small instance gets exact levels, to prove optima."""
        count, tree = len(points.places), cKDTree(stations.places)
        neighbourhoods, isolation = np.zeros(count, dtype=int), np.ones(count)
        for members in points.tiles.members:
            monitor.check()
            places = points.places[members]
            neighbourhoods[members] = tree.query(places)[1] * Indexing.districts
            if count > Indexing.many_points:
                isolation[members] = cKDTree(places).query(places, [3])[0][:, 0]
        neighbourhoods[points.tiles.order] += np.arange(count) * Indexing.districts // count
        reach = points.reach_from(stations.places)
        geometry = reach if isinstance(reach, Geodesic) else None
        if exact and len(stations) * count <= Indexing.matrix_entries:
            reach = Tabulated(reach.levels(np.arange(len(stations))[:, None], np.arange(count)), reach.is_complete)
        return cls(stations, points, reach, geometry, neighbourhoods, isolation)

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

    def count_reachers(self, monitor: Monitor) -> Ints:
        """Count the stations that may cover each point at their longest reach, or at least as many as it needs."""
        if self.reach.is_complete and self.stations.count_unlimited() >= self.points.most_needed:
            return self.needs
        able = np.flatnonzero(self.stations.max_radii >= 0)
        radii = np.minimum(self.stations.max_radii[able], 4 * MOST_METRES)
        return self.depths(able, radii, np.ones(len(able)), monitor).round().astype(int)

    def depths(self, stations: Ints, radii: Floats, fractions: Floats, monitor: Monitor) -> Floats:
        """Sum for every point the fractions of the disks that may cover it. A disk is a station and a radius."""
        reach, depths = self.reach.of_stations(stations), np.zeros(len(self.needs))

        def add_up(members: Ints, whole: Ints, partial: Ints) -> None:
            monitor.check()
            holds = reach.may_cover(partial, radii[partial], members)
            depths[members] = fractions[whole].sum() + np.einsum("d,dp->p", fractions[partial], holds)

        map_tiles(add_up, reach.by_tile(self.points.tiles, radii))
        return depths
