"""Simulated annealing on positions: in a sweep, each station draws a place nearby, by what it would cover."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist

from ...arrays import Bools, Floats, Ints
from ...monitor import Monitor
from ...problem import Points
from .. import tuning
from ..margins import ROUNDING
from ..problem import Layout, PlacementProblem
from ..sites import GivenPoints


class Relocation:
    """The stations of a layout as they move, and the disks that each of `points` still needs.

    A point pays its weight once it has all its disks. No move breaks the spacing.
    """

    def __init__(
        self, problem: PlacementProblem, points: Points, layout: Layout, rng: np.random.Generator, monitor: Monitor
    ) -> None:
        self._problem, self._rng, self._monitor, self._radius = problem, rng, monitor, layout.radius
        self._points = problem.residual_demand(points, Layout.empty(layout.radius), monitor)
        # A point that lacks more disks than there are stations must not draw any.
        self._weights = self._points.values * (self._points.needs <= (problem.count or np.inf))
        self._tree = cKDTree(self._points.places)
        #: A point within this chord of a station is surely within its radius.
        self._chord = max(0.0, float(problem.surface.chord_range(np.array(layout.radius))[0]))
        self._centres = layout.centres.copy()
        self._chosen = np.full(len(layout.centres), -1) if layout.chosen is None else layout.chosen.copy()
        self._residual = self._points.needs.copy()
        for centre in self._centres:
            self._residual[self._held(centre)] -= 1

    @property
    def layout(self) -> Layout:
        """The stations as they stand."""
        is_given = isinstance(self._problem.sites, GivenPoints)
        return Layout(self._centres.copy(), self._radius, self._chosen.copy() if is_given else None)

    @property
    def lost(self) -> float:
        """The value of the points that are short."""
        return float(self._points.values[self._residual > 0].sum())

    def drop(self, station: int | None = None) -> None:
        """Take away a station, by default the one that least relies on."""
        station = int(self._losses().argmin()) if station is None else station
        self._residual[self._held(self._centres[station])] += 1
        self._centres, self._chosen = np.delete(self._centres, station, axis=0), np.delete(self._chosen, station)

    def add(self) -> bool:
        """Put a station by a point that is short, and say whether the spacing left a place for one."""
        short = np.flatnonzero((self._residual > 0) & (self._weights > 0))
        if not len(short):
            return False
        odds = self._weights[short] / self._weights[short].sum()
        around = self._points.places[self._rng.choice(short, tuning.PROPOSALS, p=odds)]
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
        self._weights[self._residual > 0] += self._points.values[self._residual > 0]

    def sweep(self, temperature: float) -> None:
        """Let each station move, at a temperature that is a part of what an average one covers."""
        count, rng = len(self._centres), self._rng
        if not count or not len(self._residual):
            return
        heat = temperature * (self._points.values.sum() - self.lost) / count
        steps = self._chord * np.exp(rng.uniform(np.log(0.01), np.log(0.7), count * tuning.PROPOSALS))
        if isinstance(self._problem.sites, GivenPoints):
            steps = self._chord * rng.uniform(0.05, 1.5, len(steps))
        spots, chosen = self._allowed_near(self._centres.repeat(tuning.PROPOSALS, axis=0), steps)
        for station in rng.permutation(count):
            self._monitor.check()
            own = slice(station * tuning.PROPOSALS, (station + 1) * tuning.PROPOSALS)
            tried = np.vstack([self._centres[station], spots[own]])
            self._move(station, tried, np.append(self._chosen[station], chosen[own]), heat)
        self._send_far(heat)

    def _move(self, station: int, spots: Floats, chosen: Ints, heat: float) -> None:
        """Draw one of these spots, of which the first is where the station stands."""
        farthest = np.linalg.norm(spots - spots[0], axis=1).max()
        near = np.array(self._tree.query_ball_point(spots[0], self._chord + farthest), dtype=int)
        self._residual[near] += cdist(spots[:1], self._points.places[near])[0] <= self._chord
        holds = cdist(spots, self._points.places[near]) <= self._chord
        gains = holds @ self._gains(near) + (heat + 1e-12) * self._rng.gumbel(size=len(spots))
        gains[1:][~self._is_free(spots[1:], chosen[1:], station)] = -np.inf
        best = gains.argmax()
        self._residual[near] -= holds[best]
        self._centres[station], self._chosen[station] = spots[best], chosen[best]

    def _send_far(self, heat: float) -> None:
        """Move a station that little relies on to where points are short, if that pays."""
        before = self._centres, self._chosen, self._residual.copy(), self._weights[self._residual > 0].sum()
        self.drop(int((self._losses() * self._rng.lognormal(0, 0.3, len(self._centres))).argmin()))
        if not self.add() or self._weights[self._residual > 0].sum() > before[3] + heat * self._rng.exponential(3):
            self._centres, self._chosen, self._residual, _ = before

    def _gains(self, points: Ints) -> Floats:
        """Return what each point pays for one more disk. One that needs several pays a little, to draw the first."""
        needs = self._residual[points]
        return self._weights[points] * np.where(needs > 1, 0.5 / np.maximum(needs, 1), needs == 1)

    def _losses(self) -> Floats:
        relying = self._weights * (self._residual == 0)
        return np.array([relying[self._held(centre)].sum() for centre in self._centres])

    def _held(self, centre: Floats) -> Ints:
        near = np.array(self._tree.query_ball_point(centre, self._chord * (1 + ROUNDING)), dtype=int)
        return near[cdist(centre[None], self._points.places[near])[0] <= self._chord]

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
