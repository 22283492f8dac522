"""Count the disks over every point."""

from __future__ import annotations

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..earth.tiles import map_tiles
from ..monitor import Monitor
from ..problem import Points

#: Metres. Lets a radius survive the rounding of coordinates and of the files that store it.
TOLERANCE = 1e-6


def count_depths(points: Points, centres: Floats, radii: Floats, monitor: Monitor, tolerance: float = 0.0) -> Ints:
    """Return how many stations cover each point, with `tolerance` added to every radius. Negative radii are off."""
    on, depths = np.flatnonzero(radii >= 0), np.zeros(len(points.needs), dtype=int)
    reach, radii = points.reach_from(centres).of_stations(on), radii[on] + tolerance

    def count(members: Ints, whole: Ints, partial: Ints) -> None:
        monitor.check()
        depths[members] = len(whole) + reach.covers(partial, radii[partial], members).sum(axis=0)

    map_tiles(count, reach.by_tile(points.tiles, radii))
    return depths


def certified(points: Points, centres: Floats, radii: Floats, monitor: Monitor) -> tuple[Bools, int]:
    """Say which points are covered, and count the pairs that were wrongly taken to be.

    Solvers steer by the same tiles and masks as `count_depths`, so a fault there would fool both. Here those only
    name k stations for each point, and the reach must confirm every such pair on its own.
    """
    reach, radii = points.reach_from(centres), np.where(radii >= 0, radii + TOLERANCE, radii)
    pairs = [np.zeros((2, 0), dtype=int)]
    for members, whole, partial in reach.by_tile(points.tiles, radii):
        monitor.check()
        needs = points.needs[members]
        # The nearest are the quickest to confirm.
        partial = partial[reach.unobstructed.lower_levels(partial, members[:1])[:, 0].argsort()]
        near = np.append(whole, partial)[: needs.max() if len(whole) >= needs.max() else None]
        holds = reach.covers(near, radii[near], members)
        station, point = np.nonzero(holds & (holds.cumsum(axis=0) <= needs) & (holds.sum(axis=0) >= needs))
        pairs.append(np.array([near[station], members[point]]))
    station, point = np.hstack(pairs)
    is_true = reach.confirms(station, radii[station] + TOLERANCE, point, monitor)
    return np.bincount(point[is_true], minlength=len(points.needs)) >= points.needs, int((~is_true).sum())
