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
#: The coordinates (n, 2) of the points that stand for some demand, and the need and the value of each.
Samples = tuple[Floats, Ints, Floats]


def along(shape: BaseGeometry, chart: Chart, metres: float) -> tuple[Floats, Floats]:
    """Return coordinates (n, 2) up to `metres` apart along a shape's paths, ends included.

    With them come the metres (n,) of path that each stands for.
    """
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


def sample_area(area: Area, source: Source, pixels: Floats, dem: Dem, monitor: Monitor) -> tuple[Points, Source]:
    """Return the points that stand for lines or polygons on a DEM, and their source.

    `pixels` (n, 2) are the area's vertices in the DEM's grid. Together the points are worth what the area is.
    """
    chart = source.chart
    # The grid goes on past the DEM's edge as far as the demand does, so that none of it is left out.
    overhang = 0 if dem.grid.holds(pixels).all() else FARTHEST_VERTEX
    grid, metres = dem.grid_of(dem.window(pixels, overhang)), dem.grid.cell_metres(pixels[0])
    if area.boundary_only:
        xy, needs, values = _on_lines(area, chart, metres)
        message = tr(
            'With the DEM, {count} points at most {metres} m apart stand for the lines of layer "{layer}".',
            count=len(xy),
            metres=figure(round(metres, 1)),
            layer=source.name,
        )
    else:
        regions = area.exclusive_shapes(with_exempt=True)
        polygons = [(need, polygon) for need, _, shape in regions for polygon in shapes.parts(shape)]
        chosen, least = rasterised(grid, [polygon for _, polygon in polygons], chart, monitor)
        _refuse_too_many(least, source, dem)
        xy, needs, values = _in_polygons(area, polygons, GridCells(grid, chosen, chart, monitor), monitor)
        message = tr(
            'With the DEM, {count} points stand for layer "{layer}": the centres of the cells within it, '
            "and one for each polygon that holds none.",
            count=len(xy),
            layer=source.name,
        )
    _refuse_too_many(len(xy), source, dem)
    monitor.info(message)
    points = Points(chart.surface, chart.locate(xy), needs, values)
    return points, Source(source.name, chart, xy, np.zeros(len(xy), dtype=int), stands_in=True)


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


def _on_lines(area: Area, chart: Chart, metres: float) -> Samples:
    """Put points up to `metres` apart along the lines. Each is worth its length, or so much of its line's value."""
    found = []
    for parcel in (*area.parcels, *(feature for feature in area.features or () if not feature.value)):
        xy, values = along(parcel.shape, chart, metres)
        if area.features is not None:
            values = parcel.value * (values + 1e-300) / (values + 1e-300).sum()
        found.append((xy, np.full(len(xy), parcel.need), values))
    return _joined(found)


def _in_polygons(area: Area, polygons: list[tuple[int, BaseGeometry]], cells: GridCells, monitor: Monitor) -> Samples:
    """Take the centres of the cells in the area, and one point for each polygon that holds none.

    `polygons` are the area's single parts, each after its need. A cell is worth its square metres; or, if the
    features have values, its share by size of the value of each feature that holds it.
    """
    needs, values, sizes = np.full(len(cells.xy), -1), np.zeros(len(cells.xy)), cells.sizes(monitor)
    small = []
    for need, polygon in polygons if area.features is None else ():
        monitor.check()
        inside = cells.within(polygon)
        needs[inside], values[inside] = need, sizes[inside]
        if not len(inside):
            small.append((inner_point(polygon), [need], [ground_size(cells.chart, polygon)]))
    for feature in area.features or ():
        monitor.check()
        inside = cells.within(feature.shape)
        needs[inside] = np.maximum(needs[inside], feature.need)
        values[inside] += feature.value * sizes[inside] / (sizes[inside].sum() or 1)
        if not len(inside):
            small.append((inner_point(feature.shape), [feature.need], [feature.value]))
    kept = needs >= 0
    return _joined([(cells.xy[kept], needs[kept], values[kept]), *small])


def _joined(groups: list[tuple]) -> Samples:
    xy, needs, values = (np.concatenate(column) for column in zip(*groups))
    return xy, needs, values
