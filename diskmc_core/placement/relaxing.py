"""Move stations to lower a smooth maximum of the distances to their places: a p-norm, by L-BFGS."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.optimize import minimize
from scipy.spatial import cKDTree

from ..arrays import Floats
from ..earth.surface import chord
from ..monitor import Monitor
from ..problem import Points
from . import tuning
from .problem import PlacementProblem
from .sample import kth_nearest
from .sites import OnShapes

#: The weight of leaving the sites or breaking the spacing, beside the logarithm of the norm.
STIFFNESS = 3.0


def relaxed(
    siting: PlacementProblem,
    points: Points,
    centres: Floats,
    pinned: Floats,
    others: Floats,
    powers: Sequence[float],
    monitor: Monitor,
) -> tuple[Floats, float]:
    """Return the centres and the last norm. Those `pinned` cover but stay; the `others` count only for the spacing."""
    norm = np.inf
    for power in powers:
        unit = float(kth_nearest(points.places, points.needs, np.vstack([centres, pinned]))[1].max())
        if not 0 < unit < np.inf:
            return centres, unit
        axes = siting.surface.tangents(centres) * unit
        # Each station has a small part in the norm, so this puts the first step near the right length.
        scale = len(centres) / power
        arguments = siting, points, centres, axes, pinned, others, unit, power, scale, monitor
        options = {"maxiter": tuning.STEPS, "ftol": 1e-7, "gtol": 1e-9}
        answer = minimize(_energy, np.zeros(2 * len(centres)), arguments, "L-BFGS-B", True, options=options)
        centres = siting.sites.nearest(_moved(centres, axes, answer.x))
        norm = unit * float(np.exp(answer.fun / scale))
    return centres, norm


def _moved(centres: Floats, axes: Floats, steps: Floats) -> Floats:
    return centres + np.einsum("sa,sai->si", steps.reshape(-1, 2), axes)


def _energy(
    steps: Floats,
    siting: PlacementProblem,
    points: Points,
    start: Floats,
    axes: Floats,
    pinned: Floats,
    others: Floats,
    unit: float,
    power: float,
    scale: float,
    monitor: Monitor,
) -> tuple[float, Floats]:
    monitor.check()
    centres = _moved(start, axes, steps)
    everyone = np.vstack([centres, pinned])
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

    stiffness = STIFFNESS * power / len(centres) / unit**2
    if isinstance(siting.sites, OnShapes):
        strays = siting.surface.dropped(centres) - siting.sites.nearest(centres)
        energy += stiffness * (strays**2).sum()
        slopes += 2 * stiffness * strays
    if siting.spacing:
        everyone, spacing = np.vstack([everyone, others]), siting.spacing + 0.005 * unit
        pairs = cKDTree(everyone).query_pairs(spacing, output_type="ndarray")
        one, other = pairs[pairs[:, 0] < len(centres)].T
        apart = chord(everyone[one], everyone[other]) + 1e-9 * unit
        energy += stiffness * ((spacing - apart) ** 2).sum()
        pushes, total = (
            (everyone[other] - everyone[one]) * (2 * stiffness * (spacing / apart - 1))[:, None],
            0 * everyone,
        )
        np.add.at(total, one, pushes)
        np.add.at(total, other, -pushes)
        slopes += total[: len(centres)]
    return scale * energy, scale * np.einsum("si,sai->sa", slopes, axes).ravel()
