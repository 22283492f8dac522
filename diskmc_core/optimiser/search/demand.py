"""Demand points as the optimiser sees them: an instance, and a way to finish any radii into a cover."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...arrays import Floats, Ints
from ...monitor import Monitor
from ...problem import Points, Problem
from ..model.instance import SLACK, Instance
from .dominance import undominated
from .growing import grow, nearest_stations
from .thinning import spread_stations
from .trimming import close_spare, trim


class PointDemand:
    """Demand that is its points."""

    def __init__(self, problem: Problem, points: Points, monitor: Monitor) -> None:
        self.stations = problem.stations
        lenient = replace(self.stations, max_radii=self.stations.max_radii + SLACK)
        self.instance = Instance.of(lenient, points, monitor, exact=isinstance(problem.demand, Points))

    def first_guess(self, monitor: Monitor) -> Floats:
        """Return radii that are quick to find and to finish."""
        points, radii = self.instance.points, self.stations.min_radii.copy()
        used = spread_stations(self.stations, points.most_needed)
        radii[used] = nearest_stations(self.stations.subset(used), points.for_stations(used), monitor)
        return radii

    def finish(self, radii: Floats, monitor: Monitor, last: bool = False) -> tuple[Floats, Ints]:
        """Return a true cover near these radii, and the points that shaped it.

        Reach that costs nothing is given up only in the `last` cover, where it makes the plan easier to read.
        """
        points = self.instance.points
        radii, served = grow(self.stations, points, self._widened(radii), monitor)
        # Whole disks go first, since any shrinking makes others needed.
        radii = close_spare(self.stations, points, radii, monitor)
        radii, anchors = trim(self.stations, points, radii, (self.stations.weights > 0) | last, monitor)
        return radii, np.concatenate([served, anchors])

    def decisive_points(self, stations: Ints, radii: Floats, monitor: Monitor) -> Ints:
        """Return points of the instance that stand for all the demand, when the choice is among these disks."""
        return undominated(self.instance.points, self.stations.places, radii, monitor, stations)

    def _widened(self, radii: Floats) -> Floats:
        """Add what lower levels may lack, and take all the reach that costs nothing."""
        stations, reach = self.stations, self.instance.points.reach_from(self.stations.places)
        widened = np.where(stations.is_smooth, reach.widened(radii.clip(0)), stations.longest_alike(radii.clip(0)))
        if stations.equipment is None and not stations.weights.all():
            # An area goes on past its sample.
            widened = np.where(stations.weights == 0, 2 * reach.farthest, widened)
        on = (radii >= 0) | ((stations.weights == 0) & (stations.opening_costs == 0))
        return np.clip(np.where(on, widened, radii), stations.min_radii, stations.max_radii)
