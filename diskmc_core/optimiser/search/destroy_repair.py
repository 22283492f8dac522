"""Destroy and repair: clear patches of a cover, and let descents rebuild them from the relaxation's prices."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import Bools, Floats, Ints
from ...monitor import Monitor
from ...threads import in_parallel
from . import tuning
from .descent import Descent
from .fusion import fuse
from .neighbours import NeighbourLists
from .penalties import increments


class DestroyAndRepair:
    """Runs batches of descents on copies of one set of neighbour lists."""

    def __init__(
        self, lists: NeighbourLists, places: Floats, centres: Floats, prices: Floats, fair: Floats, small: bool
    ) -> None:
        """`prices` are the relaxation's; a `fair` price is a point's even part of the disks over it."""
        self.lists, self.places, self.centres = lists, places, centres
        self.prices, self.fair = prices, fair
        self.patch_disks = tuning.SMALL_PATCH_DISKS if small else tuning.PATCH_DISKS
        # Dear points hold more of the cost, so patches go there more often.
        odds = np.sqrt(fair[:-1])
        self.odds = odds / odds.sum()
        self.tree = cKDTree(places)
        self.copies = int(np.clip(tuning.BATCH_ENTRIES // len(lists.point), 1, tuning.MOST_COPIES))
        self.batch = lists.tiled(self.copies)
        self.threads = 2 if len(self.batch.point) >= tuning.PARALLEL_ENTRIES else 1
        self.increments = increments(prices, fair)

    def proposal(self, levels: Ints, threshold: float, rng: np.random.Generator, monitor: Monitor) -> Ints:
        """Return these levels with every change that a batch of descents found to pay."""
        seeds = rng.integers(2**63, size=self.threads)
        threads = in_parallel(
            lambda seed: self._run_batch(levels, threshold, np.random.default_rng(seed), monitor), seeds
        )
        proposal = levels
        for offered in np.vstack(threads):
            if (offered != levels).any():
                proposal = (
                    offered if proposal is levels else fuse(self.lists, proposal, offered, tuning.PLATEAU_THRESHOLD)
                )
        return proposal

    def _run_batch(self, levels: Ints, threshold: float, rng: np.random.Generator, monitor: Monitor) -> Ints:
        shifts = np.arange(self.copies)[:, None] * len(self.lists.point)
        starts, penalties, awake = zip(*(self._destroyed(levels, rng) for _ in range(self.copies)))
        descent = Descent(self.batch, (starts + shifts).ravel(), np.concatenate(penalties), np.concatenate(awake), rng)
        settled = descent.settle(np.tile(self.increments, self.copies), tuning.PATIENCE, monitor)
        return fuse(self.batch, (levels + shifts).ravel(), settled, threshold).reshape(self.copies, -1) - shifts

    def _destroyed(self, levels: Ints, rng: np.random.Generator) -> tuple[Ints, Floats, Bools]:
        """Choose patches; return the levels and penalties to start from, and the stations affected."""
        lists, count = self.lists, len(self.places)
        disks = max(1, int((lists.cost[levels] > 0).sum()))
        size = int(np.clip(count / disks * np.exp(rng.uniform(*np.log(self.patch_disks))), 1, count))
        middles = self.places[
            rng.choice(count, max(1, int(tuning.DESTROYED_PART * count / size + rng.random())), p=self.odds)
        ]
        distances, members = (found.reshape(len(middles), -1) for found in self.tree.query(middles, size))
        spans = distances[:, -1:] + 1e-9
        # Smooth noise in the prices favours other disks each time.
        offsets = (self.places[members] - middles[:, None]) / spans[:, None]
        waves = np.einsum("pmi,iw->pmw", offsets, rng.normal(scale=tuning.NOISE_FREQUENCY, size=(3, 3))) + rng.uniform(
            0, 2 * np.pi, 3
        )
        penalties = 0.9 * (self.prices + self.fair)
        penalties[members] = self.prices[members] * (tuning.MARKUP + tuning.NOISE * np.sin(waves).sum(axis=2))
        in_patch = np.zeros(len(lists.needs), dtype=bool)
        in_patch[members] = True
        held = lists.held(levels)
        awake = np.zeros(len(levels), dtype=bool)
        awake[lists.station[held[in_patch[lists.point[held]]]]] = True
        if rng.random() < tuning.CLEARING:
            distance, patch = cKDTree(middles).query(self.centres)
            levels = np.where(distance < 0.8 * spans[patch, 0], lists.level[lists.blank], levels)
        return levels, penalties, awake
