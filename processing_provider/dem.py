"""Read a DEM as its QGIS layer shows it, on the grid that it is stored on.

QGIS turns a south-up or rotated file north-up by resampling it, and misreads some number types. So files are read
with GDAL itself, and only other sources through a copy of the layer's provider.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from contextlib import nullcontext, suppress
from typing import NamedTuple

import numpy as np
from osgeo import gdal
from qgis.core import (
    Qgis,
    QgsProviderRegistry,
    QgsRaster,
    QgsRasterDataProvider,
    QgsRasterLayer,
    QgsRasterRange,
    QgsRectangle,
)

from ..diskmc_core.arrays import Bools, Floats
from ..diskmc_core.inputs.dem.raster import Raster, declared_unit, no_heights_error, picture_error, scaled
from ..diskmc_core.messages import InputError, tr
from .crs import crs_definition

_TYPES = {
    getattr(Qgis.DataType, name): np.dtype(name.lower().replace("byte", "uint8"))
    for name in ("Byte", "Int8", "UInt16", "Int16", "UInt32", "Int32", "Float32", "Float64")
    if hasattr(Qgis.DataType, name)
}
_MEANINGS = getattr(Qgis, "RasterColorInterpretation", None) or QgsRaster.ColorInterpretation
_COLOURS = _MEANINGS.RedBand, _MEANINGS.GreenBand, _MEANINGS.BlueBand, _MEANINGS.PaletteIndex
_BOUNDS = QgsRasterRange.BoundsType
#: From GDAL 3.7, a call warns unless someone has said whether errors are raised. This says so for one thread.
_raising = getattr(gdal, "ExceptionMgr", nullcontext)

Reader = Callable[[int, int, int, int], Floats]


class _Range(NamedTuple):
    """Values that the user has declared as no data. An open end is NaN."""

    low: float
    high: float
    holds_low: bool
    holds_high: bool

    def holds(self, values: Floats) -> Bools:
        # In single precision, since a typed -9999.9 is not the double that a band of floats gives.
        with np.errstate(over="ignore"):
            values, (low, high) = values.astype(np.float32), np.array([self.low, self.high], dtype=np.float32)
        is_below = values < low if self.holds_low else values <= low
        return ~(is_below | (values > high if self.holds_high else values >= high))


def raster_of(layer: QgsRasterLayer) -> Raster:
    """Take what is needed from a live layer. The raster does not touch it again, and may be read on any one thread."""
    provider, name = layer.dataProvider(), layer.name()
    if not provider.xSize():
        raise InputError(
            tr(
                'DEM "{layer}" is a map service or a picture, not heights on a grid of its own. If it holds heights, '
                "export the area to a GeoTIFF as raw data, and choose that.",
                layer=name,
            )
        )
    if not provider.bandCount():
        raise no_heights_error(name)
    types = [provider.dataType(band) for band in range(1, min(provider.bandCount(), 3) + 1)]
    is_colour = types[0] in (Qgis.DataType.ARGB32, Qgis.DataType.ARGB32_Premultiplied)
    if is_colour or types == [Qgis.DataType.Byte] * 3 or provider.colorInterpretation(1) in _COLOURS:
        raise picture_error(name)
    dataset = _opened(layer)
    transform = dataset and dataset.GetGeoTransform(can_return_null=True)
    if dataset is None or not transform:
        return _through_provider(
            layer, is_warped=bool(dataset and (dataset.GetGCPCount() or dataset.GetMetadata("RPC")))
        )
    band = dataset.GetRasterBand(1)
    if gdal.DataTypeIsComplex(band.DataType):
        raise no_heights_error(name)
    return Raster(
        name,
        crs_definition(layer.crs()),
        transform,
        dataset.RasterXSize,
        dataset.RasterYSize,
        _without_user_no_data(_gdal_reader(dataset, provider, name), provider),
        unit=declared_unit(band.GetUnitType(), band.GetMetadata(), dataset.GetMetadata()),
        description=band.GetDescription(),
        stored_crs=dataset.GetProjection(),
        holds_bytes=(band.DataType, band.GetScale() or 1, band.GetOffset() or 0) == (gdal.GDT_Byte, 1, 0),
        warnings=_unused_settings(layer),
    )


def _opened(layer: QgsRasterLayer) -> gdal.Dataset | None:
    """Open a layer's file anew, if GDAL is what reads it."""
    if layer.providerType() != "gdal":
        return None
    source = layer.dataProvider().dataSourceUri(True)
    options = QgsProviderRegistry.instance().decodeUri("gdal", source).get("openOptions") or []
    with suppress(RuntimeError), _raising():
        dataset = gdal.OpenEx(re.split(r"\|(?:option|credential):", source)[0], gdal.OF_RASTER, open_options=options)
        return dataset if dataset and dataset.RasterCount else None
    return None


