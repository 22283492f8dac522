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
from .demand import AreaDemand, demand_of
from .instance import SLACK, Instance
from .record import Record
from .relaxation import Relaxation
from .search import PROPOSALS_PER_BOARD, Search
from .windows import window_around

#: The relaxation has settled when its last four rounds closed less than this part of the gap.
SETTLED = 0.025
#: Rounds on a larger table are dear: they must gain more to go on, and later take the place of branching.
DEAR_TABLE = 2_500_000
#: After these rounds of the relaxation, a short search on its points alone gives an early cover.
QUICK_SEARCH_ROUNDS = 4, 10, 24
#: A season of search lasts up to so many coarse boards, and cools from this heat to none over this part of them.
SEASON, HEAT, COOL = 6, 0.025, 0.66
#: The search starts afresh once a season saves less than this part of one average disk.
STALE = 0.25
#: Branching gets a step for each proposal of the search when a plan has so many disks, more with fewer.
BRANCHING_DISKS = 20
#: Its share doubles while a turn gains more than the search does, and closes this part of the gap.
PAYING = 0.04
#: When neither pays, branching searches windows of the best plan, if tables are this small.
WINDOWS, STEPS_PER_WINDOW, CHEAP_TABLE = 4, 16, 300_000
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
        self.table_size = 0
        self.search: Search | None = None
        self.last_finished = radii, self.record.cost
        self.tree: Tree | None = None

    @property
    def disk_count(self) -> int:
        return max(1, int((self.record.radii >= 0).sum()))

    def settle_relaxation(self) -> None:
        """Raise the bound until it slows, with a short search now and then so that a good cover comes early."""
        record = self.record
        while not record.status:
            self._relax()
            dearness = max(1, self.table_size / DEAR_TABLE) ** 2
            gained = record.bound - max(self.bounds[:-4], default=-np.inf)
            if record.status or gained <= min(dearness * SETTLED, 0.1) * (record.cost - record.bound):
                return
            if len(self.bounds) in QUICK_SEARCH_ROUNDS:
                self._season(1, afresh=True, quick=True)

    def search_and_branch(self) -> None:
        """Take turns until the gap is closed or nothing is left to branch on."""
        record, limits = self.record, self._affordable().stations
        tree = self.tree = Tree(self.demand, record, self.relaxation, limits, self.rng)
        boards, afresh = 1, False
        least_share = share = min(1, BRANCHING_DISKS / self.disk_count) if self.table_size < DEAR_TABLE else 0
        while not (record.status or tree.exhausted):
            cost, bound = record.cost, record.bound
            self._season(boards, afresh)
            afresh = cost - record.cost < STALE * cost / self.disk_count
            for _ in range(round(boards * PROPOSALS_PER_BOARD * share)):
                if not (record.status or tree.exhausted or tree.full):
                    tree.step(self.clock, self._finish)
                    record.offer_bound(tree.bound)
            if not share:
                self._relax()
            pays = record.bound - bound > max(cost - record.cost, PAYING * (record.cost - record.bound))
            share = min(2 * share, 16) if pays else max(share / 1.5, least_share)
            if afresh and not pays and boards == SEASON:
                self._branch_in_windows()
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
        self.table_size = len(pricing.table.cost)

    def _season(self, boards: int, afresh: bool, quick: bool = False) -> None:
        if self.search is None or self._is_outdated(self.search):
            self.search = None  # frees its boards first
            start = self._affordable(), self.relaxation, self.record.radii, self.watched
            self.search = Search(*start, quick, self.rng, self.clock)
        if afresh:
            self.search.restart(self.clock, self.tree.take_lead() if self.tree else None)
        else:
            self.search.resume()
        for board in range(boards):
            self.search.improve(HEAT * max(0, 1 - board / (COOL * boards)), self.clock)
        self.search.recombine(self.record.radii)
        self._finish(self.search.radii)

    def _branch_in_windows(self) -> None:
        """Find the last tenths of a per cent, which descents miss. These trees' bounds hold only in their windows."""
        record = self.record
        if self.table_size > CHEAP_TABLE or isinstance(self.demand, AreaDemand):
            return
        for _ in range(WINDOWS):
            limits = window_around(self._affordable().stations, record.radii, self.rng)
            tree = Tree(self.demand, record, self.relaxation, limits, self.rng)
            for _ in range(STEPS_PER_WINDOW):
                if not (record.status or tree.exhausted):
                    tree.step(self.clock, self._finish)

    def _is_outdated(self, search: Search) -> bool:
        if search.guide is not self.relaxation or not search.holds_all_points:
            return True
        # Where reach is limited, one unseen sliver can cost a whole station.
        matters = search.size < CHEAP_BOARD or np.isfinite(self.record.stations.max_radii).any()
        return bool(matters and search.instance.points is not self.demand.instance.points)

    def _finish(self, radii: Floats) -> float:
        """Offer the record a true cover near these radii, and return its cost."""
        if not np.array_equal(radii, self.last_finished[0]):
            began = self.clock.elapsed()
            cover, shaping = self.demand.finish(radii, self.clock.monitor)
            self.watched = np.append(shaping, self.watched)[: len(shaping) + 2 * len(self.relaxation.points)]
            self.record.offer_cover(cover)
            self.last_finished = radii, self.record.stations.total_cost(cover)
            self.clock.reserve = self.clock.elapsed() - began
        return self.last_finished[1]

    def _affordable(self) -> Instance:
        """Return the instance without the radii that alone cost more than the best plan."""
        stations = self.demand.instance.stations
        budgets = self.record.cost * (1 + 1e-9) - stations.opening_costs
        with np.errstate(divide="ignore", over="ignore", invalid="ignore"):
            radii = (budgets / stations.weights) ** (1 / stations.alpha) + SLACK
        radii = np.where(budgets < 0, OFF, np.where(stations.weights > 0, radii, np.inf))
        return self.demand.instance.limited(stations.min_radii, np.minimum(radii, stations.max_radii))
