"""Say before placing whether the sites, the count and the limit on stations allow any layout."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from .. import limits
from ..earth.region import ground_size
from ..feasibility import amount_short, share_out_of_reach, without_unreachable
from ..inputs.study import Source, Study
from ..messages import InputError, NoCoverError, figure, readable, tr
from ..monitor import Monitor
from ..problem import Area, Goal, Points
from ..verification.points import TOLERANCE, count_depths
from ..verification.value import reachable_value
from . import tuning
from .incumbent import missed_places
from .radius import pinned_and_fixed
from .sample import Sample, thinned
from .sites import GivenPoints, OnShapes
from .siting import Layout, Siting, Sought
from .starts import greedy_cover, lacking

#: Lines and areas are skipped beyond this part of the radius from sites that are not points.
#: To cover the very edge of what is in reach would take stations without end.
EDGE = 0.95


def posed(siting: Siting, source: Source, share: float, skips: bool, monitor: Monitor) -> tuple[Siting, str]:
    """Return the siting with its goal, and in words what it leaves out; or refuse a goal that cannot be met."""
    _refuse_low_count(siting, source, monitor)
    if siting.sought is Sought.COUNT:
        _refuse_small_radius(siting, source, share)
    total = reachable = siting.demand.total_value
    left_out = ""
    if (reaching := _reaching(siting, monitor)) is not None and (skips or siting.sought is not Sought.VALUE):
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
    return replace(siting, least_value=goal.least_value), left_out


def _reachable_part(siting: Siting, reaching: Layout, part: Points | Area, monitor: Monitor) -> Points | Area:
    """Return the `part` in reach of some stations, with its sight of all."""
    demand, own = siting.demand, siting.demand_for(reaching)
    if not (isinstance(demand, Points) and isinstance(own, Points) and siting.has_terrain):
        return part
    return demand.subset(count_depths(own, *siting.disks(reaching), monitor, TOLERANCE) >= demand.needs)


def _reaching(siting: Siting, monitor: Monitor) -> Layout | None:
    """Return stations that reach all that any can, or None if everything is in reach."""
    sites, radius = siting.sites, siting.radius
    if not siting.demand.most_needed:
        return None
    if isinstance(sites, GivenPoints):
        span = float(
            np.ptp(
                np.vstack([sites.places, Sample.with_about(siting.demand, siting.surface, 100).vertices.places]), axis=0
            ).sum()
        )
        return siting.usable_sites(radius or min(2 * span + 1, 1.01 * siting.surface.diameter))
    if radius is None or not isinstance(sites, OnShapes):
        return None
    sample = Sample.of(siting.demand, siting.surface, radius / tuning.POINTS_PER_RADIUS)
    return Layout(greedy_cover(siting, sample, radius, monitor), radius)


def _refuse_low_count(siting: Siting, source: Source, monitor: Monitor) -> None:
    if siting.count is None or not siting.demand.most_needed:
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


def _refuse_small_radius(siting: Siting, source: Source, share: float) -> None:
    demand, radius = siting.demand, siting.radius or 0
    if isinstance(demand, Points):
        asking = demand.subset(demand.needs > 0)
        count = float(asking.needs[thinned(asking, 2.2 * radius)].sum())
    else:
        sizes = [(need, ground_size(region.chart, shape)) for need, region, shape in demand.exclusive_shapes()]
        count = sum(need * size for need, size in sizes) / (2 * radius if demand.boundary_only else 2.6 * radius**2)
    if (count := count * share / 100) > limits.MOST_STATIONS:
        raise InputError(
            tr(
                'At a radius of {radius} m, layer "{layer}" would take about {count} stations, and DiskMC places '
                "{limit} at most. Raise RADIUS, check LENGTH_UNIT, or split the job by region.",
                radius=figure(radius),
                layer=source.name,
                count=readable(float(f"{count:.2g}")),
                limit=readable(limits.MOST_STATIONS),
            )
        )
