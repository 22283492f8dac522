"""Pick the search that serves a question, and give the bound its turn. docs/placement.md has the table."""

from __future__ import annotations

from contextlib import closing
from functools import cached_property

import numpy as np

from ..monitor import Clock, OutOfTime
from ..plan import Status
from ..problem import Points
from ..settings import Settings
from ..stations import OFF
from . import tuning
from .bound.prover import Prover
from .context import Context, Steps
from .free.annealing import Annealing, anneal_radius
from .free.first_layouts import first_cover, first_for_part, spread_candidates
from .free.moving import remove_stations, shrink_radius
from .free.starts import farthest_first, one_at_random
from .given.bisection import bisect_radius
from .given.choosing import choose_at_radius
from .given.swapping import swap_sites
from .incumbent import LayoutIncumbent
from .problem import Layout, Objective, Placement, PlacementProblem
from .radius import needed_radii, offer_at_needed_radius
from .sample import Sample
from .sites import GivenPoints


class Schedule:
    """One run, for a problem whose goal the sites can meet."""

    def __init__(self, problem: PlacementProblem, settings: Settings, clock: Clock) -> None:
        self._problem, self._settings, self._clock, self._monitor = problem, settings, clock, clock.monitor
        self._incumbent, self._are_given = (
            LayoutIncumbent(problem, settings, clock),
            isinstance(problem.sites, GivenPoints),
        )
        #: Set while the bound by dual weights has yet to be found.
        self._prover: Prover | None = None

    def run(self) -> Placement | None:
        """Return the best layout, or None if none was found that keeps the spacing."""
        incumbent, problem, status = self._incumbent, self._problem, Status.PRECISION_LIMIT
        incumbent.offer_layout(Layout.empty(problem.radius or 0.0))
        try:
            if not incumbent.status:
                self._follow(self._least_radius() if problem.radius is None else self._at_radius(problem.radius))
        except OutOfTime:
            status = Status.TIME_LIMIT
        if incumbent.best is None:
            return None
        has_spare = problem.objective is Objective.RADIUS and len(incumbent.best.centres) < (problem.count or 0)
        if has_spare and problem.is_geometric and problem.demand.most_needed:
            incumbent.offer_layout(farthest_first(problem, self._coarse_points, incumbent.best, self._monitor))
        return incumbent.placement(incumbent.best, status)

    def _follow(self, search: Steps) -> None:
        """Let a search take its steps, and find the bound after the first few."""
        incumbent, clock, limit = self._incumbent, self._clock, self._clock.limit
        with closing(search):
            for step, _ in enumerate(search):
                clock.limit = limit if incumbent.best else max(limit, tuning.LEAST_SECONDS)
                is_due = step >= 8 or clock.elapsed() > clock.limit / 2
                if is_due and self._prover and not incumbent.status and (incumbent.best or self._problem.radius):
                    self._prover.dual_bounds(clock.part(tuning.BOUND_PART * clock.limit))
                    self._prover = None
                if incumbent.status:
                    return
                clock.check()

    def _context(self, radius: float) -> Context:
        """Return what the searches share, with the demand sampled for disks of about this radius."""
        problem, rng = self._problem, np.random.default_rng(self._settings.seed)
        sample = Sample.of(problem.demand, problem.surface, radius / tuning.POINTS_PER_RADIUS)
        return Context(problem, sample, self._incumbent, self._settings, self._clock, rng)

    @cached_property
    def _coarse_points(self) -> Points:
        """Places of the demand, for use before the radius is known."""
        count = np.clip(40 * (self._problem.count or 0), tuning.FEWEST_POINTS, tuning.MOST_POINTS)
        return Sample.with_about(self._problem.demand, self._problem.surface, int(count)).points

    def _at_radius(self, radius: float) -> Steps:
        """Look for the fewest stations, or the most value."""
        problem, context = self._problem, self._context(radius)
        if problem.is_geometric:
            Prover(context).trivial_bounds(self._monitor)
        if self._are_given:
            start = yield from choose_at_radius(context, radius)
            if not problem.spacing:
                return
        else:
            self._prover = Prover(context)
            start = first_cover(context, radius) if problem.covers_all else first_for_part(context, radius)
        yield
        if problem.covers_all and not self._are_given:
            yield from remove_stations(context, start)
        yield from Annealing(context, context.search_points(radius)).runs(start)

    def _least_radius(self) -> Steps:
        """Look for the least radius of COUNT stations."""
        problem, incumbent = self._problem, self._incumbent
        if not problem.is_geometric:
            context = self._context(0)
            yield from bisect_radius(context, context.cells.points)
            return
        start = self._spread_out()
        context = self._context(start.radius)
        self._prover = Prover(context)
        offer_at_needed_radius(context, start)
        while incumbent.best is None and problem.spacing:
            # A first station in the middle may leave no room for the k-th.
            first = one_at_random(problem, context.rng)
            offer_at_needed_radius(context, farthest_first(problem, context.sample.points, first, self._monitor))
            yield
        if incumbent.best is None:
            return
        yield
        if self._are_given and not problem.spacing:
            yield from self._swap_and_bisect(context, start.radius)
        elif problem.covers_all and not self._are_given:
            yield from self._share_out(context, start)
            yield from shrink_radius(context, incumbent.best.centres)
        else:
            yield from anneal_radius(context, incumbent.best)

    def _spread_out(self) -> Layout:
        """Return COUNT stations placed farthest first, with a guess at the least radius that any can have."""
        problem, points = self._problem, self._coarse_points
        short = problem.residual_demand(points, Layout.empty(OFF), self._monitor)
        most = min(problem.count or 0, len(problem.usable_sites(0).centres) if self._are_given else np.inf)
        short = short.subset(short.needs <= most + len(problem.pinned))
        start = farthest_first(problem, short if len(short.needs) else points, Layout.empty(0), self._monitor)
        radii = needed_radii(problem, points, start, self._monitor)[0]
        return start._replace(radius=0.7 * float(radii[np.isfinite(radii)].max(initial=0)) or problem.spacing)

    def _swap_and_bisect(self, context: Context, guess: float) -> Steps:
        """Let swaps among the given points, which serve a full cover only, take turns with decisions on a radius."""
        points = context.cells.points if context.sample.area is None else context.search_points(guess / 2)
        sites, has_swaps = self._problem.usable_sites(0), self._problem.covers_all
        decisions = bisect_radius(context, points, has_swaps)
        swaps = swap_sites(context, sites) if has_swaps else decisions
        while True:
            for _ in range(tuning.SWAPS_PER_DECISION if len(sites.centres) > 50 else 1):
                yield next(swaps)
            yield next(decisions)

    def _share_out(self, context: Context, start: Layout) -> Steps:
        """Swap among spread candidates for a while, where hops are too slow to share many stations among clusters."""
        problem, sample, clock = self._problem, context.sample, self._clock
        is_uneven = sample.area is None or sample.area.boundary_only
        if is_uneven and len(start.centres) > tuning.WINDOW and not problem.spacing:
            for _ in swap_sites(context, Layout(spread_candidates(problem, sample.points, start.radius), start.radius)):
                yield
                if clock.elapsed() > min(0.6 * clock.limit, len(start.centres)):
                    break
