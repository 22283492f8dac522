"""Find dual weights that prove a strong bound, by column generation.

Put a weight y(p) >= 0 on each cell of the demand. If no disk anywhere collects more than M of them, n disks collect
at most n * M, while a plan collects y(p) once for each disk that a covered cell needs. So a plan that covers the
cells C has at least

    (sum over C of need(p) * y(p)) / M

stations, however roughly the weights were found. Only M must be proved, which `pricing` does.

The weights are improved against a finite set of positions, the columns, with a p-norm in place of the maximum. Each
round then climbs from the positions that collect most to new ones, and raises p.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator

import numpy as np
from scipy import sparse
from scipy.optimize import Bounds, minimize
from scipy.spatial import cKDTree

from ...arrays import Floats
from ...monitor import Monitor
from ...optimiser.model.frontier import Frontier
from ...optimiser.model.instance import SLACK
from ...optimiser.partial.cells import Cells
from ...optimiser.search.dominance import incidence
from ...problem import Points
from .. import tuning
from ..margins import SUM_ROUNDING, TINY
from ..problem import Objective, PlacementProblem
from ..sample import merged_by_cube, one_per_cube, spread
from ..sites import GivenPoints
from .pricing import DualWeights, solve_pricing_problem


class ColumnGeneration:
    """Finds dual weights for disks of `radius` metres, in plans of about `count` stations.

    `cells` hold all the demand's value, or for a full cover are places of it. Weights are sought for groups of
    cells, and proved on the cells themselves.
    """

    def __init__(self, problem: PlacementProblem, cells: Cells, radius: float, count: float, monitor: Monitor) -> None:
        self._problem, self._radius, self._count = problem, radius, max(count, 1)
        self._rng = np.random.default_rng(0)
        coarseness = max(1, (self._count * 20_000 / tuning.MOST_PAIRS) ** 0.25)
        spacing = radius / tuning.WEIGHTED_PER_RADIUS * coarseness
        if problem.covers_all and len(cells.extents) > 40 * self._count + 2000:
            kept = one_per_cube(cells.points, spacing / 2)
            cells = Cells(cells.points.subset(kept), cells.extents[kept])
        if not problem.covers_all and len(cells.extents) > tuning.FEWEST_CELLS:
            cells = merged_by_cube(cells, spacing / 5)[0]
        self._cells, self._base_value = self._residual_cells(cells, monitor)
        merged, self._group = merged_by_cube(self._cells, spacing if len(cells.extents) > 2000 else 0)
        self._groups = merged.points
        self._positions = self._first_positions(radius / tuning.POSITIONS_PER_RADIUS * coarseness)
        self._first_count = len(self._positions)
        #: For each group, need times weight for a unit of value. It is at most 1 unless all is covered.
        self._rates = np.ones(len(self._groups.needs))

    def frontiers(self, is_useful: Callable[[Frontier], bool], monitor: Monitor) -> Iterator[Frontier]:
        """Yield proved lines of the least count of new stations against the value covered.

        A proof is slow, so one is tried only if `is_useful` holds for an estimate of its line.
        """
        groups, cells, sites = self._groups, self._cells.points, self._problem.sites
        if not len(groups.needs):
            yield Frontier(np.array([self._base_value]), np.zeros(1))
            return
        for turn in range(tuning.ROUNDS):
            holds = incidence(groups, self._positions, np.full(len(self._positions), self._radius), monitor)
            self._improve_rates(holds, min(tuning.FIRST_POWER * 1.5**turn, tuning.LAST_POWER), monitor)
            weights, charges = self._rates * groups.values / groups.needs, self._rates[self._group] * cells.values
            on_groups = DualWeights(Cells(groups, np.zeros(len(weights))), weights, self._radius)
            if not len(on_groups.places):
                return
            line = Frontier.of(0, self._base_value, charges, cells.values)
            collected = on_groups.collected(self._positions, 0, monitor)
            most = collected.max() + SUM_ROUNDING * line.costs[-1]
            if turn > 3 and not is_useful(_in_disks(line, max((holds @ weights).max(), most / 2) / 1.005)):
                return
            if not isinstance(sites, GivenPoints):
                most = max(most, self._add_columns(on_groups, collected, monitor))
            if (turn % 3 == 0 or len(groups.needs) < 500) and is_useful(_in_disks(line, most)):
                most_cubes = tuning.MOST_CUBES // (1 if turn else 8) // (4 if len(charges) > 8 * len(weights) else 1)
                on_cells = DualWeights(self._cells, charges / cells.needs, self._radius)
                yield _in_disks(line, solve_pricing_problem(on_cells, sites, most_cubes, monitor))

    def _add_columns(self, weights: DualWeights, collected: Floats, monitor: Monitor) -> float:
        """Climb from the positions that collect most, add the tops and drop the worst. Return the most found."""
        sites, count = self._problem.sites, max(200, min(len(collected), self._first_count))
        starts = self._rng.permutation(np.argsort(-collected)[: 2 * count])[:count]
        places, best = self._positions[starts], np.zeros(len(starts))
        for step in (0.2, 0.1, 0.05, 0.02):
            tried = places[:, None] + self._rng.normal(0, step * self._radius, (len(places), 4, 3))
            tried = sites.nearest(tried.reshape(-1, 3)).reshape(tried.shape)
            gains = weights.collected(tried.reshape(-1, 3), 0, monitor).reshape(-1, 4)
            better = gains.max(axis=1) > best
            places[better], best = tried[better, gains[better].argmax(axis=1)], np.maximum(best, gains.max(axis=1))
        kept = np.argsort(-collected)[: tuning.POSITIONS_KEPT * self._first_count + 1000]
        self._positions = np.vstack([self._positions[kept], places[best > 0.97 * collected.max()]])
        return float(best.max())

    def _residual_cells(self, cells: Cells, monitor: Monitor) -> tuple[Cells, float]:
        """Return the cells that need new stations, with how many; and the value that every plan gets without any.

        An existing station is credited with each cell whose ball it touches.
        """
        points, problem = cells.points, self._problem
        needs, tree, margins = points.needs.copy(), cKDTree(points.places), cells.extents + SLACK
        for centre, radius in zip(problem.existing, problem.radii_of_existing(self._radius)):
            monitor.check()
            near = np.array(tree.query_ball_point(centre, radius + margins.max(initial=0)), dtype=int)
            needs[near] -= np.linalg.norm(points.places[near] - centre, axis=1) <= radius + margins[near]
        kept = needs > 0
        values = needs[kept] * 1.0 if problem.covers_all else points.values[kept]
        residual = Cells(Points(points.surface, points.places[kept], needs[kept], values), cells.extents[kept])
        return residual, problem.demand.free_value + float(points.values[~kept].sum())

    def _first_positions(self, spacing: float) -> Floats:
        sites = self._problem.sites
        if isinstance(sites, GivenPoints):
            return sites.places
        places = self._groups.places[one_per_cube(self._groups, spacing)]
        # Sparse demand is also served from between its places.
        around = np.tile(places, (np.clip(400 * int(self._count) // (len(places) + 1), 1, 12), 1))
        around = sites.step_away(around, np.full(len(around), 0.8 * self._radius), self._rng)
        return spread(sites.nearest(np.vstack([places, around])), spacing)

    def _improve_rates(self, holds: sparse.csr_matrix, power: float, monitor: Monitor) -> None:
        """Strengthen the bound by L-BFGS. `holds` is positions by groups; a norm of `power` stands for the maximum."""
        problem, groups, over = self._problem, self._groups, holds.T.tocsr()
        values, per_disk = groups.values, groups.values / groups.needs
        spare = 0.0 if problem.least_value is None else groups.total_value + self._base_value - problem.least_value
        # Steps are taken in units that weigh large and small groups alike.
        scales = np.sqrt(values.mean() / values)
        first = holds @ (self._rates * per_disk)
        most_per_norm = float(((first / (first.max(initial=0) + TINY)) ** power).sum() + 1e-30) ** (-1 / power)

        def objective(scaled: Floats) -> tuple[float, Floats]:
            monitor.check()
            rates = scaled * scales
            collected = holds @ (rates * per_disk)
            most = collected.max(initial=0) + 1e-9 * per_disk.min()
            pulls = (collected / most) ** (power - 1)
            total = (pulls * collected).sum() / most + 1e-30
            norm = most * total ** (1 / power)
            slopes, owed = (over @ pulls) * per_disk * (norm / most / total), (rates * values).sum() - spare
            if problem.objective is Objective.VALUE:
                count = (problem.count or 0) * most_per_norm
                return (count * norm - owed) / values.mean(), (count * slopes - values) * scales / values.mean()
            size = len(values) / self._count
            return -size * owed / norm, -size * (values - owed / norm * slopes) / norm * scales

        limits = Bounds(0 * scales, np.inf * scales if problem.covers_all else 1 / scales)
        options = {"maxiter": tuning.WEIGHT_STEPS, "maxcor": 5, "ftol": 1e-12, "gtol": 1e-12}
        answer = minimize(objective, self._rates / scales, method="L-BFGS-B", jac=True, bounds=limits, options=options)
        if np.isfinite(answer.x).all():
            self._rates = np.maximum(answer.x * scales, 0)


def _in_disks(line: Frontier, per_disk: float) -> Frontier:
    """Turn a line of weight against value into one of stations against value, if each collects `per_disk`."""
    return line._replace(costs=line.costs / per_disk)
