"""The few radii of each station that swaps choose among: rungs of a geometric ladder."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...arrays import Floats, Ints, lowest_per_group, run_starts
from ...stations import Stations
from ..bound.relaxation import Pricing
from .thinning import worthwhile_radii
from .tuning import Rungs


class Candidates(NamedTuple):
    """Sorted by station, and then by radius."""

    station: Ints
    radius: Floats

    def radii_of(self, plan: Ints, lowest: Floats) -> Floats:
        """Return the radii of a plan that has a disk for each station, or a negative number for its lowest radius."""
        return np.where(plan >= 0, np.append(self.radius, 0)[plan], lowest)


class Ladder:
    """A station's longest reach is a rung. With no weight it is the only one, and with equipment each item is one."""

    def __init__(self, stations: Stations, diameter: float, rng: np.random.Generator) -> None:
        self._stations, self._rng = stations, rng
        self._longest = stations.longest_radii(diameter)
        limited = np.isfinite(stations.max_radii)
        self._offsets = np.where(limited, _heights(self._longest), rng.random(len(stations)))
        shortest = np.minimum(stations.longest_alike(np.maximum(stations.min_radii, 0)), self._longest)
        is_free = (stations.costs(shortest) <= stations.costs(stations.min_radii)) & ~stations.is_smooth
        #: The radius that each station has at no extra cost.
        self.lowest = np.where(is_free, shortest, stations.min_radii)

    def rounded_up(self, radii: Floats, which: Ints | slice = slice(None)) -> Floats:
        """Return the first rung at or above each radius."""
        offsets, lowest, longest = self._offsets[which], self.lowest[which], self._longest[which]
        rungs = np.exp(Rungs.rung * (np.ceil(_heights(radii) - offsets - 1e-9) + offsets))
        rungs = np.where(self._stations.is_smooth[which], rungs, self._stations.longest_alike(radii, which))
        rungs = np.where(rungs < longest * (1 - 1e-9), rungs, longest)
        return np.where(radii > lowest, rungs, lowest)

    def candidates(self, plans: list[Floats], pricing: Pricing | None, count: int) -> Candidates:
        """Return the disks of some plans on the ladder, and `count` more: of low reduced cost, or else at random."""
        everyone = np.arange(len(self.lowest))
        if pricing is None:
            station, radius = everyone, self.rounded_up(np.maximum(worthwhile_radii(self._stations), 0))
            scores = self._rng.random(len(station))
        else:
            station, radius, scores = self._priced(pricing)
        useful = np.flatnonzero(radius > self.lowest[station])
        best = useful[np.argsort(scores[useful], kind="stable")[:count]]
        station = np.concatenate([station[best], *(everyone for _ in plans)])
        radius = np.concatenate([radius[best], *plans])
        order = np.lexsort((radius, station))
        station, radius = station[order], radius[order]
        # Of disks that cost the same, as rounding may have it, only the largest is worth having.
        extra = self._stations.costs(radius, station) - self._stations.costs(self.lowest[station], station)
        kept = np.roll(run_starts(station) | run_starts(extra), -1) & (extra > 0)
        return Candidates(station[kept], radius[kept])

    def _priced(self, pricing: Pricing) -> tuple[Ints, Floats, Floats]:
        """Return each station's best rungs, with their reduced costs as parts of their costs."""
        table = pricing.table
        disks = np.flatnonzero(table.radius > self.lowest[table.station])
        station = table.station[disks]
        radius = self.rounded_up(table.radius[disks], station)
        # A rung holds what the table's last disk under it does.
        last = np.roll(run_starts(station) | run_starts(radius), -1)
        disks, station, radius = disks[last], station[last], radius[last]
        costs = self._stations.costs(radius, station)
        scores = (pricing.reduced_costs[disks] + costs - table.cost[disks]) / costs
        # The noise gives each start some other candidates.
        scores = (scores + 0.01) * self._rng.lognormal(0, 0.5, len(scores))
        best = lowest_per_group(station, scores, Rungs.rungs_per_station)
        return station[best], radius[best], scores[best]


def _heights(radii: Floats) -> Floats:
    return np.log(np.maximum(radii, 1e-6)) / Rungs.rung
