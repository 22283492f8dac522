"""The demand as points, at the scale of one radius."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist

from ..arrays import Bools, Floats, Ints, least_in_rows, row_slices
from ..earth import shapes
from ..earth.region import Region, ground_size
from ..earth.surface import Surface, chord
from ..optimiser.areas.sampling import on_lattice
from ..optimiser.partial.cells import Cells
from ..optimiser.partial.merging import merged
from ..problem import Area, Points
from .margins import TINY
from .tuning import Sampling


@dataclass(frozen=True, eq=False)
class Sample:
    """Places of the demand, so any cover covers them. They have no values: a full cover owes each the same."""

    #: Evenly spread, `spacing` metres apart.
    points: Points
    #: All the demand's points, or its outline's vertices; `joined` says which have an edge to the next.
    vertices: Points
    joined: Bools
    spacing: float
    area: Area | None

    @classmethod
    def of(cls, demand: Points | Area, surface: Surface, spacing: float) -> Sample:
        """Sample what asks for a disk, about `spacing` metres apart as far as the limits on points allow.

        Points with a reach of their own are all kept, since neighbours need not be covered alike.
        """
        if isinstance(demand, Points):
            asking = replace(demand.subset(demand.needs > 0), given_values=None)
            points = asking.subset(one_per_cube(asking, spacing / 2)) if asking.reach is None else asking
            return cls(points, asking, np.zeros(len(asking.needs), bool), 0, None)
        sizes = _sizes(demand)
        total, power = sum(sizes.values()), 1 if demand.boundary_only else 2
        spacing = float(
            np.clip(spacing, *(total / np.array([Sampling.most_points, Sampling.fewest_points])) ** (1 / power))
        )
        paths = [(need, path) for need, region in demand.regions.items() for path in _outline(region, spacing / 2)]
        vertices = _stacked(surface, paths)
        joined = np.ones(len(vertices.needs), dtype=bool)
        joined[np.cumsum([len(path) for _, path in paths]) - 1] = False
        rim = vertices.subset(one_per_cube(vertices, spacing / 2))
        inner = [] if demand.boundary_only else list(demand.regions.items())
        inside = [(need, on_lattice(region, 8 + int(sizes[need] / spacing**2))) for need, region in inner]
        return cls(_stacked(surface, [(rim.needs, rim.places), *inside]), vertices, joined, spacing, demand)

    @classmethod
    def with_about(cls, demand: Points | Area, surface: Surface, count: int) -> Sample:
        """Sample with about so many points."""
        if isinstance(demand, Points):
            return cls.of(demand, surface, float(np.ptp(demand.places, axis=0).max()) / count)
        total = sum(_sizes(demand).values())
        return cls.of(demand, surface, total / count if demand.boundary_only else (total / count) ** 0.5)

    @cached_property
    def turns(self) -> Bools:
        """Which vertices end a path, or turn it by more than about 10 degrees."""
        steps = np.roll(self.vertices.places, -1, axis=0) - self.vertices.places
        steps *= self.joined[:, None] / (np.linalg.norm(steps, axis=1, keepdims=True) + TINY)
        return (steps * np.roll(steps, 1, axis=0)).sum(axis=1) < 0.985

    def near(self, centres: Floats, metres: float) -> Sample:
        """Return the part within a straight distance of any of these centres."""
        tree = cKDTree(centres)
        points = np.isfinite(tree.query(self.points.places, distance_upper_bound=metres)[0])
        vertices = np.isfinite(tree.query(self.vertices.places, distance_upper_bound=metres)[0])
        joined = (self.joined & np.roll(vertices, -1))[vertices]
        return replace(self, points=self.points.subset(points), vertices=self.vertices.subset(vertices), joined=joined)

    def with_witnesses(self, missed: Points) -> Sample:
        """Return the sample with places that a layout has missed."""
        sample = replace(self, points=concatenated(self.points, missed))
        if self.area is None:
            return sample
        joined = np.append(self.joined, np.zeros(len(missed.needs), dtype=bool))
        return replace(sample, vertices=concatenated(self.vertices, missed), joined=joined)


def merged_by_cube(cells: Cells, side: float) -> tuple[Cells, Ints]:
    """Merge the cells of one need in each cube of `side` metres. Return the merged cells, and which each went into."""
    groups = np.unique(_cubes(cells.points.places, side, cells.points.needs), return_inverse=True)[1]
    if groups.max(initial=-1) + 1 == len(groups):
        return cells, np.arange(len(groups))
    return merged(cells, groups), groups


def cubes_by_value(points: Points, side: float) -> tuple[Ints, Floats]:
    """Rank the cubes with this side by value. Return the rank of each point's cube, and the running sum of values."""
    cubes = np.unique(_cubes(points.places, side, points.needs), return_inverse=True)[1]
    values = np.bincount(cubes, points.values)
    order = np.argsort(-values, kind="stable")
    return np.argsort(order)[cubes], values[order].cumsum()


