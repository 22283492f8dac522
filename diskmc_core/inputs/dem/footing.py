"""What features stand on: the DEM, a void in it, or ground beyond it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from shapely.geometry.base import BaseGeometry

from ...arrays import Bools, Floats, Ints
from ...earth.chart import Chart
from ...messages import InputError, tr
from ...monitor import Monitor
from ...problem import Points
from ..features import Geometries
from ..layer import UNFILLED, Layer
from .cells import PointIndex
from .dem import OVERHANG, Dem
from .ground import Ground
from .tracing import reaching


@dataclass(frozen=True, eq=False)
class Located:
    """The places (n, 3) of a layer's features, the row (n,) of each, and the DEM that they should lie on."""

    dem: Dem
    layer: Layer
    places: Floats
    rows: Ints

    @cached_property
    def pixels(self) -> Floats:
        """The column and row (n, 2) of each place in the DEM's grid."""
        return self.dem.grid.pixels(self.places)

    def is_near(self, cells: float = OVERHANG) -> Bools:
        """Say which places lie on the DEM, or at most so many cells outside."""
        return self.dem.grid.holds(self.pixels, cells)

    def rows_of(self, which: Bools) -> Ints:
        """Return the rows of the features that some of the places belong to."""
        return self.rows[which]

    def warn(self, which: Bools, template: str, monitor: Monitor) -> None:
        """Warn of the features of some of the places, if any. `template` comes from `tr(..., **UNFILLED)`."""
        if which.any():
            monitor.warn(template.format(dem=self.dem.name, **self.layer.about(self.rows_of(which))))


@dataclass(frozen=True, eq=False)
class _AreaSamples(Located):
    """Places that stand for lines or polygons. Here `rows` go with the `shapes`, and a place can lie in several."""

    shapes: Sequence[BaseGeometry]
    chart: Chart

    def rows_of(self, which: Bools) -> Ints:
        index, hair = PointIndex(self.chart.plot(self.places[which]), self.chart), 0.01 / self.chart.metres_per_unit
        holds = [
            len(index.in_bounds(shape, hair)) > 0 and len(index.within(shape if shape.area else shape.buffer(hair))) > 0
            for shape in self.shapes
        ]
        return self.rows[holds]


@dataclass(frozen=True, eq=False)
class Overlay:
    """A DEM, and the features of the demand that lie on it, with their chart."""

    dem: Dem
    demand: Geometries
    chart: Chart

    def located(self, points: Points) -> Located:
        """Tie the demand's points, or those that stand for it, to its features."""
        demand = self.demand
        if demand.shapes:
            return _AreaSamples(self.dem, demand.layer, points.places, demand.shape_rows, demand.shapes, self.chart)
        return Located(self.dem, demand.layer, points.places, demand.rows)


def outside_error(features: Located) -> InputError:
    """Return the refusal of the features that lie outside the DEM."""
    return InputError(
        tr(
            'In layer "{layer}", features {features} ({count}) lie outside DEM "{dem}". Use a larger DEM, or '
            "clip the layer to it; and check both CRSs.",
            dem=features.dem.name,
            **features.layer.about(features.rows_of(~features.is_near(0))),
        )
    )


def reaches_on_dem(stations: Located, reaches: Floats, points: Points, monitor: Monitor) -> Floats:
    """Return the stations' reaches in metres, with -1 for those that need no rays.

    Those reach no point, or stand off the DEM. A station that is lost only by standing off it is warned of.
    """
    is_near, is_useful = stations.is_near(), reaching(points, stations.places, reaches)
    warn_of_unused(stations, is_useful & ~is_near, monitor)
    return np.where(is_useful & is_near, reaches, -1.0)


def warn_of_unused(stations: Located, which: Bools, monitor: Monitor) -> None:
    """Name the stations or sites that could have served, if the DEM held their ground."""
    template = tr(
        'In layer "{layer}", features {features} ({count}) lie outside DEM "{dem}", in whole or in part. The ground '
        "there is unknown, so a station there counts as seeing nothing. To use them, choose a larger DEM.",
        **UNFILLED,
    )
    stations.warn(which, template, monitor)


def warn_of_footing(ground: Ground, features: Located, used: Bools, monitor: Monitor) -> None:
    """Warn of the `used` places whose ground is a guess: past the DEM's edge, in a void, or at a doubtful coast."""
    template = tr(
        'In layer "{layer}", features {features} ({count}) reach up to a cell past the edge of DEM "{dem}". '
        "The ground there is taken to be as at the edge.",
        **UNFILLED,
    )
    features.warn(used & ~features.is_near(0), template, monitor)
    template = tr(
        'In layer "{layer}", features {features} ({count}) stand in a void of DEM "{dem}". '
        "Their ground is filled from its rim.",
        **UNFILLED,
    )
    features.warn(used & ground.lookup(ground.voids, features.pixels), template, monitor)
    template = tr(
        'In layer "{layer}", features {features} ({count}) stand where high ground in DEM "{dem}" meets no data '
        "that is taken as the sea, so they may be put far too low. If that is not a coast, use a larger DEM.",
        **UNFILLED,
    )
    features.warn(used & ground.lookup(ground.cliffs, features.pixels), template, monitor)
