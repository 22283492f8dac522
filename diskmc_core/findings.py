"""What the report says about a plan beyond the plan itself."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from .arrays import Floats
from .baseline import nearest_stations_cost
from .monitor import Monitor
from .optimiser.partial.cells import cells_of
from .outputs.report import Findings
from .plan import Plan
from .problem import Points
from .study import Study
from .verification.points import TOLERANCE, count_depths

#: All the value of lines or polygons would be drawn as so many dots.
DOTS = 20_000


def findings(
    study: Study, radii: Floats, value: float, tradeoff: Sequence[Plan], monitor: Monitor, compares: bool = True
) -> Findings:
    """Find who is left out and why, and what each station alone holds, for a plan that covers `value`.

    `radii` are metres for each station, or OFF. `tradeoff` is passed on as it is. If `compares`, a full cover is set
    against the cost of letting each place's nearest stations reach it.
    """
    problem, places = study.problem, _valued_places(study, monitor)
    centres = problem.stations.places
    spare = count_depths(places, centres, radii, monitor, TOLERANCE) - places.needs
    is_short = spare < 0
    if not isinstance(study.whole_demand, Points):
        # Dots by value: nearly empty land that is left out should not look like most of the demand.
        is_short &= np.random.default_rng(0).random(len(is_short)) < DOTS * places.values / (places.total_value or 1)
    is_short &= study.share(value) < 100 or isinstance(study.whole_demand, Points)
    short = replace(places.subset(is_short), reach=None)
    is_hidden = count_depths(short, centres, radii, monitor, TOLERANCE) >= short.needs
    return Findings(
        nearest_stations_cost(problem, monitor) if compares and problem.goal is None else None,
        short.places[~is_hidden],
        short.places[is_hidden],
        _lost_without_each(places.subset(spare == 0), centres, radii, monitor),
        tradeoff,
    )


def _valued_places(study: Study, monitor: Monitor) -> Points:
    """Return the demand's points, or for lines and areas the centres of small cells."""
    demand = study.whole_demand
    return demand if isinstance(demand, Points) else cells_of(demand, study.problem.surface, monitor, 4).points


def _lost_without_each(tight: Points, centres: Floats, radii: Floats, monitor: Monitor) -> Floats:
    """Return the value that would go short without each station, of `tight` places: those with no disk to spare."""
    lost, radii = np.zeros(len(radii)), np.where(radii >= 0, radii + TOLERANCE, radii)
    reach = tight.reach_from(centres)
    for members, whole, partial in reach.by_tile(tight.tiles, radii):
        monitor.check()
        lost[whole] += tight.values[members].sum()
        lost[partial] += reach.covers(partial, radii[partial], members) @ tight.values[members]
    return lost
