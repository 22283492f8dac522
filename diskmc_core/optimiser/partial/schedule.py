"""The order in which the bound and the searches take turns, for a share of the demand or for a budget."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...arrays import Floats, lowest_per_group
from ...earth.surface import chord
from ...monitor import Clock, Monitor
from ...operators import Operator
from ...plan import Drivers, Plan, Status
from ...problem import Goal
from ...settings import Settings
from ...verification.value import covered_value, reachable_value, worth_covering
from ..bound.branching import BranchAndBound
from ..bound.fractional import FractionalPlan
from ..bound.relaxation import Pricing
from ..model.best_plan import BestPlan
from ..model.instance import SLACK, Instance
from ..model.table import build_table
from ..schedule import Phases, Schedule
from ..search.ladder import Ladder
from ..search.multicover import Multicover
from ..tuning import Swapping
from .annealing import Annealing
from .cell_pricing import CellPricing
from .demand import ValuedDemand
from .lns import PartialSearch
from .relaxation import PartialRelaxation
from .shortening import shortened
from .tuning import Cooling, Descents, FullCover, Rounds


class PartialSchedule(Phases):
    """One run for one goal. It may start from some radii, or from the prices of an `earlier` run for a nearby goal."""

    def __init__(
        self,
        demand: ValuedDemand,
        goal: Goal,
        settings: Settings,
        clock: Clock,
        start: Floats | None = None,
        earlier: PartialSchedule | None = None,
    ) -> None:
        self.demand, self._settings, self.clock = demand, settings, clock
        self._rng, monitor, stations = np.random.default_rng(settings.seed), clock.monitor, demand.stations
        self.incumbent = BestPlan(replace(demand.problem, goal=goal), settings, clock)
        #: By how much the value of the tables' points has overstated the verified one.
        self._error = -demand.free_value
        self._last_verified, self._annealing_steps = stations.min_radii, Cooling.first_steps
        self._pricing: Pricing | None = None
        self._bounds: list[float] = []
        self._cell_pricing: CellPricing | None = earlier._cell_pricing if earlier else None
        self._proved_rounds, self._seconds_to_prove = 0, 0.0

        self._offer(stations.rounded_up(stations.min_radii))
        radii = demand.as_points.finish(demand.as_points.first_guess(monitor), monitor)[0] if start is None else start
        multiplier = (stations.total_cost(radii) or 1) / demand.values.sum()
        self._start_search(1.1 * radii, multiplier, radii, monitor)
        if goal.budget is not None and not self._search.value:
            self._start_search(
                np.maximum(1.1 * radii, self._affordable_radii()), multiplier, self._search.radii, monitor
            )
        self._verify_best()
        if self.incumbent.score == np.inf:
            self._offer(demand.problem.longest_radii)
        value = self._search.value + demand.free_value
        self.relaxation: PartialRelaxation
        if earlier is None:
            self.relaxation = PartialRelaxation.around(
                demand, self.incumbent.goal, self._search.radii, value, 2 * multiplier
            )
        else:
            self.relaxation = replace(earlier.relaxation, goal=self.incumbent.goal)

    @property
    def instance(self) -> Instance:
        """What the tables are made of."""
        return self.demand.instance

    def settle_relaxation(self) -> None:
        incumbent, bounds = self.incumbent, self._bounds
        while not incumbent.status:
            self._relax()
            is_settled = self._is_settled(Rounds.settled)
            if is_settled or len(bounds) in Rounds.quick_search_rounds:
                self._take_turn(afresh=True, descents=2)
            if is_settled or len(bounds) == Rounds.quick_search_rounds[0]:
                self._prove_on_cells()
            if is_settled:
                return

    def search_and_branch(self) -> None:
        incumbent, steps = self.incumbent, 0
        self._cover_all_if_near()
        if self._pricing is None:
            return
        branches = self.demand.is_exact and len(self._pricing.table.cost) < Rounds.small_table
        count = Rounds.refinement * len(self.relaxation.prices)
        self.relaxation = self.relaxation.regrouped(self.demand.in_groups(count, self.clock))
        tree = BranchAndBound(self, incumbent, self.relaxation, self.instance.stations, self._dive)
        settled_rounds, afresh = len(self._bounds), False
        while not (incumbent.status or tree.exhausted):
            cost, value = incumbent.cost, incumbent.value
            self._take_turn(afresh, Descents.descents_per_turn)
            saved = cost - incumbent.cost + (incumbent.value - value) * self.relaxation.multiplier
            afresh = saved < Descents.stale * cost / max(1, (incumbent.radii >= 0).sum())
            steps = Rounds.branching_steps + min(steps * (saved <= 0), Rounds.most_branching_steps)
            for _ in range(steps * branches):
                if not (incumbent.status or tree.exhausted or tree.full):
                    tree.step(self.clock)
                    incumbent.offer_bound(tree.bound)
            if not branches and (len(self._bounds) < settled_rounds + 3 or not self._is_settled(Rounds.settled / 4)):
                self._relax()
            else:
                self._prove_on_cells()

    def wind_up(self) -> None:
        self._verify_best()
        self._prove_on_cells()

    def plan(self, otherwise: Status) -> Plan:
        if not self.demand.is_exact and Operator.RESCALING.is_on:
            self._rescale()
        self._shorten()
        return self.incumbent.plan(otherwise)

    def finish(self, radii: Floats) -> None:
        """Offer the incumbent a plan near these radii, if it is the best on the tables' points."""
        # The node may now be closed, so its plan must not be cut to fit the search's table.
        if (radii > self._searched_radii).any():
            search = self._search
            self._start_search(np.maximum(self._searched_radii, radii), search.multiplier, search.radii, self.clock)
        self._try_from(radii)

    def _dive(self, fractions: FractionalPlan) -> None:
        """Round a node's fractional plan at random."""
        if Operator.NODE_ROUNDING.is_on:
            keys = self._rng.exponential(size=len(fractions.fraction)) / fractions.fraction**3
            self._try_from(fractions.radius[lowest_per_group(fractions.station, keys)])

    def _try_from(self, radii: Floats) -> None:
        if self._search.try_from(radii, self.clock):
            self._verify_best()

    def _affordable_radii(self) -> Floats:
        """Return what each station could reach alone in a better plan, if the table of those disks is small.

        The relaxation buys fractions of large disks, so it is no guide to the whole ones of a small plan.
        """
        stations, points, budget = self.demand.stations, np.arange(len(self.instance.needs)), self.incumbent.goal.budget
        radii = stations.affordable_radii(self.incumbent.cost if budget is None else budget)
        step = len(points) // 100 + 1
        pairs = step * len(self.instance.reach.pairs(np.arange(len(radii)), radii, points[::step])[0])
        return radii if pairs < Rounds.small_table else stations.min_radii

    def _relax(self) -> None:
        self.relaxation, self._pricing, frontier = self.relaxation.round(self.instance, self.clock)
        self._bounds.append(self._pricing.bound)
        if self.demand.is_exact:
            self.incumbent.offer_frontier(frontier, self._drivers())

    def _is_settled(self, part: float) -> bool:
        """Say whether the last three rounds closed less than this part of the gap."""
        bound, earlier = max(self._bounds), max(self._bounds[:-3], default=-np.inf)
        return bound - earlier <= part * abs(self.incumbent.score - bound) or len(self._bounds) > 100

    def _prove_on_cells(self) -> None:
        """Turn the prices found on merged points into a bound on the true demand, if the two differ."""
        if (reach := self.demand.cell_reach) is None or self._proved_rounds == len(self._bounds):
            return
        began, monitor = self.clock.elapsed(), self.clock.monitor
        self._cell_pricing = self._cell_pricing or CellPricing(self.demand, reach, monitor)
        frontiers = self._cell_pricing.frontiers(self.relaxation.charges, monitor)
        self.incumbent.offer_frontier(max(frontiers, key=self.incumbent.proved_by), self._drivers())
        self._proved_rounds, self._seconds_to_prove = len(self._bounds), self.clock.elapsed() - began

    def _drivers(self) -> Drivers:
        instance = self.instance
        return Drivers(instance.places, instance.needs, self.relaxation.charges * self.demand.values / instance.needs)

    def _cover_all_if_near(self) -> None:
        """For a goal close to everything, also run the search for full covers, which handles the last places better."""
        incumbent, problem, monitor = self.incumbent, self.demand.problem, self.clock.monitor
        asked = incumbent.goal.least_value if incumbent.goal.budget is None else max(incumbent.value, -incumbent.bound)
        if asked < FullCover.nearly_all * reachable_value(problem, monitor) or not incumbent.cost:
            return
        whole = worth_covering(problem, monitor)
        is_done = incumbent.status and incumbent.goal.budget is None
        if whole.demand.most_needed and not is_done and Operator.FULL_COVER.is_on:
            checks = np.inf if incumbent.status else FullCover.full_cover_checks
            plan = Schedule(whole, self._settings, self.clock.for_work(checks)).run()
            self._offer(plan.radii)
            self._start_search(
                np.maximum(self.relaxation.listed_radii, plan.radii), self.relaxation.multiplier, plan.radii, monitor
            )
            self._verify_best()

    def _take_turn(self, afresh: bool, descents: int) -> None:
        """Choose the stations if opening them costs much, then the radii."""
        if self.incumbent.status:
            return
        stations, radii, guide = self.demand.stations, self._search.radii, self.relaxation
        if (guide.listed_radii > 1.1 * self._searched_radii)[stations.is_smooth].any() or afresh:
            multiplier = guide.multiplier if descents < Descents.descents_per_turn else self._search.multiplier
            listed_radii = np.maximum.reduce([guide.listed_radii, 1.2 * radii, self._affordable_radii()])
            self._start_search(listed_radii, multiplier, radii, self.clock)
        if stations.opening_part(radii) > Swapping.opening_part and Operator.SITE_ANNEALING.is_on:
            self._anneal()
        elif afresh:
            self._search.restart(guide, self.clock)
        if afresh and not self.demand.is_exact and Operator.ALONE.is_on:
            self._try_alone(descents)
        threshold = Descents.threshold * Operator.THRESHOLD_ACCEPTING.is_on
        for done in range(descents * Operator.PATCH_DESCENTS.is_on):
            self._search.improve(guide, threshold * max(0, 1 - 1.5 * done / descents), self.clock)
        if Operator.RECOMBINING.is_on:
            self._search.recombine(self.clock)
        self._verify_best()

    def _try_alone(self, tries: int) -> None:
        """Spend everything on k neighbours. No small change leads from one such plan to another."""
        stations, radii = self.demand.stations, self._affordable_radii()
        able = np.flatnonzero((radii > stations.min_radii) & (radii >= self.demand.tree.query(stations.places)[0]))
        for first in self._rng.permutation(able)[:tries]:
            apart = chord(stations.places[able], stations.places[first])
            chosen, plan = able[np.argsort(apart)[: self.instance.points.most_needed]], stations.min_radii.copy()
            plan[chosen] = radii[chosen]
            self._search.try_from(plan, self.clock)

    def _anneal(self) -> None:
        """Choose the stations by annealing on a ladder of radii, and restart the search of radii from there."""
        demand, stations, goal, pricing = self.demand, self.demand.stations, self._local_goal(), self._pricing
        ladder = Ladder(stations, demand.problem.surface.diameter, self._rng)
        start = ladder.rounded_up(self._search.radii)
        if goal.budget is not None and pricing:
            goal = replace(goal, budget=goal.budget - stations.total_cost(ladder.lowest))
            pricing = pricing._replace(reduced_costs=pricing.reduced_costs * self.relaxation.multiplier)
        count = int((start > ladder.lowest).sum())
        disks = ladder.candidates([start], pricing, max(Cooling.fewest_candidates, Cooling.candidates_per_disk * count))
        if not len(disks.station):
            return
        model, plan = Multicover.of(stations, ladder.lowest, disks, demand.instance.points, start, self.clock)
        annealing = Annealing(model, demand.values, plan, goal, self._search.multiplier, self._rng)
        try:
            annealing.cool(Cooling.hot, Cooling.cold, min(self._annealing_steps, 100 * count + 20), self.clock)
        finally:
            self._search.multiplier = annealing.multiplier
            self._search.restart(self.relaxation, self.clock.monitor, disks.radii_of(annealing.best, ladder.lowest))
        self._annealing_steps = min(2 * self._annealing_steps, Cooling.most_steps)

    def _start_search(self, listed_radii: Floats, multiplier: float, radii: Floats, monitor: Monitor) -> None:
        listed_radii = np.where(self.demand.stations.is_smooth, listed_radii + SLACK, np.inf)
        table = build_table(self.instance, np.arange(len(self.instance.needs)), listed_radii, monitor)
        search = PartialSearch(self.demand, table, self._local_goal(), multiplier, radii, self._rng)
        search.meet(search.goal, monitor)
        self._search, self._searched_radii = search, listed_radii

    def _verify_best(self) -> None:
        """Offer the best plan. Where tables only stand for the demand, correct their goal until it holds."""
        began, margin, goal = self.clock.elapsed(), 0.0, self.incumbent.goal
        for _ in range(8):
            radii = self._search.radii
            if np.array_equal(radii, self._last_verified):
                break
            self._last_verified, value = radii, self._offer(radii)
            self._error = self._search.value - value
            if goal.budget is not None or 0 <= value - goal.least_value <= 2e-4 * value + 2 * margin:
                break
            margin = 2 * margin + min(abs(value - goal.least_value) / 10, 1e-4 * value) * (not self.demand.is_exact)
            self._search.meet(self._local_goal(margin), self.clock.monitor)
        is_unproved = self._proved_rounds < len(self._bounds)
        self.clock.reserve = self.clock.elapsed() - began + self._seconds_to_prove * is_unproved

    def _rescale(self) -> None:
        """Use up what the best plan has to spare. Radii that end on the tables' points leave a little."""
        incumbent, stations, goal = self.incumbent, self.demand.stations, self.incumbent.goal
        radii, value = incumbent.radii, incumbent.value
        free = stations.is_smooth & (radii > stations.min_radii) & (radii > 0)
        spent = (stations.weights * np.abs(radii) ** stations.alpha)[free].sum()
        if not spent or value >= self.demand.problem.demand.total_value:
            return

        def scaled(scale: float) -> Floats:
            moved = np.clip(radii * scale ** (1 / stations.alpha), stations.min_radii, stations.max_radii)
            return np.where(free, moved, radii)

        if goal.budget is not None:
            self._offer(scaled(1 + (goal.budget - incumbent.cost) / spent * (1 - 1e-9)))
        elif (spare := value - goal.least_value) > 1e-4 * value:
            scale = max(0.5, 1 - spare * self._search.multiplier / spent)
            lost = value - self._offer(scaled(scale))
            self._offer(scaled(max(0.5, 1 - (1 - scale) * 0.95 * spare / max(lost, spare / 10))))

    def _shorten(self) -> None:
        """Give up reach that goes past all the demand, if verification counts as much without it."""
        incumbent, problem, monitor = self.incumbent, self.demand.problem, self.clock.monitor
        for radii in shortened(self.demand, incumbent.radii, monitor):
            value = covered_value(problem.demand, problem.stations.places, radii, monitor)
            if incumbent.offer_equal(radii, value):
                return

    def _offer(self, radii: Floats) -> float:
        """Offer the incumbent a plan with the value that verification counts, and return that value."""
        value = covered_value(self.demand.problem.demand, self.demand.stations.places, radii, self.clock.monitor)
        self.incumbent.offer_plan(radii, value)
        return value

    def _local_goal(self, margin: float = 0) -> Goal:
        """Return the goal in the value of the tables' points, which only estimates the value that is verified."""
        return replace(self.incumbent.goal, least_value=self.incumbent.goal.least_value + self._error + margin)
