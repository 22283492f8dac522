"""Warn of values that are most likely not the heights of the ground. None of them is changed."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ...arrays import Floats
from ...messages import figure, readable, tr
from ...monitor import Monitor
from ...terrain.relief import Relief
from ...terrain.voids import Patches
from .dem import Dem, Window

#: Metres. No land is lower or higher, and no sea is deeper.
LOWEST_LAND, HIGHEST_LAND, DEEPEST_SEA = -500, 9000, -11_000
#: Stored values that often stand for no data, though a sea bed can have them too.
MARKERS = -999, -9999
#: Metres. No polder is so low.
WELL_BELOW = -10
#: Low ground counts in a patch of so many cells, or of this part of the window. Radar's noise over water is patchier.
LARGE_PATCH, LARGE_SHARE = 500, 0.01
#: Statistics are taken on about so many cells.
SAMPLE_CELLS = 500_000
#: What GIS programs call the rasters that they derive from a DEM.
_DERIVED = re.compile(
    r"(?<![a-z])(hill_?shade|shaded|slope|aspect|ombrage|pente|exposition|sombras|sombreado|pendiente|orientaci[oó]n"
    r"|schummerung|neigung)(?![a-z])"
)


def warn_of_unlikely_heights(dem: Dem, heights: Floats, sea_level: float | None, monitor: Monitor) -> None:
    """Warn of no data that is not declared, and of heights that need another unit."""
    markers = []
    if len(high := heights[heights > HIGHEST_LAND]):
        if (commonest := _majority(high)) is not None:
            markers.append(commonest)
        else:
            message = tr(
                'DEM "{dem}" reaches {height} m, and no land is so high. If its heights are feet, set DEM_UNIT; '
                "if they are in another unit, declare it in the file or convert them.",
                dem=dem.name,
                height=figure(high.max()),
            )
            monitor.warn(message)
    if len(low := heights[heights < max(LOWEST_LAND, (max(MARKERS) + 1) * dem.unit)]):
        if low.min() < DEEPEST_SEA:
            markers.append(low.min())
        markers += [marker for marker in _markers(dem) if _majority(low[np.abs(low - marker) < 50]) == marker]
        if sea_level is None and (commonest := _majority(low)) is not None and commonest < LOWEST_LAND:
            markers.append(commonest)
    if markers:
        count, marker = max((np.count_nonzero(heights == marker), marker) for marker in markers)
        message = tr(
            'In DEM "{dem}", {count} cells have the height {value}, which looks like no data that is not declared. '
            "It is taken as it stands. If it is no data, declare it so.",
            dem=dem.name,
            count=count,
            value=figure(marker / dem.unit),
        )
        monitor.warn(message)


def warn_of_other_quantities(dem: Dem, heights: Floats, monitor: Monitor) -> None:
    """Warn of a hillshade, a slope or an aspect."""
    rows = heights[:: heights.size // SAMPLE_CELLS + 1] / dem.unit
    values = rows[~np.isnan(rows)]
    # Some programs give flat ground an aspect of -1.
    if not len(values) or values.min() < -1 or values.max() > 360.001:
        return
    if name := _DERIVED.search(f"{dem.name} {dem.raster.description}".lower()):
        reason = tr('it is called "{name}"', name=name[0])
    elif dem.raster.holds_bytes and 140 <= np.median(values[values > 0] if values.any() else 0) <= 220:
        reason = tr("its values are bytes near 180, the grey of flat ground")
    elif _wraps_round(rows, values):
        reason = tr("its values jump between 0 and 360")
    elif values.min() < 45 and _has_empty_frame(dem, monitor):
        reason = tr("its values are small, and only its outermost cells have no data")
    else:
        return
    message = tr(
        'DEM "{dem}" looks like a hillshade, a slope or an aspect: {reason}. Its values are taken as heights. '
        "If they are not, choose the DEM that it was made from.",
        dem=dem.name,
        reason=reason,
    )
    monitor.warn(message)


def warn_of_sea_bed(dem: Dem, relief: Relief, places: Sequence[Floats], monitor: Monitor) -> None:
    """Warn if any of these places lies over a large patch of ground well below 0."""
    heights = relief.heights
    is_low, large = heights < WELL_BELOW, min(LARGE_PATCH, LARGE_SHARE * heights.size)
    if np.count_nonzero(is_low) < large:
        return
    # No data that is not declared has a warning of its own.
    patches = Patches(is_low & (heights >= DEEPEST_SEA) & ~np.isin(heights, _markers(dem)))
    is_low = patches.cells_of(patches.sizes() >= large)
    if is_low.any() and any(relief.grid.lookup(is_low, relief.grid.pixels(some)).any() for some in places):
        message = tr(
            'In DEM "{dem}", the layers or the lines of sight meet ground well below 0, down to {lowest} m. It is '
            "taken as dry land. If it is the bed of a sea or a lake, set SEA_LEVEL to the height of the water, such "
            "as 0; if it is dry, set SEA_LEVEL below it.",
            dem=dem.name,
            lowest=readable(round(float(heights.min(where=is_low, initial=0)))),
        )
        monitor.warn(message)


def _markers(dem: Dem) -> Floats:
    return (np.array(MARKERS) * dem.unit).astype(np.float32)


def _majority(values: Floats) -> float | None:
    """Return the value that more than half of these have, if there is one. It can only be their median."""
    if not len(values):
        return None
    values = values[:: len(values) // SAMPLE_CELLS + 1]
    median = np.partition(values, len(values) // 2)[len(values) // 2]
    return median if 2 * np.count_nonzero(values == median) > len(values) else None


def _wraps_round(rows: Floats, values: Floats) -> bool:
    """Say whether the values fill the compass, and neighbours often lie on either side of north."""
    jumps = np.count_nonzero(np.abs(np.diff(rows, axis=1)) > 300)
    return bool(jumps > len(values) / 1000 and np.histogram(values, 8, (0, 360))[0].min() > len(values) / 100)


def _has_empty_frame(dem: Dem, monitor: Monitor) -> bool:
    """A filter of 3 by 3 cells leaves no data in the outermost cells alone. Two opposite corners show it."""
    size = 8
    if min(dem.grid.columns, dem.grid.rows) <= size:
        return False
    first = np.isnan(dem.read(Window(0, 0, size, size), monitor))
    last = np.isnan(dem.read(Window(dem.grid.columns - size, dem.grid.rows - size, size, size), monitor))[::-1, ::-1]
    return all(corner[0].all() and corner[:, 0].all() and not corner[1:, 1:].any() for corner in (first, last))
