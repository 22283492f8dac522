"""A raster of the ground that a plan covers, on the grid of its DEM."""

from __future__ import annotations

import os
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

import numpy as np

from .arrays import Floats, Ints
from .earth.curves import Circles
from .earth.surface import chord
from .inputs.dem.dem import Dem
from .inputs.dem.ground import FilledRelief, read_ground
from .inputs.dem.raster import Raster, metres_per_height
from .inputs.dem.tracing import refuse_pairs
from .inputs.options import Options
from .limits import MOST_LINKS
from .monitor import Monitor
from .radio.links import PLACES, RadioCosts
from .radio.profiles import Propagation
from .reach.masked import Masked
from .terrain.horizons import Horizons
from .terrain.local_map import LocalMap
from .terrain.relief import Grid
from .threads import in_parallel

#: A station's number, some rows and columns, and its level at each of those cells: infinite where it does not cover.
Footprint = tuple[int, tuple[slice, slice], Floats]
RIM_VERTICES = 72


@dataclass(frozen=True, eq=False)
class CoverageMap:
    """Who covers each cell of a DEM, over the stations' reach.

    Attributes
    ----------
    bands : ndarray
        Bands by rows by columns. The first is how many stations cover the cell, and the second the number of the
        nearest of them, or 0. By radio, the third is the dB to spare from that station, or NaN.
    transform : tuple
        As in GDAL: x of the corner, and its steps by column and by row; then the same for y.
    crs : str
        The DEM's, as well-known text.
    """

    bands: Floats = field(repr=False)
    transform: tuple[float, ...]
    crs: str = field(repr=False)
    _grid: Grid = field(repr=False)

    #: What a file calls the bands.
    NAMES = "depth", "station", "spare"

    def depths_at(self, places: Floats) -> Ints:
        """Return the first band at places (n, 3), and 0 outside it."""
        return self._grid.lookup(self.bands[0], self._grid.pixels(places))

    def to_file(self, path: str | os.PathLike[str]) -> None:
        """Write a GeoTIFF."""
        import rasterio

        count, rows, columns = self.bands.shape
        place = {"crs": self.crs, "transform": rasterio.Affine.from_gdal(*self.transform), "compress": "deflate"}
        place["nodata"] = np.nan if self.bands.dtype.kind == "f" else None
        with rasterio.open(path, "w", "GTiff", columns, rows, count, dtype=self.bands.dtype, **place) as file:
            file.write(self.bands)
            file.descriptions = self.NAMES[:count]


