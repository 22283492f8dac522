"""Simulated annealing on positions: in a sweep, each station draws a place nearby, by what it would cover."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist

from ...arrays import Bools, Floats, Ints
from ...monitor import Clock
from ...operators import Operator
from ...problem import Points
from ..margins import ROUNDING
from ..matrix import payments
from ..problem import Layout, PlacementProblem
from ..sites import GivenPoints
from ..tuning import Runs


class Relocation:
    """The stations of a layout as they move, and the disks that each of `points` still needs.

    A point pays its weight once it has all its disks. No move breaks the spacing.
    """

    def __init__(
        self, problem: PlacementProblem, points: Points, radius: float, rng: np.random.Generator, monitor: Clock
    ) -> None:
        """Start with no stations. Pinned ones keep this `radius`."""
        self._problem, self._rng, self._monitor = problem, rng, monitor
        self.points = problem.residual_demand(points, Layout.empty(radius), monitor.monitor)
        self._tree, self._centres, self._radius = cKDTree(self.points.places), np.zeros((0, 3)), -1.0
        self.reset(Layout.empty(radius))

    def reset(self, layout: Layout) -> None:
        """Put the stations of a layout in place of these."""
        # A point that lacks more disks than there are stations must not draw any.
        self._weights = self.points.values * (self.points.needs <= (self._problem.count or np.inf))
        self._chosen = np.full(len(layout.centres), -1) if layout.chosen is None else layout.chosen.copy()
        if layout.radius == self._radius and np.array_equal(layout.centres, self._centres):
            return
        self._centres, self._radius = layout.centres.copy(), layout.radius
        #: A point within this chord of a station is surely within its radius.
        self._chord = max(0.0, float(self._problem.surface.chord_range(np.array(layout.radius))[0]))
        self._residual = self.points.needs - np.bincount(self._pairs()[1], minlength=len(self.points.needs))

    @property
    def layout(self) -> Layout:
        """The stations as they stand."""
        is_given = isinstance(self._problem.sites, GivenPoints)
        return Layout(self._centres.copy(), self._radius, self._chosen.copy() if is_given else None)

    @property
    def lost(self) -> float:
        """The value of the points that are short."""
        return float(self.points.values[self._residual > 0].sum())

    def drop(self, count: int, most_lost: float = np.inf, noise: float = 0) -> None:
        """Take away the stations that least relies on: so many, or fewer if more than `most_lost` would be short."""
        if not count:
            return
        stations, points = self._pairs()
        losses = np.bincount(stations, (self._weights * (self._residual == 0))[points], len(self._centres))
        factors = self._rng.lognormal(0, noise, len(losses))
        while count and len(losses):
            station = int((losses * factors).argmin())
            # A loss rises when a neighbour goes.
            before, losses[station] = losses[station], self._loss(station)
            if losses[station] <= before * (1 + ROUNDING):
                if most_lost < np.inf and self.lost + losses[station] > most_lost:
                    return
                self.remove(station)
                losses, factors, count = np.delete(losses, station), np.delete(factors, station), count - 1

    def remove(self, station: int) -> None:
        self._residual[self._held(self._centres[station])] += 1
        self._centres, self._chosen = np.delete(self._centres, station, axis=0), np.delete(self._chosen, station)

    def add(self) -> bool:
        """Put a station by a point that is short, and say whether the spacing left a place for one."""
        short = np.flatnonzero((self._residual > 0) & (self._weights > 0))
        if not len(short):
            return False
        odds = self._weights[short] / self._weights[short].sum()
        around = self.points.places[self._rng.choice(short, Runs.proposals, p=odds)]
        spots, chosen = self._allowed_near(around, self._chord * self._rng.random(len(around)))
        gains = np.array([self._gains(self._held(spot)).sum() for spot in spots])
        gains[~self._is_free(spots, chosen, None)] = 0
        best = int(gains.argmax())
        if gains[best] > 0:
            self._centres, self._chosen = np.vstack([self._centres, spots[best]]), np.append(self._chosen, chosen[best])
            self._residual[self._held(spots[best])] -= 1
        return bool(gains[best] > 0)

    def raise_weights(self) -> None:
        """Raise the weights of the points that are short, for a cover of them all."""
        self._weights[self._residual > 0] += self.points.values[self._residual > 0]

    def sweep(self, temperature: float) -> None:
        """Let each station move, at a temperature that is a part of what an average one covers."""
        count, rng = len(self._centres), self._rng
        if not count or not len(self._residual):
            return
        heat = temperature * (self.points.values.sum() - self.lost) / count
        steps = self._chord * np.exp(rng.uniform(np.log(0.01), np.log(0.7), count * Runs.proposals))
        if isinstance(self._problem.sites, GivenPoints):
            steps = self._chord * rng.uniform(0.05, 1.5, len(steps))
        spots, chosen = self._allowed_near(self._centres.repeat(Runs.proposals, axis=0), steps)
        for station in rng.permutation(count):
            self._monitor.check()
            own = slice(station * Runs.proposals, (station + 1) * Runs.proposals)
            tried = np.vstack([self._centres[station], spots[own]])
            self._move(station, tried, np.append(self._chosen[station], chosen[own]), heat)
        if Operator.SENDING.is_on:
            self._send_far(heat)

    def _move(self, station: int, spots: Floats, chosen: Ints, heat: float) -> None:
        """Draw one of these spots, of which the first is where the station stands."""
        farthest = np.linalg.norm(spots - spots[0], axis=1).max()
        near = np.array(self._tree.query_ball_point(spots[0], (self._chord + farthest) * (1 + ROUNDING)), dtype=int)
        holds = cdist(spots, self.points.places[near], "sqeuclidean") <= self._chord**2
        self._residual[near] += holds[0]
        gains = holds @ self._gains(near) + (heat + 1e-12) * self._rng.gumbel(size=len(spots))
        gains[1:][~self._is_free(spots[1:], chosen[1:], station)] = -np.inf
        best = gains.argmax()
        self._residual[near] -= holds[best]
        self._centres[station], self._chosen[station] = spots[best], chosen[best]

    def _send_far(self, heat: float) -> None:
        """Move a station that little relies on to where points are short, if that pays."""
        before = self._centres, self._chosen, self._residual.copy(), self._weights[self._residual > 0].sum()
        self.drop(1, noise=0.3)
        if not self.add() or self._weights[self._residual > 0].sum() > before[3] + heat * self._rng.exponential(3):
            self._centres, self._chosen, self._residual, _ = before

    def _gains(self, points: Ints) -> Floats:
        return payments(self._weights[points], self._residual[points])

    def _loss(self, station: int) -> float:
        held = self._held(self._centres[station])
        return float(self._weights[held] @ (self._residual[held] == 0))

    def _pairs(self) -> tuple[Ints, Ints]:
        """Return each station with each point that it holds."""
        pairs = cKDTree(self._centres).sparse_distance_matrix(self._tree, self._chord, output_type="ndarray")
        return pairs["i"], pairs["j"]

    def _held(self, centre: Floats) -> Ints:
        return np.array(self._tree.query_ball_point(centre, self._chord), dtype=int)

    def _allowed_near(self, places: Floats, steps: Floats) -> tuple[Floats, Ints]:
        """Return an allowed position about `steps` metres from each place, and which given point it is, or -1."""
        sites = self._problem.sites
        places = sites.step_away(places, steps, self._rng)
        if isinstance(sites, GivenPoints):
            chosen = sites.tree.query(places)[1]
            return sites.places[chosen], chosen
        return sites.nearest(places), np.full(len(places), -1)

    def _is_free(self, spots: Floats, chosen: Ints, station: int | None) -> Bools:
        others = np.arange(len(self._centres)) != station
        is_free = (chosen < 0) | ~(chosen[:, None] == self._chosen[others]).any(axis=1)
        if self._problem.spacing:
            everyone = np.vstack([self._centres[others], self._problem.existing])
            is_free &= (cdist(spots, everyone) >= self._problem.spacing * (1 + ROUNDING)).all(axis=1)
        return is_free
