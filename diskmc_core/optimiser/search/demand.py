"""Demand points as the optimiser sees them: an instance, and a way to finish any radii into a cover."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...arrays import Floats, Ints
from ...earth.surface import chord
from ...monitor import Monitor
from ...problem import Points, Problem
from ..model.instance import SLACK, Instance
from .repair import grow, nearest_stations, trim


class PointDemand:
    """Demand that is its points."""

    def __init__(self, problem: Problem, points: Points, monitor: Monitor) -> None:
        self.stations = problem.stations
        lenient = replace(self.stations, max_radii=self.stations.max_radii + SLACK)
        self.instance = Instance.of(lenient, points, monitor, exact=isinstance(problem.demand, Points))

    def first_guess(self, monitor: Monitor) -> Floats:
        """Return radii that are quick to find and to finish."""
        return nearest_stations(self.stations, self.instance.points, monitor)

    def finish(self, radii: Floats, monitor: Monitor) -> tuple[Floats, Ints]:
        """Return a true cover near these radii, and the points that shaped it."""
        points = self.instance.points
        radii, served = grow(self.stations, points, self._widened(radii), monitor)
        radii, anchors = trim(self.stations, points, radii, monitor)
        return radii, np.concatenate([served, anchors])

    def _widened(self, radii: Floats) -> Floats:
        """Add what the instance's distances may lack, and take all the reach that costs nothing."""
        stations, surface, tiles = self.stations, self.instance.surface, self.instance.points.tiles
        widened = radii + (surface.at_most(radii) - surface.at_least(np.minimum(radii, surface.convex_radius)))
        span = (surface.at_most(chord(tiles.centres, tiles.centres[0])) + tiles.radii).max()
        everything = surface.at_most(chord(stations.places, tiles.centres[0])) + 2 * span
        widened = np.where(stations.weights > 0, widened, everything)
        on = (radii >= 0) | ((stations.weights == 0) & (stations.opening_costs == 0))
        return np.clip(np.where(on, widened, radii), stations.min_radii, stations.max_radii)
