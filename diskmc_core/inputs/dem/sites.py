"""With a DEM, Place Stations chooses among points: those given, or ones that stand for where stations may go."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from ... import limits
from ...arrays import Floats, Ints, lowest_per_group
from ...messages import tr
from ...monitor import Monitor
from ...placement.sites import GivenPoints
from ...placement.siting import Siting
from ...problem import Points
from ...terrain.relief import Relief
from ..features import Geometries
from ..options import PlacementOptions
from .ground import Dem, in_sight, rays_in_reach, reach_to_all, station_heights
from .stand_ins import Cells, along, inner_point

#: Past so many sites, or so many rays from them, only the highest site of each block of cells is kept.
MOST_SITES, MOST_RAYS = 5_000, 20_000_000


def siting_on_dem(
    siting: Siting,
    points: Points,
    allowed: Geometries | None,
    existing: Geometries | None,
    dem: Dem,
    options: PlacementOptions,
    monitor: Monitor,
) -> Siting:
    """Return the siting with given points for its sites, and for its demand these `points` with their sight."""
    chart, heights = siting.sites.chart, []
    if allowed is not None:
        dem.require_within(allowed.layer, chart.locate(allowed.xy), allowed.rows)
    places, rows = _candidates(siting, points, allowed, dem, monitor)
    if existing is not None:
        own_rows = existing.shape_rows if existing.shapes else existing.rows
        dem.require_within(existing.layer, siting.existing, own_rows)
        heights.append(station_heights(existing.layer, own_rows, options, monitor))
    relief = dem.relief(np.vstack([places, siting.existing, points.places]), monitor)
    radius = siting.radius or reach_to_all(points, np.vstack([places, siting.existing]))
    if not isinstance(siting.sites, GivenPoints):
        kept = _highest(places, points, radius, relief, monitor)
        places, rows = siting.sites.as_stored(places[kept]), rows[kept]
    own = (
        np.full(len(rows), options.station_height)
        if allowed is None
        else station_heights(allowed.layer, rows, options, monitor)
    )
    centres, reaches = (
        np.vstack([places, siting.existing]),
        np.append(np.full(len(places), radius), siting.radii_of_existing(radius)),
    )
    points = in_sight(points, centres, reaches, np.concatenate([own, *heights]), relief, options, monitor)
    return replace(siting, demand=points, sites=GivenPoints(chart, places))


def _candidates(
    siting: Siting, points: Points, allowed: Geometries | None, dem: Dem, monitor: Monitor
) -> tuple[Floats, Ints]:
    """Return the places that stand for the sites, and the row of each."""
    sites, chart = siting.sites, siting.sites.chart
    if allowed is None:
        pixels = dem.grid.pixels(points.places)
        margin = (siting.radius or 0) / dem.grid.cell_metres(pixels[0]) + 0.1 * np.ptp(pixels, axis=0).max() * (
            not siting.radius
        )
        corners = np.clip(
            [pixels.min(axis=0) - margin, pixels.max(axis=0) + margin], 0, (dem.grid.columns - 1, dem.grid.rows - 1)
        )
        places = Cells(dem, dem.grid.places(corners), chart, monitor, limits.MOST_POINTS, dem.raster.name).places
        distances = cKDTree(points.places).query(places)[0]
        places = places[distances <= max(siting.radius or np.inf, distances.min())]
        return places, np.zeros(len(places), dtype=int)
    if isinstance(sites, GivenPoints):
        return sites.places, allowed.rows
    vertices = chart.locate(allowed.xy)
    if allowed.shapes[0].area:
        cells = Cells(dem, vertices, chart, monitor, limits.MOST_POINTS, allowed.layer.name)
        found = [
            cells.xy[inside] if len(inside := cells.within(shape)) else inner_point(shape) for shape in allowed.shapes
        ]
    else:
        metres = dem.grid.cell_metres(dem.grid.pixels(vertices[:1])[0])
        found = [along(shape, chart, metres)[0] for shape in allowed.shapes]
    return chart.locate(np.vstack(found)), allowed.shape_rows.repeat([len(xy) for xy in found])


def _highest(places: Floats, points: Points, radius: float, relief: Relief, monitor: Monitor) -> Ints:
    """Return all the sites if they are few enough, or else the highest of each block of cells; and log which."""
    some = places[:: len(places) // 2000 + 1]
    rays_each = rays_in_reach(points, some, np.full(len(some), radius)) / len(some)
    most, block, kept = min(MOST_SITES, max(100, MOST_RAYS / (rays_each + 1))), 1, np.arange(len(places))
    pixels = relief.grid.pixels(places)
    heights = relief.at(*pixels.T)
    while len(kept) > most:
        monitor.check()
        block = max(block + 1, int(block * (len(kept) / most) ** 0.5))
        kept = lowest_per_group(np.floor((pixels + 0.5) / block) @ (1, relief.grid.columns + 2), -heights)
    if block == 1:
        monitor.info(
            tr(
                "With the DEM, {count} points one cell apart stand for the sites. The bound is for those.",
                count=len(kept),
            )
        )
    else:
        message = tr(
            "With the DEM, {count} points stand for the sites: the highest in each block of {block} by {block} cells. "
            "The bound is for those.",
            count=len(kept),
            block=block,
        )
        monitor.info(message)
    return kept
