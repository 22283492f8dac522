"""First layouts, which are quick to find: greedy, in rows, and farthest first."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import Floats
from ...earth.surface import chord
from ...monitor import Monitor
from ...problem import Points
from ..incumbent import missed_places
from ..margins import SPACING_MARGIN
from ..problem import Layout, PlacementProblem
from ..sample import Sample
from ..sites import GivenPoints, OnShapes

#: Rounds of adding stations where verification finds gaps.
MOST_ROUNDS = 40


def greedy_cover(problem: PlacementProblem, sample: Sample, radius: float, monitor: Monitor) -> Floats:
    """Put a station by each place that is short and in reach, heedless of the spacing."""
    surface, centres, wanted, is_cut = problem.surface, np.zeros((0, 3)), sample.points, False
    for turn in range(MOST_ROUNDS):
        # The first round leaves room for what lies between the sample's points.
        inner = radius - (turn == 0) * min(0.7 * sample.spacing, radius / 2)
        short = problem.residual_demand(wanted, Layout(centres, inner), monitor)
        spots = problem.sites.nearest(short.places)
        distances = surface.distance(spots, short.places)
        # The very edge of what is in reach would take stations without end.
        is_cut = is_cut or (sample.area is not None and bool((distances > radius).any()))
        reached = distances <= radius * (0.99 if is_cut else 1)
        needs, tree, added = short.needs * reached, cKDTree(short.places), []
        shortest = max(0, float(surface.chord_range(np.array(inner))[0]))
        for point in np.argsort(-needs, kind="stable"):
            while needs[point] > 0:
                monitor.check()
                added.append(spots[point])
                needs[np.union1d(tree.query_ball_point(spots[point], shortest), [point]).astype(int)] -= 1
        centres = np.vstack([centres, *added])
        if turn and not added:
            break
        wanted = missed_places(problem, Layout(centres, radius), monitor)
    return centres


def in_rows(points: Points, count: int, rng: np.random.Generator) -> Floats:
    """Return stations in staggered rows, straight or round, that each get as many points. The best covers have such."""
    middle = points.surface.dropped(points.places.mean(axis=0, keepdims=True))
    xy = (points.places - middle) @ points.surface.tangents(middle)[0].T @ (1, 1j)
    if rng.random() < 0.2:
        across, along = np.abs(xy), np.angle(xy * np.exp(1j * rng.uniform(0, 7)))
        rings = (np.arange(count) + 0.5) / count
        rows = np.floor(np.sqrt(rings * count / np.pi) * rng.uniform(0.9, 1.3) + rng.random())
        counts = np.unique(rows, return_counts=True)[1]
    else:
        turned = xy[:: len(xy) // 2000 + 1] * np.exp(1j * np.radians(np.arange(180)))[:, None]
        boxes = np.ptp(turned.real, axis=1) * np.ptp(turned.imag, axis=1)
        # As a rule the rows follow a side of the smallest box.
        degrees = boxes.argmin() + 90 * rng.integers(2) if rng.random() < 0.8 else rng.uniform(0, 180)
        xy = xy * np.exp(1j * np.radians(degrees))
        across, along = xy.imag, xy.real
        rows = np.sqrt(count * (np.ptp(across) + 1e-9) / (np.ptp(along) + 1e-9)) * rng.uniform(0.9, 1.3)
        edges = np.linspace(0, count, int(np.clip(rows + rng.random(), 1, count)) + 1)
        counts = np.diff(np.floor(edges + rng.random())).astype(int)
    order, centres, stagger = np.argsort(across), [], rng.choice([0.1, 0.25])
    for row, (end, own) in enumerate(zip(counts.cumsum().tolist(), counts.tolist())):
        members = order[(end - own) * len(xy) // count : end * len(xy) // count + 1]
        members = members[np.argsort(along[members])]
        cuts = (np.arange(own + 1) + stagger * (-1) ** row).clip(0, own) * len(members) / own
        for low, high in zip(cuts, cuts[1:]):
            centres.append(points.places[members[min(int(low), len(members) - 1) : int(high) + 1]].mean(axis=0))
    return np.array(centres)


def one_at_random(problem: PlacementProblem, rng: np.random.Generator) -> Layout:
    """Return a station on a given point or on the outline of the sites, or none if it may stand anywhere."""
    spots = Layout(problem.sites.outline, 0) if isinstance(problem.sites, OnShapes) else problem.usable_sites(0)
    return spots.subset(rng.permutation(len(spots.centres))[:1])


def farthest_first(problem: PlacementProblem, points: Points, start: Layout, monitor: Monitor) -> Layout:
    """Add stations by the places that are worst served, until there are COUNT or the spacing allows no more."""
    are_given, centres = isinstance(problem.sites, GivenPoints), list(start.centres)
    chosen = [] if start.chosen is None else start.chosen.tolist()
    spots = problem.given_points if are_given else problem.sites.nearest(points.places)
    nearest = np.full((len(points.needs), points.most_needed), 1e30)
    is_free = np.ones(len(spots), dtype=bool)
    is_free[chosen] = False

    def place(centre: Floats, serves: bool = True) -> None:
        monitor.check()
        is_free[chord(spots, centre) < problem.spacing * (1 + SPACING_MARGIN)] = False
        if serves:
            nearest[:, -1] = np.minimum(nearest[:, -1], chord(points.places, centre))
            nearest.sort(axis=1)

    for centre in problem.existing:
        place(centre, serves=False)
    for centre in (*problem.pinned, *centres):
        place(centre)
    while len(centres) < (problem.count or 0):
        if not (is_free.any() or are_given):
            spots = _spots_apart(problem, np.vstack([problem.existing, *centres]))
            is_free = np.ones(len(spots), dtype=bool)
        if not is_free.any():
            break
        worst = points.places[(nearest[np.arange(len(nearest)), points.needs - 1] + 1e-3 * nearest[:, 0]).argmax()]
        spot = int(np.where(is_free, chord(spots, worst), np.inf).argmin())
        if are_given:
            is_free[spot] = False
            chosen.append(spot)
        centres.append(spots[spot])
        place(spots[spot])
    return Layout(np.reshape(centres, (-1, 3)), start.radius, np.array(chosen, dtype=int) if are_given else None)


def _spots_apart(problem: PlacementProblem, centres: Floats) -> Floats:
    """Return allowed positions that keep the spacing from these stations: round them, and on the sites' outline."""
    sites, azimuths = problem.sites, np.tile(np.arange(0.0, 360, 30), len(centres))
    rings = problem.surface.travel(
        centres.repeat(12, axis=0), azimuths, np.full(len(azimuths), 1.001 * problem.spacing)
    )
    spots = sites.nearest(rings)
    if isinstance(sites, OnShapes):
        spots = np.vstack([spots, sites.nearest(sites.outline[::100])])
    return spots[cKDTree(centres).query(spots)[0] >= problem.spacing * (1 + SPACING_MARGIN)]
