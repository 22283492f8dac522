"""The order in which the bound and the searches take turns, for a cover of all the demand.

Turns follow counts and never the clock, so a run that ends before its time limit is repeatable.
"""

from __future__ import annotations

from abc import ABC, abstractmethod

import numpy as np

from ..arrays import Floats, lowest_per_group
from ..monitor import Clock, Monitor, OutOfTime
from ..operators import Operator
from ..plan import Drivers, Plan, Status
from ..problem import Area, Problem
from ..settings import Settings
from ..stations import OFF
from ..verification import short_places
from .areas.demand import AreaDemand
from .bound.branching import BranchAndBound
from .bound.relaxation import Pricing, Relaxation
from .model.best_plan import BestPlan
from .model.instance import SLACK, Instance
from .search.demand import PointDemand
from .search.radii import RadiusSearch
from .search.sites import SiteSearch
from .tuning import Proving, Searching, Settling, Swapping


class Phases(ABC):
    """The course of any run: raise the bound, then search and branch by turns, and wind up if time runs out."""

    def run(self) -> Plan:
        """Return the best plan once it is good enough or time is up."""
        try:
            self.settle_relaxation()
            self.search_and_branch()
        except OutOfTime:
            self.wind_up()
            return self.plan(Status.TIME_LIMIT)
        return self.plan(Status.PRECISION_LIMIT)

    @abstractmethod
    def settle_relaxation(self) -> None:
        """Raise the bound until it slows, with searches now and then so that a good plan comes early."""

    @abstractmethod
    def search_and_branch(self) -> None:
        """Take turns until the gap is closed or nothing is left to branch on."""

    @abstractmethod
    def wind_up(self) -> None:
        """Use the seconds held in reserve to finish what had been found."""

    @abstractmethod
    def plan(self, otherwise: Status) -> Plan:
        """Return the best plan, with the given status unless it has earned a better one."""


