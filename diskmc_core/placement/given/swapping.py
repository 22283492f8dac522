"""Shorten the radius of a full cover by swapping one site for another."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import Ints
from ...optimiser.search.dominance import undominated
from ...optimiser.search.ladder import Candidates
from ...optimiser.search.multicover import NONE, Multicover
from ...optimiser.search.swaps import SwapSearch
from ..context import Context, Steps
from ..problem import Layout, just_under
from ..radius import offer_at_needed_radius
from ..sample import concatenated
from ..tuning import Choosing


def swap_sites(context: Context, sites: Layout) -> Steps:
    """Search for COUNT of the `sites` that cover all the demand at a radius a little under the incumbent's.

    Points that are often short gain weight, and keep it from one radius to the next. After each failure the radius
    is tried nearer to the best.
    """
    problem, sample, clock, count = context.problem, context.sample, context.clock, context.problem.count or 0
    points, shrinking = sample.points if sample.area else sample.vertices, 0.03
    weights = np.ones(len(points.needs))
    while (best := context.incumbent.best) is not None:
        radius = max(just_under(best.radius * (1 - shrinking)), 0)
        stations = problem.as_problem(sites._replace(radius=radius)).stations
        disks = Candidates(np.arange(len(sites.centres)), np.full(len(sites.centres), radius))
        wanted = problem.points_for(points, sites)
        kept, start = undominated(wanted, stations.places, stations.max_radii, clock), stations.min_radii.copy()
        start[_positions_among(sites, best)] = radius
        model, plan = Multicover.of(stations, stations.min_radii, disks, wanted.subset(kept), start, clock)
        penalties = model.fair_prices + 0.5 * weights[kept] * model.fair_prices.mean()
        swaps = SwapSearch(model, plan, penalties, context.rng)
        swaps.best_cost = count + 1
        is_in_reach = (np.diff(model.over.indptr) >= model.needs).all()
        for _ in range(int(Choosing.swap_turns / max(shrinking, 3e-4) ** 0.5) if is_in_reach else 0):
            swaps.undercut(20, clock)
            if swaps.best_cost <= count:
                break
            yield
        weights[kept] = swaps.weights / swaps.weights.mean()
        if swaps.best_cost <= count:
            critical = offer_at_needed_radius(context, sites.subset(swaps.best[swaps.best != NONE]))
            points, weights = concatenated(points, critical), np.append(weights, np.ones(len(critical.needs)))
        else:
            shrinking = shrinking / 3 if shrinking > 2e-4 else 0.004 if shrinking < 1e-6 else 5e-8
        yield


def _positions_among(sites: Layout, layout: Layout) -> Ints:
    """Return which of the sites a layout's stations are on, or for free stations nearest to."""
    if sites.chosen is None or layout.chosen is None:
        return cKDTree(sites.centres).query(layout.centres)[1]
    return sites.chosen.searchsorted(layout.chosen)
