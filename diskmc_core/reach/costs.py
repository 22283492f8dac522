"""Where listed pairs come from: roads, a table, or anything else that gives a trip a cost."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from .. import limits as sizes
from ..arrays import Bools, Floats, Ints, lowest_per_group
from ..messages import InputError, readable, tr
from ..monitor import Monitor

#: Two ways of adding up one trip differ by less than this part of it.
ROUNDING = 1e-10


class Pairs(NamedTuple):
    """For each pair, its `station`, its `point` and its `cost`. No pair comes twice."""

    station: Ints
    point: Ints
    cost: Floats

    @classmethod
    def joined(cls, parts: Iterable[Pairs]) -> Pairs:
        none = cls(np.zeros(0, dtype=np.int32), np.zeros(0, dtype=np.int32), np.zeros(0))
        return cls(*map(np.concatenate, zip(none, *parts)))

    def subset(self, which: Bools | Ints) -> Pairs:
        return Pairs(self.station[which], self.point[which], self.cost[which])

    def nearest(self, point_count: int) -> tuple[Ints, Floats]:
        """Return each point's station of least cost and that cost, or -1 and infinity."""
        stations, costs = np.full(point_count, -1), np.full(point_count, np.inf)
        best = self.subset(lowest_per_group(self.point, self.cost))
        stations[best.point], costs[best.point] = best.station, best.cost
        return stations, costs


class Costs(ABC):
    """The costs from some stations to some points, in the user's unit. They are worked out only as far as asked.

    Throughout, `limits` has the highest cost for each station, and is negative for one that is left out.
    """

    #: A cost above 0 at which few pairs are in reach. A search for the least limit starts no lower.
    short_trip: float

    def beyond(self, cost: float) -> float:
        """Return a cost within which about twice as many pairs lie. On a map they grow with its square."""
        return 1.4 * cost

    @abstractmethod
    def pairs(self, limits: Floats, monitor: Monitor) -> Pairs:
        """List the pairs within the limits."""

    @abstractmethod
    def checked_pairs(self, limits: Floats, monitor: Monitor) -> Pairs:
        """List them for verification, with none of the shortcuts of `pairs`. It is for a few stations."""

    @abstractmethod
    def nearest(self, is_on: Bools, monitor: Monitor) -> tuple[Ints, Floats]:
        """Return each point's cheapest of some stations and its cost, however high; or -1 and infinity."""

    @abstractmethod
    def connected(self, is_on: Bools) -> Ints:
        """Return how many of some stations reach each point at any cost."""


class TableCosts(Costs):
    """Costs that are given as `rows`, in which pairs may repeat. The least of those counts."""

    def __init__(self, rows: Pairs, point_count: int) -> None:
        self._rows, self._point_count = rows, point_count
        self._pairs = rows.subset(lowest_per_group(self._keys(rows), rows.cost))
        positive = self._pairs.cost[self._pairs.cost > 0]
        self.short_trip = float(np.quantile(positive, 0.001)) if len(positive) else 1.0

    @property
    def repeats(self) -> int:
        """How many rows name a pair that another names too."""
        return len(self._rows.cost) - len(self._pairs.cost)

    def pairs(self, limits: Floats, monitor: Monitor) -> Pairs:
        return self._pairs.subset(self._pairs.cost <= limits[self._pairs.station])

    def checked_pairs(self, limits: Floats, monitor: Monitor) -> Pairs:
        rows = self._rows.subset(self._rows.cost <= limits[self._rows.station])
        rows = rows.subset(np.argsort(rows.cost))
        return rows.subset(np.unique(self._keys(rows), return_index=True)[1])

    def nearest(self, is_on: Bools, monitor: Monitor) -> tuple[Ints, Floats]:
        pairs, least = self._pairs.subset(is_on[self._pairs.station]), np.full(self._point_count, np.inf)
        np.minimum.at(least, pairs.point, pairs.cost)
        return pairs.subset(pairs.cost == least[pairs.point]).nearest(self._point_count)

    def connected(self, is_on: Bools) -> Ints:
        return np.bincount(self._pairs.point[is_on[self._pairs.station]], minlength=self._point_count)

    def _keys(self, pairs: Pairs) -> Ints:
        return pairs.station.astype(np.int64) * self._point_count + pairs.point


def refuse_too_many_pairs(count: int, part_done: float) -> None:
    """Refuse past the limit, or once this part of the stations makes it all but certain."""
    if count > sizes.MOST_PAIRS * min(0.1 + 2 * part_done, 1):
        raise InputError(
            tr(
                "About {count} pairs of a station and a place are within reach of each other, and DiskMC takes {limit} "
                "at most. Lower LIMIT or raise COUNT, use fewer sites, or merge the places into cells.",
                count=readable(float(f"{count / part_done:.2g}")),
                limit=readable(sizes.MOST_PAIRS),
            )
        )