def one_per_cube(points: Points, side: float) -> Ints:
    """Return the positions of one point of each need in each cube of `side` metres."""
    return np.sort(np.unique(_cubes(points.places, side, points.needs), return_index=True)[1])


def spread(places: Floats, side: float) -> Floats:
    """Return the first of these places in each cube of `side` metres."""
    return places[np.sort(np.unique(_cubes(places, side), return_index=True)[1])]


def concatenated(first: Points, *others: Points) -> Points:
    """Put places of a full cover one after another. Only if nothing is added do they keep their values and reach."""
    if not any(len(some.needs) for some in others):
        return first
    return _stacked(first.surface, [(some.needs, some.places) for some in (first, *others)])


def kth_nearest(places: Floats, ranks: Ints, centres: Floats) -> tuple[Ints, Floats]:
    """Return, for `places` (n, 3) with `ranks` (n) from 1, the centre of that rank and the chord to it in metres.

    The chord is infinite where there are too few centres.
    """
    if len(centres) > 90 or ranks.max(initial=1) > len(centres):
        chords, nearest = cKDTree(centres).query(places, np.arange(1, ranks.max(initial=1) + 1))
        return nearest[np.arange(len(ranks)), ranks - 1], chords[np.arange(len(ranks)), ranks - 1]
    nearest = np.zeros(len(ranks), dtype=int)
    for part in row_slices(len(ranks), len(centres)):
        ranked = least_in_rows(cdist(places[part], centres, "sqeuclidean"), ranks[part].max())[0]
        nearest[part] = ranked[np.arange(len(ranked)), ranks[part] - 1]
    return nearest, chord(places, centres[nearest])


def _sizes(area: Area) -> dict[int, float]:
    return {
        need: ground_size(region.chart, region.outline if area.boundary_only else region.shape)
        for need, region in area.regions.items()
    }


def _cubes(places: Floats, side: float, needs: Ints | int = 0) -> Ints:
    cubes = np.floor(places / max(side, 1e-9)).astype(np.int64)
    # Keys that wrap round may collide, which at worst thins a little more.
    return (cubes @ np.array([1, 2_097_169, 4_398_082_162_981])) * 101 + needs


def _outline(region: Region, spacing: float) -> list[Floats]:
    step = max(spacing * region.metre, region.shape.length / Sampling.most_points)
    stride = sum(map(len, region.paths)) // Sampling.most_points + 1
    paths = [shapes.densified(path, step)[::stride] for path in region.paths]
    return np.split(region.chart.locate(np.vstack(paths)), np.cumsum([len(path) for path in paths[:-1]]).astype(int))


def _stacked(surface: Surface, groups: Sequence[tuple[Ints | int, Floats]]) -> Points:
    """Join one or more groups of places, each with its need or needs."""
    needs = np.concatenate([np.broadcast_to(need, len(places)) for need, places in groups])
    return Points(surface, np.vstack([places for _, places in groups]), needs)
