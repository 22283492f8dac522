"""Move stations to lower a smooth maximum of the distances to their places: a p-norm, by L-BFGS."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.optimize import minimize

from ...arrays import Floats
from ...monitor import Monitor
from ...problem import Points
from ..problem import PlacementProblem
from ..sample import kth_nearest
from ..sites import OnShapes
from ..tuning import Hops

#: The weight of leaving the sites or breaking the spacing, beside the logarithm of the norm.
STIFFNESS = 3.0


def minimise_norm(
    problem: PlacementProblem, points: Points, centres: Floats, powers: Sequence[float], monitor: Monitor
) -> tuple[Floats, float]:
    """Move `centres` (n, 3) to a local minimum of each norm in turn. Return them, and the last norm in metres.

    The norm is over the chord from each point to its k-th nearest station, pinned ones included.
    """
    norm = np.inf
    for power in powers:
        unit = float(kth_nearest(points.places, points.needs, np.vstack([centres, problem.pinned]))[1].max())
        if not 0 < unit < np.inf:
            return centres, unit
        centres, norm = _descend(problem, points, centres, unit, power, monitor)
    return centres, norm


def moved(centres: Floats, axes: Floats, steps: Floats) -> Floats:
    """Return `centres` (n, 3) after `steps` (2n) along their `axes` (n, 2, 3)."""
    return centres + np.einsum("sa,sai->si", steps.reshape(-1, 2), axes)


def _descend(
    problem: PlacementProblem, points: Points, start: Floats, unit: float, power: float, monitor: Monitor
) -> tuple[Floats, float]:
    # Each station has a small part in the norm, so this scale puts the first step near the right length.
    axes, scale = problem.surface.tangents(start) * unit, len(start) / power

    def objective(steps: Floats) -> tuple[float, Floats]:
        monitor.check()
        energy, slopes = _energy(problem, points, moved(start, axes, steps), unit, power)
        return scale * energy, scale * np.einsum("si,sai->sa", slopes, axes).ravel()

    options = {"maxiter": Hops.steps, "ftol": 1e-7, "gtol": 1e-9}
    answer = minimize(objective, np.zeros(2 * len(start)), method="L-BFGS-B", jac=True, options=options)
    return problem.sites.nearest(moved(start, axes, answer.x)), unit * float(np.exp(answer.fun / scale))


def _energy(
    problem: PlacementProblem, points: Points, centres: Floats, unit: float, power: float
) -> tuple[float, Floats]:
    """Return the logarithm of the norm in `unit` metres, plus the penalties; and its gradient (n, 3)."""
    everyone = np.vstack([centres, problem.pinned])
    nearest, chords = kth_nearest(points.places, points.needs, everyone)
    # A step may put the stations right on the points.
    chords = np.maximum(chords, 1e-12 * unit)
    longest = chords.max()
    # The rest weigh under a millionth each.
    kept = np.flatnonzero(chords > longest * 1e-6 ** (1 / power))
    nearest, chords = nearest[kept], chords[kept]
    weights = (chords / longest) ** power
    energy = np.log(longest / unit) + np.log(weights.sum() / len(points.needs)) / power
    pulls = (everyone[nearest] - points.places[kept]) * (weights / weights.sum() / chords**2)[:, None]
    slopes: Floats = np.column_stack([np.bincount(nearest, pull, len(everyone)) for pull in pulls.T])[: len(centres)]
    penalty, pushes = penalties(problem, centres, unit, STIFFNESS * power / len(centres))
    return energy + penalty, slopes + pushes


def penalties(problem: PlacementProblem, centres: Floats, unit: float, stiffness: float) -> tuple[float, Floats]:
    """Return the cost of leaving the sites or breaking the spacing, `stiffness` for `unit` metres, and its gradient."""
    energy, slopes, stiffness = 0.0, np.zeros(centres.shape), stiffness / unit**2
    if isinstance(problem.sites, OnShapes):
        strays = problem.surface.dropped(centres) - problem.sites.nearest(centres)
        energy += stiffness * (strays**2).sum()
        slopes += 2 * stiffness * strays
    if problem.spacing:
        spacing = problem.spacing + 0.005 * unit
        pairs, directions, apart = problem.close_pairs(centres, spacing)
        energy += stiffness * ((spacing - apart) ** 2).sum()
        pushes = directions * (2 * stiffness * (spacing - apart))[:, None]
        is_new = pairs[:, 1] < len(centres)
        np.add.at(slopes, pairs[:, 0], pushes)
        np.add.at(slopes, pairs[is_new, 1], -pushes[is_new])
    return energy, slopes
