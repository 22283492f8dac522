"""Raise the bound past the relaxation's: split a station's range of radii, and bound each part.

Every plan lies in one open node or was shown to be no better than the best, so the lowest bound
among the nodes holds for all plans within the limits that the tree began with.
"""

from __future__ import annotations

import heapq
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, Protocol

import numpy as np

from ...arrays import Floats, Ints, lowest_per_group, run_starts
from ...monitor import Monitor
from ...stations import OFF, Stations
from ..model.incumbent import Incumbent
from ..model.instance import Instance
from .fractional import FractionalPlan
from .relaxation import Pricing
from .tuning import Branching


class Relaxed(Protocol):
    """The state of a relaxation between rounds."""

    @property
    def prices(self) -> Floats:
        """Its dual values."""

    @property
    def fractions(self) -> FractionalPlan:
        """Its fractional cover."""

    @property
    def short(self) -> Ints:
        """The points that it has yet to take in."""

    def improved(self, instance: Instance, monitor: Monitor) -> tuple[Relaxed, Pricing] | None:
        """Take a round; None proves that the instance has no plan."""


class Heuristics(Protocol):
    """Turns what nodes find into covers."""

    @property
    def instance(self) -> Instance:
        """The instance as it is now: an area's gains points whenever a cover is finished."""

    def finish(self, radii: Floats) -> None:
        """Offer the incumbent a true plan near these radii, if it may be better."""


@dataclass(order=True)
class _Node:
    bound: float
    min_radii: Floats = field(compare=False)
    max_radii: Floats = field(compare=False)
    relaxation: Relaxed = field(compare=False)
    rounds: int = field(default=0, compare=False)


class BranchAndBound:
    """Best-first branch and bound. Before a node is split, `dive` may look for a plan near its fractional one."""

    def __init__(
        self,
        heuristics: Heuristics,
        incumbent: Incumbent[Any],
        root: Relaxed,
        limits: Stations,
        dive: Callable[[FractionalPlan], None] = lambda fractions: None,
    ) -> None:
        self.heuristics, self.incumbent, self._dive = heuristics, incumbent, dive
        self._open = [_Node(incumbent.bound, limits.min_radii, limits.max_radii, root)]
        #: The lowest bound of a node that was closed.
        self._floor = np.inf
        self._most_nodes = Branching.most_points_kept // (len(root.prices) + 4 * len(limits))

    @property
    def bound(self) -> float:
        """No plan within the tree's limits costs less."""
        return min(self._floor, self.incumbent.cutoff, *(node.bound for node in self._open[:1]))

    @property
    def exhausted(self) -> bool:
        """Whether no node is left."""
        return not self._open

    @property
    def full(self) -> bool:
        """Whether memory allows no more nodes."""
        return len(self._open) >= self._most_nodes

    def step(self, monitor: Monitor) -> None:
        """Give the lowest node one round."""
        children = self._work_on(self._open[0], monitor)
        heapq.heappop(self._open)
        for child in children:
            heapq.heappush(self._open, child)
        if self._open and self._open[0].bound >= self.incumbent.cutoff:
            self._open.clear()

    def _work_on(self, node: _Node, monitor: Monitor) -> list[_Node]:
        instance = self.heuristics.instance
        result = node.relaxation.improved(instance.limited(node.min_radii, node.max_radii), monitor)
        if result is None:
            return []
        relaxation, pricing = result
        bound, fractions = max(node.bound, pricing.bound), relaxation.fractions
        likeliest = lowest_per_group(fractions.station, -fractions.fraction)
        if fractions.fraction[likeliest].min() > 0.9 and not len(relaxation.short):
            self.heuristics.finish(fractions.radius[likeliest])
        room = self.incumbent.cutoff - bound
        if room <= 0:
            return []
        low, high = _tightened(node, pricing, self.incumbent.cutoff)
        lag = Branching.rough_if_complete if pricing.complete else Branching.rough
        is_rough = node.rounds < Branching.most_rough_rounds and pricing.estimate - bound > lag * room
        if is_rough or bound - node.bound > Branching.worthwhile * room:
            return [_Node(bound, low, high, relaxation, node.rounds + 1)]

        split = _choose_split(instance.stations, fractions, low, high)
        if split is None:
            if len(relaxation.short) or self.heuristics.instance is not instance or node.rounds < 3:
                return [_Node(bound, low, high, relaxation, node.rounds + 1)]
            self._floor = min(self._floor, bound)
            return []
        self._dive(fractions)
        station, radius = split
        raised, lowered = low.copy(), high.copy()
        raised[station], lowered[station] = radius, _just_below(np.array(radius))
        return [_Node(bound, raised, high, relaxation), _Node(bound, low, lowered, relaxation)]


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
    high = _just_below(table.least_radius[np.minimum(beyond, table.last)])
    return low, np.where(beyond <= table.last, high, node.max_radii)


def _choose_split(stations: Stations, fractions: FractionalPlan, low: Floats, high: Floats) -> tuple[int, float] | None:
    """Find the station and radius that best separate cheap fractions from dear ones."""
    station, radius, fraction = fractions
    costs = stations.costs(radius, station)
    starts = np.flatnonzero(run_starts(station))
    sizes = np.diff(starts, append=len(station))

    def below(values: Floats) -> tuple[Floats, Floats]:
        """Sum each station's values before each disk, and in all."""
        before = np.cumsum(values) - values
        return before - before[starts].repeat(sizes), np.add.reduceat(values, starts).repeat(sizes)

    (fraction_below, fraction_total), (cost_below, cost_total) = below(fraction), below(fraction * costs)
    # With fractions that add up to 1, this is p * (1 - p) * (mean cost above - mean cost below).
    scores: Floats = fraction_below * cost_total - fraction_total * cost_below
    extra = costs - stations.costs(low[station], station)
    allowed = (extra > 0) & (radius <= high[station])
    if not allowed.any():
        return None
    best = np.where(allowed, scores + 1e-6 * extra * fraction, -np.inf).argmax()
    return int(station[best]), float(stations.shortest_alike(radius[best], station[best]))


def _just_below(radii: Floats) -> Floats:
    return np.where(radii > 0, np.nextafter(radii, 0), OFF)
