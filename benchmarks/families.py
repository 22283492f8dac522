"""Seeded problems of many shapes. Each is built by its name."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np
import pyproj
from shapely.geometry import Polygon

from diskmc_core.arrays import Floats, Ints
from diskmc_core.earth import shapes
from diskmc_core.earth.chart import Chart
from diskmc_core.earth.region import Region
from diskmc_core.problem import Area, Points, Problem
from diskmc_core.stations import OFF, Stations
from diskmc_core.study import Source, Study

Generator = np.random.Generator
CRS, MIDDLE, SIDE = pyproj.CRS(32631), np.array([500_000, 5_000_000]), 20_000


def uniform(rng: Generator, count: int, side: float = SIDE) -> Floats:
    """Return metres from the middle of a square."""
    return rng.uniform(-side / 2, side / 2, (count, 2))


def clustered(rng: Generator, count: int, towns: int = 25, side: float = SIDE) -> Floats:
    """Return places in towns of many sizes, the same towns in every call, and 2 % between them."""
    layout = np.random.default_rng(towns)
    centres, sizes = uniform(layout, towns, side), layout.lognormal(0, 0.6, towns)
    town = rng.choice(towns, count, p=sizes**2 / (sizes**2).sum())
    places = rng.normal(centres[town], sizes[town, None] * side / 8 / np.sqrt(towns))
    return np.where(rng.random((count, 1)) < 0.02, uniform(rng, count, side), places)


def _roads(rng: Generator, count: int) -> Floats:
    ends = uniform(np.random.default_rng(1), 24).reshape(12, 2, 2)[rng.integers(12, size=count)]
    return rng.normal(ends[:, 0] + rng.random((count, 1)) * (ends[:, 1] - ends[:, 0]), 30)


def _grid(count: int, step: float) -> Floats:
    return (np.indices((count, count)).reshape(2, -1).T - (count - 1) / 2) * step


def _blob(vertices: int) -> Polygon:
    angles, waves = np.linspace(0, 2 * np.pi, vertices, endpoint=False), 2 ** np.arange(1, 12)
    radii = SIDE / 2 * (1 + np.sum([0.3 / wave * np.sin(wave * angles + wave) for wave in waves], axis=0))
    return Polygon(MIDDLE + radii[:, None] * np.column_stack([np.cos(angles), np.sin(angles)]))


def _problem(
    stations: Floats,
    demand: Floats | Polygon,
    k: Ints | int = 2,
    alpha: float = 2,
    flat: bool = False,
    **costs_and_limits: Any,
) -> Problem:
    chart = Chart(CRS, CRS if flat else None)
    wanted: Points | Area
    if isinstance(demand, Polygon):
        wanted = Area({int(k): Region(chart, shapes.valid_union([demand]))})
    else:
        wanted = Points(chart.surface, chart.locate(MIDDLE + demand), np.broadcast_to(k, len(demand)).astype(int))
    return Problem(chart.surface, Stations.at(chart.locate(MIDDLE + stations), alpha, **costs_and_limits), wanted)


def country(rng: Generator, count: int) -> Floats:
    """Return places in 300 towns over 400 km."""
    return clustered(rng, count, 300, 400_000)


FAMILIES: dict[str, Callable[[Generator], Problem]] = {
    "small": lambda rng: _problem(uniform(rng, 25), uniform(rng, 150)),
    "uniform": lambda rng: _problem(uniform(rng, 100), uniform(rng, 5000)),
    "clustered": lambda rng: _problem(clustered(rng, 100), clustered(rng, 5000)),
    "roads": lambda rng: _problem(_roads(rng, 100), _roads(rng, 5000)),
    "line": lambda rng: _problem(uniform(rng, 100) * (1, 0), uniform(rng, 5000) * (1, 0), flat=True),
    "grid of ties": lambda rng: _problem(_grid(10, 2000), _grid(61, 300), flat=True),
    "stations far outside": lambda rng: _problem(uniform(rng, 100) + np.array([5 * SIDE, 0]), uniform(rng, 5000)),
    "more stations than points": lambda rng: _problem(uniform(rng, 3000), uniform(rng, 500)),
    "weights 1 to 1e6": lambda rng: _problem(
        uniform(rng, 100), uniform(rng, 5000), weights=10 ** rng.uniform(0, 6, 100)
    ),
    "zero weights": lambda rng: _problem(uniform(rng, 100), uniform(rng, 5000), 3, weights=1.0 * (np.arange(100) > 1)),
    "k from 0 to 10": lambda rng: _problem(uniform(rng, 100), uniform(rng, 5000), rng.integers(0, 11, 5000)),
    "alpha 1": lambda rng: _problem(clustered(rng, 100), clustered(rng, 5000), alpha=1),
    "alpha 4": lambda rng: _problem(clustered(rng, 100), clustered(rng, 5000), alpha=4),
    "area": lambda rng: _problem(uniform(rng, 60), _blob(5000)),
}
FEWEST: dict[str, Any] = {"weights": 0, "opening_costs": 1}
OPENING_FAMILIES: dict[str, Callable[[Generator], Problem]] = {
    "fewest sites, uniform": lambda rng: _problem(uniform(rng, 1500), uniform(rng, 5000), 1, max_radii=1300, **FEWEST),
    "fewest sites, towns, k=3": lambda rng: _problem(
        clustered(rng, 2000), clustered(rng, 10_000), 3, max_radii=800, **FEWEST
    ),
    "fewest sites, grid of ties": lambda rng: _problem(
        _grid(40, 100), _grid(40, 100), 1, flat=True, max_radii=300, **FEWEST
    ),
    "fewest sites, area, k=2": lambda rng: _problem(_grid(41, 600), _blob(5000), max_radii=2000, **FEWEST),
    "fewest sites, 30 fixed": lambda rng: _problem(
        uniform(rng, 1500),
        uniform(rng, 5000),
        min_radii=np.where(np.arange(1500) < 30, 1300, OFF),
        max_radii=1300,
        **FEWEST,
    ),
    "opening costs 1 to 3": lambda rng: _problem(
        uniform(rng, 1500), uniform(rng, 5000), 1, weights=0, opening_costs=rng.uniform(1, 3, 1500), max_radii=1300
    ),
    "opening and reach": lambda rng: _problem(
        uniform(rng, 1500), uniform(rng, 5000), opening_costs=1e6, max_radii=1300
    ),
    "opening and unlimited reach": lambda rng: _problem(
        clustered(rng, 500), clustered(rng, 5000), 1, alpha=3, opening_costs=1e9
    ),
}
SCALES: dict[str, Callable[[Generator], Problem]] = {
    "100,000 points, 5,000 stations": lambda rng: _problem(country(rng, 5000), country(rng, 100_000)),
    "1,000,000 points, 5,000 stations": lambda rng: _problem(country(rng, 5000), country(rng, 1_000_000)),
    "100,000 points, 20,000 stations": lambda rng: _problem(country(rng, 20_000), country(rng, 100_000)),
    "100,000 vertices, 200 stations": lambda rng: _problem(uniform(rng, 200), _blob(100_000)),
    "1,000,000 vertices, 200 stations": lambda rng: _problem(uniform(rng, 200), _blob(1_000_000)),
}


def towns(stations: int, points: int, count: int) -> Problem:
    """Return a problem in `count` towns, as far apart as those of a `country`."""
    rng, side = np.random.default_rng(0), 400_000 * np.sqrt(count / 300)
    return _problem(clustered(rng, stations, count, side), clustered(rng, points, count, side))


def generated(name: str) -> Study:
    """Build one of the seeded problems."""
    problem = {**FAMILIES, **OPENING_FAMILIES, **SCALES}[name](np.random.default_rng(0))
    source = Source(name, Chart(CRS), np.zeros((0, 2)), np.zeros(0, dtype=int))
    return Study(problem, source, source)
