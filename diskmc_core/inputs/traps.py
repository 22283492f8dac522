"""Warn of input that is valid, but seldom means what it says."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree
from shapely.geometry.base import BaseGeometry

from ..arrays import Floats, Ints
from ..earth import shapes
from ..earth.chart import Chart
from ..messages import tr
from ..monitor import Monitor
from ..stations import Stations
from .layer import UNFILLED, Layer

#: A feature is a stray if the other layer is this many times farther from it than is usual.
STRAY = 30
#: It must also be so many metres away; fewer, if it is at 0, 0 or its x and y look swapped.
FAR, FAR_IF_SUSPECT = 500_000, 20_000


def warn_of_zero_radii(layer: Layer, field: str, stations: Stations, rows: Ints, monitor: Monitor) -> None:
    """Warn of stations whose least radius is 0, since that often stands for "not built" but means "always on"."""
    template = tr(
        'In layer "{layer}", field "{field}" is 0 for features {features} ({count}). That makes them existing '
        "stations, which are always on and pay their opening cost. Leave it empty for a site that is not built.",
        **UNFILLED,
    )
    layer.report(rows[stations.min_radii == 0], template, monitor.warn, field=field)


def warn_of_twins(layer: Layer, stations: Stations, rows: Ints, monitor: Monitor) -> None:
    """Warn of stations within a centimetre of each other. Where k is 2 or more, one site then counts twice."""
    twins = cKDTree(stations.places).query(stations.places, [2])[0][:, 0] < 0.01
    template = tr(
        'In layer "{layer}", features {features} ({count}) share their places. They count as different '
        "stations, so one site may give several of the k disks. Delete repeated rows if that is not meant.",
        **UNFILLED,
    )
    layer.report(rows[twins], template, monitor.warn)


def warn_of_strays(
    layer: Layer,
    chart: Chart,
    xy: Floats,
    rows: Ints,
    places: Floats,
    others: Floats,
    is_demand: bool,
    monitor: Monitor,
) -> None:
    """Warn of features that lie far from the other layer, as after a failed geocoding or with x and y swapped.

    `xy` (n, 2), `rows` (n,) and `places` (n, 3) are this layer's, and `others` (m, 3) the other layer's places.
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
        swapped = np.nan_to_num(chart.locate(xy[far, ::-1]), nan=1e12)
    is_suspect = (tree.query(swapped)[0] < distances / 10) | ~xy[far].any(axis=1)
    # A far station is merely not used, so it is worth a word only if it looks misplaced.
    stray = is_suspect | ((distances > FAR) & is_demand)
    template = tr(
        'In layer "{layer}", features {features} ({count}) are up to {distance} km from the other layer. '
        "Check for coordinates of 0, 0, and for x and y swapped.",
        **UNFILLED,
    )
    metres = chart.surface.at_least(distances[stray]).max(initial=0)
    layer.report(rows[far[stray]], template, monitor.warn, distance=f"{metres / 1000:.0f}")


def _spread(places: Floats) -> float:
    """Return how far apart places are, whatever up to half of them do."""
    places = places[:: len(places) // 1000 + 1]
    return float(np.sort(np.linalg.norm(places - places[len(places) // 2], axis=1))[(len(places) - 1) // 2])


def warn_of_long_edges(layer: Layer, found: list[BaseGeometry], rows: Ints, period: float, monitor: Monitor) -> None:
    """Warn of edges that run the long way round the Earth, as one from 179 to -179 degrees does.

    `found` has a shape for each of the `rows`, and `period` is a whole turn in the unit of their x.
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
    layer.report(rows[[has_long_edge(shape) for shape in found]], template, monitor.warn)
