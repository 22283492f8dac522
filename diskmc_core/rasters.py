"""Open a DEM with rasterio, for `frames`."""

from __future__ import annotations

import os
import warnings
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any

import numpy as np

from .arrays import Floats
from .inputs.dem.raster import Raster
from .messages import InputError, tr


@contextmanager
def opened_dem(dem: Any) -> Iterator[Raster | None]:
    """Yield the raster at a path, or of a rasterio dataset that is open; None for None."""
    with ExitStack() as stack:
        if isinstance(dem, (str, os.PathLike)):
            try:
                import rasterio
            except ImportError:
                raise InputError(tr('A DEM is read with rasterio. Install it with "pip install rasterio".')) from None
            try:
                with warnings.catch_warnings():
                    warnings.simplefilter("ignore", rasterio.errors.NotGeoreferencedWarning)
                    dem = stack.enter_context(rasterio.open(dem))
            except OSError as error:
                raise InputError(tr('Could not read "{path}": {reason}.', path=dem, reason=error)) from None
        yield None if dem is None else _raster(dem)


def _raster(dataset: Any) -> Raster:
    def read(column: int, row: int, columns: int, rows: int) -> Floats:
        try:
            values = dataset.read(1, window=((row, row + rows), (column, column + columns)), masked=True)
        except OSError as error:
            raise InputError(tr('Could not read "{path}": {reason}.', path=dataset.name, reason=error)) from None
        return np.ma.filled(values.astype(float), np.nan) * dataset.scales[0] + dataset.offsets[0]

    is_picture = (
        dataset.colorinterp[0].name in ("red", "green", "blue", "palette") or dataset.dtypes[:3] == ("uint8",) * 3
    )
    crs = dataset.crs.to_wkt() if dataset.crs else None
    return Raster(
        Path(dataset.name).stem, crs, dataset.transform.to_gdal(), dataset.width, dataset.height, read, is_picture
    )
