"""Pick the search that serves a question, and give the bound its turn. docs/placement.md has the table."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property
from itertools import chain, islice

import numpy as np

from ..arrays import Ints
from ..monitor import Clock, OutOfTime
from ..operators import Operator
from ..plan import Status
from ..problem import Points
from ..settings import Settings
from ..stations import OFF
from .bound.prover import Prover
from .context import Context, Steps
from .free.curve import CurveSearch
from .free.first_layouts import first_cover, first_for_part, spread_candidates
from .free.moving import remove_stations, shrink_radius
from .free.starts import farthest_first, greedy_cover, one_at_random
from .given.bisection import bisect_radius
from .given.choosing import choose_ever_longer, choose_once
from .given.selection import greedy_choice, select_sites
from .given.swapping import swap_sites
from .incumbent import LayoutIncumbent
from .problem import Layout, Objective, Placement, PlacementProblem
from .radius import needed_radii, offer_at_needed_radius
from .sample import Sample
from .sites import GivenPoints, Sites
from .tuning import Choosing, Hops, Sampling, Starts, Turn, Turns


class Schedule:
    """One run, for a problem whose goal the sites can meet. Work is shared out by counts, never by the clock."""

    def __init__(
        self, problem: PlacementProblem, settings: Settings, clock: Clock, start: Layout | None = None
    ) -> None:
        """A `start` is a layout of COUNT stations that meets the goal at some radius, for a reach without geometry."""
        self._start = start
        self._problem, self._settings, self._clock, self._monitor = problem, settings, clock, clock.monitor
        self._incumbent = LayoutIncumbent(problem, settings, clock)
        self._are_given = isinstance(problem.sites, GivenPoints)
        self._curve: CurveSearch | None = None

    def run(self) -> Placement | None:
        """Return the best layout, or None if none was found that keeps the spacing."""
        incumbent, problem, clock, status = self._incumbent, self._problem, self._clock, Status.PRECISION_LIMIT
        limit, clock.limit = clock.limit, max(clock.limit, Turns.least_seconds if problem.spacing else 0)
        try:
            for _ in self._steps():
                clock.limit = limit if incumbent.best else clock.limit
                clock.check()
        except OutOfTime:
            status = Status.TIME_LIMIT
            if self._curve:
                self._curve.wind_up()
        if incumbent.best is None:
            return None
        has_spare = problem.objective is Objective.RADIUS and len(incumbent.best.centres) < (problem.count or 0)
        if has_spare and problem.is_geometric and problem.demand.most_needed:
            incumbent.offer_layout(farthest_first(problem, self._coarse_points, incumbent.best, self._monitor))
        return incumbent.placement(incumbent.best, status)

    def _steps(self) -> Steps:
        """Search until the gap is closed."""
        incumbent, radius = self._incumbent, self._problem.radius
        incumbent.offer_layout(Layout.empty(radius or 0.0))
        search = self._least_radius() if radius is None else self._at_radius(radius)
        while not incumbent.status and next(search, True) is None and not incumbent.status:
            yield

    def _context(self, radius: float) -> Context:
        """Return what the searches share, with the demand sampled for disks of about this radius."""
        problem, rng = self._problem, np.random.default_rng(self._settings.seed)
        sample = Sample.of(problem.demand, problem.surface, radius / Sampling.points_per_radius)
        return Context(problem, sample, self._incumbent, self._settings, self._clock, rng)

    @cached_property
    def _coarse_points(self) -> Points:
        """Places of the demand, for use before the radius is known."""
        count = np.clip(40 * (self._problem.count or 0), Sampling.fewest_points, Sampling.most_points)
        return Sample.with_about(self._problem.demand, self._problem.surface, int(count)).points

    def _at_radius(self, radius: float) -> Steps:
        """Look for the fewest stations, or the most value."""
        problem, context = self._problem, self._context(radius)
        prover = Prover(context)
        prover.trivial_bounds(self._monitor)
        if self._are_given:
            yield from self._among_given(context, prover, radius)
        elif problem.covers_all:
            start = first_cover(context, radius)
            yield
            is_wide_area = context.sample.area is not None and len(start.centres) > Starts.many_stations
            turn = Turns.on_wide_area if is_wide_area else Turns.usual
            yield from _beside_bound(context, prover, remove_stations(context, start), turn)
        else:
            search = self._curve = CurveSearch(context, radius)
            start = first_for_part(context, radius, problem.count)
            if not (search.meet_goal(start) or problem.spacing):
                self._incumbent.offer_layout(
                    Layout(greedy_cover(problem, context.sample, radius, self._monitor), radius)
                )
            yield
            yield from self._with_full_cover(context, _beside_bound(context, prover, search.runs(start)))

    def _among_given(self, context: Context, prover: Prover, radius: float) -> Steps:
        problem, runs = self._problem, choose_ever_longer(context, radius)
        if problem.spacing and problem.is_geometric:
            start = next(runs)
            yield
            self._curve = CurveSearch(context, radius)
            yield from self._curve.runs(start)
        elif problem.spacing:
            yield from (None for _ in runs)
        elif problem.covers_all or not context.has_exact_matrix(radius):
            choose_once(context, radius)
        else:
            chosen = greedy_choice(context, radius)
            yield
            yield from _selection(context, prover, chosen, radius, runs)

    def _least_radius(self) -> Steps:
        """Look for the least radius of COUNT stations."""
        problem, incumbent = self._problem, self._incumbent
        start = self._spread_out() if problem.is_geometric else self._start or Layout.empty(0)
        context = self._context(start.radius)
        yield from self._first_for_count(context, start)
        if incumbent.best is None:
            return
        prover = Prover(context)
        if self._are_given and not (problem.spacing and problem.is_geometric):
            yield from self._radius_among_given(context, prover)
        elif problem.covers_all and not self._are_given:
            turn = Turns.for_few if len(start.centres) <= Hops.window else Turns.usual
            yield from _beside_bound(context, prover, self._hop(context, start), turn)
        else:
            yield from self._with_full_cover(context, _beside_bound(context, prover, self._shrink(context)))

    def _spread_out(self) -> Layout:
        """Return COUNT stations placed farthest first, with a guess at the least radius that any can have."""
        problem, points = self._problem, self._coarse_points
        short = problem.residual_demand(points, Layout.empty(OFF), self._monitor)
        most = min(problem.count or 0, len(problem.usable_sites(0).centres) if self._are_given else np.inf)
        short = short.subset(short.needs <= most + len(problem.pinned))
        start = farthest_first(problem, short if len(short.needs) else points, Layout.empty(0), self._monitor)
        radii = needed_radii(problem, points, start, self._monitor)[0]
        return start._replace(radius=0.7 * float(radii[np.isfinite(radii)].max(initial=0)) or problem.spacing)

    def _first_for_count(self, context: Context, start: Layout) -> Steps:
        """Find a first layout of COUNT stations. For a share, go on with greedy ones while they shorten the radius."""
        problem, incumbent = self._problem, self._incumbent
        if problem.is_geometric or self._start:
            offer_at_needed_radius(context, start)
        decisions = bisect_radius(context, context.cells.points)
        while incumbent.best is None and (problem.spacing or not problem.is_geometric):
            if problem.is_geometric:
                # A first station in the middle may leave no room for the k-th.
                first = one_at_random(problem, context.rng)
                offer_at_needed_radius(context, farthest_first(problem, context.sample.points, first, self._monitor))
            yield None if problem.is_geometric else next(decisions)
        before = np.inf
        while 0 < incumbent.score < 0.9 * before and not (problem.covers_all or problem.spacing):
            yield
            before = incumbent.score
            if not self._are_given:
                offer_at_needed_radius(context, first_for_part(context, 0.8 * before, problem.count))
            elif problem.is_geometric or context.has_exact_matrix(0.8 * before):
                greedy_choice(context, 0.8 * before)
        yield

    def _radius_among_given(self, context: Context, prover: Prover) -> Steps:
        """Let a search for layouts take turns with the relaxation, and with the optimiser's decisions on a radius."""
        problem, best, sites = self._problem, self._incumbent.best or Layout.empty(0), self._problem.usable_sites(0)
        points = context.cells.points if context.sample.area is None else context.search_points(best.radius / 3)
        if problem.spacing or not (problem.is_geometric or context.has_exact_matrix(best.radius)):
            yield from bisect_radius(context, points)
        decisions = bisect_radius(context, points, has_help=True)
        if problem.covers_all:
            yield from _beside_bound(context, prover, swap_sites(context, sites), Turns.with_optimiser, decisions)
        else:
            chosen = np.asarray(sites.chosen).searchsorted(np.asarray(best.chosen))
            yield from _selection(context, prover, chosen, best.radius, decisions)

    def _hop(self, context: Context, start: Layout) -> Steps:
        """Hop to smaller radii. Hops are too slow to share many stations among clusters, so swaps do that first."""
        problem, sample, count = self._problem, context.sample, len(start.centres)
        is_uneven = sample.area is None or sample.area.boundary_only
        if is_uneven and count > Hops.window and not problem.spacing and Operator.SHARING_OUT.is_on:
            candidates = Layout(spread_candidates(problem, sample.points, start.radius), start.radius)
            yield from islice(swap_sites(context, candidates), Turns.swaps_per_station * count)
        yield from shrink_radius(context, (self._incumbent.best or start).centres)

    def _shrink(self, context: Context) -> Steps:
        """Search for a shorter radius, on cells that are merged anew whenever it has fallen by a third."""
        while start := self._incumbent.best:
            self._curve = CurveSearch(context, start.radius)
            for _ in self._curve.runs(start):
                yield
                if self._incumbent.score < start.radius / 1.5:
                    break

    def _with_full_cover(self, context: Context, steps: Steps) -> Steps:
        """Take these steps for part of the demand. Once that is nearly all, a search for a full cover takes turns."""
        problem = self._problem
        may_cover_all = type(problem.sites) is Sites and not problem.spacing and Operator.FULL_COVER.is_on
        for _ in steps:
            yield
            if may_cover_all and self._incumbent.value >= Turns.nearly_all * problem.demand.total_value:
                yield from context.take_turns((steps, 1), (self._cover_all(), 1))

    def _cover_all(self) -> Steps:
        """Look for a full cover, whose searches handle the last places better, and offer each that it finds."""
        problem, incumbent = self._problem, self._incumbent
        whole = replace(problem, least_value=None, count=None if problem.radius else problem.count)
        schedule, offered = Schedule(whole, self._settings, self._clock.for_work()), None
        for _ in chain(schedule._steps(), [None]):
            best = schedule._incumbent.best
            if best and best is not offered and len(best.centres) <= (problem.count or np.inf):
                incumbent.offer_layout(offered := best)
            yield


def _beside_bound(
    context: Context, prover: Prover, search: Steps, turn: Turn = Turns.usual, then: Iterable[object] = ()
) -> Steps:
    """Let a search take turns with the bound's rounds; and once those stall, with the steps of `then`."""
    return context.take_turns((search, 1), (chain(prover.rounds(turn.patience), then), turn.weight))


def _selection(context: Context, prover: Prover, chosen: Ints, radius: float, optimiser: Iterable[object]) -> Steps:
    """Improve a choice of given points for part of the demand. The optimiser helps only if the matrix is small."""
    search = select_sites(context, prover, chosen)
    if context.has_exact_matrix(radius) and context.matrix(radius).holds.nnz <= Choosing.most_pairs:
        return _beside_bound(context, prover, search, Turns.with_optimiser, optimiser)
    return _beside_bound(context, prover, search)
