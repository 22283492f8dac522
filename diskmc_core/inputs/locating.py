"""Put a layer's coordinates on the ground or in the metric plane, and refuse those that cannot be."""

from __future__ import annotations

import numpy as np
import pyproj

from ..arrays import Bools, Floats, Ints, row_slices
from ..earth.chart import Chart, distortion
from ..limits import MOST_METRES
from ..messages import InputError, figure, tr
from ..monitor import Monitor
from .layer import Layer

MOST_DISTORTION = 0.01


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
