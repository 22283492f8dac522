"""Hexagonal lattices over an area. They lie in an azimuthal equidistant map, where no distance is too short."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import Floats, Ints
from ...earth.surface import chord
from ...monitor import Monitor
from ...problem import Goal, Points
from ..incumbent import missed_places
from ..problem import Layout, PlacementProblem
from ..sample import Sample, concatenated
from ..tuning import Starts
from .starts import MOST_ROUNDS

#: Radii between neighbours. At the first, disks just leave no gap; at the last they just touch.
CLOSEST, WIDEST = 3**0.5 * (1 - 1e-5), 2.0


def hexagonal_cover(
    problem: PlacementProblem, sample: Sample, radius: float, rng: np.random.Generator, monitor: Monitor
) -> Floats | None:
    """Return the stations of k lattices that an area needs, or None if a lattice would be vast."""
    demand = problem.residual_demand(sample.points, Layout.empty(radius), monitor)
    probes, lattices = demand.subset(np.arange(0, len(demand.needs), 3)), []

    def used(places: Floats, points: Points, rank: int) -> Ints:
        monitor.check()
        return np.unique(cKDTree(places).query(points.places[points.needs > rank])[1])

    for rank in range(demand.most_needed):
        tried = islice(_lattices(sample.points, radius, CLOSEST, rng), Starts.lattices // 2)
        lattices += sorted(tried, key=lambda places: len(used(places, probes, rank)))[:1]
    for _ in range(MOST_ROUNDS if lattices else 0):
        centres = np.vstack([places[used(places, demand, rank)] for rank, places in enumerate(lattices)])
        missed = missed_places(problem, Layout(centres, radius), monitor)
        if not len(missed.needs):
            return centres
        demand = concatenated(demand, missed)
    return None


def best_lattice(
    problem: PlacementProblem, points: Points, radius: float, goal: Goal, rng: np.random.Generator, monitor: Monitor
) -> list[Floats]:
    """Return the lattice whose best disks meet a goal best, by a sample of the points; or none if it would be vast."""
    short = problem.residual_demand(points, Layout.empty(radius), monitor)
    probes = short.subset(rng.permutation(len(short.needs))[:20_000])
    wanted = (goal.least_value - points.total_value + short.total_value) * probes.total_value / (short.total_value or 1)

    def shortfall(places: Floats) -> float:
        monitor.check()
        chords, nearest = cKDTree(places).query(probes.places, distance_upper_bound=radius)
        gains = -np.sort(-np.bincount(nearest, probes.values * np.isfinite(chords)))
        if goal.budget is None:
            return float(np.interp(wanted, gains.cumsum(), np.arange(len(gains)), right=1e9 + wanted - gains.sum()))
        return -float(gains[: int(goal.budget / probes.needs.mean())].sum())

    return sorted(_lattices(probes, radius, WIDEST, rng), key=shortfall)[:1]


def _lattices(points: Points, radius: float, widest: float, rng: np.random.Generator) -> Iterator[Floats]:
    """Yield lattices (n, 3) over some points, shifted and turned at random, with steps up to `widest` radii."""
    if not (len(points.needs) and radius):
        return
    surface, middle = points.surface, points.surface.dropped(points.places.mean(axis=0, keepdims=True))
    extent = float(surface.at_most(chord(points.places, middle)).max()) + 2 * radius
    if extent > min(300 * radius, 0.95 * surface.diameter):
        return
    steps = np.arange(-int(extent / radius / 1.5) - 2, int(extent / radius / 1.5) + 3)
    lattice = (steps[:, None] + steps * np.exp(1j * np.pi / 3)).ravel()
    for step in np.linspace(widest, CLOSEST, int(np.clip(400_000 // len(lattice), 2, Starts.lattices))):
        xy = (lattice + rng.random() + 1j * rng.random()) * np.exp(1j * rng.uniform(0, 2)) * step * radius
        xy = xy[np.abs(xy) < extent]
        yield surface.travel(middle.repeat(len(xy), axis=0), np.degrees(np.angle(xy)), np.abs(xy))
