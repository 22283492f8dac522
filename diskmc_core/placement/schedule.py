"""Which search and which bound serve a question, and who works when."""

from __future__ import annotations

from collections.abc import Generator
from contextlib import closing, suppress
from dataclasses import replace
from functools import cached_property

import numpy as np

from ..arrays import Floats
from ..monitor import Clock, OutOfTime
from ..optimiser.partial.cells import Cells, valued_cells
from ..optimiser.partial.frontier import Frontier
from ..plan import Status
from ..problem import Points
from ..settings import Settings
from . import tuning
from .annealing import Annealing
from .bound import PriceBound, least_count_by_packing, line_by_area
from .choosing import bisect_radius, choose, spread_candidates, swap_sites
from .in_sight import choose_in_sight
from .incumbent import Incumbent
from .moving import remove_stations, shrink_radius
from .radius import asked_radii, offer_at_least_radius, offer_at_radius_for_share, pinned_and_fixed
from .sample import Sample, coarsened, together
from .sites import GivenPoints, Sites
from .siting import Layout, Placement, Siting, Sought
from .starts import farthest_first, greedy_cover, hexagonal_cover, lacking


class Schedule:
    """One run, for a siting whose goal the sites can meet."""

    def __init__(self, siting: Siting, settings: Settings, clock: Clock) -> None:
        self._siting, self._settings, self._clock, self._monitor = siting, settings, clock, clock.monitor
        self._rng, self._incumbent = np.random.default_rng(settings.seed), Incumbent(siting, settings, clock)
        self._nobody = Layout(
            np.zeros((0, 3)), siting.radius or 0.0, np.zeros(0, dtype=int) if self._are_given else None
        )
        self._has_proof = False

    def run(self) -> Placement | None:
        """Return the best layout, or None if none was found that keeps the spacing."""
        incumbent, siting, status = self._incumbent, self._siting, Status.PRECISION_LIMIT
        incumbent.offer(self._nobody)
        try:
            if siting.has_terrain:
                self._has_proof = True
                self._follow(choose_in_sight(siting, incumbent, self._settings, self._clock))
            elif not incumbent.status:
                self._follow(self._least_radius() if siting.radius is None else self._at_radius(siting.radius))
        except OutOfTime:
            status = Status.TIME_LIMIT
        if incumbent.layout is None:
            return None
        if (
            siting.sought is Sought.RADIUS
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
                if not (incumbent.status or self._has_proof) and (step == 8 or clock.elapsed() > clock.limit / 2):
                    self._prove()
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
        if siting.sought is Sought.COUNT:
            incumbent.offer_bound(self._plain_count(radius))
        elif line := line_by_area(siting, radius):
            incumbent.offer_bound(self._proved_by(line))
        if self._are_given:
            inner = (
                Clock(monitor, clock.limit - clock.elapsed()) if not siting.spacing else clock.part(0.4 * clock.limit)
            )
            start, plan = choose(siting, siting.usable_sites(radius), self._settings, inner)
            incumbent.offer(start)
            incumbent.offer_bound(plan.lower_bound if plan.upper_bound is None else -plan.upper_bound)
            self._has_proof = True
            if not siting.spacing:
                incumbent.adopt(plan.history)
                if plan.status is Status.TIME_LIMIT:
                    raise OutOfTime
                return
        else:
            start = self._first_layout(radius)
        yield
        if siting.covers_all and not self._are_given:
            yield from remove_stations(siting, sample, start.centres, radius, incumbent, self._rng, clock)
        yield from Annealing(siting, sample, self._points(radius), incumbent, self._rng, clock).runs(start)

    def _first_layout(self, radius: float) -> Layout:
        """Return the best of a greedy cover, a hexagonal one, and the optimiser's choice among spread candidates."""
        siting, sample, monitor = self._siting, self._sample, self._monitor
        seconds = min(tuning.CHOOSING_PART * self._clock.limit, 20)
        if not siting.covers_all:
            points = self._points(radius)
            reaching = greedy_cover(
                replace(siting, demand=points), Sample.of(points, siting.surface, 0), radius, monitor
            )
            spread = spread_candidates(siting, points, radius)
            spread = spread[: tuning.MOST_CANDIDATES // min(points.most_needed, 3)].repeat(
                min(points.most_needed, 3), axis=0
            )
            candidates = Layout(np.vstack([reaching, spread]), radius)
            least = siting.least_value and min(
                siting.least_value - siting.demand.free_value, self._reached(points, reaching, radius)
            )
            start = choose(
                replace(siting, demand=points, least_value=least), candidates, self._settings, self._clock.part(seconds)
            )[0]
            if not self._incumbent.offer(start)[0] and siting.sought is Sought.COUNT:
                self._incumbent.offer(Layout(greedy_cover(siting, sample, radius, monitor), radius))
                self._incumbent.offer(
                    Layout(np.vstack([start.centres, reaching[: len(start.centres) // 20 + 1]]), radius)
                )
            return start
        is_open_area = type(siting.sites) is Sites and sample.area is not None and not sample.area.boundary_only
        best = hexagonal_cover(siting, sample, radius, self._rng, monitor) if is_open_area else None
        is_many = best is not None and len(best) > tuning.MANY_STATIONS
        best = greedy_cover(siting, sample, radius, monitor) if best is None else best
        self._incumbent.offer(Layout(best, radius))
        spread = (
            np.zeros((0, 3)) if is_many or self._incumbent.status else spread_candidates(siting, sample.points, radius)
        )
        if len(spread):
            seconds *= float(np.clip(len(best) / tuning.MANY_STATIONS, 1, 4))
            candidates = Layout(np.vstack([best, spread]), radius)
            best = min(best, choose(siting, candidates, self._settings, self._clock.part(seconds))[0].centres, key=len)
            self._incumbent.offer(Layout(best, radius))
        return Layout(best, radius)

    def _reached(self, points: Points, centres: Floats, radius: float) -> float:
        return (
            points.total_value
            - lacking(points, *self._siting.disks(Layout(centres, radius)), self._monitor).total_value
        )

    def _least_radius(self) -> Generator[None, None, None]:
        siting, incumbent, clock, monitor = self._siting, self._incumbent, self._clock, self._monitor
        fixed = pinned_and_fixed(siting)[1]
        short = lacking(self._rough, fixed.centres, fixed.radii, monitor)
        start = farthest_first(
            siting, short if len(short.needs) else self._rough, self._nobody, siting.count or 0, monitor
        )
        radii = asked_radii(siting, self._rough, start.centres, monitor)[0]
        guess = 0.7 * float(radii[np.isfinite(radii)].max(initial=0))
        self._sample = sample = Sample.of(siting.demand, siting.surface, guess / tuning.POINTS_PER_RADIUS)
        points = self._points(guess / 2)
        if siting.covers_all:
            offer_at_least_radius(siting, sample, start, incumbent, monitor)
        else:
            offer_at_radius_for_share(siting, points, start, incumbent, monitor)
        if incumbent.layout is None:
            return
        yield
        if self._are_given and not siting.spacing:
            if sample.area is None:
                points = sample.vertices if siting.covers_all else self._cells.points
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
            yield from Annealing(siting, sample, points, incumbent, self._rng, clock).runs(start)

    def _prove(self) -> None:
        """Bound the count or the value at the radius; or find the longest radius at which the count falls short."""
        siting, incumbent, clock = (
            self._siting,
            self._incumbent,
            self._clock.part(tuning.BOUND_PART * self._clock.limit),
        )
        self._has_proof, cells = True, self._cells if not siting.covers_all else None
        if cells is None:
            points = self._sample.vertices if self._sample.area is None else self._sample.points
            if self._sample.area is not None and len(self._sample.vertices.needs) < 5 * len(points.needs):
                points = together(points, self._sample.vertices)
            cells = Cells(points, np.zeros(len(points.needs)))
        stations = siting.count or (len(incumbent.layout.centres) if incumbent.layout else 50)
        with suppress(OutOfTime):
            if siting.radius is None:
                self._bound_radius(cells, clock)
                return
            bound = PriceBound(siting, cells, siting.radius, stations, clock)
            for line in bound.proofs(lambda line: self._proved_by(line) > incumbent.bound + 1e-6, clock):
                incumbent.offer_bound(self._proved_by(line))
                if incumbent.status:
                    return

    def _bound_radius(self, cells: Cells, clock: Clock) -> None:
        siting, incumbent, count = self._siting, self._incumbent, self._siting.count or 0

        def falls_short(line: Frontier) -> bool:
            return self._least_count(line) > count * (1 + 1e-9)

        low, high = 0.0, incumbent.score
        for _ in range(10):
            middle = (low + high) / 2
            low, high = (middle, high) if self._plain_count(middle) > count else (low, middle)
        incumbent.offer_bound(low)
        high = incumbent.score
        close = high / (1 + max(0.99 * self._settings.target_gap / 100, 9e-8))
        radius = close if count <= 2 else (max(low, 0.7 * high) + high) / 2
        while high - incumbent.bound > 0.05 * (incumbent.score - incumbent.bound) and not incumbent.status:
            lines = PriceBound(siting, cells, radius, count, clock).proofs(falls_short, clock)
            if any(map(falls_short, lines)):
                incumbent.offer_bound(radius)
            else:
                high = radius
            radius = min((max(incumbent.bound, 0.75 * high) + high) / 2, close)

    def _plain_count(self, radius: float) -> float:
        siting, line = self._siting, line_by_area(self._siting, radius)
        packed = least_count_by_packing(siting, self._sample.points, radius, self._monitor) if siting.covers_all else 0
        return max(packed, self._least_count(line) if line else 0)

    def _proved_by(self, line: Frontier) -> float:
        count = self._siting.count
        return self._least_count(line) if count is None else -line.most_value(count)

    def _least_count(self, line: Frontier) -> float:
        siting = self._siting
        return (
            float(line.costs[-1]) if siting.least_value is None else line.least_cost(siting.least_value * (1 - 1e-12))
        )
