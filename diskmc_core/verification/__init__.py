"""Check a plan against its problem. Nothing here knows how plans are made."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Bools, Floats
from ..earth.surface import Surface, chord
from ..messages import VerificationError, tr
from ..monitor import Monitor
from ..problem import Points, Problem
from ..stations import OFF
from .areas import find_gaps
from .points import TOLERANCE, count_depths
from .probes import missed_probes
from .sight import blocked_pairs
from .value import covered_demand, covered_value


def short_places(problem: Problem, radii: Floats, monitor: Monitor) -> Floats:
    """Return every point that is short of cover, or a place in every gap of an area."""
    demand, centres = problem.demand, problem.stations.places
    if isinstance(demand, Points):
        return demand.places[count_depths(demand, centres, radii, monitor, TOLERANCE) < demand.needs]
    return np.vstack([np.zeros((0, 3)), *(gaps.places for gaps in find_gaps(demand, centres, radii, monitor))])


def verify(problem: Problem, radii: Floats, monitor: Monitor) -> float:
    """Return the value covered. Raise VerificationError unless the radii keep to their limits and meet the goal."""
    stations, demand, goal = problem.stations, problem.demand, problem.goal
    allowed = np.isfinite(radii) & (radii >= stations.min_radii) & (radii <= stations.max_radii)
    allowed &= (radii >= 0) | (radii == OFF)
    if stations.equipment is not None:
        allowed &= (radii == OFF) | (radii[:, None] == stations.equipment.radii).any(axis=1)
    _refuse(int((~allowed).sum()))
    if goal is None:
        _refuse(len(short_places(problem, radii, monitor)))
        audit(problem, radii, monitor)
        return demand.total_value
    value = covered_value(demand, stations.places, radii, monitor)
    _refuse(int(not goal.admits(stations.total_cost(radii), value)))
    audit(replace(problem, demand=covered_demand(demand, stations.places, radii, monitor)), radii, monitor)
    return value


def verify_layout(surface: Surface, centres: Floats, is_on_site: Bools, most: int, spacing: float) -> None:
    """Raise VerificationError unless the new stations, which come first, are few enough, on their sites and apart."""
    faults = int((~is_on_site).sum()) + (len(is_on_site) > most)
    for station in range(len(is_on_site) if spacing else 0):
        later = centres[station + 1 :]
        faults += int(
            (
                surface.distance(centres[station], later[chord(later, centres[station]) <= spacing])
                < spacing - TOLERANCE
            ).sum()
        )
    _refuse(faults)


def audit(problem: Problem, radii: Floats, monitor: Monitor) -> None:
    """Raise VerificationError if independent probes find a gap in a cover that has passed."""
    _refuse(missed_probes(problem, radii, monitor))
    audit_sight(problem, radii, monitor)


def audit_sight(problem: Problem, radii: Floats, monitor: Monitor) -> None:
    """Raise VerificationError if a line of sight that the plan relies on is blocked."""
    demand = problem.demand
    if isinstance(demand, Points) and demand.sight is not None:
        _refuse(blocked_pairs(demand, demand.sight, problem.stations.places, radii, monitor))


def _refuse(faults: int) -> None:
    if faults:
        raise VerificationError(
            tr(
                "The plan failed verification (faults: {count}), so nothing was written. "
                "This is a fault in DiskMC: please report it with these layers.",
                count=faults,
            )
        )
