"""Propose changes to a cover: melt patches of it back to the relaxation's prices, and let them settle."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Bools, Floats, Ints
from ..monitor import Monitor
from ..threads import in_parallel
from .board import Board
from .descent import Descent
from .fusion import fuse
from .penalties import MARKUP, PATIENCE, raises

#: A patch holds the points of between so many disks; small ones put the last touches.
PATCH_DISKS, SMALL_PATCH_DISKS = (10, 50), (2, 12)
#: Patches take about this part of the points.
MELTED_PART = 0.4
#: In a patch, penalties start at the marked-up prices, with a ripple of this height and pitch.
RIPPLE, PITCH = 0.16, 3.5
#: How often a patch's disks are switched off first; otherwise they only settle anew.
CLEARING = 0.85
#: A board is copied until it has about so many entries; numpy then works longer than Python.
BATCH_ENTRIES = 500_000
MOST_COPIES = 8
#: Batches of at least so many entries run on two threads.
PARALLEL_ENTRIES = 200_000


class Melter:
    """Runs batches of descents on copies of one board."""

    def __init__(
        self, board: Board, places: Floats, centres: Floats, prices: Floats, fair: Floats, small: bool
    ) -> None:
        """`prices` are the relaxation's; a `fair` price is a point's even part of the disks over it."""
        self.board, self.places, self.centres = board, places, centres
        self.prices, self.fair = prices, fair
        self.patch_disks = SMALL_PATCH_DISKS if small else PATCH_DISKS
        # Dear points hold more of the cost, so patches go there more often.
        odds = np.sqrt(fair[:-1])
        self.odds = odds / odds.sum()
        self.tree = cKDTree(places)
        self.copies = int(np.clip(BATCH_ENTRIES // len(board.point), 1, MOST_COPIES))
        self.batch = board.tiled(self.copies)
        self.lanes = 2 if len(self.batch.point) >= PARALLEL_ENTRIES else 1
        self.raises = raises(prices, fair)

    def proposal(self, levels: Ints, leniency: float, rng: np.random.Generator, monitor: Monitor) -> Ints:
        """Return these levels with every change that a batch of descents found to pay."""
        seeds = rng.integers(2**63, size=self.lanes)
        lanes = in_parallel(lambda seed: self._run_batch(levels, leniency, np.random.default_rng(seed), monitor), seeds)
        proposal = levels
        for offered in np.vstack(lanes):
            if (offered != levels).any():
                proposal = offered if proposal is levels else fuse(self.board, proposal, offered, 1e-4)
        return proposal

    def _run_batch(self, levels: Ints, leniency: float, rng: np.random.Generator, monitor: Monitor) -> Ints:
        shifts = np.arange(self.copies)[:, None] * len(self.board.point)
        starts, penalties, restless = zip(*(self._melted(levels, rng) for _ in range(self.copies)))
        descent = Descent(
            self.batch, (starts + shifts).ravel(), np.concatenate(penalties), np.concatenate(restless), rng
        )
        settled = descent.settle(np.tile(self.raises, self.copies), PATIENCE, monitor)
        return fuse(self.batch, (levels + shifts).ravel(), settled, leniency).reshape(self.copies, -1) - shifts

    def _melted(self, levels: Ints, rng: np.random.Generator) -> tuple[Ints, Floats, Bools]:
        """Choose patches; return the levels and penalties to start from, and the stations affected."""
        board, count = self.board, len(self.places)
        disks = max(1, int((board.cost[levels] > 0).sum()))
        size = int(np.clip(count / disks * np.exp(rng.uniform(*np.log(self.patch_disks))), 1, count))
        middles = self.places[rng.choice(count, max(1, int(MELTED_PART * count / size + rng.random())), p=self.odds)]
        distances, members = (found.reshape(len(middles), -1) for found in self.tree.query(middles, size))
        spans = distances[:, -1:] + 1e-9
        # A smooth ripple in the prices favours other disks each time.
        offsets = (self.places[members] - middles[:, None]) / spans[:, None]
        waves = np.einsum("pmi,iw->pmw", offsets, rng.normal(scale=PITCH, size=(3, 3))) + rng.uniform(0, 2 * np.pi, 3)
        penalties = 0.9 * (self.prices + self.fair)
        penalties[members] = self.prices[members] * (MARKUP + RIPPLE * np.sin(waves).sum(axis=2))
        melted = np.zeros(len(board.needs), dtype=bool)
        melted[members] = True
        held = board.held(levels)
        restless = np.zeros(len(levels), dtype=bool)
        restless[board.station[held[melted[board.point[held]]]]] = True
        if rng.random() < CLEARING:
            distance, patch = cKDTree(middles).query(self.centres)
            levels = np.where(distance < 0.8 * spans[patch, 0], board.level[board.blank], levels)
        return levels, penalties, restless
