"""List enough pairs to find the least limit for COUNT stations, without listing them all.

Once a greedy choice meets the goal within some cutoff, the least limit is no higher, and dearer pairs cannot matter.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..inputs.listed.options import ListedOptions
from ..monitor import Monitor
from ..placement.incumbent import verify_goal
from ..placement.matrix import CoverMatrix
from ..placement.problem import Layout
from ..placement.radius import longest_radius
from ..problem import Goal
from ..reach.costs import Costs, Pairs
from ..stations import OFF
from ..study import ListedStudy
from .candidates import Candidates
from .goal import Target


def enough_pairs(
    read: ListedStudy, target: Target, fixed: Pairs, most: int, costs: Costs, options: ListedOptions, monitor: Monitor
) -> tuple[Pairs, Layout | None]:
    """Return the pairs, and a layout that meets the goal with them; or all `most` pairs, if greed finds none.

    `fixed` are the pairs of the stations that have limits of their own.
    """
    is_sought = np.isnan(read.limits)
    nearest = costs.nearest(is_sought, monitor)[1]
    nearest = nearest[np.isfinite(nearest)]
    cutoff = max(costs.short_trip, float(np.median(nearest)) if len(nearest) else 0)
    listed = -1
    while True:
        pairs = Pairs.joined([fixed, costs.pairs(np.where(is_sought, cutoff, OFF), monitor)])
        if len(pairs.cost) > listed and (layout := _greedy(Candidates(read, target, pairs, options), monitor)):
            return pairs, layout
        if len(pairs.cost) >= most:
            return pairs, None
        listed, cutoff = len(pairs.cost), costs.beyond(cutoff)


def _greedy(candidates: Candidates, monitor: Monitor) -> Layout | None:
    problem = candidates.problem
    sites, points = problem.usable_sites(longest_radius(problem)), candidates.points
    # A point that is worth nothing still belongs to a full cover.
    matrix = CoverMatrix.of(
        problem, sites, replace(points, given_values=None) if problem.covers_all else points, monitor
    )
    layout = sites.subset(np.sort(matrix.greedy(np.zeros(0, dtype=int), Goal(budget=problem.count), monitor)))
    return layout if verify_goal(problem, layout, monitor).passes else None
