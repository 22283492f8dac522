"""The layers that say who serves whom: stations with their loads, and the links to them."""

from __future__ import annotations

import numpy as np

from ..arrays import Bools, Floats, Ints, rank_in_run
from ..inputs.geometry import lines_as_wkb, points_as_wkb
from ..service import Service
from ..study import Study
from .features import Features


def numbers(radii: Floats) -> Ints:
    """Return each station's number: from 1 for those that are on, and 0 for the others."""
    return np.cumsum(radii >= 0) * (radii >= 0)


def loads(study: Study, radii: Floats, service: Service, is_existing: Bools, rows: Ints) -> Features:
    """Return a point for each station that is on. `rows` has each station's row of attributes, or -1."""
    on = np.flatnonzero(radii >= 0)
    columns = {
        "station": numbers(radii),
        "existing": is_existing.astype(int),
        "served": service.served,
        "sole": service.sole,
    }
    columns = {name: values[on] for name, values in columns.items()}
    return Features(study.stations, "Point", points_as_wkb(study.stations.xy[on]), columns, rows[on])


def loads_specimen(study: Study, rows: Ints) -> Features:
    """Return a row like those of `loads`, to try an output with before there is a plan."""
    return Features(study.stations, "Point", points_as_wkb(study.stations.xy[:1]), {"served": np.ones(1)}, rows[:1])


def links(study: Study, radii: Floats, service: Service, level_name: str) -> Features:
    """Return a line from each point to each of its k nearest covering stations, with the level under a name."""
    kept = service.points.needs[service.point] > 0
    point, station, source = service.point[kept], service.station[kept], study.demand
    starts, ends = source.xy[point], np.zeros((len(radii), 2))
    if (radii >= 0).any():
        ends[radii >= 0] = source.chart.plot(study.problem.stations.places[radii >= 0])
    # A station that has no geometry, or that the demand's CRS cannot show, gets a line of no length.
    ends = np.where(np.isfinite(ends + study.stations.xy)[station], ends[station], starts)
    if period := source.chart.period:  # the short way round the Earth
        ends[:, 0] -= period * np.round((ends[:, 0] - starts[:, 0]) / period)
    columns = {"station": numbers(radii)[station], "rank": rank_in_run(point) + 1, level_name: service.level[kept]}
    return Features(source, "LineString", _straight_lines(starts, ends), columns, source.rows[point])


def links_specimen(study: Study) -> Features:
    """Return a row like those of `links`, to try an output with before there is a plan."""
    xy, columns = study.demand.xy[:1], {"station": np.ones(1, dtype=int)}
    return Features(study.demand, "LineString", _straight_lines(xy, xy + 1e-4), columns, study.demand.rows[:1])


def _straight_lines(starts: Floats, ends: Floats) -> list[bytes]:
    return lines_as_wkb(np.hstack([starts, ends]).reshape(-1, 2), np.full(len(starts), 2))
