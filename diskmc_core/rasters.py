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
from .inputs.dem.raster import Raster, declared_unit, no_heights_error, picture_error, scaled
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
        elif getattr(dem, "closed", False):
            raise InputError(tr('DEM "{layer}" has been closed. Keep it open, or give its path.', layer=dem.name))
        yield None if dem is None else _raster(dem)


def _raster(dataset: Any) -> Raster:
    name, meanings = Path(dataset.name).stem, [meaning.name for meaning in dataset.colorinterp]
    if not dataset.count or "complex" in dataset.dtypes[0]:
        raise no_heights_error(name)
    if meanings[0] in ("red", "green", "blue", "palette") or tuple(dataset.dtypes[:3]) == ("uint8",) * 3:
        raise picture_error(name)
    scale, offset = dataset.scales[0], dataset.offsets[0]

    def read(column: int, row: int, columns: int, rows: int) -> Floats:
        window = (row, row + rows), (column, column + columns)
        try:
            stored, is_missing = dataset.read([1], window=window)[0], dataset.read_masks([1], window=window)[0] == 0
            # GDAL's mask leaves out an alpha band of floats, and the no-data value of a file with a mask of its own.
            for band in (band for band, meaning in enumerate(meanings[1:], 2) if meaning == "alpha"):
                is_missing |= dataset.read([band], window=window)[0] == 0
        except OSError as error:
            raise InputError(tr('Could not read "{path}": {reason}.', path=dataset.name, reason=error)) from None
        if dataset.nodata is not None:
            with np.errstate(over="ignore"):
                is_missing |= stored == dataset.nodata
        return scaled(stored.astype(float), is_missing, scale, offset)

    return Raster(
        name,
        dataset.crs.to_wkt() if dataset.crs else None,
        dataset.transform.to_gdal(),
        dataset.width,
        dataset.height,
        read,
        unit=declared_unit(dataset.units[0], dataset.tags(1), dataset.tags()),
        description=dataset.descriptions[0] or "",
        holds_bytes=(dataset.dtypes[0], scale, offset) == ("uint8", 1, 0),
    )
