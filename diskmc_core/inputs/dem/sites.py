"""With a DEM, Place Stations chooses among points: those given, or ones that stand for where stations may go."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import Bools, Floats, Ints, lowest_per_group
from ...earth.chart import Chart
from ...earth.surface import chord
from ...messages import tr
from ...monitor import Monitor
from ...placement.problem import PlacementProblem
from ...placement.sites import GivenPoints
from ...problem import Points
from ...terrain.relief import Relief
from ..geometry import Geometries
from ..options import PlacementOptions
from .dem import STRIP_CELLS, Dem, Window
from .ground import read_ground
from .overlay import Overlay, PlacesOnDem, outside_error, reaches_on_dem, warn_of_guessed_ground, warn_of_outside
from .sampling import BATCH, GridCells, along, inner_point, rasterised
from .tracing import in_sight, rays_in_reach, reach_to_all, station_heights

#: Past so many sites, or so many rays from them, only the highest site of each block of cells is kept.
MOST_SITES, MOST_RAYS = 5_000, 20_000_000
#: In a window of more cells, sites are first thinned to about BATCH, before any is converted to a place.
LARGE_WINDOW = 15_000_000
#: Cells along the side of a block that is tested as one for being within reach of the demand.
BLOCK = 16


def problem_on_dem(
    problem: PlacementProblem,
    points: Points,
    allowed: Geometries | None,
    existing: Geometries | None,
    overlay: Overlay,
    options: PlacementOptions,
    monitor: Monitor,
) -> PlacementProblem:
    """Return the problem with given points as sites, and as demand these `points` with their reach by sight."""
    dem, demand, are_given = overlay.dem, overlay.demand_places(points), isinstance(problem.sites, GivenPoints)
    if not demand.is_near().all():
        raise outside_error(demand)
    places, rows = _candidates(problem, points, allowed, dem, monitor)
    radius = problem.radius or reach_to_all(points, np.vstack([places, problem.existing]))
    reaches = np.full(len(places), radius)
    if allowed is not None and are_given:
        reaches = reaches_on_dem(PlacesOnDem(dem, allowed.layer, places, rows), reaches, points, monitor)
    old_reaches, old_heights = np.zeros(0), np.zeros(0)
    if existing is not None:
        staying = PlacesOnDem(dem, existing.layer, problem.existing, existing.feature_rows)
        old_reaches = reaches_on_dem(staying, problem.radii_of_existing(radius), points, monitor)
        old_heights = station_heights(staying.layer, staying.rows, options, monitor)

    masts = dem.grid.pixels(np.vstack([places[reaches >= 0], problem.existing[old_reaches >= 0]]))
    ground = read_ground(dem, np.vstack([masts, demand.pixels]), options.sea_level, monitor)
    if not are_given:
        kept = highest_sites(places, points, radius, ground.relief, monitor)
        places, rows, reaches = problem.sites.as_stored(places[kept]), rows[kept], reaches[kept]
    heights = np.full(len(rows), options.station_height)
    if allowed is not None:
        heights = station_heights(allowed.layer, rows, options, monitor)
        warn_of_guessed_ground(ground, PlacesOnDem(dem, allowed.layer, places, rows), reaches >= 0, monitor)
    if existing is not None:
        warn_of_guessed_ground(ground, staying, old_reaches >= 0, monitor)
    warn_of_guessed_ground(ground, demand, np.ones(len(points.needs), dtype=bool), monitor)

    centres, reaches = np.vstack([places, problem.existing]), np.append(reaches, old_reaches)
    points = in_sight(points, centres, reaches, np.append(heights, old_heights), ground, options, monitor)
    return replace(problem, demand=points, sites=GivenPoints(problem.sites.chart, places))


def _candidates(
    problem: PlacementProblem, points: Points, allowed: Geometries | None, dem: Dem, monitor: Monitor
) -> tuple[Floats, Ints]:
    """Return the places that stand for the sites, and the row of each."""
    sites, chart = problem.sites, problem.sites.chart
    if allowed is None:
        places = cells_round_demand(points, problem.radius, chart, dem, monitor)
        return places, np.zeros(len(places), dtype=int)
    vertices = PlacesOnDem(dem, allowed.layer, chart.locate(allowed.xy), allowed.rows)
    is_near = vertices.is_near()
    if isinstance(sites, GivenPoints):
        if not is_near.any():
            raise outside_error(vertices)
        return sites.places, allowed.rows
    if allowed.shapes[0].area:
        window = dem.window(_span(vertices, points, problem.radius))
        chosen = rasterised(dem.grid.part(*window), allowed.shapes, chart, monitor)[0]
        cells = _cells(dem, window, chosen, chart, monitor)
        found = [
            cells.xy[inside] if len(inside := cells.within(shape)) else inner_point(shape) for shape in allowed.shapes
        ]
    else:
        first = vertices.places[is_near][:1] if is_near.any() else points.places[:1]
        metres = dem.grid.cell_metres(dem.grid.pixels(first)[0])
        found = [along(shape, chart, metres)[0] for shape in allowed.shapes]
    places, rows = chart.locate(np.vstack(found)), allowed.shape_rows.repeat([len(xy) for xy in found])
    if not (kept := dem.is_near(places, 0)).any():
        raise outside_error(vertices)
    if not is_near.all():
        warn_of_outside(vertices, ~is_near, monitor)
        if problem.radius and (is_close := kept & _within(points, places, 2 * problem.radius)).any():
            kept = is_close
    return places[kept], rows[kept]


def _span(vertices: PlacesOnDem, points: Points, radius: float | None) -> Floats:
    """Return pixels that span some polygons; if those run off the DEM, only their part that may reach the demand."""
    dem, pixels = vertices.dem, vertices.pixels
    if vertices.is_near().all():
        return pixels
    low, high = _surroundings(dem, points, radius) if radius else ((0, 0), (dem.grid.columns, dem.grid.rows))
    return pixels.clip(low, high) if np.isfinite(pixels).all() else np.array([low, high])


def _surroundings(dem: Dem, points: Points, radius: float | None) -> Floats:
    """Return two opposite corners of the cells within a radius of the demand, or with none a little beyond it."""
    pixels, last = dem.grid.pixels(points.places), (dem.grid.columns - 1, dem.grid.rows - 1)
    margin = radius / dem.grid.cell_metres(pixels[0]) if radius else 0.1 * np.ptp(pixels, axis=0).max()
    return np.clip([pixels.min(axis=0) - margin, pixels.max(axis=0) + margin], 0, last)


def cells_round_demand(points: Points, radius: float | None, chart: Chart, dem: Dem, monitor: Monitor) -> Floats:
    """Return the centres of the cells that reach some demand, or failing that the nearest."""
    window = dem.window(_surroundings(dem, points, radius))
    grid, chosen = dem.grid.part(*window), np.ones((window.rows, window.columns), dtype=bool)
    if radius and window.size > BATCH:
        corners = np.stack(np.meshgrid(np.arange(0, grid.columns, BLOCK), np.arange(0, grid.rows, BLOCK)), axis=-1)
        first, across, down = (grid.places(corners.reshape(-1, 2) + step) for step in ((0, 0), (BLOCK, 0), (0, BLOCK)))
        is_close = _within(points, first, radius + 2 * float(np.nanmax(chord(first, across) + chord(first, down))))
        chosen &= is_close.reshape(corners.shape[:2]).repeat(BLOCK, 0).repeat(BLOCK, 1)[: grid.rows, : grid.columns]
    places = _cells(dem, window, chosen, chart, monitor).places
    if not radius:
        return places
    if (is_close := _within(points, places, np.nextafter(radius, np.inf))).any():
        return places[is_close]
    distances = cKDTree(points.places).query(places)[0]
    return places[distances == distances.min()]


def _within(points: Points, places: Floats, metres: float) -> Bools:
    """Say which places have a point within a straight distance."""
    # Any point in reach will do, but the tree looks for the nearest, which is slow far from a dense line of points.
    tree, places = cKDTree(points.places), np.nan_to_num(places)
    is_close = np.isfinite(tree.query(places, eps=1, distance_upper_bound=metres)[0])
    is_close[~is_close] = np.isfinite(tree.query(places[~is_close], distance_upper_bound=metres)[0])
    return is_close


def _cells(dem: Dem, window: Window, chosen: Bools, chart: Chart, monitor: Monitor) -> GridCells:
    """Return the chosen cells of a window, or if they are too many the highest of each small block."""
    if window.size > LARGE_WINDOW and (count := np.count_nonzero(chosen)) > BATCH:
        block, thinned = int((count / BATCH) ** 0.5) + 1, np.zeros_like(chosen)
        step = block * (STRIP_CELLS // (block * window.columns) + 1)
        for begin in range(0, window.rows, step):
            strip = window._replace(row=window.row + begin, rows=min(step, window.rows - begin))
            heights = np.where(chosen[begin : begin + step], np.nan_to_num(dem.read(strip, monitor)), -np.inf)
            heights = np.pad(heights, [(0, -size % block) for size in heights.shape], constant_values=-np.inf)
            blocks = heights.reshape(len(heights) // block, block, -1, block).swapaxes(1, 2)
            blocks = blocks.reshape(*blocks.shape[:2], -1)
            rows, columns = np.nonzero(blocks.max(axis=2) > -np.inf)
            down, across = np.divmod(blocks.argmax(axis=2)[rows, columns], block)
            thinned[begin + block * rows + down, block * columns + across] = True
        chosen = thinned
    return GridCells(dem.grid.part(*window), chosen, chart, monitor)


def highest_sites(places: Floats, points: Points, radius: float, relief: Relief, monitor: Monitor) -> Ints:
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
        message = tr(
            "With the DEM, {count} points one cell apart stand for the sites. The bound is for those.", count=len(kept)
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
