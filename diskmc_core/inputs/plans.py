"""Read a plan to check: stations with a radius each, or disks that DiskMC drew."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from .. import limits
from ..arrays import Bools, Floats, Ints
from ..earth.chart import Chart
from ..earth.operations import Choice
from ..messages import InputError, tr
from ..monitor import Monitor
from ..stations import OFF
from ..study import Study
from . import slips
from .charting import locate
from .dem.overlay import chart_all, on_terrain
from .dem.raster import Raster
from .disks import DrawnDisk, disk_in
from .geometry import Geometries, Kind, highest_kind, read_geometries, read_points
from .layer import UNFILLED, Layer
from .options import Options
from .reading import build_study
from .values import CENTRE_FIELDS, read_numbers, read_radii, warn_of_nulls

#: The fields that tell DiskMC's own disks, the one that a station's own "weight" was renamed to, and who is new.
DISK_FIELDS = *CENTRE_FIELDS, "radius", "weight_1", "existing"
NOT_FOR_THE_CHECK = (
    *("max_radius", "max_radius_field", "min_radius_field", "skip_unreachable", "cover_share", "budget"),
    *("method", "epsilon", "time_limit", "target_gap", "seed"),
)


def read_stations_or_disks(layer: Layer, options: Options, monitor: Monitor) -> Geometries:
    """Read a layer that DiskMC drew as polygons, and any other as points."""
    if all(name in layer.columns for name in CENTRE_FIELDS) and highest_kind(layer) is Kind.POLYGONS:
        return read_geometries(layer, Kind.POLYGONS, options, monitor)
    if not len(layer.ids):
        return Geometries(layer, np.zeros((0, 2)), np.zeros(0, dtype=int))
    return read_points(layer, limits.MOST_STATIONS, monitor, of_any_kind=True)


def read_plan(
    stations: Layer,
    radius_field: str,
    demand: Layer,
    options: Options,
    monitor: Monitor,
    choices: Sequence[Choice] = (),
    raster: Raster | None = None,
) -> tuple[Study, Floats, Floats]:
    """Read stations with the radii in `radius_field`, and demand of whatever kind it is.

    The stations may be points, or disks that DiskMC drew, which count as they are drawn. `choices` are the
    coordinate operations that the user has chosen. With a `raster`, the demand becomes points that know which
    stations they see.

    With the study come two lengths in metres for each station, or OFF. The radii are as stated, and set the cost.
    The reaches decide what is covered: they differ for a disk that is drawn smaller than its field says, or whose
    centre had to be fitted.
    """
    slips.warn_of_unused(options, NOT_FOR_THE_CHECK, tr("by the check"), monitor)
    slips.warn_of_options(options, raster is not None, monitor)
    slips.warn_of_same_layer(stations, demand, monitor)
    sites = read_stations_or_disks(stations, options, monitor)
    if are_disks := bool(sites.shapes):
        options = _own_weights(stations, options, monitor)
    wanted = read_geometries(demand, highest_kind(demand), options, monitor)
    charts, overlay = chart_all([sites, wanted], raster, options, choices, monitor)

    rows = sites.feature_rows
    radii = read_radii(stations, radius_field, rows, limits.MOST_METRES, options, monitor)
    warn_of_nulls(stations, radius_field, rows[np.isnan(radii)], tr("those stations are off"), monitor)
    reaches = radii = np.nan_to_num(radii, nan=OFF)
    if are_disks:
        centres, held, margins = (np.array(column) for column in zip(*read_disks(sites, charts[0], monitor)))
        sites = Geometries(stations, charts[0].plot(centres), rows)
        reaches = np.where(radii >= 0, radii + margins, OFF)
        if radius_field.lower() == "radius":
            reaches = np.minimum(reaches, held)
            template = tr(
                'In layer "{layer}", the disks of features {features} ({count}) are smaller than their radius field '
                "says. They count as they are drawn.",
                **UNFILLED,
            )
            stations.report(rows[held < radii - margins], template, monitor.warn)

    study = build_study(sites, wanted, charts, options, monitor)
    if are_disks:
        # Plotting and locating again may move a centre by more than verification allows.
        study = replace(study, problem=replace(study.problem, stations=replace(study.problem.stations, places=centres)))
    slips.warn_of_long_radii(radii, study.problem.stations.places, wanted, charts[1], options, monitor)
    if overlay is not None:
        study = on_terrain(study, sites, reaches, overlay, options, monitor)
    return study, radii, reaches


def marked_new(stations: Layer, rows: Ints) -> Bools:
    """Say which rows Place Stations wrote as new stations. In any other plan, all stations exist."""
    is_own = all(name in stations.columns for name in (*CENTRE_FIELDS, "existing"))
    return np.array([is_own and stations.columns["existing"][row] in (0, "0") for row in rows], dtype=bool)


def read_disks(sites: Geometries, chart: Chart, monitor: Monitor) -> list[DrawnDisk]:
    """Return the disk that each of the polygons in `sites` shows, in their order. Refuse one that is not round."""
    layer, rows, found = sites.layer, sites.shape_rows, []
    locate(layer, chart, sites.xy[::50], sites.rows[::50], monitor)
    centres = [read_numbers(layer, name, rows, np.inf, monitor, lowest=-np.inf) for name in CENTRE_FIELDS]
    radii = read_numbers(layer, "radius", rows, np.inf, Monitor()) if "radius" in layer.columns else np.nan * rows
    for polygon, row, xy, radius in zip(sites.shapes, rows, np.column_stack(centres), radii):
        monitor.check()
        if (disk := disk_in(polygon, chart, xy, radius)) is None:
            raise InputError(
                tr(
                    'In layer "{layer}", feature {feature} has center_x and center_y but is no longer a disk. '
                    "Check the disks as they were before they were edited or clipped, or the stations as points.",
                    layer=layer.name,
                    feature=layer.ids[row],
                )
            )
        found.append(disk)
    template = tr(
        'In layer "{layer}", features {features} ({count}) were moved or reprojected. '
        "Their centres are taken from their geometry, not from center_x and center_y.",
        **UNFILLED,
    )
    layer.report([row for row, disk in zip(rows, found) if disk.uncertainty], template, monitor.info)
    return found


def _own_weights(disks: Layer, options: Options, monitor: Monitor) -> Options:
    """In DiskMC's disks the field "weight" is the cost, and a station's field of that name has a suffix."""
    if (options.weight_field or "").lower() != "weight":
        return options
    if "weight_1" in disks.columns:
        message = tr(
            'In layer "{layer}", field "weight" is each disk\'s cost. The stations\' own "weight_1" is used instead.',
            layer=disks.name,
        )
        options = replace(options, weight_field="weight_1")
    else:
        message = tr(
            'In layer "{layer}", field "weight" is each disk\'s cost, not its station\'s weight. Check WEIGHT_FIELD.',
            layer=disks.name,
        )
    monitor.warn(message)
    return options
