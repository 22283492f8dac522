"""Where new stations may stand: anywhere, on given points, or anywhere on given lines or polygons."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Bools, Floats, Ints
from ..earth import shapes
from ..earth.chart import Chart
from ..earth.curves import Edges
from ..earth.region import Region
from ..earth.surface import chord
from ..monitor import Monitor
from .margins import TINY

#: The outline of sites is cut into about so many edges.
EDGES = 100_000
#: Metres by which a station keeps inside a polygon, so that rounding cannot put it outside.
INSET = 1e-4


class Walls(NamedTuple):
    """Each `station` may move no more than `room` metres along a unit `normal`."""

    station: Ints
    normal: Floats
    room: Floats


class Sites:
    """Anywhere that the chart of the output can show."""

    def __init__(self, chart: Chart) -> None:
        self.chart, self.surface = chart, chart.surface

    def nearest(self, places: Floats) -> Floats:
        """Return the nearest position that is allowed, to places on the surface or near it."""
        return self.surface.dropped(places)

    def step_away(self, places: Floats, metres: Floats, rng: np.random.Generator) -> Floats:
        """Return places (n, 3) so many `metres` (n) from these, each in a random direction. They may not be allowed."""
        angles = rng.uniform(0, 2 * np.pi, len(places))
        directions = np.einsum("ap,pai->pi", [np.cos(angles), np.sin(angles)], self.surface.tangents(places))
        return places + metres[:, None] * directions

    def as_stored(self, centres: Floats) -> Floats:
        """Return the places that a reader of the output will find, so that those are what is verified."""
        return self.chart.locate(self.plot(centres)) if len(centres) else centres

    def plot(self, centres: Floats) -> Floats:
        """Return the coordinates that the output gives stations."""
        return self.chart.plot(centres)

    def may_be_within(self, places: Floats, metres: float) -> Bools:
        """Say which places may have an allowed position within a straight distance. It errs towards yes."""
        return np.ones(len(places), dtype=bool)

    def walls(self, centres: Floats) -> Walls:
        """Return the limits on small moves."""
        return Walls(np.zeros(0, dtype=int), np.zeros((0, 3)), np.zeros(0))


class GivenPoints(Sites):
    """Each point takes one station at most."""

    def __init__(self, chart: Chart, places: Floats) -> None:
        super().__init__(chart)
        self.places, self.tree = places, cKDTree(places)

    def nearest(self, places: Floats) -> Floats:
        return self.places[self.tree.query(places)[1]]

    def as_stored(self, centres: Floats) -> Floats:
        return centres


class OnShapes(Sites):
    """Within polygons, or along lines."""

    def __init__(self, region: Region) -> None:
        super().__init__(region.chart)
        self.region = region
        step = min(region.step, region.shape.length / EDGES)
        paths = [shapes.densified(path, step) for path in region.paths]
        self._edges = Edges(self.chart, paths, Monitor())
        whole = self._edges.whole
        self.outline = (whole.start + whole.stop) / 2
        self._tree = cKDTree(self.outline)
        self._half_edge = 0.51 * float(chord(whole.start, whole.stop).max()) + float(self._edges.bends.max())

    def nearest(self, places: Floats) -> Floats:
        places = self.surface.dropped(places)
        outside = np.flatnonzero(~self._contains(places))
        if len(outside):
            foot, normal = self._feet(places[outside])
            inside = self.surface.dropped(foot - INSET * normal)
            places[outside] = np.where(self._contains(inside)[:, None], inside, foot)
        return places

    def may_be_within(self, places: Floats, metres: float) -> Bools:
        dropped = self.surface.dropped(places)
        limit = metres + self._half_edge + chord(places, dropped)
        near = self._tree.query(dropped, distance_upper_bound=limit.max(initial=0) + 1)[0] <= limit
        near[~near] = self._contains(dropped[~near])
        return near

    def plot(self, centres: Floats) -> Floats:
        return self.region.plot(centres)

    def walls(self, centres: Floats) -> Walls:
        foot, normal = self._feet(centres)
        station, room = np.arange(len(centres)), np.maximum(chord(foot, centres) - INSET, 0)
        if self.region.is_lines:
            return Walls(np.tile(station, 2), np.vstack([normal, -normal]), np.tile(room, 2))
        return Walls(station, normal, room)

    def _contains(self, places: Floats) -> Bools:
        has_inside = len(places) and not self.region.is_lines
        return self.region.contains(places) if has_inside else np.zeros(len(places), dtype=bool)

    def _feet(self, places: Floats) -> tuple[Floats, Floats]:
        """Return the nearest places on the outline, and the normals there, outward for polygons."""
        whole = self._edges.whole
        edges = self._tree.query(places, [1, 2, 3])[1].clip(max=len(self.outline) - 1)
        starts, along = whole.start[edges], (whole.stop - whole.start)[edges]
        parts = (((places[:, None] - starts) * along).sum(axis=2) / ((along**2).sum(axis=2) + TINY)).clip(0, 1)
        best = np.arange(len(places)), chord(starts + parts[..., None] * along, places[:, None]).argmin(axis=1)
        foot = self._edges.at(edges[best], parts[best])
        normal = np.cross(along[best], self.surface.normals(foot))
        normal /= np.linalg.norm(normal, axis=1, keepdims=True) + TINY
        probes = self.outline[edges[best]] + (INSET + self._edges.bends[edges[best], None]) * normal
        return foot, np.where(self._contains(self.surface.dropped(probes))[:, None], -normal, normal)
