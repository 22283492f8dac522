"""Warn of options and features that are legal, but most likely a slip."""

from __future__ import annotations

import math
from collections.abc import Iterable

import numpy as np
from scipy.spatial import cKDTree
from shapely.geometry.base import BaseGeometry

from ..arrays import Floats
from ..earth import shapes
from ..earth.chart import Chart
from ..messages import figure, readable, tr
from ..monitor import Monitor
from .geometry import Geometries
from .layer import UNFILLED, Layer
from .options import TERRAIN_NAMES, Options

#: Metres. No mast is taller.
TALLEST_MAST = 650
#: A radius was not meant in its unit if it is this many metres, and this many times the width of the layers.
LONG_RADIUS, TIMES_THE_WIDTH = 100_000, 30
#: One less the coefficient of refraction, for radio and for light, as GDAL's viewshed takes it.
CURVATURE_COEFFICIENTS = 0.75, 6 / 7, 0.87
#: A feature is a stray if the other layer is this many times farther from it than is usual.
STRAY = 30
#: It must also be so many metres away; fewer, if it is at 0, 0 or its x and y look swapped.
FAR, FAR_IF_SUSPECT = 500_000, 20_000


def warn_of_unused(options: Options, names: Iterable[str], when: str, monitor: Monitor) -> None:
    """Warn of those of these options that are set but have no effect. `when` is words such as "without a DEM"."""
    if given := [name.upper() for name in names if _is_set(options, name)]:
        monitor.warn(tr("Not used {when}: {names}.", when=when, names=", ".join(given)))


def warn_of_options(options: Options, has_dem: bool, monitor: Monitor) -> None:
    """Warn of options of terrain that are set without a DEM, or seem to be in the wrong unit."""
    if not has_dem:
        warn_of_unused(options, TERRAIN_NAMES, tr("without a DEM"), monitor)
        return
    _warn_of_earth_factor(options.earth_factor, monitor)
    heights = [name for name in ("station_height", "station_height_field", "demand_height") if _is_set(options, name)]
    is_imperial = options.length_unit in (2, 3)
    if (heights and is_imperial) or (options.length_unit == 1 and 0 < options.station_height < 0.3):
        names = ", ".join(heights).upper()
        monitor.warn(tr("Heights are metres, whatever LENGTH_UNIT is. Check {names}.", names=names))
    if options.station_height > TALLEST_MAST:
        message = tr(
            "STATION_HEIGHT is {height} m, which is taller than any mast. It counts from the ground, not from the sea.",
            height=figure(options.station_height),
        )
        monitor.warn(message)


def warn_of_share(options: Options, monitor: Monitor) -> None:
    """Warn of a COVER_SHARE of 1 or less: 0.95 is most likely meant as 95 %."""
    if 0 < options.cover_share <= 1:
        message = tr(
            "COVER_SHARE is per cent, so {share} asks for a hundredth of the demand or less. For {meant} %, set it to "
            "{meant}.",
            share=figure(options.cover_share),
            meant=figure(100 * options.cover_share),
        )
        monitor.warn(message)


def warn_of_budget(options: Options, monitor: Monitor) -> None:
    """Warn that a budget is not money, where the stations have no prices.

    Whoever has set a weight or the exponent knows what a cost is, and is not warned.
    """
    if options.budget and math.isfinite(options.budget) and not options.weight_field and options.alpha == 2:
        message = tr(
            "No prices are given, so BUDGET is not money but the sum of radius ^ 2, in square metres: it buys one "
            "disk of {radius} m. For money, set EQUIPMENT or OPEN_COST.",
            radius=readable(round(math.sqrt(options.budget), 1)),
        )
        monitor.warn(message)


def warn_of_same_layer(stations: Layer, demand: Layer, monitor: Monitor) -> None:
    """Warn if the stations are the demand's own features, since a dialog opens with one layer in every box."""
    if any(stations.geometries) and stations.geometries == demand.geometries:
        message = tr(
            'The stations, "{stations}", and the demand, "{demand}", are the same features, so each place has a '
            "station of its own. Check that both layers were chosen.",
            stations=stations.name,
            demand=demand.name,
        )
        monitor.warn(message)


