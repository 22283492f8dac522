"""The algorithms of Bar-Yehuda and Rawitz, "A note on multicovering with disks" (2012), unimproved."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Ints
from ..limits import MOST_PUBLISHED_PAIRS
from ..messages import InputError, tr
from ..monitor import Clock, Monitor
from ..plan import Drivers, Milestone, Plan, Status, is_optimal
from ..problem import Points, Problem
from ..stations import Stations
from .arrangement import ladders, representatives
from .local_ratio import multicover


def solve_published(problem: Problem, epsilon: float, monitor: Monitor) -> Plan:
    """Run Algorithm 1 on points, or on the points that section 4 puts in place of an area.

    For an area, each station's radii rise in steps of 1 + `epsilon`. The plan's bound is the sum of what the points
    paid, and its guarantee the paper's ratio to the optimum.
    """
    stations, demand = problem.stations, problem.demand
    clock = Clock(monitor)
    if isinstance(demand, Points):
        places, needs = demand.places[demand.needs > 0], demand.needs[demand.needs > 0]
        radii, smallest = _disks_through(problem, places, monitor)
        loss = 1.0
    else:
        radii = ladders(stations, demand, epsilon, monitor)
        places, needs, smallest = representatives(problem.surface, stations, demand, radii, monitor)
        # Lemma 6: the best cover by ladder disks costs at most this multiple of the optimum.
        loss = (1 + epsilon) ** stations.alpha + epsilon
    weights = [stations.costs(own, station) for station, own in enumerate(radii)]
    cover, prices = multicover(radii, weights, smallest, needs, monitor)
    prices *= (1 - 1e-9) / loss
    cost, bound = stations.total_cost(cover), float(prices.sum())
    return Plan(
        cover,
        cost,
        bound,
        Status.OPTIMAL if is_optimal(cost, bound) else Status.APPROXIMATION,
        Drivers(places, needs, prices / needs),
        (Milestone(clock.elapsed(), cost, bound),),
        guarantee=3**stations.alpha * demand.most_needed * loss,
    )


def refuse_limits(stations: Stations) -> None:
    """Raise InputError if the stations have anything that tripling radii would break."""
    given = {
        "MAX_RADIUS, MAX_RADIUS_FIELD": np.isfinite(stations.max_radii),
        "MIN_RADIUS_FIELD": stations.min_radii >= 0,
        "OPEN_COST, OPEN_COST_FIELD": stations.opening_costs > 0,
    }
    names = [name for name, where in given.items() if where.any()]
    if names:
        raise InputError(
            tr(
                "The published algorithm triples radii and knows no opening costs, so it cannot honour {names}. "
                "Use the default method, or leave these unset.",
                names=", ".join(names),
            )
        )


def _disks_through(problem: Problem, places: Floats, monitor: Monitor) -> tuple[list[Floats], Ints]:
    """Section 2: each station's radii are its distances to the points; equal ones are one disk.

    Return each station's radii in metres, rising, and the position (stations, points) of its smallest that holds
    each point.
    """
    centres = problem.stations.places
    if len(centres) * len(places) > MOST_PUBLISHED_PAIRS:
        raise InputError(
            tr(
                "The published algorithm keeps a disk for every station and point: {count} here, "
                "and it takes {limit} at most. Use the default method, or fewer features.",
                count=len(centres) * len(places),
                limit=MOST_PUBLISHED_PAIRS,
            )
        )
    radii, smallest = [], np.empty((len(centres), len(places)), dtype=np.int32)
    for station, centre in enumerate(centres):
        monitor.check()
        own, smallest[station] = np.unique(problem.surface.distance(centre, places), return_inverse=True)
        radii.append(own)
    return radii, smallest
