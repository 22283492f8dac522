"""Bring a run's layers and its DEM together."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...arrays import Floats
from ...earth.chart import Chart
from ...earth.operations import Choice
from ...messages import tr
from ...monitor import Monitor
from ...problem import Area, Points, Problem
from ..charting import charts_of, read_metric_crs
from ..features import Geometries
from ..options import Options
from ..study import Source, Study
from .ground import Dem, in_sight, reach_to_all, station_heights
from .raster import Raster
from .stand_ins import standing_for


def chart_all(
    found: Sequence[Geometries], raster: Raster | None, options: Options, choices: Sequence[Choice], monitor: Monitor
) -> tuple[list[Chart], Dem | None]:
    """Return the chart of each layer, and the DEM in its own."""
    layers = [(each.layer, each.xy) for each in found]
    if raster is None:
        if options.station_height_field:
            monitor.warn(tr("STATION_HEIGHT_FIELD is not used without a DEM."))
        return charts_of(layers, read_metric_crs(options.metric_crs), choices, monitor), None
    # The first and the last layer say where all meet.
    layers.insert(1, (raster.as_layer, raster.middle))
    # A few metres can put a mast behind a crest, so a shift made for another region will not do.
    choices = [choice._replace(holds_anywhere=False) for choice in choices]
    charts = charts_of(layers, read_metric_crs(options.metric_crs), choices, monitor)
    dem = Dem(raster, charts.pop(1))
    return charts, dem


def on_terrain(
    study: Study, sites: Geometries, wanted: Geometries, reaches: Floats, dem: Dem, options: Options, monitor: Monitor
) -> Study:
    """Return the study with points for its demand, and their sight of the stations up to these reaches."""
    stations, on = study.problem.stations, reaches >= 0
    dem.require_within(sites.layer, stations.places[on], sites.rows[on])
    points, source = points_on_dem(study.problem.demand, study.demand, wanted, dem, monitor)
    # A finite limit tells the solvers that not every station can cover every point.
    longest = np.where(
        np.isinf(stations.max_radii),
        np.maximum(reach_to_all(points, stations.places), stations.min_radii),
        stations.max_radii,
    )
    relief = dem.relief(np.vstack([stations.places[on], points.places]), monitor)
    heights = station_heights(sites.layer, sites.rows, options, monitor)
    points = in_sight(points, stations.places, np.minimum(reaches, longest), heights, relief, options, monitor)
    return Study(Problem(points.surface, replace(stations, max_radii=longest), points), study.stations, source)


def points_on_dem(
    demand: Points | Area, source: Source, wanted: Geometries, dem: Dem, monitor: Monitor
) -> tuple[Points, Source]:
    """Return the demand's points, or those that stand for it, if it lies within the DEM."""
    vertices = demand.places if isinstance(demand, Points) else source.chart.locate(wanted.xy)
    dem.require_within(wanted.layer, vertices, wanted.rows)
    return (demand, source) if isinstance(demand, Points) else standing_for(demand, source, vertices, dem, monitor)
