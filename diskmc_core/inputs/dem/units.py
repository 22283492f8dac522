"""Decide what unit a DEM's heights are in."""

from __future__ import annotations

import math
import re
from contextlib import suppress

import pyproj
from pyproj.exceptions import CRSError

from ...messages import figure, tr
from ...monitor import Monitor
from .raster import Raster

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
