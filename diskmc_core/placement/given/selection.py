"""Choose given points for part of the demand, on their matrix. It serves all three questions.

Each run looks for the most value within a count: the one given, or one under the best; and at a radius: the one given,
or a little under the best. It anneals on the sites that the bound's weights favour, and is fused with the runs before.
"""

from __future__ import annotations

import numpy as np

from ...arrays import Ints
from ...operators import Operator
from ...optimiser.partial.annealing import Annealing
from ...optimiser.search.multicover import NONE, Multicover
from ...problem import Goal
from ..bound.prover import Prover
from ..context import Context, Steps
from ..matrix import CoverMatrix
from ..problem import Objective, just_under
from ..radius import next_level, offer_at_needed_radius
from ..tuning import Selection


def greedy_choice(context: Context, radius: float) -> Ints:
    """Offer the greedy layout at a radius, and return its positions among the usable sites."""
    problem, monitor = context.problem, context.clock.monitor
    goal = Goal((problem.least_value or 0) - problem.demand.free_value, problem.most_cost)
    if problem.radius is None:  # the radius is a guess, so rough points will do
        matrix = CoverMatrix.of(problem, problem.usable_sites(radius), context.search_points(2 * radius), monitor)
    else:
        matrix = context.matrix(radius)
    chosen = matrix.greedy(np.zeros(0, dtype=int), goal, monitor)
    _offer(context, chosen, radius)
    return chosen


def select_sites(context: Context, prover: Prover, chosen: Ints) -> Steps:
    """Improve on a first choice, and yield after each run. The incumbent must hold a layout."""
    problem, incumbent, clock, steps = context.problem, context.incumbent, context.clock, Selection.first_steps
    radius, is_stale = problem.radius or 0.0, True
    while True:
        # A matrix is slow to make, so it serves while it is near the best radius and runs gain on it.
        if problem.radius is None and (is_stale or incumbent.score < Selection.near * radius):
            radius = max(just_under(incumbent.score), 0)
        matrix, budget = context.matrix(radius), problem.most_cost or incumbent.cutoff
        may_try_all = problem.prices is None and context.has_exact_matrix(radius)
        if may_try_all and (best := matrix.best_of_all(int(budget + 0.5))) is not None:
            score, chosen, is_stale = incumbent.score, matrix.without_spare(best, matrix.value(best)), True
            _offer(context, chosen if problem.radius else best, radius)
            if incumbent.score == score or problem.objective is Objective.VALUE:
                incumbent.offer_bound(
                    incumbent.score if problem.radius else next_level(problem, problem.usable_sites(radius), clock)
                )
            yield
            continue
        chosen = matrix.greedy(chosen, Goal(budget=budget), clock)
        before = matrix.value(chosen)
        if len(chosen) and Operator.SITE_ANNEALING.is_on:
            annealed = _annealed(context, matrix, prover, chosen, budget, min(steps, 30 * len(chosen)))
            if Operator.FUSION.is_on:
                annealed = matrix.fused(chosen, annealed, budget, clock)
            chosen = max(annealed, chosen, key=matrix.value)
        is_stale = matrix.value(chosen) <= before
        if problem.objective is Objective.COUNT:
            chosen = matrix.without_spare(chosen, (problem.least_value or 0) - problem.demand.free_value)
        _offer(context, chosen, radius)
        steps = min(int(steps * Selection.growth), Selection.most_steps)
        yield


def _annealed(context: Context, matrix: CoverMatrix, prover: Prover, chosen: Ints, budget: float, steps: int) -> Ints:
    """Return a choice within the budget, from a run of annealing that starts at `chosen`."""
    rng, count = context.rng, Selection.fewest_sites + Selection.sites_per_station * len(chosen)
    scores = prover.promise + 0.01 * rng.random(len(matrix.costs))
    sites = np.union1d(chosen, np.argsort(-scores)[:count])
    own, plan = matrix.of_sites(sites), np.where(np.isin(sites, chosen), np.arange(len(sites)), NONE)
    model = Multicover(own.holds, np.arange(len(sites)), own.costs, own.needs)
    multiplier = 1 / float(np.quantile(matrix.losses(chosen), 0.05) or own.values.mean())
    annealing = Annealing(model, own.values, plan, Goal(budget=budget), multiplier, rng)
    annealing.cool(Selection.hot * rng.uniform(0.3, 1), Selection.cold, steps, context.clock)
    return sites[own.greedy(annealing.plan[annealing.plan != NONE], Goal(budget=budget), context.clock)]


def _offer(context: Context, chosen: Ints, radius: float) -> None:
    layout = context.problem.usable_sites(radius).subset(np.sort(chosen))
    if context.problem.objective is Objective.RADIUS:
        offer_at_needed_radius(context, layout)
    else:
        context.incumbent.offer_layout(layout)
