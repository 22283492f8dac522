"""Move stations to cover more value, by L-BFGS on disks with soft edges.

A point counts as held by a chance that falls from 1 to 0 across the edge. That gives the covered value a gradient,
which pulls disks over value that is short and pushes them off each other. Narrowing the edge stage by stage is
graduated non-convexity: the first stages arrange the whole layout, and the last fit each rim to its points.
"""

from __future__ import annotations

import numpy as np
from scipy.optimize import minimize
from scipy.spatial import cKDTree

from ...arrays import Floats
from ...monitor import Monitor
from ...optimiser.partial.cells import Cells
from ...problem import Points
from ..problem import Layout, PlacementProblem
from ..sample import merged_by_cube
from ..tuning import Softening
from .smoothing import moved, penalties


class SoftCover:
    """The value of `points`, which need so many new stations each, under disks of about `radius` metres."""

    def __init__(self, problem: PlacementProblem, points: Points, radius: float) -> None:
        self._problem, cells = problem, Cells(points, np.zeros(len(points.needs)))
        self._stages = [(width, merged_by_cube(cells, 2 * width * radius)[0].points) for width in Softening.widths]

    def improved(self, layout: Layout, monitor: Monitor) -> Layout:
        """Return the stations at a local maximum. They may break the spacing by a little."""
        centres = layout.centres
        for width, points in self._stages if len(centres) and layout.radius else ():
            centres = self._descend(points, centres, layout.radius, width, monitor)
        return Layout(centres, layout.radius)

    def _descend(self, points: Points, start: Floats, radius: float, width: float, monitor: Monitor) -> Floats:
        """Take one stage, with edges `width` radii wide. Lengths are in radii, along each station's own two axes.

        A point of need k is covered if its k - 1 nearest stations hold it, and any of the next three does.
        """
        problem, count, move = self._problem, len(start), 4 * width
        radius = float(problem.surface.chord_range(np.array(radius))[0])
        ranks = np.arange(1, min(points.most_needed + 2, count) + 1)
        chords, nearest = cKDTree(start).query(
            points.places, ranks, distance_upper_bound=radius * (1 + move + 4 * width)
        )
        deciding = chords[np.arange(len(chords)), np.minimum(points.needs, len(ranks)) - 1] / radius
        is_in_doubt = np.isfinite(deciding) & (deciding > 1 - move - 4 * width) & (points.needs <= count)
        needs, values = points.needs[is_in_doubt], points.values[is_in_doubt]
        point, rank = np.nonzero(np.isfinite(chords[is_in_doubt]) & (ranks <= needs[:, None] + 2))
        if not len(point):
            return start
        station, axes = nearest[is_in_doubt][point, rank], problem.surface.tangents(start)
        offsets = (start[station] - points.places[is_in_doubt][point]) / radius
        east, north = np.einsum("pi,pai->ap", offsets, axes[station])
        below, is_spare = np.maximum((offsets**2).sum(axis=1) - east**2 - north**2, 1e-12), rank + 1 >= needs[point]
        # Steps are scaled so that stations with much value at their rims are no stiffer than the others.
        rims = np.bincount(station, values[point] * np.exp(-np.abs(np.hypot(east, north) - 1) / (2 * width)), count)
        unit = rims.mean() / width + 1e-300
        scales = width / np.sqrt(rims / width / unit + 0.1).repeat(2)

        def objective(scaled: Floats) -> tuple[float, Floats]:
            monitor.check()
            bounded = np.tanh(scaled * scales / move)
            steps = move * bounded
            x, y = east + steps[0::2].take(station), north + steps[1::2].take(station)
            distances = np.sqrt(x * x + y * y + below)
            odds = np.exp(((1 - distances) / width).clip(-30, 30))
            misses = 1 / (1 + odds)
            missed = np.exp(np.bincount(point, np.log(misses) * is_spare, len(needs)))
            at_stake, pulls = values, missed.take(point) * (1 - misses)
            if not is_spare.all():
                at_stake = values * np.exp(np.bincount(point, np.log(odds * misses) * ~is_spare, len(needs)))
                pulls = np.where(is_spare, pulls, (1 - missed.take(point)) * misses)
            pulls *= at_stake.take(point) / (distances * width * unit)
            energy, slopes = penalties(problem, moved(start, axes, radius * steps), radius, Softening.stiffness)
            slopes = radius * np.einsum("si,sai->sa", slopes, axes)
            slopes += np.column_stack([np.bincount(station, pulls * along, count) for along in (x, y)])
            energy -= (at_stake * (1 - missed)).sum() / unit
            return energy / width**2, slopes.ravel() * (1 - bounded**2) * scales / width**2

        options = {"maxiter": Softening.steps, "maxfun": 2 * Softening.steps, "ftol": 0}
        answer = minimize(objective, np.zeros(2 * count), method="L-BFGS-B", jac=True, options=options)
        return problem.sites.nearest(moved(start, axes, radius * move * np.tanh(answer.x * scales / move)))
