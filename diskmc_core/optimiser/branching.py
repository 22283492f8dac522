"""Raise the bound past the relaxation's: split a station's range of radii, and bound each part.

Every plan lies in one open node or was shown to be no better than the best, so the lowest bound
among the nodes holds for all plans within the limits that the tree began with.
"""

from __future__ import annotations

import heapq
from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np

from ..arrays import Floats, lowest_per_group, run_starts
from ..monitor import Monitor
from ..stations import OFF, Stations
from .board import Board
from .demand import PointDemand
from .penalties import cover_from_prices, fair_prices
from .record import Record
from .relaxation import Pricing, Relaxation, Shares
from .table import Table

#: A node gets another round, not a split, while a round closes this part of its gap.
WORTHWHILE = 0.15
#: It also gets up to so many while its fractional cover costs far more than its bound.
MOST_ROUGH_ROUNDS = 6
#: Open nodes may hold so many working points in all (about 300 MB).
MOST_POINTS_KEPT = 8_000_000


@dataclass(order=True)
class _Node:
    bound: float
    min_radii: Floats = field(compare=False)
    max_radii: Floats = field(compare=False)
    relaxation: Relaxation = field(compare=False)
    rounds: int = field(default=0, compare=False)


class Tree:
    """Best-first branch and bound."""

    def __init__(
        self, demand: PointDemand, record: Record, root: Relaxation, limits: Stations, rng: np.random.Generator
    ) -> None:
        self.demand, self.record = demand, record
        self._rng = rng
        self._lead: Floats | None = None
        self._lead_cost = np.inf
        #: How much dearer covers of a working set have been once finished.
        self._optimism = 1.0
        self._open = [_Node(record.bound, limits.min_radii, limits.max_radii, root)]
        #: The lowest bound of a node that was closed.
        self._floor = np.inf
        self._most_nodes = MOST_POINTS_KEPT // (len(root.points) + 4 * len(limits))

    @property
    def bound(self) -> float:
        """No plan within the tree's limits costs less."""
        return min(self._floor, self.record.cutoff, *(node.bound for node in self._open[:1]))

    @property
    def exhausted(self) -> bool:
        """Whether no node is left."""
        return not self._open

    @property
    def full(self) -> bool:
        """Whether memory allows no more nodes."""
        return len(self._open) >= self._most_nodes

    def step(self, monitor: Monitor, finish: Callable[[Floats], float]) -> None:
        """Give the lowest node one round. Whole-number answers that may be best go to `finish`."""
        children = self._work_on(self._open[0], monitor, finish)
        heapq.heappop(self._open)
        for child in children:
            heapq.heappush(self._open, child)
        if self._open and self._open[0].bound >= self.record.cutoff:
            self._open.clear()

    def _work_on(self, node: _Node, monitor: Monitor, finish: Callable[[Floats], float]) -> list[_Node]:
        instance = self.demand.instance
        result = node.relaxation.improved(instance.limited(node.min_radii, node.max_radii), monitor)
        if result is None:
            return []
        relaxation, pricing = result
        bound, shares = max(node.bound, pricing.bound), relaxation.shares
        likeliest = lowest_per_group(shares.station, -shares.share)
        whole = shares.share[likeliest].min() > 0.9 and not len(relaxation.short)
        if whole and instance.stations.total_cost(shares.radius[likeliest]) < self.record.cutoff:
            finish(shares.radius[likeliest])
        room = self.record.cutoff - bound
        if room <= 0:
            return []
        low, high = _tightened(node, pricing, self.record.cutoff)
        estimate = (instance.stations.costs(shares.radius, shares.station) * shares.share).sum()
        is_rough = node.rounds < MOST_ROUGH_ROUNDS and estimate - bound > room / 2
        if is_rough or bound - node.bound > WORTHWHILE * room:
            return [_Node(bound, low, high, relaxation, node.rounds + 1)]

        split = _choose_split(instance.stations, shares, low, high)
        if split is None:
            if len(relaxation.short) or self.demand.instance is not instance or node.rounds < 3:
                return [_Node(bound, low, high, relaxation, node.rounds + 1)]
            self._floor = min(self._floor, bound)
            return []
        self._dive(relaxation, pricing.table, monitor, finish)
        station, radius = split
        raised, lowered = low.copy(), high.copy()
        raised[station], lowered[station] = radius, _just_below(np.array(radius))
        return [_Node(bound, raised, high, relaxation), _Node(bound, low, lowered, relaxation)]

    def _dive(self, relaxation: Relaxation, table: Table, monitor: Monitor, finish: Callable[[Floats], float]) -> None:
        """Settle a cover from a node's prices, which know its large disks as the root's cannot."""
        board, level_of_disk = Board.of(table)
        station, radius, share = relaxation.shares
        fair = fair_prices(board, level_of_disk[table.at_or_below(station, radius)], share)
        levels = cover_from_prices(board, np.append(relaxation.prices, 0), fair, self._rng, monitor)
        cost, radii = board.cost[levels].sum(), table.radius[level_of_disk.searchsorted(levels)]
        if cost < self._lead_cost:
            self._lead_cost, self._lead = cost, radii
        if cost * self._optimism < self.record.cutoff:
            self._optimism = (self._optimism + finish(radii) / (cost or 1)) / 2
        self._optimism = 1 + 0.98 * (self._optimism - 1)

    def take_lead(self) -> Floats | None:
        """Return the cheapest cover of a working set that nodes have given since the last call."""
        lead, self._lead, self._lead_cost = self._lead, None, np.inf
        return lead


def _tightened(node: _Node, pricing: Pricing, cutoff: float) -> tuple[Floats, Floats]:
    """Drop from both ends of each range the radii whose reduced cost alone reaches the cutoff."""
    table = pricing.table
    disks = np.arange(len(table.cost))
    useful = pricing.bound + pricing.reduced_costs < cutoff
    lowest = np.minimum(np.minimum.reduceat(np.where(useful, disks, len(disks)), table.first), table.last)
    low = np.where(lowest > table.first, table.radius[lowest], node.min_radii)
    if not pricing.complete:
        return low, node.max_radii
    beyond = np.maximum(np.maximum.reduceat(disks * useful, table.first), lowest) + 1
    high = _just_below(table.radius[np.minimum(beyond, table.last)])
    return low, np.where(beyond <= table.last, high, node.max_radii)


def _choose_split(stations: Stations, shares: Shares, low: Floats, high: Floats) -> tuple[int, float] | None:
    """Find the station and radius that best separate cheap shares from dear ones."""
    station, radius, share = shares
    costs = stations.costs(radius, station)
    starts = np.flatnonzero(run_starts(station))
    sizes = np.diff(starts, append=len(station))

    def below(values: Floats) -> tuple[Floats, Floats]:
        """Sum each station's values before each disk, and in all."""
        before = np.cumsum(values) - values
        return before - before[starts].repeat(sizes), np.add.reduceat(values, starts).repeat(sizes)

    (share_below, share_total), (cost_below, cost_total) = below(share), below(share * costs)
    # With shares that add up to 1, this is p * (1 - p) * (mean cost above - mean cost below).
    scores: Floats = share_below * cost_total - share_total * cost_below
    extra = costs - stations.costs(low[station], station)
    allowed = (extra > 0) & (radius <= high[station])
    if not allowed.any():
        return None
    best = np.where(allowed, scores + 1e-6 * extra * share, -np.inf).argmax()
    return int(station[best]), float(radius[best])


def _just_below(radii: Floats) -> Floats:
    return np.where(radii > 0, np.nextafter(radii, 0), OFF)
