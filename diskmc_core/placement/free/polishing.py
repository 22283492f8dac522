"""The exact last step: sequential linear programming on the peaks, with a move limit for each coordinate."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.optimize import linprog

from ...arrays import Floats, Ints
from ...monitor import Monitor
from ...optimiser.areas.witnesses import Corners
from ..margins import TINY
from ..peaks import radius_and_peaks, slopes_by_radius
from ..problem import PlacementProblem
from ..sample import Sample
from ..tuning import Hops
from .smoothing import moved

#: What a metre short of the spacing costs, in metres of radius.
CROWDING = 30.0


class Polishing:
    """Moves new stations to a local minimum of the radius at which they cover all that `sample` stands for."""

    def __init__(self, problem: PlacementProblem, sample: Sample) -> None:
        self._problem, self._sample = problem, sample

    def polished(
        self, centres: Floats, radius: float, to_beat: float, enough: float, monitor: Monitor
    ) -> tuple[Floats, float]:
        """Return moved `centres` (n, 3) and their radius, which is infinite if they break the spacing.

        `radius` is a guess at theirs. It stops once the radius is `enough`, or plainly will not reach `to_beat`.
        """
        problem, sample, unit = self._problem, self._sample, radius
        limits, last = np.full(2 * len(centres), Hops.first_move), np.zeros(2 * len(centres))
        radius, peaks, _ = radius_and_peaks(problem, sample, centres, radius, 2 * Hops.first_move * unit)
        crowding = self._crowding(centres)
        for turn in range(Hops.most_moves):
            monitor.check()
            if (radius <= enough and not crowding) or not len(peaks.misses):
                break
            axes = problem.surface.tangents(centres)
            steps, gain = self._best_move(centres, axes, peaks, limits, unit)
            if not crowding and (gain < 2e-8 or (turn > 2 and radius - 6 * gain * unit > to_beat)):
                break
            tried, margin = problem.sites.nearest(moved(centres, axes, unit * steps)), max(2.5 * limits.max(), 1e-3)
            new_radius, new_peaks, _ = radius_and_peaks(problem, sample, tried, radius, unit * margin)
            new_crowding = self._crowding(tried)
            if new_radius + CROWDING * new_crowding < radius + CROWDING * crowding:
                centres, radius, peaks, crowding = tried, new_radius, new_peaks, new_crowding
                limits = np.minimum(limits * np.where(steps * last < 0, 0.5, 1.25), Hops.first_move)
                last = steps
            else:
                limits *= 0.35
        return centres, np.inf if crowding else radius

    def _close_pairs(self, centres: Floats, margin: float) -> tuple[Ints, Floats, Floats]:
        """Return the pairs near the spacing, the unit vectors from first to second, and their metres to spare."""
        spacing = self._problem.spacing * (1 + 1e-7)
        pairs, directions, apart = self._problem.close_pairs(centres if spacing else centres[:0], spacing + margin)
        return pairs, directions, apart - spacing

    def _crowding(self, centres: Floats) -> float:
        """Return the metres by which the nearest two stations break the spacing."""
        spacing = self._problem.spacing
        return spacing and max(0, -float(self._close_pairs(centres, 0)[2].min(initial=0)) - 5e-8 * spacing)

    def _best_move(
        self, centres: Floats, axes: Floats, peaks: Corners, limits: Floats, unit: float
    ) -> tuple[Floats, float]:
        """Return the steps (2n) within `limits` that lower the radius most, and by how much, all in `unit` metres."""
        count = len(centres)

        def rows(stations: Ints, slopes: Floats) -> sparse.csr_matrix:
            row, slot = np.nonzero(stations < count)
            entries = np.einsum("ei,eai->ea", slopes[row, slot], axes[stations[row, slot]]).ravel()
            columns = (2 * stations[row, slot, None] + (0, 1)).ravel()
            return sparse.csr_matrix((entries, (row.repeat(2), columns)), (len(stations), 2 * count))

        spokes = np.vstack([centres, self._problem.existing])[peaks.disks] - peaks.places[:, None]
        spokes *= peaks.leverage[..., None] / (np.linalg.norm(spokes, axis=2, keepdims=True) + TINY)
        by_radius, walls = slopes_by_radius(self._problem, count, peaks), self._problem.sites.walls(centres)
        pairs, directions, spare = self._close_pairs(centres, 3 * unit * limits.max())
        apart = rows(pairs, np.stack([directions, -directions], axis=1))
        moves = sparse.vstack([rows(peaks.disks, spokes), apart, rows(walls.station[:, None], walls.normal[:, None])])
        # Two more unknowns: the growth of the radius, and how far the spacing is broken.
        more = np.zeros((moves.shape[0], 2))
        more[: len(by_radius), 0], more[len(by_radius) : len(by_radius) + len(spare), 1] = -by_radius, -1
        size = limits.max()
        answer = linprog(
            np.append(np.zeros(2 * count), (1, CROWDING)),
            sparse.hstack([moves, more]),
            np.concatenate([-peaks.misses, spare, walls.room]) / unit / size,
            bounds=np.vstack([np.column_stack([-limits, limits]) / size, (-np.inf, np.inf), (0, np.inf)]),
            method="highs",  # the default only from scipy 1.9
            options={"time_limit": 1, "presolve": False},
        )
        return (answer.x[:-2] * size, -answer.x[-2] * size) if answer.success else (0 * limits, 0.0)
