"""A raster as the core takes it, whichever program reads it."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ...arrays import Bools, Floats
from ...earth.chart import Chart
from ...messages import InputError, tr
from ...terrain.relief import Grid
from ..geometry import points_as_wkb
from ..layer import Layer

#: The items of metadata that may name the unit of heights, in lower case.
HEIGHT_UNIT_KEYS = "vertical_units", "vertical_unit", "elevation_units", "elevation_unit", "z_units", "zunits"
BAND_UNIT_KEYS = "units", "unit", "unittype"


@dataclass(frozen=True, eq=False)
class Raster:
    """Its first band holds heights, on the grid that they are stored on."""

    name: str
    crs: str | None
    #: As in GDAL: x of the corner, and its steps by column and by row; then the same for y.
    transform: tuple[float, float, float, float, float, float]
    columns: int
    rows: int
    #: Takes the first column and row and the number of each. Returns heights with scale and offset, NaN for no data.
    read: Callable[[int, int, int, int], Floats]
    #: The unit that the band declares, and its description, as they are written.
    unit: str = ""
    description: str = ""
    #: The CRS in the file, if the user may have assigned another. It still says what unit the heights are in.
    stored_crs: str | None = None
    #: Whether the values are bytes with no scale or offset.
    holds_bytes: bool = False
    #: What the program that opened it has to warn of.
    warnings: Sequence[str] = ()

    def __post_init__(self) -> None:
        if self.crs is None:
            raise InputError(tr('DEM "{layer}" has no CRS. Assign it one.', layer=self.name))
        _, across, skew, _, shear, down = self.transform
        if not (np.isfinite(self.transform).all() and across * down - skew * shear):
            raise InputError(tr('The cells of DEM "{layer}" have no size. Georeference it again.', layer=self.name))

    @property
    def middle(self) -> Floats:
        """The coordinates of its middle, as one row."""
        return np.reshape(self.transform, (2, 3)) @ (1, self.columns / 2, self.rows / 2) * np.ones((1, 1))

    @property
    def as_layer(self) -> Layer:
        """That middle as a layer, by which a coordinate operation is chosen."""
        return Layer(self.name, self.crs, [0], points_as_wkb(self.middle))

    def grid(self, chart: Chart) -> Grid:
        """Return all its cells."""
        affine = np.reshape(self.transform, (2, 3))
        return Grid(chart, affine @ (1, 0.5, 0.5), affine[:, 1:].T, self.columns, self.rows)


def declared_unit(unit: str | None, band_metadata: Mapping[str, str], file_metadata: Mapping[str, str]) -> str:
    """Return a band's unit, or else one that metadata names. A file's plain "units" may be those of x and y."""
    named = [unit]
    for metadata, keys in ((band_metadata, HEIGHT_UNIT_KEYS + BAND_UNIT_KEYS), (file_metadata, HEIGHT_UNIT_KEYS)):
        named += [value for key, value in metadata.items() if key.lower() in keys]
    return next((text.strip() for text in named if text and text.strip()), "")


def scaled(values: Floats, is_missing: Bools, scale: float, offset: float) -> Floats:
    """Turn stored values, in place, into heights with NaN for no data."""
    values[is_missing] = np.nan
    if (scale, offset) != (1, 0):
        values *= scale
        values += offset
    return values


def picture_error(name: str) -> InputError:
    """Return the refusal of a raster of colours."""
    return InputError(
        tr(
            'DEM "{layer}" is a picture, not heights. Choose a raster whose values are heights. If its colours encode '
            "them, decode it in a raster calculator: Terrarium is R * 256 + G + B / 256 - 32768, and Mapbox "
            "Terrain-RGB is (R * 65536 + G * 256 + B) / 10 - 10000.",
            layer=name,
        )
    )


def no_heights_error(name: str) -> InputError:
    """Return the refusal of a raster with no band of real numbers."""
    return InputError(
        tr(
            'DEM "{layer}" has no band of real numbers. If the file holds several rasters, choose the one with the '
            "heights.",
            layer=name,
        )
    )
