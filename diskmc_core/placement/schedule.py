"""Which search and which bound serve a question, and who works when."""

from __future__ import annotations

from collections.abc import Generator
from contextlib import closing
from functools import cached_property

import numpy as np

from ..monitor import Clock, OutOfTime
from ..optimiser.partial.cells import Cells, valued_cells
from ..plan import Status
from ..problem import Points
from ..settings import Settings
from . import tuning
from .annealing import Annealing
from .choosing import bisect_radius, choose, spread_candidates, swap_sites
from .first_layouts import first_cover, first_for_part
from .in_sight import choose_in_sight
from .incumbent import Incumbent
from .moving import remove_stations, shrink_radius
from .problem import Layout, Objective, Placement, PlacementProblem
from .proving import Proving
from .radius import asked_radii, offer_at_least_radius, offer_at_radius_for_share, pinned_and_fixed
from .sample import Sample, coarsened, together
from .sites import GivenPoints, OnShapes
from .starts import farthest_first, lacking


class Schedule:
    """One run, for a siting whose goal the sites can meet."""

    def __init__(self, siting: PlacementProblem, settings: Settings, clock: Clock) -> None:
        self._siting, self._settings, self._clock, self._monitor = siting, settings, clock, clock.monitor
        self._rng, self._incumbent = np.random.default_rng(settings.seed), Incumbent(siting, settings, clock)
        self._nobody = Layout(
            np.zeros((0, 3)), siting.radius or 0.0, np.zeros(0, dtype=int) if self._are_given else None
        )
        #: Set while the bound has yet to be found.
        self._proving: Proving | None = None

    def run(self) -> Placement | None:
        """Return the best layout, or None if none was found that keeps the spacing."""
        incumbent, siting, status = self._incumbent, self._siting, Status.PRECISION_LIMIT
        incumbent.offer(self._nobody)
        try:
            if siting.has_terrain:
                self._follow(choose_in_sight(siting, incumbent, self._settings, self._clock))
            elif not incumbent.status:
                self._follow(self._least_radius() if siting.radius is None else self._at_radius(siting.radius))
        except OutOfTime:
            status = Status.TIME_LIMIT
        if incumbent.layout is None:
            return None
        if (
            siting.objective is Objective.RADIUS
            and len(incumbent.layout.centres) < (siting.count or 0)
            and siting.demand.most_needed
            and not siting.has_terrain
        ):
            incumbent.offer(farthest_first(siting, self._rough, incumbent.layout, siting.count or 0, self._monitor))
        return incumbent.placement(incumbent.layout, status)

    def _follow(self, search: Generator[None, None, None]) -> None:
        """Let a search take its steps, and find the bound after the first few."""
        incumbent, clock, limit = self._incumbent, self._clock, self._clock.limit
        with closing(search):
            for step, _ in enumerate(search):
                clock.limit = limit if incumbent.layout else max(limit, tuning.LEAST_SECONDS)
                is_due = step >= 8 or clock.elapsed() > clock.limit / 2
                if is_due and self._proving and not incumbent.status and (incumbent.layout or self._siting.radius):
                    self._proving.by_prices(clock.part(tuning.BOUND_PART * clock.limit))
                    self._proving = None
                if incumbent.status:
                    return
                clock.check()

    @property
    def _are_given(self) -> bool:
        return isinstance(self._siting.sites, GivenPoints)

    @cached_property
    def _rough(self) -> Points:
        """Places of the demand, before the radius is known."""
        siting = self._siting
        count = np.clip(40 * (siting.count or 0), tuning.FEWEST_POINTS, tuning.MOST_POINTS)
        return Sample.with_about(siting.demand, siting.surface, int(count)).points

    @cached_property
    def _cells(self) -> Cells:
        """All the demand's value, or for a full cover places of it."""
        if self._siting.covers_all:
            sample = self._sample
            is_detailed = len(sample.vertices.needs) > 5 * len(sample.points.needs)
            points = (
                sample.vertices
                if sample.area is None
                else sample.points
                if is_detailed
                else together(sample.points, sample.vertices)
            )
            return Cells(points, np.zeros(len(points.needs)))
        return valued_cells(self._siting.demand, self._siting.surface, self._monitor, 3)

    def _points(self, radius: float) -> Points:
        """Return what searches cover: the sample, or the value in cells that are small beside the radius."""
        if self._siting.covers_all:
            return self._sample.points
        is_few = len(self._cells.extents) <= tuning.FEWEST_CELLS
        return self._cells.points if is_few else coarsened(self._cells, radius / tuning.CELLS_PER_RADIUS)[0].points

    def _at_radius(self, radius: float) -> Generator[None, None, None]:
        """Look for the fewest stations, or the most value."""
        siting, incumbent, clock, monitor = self._siting, self._incumbent, self._clock, self._monitor
        self._sample = sample = Sample.of(siting.demand, siting.surface, radius / tuning.POINTS_PER_RADIUS)
        self._proving = Proving(siting, sample, self._cells, incumbent, self._settings.target_gap)
        self._proving.plainly(monitor)
        if self._are_given:
            inner = (
                Clock(monitor, clock.limit - clock.elapsed()) if not siting.spacing else clock.part(0.4 * clock.limit)
            )
            start, plan = choose(siting, siting.usable_sites(radius), self._settings, inner)
            incumbent.offer(start)
            incumbent.offer_bound(plan.lower_bound if plan.upper_bound is None else -plan.upper_bound)
            self._proving = None
            if not siting.spacing:
                incumbent.adopt(plan.history)
                if plan.status is Status.TIME_LIMIT:
                    raise OutOfTime
                return
        elif siting.covers_all:
            start = first_cover(siting, sample, radius, incumbent, self._settings, clock)
        else:
            start = first_for_part(siting, sample, self._points(radius), radius, incumbent, self._settings, clock)
        yield
        if siting.covers_all and not self._are_given:
            yield from remove_stations(siting, sample, start.centres, radius, incumbent, self._rng, clock)
        yield from self._annealing(self._points(radius)).runs(start)

    def _annealing(self, points: Points) -> Annealing:
        return Annealing(
            self._siting, self._sample, self._cells.points, points, self._incumbent, self._rng, self._clock
        )

    def _least_radius(self) -> Generator[None, None, None]:
        siting, incumbent, clock, monitor = self._siting, self._incumbent, self._clock, self._monitor
        pinned, fixed = pinned_and_fixed(siting)
        short = lacking(self._rough, fixed.centres, fixed.radii, monitor)
        short = short.subset(short.needs <= siting.most_stations + len(pinned))
        count = siting.count or 0
        start = farthest_first(siting, short if len(short.needs) else self._rough, self._nobody, count, monitor)
        radii = asked_radii(siting, self._rough, start.centres, monitor)[0]
        guess = 0.7 * float(radii[np.isfinite(radii)].max(initial=0)) or siting.spacing
        self._sample = sample = Sample.of(siting.demand, siting.surface, guess / tuning.POINTS_PER_RADIUS)
        self._proving = Proving(siting, sample, self._cells, incumbent, self._settings.target_gap)
        self._offer_at_its_radius(start)
        while incumbent.layout is None and siting.spacing:
            # A first station in the middle may leave no room for the k-th.
            self._offer_at_its_radius(farthest_first(siting, sample.points, self._one_at_random(), count, monitor))
            yield
        if incumbent.layout is None:
            return
        yield
        if self._are_given and not siting.spacing:
            points = self._cells.points if sample.area is None else self._points(guess / 2)
            sites = siting.usable_sites(0)
            decisions = bisect_radius(siting, sample, points, sites, incumbent, self._settings.seed, clock)
            swaps = swap_sites(siting, sample, sites, incumbent, self._rng, clock) if siting.covers_all else decisions
            while True:
                for _ in range(tuning.SWAPS_PER_DECISION if len(sites.centres) > 50 else 1):
                    yield next(swaps)
                yield next(decisions)
        elif siting.covers_all and not self._are_given:
            is_uneven = sample.area is None or sample.area.boundary_only
            if is_uneven and len(start.centres) > tuning.WINDOW and not siting.spacing:
                # Hops are too slow to share out many stations among clusters.
                spread = Layout(spread_candidates(siting, sample.points, guess), guess)
                for _ in swap_sites(siting, sample, spread, incumbent, self._rng, clock):
                    yield
                    if clock.elapsed() > min(0.6 * clock.limit, len(start.centres)):
                        break
            yield from shrink_radius(siting, sample, incumbent.layout.centres, incumbent, self._rng, clock)
        else:
            yield from self._anneal_radius(incumbent.layout)

    def _offer_at_its_radius(self, layout: Layout) -> None:
        if self._siting.covers_all:
            offer_at_least_radius(self._siting, self._sample, layout, self._incumbent, self._monitor)
        else:
            offer_at_radius_for_share(self._siting, self._cells.points, layout, self._incumbent, self._monitor)

    def _one_at_random(self) -> Layout:
        sites = self._siting.sites
        spots = Layout(sites.outline, 0) if isinstance(sites, OnShapes) else self._siting.usable_sites(0)
        return spots.subset(self._rng.permutation(len(spots.centres))[:1])

    def _anneal_radius(self, start: Layout) -> Generator[None, None, None]:
        """Anneal on cells that are merged anew whenever the radius has halved."""
        while True:
            with closing(self._annealing(self._points(start.radius / 2)).runs(start)) as runs:
                for _ in runs:
                    yield
                    if self._incumbent.score < start.radius / 2:
                        break
            start = self._incumbent.layout or start
