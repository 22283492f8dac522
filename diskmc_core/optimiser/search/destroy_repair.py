"""Destroy and repair: clear patches of a cover, and round the relaxation of what they leave uncovered."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...monitor import Monitor
from ..bound.pdhg import Iterate
from .fusion import fuse
from .neighbours import NeighbourLists, Sublists
from .patches import Patches
from .penalties import repaired
from .rounding import rounded
from .tuning import Accepting, Patching, Rounding


class _Cleared(NamedTuple):
    """What is left to cover, and a start for its relaxation."""

    part: Sublists
    start: Iterate
    fair: Floats
    #: Flags the choices of the cover that was there.
    was_chosen: Bools


class DestroyAndRepair:
    """Proposes covers of one set of neighbour lists."""

    def __init__(self, lists: NeighbourLists, floor: Ints, relaxed: Iterate, fair: Floats) -> None:
        """Stations are cleared down to their `floor`. `relaxed` has a fraction for each entry."""
        self._lists, self._floor, self._relaxed, self._fair = lists, floor, relaxed, fair
        self._support = np.flatnonzero(relaxed.fractions)

    def afresh(self, choices: Ints, rng: np.random.Generator, monitor: Monitor) -> Ints:
        """Return a cover that owes nothing to this one."""
        everyone = np.ones(len(choices), dtype=bool)
        part, start, fair, was_chosen = self._cleared(choices, everyone, everyone, 0)
        fresh = np.minimum(self._floor, choices)
        if len(part.stations):
            found = rounded(part.lists, start, np.flatnonzero(was_chosen), Rounding.whole_continuation, monitor)
            fresh[part.stations] = part.entries[repaired(part.lists, found, start.prices, fair, rng, monitor)]
        return self._lists.last_alike[fresh]

    def proposal(
        self, choices: Ints, patches: Patches, threshold: float, rng: np.random.Generator, monitor: Monitor
    ) -> Ints:
        """Return these choices with every change that pays, out of several tries that share their numpy calls."""
        tries: list[_Cleared] = []
        while len(tries) < Patching.most_tries and sum(len(each.was_chosen) for each in tries) < Patching.batch_entries:
            monitor.check()
            tries.append(self._cleared(choices, *patches.draw(rng), rng.uniform(*Patching.kept_fraction)))
        parts, starts, fairs, were_chosen = zip(*tries)
        before = np.flatnonzero(np.concatenate(were_chosen))
        if not len(before):
            return choices
        batch = NeighbourLists.joined([part.lists for part in parts])
        start = Iterate(*map(np.concatenate, zip(*starts)))
        noise = np.exp(rng.uniform(0, Patching.most_noise) * rng.normal(size=len(before)))
        disturbed = batch.surcharged(rng.uniform(0, Patching.most_surcharge), noise)
        found = batch.last_alike[rounded(disturbed, start, before, Rounding.patch_continuation, monitor)]
        found = repaired(batch, found, start.prices, np.concatenate(fairs), rng, monitor)
        after = fuse(batch, before, found, threshold)

        changed = np.flatnonzero(after != before)
        new_choices = self._lists.last_alike[np.concatenate([part.entries for part in parts])[after[changed]]]
        in_try = np.cumsum([len(part.stations) for part in parts]).searchsorted(changed, side="right")
        proposal = choices
        for each in np.unique(in_try):
            offered = choices.copy()
            offered[self._lists.station[new_choices[in_try == each]]] = new_choices[in_try == each]
            proposal = (
                offered if proposal is choices else fuse(self._lists, proposal, offered, Accepting.plateau_threshold)
            )
        return proposal

    def _cleared(self, choices: Ints, is_free: Bools, may_shrink: Bools, kept_fraction: float) -> _Cleared:
        """Free some stations, whose disks start with `kept_fraction`. The others may only give or take a little."""
        lists, (fractions, prices, station_duals) = self._lists, self._relaxed
        held = choices - lists.blank
        shrunk = choices - may_shrink * np.ceil(Patching.shrinking * held).astype(int)
        grown = np.minimum(choices + (Patching.growing * held).astype(int) + 4 * (held > 0), lists.last)
        lowest = np.maximum(np.where(is_free, lists.blank, shrunk), np.minimum(self._floor, choices))
        part = lists.between(lists.last_alike[lowest], lists.last_alike[np.where(is_free, lists.last, grown)])

        was_chosen = np.zeros(len(part.entries), dtype=bool)
        was_chosen[part.lists.last_alike[part.at_or_below(choices[part.stations])]] = True
        mixed = was_chosen * np.where(is_free[part.stations], kept_fraction, 1.0)[part.lists.station]
        is_relaxed = np.zeros(len(choices), dtype=bool)
        is_relaxed[part.stations] = is_free[part.stations]
        station = lists.station[self._support]
        support = self._support[is_relaxed[station] & (self._support > lowest[station])]
        mixed += np.bincount(part.at_or_below(support), (1 - kept_fraction) * fractions[support], len(mixed))
        start = Iterate(mixed, prices[part.points], (station_duals * is_free)[part.stations])
        return _Cleared(part, start, self._fair[part.points], was_chosen)
