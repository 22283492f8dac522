"""Polygons or lines in their layer's coordinates, seen as a set of places."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property

import numpy as np
from shapely.geometry import MultiLineString, MultiPolygon
from shapely.geometry.base import BaseGeometry
from shapely.prepared import prep

from ..arrays import Bools, Floats
from ..monitor import Monitor
from . import shapes
from .chart import Chart
from .curves import Edges
from .surface import chord

#: Edges are cut to about this length, over which any projection bends evenly.
STEP_METRES = 20_000
#: Over this length, an edge that is straight on a map strays under a millimetre from the geodesic.
#: Very large shapes are measured in longer steps, which matter as little beside their size.
MEASURING_METRES = 150


class Region:
    """A valid multipolygon, or lines, whose edges are straight in `chart`.

    `paths` are its rings or lines in the chart's coordinates, cut into edges no longer than `step`.
    """

    def __init__(self, chart: Chart, shape: MultiPolygon | MultiLineString) -> None:
        self.chart, self.shape = chart, shape
        #: About a metre, in the chart's unit.
        self.metre: float = 1 / chart.metres_per_unit
        #: Says which of the chart's coordinates lie inside.
        self.holds = shapes.locator(MultiPolygon() if self.is_lines else shape)
        self.step = STEP_METRES * self.metre
        self.paths = [shapes.densified(path, self.step) for path in shapes.paths(shape)]
        self._edges: Edges | None = None

    @property
    def is_lines(self) -> bool:
        """Whether it has no inside."""
        return bool(self.shape.geom_type == "MultiLineString")

    @property
    def outline(self) -> BaseGeometry:
        """The boundary of the polygons, or the lines themselves."""
        return self.shape if self.is_lines else self.shape.boundary

    @cached_property
    def meets(self) -> Callable[[BaseGeometry], bool]:
        """Says whether another shape touches this one."""
        return prep(self.shape).intersects

    def edges(self, monitor: Monitor) -> Edges:
        """Return the outline, path after path. The first call takes seconds on a million vertices."""
        if self._edges is None:
            self._edges = Edges(self.chart, self.paths, monitor)
        monitor.check()
        return self._edges

    @cached_property
    def shifts(self) -> list[float]:
        """The steps in x under which a place can appear in the shape: layers may run past 180 degrees."""
        period = self.chart.period
        west, _, east, _ = self.shape.bounds
        if period is None:
            return [0.0]
        return [turn * period for turn in range(-2, 3) if west < (turn + 0.5) * period and east > (turn - 0.5) * period]

    def plot(self, places: Floats) -> Floats:
        """Return coordinates (n, 2) for places (n, 3) in or near the shape, on its side of the antimeridian."""
        xy = self.chart.plot(places)
        west, _, east, _ = self.shape.bounds
        options = xy[:, :1] + self.shifts
        outside = np.maximum(np.maximum(west - options, options - east), 0)
        return np.column_stack([options[np.arange(len(xy)), outside.argmin(axis=1)], xy[:, 1]])

    def contains(self, places: Floats) -> Bools:
        """Say which places (n, 3) lie strictly inside. Lines have no inside."""
        xy = self.chart.plot(places)
        return np.logical_or.reduce([self.holds(xy + np.array([shift, 0])) for shift in self.shifts])


def ground_size(chart: Chart, shape: BaseGeometry) -> float:
    """Return the square metres of a shape's polygons, or if it has none the metres of its lines."""
    step = max(MEASURING_METRES / chart.metres_per_unit, shape.length / 20_000)
    paths = [shapes.densified(path, step) for path in shapes.paths(shape)]
    if not paths:
        return 0.0
    located = np.split(chart.locate(np.vstack(paths)), np.cumsum([len(path) for path in paths[:-1]]).astype(int))
    if not shape.area:
        return sum(float(chord(line[1:], line[:-1]).sum()) for line in located)
    signs = [sign for polygon in shapes.parts(shape, "Polygon") for sign in (1, *[-1] * len(polygon.interiors))]
    return sum(sign * chart.surface.area(ring) for sign, ring in zip(signs, located))
