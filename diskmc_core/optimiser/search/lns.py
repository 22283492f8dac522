"""Large-neighbourhood search.

Changes are proposed on coarse neighbour lists and judged on fine ones. The coarse lists hold the
dearest points of the relaxation, so proposals are quick, but slip through the spaces between
those points. The fine lists hold all points, or as many as fit.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import Bools, Floats, Ints
from ...monitor import Monitor
from ...threads import in_parallel
from ..bound.pdhg import Iterate
from ..model.instance import SLACK, Instance
from ..model.table import build_table
from .destroy_repair import DestroyAndRepair
from .fusion import fuse
from .guide import Guide
from .neighbours import NeighbourLists, Sublists
from .patches import Patches
from .penalties import fair_prices, prices_on, repaired
from .tuning import Accepting, Lists


class LargeNeighbourhoodSearch:
    """The best cover of the fine lists' points, and a current one that explores."""

    def __init__(
        self,
        instance: Instance,
        guide: Guide,
        cover: Floats,
        anchors: Ints,
        quick: bool,
        rng: np.random.Generator,
        monitor: Monitor,
    ) -> None:
        """Start from a true `cover`. The fine lists have the priced points, `anchors`, and unless `quick` others."""
        self.instance, self.guide, self._rng = instance, guide, rng
        stations, relaxation, listed_radii = instance.stations, guide.relaxation, guide.listed_radii(instance, cover)
        points = np.union1d(relaxation.points, anchors)
        if not quick:
            points = _points_that_fit(instance, listed_radii, points, rng)
        self.holds_all_points = len(points) == len(instance.needs)
        self._places, self._stations = instance.places[points], cKDTree(stations.places)
        self._table = table = build_table(instance, points, listed_radii, monitor)
        monitor.check()
        if instance.sample_spacing:
            # A true cover of an area needs more than its sample does, which weighs most on small disks.
            padded = np.where(table.radius >= 0, table.radius + 0.7 * instance.sample_spacing, table.radius)
            table = replace(table, cost=stations.costs(padded, table.station))
        self._lists, self._entry_of_disk = NeighbourLists.of(table)
        monitor.check()

        self._prices = np.zeros(len(points) + 1)
        self._prices[points.searchsorted(relaxation.points)] = relaxation.prices
        self._support = self._entry_of_disk[
            table.at_or_below(relaxation.fractions.station, relaxation.fractions.radius)
        ]
        self._fair = fair_prices(self._lists, self._support, relaxation.fractions.fraction)
        monitor.check()
        self._floor = self._choices(guide.min_radii)
        self._anchor_counts = np.zeros(len(points))
        self._best = self._current = self._choices(cover)

    @property
    def radii(self) -> Floats:
        """The best cover of the fine lists' points."""
        return self._radii(self._best)

    @property
    def size(self) -> int:
        """The fine lists' entries."""
        return len(self._lists.point)

    def restart(self, monitor: Monitor, start: Floats | None = None) -> None:
        """Go on from a new cover: near `start`, or rounded from the relaxation."""
        if start is None:
            choices = np.maximum(self._best, self._floor)
            proposer, coarse = self._coarse(choices)
            fresh = proposer.afresh(coarse.lists.last_alike[coarse.at_or_below(choices)], self._rng, monitor)
            choices = self._lists.last_alike[coarse.entries[fresh]]
        else:
            choices = self._choices(start)
        self._current = self._repaired(choices, self._anchor_counts, self._rng, monitor)
        self._best = fuse(self._lists, self._best, self._current)

    def resume(self) -> None:
        """Go on from the best cover."""
        self._current = self._best

    def improve(self, monitor: Monitor) -> None:
        """Judge a few proposals in each district, and take the parts of them that pay."""
        lists, start = self._lists, self._current
        savings = lists.cost[start] - lists.cost[self._floor]
        if not (savings > 0).any():
            return
        proposer, coarse = self._coarse(start)

        def search(work: tuple[Patches, int]) -> tuple[Ints, Floats]:
            patches, rng = work[0], np.random.default_rng(work[1])
            current, anchor_counts = start, self._anchor_counts.copy()
            for _ in range(Accepting.proposals_per_round):
                before = coarse.lists.last_alike[coarse.at_or_below(current)]
                if (coarse.lists.spare(before) < 0).any():  # it has outgrown these coarse lists
                    break
                after = proposer.proposal(before, patches, Accepting.coarse_threshold, rng, monitor)
                if (after != before).any():
                    offered = np.where(after == before, current, lists.last_alike[coarse.entries[after]])
                    offered = self._repaired(offered, anchor_counts, rng, monitor)
                    current = fuse(lists, current, offered, Accepting.plateau_threshold)
            return current, anchor_counts

        districts = Patches.of(self._stations, self._radii(start), savings).districts(self._rng)
        found, counts = zip(*in_parallel(search, zip(districts, self._rng.integers(2**63, size=len(districts)))))
        self._anchor_counts, self._current = np.max(counts, axis=0), found[0]
        for other in found[1:]:
            self._current = fuse(lists, self._current, other, Accepting.plateau_threshold)
        for member in (*found[:-1], self._current):
            self._best = fuse(lists, self._best, member)

    def recombine(self, cover: Floats, monitor: Monitor) -> None:
        """Give the best cover what fits it from another, true `cover`."""
        other = self._choices(cover)
        if self._lists.spare(other).min() >= 0:  # its radii may be longer than those listed
            monitor.check()
            self._best = fuse(self._lists, self._best, fuse(self._lists, other, self._best))
            self._best = fuse(self._lists, self._best, other)

    def _choices(self, radii: Floats) -> Ints:
        return self._entry_of_disk[self._table.at_or_below(np.arange(len(radii)), radii + SLACK)]

    def _radii(self, choices: Ints) -> Floats:
        return self._table.radius[self._entry_of_disk.searchsorted(choices)]

    def _repaired(self, choices: Ints, anchor_counts: Floats, rng: np.random.Generator, monitor: Monitor) -> Ints:
        """Cover what these choices leave short on the fine lists, and count the points that then set radii."""
        choices = repaired(self._lists, choices, self._prices, self._fair, rng, monitor)
        anchor_counts *= 0.99
        anchor_counts[self._lists.point[choices[choices > self._lists.blank]]] += 1
        return choices

    def _coarse(self, choices: Ints) -> tuple[DestroyAndRepair, Sublists]:
        """Make coarse lists that these choices fit on."""
        lists, relaxation = self._lists, self.guide.relaxation
        fractions, chosen, highest = relaxation.fractions, self._coarse_points(), choices.copy()
        drawn = fractions.fraction * Lists.draws > self._rng.random(len(fractions.fraction))
        np.maximum.at(highest, fractions.station[drawn], self._support[drawn])
        room = Lists.room_part * (highest - lists.blank) + Lists.room_points / chosen.mean()
        room[self._rng.random(len(room)) < Lists.uncut_part] = len(self._places)
        coarse = lists.of_points(chosen, lists.last_alike[np.minimum(highest + room.astype(int), lists.last)])

        prices = prices_on(self._places[chosen], self._places[~chosen], self._prices[:-1][~chosen])
        support = coarse.at_or_below(self._support)
        relaxed = Iterate(
            np.bincount(support, fractions.fraction, len(coarse.entries)),
            prices + self._prices[coarse.points],
            relaxation.station_duals,
        )
        floor = coarse.lists.last_alike[coarse.at_or_below(self._floor)]
        return DestroyAndRepair(
            coarse.lists, floor, relaxed, fair_prices(coarse.lists, support, fractions.fraction)
        ), coarse

    def _coarse_points(self) -> Bools:
        chosen = np.zeros(len(self._places), dtype=bool)
        count = max(Lists.fewest_coarse_points, int(Lists.priced_part * len(self.guide.relaxation.points)))
        chosen[np.argsort(-self._prices[:-1], kind="stable")[:count]] = True
        anchoring = np.flatnonzero((self._anchor_counts > 0) & ~chosen)
        keenest = np.argsort(-self._anchor_counts[anchoring], kind="stable")
        chosen[anchoring[keenest[: int(Lists.anchor_part * count)]]] = True
        return chosen


def _points_that_fit(instance: Instance, listed_radii: Floats, kept: Ints, rng: np.random.Generator) -> Ints:
    """Return all points if the fine lists can hold them, or else `kept` and others spread evenly in space."""
    count, stations = len(instance.needs), instance.stations
    reach = np.clip(listed_radii, stations.min_radii, stations.max_radii)

    def affordable(probes: Ints) -> int:
        entries_each = max(1, len(instance.reach.pairs(np.arange(len(reach)), reach, probes)[0]) / len(probes))
        return int(Lists.fine_entries / entries_each)

    if affordable(rng.integers(count, size=100)) + len(kept) >= count:
        return np.arange(count)
    # Lone points set radii far more often than those in a crowd.
    order = np.argsort(-(instance.isolation**2) / rng.random(count))
    return np.union1d(kept, order[: affordable(rng.choice(order[: len(kept)], 100))])
