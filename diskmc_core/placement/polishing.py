"""The exact last step: sequential linear programming on the peaks, with a move limit for each coordinate."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.optimize import linprog
from scipy.spatial import cKDTree

from ..arrays import Floats, Ints
from ..earth.surface import chord
from ..monitor import Monitor
from ..optimiser.areas.witnesses import Corners, Disks
from ..problem import Points
from . import tuning
from .peaks import find_peaks
from .problem import PlacementProblem
from .sample import Sample

#: What a metre short of the spacing costs, in metres of radius.
CROWDING = 30.0


class Polishing:
    """Moves `centres`. Those `pinned` have the same radius but stay, and the `fixed` disks keep their own."""

    def __init__(self, siting: PlacementProblem, sample: Sample, pinned: Floats, fixed: Disks) -> None:
        self._siting, self._sample, self._pinned, self._fixed = siting, sample, pinned, fixed

    def measured(self, centres: Floats, radius: float) -> tuple[float, Points]:
        """Return the radius that the peaks ask for, from a guess at it, and those that come near it."""
        for _ in range(1 + 4 * bool(len(self._fixed.radii))):
            radius, peaks, needs = self._look(centres, radius, tuning.FIRST_MOVE * radius)
        return radius, Points(self._siting.surface, self._siting.surface.dropped(peaks.places), needs)

    def polished(
        self, centres: Floats, radius: float, to_beat: float, enough: float, monitor: Monitor
    ) -> tuple[Floats, float]:
        """Return centres and their radius. It stops once that is `enough`, or plainly will not reach `to_beat`."""
        unit, limits, last = radius, np.full(2 * len(centres), tuning.FIRST_MOVE), np.zeros(2 * len(centres))
        radius, peaks, _ = self._look(centres, radius, 2 * tuning.FIRST_MOVE * unit)
        crowding = self._crowding(centres)
        for turn in range(tuning.MOST_MOVES):
            monitor.check()
            if (radius <= enough and not crowding) or not len(peaks.misses):
                break
            axes = self._siting.surface.tangents(centres)
            steps, gain = self._best_move(centres, axes, peaks, limits, unit)
            if not crowding and (gain < 2e-8 or (turn > 2 and radius - 6 * gain * unit > to_beat)):
                break
            moved = self._siting.sites.nearest(centres + unit * np.einsum("sa,sai->si", steps.reshape(-1, 2), axes))
            new_radius, new_peaks, _ = self._look(moved, radius, unit * max(2.5 * limits.max(), 1e-3))
            new_crowding = self._crowding(moved)
            if new_radius + CROWDING * new_crowding < radius + CROWDING * crowding:
                centres, radius, peaks, crowding = moved, new_radius, new_peaks, new_crowding
                limits = np.minimum(limits * np.where(steps * last < 0, 0.5, 1.25), tuning.FIRST_MOVE)
                last = steps
            else:
                limits *= 0.35
        return centres, np.inf if crowding else radius

    def _look(self, centres: Floats, radius: float, margin: float) -> tuple[float, Corners, Ints]:
        """Return the radius that the peaks ask for, and the peaks with their misses at that radius."""
        count = len(centres) + len(self._pinned)
        everyone = np.vstack([centres, self._pinned, self._fixed.centres])
        disks = Disks(self._siting.surface, everyone, np.append(np.full(count, radius), self._fixed.radii))
        peaks, needs = find_peaks(self._sample, disks, margin)
        shared = (peaks.leverage * (peaks.disks < count)).sum(axis=1)
        kept = shared > 0.02
        growth = float((peaks.misses[kept] / shared[kept]).max(initial=-np.inf)) if kept.any() else 0.0
        peaks = peaks._replace(misses=peaks.misses - shared * growth)
        return max(radius + growth, 0), Corners(*(column[kept] for column in peaks)), needs[kept]

    def _close_pairs(self, centres: Floats, margin: float) -> tuple[Ints, Floats, Floats]:
        """Return the pairs near the spacing, the unit vectors from first to second, and their metres to spare."""
        everyone, spacing = np.vstack([centres, self._pinned, self._fixed.centres]), self._siting.spacing * (1 + 1e-7)
        pairs = cKDTree(everyone).query_pairs(spacing + margin, output_type="ndarray")
        pairs = pairs[(pairs[:, 0] < len(centres)) & (spacing > 0)]
        apart = chord(*everyone[pairs.T]) + 1e-300
        return pairs, np.diff(everyone[pairs], axis=1)[:, 0] / apart[:, None], apart - spacing

    def _crowding(self, centres: Floats) -> float:
        spacing = self._siting.spacing
        return spacing and max(0, -float(self._close_pairs(centres, 0)[2].min(initial=0)) - 5e-8 * spacing)

    def _best_move(
        self, centres: Floats, axes: Floats, peaks: Corners, limits: Floats, unit: float
    ) -> tuple[Floats, float]:
        """Return the steps along the axes that lower the radius most, and by how much, all in units."""
        count = len(centres)

        def rows(stations: Ints, slopes: Floats) -> sparse.csr_matrix:
            row, slot = np.nonzero(stations < count)
            entries = np.einsum("ei,eai->ea", slopes[row, slot], axes[stations[row, slot]]).ravel()
            columns = (2 * stations[row, slot, None] + (0, 1)).ravel()
            return sparse.csr_matrix((entries, (row.repeat(2), columns)), (len(stations), 2 * count))

        spokes = np.vstack([centres, self._pinned, self._fixed.centres])[peaks.disks] - peaks.places[:, None]
        spokes *= peaks.leverage[..., None] / (np.linalg.norm(spokes, axis=2, keepdims=True) + 1e-300)
        shared = (peaks.leverage * (peaks.disks < count + len(self._pinned))).sum(axis=1)
        walls, (pairs, directions, spare) = (
            self._siting.sites.walls(centres),
            self._close_pairs(centres, 3 * unit * limits.max()),
        )
        moves = sparse.vstack(
            [
                rows(peaks.disks, spokes),
                rows(pairs, np.stack([directions, -directions], axis=1)),
                rows(walls.station[:, None], walls.normal[:, None]),
            ]
        )
        # Two more unknowns: the growth of the radius, and how far the spacing is broken.
        more = np.zeros((moves.shape[0], 2))
        more[: len(shared), 0], more[len(shared) : len(shared) + len(spare), 1] = -shared, -1
        size = limits.max()
        answer = linprog(
            np.append(np.zeros(2 * count), (1, CROWDING)),
            sparse.hstack([moves, more]),
            np.concatenate([-peaks.misses, spare, walls.room]) / unit / size,
            bounds=np.vstack([np.column_stack([-limits, limits]) / size, (-np.inf, np.inf), (0, np.inf)]),
            options={"time_limit": 1, "presolve": False},
        )
        return (answer.x[:-2] * size, -answer.x[-2] * size) if answer.success else (0 * limits, 0.0)
