"""Problems with no geometry, and a kind of reach that the core has never heard of."""

import itertools
from dataclasses import replace

import numpy as np

from diskmc_core.reach.base import NEVER, Reach


class Uphill(Reach):
    """A pump serves the taps that are no lower than itself, at a level of the height between them."""

    def __init__(self, pumps, taps):
        self.pumps, self.taps = pumps, taps

    @property
    def shape(self):
        return len(self.pumps), len(self.taps)

    def levels(self, stations, points):
        rises = self.taps[points] - self.pumps[stations]
        return np.where(rises >= 0, rises, NEVER)


def with_reach(problem, reach, places="none"):
    """Give a problem this reach, and as places its "own", "none" (all 0) or "misleading" ones."""
    rng, stations, demand = np.random.default_rng(0), problem.stations, replace(problem.demand, reach=reach)
    moved = {"own": lambda old: old, "none": np.zeros_like, "misleading": rng.permutation}[places]
    return replace(
        problem,
        stations=replace(stations, places=moved(stations.places)),
        demand=replace(demand, places=moved(demand.places)),
    )


def plans_on(levels, problem):
    """Return the cost of every choice of radii, and which points each gives all their disks."""
    stations = problem.stations
    choices = [
        [low, *(level for level in set(row[np.isfinite(row)]) if low < level <= high)]
        for row, low, high in zip(levels, stations.min_radii, stations.max_radii)
    ]
    plans = np.array(list(itertools.product(*choices)))
    costs = np.where(plans >= 0, stations.opening_costs + stations.weights * np.abs(plans) ** stations.alpha, 0)
    return costs.sum(axis=1), (levels <= plans[:, :, None]).sum(axis=1) >= problem.demand.needs
