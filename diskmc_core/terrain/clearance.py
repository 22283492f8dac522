"""Walk lines of sight cell by cell, for verification. It shares only the grid with the tracing of rays."""

from __future__ import annotations

import numpy as np
from scipy.ndimage import map_coordinates, maximum_filter

from ..arrays import Floats, Ints, ranges
from ..monitor import Monitor
from ..threads import in_parallel
from .scene import EARTH_RADIUS, Scene

#: Metres by which a ray may be under the ground, for rounding and for rays that graze it.
GRAZE = 0.05
#: About so many pieces of ray are walked at a time.
PIECES = 60_000


def clearances(scene: Scene, origins: Floats, heights: Floats, targets: Floats, monitor: Monitor) -> Floats:
    """Return the least height of each ray above the ground, or where that is plainly positive, some positive figure."""
    if not len(origins):
        return np.zeros(0)
    grid, ground = scene.relief.grid, scene.relief.heights
    surface = grid.chart.surface
    lengths, azimuths = surface.distance(origins, targets), surface.azimuths(origins, targets)
    knots = np.linspace(0, 1, 4 if lengths.max() < 40_000 else 8)
    pixels = [grid.pixels(origins)]
    for knot in knots[1:-1]:
        monitor.check()
        pixels.append(grid.pixels(surface.travel(origins, azimuths, knot * lengths)))
    pixels.append(grid.pixels(targets))
    paths = np.einsum("ck,kra->car", np.linalg.inv(np.vander(knots)), pixels)
    # A piece is under a cell long, so it crosses one line of centres each way at most.
    counts = (1.05 * np.abs(np.diff(pixels, axis=0)).max(axis=(0, 2)) * len(knots[1:])).astype(int) + 1
    tops = [_ground(ground, end.T) + above for end, above in ((pixels[0], heights), (pixels[-1], scene.demand_height))]
    bulges, highest = lengths**2 / (2 * scene.earth_factor * EARTH_RADIUS), maximum_filter(ground, 3, mode="nearest")
    least = np.full(len(lengths), 1.0)

    def walk(rays: Ints) -> None:
        monitor.check()
        sizes = counts[rays] + 1
        ray, along = rays.repeat(sizes), ranges(0 * sizes, sizes) / counts[rays].repeat(sizes)
        at = np.zeros((2, len(ray)))
        for coefficients in paths[:, :, rays]:
            at *= along
            at += coefficients.repeat(sizes, axis=1)
        ray_heights = tops[0][ray] * (1 - along) + (tops[1][ray] - bulges[ray] * (1 - along)) * along
        column, row = (
            np.clip((axis[1:] + axis[:-1]) / 2 + 0.5, 0, size - 1).astype(int)
            for axis, size in zip(at, ground.shape[::-1])
        )
        low = np.flatnonzero(
            (along[1:] > 0) & (np.minimum(ray_heights[1:], ray_heights[:-1]) <= highest[row, column] + 0.01)
        )
        found = _least_on_pieces(ground, at[:, low], at[:, low + 1], ray_heights[low], ray_heights[low + 1])
        np.minimum.at(least, ray[low][found < 1], found[found < 1])

    in_parallel(walk, np.split(np.arange(len(counts)), np.flatnonzero(np.diff(counts.cumsum() // PIECES)) + 1))
    return least


def _least_on_pieces(ground: Floats, starts: Floats, stops: Floats, first: Floats, last: Floats) -> Floats:
    """Between lines of centres the clearance is a parabola, which three of its values fix."""
    steps = stops - starts
    crossings = np.clip((np.floor(np.maximum(starts, stops)) - starts) / np.where(steps, steps, 1), 0, 1)
    cuts = [0 * first, crossings.min(axis=0), crossings.max(axis=0), 0 * first + 1]

    def clearance(along: Floats) -> Floats:
        return first + (last - first) * along - _ground(ground, starts + steps * along)

    at_cuts = [clearance(cut) for cut in cuts]
    least: Floats = np.min(at_cuts, axis=0)
    for begin, end, left, right in zip(cuts, cuts[1:], at_cuts, at_cuts[1:]):
        curve = 2 * (left + right) - 4 * clearance((begin + end) / 2)
        vertex = np.clip(0.5 - (right - left) / (2 * np.maximum(curve, 1e-12)), 0, 1)
        least = np.minimum(least, left + (right - left) * vertex - curve * vertex * (1 - vertex))
    return least


def _ground(heights: Floats, pixels: Floats) -> Floats:
    return map_coordinates(heights, pixels[::-1], output=float, order=1, mode="nearest")
