"""The linear relaxation on a few promising disks, by restarted primal-dual steps (Halpern PDHG).

    minimise cost . shares   so that every point gets its need and no station's shares exceed 1

Prices and station duals are the dual values of the two kinds of constraint. The method
starts from any earlier answer and stops when told to. HiGHS, as scipy ships it, does neither.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy import sparse

from ...arrays import Floats, Ints, ranges, run_starts
from ...monitor import Monitor
from ..model.table import Table
from . import tuning


class Iterate(NamedTuple):
    """One value for each disk, point and station of a linear program."""

    shares: Floats
    prices: Floats
    station_duals: Floats


class CoveringLp(ABC):
    """Shares in runs, one run for each station, that supply the points' needs."""

    cost: Floats
    needs: Floats
    #: Where each run begins, and its length.
    first: Ints
    sizes: Ints

    @abstractmethod
    def supply(self, shares: Floats) -> tuple[Floats, Floats]:
        """Return what the shares give each point, and each station's total share."""

    @abstractmethod
    def income(self, prices: Floats, station_duals: Floats) -> Floats:
        """Return the prices that each disk collects, less its station's dual value."""

    def improve(self, start: Iterate, steps: int, monitor: Monitor) -> Iterate:
        """Take reflected steps, each pulled back towards the start by a vanishing part."""
        start = start._replace(prices=start.prices * (self.needs > 0))
        step = self._step_sizes(start)
        anchor = np.concatenate(start)
        point, new = anchor.copy(), np.empty_like(anchor)
        seams = np.cumsum([len(start.shares), len(start.prices)])
        shares, prices, station_duals = np.split(point, seams)
        answer = Iterate(*np.split(new, seams))
        for count in range(1, steps + 1):
            monitor.check()
            move = self.income(prices, station_duals)
            move -= self.cost
            move *= step.shares
            move += shares
            np.maximum(move, 0, out=answer.shares)
            supplied, used = self.supply(2 * answer.shares - shares)
            np.maximum(prices + step.prices * (self.needs - supplied), 0, out=answer.prices)
            np.maximum(station_duals + step.station_duals * (used - 1), 0, out=answer.station_duals)
            point -= new
            point -= new
            point += anchor
            point *= -count / (count + 1)
            point += anchor
        return answer

    def _step_sizes(self, at: Iterate) -> Iterate:
        """Scale each variable by its own size, since costs and prices span many magnitudes."""
        used = np.add.reduceat(at.shares, self.first)
        share_scale = at.shares + (tuning.SHARE_FLOOR * (used + 0.1) / self.sizes).repeat(self.sizes)
        point_load, station_load = self.supply(share_scale)
        wanting = (self.needs > 0) & (point_load > 1e-9)
        point_load = np.maximum(point_load, 1e-9)
        served = np.maximum(self.income(wanting * 1.0, np.zeros(len(used))), 1)
        fair_prices = np.maximum(self.supply(share_scale * self.cost / served)[0], 0) / point_load
        price_scale = wanting * (at.prices + tuning.PRICE_FLOOR * fair_prices)
        dual_scale = at.station_duals + 0.1 * np.add.reduceat(share_scale * self.cost, self.first) / station_load
        turnover = np.maximum(self.income(price_scale, -dual_scale), 1e-3 * self.cost + 1e-200)
        return Iterate(
            tuning.PRIMAL_WEIGHT * share_scale / turnover,
            price_scale / point_load / tuning.PRIMAL_WEIGHT,
            dual_scale / station_load / tuning.PRIMAL_WEIGHT,
        )


class CoreLp(CoveringLp):
    """The relaxation restricted to `disks`, sorted positions in the table beyond each first disk."""

    def __init__(self, table: Table, disks: Ints) -> None:
        station = table.station[disks]
        opens = run_starts(station)
        self.stations = station[opens]
        self.cost = table.cost[disks] - table.cost[table.first][station]
        self.first = np.flatnonzero(opens)
        self.last = np.flatnonzero(np.append(opens[1:], True))
        self.sizes = self.last - self.first + 1

        begin = np.where(opens, table.first[station], np.roll(disks, 1)) + 1
        self.steps = _merge_rows(table.steps, begin, disks + 1)
        given = _merge_rows(table.steps, table.first, table.first + 1).indices
        self.needs = table.needs - np.bincount(given, minlength=len(table.needs))

    def merge_points(self, parts: sparse.csr_matrix) -> None:
        """Supply groups in place of points. `parts` is points by groups."""
        self.steps = self.steps @ parts

    @cached_property
    def transposed(self) -> sparse.csr_matrix:
        """Points by disks."""
        return self.steps.T.tocsr()

    def supply(self, shares: Floats) -> tuple[Floats, Floats]:
        tail = shares[::-1].cumsum()[::-1]
        at_least = tail - (tail[self.last] - shares[self.last]).repeat(self.sizes)
        return self.transposed @ at_least, at_least[self.first]

    def income(self, prices: Floats, station_duals: Floats) -> Floats:
        added = self.steps @ prices
        running = added.cumsum()
        running -= (running[self.first] - added[self.first] + station_duals).repeat(self.sizes)
        return running


def _merge_rows(matrix: sparse.csr_matrix, begin: Ints, end: Ints) -> sparse.csr_matrix:
    """Sum each range of rows, which share no column."""
    starts, counts = matrix.indptr[begin], matrix.indptr[end] - matrix.indptr[begin]
    columns = matrix.indices[ranges(starts, counts)]
    bounds = np.append(0, np.cumsum(counts))
    return sparse.csr_matrix((np.ones(len(columns)), columns, bounds), shape=(len(begin), matrix.shape[1]))
