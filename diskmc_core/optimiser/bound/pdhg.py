"""The linear relaxation on a few promising disks, by restarted primal-dual steps (Halpern PDHG).

    minimise cost . fractions   so that every point gets its need and no station's fractions exceed 1

Prices and station duals are the dual values of the two kinds of constraint. The method
starts from any earlier answer and stops when told to. HiGHS, as scipy ships it, does neither.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy import sparse

from ...arrays import Floats, Ints, ranges, run_starts
from ...monitor import Monitor
from ...threads import in_parallel
from ..model.table import Table
from .tuning import Programs


class Iterate(NamedTuple):
    """A point of a linear program: a fraction for each disk, a price for each point, and a dual for each station."""

    fractions: Floats
    prices: Floats
    station_duals: Floats


class CoveringLp(ABC):
    """A covering program whose disks come in runs, one run for each station. `cost` is by disk and `needs` by point."""

    cost: Floats
    needs: Floats
    #: Where each run begins, and its length.
    first: Ints
    sizes: Ints
    disks = slice(None)
    #: No fraction goes past this.
    most = 2.0

    @abstractmethod
    def supply(self, fractions: Floats) -> tuple[Floats, Floats]:
        """Return what the fractions give each point, and each station's total fraction."""

    @abstractmethod
    def income(self, prices: Floats, station_duals: Floats) -> Floats:
        """Return the prices that each disk collects, less its station's dual value."""

    def blocks(self) -> Sequence[CoveringLp | _Stations]:
        """Split the disks among threads."""
        return [self]

    def improve(self, start: Iterate, steps: int, primal_weight: float, monitor: Monitor) -> Iterate:
        """Take reflected steps, each pulled back towards the start by a vanishing part.

        `primal_weight` is how much bolder the steps on fractions are than those on prices.
        """
        start = start._replace(prices=start.prices * (self.needs > 0))
        step = self._step_sizes(start, primal_weight)
        point, answer = np.concatenate(start[1:]), np.empty(len(start.prices) + len(start.station_duals))
        anchor, fractions, new_fractions = point.copy(), start.fractions.copy(), np.empty(len(start.fractions))
        (prices, duals), (new_prices, new_duals) = (np.split(both, [len(start.prices)]) for both in (point, answer))

        def move_fractions(block: CoveringLp | _Stations) -> tuple[Floats, Floats]:
            old, new = fractions[block.disks], new_fractions[block.disks]
            move = block.income(prices, duals)
            move -= self.cost[block.disks]
            move *= step.fractions[block.disks]
            move += old
            np.minimum(np.maximum(move, 0, out=move), self.most, out=new)  # several times as fast as clip
            supplied = block.supply(2 * new - old)
            _reflect(old, new, start.fractions[block.disks], count)
            return supplied

        blocks = self.blocks()
        for count in range(1, steps + 1):
            monitor.check()
            supplied, used = _joined(in_parallel(move_fractions, blocks))
            np.maximum(prices + step.prices * (self.needs - supplied), 0, out=new_prices)
            np.maximum(duals + step.station_duals * (used - 1), 0, out=new_duals)
            _reflect(point, answer, anchor, count)
        return Iterate(new_fractions, new_prices, new_duals)

    def _step_sizes(self, at: Iterate, primal_weight: float) -> Iterate:
        """Scale each variable by its own size, since costs and prices span many magnitudes."""
        used = np.add.reduceat(at.fractions, self.first)
        fraction_scale = at.fractions + (Programs.fraction_floor * (used + 0.1) / self.sizes).repeat(self.sizes)
        point_load, station_load = self.supply(fraction_scale)
        wanting = (self.needs > 0) & (point_load > 1e-9)
        point_load = np.maximum(point_load, 1e-9)
        served = np.maximum(self.income(wanting * 1.0, np.zeros(len(used))), 1)
        fair_prices = np.maximum(self.supply(fraction_scale * self.cost / served)[0], 0) / point_load
        price_scale = wanting * (at.prices + Programs.price_floor * fair_prices)
        dual_scale = at.station_duals + 0.1 * np.add.reduceat(fraction_scale * self.cost, self.first) / station_load
        turnover = np.maximum(self.income(price_scale, -dual_scale), 1e-3 * self.cost + 1e-200)
        return Iterate(
            primal_weight * fraction_scale / turnover,
            price_scale / point_load / primal_weight,
            dual_scale / station_load / primal_weight,
        )


