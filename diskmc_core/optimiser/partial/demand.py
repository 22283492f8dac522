"""Demand with values, at three levels of detail: the true cells, the points of tables, and groups with one price."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import Floats, Ints, common_step
from ...equipment import LENIENCE
from ...monitor import Monitor
from ...problem import Points, Problem
from ...verification.points import TOLERANCE, count_depths
from ..model.table import Table
from ..search.demand import PointDemand
from . import tuning
from .cells import Cells, valued_cells
from .merging import grouped, merged


class ValuedDemand:
    """The part of a problem's demand that has a value and needs a disk."""

    def __init__(self, problem: Problem, monitor: Monitor) -> None:
        self.problem, self.stations, demand = problem, problem.stations, problem.demand
        self.cells, self.free_value = valued_cells(demand, problem.surface, monitor), demand.free_value
        self.longest_radii = self.stations.longest_radii(problem.surface.diameter)
        #: Every plan's value is a multiple of this, unless it is 0.
        self.value_step = common_step(demand.values) if isinstance(demand, Points) else 0.0

        most = tuning.TABLE_POINTS + tuning.TABLE_POINTS_PER_STATION * len(self.stations)
        kinds = None
        if (points := self.cells.points).sight is not None:
            # Neighbours are alike only if about as many stations see them, and many are seen by none.
            reachers = count_depths(points, self.stations.places, self.longest_radii, monitor, TOLERANCE)
            kept = (reachers >= points.needs) | (reachers < points.needs).all()
            self.cells, kinds = (
                Cells(points.subset(kept), self.cells.extents[kept]),
                np.log2(1 + reachers[kept]).astype(int),
            )
        #: The point of the tables that each cell is merged into.
        self.point_of_cell = grouped(self.cells.points, self.stations, most, monitor, kinds)
        is_merged = self.point_of_cell.max(initial=-1) + 1 < len(self.point_of_cell)
        #: Whether the points are the demand itself, so that a bound on them needs no second look.
        self.is_exact = isinstance(demand, Points) and not is_merged
        self.merged = merged(self.cells, self.point_of_cell) if is_merged else self.cells
        self.cell_radius = float(np.median(self.cells.extents))
        points = self.merged.points
        self.as_points = PointDemand(replace(problem, demand=points if self.is_exact else demand), points, monitor)
        self.instance = self.as_points.instance
        self.values: Floats = points.values
        self._kinds = None
        if kinds is not None:
            self._kinds = np.zeros(len(points.needs), dtype=int)
            self._kinds[self.point_of_cell] = kinds
        self.groups = self.in_groups(tuning.GROUPS + tuning.GROUPS_PER_STATION * len(self.stations), monitor)

    def in_groups(self, count: int, monitor: Monitor) -> Ints:
        """Give each point of the tables one of about so many groups."""
        return grouped(self.instance.points, self.stations, count, monitor, self._kinds)

    @cached_property
    def tree(self) -> cKDTree:
        """The points of the tables, indexed."""
        return cKDTree(self.instance.places)

    def true_radii(self, table: Table) -> Floats:
        """Return radii that are allowed and truly hold what the table's disks do, whose distances err short."""
        stations, surface, radii = self.stations, self.instance.surface, table.radius
        if self.instance.matrix is None:
            chords = surface.chord_range(np.maximum(radii, 0))[1]
            radii = np.where(radii > stations.min_radii[table.station], surface.at_most(chords), radii)
        if not self.is_exact:
            radii = np.minimum(stations.longest_alike(radii, table.station), self.longest_radii[table.station])
        if stations.equipment is not None:
            radii = stations.rounded_up(table.radius, table.station, LENIENCE)
        return np.minimum(radii, stations.max_radii[table.station])
