"""Take from a cover of points what it has to spare. All distances here are true."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist

from ...arrays import Bools, Floats, Ints, lowest_per_group
from ...monitor import Monitor
from ...problem import Points
from ...stations import OFF, Stations
from ...verification.points import TOLERANCE, count_depths
from .dominance import incidence

#: About so many disk-point pairs are listed at a time, as judged from a sample of this size.
BATCH_PAIRS, SAMPLE = 8_000_000, 2000


def trim(stations: Stations, points: Points, radii: Floats, which: Bools, monitor: Monitor) -> tuple[Floats, Ints]:
    """Shrink some stations' disks, dearest first, to the farthest point that needs each; return those points too."""
    radii, surface, on = radii.copy(), points.surface, np.flatnonzero(which & (radii >= 0))
    on = on[np.lexsort((-radii[on], stations.opening_costs[on] - stations.costs(radii[on], on)))]
    # Chords decide, but for the points this near the rim, of which any may be the farthest on the ground.
    shortest, longest = surface.chord_range(radii)
    rims, given = longest - shortest, surface.chord_range(stations.rounded_up(stations.min_radii) + TOLERANCE)[0]
    owners, outermost = [on[:0]], [on[:0]]
    for station, inside, spare in _with_points_held(stations, points, radii, on, monitor):
        chords = cdist(stations.places[station, None], points.places.take(inside, axis=0))[0]
        needed = chords[spare.take(inside) <= 0].max(initial=-1)
        kept = max(needed + TOLERANCE / 4, given[station])
        if needed >= 0:
            outermost.append(inside[(chords >= needed - rims[station]) & (chords <= needed + TOLERANCE / 4)])
            owners.append(np.full(len(outermost[-1]), station))
            if stations.equipment is not None:
                item = stations.rounded_up(surface.at_least(np.array([needed])), station)
                kept = max(kept, surface.chord_range(item + TOLERANCE)[0][0])
        spare[inside[chords > kept]] -= 1

    owner, point = np.concatenate(owners), np.concatenate(outermost)
    distances = surface.distance(stations.places[owner], points.places[point])
    farthest = lowest_per_group(owner, -distances)
    radii[on] = OFF
    radii[owner[farthest]] = distances[farthest]
    radii[on] = stations.rounded_up(radii[on].clip(stations.min_radii[on], stations.max_radii[on]), on)
    return radii, point[farthest]


def close_spare(stations: Stations, points: Points, radii: Floats, monitor: Monitor) -> Floats:
    """Switch off, dearest first, each station with an opening cost that no point needs."""
    closed = radii.copy()
    paid = np.flatnonzero((radii >= 0) & (stations.opening_costs > 0) & (stations.min_radii < 0))
    paid = paid[np.lexsort((radii[paid], -stations.costs(radii[paid], paid)))]
    for station, inside, spare in _with_points_held(stations, points, radii, paid, monitor):
        if (spare[inside] > 0).all():
            spare[inside] -= 1
            closed[station] = OFF
    return closed


def _with_points_held(
    stations: Stations, points: Points, radii: Floats, order: Ints, monitor: Monitor
) -> Iterator[tuple[int, Ints, Ints]]:
    """Yield these stations in turn, with the points that each holds, and all points' spare depth to keep up to date."""
    if not len(order):
        return
    depths = count_depths(points, stations.places, radii, monitor, TOLERANCE)
    spare = depths - points.needs
    batches = [order]
    if depths.sum(dtype=np.int64) > BATCH_PAIRS:
        # A few disks may hold most of the pairs, so each is counted, on a sample.
        step = len(depths) // SAMPLE + 1
        sample = cKDTree(points.places[points.tiles.order[::step]])
        counts = step * sample.query_ball_point(stations.places[order], radii[order], return_length=True)
        batches = np.split(order, np.flatnonzero(np.diff(counts.cumsum(dtype=np.int64) // BATCH_PAIRS)) + 1)
    for some in batches:
        holds = incidence(points.seen_from(some), stations.places[some], radii[some], monitor)
        for station, inside in zip(some, np.split(holds.indices, holds.indptr[1:-1])):
            monitor.check()
            yield station, inside, spare
