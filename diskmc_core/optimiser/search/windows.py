"""Fix and optimise: choose a small neighbourhood of a plan, which branching can search almost in full."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...arrays import Floats
from ...earth.surface import chord
from ...stations import Stations
from ..model.instance import SLACK
from .tuning import Windows


def window_around(stations: Stations, radii: Floats, rng: np.random.Generator) -> Stations:
    """Return the stations with ranges that free the small disks in one random window, and hold the rest."""
    on = np.flatnonzero(radii >= 0)
    distances = chord(stations.places, stations.places[rng.choice(on)])
    reach = np.sort(distances[on])[: Windows.window_disks][-1]
    costs = stations.costs(radii)
    large = costs > Windows.large * costs.sum()
    free = (distances <= reach) & ~large
    gives = np.where(large & (distances - radii < reach), 0.97, 1)
    low = np.where(free, stations.min_radii, radii * gives)
    high = np.where(radii >= 0, 1.08 * radii + SLACK, radii)
    high[free] = np.maximum(1.3 * high[free], radii[large].min(initial=radii.max()))
    return replace(
        stations, min_radii=np.maximum(low, stations.min_radii), max_radii=np.minimum(high, stations.max_radii)
    )
