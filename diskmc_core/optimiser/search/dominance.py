"""Which points each disk holds, and which points are covered whenever a neighbour is."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ...arrays import Floats, Ints
from ...earth.tiles import Tiles, map_tiles
from ...monitor import Monitor
from ...problem import Points
from ...reach.base import Reach
from ...verification.points import TOLERANCE
from .tuning import Rungs


def incidence(
    points: Points, centres: Floats, radii: Floats, monitor: Monitor, stations: Ints | None = None
) -> sparse.csr_matrix:
    """Return a matrix of disks by points, with 1 where the disk covers the point.

    The disks have these `radii`, and belong to these `stations` among the `centres`; by default one to each.
    """
    reach, radii, tiles = _of_disks(points, centres, stations), radii + TOLERANCE, points.tiles

    def rows(members: Ints, whole: Ints, partial: Ints) -> tuple[Ints, Ints]:
        monitor.check()
        near = np.append(whole, partial)
        holds = reach.covers(near, radii[near], members).T
        return holds.sum(axis=1), np.broadcast_to(near.astype(np.int32), holds.shape)[holds]

    counts, disks = zip(*map_tiles(rows, reach.by_tile(tiles, radii)))
    bounds = np.concatenate([[0], *counts]).cumsum()
    by_tile = sparse.csr_matrix((np.ones(bounds[-1]), np.concatenate(disks), bounds), (len(bounds) - 1, len(radii)))
    return by_tile[np.argsort(tiles.order)].T.tocsr()


def undominated(points: Points, centres: Floats, radii: Floats, monitor: Monitor, stations: Ints | None = None) -> Ints:
    """Leave out each point with a neighbour that needs as many disks, and lies in none but the point's.

    Any choice among these disks that covers the points returned covers them all. The disks are as in `incidence`.
    """
    kept, radii = np.arange(len(points.needs)), radii + TOLERANCE
    # The second pass has other tiles, so it compares points that the first kept apart.
    for _ in range(2):
        needs, found, reach = points.needs[kept], [], _of_disks(points, centres, stations).of_points(kept)
        tiles = Tiles(points.surface, points.places[kept], Rungs.points_per_tile)
        for members, _, partial in reach.by_tile(tiles, radii):
            monitor.check()
            holds = np.zeros((len(members), len(partial) // 64 * 64 + 64), dtype=bool)
            holds[:, : len(partial)] = reach.covers(partial, radii[partial], members).T
            # In this order a point can be dominated only by one before it, so of two equals the first stays.
            order = np.lexsort((-needs[members], holds.sum(axis=1)))
            members = members[order]
            dominated = np.tril(needs[members, None] <= needs[members], -1)
            for bits in np.packbits(holds[order], axis=1).view(np.uint64).T:
                dominated &= (~bits[:, None] & bits) == 0
            found.append(members[~dominated.any(axis=1)])
        kept = kept[np.concatenate(found)]
    return kept


def _of_disks(points: Points, centres: Floats, stations: Ints | None) -> Reach:
    reach = points.reach_from(centres)
    return reach if stations is None else reach.of_stations(stations)
