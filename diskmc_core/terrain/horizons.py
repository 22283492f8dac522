"""Which cells a station sees, for a whole raster at once.

The ground is sampled along spokes from the station, and the steepest rise so far is carried outwards: the horizon.
Between samples the ground can stray from a straight line only as far as it bends there, so two horizons are kept, one
never too low and one never too high. A cell above the first is seen, and one below the second is hidden. Only the few
between them get a ray of their own.
"""

from __future__ import annotations

import numpy as np
from numpy.polynomial.polynomial import polyval
from scipy.ndimage import maximum_filter

from ..arrays import Bools, Floats
from ..monitor import Monitor
from .local_map import PATH_ERROR, LocalMap
from .rays import GRAZING, Rays, RayTracer
from .scene import Scene

#: Cells between samples along a spoke, and between the ends of two spokes. A diagonal must be under one cell.
ALONG, ACROSS = 0.5, 0.8
#: Metres by which a ray may pass under the ground unnoticed.
LEEWAY = 0.05
#: About so many samples are taken at a time, which keeps them in the processor's cache.
SAMPLES = 120_000


class Horizons:
    """Works out viewsheds on one scene's ground. `local_map` must be called on the thread that owns pyproj."""

    def __init__(self, scene: Scene) -> None:
        self._scene, self._tracer = scene, RayTracer(scene.relief)
        ground = np.pad(scene.relief.heights, 1, mode="edge").astype(np.float32)
        corner, east, south = ground[1:-1, 1:-1], ground[1:-1, 2:], ground[2:, 1:-1]
        twist = ground[2:, 2:] - east - south + corner
        kinks = 2 * corner - east - ground[1:-1, :-2], 2 * corner - south - ground[:-2, 1:-1]

        def bend(sign: int) -> Floats:
            """Return four times the metres that the ground can rise over a chord one cell long; or with -1, sink."""
            shapes = zip(kinks, ((4, 2), (2, 4)))
            across, down = (
                maximum_filter(sign * kink, size, mode="nearest", origin=-1).clip(0) for kink, size in shapes
            )
            return np.hypot(across, down) + maximum_filter(np.abs(twist), 3, mode="nearest") / 2

        #: For each square between four centres: the four terms of its ground, and how it may rise and sink.
        self._squares = np.stack([corner, east - corner, south - corner, twist, bend(1), bend(-1)], axis=-1).reshape(
            -1, 6
        )

    def local_map(self, centre: Floats, pixel: Floats, radius: float, monitor: Monitor) -> LocalMap:
        """Return the map round a station, true to a millionth of its radius in metres, however flat the ground."""
        grid = self._scene.relief.grid
        steepest = max(self._tracer.steepest, PATH_ERROR * grid.cell_metres(pixel) / max(1e-6 * radius, 0.005))
        return LocalMap(grid, centre, max(radius, 1), steepest, monitor)

    def viewshed(
        self, local: LocalMap, pixel: Floats, mast: float, radius: float, monitor: Monitor
    ) -> tuple[tuple[slice, slice], Floats]:
        """Return the rows and columns round a station, and the metres to each of those cells: infinite if not covered.

        The station stands at `pixel`, `mast` metres above the ground, and reaches `radius` metres.
        """
        scene, grid, reach = self._scene, self._scene.relief.grid, max(radius, 1)
        rim = local.spokes(_directions(720), pixel)
        ends = rim.sum(axis=1)
        low = np.clip(np.floor(ends.min(axis=1)) - 1, 0, (grid.columns - 1, grid.rows - 1)).astype(int)
        high = np.clip(np.ceil(ends.max(axis=1)) + 2, low + 1, (grid.columns, grid.rows)).astype(int)
        block = slice(low[1], high[1]), slice(low[0], high[0])
        offsets = local.offsets_of_cells(*(np.arange(*span) - at for *span, at in zip(low, high, pixel))).reshape(2, -1)
        distances = reach * np.sqrt(offsets[0] ** 2 + offsets[1] ** 2)
        cells = np.flatnonzero(distances <= radius + 1e-3)
        row, column = np.divmod(cells, high[0] - low[0])
        row, column, offsets = row + low[1], column + low[0], offsets.take(cells, axis=1)

        top = float(scene.relief.at(*pixel[:, None])[0]) + mast
        lengths, squares = distances.take(cells).clip(1e-3), self._squares.take(row * grid.columns + column, axis=0)
        heights = squares[:, 0] + (scene.demand_height - top) - scene.bulges(lengths)
        longest = float((np.arange(rim.shape[1]) * np.hypot(*rim).T).sum(axis=1).max())
        above, below = self._horizons(local, pixel, top, reach, longest, offsets, monitor)
        is_seen: Bools = (heights >= above * lengths) & (squares[:, 4] * ALONG / 4 <= scene.demand_height + LEEWAY)
        doubtful = np.flatnonzero(~is_seen & (heights >= below * lengths))
        for some in np.array_split(doubtful, len(doubtful) // 24_000 + 1):
            monitor.check()
            columns, rows = local.paths(offsets[:, some], pixel, np.array([column[some], row[some]]))
            rise = np.array([np.full(len(some), top), heights[some], scene.bulges(lengths[some])])
            is_seen[some] = self._tracer.clear(Rays(columns, rows, rise, np.full(len(some), mast)), scene.demand_height)
        covered = np.full(len(distances), np.inf, dtype=np.float32)
        covered[cells[is_seen]] = lengths[is_seen]
        return block, covered.reshape(high[1] - low[1], -1)

    def _horizons(
        self,
        local: LocalMap,
        pixel: Floats,
        top: float,
        reach: float,
        longest: float,
        offsets: Floats,
        monitor: Monitor,
    ) -> tuple[Floats, Floats]:
        """Return for each of the `offsets` (2, n) a slope that is never under its horizon's, and one never over it.

        A slope is the rise from `top` metres, less the Earth's curve, for each metre. No spoke is over `longest` cells.
        """
        grid, steps, count = self._scene.relief.grid, int(longest / ALONG) + 2, int(2 * np.pi * longest / ACROSS) + 8
        paths = local.spokes(_directions(count), pixel - (corner := np.floor(pixel))).astype(np.float32)
        east, north = offsets.astype(np.float32)
        turn = (np.arctan2(north, east) * np.float32(count / 2 / np.pi)) % count
        spoke = np.minimum(turn.astype(np.intp), count - 1)
        step, part = (np.sqrt(east**2 + north**2) * (steps - 1)).astype(np.intp).clip(max=steps - 1), turn - spoke
        above, below, highest, lowest = np.empty(len(turn)), np.empty(len(turn)), -np.inf, -np.inf
        batch = SAMPLES // count + 1
        order = np.argsort((step // batch).astype(np.uint16), kind="stable")
        by_batch = np.split(order, np.bincount(step // batch, minlength=steps // batch + 1).cumsum())
        for first, own in zip(range(0, steps, batch), by_batch):
            monitor.check()
            along = (np.arange(first, min(first + batch, steps), dtype=np.float32) / (steps - 1))[:, None]
            x, y = (
                polyval(along, path, tensor=False).clip(-at, size - 1 - at)
                for path, at, size in zip(paths, corner.tolist(), (grid.columns, grid.rows))
            )
            left, up = np.floor(x), np.floor(y)
            index = (up.astype(np.intp) + int(corner[1])) * grid.columns + (left.astype(np.intp) + int(corner[0]))
            base, by_x, by_y, twist, rise, sink = np.moveaxis(self._squares.take(index, axis=0), -1, 0)
            x, y, metres = x - left, y - up, np.maximum(along * reach, 1e-3)
            ground = base + by_x * x + (by_y + twist * x) * y - (top + self._scene.bulges(metres))
            upper = (ground + (rise * ((ALONG + ACROSS * (along + 1 / steps)) / 4) - LEEWAY)) / metres
            ground -= sink * (ACROSS * along / 4) + GRAZING
            lower = np.minimum(ground[:, 1:], ground[:, :-1]) / metres
            upper[0], lower[0] = np.maximum(upper[0], highest), np.maximum(lower[0], lowest)
            upper, lower = np.maximum.accumulate(upper), np.maximum.accumulate(lower)
            highest, lowest = upper[-1], lower[-1]
            ring, wedge = step.take(own) - first, spoke.take(own)
            one, other = (upper.take(ring * (count + 1) + wedge + side) for side in (0, 1))
            above[own], below[own] = one + (other - one) * part.take(own), lower.take(ring * count + wedge)
        return above, below


def _directions(count: int) -> Floats:
    """Return unit offsets (2, count + 1) evenly round a circle, of which the last repeats the first."""
    angles = np.linspace(0, 2 * np.pi, count + 1)
    return np.array([np.cos(angles), np.sin(angles)])
