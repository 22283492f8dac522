"""A second opinion on the cover of an area, by plain probing. It shares no walking with the rest of verification.

The optimiser steers by `find_gaps`, so a fault there would fool it and the
first check alike. Probes can miss a gap, but one that they find is real.
"""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Floats, Ints
from ..earth.crossings import crossings
from ..earth.curves import Edges
from ..earth.surface import Surface, chord
from ..monitor import Monitor
from ..problem import Area

#: About the most probes of each kind.
MOST_PROBES = 20_000
#: Metres by which a probe must be missed. It allows for the edge of a map.
PROBE_MISS = 1e-3


def missed_probes(surface: Surface, demand: Area, centres: Floats, radii: Floats, monitor: Monitor) -> int:
    """Count the probes of lines or polygons that lie in too few disks."""
    centres, radii = centres[radii >= 0], radii[radii >= 0]
    # A gap inside an area has corners where circles cross.
    corners = np.zeros((0, 3))
    if not demand.boundary_only:
        corners = crossings(surface, centres, radii + 2 * PROBE_MISS, 5 * MOST_PROBES)
    missed = 0
    for need, region in demand.regions.items():
        probes = np.vstack([_along_outline(region.edges(monitor)), corners[region.contains(corners)]])
        missed += _missed(surface, probes, np.full(len(probes), need), centres, radii + PROBE_MISS, monitor)
    return missed


def _along_outline(edges: Edges) -> Floats:
    whole = edges.whole
    ends = np.cumsum(chord(whole.start, whole.stop))
    along = np.linspace(0, ends[-1], MOST_PROBES, endpoint=False)
    edge = np.minimum(ends.searchsorted(along), len(ends) - 1)
    parts = np.arange(MOST_PROBES) * 0.618034 % 1  # evenly spread, however few fall on an edge
    stride = len(ends) // MOST_PROBES + 1
    return np.vstack([edges.at(edge, parts), whole.start[::stride], whole.stop[::stride]])


def _missed(surface: Surface, places: Floats, needs: Ints, centres: Floats, radii: Floats, monitor: Monitor) -> int:
    lacking, left, tree = needs.copy(), np.arange(len(needs)), cKDTree(places)
    for turn, disk in enumerate(np.argsort(-radii)):
        monitor.check()
        # Among many disks most probes are settled early, and need not be found again.
        if turn & (turn - 1) == 0 and 2 * (lacking > 0).sum() < len(left):
            left = np.flatnonzero(lacking > 0)
            if not len(left):
                break
            tree = cKDTree(places[left])
        near = left[tree.query_ball_point(centres[disk], radii[disk], return_sorted=False)]
        distances = surface.at_most(chord(places[near], centres[disk]))
        doubtful = distances > radii[disk]
        distances[doubtful] = surface.distance(centres[disk], places[near[doubtful]])
        lacking[near[distances <= radii[disk]]] -= 1
    return int((lacking > 0).sum())
