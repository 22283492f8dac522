"""Bring a run's layers and its DEM together."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...arrays import Floats
from ...earth.chart import Chart
from ...earth.operations import Choice
from ...monitor import Monitor
from ...problem import Area, Points, Problem
from ...study import Source, Study
from ..charting import charts_of, read_metric_crs
from ..features import Geometries
from ..options import Options
from .dem import Dem
from .footing import Located, Overlay, outside_error, reaches_on_dem, warn_of_footing
from .ground import read_ground
from .raster import Raster
from .stand_ins import FARTHEST_VERTEX, sample_area
from .tracing import in_sight, reach_to_all, reaching, station_heights
from .units import metres_per_height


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
    masts = Located(dem, sites.layer, stations.places, sites.rows)
    if (reaches >= 0).any() and not masts.is_near().any():
        raise outside_error(masts)
    points, source = points_on_dem(study.problem.demand, study.demand, overlay.demand, overlay, monitor)
    # A finite limit tells the solvers that not every station can cover every point.
    to_all = np.maximum(reach_to_all(points, stations.places), stations.min_radii)
    longest = np.where(np.isinf(stations.max_radii), to_all, stations.max_radii)
    reaches = reaches_on_dem(masts, np.minimum(reaches, longest), points, monitor)
    demand = overlay.located(points)
    is_near = demand.is_near()
    # A point that no station reaches goes without cover whatever its ground is.
    if not is_near.any() or (not is_near.all() and reaching(points.subset(~is_near), stations.places, reaches).any()):
        raise outside_error(demand)
    pixels = np.vstack([masts.pixels[reaches >= 0], demand.pixels[is_near]])
    ground = read_ground(dem, pixels, options.sea_level, monitor)
    warn_of_footing(ground, masts, reaches >= 0, monitor)
    warn_of_footing(ground, demand, is_near, monitor)
    heights = station_heights(sites.layer, sites.rows, options, monitor)
    points = in_sight(points, stations.places, reaches, heights, ground, options, monitor)
    return Study(Problem(points.surface, replace(stations, max_radii=longest), points), study.stations, source)


def points_on_dem(
    demand: Points | Area, source: Source, wanted: Geometries, overlay: Overlay, monitor: Monitor
) -> tuple[Points, Source]:
    """Return the demand as points, with their source: its own, or samples of its lines or polygons (`wanted`)."""
    if isinstance(demand, Points):
        return demand, source
    vertices = Located(overlay.dem, wanted.layer, source.chart.locate(wanted.xy), wanted.rows)
    if not vertices.is_near(FARTHEST_VERTEX).all():
        raise outside_error(vertices)
    return sample_area(demand, source, vertices.pixels, overlay.dem, monitor)
