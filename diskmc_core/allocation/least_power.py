"""The least total power: the paper's own problem, with the distance at which free space loses as much for a radius."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..inputs.listed.options import ListedOptions
from ..monitor import Clock, Monitor
from ..optimiser import optimise
from ..placement.problem import Objective
from ..problem import Problem
from ..reach.costs import Pairs
from ..reach.listed import Listed
from ..stations import OFF, Stations
from ..study import ListedStudy
from ..verification.points import TOLERANCE
from .goal import Target
from .proposal import Proposal

#: The radius of the dearest pair. The optimiser's tolerances are made for metres.
LONGEST = 1e5


def least_power(read: ListedStudy, target: Target, pairs: Pairs, options: ListedOptions, monitor: Monitor) -> Proposal:
    """Give each new station a setting in dB, at which it costs its price times 10 ^ ((setting - limit) / 10)."""
    limit, is_new, dearest = options.limit or 0.0, ~read.is_existing, pairs.cost.max(initial=0)
    levels = LONGEST * 10 ** ((pairs.cost - dearest) / 20) * is_new[pairs.station]
    prices = read.station_prices
    weights = prices * 10 ** ((dearest - limit) / 10) / LONGEST**2
    stations = Stations.at(read.places, 2, weights, 0, np.where(is_new, OFF, LONGEST), LONGEST)
    demand = replace(target.points, reach=Listed((len(is_new), len(target.points.needs)), *pairs[:2], levels))
    problem = Problem(demand.surface, stations, demand, target.goal)
    plan = optimise(problem, options.settings, Clock(monitor, options.time_limit))

    pairs, settings = pairs.subset(levels <= plan.radii[pairs.station] + TOLERANCE), np.where(is_new, OFF, read.limits)
    np.maximum.at(settings, pairs.station, pairs.cost)
    is_paid = is_new & (settings >= 0)
    cost = float(prices[is_paid] @ 10 ** ((settings[is_paid] - limit) / 10))
    return Proposal(settings, pairs, Objective.COUNT, cost, limit, plan.lower_bound, plan.status, plan.history)
