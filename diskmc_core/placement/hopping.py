"""Basin hopping: disturb a layout, relax it on the sample, and polish those that promise to be the best."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats
from ..monitor import Monitor
from ..optimiser.areas.witnesses import Disks
from . import tuning
from .polishing import Polishing
from .problem import PlacementProblem
from .relaxing import relaxed
from .sample import Sample, kth_nearest
from .starts import in_rows, lacking


class Hopping:
    """Looks for the least radius of so many stations, beside some `pinned` of the same radius and `fixed` disks."""

    def __init__(
        self,
        siting: PlacementProblem,
        sample: Sample,
        centres: Floats,
        pinned: Floats,
        fixed: Disks,
        rng: np.random.Generator,
        monitor: Monitor,
    ) -> None:
        self._siting, self._pinned, self._fixed, self._rng, self._monitor = siting, pinned, fixed, rng, monitor
        self.points = lacking(sample.points, fixed.centres, fixed.radii, monitor)
        self.polishing = Polishing(siting, sample, pinned, fixed)
        self.centres, self._norm, self._radius, self._stale = centres, np.inf, np.inf, 0

    def hop(self, to_beat: float, enough: float = 0) -> tuple[Floats, float] | None:
        """Return a layout with a radius under `to_beat`, if this hop finds one. The first only relaxes the start."""
        if not len(self.points.needs):
            return self.centres, 0.0
        if not len(self.centres) or self.points.most_needed > len(self.centres) + len(self._pinned):
            return None
        is_anew = self._norm < np.inf and len(self.centres) <= tuning.WHOLE and self._rng.random() < tuning.ANEW
        if is_anew and self._stale > tuning.PATIENCE:
            self._radius, self._stale = np.inf, 0
        start, powers = self.centres, tuning.POWERS
        if self._norm < np.inf:
            start = in_rows(self.points, len(start), self._rng) if is_anew else self._disturbed()
            start, powers = self._siting.sites.nearest(start), powers[self._rng.integers(2) :]
        if self._siting.spacing:  # stations on one spot would push each other nowhere
            start = start + self._rng.normal(0, 0.01 * self._siting.spacing, start.shape)
        centres, norm = relaxed(
            self._siting, self.points, start, self._pinned, self._fixed.centres, powers, self._monitor
        )
        farthest = float(self._siting.surface.at_most(self._chords(centres).max(keepdims=True))[0])
        acceptable, self._stale = self._radius * (1 + tuning.THRESHOLD), self._stale + 1
        if self._radius < np.inf and (norm > self._norm * (1 + tuning.PROMISING) or abs(norm / self._norm - 1) < 1e-5):
            return None
        if enough and farthest > to_beat * (1 + 2 * tuning.PROMISING):
            radius = farthest * (1 + tuning.PROMISING)  # too far off to be worth polishing
        else:
            centres, radius = self.polishing.polished(centres, farthest or 1e-9, to_beat, enough, self._monitor)
        if radius < self._radius * (1 - 1e-3):
            self._stale = 0
        if radius <= acceptable:
            self.centres, self._norm, self._radius = centres, norm, radius
        return (centres, radius) if radius < to_beat else None

    def _chords(self, centres: Floats) -> Floats:
        return kth_nearest(self.points.places, self.points.needs, np.vstack([centres, self._pinned]))[1]

    def _disturbed(self) -> Floats:
        """Move a station that serves little to a place that is badly served, or shake the stations round that place."""
        rng, places, centres = self._rng, self.points.places, self.centres.copy()
        chords = self._chords(centres)
        unit = chords.max()
        odds = (chords / (unit or 1)) ** 12 + 1e-12
        badly_served = places[rng.choice(len(places), p=odds / odds.sum())]
        if rng.random() < 0.6:
            nearest = kth_nearest(places, self.points.needs, np.vstack([centres, self._pinned]))[0]
            loads = np.bincount(nearest, chords**2, len(centres))[: len(centres)]
            centres[(loads * rng.lognormal(0, 0.7, len(loads))).argmin()] = badly_served
        else:
            near = np.linalg.norm(centres - badly_served, axis=1) < unit * rng.uniform(2, 5)
            centres[near] += rng.normal(0, unit * rng.uniform(0.3, 0.7), (near.sum(), 3))
        return centres
