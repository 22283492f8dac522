"""Large-neighbourhood search with threshold accepting and an elite pool.

Changes are proposed on coarse neighbour lists and judged on fine ones. The coarse lists hold the
dearest points of the relaxation, so descents on them are quick, but slip through the spaces
between those points. The fine lists hold all points, or as many as fit.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import Bools, Floats, Ints
from ...monitor import Monitor
from ..bound.relaxation import Relaxation
from ..model.instance import SLACK, Instance
from ..model.table import build_table
from . import tuning
from .descent import Descent
from .destroy_repair import DestroyAndRepair
from .fusion import fuse
from .neighbours import NeighbourLists
from .penalties import cover_from_prices, fair_prices


class LargeNeighbourhoodSearch:
    """The best cover of the fine lists' points, and a current one that explores."""

    def __init__(
        self,
        instance: Instance,
        guide: Relaxation,
        cover: Floats,
        anchors: Ints,
        quick: bool,
        rng: np.random.Generator,
        monitor: Monitor,
    ) -> None:
        """Start from a true `cover`. The fine lists have the priced points, `anchors`, and unless `quick` others."""
        self.instance, self.guide, self._rng = instance, guide, rng
        stations = instance.stations
        listed_radii = np.where(stations.is_smooth, 1.15 * np.maximum(guide.listed_radii, cover) + SLACK, np.inf)
        points = np.union1d(guide.points, anchors)
        if not quick:
            points = _points_that_fit(instance, listed_radii, points, rng)
        self.holds_all_points = len(points) == len(instance.needs)
        self._places = instance.places[points]
        self._table = table = build_table(instance, points, listed_radii, monitor)
        monitor.check()
        if instance.spacing:
            # A true cover of an area needs more than its sample does, which weighs most on small disks.
            padded = np.where(table.radius >= 0, table.radius + 0.7 * instance.spacing, table.radius)
            table = replace(table, cost=stations.costs(padded, table.station))
        self._lists, self._level_of_disk = NeighbourLists.of(table)
        monitor.check()

        self._prices = np.zeros(len(points) + 1)
        self._prices[points.searchsorted(guide.points)] = guide.prices
        self._support = self._levels(guide.shares.station, guide.shares.radius)
        self._fair = fair_prices(self._lists, self._support, guide.shares.share)
        monitor.check()
        self._anchor_counts = np.zeros(len(points))
        self._elite: list[Ints] = []
        self._best = self._current = self._levels(np.arange(len(cover)), cover + SLACK)

    @property
    def radii(self) -> Floats:
        """The best cover of the fine lists' points."""
        return self._table.radius[self._level_of_disk.searchsorted(self._best)]

    @property
    def size(self) -> int:
        """The fine lists' entries."""
        return len(self._lists.point)

    def restart(self, monitor: Monitor, start: Floats | None = None) -> None:
        """Go on from a new cover, which may have other large disks: near `start`, or from the prices."""
        if start is None:
            proposer, entries = self._coarse(self._best)
            fresh = cover_from_prices(proposer.lists, proposer.prices, proposer.fair, self._rng, monitor)
            levels = self._lists.level[entries[fresh]]
        else:
            levels = self._levels(np.arange(len(start)), start + SLACK)
        self._current = self._repaired(levels, monitor)
        self._keep_best()

    def resume(self) -> None:
        """Go on from the best cover."""
        self._current = self._best

    def improve(self, threshold: float, monitor: Monitor) -> None:
        """Judge a few proposals, and take those that lose less than `threshold` of what they change."""
        lists = self._lists
        proposer, entries = self._coarse(self._current, last_touches=threshold == 0)
        for _ in range(tuning.PROPOSALS_PER_ROUND):
            before = proposer.lists.level[entries.searchsorted(self._current, side="right") - 1]
            if (proposer.lists.spare(before) < 0).any():  # it has outgrown these coarse lists
                return
            after = proposer.proposal(before, tuning.COARSE_THRESHOLD + threshold, self._rng, monitor)
            if (after == before).all():
                continue
            offered = np.where(after == before, self._current, lists.level[entries[after]])
            current = fuse(lists, self._current, self._repaired(offered, monitor), threshold + tuning.PLATEAU_THRESHOLD)
            if (current != self._current).any():
                self._current = current
                self._keep_best()

    def recombine(self, cover: Floats) -> None:
        """Add the current cover to the elite pool; give the best one what fits it from the pool and a true `cover`."""
        self._elite = [*self._elite[-tuning.ELITE_SIZE :], self._current]
        outsider = self._levels(np.arange(len(cover)), cover + SLACK)
        fits = self._lists.spare(outsider).min() >= 0  # its radii may be longer than those listed
        for member in [*self._elite, outsider] if fits else self._elite:
            self._best = fuse(self._lists, self._best, fuse(self._lists, member, self._best))
            self._best = fuse(self._lists, self._best, member)

    def _keep_best(self) -> None:
        self._best = fuse(self._lists, self._best, self._current)

    def _levels(self, stations: Ints, radii: Floats) -> Ints:
        return self._level_of_disk[self._table.at_or_below(stations, radii)]

    def _repaired(self, levels: Ints, monitor: Monitor) -> Ints:
        """Cover what these levels leave short on the fine lists, and note which points then set radii."""
        # Points that are covered get a steep penalty, so that the repair stays local.
        penalties = tuning.MARKUP * self._prices + self._fair * np.where(self._lists.spare(levels) < 0, 1, 100)
        descent = Descent(self._lists, levels, penalties, np.ones(len(levels), dtype=bool), self._rng)
        repaired = descent.settle(0.3 * self._fair, 5, monitor)
        self._anchor_counts *= 0.99
        self._anchor_counts[self._lists.point[repaired[repaired > self._lists.blank]]] += 1
        return repaired

    def _coarse(self, levels: Ints, last_touches: bool = False) -> tuple[DestroyAndRepair, Ints]:
        """Make coarse lists that these levels fit on; return their entries in the fine ones too."""
        lists, shares = self._lists, self.guide.shares
        chosen = self._coarse_points(tuning.PRICED_PART_AT_LAST if last_touches else tuning.PRICED_PART)
        highest = levels.copy()
        drawn = shares.share * tuning.DRAWS > self._rng.random(len(shares.share))
        np.maximum.at(highest, shares.station[drawn], self._support[drawn])
        room = tuning.ROOM_PART * (highest - lists.blank) + tuning.ROOM_POINTS / chosen.mean()
        last = np.append(lists.blank[1:], len(lists.point)) - 1
        coarse, entries = lists.part(chosen, lists.level[np.minimum(highest + room.astype(int), last)])

        # Points left out hand their prices to the nearest one that is in.
        places, priced = self._places[chosen], np.flatnonzero(self._prices)
        prices = np.bincount(cKDTree(places).query(self._places[priced])[1], self._prices[priced], len(places) + 1)
        fair = fair_prices(coarse, entries.searchsorted(self._support, side="right") - 1, shares.share)
        return DestroyAndRepair(coarse, places, self.instance.stations.places, prices, fair, last_touches), entries

    def _coarse_points(self, priced_part: float) -> Bools:
        chosen = np.zeros(len(self._places), dtype=bool)
        count = max(tuning.FEWEST_COARSE_POINTS, int(priced_part * len(self.guide.points)))
        chosen[np.argsort(-self._prices[:-1], kind="stable")[:count]] = True
        anchoring = np.flatnonzero((self._anchor_counts > 0) & ~chosen)
        chosen[
            anchoring[np.argsort(-self._anchor_counts[anchoring], kind="stable")[: int(tuning.ANCHOR_PART * count)]]
        ] = True
        return chosen


def _points_that_fit(instance: Instance, listed_radii: Floats, kept: Ints, rng: np.random.Generator) -> Ints:
    """Return all points if the fine lists can hold them, or else `kept` and others spread evenly in space."""
    count, stations = len(instance.needs), instance.stations
    reach = np.clip(listed_radii, stations.min_radii, stations.max_radii)

    def affordable(probes: Ints) -> int:
        entries_each = max(1, len(instance.pairs(np.arange(len(reach)), reach, probes)[0]) / len(probes))
        return int(min(tuning.FINE_ENTRIES / entries_each, tuning.FINE_PAIRS / len(stations)))

    if affordable(rng.integers(count, size=100)) + len(kept) >= count:
        return np.arange(count)
    # Lone points set radii far more often than those in a crowd.
    order = np.argsort(-(instance.isolation**2) / rng.random(count))
    return np.union1d(kept, order[: affordable(rng.choice(order[: len(kept)], 100))])
