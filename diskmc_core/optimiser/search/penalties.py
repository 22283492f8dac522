"""Turn the relaxation's answer into the penalties that descents start from, and run those."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import Floats, Ints
from ...monitor import Monitor
from .descent import Descent
from .neighbours import NeighbourLists
from .tuning import Penalties


def fair_prices(lists: NeighbourLists, choices: Ints, fractions: Floats) -> Floats:
    """Spread the cost of fractional disks evenly over their points. Unlike prices, these are never 0."""
    blanks = lists.blank[lists.station[choices]]
    each = fractions * lists.cost[choices] / (choices - blanks + 1)
    steps = np.bincount(np.append(blanks, choices + 1), np.append(each, -each), len(lists.point) + 1)
    spent = np.bincount(lists.point, steps.cumsum()[:-1], len(lists.needs)).clip(0)
    scale = (fractions * lists.cost[choices]).sum() or lists.cost.max() or 1.0
    return spent / np.maximum(lists.needs, 1) + 1e-9 * scale / len(lists.needs)


def prices_on(places: Floats, priced_places: Floats, prices: Floats) -> Floats:
    """Hand each price to the nearest of some places. The last, for lists' blanks, is 0."""
    nearest = cKDTree(places).query(priced_places[prices > 0])[1]
    return np.bincount(nearest, prices[prices > 0], len(places) + 1).astype(float)


def repaired(
    lists: NeighbourLists, choices: Ints, prices: Floats, fair: Floats, rng: np.random.Generator, monitor: Monitor
) -> Ints:
    """Cover what these choices leave short, and shed what is spare."""
    # Points that are covered get a steep penalty, so that the repair stays local.
    penalties = Penalties.markup * prices + fair * np.where(lists.spare(choices) < 0, 1, 100)
    return Descent(lists, choices, penalties, choices > lists.blank, rng).settle(0.3 * fair, monitor)