def _gdal_reader(dataset: gdal.Dataset, provider: QgsRasterDataProvider, name: str) -> Reader:
    uses_no_data = provider.sourceHasNoDataValue(1) and provider.useSourceNoDataValue(1)
    no_data = provider.sourceNoDataValue(1) if uses_no_data else np.nan
    is_no_data_off = provider.sourceHasNoDataValue(1) and not uses_no_data
    # Before GDAL 3.7, Int8 is Byte with this mark.
    is_signed = dataset.GetRasterBand(1).GetMetadata("IMAGE_STRUCTURE").get("PIXELTYPE") == "SIGNEDBYTE"

    def read(*window: int) -> Floats:
        band, *others = (dataset.GetRasterBand(number + 1) for number in range(dataset.RasterCount))
        masks = [other for other in others if other.GetColorInterpretation() == gdal.GCI_AlphaBand]
        if band.GetMaskFlags() != gdal.GMF_ALL_VALID and not (
            is_no_data_off and band.GetMaskFlags() == gdal.GMF_NODATA
        ):
            masks.append(band.GetMaskBand())
        values = _doubles(band, window, name)
        if is_signed:
            values[values > 127] -= 256
        is_missing = values == no_data
        for mask in masks:
            is_missing |= _doubles(mask, window, name) == 0
        return scaled(values, is_missing, band.GetScale() or 1, band.GetOffset() or 0)

    return read


def _doubles(band: gdal.Band, window: tuple[int, ...], name: str) -> Floats:
    """GDAL converts any number type; and ReadAsArray would need bindings that were built for this numpy."""
    data = None
    with suppress(RuntimeError), _raising():
        data = band.ReadRaster(*window, buf_type=gdal.GDT_Float64)
    if data is None:
        raise _unreadable(name)
    return np.frombuffer(data).reshape(window[3], window[2]).copy()


def _through_provider(layer: QgsRasterLayer, is_warped: bool) -> Raster:
    name, provider = layer.name(), layer.dataProvider().clone()
    if provider.dataType(1) not in _TYPES:
        raise no_heights_error(name)
    provider.setUserNoDataValue(1, [])
    extent, bands = provider.extent(), range(2, provider.bandCount() + 1)
    across, down = extent.width() / provider.xSize(), extent.height() / provider.ySize()
    masks = [band for band in bands if provider.colorInterpretation(band) == _MEANINGS.AlphaBand]

    def read(column: int, row: int, columns: int, rows: int) -> Floats:
        west, north = extent.xMinimum() + column * across, extent.yMaximum() - row * down
        window = QgsRectangle(west, north - rows * down, west + columns * across, north)
        heights = _block(provider, 1, window, columns, rows, name)
        for band in masks:
            heights[_block(provider, band, window, columns, rows, name) == 0] = np.nan
        return heights

    warnings = _unused_settings(layer)
    if is_warped:
        message = tr(
            'DEM "{layer}" has control points and no grid on the map, so QGIS resamples it, and narrow crests may be '
            "lost. Warp it yourself to choose how.",
            layer=name,
        )
        warnings.append(message)
    return Raster(
        name,
        crs_definition(layer.crs()),
        (extent.xMinimum(), across, 0.0, extent.yMaximum(), 0.0, -down),
        provider.xSize(),
        provider.ySize(),
        _without_user_no_data(read, layer.dataProvider()),
        holds_bytes=provider.dataType(1) == Qgis.DataType.Byte,
        warnings=warnings,
    )


def _block(
    provider: QgsRasterDataProvider, band: int, window: QgsRectangle, columns: int, rows: int, name: str
) -> Floats:
    block = provider.block(band, window, columns, rows)
    if not block.isValid() or block.isEmpty() or not block.error().isEmpty():
        raise _unreadable(name)
    raw = np.frombuffer(bytes(block.data()), _TYPES[block.dataType()]).reshape(rows, columns)
    values = raw.astype(float)
    if block.hasNoDataValue():
        with np.errstate(over="ignore", invalid="ignore"):
            values[raw == np.array(block.noDataValue()).astype(raw.dtype)] = np.nan
    elif block.hasNoData():
        # The block keeps a bitmap, which it shows one cell at a time.
        values[np.reshape([block.isNoData(cell) for cell in range(raw.size)], raw.shape)] = np.nan
    return values


def _without_user_no_data(read: Reader, provider: QgsRasterDataProvider) -> Reader:
    ranges = [
        _Range(
            chosen.min(),
            chosen.max(),
            chosen.bounds() in (_BOUNDS.IncludeMinAndMax, _BOUNDS.IncludeMin),
            chosen.bounds() in (_BOUNDS.IncludeMinAndMax, _BOUNDS.IncludeMax),
        )
        for chosen in provider.userNoDataValues(1)
    ]

    def read_without(*window: int) -> Floats:
        values = read(*window)
        for chosen in ranges:
            values[chosen.holds(values)] = np.nan
        return values

    return read_without


def _unused_settings(layer: QgsRasterLayer) -> list[str]:
    """The Elevation tab, from QGIS 3.26, may hold a unit or a mere exaggeration, and does not say which."""
    settings = layer.elevationProperties()
    if not hasattr(settings, "bandNumber") or not settings.isEnabled():
        return []
    if (settings.zScale(), settings.zOffset(), settings.bandNumber()) == (1, 0, 1):
        return []
    message = tr(
        'The scale, offset and band in the Elevation properties of DEM "{layer}" are not used. '
        "Its first band is read as it is stored; for feet, set DEM_UNIT.",
        layer=layer.name(),
    )
    return [message]


def _unreadable(name: str) -> InputError:
    return InputError(tr('DEM "{layer}" could not be read. Check that its files are whole.', layer=name))
