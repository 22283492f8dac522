"""Take from a cover of points what it has to spare. Every radius that it sets is an exact level."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...arrays import Bools, Floats, Ints, lowest_per_group, row_slices
from ...monitor import Monitor
from ...problem import Points
from ...stations import OFF, Stations
from ...verification.points import TOLERANCE, count_depths
from .dominance import incidence
from .tuning import Finishing


def trim(stations: Stations, points: Points, radii: Floats, which: Bools, monitor: Monitor) -> tuple[Floats, Ints]:
    """Shrink the disks flagged in `which`, dearest first, each to the farthest point that relies on it.

    `radii` must cover the points. Return the new radii, and the positions of those farthest points.
    """
    radii, reach, on = radii.copy(), points.reach_from(stations.places), np.flatnonzero(which & (radii >= 0))
    on = on[np.lexsort((-radii[on], stations.opening_costs[on] - stations.costs(radii[on], on)))]

    def rim(limits: Floats) -> Floats:
        return reach.widened(limits.clip(0)) - limits.clip(0)

    def surely_within(limits: Floats) -> Floats:
        """Return the lower levels up to which these radii truly cover."""
        return limits + TOLERANCE - rim(limits)

    given = surely_within(stations.rounded_up(stations.min_radii))
    owners, outermost = [on[:0]], [on[:0]]
    for station, inside, spare in _with_points_held(stations, points, radii, on, monitor):
        levels = reach.lower_levels(np.array([station]), inside)[0]
        needed = levels[spare.take(inside) <= 0].max(initial=-1)
        kept = max(needed + TOLERANCE / 4, given[station])
        if needed >= 0:
            # Lower levels decide, but for the points near the rim, of which any may truly be the farthest.
            outermost.append(inside[(levels >= needed - rim(np.array([needed]))) & (levels <= needed + TOLERANCE / 4)])
            owners.append(np.full(len(outermost[-1]), station))
            if stations.equipment is not None:
                kept = max(kept, surely_within(stations.rounded_up(np.array([needed]), station))[0])
        spare[inside[levels > kept]] -= 1
    owner, point = np.concatenate(owners), np.concatenate(outermost)
    distances = reach.levels(owner, point)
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
    if depths.sum(dtype=np.int64) > Finishing.trimmed_pairs:
        # A few disks may hold most of the pairs, so each is counted, on a sample.
        step = len(depths) // Finishing.trimming_sample + 1
        sample, reach = points.tiles.order[::step], points.reach_from(stations.places)
        groups = [order[part] for part in row_slices(len(order), len(sample))]
        counts = step * np.concatenate([reach.may_cover(some, radii[some], sample).sum(axis=1) for some in groups])
        batches = np.split(order, np.flatnonzero(np.diff(counts.cumsum(dtype=np.int64) // Finishing.trimmed_pairs)) + 1)
    for some in batches:
        holds = incidence(points, stations.places, radii[some], monitor, some)
        for station, inside in zip(some, np.split(holds.indices, holds.indptr[1:-1])):
            monitor.check()
            yield station, inside, spare
