"""Work out which points each station sees."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import chain

import numpy as np

from ..arrays import Floats, Ints
from ..earth.surface import Surface, chord
from ..earth.tiles import Tiles
from ..messages import InputError, tr
from ..monitor import Monitor
from ..threads import in_parallel
from .rays import Rays, RayTracer
from .relief import Grid
from .scene import Scene

#: Rays are traced so many at a time, which keeps their arrays in the processor's cache.
BATCH = 24_000
#: Metres of height that the polynomial for a ray's path may be out by, on the steepest ground; and its highest degree.
PATH_ERROR, HIGHEST_DEGREE = 0.02, 8
#: The azimuths, and the parts of the reach, at which that polynomial is fitted.
_PROBES = np.reshape(np.meshgrid(np.arange(0, 360, 18), np.linspace(0.2, 1, 5)), (2, -1))


def sight_bits(scene: Scene, centres: Floats, reaches: Floats, places: Floats, tiles: Tiles, monitor: Monitor) -> Ints:
    """Trace the ray from each station to each place within its reach in metres, which is negative if it is off.

    Return a matrix of stations by places, in bits packed along its rows, with 1 where the ray is clear.
    """
    relief, surface, count = scene.relief, tiles.surface, len(places)
    tracer, bits = RayTracer(relief), np.zeros((len(centres), (count + 7) // 8), dtype=np.uint8)
    # What is out of reach may lie where the DEM's CRS has no coordinates.
    starts, ends = (np.nan_to_num(relief.grid.pixels(places)) for places in (centres, places))
    ends = np.ascontiguousarray(ends.T)
    start_heights, end_heights = relief.at(*starts.T) + scene.station_heights, relief.at(*ends) + scene.demand_height
    on = np.flatnonzero(reaches >= 0)
    # pyproj stays on this thread.
    farthest = [
        min(reaches[station], float((surface.at_most(chord(tiles.centres, centres[station])) + tiles.radii).max()))
        for station in on
    ]
    maps = [
        _LocalMap(relief.grid, centres[station], max(reach, 1), tracer.steepest, monitor)
        for station, reach in zip(on, farthest)
    ]

    def rays_of(position: int) -> Iterator[tuple[int, Ints, Rays]]:
        station, local = on[position], maps[position]
        near = tiles.near(centres[station], reaches[station] + 0.01)
        for begin in range(0, len(near), BATCH):
            batch = near[begin : begin + BATCH]
            offsets, lengths = local.offsets(places.take(batch, axis=0))
            in_reach = np.flatnonzero(lengths <= reaches[station] + 0.01)
            batch, bulges, top = batch.take(in_reach), scene.bulges(lengths.take(in_reach)), start_heights[station]
            columns, rows = local.paths(offsets.take(in_reach, axis=1), starts[station], ends.take(batch, axis=1))
            heights = np.array([0 * bulges + top, end_heights.take(batch) - top - bulges, bulges])
            yield station, batch, Rays(columns, rows, heights, np.full(len(batch), scene.station_heights[station]))

    def trace(waiting: list[tuple[int, Ints, Rays]]) -> None:
        is_clear = tracer.clear(Rays.joined([rays for _, _, rays in waiting]), scene.demand_height)
        for station, batch, _ in waiting:
            seen = np.zeros(count, dtype=bool)
            seen[batch], is_clear = is_clear[: len(batch)], is_clear[len(batch) :]
            bits[station] |= np.packbits(seen)

    def look(positions: Ints) -> None:
        """Stations with few rays are traced together."""
        waiting, total = [], 0
        for part in chain.from_iterable(map(rays_of, positions)):
            monitor.check()
            waiting.append(part)
            if (total := total + len(part[1])) > BATCH / 2:
                trace(waiting)
                waiting, total = [], 0
        if total:
            trace(waiting)

    in_parallel(look, np.array_split(np.arange(len(on)), 32))
    return bits


class _LocalMap:
    """Pixels as a polynomial in azimuthal equidistant offsets from a station, along which geodesics are straight."""

    def __init__(self, grid: Grid, centre: Floats, reach: float, steepest: float, monitor: Monitor) -> None:
        monitor.check()
        self._surface: Surface = grid.chart.surface
        self._centre, self._reach, self._axes = centre, reach, self._surface.tangents(centre[None])[0]
        probes = np.vstack(
            [centre, self._surface.travel(np.tile(centre, (_PROBES.shape[1], 1)), _PROBES[0], reach * _PROBES[1])]
        )
        pixels, (east, north) = grid.pixels(probes), self.offsets(probes)[0]
        for degree in range(1, HIGHEST_DEGREE + 1):
            terms = np.column_stack(
                [east ** (power - part) * north**part for power in range(1, degree + 1) for part in range(power + 1)]
            )
            fit = np.linalg.lstsq(terms, np.nan_to_num(pixels - pixels[0]), rcond=None)[0]
            if np.abs(terms @ fit - (pixels - pixels[0])).max() * steepest <= PATH_ERROR:
                #: For each power from 2, the coefficients of its terms.
                self._terms = np.split(fit, np.cumsum(np.arange(2, degree + 1)))[1:]
                return
        raise InputError(
            tr(
                "Rays of {reach} km bend too much in the CRS of the DEM. Set a shorter longest reach, or reproject "
                "the DEM to a CRS that suits its area.",
                reach=f"{reach / 1000:.0f}",
            )
        )

    def offsets(self, places: Floats) -> tuple[Floats, Floats]:
        """Return two rows of offsets, as parts of the reach, and the distances in metres."""
        steps = places - self._centre
        lengths = self._surface.at_least(np.sqrt(np.einsum("pi,pi->p", steps, steps)))
        flat = np.einsum("ai,pi->ap", self._axes, steps)
        return flat * (lengths / (np.sqrt(flat[0] ** 2 + flat[1] ** 2) * self._reach + 1e-300)), lengths

    def paths(self, offsets: Floats, start: Floats, ends: Floats) -> Floats:
        """Return the polynomials for the columns and for the rows. They end exactly at the `ends`."""
        paths = np.zeros((2, len(self._terms) + 2, ends.shape[1]))
        paths[:, 0] = start[:, None]
        monomials = offsets
        for power, coefficients in enumerate(self._terms, 2):
            monomials = np.vstack([monomials * offsets[0], monomials[-1] * offsets[1]])
            paths[:, power] = np.einsum("ta,tp->ap", coefficients, monomials)
        paths[:, 1] = ends - paths.sum(axis=1)
        return paths
