"""Read a DEM through its QGIS raster layer."""

from __future__ import annotations

import numpy as np
from qgis.core import Qgis, QgsRaster, QgsRasterDataProvider, QgsRasterLayer, QgsRectangle

from ..diskmc_core.arrays import Floats
from ..diskmc_core.inputs.dem.raster import Raster
from ..diskmc_core.messages import InputError, tr
from .crs import crs_definition

_TYPES = {
    getattr(Qgis.DataType, name): np.dtype(name.lower().replace("byte", "uint8"))
    for name in ("Byte", "Int8", "UInt16", "Int16", "UInt32", "Int32", "Float32", "Float64")
    if hasattr(Qgis.DataType, name)
}
_MEANINGS = getattr(Qgis, "RasterColorInterpretation", None) or QgsRaster.ColorInterpretation
_COLOURS = _MEANINGS.RedBand, _MEANINGS.GreenBand, _MEANINGS.BlueBand, _MEANINGS.PaletteIndex


def raster_of(layer: QgsRasterLayer) -> Raster:
    """Return a raster that reads from a copy of the layer's provider, as QGIS's own threads do."""
    provider = layer.dataProvider().clone()
    extent, bands = provider.extent(), range(1, provider.bandCount() + 1)
    is_rgb = [provider.dataType(band) for band in bands[:3]] == [Qgis.DataType.Byte] * 3
    is_picture = (
        is_rgb
        or provider.dataType(1) not in _TYPES
        or provider.colorInterpretation(1) in _COLOURS
        or not provider.xSize()
    )
    across, down = extent.width() / (provider.xSize() or 1), extent.height() / (provider.ySize() or 1)
    masks = [band for band in bands[1:] if provider.colorInterpretation(band) == _MEANINGS.AlphaBand]

    def read(column: int, row: int, columns: int, rows: int) -> Floats:
        west, north = extent.xMinimum() + column * across, extent.yMaximum() - row * down
        window = QgsRectangle(west, north - rows * down, west + columns * across, north)
        heights = _values(provider, 1, window, columns, rows, layer.name())
        for band in masks:
            heights[_values(provider, band, window, columns, rows, layer.name()) == 0] = np.nan
        return heights

    transform = extent.xMinimum(), across, 0.0, extent.yMaximum(), 0.0, -down
    return Raster(
        layer.name(), crs_definition(layer.crs()), transform, provider.xSize(), provider.ySize(), read, is_picture
    )


def _values(
    provider: QgsRasterDataProvider, band: int, window: QgsRectangle, columns: int, rows: int, name: str
) -> Floats:
    block = provider.block(band, window, columns, rows)
    if not block.isValid() or block.isEmpty() or not block.error().isEmpty():
        raise InputError(tr('DEM "{layer}" could not be read. Check that its files are whole.', layer=name))
    raw = np.frombuffer(bytes(block.data()), _TYPES[block.dataType()]).reshape(rows, columns)
    values = raw.astype(float)
    if block.hasNoDataValue():
        with np.errstate(over="ignore", invalid="ignore"):
            values[raw == np.array(block.noDataValue()).astype(raw.dtype)] = np.nan
    for chosen in provider.userNoDataValues(band):
        values[(values >= chosen.min()) & (values <= chosen.max())] = np.nan
    return values
