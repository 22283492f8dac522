"""Polygons in their layer's coordinates, seen as a set of places."""

from __future__ import annotations

from functools import cached_property

import numpy as np
from shapely.geometry import MultiPolygon

from ..arrays import Bools, Floats
from . import shapes
from .chart import Chart
from .curves import Edges
from .tiles import Tiles

#: Edges are cut to about 20 km, over which any projection bends evenly.
STEP_METRES, STEPS_ROUND_THE_EARTH = 20_000, 2_000


class Region:
    """A valid multipolygon whose edges are straight in `chart`."""

    def __init__(self, chart: Chart, shape: MultiPolygon) -> None:
        self.chart, self.shape = chart, shape
        if chart.crs.is_geographic and chart.period:
            step = chart.period / STEPS_ROUND_THE_EARTH
        else:
            step = STEP_METRES / chart.crs.axis_info[0].unit_conversion_factor
        self.rings = [shapes.densified(ring, step) for ring in shapes.rings(shape)]

    @cached_property
    def edges(self) -> Edges:
        """The boundary, ring after ring."""
        starts = np.vstack([ring[:-1] for ring in self.rings])
        return Edges(self.chart, starts, np.vstack([ring[1:] for ring in self.rings]))

    @cached_property
    def edge_tiles(self) -> Tiles:
        """The edges in compact groups, each wholly inside its tile's ball."""
        lengths, sags = self.edges.sizes(self.edges.whole)
        return Tiles(self.chart.surface, self.edges.whole.start, 64, extents=lengths + sags)

    @cached_property
    def shifts(self) -> list[float]:
        """The steps in x under which a place can appear in the shape: layers may run past 180 degrees."""
        period = self.chart.period
        west, _, east, _ = self.shape.bounds
        if period is None:
            return [0.0]
        return [turn * period for turn in range(-2, 3) if west < (turn + 0.5) * period and east > (turn - 0.5) * period]

    def contains(self, places: Floats) -> Bools:
        """Say which places lie inside."""
        xy = self.chart.plot(places)
        return np.logical_or.reduce([shapes.contains(self.shape, xy + np.array([shift, 0])) for shift in self.shifts])
