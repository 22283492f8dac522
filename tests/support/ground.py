"""DEMs on disk."""

import numpy as np
import pyproj
import rasterio
from rasterio.transform import Affine


def dem_file(
    path,
    heights,
    west=0,
    north=None,
    step=100,
    crs=32631,
    dtype="float32",
    scale=1,
    offset=0,
    unit=None,
    tags=None,
    **options,
):
    """By default the centres of its cells are at whole steps from 0, 0, which is the south-west one."""
    heights = np.asarray(heights)
    bands = heights.reshape(-1, *heights.shape[-2:])
    north = (bands.shape[1] - 1) * step if north is None else north
    transform = options.pop("transform", Affine(step, 0, west - step / 2, 0, -step, north + step / 2))
    layout = {"count": len(bands), "height": bands.shape[1], "width": bands.shape[2], "dtype": dtype}
    with rasterio.open(
        path, "w", "GTiff", crs=crs and pyproj.CRS(crs).to_wkt(), transform=transform, **layout, **options
    ) as file:
        file.write(bands.astype(dtype))
        file.scales, file.offsets = [scale] * len(bands), [offset] * len(bands)
        if unit:
            file.set_band_unit(1, unit)
        file.update_tags(1, **tags or {})
    return str(path)


def wall(height=100):
    """Flat ground 2 km square, with a ridge along x = 1,000."""
    heights = np.zeros((21, 21))
    heights[:, 10] = height
    return heights


def bank():
    """A plain at 100 m with a bank of 10 m along x = 1,000. A mast of 30 m sees over it, but not over 33 m."""
    return wall(10) + 100


def plateau(*holes, height=2000, value=np.nan):
    """Flat ground 2 km square, with another value at each of these indices."""
    heights = np.full((21, 21), float(height))
    for hole in holes:
        heights[hole] = value
    return heights


def hills(seed, size=60):
    rng = np.random.default_rng(seed)
    rows, columns = np.mgrid[:size, :size]
    waves = [np.sin(rows * a + columns * b + c) / np.hypot(a, b) for a, b, c in rng.uniform(-0.9, 0.9, (12, 3))]
    return 300 + 3 * np.sum(waves, axis=0) + rng.normal(0, 1.5, (size, size))
