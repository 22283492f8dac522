"""Weighted set multicover: a few nested disks for each station, of which a plan takes one at most."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse

from ...arrays import Floats, Ints, run_starts
from ...monitor import Monitor
from ...problem import Points
from ...stations import Stations
from .dominance import incidence
from .fusion import best_changes
from .ladder import Candidates
from .tuning import Accepting

#: In place of a disk, for a station that is closed or a move that closes nothing.
NONE = -1


@dataclass(frozen=True, eq=False)
class Multicover:
    """The disks to choose among: `holds` is disks by points, and `station` and `cost` have an entry for each disk.

    Disks are sorted by station, then by cost, which is above 0. A plan has a disk, or NONE, for each station.
    """

    #: Candidates by points.
    holds: sparse.csr_matrix
    station: Ints
    cost: Floats
    needs: Ints

    @classmethod
    def of(
        cls, stations: Stations, lowest: Floats, disks: Candidates, points: Points, start: Floats, monitor: Monitor
    ) -> tuple[Multicover, Ints]:
        """Return what these disks add to the `lowest` radii, and the plan that has the radii `start`."""
        holds = incidence(points, stations.places, disks.radius, monitor, disks.station)
        given, needs = np.flatnonzero(lowest >= 0), points.needs
        if len(given):
            held = incidence(points, stations.places, lowest[given], monitor, given)
            needs = needs - np.bincount(held.indices, minlength=len(needs))
            # A station counts once, so a disk adds only what lies beyond its station's lowest.
            row = np.minimum(given.searchsorted(disks.station), len(given) - 1)
            holds -= held[row].multiply((given[row] == disks.station)[:, None]).tocsr()
            holds.eliminate_zeros()
        cost = stations.costs(disks.radius, disks.station) - stations.costs(lowest[disks.station], disks.station)
        plan = np.full(len(stations), NONE)
        used = np.flatnonzero(disks.radius == start[disks.station])
        plan[disks.station[used]] = used
        return cls(holds, disks.station, cost, needs), plan

    @cached_property
    def over(self) -> sparse.csr_matrix:
        """Points by disks."""
        return self.holds.T.tocsr()

    @cached_property
    def smaller(self) -> Ints:
        """The next smaller disk of each disk's station."""
        return np.where(run_starts(self.station), NONE, np.arange(len(self.station)) - 1)

    @cached_property
    def fair_prices(self) -> Floats:
        """Each point's even part of the disk that covers it most cheaply. A lone point's is high."""
        each = np.append((self.cost / np.maximum(np.diff(self.holds.indptr), 1))[self.over.indices], np.inf)
        least = np.minimum.reduceat(each, self.over.indptr[:-1])
        return np.where(np.diff(self.over.indptr), least, 0) + 1e-9 * self.cost.mean()

    def spare(self, plan: Ints) -> Ints:
        """Return each point's depth less its need."""
        return np.bincount(self.holds[plan[plan != NONE]].indices, minlength=len(self.needs)) - self.needs

    def fused(self, kept: Ints, offered: Ints) -> Ints:
        """Return the best of two covers, place by place; at a tie, the one offered."""
        differing = np.flatnonzero(kept != offered)
        if not len(differing):
            return kept.copy()
        before, after = kept[differing], offered[differing]
        costs, inner = np.append(self.cost, 0), np.minimum(before, after)
        rings = (self.holds[np.maximum(before, after)] - self.holds[inner].multiply(inner[:, None] != NONE)).tocsr()
        station, points = rings.nonzero()
        changes = costs[after] - costs[before]
        taken = differing[best_changes(changes, points, station, self.spare(kept), Accepting.plateau_threshold)]
        fused = kept.copy()
        fused[taken] = offered[taken]
        return fused
