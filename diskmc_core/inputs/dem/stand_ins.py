"""With a DEM, points stand for lines and polygons: the centres of its cells, or points one cell apart."""

from __future__ import annotations

import numpy as np
from shapely.geometry.base import BaseGeometry

from ... import limits
from ...arrays import Floats, Ints
from ...earth import shapes
from ...earth.chart import Chart
from ...earth.region import ground_size
from ...earth.surface import chord
from ...messages import InputError, figure, readable, tr
from ...monitor import Monitor
from ...problem import Area, Points
from ...study import Source
from .cells import GridCells, rasterised
from .dem import Dem

#: Cells by which a vertex may lie outside the DEM. A sharp corner can reach well past the last centre within it.
FARTHEST_VERTEX = 20


def along(shape: BaseGeometry, chart: Chart, metres: float) -> tuple[Floats, Floats]:
    """Return points at most so far apart along some lines, ends included, and the metres that each stands for."""
    points, lengths = [], []
    for path in shapes.paths(shape):
        path = shapes.densified(path, 20 * metres / chart.metres_per_unit)
        places = chart.locate(path)
        ends = np.append(0, chord(places[1:], places[:-1]).cumsum())
        marks = np.linspace(0, ends[-1], int(np.ceil(ends[-1] / metres - 1e-9)) + 1)
        points.append(np.column_stack([np.interp(marks, ends, axis) for axis in path.T]))
        lengths.append(np.diff(np.concatenate([marks[:1], (marks[1:] + marks[:-1]) / 2, marks[-1:]])))
    return np.vstack(points), np.concatenate(lengths)


def inner_point(shape: BaseGeometry) -> Floats:
    """Return the coordinates of a point in a shape that is too small to hold the centre of a cell, as one row."""
    return np.array(shape.representative_point().coords)[:, :2]


def standing_for(area: Area, source: Source, pixels: Floats, dem: Dem, monitor: Monitor) -> tuple[Points, Source]:
    """Return the points that stand for the demand, with all its value, and their source. `pixels` are its vertices."""
    chart = source.chart
    # The grid goes on past the DEM's edge as far as the demand does, so that none of it is left out.
    overhang = 0 if dem.grid.holds(pixels).all() else FARTHEST_VERTEX
    grid, metres = dem.grid_of(dem.window(pixels, overhang)), dem.grid.cell_metres(pixels[0])
    regions = [(need, shape) for need, _, shape in area.exclusive_shapes(with_exempt=True)]
    if area.boundary_only:
        xy, needs, values = _on_lines(area, regions, chart, metres)
        message = tr(
            'With the DEM, {count} points at most {metres} m apart stand for the lines of layer "{layer}".',
            count=len(xy),
            metres=figure(round(metres, 1)),
            layer=source.name,
        )
    else:
        chosen, least = rasterised(grid, [part for _, shape in regions for part in shapes.parts(shape)], chart, monitor)
        _refuse_too_many(least, source, dem)
        xy, needs, values = _in_polygons(area, regions, GridCells(grid, chosen, chart, monitor), monitor)
        message = tr(
            'With the DEM, {count} points stand for layer "{layer}": the centres of the cells within it, '
            "and one for each polygon that holds none.",
            count=len(xy),
            layer=source.name,
        )
    _refuse_too_many(len(xy), source, dem)
    monitor.info(message)
    return Points(chart.surface, chart.locate(xy), needs, values), Source(
        source.name, chart, xy, np.zeros(len(xy), dtype=int), stands_in=True
    )


def _refuse_too_many(count: int, source: Source, dem: Dem) -> None:
    if count > limits.MOST_POINTS:
        raise InputError(
            tr(
                'Layer "{layer}" takes up at least {count} cells of DEM "{dem}". Each is a demand point, and DiskMC '
                "takes {limit} at most. Resample the DEM to larger cells, or split the job by region.",
                layer=source.name,
                count=readable(count),
                dem=dem.name,
                limit=readable(limits.MOST_POINTS),
            )
        )


def _on_lines(
    area: Area, regions: list[tuple[int, BaseGeometry]], chart: Chart, metres: float
) -> tuple[Floats, Ints, Floats]:
    parts = [(need, shape, None) for need, shape in regions]
    if area.features is not None:
        worthless = [feature for feature in area.features if not feature.value]
        parts = [(parcel.need, parcel.shape, parcel.value) for parcel in (*area.parcels, *worthless)]  # type: ignore[misc]
    found = []
    for need, shape, value in parts:
        xy, lengths = along(shape, chart, metres)
        found.append(
            (
                xy,
                np.full(len(xy), need),
                lengths if value is None else value * (lengths + 1e-300) / (lengths + 1e-300).sum(),
            )
        )
    xy, needs, values = (np.concatenate(column) for column in zip(*found))
    return xy, needs, values


def _in_polygons(
    area: Area, regions: list[tuple[int, BaseGeometry]], cells: GridCells, monitor: Monitor
) -> tuple[Floats, Ints, Floats]:
    needs, values, small = np.full(len(cells.xy), -1), np.zeros(len(cells.xy)), []
    sizes = cells.sizes(monitor)
    if area.features is None:
        for need, shape in regions:
            for polygon in shapes.parts(shape):
                monitor.check()
                inside = cells.within(polygon)
                needs[inside], values[inside] = need, sizes[inside]
                if not len(inside):
                    small.append((inner_point(polygon), need, ground_size(cells.chart, polygon)))
    for feature in area.features or ():
        monitor.check()
        inside = cells.within(feature.shape)
        needs[inside] = np.maximum(needs[inside], feature.need)
        values[inside] += feature.value * sizes[inside] / (sizes[inside].sum() or 1)
        if not len(inside):
            small.append((inner_point(feature.shape), feature.need, feature.value))
    kept = needs >= 0
    xy = np.vstack([cells.xy[kept], *(point for point, _, _ in small)])
    return (
        xy,
        np.append(needs[kept], [need for _, need, _ in small]).astype(int),
        np.append(values[kept], [value for _, _, value in small]),
    )
