"""What the searches and the bound of one run share."""

from __future__ import annotations

from collections.abc import Generator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..monitor import Clock
from ..optimiser.partial.cells import Cells, valued_cells
from ..problem import Points
from ..settings import Settings
from . import tuning
from .incumbent import LayoutIncumbent
from .problem import PlacementProblem
from .sample import Sample, concatenated, merged_by_cube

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
        if len(self.cells.extents) <= tuning.FEWEST_CELLS:
            return self.cells.points
        return merged_by_cube(self.cells, radius / tuning.CELLS_PER_RADIUS)[0].points
