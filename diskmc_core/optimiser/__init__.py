"""The default method: a search for cheap covers beside a proof that none is much cheaper.

docs/optimiser.md explains the parts. Their turns follow counts, never the clock, so a run that
ends before its time limit is repeatable.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, lowest_per_group
from ..monitor import Clock, Monitor, OutOfTime
from ..plan import Drivers, Plan, Status
from ..problem import Problem
from ..settings import Settings
from ..stations import OFF, Stations
from ..verification.points import TOLERANCE
from .branching import Tree
from .demand import demand_of
from .record import Record
from .relaxation import Relaxation
from .search import Search

import os
P = lambda n, d: float(os.environ.get(n, d))


def optimise(problem: Problem, settings: Settings, clock: Clock) -> Plan:
    """Return the best cover found. The first is finished even if that takes longer than the limit."""
    run = _Run(problem, settings, clock)
    try:
        run.alternate()
    except OutOfTime:
        run.wind_up()
        return run.record.plan(Status.TIME_LIMIT)
    return run.record.plan(Status.PRECISION_LIMIT)


class _Run:
    def __init__(self, problem: Problem, settings: Settings, clock: Clock) -> None:
        self.clock = clock
        rng = np.random.default_rng(settings.seed)
        self.demand = demand_of(problem, rng, clock.monitor)
        guess = self.demand.first_guess(clock.monitor)
        began = clock.elapsed()
        radii, shaping = self.demand.finish(guess, clock.monitor)
        clock.reserve = clock.elapsed() - began
        self.record = Record(problem.stations, radii, settings.target_gap, clock)
        self.search = Search(problem.stations.min_radii, rng)
        self.unfinished = False
        self.shaping = shaping
        self.rng = rng

    def alternate(self) -> None:
        record = self.record
        if record.status:
            return
        instance = self.demand.instance
        spread = lowest_per_group(instance.cells, self.rng.random(len(instance.cells)), 2)
        spread = self.rng.permutation(spread)[: 200 + 8 * int((record.radii >= 0).sum())]
        self.relaxation = Relaxation.around(np.union1d(spread, self.shaping), record.radii)
        bounds = [self.relax() for _ in range(3)]
        trials, steps, tree = 2, 4, None
        while not record.status:
            cost = record.cost
            self.improve_cover(trials)
            if os.environ.get("V"): print(f"{self.clock.elapsed():.1f} cost {record.cost/P('LB',1):.4f} raw {record.stations.total_cost(self.search.radii)/P('LB',1):.4f} bound {record.bound/P('LB',1):.4f} rows {len(self.relaxation.points)} board {self.search.size} fin {self.clock.reserve:.2f} trials {trials} tree {tree and (tree.steps, len(tree._open))}", flush=True)
            gain = cost - record.cost
            if tree is None:
                for _ in range(int(P("RND", 4))):
                    if not record.status:
                        bounds.append(self.relax())
                trials = min(2 * trials, int(P("TR1", 10)))
                if record.bound - max(bounds[:-4], default=0) <= P("CONV", 0.03) * (record.cost - record.bound):
                    tree = Tree(self.demand, record, self.relaxation, self.limits())
                continue
            trials = min(2 * trials, int(P("TR2", 30)))
            bound = record.bound
            for _ in range(steps):
                if not (tree.exhausted or tree.full or record.status or P("NOTREE",0)):
                    tree.step(self.clock, self.finish)
            if tree.exhausted:
                return
            steps = min(2 * steps, 256) if record.bound - bound >= gain else max(steps // 2, 1)

    def limits(self) -> Stations:
        stations = self.demand.instance.stations
        return self.demand.instance.limited(stations.min_radii, _affordable(stations, self.record)).stations

    def relax(self) -> float:
        instance = self.demand.instance.limited(self.limits().min_radii, self.limits().max_radii)
        result = self.relaxation.improved(instance, self.clock)
        self.relaxation, pricing = result
        points = self.relaxation.points
        self.record.offer_bound(pricing.bound, Drivers(instance.places[points], instance.needs[points], self.relaxation.prices))
        return pricing.bound

    def improve_cover(self, trials: int) -> None:
        self.search.watch(self.shaping, int(P("XROWS", 1) * len(self.relaxation.points)))
        self.unfinished = True
        instance = self.demand.instance.limited(self.limits().min_radii, self.limits().max_radii)
        self.search.run(instance, self.relaxation, self.record.radii, trials, self.clock)
        self.finish(self.search.radii)
        self.unfinished = False

    def finish(self, radii: Floats) -> None:
        began = self.clock.elapsed()
        radii, self.shaping = self.demand.finish(radii, self.clock.monitor)
        self.record.offer_cover(radii)
        self.clock.reserve = 1.5 * (self.clock.elapsed() - began)

    def wind_up(self) -> None:
        if self.unfinished and self.record.stations.total_cost(self.search.radii) < self.record.cost:
            self.finish(self.search.radii)


def _affordable(stations: Stations, record: Record) -> Floats:
    """Return the longest radii that a plan no dearer than the best can have."""
    budget = record.cost * (1 + 1e-9) - stations.opening_costs
    with np.errstate(divide="ignore", over="ignore", invalid="ignore"):
        radii = np.where(stations.weights > 0, (np.maximum(budget, 0) / stations.weights) ** (1 / stations.alpha), np.inf)
    return np.minimum(np.where(budget < 0, OFF, radii + 2 * TOLERANCE), stations.max_radii)
