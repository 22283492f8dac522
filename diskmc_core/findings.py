"""What the report says about a plan beyond the plan itself."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from .arrays import Floats
from .baseline import nearest_stations_cost
from .monitor import Monitor
from .outputs.report import Findings
from .plan import Plan
from .problem import Points
from .service import Service
from .study import Study
from .verification.points import TOLERANCE, count_depths

#: All the value of lines or polygons would be drawn as so many dots.
DOTS = 20_000


def findings(
    study: Study,
    radii: Floats,
    value: float,
    tradeoff: Sequence[Plan],
    monitor: Monitor,
    compares: bool = True,
    service: Service | None = None,
) -> Findings:
    """Find who is left out and why, and what each station alone holds, for a plan that covers `value`.

    `radii` are metres for each station, or OFF. `tradeoff` is passed on as it is. If `compares`, a full cover is set
    against the cost of letting each place's nearest stations reach it.
    """
    problem, service = study.problem, service or Service.of(study, radii, monitor)
    places, is_short, centres = service.points, ~service.is_covered, problem.stations.places
    if not isinstance(study.whole_demand, Points):
        # Dots by value: nearly empty land that is left out should not look like most of the demand.
        is_short &= np.random.default_rng(0).random(len(is_short)) < DOTS * places.values / (places.total_value or 1)
    is_short &= study.share(value) < 100 or isinstance(study.whole_demand, Points)
    short = places.subset(is_short)
    short = replace(short, reach=short.reach and short.reach.unobstructed)
    is_hidden = count_depths(short, centres, radii, monitor, TOLERANCE) >= short.needs
    baseline = nearest_stations_cost(problem, monitor) if compares and problem.goal is None else None
    return Findings(baseline, short.places[~is_hidden], short.places[is_hidden], service.sole, tradeoff)
