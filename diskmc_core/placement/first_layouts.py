"""The layout that free stations of a given radius start to move from. Each is offered to the incumbent."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..monitor import Clock, Monitor
from ..problem import Points
from ..settings import Settings
from ..verification.points import TOLERANCE, count_depths
from . import tuning
from .choosing import choose, spread_candidates
from .incumbent import Incumbent
from .problem import Layout, Objective, PlacementProblem
from .sample import Sample, richest_cubes
from .sites import Sites
from .starts import greedy_cover, hexagonal_cover, lacking


def first_cover(
    siting: PlacementProblem, sample: Sample, radius: float, incumbent: Incumbent, settings: Settings, clock: Clock
) -> Layout:
    """Return the best of a hexagonal or a greedy cover, and the optimiser's choice among spread candidates."""
    is_open_area = type(siting.sites) is Sites and sample.area is not None and not sample.area.boundary_only
    rng, monitor = np.random.default_rng(settings.seed), clock.monitor
    hexagonal = hexagonal_cover(siting, sample, radius, rng, monitor) if is_open_area else None
    best = Layout(greedy_cover(siting, sample, radius, monitor) if hexagonal is None else hexagonal, radius)
    incumbent.offer(best)
    if incumbent.status or (hexagonal is not None and len(hexagonal) > tuning.MANY_STATIONS):
        return best
    candidates = Layout(np.vstack([best.centres, spread_candidates(siting, sample.points, radius)]), radius)
    seconds = _seconds(clock) * float(np.clip(len(best.centres) / tuning.MANY_STATIONS, 1, 4))
    chosen = choose(siting, candidates, settings, clock.part(seconds))[0]
    incumbent.offer(chosen)
    return chosen if len(chosen.centres) < len(best.centres) else best


def first_for_part(
    siting: PlacementProblem,
    sample: Sample,
    points: Points,
    radius: float,
    incumbent: Incumbent,
    settings: Settings,
    clock: Clock,
) -> Layout:
    """Return the optimiser's choice among spread candidates, for the `points` that stand for the demand's value."""
    monitor, whole = clock.monitor, points
    points = _richest_part(siting, whole, radius, incumbent.bound, monitor)
    on_points, copies = replace(siting, demand=points), min(points.most_needed, 3)
    reaching = greedy_cover(on_points, Sample.of(points, siting.surface, 0), radius, monitor)
    spread = spread_candidates(siting, points, radius)[: tuning.MOST_CANDIDATES // copies].repeat(copies, axis=0)
    if siting.least_value is not None:
        reached = points.total_value - lacking(points, *siting.disks(Layout(reaching, radius)), monitor).total_value
        on_points = replace(on_points, least_value=min(siting.least_value - siting.demand.free_value, reached))
    candidates = Layout(np.vstack([reaching, spread]), radius)
    start = choose(on_points, candidates, settings, clock.part(_seconds(clock)))[0]
    if incumbent.offer(start)[0] or siting.objective is not Objective.COUNT:
        return start
    # The points only stand for the demand, so the start may fall short.
    more = 0
    while more < len(reaching):
        more += max(len(start.centres) // 20, more // 2) + 1
        padded = np.vstack([start.centres, reaching[:more]])
        if incumbent.offer(Layout(padded[~siting.too_close(padded)], radius))[0]:
            return start
    if points is whole or not siting.spacing:
        incumbent.offer(Layout(greedy_cover(siting, sample, radius, monitor), radius))
    return start


def _richest_part(
    siting: PlacementProblem, points: Points, radius: float, least_count: float, monitor: Monitor
) -> Points:
    """Leave out the poor parts of a demand far larger than the goal, so that the work is in step with the answer."""
    is_short = (
        count_depths(points, siting.existing, siting.radii_of_existing(radius), monitor, TOLERANCE) < points.needs
    )
    is_open = is_short & siting.sites.may_be_within(points.places, radius)
    ranks, values = richest_cubes(points.subset(is_open), 2 * radius)
    wanted = (siting.least_value or 0) - siting.demand.free_value - points.values[~is_short].sum()
    stations = siting.count or max(least_count, values.searchsorted(wanted) + 1)
    kept = max(tuning.FEWEST_CUBES, tuning.CUBES_PER_STATION * stations)
    if kept >= len(values):
        return points
    is_open[is_open] = ranks < kept
    return points.subset(is_open | ~is_short)


def _seconds(clock: Clock) -> float:
    return min(tuning.CHOOSING_PART * clock.limit, 20)
