"""Count the value that a plan covers. Points are counted exactly; lines and areas err on the low side."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import replace

from shapely.geometry import MultiPolygon, box
from shapely.geometry.base import BaseGeometry
from shapely.prepared import prep

from ..arrays import Floats
from ..earth import shapes
from ..earth.region import Region, ground_size
from ..monitor import Monitor
from ..problem import Area, Parcel, Points, Problem
from .areas import find_gaps
from .pieces import SIDES_TO_COUNT, SIDES_TO_CUT, covered_cells
from .points import TOLERANCE, count_depths


def covered_demand(demand: Points | Area, centres: Floats, radii: Floats, monitor: Monitor) -> Points | Area:
    """Return the demand that has all its disks; of lines or polygons, less a thin strip along the rest."""
    if isinstance(demand, Points):
        return demand.subset(count_depths(demand, centres, radii, monitor, TOLERANCE) >= demand.needs)
    regions = dict(demand.regions)
    for need in {gaps.need for gaps in find_gaps(demand, centres, radii, monitor)}:
        region = regions.pop(need)
        shape = region.outline if demand.boundary_only else region.shape
        if covered := covered_cells(region, shape, need, centres, radii, SIDES_TO_CUT, monitor):
            regions[need] = Region(region.chart, shapes.joined(covered))
    return Area(dict(sorted(regions.items())), demand.boundary_only)


def covered_value(
    demand: Points | Area, centres: Floats, radii: Floats, monitor: Monitor, short: Iterable[int] | None = None
) -> float:
    """Return the value of the demand that has all its disks. `short` are the needs with gaps, if those are known."""
    if isinstance(demand, Points):
        return covered_demand(demand, centres, radii, monitor).total_value
    short = set((gaps.need for gaps in find_gaps(demand, centres, radii, monitor)) if short is None else short)
    if not short:
        return demand.total_value
    values = [parcel.value for parcel in demand.parcels if parcel.need not in short]
    for need in short:
        region = demand.regions[need]
        cells = covered_cells(region, _ground_of(region, demand), need, centres, radii, SIDES_TO_COUNT, monitor)
        if len(demand.regions) == 1 and demand.features is None and not demand.boundary_only:
            values.append(ground_size(region.chart, MultiPolygon(cells)))
        elif cells:
            parcels = [parcel for parcel in demand.parcels if parcel.need == need]
            values += _values_within(shapes.joined(cells), parcels, monitor)
    return math.fsum(values)


def reachable_value(problem: Problem, monitor: Monitor) -> float:
    """Return the value that the stations cover, each at its longest reach."""
    stations, demand = problem.stations, problem.demand
    if problem.is_all_in_reach:
        return demand.total_value
    return covered_value(demand, stations.places, problem.longest_radii, monitor)


def _ground_of(region: Region, area: Area) -> BaseGeometry:
    """Return polygons that hold a region's demand. Lines cannot be overlaid on lines reliably."""
    if not area.boundary_only:
        return region.shape
    west, south, east, north = region.shape.bounds
    margin = region.metre / 100
    return box(west - margin, south - margin, east + margin, north + margin)


def _values_within(ground: BaseGeometry, parcels: list[Parcel], monitor: Monitor) -> list[float]:
    values, prepared = [], prep(ground)
    for parcel in parcels:
        monitor.check()
        if prepared.contains(parcel.shape):
            values.append(parcel.value)
        elif prepared.intersects(parcel.shape):
            inside = parcel.shape.intersection(ground)
            if inside.area or not parcel.shape.area:
                part = ground_size(parcel.chart, inside) / (parcel.size or math.inf)
                values.append(parcel.value * min(part, 1))
    return values


def worth_covering(problem: Problem, monitor: Monitor) -> Problem:
    """Return the problem of covering all the value that is in reach."""
    stations = problem.stations
    demand = covered_demand(problem.demand, stations.places, problem.longest_radii, monitor)
    return replace(
        problem, demand=demand.subset(demand.values > 0) if isinstance(demand, Points) else demand, goal=None
    )
