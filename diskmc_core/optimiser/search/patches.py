"""Where a plan is cleared: round patches of stations, in districts that threads can search side by side."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import Bools, Floats, Ints
from .tuning import Patching


@dataclass(frozen=True, eq=False)
class Patches:
    """Patches around the disks of a plan, or of one district of it."""

    stations: cKDTree
    #: The plan's disks: their centres, stations and radii, and how much each matters.
    disks: cKDTree
    owners: Ints
    radii: Floats
    weights: Floats
    #: The disks that a patch may lie around.
    district: Ints

    @classmethod
    def of(cls, stations: cKDTree, radii: Floats, savings: Floats) -> Patches:
        """Return the patches of a whole plan, whose stations would save so much if cleared. Some must save."""
        on = np.flatnonzero(savings > 0)
        weights = savings[on] ** Patching.cost_bias
        return cls(stations, cKDTree(stations.data[on]), on, radii[on], weights, np.arange(len(on)))

    def districts(self, rng: np.random.Generator) -> list[Patches]:
        """Cut a plan of many disks along a random line, into halves of the same weight."""
        if self.disks.n < Patching.district_disks:
            return [self]
        order = np.argsort(self.disks.data @ rng.normal(size=3))
        cut = self.weights[order].cumsum().searchsorted(self.weights.sum() / 2).clip(1, len(order) - 1)
        return [replace(self, district=half) for half in np.split(order, [cut])]

    def draw(self, rng: np.random.Generator) -> tuple[Bools, Bools]:
        """Flag the stations in some patches of one random size, and those whose disks reach into any."""
        size = int(np.clip(np.exp(rng.uniform(*np.log(Patching.patch_disks))), 1, self.disks.n))
        odds = self.weights[self.district]
        count = max(1, int(Patching.destroyed_part * len(odds) / size + rng.random()))
        drawn = rng.choice(self.district, count, p=odds / odds.sum())
        distances, near = self.disks.query(self.disks.data[drawn], np.arange(min(6 * size, self.disks.n)) + 1)
        # Disks smaller than the one in the middle count for less, so a large disk gets a patch to match.
        is_in = np.minimum(self.weights[near] / self.weights[drawn, None], 1).cumsum(axis=1) <= size
        taken = (self.weights[near] * is_in).sum(axis=1)
        fits = taken.cumsum() - taken < Patching.destroyed_part * odds.sum()
        middles, spans = self.disks.data[drawn[fits]], (distances * is_in).max(axis=1)[fits] * (1 + 1e-9)

        is_inside, reaches_in = np.zeros((2, self.stations.n), dtype=bool)
        is_inside[np.concatenate(self.stations.query_ball_point(middles, spans))] = True
        distances, patch = cKDTree(middles).query(self.disks.data)
        reaches_in[self.owners] = distances < spans[patch] + self.radii
        return is_inside, reaches_in
