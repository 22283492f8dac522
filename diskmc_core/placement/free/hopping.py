"""Basin hopping: disturb a layout, smooth it on the sample, and polish those that promise to be the best."""

from __future__ import annotations

import numpy as np

from ...arrays import Floats, Ints
from ...monitor import Monitor
from ...operators import Operator
from ...stations import OFF
from ..problem import Layout, PlacementProblem
from ..sample import Sample, kth_nearest
from ..tuning import Hops
from .polishing import Polishing
from .smoothing import minimise_norm
from .starts import in_rows


class Hopping:
    """Looks for the least radius at which as many stations as `centres` (n, 3) cover all that `sample` stands for."""

    def __init__(
        self, problem: PlacementProblem, sample: Sample, centres: Floats, rng: np.random.Generator, monitor: Monitor
    ) -> None:
        self._problem, self._rng, self._monitor = problem, rng, monitor
        self._points = problem.residual_demand(sample.points, Layout.empty(OFF), monitor)
        self._polishing = Polishing(problem, sample)
        self._centres, self._norm, self._radius, self._stale = centres, np.inf, np.inf, 0

    def hop(self, to_beat: float, enough: float = 0) -> tuple[Floats, float] | None:
        """Return centres with a radius under `to_beat`, and that radius, if this hop finds any.

        Polishing stops at a radius that is `enough`. The first hop only descends from the start.
        """
        if not len(self._points.needs):
            return self._centres, 0.0
        if not len(self._centres) or self._points.most_needed > len(self._centres) + len(self._problem.pinned):
            return None
        is_anew = self._norm < np.inf and len(self._centres) <= Hops.whole and self._rng.random() < Hops.anew
        if is_anew and self._stale > Hops.patience:
            self._radius, self._stale = np.inf, 0
        start, powers = self._centres, Hops.powers
        if self._norm < np.inf:
            start = (
                in_rows(self._points, len(start), self._rng) if is_anew and Operator.ROWS.is_on else self._disturbed()
            )
            start, powers = self._problem.sites.nearest(start), powers[self._rng.integers(2) :]
        if self._problem.spacing:  # stations on one spot would push each other nowhere
            start = start + self._rng.normal(0, 0.01 * self._problem.spacing, start.shape)
        centres, norm = minimise_norm(self._problem, self._points, start, powers, self._monitor)
        farthest = float(self._problem.surface.at_most(self._kth_nearest(centres)[1].max(keepdims=True))[0])
        acceptable, self._stale = self._radius * (1 + Hops.threshold), self._stale + 1
        if self._radius < np.inf and (norm > self._norm * (1 + Hops.promising) or abs(norm / self._norm - 1) < 1e-5):
            return None
        if enough and farthest > to_beat * (1 + 2 * Hops.promising):
            radius = farthest * (1 + Hops.promising)  # too far off to be worth polishing
        else:
            centres, radius = self._polishing.polished(centres, farthest or 1e-9, to_beat, enough, self._monitor)
        if radius < self._radius * (1 - 1e-3):
            self._stale = 0
        if radius <= acceptable:
            self._centres, self._norm, self._radius = centres, norm, radius
        return (centres, radius) if radius < to_beat else None

    def _kth_nearest(self, centres: Floats) -> tuple[Ints, Floats]:
        return kth_nearest(self._points.places, self._points.needs, np.vstack([centres, self._problem.pinned]))

    def _disturbed(self) -> Floats:
        """Move a station that serves little to a place that is badly served, or shake the stations round that place."""
        rng, places, centres = self._rng, self._points.places, self._centres.copy()
        nearest, chords = self._kth_nearest(centres)
        unit = chords.max()
        odds = (chords / (unit or 1)) ** 12 + 1e-12
        badly_served = places[rng.choice(len(places), p=odds / odds.sum())]
        if rng.random() < 0.6:
            loads = np.bincount(nearest, chords**2, len(centres))[: len(centres)]
            centres[(loads * rng.lognormal(0, 0.7, len(loads))).argmin()] = badly_served
        else:
            near = np.linalg.norm(centres - badly_served, axis=1) < unit * rng.uniform(2, 5)
            centres[near] += rng.normal(0, unit * rng.uniform(0.3, 0.7), (near.sum(), 3))
        return centres
