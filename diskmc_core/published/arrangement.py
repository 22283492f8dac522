"""Section 4: the ladders of radii, and a representative for each face of the arrangement of their disks and polygons.

Each station's ladder (section 4.1) rises in steps of 1 + epsilon. Every face (section 4.2) has a side on a circle or
on the boundary. Those curves are halved until no piece is crossed twice, so that the ends of the pieces, seen from
both sides, meet every face. Faces that lie in the very same disks are one point to Algorithm 1, and share a
representative.
"""

from __future__ import annotations

import numpy as np
from scipy.spatial.distance import cdist

from ..arrays import Bools, Floats, Ints, row_slices, run_starts
from ..earth.curves import Circles, Curves, Pieces
from ..earth.region import Region
from ..earth.surface import Surface, chord
from ..limits import MOST_PUBLISHED_CIRCLES, MOST_PUBLISHED_PAIRS
from ..messages import InputError, tr
from ..monitor import Monitor
from ..problem import Area
from ..stations import Stations

#: A face thinner than this part of the smallest radius may be missed; verification has the last word.
THINNEST = 1e-5


def ladders(stations: Stations, area: Area, epsilon: float, monitor: Monitor) -> list[Floats]:
    """Return each station's radii, from rho_0 up to the first that is at or above rho_1.

    A station of weight 0 gets rho_1 alone. It covers everything for nothing, so Lemma 4 is applied
    to the other stations, on the regions that need more disks than the free ones give.
    """
    rho_1 = np.max([_farthest(region, stations.places, monitor) for region in area.regions.values()], axis=0)
    paying = stations.weights > 0
    wanting = [region for need, region in area.regions.items() if need > (~paying).sum()]
    rho_0 = rho_1.copy()
    if wanting:
        rho = max(_longest_span(region) for region in wanting) / (2 * paying.sum())
        weights = stations.weights[paying]
        rho_0[paying] = np.minimum(min(epsilon, 1) * rho * weights.min() / weights, rho_1[paying])
    steps = np.ceil(np.log(rho_1 / rho_0) / np.log1p(epsilon))
    if (steps + 1).sum() > MOST_PUBLISHED_CIRCLES:
        raise _too_large()
    return [lowest * (1 + epsilon) ** np.arange(count + 1) for lowest, count in zip(rho_0, steps)]


def _too_large() -> InputError:
    """Return the refusal of an arrangement that would not fit."""
    return InputError(
        tr(
            "The published algorithm's arrangement of circles would be too large for these layers. "
            "Raise EPSILON, or use the default method."
        )
    )


def _farthest(region: Region, centres: Floats, monitor: Monitor) -> Floats:
    """Bound the distance from each centre to any spot of the region."""
    surface, tiles = region.chart.surface, region.edges(monitor).tiles
    farthest = np.array([(surface.at_most(chord(tiles.centres, centre)) + tiles.radii).max() for centre in centres])
    # Only a centre's antipode can be farther than all of the boundary.
    if np.isfinite(surface.diameter):
        farthest[region.contains(-centres)] = surface.diameter
    return farthest


def _longest_span(region: Region) -> float:
    """Return |uv| for two far vertices of one ring or line.

    The segment uv may leave the polygon, but the path joins u to v within the demand, so the
    diameters of the disks that cover it add up to |uv| at least, as inequality (1) needs.
    """
    vertices = [region.chart.locate(path) for path in region.paths]
    return max(float(chord(ring, ring[chord(ring, ring[0]).argmax()]).max()) for ring in vertices)


def representatives(
    surface: Surface, stations: Stations, area: Area, ladders: list[Floats], monitor: Monitor
) -> tuple[Floats, Ints, Ints]:
    """Return the places Q (q, 3), their needs (q,), and each station's lowest rung (stations, q) that holds each.

    `ladders` has each station's radii in metres, rising; a rung is a position among them.
    """
    owners = np.repeat(np.arange(len(ladders)), [len(ladder) for ladder in ladders])
    circles = Circles(surface, stations.places[owners], np.concatenate(ladders))
    if not area.boundary_only and _crossings(circles) * len(stations) > MOST_PUBLISHED_PAIRS:
        raise _too_large()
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
