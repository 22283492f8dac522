"""The default method: a search for cheap covers beside a proof that none is much cheaper.

docs/optimiser.md explains the parts. Their turns follow counts, never the clock, so a run that
ends before its time limit is repeatable.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, lowest_per_group
from ..monitor import Clock, OutOfTime
from ..plan import Drivers, Plan, Status
from ..problem import Problem
from ..settings import Settings
from ..stations import OFF
from .branching import Tree
from .demand import demand_of
from .instance import SLACK, Instance
from .record import Record
from .relaxation import Relaxation
from .search import PROPOSALS_PER_BOARD, Search

#: The relaxation has settled when its last four rounds closed less than this part of the gap.
SETTLED = 0.025
QUICK_SEARCH_ROUNDS = 4, 10, 24
FINE_POINTS_PER_DISK = 250
#: A season of search lasts up to so many coarse boards, and cools from this heat to none.
SEASON, HEAT = 6, 0.035
#: The search starts afresh once a season saves less than this part of one average disk.
STALE = 0.25
#: Branching gets a step for each proposal of the search when a plan has so many disks, more with fewer.
BRANCHING_DISKS = 20
#: A fine board of fewer entries is rebuilt whenever an area gains witnesses.
CHEAP_BOARD = 500_000


def optimise(problem: Problem, settings: Settings, clock: Clock) -> Plan:
    """Return the best cover found. The first is finished even if that takes longer than the limit."""
    run = _Run(problem, settings, clock)
    try:
        run.settle_relaxation()
        run.search_and_branch()
    except OutOfTime:
        run.wind_up()
        return run.record.plan(Status.TIME_LIMIT)
    return run.record.plan(Status.PRECISION_LIMIT)


class _Run:
    def __init__(self, problem: Problem, settings: Settings, clock: Clock) -> None:
        self.clock = clock
        self.rng = np.random.default_rng(settings.seed)
        self.demand = demand_of(problem, self.rng, clock.monitor)
        guess = self.demand.first_guess(clock.monitor)
        began = clock.elapsed()
        radii, self.watched = self.demand.finish(guess, clock.monitor)
        clock.reserve = (clock.elapsed() - began) / 2
        self.record = Record(problem.stations, radii, settings.target_gap, clock)

        cells = self.demand.instance.cells
        spread = self.rng.permutation(lowest_per_group(cells, self.rng.random(len(cells)), 2))
        self.relaxation = Relaxation.around(np.union1d(spread[: 200 + 8 * self.disk_count], self.watched), radii)
        self.bounds: list[float] = []
        self.search: Search | None = None
        self.finished = radii
        self.tree: Tree | None = None

    @property
    def disk_count(self) -> int:
        return max(1, int((self.record.radii >= 0).sum()))

    def settle_relaxation(self) -> None:
        """Raise the bound until it slows, with a short search now and then so that a good cover comes early."""
        record = self.record
        while not record.status:
            self._relax()
            gained = record.bound - max(self.bounds[:-4], default=-np.inf)
            if record.status or gained <= SETTLED * (record.cost - record.bound):
                return
            if len(self.bounds) in QUICK_SEARCH_ROUNDS:
                self._season(1, afresh=True, most_points=0)

    def search_and_branch(self) -> None:
        """Take turns until the gap is closed or nothing is left to branch on."""
        record, limits = self.record, self._affordable().stations
        tree = self.tree = Tree(self.demand, record, self.relaxation, limits, self.rng)
        boards, afresh, barren = 1, False, 0
        while not (record.status or tree.exhausted):
            cost = record.cost
            self._season(
                boards, afresh, FINE_POINTS_PER_DISK * self.disk_count if not self.demand.instance.spacing else 10**9
            )
            afresh = cost - record.cost < STALE * cost / self.disk_count
            barren = barren + 1 if record.cost == cost else 0
            share = min(8, 1.5 ** min(barren, 20) * BRANCHING_DISKS / self.disk_count)
            for _ in range(round(boards * PROPOSALS_PER_BOARD * share)):
                if not (record.status or tree.exhausted or tree.full):
                    tree.step(self.clock, self._finish)
            boards = min(2 * boards, SEASON)

    def wind_up(self) -> None:
        """Use the seconds held in reserve to finish what the search had found."""
        if self.search is not None and self.record.stations.total_cost(self.search.radii) < self.record.cost:
            self._finish(self.search.radii)

    def _relax(self) -> None:
        instance = self._affordable()
        result = self.relaxation.improved(instance, self.clock)
        if result is None:
            raise RuntimeError("the relaxation of a problem that has a cover is infeasible")
        self.relaxation, pricing = result
        self.bounds.append(pricing.bound)
        points = self.relaxation.points
        self.record.offer_bound(
            pricing.bound, Drivers(instance.places[points], instance.needs[points], self.relaxation.prices)
        )

    def _season(self, boards: int, afresh: bool, most_points: int) -> None:
        if self.search is None or self._is_outdated(self.search):
            self.search = None  # frees its boards first
            start = self._affordable(), self.relaxation, self.record.radii, self.watched
            self.search = Search(*start, most_points, self.rng, self.clock)
        if afresh:
            self.search.restart(self.clock, self.tree.take_lead() if self.tree else None)
        else:
            self.search.resume()
        for board in range(boards):
            self.search.improve(HEAT * max(0, 1 - (board + 1) / (boards - 0.5)), self.clock)
        self._finish(self.search.radii)

    def _is_outdated(self, search: Search) -> bool:
        if search.guide is not self.relaxation or not search.holds_all_points:
            return True
        # Where reach is limited, one unseen sliver can cost a whole station.
        matters = search.size < CHEAP_BOARD or np.isfinite(self.record.stations.max_radii).any()
        return bool(matters and search.instance.points is not self.demand.instance.points)

    def _finish(self, radii: Floats) -> None:
        if np.array_equal(radii, self.finished):
            return
        began, self.finished = self.clock.elapsed(), radii
        radii, shaping = self.demand.finish(radii, self.clock.monitor)
        self.watched = np.append(shaping, self.watched)[: len(shaping) + 2 * len(self.relaxation.points)]
        self.record.offer_cover(radii)
        self.clock.reserve = self.clock.elapsed() - began

    def _affordable(self) -> Instance:
        """Return the instance without the radii that alone cost more than the best plan."""
        stations = self.demand.instance.stations
        budgets = self.record.cost * (1 + 1e-9) - stations.opening_costs
        with np.errstate(divide="ignore", over="ignore", invalid="ignore"):
            radii = (budgets / stations.weights) ** (1 / stations.alpha) + SLACK
        radii = np.where(budgets < 0, OFF, np.where(stations.weights > 0, radii, np.inf))
        return self.demand.instance.limited(stations.min_radii, np.minimum(radii, stations.max_radii))
