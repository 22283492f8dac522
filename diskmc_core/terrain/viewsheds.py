"""Work out which points each station sees."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import chain

import numpy as np

from ..arrays import Floats, Ints
from ..earth.surface import chord
from ..earth.tiles import Tiles
from ..monitor import Monitor
from ..threads import in_parallel
from .local_map import LocalMap
from .rays import Rays, RayTracer
from .scene import Scene

#: Rays are traced so many at a time, which keeps their arrays in the processor's cache.
BATCH = 24_000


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
        LocalMap(relief.grid, centres[station], max(reach, 1), tracer.steepest, monitor)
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
