"""Price the disks that a table leaves out, coarsely and on the safe side.

Distances are binned, not sorted. A disk whose radius falls in a bin is credited with every price
up to the bin's outer edge and charged only for its inner edge, so its value is never overstated.

Far disks are first priced for clusters of stations against clusters of points, each pair taken to be as
near as it might be. Ever smaller clusters draw in each station's horizon, the radius beyond which no disk
can pay. Only the points within that are then measured one by one.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.spatial.distance import cdist

from ...arrays import Floats, Ints, ranges, run_starts
from ...earth.nearby import nearby_blocks
from ...earth.surface import chord
from ...monitor import Monitor
from ...reach.geodesic import Geodesic
from ...stations import Stations
from ...threads import in_parallel
from ..model.instance import SLACK
from .tuning import Clusters

#: A float32 without its last bits is a logarithmic bin: 256 for each doubling of radius, or for clusters 64.
DROPPED_BITS, DROPPED_BITS_FOR_CLUSTERS = 15, 17
#: Radii under this part of the longest share one bin.
SHORTEST_PART = 1 / 1024
#: With more, the cubes along an axis would not fit in 21 bits.
MOST_HALVINGS = 15
#: The most clusters of stations in one block, each of which takes a row of bins.
ROWS = 256


class _Clusters(NamedTuple):
    """Groups of places. The members of each are a run of `order`, and lie within its extent of its centre."""

    order: Ints
    starts: Ints
    counts: Ints
    centres: Floats
    extents: Floats

    @classmethod
    def of(cls, places: Floats, side: float) -> _Clusters:
        """Group the places by cubes; with a side of 0, each stays alone."""
        if not side:
            each = np.arange(len(places))
            return cls(each, each, np.ones_like(each), places, np.zeros(len(places)))
        cubes = ((places - places.min(axis=0)) / side).astype(np.int64)
        keys = (cubes[:, 0] << 42) + (cubes[:, 1] << 21) + cubes[:, 2]
        order = np.argsort(keys)
        starts = np.flatnonzero(run_starts(keys[order]))
        places, counts = places[order], np.diff(starts, append=len(order))
        centres = np.add.reduceat(places, starts) / counts[:, None]
        extents = np.maximum.reduceat(chord(places, centres.repeat(counts, axis=0)), starts)
        return cls(order, starts, counts, centres, extents * (1 + 1e-9) + SLACK)


class LargeRadii:
    """The pricing problem for radii beyond each station's listed one, given `prices` on some `points` of a reach."""

    def __init__(self, stations: Stations, reach: Geodesic, points: Ints, prices: Floats, listed_radii: Floats) -> None:
        self._stations = stations
        self._reach = reach
        self._points = points[prices > 0]
        self._prices = prices[prices > 0]
        self._places = reach.targets[self._points]
        self._listed = np.maximum(listed_radii, stations.min_radii).clip(0)

    def price(self, least: Floats, margin: float, monitor: Monitor) -> tuple[Floats, Floats]:
        """Return each station's least value over all radii, and its longest unlisted radius worth listing, or 0.

        `least` is the least value of the listed radii. One is worth listing if it comes within `margin` of its cost
        of that.
        """
        stations, (shortest, longest) = self._stations, Clusters.clustered_radii
        if not len(self._prices):
            return least, np.zeros(len(stations))
        span = float(np.linalg.norm(np.ptp(np.vstack([stations.places, self._places]), axis=0))) + 1
        horizons = np.minimum(stations.max_radii, self._reach.surface.at_most(np.array([1.01 * span])))
        for side in 2 * span / longest / 2.0 ** np.arange(MOST_HALVINGS):
            is_open = horizons > self._listed
            if int(is_open.sum()) * len(self._prices) < Clusters.unclustered_pairs:
                break
            which = np.flatnonzero(is_open & (horizons > shortest * side) & (horizons < longest * side))
            horizons[which] = np.minimum(horizons, self._price_up_to(which, horizons, side, least, margin, monitor)[1])[
                which
            ]
        return self._price_up_to(np.flatnonzero(horizons > self._listed), horizons, 0, least, margin, monitor)

    def _price_up_to(
        self, which: Ints, horizons: Floats, side: float, least: Floats, margin: float, monitor: Monitor
    ) -> tuple[Floats, Floats]:
        """Price the stations in `which` up to their `horizons`, on clusters of this `side` in metres; 0 is point by
        point.

        Return two arrays by station: the least value found, and the longest radius within `margin` of paying.
        """
        stations, surface = self._stations, self._reach.surface
        lowered, wanted = least.copy(), np.zeros(len(least))
        if not len(which):
            return lowered, wanted
        sources, targets = in_parallel(lambda some: _Clusters.of(some, side), (stations.places[which], self._places))
        which, prices = which[sources.order], np.add.reduceat(self._prices[targets.order], targets.starts)
        nearest = np.minimum.reduceat(surface.chord_range(self._listed[which])[0], sources.starts)
        farthest = np.maximum.reduceat(surface.chord_range(horizons[which])[1], sources.starts)

        def look(block: tuple[Ints, Ints]) -> None:
            rows, near = block
            monitor.check()
            members, seen = which[ranges(sources.starts[rows], sources.counts[rows])], prices.take(near)
            chords = cdist(sources.centres[rows], targets.centres.take(near, axis=0))
            if side:
                chords -= targets.extents.take(near)
                chords -= sources.extents[rows, None]
            else:
                seen = seen * self._reach.is_clear(members[:, None], self._points[near])
            bits = DROPPED_BITS_FOR_CLUSTERS if side else DROPPED_BITS
            incomes, edges = _binned(chords, seen, max(nearest[rows].min(), side), farthest[rows].max(), bits)
            inner, outer = surface.at_least(edges[:-1] * (1 - 1e-6)), surface.at_most(edges[1:] * (1 + 1e-6))
            radii = np.maximum(inner, self._listed[members, None])
            costs = stations.costs(radii, members[:, None])
            values = costs - incomes.repeat(sources.counts[rows], axis=0) * (1 + 1e-9)
            values[(radii > horizons[members, None]) | (radii > outer)] = np.inf
            lowered[members] = np.minimum(least[members], values.min(axis=1))
            wanted[members] = ((values <= least[members, None] + margin * costs) * outer).max(axis=1)

        blocks = nearby_blocks(sources.centres, farthest + sources.extents + targets.extents.max(), targets.centres)
        in_parallel(look, [(rows[at : at + ROWS], near) for rows, near in blocks for at in range(0, len(rows), ROWS)])
        return lowered, wanted


def _binned(chords: Floats, prices: Floats, shortest: float, longest: float, bits: int) -> tuple[Floats, Floats]:
    """Return the prices within each bin's outer edge, row by row, and the edges. The first bin begins at 0."""
    ends = np.array([min(max(shortest, SHORTEST_PART * longest), longest), longest * (1 + 1e-6)], dtype=np.float32)
    bottom, top = (ends.view(np.int32) >> bits).tolist()
    # One more bin takes all that is too far.
    count = top - bottom + 2
    bins = chords.astype(np.float32).view(np.int32).ravel() >> bits
    bins = np.minimum(np.maximum(bins, bottom, out=bins), top + 1, out=bins) - bottom
    # A sparse matrix adds up entries that share a place. Unlike bincount, it leaves the interpreter to other threads.
    rows = np.arange(len(chords) + 1, dtype=np.int32) * chords.shape[1]
    sums = sparse.csr_matrix((np.broadcast_to(prices, chords.shape).ravel(), bins, rows), (len(chords), count))
    edges = (np.arange(bottom, top + 2, dtype=np.int32) << bits).view(np.float32).astype(float)
    edges[0] = 0
    return sums.toarray()[:, :-1].cumsum(axis=1), edges
