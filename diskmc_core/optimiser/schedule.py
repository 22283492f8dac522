"""Who works when. Turns follow counts, never the clock, so a run that ends before its time limit is repeatable."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, lowest_per_group
from ..monitor import Clock, Monitor
from ..plan import Drivers
from ..problem import Area, Points, Problem
from ..settings import Settings
from ..stations import OFF
from .areas.demand import AreaDemand
from .bound.branching import BranchAndBound
from .bound.relaxation import Relaxation
from .model.incumbent import Incumbent
from .model.instance import SLACK, Instance
from .search.demand import PointDemand
from .search.diving import Diving
from .search.lns import LargeNeighbourhoodSearch
from .search.tuning import PROPOSALS_PER_ROUND
from .search.windows import window_around

#: The relaxation has settled when its last four rounds closed less than this part of the gap.
SETTLED = 0.025
#: Rounds on a larger table are dear: they must gain more to go on, and later take the place of branching.
LARGE_TABLE = 2_500_000
#: After these rounds of the relaxation, a short search on its points alone gives an early cover.
QUICK_SEARCH_ROUNDS = 4, 10, 24
#: A turn of search lasts up to so many rounds. Its threshold falls from the first to 0 over this part of them.
MOST_ROUNDS, FIRST_THRESHOLD, COOLING_PART = 6, 0.025, 0.66
#: The search starts afresh once a turn saves less than this part of one average disk.
STALE = 0.25
#: Branching gets a step for each proposal of the search when a plan has so many disks, more with fewer.
BRANCHING_DISKS = 20
#: Its share doubles while a turn gains more than the search does, and closes this part of the gap.
PAYING = 0.04
#: When neither pays, branching searches windows of the best plan, if tables are this small.
WINDOWS, STEPS_PER_WINDOW, SMALL_TABLE = 4, 16, 300_000
#: Fine lists of fewer entries are rebuilt whenever an area gains witnesses.
CHEAP_LISTS = 500_000


class Schedule:
    """One run of the optimiser."""

    def __init__(self, problem: Problem, settings: Settings, clock: Clock) -> None:
        self.clock = clock
        self.rng = np.random.default_rng(settings.seed)
        self.demand = _demand_of(problem, self.rng, clock.monitor)
        guess = self.demand.first_guess(clock.monitor)
        began = clock.elapsed()
        radii, self.anchors = self.demand.finish(guess, clock.monitor)
        clock.reserve = (clock.elapsed() - began) / 2
        self.incumbent = Incumbent(problem.stations, radii, settings.target_gap, clock)

        cells = self.demand.instance.cells
        spread = self.rng.permutation(lowest_per_group(cells, self.rng.random(len(cells)), 2))
        self.relaxation = Relaxation.around(np.union1d(spread[: 200 + 8 * self.disk_count], self.anchors), radii)
        self.bounds: list[float] = []
        self.table_size = 0
        self.search: LargeNeighbourhoodSearch | None = None
        self.last_finished = radii, self.incumbent.cost
        self.diving = Diving(self.demand, self.incumbent, self._finish, self.rng)

    @property
    def disk_count(self) -> int:
        return max(1, int((self.incumbent.radii >= 0).sum()))

    def settle_relaxation(self) -> None:
        """Raise the bound until it slows, with a short search now and then so that a good cover comes early."""
        incumbent = self.incumbent
        while not incumbent.status:
            self._relax()
            effort = max(1, self.table_size / LARGE_TABLE) ** 2
            gained = incumbent.bound - max(self.bounds[:-4], default=-np.inf)
            if incumbent.status or gained <= min(effort * SETTLED, 0.1) * (incumbent.cost - incumbent.bound):
                return
            if len(self.bounds) in QUICK_SEARCH_ROUNDS:
                self._run_search(1, afresh=True, quick=True)

    def search_and_branch(self) -> None:
        """Take turns until the gap is closed or nothing is left to branch on."""
        incumbent, limits = self.incumbent, self._affordable().stations
        tree = BranchAndBound(self.diving, incumbent, self.relaxation, limits)
        rounds, afresh = 1, False
        least_share = share = min(1, BRANCHING_DISKS / self.disk_count) if self.table_size < LARGE_TABLE else 0
        while not (incumbent.status or tree.exhausted):
            cost, bound = incumbent.cost, incumbent.bound
            self._run_search(rounds, afresh)
            afresh = cost - incumbent.cost < STALE * cost / self.disk_count
            for _ in range(round(rounds * PROPOSALS_PER_ROUND * share)):
                if not (incumbent.status or tree.exhausted or tree.full):
                    tree.step(self.clock)
                    incumbent.offer_bound(tree.bound)
            if not share:
                self._relax()
            pays = incumbent.bound - bound > max(cost - incumbent.cost, PAYING * (incumbent.cost - incumbent.bound))
            share = min(2 * share, 16) if pays else max(share / 1.5, least_share)
            if afresh and not pays and rounds == MOST_ROUNDS:
                self._branch_in_windows()
            rounds = min(2 * rounds, MOST_ROUNDS)

    def wind_up(self) -> None:
        """Use the seconds held in reserve to finish what the search had found."""
        if self.search is not None and self.incumbent.stations.total_cost(self.search.radii) < self.incumbent.cost:
            self._finish(self.search.radii)

    def _relax(self) -> None:
        instance = self._affordable()
        result = self.relaxation.improved(instance, self.clock)
        if result is None:
            raise RuntimeError("the relaxation of a problem that has a cover is infeasible")
        self.relaxation, pricing = result
        self.bounds.append(pricing.bound)
        points = self.relaxation.points
        self.incumbent.offer_bound(
            pricing.bound, Drivers(instance.places[points], instance.needs[points], self.relaxation.prices)
        )
        self.table_size = len(pricing.table.cost)

    def _run_search(self, rounds: int, afresh: bool, quick: bool = False) -> None:
        if self.search is None or self._is_outdated(self.search):
            self.search = None  # frees its lists first
            start = self._affordable(), self.relaxation, self.incumbent.radii, self.anchors
            self.search = LargeNeighbourhoodSearch(*start, quick, self.rng, self.clock)
        if afresh:
            self.search.restart(self.clock, self.diving.take_best())
        else:
            self.search.resume()
        for done in range(rounds):
            self.search.improve(FIRST_THRESHOLD * max(0, 1 - done / (COOLING_PART * rounds)), self.clock)
        self.search.recombine(self.incumbent.radii)
        self._finish(self.search.radii)

    def _branch_in_windows(self) -> None:
        """Find the last tenths of a per cent, which descents miss. These trees' bounds hold only in their windows."""
        incumbent = self.incumbent
        if self.table_size > SMALL_TABLE or isinstance(self.demand, AreaDemand):
            return
        for _ in range(WINDOWS):
            limits = window_around(self._affordable().stations, incumbent.radii, self.rng)
            tree = BranchAndBound(
                Diving(self.demand, incumbent, self._finish, self.rng), incumbent, self.relaxation, limits
            )
            for _ in range(STEPS_PER_WINDOW):
                if not (incumbent.status or tree.exhausted):
                    tree.step(self.clock)

    def _is_outdated(self, search: LargeNeighbourhoodSearch) -> bool:
        if search.guide is not self.relaxation or not search.holds_all_points:
            return True
        # Where reach is limited, one unseen sliver can cost a whole station.
        matters = search.size < CHEAP_LISTS or np.isfinite(self.incumbent.stations.max_radii).any()
        return bool(matters and search.instance.points is not self.demand.instance.points)

    def _finish(self, radii: Floats) -> float:
        """Offer the incumbent a true cover near these radii, and return its cost."""
        if not np.array_equal(radii, self.last_finished[0]):
            began = self.clock.elapsed()
            cover, shaping = self.demand.finish(radii, self.clock.monitor)
            self.anchors = np.append(shaping, self.anchors)[: len(shaping) + 2 * len(self.relaxation.points)]
            self.incumbent.offer_cover(cover)
            self.last_finished = radii, self.incumbent.stations.total_cost(cover)
            self.clock.reserve = self.clock.elapsed() - began
        return self.last_finished[1]

    def _affordable(self) -> Instance:
        """Return the instance without the radii that alone cost more than the best plan."""
        stations = self.demand.instance.stations
        budgets = self.incumbent.cost * (1 + 1e-9) - stations.opening_costs
        with np.errstate(divide="ignore", over="ignore", invalid="ignore"):
            radii = (budgets / stations.weights) ** (1 / stations.alpha) + SLACK
        radii = np.where(budgets < 0, OFF, np.where(stations.weights > 0, radii, np.inf))
        return self.demand.instance.limited(stations.min_radii, np.minimum(radii, stations.max_radii))


def _demand_of(problem: Problem, rng: np.random.Generator, monitor: Monitor) -> PointDemand:
    """Wrap a problem's demand, leaving out points that ask for nothing."""
    demand = problem.demand
    if isinstance(demand, Area):
        return AreaDemand(problem, demand, rng, monitor)
    asking = demand.needs > 0
    points = demand if asking.all() else Points(demand.surface, demand.places[asking], demand.needs[asking])
    return PointDemand(problem, points, monitor)
