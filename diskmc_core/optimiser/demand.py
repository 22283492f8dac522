"""The demand as the optimiser sees it: points to price, and a way to finish any radii into a cover."""

from __future__ import annotations

from dataclasses import replace
from itertools import count

import numpy as np

from ..arrays import Floats, Ints
from ..earth.surface import chord
from ..monitor import Monitor
from ..problem import Area, Points, Problem
from ..verification.points import TOLERANCE
from .instance import Instance
from .repair import grow, nearest_stations, trim
from .sampling import sample_area
from .witnesses import find_witnesses

import os
P = lambda n, d: float(os.environ.get(n, d))
#: Gaps are closed by just enough for so many rounds, and then with an overshoot that doubles.
EXACT_ROUNDS = int(P("EXR", 3))


class PointDemand:
    """Demand that is its points."""

    def __init__(self, problem: Problem, points: Points) -> None:
        self.stations = problem.stations
        # Verification lets a limit be short by its tolerance, so the bound must allow that too.
        lenient = replace(self.stations, max_radii=self.stations.max_radii + TOLERANCE)
        self.instance = Instance.of(lenient, points, exact=isinstance(problem.demand, Points))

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
        return np.clip(np.where(radii >= 0, widened, radii), stations.min_radii, stations.max_radii)


class AreaDemand(PointDemand):
    """An area, priced on a sample that grows by a witness from every gap found."""

    def __init__(self, problem: Problem, area: Area, rng: np.random.Generator, monitor: Monitor) -> None:
        super().__init__(problem, sample_area(problem.surface, problem.stations.places, area, rng, monitor))
        self.area = area

    def finish(self, radii: Floats, monitor: Monitor) -> tuple[Floats, Ints]:
        stations, surface = self.stations, self.instance.surface
        radii, shaping = super().finish(radii, monitor)
        points = known = self.instance.points
        for turn in count():
            witnesses = find_witnesses(surface, stations.places, radii, self.area, monitor)
            if os.environ.get("V"): print("   ", turn, len(witnesses.needs), stations.total_cost(radii))
            if not len(witnesses.needs):
                break
            grown, _ = grow(stations, witnesses, radii, monitor)
            if turn < EXACT_ROUNDS:
                points = Points(surface, np.vstack([points.places, witnesses.places]), np.append(points.needs, witnesses.needs))
                radii = grown
            else:
                radii = self._overshot(radii, grown, P("OV", .5) * 2.0 ** (turn - EXACT_ROUNDS))
        if points is not known:
            self.instance = Instance.of(self.instance.stations, points)
        return radii, np.append(shaping, np.arange(len(known.needs), len(points.needs)))

    def _overshot(self, radii: Floats, grown: Floats, factor: float) -> Floats:
        """Go past the growth, and widen every disk a little, since a witness may sit on a gap's very rim."""
        steps = np.where(radii >= 0, grown - radii, 0) + TOLERANCE
        return np.where(grown >= 0, np.minimum(grown + factor * steps, self.stations.max_radii), grown)


def demand_of(problem: Problem, rng: np.random.Generator, monitor: Monitor) -> PointDemand:
    """Wrap a problem's demand, leaving out points that ask for nothing."""
    demand = problem.demand
    if isinstance(demand, Area):
        return AreaDemand(problem, demand, rng, monitor)
    asking = demand.needs > 0
    return PointDemand(problem, demand if asking.all() else Points(demand.surface, demand.places[asking], demand.needs[asking]))
