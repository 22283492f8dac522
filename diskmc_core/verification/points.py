"""Count the disks over every point."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Ints
from ..monitor import Monitor
from ..problem import Points

#: Metres. Lets a radius survive the rounding of coordinates and of the files that store it.
TOLERANCE = 1e-6


def count_depths(points: Points, centres: Floats, radii: Floats, monitor: Monitor, tolerance: float = 0.0) -> Ints:
    """Return how many closed disks hold each point, by true distance and in sight; negative radii hold none."""
    radii, depths = np.where(radii >= 0, radii + tolerance, radii), np.zeros(len(points.places), dtype=int)
    on = np.flatnonzero(radii >= 0)
    points, centres, radii = points.seen_from(on), centres[on], radii[on]

    def count(members: Ints, whole: Ints, partial: Ints) -> None:
        monitor.check()
        depths[members] = len(whole) + points.held(centres, radii, partial, members).sum(axis=0)

    points.for_each_tile(count, centres, radii)
    return depths
