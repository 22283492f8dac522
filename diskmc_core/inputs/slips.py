"""Warn of options that are legal, but most likely a slip."""

from __future__ import annotations

import math
from collections.abc import Iterable

import numpy as np

from ..arrays import Floats, Ints
from ..earth.chart import Chart
from ..messages import figure, readable, tr
from ..monitor import Monitor
from .features import Geometries
from .layer import UNFILLED, Layer
from .options import TERRAIN_NAMES, Options

#: Metres. No mast is taller.
TALLEST_MAST = 650
#: A radius was not meant in its unit if it is this many metres, and this many times the width of the layers.
LONG_RADIUS, TIMES_THE_WIDTH = 100_000, 30
#: One less the coefficient of refraction, for radio and for light, as GDAL's viewshed takes it.
CURVATURE_COEFFICIENTS = 0.75, 6 / 7, 0.87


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


def warn_of_tall_masts(layer: Layer, field: str, heights: Floats, rows: Ints, monitor: Monitor) -> None:
    """Warn of `heights` in metres, one for each of the `rows`, that seem to count from the sea."""
    template = tr(
        'In layer "{layer}", field "{field}" makes features {features} ({count}) taller than any mast. '
        "It is read as metres from the ground, not from the sea.",
        **UNFILLED,
    )
    layer.report(rows[heights > TALLEST_MAST], template, monitor.warn, field=field)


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