class NestedLp(CoveringLp):
    """Each run is the nested disks of one station, and `steps` holds the points that each adds to the one before."""

    def __init__(self, cost: Floats, first: Ints, steps: sparse.csr_matrix, needs: Floats, in_threads: bool) -> None:
        self.cost, self.first, self.needs = cost, first, needs
        self.sizes = np.diff(first, append=len(cost))
        # How the work is split decides how sums round, so it must not depend on the number of cores.
        work = steps.indptr[self.first] + 4 * self.first
        count = 2 ** int(np.clip(np.log2(1 + work[-1] / Programs.entries_per_thread), 0, 2 * in_threads))
        cuts = np.unique(np.append(work.searchsorted(np.arange(count) * work[-1] / count), len(work)))
        self._blocks = [_Stations(steps, self.first, self.sizes, slice(*ends)) for ends in zip(cuts, cuts[1:])]

    def blocks(self) -> Sequence[CoveringLp | _Stations]:
        return self._blocks

    def supply(self, fractions: Floats) -> tuple[Floats, Floats]:
        return _joined(in_parallel(lambda block: block.supply(fractions[block.disks]), self._blocks))

    def income(self, prices: Floats, station_duals: Floats) -> Floats:
        return np.concatenate(in_parallel(lambda block: block.income(prices, station_duals), self._blocks))


class RestrictedLp(NestedLp):
    """The relaxation restricted to `disks`: sorted positions in the table, none of them a station's first disk."""

    def __init__(self, table: Table, disks: Ints, groups: sparse.csr_matrix | None = None) -> None:
        """With `groups`, a matrix of points by groups, it supplies those groups in place of the points."""
        station = table.station[disks]
        opens = run_starts(station)
        self.stations = station[opens]
        begin = np.where(opens, table.first[station], np.roll(disks, 1)) + 1
        steps = _merge_rows(table.steps, begin, disks + 1)
        given = _merge_rows(table.steps, table.first, table.first + 1).indices
        super().__init__(
            table.cost[disks] - table.cost[table.first][station],
            np.flatnonzero(opens),
            steps if groups is None else steps @ groups,
            table.needs - np.bincount(given, minlength=len(table.needs)),
            in_threads=True,
        )


class _Stations:
    """One thread's stations. Disks are nested, so a running sum turns what each adds into what it holds."""

    def __init__(self, steps: sparse.csr_matrix, first: Ints, sizes: Ints, stations: slice) -> None:
        first, sizes = first[stations], sizes[stations]
        self._stations, self.disks = stations, slice(first[0], first[0] + sizes.sum())
        self._first, self._steps = first - first[0], steps[self.disks] if sizes.sum() < steps.shape[0] else steps
        self._transposed = self._steps.T

    def supply(self, fractions: Floats) -> tuple[Floats, Floats]:
        used = np.add.reduceat(fractions, self._first)
        changes = np.append(0, -fractions[:-1])
        changes[self._first] += used
        return self._transposed @ changes.cumsum(), used

    def income(self, prices: Floats, station_duals: Floats) -> Floats:
        added, duals = self._steps @ prices, station_duals[self._stations]
        ends = np.add.reduceat(added, self._first) - duals
        added[self._first] -= duals + np.append(0, ends[:-1])
        return added.cumsum()


def _joined(supplies: list[tuple[Floats, Floats]]) -> tuple[Floats, Floats]:
    """Return what several parts supply together."""
    if len(supplies) == 1:
        return supplies[0]
    supplied, used = zip(*supplies)
    return sum(supplied[1:], supplied[0]), np.concatenate(used)


def _reflect(point: Floats, new: Floats, anchor: Floats, count: int) -> None:
    """Mirror `point` in `new`, and pull it one part in count + 1 back to the anchor, all in place."""
    point -= new
    point -= new
    point += anchor
    point *= -count / (count + 1)
    point += anchor


def _merge_rows(matrix: sparse.csr_matrix, begin: Ints, end: Ints) -> sparse.csr_matrix:
    """Sum each range of rows, which share no column."""
    starts, counts = matrix.indptr[begin], matrix.indptr[end] - matrix.indptr[begin]
    columns = matrix.indices[ranges(starts, counts)]
    bounds = np.append(0, np.cumsum(counts))
    return sparse.csr_matrix((np.ones(len(columns)), columns, bounds), shape=(len(begin), matrix.shape[1]))
