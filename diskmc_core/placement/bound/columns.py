"""Rounds of the relaxation for geometric problems, by column generation.

The linear program has a finite set of positions, the columns, and neighbouring cells share one weight. The proof is
then made on the cells themselves, for every allowed position. Positions that it finds to collect too much become
columns for the next round.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import Floats, Ints
from ...monitor import Monitor
from ...operators import Operator
from ...optimiser.model.frontier import Frontier
from ...optimiser.model.instance import SLACK
from ...optimiser.partial.cells import Cells
from ...optimiser.search.dominance import incidence
from ...problem import Points
from ..margins import SUM_ROUNDING, TINY
from ..matrix import CoverMatrix
from ..problem import PlacementProblem
from ..sample import merged_by_cube, one_per_cube, spread
from ..sites import GivenPoints
from ..tuning import Columns, Sampling
from .balancing import Balancing
from .pricing import DualWeights, solve_pricing_problem
from .relaxation import Proof, Relaxation


class ColumnGeneration:
    """Finds dual weights for disks of about `radius` metres, in plans of about `count` stations.

    `cells` hold all the demand's value, or for a full cover are places of it.
    """

    def __init__(self, problem: PlacementProblem, cells: Cells, radius: float, count: float) -> None:
        self._problem, self._count, self._rounds = problem, max(count, 1), 0
        self._are_given = isinstance(problem.sites, GivenPoints)
        coarseness = max(1, (self._count / Columns.finest_count) ** 0.25)
        spacing = radius / Columns.groups_per_radius * coarseness
        if problem.covers_all and len(cells.extents) > 40 * self._count + 2000:
            kept = one_per_cube(cells.points, spacing / 2)
            cells = Cells(cells.points.subset(kept), cells.extents[kept])
        if not problem.covers_all and len(cells.extents) > Sampling.fewest_cells:
            cells = merged_by_cube(cells, spacing / 8)[0]
        self._cells, self._group_side = cells, spacing if len(cells.extents) > 2000 else 0
        self._positions = self._first_positions(radius, radius / Columns.positions_per_radius * coarseness)
        self._first_count = len(self._positions)
        balances = problem.covers_all and not self._are_given and Operator.BALANCING.is_on
        self._relaxation = (Balancing if balances else Relaxation)(
            problem, cells.points.values, self._first_count, self._count
        )
        self.promise = np.zeros(self._first_count)

    def round(self, radius: float, best_value: float, is_useful: Callable[[Frontier], bool], monitor: Monitor) -> Proof:
        """Improve the weights and prove them. That is slow, so it is skipped unless an estimate `is_useful`."""
        problem, relaxation, (points, extents) = self._problem, self._relaxation, self._cells
        needs = self._residual_needs(radius, monitor)
        is_open, groups = needs > 0, np.full(len(needs), -1)
        cells = Cells(Points(points.surface, points.places, needs, points.values).subset(is_open), extents[is_open])
        values, base_value = cells.points.values, float(points.values[~is_open].sum())
        if not is_open.any():
            return Proof(Frontier.of(0, problem.demand.free_value + base_value, values, values), 0)
        (merged, _), groups[is_open] = merged_by_cube(cells, self._group_side)
        holds = incidence(merged, self._positions, np.full(len(self._positions), radius), monitor)
        matrix = CoverMatrix(holds, merged.needs, merged.values, np.ones(holds.shape[0]), groups, base_value)
        copies = 1 if self._are_given else 2 * merged.most_needed
        charges = relaxation.charges(matrix, copies, best_value, monitor)[is_open]
        self.promise = holds @ (np.bincount(groups[is_open], charges) / merged.needs) + relaxation.fractions
        estimate, self._rounds = float(relaxation.fractions.sum()), self._rounds + 1

        def line(charges: Floats, most: float) -> Frontier:
            return Frontier.of(0, problem.demand.free_value + base_value, charges / most, values)

        if not (charges.any() and is_useful(line(charges, 0.98))):
            return Proof(None, estimate)
        weights = DualWeights(cells, charges / cells.points.needs, radius)
        if self._are_given:
            collected = weights.collected(self._positions, 0, monitor)
            return Proof(relaxation.line_on_sites(line(charges, 1), collected, matrix.costs), estimate)
        most_squares = int(
            min(
                Columns.squares_per_station * self._count * min(3.0 ** (self._rounds - 5), 1) + 20_000,
                Columns.most_squares,
            )
        )
        most, factors, keen = solve_pricing_problem(weights, problem.sites, most_squares, monitor)
        self._renew_columns(weights, keen, monitor)
        return Proof(line(charges * factors, most + TINY**0.5), estimate)

    def _renew_columns(self, weights: DualWeights, keen: Floats, monitor: Monitor) -> None:
        """Drop the columns that collect least, and add the best of some `keen` positions, apart from each other."""
        keen = self._problem.sites.nearest(keen[:: len(keen) // (3 * self._first_count + 5000) + 1])
        collected = weights.collected(keen, 0, monitor)
        best = np.argsort(-collected)[: (collected > 1 + SUM_ROUNDING).sum()]
        new = spread(keen[best], weights.longest_chord / 12)[: self._first_count // 2 + 200]
        kept = np.argsort(-self.promise)[: Columns.kept * self._first_count + 4000]
        self._positions = np.vstack([self._positions[kept], new])
        self._relaxation.fractions = np.append(self._relaxation.fractions[kept], np.zeros(len(new)))

    def _residual_needs(self, radius: float, monitor: Monitor) -> Ints:
        """Return the new stations that each cell needs. An existing one is credited with each ball that it touches."""
        (points, extents), problem = self._cells, self._problem
        needs, tree, margins = points.needs.copy(), cKDTree(points.places), extents + SLACK
        for centre, own in zip(problem.existing, problem.radii_of_existing(radius)):
            monitor.check()
            near = np.array(tree.query_ball_point(centre, own + margins.max(initial=0)), dtype=int)
            needs[near] -= np.linalg.norm(points.places[near] - centre, axis=1) <= own + margins[near]
        return needs

    def _first_positions(self, radius: float, spacing: float) -> Floats:
        sites, points = self._problem.sites, self._cells.points
        if self._are_given:
            return self._problem.usable_sites(0).centres
        places = points.places[one_per_cube(points, spacing)]
        # Sparse demand is also served from between its places.
        around = np.tile(places, (np.clip(400 * int(self._count) // (len(places) + 1), 1, 12), 1))
        around = sites.step_away(around, np.full(len(around), 0.8 * radius), np.random.default_rng(0))
        return spread(sites.nearest(np.vstack([places, around])), spacing)
