"""Draw a disk as a valid polygon, in any CRS, that contains the true disk."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from functools import cached_property
from typing import Any

import numpy as np
import pyproj
from shapely.affinity import translate
from shapely.geometry import MultiPolygon, Polygon, box
from shapely.geometry.base import BaseGeometry

from ..arrays import Floats, row_slices
from . import shapes
from .chart import WGS84, Chart
from .surface import chord

#: Metres added to every radius, for datum shifts, file rounding, and disks of radius 0.
LEAST_MARGIN = 0.005
MOST_HALVINGS = 24
#: Circles this close to the antipode fold over themselves, so such a disk is drawn as the whole Earth.
NEARLY_ALL = 0.995
POLES = np.array([[0.0, 90.0], [0.0, -90.0]])


class DiskDrawer:
    """Draws in one chart. With 120 sides a polygon reaches at most 0.07 % + 5 mm past its disk."""

    def __init__(self, chart: Chart, xy: Floats, sides: int = 120, least_margin: float = LEAST_MARGIN) -> None:
        """`xy` are some of the layer's coordinates: if they run from 0 to 360 degrees, so do the disks."""
        self.chart, self.sides, self.least_margin = chart, sides, least_margin
        half = (chart.period or math.inf) / 2
        self.west = 0.0 if (xy[:, 0] > half).any() and (xy[:, 0] >= 0).all() else -half
        #: How many disks reached beyond what the CRS can show, and were cut off there.
        self.cut_off = 0

    def draw(self, centre: Floats, radius: float) -> MultiPolygon:
        """Return a polygon in the chart's coordinates that contains the disk of `radius` metres round a place (3,).

        It has several parts if the disk crosses the edge of the map.
        """
        chart = self.chart
        margin = self.margin(radius)
        if chart.crs.is_geographic:
            return self._in_degrees(chart, centre, radius + margin, margin, self.west)
        if radius + margin < NEARLY_ALL * chart.surface.diameter:
            ring, is_whole = self._ring(chart, centre, radius + margin, margin)
            if is_whole and Polygon(ring).is_valid and shapes.contains(Polygon(ring), chart.plot(centre[None]))[0]:
                return MultiPolygon([Polygon(ring)])
        return self._across_seam(centre, radius + 2 * margin, margin)

    def rims(self, centres: Floats, radii: Floats, pause: Callable[[], None]) -> Iterator[BaseGeometry]:
        """Yield the outline of each disk, for `centres` (n, 3) and `radii` (n,) in metres.

        Those that the map neither cuts nor bends much are drawn in bulk. `pause` is called often, and may raise.
        """
        chart, sides, period = self.chart, self.sides, self.chart.period or math.inf
        for part in row_slices(len(radii), 20 * sides):
            pause()
            margins = self.margin(radii[part])
            origins, outer = centres[part].repeat(sides, axis=0), (radii[part] + margins).repeat(sides)
            azimuths = np.tile(np.linspace(360, 0, sides, endpoint=False), len(margins))
            with np.errstate(invalid="ignore"):
                rings = chart.plot(chart.surface.travel(origins, azimuths, outer)).reshape(-1, sides, 2)
                middles = chart.locate((rings + np.roll(rings, 1, axis=1)).reshape(-1, 2) / 2)
                strays = np.abs(chart.surface.distance(origins, middles) - outer).reshape(-1, sides)
            is_plain = (strays <= 0.7 * margins[:, None]).all(axis=1) & (np.ptp(rings[:, :, 0], axis=1) < period / 4)
            is_plain &= radii[part] < chart.surface.convex_radius / 2
            for centre, radius, ring, plain in zip(centres[part], radii[part], rings, is_plain):
                pause()
                yield shapes.line(np.vstack([ring, ring[:1]])) if plain else self.draw(centre, radius).boundary

    def margin(self, radius: Any) -> Any:
        """Return the metres by which the vertices lie outside a disk of this radius, or outside each of several."""
        return radius * 2 * (1 / math.cos(math.pi / self.sides) - 1) + self.least_margin

    def _ring(self, chart: Chart, centre: Floats, radius: float, margin: float) -> tuple[Floats, bool]:
        """Return a circle as a closed ring of coordinates (n, 2), and whether it is whole.

        Edges are halved until each stays within `margin` metres of the circle. Where the map tears it, that fails.
        """
        surface, period = chart.surface, chart.period if chart.crs.is_geographic else None

        def plot(azimuths: Floats) -> Floats:
            origins = np.broadcast_to(centre, (len(azimuths), 3))
            return chart.plot(surface.travel(origins, azimuths, np.full(len(azimuths), radius)))

        azimuths = np.linspace(360, 0, self.sides + 1)
        ring = plot(azimuths)
        ring[-1] = ring[0]
        for _ in range(MOST_HALVINGS):
            if not np.isfinite(ring).all() or len(ring) > 200 * self.sides:
                break
            ring = _unwrapped(ring, period)
            strays = np.abs(surface.distance(centre, chart.locate((ring[1:] + ring[:-1]) / 2)) - radius)
            rough = np.flatnonzero(~(strays <= 0.7 * margin))
            if not len(rough):
                return ring, True
            middles = (azimuths[rough] + azimuths[rough + 1]) / 2
            azimuths, ring = np.insert(azimuths, rough + 1, middles), np.insert(ring, rough + 1, plot(middles), axis=0)
        return _unwrapped(ring[np.isfinite(ring).all(axis=1)], period), False

    def _in_degrees(self, chart: Chart, centre: Floats, radius: float, margin: float, west: float) -> MultiPolygon:
        """Draw with unwrapped longitudes, close the ring over a pole, and fold it into the map."""
        period, surface = chart.period or 360.0, chart.surface
        world = box(west, -period / 4, west + period, period / 4)
        if radius > NEARLY_ALL * surface.diameter:
            return MultiPolygon([world])
        ring, _ = self._ring(chart, centre, radius, margin)
        north, south = surface.distance(centre, chart.locate(POLES * period / 360)) < radius
        turns = round((ring[-1, 0] - ring[0, 0]) / period)
        if turns:
            # Three turns of the ring leave no join inside the map.
            ring[:, 0] -= period * round((ring[:, 0].mean() - west) / period - 0.5)
            ring = np.vstack([ring[:-1] + np.array([turn * turns * period, 0]) for turn in (-1, 0, 1)])
            pole = period / 4 * (1 if north and (not south or centre[2] > 0) else -1)
            cap = _valid_polygon(np.vstack([ring, [ring[-1, 0], pole], [ring[0, 0], pole]]))
            return shapes.valid_union([cap.intersection(world)])
        shape = _valid_polygon(ring)
        if not world.contains(shape):
            shape = shapes.valid_union([translate(shape, turn * period).intersection(world) for turn in range(-2, 3)])
        return shapes.valid_union([world.difference(shape)]) if north and south else shape

    def _across_seam(self, centre: Floats, radius: float, margin: float) -> MultiPolygon:
        """Draw in degrees, cut at the meridian where the projection tears, and project the parts."""
        longitude, latitude = self._degrees.plot(centre[None])[0]
        seam = self._seam(latitude)
        whole = self._in_degrees(self._degrees, centre, radius, margin, seam)
        grid = np.mgrid[2:360:4, -88:90:4].reshape(2, -1).T + np.array([seam, 0])
        # Mercator has no pole, a datum shift bends the seam, and UTM ends a quarter turn from its meridian.
        worlds = [box(seam + inset, -top, seam + 360 - inset, top) for inset, top in ((1e-8, 90 - 1e-7), (0.01, 89.9))]
        longitude = seam + (longitude - seam) % 360
        nearby = [
            worlds[-1].intersection(box(longitude - half, latitude - half, longitude + half, latitude + half))
            for half in (60, 20)
        ]
        for window in (*worlds, *nearby):
            shown = shapes.valid_union([whole.intersection(window)])
            probes = self._degrees.locate(grid[shapes.contains(shown, grid)])
            parts = [
                [self.chart.plot(self._degrees.locate(shapes.densified(ring, 0.05))) for ring in shapes.rings(part)]
                for part in shapes.parts(shown)
            ]
            is_mapped = np.isfinite(self.chart.plot_roughly(probes)).all()
            if is_mapped and all(_is_sound(ring) for part in parts for ring in part):
                break
        self.cut_off += not any(window is world for world in worlds)
        kept = [[ring[np.isfinite(ring).all(axis=1)] for ring in part] for part in parts]
        return shapes.valid_union([Polygon(shell, holes) for shell, *holes in kept if len(shell) > 3])

    def _seam(self, latitude: float) -> float:
        """Find the longitude at which a parallel jumps across the map, or else the one it is most stretched at."""
        west, east = -180.5, 180.5
        for _ in range(6):
            longitudes = np.linspace(west, east, 362)
            parallel = np.column_stack([longitudes, np.full(len(longitudes), np.clip(latitude, -70, 70))])
            xy = self.chart.plot_roughly(self._degrees.locate(parallel))
            jump = int(np.nan_to_num(chord(xy[1:], xy[:-1])).argmax())
            west, east = longitudes[jump], longitudes[jump + 1]
        return float(west)

    @cached_property
    def _degrees(self) -> Chart:
        return Chart(pyproj.CRS(WGS84), self.chart.metric_crs)


def _unwrapped(ring: Floats, period: float | None) -> Floats:
    if period:
        ring[1:, 0] -= period * np.cumsum(np.round(np.diff(ring[:, 0]) / period))
    return ring


def _valid_polygon(ring: Floats) -> MultiPolygon:
    return shapes.valid_union([Polygon(ring)])


def _is_sound(ring: Floats) -> bool:
    """Say whether a finely drawn ring was projected with no vertex lost or thrown across the map."""
    return bool(np.isfinite(ring).all() and np.abs(np.diff(ring[:, 0])).max() < 3e6)
