"""Rivals for plans with opening costs. They choose among the stations, each at its longest reach.

They get only the points that no other dominates, and the time that finding those takes is not held against them.
"""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.optimize import Bounds, LinearConstraint, milp

from diskmc_core.arrays import Bools, Ints
from diskmc_core.monitor import Monitor
from diskmc_core.optimiser.search.dominance import incidence, undominated
from diskmc_core.problem import Points
from diskmc_core.stations import Stations


def reduced_model(stations: Stations, points: Points) -> tuple[sparse.csr_matrix, Ints]:
    """Return a matrix of points by the stations that reach them, and the points' needs."""
    points = points.subset(undominated(points, stations.places, stations.max_radii, Monitor()))
    return incidence(points, stations.places, stations.max_radii, Monitor()).T.tocsr(), points.needs


def by_highs(stations: Stations, reaches: sparse.csr_matrix, needs: Ints, seconds: float) -> tuple[Bools | None, float]:
    """Return the stations that scipy's HiGHS chooses, if any, and its bound on that choice."""
    costs = stations.costs(stations.max_radii)
    answer = milp(
        costs / costs.mean(),
        constraints=LinearConstraint(reaches, needs),
        integrality=np.ones(len(costs)),
        bounds=Bounds((stations.min_radii >= 0).astype(float), 1),
        options={"time_limit": seconds},
    )
    return (None, 0.0) if answer.x is None else (answer.x > 0.5, answer.mip_dual_bound * costs.mean())


def by_spopt(reaches: sparse.csr_matrix, seconds: float) -> tuple[Bools, bool]:
    """Return the fewest stations that spopt's LSCP finds with CBC, for k = 1, and whether it proved them so."""
    import pulp
    from spopt.locate import LSCP

    model = LSCP.from_cost_matrix(1 - reaches.toarray(), 0.5)
    model.solve(pulp.PULP_CBC_CMD(msg=False, timeLimit=seconds), results=False)
    return np.array([variable.value() > 0.5 for variable in model.fac_vars]), model.problem.sol_status == 1
