"""Price the disks that a table leaves out, coarsely and on the safe side.

Distances are binned, not sorted. A disk whose radius falls in a bin is credited with every price
up to the bin's outer edge and charged only for its inner edge, so its value is never overstated.
"""

from __future__ import annotations

import numpy as np
from scipy.spatial.distance import cdist

from ...arrays import Floats, Ints, row_slices
from ...monitor import Monitor
from ...threads import in_parallel
from ..model.instance import Instance

#: A float32 without its last 16 bits is a logarithmic bin: 256 of them for each doubling of radius.
DROPPED_BITS = 16
#: Radii under 1/1024 of the longest share one bin.
MOST_BINS = 2560


def price_large_radii(
    instance: Instance,
    points: Ints,
    prices: Floats,
    listed_radii: Floats,
    least: Floats,
    margin: float,
    monitor: Monitor,
) -> tuple[Floats, Floats]:
    """Return each station's least value over all radii, and the radius up to which the next table should list.

    `least` is the least value up to `listed_radii`. The radius to list is the last
    radius whose value comes within `margin` of its cost of that.
    """
    stations, sight = instance.stations, instance.points.sight
    priced = prices > 0
    places, prices = instance.places[points[priced]], prices[priced]
    if not len(prices):
        return least, np.zeros(len(stations))

    # A station that is listed to its longest reach has nothing left to price, and stays so.
    unlisted = np.flatnonzero(listed_radii < stations.max_radii)
    least, wanted = least.copy(), stations.max_radii.copy()

    def look(part: slice) -> None:
        monitor.check()
        which = unlisted[part, None]
        seen = prices if sight is None else prices * sight.sees(which, points[priced])
        incomes, chords = _binned_incomes(stations.places[unlisted[part]], places, seen)
        inner = instance.surface.at_least(chords[:-1] * (1 - 1e-6))
        outer = instance.surface.at_most(chords[1:] * (1 + 1e-6))
        shortest = np.maximum(inner, stations.min_radii[which])
        costs = stations.costs(shortest, which)
        values = np.where(shortest <= stations.max_radii[which], costs - incomes * (1 + 1e-9), np.inf)
        unseen = outer > listed_radii[which]
        close = (values <= least[which] + margin * costs) & (np.diff(incomes, prepend=0) > 0)
        least[which] = np.minimum(least[which], np.where(unseen, values, np.inf).min(axis=1, keepdims=True))
        wanted[which] = np.where(close, outer, 0).max(axis=1, keepdims=True)

    in_parallel(look, row_slices(len(unlisted), 4 * max(len(prices), MOST_BINS)))
    return least, wanted


def _binned_incomes(centres: Floats, places: Floats, prices: Floats) -> tuple[Floats, Floats]:
    """Return the prices within each bin's outer edge, centre by row, and the edges as chords."""
    bins = cdist(centres, places, "sqeuclidean").astype(np.float32).view(np.int32) >> DROPPED_BITS
    top = int(bins.max())
    bottom = max(int(bins.min()), top - MOST_BINS + 1)
    count = top - bottom + 1
    bins = np.maximum(bins, bottom) + (np.arange(len(centres)) * count - bottom)[:, None]
    sums = np.bincount(bins.ravel(), np.broadcast_to(prices, bins.shape).ravel(), len(centres) * count)
    edges = (np.arange(bottom, top + 2, dtype=np.int32) << DROPPED_BITS).view(np.float32).astype(float)
    edges[0] = 0
    return sums.reshape(-1, count).cumsum(axis=1), np.sqrt(edges)