def warn_of_long_radii(
    radii: Floats, stations: Floats, demand: Geometries, chart: Chart, options: Options, monitor: Monitor
) -> None:
    """Warn of a radius far longer than the layers are wide, as when metres are read as kilometres or miles.

    `radii` are metres, and may be infinite or NaN. `stations` are places (n, 3), and `chart` is the demand's.
    """
    longest = float(radii[np.isfinite(radii)].max(initial=0))
    if options.metres_per_length <= 1 or longest < LONG_RADIUS:
        return
    places = np.vstack([stations, chart.locate(demand.xy[:: len(demand.xy) // 10_000 + 1])])
    if longest > TIMES_THE_WIDTH * np.linalg.norm(np.ptp(places, axis=0)):
        message = tr(
            "In LENGTH_UNIT, a radius comes to {length} km, which is far more than the layers are wide. "
            "If the radii are metres, set LENGTH_UNIT to metres.",
            length=readable(round(longest / 1000)),
        )
        monitor.warn(message)


def _warn_of_earth_factor(factor: float, monitor: Monitor) -> None:
    is_curvature = any(abs(factor - coefficient) < 0.002 for coefficient in CURVATURE_COEFFICIENTS)
    if factor < 0.5 or is_curvature:
        message = tr(
            "EARTH_FACTOR is {factor}, which makes the Earth smaller than it is. If that is a viewshed tool's "
            "coefficient of refraction or of curvature, set EARTH_FACTOR to {meant}.",
            factor=figure(factor),
            meant=f"{1 / factor if is_curvature else 1 / (1 - factor):.3g}",
        )
        monitor.warn(message)
    elif 6e3 <= factor <= 9e3 or 6e6 <= factor <= 9e6:
        message = tr(
            "EARTH_FACTOR is {factor}, which makes the Earth flat. It is not a radius, but a ratio such as 1.333.",
            factor=figure(factor),
        )
        monitor.warn(message)


def _is_set(options: Options, name: str) -> bool:
    value, default = getattr(options, name), getattr(Options, name)
    # A dialog gives 4/3 back in a few decimals.
    return not math.isclose(value, default, rel_tol=1e-3) if isinstance(default, float) else value not in (default, "")


def warn_of_twins(stations: Geometries, places: Floats, monitor: Monitor) -> None:
    """Warn of stations within a centimetre of each other. Where k is 2 or more, one site then counts twice."""
    twins = cKDTree(places).query(places, [2])[0][:, 0] < 0.01
    template = tr(
        'In layer "{layer}", features {features} ({count}) share their places. They count as different '
        "stations, so one site may give several of the k disks. Delete repeated rows if that is not meant.",
        **UNFILLED,
    )
    stations.layer.report(stations.rows[twins], template, monitor.warn)


def warn_of_strays(
    found: Geometries, chart: Chart, places: Floats, others: Floats, is_demand: bool, monitor: Monitor
) -> None:
    """Warn of features that lie far from the other layer, as after a failed geocoding or with x and y swapped.

    `places` (n, 3) are this layer's, and `others` (m, 3) the other layer's.
    """
    if not (len(places) and len(others)):
        return
    tree = cKDTree(others[:: len(others) // 20_000 + 1])
    usual = min(np.median(tree.query(places[:: len(places) // 1000 + 1])[0]), max(_spread(others), _spread(places)))
    limit = max(FAR_IF_SUSPECT, STRAY * usual)
    far = np.flatnonzero(np.isinf(tree.query(places, distance_upper_bound=limit)[0]))[:1000]
    if not len(far):
        return
    distances = tree.query(places[far])[0]
    with np.errstate(invalid="ignore"):
        swapped = np.nan_to_num(chart.locate(found.xy[far, ::-1]), nan=1e12)
    is_suspect = (tree.query(swapped)[0] < distances / 10) | ~found.xy[far].any(axis=1)
    # A far station is merely not used, so it is worth a word only if it looks misplaced.
    stray = is_suspect | ((distances > FAR) & is_demand)
    template = tr(
        'In layer "{layer}", features {features} ({count}) are up to {distance} km from the other layer. '
        "Check for coordinates of 0, 0, and for x and y swapped.",
        **UNFILLED,
    )
    metres = chart.surface.at_least(distances[stray]).max(initial=0)
    found.layer.report(found.rows[far[stray]], template, monitor.warn, distance=f"{metres / 1000:.0f}")


def _spread(places: Floats) -> float:
    """Return how far apart places are, whatever up to half of them do."""
    places = places[:: len(places) // 1000 + 1]
    return float(np.sort(np.linalg.norm(places - places[len(places) // 2], axis=1))[(len(places) - 1) // 2])


def warn_of_long_edges(found: Geometries, period: float, monitor: Monitor) -> None:
    """Warn of edges that run the long way round the Earth, as one from 179 to -179 degrees does.

    `period` is a whole turn in the unit of the layer's x.
    """

    def has_long_edge(shape: BaseGeometry) -> bool:
        west, _, east, _ = shape.bounds
        if east - west <= period / 2:
            return False
        spans = np.concatenate([np.abs(np.diff(path[:, 0])) for path in shapes.paths(shape)])
        return bool(((spans > period / 2) & (spans < period * 0.999)).any())

    template = tr(
        'In layer "{layer}", features {features} have an edge that runs more than half way round the Earth. '
        "If it should cross the antimeridian, split the feature there.",
        **UNFILLED,
    )
    found.layer.report(found.shape_rows[[has_long_edge(shape) for shape in found.shapes]], template, monitor.warn)
