"""The losses from one station to many places, on profiles that are read from the ground only as far as needed."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..arrays import Floats, Ints
from ..monitor import Monitor
from ..terrain.local_map import LocalMap
from ..terrain.relief import Relief
from .diffraction import Model, Paths

#: A profile has a step for each cell of its length, and at least so many. It is straight in the grid in so many legs.
FEWEST_STEPS, LEGS = 4, 16
#: Points of profiles at a time, so that they stay in the processor's cache.
BATCH = 60_000
#: Most places that are out of reach lie behind a rise near them. So the first look is so many steps before each, and
#: at these parts of the way. Later looks take every so many points.
LAST_STEPS, PARTS, STRIDES = (1, 3, 7, 16, 40), (0.3, 0.55, 0.8), (16, 4)


class Propagation:
    """A `model` on some ground, with all the places `demand_height` metres above it."""

    def __init__(self, relief: Relief, model: Model, demand_height: float) -> None:
        self.relief, self.model, self.demand_height = relief, model, demand_height
        self._steepest = max(float(np.abs(np.diff(relief.heights, axis=axis)).max(initial=1)) for axis in (0, 1))

    def transmitter(self, centre: Floats, mast: float, metres: float, monitor: Monitor) -> Transmitter:
        """Return a station that looks up to so many metres. This calls pyproj, and its losses do not."""
        local = LocalMap(self.relief.grid, centre, max(metres, 1), 4 * self._steepest, monitor)
        return Transmitter(self, local, self.relief.grid.pixels(centre[None])[0], mast, metres)


class Transmitter:
    """A station at a `pixel`, `mast` metres above the ground, that tries no place beyond so many `metres`."""

    def __init__(self, propagation: Propagation, local: LocalMap, pixel: Floats, mast: float, metres: float) -> None:
        self._relief = propagation.relief
        self._model = propagation.model
        self._demand_height = propagation.demand_height
        self._local, self._pixel, self._mast, self._metres = local, pixel, mast, metres

    def losses(self, places: Floats, pixels: Floats, most: Floats | float | None, monitor: Monitor) -> Floats:
        """Return the dB to places (n, 3), which lie at `pixels` (2, n).

        A loss is infinite if the place is too far, or may be if a test on the safe side shows it to be over `most`.
        """
        (offsets, metres), model, losses = self._local.offsets(places), self._model, np.full(len(places), np.inf)
        steps = np.ceil(np.hypot(*(pixels - self._pixel[:, None])) - 1e-6).astype(int).clip(FEWEST_STEPS)
        grounds = np.array(np.broadcast_arrays(self._relief.at(*self._pixel[:, None]), self._relief.at(*pixels)), float)
        antennas = grounds + np.array([[self._mast], [self._demand_height]])
        paths, limits = Paths(np.maximum(metres, 1) / 1000, steps, grounds, antennas), np.zeros(len(places))
        limits += np.inf if most is None else most
        tracks = self._local.paths(offsets, self._pixel, pixels)
        live = np.flatnonzero((metres <= self._metres) & (model.free_space(paths) <= limits))
        live = live[np.argsort(-steps[live], kind="stable")]
        for stride in (1,) if most is None else (0, *STRIDES, 1):
            for some, t in _batches(live, steps, stride):
                monitor.check()
                reckon = model.loss if stride == 1 else model.least_loss
                losses[some] = reckon(paths.subset(some), t, self._heights(tracks.take(some, axis=-1), t))
            is_over = losses[live] > limits[live] + 1e-9
            losses[live[is_over]], live = np.inf, live[~is_over]
        return losses

    def _heights(self, tracks: Floats, t: Floats) -> Floats:
        """Return the ground along tracks, which are polynomials (2, powers, paths) in t for the columns and rows."""
        pixels = tracks[:, -1, None] * t
        for power in range(tracks.shape[1] - 2, 0, -1):
            pixels += tracks[:, power, None]
            pixels *= t
        pixels += tracks[:, 0, None]
        if tracks.shape[1] > 2:  # from the curve to its straight legs
            within = t * LEGS
            within -= np.floor(within)
            within -= within * within
            for axis, bend in zip(pixels, tracks[:, 2] / LEGS**2):
                axis += bend * within
        return self._relief.at(pixels[0], pixels[1])


def _batches(paths: Ints, steps: Ints, stride: int) -> Iterator[tuple[Ints, Floats]]:
    """Yield some of the `paths`, which come longest first, with the parts of the way (points, paths) to look at.

    A `stride` of 0 is the first look.
    """
    start = 0
    while start < len(paths):
        count = (steps[paths[start]] - 2) // stride + 1 if stride else len(LAST_STEPS) + len(PARTS)
        some = paths[start : start + BATCH // count + 1]
        own, start = steps[some].astype(float), start + len(some)
        if stride == 1:
            points = np.minimum(np.arange(1.0, count + 1)[:, None], own - 1)
        elif stride:
            points = np.maximum(own - 1 - stride * np.arange(count)[:, None], 1)
        else:
            points = np.maximum(np.vstack([own - np.array(LAST_STEPS)[:, None], np.floor(np.outer(PARTS, own))]), 1)
        yield some, points / own
