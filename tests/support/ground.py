"""DEMs on disk."""

import numpy as np
import pyproj
import rasterio
from rasterio.transform import Affine


def dem_file(path, heights, west=0, north=None, step=100, crs=32631, dtype="float32", scale=1, offset=0, **options):
    """By default the centres of its cells are at whole steps from 0, 0, which is the south-west one."""
    heights = np.asarray(heights)
    bands = heights.reshape(-1, *heights.shape[-2:])
    north = (bands.shape[1] - 1) * step if north is None else north
    transform = Affine(step, 0, west - step / 2, 0, -step, north + step / 2)
    layout = {"count": len(bands), "height": bands.shape[1], "width": bands.shape[2], "dtype": dtype}
    with rasterio.open(
        path, "w", "GTiff", crs=crs and pyproj.CRS(crs).to_wkt(), transform=transform, **layout, **options
    ) as file:
        file.write(bands.astype(dtype))
        file.scales, file.offsets = [scale] * len(bands), [offset] * len(bands)
    return str(path)


def wall(height=100):
    """Flat ground 2 km square, with a ridge along x = 1,000."""
    heights = np.zeros((21, 21))
    heights[:, 10] = height
    return heights


def hills(seed, size=60):
    rng = np.random.default_rng(seed)
    rows, columns = np.mgrid[:size, :size]
    waves = [np.sin(rows * a + columns * b + c) / np.hypot(a, b) for a, b, c in rng.uniform(-0.9, 0.9, (12, 3))]
    return 300 + 3 * np.sum(waves, axis=0) + rng.normal(0, 1.5, (size, size))
