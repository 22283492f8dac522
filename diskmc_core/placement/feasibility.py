"""Say before placing whether the sites, the count and the limit on stations allow any layout."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from .. import limits
from ..earth.region import ground_size
from ..feasibility import amount_short, resolve_goal
from ..messages import InputError, NoCoverError, figure, readable, tr
from ..monitor import Monitor
from ..optimiser.partial.cells import CUT_MARGIN, valued_cells
from ..problem import Goal, Points
from ..stations import OFF
from ..study import Source, Study
from ..verification.points import TOLERANCE
from ..verification.value import covered_value
from .bound.trivial import packing_bound
from .free.starts import greedy_cover
from .incumbent import missed_places
from .problem import Layout, Objective, PlacementProblem
from .radius import longest_radius
from .sample import Sample, cubes_by_value
from .sites import GivenPoints, OnShapes
from .tuning import Sampling

#: Lines and areas are skipped beyond this part of the radius from sites that are not points.
#: To cover the very edge of what is in reach would take stations without end.
EDGE = 0.95


def with_goal(
    problem: PlacementProblem, source: Source, share: float, skips: bool, monitor: Monitor
) -> tuple[PlacementProblem, str]:
    """Return the problem with its goal, and in words what it leaves out; or refuse a goal that cannot be met.

    `share` is in per cent. Where some demand may be out of reach, the goal is resolved as for a plan, on stations that
    reach all that any can.
    """
    _refuse_low_count(problem, source, share, monitor)
    _refuse_small_radius(problem, source, share, skips, monitor)
    goal, left_out = Goal(share / 100 * problem.demand.total_value), ""
    is_in_doubt = skips or not (problem.objective is Objective.VALUE or _is_near_sites(problem, share, monitor))
    if is_in_doubt and (reaching := _reaching(problem, skips and share == 100, monitor)):
        cover = replace(problem.as_problem(reaching), goal=None)
        study = resolve_goal(Study(cover, source, source), share, None, skips, monitor)
        goal, left_out = study.problem.goal or goal, study.left_out
        if share == 100 and problem.covers_all and not skips:
            _refuse_gaps(problem, reaching, source, monitor)
        elif share == 100 and problem.covers_all and left_out:
            rest = study.problem.demand
            if isinstance(problem.demand, Points):  # the study's reach has lost the sites that the spacing rules out
                rest = problem.demand.subset(problem.residual_needs(problem.demand, reaching, monitor) <= 0)
            problem = replace(problem, demand=rest)
    if share < 100:
        problem = replace(problem, least_value=goal.least_value)
        _refuse_share_past_count(problem, source, share, monitor)
    return problem, left_out


def _is_near_sites(problem: PlacementProblem, share: float, monitor: Monitor) -> bool:
    """Say whether cells near lines or polygons of sites hold the share. It spares a cover of all that is in reach."""
    if share == 100 or problem.radius is None or not isinstance(problem.sites, OnShapes):
        return False
    points, extents = valued_cells(problem.demand, problem.surface, monitor, 3)
    distances = problem.surface.distance(problem.sites.nearest(points.places), points.places)
    to_outline = cKDTree(problem.sites.outline).query(points.places, distance_upper_bound=2 * extents.max(initial=0))[0]
    is_near = (distances + extents <= problem.radius) | ((distances < TOLERANCE) & np.isinf(to_outline))
    value = problem.demand.free_value + points.values[is_near].sum() / (1 + CUT_MARGIN)
    return bool(value >= share / 100 * problem.demand.total_value)


def _reaching(problem: PlacementProblem, skips_edge: bool, monitor: Monitor) -> Layout | None:
    """Return stations that reach all that any can, or None if everything is in reach."""
    sites, radius = problem.sites, problem.radius
    if isinstance(sites, GivenPoints) and problem.demand.most_needed:
        return problem.usable_sites(radius or longest_radius(problem))
    if radius is None or not isinstance(sites, OnShapes) or not problem.demand.most_needed:
        return None
    sample = Sample.of(problem.demand, problem.surface, radius / Sampling.points_per_radius)
    layout = Layout(greedy_cover(problem, sample, radius, monitor), radius)
    if skips_edge and sample.area is not None and len(missed_places(problem, layout, monitor).needs):
        return _reaching(replace(problem, radius=EDGE * radius), False, monitor)
    return layout


def _refuse_gaps(problem: PlacementProblem, reaching: Layout, source: Source, monitor: Monitor) -> None:
    if len((missed := missed_places(problem, reaching, monitor)).needs):
        x, y = source.chart.plot(missed.places[:1])[0]
        raise NoCoverError(
            tr(
                'No cover exists: {amount} of layer "{layer}" cannot be reached from enough of the sites, '
                "such as {x}, {y}. Add sites, raise RADIUS, or lower k or MIN_SPACING. "
                "To cover the rest, set SKIP_UNREACHABLE.",
                amount=amount_short(problem.as_problem(reaching), monitor),
                layer=source.name,
                x=f"{x:.10g}",
                y=f"{y:.10g}",
            )
        )


def _refuse_low_count(problem: PlacementProblem, source: Source, share: float, monitor: Monitor) -> None:
    if problem.count is None or share < 100 or not problem.demand.most_needed:
        return
    sample = Sample.with_about(problem.demand, problem.surface, 20_000)
    short = [problem.residual_demand(some, Layout.empty(OFF), monitor) for some in (sample.points, sample.vertices)]
    needs = np.concatenate([some.needs for some in short]) - len(problem.pinned)
    # To cover the most, it is enough that some place can get its disks, or that existing stations cover any.
    least = int(needs.max(initial=0) if problem.covers_all else 0 if len(problem.existing) else needs.min())
    refuse_count_under(least, problem.count, source)


def refuse_count_under(least: int, count: int, source: Source) -> None:
    """Raise NoCoverError if one place alone takes more new stations than COUNT."""
    if least > count:
        raise NoCoverError(
            tr(
                'COUNT is {count}, but layer "{layer}" needs {least} new stations to give a place its k disks. '
                "Raise COUNT, or lower k.",
                count=count,
                layer=source.name,
                least=least,
            )
        )


def _refuse_share_past_count(problem: PlacementProblem, source: Source, share: float, monitor: Monitor) -> None:
    """Refuse a share that takes places which need more disks than COUNT stations can give."""
    demand, count = problem.demand, problem.count or 0
    if problem.objective is not Objective.RADIUS or not problem.is_geometric or count >= demand.most_needed:
        return
    # Stations that reach everywhere cover the same wherever they stand.
    somewhere = Sample.with_about(demand, problem.surface, 100).vertices.places[:1]
    layout = Layout(somewhere.repeat(count, axis=0), longest_radius(problem))
    value = covered_value(demand, *problem.disks(layout), monitor)
    if not Goal(problem.least_value or 0).admits(0, value):
        raise NoCoverError(
            tr(
                'COVER_SHARE is {share} %, but with a COUNT of {count} only {most} % of layer "{layer}" can get its '
                "k disks. Raise COUNT, or lower k or COVER_SHARE.",
                share=figure(share),
                count=count,
                most=figure(math.floor(1e5 * value / demand.total_value) / 1000),
                layer=source.name,
            )
        )


def _refuse_small_radius(
    problem: PlacementProblem, source: Source, share: float, skips: bool, monitor: Monitor
) -> None:
    """Refuse at once what would plainly take too many stations. Given points are within the limit themselves."""
    demand, radius = problem.demand, problem.radius or 0
    if problem.objective is not Objective.COUNT or isinstance(problem.sites, GivenPoints) or not demand.most_needed:
        return
    points = Sample.of(demand, problem.surface, radius).points
    is_in_reach = (
        problem.sites.may_be_within(points.places, radius) if skips else np.ones(len(points.needs), dtype=bool)
    )
    points, count = points.subset(is_in_reach), 0.0
    if not isinstance(demand, Points) and not demand.boundary_only:
        room = sum(need * ground_size(region.chart, shape) for need, region, shape in demand.exclusive_shapes())
        # Disks that leave no gap overlap, and each has about a hexagon to itself.
        per_disk = (2.6 if share == 100 else np.pi) * radius**2
        count = (room * is_in_reach.mean() - np.pi * (problem.radii_of_existing(radius) ** 2).sum()) / per_disk
    if count <= limits.MOST_STATIONS < points.needs.sum():
        count = packing_bound(problem, points, radius, monitor)
    if share < 100 and count > limits.MOST_STATIONS:
        values = cubes_by_value(valued_cells(demand, problem.surface, monitor, 3).points, 2 * radius)[1]
        wanted = share / 100 * demand.total_value * is_in_reach.mean() - demand.free_value
        count *= values.searchsorted(wanted) / max(len(values), 1)
    refuse_too_many(count, radius, source)


def refuse_too_many(count: float, radius: float, source: Source) -> None:
    """Raise InputError if so many new stations are past the limit."""
    if count > limits.MOST_STATIONS:
        rounded = float(f"{count:.2g}")
        raise InputError(
            tr(
                'At a radius of {radius} m, layer "{layer}" would take about {count} stations, and DiskMC places '
                "{limit} at most. Raise RADIUS, check LENGTH_UNIT, or split the job by region.",
                radius=figure(radius),
                layer=source.name,
                count=readable(rounded if rounded > limits.MOST_STATIONS else math.ceil(count)),
                limit=readable(limits.MOST_STATIONS),
            )
        )
