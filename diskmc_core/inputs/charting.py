"""Tie layers' CRSs to the surface, so that they meet where QGIS puts them, and put their coordinates on it."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import pyproj
from pyproj.exceptions import CRSError, ProjError

from ..arrays import Bools, Floats, Ints, row_slices
from ..earth.chart import WGS84, Chart, distortion
from ..earth.operations import Choice, Operation, metres_per_unit, operation_between
from ..limits import MOST_METRES
from ..messages import InputError, figure, tr
from ..monitor import Monitor
from .layer import Layer

#: Metres between datum shifts that are worth a warning.
MOST_DISAGREEMENT = 0.5
MOST_DISTORTION = 0.01


def read_metric_crs(definition: object) -> pyproj.CRS | None:
    """Return the plane to measure in, or None for the ground."""
    if definition is None:
        return None
    try:
        crs = pyproj.CRS.from_user_input(definition)
    except CRSError:
        crs = None
    if crs is None or crs.is_geographic or crs.is_geocentric or len(crs.axis_info) < 2:
        raise InputError(
            tr(
                'METRIC_CRS "{crs}" is not a plane; a geographic CRS will not do. '
                "Choose a projected CRS, or leave it unset to measure on the ground.",
                crs=definition if crs is None else crs.name,
            )
        )
    return crs


def charts_of(
    layers: Sequence[tuple[Layer, Floats]], metric_crs: pyproj.CRS | None, choices: Sequence[Choice], monitor: Monitor
) -> list[Chart]:
    """Return a chart for each layer, which is given with its coordinates (n, 2).

    All go to one CRS, each by the operation that QGIS would use, and from there to the surface by the same one.
    Going there separately would put layers of different datums metres apart. The first and the last layer decide
    which CRS that is.
    """
    target = pyproj.CRS(WGS84) if metric_crs is None else metric_crs
    systems = [crs_of(layer, metric_crs) for layer, _ in layers]
    on_earth = [crs for crs in systems if not crs.is_engineering]
    meeting = _meeting_crs(on_earth, target, choices)
    onward: list[Operation] | None = None
    charts: list[Chart] = []
    for (layer, xy), crs in zip(layers, systems):
        if crs.is_engineering:
            charts.append(Chart(crs, crs))
        elif same := next((chart for chart in charts if chart.crs == crs), None):
            charts.append(Chart(crs, metric_crs, same.route))
        else:
            try:
                route = _route(crs, meeting, xy, choices)
                if onward is None:
                    onward = _route(meeting, target, route[0].convert(xy) if route else xy, choices)
                    _warn_of_shifts(layer, onward, False, monitor)
            except ProjError as error:
                raise _not_a_map(layer, str(error) if any(choice.pipeline for choice in choices) else "") from None
            _warn_of_shifts(layer, route, any(other != crs for other in on_earth), monitor)
            charts.append(Chart(crs, metric_crs, route + onward))
    return charts


def has_crs(layer: Layer) -> bool:
    """Say whether a layer has a CRS, and refuse one that cannot be read."""
    try:
        name = "" if layer.crs is None else pyproj.CRS.from_user_input(layer.crs).name
    except ProjError:
        raise _not_a_map(layer) from None
    # A GeoPackage stores "no CRS" as one of two placeholders.
    return layer.crs is not None and name.lower() not in ("undefined geographic srs", "undefined cartesian srs")


def crs_of(layer: Layer, metric_crs: pyproj.CRS | None) -> pyproj.CRS:
    """Return a layer's CRS; one with none is taken to be in the metric plane."""
    if not has_crs(layer):
        if metric_crs is not None:
            return metric_crs
        raise InputError(
            tr(
                'Layer "{layer}" has no CRS. Assign it one, or for a floor plan set METRIC_CRS '
                "to any projected CRS in the plan's unit.",
                layer=layer.name,
            )
        )
    crs = pyproj.CRS.from_user_input(layer.crs)
    is_floor_plan = metric_crs is not None and metres_per_unit(crs) == metres_per_unit(metric_crs)
    if crs.is_geocentric or (crs.is_engineering and not is_floor_plan):
        raise _not_a_map(layer)
    return crs


def _meeting_crs(systems: list[pyproj.CRS], target: pyproj.CRS, choices: Sequence[Choice]) -> pyproj.CRS:
    """Choose the CRS in which layers in these `systems` meet as they do in QGIS, on their way to `target`."""
    if not systems:
        return target
    first, last = systems[0], systems[-1]
    pairs = [(pyproj.CRS(choice.source), pyproj.CRS(choice.target)) for choice in choices if choice.pipeline]
    if (first, last) in pairs or (last, first) in pairs:
        return last if last.datum == target.datum else first
    # An operation chosen into another CRS, as a rule the project's, says where the user sees the layers meet.
    for ends in pairs:
        for own, other in (ends, ends[::-1]):
            if own in systems:
                return other
    if first == last or first.datum == last.datum == target.datum:
        return target
    # PROJ ranks shifts by the areas of use of both CRSs, so between datums the layers' own must be asked for.
    # Within one, degrees reach wherever the other layer is; but a CRS that carries its own shift would lose it.
    if first.datum != last.datum or first.is_bound or last.is_bound or first.is_compound:
        return last if last.datum == target.datum else first
    return first.geodetic_crs or first


