"""Improve a cover on two boards: changes are proposed on a coarse one and judged on a fine one.

The coarse board holds the dearest points of the relaxation, so descents on it are quick, but they
slip through the spaces between its points. The fine board holds all points, or as many as fit.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Bools, Floats, Ints
from ..monitor import Monitor
from .board import Board
from .descent import Descent
from .fusion import fuse
from .instance import SLACK, Instance
from .melting import Melter
from .penalties import MARKUP, cover_from_prices, fair_prices
from .relaxation import Relaxation
from .table import build_table

#: For points beyond the priced ones, the fine board's most entries, and most station-point pairs to measure.
FINE_ENTRIES, FINE_PAIRS = 4_000_000, 400_000_000
#: The coarse board takes a part of the priced points, more for the last touches, and adds points that set radii.
PRICED_PART, PRICED_PART_AT_LAST, LEARNED_PART = 0.45, 0.8, 0.8
FEWEST_COARSE_POINTS = 300
#: A disk with a share of 1 / this or more is always on the coarse board; rarer ones, in proportion.
DRAWS = 12
#: Beyond its largest disk in play, a station may take this part more points, and this many.
ROOM_PART, ROOM_POINTS = 0.25, 15
PROPOSALS_PER_BOARD = 6
#: The coarse board is rough, so changes that lose this part of their size there are still judged.
DOUBT = 0.015
#: Lets changes that cost nothing be taken.
DRIFT = 1e-4
#: How many earlier walkers are kept to take parts from.
MOST_ELDERS = 12


class Search:
    """The best cover of the fine board's points, and a walker that looks for parts to improve it with."""

    def __init__(
        self,
        instance: Instance,
        guide: Relaxation,
        cover: Floats,
        watched: Ints,
        quick: bool,
        rng: np.random.Generator,
        monitor: Monitor,
    ) -> None:
        """Start from a true `cover`. The fine board has the priced and `watched` points, and unless `quick` others."""
        self.instance, self.guide, self._rng = instance, guide, rng
        stations = instance.stations
        horizons = np.where(stations.weights > 0, 1.15 * np.maximum(guide.horizons, cover) + SLACK, np.inf)
        points = np.union1d(guide.points, watched)
        if not quick:
            points = _points_that_fit(instance, horizons, points, rng)
        self.holds_all_points = len(points) == len(instance.needs)
        self._places = instance.places[points]
        self._table = table = build_table(instance, points, horizons, monitor)
        monitor.check()
        if instance.spacing:
            # A true cover of an area needs more than its sample does, which weighs most on small disks.
            padded = np.where(table.radius >= 0, table.radius + 0.7 * instance.spacing, table.radius)
            table = replace(table, cost=stations.costs(padded, table.station))
        self._board, self._level_of_disk = Board.of(table)
        monitor.check()

        self._prices = np.zeros(len(points) + 1)
        self._prices[points.searchsorted(guide.points)] = guide.prices
        self._support = self._levels(guide.shares.station, guide.shares.radius)
        self._fair = fair_prices(self._board, self._support, guide.shares.share)
        monitor.check()
        self._lessons = np.zeros(len(points))
        self._elders: list[Ints] = []
        self._best = self._walker = self._levels(np.arange(len(cover)), cover + SLACK)

    @property
    def radii(self) -> Floats:
        """The best cover of the fine board's points."""
        return self._table.radius[self._level_of_disk.searchsorted(self._best)]

    @property
    def size(self) -> int:
        """The fine board's entries."""
        return len(self._board.point)

    def restart(self, monitor: Monitor, lead: Floats | None = None) -> None:
        """Put the walker on a new cover, which may have other large disks: near `lead`, or from the prices."""
        if lead is None:
            melter, entries = self._coarse(self._best)
            fresh = cover_from_prices(melter.board, melter.prices, melter.fair, self._rng, monitor)
            levels = self._board.level[entries[fresh]]
        else:
            levels = self._levels(np.arange(len(lead)), lead + SLACK)
        self._walker = self._mended(levels, monitor)
        self._keep_best()

    def resume(self) -> None:
        """Put the walker on the best cover."""
        self._walker = self._best

    def improve(self, heat: float, monitor: Monitor) -> None:
        """Judge a few proposals. The walker takes those that lose less than `heat` of what they change."""
        board = self._board
        melter, entries = self._coarse(self._walker, last_touches=heat == 0)
        for _ in range(PROPOSALS_PER_BOARD):
            before = melter.board.level[entries.searchsorted(self._walker, side="right") - 1]
            if (melter.board.spare(before) < 0).any():  # the walker has outgrown this coarse board
                return
            after = melter.proposal(before, DOUBT + heat, self._rng, monitor)
            if (after == before).all():
                continue
            offered = np.where(after == before, self._walker, board.level[entries[after]])
            walker = fuse(board, self._walker, self._mended(offered, monitor), heat + DRIFT)
            if (walker != self._walker).any():
                self._walker = walker
                self._keep_best()

    def recombine(self, cover: Floats) -> None:
        """Remember where the walker ended; give the best cover what fits it from earlier walkers and a true `cover`."""
        self._elders = [*self._elders[-MOST_ELDERS:], self._walker]
        outsider = self._levels(np.arange(len(cover)), cover + SLACK)
        fits = self._board.spare(outsider).min() >= 0  # its radii may pass the board's horizons
        for elder in [*self._elders, outsider] if fits else self._elders:
            self._best = fuse(self._board, self._best, fuse(self._board, elder, self._best))
            self._best = fuse(self._board, self._best, elder)

    def _keep_best(self) -> None:
        self._best = fuse(self._board, self._best, self._walker)

    def _levels(self, stations: Ints, radii: Floats) -> Ints:
        return self._level_of_disk[self._table.at_or_below(stations, radii)]

    def _mended(self, levels: Ints, monitor: Monitor) -> Ints:
        """Cover what these levels leave short on the fine board, and note which points then set radii."""
        # Points that are covered get a steep penalty, so that the mending stays local.
        penalties = MARKUP * self._prices + self._fair * np.where(self._board.spare(levels) < 0, 1, 100)
        descent = Descent(self._board, levels, penalties, np.ones(len(levels), dtype=bool), self._rng)
        mended = descent.settle(0.3 * self._fair, 5, monitor)
        self._lessons *= 0.99
        self._lessons[self._board.point[mended[mended > self._board.blank]]] += 1
        return mended

    def _coarse(self, levels: Ints, last_touches: bool = False) -> tuple[Melter, Ints]:
        """Make a coarse board that these levels fit on; return its entries on the fine one too."""
        board, shares = self._board, self.guide.shares
        chosen = self._coarse_points(PRICED_PART_AT_LAST if last_touches else PRICED_PART)
        highest = levels.copy()
        drawn = shares.share * DRAWS > self._rng.random(len(shares.share))
        np.maximum.at(highest, shares.station[drawn], self._support[drawn])
        room = ROOM_PART * (highest - board.blank) + ROOM_POINTS / chosen.mean()
        last = np.append(board.blank[1:], len(board.point)) - 1
        coarse, entries = board.part(chosen, board.level[np.minimum(highest + room.astype(int), last)])

        # Points left off the board hand their prices to the nearest one on it.
        places, priced = self._places[chosen], np.flatnonzero(self._prices)
        prices = np.bincount(cKDTree(places).query(self._places[priced])[1], self._prices[priced], len(places) + 1)
        fair = fair_prices(coarse, entries.searchsorted(self._support, side="right") - 1, shares.share)
        return Melter(coarse, places, self.instance.stations.places, prices, fair, last_touches), entries

    def _coarse_points(self, priced_part: float) -> Bools:
        chosen = np.zeros(len(self._places), dtype=bool)
        count = max(FEWEST_COARSE_POINTS, int(priced_part * len(self.guide.points)))
        chosen[np.argsort(-self._prices[:-1], kind="stable")[:count]] = True
        taught = np.flatnonzero((self._lessons > 0) & ~chosen)
        chosen[taught[np.argsort(-self._lessons[taught], kind="stable")[: int(LEARNED_PART * count)]]] = True
        return chosen


def _points_that_fit(instance: Instance, horizons: Floats, kept: Ints, rng: np.random.Generator) -> Ints:
    """Return all points if the fine board can hold them, or else `kept` and others spread evenly in space."""
    count, stations = len(instance.needs), instance.stations
    reach = np.clip(horizons, stations.min_radii, stations.max_radii)

    def affordable(probes: Ints) -> int:
        entries_each = max(1, len(instance.pairs(np.arange(len(reach)), reach, probes)[0]) / len(probes))
        return int(min(FINE_ENTRIES / entries_each, FINE_PAIRS / len(stations)))

    if affordable(rng.integers(count, size=100)) + len(kept) >= count:
        return np.arange(count)
    # Lone points set radii far more often than those in a crowd.
    order = np.argsort(-(instance.isolation**2) / rng.random(count))
    return np.union1d(kept, order[: affordable(rng.choice(order[: len(kept)], 100))])
