"""The one way from listed costs to stations that may be shown: the goal, the search, then verification.

It has no solver of its own. The pairs within the limit become the reach of a problem for `placement`.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats
from ..inputs.listed.options import ListedOptions
from ..messages import figure, tr
from ..monitor import Clock, Monitor, Quiet
from ..placement.problem import Layout, Objective, Placement
from ..placement.schedule import Schedule
from ..plan import Milestone, Status, gap_between
from ..problem import Points, Problem
from ..reach.costs import Costs
from ..reach.listed import Listed
from ..stations import OFF, Stations
from ..study import ListedStudy, Study
from ..verification import verify, verify_pairs
from ..verification.value import covered_value
from .candidates import Candidates
from .goal import Target, resolve_target, tell_of_no_pairs
from .least_limit import enough_pairs
from .least_power import least_power
from .proposal import Proposal


@dataclass(frozen=True, eq=False)
class Allocation:
    """Verified stations. The `study` has only those that are on, the new ones first, and its radii are their limits.

    `bound` is the least cost or limit, or the most value, that any choice of the sites can have.
    """

    study: Study
    #: For each station that was read, its limit, or OFF.
    limits: Floats
    objective: Objective
    count: int
    cost: float
    limit: float
    value: float
    bound: float
    status: Status
    history: tuple[Milestone, ...]
    options: ListedOptions

    @property
    def radii(self) -> Floats:
        return self.study.problem.stations.max_radii

    @property
    def gap(self) -> float:
        """How far it may be from the optimum, in per cent."""
        if self.objective is Objective.VALUE:
            return gap_between(self.bound, self.value)
        return gap_between(self.cost if self.objective is Objective.COUNT else self.limit, self.bound)

    def __str__(self) -> str:
        proofs = {
            Objective.COUNT: tr("The cost cannot be under {bound}", bound=figure(self.bound)),
            Objective.RADIUS: tr("The limit cannot be under {bound}", bound=figure(self.bound)),
            Objective.VALUE: tr("The value cannot be over {bound}", bound=figure(self.bound)),
        }
        return tr(
            "New stations: {count}, at a cost of {cost}, covering a value of {value} within a limit of {limit}. "
            "{proof}: gap {gap} %. Stopped because {reason}.",
            count=self.count,
            cost=figure(self.cost),
            value=figure(self.value),
            limit=self.options.with_unit(figure(self.limit)),
            proof=proofs[self.objective],
            gap=f"{self.gap:.3f}",
            reason=self.status.explained(),
        )


def allocate(read: ListedStudy, costs: Costs, options: ListedOptions, monitor: Monitor) -> Allocation:
    """Return a verified choice of the sites. The time limit starts once the pairs are listed."""
    is_sought = np.isnan(read.limits)
    pairs = costs.pairs(np.nan_to_num(read.limits, nan=OFF), monitor)
    if not (len(pairs.cost) or is_sought.any()):
        tell_of_no_pairs(read, costs, options, monitor)
    depths = np.bincount(pairs.point, minlength=len(read.points.needs)) + costs.connected(is_sought)
    target, start = resolve_target(read, depths, costs, options, monitor), None
    if is_sought.any():
        pairs, start = enough_pairs(read, target, pairs, int(depths.sum()), costs, options, monitor)
    monitor.info(tr("Pairs of a station and a place within reach: {count}.", count=len(pairs.cost)))

    if options.least_power:
        found = least_power(read, target, pairs, options, monitor)
    else:
        found = _choose(read, Candidates(read, target, pairs, options), start, options, monitor)

    verify_pairs(found.pairs, found.limits, costs, monitor)
    study, is_on = _study(read, target, found, options), found.limits >= 0
    radii, count = found.limits[is_on], int((is_on & ~read.is_existing).sum())
    verify(study.problem, radii, monitor)
    value = covered_value(study.whole_demand, study.problem.stations.places, radii, monitor)
    bounds = {
        Objective.COUNT: min(found.bound, found.cost),
        Objective.RADIUS: min(found.bound, found.limit),
        Objective.VALUE: max(found.bound, value),
    }
    figures = count, found.cost, found.limit, value, bounds[found.objective]
    return Allocation(study, found.limits, found.objective, *figures, found.status, found.history, options)


def _choose(
    read: ListedStudy, candidates: Candidates, start: Layout | None, options: ListedOptions, monitor: Monitor
) -> Proposal:
    found, scale = _search(candidates, start, options, monitor), candidates.scale
    (positions, limit, pairs), limits = candidates.stations(found.layout), np.full(len(read.limits), OFF)
    limits[positions] = np.nan_to_num(read.limits[positions], nan=limit)
    cost = float(read.station_prices[positions].sum())
    history = tuple(Milestone(seconds, best / scale, bound / scale) for seconds, best, bound in found.history)
    return Proposal(limits, pairs, found.objective, cost, limit, found.bound / scale, found.status, history)


def _search(candidates: Candidates, start: Layout | None, options: ListedOptions, monitor: Monitor) -> Placement:
    problem = candidates.problem
    if problem.objective is Objective.VALUE and not len(problem.given_points):
        nothing = Layout.empty(1)
        value = covered_value(problem.demand, *problem.disks(nothing), monitor)
        return Placement(Objective.VALUE, nothing, value, value, Status.OPTIMAL, ())
    # The search would log its scaled limits as metres.
    clock = Clock(monitor if problem.radius else _Unlogged(monitor), options.time_limit)
    found = Schedule(problem, options.settings, clock, start).run()
    if found is None:
        raise RuntimeError("only a spacing can leave a search without a layout")
    return found


def _study(read: ListedStudy, target: Target, found: Proposal, options: ListedOptions) -> Study:
    """Return the problem of the stations that are on, with the true costs as its levels."""
    positions = np.flatnonzero(found.limits >= 0)
    limits, pairs, is_new = found.limits[positions], found.pairs, ~read.is_existing[positions]
    numbers = np.cumsum(found.limits >= 0) - 1
    reach = Listed((len(positions), len(read.points.needs)), numbers[pairs.station], pairs.point, pairs.cost)
    prices = read.station_prices[positions] if options.count is None else 1.0 * is_new
    stations = Stations.at(read.places[positions], 1, 0, prices, np.where(is_new, OFF, limits), limits)
    demand: Points = replace(target.points, reach=reach)
    source = replace(read.stations, xy=read.stations.xy[positions], rows=read.stations.rows[positions])
    problem = Problem(demand.surface, stations, demand, target.goal)
    return Study(problem, source, read.demand, replace(read.points, reach=reach), target.left_out)


class _Unlogged(Quiet):
    def progress(self, fraction: float) -> None:
        self._monitor.progress(fraction)
