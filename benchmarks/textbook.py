"""The textbook integer model, given to HiGHS: a binary for each station and radius, nested."""

from __future__ import annotations

import numpy as np
from scipy import optimize, sparse

from diskmc_core.problem import Points
from diskmc_core.stations import Stations


def solve_textbook(stations: Stations, points: Points, seconds: float) -> tuple[float, float]:
    """Return the best cost, infinite if there is none, and HiGHS's bound.

    Variable (b, j) is 1 when station b reaches its j-th nearest point, and costs the step from the one before.
    """
    distances = points.surface.distance(stations.places[:, None], points.places)
    order = np.argsort(distances, axis=1)
    radii = np.take_along_axis(distances, order, axis=1)
    costs = stations.costs(np.maximum(radii, stations.min_radii[:, None]), np.arange(len(stations))[:, None])
    given = stations.costs(stations.min_radii)
    steps = np.diff(costs, prepend=given[:, None], axis=1)
    scale = np.median(costs[:, min(5, radii.shape[1] - 1)]) or 1.0

    variables = np.arange(radii.size).reshape(radii.shape)
    cover = sparse.csr_matrix((np.ones(radii.size), (order.ravel(), variables.ravel())))
    identity = sparse.identity(radii.size, format="csr")
    nesting = identity[variables[:, :-1].ravel()] - identity[variables[:, 1:].ravel()]
    answer = optimize.milp(
        steps.ravel() / scale,
        constraints=optimize.LinearConstraint(
            sparse.vstack([cover, nesting]), np.append(points.needs, np.zeros(nesting.shape[0]))
        ),
        integrality=np.ones(radii.size),
        bounds=optimize.Bounds(0, (radii <= stations.max_radii[:, None]).ravel().astype(float)),
        options={"time_limit": seconds, "mip_rel_gap": 0},
    )
    if answer.x is None:
        return np.inf, 0.0
    return float(steps.ravel() @ answer.x.round() + given.sum()), float(answer.mip_dual_bound * scale + given.sum())
