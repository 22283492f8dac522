"""Read the ground under some places: heights in metres, with voids filled and the sea at its level."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ... import limits
from ...arrays import Bools, Floats
from ...messages import figure, readable, tr
from ...monitor import Monitor
from ...terrain.relief import Relief
from ...terrain.voids import Patches, dilated, fill
from .dem import Dem, Window
from .plausibility import warn_of_other_quantities, warn_of_unlikely_heights

#: Metres above the sea. A hole whose whole rim is higher than this is a void.
SHORE = 10
#: Metres. A coast seldom rises by so much from one cell to the next, unless the cells are wider than that.
CLIFF = 100


@dataclass(frozen=True, eq=False)
class FilledRelief:
    """The relief of a window, and the cells of it whose heights are not the DEM's own."""

    dem: Dem
    window: Window
    relief: Relief
    #: Filled from their rims.
    voids: Bools
    #: On either side of a drop from high ground to no data that is taken as the sea.
    cliffs: Bools

    def lookup(self, marked: Bools, pixels: Floats) -> Bools:
        """Say which pixels of the whole DEM lie in marked cells of the window."""
        return self.relief.grid.lookup(marked, pixels - self.window[:2])


@dataclass(frozen=True, eq=False)
class _Holes:
    """The patches of missing cells that meet a window, in a wider one that shows their rims."""

    heights: Floats
    #: The rows and columns of the narrower window.
    inner: tuple[slice, slice]
    patches: Patches
    #: For each patch: whether it meets the narrower window; and whether it also has a rim, all above the shore.
    is_met: Bools
    is_inland: Bools


def read_ground(dem: Dem, pixels: Floats, sea_level: float | None, monitor: Monitor) -> FilledRelief:
    """Read the window round some pixels (n, 2) of a DEM, as ground with a height in metres in every cell.

    A hole in the data whose whole rim is above the shore is a void, and is filled from that rim. Any other hole is
    the sea, at `sea_level` or else at 0. Ground below a given `sea_level` is raised to it. What is missing, or does
    not look like heights, is warned of.
    """
    window, sea = dem.window(pixels), sea_level or 0.0
    heights, cliff = dem.read(window, monitor), max(CLIFF, 2 * dem.grid.cell_metres(pixels[0]))
    warn_of_unlikely_heights(dem, heights, sea_level, monitor)
    warn_of_other_quantities(dem, heights, monitor)
    _warn_of_zeros(dem, window, heights, max(sea, 0), cliff, monitor)

    voids = cliffs = missing = np.isnan(heights)
    if missing.any():
        holes = _holes(dem, window, heights, np.isnan, sea + SHORE, monitor)
        voids = holes.patches.cells_of(holes.is_inland)
        fill(holes.heights, voids, holes.inner)
        heights, voids = np.ascontiguousarray(holes.heights[holes.inner]), voids[holes.inner].copy()
        at_sea, is_high = missing & ~voids, heights > sea + cliff
        cliffs = (at_sea & dilated(is_high)) | (is_high & dilated(at_sea))
        heights[at_sea] = sea
        _warn_of_no_data(dem, np.count_nonzero(at_sea), np.count_nonzero(voids), heights.size, monitor)
    if sea_level is not None:
        _report_water(dem, heights, sea_level, monitor)
    heights.clip(-limits.MOST_HEIGHT if sea_level is None else sea_level, limits.MOST_HEIGHT, out=heights)
    return FilledRelief(dem, window, Relief(dem.grid.part(*window), heights), voids, cliffs)


