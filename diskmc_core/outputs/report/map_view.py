"""From places to the pixels of the report's map, and the backgrounds that are drawn in those pixels."""

from __future__ import annotations

import numpy as np
from scipy.ndimage import maximum_filter

from ...arrays import Floats, ranges, row_slices
from ...earth.surface import Ground, Surface
from ...messages import ticks
from ...roads.network import Network
from ...terrain.relief import Relief
from .svg import MARGIN, WIDTH, image

HEIGHT = 560


class MapView:
    """An azimuthal equidistant view of some places, so that it works across the antimeridian and at a pole."""

    def __init__(self, surface: Surface, shown: Floats) -> None:
        shown = shown if len(shown) else surface.locate(np.zeros((1, 2)))
        self.surface, self.middle = surface, surface.dropped(shown.mean(axis=0, keepdims=True))
        metres = self._flatten(shown)
        self.centre = (metres.max(axis=0) + metres.min(axis=0)) / 2
        self.scale = float(((np.array([WIDTH, HEIGHT]) - 4 * MARGIN) / np.maximum(np.ptp(metres, axis=0), 1)).min())

    def pixels(self, places: Floats) -> Floats:
        return (self._flatten(places) - self.centre) * (self.scale, -self.scale) + (WIDTH / 2, HEIGHT / 2)

    def places(self, step: int) -> Floats:
        """Return the places at every so many pixels, row by row."""
        pixels = np.mgrid[:HEIGHT:step, :WIDTH:step][::-1].reshape(2, -1).T + step / 2
        east, north = ((pixels - (WIDTH / 2, HEIGHT / 2)) / (self.scale, -self.scale) + self.centre).T
        azimuths, distances = np.degrees(np.arctan2(east, north)), np.hypot(east, north)
        return self.surface.travel(self.middle.repeat(len(east), axis=0), azimuths, distances)

    def relief(self, relief: Relief) -> str:
        """Return a hillshade, lit from the north-west."""
        pixels = np.nan_to_num(relief.grid.pixels(self.places(2)), nan=-9)
        heights, is_known = (
            each.reshape(HEIGHT // 2, -1) for each in (relief.at(*pixels.T), relief.grid.holds(pixels))
        )
        lit = sum(np.gradient(heights, 2 / self.scale))
        lit = np.tanh(lit / (2 * lit[is_known].std() + 1e-9)) if is_known.any() else 0 * heights
        greys = np.where(is_known, 226 + 28 * lit - 24 * (heights - heights.min()) / (np.ptp(heights) + 1e-9), 255)
        return image(greys, np.column_stack([*[np.arange(256)] * 3, np.full(256, 255)]), HEIGHT)

    def roads(self, network: Network) -> str:
        """Return the roads as a picture, whose size does not grow with their number."""
        vertices, inked = 2 * self.pixels(network.places), np.zeros((2 * HEIGHT, 2 * WIDTH), dtype=bool)
        size = np.array(inked.shape[::-1])
        for part in row_slices(len(network.tail), 16):
            starts, stops = vertices[network.tail[part]], vertices[network.head[part]]
            is_shown = ((np.maximum(starts, stops) >= 0) & (np.minimum(starts, stops) < size)).all(axis=1)
            starts, steps = starts[is_shown], (stops - starts)[is_shown]
            counts = np.abs(steps).max(axis=1, initial=0).clip(max=10 * WIDTH).astype(int) + 1
            along = ranges(0 * counts, counts) / counts.repeat(counts)
            cells = starts.repeat(counts, axis=0) + along[:, None] * steps.repeat(counts, axis=0)
            columns, rows = cells[((cells >= 0) & (cells < size)).all(axis=1)].astype(int).T
            inked[rows, columns] = True
        # A line one pixel wide would break up when the picture is shown at half its size.
        return image(maximum_filter(inked, 2), np.array([(0, 0, 0, 0), (120, 130, 140, 110)]), HEIGHT)

    def scale_bar(self) -> str:
        metres = ticks(0, WIDTH / self.scale)[1]
        label = f"{metres / 1000:g} km" if metres >= 1000 else f"{metres:g} m"
        bar = f'<path class="bar" d="M{MARGIN},{HEIGHT - 12}h{metres * self.scale:.1f}"/>'
        return f'{bar}<text class="scale" x="{MARGIN}" y="{HEIGHT - 18}">{label}</text>'

    def _flatten(self, places: Floats) -> Floats:
        steps = places - self.middle
        if not isinstance(self.surface, Ground):
            return steps[:, :2]
        up, longitude = self.surface.normals(self.middle)[0], np.radians(self.surface.coordinates(self.middle)[0, 0])
        east = np.array([-np.sin(longitude), np.cos(longitude), 0])
        flat = np.einsum("pi,ai->pa", steps, [east, np.cross(up, east)])
        lengths = self.surface.at_least(np.linalg.norm(steps, axis=1))
        return flat * (lengths / np.maximum(np.linalg.norm(flat, axis=1), 1e-9))[:, None]
