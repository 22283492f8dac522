"""Choose a plan's largest disks from a sketch: a rough cover of a few points, with disks of every size.

Disks of one size must overlap to cover the ground, which the relaxation does not see. A very large
one wastes nothing inside its rim, so good plans often have a few that the relaxation hardly uses.
"""

from __future__ import annotations

import numpy as np

from ...arrays import Floats
from ...monitor import Monitor
from ...stations import OFF
from ..bound.lagrangian import lists_every_radius
from ..bound.pdhg import Iterate
from ..bound.relaxation import Relaxation
from ..model.best_plan import BestPlan
from ..model.instance import SLACK, Instance
from ..model.table import build_table
from .neighbours import NeighbourLists
from .penalties import prices_on
from .rounding import rounded
from .tuning import Sketching


def large_disks(
    instance: Instance, root: Relaxation, best: BestPlan, rng: np.random.Generator, monitor: Monitor
) -> Floats:
    """Return the radii of a sketch's large disks, and OFF for the other stations or if the root lists every radius."""
    stations, cover, (station, radius, fraction) = instance.stations, best.radii, root.fractions
    if lists_every_radius(instance, len(root.points)):
        return np.full(len(stations), OFF)
    # A disk that holds the part h of the points is charged overlap / sqrt(h) of its cost more.
    overlap = min(1 - best.bound / best.cost, Sketching.most_gap) * rng.uniform(*Sketching.overlap_per_gap)
    count = int(np.clip(Sketching.priced_part * len(root.points), *Sketching.point_counts))
    points = root.points[np.sort(np.argsort(-root.prices / rng.random(len(root.prices)))[:count])]
    listed_radii, is_drawn = cover + SLACK, fraction * Sketching.draws > rng.random(len(fraction))
    np.maximum.at(listed_radii, station[is_drawn], 1.2 * radius[is_drawn])
    spent = np.bincount(station, fraction * stations.costs(radius, station), len(stations))
    order = np.argsort(-(spent + 1e-9 * spent.max()) / rng.random(len(spent)))
    listed_radii[order[: Sketching.entries // len(points)]] = np.inf

    table = build_table(instance, points, listed_radii, monitor)
    lists, entry_of_disk = NeighbourLists.of(table)
    lists = lists.surcharged(overlap * np.sqrt(len(points)), np.ones(len(stations)))
    fractions = np.bincount(entry_of_disk, root.fractions.on(table), len(lists.point))
    prices = prices_on(instance.places[points], instance.places[root.points], root.prices)
    choices = entry_of_disk[table.at_or_below(np.arange(len(cover)), cover + SLACK)]
    choices = rounded(lists, Iterate(fractions, prices, root.station_duals), choices, Sketching.continuation, monitor)
    is_large = (choices - lists.blank >= Sketching.large_part * len(points)) & (lists.cost[choices] > 0)
    return np.where(is_large, table.radius[entry_of_disk.searchsorted(choices)], OFF)
