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
from .. import tuning
from ..context import Context
from ..incumbent import verify_goal
from ..problem import Layout, PlacementProblem


def choose(problem: PlacementProblem, candidates: Layout, settings: Settings, clock: Clock) -> tuple[Layout, Plan]:
    """Return the candidates that the optimiser opens, heedless of the spacing, and its plan. They must suffice."""
    plan = optimise(problem.as_problem(candidates), settings, clock)
    return candidates.subset(np.flatnonzero(plan.radii[: len(candidates.centres)] >= 0)), plan


def choose_at_radius(context: Context, radius: float) -> Generator[None, None, Layout]:
    """Offer the fewest given points that meet the goal, or those that cover most, with the optimiser's bound.

    Without a spacing, one run does all the work. With one, a geometric problem gets that run's layout back, for
    annealing to move apart. Any other is chosen again and again, with a new seed each time.
    """
    problem, incumbent, clock = context.problem, context.incumbent, context.clock
    sites, seeds = problem.usable_sites(radius), itertools.count(context.settings.seed)
    part = tuning.PART_BEFORE_ANNEALING if problem.is_geometric else tuning.PART_FOR_EACH_SEED
    while True:
        settings = replace(context.settings, seed=next(seeds))
        inner = (
            clock.part(part * clock.limit) if problem.spacing else Clock(clock.monitor, clock.limit - clock.elapsed())
        )
        layout, plan = choose(problem, sites, settings, inner)
        incumbent.offer_layout(layout)
        incumbent.offer_bound(plan.lower_bound if plan.upper_bound is None else -plan.upper_bound)
        if not problem.spacing:
            incumbent.adopted_history = plan.history
            if plan.status is Status.TIME_LIMIT:
                raise OutOfTime
        if problem.is_geometric or not problem.spacing:
            return layout
        if spaced := keep_spacing(problem, sites, layout, settings, inner):
            incumbent.offer_layout(spaced)
        yield


def keep_spacing(
    problem: PlacementProblem, sites: Layout, layout: Layout, settings: Settings, clock: Clock
) -> Layout | None:
    """Return a choice among `sites` that keeps the spacing, starting from `layout`; or None if none is found.

    While chosen sites crowd each other, one of each crowd stays on offer, the sites round it are withdrawn, and the
    optimiser chooses again. Each of those runs gets a third of the clock's limit.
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
        layout = choose(problem, sites, settings, Clock(clock.monitor, clock.limit / 3))[0]
    return layout


def suffice(problem: PlacementProblem, sites: Layout, monitor: Monitor) -> bool:
    """Say whether a station on every one of these sites would meet the goal."""
    return sites.radius >= 0 and verify_goal(problem, sites, monitor).passes
