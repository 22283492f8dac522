"""Build a problem from two layers and the options."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from .. import limits
from ..arrays import Floats, Ints
from ..earth import shapes
from ..earth.chart import Chart
from ..earth.operations import Choice
from ..earth.region import Region
from ..messages import InputError, figure, tr
from ..monitor import Monitor
from ..problem import Area, Parcel, Points, Problem
from ..stations import OFF, Stations
from ..study import Source, Study
from . import slips
from .catalogue import read_catalogue
from .charting import locate, read_metric_crs, warn_of_distortion
from .dem.overlay import chart_all, on_terrain
from .dem.raster import Raster
from .geometry import Geometries, Kind, read_geometries, read_points
from .layer import UNFILLED, Layer
from .options import Options, refuse_with_published
from .values import read_numbers, read_radii, warn_of_nulls


def read_study(
    stations: Layer,
    demand: Layer,
    options: Options,
    kind: Kind,
    monitor: Monitor,
    choices: Sequence[Choice] = (),
    raster: Raster | None = None,
) -> Study:
    """Read candidate stations, and demand of one `kind`, as a problem in metres.

    `choices` are the coordinate operations that the user has chosen. With a `raster`, the demand becomes points
    that know which stations they see. What cannot be used raises InputError, and what looks like a mistake is a
    warning to `monitor`.
    """
    refuse_with_published(options.method, DEM=raster is not None)
    slips.warn_of_options(options, raster is not None, monitor)
    slips.warn_of_share(options, monitor)
    if kind is Kind.POINTS:
        slips.warn_of_unused(options, ["target", "epsilon"], tr("for points"), monitor)
    sites = read_points(stations, limits.MOST_STATIONS, monitor, of_any_kind=True)
    wanted = read_geometries(demand, kind, options, monitor)
    charts, overlay = chart_all([sites, wanted], raster, options, choices, monitor)
    study = build_study(sites, wanted, charts, options, monitor)
    read = study.problem.stations
    if read.equipment is None and not read.opening_costs.any():
        slips.warn_of_same_layer(stations, demand, monitor)
        slips.warn_of_budget(options, monitor)
    radii = np.append(read.min_radii, read.max_radii)
    slips.warn_of_long_radii(radii, read.places, wanted, charts[1], options, monitor)
    return study if overlay is None else on_terrain(study, sites, read.max_radii, overlay, options, monitor)


def build_study(
    sites: Geometries, wanted: Geometries, charts: list[Chart], options: Options, monitor: Monitor
) -> Study:
    """Put the stations (`sites`) and the demand (`wanted`) on the surface, and read their fields.

    `charts` has one chart for each, in that order. The study knows nothing of terrain yet.
    """
    site_chart, chart = charts
    stations = _stations(sites, site_chart, options, monitor)
    demand, source, places = read_demand(wanted, chart, options, monitor)

    if demand.most_needed > 1:
        slips.warn_of_twins(sites, stations.places, monitor)
    if not all(own.crs is own.metric_crs for own in charts):  # unless it is a floor plan
        slips.warn_of_strays(wanted, chart, places, stations.places, True, monitor)
        slips.warn_of_strays(sites, site_chart, stations.places, places, False, monitor)
        if (metric_crs := read_metric_crs(options.metric_crs)) is not None:
            warn_of_distortion(metric_crs, np.vstack([stations.places, places]), monitor)
    site_source = Source(sites.layer.name, site_chart, sites.xy, sites.rows)
    return Study(Problem(chart.surface, stations, demand), site_source, source)


def read_demand(
    wanted: Geometries, chart: Chart, options: Options, monitor: Monitor
) -> tuple[Points | Area, Source, Floats]:
    """Return the demand with its needs and values, its source, and the places (n, 3) of its points or vertices."""
    layer, xy, rows = wanted.layer, wanted.xy, wanted.rows
    places = locate(layer, chart, xy, rows, monitor)
    if wanted.shapes and chart.crs.is_geographic and chart.period:
        slips.warn_of_long_edges(wanted, chart.period, monitor)
    needs, values = read_needs_and_values(layer, wanted.feature_rows, options, monitor)
    if wanted.shapes:
        area = _area(wanted, chart, needs, values, options.target == 1, monitor)
        return area, Source(layer.name, chart, xy[:0], rows[:0]), places
    return Points(chart.surface, places, needs, values), Source(layer.name, chart, xy, rows), places


def read_needs_and_values(layer: Layer, rows: Ints, options: Options, monitor: Monitor) -> tuple[Ints, Floats | None]:
    """Return the k of each of these rows, which may repeat, and their values if there is a field for them."""
    needs = np.full(len(rows), int(options.k))
    if options.k_field:
        given = read_numbers(layer, options.k_field, rows, limits.MOST_K, monitor, whole=True)
        needs = np.nan_to_num(given, nan=options.k).astype(int)
    return needs, _values(layer, rows, options.value_field, monitor) if options.value_field else None


def _stations(sites: Geometries, chart: Chart, options: Options, monitor: Monitor) -> Stations:
    """Read the stations' places, costs and radii in metres. An empty cell takes the option's value, or the default."""
    layer, rows, unit = sites.layer, sites.rows, options.metres_per_length

    def numbers(field: str | None, default: float, highest: float) -> Floats:
        values = read_numbers(layer, field, rows, highest, monitor) if field else np.full(len(rows), np.nan)
        return np.where(np.isnan(values), default, values)

    def radii(field: str | None, default: float, highest: float) -> Floats:
        values = read_radii(layer, field, rows, highest, options, monitor) if field else np.full(len(rows), np.nan)
        return np.where(np.isnan(values), default, values)

    weights = numbers(options.weight_field, np.nan, limits.MOST_COST)
    if options.weight_field:
        warn_of_nulls(layer, options.weight_field, rows[np.isnan(weights)], tr("their weight is 1"), monitor)
    least = radii(options.min_radius_field, OFF, limits.MOST_METRES)
    longest_default = np.inf if options.max_radius is None else options.max_radius * unit
    longest = radii(options.max_radius_field, longest_default, np.inf)
    # A radius may have lost its last digits in a file.
    if (too_long := least > longest * (1 + 1e-12)).any():
        station = too_long.argmax()
        raise InputError(
            tr(
                'In layer "{layer}", feature {feature} has a least radius of {least} in field "{field}", '
                "above its longest reach of {longest}. Lower the one or raise the other.",
                layer=layer.name,
                feature=layer.ids[rows[station]],
                least=figure(least[station] / unit),
                field=options.min_radius_field,
                longest=figure(longest[station] / unit),
            )
        )
    stations = Stations(
        locate(layer, chart, sites.xy, rows, monitor),
        np.nan_to_num(weights, nan=1.0),
        numbers(options.open_cost_field, options.open_cost, limits.MOST_COST),
        least,
        np.maximum(least, longest),
        float(options.alpha),
    )
    # A least radius of 0 often stands for "not built", but means "always on".
    template = tr(
        'In layer "{layer}", field "{field}" is 0 for features {features} ({count}). That makes them existing '
        "stations, which are always on and pay their opening cost. Leave it empty for a site that is not built.",
        **UNFILLED,
    )
    layer.report(rows[least == 0], template, monitor.warn, field=options.min_radius_field)
    if catalogue := read_catalogue(options.equipment, unit, monitor):
        refuse_with_published(options.method, EQUIPMENT=True)
        stations = stations.equipped(catalogue)
        template = tr(
            'In layer "{layer}", features {features} ({count}) stay off: no row of EQUIPMENT is within their '
            "longest reach.",
            **UNFILLED,
        )
        layer.report(rows[stations.max_radii < 0], template, monitor.warn)
    return stations


def _area(
    wanted: Geometries, chart: Chart, needs: Ints, values: Floats | None, boundary_only: bool, monitor: Monitor
) -> Area:
    """Dissolve lines or polygons into one region for each need. Features stay apart only if they have values."""
    regions = {}
    for need in np.unique(needs).tolist():
        members = [wanted.shapes[index] for index in np.flatnonzero(needs == need)]
        regions[need] = Region(chart, shapes.union(members, monitor.check))
    are_lines, exempt, features = wanted.shapes[0].geom_type == "MultiLineString", regions.pop(0, None), None
    if values is not None:
        if boundary_only and not are_lines:
            raise InputError(
                tr(
                    'VALUE_FIELD cannot be spread over the joint boundary of layer "{layer}". Clear it, or turn the '
                    "boundary into lines with values and use Line Multicover.",
                    layer=wanted.layer.name,
                )
            )
        features = [Parcel(chart, *feature) for feature in zip(wanted.shapes, needs.tolist(), values.tolist())]
    return Area(regions, boundary_only or are_lines, features, exempt)


def _values(layer: Layer, rows: Ints, field: str, monitor: Monitor) -> Floats:
    """Return the value of each point or shape. The points of one feature share its value."""
    values = read_numbers(layer, field, rows, limits.MOST_COST, monitor)
    warn_of_nulls(layer, field, rows[np.isnan(values)], tr("they are worth 0"), monitor)
    if not (values > 0).any():
        raise InputError(
            tr(
                'In layer "{layer}", the values in field "{field}" add up to 0. Choose another field, or none.',
                layer=layer.name,
                field=field,
            )
        )
    return np.nan_to_num(values) / np.bincount(rows)[rows]
