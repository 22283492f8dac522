"""Turn any radii into a true cover of points, with nothing to spare. All distances here are true."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import BLOCK_ENTRIES, Bools, Floats, Ints, row_slices
from ...earth.surface import chord
from ...limits import MOST_METRES
from ...monitor import Monitor
from ...problem import Points
from ...stations import OFF, Stations
from ...verification.points import TOLERANCE, count_depths
from .dominance import incidence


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
        asked = (ranks[: chords.shape[1]] <= points.needs[part, None]) & (chords < 10 * MOST_METRES)
        np.maximum.at(radii, nearest[asked], points.surface.at_most(chords[asked]))
    return np.minimum(radii, stations.max_radii)


def grow(stations: Stations, points: Points, radii: Floats, monitor: Monitor) -> tuple[Floats, Ints]:
    """Cover the points that are short, dearest first, each by the cheapest growth; return them too."""
    radii = radii.copy()
    short = np.flatnonzero(count_depths(points, stations.places, radii, monitor, TOLERANCE) < points.needs)
    served = []
    while len(short):
        taken = np.zeros(len(short), dtype=bool)
        taken[:: len(short) * len(stations) // BLOCK_ENTRIES + 1] = True
        batch, short = short[taken], short[~taken]
        distances = _distances_in_sight(stations, points, batch)
        costs = np.where(distances <= stations.max_radii + TOLERANCE, stations.costs(distances), np.inf)
        cheapest = np.where(distances > radii, costs - stations.costs(radii), np.inf).min(axis=1)
        depths = (distances <= radii * (1 - 1e-3)).sum(axis=1)
        for row in np.argsort(-cheapest, kind="stable"):
            monitor.check()
            point = batch[row]
            if depths[row] >= points.needs[point]:
                continue
            for station, radius in _growth(stations, points, point, radii, distances[row], costs[row]):
                column = distances[:, station]
                depths += (column > radii[station] * (1 - 1e-3)) & (column <= radius * (1 - 1e-3))
                radii[station] = radius
                served.append(point)
        if len(short):
            rest = points.subset(short)
            short = short[count_depths(rest, stations.places, radii, monitor, TOLERANCE) < rest.needs]
    return radii, np.array(served, dtype=int)


def _distances_in_sight(stations: Stations, points: Points, batch: Ints) -> Floats:
    """Return lower bounds on the distances from some points to every station. A hidden one is out of any reach."""
    distances = points.surface.lower_matrix(points.places[batch], stations.places)
    if points.sight is not None:
        distances[~points.sight.sees(np.arange(len(stations)), batch[:, None])] = 10 * MOST_METRES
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


def trim(stations: Stations, points: Points, radii: Floats, which: Bools, monitor: Monitor) -> tuple[Floats, Ints]:
    """Shrink some stations' disks, dearest first, to the farthest point that needs each; return those points too."""
    radii, surface, on = radii.copy(), points.surface, np.flatnonzero(which & (radii >= 0))
    if not len(on):
        return radii, on
    spare = count_depths(points, stations.places, radii, monitor, TOLERANCE) - points.needs

    def held(station: int, among: Ints) -> Ints:
        return among[points.held(stations.places, radii + TOLERANCE, np.array([station]), among)[0]]

    anchors = []
    for station in on[np.lexsort((-radii[on], stations.opening_costs[on] - stations.costs(radii[on], on)))]:
        monitor.check()
        centre = stations.places[station]
        inside = held(station, points.tiles.near(centre, radii[station] + TOLERANCE))
        needing = inside[spare[inside] <= 0]
        radius = stations.min_radii[station]
        if len(needing):
            chords = chord(points.places[needing], centre)
            outer = needing[surface.at_most(chords) >= surface.at_least(chords.max(keepdims=True))]
            distances = surface.distance(centre, points.places[outer])
            anchors.append(outer[distances.argmax()])
            radius = max(radius, min(distances.max(), stations.max_radii[station]))
        radii[station] = stations.rounded_up(radius, station)
        shared = inside[spare[inside] > 0]
        spare[shared] -= 1
        if radius >= 0:
            spare[held(station, shared)] += 1
    return radii, np.array(anchors, dtype=int)


def close_spare(stations: Stations, points: Points, radii: Floats, monitor: Monitor) -> Floats:
    """Switch off, dearest first, each station with an opening cost that no point needs."""
    radii = radii.copy()
    paid = np.flatnonzero((radii >= 0) & (stations.opening_costs > 0) & (stations.min_radii < 0))
    if not len(paid):
        return radii
    paid = paid[np.lexsort((radii[paid], -stations.costs(radii[paid], paid)))]
    spare = count_depths(points, stations.places, radii, monitor, TOLERANCE) - points.needs
    for part in row_slices(len(paid), int((spare + points.needs).sum()) // (4 * len(paid))):
        holds = incidence(points.seen_from(paid[part]), stations.places[paid[part]], radii[paid[part]], monitor)
        for station, inside in zip(paid[part], np.split(holds.indices, holds.indptr[1:-1])):
            if (spare[inside] > 0).all():
                spare[inside] -= 1
                radii[station] = OFF
    return radii
