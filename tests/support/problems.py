"""Small problems in a plane, and their optima by brute force."""

import itertools

import numpy as np
import pyproj
import pytest
import scipy.optimize
from scipy.spatial.distance import cdist

from diskmc_core.earth import shapes
from diskmc_core.earth.chart import Chart
from diskmc_core.earth.region import Region
from diskmc_core.earth.surface import Plane
from diskmc_core.problem import Area, Points, Problem
from diskmc_core.stations import OFF, Stations

FLAT = pyproj.CRS(32631)


def points_problem(stations, points, k=1, **options):
    plane = Plane()
    places = plane.locate(np.array(points, dtype=float))
    demand = Points(plane, places, np.broadcast_to(k, len(places)).astype(int))
    return Problem(plane, Stations.at(plane.locate(np.array(stations, dtype=float)), **options), demand)


def area_problem(stations, polygon, k=1, boundary=False, chart=None, **options):
    chart = chart or Chart(FLAT, FLAT)
    area = Area({k: Region(chart, shapes.valid_union([polygon]))}, boundary)
    return Problem(chart.surface, Stations.at(chart.locate(np.array(stations, dtype=float)), **options), area)


def random_problem(seed, stations=4, points=6, limits=False):
    """Every third problem is on a small grid, where distances tie and stations sit on points."""
    rng = np.random.default_rng(seed)

    def places(count):
        return rng.integers(0, 5, (count, 2)) * 10.0 if seed % 3 == 0 else rng.uniform(0, 100, (count, 2))

    options = {
        "alpha": float(rng.choice([1, 1.5, 2, 2, 3, 4])),
        "weights": [np.ones(stations), 10 ** rng.uniform(-3, 3, stations), rng.integers(0, 5, stations)][
            rng.integers(3)
        ],
    }
    if limits:
        options["max_radii"] = np.where(rng.random(stations) < 0.6, rng.integers(2, 10, stations) * 10.0, np.inf)
        options["min_radii"] = np.where(rng.random(stations) < 0.25, rng.integers(0, 3, stations) * 10.0, OFF)
        options["opening_costs"] = rng.integers(0, 3, stations) * 30 ** options["alpha"]
    needs = rng.integers(0, min(stations, 3) + 1, points)
    needs[0] = max(needs[0], 1)
    return points_problem(places(stations), places(points), needs, **options)


def all_plans(problem):
    """Return the cost of every choice of radii, and which points each gives all their disks."""
    stations, demand = problem.stations, problem.demand
    distances = cdist(stations.places, demand.places)
    choices = [
        [low, *(d for d in set(row) if low < d <= high)]
        for row, low, high in zip(distances, stations.min_radii, stations.max_radii)
    ]
    plans = np.array(list(itertools.product(*choices)))
    costs = np.where(plans >= 0, stations.opening_costs + stations.weights * np.abs(plans) ** stations.alpha, 0)
    return costs.sum(axis=1), (distances <= plans[:, :, None]).sum(axis=1) >= demand.needs


def all_equipped_plans(problem, catalogue):
    """Do the same for a problem without equipment, whose stations must take it from this catalogue."""
    stations, demand = problem.stations, problem.demand
    choices = [
        [(low, 0), *((radius, price) for _, radius, price in catalogue if low <= radius <= high)]
        for low, high in zip(stations.min_radii, stations.max_radii)
    ]
    radii, prices = np.moveaxis(np.array(list(itertools.product(*choices))), 2, 0)
    costs = np.where(radii >= 0, stations.opening_costs + stations.weights * prices, 0)
    return costs.sum(axis=1), (cdist(stations.places, demand.places) <= radii[:, :, None]).sum(axis=1) >= demand.needs


def brute_force(problem):
    """Return the optimum over every choice of radii; infinite if there is no cover."""
    costs, covered = all_plans(problem)
    return costs[covered.all(axis=1)].min(initial=np.inf)


def is_covered(problem, radii):
    distances = cdist(problem.stations.places, problem.demand.places)
    return (((distances <= radii[:, None] + 1e-6) & (radii[:, None] >= 0)).sum(axis=0) >= problem.demand.needs).all()


needs_milp = pytest.mark.skipif(not hasattr(scipy.optimize, "milp"), reason="the textbook model needs scipy 1.9")
