"""Bounds that hold for every allowed position.

Put prices on the demand. If no disk anywhere collects more than M of them, then n disks collect at
most n * M, while a plan must collect each covered place's price once for each disk that it lacked.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator

import numpy as np
from scipy import sparse
from scipy.optimize import Bounds, minimize
from scipy.spatial import cKDTree

from ..arrays import Floats
from ..earth.region import ground_size
from ..monitor import Monitor
from ..optimiser.model.frontier import Frontier
from ..optimiser.model.instance import SLACK
from ..optimiser.partial.cells import Cells
from ..optimiser.search.dominance import incidence
from ..problem import Points
from . import tuning
from .problem import Objective, PlacementProblem
from .richest import Purse, richest_disk
from .sample import coarsened, thinned
from .sites import GivenPoints
from .starts import lacking


class PriceBound:
    """Finds prices for one radius. `cells` hold all the demand's value, or for a full cover are places of it."""

    def __init__(
        self, siting: PlacementProblem, cells: Cells, radius: float, stations: float, monitor: Monitor
    ) -> None:
        """About so many `stations` are in play."""
        self._siting, self._radius, self._stations = siting, radius, max(stations, 1)
        self._rng = np.random.default_rng(0)
        coarseness = max(1, (self._stations * 20_000 / tuning.MOST_PAIRS) ** 0.25)
        spacing = radius / tuning.PRICED_PER_RADIUS * coarseness
        if siting.covers_all and len(cells.extents) > 40 * self._stations + 2000:
            kept = thinned(cells.points, spacing / 2)
            cells = Cells(cells.points.subset(kept), cells.extents[kept])
        if not siting.covers_all and len(cells.extents) > tuning.FEWEST_CELLS:
            cells = coarsened(cells, spacing / 5)[0]
        self._cells = self._lacking(cells, monitor)
        self._merged, self._group = coarsened(self._cells, spacing if len(cells.extents) > 2000 else 0)
        self._positions = self._first_positions(radius / tuning.POSITIONS_PER_RADIUS * coarseness)
        self._first_count = len(self._positions)
        #: For each merged cell, the price of all its disks for a unit of value. It is at most 1 unless all is covered.
        self._charges = np.ones(len(self._merged.extents))

    def proofs(self, is_useful: Callable[[Frontier], bool], monitor: Monitor) -> Iterator[Frontier]:
        """Yield lines of the least count against value, by column generation, while `is_useful` ones may come."""
        points, cells, sites = self._merged.points, self._cells.points, self._siting.sites
        if not len(points.needs):
            yield Frontier(np.array([self._given_value]), np.zeros(1))
            return
        for turn in range(tuning.ROUNDS):
            holds = incidence(points, self._positions, np.full(len(self._positions), self._radius), monitor)
            self._improve(holds, min(tuning.FIRST_POWER * 1.5**turn, tuning.LAST_POWER), monitor)
            charges = self._charges[self._group] * cells.values
            purse = Purse(Cells(points, 0 * self._merged.extents), self._merged_prices, self._radius)
            if not len(purse.places):
                return
            line = Frontier.of(0, self._given_value, charges, cells.values)
            incomes = purse.incomes(self._positions, 0, monitor)
            known = incomes.max() + 1e-12 * line.costs[-1]
            if turn > 3 and not is_useful(
                line._replace(costs=line.costs / max((holds @ self._merged_prices).max(), known / 2) * 1.005)
            ):
                return
            most_cubes = tuning.MOST_CUBES // (1 if turn else 8) // (1 + 3 * (len(cells.needs) > 8 * len(points.needs)))
            found = known if isinstance(sites, GivenPoints) else self._add_richer_positions(purse, incomes, monitor)
            if (turn % 3 == 0 or len(points.needs) < 500) and is_useful(
                line._replace(costs=line.costs / max(found, known))
            ):
                yield line._replace(
                    costs=line.costs
                    / richest_disk(Purse(self._cells, charges / cells.needs, self._radius), sites, most_cubes, monitor)
                )

    @property
    def _merged_prices(self) -> Floats:
        return self._charges * self._merged.points.values / self._merged.points.needs

    def _add_richer_positions(self, purse: Purse, incomes: Floats, monitor: Monitor) -> float:
        """Climb from the rich positions, keep what is found and drop the poor ones. Return the highest income."""
        sites, known, count = self._siting.sites, incomes.max(), max(200, min(len(incomes), self._first_count))
        rich = self._rng.permutation(np.argsort(-incomes)[: 2 * count])[:count]
        places, best = self._positions[rich], 0 * incomes[rich]
        for step in (0.2, 0.1, 0.05, 0.02):
            tried = places[:, None] + self._rng.normal(0, step * self._radius, (len(places), 4, 3))
            tried = sites.nearest(tried.reshape(-1, 3)).reshape(tried.shape)
            gains = purse.incomes(tried.reshape(-1, 3), 0, monitor).reshape(-1, 4)
            better = gains.max(axis=1) > best
            places[better], best = tried[better, gains[better].argmax(axis=1)], np.maximum(best, gains.max(axis=1))
        kept = np.argsort(-incomes)[: tuning.POSITIONS_KEPT * self._first_count + 1000]
        self._positions = np.vstack([self._positions[kept], places[best > 0.97 * known]])
        return float(best.max())

    def _lacking(self, cells: Cells, monitor: Monitor) -> Cells:
        """Return the cells that the existing stations do not settle, with the disks that they lack."""
        points, siting = cells.points, self._siting
        needs, tree = points.needs.copy(), cKDTree(points.places)
        for centre, radius in zip(siting.existing, siting.radii_of_existing(self._radius)):
            monitor.check()
            near = np.array(tree.query_ball_point(centre, radius + cells.extents.max(initial=0) + SLACK), dtype=int)
            needs[
                near[np.linalg.norm(points.places[near] - centre, axis=1) <= radius + cells.extents[near] + SLACK]
            ] -= 1
        kept = needs > 0
        values = needs[kept] * 1.0 if siting.covers_all else points.values[kept]
        self._given_value = siting.demand.free_value + float(points.values[~kept].sum())
        return Cells(Points(points.surface, points.places[kept], needs[kept], values), cells.extents[kept])

    def _first_positions(self, spacing: float) -> Floats:
        sites, points = self._siting.sites, self._merged.points
        if isinstance(sites, GivenPoints):
            return sites.places
        places = points.places[thinned(points, spacing)]
        # Sparse demand is also served from between its places.
        angles = self._rng.uniform(
            0, 2 * np.pi, (max(1, min(12, 400 * int(self._stations) // (len(places) + 1))), len(places))
        )
        offsets = np.einsum("arp,pai->rpi", [np.cos(angles), np.sin(angles)], sites.surface.tangents(places))
        places = sites.nearest(np.vstack([places, *(places + 0.8 * self._radius * offsets)]))
        return places[thinned(Points(points.surface, places, np.zeros(len(places), dtype=int)), spacing)]

    def _improve(self, holds: sparse.csr_matrix, power: float, monitor: Monitor) -> None:
        """Lower the richest disk's income beside the prices' sum, with a p-norm for the richest."""
        siting, points, over = self._siting, self._merged.points, holds.T.tocsr()
        values, per_disk = points.values, points.values / points.needs
        spare = 0.0 if siting.least_value is None else points.total_value + self._given_value - siting.least_value
        # Steps are taken in units that weigh large and small cells alike.
        scales = np.sqrt(values.mean() / values)

        def objective(scaled: Floats) -> tuple[float, Floats]:
            monitor.check()
            charges = scaled * scales
            incomes = holds @ (charges * per_disk)
            richest = incomes.max(initial=0) + 1e-9 * per_disk.min()
            weights = (incomes / richest) ** (power - 1)
            total = (weights * incomes).sum() / richest + 1e-30
            norm = richest * total ** (1 / power)
            slopes, collected = (over @ weights) * per_disk * (norm / richest / total), (charges * values).sum()
            if siting.objective is Objective.VALUE:
                count = (siting.count or 0) * calibration
                return (count * norm - collected) / values.mean(), (count * slopes - values) * scales / values.mean()
            size = len(values) / self._stations
            return -size * (collected - spare) / norm, -size * (
                values - (collected - spare) / norm * slopes
            ) / norm * scales

        incomes = holds @ (self._charges * per_disk)
        calibration = float(((incomes / (incomes.max(initial=0) + 1e-300)) ** power).sum() + 1e-30) ** (-1 / power)
        limits = Bounds(0 * scales, np.inf * scales if siting.covers_all else 1 / scales)
        options = {"maxiter": tuning.INCOME_STEPS, "maxcor": 5, "ftol": 1e-12, "gtol": 1e-12}
        answer = minimize(
            objective, self._charges / scales, method="L-BFGS-B", jac=True, bounds=limits, options=options
        )
        if np.isfinite(answer.x).all():
            self._charges = np.maximum(answer.x * scales, 0)


def line_by_area(siting: PlacementProblem, radius: float) -> Frontier | None:
    """Return the count that an area's square metres take, densest first. On the ground no disk holds over pi r^2."""
    demand = siting.demand
    if isinstance(demand, Points) or demand.boundary_only or not radius:
        return None
    parcels = [parcel for parcel in demand.parcels if parcel.need and parcel.value]
    counts = np.array([parcel.need * parcel.size for parcel in parcels]) * (1 - 1e-4) / (np.pi * radius**2)
    if demand.features is not None:
        # Features may overlap, and then share their disks.
        whole = sum(need * ground_size(region.chart, shape) for need, region, shape in demand.exclusive_shapes())
        worthless = [feature for feature in demand.features if not feature.value]
        if sum(parcel.need * parcel.size for parcel in (*parcels, *worthless)) > whole * (1 + 1e-7):
            return None
    given = float((siting.radii_of_existing(radius) ** 2).sum()) / radius**2
    return Frontier.of(-given, demand.free_value, counts, np.array([parcel.value for parcel in parcels]))


def least_count_by_packing(siting: PlacementProblem, points: Points, radius: float, monitor: Monitor) -> int:
    """Return the disks that some places lack, of which no disk can hold two. It is weak, but takes no time."""
    short = lacking(points, siting.existing, siting.radii_of_existing(radius) + SLACK, monitor)
    tree, is_free, count = cKDTree(short.places), np.ones(len(short.needs), dtype=bool), 0
    for point in np.lexsort((short.places @ np.ones(3), -short.needs)).tolist():
        if is_free[point]:
            monitor.check()
            is_free[tree.query_ball_point(short.places[point], 2 * radius + 1e-5)] = False
            count += int(short.needs[point])
    return count
