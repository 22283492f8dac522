"""Build a problem from two layers and the options, and remember where its parts came from."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pyproj
from shapely.geometry import MultiPolygon

from .. import limits
from ..arrays import Floats, Ints
from ..earth import shapes
from ..earth.chart import Chart
from ..earth.region import Region
from ..messages import InputError, figure, tr
from ..monitor import Monitor
from ..problem import Area, Points, Problem
from ..stations import OFF, Stations
from .geometry import holds_polygons, read_points, read_polygons
from .layer import Layer
from .locating import chart_of, locate, read_metric_crs, warn_of_distortion
from .options import Options
from .values import read_numbers

CENTRE_FIELDS = ("center_x", "center_y")


@dataclass(frozen=True, eq=False)
class Source:
    """A layer's chart, and for each of its points the coordinates and the row."""

    name: str
    chart: Chart
    xy: Floats
    rows: Ints


@dataclass(frozen=True, eq=False)
class Study:
    """A problem, with the sources of its stations and its demand."""

    problem: Problem
    stations: Source
    demand: Source
    #: All the demand that was read, if the problem leaves some of it out, and in words how much that is.
    asked: Points | Area | None = None
    left_out: str = ""

    @property
    def whole_demand(self) -> Points | Area:
        """The demand as it was read."""
        return self.asked or self.problem.demand


def read_study(stations: Layer, demand: Layer, options: Options, polygons: bool, monitor: Monitor) -> Study:
    """Read stations, and demand that is polygons or else points."""
    xy, rows = read_points(stations, limits.MOST_STATIONS, monitor)
    return _study(stations, xy, rows, demand, options, polygons, monitor)


def read_plan(
    stations: Layer, radius_field: str, demand: Layer, options: Options, monitor: Monitor
) -> tuple[Study, Floats]:
    """Read a plan to check, and its radii. The stations may be points, or disks that DiskMC drew."""
    if holds_polygons(stations):
        xy, rows = _centres_of_disks(stations, monitor)
    elif not len(stations.ids):
        xy, rows = np.zeros((0, 2)), np.zeros(0, dtype=int)
    else:
        xy, rows = read_points(stations, limits.MOST_STATIONS, monitor)
    radii = read_numbers(stations, radius_field, rows, limits.MOST_METRES, monitor)
    _warn_of_nulls(stations, radius_field, rows[np.isnan(radii)], tr("those stations are off"), monitor)
    study = _study(stations, xy, rows, demand, options, holds_polygons(demand), monitor)
    return study, np.nan_to_num(radii, nan=OFF)


def _study(
    station_layer: Layer,
    xy: Floats,
    rows: Ints,
    demand_layer: Layer,
    options: Options,
    polygons: bool,
    monitor: Monitor,
) -> Study:
    metric_crs = read_metric_crs(options.metric_crs)
    source = Source(station_layer.name, chart_of(station_layer, metric_crs), xy, rows)
    stations = _stations(station_layer, source, options, monitor)
    read = _area if polygons else _points
    demand, demand_source, demand_places = read(demand_layer, metric_crs, options, monitor)
    is_floor_plan = all(own.chart.crs is own.chart.metric_crs for own in (source, demand_source))
    if metric_crs is not None and not is_floor_plan:
        warn_of_distortion(metric_crs, np.vstack([stations.places, demand_places]), monitor)
    return Study(Problem(source.chart.surface, stations, demand), source, demand_source)


def _stations(layer: Layer, source: Source, options: Options, monitor: Monitor) -> Stations:
    rows = source.rows

    def numbers(field: str | None, default: float, highest: float) -> Floats:
        values = read_numbers(layer, field, rows, highest, monitor) if field else np.full(len(rows), np.nan)
        return np.where(np.isnan(values), default, values)

    weights = numbers(options.weight_field, np.nan, limits.MOST_COST)
    if options.weight_field:
        _warn_of_nulls(layer, options.weight_field, rows[np.isnan(weights)], tr("their weight is 1"), monitor)
    stations = Stations(
        locate(layer, source.chart, source.xy, rows, monitor),
        np.nan_to_num(weights, nan=1.0),
        numbers(options.open_cost_field, options.open_cost, limits.MOST_COST),
        numbers(options.min_radius_field, OFF, limits.MOST_METRES),
        numbers(options.max_radius_field, np.inf if options.max_radius is None else options.max_radius, np.inf),
        float(options.alpha),
    )
    for station in np.flatnonzero(stations.min_radii > stations.max_radii)[:1]:
        raise InputError(
            tr(
                'In layer "{layer}", feature {feature} has a least radius of {least} in field "{field}", '
                "above its longest reach of {longest}. Lower the one or raise the other.",
                layer=layer.name,
                feature=layer.ids[rows[station]],
                least=figure(stations.min_radii[station]),
                field=options.min_radius_field,
                longest=figure(stations.max_radii[station]),
            )
        )
    return stations


