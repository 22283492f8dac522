"""Read demand and stations as points on the ground, for the costs that depend on where they are."""

from __future__ import annotations

from collections.abc import Mapping

from ... import limits
from ...earth.chart import Chart
from ...monitor import Monitor
from ...problem import Area, Points
from ...study import Source
from .. import slips
from ..charting import locate
from ..geometry import Geometries, highest_kind, read_geometries, read_points, read_sites
from ..layer import Layer
from ..reading import read_demand
from . import stand_ins
from .options import ListedOptions
from .stations import Located


def read_features(
    demand: Layer, sites: Layer | None, existing: Layer | None, options: ListedOptions, monitor: Monitor
) -> dict[str, Geometries]:
    """Return the given layers by their roles, the demand last. An empty layer of existing stations is none."""
    found = {}
    if sites is not None:
        found["sites"] = read_sites(sites, options, monitor)
    if existing is not None and len(existing.ids):
        slips.warn_of_same_layer(existing, demand, monitor)
        found["existing"] = read_points(existing, limits.MOST_STATIONS, monitor, of_any_kind=True)
    return {**found, "demand": read_geometries(demand, highest_kind(demand), options, monitor)}


def read_places(
    found: Mapping[str, Geometries], charts: Mapping[str, Chart], options: ListedOptions, monitor: Monitor
) -> tuple[Points, Source, dict[str, Located]]:
    """Return the demand's points and their source, and the stations by role. Points stand for lines and polygons."""
    points, source, _ = read_demand(found["demand"], charts["demand"], options, monitor)
    if isinstance(points, Area):
        points, source = stand_ins.for_demand(points, source, options.spacing, monitor)
    located = {}
    for role in (role for role in found if role != "demand"):
        own, chart = found[role], charts[role]
        xy, rows = stand_ins.for_sites(own, chart, options.spacing, monitor) if own.shapes else (own.xy, own.rows)
        located[role] = Located(own.layer, chart, xy, locate(own.layer, chart, xy, rows, monitor), rows)
    return points, source, located
