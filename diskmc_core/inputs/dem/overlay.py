"""Put a run's layers on its DEM, and say which features stand off it or on ground that is a guess."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from shapely.geometry.base import BaseGeometry

from ...arrays import Bools, Floats, Ints
from ...earth.chart import Chart
from ...earth.operations import Choice
from ...messages import InputError, tr
from ...monitor import Monitor
from ...problem import Area, Points, Problem
from ...study import Source, Study
from ..charting import charts_of, read_metric_crs
from ..geometry import Geometries
from ..layer import UNFILLED, Layer
from ..options import Options
from .dem import OVERHANG, Dem
from .ground import FilledRelief, read_ground
from .raster import Raster, metres_per_height
from .sampling import FARTHEST_VERTEX, PointIndex, sample_area
from .tracing import in_sight, reach_to_all, reaching, station_heights


@dataclass(frozen=True, eq=False)
class PlacesOnDem:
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
class _AreaSamples(PlacesOnDem):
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

    def demand_places(self, points: Points) -> PlacesOnDem:
        """Tie the demand's points, or those that stand for it, to its features."""
        demand = self.demand
        if demand.shapes:
            return _AreaSamples(self.dem, demand.layer, points.places, demand.shape_rows, demand.shapes, self.chart)
        return PlacesOnDem(self.dem, demand.layer, points.places, demand.rows)


def outside_error(features: PlacesOnDem) -> InputError:
    """Return the refusal of the features that lie outside the DEM."""
    return InputError(
        tr(
            'In layer "{layer}", features {features} ({count}) lie outside DEM "{dem}". Use a larger DEM, or '
            "clip the layer to it; and check both CRSs.",
            dem=features.dem.name,
            **features.layer.about(features.rows_of(~features.is_near(0))),
        )
    )


def reaches_on_dem(stations: PlacesOnDem, reaches: Floats, points: Points, monitor: Monitor) -> Floats:
    """Return the stations' reaches in metres, with -1 for those that need no rays.

    Those reach no point, or stand off the DEM. A station that is lost only by standing off it is warned of.
    """
    is_near, is_useful = stations.is_near(), reaching(points, stations.places, reaches)
    warn_of_outside(stations, is_useful & ~is_near, monitor)
    return np.where(is_useful & is_near, reaches, -1.0)


def warn_of_outside(stations: PlacesOnDem, which: Bools, monitor: Monitor) -> None:
    """Name the stations or sites that could have served, if the DEM held their ground."""
    template = tr(
        'In layer "{layer}", features {features} ({count}) lie outside DEM "{dem}", in whole or in part. The ground '
        "there is unknown, so a station there counts as seeing nothing. To use them, choose a larger DEM.",
        **UNFILLED,
    )
    stations.warn(which, template, monitor)


def warn_of_guessed_ground(ground: FilledRelief, features: PlacesOnDem, used: Bools, monitor: Monitor) -> None:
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


def chart_all(
    found: Sequence[Geometries], raster: Raster | None, options: Options, choices: Sequence[Choice], monitor: Monitor
) -> tuple[list[Chart], Overlay | None]:
    """Return a chart for each layer in `found`, whose last is the demand.

    With a `raster`, also return it as a DEM under the demand, in a chart that meets theirs.
    """
    layers, metric_crs = [(each.layer, each.xy) for each in found], read_metric_crs(options.metric_crs)
    if raster is None:
        return charts_of(layers, metric_crs, choices, monitor), None
    # The first and the last layer say where all meet.
    layers.insert(1, (raster.as_layer, raster.middle))
    # A few metres can put a mast behind a crest, so a shift made for another region will not do.
    choices = [choice._replace(holds_anywhere=False) for choice in choices]
    charts = charts_of(layers, metric_crs, choices, monitor)
    chart = charts.pop(1)
    for warning in raster.warnings:
        monitor.warn(warning)
    dem = Dem(raster, chart, metres_per_height(raster, chart.crs, options.dem_unit, monitor))
    return charts, Overlay(dem, found[-1], charts[-1])


def on_terrain(
    study: Study, sites: Geometries, reaches: Floats, overlay: Overlay, options: Options, monitor: Monitor
) -> Study:
    """Return the study with points for its demand, which know the stations that they see.

    `sites` are the stations' features, and `reaches` the metres up to which sight is traced from each, or a
    negative number for one that is off. A station with no longest radius gets one that reaches all the demand.
    Demand that lies off the DEM is refused if any station reaches it.
    """
    dem, stations = overlay.dem, study.problem.stations
    masts = PlacesOnDem(dem, sites.layer, stations.places, sites.rows)
    if (reaches >= 0).any() and not masts.is_near().any():
        raise outside_error(masts)
    points, source = points_on_dem(study.problem.demand, study.demand, overlay, monitor)
    # A finite limit tells the solvers that not every station can cover every point.
    to_all = np.maximum(reach_to_all(points, stations.places), stations.min_radii)
    longest = np.where(np.isinf(stations.max_radii), to_all, stations.max_radii)
    reaches = reaches_on_dem(masts, np.minimum(reaches, longest), points, monitor)
    demand = overlay.demand_places(points)
    is_near = demand.is_near()
    # A point that no station reaches goes without cover whatever its ground is.
    if not is_near.any() or (not is_near.all() and reaching(points.subset(~is_near), stations.places, reaches).any()):
        raise outside_error(demand)
    pixels = np.vstack([masts.pixels[reaches >= 0], demand.pixels[is_near]])
    ground = read_ground(dem, pixels, options.sea_level, monitor)
    warn_of_guessed_ground(ground, masts, reaches >= 0, monitor)
    warn_of_guessed_ground(ground, demand, is_near, monitor)
    heights = station_heights(sites.layer, sites.rows, options, monitor)
    points = in_sight(points, stations.places, reaches, heights, ground, options, monitor)
    return Study(Problem(points.surface, replace(stations, max_radii=longest), points), study.stations, source)


def points_on_dem(demand: Points | Area, source: Source, overlay: Overlay, monitor: Monitor) -> tuple[Points, Source]:
    """Return the demand as points, with their source: its own, or samples of its lines or polygons."""
    if isinstance(demand, Points):
        return demand, source
    wanted = overlay.demand
    vertices = PlacesOnDem(overlay.dem, wanted.layer, source.chart.locate(wanted.xy), wanted.rows)
    if not vertices.is_near(FARTHEST_VERTEX).all():
        raise outside_error(vertices)
    return sample_area(demand, source, vertices.pixels, overlay.dem, monitor)
