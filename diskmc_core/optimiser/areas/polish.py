"""Trade radii against each other so that an area's corners are just covered.

A cover of sample points leaves slivers at the corners between its circles and is generous
elsewhere. With the same disks on, a few small linear programs find the cheapest radii nearby.
"""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.optimize import linprog

from ...arrays import Floats
from ...earth.surface import Surface
from ...monitor import Monitor
from ...operators import Operator
from ...problem import Area
from ...stations import Stations
from ...verification.areas import find_gaps
from .tuning import Closing
from .witnesses import Corners, Disks, boundary_peaks, find_corners


def polish(surface: Surface, stations: Stations, area: Area, radii: Floats, monitor: Monitor) -> Floats:
    """Return radii that cover the area all but exactly."""
    on = np.flatnonzero(radii >= 0)
    radii, stations = radii.copy(), stations.subset(on)
    if not (radii[on][stations.is_smooth].any() and Operator.CORNER_POLISH.is_on):
        return radii
    for step in Closing.polish_steps:
        disks = Disks(surface, stations.places, radii[on])
        floors, corners = _constraints(area, disks, step, monitor)
        moved = _cheapest_move(stations, disks.radii, np.maximum(floors, stations.min_radii), corners, step)
        if moved is None:
            break
        radii[on] = moved
    return radii


def _constraints(area: Area, disks: Disks, step: float, monitor: Monitor) -> tuple[Floats, list[Corners]]:
    """Look where shrinking every disk would open gaps: return least radii, and the corners there."""
    floors, corners = disks.radii * (1 - step), []
    finest = step * float(np.median(disks.radii)) / 4 + 1e-6
    for gaps in find_gaps(area, disks.centres, disks.radii * (1 - 1.2 * step), monitor, finest):
        if gaps.boundary is None:
            corners.append(find_corners(gaps, disks))
            continue
        # A boundary place stays with its k best disks, and a peak between two disks with both.
        peaks = boundary_peaks(gaps, gaps.boundary, disks, monitor)
        for places, count in ((gaps.places, gaps.need), (peaks, gaps.need + 1)):
            ranked, misses = disks.nearest(places, count)
            bound = misses <= misses[:, gaps.need - 1, None] + finest / 4
            if count > gaps.need:
                misses = disks.true_misses(places, ranked)
            np.maximum.at(floors, ranked[bound], (disks.radii[ranked] + misses)[bound])
    return floors, corners


def _cheapest_move(
    stations: Stations, radii: Floats, floors: Floats, found: list[Corners], step: float
) -> Floats | None:
    unit = radii.mean()
    ceilings = np.maximum(radii * (1 + step), floors)
    rows = limits = None
    if sum(len(corners.misses) for corners in found):
        _, triples, leverage, misses = (np.concatenate(column) for column in zip(*found))
        np.maximum.at(ceilings, triples, radii[triples] + 1.01 * misses[:, None])
        cells = np.arange(len(misses)).repeat(3), triples.ravel()
        rows, limits = sparse.csr_matrix((-leverage.ravel(), cells), (len(misses), len(radii))), -misses / unit
    ranges = np.minimum(np.column_stack([floors, ceilings]), stations.max_radii[:, None])
    slopes = stations.weights * (radii / radii.max()) ** (stations.alpha - 1)
    bounds = (ranges - radii[:, None]) / unit
    # HiGHS is the default only from scipy 1.9.
    answer = linprog(slopes / slopes.max(), rows, limits, bounds=bounds, method="highs", options={"time_limit": 1})
    return np.clip(radii + unit * answer.x, *ranges.T) if answer.success else None
