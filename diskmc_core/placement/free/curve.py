"""The search for part of the demand by stations that move. It also serves given points with a spacing.

Count, radius and value lie on one curve, so one search serves all three questions. Each run looks for the most value
with a count: the one given, or one under the best; and at a radius: the one given, or a little under the best.
"""

from __future__ import annotations

from collections.abc import Generator

import numpy as np

from ...operators import Operator
from ...problem import Points
from ...verification.value import covered_demand
from ..context import Context, Steps
from ..matrix import CoverMatrix
from ..problem import Layout, Objective
from ..radius import offer_at_needed_radius
from ..sample import Sample, concatenated
from ..sites import GivenPoints
from ..tuning import Hops, Runs, Sampling
from .first_layouts import first_for_part
from .polishing import Polishing
from .relocation import Relocation
from .softening import SoftCover

#: A run. It yields after each small step, and returns a layout.
Run = Generator[None, None, Layout]


class CurveSearch:
    """Tries again and again for a little better than the best: a station fewer, a shorter radius, or more value."""

    def __init__(self, context: Context, radius: float) -> None:
        """The demand is taken at the scale of `radius` metres."""
        self._context, self._points, problem = context, context.search_points(radius), context.problem
        self._problem, self._incumbent, self._rng = problem, context.incumbent, context.rng
        self._can_soften = not (problem.covers_all or isinstance(problem.sites, GivenPoints))
        self._wanted = (problem.least_value or 0) * (1 - 1e-13) - problem.demand.free_value
        #: The value of the points that may go short. Verification corrects it, since they only stand for the demand.
        self._allowance = 0.0 if problem.least_value is None else self._points.total_value - self._wanted
        self._relocation: Relocation | None = None
        self._soft: SoftCover | None = None
        self._waiting: Layout | None = None
        self._runs_waited, self._lost_when_offered = 0, np.inf

    def runs(self, layout: Layout) -> Steps:
        """Yield after each small step. The first `layout` need not meet the goal or keep the spacing."""
        problem, incumbent, sweeps, anneals = self._problem, self._incumbent, float(Runs.first_sweeps), False
        layout, score_at_start = self._softened(self._tightened(layout)), incumbent.score
        while True:
            self._offer_if_due(layout := self._tightened(layout))
            yield
            if problem.objective is Objective.RADIUS:
                shrinking = Runs.shrinking * Runs.first_sweeps / sweeps if problem.covers_all else 1e-7
                layout = layout._replace(radius=incumbent.score * (1 - shrinking))
            layout, anneals = self._tightened(layout), (anneals or not self._can_soften) and Operator.RELOCATION.is_on
            lost = self._moved_to(layout).lost
            if self._can_soften and 0 < incumbent.score < Runs.afresh * score_at_start and Operator.AFRESH.is_on:
                # A layout that has shed stations or radius stays too dense where the demand is.
                score_at_start = incumbent.score
                proposal = self._softened(first_for_part(self._context, layout.radius, max(len(layout.centres), 1)))
            else:
                proposal = yield from self._annealed(layout, int(sweeps)) if anneals else self._shaken(layout)
            layout = self._fused(layout, self._tightened(proposal))
            is_stale = self._moved_to(layout).lost >= lost
            sweeps = min(sweeps * (1.3 if anneals and is_stale else 1), Runs.most_sweeps)
            anneals ^= is_stale

    def meet_goal(self, layout: Layout) -> bool:
        """Add stations to a layout until it passes verification or nothing is left to gain, and say whether it did."""
        layout = self._tightened(layout)
        while True:
            self._offer(layout)
            if self._incumbent.best or len((more := self._tightened(layout)).centres) <= len(layout.centres):
                return self._incumbent.best is not None
            layout = more

    def wind_up(self) -> None:
        """Offer the layout whose verification was put off, if there is one."""
        if self._waiting is not None:
            self._offer(self._waiting)

    def _offer_if_due(self, layout: Layout) -> None:
        """Offer a layout now; or later if it gains little, since the value of lines and areas is slow to verify."""
        problem, gain = self._problem, self._lost_when_offered - self._moved_to(layout).lost
        is_quick = isinstance(problem.demand, Points) or problem.covers_all or problem.objective is Objective.COUNT
        self._waiting, self._runs_waited = layout, self._runs_waited + 1
        if is_quick or gain > Runs.worth_verifying * self._points.total_value or self._runs_waited > Runs.most_waited:
            self._offer(layout)
            self._runs_waited, self._lost_when_offered = 0, self._moved_to(self._incumbent.best or layout).lost

    def _offer(self, layout: Layout) -> None:
        """Offer a layout if it promises to be the best, and learn from what verification finds."""
        problem, incumbent, before = self._problem, self._incumbent, self._incumbent.score
        relocation, self._waiting = self._moved_to(layout), None
        if problem.objective is Objective.RADIUS:
            self._add_points(offer_at_needed_radius(self._context, layout))
            if not problem.covers_all and incumbent.score < before:
                self._polish_for_share()
            elif not problem.covers_all and relocation.lost <= self._allowance:
                # The points have flattered this layout, and the next run would stop at it again.
                self._allowance = np.nextafter(relocation.lost, -np.inf)
        elif problem.objective is Objective.VALUE:
            incumbent.offer_layout(layout)
        elif relocation.lost <= self._allowance:
            relocation.drop(len(layout.centres), self._allowance)
            _, value, missed = incumbent.offer_layout(relocation.layout)
            counted, verified = self._points.total_value - relocation.lost, value - problem.demand.free_value
            if problem.least_value is not None:
                needed = self._wanted * counted / verified if min(counted, verified) > 0 else counted + self._wanted
                self._allowance = self._points.total_value - needed
            self._add_points(missed)

    def _tightened(self, layout: Layout) -> Layout:
        """Return the layout with the spacing kept, and with the count that would beat the best."""
        problem, best, relocation = self._problem, self._incumbent.best, self._moved_to(layout)
        while (crowded := problem.too_close(relocation.layout.centres)).any():
            relocation.remove(int(crowded.argmax()))
        most = problem.count if problem.count is not None else np.inf if best is None else len(best.centres) - 1
        relocation.drop(int(max(len(relocation.layout.centres) - max(most, 0), 0)))
        while len(relocation.layout.centres) < most and (problem.count or relocation.lost > self._allowance):
            self._context.clock.monitor.check()
            if not relocation.add():
                break
        return relocation.layout

    def _shaken(self, layout: Layout) -> Run:
        """Send some stations that little relies on to where value is short, jolt all, and soften."""
        relocation, count = self._moved_to(layout), len(layout.centres)
        sent = min(count, 1 + int(Runs.sent_part * self._rng.random() * count)) * Operator.SENDING.is_on
        relocation.drop(sent, noise=Runs.noise * self._rng.random())
        for _ in range(sent):
            relocation.add()
        yield
        centres = relocation.layout.centres
        steps = Runs.jolt * self._rng.random() * layout.radius * self._rng.rayleigh(size=len(centres))
        return self._softened(
            Layout(self._problem.sites.nearest(self._problem.sites.step_away(centres, steps, self._rng)), layout.radius)
        )

    def _annealed(self, layout: Layout, sweeps: int) -> Run:
        if 1 < len(layout.centres) <= Hops.window and self._rng.random() < Hops.anew:
            # Stations move one at a time, so with k above 1 a few cannot leave for a better place together.
            layout = self._tightened(layout.subset(np.zeros(0, dtype=int)))
        relocation, least_lost = self._moved_to(layout), np.inf
        for temperature in np.geomspace(Runs.hot * self._rng.uniform(0.1, 1), Runs.cold, sweeps):
            if self._problem.covers_all:
                relocation.raise_weights()
            relocation.sweep(temperature)
            if relocation.lost < least_lost:
                layout, least_lost = relocation.layout, relocation.lost
            if least_lost <= self._allowance:
                break
            yield
        # A sweep fits the rims to the very points, which is no gain if those only stand for lines or areas.
        return layout if isinstance(self._problem.demand, Points) else self._softened(layout)

    def _softened(self, layout: Layout) -> Layout:
        if not (self._can_soften and Operator.SOFTENING.is_on):
            return layout
        points = self._moved_to(layout).points
        self._soft = self._soft or SoftCover(self._problem, points, layout.radius)
        return self._soft.improved(layout, self._context.clock)

    def _fused(self, kept: Layout, offered: Layout) -> Layout:
        """Return the best of two layouts place by place, or the better of the two if that breaks the spacing."""
        if self._can_soften and Operator.FUSION.is_on:
            both = Layout(np.vstack([kept.centres, offered.centres]), kept.radius)
            count = len(kept.centres)
            clock = self._context.clock
            matrix = CoverMatrix.of(self._problem, both, self._points, clock)
            one, other = np.split(np.arange(len(both.centres)), [count])
            fused = both.subset(matrix.fused(one, other, max(count, len(other)), clock))
            if not self._problem.too_close(fused.centres).any():
                return fused
        return min(offered, kept, key=lambda layout: self._moved_to(layout).lost)

    def _moved_to(self, layout: Layout) -> Relocation:
        relocation = self._relocation
        if relocation is None or (len(self._problem.pinned) and relocation.layout.radius != layout.radius):
            context, self._soft = self._context, None
            relocation = self._relocation = Relocation(
                self._problem, self._points, layout.radius, context.rng, context.clock
            )
        relocation.reset(layout)
        return relocation

    def _add_points(self, missed: Points) -> None:
        if len(missed.needs):
            self._points, self._relocation = concatenated(self._points, missed), None

    def _polish_for_share(self) -> None:
        """Move a few free stations to where they cover the same points with the least radius."""
        problem, best, monitor = self._problem, self._incumbent.best, self._context.clock.monitor
        points = self._context.cells.points
        is_small = best and 0 < len(best.centres) <= Hops.whole and len(points.needs) <= Sampling.fewest_cells
        if (
            best
            and is_small
            and best.radius > 0
            and best.chosen is None
            and isinstance(problem.demand, Points)
            and Operator.SHARE_POLISH.is_on
        ):
            covered = Sample.of(covered_demand(points, *problem.disks(best), monitor), problem.surface, 0)
            polished = Polishing(problem, covered).polished(best.centres, best.radius, best.radius, 0, monitor)
            offer_at_needed_radius(self._context, Layout(*polished))
