"""Read the layers of Place Stations."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from .. import limits
from ..arrays import Floats, Ints
from ..earth import shapes
from ..earth.chart import Chart
from ..earth.operations import Choice
from ..earth.region import Region
from ..messages import InputError, tr
from ..monitor import Monitor
from ..placement.problem import PlacementProblem
from ..placement.sites import GivenPoints, OnShapes, Sites
from ..study import Source
from . import slips
from .charting import locate, read_metric_crs, warn_of_distortion
from .dem.overlay import chart_all, points_on_dem
from .dem.raster import Raster
from .dem.sites import problem_on_dem
from .geometry import Geometries, highest_kind, read_geometries, read_sites
from .layer import Layer
from .options import PlacementOptions
from .plans import read_disks, read_stations_or_disks
from .reading import read_demand
from .values import read_radii, warn_of_nulls


@dataclass(frozen=True, eq=False)
class PlacementStudy:
    """A problem, the source of its demand, and the features of its sites if there are any."""

    problem: PlacementProblem
    demand: Source
    sites: Geometries | None
    #: The row of each existing station in its layer.
    existing_rows: Ints = field(default_factory=lambda: np.zeros(0, dtype=int))


def read_placement(
    demand: Layer,
    sites: Layer | None,
    existing: Layer | None,
    options: PlacementOptions,
    monitor: Monitor,
    choices: Sequence[Choice] = (),
    raster: Raster | None = None,
) -> PlacementStudy:
    """Read demand and sites of whatever kind they are. An empty layer of existing stations is none."""
    if options.existing_radius_field and existing is None:
        raise InputError(tr("EXISTING_RADIUS_FIELD is set, but EXISTING is not. Choose a layer, or clear the field."))
    slips.warn_of_options(options, raster is not None, monitor)
    slips.warn_of_share(options, monitor)
    if existing is not None:
        slips.warn_of_same_layer(existing, demand, monitor)
    wanted = read_geometries(demand, highest_kind(demand), options, monitor)
    allowed = None if sites is None else read_sites(sites, options, monitor)
    staying = read_stations_or_disks(existing, options, monitor) if existing is not None and len(existing.ids) else None
    layers = [found for found in (allowed, staying, wanted) if found is not None]
    metric_crs = read_metric_crs(options.metric_crs)
    found, dem = chart_all(layers, raster, options, choices, monitor)
    charts = dict(zip(layers, found))
    chart = charts[allowed or wanted]
    points, source, places = read_demand(wanted, charts[wanted], options, monitor)

    where, site_places = Sites(chart), places
    if allowed is not None:
        site_places = locate(allowed.layer, chart, allowed.xy, allowed.rows, monitor)
        if allowed.shapes:
            where = OnShapes(Region(chart, shapes.union(allowed.shapes, monitor.check)))
        else:
            where = GivenPoints(chart, site_places)
    if chart.crs is not metric_crs:  # unless it is a floor plan
        slips.warn_of_strays(wanted, charts[wanted], places, site_places, True, monitor)
        if metric_crs is not None:
            warn_of_distortion(metric_crs, places, monitor)
    centres, radii = np.zeros((0, 3)), np.zeros(0)
    if staying is not None:
        centres, radii = _existing_disks(staying, charts[staying], options, monitor)
        # They are written in the CRS of the output, and are verified where that puts them.
        centres = Sites(chart).as_stored(centres)
        if not np.isfinite(centres).all():
            raise InputError(
                tr(
                    'Layer "{layer}" has stations that the CRS of the output cannot show. Check its CRS.',
                    layer=staying.layer.name,
                )
            )
    unit = options.metres_per_length
    radius, count = options.radius and options.radius * unit, options.count and int(options.count)
    slips.warn_of_long_radii(
        np.append(radii, radius or 0), np.vstack([centres, site_places]), wanted, charts[wanted], options, monitor
    )
    problem = PlacementProblem(points, where, centres, radii, radius, count, None, options.min_spacing * unit)
    if dem is not None:
        points, source = points_on_dem(points, source, dem, monitor)
        problem = problem_on_dem(problem, points, allowed, staying, dem, options, monitor)
    return PlacementStudy(problem, source, allowed, np.zeros(0, dtype=int) if staying is None else staying.feature_rows)


def _existing_disks(
    found: Geometries, chart: Chart, options: PlacementOptions, monitor: Monitor
) -> tuple[Floats, Floats]:
    """Return their centres, and their radii or NaN."""
    layer, rows, name = found.layer, found.feature_rows, options.existing_radius_field
    if found.shapes:
        centres = np.array([disk.centre for disk in read_disks(found, chart, monitor)])
    else:
        centres = locate(layer, chart, found.xy, rows, monitor)
    if not name:
        return centres, np.full(len(rows), np.nan)
    radii = read_radii(layer, name, rows, limits.MOST_METRES, options, monitor)
    warn_of_nulls(layer, name, rows[np.isnan(radii)], tr("they get the new stations' radius"), monitor)
    return centres, radii
