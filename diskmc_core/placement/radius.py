"""The least radius at which given stations meet the goal."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, row_slices
from ..monitor import Monitor
from ..problem import Points
from ..stations import OFF
from ..verification.points import TOLERANCE
from .context import Context
from .margins import SUM_ROUNDING
from .peaks import measured_radius
from .problem import Layout, PlacementProblem
from .sample import Sample, concatenated
from .tuning import Choosing

MOST_TRIES = 30


def longest_radius(problem: PlacementProblem) -> float:
    """Return a radius past which nothing more is covered from any given point, existing station or place of demand."""
    sites, demand = problem.usable_sites(0), problem.demand
    if isinstance(demand, Points) and demand.reach is not None:
        return 1.01 * float(demand.reach.farthest.max(initial=0)) + 1
    vertices = Sample.with_about(problem.demand, problem.surface, 100).vertices.places
    span = float(np.ptp(np.vstack([vertices, problem.disks(sites)[0]]), axis=0).sum())
    return min(2 * span + 1, 1.01 * problem.surface.diameter)


def next_level(problem: PlacementProblem, sites: Layout, monitor: Monitor) -> float:
    """Return a lower bound on the first radius past `sites.radius` at which a station gains a point.

    It is that radius itself for lines and areas, and where there are too many pairs to look at.
    """
    demand, centres, radius = problem.demand_for(sites), problem.disks(sites)[0], sites.radius
    if not isinstance(demand, Points) or len(centres) * len(demand.needs) > Choosing.most_levels:
        return radius
    reach, least = demand.reach_from(centres), np.inf
    stations, points = np.flatnonzero(problem.takes_radius(len(sites.centres))), np.arange(len(demand.needs))
    for part in row_slices(len(stations), len(points)):
        monitor.check()
        levels = reach.pairs(stations[part], np.full(len(stations[part]), np.inf), points)[2]
        least = levels[reach.widened(levels) > radius].min(initial=least)
    return max(radius, float(least)) if least < np.inf else radius


def needed_radii(problem: PlacementProblem, points: Points, layout: Layout, monitor: Monitor) -> tuple[Floats, Points]:
    """Return the radius at which each point gets its k disks from a layout and the existing stations, and the points.

    Those that fixed stations cover are left out of both. A radius is infinite where none would do.
    """
    short = problem.residual_demand(points, Layout.empty(OFF), monitor)
    reach = problem.points_for(short, layout).reach_from(problem.disks(layout)[0])
    reach = reach.of_stations(problem.takes_radius(len(layout.centres)))
    nearest, radii = reach.nearest(max(short.most_needed, 1), monitor)
    point, rank = np.nonzero(np.isfinite(radii))
    radii[point, rank] = reach.levels(nearest[point, rank], point)
    return np.sort(radii, axis=1)[np.arange(len(radii)), short.needs - 1], short


def offer_at_needed_radius(context: Context, layout: Layout) -> Points:
    """Offer these stations to the incumbent with the least radius that meets the goal, whatever radius they come with.

    Return the critical places: for a full cover of lines or areas, those that set the radius. A search adds them to
    its sample, which may have missed them.
    """
    layout = layout._replace(centres=context.problem.sites.as_stored(layout.centres))
    if context.problem.covers_all:
        return _offer_for_all(context, layout)
    _offer_for_share(context, layout)
    return Points.none(context.problem.surface)


def _offer_for_all(context: Context, layout: Layout) -> Points:
    """Measure the radius on the sample and its peaks, then lengthen it until verification finds no gap."""
    problem, sample, incumbent = context.problem, context.sample, context.incumbent

    def needed_by(points: Points) -> float:
        return float(needed_radii(problem, points, layout, context.clock.monitor)[0].max(initial=0))

    radius, critical = needed_by(sample.vertices), Points.none(problem.surface)
    if sample.area is not None:
        radius = max(radius, needed_by(sample.points))
        if 0 < radius < np.inf:
            peak, critical = measured_radius(problem, sample, layout.centres, radius)
            radius = max(radius, peak) * (1 + 2e-8)
    for turn in range(MOST_TRIES):
        if not radius <= incumbent.score or radius == np.inf:
            break
        missed = incumbent.offer_layout(layout._replace(radius=radius)).missed
        if not len(missed.needs):
            break
        critical = concatenated(critical, missed)
        radius = max(radius, needed_by(missed)) * (1 + 1e-7 * 3**turn) + TOLERANCE
    return critical


def _offer_for_share(context: Context, layout: Layout) -> None:
    """Take cells in order of the radius that they need, then correct the total by what verification counts."""
    problem, incumbent, wanted = context.problem, context.incumbent, context.problem.least_value or 0
    radii, short = needed_radii(problem, context.cells.points, layout, context.clock.monitor)
    order = np.argsort(radii)
    radii, values = np.append(0, radii[order]), np.append(0, short.values[order].cumsum())
    values += problem.demand.total_value - values[-1]
    lowest, target = 0.0, wanted * (1 - SUM_ROUNDING)
    for turn in range(MOST_TRIES):
        position = min(int(values.searchsorted(target)), len(radii) - 1)
        radius = max(radii[position], lowest)
        if not radius < incumbent.score:
            return
        passes, value, _ = incumbent.offer_layout(layout._replace(radius=float(radius)))
        if passes and (value - wanted < 3e-4 * wanted or turn or isinstance(problem.demand, Points)):
            return
        target = values[position] + wanted - value + 1e-5 * wanted
        lowest = 0 if passes else radius * (1 + 2e-5 * 2**turn) + TOLERANCE
