"""What the searches and the bound of one run share."""

from __future__ import annotations

from collections.abc import Generator, Iterator
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ..monitor import Clock
from ..optimiser.partial.cells import Cells, valued_cells
from ..problem import Points
from ..settings import Settings
from .incumbent import LayoutIncumbent
from .matrix import CoverMatrix
from .problem import PlacementProblem
from .sample import Sample, concatenated, merged_by_cube
from .sites import GivenPoints
from .tuning import Sampling

#: A search. It offers what it finds to the incumbent, and yields after each small step so that it can be stopped.
Steps = Generator[None, None, None]


@dataclass(frozen=True, eq=False)
class Context:
    """`clock` stops work at the time limit. Work that must be finished is given `clock.monitor`, which only cancels."""

    problem: PlacementProblem
    sample: Sample
    incumbent: LayoutIncumbent
    settings: Settings
    clock: Clock
    rng: np.random.Generator
    _matrices: dict[float, CoverMatrix] = field(default_factory=dict)

    @cached_property
    def cells(self) -> Cells:
        """Cells that hold all the demand's value, or for a full cover places of the demand. Bounds are put on these."""
        problem, sample = self.problem, self.sample
        if not problem.covers_all:
            return valued_cells(problem.demand, problem.surface, self.clock.monitor, 3)
        points = sample.vertices
        if sample.area is not None:
            is_detailed = len(sample.vertices.needs) > 5 * len(sample.points.needs)
            points = sample.points if is_detailed else concatenated(sample.points, sample.vertices)
        return Cells(points, np.zeros(len(points.needs)))

    def search_points(self, radius: float) -> Points:
        """Return what searches cover: the sample, or the value in cells that are small beside `radius` metres."""
        if self.problem.covers_all:
            return self.sample.points
        if len(self.cells.extents) <= Sampling.fewest_cells or not self.problem.is_geometric:
            return self.cells.points
        return merged_by_cube(self.cells, radius / Sampling.cells_per_radius)[0].points

    def has_exact_matrix(self, radius: float) -> bool:
        """Say whether sites and demand are both points, with few enough pairs in this radius to hold them all."""
        problem = self.problem
        are_points = isinstance(problem.sites, GivenPoints) and isinstance(problem.demand, Points)
        return are_points and CoverMatrix.fits(problem, problem.usable_sites(radius), self.cells.points)

    def matrix(self, radius: float) -> CoverMatrix:
        """Return the matrix of the usable given points: on the cells if that is exact, or else on the search points.

        The last two are kept, one for the search and one for the bound.
        """
        matrix = self._matrices.pop(radius, None)
        if matrix is None:
            points = self.cells.points if self.has_exact_matrix(radius) else self.search_points(radius)
            matrix = CoverMatrix.of(self.problem, self.problem.usable_sites(radius), points, self.clock.monitor)
        for old in list(self._matrices)[:-1]:
            del self._matrices[old]
        self._matrices[radius] = matrix
        return matrix

    def take_turns(self, *searches: tuple[Iterator[object], float]) -> Steps:
        """Let searches take steps until all have ended, each with a share of the work that follows its weight."""
        spent = dict.fromkeys(searches, 0.0)
        while spent:
            search, began = min(spent, key=spent.__getitem__), self.clock.work()
            if next(search[0], StopIteration) is StopIteration:
                del spent[search]
            else:
                spent[search] += (self.clock.work() - began) / search[1]
                yield
