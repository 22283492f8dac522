"""Choose among given positions at one radius, with the optimiser."""

from __future__ import annotations

import itertools
from collections.abc import Generator
from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from ...monitor import Clock, Monitor, OutOfTime
from ...optimiser import optimise
from ...plan import Plan, Status
from ...settings import Settings
from ..context import Context
from ..incumbent import verify_goal
from ..problem import Layout, PlacementProblem
from ..tuning import Choosing


def choose(
    problem: PlacementProblem, candidates: Layout, settings: Settings, clock: Clock, start: Layout | None = None
) -> tuple[Layout, Plan]:
    """Return the candidates that the optimiser opens, heedless of the spacing, and its plan. They must suffice.

    For part of the demand, it may `start` from a layout on given points.
    """
    cover, radii = problem.as_problem(candidates), None
    if start is not None and start.chosen is not None and len(start.chosen):
        radii = cover.stations.min_radii.copy()
        radii[np.flatnonzero(np.isin(np.asarray(candidates.chosen), start.chosen))] = candidates.radius
    plan = optimise(cover, settings, clock, radii)
    return candidates.subset(np.flatnonzero(plan.radii[: len(candidates.centres)] >= 0)), plan


def choose_once(context: Context, radius: float) -> None:
    """Give the optimiser all the time, and offer its layout and its bound. There must be no spacing."""
    clock = Clock(context.clock.monitor, context.clock.limit - context.clock.elapsed())
    plan = _offer_choice(context, radius, context.settings, clock)[1]
    context.incumbent.adopted_history = plan.history
    if plan.status is Status.TIME_LIMIT:
        raise OutOfTime


def choose_ever_longer(context: Context, radius: float) -> Generator[Layout, None, None]:
    """Run the optimiser again and again from the best layout, each time with a new seed and twice the work.

    Each run's layout and bound are offered, and the layout is yielded even if it breaks the spacing.
    """
    for turn in itertools.count():
        settings, checks = replace(context.settings, seed=context.settings.seed + turn), Choosing.first_checks * 2**turn
        layout = _offer_choice(context, radius, settings, context.clock.for_work(checks))[0]
        if context.problem.spacing and not context.problem.is_geometric:
            sites = context.problem.usable_sites(radius)
            if spaced := keep_spacing(context.problem, sites, layout, settings, context.clock, checks):
                context.incumbent.offer_layout(spaced)
        yield layout


def _offer_choice(context: Context, radius: float, settings: Settings, clock: Clock) -> tuple[Layout, Plan]:
    problem, incumbent = context.problem, context.incumbent
    layout, plan = choose(problem, problem.usable_sites(radius), settings, clock, incumbent.best)
    incumbent.offer_layout(layout)
    incumbent.offer_bound(plan.lower_bound if plan.upper_bound is None else -plan.upper_bound)
    return layout, plan


def keep_spacing(
    problem: PlacementProblem, sites: Layout, layout: Layout, settings: Settings, clock: Clock, checks: float
) -> Layout | None:
    """Return a choice among `sites` that keeps the spacing, starting from `layout`; or None if none is found.

    While chosen sites crowd each other, one of each crowd stays on offer, the sites round it are withdrawn, and the
    optimiser chooses again. Each of those runs gets a third of the `checks`.
    """
    rng = np.random.default_rng(settings.seed)
    while problem.too_close(layout.centres).any():
        layout = layout.subset(rng.permutation(len(layout.centres)))
        crowded = problem.too_close(layout.centres)
        is_by_crowd = cKDTree(layout.centres[crowded]).query(layout.centres)[0] < problem.spacing
        stayers = layout.subset(is_by_crowd & ~crowded)
        is_clear = cKDTree(stayers.centres).query(sites.centres)[0] >= problem.spacing
        sites = sites.subset(is_clear | np.isin(np.asarray(sites.chosen), np.asarray(stayers.chosen)))
        if not suffice(problem, sites, clock.monitor):
            return None
        layout = choose(problem, sites, settings, clock.for_work(checks / 3))[0]
    return layout


def suffice(problem: PlacementProblem, sites: Layout, monitor: Monitor) -> bool:
    """Say whether a station on every one of these sites would meet the goal."""
    return sites.radius >= 0 and verify_goal(problem, sites, monitor).passes
