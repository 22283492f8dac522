"""Count the disks over every point."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Ints
from ..monitor import Monitor
from ..problem import Points

#: Metres. Lets a radius survive the rounding of coordinates and of the files that store it.
TOLERANCE = 1e-6


def count_depths(points: Points, centres: Floats, radii: Floats, monitor: Monitor, tolerance: float = 0.0) -> Ints:
    """Return how many closed disks hold each point, by true distance; negative radii hold none."""
    on = radii >= 0
    centres, radii = centres[on], radii[on] + tolerance
    depths = np.zeros(len(points.places), dtype=int)
    for members, whole, partial in points.tiles.under(centres, radii):
        monitor.check()
        holds = points.surface.inside(centres[partial], radii[partial], points.places[members])
        depths[members] = len(whole) + holds.sum(axis=0)
    return depths
