"""Two bounds on the count that take no time: by area, and by packing."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from ...earth.region import ground_size
from ...monitor import Monitor
from ...optimiser.model.frontier import Frontier
from ...optimiser.model.instance import SLACK
from ...problem import Points
from ..problem import Layout, PlacementProblem


def area_frontier(problem: PlacementProblem, radius: float) -> Frontier | None:
    """Return the least count of new stations against the value covered, or None where areas prove nothing.

    On the ground no disk holds more than pi r^2, and each square metre must be held k times. The densest parcels
    are taken first, and the existing stations' disks are credited whole.
    """
    demand = problem.demand
    if isinstance(demand, Points) or demand.boundary_only or not radius:
        return None
    parcels = [parcel for parcel in demand.parcels if parcel.need and parcel.value]
    counts = np.array([parcel.need * parcel.size for parcel in parcels]) * (1 - 1e-4) / (np.pi * radius**2)
    if demand.features is not None:
        # Features may overlap, and then share their disks.
        whole = sum(need * ground_size(region.chart, shape) for need, region, shape in demand.exclusive_shapes())
        worthless = [feature for feature in demand.features if not feature.value]
        if sum(parcel.need * parcel.size for parcel in (*parcels, *worthless)) > whole * (1 + 1e-7):
            return None
    given = float((problem.radii_of_existing(radius) ** 2).sum()) / radius**2
    return Frontier.of(-given, demand.free_value, counts, np.array([parcel.value for parcel in parcels]))


def packing_bound(problem: PlacementProblem, points: Points, radius: float, monitor: Monitor) -> int:
    """Return a count of new stations that every cover of `points` needs, at `radius` metres.

    No disk holds two places that are more than two radii apart, so the residual needs of such places add up.
    """
    lenient = replace(problem, existing_radii=problem.existing_radii + SLACK)
    short = lenient.residual_demand(points, Layout.empty(radius + SLACK), monitor)
    tree, is_free, count = cKDTree(short.places), np.ones(len(short.needs), dtype=bool), 0
    for point in np.lexsort((short.places @ np.ones(3), -short.needs)).tolist():
        if is_free[point]:
            monitor.check()
            is_free[tree.query_ball_point(short.places[point], 2 * (radius + SLACK))] = False
            count += int(short.needs[point])
    return count
