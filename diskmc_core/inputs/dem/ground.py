"""Put stations and demand on a DEM: read the window that they need, and work out who sees whom."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ... import limits
from ...arrays import Floats, Ints
from ...earth.chart import Chart
from ...earth.surface import chord
from ...messages import InputError, figure, readable, tr
from ...monitor import Monitor
from ...problem import Points
from ...terrain.relief import Grid, Relief
from ...terrain.sight import Scene
from ...terrain.viewsheds import sight_of
from ..layer import Layer
from ..options import Options
from ..values import read_numbers
from .raster import Raster

#: No land is lower or higher.
LOWEST_LAND, HIGHEST_LAND = -500, 9000


class Dem:
    """A raster in its chart."""

    def __init__(self, raster: Raster, chart: Chart) -> None:
        self.raster, self.grid = raster, raster.grid(chart)

    def require_within(self, layer: Layer, places: Floats, rows: Ints) -> None:
        """Raise InputError if any of a layer's places is outside."""
        if (outside := ~self.grid.holds(self.grid.pixels(places))).any():
            raise InputError(
                tr(
                    'In layer "{layer}", features {features} ({count}) lie outside DEM "{dem}". Use a larger DEM, or '
                    "clip the layer to it; and check both CRSs.",
                    dem=self.raster.name,
                    **layer.about(rows[outside]),
                )
            )

    def window(self, places: Floats) -> tuple[Grid, tuple[int, int]]:
        """Return the cells round these places, with room for geodesics that bend, and where they begin."""
        pixels = self.grid.pixels(places)
        grid, corner = self.grid.window(pixels, 2 + 0.03 * float(np.ptp(pixels, axis=0).max()))
        if grid.columns * grid.rows > limits.MOST_CELLS:
            raise InputError(
                tr(
                    'The layers span {count} cells of DEM "{dem}", and DiskMC takes {limit} at most. '
                    "Resample it to larger cells, or split the job by region.",
                    count=readable(grid.columns * grid.rows),
                    dem=self.raster.name,
                    limit=readable(limits.MOST_CELLS),
                )
            )
        return grid, corner

    def relief(self, places: Floats, monitor: Monitor) -> Relief:
        """Read the heights round these places."""
        grid, (column, row) = self.window(places)
        heights, step = np.empty((grid.rows, grid.columns), dtype=np.float32), 2_000_000 // grid.columns + 1
        for begin in range(0, grid.rows, step):
            monitor.check()
            strip = self.raster.read(column, row + begin, grid.columns, min(step, grid.rows - begin))
            heights[begin : begin + step] = np.clip(np.where(np.isinf(strip), np.nan, strip), -1e30, 1e30)
        if missing := int(np.isnan(heights).sum()):
            message = tr(
                'In DEM "{dem}", {share} % of the cells that are needed have no data. They are taken as sea level.',
                dem=self.raster.name,
                share=f"{100 * missing / heights.size:.3g}",
            )
            monitor.warn(message)
        if len(odd := heights[(heights < LOWEST_LAND) | (heights > HIGHEST_LAND)]):
            values, counts = np.unique(odd, return_counts=True)
            message = tr(
                'In DEM "{dem}", {count} cells have the height {value}, which looks like no data that is not declared. '
                "It is taken as it stands. If it is no data, declare it so.",
                dem=self.raster.name,
                count=int(counts.max()),
                value=figure(values[counts.argmax()]),
            )
            monitor.warn(message)
        return Relief(grid, np.nan_to_num(heights, copy=False).clip(-limits.MOST_HEIGHT, limits.MOST_HEIGHT))


def station_heights(layer: Layer, rows: Ints, options: Options, monitor: Monitor) -> Floats:
    """Return the metres above the ground of the stations in these rows."""
    field = options.station_height_field
    if field not in layer.columns or field is None:
        return np.full(len(rows), float(options.station_height))
    return np.nan_to_num(read_numbers(layer, field, rows, limits.MOST_HEIGHT, monitor), nan=options.station_height)


def reach_to_all(points: Points, centres: Floats) -> float:
    """Return a radius at which every station reaches every point."""
    middle = points.places[0]
    return 1 + sum(
        float(points.surface.at_most(chord(places, middle)).max(initial=0)) for places in (points.places, centres)
    )


def rays_in_reach(points: Points, centres: Floats, reaches: Floats) -> float:
    """Estimate how many pairs are within reach."""
    probes = points.places[:: len(points.needs) // 300 + 1]
    return float((points.surface.lower_matrix(probes, centres) <= reaches).sum()) * len(points.needs) / len(probes)


def in_sight(
    points: Points,
    centres: Floats,
    reaches: Floats,
    heights: Floats,
    relief: Relief,
    options: Options,
    monitor: Monitor,
) -> Points:
    """Return the points with their sight."""
    rays = rays_in_reach(points, centres, reaches)
    _refuse_pairs(rays, limits.MOST_RAYS)
    _refuse_pairs(len(centres) * len(points.needs), limits.MOST_SIGHT_BITS)
    monitor.info(tr("Tracing about {count} lines of sight.", count=readable(float(f"{rays:.2g}"))))
    sight = sight_of(
        Scene(relief, heights, options.demand_height, options.earth_factor), points, centres, reaches, monitor
    )
    seen = sum(int(np.unpackbits(row).sum()) for row in sight.bits)
    monitor.info(tr("Pairs in sight: {count}.", count=readable(seen)))
    return replace(points, sight=sight)


def _refuse_pairs(count: float, most: int) -> None:
    if count > most:
        raise InputError(
            tr(
                "With the DEM there are about {count} pairs of a station and a place, and DiskMC takes {limit} at "
                "most. Set a shorter longest reach, use fewer stations, or resample the DEM to larger cells.",
                count=readable(float(f"{count:.3g}")),
                limit=readable(most),
            )
        )
