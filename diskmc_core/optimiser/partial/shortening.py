"""Cut back disks that reach past all the demand, as a weight of 0 or a loose budget makes them."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...arrays import Floats
from ...monitor import Monitor
from ...verification.points import count_depths
from ..model.instance import SLACK
from ..search.trimming import trim
from .demand import ValuedDemand

#: Parts of the radius to add, since verification counts value inside polygons that fall short of the circles.
MARGINS = 0, 1e-4, 1e-2


def shortened(demand: ValuedDemand, radii: Floats, monitor: Monitor) -> Iterator[Floats]:
    """Yield plans that cover the same cells, with ever more to spare, if any disk reaches past all of them."""
    stations, (points, extents) = demand.stations, demand.cells
    extent, farthest = float(extents.max()), points.reach_from(stations.places).farthest
    is_long = radii > np.maximum(np.minimum(farthest + SLACK, points.surface.diameter), stations.min_radii)
    if stations.equipment is not None or not is_long.any():
        return
    # A cell may need a long disk if it touches the others, and can do without only if it lies wholly in them.
    touching = count_depths(points, stations.places, np.where(radii >= 0, radii + extent, radii), monitor, SLACK)
    touched, needed = points.subset(touching >= points.needs), stations.min_radii
    if len(touched.needs):
        needed = trim(stations, touched, radii - extent * ~is_long, is_long, monitor)[0]
    for margin in MARGINS:
        padded = np.where(needed >= 0, (needed + extent) * (1 + margin), needed)
        yield np.where(is_long, np.minimum(padded, radii), radii)