class Schedule(Phases):
    """One run for a cover of all the demand."""

    def __init__(self, problem: Problem, settings: Settings, clock: Clock) -> None:
        self.problem, self.clock = problem, clock
        self.rng = np.random.default_rng(settings.seed)
        self.demand = _demand_of(problem, self.rng, clock.monitor)
        guess = self.demand.first_guess(clock.monitor)
        began = clock.elapsed()
        radii, self.anchors = self.demand.finish(guess, clock.monitor)
        clock.reserve = (clock.elapsed() - began) / 2
        self.incumbent = BestPlan(problem, settings, clock)
        self.incumbent.offer_plan(radii)
        self._last_finished = radii

        neighbourhoods = self.demand.instance.neighbourhoods
        spread = self.rng.permutation(lowest_per_group(neighbourhoods, self.rng.random(len(neighbourhoods)), 2))
        self.relaxation = Relaxation.around(np.union1d(spread[: 200 + 8 * self.disk_count], self.anchors), radii)
        self.pricing: Pricing | None = None
        #: What each round of the relaxation proved, and what its fractional cover cost.
        self.bounds: list[float] = []
        self.estimates: list[float] = []

        self.search = RadiusSearch(self.incumbent, self.rng, clock)
        self.sites = SiteSearch(self.demand, radii, np.random.default_rng([settings.seed, 1]))
        #: The plan of the last swaps, until the search of radii has started from it.
        self.swapped: Floats | None = None

    @property
    def instance(self) -> Instance:
        """The demand's points as they are now."""
        return self.demand.instance

    @property
    def disk_count(self) -> int:
        """How many stations the best plan has on, or 1."""
        return max(1, int((self.incumbent.radii >= 0).sum()))

    @property
    def table_size(self) -> int:
        """How many disks the relaxation's last table had."""
        return len(self.pricing.table.cost) if self.pricing else 0

    @property
    def is_large(self) -> bool:
        """Whether plans have too many disks to branch on, or tables are too large."""
        return self.disk_count >= Proving.many_disks or self.table_size >= Settling.large_table

    @property
    def reach_matters(self) -> bool:
        """Whether any station pays for every metre."""
        return bool(self.incumbent.stations.is_smooth.any())

    @property
    def opening_matters(self) -> bool:
        """Whether much of the best plan's cost lies in which stations are on."""
        return self.incumbent.stations.opening_part(self.incumbent.radii) > Swapping.opening_part

    def settle_relaxation(self) -> None:
        incumbent, pairs = self.incumbent, 0
        if self.opening_matters:
            self._swap_sites(Swapping.swap_turns)
        while not incumbent.status:
            pairs += self.relax().table.steps.nnz
            if incumbent.status or self._has_settled():
                return
            done = len(self.bounds)
            if self.opening_matters and done > Settling.quick_search_rounds[0]:
                # A quick search sees only some points, and here each one missed can cost a station.
                if pairs > Swapping.pairs_between_searches:
                    self._search(2, afresh=False)
                    pairs = 0
            elif (
                done in Settling.quick_search_rounds[: 1 if self.is_large else None]
                and self.reach_matters
                and Operator.QUICK_SEARCH.is_on
            ):
                turn = self._affordable_instance(), self.relaxation, self.anchors, 0 if self.is_large else 1
                self._offer_finished(self.search.restart(*turn, start=None, quick=True))

    def search_and_branch(self) -> None:
        incumbent, limits = self.incumbent, self._affordable_instance().stations
        tree = BranchAndBound(self, incumbent, self.relaxation, limits)
        branches = not self.is_large
        rounds, afresh, steps_per_round, steps = 1 if branches else 2, not branches, self._least_steps(branches), 0.0
        while not (incumbent.status or tree.exhausted):
            cost, bound = incumbent.cost, incumbent.bound
            self._search(rounds, afresh)
            little = Searching.stale * cost / self.disk_count if branches else Searching.stale_gap * (cost - bound)
            afresh = cost - incumbent.cost < little and (branches or not afresh)
            steps += rounds * steps_per_round
            while steps >= 1 and not (incumbent.status or tree.exhausted or tree.full):
                steps -= 1
                if branches:
                    tree.step(self.clock)
                    incumbent.offer_bound(tree.bound)
                else:
                    self.relax()
            gap = incumbent.cost - incumbent.bound
            pays = incumbent.bound - bound > max(cost - incumbent.cost, Proving.paying * gap)
            steps_per_round = (
                min(2 * steps_per_round, 16 * Proving.most_steps)
                if pays
                else max(steps_per_round / 1.5, self._least_steps(branches))
            )
            rounds = min(2 * rounds, Searching.most_rounds)

    def wind_up(self) -> None:
        for radii in sorted((self.sites.radii, self.search.radii), key=self.incumbent.stations.total_cost):
            if self.incumbent.stations.total_cost(radii) < self.incumbent.cost:
                self._offer_finished(radii)

    def plan(self, otherwise: Status) -> Plan:
        incumbent, monitor = self.incumbent, self.clock.monitor
        is_free = (incumbent.radii >= 0) & (incumbent.stations.weights == 0)
        if is_free.any():
            lean = self.demand.finish(incumbent.radii, monitor, last=True)[0]
            incumbent.offer_equal(lean)
            # On an area, finishing again can add a hair to the other disks. Then the free ones alone are cut back.
            for margin in () if incumbent.radii is lean else (1e-4, 1e-2):
                radii = np.where(
                    is_free & (lean >= 0), np.minimum(lean * (1 + margin), incumbent.radii), incumbent.radii
                )
                if incumbent.stations.equipment is None and not len(short_places(self.problem, radii, monitor)):
                    incumbent.offer_equal(radii)
                    break
        return incumbent.plan(otherwise)

    def finish(self, radii: Floats) -> None:
        """Offer the incumbent a true cover near a node's radii, if they cost less than it."""
        if self.incumbent.stations.total_cost(radii) < self.incumbent.cutoff:
            self._offer_finished(radii)

    def relax(self) -> Pricing:
        """Solve the root relaxation for one more round, and offer the incumbent the bound that its prices prove."""
        instance = self._affordable_instance()
        self.relaxation, self.pricing = self.relaxation.improved_with_cover(instance, self.clock)
        self.bounds.append(self.pricing.bound)
        self.estimates.append(self.pricing.estimate)
        points = self.relaxation.points
        if self.incumbent.offer_bound(self.pricing.bound):
            self.incumbent.drivers = Drivers(instance.places[points], instance.needs[points], self.relaxation.prices)
        return self.pricing

    def _has_settled(self) -> bool:
        """Say whether the relaxation has little more to give, beside the gap."""
        incumbent, bounds, estimates = self.incumbent, self.bounds, self.estimates
        gap, effort = incumbent.cost - incumbent.bound, max(1, self.table_size / Settling.large_table) ** 2
        if self.is_large and len(bounds) > Settling.quick_search_rounds[0] and not self.opening_matters:
            to_come = abs(estimates[-1] - incumbent.bound) + abs(estimates[-1] - estimates[-2])
            if to_come <= Proving.to_come * gap:
                return True
        return max(bounds) - max(bounds[:-4], default=-np.inf) <= min(effort * Settling.settled, 0.1) * gap

    def _least_steps(self, branches: bool) -> float:
        """Return how many steps the bound gets for each round of search, even when they have not paid."""
        if not branches:
            return Proving.least_relaxing
        is_close = self.incumbent.cost < (1 + Proving.close) * self.incumbent.bound
        return Proving.most_steps if is_close else min(Proving.most_steps, Proving.branching_disks / self.disk_count)

    def _search(self, rounds: int, afresh: bool) -> None:
        """Choose the stations if opening them costs much, then the radii if those cost anything."""
        if self.opening_matters:
            self._swap_sites(rounds * Swapping.swap_turns)
        if self.reach_matters and not self.incumbent.status:
            self._offer_finished(self._search_radii(rounds, afresh))

    def _swap_sites(self, turns: int) -> None:
        for _ in range(turns * Operator.SWAPS.is_on):
            if self.incumbent.status:
                return
            if self.sites.improve(self.incumbent.radii, self.pricing, self.clock):
                self.swapped = self.sites.radii
                self._offer_finished(self.swapped)
                self.sites.add_points(self.anchors, self.clock)

    def _search_radii(self, rounds: int, afresh: bool) -> Floats:
        """Give the search of radii a turn: from the last swaps, from the best plan, or if `afresh` from a new start."""
        turn = self._affordable_instance(), self.relaxation, self.anchors, rounds
        start, self.swapped = self.swapped, None
        if start is None and not afresh:
            return self.search.resume(*turn)
        return self.search.restart(*turn, start, quick=False)

    def _offer_finished(self, radii: Floats) -> None:
        """Grow and trim any radii into a true cover, and offer it to the incumbent.

        The points that set its radii join the `anchors`, which every later search must see.
        """
        if not np.array_equal(radii, self._last_finished):
            began = self.clock.elapsed()
            cover, shaping = self.demand.finish(radii, self.clock.monitor)
            self.anchors = np.append(shaping, self.anchors)[: len(shaping) + 2 * len(self.relaxation.points)]
            self.incumbent.offer_plan(cover)
            self._last_finished = radii
            self.clock.reserve = self.clock.elapsed() - began

    def _affordable_instance(self) -> Instance:
        """Return the instance without the radii that alone cost more than the best plan."""
        stations = self.demand.instance.stations
        budgets = self.incumbent.cost * (1 + 1e-9) - stations.opening_costs
        with np.errstate(divide="ignore", over="ignore", invalid="ignore"):
            radii = (budgets / stations.weights) ** (1 / stations.alpha) + SLACK
        radii = np.where(budgets < 0, OFF, np.where(stations.is_smooth, radii, np.inf))
        return self.demand.instance.limited(stations.min_radii, np.minimum(radii, stations.max_radii))


def _demand_of(problem: Problem, rng: np.random.Generator, monitor: Monitor) -> PointDemand:
    """Wrap a problem's demand, leaving out points that ask for nothing."""
    demand = problem.demand
    if isinstance(demand, Area):
        return AreaDemand(problem, demand, rng, monitor)
    asking = demand.needs > 0
    points = demand if asking.all() else demand.subset(asking)
    return PointDemand(problem, points, monitor)
