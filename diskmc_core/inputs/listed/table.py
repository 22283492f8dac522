"""Read the layers of placing by a table. Each feature is one place or station, and its geometry is only drawn."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import pyproj

from ... import limits
from ...arrays import Floats
from ...earth.chart import WGS84, Chart
from ...earth.operations import Choice
from ...messages import InputError, tr
from ...monitor import Monitor, Quiet
from ...problem import Points
from ...reach.costs import Pairs, TableCosts
from ...study import ListedStudy, Source
from ..charting import charts_of, crs_of, has_crs, locate
from ..geometry import read_points
from ..layer import UNFILLED, Layer, too_many_features
from ..reading import read_needs_and_values
from .cost_rows import CostRows, too_many_rows, usable_costs
from .matching import Index, matched_pairs
from .options import TableOptions
from .stations import Located, listed_study

#: What layers are drawn in if none has a CRS.
_NO_CRS = 'LOCAL_CS["Unknown",UNIT["metre",1]]'


def read_table(
    demand: Layer,
    costs: CostRows | Floats,
    sites: Layer | None,
    existing: Layer | None,
    options: TableOptions,
    monitor: Monitor,
    choices: Sequence[Choice] = (),
) -> tuple[ListedStudy, TableCosts]:
    """`costs` are rows, or a matrix of the demand by the sites and then the existing stations."""
    existing = existing if existing is not None and len(existing.ids) else None
    if sites is None and options.count != 0:
        raise InputError(tr("Choose SITES; or set COUNT to 0, to see what the existing stations reach."))
    given = {"sites": sites, "existing": existing, "demand": demand}
    located = _located({role: layer for role, layer in given.items() if layer}, choices, monitor)
    _, chart, xy, places, rows = located["demand"]
    points = Points(chart.surface, places, *read_needs_and_values(demand, rows, options, monitor))
    allowed, staying = (located.get(role, Located.none(chart)) for role in ("sites", "existing"))
    if not isinstance(costs, CostRows):
        pairs = _matrix_pairs(costs, (len(rows), len(allowed.rows) + len(staying.rows)), monitor)
    else:
        stations = Index([layer for layer in (sites, existing) if layer], options.site_id_field or "", costs.sites)
        demands = Index([demand], options.demand_id_field or "", costs.places)
        pairs = matched_pairs(costs, stations, demands, monitor) if stations.count else Pairs.joined([])
        allowed = allowed.subset(np.setdiff1d(allowed.rows, stations.displaced))
        template = tr(
            'In layer "{layer}", features {features} ({count}) have the ids of existing stations. They are taken to be '
            "those stations, and get no new one.",
            **UNFILLED,
        )
        if sites:
            sites.report(stations.displaced, template, monitor.info)

    study = listed_study(points, Source(demand.name, chart, xy, rows), demand.ids, allowed, staying, options, monitor)
    positions = np.full(sum(len(layer.ids) for layer in (sites, existing) if layer), -1, np.int32)
    positions[study.stations.rows] = np.arange(len(study.stations.rows))
    pairs = pairs._replace(station=positions[pairs.station])
    table = TableCosts(pairs.subset(pairs.station >= 0), len(rows))
    if table.repeats:
        monitor.info(tr("Rows that repeat a pair: {count}. The least cost of each pair counts.", count=table.repeats))
    return study, table


def _matrix_pairs(matrix: Floats, shape: tuple[int, int], monitor: Monitor) -> Pairs:
    if matrix.shape != shape:
        raise InputError(
            tr(
                "The matrix of costs has the shape {found}, where {wanted} is needed: a row for each place, and a "
                "column for each site and then for each existing station.",
                found=matrix.shape,
                wanted=shape,
            )
        )
    if np.isfinite(matrix).sum() > limits.MOST_PAIRS:
        raise too_many_rows("costs")
    if (matrix < 0).any():
        row, column = np.argwhere(matrix < 0)[0]
        raise InputError(
            tr(
                "The matrix of costs has {value} at [{row}, {column}]. Costs cannot be negative: use NaN for no route.",
                value=f"{matrix[row, column]:g}",
                row=row,
                column=column,
            )
        )
    point, station = np.nonzero(np.isfinite(matrix))
    pairs = Pairs(station, point, usable_costs("costs", "costs", matrix[point, station], monitor))
    return pairs.subset(~np.isnan(pairs.cost))


def _located(layers: dict[str, Layer], choices: Sequence[Choice], monitor: Monitor) -> dict[str, Located]:
    """Put each feature at a point of its geometry. One without any has NaN for coordinates, and a made-up place."""
    coordinates = {role: _one_point_each(layer, role, monitor) for role, layer in layers.items()}
    known = {role: np.flatnonzero(~np.isnan(xy[:, 0])) for role, xy in coordinates.items()}
    drawn = {role: (layers[role], coordinates[role][rows]) for role, rows in known.items() if len(rows)}
    plane = None if any(has_crs(layer) for layer, _ in drawn.values()) or not drawn else pyproj.CRS(_NO_CRS)
    charts, found = dict(zip(drawn, charts_of(list(drawn.values()), plane, choices, monitor))), {}
    fallback = next(iter(charts.values()), None) or Chart(pyproj.CRS(WGS84))
    for role, layer in layers.items():
        xy, rows = coordinates[role], known[role]
        chart = charts.get(role) or (Chart(crs_of(layer, None)) if plane is None and has_crs(layer) else fallback)
        places = chart.surface.locate(np.zeros((len(xy), 2)))
        places[rows] = locate(layer, chart, xy[rows], rows, monitor)
        found[role] = Located(layer, chart, xy, places, np.arange(len(xy)))
    return found


def _one_point_each(layer: Layer, role: str, monitor: Monitor) -> Floats:
    most = limits.MOST_POINTS if role == "demand" else limits.MOST_STATIONS
    if len(layer.ids) > most:
        raise too_many_features(layer.name, len(layer.ids), most)
    if not len(layer.ids):
        raise InputError(tr('Layer "{layer}" is empty. Choose another, or check its filter.', layer=layer.name))
    xy = np.full((len(layer.ids), 2), np.nan)
    if any(layer.geometries):
        found = read_points(layer, limits.MOST_POINTS, Quiet(monitor), of_any_kind=True)
        xy[found.rows[::-1]] = found.xy[::-1]
        template = tr(
            'In layer "{layer}", features {features} ({count}) have no geometry. They count, but are not drawn.',
            **UNFILLED,
        )
        layer.report(np.flatnonzero(np.isnan(xy[:, 0])), template, monitor.info)
    return xy
