"""Small problems of placing in a plane, and their optima by brute force."""

import itertools
from dataclasses import replace

import numpy as np

from diskmc_core.earth import shapes
from diskmc_core.earth.chart import Chart
from diskmc_core.earth.region import Region
from diskmc_core.monitor import Clock, Monitor
from diskmc_core.placement.context import Context
from diskmc_core.placement.incumbent import LayoutIncumbent
from diskmc_core.placement.problem import PlacementProblem
from diskmc_core.placement.sample import Sample
from diskmc_core.placement.sites import GivenPoints, OnShapes, Sites
from diskmc_core.problem import Area, Points
from diskmc_core.reach.listed import Listed
from diskmc_core.settings import Settings

from .problems import FLAT

CHART = Chart(FLAT, FLAT)
PLANE = CHART.surface


def places(xy):
    return PLANE.locate(np.array(xy, dtype=float).reshape(-1, 2))


def point_demand(xy, k=1, values=None):
    needs = np.broadcast_to(k, len(xy)).astype(int)
    return Points(PLANE, places(xy), needs, None if values is None else np.array(values, dtype=float))


def listed_demand(levels, k=1, values=None, xy=None):
    """`levels` are by station and point. Without `xy`, all the points are at 0."""
    points = point_demand(np.zeros((levels.shape[1], 2)) if xy is None else xy, k, values)
    return replace(points, reach=Listed.from_matrix(levels))


def region(shape):
    return Region(CHART, shapes.joined(shapes.parts(shape, "Polygon" if shape.area else "LineString")))


def area_demand(shape, k=1):
    return Area({k: region(shape)}, boundary_only=not shape.area)


def placement_problem(demand, sites=None, existing=(), existing_radii=np.nan, **question):
    """`sites` are None for anywhere, a shape, or coordinates."""
    if sites is None:
        where = Sites(CHART)
    else:
        where = OnShapes(region(sites)) if hasattr(sites, "area") else GivenPoints(CHART, places(sites))
    radii = np.broadcast_to(existing_radii, len(existing)).astype(float)
    return PlacementProblem(demand, where, places(existing), radii, **question)


def context_for(problem, spacing=0.0, seconds=np.inf):
    settings, clock = Settings(target_gap=0), Clock(Monitor(), seconds)
    sample, incumbent = Sample.of(problem.demand, PLANE, spacing), LayoutIncumbent(problem, settings, clock)
    return Context(problem, sample, incumbent, settings, clock, np.random.default_rng(0))


def follow(search, steps, until=lambda: False):
    for _ in itertools.islice(search, steps):
        if until():
            break


def best_disks(xy, radius):
    """Return which points each disk holds that is centred on a point or has two on its rim."""
    spots = list(xy @ (1, 1j))
    for one, other in itertools.permutations(xy @ (1, 1j), 2):
        if 0 < (apart := abs(other - one)) <= 2 * radius:
            spots.append((one + other) / 2 + 1j * (other - one) / apart * np.sqrt(radius**2 - apart**2 / 4))
    return np.unique(np.abs(np.array(spots)[:, None] - xy @ (1, 1j)) <= radius * (1 + 1e-9), axis=0)


def depths(holds, count, repeats=True):
    """Return the depth of each point under every choice of so many of these disks."""
    choose = itertools.combinations_with_replacement if repeats else itertools.combinations
    choices = list(choose(range(len(holds)), count))
    return holds[np.array(choices, dtype=int).reshape(len(choices), count)].sum(axis=1)
