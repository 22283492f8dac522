"""Section 4.2: a representative for each face of the arrangement of ladder disks and polygons.

Every face has a side on a circle or on the boundary. Those curves are halved until no piece is
crossed twice, so that the ends of the pieces, seen from both sides, meet every face. Faces that lie
in the very same disks are one point to Algorithm 1, and share a representative.
"""

from __future__ import annotations

import numpy as np
from scipy.spatial.distance import cdist

from ..arrays import Bools, Floats, Ints, row_slices, run_starts
from ..earth.curves import Circles, Curves, Pieces
from ..earth.surface import Surface, chord
from ..limits import MOST_PUBLISHED_PAIRS
from ..monitor import Monitor
from ..problem import Area
from ..stations import Stations
from .ladder import too_large

#: A face thinner than this part of the smallest radius may be missed; verification has the last word.
THINNEST = 1e-5


def representatives(
    surface: Surface, stations: Stations, area: Area, ladders: list[Floats], monitor: Monitor
) -> tuple[Floats, Ints, Ints]:
    """Return the places Q (q, 3), their needs (q,), and each station's lowest rung (stations, q) that holds each.

    `ladders` has each station's radii in metres, rising; a rung is a position among them.
    """
    owners = np.repeat(np.arange(len(ladders)), [len(ladder) for ladder in ladders])
    circles = Circles(surface, stations.places[owners], np.concatenate(ladders))
    if not area.boundary_only and _crossings(circles) * len(stations) > MOST_PUBLISHED_PAIRS:
        raise too_large()
    arrangement = _Arrangement(surface, stations.places, ladders, monitor)
    found = []
    for need, region in area.regions.items():
        edges = region.edges(monitor)
        for part in row_slices(len(edges.bends), 8 * len(stations)):
            _, places = arrangement.separate(edges, edges.whole.take(part))
            found.append(_distinct(places, np.full(len(places), need), arrangement.rungs(places)))
    for station in range(0 if area.boundary_only else len(stations)):
        concentric = chord(stations.places, stations.places[station]) < arrangement.thinnest
        circle, places = arrangement.separate(circles, circles.arcs(np.flatnonzero(owners == station)), concentric)
        needs = np.max([need * region.contains(places) for need, region in area.regions.items()], axis=0)
        circle, places, needs = circle[needs > 0], places[needs > 0], needs[needs > 0]
        rungs = arrangement.rungs(places)
        for side in ("left", "right"):  # just inside the circle, then just outside
            for other in np.flatnonzero(concentric):
                rungs[other] = ladders[other][:-1].searchsorted(circles.radii[circle], side)
            found.append(_distinct(places, needs, rungs))
    all_places, all_needs, all_rungs = zip(*found)
    return _distinct(np.vstack(all_places), np.concatenate(all_needs), np.hstack(all_rungs))


class _Arrangement:
    def __init__(self, surface: Surface, centres: Floats, ladders: list[Floats], monitor: Monitor) -> None:
        self.surface, self.centres, self.ladders, self.monitor = surface, centres, ladders, monitor
        self.thinnest = THINNEST * min(ladder[0] for ladder in ladders) + 1e-7

    def rungs(self, places: Floats) -> Ints:
        """Return the lowest rung that holds each place, station by row."""
        return self._climb(self._distances(places))

    def separate(self, curves: Curves, pieces: Pieces, ignored: Bools | None = None) -> tuple[Ints, Floats]:
        """Return curves (n,) and places (n, 3) on them, with a place between every two crossings by a circle.

        The circles of the stations that are flagged in `ignored` do not count.
        """
        watched = np.ones(len(self.centres), dtype=bool) if ignored is None else ~ignored
        curve, places = [], []
        while len(pieces.curve):
            self.monitor.check()
            lengths, sags = curves.sizes(pieces)
            start, stop = self._distances(pieces.start), self._distances(pieces.stop)
            nearer, farther = np.minimum(start, stop), np.maximum(start, stop)
            dip, bulge = (slack * (slack > self.thinnest) for slack in curves.slack(nearer, farther, lengths, sags))
            possible = (self._climb(farther + bulge) - self._climb(nearer - dip))[watched].sum(axis=0)
            seen = (self._climb(farther) - self._climb(nearer))[watched].sum(axis=0)
            settled = ((possible <= 1) & (possible == seen)) | (lengths + sags < self.thinnest)
            settled |= pieces.end - pieces.begin < 1e-12
            curve.append(pieces.curve[settled])
            places.append(pieces.start[settled])
            if settled.all():
                break
            pieces = curves.halves(pieces.take(~settled))
        return np.concatenate(curve), np.vstack(places)

    def _climb(self, distances: Floats) -> Ints:
        """Return the lowest rung at or above each of the distances (stations, n), or else the top one."""
        return np.array([ladder[:-1].searchsorted(row) for ladder, row in zip(self.ladders, distances)], dtype=np.int16)

    def _distances(self, places: Floats) -> Floats:
        """Measure by chords, and truly where that leaves the rung in doubt."""
        chords = cdist(self.centres, places)
        distances = self.surface.at_least(chords)
        station, place = np.nonzero(self._climb(distances) != self._climb(self.surface.at_most(chords)))
        distances[station, place] = self.surface.distance(self.centres[station], places[place])
        return distances


def _crossings(circles: Circles) -> int:
    """Count the points where two circles cross, which is about the number of faces."""
    count = 0
    for part in row_slices(len(circles.radii), len(circles.radii)):
        apart, own = circles.surface.lower_matrix(circles.centres[part], circles.centres), circles.radii[part, None]
        count += int(((np.abs(own - circles.radii) < apart) & (apart < own + circles.radii)).sum())
    return count


def _distinct(places: Floats, needs: Ints, rungs: Ints) -> tuple[Floats, Ints, Ints]:
    """Keep the neediest of the places that lie in the same disks."""
    order = np.lexsort((-needs, *rungs))
    kept = order[np.logical_or.reduce([run_starts(row) for row in rungs[:, order]])]
    return places[kept], needs[kept], rungs[:, kept]
