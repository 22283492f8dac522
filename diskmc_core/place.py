"""The one way from a problem to a placement that may be shown: its goal, the search, then verification."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from shapely.geometry import Point

from .arrays import Floats, Ints
from .inputs.options import PlacementOptions
from .inputs.placement import PlacementStudy
from .inputs.reading import Geometries
from .messages import NoCoverError, figure, tr
from .monitor import Clock, Monitor
from .placement.feasibility import refuse_too_many, with_goal
from .placement.problem import Layout, Objective, Placement
from .placement.schedule import Schedule
from .study import Source, Study
from .verification import verify, verify_layout
from .verification.value import covered_value


@dataclass(frozen=True, eq=False)
class Placed:
    """A placement, and the same as a study with a radius for each of its stations, the new ones first."""

    placement: Placement
    study: Study
    radii: Floats


def place(read: PlacementStudy, options: PlacementOptions, monitor: Monitor) -> Placed:
    """Return a verified placement."""
    clock = Clock(monitor, options.time_limit)
    problem, left_out = with_goal(read.problem, read.demand, options.cover_share, options.skip_unreachable, monitor)
    placement = Schedule(problem, options.settings, clock).run()
    if placement is None:
        raise NoCoverError(
            tr(
                "No layout was found that does what was asked and keeps stations {spacing} m apart. "
                "Lower MIN_SPACING or k, or allow a longer radius, more sites or more time.",
                spacing=figure(problem.spacing),
            )
        )
    layout = placement.layout
    refuse_too_many(len(layout.centres), layout.radius, read.demand)
    cover, (centres, radii) = problem.as_problem(layout), problem.disks(layout)
    value = verify(cover, radii, monitor)
    chart = problem.sites.chart
    xy = problem.sites.plot(centres) if len(centres) else np.zeros((0, 2))
    rows = np.append(_site_rows(read.sites, layout, xy, chart.metres_per_unit), np.full(len(problem.existing), -1))
    if layout.chosen is not None and read.sites is not None and not read.sites.shapes:
        xy[: len(layout.chosen)] = read.sites.xy[layout.chosen]
    is_on_site = (rows[: len(layout.centres)] >= 0) | (read.sites is None)
    verify_layout(problem.surface, centres, is_on_site, problem.count or len(centres), problem.spacing)
    if (
        problem.is_geometric
        and problem.objective is Objective.RADIUS
        and 0 < len(layout.centres) < (problem.count or 0)
    ):
        message = tr(
            "Only {placed} of the {count} stations were placed: the sites and the spacing left room for no more.",
            placed=len(layout.centres),
            count=problem.count,
        )
        monitor.warn(message)
    asked = None if problem.demand is read.problem.demand else read.problem.demand_for(layout)
    if asked is not None:
        value = covered_value(asked, centres, radii, monitor)
    source = Source(read.sites.layer.name if read.sites else read.demand.name, chart, xy, rows)
    return Placed(replace(placement, value=value), Study(cover, source, read.demand, asked, left_out), radii)


def _site_rows(sites: Geometries | None, layout: Layout, xy: Floats, metres_per_unit: float) -> Ints:
    """Return the row of the site that each new station stands on, or -1."""
    rows = np.full(len(layout.centres), -1)
    if sites is None:
        return rows
    if not sites.shapes:
        return sites.rows[np.asarray(layout.chosen)]
    bounds, margin = np.array([shape.bounds for shape in sites.shapes]), 0.01 / metres_per_unit
    for station, place_xy in enumerate(xy[: len(rows)]):
        near = np.flatnonzero(((bounds[:, :2] - margin <= place_xy) & (place_xy <= bounds[:, 2:] + margin)).all(axis=1))
        distances = [sites.shapes[index].distance(Point(place_xy)) for index in near]
        if min(distances, default=np.inf) <= margin:
            rows[station] = sites.shape_rows[near[np.argmin(distances)]]
    return rows
