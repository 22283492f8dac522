"""What the outputs gain where pairs have listed costs, and the roads that are reached."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..inputs.geometry import lines_as_wkb
from ..roads.reached import Pieces
from ..service import Service
from ..study import Source
from .features import Features


def worst_costs(service: Service) -> Floats:
    """Return the greatest cost among each station's links, or 0."""
    worst, kept = np.zeros(service.station_count), service.points.needs[service.point] > 0
    np.maximum.at(worst, service.station[kept], service.level[kept])
    return worst


def with_best_station(coverage: Features, service: Service, nearest: Ints, costs: Floats) -> Features:
    """Add each point's cheapest covering station, or else its `nearest`, with the cost. With none, both are empty."""
    nearest, costs = nearest.copy(), costs.copy()
    nearest[service.point[::-1]], costs[service.point[::-1]] = service.station[::-1], service.level[::-1]
    columns = {"station": nearest + 1, "cost": costs}
    if (nearest < 0).any():
        columns = {name: np.ma.masked_where(nearest < 0, values) for name, values in columns.items()}
    return replace(coverage, columns={**coverage.columns, **columns})


def drawn_where_known(found: Features, is_known: Bools, has_geometry: bool) -> Features:
    """Take the geometry from the rows whose position is not known. Unless their layer has any, make them a table."""
    geometries = [data if own else b"" for data, own in zip(found.geometries, is_known)]
    return replace(found, geometries=geometries, geometry_type=found.geometry_type if has_geometry else "None")


def reached_roads(source: Source, pieces: Pieces) -> Features:
    """Return a line for each piece of road, with its road's attributes and its depth."""
    xy = pieces.xy.copy()
    if period := source.chart.period:  # a vertex on the antimeridian is stored on one side of it
        firsts = xy[np.cumsum(pieces.size) - pieces.size, 0].repeat(pieces.size)
        xy[:, 0] -= period * np.round((xy[:, 0] - firsts) / period)
    lines = lines_as_wkb(xy, pieces.size)
    return Features(source, "LineString", lines, {"depth": pieces.depth}, source.rows[pieces.line])
