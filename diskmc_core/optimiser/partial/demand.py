"""Demand with values, at three levels of detail: the true cells, the points of tables, and groups with one price."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import Floats, Ints
from ...equipment import LENIENCE
from ...monitor import Monitor
from ...problem import Points, Problem
from ...reach.geodesic import Geodesic
from ...verification.points import TOLERANCE, count_depths
from ..model.table import Table
from ..search.demand import PointDemand
from .cells import Cells, valued_cells
from .merging import grouped, merged
from .tuning import Detail


class ValuedDemand:
    """The part of a problem's demand that has a value and needs a disk."""

    def __init__(self, problem: Problem, monitor: Monitor) -> None:
        self.problem, self.stations, demand = problem, problem.stations, problem.demand
        self.cells, self.free_value = valued_cells(demand, problem.surface, monitor), demand.free_value
        most = Detail.table_points + Detail.table_points_per_station * len(self.stations)
        kinds = None
        points = self.cells.points
        reach = points.reach_from(self.stations.places)
        if not reach.is_complete:
            # Neighbours are alike only if about as many stations reach them, and many are reached by none.
            reachers = count_depths(points, self.stations.places, problem.longest_radii, monitor, TOLERANCE)
            kept = (reachers >= points.needs) | (reachers < points.needs).all()
            self.cells = Cells(points.subset(kept), self.cells.extents[kept])
            reach, kinds = reach.of_points(kept), np.log2(1 + reachers[kept]).astype(int)
        if not isinstance(reach, Geodesic):  # only geometry can carry a bound from merged points back to the true ones
            most = len(points.needs)
        #: The point of the tables that each cell is merged into.
        self.point_of_cell = grouped(self.cells.points, self.stations, most, monitor, kinds)
        is_merged = self.point_of_cell.max(initial=-1) + 1 < len(self.point_of_cell)
        #: Whether the points are the demand itself, so that a bound on them needs no second look.
        self.is_exact = isinstance(demand, Points) and not is_merged
        #: Otherwise, the reach to the cells that takes that look.
        self.cell_reach = reach if isinstance(reach, Geodesic) and not self.is_exact else None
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
        self.groups = self.in_groups(Detail.groups + Detail.groups_per_station * len(self.stations), monitor)

    def in_groups(self, count: int, monitor: Monitor) -> Ints:
        """Give each point of the tables one of about so many groups."""
        return grouped(self.instance.points, self.stations, count, monitor, self._kinds)

    @cached_property
    def tree(self) -> cKDTree:
        """The points of the tables, indexed."""
        return cKDTree(self.instance.places)

    def true_radii(self, table: Table) -> Floats:
        """Return radii that are allowed and truly hold what the table's disks do, whose levels err low."""
        stations, radii = self.stations, table.radius
        radii = np.where(radii > stations.min_radii[table.station], self.instance.reach.widened(radii.clip(0)), radii)
        if not self.is_exact:
            radii = np.minimum(stations.longest_alike(radii, table.station), self.problem.longest_radii[table.station])
        if stations.equipment is not None:
            radii = stations.rounded_up(table.radius, table.station, LENIENCE)
        return np.minimum(radii, stations.max_radii[table.station])
