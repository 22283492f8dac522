"""Grow any radii into a true cover of points. All distances here are true."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import Floats, Ints, row_slices
from ...earth.nearby import BLOCK_PAIRS
from ...earth.surface import chord
from ...earth.tiles import compact_groups
from ...limits import MOST_METRES
from ...monitor import Monitor
from ...problem import Points
from ...stations import Stations
from ...verification.points import TOLERANCE, count_depths

#: Disks grow for so many short points before the others are counted again, and for at least so many at a time.
POINTS_PER_PASS, POINTS_PER_GROUP = 4000, 64
#: The distance of a pair that is out of sight: beyond any reach, yet with a finite cost.
HIDDEN = 10 * MOST_METRES


def nearest_stations(stations: Stations, points: Points, monitor: Monitor) -> Floats:
    """Let each point's k nearest stations reach it, as far as their limits allow."""
    tree, ranks = cKDTree(stations.places), np.arange(1, points.most_needed + 1)
    radii = stations.min_radii.copy()
    for part in row_slices(len(points.places), 16 * len(ranks) if points.sight is None else len(stations)):
        monitor.check()
        if points.sight is None:
            chords, nearest = tree.query(points.places[part], ranks)
        else:
            distances = _distances_in_sight(stations, points, np.arange(len(points.needs))[part])
            nearest = np.argpartition(distances, np.minimum(ranks, len(stations)) - 1, axis=1)[:, : len(ranks)]
            chords = np.take_along_axis(distances, nearest, axis=1)
        asked = (ranks[: chords.shape[1]] <= points.needs[part, None]) & (chords < HIDDEN)
        np.maximum.at(radii, nearest[asked], points.surface.at_most(chords[asked]))
    return np.minimum(radii, stations.max_radii)


def grow(stations: Stations, points: Points, radii: Floats, monitor: Monitor) -> tuple[Floats, Ints]:
    """Cover the points that are short, each by the cheapest growth; return those that made a disk grow too."""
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
            radii[near], grown_for = _grown(stations.subset(near), some.seen_from(near), radii[near], monitor)
            served.append(batch[group[grown_for]])
        if len(short):
            rest = points.subset(short)
            short = short[count_depths(rest, stations.places, radii, monitor, TOLERANCE) < rest.needs]
    return radii, np.concatenate(served)


def _worth_growing(stations: Stations, points: Points, radii: Floats) -> Ints:
    """Leave out the stations that would pay more to reach any of these points than enough others to reach them all."""
    if points.sight is not None:
        return np.arange(len(stations))
    middle = points.places.mean(axis=0)
    chords, spread = chord(stations.places, middle), chord(points.places, middle).max() + TOLERANCE
    nearest, farthest = points.surface.at_least((chords - spread).clip(0)), points.surface.at_most(chords + spread)
    paid = stations.costs(radii)
    most = np.where(farthest <= stations.max_radii, stations.costs(farthest) - paid, np.inf).clip(0)
    rank = min(points.most_needed, len(most)) - 1
    is_cheap = stations.costs(nearest) - paid <= np.partition(most, rank)[rank]
    return np.flatnonzero(is_cheap & (nearest <= stations.max_radii + TOLERANCE))


def _grown(stations: Stations, points: Points, radii: Floats, monitor: Monitor) -> tuple[Floats, Ints]:
    """Cover a few points, dearest first; return the radii, and the points that made a disk grow."""
    distances = _distances_in_sight(stations, points, np.arange(len(points.needs)))
    costs = np.where(distances <= stations.max_radii + TOLERANCE, stations.costs(distances), np.inf)
    cheapest = np.where(distances > radii, costs - stations.costs(radii), np.inf).min(axis=1, initial=np.inf)
    depths = (distances <= radii * (1 - 1e-3)).sum(axis=1)
    served = []
    for point in np.argsort(-cheapest, kind="stable") if len(stations) else ():
        monitor.check()
        if depths[point] >= points.needs[point]:
            continue
        for station, radius in _growth(stations, points, point, radii, distances[point], costs[point]):
            column = distances[:, station]
            depths += (column > radii[station] * (1 - 1e-3)) & (column <= radius * (1 - 1e-3))
            radii[station] = radius
            served.append(point)
    return radii, np.array(served, dtype=int)


def _distances_in_sight(stations: Stations, points: Points, batch: Ints) -> Floats:
    """Return lower bounds on the distances from some points to every station."""
    distances = points.surface.lower_matrix(points.places[batch], stations.places)
    if points.sight is not None:
        distances[~points.sight.sees(np.arange(len(stations)), batch[:, None])] = HIDDEN
    return distances


def _growth(
    stations: Stations, points: Points, point: int, radii: Floats, distances: Floats, costs: Floats
) -> list[tuple[int, float]]:
    """Return the cheapest stations to grow for one point, with their new radii."""
    place, surface = points.places[point], points.surface
    near = np.flatnonzero(distances <= radii + TOLERANCE)
    holding = near[surface.inside(stations.places[near], radii[near] + TOLERANCE, place[None])[:, 0]]
    extra = costs - stations.costs(radii)
    extra[holding] = np.inf
    growth: list[tuple[int, float]] = []
    while len(holding) + len(growth) < points.needs[point] and extra.min() < np.inf:
        ties = np.flatnonzero(extra == extra.min())
        station = int(ties[(distances[ties] - radii[ties]).argmin()])
        extra[station] = np.inf
        distance = float(surface.distance(stations.places[station], place))
        if distance <= stations.max_radii[station] + TOLERANCE:
            radius = np.minimum(distance, stations.max_radii[station])
            growth.append((station, float(stations.rounded_up(radius, station))))
    return growth
