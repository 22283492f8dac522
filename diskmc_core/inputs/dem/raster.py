"""A raster as the core takes it, whichever program reads it, and the unit of its heights."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass

import numpy as np
import pyproj
from pyproj.exceptions import CRSError

from ...arrays import Bools, Floats
from ...earth.chart import Chart
from ...messages import InputError, figure, tr
from ...monitor import Monitor
from ...terrain.relief import Grid
from ..layer import Layer

#: The items of metadata that may name the unit of heights, in lower case.
HEIGHT_UNIT_KEYS = "vertical_units", "vertical_unit", "elevation_units", "elevation_unit", "z_units", "zunits"
BAND_UNIT_KEYS = "units", "unit", "unittype"
FOOT, US_SURVEY_FOOT = 0.3048, 1200 / 3937
#: By their positions in DEM_UNIT.
CHOSEN_UNITS = None, 1.0, FOOT

_METRE = r"m[eè]t(?:er|re|ro|ri)[sn]?"
_SIZES = {
    r"ftus|usft|(?:us|u s|survey) ?(?:survey)? ?(?:ft|foot|feet)|(?:ft|foot|feet) (?:us|u s|survey)": US_SURVEY_FOOT,
    r"ft|foot|feet|pieds?|pies?|fu(?:ss|ß)": FOOT,
    rf"mm|mill?[ií]{_METRE}": 0.001,
    rf"cm|cent[ií]{_METRE}": 0.01,
    rf"dm|d[eé][cz][ií]{_METRE}": 0.1,
    rf"km|kil[oó]{_METRE}": 1000.0,
    r"fathoms?": 6 * FOOT,
    r"yd|yards?": 3 * FOOT,
    r"inch(?:es)?": FOOT / 12,
    rf"m|ma?sl|mamsl|msnm|{_METRE}": 1.0,
}
_PLACEHOLDERS = "", "unknown", "none", "unspecified", "undefined", "n a", "elevation", "height"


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
        """Its name and CRS as a layer, for which a coordinate operation is chosen."""
        return Layer(self.name, self.crs, [], [])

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


def metres_per_height(raster: Raster, crs: pyproj.CRS, dem_unit: int, monitor: Monitor) -> float:
    """Return the metres in one unit of a raster's values.

    The unit is the first that is given of: DEM_UNIT (`dem_unit`), the band's, the vertical axis of the CRS, and a
    metre. Sources that disagree, and a unit that is not understood, are reported.
    """
    words = " ".join(re.findall(r"[^\W\d_]+", raster.unit.lower()))
    of_band = next((size for names, size in _SIZES.items() if re.search(rf"\b(?:{names})\b", words)), None)
    axis = _vertical_axis(crs) or _vertical_axis(raster.stored_crs)
    declared, name = (of_band, raster.unit) if of_band or not axis else (axis.unit_conversion_factor, axis.unit_name)
    if axis and axis.direction == "down":
        message = tr(
            'The CRS of DEM "{dem}" says that its values are depths. They are taken as heights. If they grow '
            "downwards, negate them in a raster calculator.",
            dem=raster.name,
        )
        monitor.warn(message)

    if chosen := CHOSEN_UNITS[int(dem_unit)]:
        if declared and not _agree(chosen, declared):
            monitor.info(tr('DEM_UNIT overrides the unit "{unit}" of DEM "{dem}".', unit=name, dem=raster.name))
            return chosen
        return declared or chosen
    if of_band and axis and not _agree(of_band, axis.unit_conversion_factor):
        message = tr(
            'DEM "{dem}" gives its heights the unit "{unit}", but its CRS gives them "{other}". The first is used. '
            "Set DEM_UNIT to settle it.",
            dem=raster.name,
            unit=raster.unit,
            other=axis.unit_name,
        )
        monitor.warn(message)
    elif not of_band and words not in _PLACEHOLDERS:
        message = tr(
            'DEM "{dem}" gives its values the unit "{unit}", which DiskMC does not know as a length. Check that they '
            "are heights, and set DEM_UNIT.",
            dem=raster.name,
            unit=raster.unit,
        )
        monitor.warn(message)
    elif not declared and not crs.is_geographic and _agree(crs.axis_info[0].unit_conversion_factor, FOOT):
        message = tr(
            'The CRS of DEM "{dem}" is in feet, and its heights declare no unit. They are taken as metres. '
            "Set DEM_UNIT to say which they are.",
            dem=raster.name,
        )
        monitor.warn(message)
    if declared and declared != 1:
        message = tr(
            'The heights of DEM "{dem}" are in "{unit}", of {metres} m.',
            dem=raster.name,
            unit=name,
            metres=figure(declared),
        )
        monitor.info(message)
    return declared or 1.0


def _vertical_axis(crs: pyproj.CRS | str | None) -> pyproj._crs.Axis | None:
    with suppress(CRSError):
        axes = pyproj.CRS.from_user_input(crs).axis_info if crs else []
        return next((axis for axis in axes if axis.direction in ("up", "down")), None)
    return None


def _agree(one: float, other: float) -> bool:
    """All kinds of foot agree."""
    return math.isclose(one, other, rel_tol=1e-4)
