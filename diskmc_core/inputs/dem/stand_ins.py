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
from ...messages import figure, tr
from ...monitor import Monitor
from ...problem import Area, Points
from ..layer import too_many_features
from ..study import Source
from .ground import Dem


class Cells:
    """The centres of a DEM's cells round some places, in a layer's chart, sorted by x."""

    def __init__(self, dem: Dem, around: Floats, chart: Chart, monitor: Monitor, most: int, layer: str) -> None:
        grid = dem.window(around)[0]
        if grid.columns * grid.rows > 3 * most:
            raise too_many_features(layer, grid.columns * grid.rows, most)
        pixels = np.mgrid[: grid.columns, : grid.rows].reshape(2, -1).T
        places, sizes, xy = [], [], []
        for part in np.array_split(pixels, len(pixels) // 200_000 + 1):
            monitor.check()
            places.append(grid.places(part))
            across, down = (grid.places(part + step) - places[-1] for step in np.eye(2) / 100)
            sizes.append(np.linalg.norm(np.cross(across, down), axis=1) * 1e4)
            xy.append(chart.plot(places[-1]))
        order = np.argsort(np.vstack(xy)[:, 0])
        self.places, self.xy, self.sizes = np.vstack(places)[order], np.vstack(xy)[order], np.concatenate(sizes)[order]
        self.chart = chart
        self._shifts = [0.0] if chart.period is None else [0.0, chart.period, -chart.period]

    def within(self, shape: BaseGeometry) -> Ints:
        """Return the cells whose centres lie in some polygons."""
        west, south, east, north = shape.bounds
        found, holds = [], shapes.locator(shape)
        for shift in self._shifts:
            near = np.arange(*self.xy[:, 0].searchsorted((west - shift, east - shift)))
            near = near[(self.xy[near, 1] >= south) & (self.xy[near, 1] <= north)]
            found.append(near[holds(self.xy[near] + (shift, 0))])
        return np.unique(np.concatenate(found))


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


def standing_for(area: Area, source: Source, vertices: Floats, dem: Dem, monitor: Monitor) -> tuple[Points, Source]:
    """Return the points that stand for the demand, with all its value, and their source."""
    chart, metres = source.chart, dem.grid.cell_metres(dem.grid.pixels(vertices[:1])[0])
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
        cells = Cells(dem, vertices, chart, monitor, limits.MOST_POINTS, source.name)
        xy, needs, values = _in_polygons(area, regions, cells, monitor)
        message = tr(
            'With the DEM, {count} points stand for layer "{layer}": the centres of the cells within it, '
            "and one for each polygon that holds none.",
            count=len(xy),
            layer=source.name,
        )
    if len(xy) > limits.MOST_POINTS:
        raise too_many_features(source.name, len(xy), limits.MOST_POINTS)
    monitor.info(message)
    return Points(chart.surface, chart.locate(xy), needs, values), Source(
        source.name, chart, xy, np.zeros(len(xy), dtype=int), stands_in=True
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
    area: Area, regions: list[tuple[int, BaseGeometry]], cells: Cells, monitor: Monitor
) -> tuple[Floats, Ints, Floats]:
    needs, values, small = np.full(len(cells.xy), -1), np.zeros(len(cells.xy)), []
    if area.features is None:
        for need, shape in regions:
            for polygon in shapes.parts(shape):
                monitor.check()
                inside = cells.within(polygon)
                needs[inside], values[inside] = need, cells.sizes[inside]
                if not len(inside):
                    small.append((inner_point(polygon), need, ground_size(cells.chart, polygon)))
    for feature in area.features or ():
        monitor.check()
        inside = cells.within(feature.shape)
        needs[inside] = np.maximum(needs[inside], feature.need)
        values[inside] += feature.value * cells.sizes[inside] / (cells.sizes[inside].sum() or 1)
        if not len(inside):
            small.append((inner_point(feature.shape), feature.need, feature.value))
    kept = needs >= 0
    xy = np.vstack([cells.xy[kept], *(point for point, _, _ in small)])
    return (
        xy,
        np.append(needs[kept], [need for _, need, _ in small]).astype(int),
        np.append(values[kept], [value for _, _, value in small]),
    )
