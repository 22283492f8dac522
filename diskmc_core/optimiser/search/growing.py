"""Grow any radii into a true cover of points. Every radius that it sets is an exact level."""

from __future__ import annotations

import numpy as np

from ...arrays import Floats, Ints
from ...earth.nearby import BLOCK_PAIRS
from ...earth.tiles import compact_groups
from ...limits import MOST_METRES
from ...monitor import Monitor
from ...problem import Points
from ...reach.base import NEVER, Reach
from ...stations import Stations
from ...verification.points import TOLERANCE, count_depths

#: Disks grow for so many short points before the others are counted again, and for at least so many at a time.
POINTS_PER_PASS, POINTS_PER_GROUP = 4000, 64
#: Stands in for a level of NEVER: beyond any radius, yet with a finite cost.
OUT_OF_REACH = 10 * MOST_METRES


def nearest_stations(stations: Stations, points: Points, monitor: Monitor) -> Floats:
    """Return the radii at which each point's k nearest stations reach it, as far as their limits allow."""
    nearest, levels = points.reach_from(stations.places).nearest(points.most_needed, monitor)
    asked, radii = (np.arange(points.most_needed) < points.needs[:, None]) & (levels < NEVER), stations.min_radii.copy()
    np.maximum.at(radii, nearest[asked], levels[asked])
    return np.minimum(radii, stations.max_radii)


def grow(stations: Stations, points: Points, radii: Floats, monitor: Monitor) -> tuple[Floats, Ints]:
    """Grow radii, one for each station, until every point has its disks, each time by the cheapest growth.

    Return the new radii, and the positions of the points that made a disk grow.
    """
    radii = radii.copy()
    short = np.flatnonzero(count_depths(points, stations.places, radii, monitor, TOLERANCE) < points.needs)
    served = [short[:0]]
    while len(short):
        # Disks that grow for an even sample take in most of the others.
        taken = np.zeros(len(short), dtype=bool)
        taken[:: len(short) // POINTS_PER_PASS + 1] = True
        batch, short = short[taken], short[~taken]
        for group in compact_groups(points.places[batch], max(POINTS_PER_GROUP, BLOCK_PAIRS // len(stations))):
            some = points.subset(batch[group])
            near = _worth_growing(stations, some, radii)
            radii[near], grown_for = _grown(stations.subset(near), some.for_stations(near), radii[near], monitor)
            served.append(batch[group[grown_for]])
        if len(short):
            rest = points.subset(short)
            short = short[count_depths(rest, stations.places, radii, monitor, TOLERANCE) < rest.needs]
    return radii, np.concatenate(served)


def _worth_growing(stations: Stations, points: Points, radii: Floats) -> Ints:
    """Leave out the stations that would pay more to reach any of these points than enough others to reach them all."""
    nearest, farthest = points.reach_from(stations.places).level_ranges()
    paid, limits = stations.costs(radii), np.minimum(stations.max_radii, OUT_OF_REACH / 2)
    nearest, farthest = np.minimum(nearest, OUT_OF_REACH), np.minimum(farthest, OUT_OF_REACH)
    most = np.where(farthest <= limits, stations.costs(farthest) - paid, np.inf).clip(0)
    rank = min(points.most_needed, len(most)) - 1
    is_cheap = stations.costs(nearest) - paid <= np.partition(most, rank)[rank]
    return np.flatnonzero(is_cheap & (nearest <= limits + TOLERANCE))


def _grown(stations: Stations, points: Points, radii: Floats, monitor: Monitor) -> tuple[Floats, Ints]:
    """Cover a few points, dearest first; return the radii, and the points that made a disk grow."""
    reach = points.reach_from(stations.places)
    levels = np.minimum(reach.lower_levels(*map(np.arange, reach.shape)).T, OUT_OF_REACH, order="C")
    is_allowed = (levels <= stations.max_radii + TOLERANCE) & (levels < OUT_OF_REACH)
    costs = np.where(is_allowed, stations.costs(levels), np.inf)
    cheapest = np.where(levels > radii, costs - stations.costs(radii), np.inf).min(axis=1, initial=np.inf)
    depths = (levels <= radii * (1 - 1e-3)).sum(axis=1)
    served = []
    for point in np.argsort(-cheapest, kind="stable") if len(stations) else ():
        monitor.check()
        if depths[point] >= points.needs[point]:
            continue
        for station, radius in _growth(stations, reach, point, points.needs[point], radii, levels[point], costs[point]):
            column = levels[:, station]
            depths += (column > radii[station] * (1 - 1e-3)) & (column <= radius * (1 - 1e-3))
            radii[station] = radius
            served.append(point)
    return radii, np.array(served, dtype=int)


def _growth(
    stations: Stations, reach: Reach, point: int, need: int, radii: Floats, levels: Floats, costs: Floats
) -> list[tuple[int, float]]:
    """Return the cheapest stations to grow for one point, with their new radii."""
    near = np.flatnonzero(levels <= radii + TOLERANCE)
    holding = near[reach.covers(near, radii[near] + TOLERANCE, np.array([point]))[:, 0]]
    extra = costs - stations.costs(radii)
    extra[holding] = np.inf
    growth: list[tuple[int, float]] = []
    while len(holding) + len(growth) < need and extra.min() < np.inf:
        ties = np.flatnonzero(extra == extra.min())
        station = int(ties[(levels[ties] - radii[ties]).argmin()])
        extra[station] = np.inf
        level = float(reach.levels(np.array(station), np.array(point)))
        if level <= stations.max_radii[station] + TOLERANCE:
            radius = np.minimum(level, stations.max_radii[station])
            growth.append((station, float(stations.rounded_up(radius, station))))
    return growth
