"""Who serves whom under a plan. It asks only the reach, so it holds for every kind."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from .arrays import Bools, Floats, Ints, rank_in_run, run_starts
from .earth.tiles import map_tiles
from .monitor import Monitor
from .optimiser.partial.cells import cells_of
from .problem import Points
from .study import Study
from .verification.points import TOLERANCE


@dataclass(frozen=True, eq=False)
class Service:
    """The demand's `points`, or the centres of small cells of its lines or areas, and the stations over them.

    A link joins a point to one of the nearest stations that cover it: as many as it needs, and at least one. Links
    are sorted by point and then by level, and a tie goes to the earlier station.
    """

    points: Points
    #: Metres across a typical cell, or 0 for points.
    cell_metres: float
    depths: Ints
    #: For each link: its point, its station, and the exact level between them.
    point: Ints
    station: Ints
    level: Floats
    station_count: int

    @classmethod
    def of(cls, study: Study, radii: Floats, monitor: Monitor) -> Service:
        """Work it out for all the demand that was read. `radii` has a level for each station, or OFF."""
        points, cell_metres = valued_places(study, monitor)
        on, depths = np.flatnonzero(radii >= 0), np.zeros(len(points.needs), dtype=int)
        reach, limits = points.reach_from(study.problem.stations.places).of_stations(on), radii[on] + TOLERANCE

        def nearest(members: Ints, whole: Ints, partial: Ints) -> tuple[Ints, Ints]:
            """Return the pairs that may be links. Lower levels rank them all but exactly."""
            monitor.check()
            near = np.append(whole, partial)
            holds = reach.covers(near, limits[near], members)
            depths[members] = holds.sum(axis=0)
            if not len(near):
                return near, near
            levels = np.where(holds, reach.lower_levels(near, members), np.inf)
            ranks = points.needs[members].clip(1, len(near))
            last = np.sort(levels, axis=0)[ranks - 1, np.arange(len(members))]
            last[np.isfinite(last)] = reach.widened(last[np.isfinite(last)]) + TOLERANCE
            station, point = np.nonzero(holds & (levels <= last))
            return members[point], near[station]

        found = map_tiles(nearest, reach.by_tile(points.tiles, limits))
        point, station = (np.concatenate(column) for column in zip((on[:0], on[:0]), *found))
        level = reach.levels(station, point)
        order = np.lexsort((station, level, point))
        kept = order[rank_in_run(point[order]) < points.needs[point[order]].clip(1)]
        return cls(points, cell_metres, depths, point[kept], on[station[kept]], level[kept], len(radii))

    @property
    def cell_width(self) -> str:
        """The metres across a cell, rounded for a message."""
        return f"{self.cell_metres:.2g}" if self.cell_metres < 10 else f"{self.cell_metres:.0f}"

    @property
    def is_covered(self) -> Bools:
        """Whether each point has all the stations that it needs."""
        return self.depths >= self.points.needs

    @property
    def serves(self) -> Bools:
        """Whether each link is the first of a covered point."""
        return run_starts(self.point) & self.is_covered[self.point]

    @property
    def served(self) -> Floats:
        """For each station, the value of the covered points to which it is the nearest that covers."""
        return self._sums(self.serves)

    @property
    def sole(self) -> Floats:
        """For each station, the value that would be lost without it."""
        return self._sums((self.depths == self.points.needs)[self.point])

    def _sums(self, links: Bools) -> Floats:
        return np.bincount(self.station[links], self.points.values[self.point[links]], self.station_count).astype(float)


def valued_places(study: Study, monitor: Monitor) -> tuple[Points, float]:
    """Return the demand's points and 0; or the centres of small cells that share its value, and their width."""
    demand = study.whole_demand
    if isinstance(demand, Points):
        return demand, 0.0
    points, extents = cells_of(demand, study.problem.surface, monitor, 3)
    if not len(extents):
        return points, 0.0
    # Cells are made for bounds, so their values err high.
    values = points.values * (demand.total_value - demand.free_value) / points.total_value
    return replace(points, given_values=values), float(np.median(extents)) * (2 if demand.boundary_only else 2**0.5)
