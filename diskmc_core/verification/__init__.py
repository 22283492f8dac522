"""Check a plan against its problem. Nothing here knows how plans are made."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Bools, Floats
from ..earth.surface import Surface, chord
from ..messages import VerificationError, tr
from ..monitor import Monitor
from ..problem import Points, Problem
from ..reach.costs import ROUNDING, Costs, Pairs
from ..stations import OFF
from .areas import find_gaps
from .points import TOLERANCE, certified, count_depths
from .probes import missed_probes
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
    if isinstance(demand, Points):
        is_covered = _certified(demand, problem, radii, monitor)
        value, is_whole = float(demand.values[is_covered].sum()), bool(is_covered.all())
    elif goal is None:
        value, is_whole = demand.total_value, not len(short_places(problem, radii, monitor))
        audit(problem, radii, monitor)
    else:
        value, is_whole = covered_value(demand, stations.places, radii, monitor), False
        audit(replace(problem, demand=covered_demand(demand, stations.places, radii, monitor)), radii, monitor)
    _refuse(int(not (is_whole if goal is None else goal.admits(stations.total_cost(radii), value))))
    return value


def verify_layout(surface: Surface, centres: Floats, is_on_site: Bools, most: int, spacing: float) -> None:
    """Raise VerificationError unless the new stations, which come first, are few enough, on their sites and apart."""
    faults = int((~is_on_site).sum()) + (len(is_on_site) > most)
    for station in range(len(is_on_site) if spacing else 0):
        later = centres[station + 1 :]
        near = later[chord(later, centres[station]) <= spacing]
        faults += int((surface.distance(centres[station], near) < spacing - TOLERANCE).sum())
    _refuse(faults)


def verify_pairs(planned: Pairs, limits: Floats, costs: Costs, monitor: Monitor) -> None:
    """Raise VerificationError unless a second reckoning finds the `planned` pairs within the limits, and no others.

    One too many would be a false cover, and one too few a sign that the bound is false. Negative `limits` are off.
    """
    checked = costs.checked_pairs(limits * (1 + 3 * ROUNDING), monitor)
    keys = [(pairs.station.astype(np.int64) << 32) + pairs.point for pairs in (planned, checked)]
    _, ours, theirs = np.intersect1d(keys[0], keys[1], assume_unique=True, return_indices=True)
    agrees = np.isclose(planned.cost[ours], checked.cost[theirs], ROUNDING, 1e-12)
    missed = np.delete(checked.cost < limits[checked.station] * (1 - ROUNDING), theirs)
    _refuse(len(planned.cost) - int(agrees.sum()) + int(missed.sum()))


def audit(problem: Problem, radii: Floats, monitor: Monitor) -> None:
    """Raise VerificationError if a second, independent look finds a gap in a cover that has passed."""
    if isinstance(problem.demand, Points):
        _refuse(int((~_certified(problem.demand, problem, radii, monitor)).sum()))
    else:
        _refuse(missed_probes(problem.surface, problem.demand, problem.stations.places, radii, monitor))


def audit_covered(problem: Problem, radii: Floats, monitor: Monitor) -> None:
    """Raise VerificationError if a point of a plan with gaps is wrongly taken to be covered."""
    if isinstance(problem.demand, Points):
        _certified(problem.demand, problem, radii, monitor)


def _certified(points: Points, problem: Problem, radii: Floats, monitor: Monitor) -> Bools:
    is_covered, faults = certified(points, problem.stations.places, radii, monitor)
    _refuse(faults)
    return is_covered


def _refuse(faults: int) -> None:
    if faults:
        raise VerificationError(
            tr(
                "The plan failed verification (faults: {count}), so nothing was written. "
                "This is a fault in DiskMC: please report it with these layers.",
                count=faults,
            )
        )
