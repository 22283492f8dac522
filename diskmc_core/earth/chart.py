"""A layer's coordinates, tied to the surface that distances are measured on."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import cached_property

import numpy as np
import pyproj

from ..arrays import Floats
from .operations import Operation, metres_per_unit, operation_between
from .surface import SEMI_MAJOR, Ground, Plane, Surface, chord

WGS84 = "EPSG:4326"


class Chart:
    """Converts between a CRS's coordinates and places. What cannot be converted becomes NaN.

    Coordinates are arrays (n, 2) in the CRS's unit, with x or longitude first. Places are arrays (n, 3) in metres,
    on the chart's `surface`.
    """

    def __init__(
        self, crs: pyproj.CRS, metric_crs: pyproj.CRS | None = None, route: Sequence[Operation] | None = None
    ) -> None:
        """Measure in the plane of `metric_crs`, or on the ground without one. `route` leads there from `crs`."""
        self.crs = crs
        #: The CRS as text, for threads that must not call pyproj.
        self.definition: str = crs.to_wkt()
        self.metric_crs = metric_crs
        self.surface: Surface = Ground() if metric_crs is None else Plane()
        target = pyproj.CRS(WGS84) if metric_crs is None else metric_crs
        self._unit = 1.0 if metric_crs is None else metres_per_unit(metric_crs)
        if route is None:
            route = [] if crs == target else [operation_between(crs, target, np.zeros((0, 2)), ())]
        self.route = route

    def locate(self, xy: Floats) -> Floats:
        """Return the places at these coordinates."""
        return self.surface.locate(self._forward(xy) * self._unit)

    def plot(self, places: Floats) -> Floats:
        """Return the coordinates of these places."""
        xy = self.plot_roughly(places)
        if not self.route:
            return xy
        # Datum shifts and some projections invert only to millimetres; one correction mends that.
        drift = self._backward(self._forward(xy)) - xy
        small = np.abs(drift) < (1e-5 if self.crs.is_geographic else 1.0)
        return xy - np.where(small, drift, 0)

    def plot_roughly(self, places: Floats) -> Floats:
        """Return the coordinates of these places, to millimetres, in a third of the time."""
        return self._backward(self.surface.coordinates(places) / self._unit)

    @cached_property
    def metres_per_unit(self) -> float:
        """About how long a unit of the coordinates is."""
        return metres_per_unit(self.crs)

    @cached_property
    def period(self) -> float | None:
        """The step in x that goes once round the Earth, for degrees and for world cylinders."""
        if self.crs.is_geographic:
            return float(round(2 * math.pi / self.crs.axis_info[0].unit_conversion_factor, 6))
        equator = 2 * math.pi * SEMI_MAJOR
        here, round_trip = self.locate(np.array([[1e6, 5e6], [1e6 + equator, 5e6]]))
        return equator if chord(here, round_trip) < 1e-3 else None

    def _forward(self, xy: Floats) -> Floats:
        for operation in self.route:
            xy = operation.convert(xy)
        return xy

    def _backward(self, xy: Floats) -> Floats:
        for operation in reversed(self.route):
            xy = operation.convert(xy, backward=True)
        return xy


def distortion(metric_crs: pyproj.CRS, places: Floats) -> float:
    """Return the largest relative error of lengths in a plane at these places of it, or 0 if unknown."""
    try:
        ground = Chart(metric_crs)
    except pyproj.exceptions.ProjError:
        return 0.0
    unit = metres_per_unit(metric_crs)
    xy = places[:: len(places) // 2000 + 1, :2] / unit
    steps = np.array([[1, 0], [0, 1], [0.6, 0.8], [0.6, -0.8]]) / unit
    metres = np.concatenate([chord(ground.locate(xy), ground.locate(xy + step)) for step in steps])
    return float(np.abs(1 / metres[metres > 0] - 1).max(initial=0))
