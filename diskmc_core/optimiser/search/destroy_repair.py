"""Destroy and repair: clear patches of a cover, and round the relaxation of what they leave uncovered."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...monitor import Monitor
from ..bound.pdhg import Iterate
from . import tuning
from .fusion import fuse
from .neighbours import NeighbourLists, Part
from .patches import Patches
from .penalties import repaired
from .rounding import rounded


class _Cleared(NamedTuple):
    """What is left to cover, and a start for its relaxation."""

    part: Part
    start: Iterate
    fair: Floats
    #: Flags the levels of the cover that was there.
    was_chosen: Bools


class DestroyAndRepair:
    """Proposes covers of one set of neighbour lists."""

    def __init__(self, lists: NeighbourLists, floor: Ints, relaxed: Iterate, fair: Floats) -> None:
        """Stations are cleared down to their `floor`. `relaxed` has a share for each entry."""
        self._lists, self._floor, self._relaxed, self._fair = lists, floor, relaxed, fair
        self._support = np.flatnonzero(relaxed.shares)

    def afresh(self, levels: Ints, rng: np.random.Generator, monitor: Monitor) -> Ints:
        """Return a cover that owes nothing to this one."""
        everyone = np.ones(len(levels), dtype=bool)
        part, start, fair, was_chosen = self._cleared(levels, everyone, everyone, 0)
        fresh = np.minimum(self._floor, levels)
        if len(part.stations):
            found = rounded(part.lists, start, np.flatnonzero(was_chosen), tuning.WHOLE_PACE, monitor)
            fresh[part.stations] = part.entries[repaired(part.lists, found, start.prices, fair, rng, monitor)]
        return self._lists.level[fresh]

    def proposal(
        self, levels: Ints, patches: Patches, threshold: float, rng: np.random.Generator, monitor: Monitor
    ) -> Ints:
        """Return these levels with every change that pays, out of several tries that share their numpy calls."""
        tries: list[_Cleared] = []
        while len(tries) < tuning.MOST_TRIES and sum(len(each.was_chosen) for each in tries) < tuning.BATCH_ENTRIES:
            monitor.check()
            tries.append(self._cleared(levels, *patches.draw(rng), rng.uniform(*tuning.KEPT_SHARE)))
        parts, starts, fairs, were_chosen = zip(*tries)
        before = np.flatnonzero(np.concatenate(were_chosen))
        if not len(before):
            return levels
        batch = NeighbourLists.joined([part.lists for part in parts])
        start = Iterate(*map(np.concatenate, zip(*starts)))
        noise = np.exp(rng.uniform(0, tuning.MOST_NOISE) * rng.normal(size=len(before)))
        disturbed = batch.surcharged(rng.uniform(0, tuning.MOST_SURCHARGE), noise)
        found = batch.level[rounded(disturbed, start, before, tuning.PATCH_PACE, monitor)]
        found = repaired(batch, found, start.prices, np.concatenate(fairs), rng, monitor)
        after = fuse(batch, before, found, threshold)

        changed = np.flatnonzero(after != before)
        new_levels = self._lists.level[np.concatenate([part.entries for part in parts])[after[changed]]]
        in_try = np.cumsum([len(part.stations) for part in parts]).searchsorted(changed, side="right")
        proposal = levels
        for each in np.unique(in_try):
            offered = levels.copy()
            offered[self._lists.station[new_levels[in_try == each]]] = new_levels[in_try == each]
            proposal = offered if proposal is levels else fuse(self._lists, proposal, offered, tuning.PLATEAU_THRESHOLD)
        return proposal

    def _cleared(self, levels: Ints, is_free: Bools, may_shrink: Bools, kept_share: float) -> _Cleared:
        """Free some stations, whose disks start with `kept_share`. The others may only give or take a little."""
        lists, (shares, prices, station_duals) = self._lists, self._relaxed
        held = levels - lists.blank
        shrunk = levels - may_shrink * np.ceil(tuning.SHRINKING * held).astype(int)
        grown = np.minimum(levels + (tuning.GROWING * held).astype(int) + 4 * (held > 0), lists.last)
        lowest = np.maximum(np.where(is_free, lists.blank, shrunk), np.minimum(self._floor, levels))
        part = lists.between(lists.level[lowest], lists.level[np.where(is_free, lists.last, grown)])

        was_chosen = np.zeros(len(part.entries), dtype=bool)
        was_chosen[part.lists.level[part.at_or_below(levels[part.stations])]] = True
        mixed = was_chosen * np.where(is_free[part.stations], kept_share, 1.0)[part.lists.station]
        is_relaxed = np.zeros(len(levels), dtype=bool)
        is_relaxed[part.stations] = is_free[part.stations]
        station = lists.station[self._support]
        support = self._support[is_relaxed[station] & (self._support > lowest[station])]
        mixed += np.bincount(part.at_or_below(support), (1 - kept_share) * shares[support], len(mixed))
        start = Iterate(mixed, prices[part.points], (station_duals * is_free)[part.stations])
        return _Cleared(part, start, self._fair[part.points], was_chosen)