def map_of_sight(reach: Masked, radii: Floats, raster: Raster, options: Options, monitor: Monitor) -> CoverageMap:
    """Return what the stations of a reach see within their `radii` in metres. Those that are on count from 1."""
    on, dem = np.flatnonzero(radii >= 0), _read_again(raster, reach.scene.relief.grid, options)
    ground, radii = ground_under(dem, reach.origins[on], radii[on], options.sea_level, monitor)
    horizons, masts = Horizons(replace(reach.scene, relief=ground.relief)), reach.scene.station_heights[reach.rows[on]]
    centres, pixels = reach.origins[on], ground.relief.grid.pixels(reach.origins[on])

    def footprint(mapped: tuple[int, LocalMap]) -> Footprint:
        own, local = mapped
        return (own + 1, *horizons.viewshed(local, pixels[own], float(masts[own]), float(radii[own]), monitor))

    def footprints() -> Iterator[Footprint]:
        standing = np.flatnonzero(radii >= 0)
        for some in np.array_split(standing, len(standing) // max(2, 20_000_000 // ground.window.size) + 1):
            maps = {own: horizons.local_map(centres[own], pixels[own], radii[own], monitor) for own in some}
            yield from in_parallel(footprint, maps.items())

    return overlaid(ground, footprints())[0]


def map_of_radio(costs: RadioCosts, limits: Floats, raster: Raster, options: Options, monitor: Monitor) -> CoverageMap:
    """Return what stations cover within their `limits` in dB, or OFF. Those that are on count from 1."""
    on, model = np.flatnonzero(limits >= 0), costs.propagation.model
    centres, most = costs.centres[on], limits[on] - costs.margin
    radii = np.minimum(
        1000 * model.free_space_range(most), np.inf if options.max_radius is None else options.max_radius
    )
    dem = _read_again(raster, costs.propagation.relief.grid, options)
    ground, radii = ground_under(dem, centres, radii, options.sea_level, monitor)
    grid, propagation = ground.relief.grid, Propagation(ground.relief, model, options.demand_height)
    in_window = np.minimum(4 * radii.clip(0) ** 2 / grid.cell_metres(np.zeros(2)) ** 2, ground.window.size)
    refuse_pairs(in_window.sum(), MOST_LINKS)
    transmitters = {
        own + 1: propagation.transmitter(centres[own], costs.masts[on[own]], radii[own], monitor)
        for own in np.flatnonzero(radii >= 0).tolist()
    }

    def strip(rows: slice) -> list[Footprint]:
        pixels = np.mgrid[rows, : grid.columns][::-1].reshape(2, -1).astype(float)
        places = grid.places(pixels.T)

        def footprint(number: int) -> Footprint:
            losses = transmitters[number].losses(places, pixels, most[number - 1], monitor)
            return number, (rows, slice(None)), losses.reshape(-1, grid.columns)

        return in_parallel(footprint, transmitters)

    step = min(PLACES, 20_000_000 // (len(transmitters) + 1)) // grid.columns + 1
    strips = (slice(row, min(row + step, grid.rows)) for row in range(0, grid.rows, step))
    found, losses = overlaid(ground, (footprint for rows in strips for footprint in strip(rows)))
    spare = np.maximum(np.append(np.nan, most)[found.bands[1]] - losses, 0)
    return replace(found, bands=np.array([*found.bands, spare], dtype=np.float32))


def _read_again(raster: Raster, grid: Grid, options: Options) -> Dem:
    return Dem(raster, grid.chart, metres_per_height(raster, grid.chart.crs, options.dem_unit, Monitor()))


def ground_under(
    dem: Dem, centres: Floats, radii: Floats, sea_level: float | None, monitor: Monitor
) -> tuple[FilledRelief, Floats]:
    """Read the ground under some disks. Return their radii too: cut to the DEM, and negative for a station off it."""
    grid, steps = dem.grid, np.linspace(0, 1, 9)
    outline = grid.places(np.stack(np.meshgrid(steps * grid.columns, steps * grid.rows), axis=-1).reshape(-1, 2) - 0.5)
    farthest = np.nan_to_num(chord(centres[:, None], outline), nan=np.inf).max(axis=1, initial=0)
    radii = np.where(dem.is_near(centres), np.minimum(radii, 1.01 * grid.chart.surface.at_most(farthest)), -1.0)
    on = np.flatnonzero(radii >= 0)
    rims = Circles(grid.chart.surface, centres[on], radii[on]).rims(RIM_VERTICES)
    pixels = grid.pixels(np.vstack([centres[on], rims]))
    if not (len(pixels) and np.isfinite(pixels).all()):
        pixels = np.array([(0, 0), (grid.columns, grid.rows) if len(pixels) else (0, 0)], dtype=float)
    return read_ground(dem, pixels.clip(0, (grid.columns - 1, grid.rows - 1)), sea_level, monitor), radii


def overlaid(ground: FilledRelief, footprints: Iterator[Footprint]) -> tuple[CoverageMap, Floats]:
    """Count the footprints over each cell, and find the one of lowest level. Return that level too."""
    window, raster = ground.window, ground.dem.raster
    bands = np.zeros((2, window.rows, window.columns), dtype=np.uint16)
    best = np.full(bands.shape[1:], np.inf, dtype=np.float32)
    for number, block, levels in footprints:
        bands[0][block] += np.isfinite(levels)
        bands[1][block][levels < best[block]] = number
        np.minimum(best[block], levels, out=best[block])
    x, across, skew, y, shear, down = raster.transform
    corner = x + window.column * across + window.row * skew, y + window.column * shear + window.row * down
    transform = corner[0], across, skew, corner[1], shear, down
    return CoverageMap(bands, transform, ground.relief.grid.chart.definition, ground.relief.grid), best
