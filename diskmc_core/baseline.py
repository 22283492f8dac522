"""The rule of thumb that plans are compared with."""

from __future__ import annotations

from .monitor import Monitor
from .optimiser.areas.sampling import sample_area
from .optimiser.search.growing import grow, nearest_stations
from .problem import Points, Problem


def nearest_stations_cost(problem: Problem, monitor: Monitor) -> float:
    """Return the cost of letting each place's k nearest stations reach it, or others where they cannot.

    An area is sampled, so its true figure is slightly higher.
    """
    stations, demand = problem.stations, problem.demand
    if not demand.most_needed:
        return stations.total_cost(stations.min_radii)
    if not isinstance(demand, Points):
        demand = sample_area(problem.surface, demand, len(stations), monitor)
    return stations.total_cost(grow(stations, demand, nearest_stations(stations, demand, monitor), monitor)[0])