def _holes(
    dem: Dem, window: Window, heights: Floats, is_missing: Callable[[Floats], Bools], shore: float, monitor: Monitor
) -> _Holes:
    """Find the patches of missing cells in a window's `heights`, and which of them lie inland.

    A patch is inland if all its rim is higher than `shore` metres. The rim may lie outside the window, so more of
    the DEM is read until each patch has shown a shore or its whole rim, or the limit is reached.
    """
    outer, margin = window, max(32, max(window.columns, window.rows) // 20)
    while True:
        monitor.check()
        patches, inner = Patches(is_missing(heights)), window.within(outer)
        is_met = patches.meeting(inner)
        is_high = is_met & ~patches.beside(heights <= shore)
        wider = dem.widened(window, margin)
        is_cut = (is_high & patches.meeting(_open_edges(dem, outer))).any()
        if not is_cut or wider.size > window.size + limits.MOST_RIM_CELLS:
            return _Holes(heights, inner, patches, is_met, is_high & patches.beside(heights > shore))
        del patches
        outer, heights, margin = wider, _extended(dem, outer, heights, wider, monitor), 4 * margin


def _open_edges(dem: Dem, window: Window) -> Bools:
    """Mark the sides of a window past which the DEM goes on."""
    edges = np.zeros((window.rows, window.columns), dtype=bool)
    edges[0] |= window.row > 0
    edges[-1] |= window.row + window.rows < dem.grid.rows
    edges[:, 0] |= window.column > 0
    edges[:, -1] |= window.column + window.columns < dem.grid.columns
    return edges


def _extended(dem: Dem, window: Window, heights: Floats, wider: Window, monitor: Monitor) -> Floats:
    """Return the heights of a wider window, reading only those that are new."""
    extended, (rows, columns) = np.empty((wider.rows, wider.columns), dtype=np.float32), window.within(wider)
    extended[rows, columns] = heights
    for part in (
        wider._replace(rows=rows.start),
        wider._replace(row=window.row + window.rows, rows=wider.rows - rows.stop),
        window._replace(column=wider.column, columns=columns.start),
        window._replace(column=window.column + window.columns, columns=wider.columns - columns.stop),
    ):
        if part.size:
            extended[part.within(wider)] = dem.read(part, monitor)
    return extended


def _warn_of_zeros(dem: Dem, window: Window, heights: Floats, sea: float, cliff: float, monitor: Monitor) -> None:
    """Warn of patches at exactly 0 amid high ground.

    A mosaic's missing tile and the outside of a clip read as 0 unless no data is declared. A patch is suspect if it
    lies inland, or if over a quarter of its edge is more than `cliff` metres below the land beside it.
    """
    if not (heights == 0).any():
        return
    holes = _holes(dem, window, heights, lambda values: values == 0, sea + SHORE, monitor)
    patches, is_suspect = holes.patches, holes.is_inland
    is_land = ~patches.cells & ~np.isnan(holes.heights)
    if (under_cliffs := patches.sizes(dilated(holes.heights > sea + cliff))).any():
        is_suspect = is_suspect | (holes.is_met & (4 * under_cliffs > patches.sizes(dilated(is_land))))
    suspects = patches.cells_of(is_suspect)
    # Land that is mostly rim is walls or buildings on a plain at 0.
    if suspects.any() and 2 * np.count_nonzero(dilated(suspects) & is_land) <= np.count_nonzero(is_land):
        message = tr(
            'In DEM "{dem}", {count} cells amid high ground are exactly 0, which looks like a missing tile or the '
            "outside of a clip. They are taken as they stand, and hide nothing. Add the missing ground, or declare 0 "
            "as no data.",
            dem=dem.name,
            count=readable(np.count_nonzero(suspects[holes.inner])),
        )
        monitor.warn(message)


def _warn_of_no_data(dem: Dem, at_sea: int, in_voids: int, cells: int, monitor: Monitor) -> None:
    values = {"dem": dem.name, "share": f"{100 * (at_sea + in_voids) / cells:.3g}", "count": readable(in_voids)}
    if not in_voids:
        message = tr(
            'In DEM "{dem}", {share} % of the cells that are needed have no data. They are taken as sea level.',
            **values,
        )
    elif not at_sea:
        message = tr(
            'In DEM "{dem}", {share} % of the cells that are needed have no data. They are voids, and are filled from '
            "their rims, so sight across them is a guess.",
            **values,
        )
    else:
        message = tr(
            'In DEM "{dem}", {share} % of the cells that are needed have no data. {count} lie in voids, and are filled '
            "from their rims, so sight across them is a guess. The rest are taken as sea level.",
            **values,
        )
    monitor.warn(message)


def _report_water(dem: Dem, heights: Floats, sea_level: float, monitor: Monitor) -> None:
    flooded, level = np.count_nonzero(heights < sea_level), figure(sea_level)
    if flooded == heights.size:
        message = tr(
            'In DEM "{dem}", all the ground that is needed lies below the SEA_LEVEL of {level} m, so it is all water. '
            "If some of it is land, lower SEA_LEVEL.",
            dem=dem.name,
            level=level,
        )
        monitor.warn(message)
    elif flooded:
        message = tr(
            'In DEM "{dem}", {share} % of the cells that are needed lie below {level} m, and are water at that height.',
            dem=dem.name,
            share=f"{100 * flooded / heights.size:.3g}",
            level=level,
        )
        monitor.info(message)
