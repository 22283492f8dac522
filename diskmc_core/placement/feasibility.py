"""Say before placing whether the sites, the count and the limit on stations allow any layout."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from .. import limits
from ..earth.region import ground_size
from ..feasibility import amount_short, share_out_of_reach, without_unreachable
from ..messages import InputError, NoCoverError, figure, readable, tr
from ..monitor import Monitor
from ..optimiser.partial.cells import CUT_MARGIN, valued_cells
from ..problem import Area, Goal, Points
from ..study import Source, Study
from ..verification.points import TOLERANCE, count_depths
from ..verification.value import covered_value, reachable_value
from . import tuning
from .bound import least_count_by_packing
from .incumbent import missed_places
from .problem import Layout, Objective, PlacementProblem
from .radius import pinned_and_fixed
from .sample import Sample, richest_cubes
from .sites import GivenPoints, OnShapes
from .starts import greedy_cover, lacking

#: Lines and areas are skipped beyond this part of the radius from sites that are not points.
#: To cover the very edge of what is in reach would take stations without end.
EDGE = 0.95


def posed(
    siting: PlacementProblem, source: Source, share: float, skips: bool, monitor: Monitor
) -> tuple[PlacementProblem, str]:
    """Return the siting with its goal, and in words what it leaves out; or refuse a goal that cannot be met."""
    _refuse_low_count(siting, source, share, monitor)
    if siting.objective is Objective.COUNT:
        _refuse_small_radius(siting, source, share, skips, monitor)
    total = reachable = siting.demand.total_value
    left_out = ""
    is_in_doubt = skips or not (siting.objective is Objective.VALUE or _is_plainly_in_reach(siting, share, monitor))
    if is_in_doubt and (reaching := _reaching(siting, monitor)) is not None:
        is_edged = isinstance(siting.sites, OnShapes) and not isinstance(siting.demand, Points)
        if skips and is_edged and share == 100 and len(missed_places(siting, reaching, monitor).needs):
            siting_within = replace(siting, radius=EDGE * reaching.radius)
            reaching = _reaching(siting_within, monitor) or reaching
        problem = replace(siting.as_problem(reaching), goal=None)
        study = Study(problem, source, source)
        if skips:
            study = without_unreachable(study, monitor)
            left_out = study.left_out
        if share < 100:
            reachable = reachable_value(problem, monitor)
        elif siting.covers_all and skips:
            siting = replace(siting, demand=_reachable_part(siting, reaching, study.problem.demand, monitor))
        elif siting.covers_all and len((missed := missed_places(siting, reaching, monitor)).needs):
            x, y = source.chart.plot(missed.places[:1])[0]
            raise NoCoverError(
                tr(
                    'No cover exists: {amount} of layer "{layer}" cannot be reached from enough of the sites, '
                    "such as {x}, {y}. Add sites, raise RADIUS, or lower k or MIN_SPACING. "
                    "To cover the rest, set SKIP_UNREACHABLE.",
                    amount=amount_short(problem, monitor),
                    layer=source.name,
                    x=f"{x:.10g}",
                    y=f"{y:.10g}",
                )
            )
    if share == 100:
        return siting, left_out
    goal = Goal(share / 100 * (reachable if skips else total))
    if not goal.admits(0, reachable):
        raise share_out_of_reach(share, reachable / total, source.name)
    siting = replace(siting, least_value=goal.least_value)
    if siting.objective is Objective.RADIUS:
        _refuse_share_past_count(siting, source, share, monitor)
    return siting, left_out


def _reachable_part(siting: PlacementProblem, reaching: Layout, part: Points | Area, monitor: Monitor) -> Points | Area:
    """Return the `part` in reach of some stations, with its sight of all."""
    demand, own = siting.demand, siting.demand_for(reaching)
    if not (isinstance(demand, Points) and isinstance(own, Points) and siting.has_terrain):
        return part
    return demand.subset(count_depths(own, *siting.disks(reaching), monitor, TOLERANCE) >= demand.needs)


def _is_plainly_in_reach(siting: PlacementProblem, share: float, monitor: Monitor) -> bool:
    """Say whether cells near lines or polygons of sites hold the share. It spares a cover of all that is in reach."""
    if share == 100 or siting.radius is None or not isinstance(siting.sites, OnShapes):
        return False
    points, extents = valued_cells(siting.demand, siting.surface, monitor, 3)
    distances = siting.surface.distance(siting.sites.nearest(points.places), points.places)
    to_outline = cKDTree(siting.sites.outline).query(points.places, distance_upper_bound=2 * extents.max(initial=0))[0]
    is_near = (distances + extents <= siting.radius) | ((distances < TOLERANCE) & np.isinf(to_outline))
    value = siting.demand.free_value + points.values[is_near].sum() / (1 + CUT_MARGIN)
    return bool(value >= share / 100 * siting.demand.total_value)


def _reaching(siting: PlacementProblem, monitor: Monitor) -> Layout | None:
    """Return stations that reach all that any can, or None if everything is in reach."""
    sites, radius = siting.sites, siting.radius
    if not siting.demand.most_needed:
        return None
    if isinstance(sites, GivenPoints):
        return siting.usable_sites(radius or _reach_to_everywhere(siting))
    if radius is None or not isinstance(sites, OnShapes):
        return None
    sample = Sample.of(siting.demand, siting.surface, radius / tuning.POINTS_PER_RADIUS)
    return Layout(greedy_cover(siting, sample, radius, monitor), radius)


def _reach_to_everywhere(siting: PlacementProblem) -> float:
    """Return a radius that holds all the demand from any place of it, given point or existing station."""
    vertices = Sample.with_about(siting.demand, siting.surface, 100).vertices.places
    span = float(np.ptp(np.vstack([vertices, siting.usable_sites(0).centres, siting.existing]), axis=0).sum())
    return min(2 * span + 1, 1.01 * siting.surface.diameter)


def _refuse_low_count(siting: PlacementProblem, source: Source, share: float, monitor: Monitor) -> None:
    if siting.count is None or share < 100 or not siting.demand.most_needed:
        return
    points, (pinned, fixed) = Sample.with_about(siting.demand, siting.surface, 20_000), pinned_and_fixed(siting)
    centres, radii = (
        (fixed.centres, fixed.radii) if siting.radius is None else siting.disks(Layout(pinned[:0], siting.radius))
    )
    needs = np.concatenate([lacking(some, centres, radii, monitor).needs for some in (points.points, points.vertices)])
    needs -= len(pinned) * (siting.radius is None)
    # To cover the most, it is enough that some place can get its disks.
    least = int(needs.max(initial=0) if siting.covers_all else needs.min(initial=limits.MOST_K) * bool(len(needs)))
    if least > siting.count and (siting.covers_all or not len(siting.existing)):
        raise NoCoverError(
            tr(
                'COUNT is {count}, but layer "{layer}" needs {least} new stations to give a place its k disks. '
                "Raise COUNT, or lower k.",
                count=siting.count,
                layer=source.name,
                least=least,
            )
        )


def _refuse_share_past_count(siting: PlacementProblem, source: Source, share: float, monitor: Monitor) -> None:
    """Refuse a share that takes places which lack more disks than COUNT stations can give."""
    demand, count = siting.demand, siting.count or 0
    if siting.has_terrain or count >= demand.most_needed:
        return
    # Stations that reach everywhere cover the same wherever they stand.
    somewhere = Sample.with_about(demand, siting.surface, 100).vertices.places[:1]
    layout = Layout(somewhere.repeat(count, axis=0), _reach_to_everywhere(siting))
    value = covered_value(demand, *siting.disks(layout), monitor)
    if not Goal(siting.least_value or 0).admits(0, value):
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


def _refuse_small_radius(siting: PlacementProblem, source: Source, share: float, skips: bool, monitor: Monitor) -> None:
    """Refuse at once what would plainly take too many stations. Given points are within the limit themselves."""
    demand, radius = siting.demand, siting.radius or 0
    if isinstance(siting.sites, GivenPoints) or not demand.most_needed:
        return
    points = Sample.of(demand, siting.surface, radius).points
    is_in_reach = siting.sites.may_be_within(points.places, radius) if skips else np.ones(len(points.needs), dtype=bool)
    points, count = points.subset(is_in_reach), 0.0
    if not isinstance(demand, Points) and not demand.boundary_only:
        room = sum(need * ground_size(region.chart, shape) for need, region, shape in demand.exclusive_shapes())
        # Disks that leave no gap overlap, and each has about a hexagon to itself.
        per_disk = (2.6 if share == 100 else np.pi) * radius**2
        count = (room * is_in_reach.mean() - np.pi * (siting.radii_of_existing(radius) ** 2).sum()) / per_disk
    if count <= limits.MOST_STATIONS < points.needs.sum():
        count = least_count_by_packing(siting, points, radius, monitor)
    if share < 100 and count > limits.MOST_STATIONS:
        values = richest_cubes(valued_cells(demand, siting.surface, monitor, 3).points, 2 * radius)[1]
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
