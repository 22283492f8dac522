"""Dual weights from the linear relaxation of choosing sites, and the line of cost against value that they prove.

Put a weight y(p) >= 0 on each point. A plan collects y(p) once for each disk that a covered point needs. So if no
station collects more than M for each unit of its cost, a plan that covers the points C costs at least

    (sum over C of need(p) * y(p)) / M

however roughly the weights were found. A given point takes one station, so there a few may collect more than M, and
their excess is subtracted. The *charge* of a point is its need times its weight.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ...arrays import Floats
from ...monitor import Monitor
from ...optimiser.bound.pdhg import CoveringLp, Iterate
from ...optimiser.model.frontier import Frontier
from ...optimiser.partial.relaxation import PartialLp
from ..context import Context
from ..margins import ROUNDING, TINY
from ..matrix import CoverMatrix
from ..problem import PlacementProblem
from ..tuning import Bound


class Proof(NamedTuple):
    """A proved `line` of the least cost of new stations against the value, and what the fractional plan costs."""

    line: Frontier | None
    estimate: float


class Relaxation:
    """A fractional plan and its dual weights, kept from one matrix to the next while sites and the radius change."""

    def __init__(self, problem: PlacementProblem, values: Floats, site_count: int, count: float) -> None:
        """`values` are by point, and `count` is a guess at the stations of a plan."""
        self._problem, self._values = problem, values
        self.fractions = np.full(site_count, min(count / max(site_count, 1), 1.0))
        #: The Lagrange multiplier of the goal: what one more unit of value costs.
        self._multiplier = 0.0
        #: For each point, its charge for a unit of value, and the part of it that goes short.
        self._rates, self._excused = np.zeros(len(values)), np.zeros(len(values))
        #: The value that the program covers. Under a count it follows what that count can cover.
        self._target = 0.0
        self._steps = float(Bound.first_steps)

    def charges(self, matrix: CoverMatrix, copies: int, best_value: float, monitor: Monitor) -> Floats:
        """Take some primal-dual steps with up to so many `copies` of each site, and return the charge of each point."""
        problem, values, is_open = self._problem, matrix.values, matrix.groups >= 0
        if not (len(values) and len(self.fractions)):
            return is_open * self._values
        lp, groups, base_value = _SiteLp(matrix, copies), matrix.groups[is_open], matrix.base_value
        rates, excused = (
            np.bincount(groups, (self._values * each)[is_open]) / values for each in (self._rates, self._excused)
        )
        base_value += problem.demand.free_value
        self._target = problem.least_value or max(self._target, best_value, base_value + values.max())
        if not self._multiplier:
            rates, excused = self._first_prices(matrix, self._target - base_value)
        most_steps = Bound.first_steps + min(len(values), Bound.most_pair_steps / (matrix.holds.nnz + 50_000))
        steps, self._steps = int(self._steps), min(self._steps * Bound.growth, most_steps)
        for _ in range(Bound.programs):
            if problem.covers_all:
                start = Iterate(self.fractions, rates * values, np.zeros(1))
                self.fractions, charges, _ = lp.improve(start, steps, Bound.primal_weight, monitor)
                rates = charges / values
                continue
            allowance = max(values.sum() + base_value - self._target, 1e-5 * values.sum())
            duals = np.array([0, self._multiplier * allowance])
            start = Iterate(np.append(self.fractions, excused), rates * values, duals)
            answer = PartialLp(lp, values / allowance).improve(start, steps, Bound.primal_weight, monitor)
            self.fractions, excused = np.split(answer.fractions, [len(self.fractions)])
            self._multiplier = max(answer.station_duals[-1] / allowance, self._multiplier / 10, 1e-200)
            rates = np.minimum(answer.prices / values, self._multiplier)
            if problem.least_value is None:
                step = ((problem.most_cost or 0) - self.fractions @ matrix.costs) / self._multiplier
                most = min(max(0.2 * self._target, values.max()), allowance)
                self._target = max(self._target + min(step, most), best_value, 0.8 * self._target)
        self._rates[is_open], self._excused[is_open] = rates[groups], excused[groups].clip(max=1)
        return is_open * self._rates * self._values

    def _first_prices(self, matrix: CoverMatrix, wanted: float) -> tuple[Floats, Floats]:
        """Charge each group its part of the best disk over it, and excuse the dearest that the goal can do without."""
        over, yields = matrix.over, matrix.holds @ (matrix.values / matrix.needs) / matrix.costs
        best = np.maximum.reduceat(np.append(yields[over.indices], 0), over.indptr[:-1]) * (np.diff(over.indptr) > 0)
        rates = 1 / np.maximum(best, matrix.values / matrix.needs / matrix.costs.max())
        order = np.argsort(rates)
        last = len(order) if self._problem.covers_all else matrix.values[order].cumsum().searchsorted(wanted)
        self._multiplier = float(rates[order[min(last, len(order) - 1)]])
        return np.minimum(rates, self._multiplier), 1.0 * (rates > self._multiplier)

    def line_on_sites(self, line: Frontier, collected: Floats, costs: Floats) -> Frontier:
        """Turn a line of charges against value into one of cost, if each site is used once and `collected` so much."""
        order = np.argsort(-collected / costs)
        last = min(int(costs[order].cumsum().searchsorted(self.fractions @ costs)), len(order) - 1)
        most = float((collected / costs)[order[last:]].max(initial=0)) + ROUNDING * line.costs[-1] + TINY**0.5
        excess = np.maximum(collected * (1 + ROUNDING) - most * costs, 0).sum()
        return line._replace(costs=(line.costs - excess) / most)


class ExactSites:
    """Rounds of the relaxation for given sites and points, on any reach. Nothing is merged that a site tells apart."""

    def __init__(self, context: Context, count: float) -> None:
        self._context = context
        self._problem = context.problem
        site_count = len(context.problem.usable_sites(0).centres)
        self._relaxation = Relaxation(context.problem, context.cells.points.values, site_count, count)
        #: For each usable site, how well it does at the last weights. It is 1 or more for those of a fractional plan.
        self.promise = np.zeros(site_count)

    def round(self, radius: float, best_value: float, is_useful: Callable[[Frontier], bool], monitor: Monitor) -> Proof:
        matrix, relaxation = self._context.matrix(radius), self._relaxation
        is_open = matrix.groups >= 0
        charges = np.bincount(matrix.groups[is_open], relaxation.charges(matrix, 1, best_value, monitor)[is_open])
        collected = matrix.holds @ (charges / matrix.needs)
        line = Frontier.of(0, self._problem.demand.free_value + matrix.base_value, charges, matrix.values)
        self.promise = collected / matrix.costs + relaxation.fractions
        return Proof(
            relaxation.line_on_sites(line, collected, matrix.costs), float(relaxation.fractions @ matrix.costs)
        )


class _SiteLp(CoveringLp):
    """Sites as the disks of one station whose limit never binds. Each group needs 1, of which a disk gives its part."""

    def __init__(self, matrix: CoverMatrix, copies: int) -> None:
        self._holds, self._parts, self.most = matrix.holds, 1 / matrix.needs, copies
        self.cost, self.needs = matrix.costs, np.ones(len(matrix.needs))
        self.first, self.sizes = np.zeros(1, dtype=int), np.array([len(matrix.costs)])

    def supply(self, fractions: Floats) -> tuple[Floats, Floats]:
        return self._holds.T @ fractions * self._parts, fractions.mean(keepdims=True) / (4 * self.most)

    def income(self, prices: Floats, station_duals: Floats) -> Floats:
        return self._holds @ (prices * self._parts)
