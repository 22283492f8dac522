"""Improve a cover: melt patches of it back to the relaxation's prices, settle them, keep what gained."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Floats, Ints
from ..monitor import Monitor
from ..threads import in_parallel
from ..verification.points import TOLERANCE
from .descent import Board, Descent
from .fusion import fuse
from .instance import Instance
from .relaxation import Relaxation
from .table import build_table

import os
P = lambda n, d: float(os.environ.get(n, d))
#: A patch holds the points of between so many disks.
PATCH_DISKS = P("PLO", 4), P("PHI", 25)
MELTED_PART = P("FR", 0.3)
PATIENCE = int(P("PER", 25))
RAISE = P("UP", 0.15)
#: Boards of so many entries keep numpy busy enough for a second thread to pay.
PARALLEL_ENTRIES = P("PAR", 400_000)


class Search:
    """A cover of a working set of points. It may leave others short, which then join the set."""

    def __init__(self, radii: Floats, rng: np.random.Generator) -> None:
        self.radii = self._walker = radii
        self._trials = 0
        self._rng = rng
        self._extra_points = np.zeros(0, dtype=int)

    def watch(self, points: Ints, most: int) -> None:
        """Add points to those of the relaxation, and forget the oldest beyond `most`."""
        older = self._extra_points[~np.isin(self._extra_points, points)]
        self._extra_points = np.concatenate([np.unique(points), older])[: max(most, len(points))]

    def run(self, instance: Instance, guide: Relaxation, best: Floats, trials: int, monitor: Monitor) -> None:
        """Join the latest radii with the best true cover, and try so many times to improve them."""
        points = np.union1d(guide.points, self._extra_points)
        if P("ALL",0): points = np.union1d(points, np.arange(0,len(instance.needs),int(P("ALL",0))))
        horizons = np.maximum(P("HZ", 1) * guide.horizons, 1.1 * np.maximum.reduce([best, self.radii, self._walker]) + TOLERANCE)
        board = Board(build_table(instance, points, np.where(instance.stations.weights > 0, horizons, np.inf), monitor))
        melter = _Melter(instance, guide, points, board, instance.stations.total_cost(best))
        everyone = np.arange(len(best))
        elite, walker = (melter.mend(board.levels(everyone, radii + TOLERANCE), self._rng, monitor) for radii in (self.radii, self._walker))
        elite = fuse(board, board.levels(everyone, best + TOLERANCE), elite)
        self.size = len(points), len(board.point)
        lanes = 2 if len(board.point) > PARALLEL_ENTRIES else 1
        self.radii = board.radii(elite)
        for _ in range(0, trials, lanes):
            self._trials += 1
            period = int(P("PERIOD", 200))
            leniency = 1e-4 + P("BIAS", 0) * (1 - P("SAW", 1) * (self._trials % period) / period)
            if self._trials % period == 0 or self._trials < 20:
                walker = elite if P("BACK", 1) else walker
            generators = [np.random.default_rng(seed) for seed in self._rng.integers(2**63, size=lanes)]
            before = walker
            for offered in in_parallel(lambda rng, start=walker: melter.remake(start, rng, monitor), generators):
                walker = fuse(board, walker, offered, leniency)
            if (walker != before).any():
                elite = fuse(board, elite, walker)
            self.radii, self._walker = board.radii(elite), board.radii(walker)
        self.wc = board.cost[walker].sum()


class _Melter:
    """Sets the penalties that descents start from."""

    def __init__(self, instance: Instance, guide: Relaxation, points: Ints, board: Board, scale: float) -> None:
        self.board, self.scale = board, scale
        self.centres, self.places = instance.stations.places, instance.places[points]
        self.tree = cKDTree(self.places)
        self.prices = np.zeros(len(board.needs))
        self.prices[points.searchsorted(guide.points)] = guide.prices

        # A point's fair price is its even part of the fractional disks over it.
        levels = board.levels(guide.shares.station, guide.shares.radius)
        counts = levels - board.blank[guide.shares.station] + 1
        held = board.point[board.held(levels)]
        spent = np.bincount(held, (guide.shares.share * board.cost[levels] / counts).repeat(counts), len(board.needs))
        self.fair = spent / np.maximum(board.needs, 1) + 1e-9 * scale / len(points)
        self.raises = RAISE * (self.prices + P("FL", 0.3) * self.fair)

    def mend(self, levels: Ints, rng: np.random.Generator, monitor: Monitor) -> Ints:
        """Cover the points that these levels leave short."""
        penalties = 1.1 * self.prices + P("MEND", 2) * self.fair * (self.board.spare(levels) >= 0)
        return Descent(self.board, levels, penalties, self.scale, rng).settle(self.raises, PATIENCE, monitor)

    def remake(self, levels: Ints, rng: np.random.Generator, monitor: Monitor) -> Ints:
        """Return another cover, which differs from this one around a few random patches."""
        if rng.random() < P("PLANT", 0): return self.plant(levels, rng, monitor)
        board, count = self.board, len(self.places)
        disks = max(1, int((board.cost[levels] > 0).sum()))
        size = int(np.clip(count / disks * np.exp(rng.uniform(*np.log(PATCH_DISKS))), 1, count))
        middles = self.places[rng.integers(count, size=max(1, int(MELTED_PART * count / size)))]
        distances, members = (found.reshape(len(middles), -1) for found in self.tree.query(middles, size))
        penalties = P("OUT", 1) * (self.prices + self.fair)
        penalties[members] = P("F0", 1.1) * self.prices[members]
        # A smooth ripple in the prices favours other disks each time.
        spans = distances[:, -1] + 1e-9
        waves = self.places @ rng.normal(size=(3, 4)) * (3 / np.median(spans)) + rng.uniform(0, 2 * np.pi, 4)
        penalties[:-1] *= 1 + P("NOISE", 0.07) * np.sin(waves).sum(axis=1)
        levels = levels.copy()
        if rng.random() < P("OFFP", 0.5):
            distance, patch = cKDTree(middles).query(self.centres)
            cleared = distance < 0.8 * spans[patch]
            levels[cleared] = board.level_of_disk[board.table.first[cleared]]
        return Descent(board, levels, penalties, self.scale, rng).settle(self.raises, PATIENCE, monitor)

    def plant(self, levels, rng, monitor):
        board, count = self.board, len(self.places)
        table = board.table
        if not hasattr(self, "odds"):
            values, least, _ = table.price(self.prices[:-1])
            extra = table.cost - table.cost[table.first][table.station]
            scores = np.divide(values - least[table.station], extra, out=np.full(len(extra), np.inf), where=extra > 0)
            rank = board.level_of_disk - board.blank[table.station] + 1
            self.odds = np.cumsum(np.exp(-scores / P("TS", .03)) / rank ** P("RP", 1))
        levels = levels.copy()
        penalties = P("OUT", 1) * (self.prices + self.fair)
        melted = np.zeros(count + 1, dtype=bool)
        pinned = []
        disks = max(1, int((board.cost[levels] > 0).sum()))
        for _ in range(200):
            disk = self.odds.searchsorted(rng.random() * self.odds[-1])
            station, radius = table.station[disk], table.radius[disk]
            inside = board.level_of_disk[disk] - board.blank[station]
            size = int(min(count, inside * P("IN", 1.5) + count / disks * np.exp(rng.uniform(*np.log(PATCH_DISKS)))))
            distances, members = (np.atleast_1d(x) for x in self.tree.query(self.centres[station], size))
            if melted[members].mean() > .2: 
                if rng.random() < .3: break
                continue
            melted[members] = True
            if rng.random() < P("OFFP", 0.5):
                cleared = np.linalg.norm(self.centres - self.centres[station], axis=1) < 0.8 * distances[-1]
                levels[cleared] = board.level_of_disk[table.first[cleared]]
            pinned.append(board.level_of_disk[disk])
            if melted.mean() > MELTED_PART: break
        pinned = np.array(pinned)
        levels[board.station[pinned]] = pinned
        penalties[melted] = P("F0", 1.1) * self.prices[melted]
        descent = Descent(board, levels, penalties, self.scale, rng)
        descent.pinned = board.station[pinned]
        return descent.settle(self.raises, PATIENCE, monitor)