def _route(source: pyproj.CRS, target: pyproj.CRS, xy: Floats, choices: Sequence[Choice]) -> list[Operation]:
    return [] if source == target else [operation_between(source, target, xy, choices)]


def _warn_of_shifts(layer: Layer, route: list[Operation], meets_another: bool, monitor: Monitor) -> None:
    """Warn of a datum shift that is rough, or that puts a layer elsewhere than QGIS draws it."""
    for operation in route:
        if operation.departure > MOST_DISAGREEMENT:
            message = tr(
                'QGIS draws layer "{layer}" with a datum shift that was made for another region. It is not used on the '
                "DEM, which moves the layer by {metres} m. To use it, choose it in the project.",
                layer=layer.name,
                metres=figure(round(operation.departure, 1)),
            )
            monitor.warn(message)
        if operation.is_ballpark:
            message = tr(
                'Only a ballpark datum shift is available for layer "{layer}", so it may lie up to hundreds of metres '
                "from layers in other datums. Choose a transformation in the project, or install its grid.",
                layer=layer.name,
            )
            monitor.warn(message)
        elif meets_another and operation.disagreement > MOST_DISAGREEMENT:
            message = tr(
                'Layer "{layer}" spans several datum shifts. The one for most of it is used throughout, so some '
                "features lie up to {metres} m from where QGIS draws them. Reproject the layer to avoid that.",
                layer=layer.name,
                metres=figure(round(operation.disagreement, 1)),
            )
            monitor.warn(message)


def _not_a_map(layer: Layer, reason: str = "") -> InputError:
    if reason:
        return InputError(
            tr(
                'The datum transformation of layer "{layer}" cannot be used: {reason}. '
                "Install its grid, or choose another in the project's properties.",
                layer=layer.name,
                reason=reason,
            )
        )
    return InputError(
        tr(
            'The CRS of layer "{layer}" is not a map of the Earth that can be converted. '
            "Assign the right CRS, or for a floor plan set METRIC_CRS to a projected CRS in the plan's unit.",
            layer=layer.name,
        )
    )


def locate(layer: Layer, chart: Chart, xy: Floats, rows: Ints, monitor: Monitor) -> Floats:
    """Return the places (n, 3) at a layer's coordinates (n, 2), of which `rows` (n,) has the row.

    Refuse coordinates that cannot be in the layer's CRS, and warn of projected ones that look like degrees.
    """
    places = np.empty((len(xy), 3))
    for part in row_slices(len(xy), 16):
        monitor.check()
        with np.errstate(invalid="ignore"):
            places[part] = chart.locate(xy[part])
            possible = (np.abs(places[part]) < MOST_METRES).all(axis=1) & _round_trips(chart, xy[part], places[part])
        if not possible.all():
            wrong = part.start + possible.argmin()
            raise InputError(
                tr(
                    'In layer "{layer}", feature {feature} has the coordinates {x}, {y}, which cannot be in '
                    'its CRS, "{crs}". Assign the CRS that the coordinates are really in, or correct the feature.',
                    layer=layer.name,
                    feature=layer.ids[rows[wrong]],
                    x=figure(xy[wrong, 0]),
                    y=figure(xy[wrong, 1]),
                    crs=chart.crs.name,
                )
            )
    is_projected = chart.metric_crs is None and chart.crs.is_projected and chart.metres_per_unit <= 1
    if is_projected and (np.abs(xy) <= (180, 90)).all() and xy.any():
        message = tr(
            'The coordinates of layer "{layer}" look like degrees, but its CRS, "{crs}", is projected. Check the CRS.',
            layer=layer.name,
            crs=chart.crs.name,
        )
        monitor.warn(message)
    return places


def warn_of_distortion(metric_crs: pyproj.CRS, places: Floats, monitor: Monitor) -> None:
    """Warn if lengths in the plane differ much from those on the ground at these places."""
    error = distortion(metric_crs, places)
    if error > MOST_DISTORTION:
        message = tr(
            'METRIC_CRS "{crs}" distorts lengths by up to {percent} % here, so radii are not ground metres. '
            "Leave it unset to measure on the ground.",
            crs=metric_crs.name,
            percent=f"{100 * error:.1f}",
        )
        monitor.warn(message)


def _round_trips(chart: Chart, xy: Floats, places: Floats) -> Bools:
    """Say which coordinates are their place's own; far outside a projection they wrap or fold."""
    period = chart.period
    if chart.crs.is_geographic and period:
        return (np.abs(xy) <= (period, period / 4 * (1 + 1e-12))).all(axis=1)
    misses = np.abs(chart.plot_roughly(places) - xy)
    if period:
        misses[:, 0] = np.minimum(misses[:, 0], np.abs(misses[:, 0] - period))
    return (misses < 1000).all(axis=1)