def _points(
    layer: Layer, metric_crs: pyproj.CRS | None, options: Options, monitor: Monitor
) -> tuple[Points | Area, Source, Floats]:
    xy, rows = read_points(layer, limits.MOST_POINTS, monitor)
    chart = chart_of(layer, metric_crs)
    places = locate(layer, chart, xy, rows, monitor)
    return (
        Points(chart.surface, places, _needs(layer, rows, options, monitor)),
        Source(layer.name, chart, xy, rows),
        places,
    )


def _area(
    layer: Layer, metric_crs: pyproj.CRS | None, options: Options, monitor: Monitor
) -> tuple[Points | Area, Source, Floats]:
    polygons, rows = read_polygons(layer, monitor)
    chart = chart_of(layer, metric_crs)
    outlines = [np.vstack(shapes.rings(polygon)) for polygon in polygons]
    vertex_rows = rows.repeat([len(outline) for outline in outlines])
    places = locate(layer, chart, np.vstack(outlines), vertex_rows, monitor)
    if chart.crs.is_geographic and chart.period:
        _warn_of_long_edges(layer, polygons, rows, chart.period, monitor)
    needs, regions = _needs(layer, rows, options, monitor), {}
    for need in np.unique(needs[needs > 0]).tolist():
        members = [polygons[index] for index in np.flatnonzero(needs == need)]
        regions[need] = Region(chart, shapes.union(members, monitor.check))
    source = Source(layer.name, chart, np.zeros((0, 2)), np.zeros(0, dtype=int))
    return Area(regions, boundary_only=options.target == 1), source, places


def _needs(layer: Layer, rows: Ints, options: Options, monitor: Monitor) -> Ints:
    if not options.k_field:
        return np.full(len(rows), int(options.k))
    return np.nan_to_num(
        read_numbers(layer, options.k_field, rows, limits.MOST_K, monitor, whole=True), nan=options.k
    ).astype(int)


def _centres_of_disks(layer: Layer, monitor: Monitor) -> tuple[Floats, Ints]:
    polygons, rows = read_polygons(layer, monitor)
    if all(field in layer.columns for field in CENTRE_FIELDS):
        xy = np.column_stack(
            [read_numbers(layer, field, rows, np.inf, monitor, lowest=-np.inf) for field in CENTRE_FIELDS]
        )
        bounds = np.array([polygon.bounds for polygon in polygons])
        # Fields go stale when a layer is reprojected or moved. Only y is tested at all strictly: x may wrap.
        slack = 1e-6 * np.abs(bounds[:, 1::2]).max(axis=1) + 1e-7
        stray = ~((bounds[:, 1] - slack <= xy[:, 1]) & (xy[:, 1] <= bounds[:, 3] + slack) & np.isfinite(xy[:, 0]))
        if not stray.any():
            return xy, rows
        rows = rows[stray]
    raise InputError(
        tr(
            'In layer "{layer}", feature {feature} is a polygon with no center_x and center_y inside it. '
            "Use the stations as points, or DiskMC's disks in the CRS they were written in.",
            layer=layer.name,
            feature=layer.ids[rows[0]],
        )
    )


def _warn_of_nulls(layer: Layer, field: str, rows: Ints, meaning: str, monitor: Monitor) -> None:
    rows = np.unique(rows)
    if len(rows):
        message = tr(
            'In layer "{layer}", field "{field}" is empty for features {features} ({count}): {meaning}.',
            layer=layer.name,
            field=field,
            features=layer.names(rows),
            count=len(rows),
            meaning=meaning,
        )
        monitor.warn(message)


def _warn_of_long_edges(
    layer: Layer, polygons: list[MultiPolygon], rows: Ints, period: float, monitor: Monitor
) -> None:
    """An edge from 179 to -179 degrees runs the long way round, which is seldom what was meant."""

    def has_long_edge(polygon: MultiPolygon) -> bool:
        spans = np.concatenate([np.abs(np.diff(ring[:, 0])) for ring in shapes.rings(polygon)])
        return bool(((spans > period / 2) & (spans < period * 0.999)).any())

    wide = [
        row
        for row, polygon in zip(rows, polygons)
        if polygon.bounds[2] - polygon.bounds[0] > period / 2 and has_long_edge(polygon)
    ]
    if wide:
        message = tr(
            'In layer "{layer}", features {features} have an edge that runs more than half way round the Earth. '
            "If it should cross the antimeridian, split the polygon there.",
            layer=layer.name,
            features=layer.names(wide),
        )
        monitor.warn(message)
