"""Bring disks of weight 0, which the search takes at their longest, back to the radius that the plan needs."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...arrays import Floats
from ...earth.surface import chord
from ...monitor import Monitor
from ...verification.value import covered_demand
from ..model.instance import SLACK
from ..search.trimming import trim
from .demand import ValuedDemand

#: Verification counts value inside polygons that fall short of a circle by these parts of its radius, at most.
MARGINS = 0, 1e-4, 1e-2


def shortened(demand: ValuedDemand, radii: Floats, monitor: Monitor) -> Iterator[Floats]:
    """Yield plans that cover the same cells, with ever more to spare, if any free disk reaches past all of them."""
    stations, (points, extents) = demand.stations, demand.cells
    is_free = (stations.weights == 0) & (radii > stations.min_radii) & (stations.equipment is None)
    if not is_free.any():
        return
    extent, middle = float(extents.max()), points.places.mean(axis=0)
    farthest = points.surface.at_most(chord(stations.places, middle) + chord(points.places, middle).max())
    is_free &= radii > np.minimum(farthest + SLACK, points.surface.diameter)
    if not is_free.any():
        return
    # A cell may need a disk if it touches the others, and can do without only if it lies wholly in them.
    touched = covered_demand(points, stations.places, np.where(radii >= 0, radii + extent, radii), monitor)
    needed = trim(stations, touched, radii - extent * ~is_free, is_free, monitor)[0]  # type: ignore[arg-type]
    for margin in MARGINS:
        padded = np.where(needed >= 0, (needed + extent) * (1 + margin), needed)
        yield np.where(is_free, np.minimum(padded, radii), radii)
