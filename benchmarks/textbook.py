"""The textbook integer model, given to HiGHS: a binary for each station and radius, nested."""

from __future__ import annotations

import numpy as np
from scipy import optimize, sparse

from diskmc_core.problem import Goal, Points
from diskmc_core.stations import Stations


def solve_textbook(stations: Stations, points: Points, seconds: float, goal: Goal | None = None) -> tuple[float, float]:
    """Return the best cost, infinite if there is none, and HiGHS's bound; under a budget, the value and its bound.

    Variable (b, j) is 1 when station b reaches its j-th nearest point, and costs the step from the one before.
    With a goal, one more for each point says that it has its disks.
    """
    distances = points.surface.distance(stations.places[:, None], points.places)
    order = np.argsort(distances, axis=1)
    radii = np.take_along_axis(distances, order, axis=1)
    costs = stations.costs(np.maximum(radii, stations.min_radii[:, None]), np.arange(len(stations))[:, None])
    given = stations.costs(stations.min_radii)
    scale = np.median(costs[:, min(5, radii.shape[1] - 1)]) or 1.0
    count = len(points.needs)
    spending = np.append(np.diff(costs, prepend=given[:, None], axis=1).ravel() / scale, np.zeros(count))
    worth = np.append(np.zeros(radii.size), points.values)

    variables = np.arange(radii.size).reshape(radii.shape)
    cover = sparse.csr_matrix((np.ones(radii.size), (order.ravel(), variables.ravel())))
    identity = sparse.identity(len(worth), format="csr")
    nesting = identity[variables[:, :-1].ravel()] - identity[variables[:, 1:].ravel()]
    rows = [
        optimize.LinearConstraint(
            sparse.vstack([sparse.hstack([cover, sparse.diags(-1.0 * points.needs)]), nesting]), 0
        )
    ]
    budget = None if goal is None else goal.budget
    if goal is not None:
        limit = (worth, goal.least_value) if budget is None else (-spending, (given.sum() - budget) / scale)
        rows.append(optimize.LinearConstraint(limit[0][None], limit[1]))
    answer = optimize.milp(
        spending if budget is None else -worth,
        constraints=rows,
        integrality=np.ones(len(worth)),
        bounds=optimize.Bounds(
            np.append(np.zeros(radii.size), np.full(count, goal is None)),
            np.append(radii <= stations.max_radii[:, None], np.ones(count)),
        ),
        options={"time_limit": seconds, "mip_rel_gap": 0},
    )
    if answer.x is None:
        return np.inf, 0.0
    if budget is not None:
        return float(worth @ answer.x.round()), -float(answer.mip_dual_bound)
    return float(spending @ answer.x.round() * scale + given.sum()), float(answer.mip_dual_bound * scale + given.sum())
