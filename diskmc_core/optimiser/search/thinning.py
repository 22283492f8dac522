"""Choose the stations that a first cover uses. Where opening costs something, most should stay off."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import Floats, Ints
from ...operators import Operator
from ...stations import Stations
from .tuning import Finishing


def worthwhile_radii(stations: Stations) -> Floats:
    """Return the radii at which reach costs a set multiple of what opening does, or the longest if those are less."""
    if stations.equipment is not None:
        return np.maximum(stations.max_radii, 0)
    with np.errstate(divide="ignore", over="ignore", invalid="ignore"):
        ratios = np.where(stations.opening_costs > 0, stations.opening_costs / stations.weights, 0)
        return np.minimum((Finishing.reach_per_opening * ratios) ** (1 / stations.alpha), stations.max_radii)


def spread_stations(stations: Stations, k: int) -> Ints:
    """Return stations of which about k lie within a worthwhile radius of each other, existing and cheap ones first."""
    worthwhile = worthwhile_radii(stations)
    if not (worthwhile.any() and Operator.THINNING.is_on):
        return np.arange(len(stations))
    tree, crowding = cKDTree(stations.places), np.zeros(len(stations), dtype=int)
    kept = []
    for station in np.lexsort((-worthwhile, stations.opening_costs, stations.min_radii < 0)):
        if crowding[station] < k or stations.min_radii[station] >= 0:
            kept.append(station)
            crowding[tree.query_ball_point(stations.places[station], Finishing.spacing * worthwhile[station])] += 1
    return np.sort(kept)
