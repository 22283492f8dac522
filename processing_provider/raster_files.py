"""Write a raster with GDAL, in the format that its name asks for, and read it back."""

from __future__ import annotations

from contextlib import nullcontext
from pathlib import Path

import numpy as np
from osgeo import gdal
from qgis.core import QgsRasterFileWriter

from ..diskmc_core.arrays import Floats
from ..diskmc_core.coverage_map import CoverageMap
from ..diskmc_core.messages import tr
from .writing import NotWritten

_TYPES = {"uint16": gdal.GDT_UInt16, "float32": gdal.GDT_Float32}


def specimen_raster() -> tuple[Floats, tuple[float, ...], str]:
    """Return the bands, transform and CRS of a small raster, with numbers that a byte does not hold."""
    return np.arange(250, 258, dtype=np.uint16).reshape(2, 2, 2), (0, 1, 0, 2, 0, -1), ""


def write_raster(path: str, bands: Floats, transform: tuple[float, ...], crs: str) -> None:
    """Write `bands` (bands, rows, columns). Most formats report no failure on closing, so the file is read again."""
    name = QgsRasterFileWriter.driverForExtension(Path(path).suffix) or ("" if Path(path).suffix else "GTiff")
    if not name:
        raise NotWritten(tr("no raster format has that ending"))
    (count, rows, columns), kind, data = bands.shape, _TYPES[bands.dtype.name], bands.tobytes()
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        with getattr(gdal, "ExceptionMgr", nullcontext)():
            gdal.ErrorReset()
            source = gdal.GetDriverByName("MEM").Create("", columns, rows, count, kind)
            source.SetGeoTransform(transform)
            source.SetProjection(crs)
            source.WriteRaster(0, 0, columns, rows, data)
            for number, description in enumerate(CoverageMap.NAMES[:count], 1):
                source.GetRasterBand(number).SetDescription(description)
                if bands.dtype.kind == "f":
                    source.GetRasterBand(number).SetNoDataValue(np.nan)
            options = ["COMPRESS=DEFLATE", "TILED=YES"] if name == "GTiff" else []
            is_made = gdal.GetDriverByName(name).CreateCopy(path, source, options=options) is not None
            reason, source = gdal.GetLastErrorMsg(), None
            written = gdal.Open(path) if is_made else None
            if written is None or not _holds(written.ReadRaster(buf_type=kind), bands):
                raise NotWritten(reason or tr("it drops bands or values"))
    except RuntimeError as error:
        raise NotWritten(str(error)) from None
    finally:
        gdal.PopErrorHandler()


def _holds(data: bytes | None, bands: Floats) -> bool:
    """NaN has many forms, so bytes cannot be compared."""
    return np.array_equal(np.frombuffer(data or b"", bands.dtype), bands.ravel(), equal_nan=True)
