"""Place stations among hills. Sites are given points, and the optimiser does all the choosing."""

from __future__ import annotations

from collections.abc import Generator
from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist

from ..arrays import row_slices
from ..messages import NoCoverError, tr
from ..monitor import Clock, Monitor, OutOfTime
from ..plan import Plan, Status
from ..problem import Goal, Points
from ..settings import Settings
from ..verification.points import TOLERANCE
from ..verification.value import reachable_value
from . import tuning
from .choosing import choose
from .incumbent import Incumbent, missed_places
from .problem import Layout, PlacementProblem, just_under


def choose_in_sight(
    siting: PlacementProblem, incumbent: Incumbent, settings: Settings, clock: Clock
) -> Generator[None, None, None]:
    """Answer any of the three questions, yielding between runs of the optimiser."""
    if siting.radius is None:
        yield from _bisect(siting, incumbent, settings.seed, clock)
        return
    while not incumbent.status:
        inner = clock.part(clock.limit / 4) if siting.spacing else Clock(clock.monitor, clock.limit - clock.elapsed())
        layout, plan = _choose_spaced(siting, siting.radius, settings, inner)
        if layout is not None:
            incumbent.offer(layout)
        if plan is not None:
            incumbent.offer_bound(plan.lower_bound if plan.upper_bound is None else -plan.upper_bound)
        if plan is not None and not siting.spacing:
            incumbent.adopt(plan.history)
            if plan.status is Status.TIME_LIMIT:
                raise OutOfTime
            return
        settings = replace(settings, seed=settings.seed + 1)
        yield


def _choose_spaced(
    siting: PlacementProblem, radius: float, settings: Settings, clock: Clock
) -> tuple[Layout | None, Plan | None]:
    """Return a layout that keeps the spacing if one is found, and the plan that ignores it if the goal is in reach.

    While chosen sites crowd each other, one of each crowd stays on offer and the sites round it are withdrawn.
    """
    sites, first, rng = siting.usable_sites(radius), None, np.random.default_rng(settings.seed)
    while _is_in_reach(siting, sites, clock.monitor):
        layout, plan = choose(siting, sites, settings, clock.part(clock.limit / 3) if first else clock)
        first, layout = first or plan, layout.subset(rng.permutation(len(layout.centres)))
        if not (crowded := siting.too_close(layout.centres)).any():
            return layout, first
        stayers = layout.subset(np.flatnonzero(~crowded))
        stayers = stayers.subset(
            np.flatnonzero(cKDTree(layout.centres[crowded]).query(stayers.centres)[0] < siting.spacing)
        )
        is_clear = cKDTree(stayers.centres).query(sites.centres)[0] >= siting.spacing
        sites = sites.subset(np.flatnonzero(is_clear | np.isin(np.asarray(sites.chosen), np.asarray(stayers.chosen))))
        clock = Clock(clock.monitor, clock.limit)
    return None, first


def _is_in_reach(siting: PlacementProblem, sites: Layout, monitor: Monitor) -> bool:
    if siting.covers_all:
        return not len(missed_places(siting, sites, monitor).needs)
    return Goal(siting.least_value or 0).admits(0, reachable_value(siting.as_problem(sites), monitor))


def _bisect(siting: PlacementProblem, incumbent: Incumbent, seed: int, clock: Clock) -> Generator[None, None, None]:
    """Ask the optimiser whether COUNT sites do at one radius after another, from one that reaches everywhere."""
    count, floor, seconds = siting.count or 0, 0.0, max(tuning.FIRST_DECISION, clock.limit / 20)
    everything = np.vstack([siting.usable_sites(0).centres, siting.existing, siting.demand.places])  # type: ignore[union-attr]
    radius = 1.01 * float(np.ptp(everything, axis=0).sum()) + 1
    while radius >= 0:
        decision, seed = replace(siting, radius=radius, count=None), seed + 1
        steering = Settings(target_gap=0, seed=seed, threshold=count)
        layout, plan = _choose_spaced(decision, radius, steering, clock.part(seconds))
        if layout is not None and len(layout.centres) <= count:
            incumbent.offer(layout._replace(radius=min(radius, _least_radius(siting, layout, clock.monitor))))
        elif (
            plan is not None
            and incumbent.layout is None
            and (plan.lower_bound > count or clock.elapsed() + seconds > clock.limit)
        ):
            raise NoCoverError(
                tr(
                    "COUNT is {count}, but hills hide too much: at any radius it takes at least {least} stations, and "
                    "the fewest found are {found}. Raise COUNT or the masts, or lower COVER_SHARE.",
                    count=count,
                    least=f"{plan.lower_bound:.0f}",
                    found=f"{plan.cost:.0f}",
                )
            )
        elif plan is None or plan.lower_bound > count:
            incumbent.offer_bound(radius)
        else:
            floor = radius * (incumbent.layout is not None)
        yield
        low, high = max(incumbent.bound, floor), incumbent.score
        if high == np.inf:
            seconds *= 2
        elif high - low < tuning.NARROW * high:
            radius, seconds, floor = just_under(high), 2 * seconds, 0.97 * low
        else:
            radius = (low + high) / 2


def _least_radius(siting: PlacementProblem, layout: Layout, monitor: Monitor) -> float:
    """Return the radius at which these stations meet the goal."""
    points, centres = siting.demand_for(layout), siting.disks(layout)[0]
    if not (isinstance(points, Points) and points.sight and len(centres)):
        return 0.0
    own_radii, asked = (
        np.append(np.full(len(layout.centres), np.nan), siting.existing_radii),
        np.zeros(len(points.needs)),
    )
    for part in row_slices(len(asked), len(centres)):
        monitor.check()
        members = np.arange(len(asked))[part]
        distances = points.surface.at_most(cdist(points.places[part], centres))
        distances = np.where(np.isnan(own_radii), distances, np.where(distances <= own_radii + TOLERANCE, 0, np.inf))
        distances[~points.sight.sees(np.arange(len(centres)), members[:, None])] = np.inf
        ranked = np.column_stack([np.zeros(len(members)), np.sort(distances, axis=1), np.full(len(members), np.inf)])
        asked[part] = ranked[np.arange(len(members)), np.minimum(points.needs[part], len(centres) + 1)]
    if siting.least_value is None:
        return float(asked.max(initial=0))
    order = np.argsort(asked)
    position = int(points.values[order].cumsum().searchsorted(siting.least_value * (1 - 1e-12)))
    return float(asked[order[min(position, len(order) - 1)]])
