"""Choose a plan's largest disks from a sketch: a rough cover of a few points, with disks of every size.

Disks of one size must overlap to cover the ground, which the relaxation does not see. A very large
one wastes nothing inside its rim, so good plans often have a few that the relaxation hardly uses.
"""

from __future__ import annotations

import numpy as np

from ...arrays import Floats
from ...monitor import Monitor
from ...stations import OFF
from ..bound.pdhg import Iterate
from ..bound.relaxation import Relaxation
from ..model.instance import SLACK, Instance
from ..model.table import build_table
from . import tuning
from .neighbours import NeighbourLists
from .penalties import prices_on
from .rounding import rounded


def large_disks(
    instance: Instance, guide: Relaxation, cover: Floats, overlap: float, rng: np.random.Generator, monitor: Monitor
) -> Floats:
    """Return the radii of a sketch's large disks, and OFF for the other stations.

    A disk that holds the part h of the points is charged `overlap` / sqrt(h) of its cost more.
    """
    stations, (station, radius, share) = instance.stations, guide.shares
    count = int(np.clip(tuning.SKETCH_PART * len(guide.points), *tuning.SKETCH_POINTS))
    points = guide.points[np.sort(np.argsort(-guide.prices / rng.random(len(guide.prices)))[:count])]
    listed_radii, is_drawn = cover + SLACK, share * tuning.SKETCH_DRAWS > rng.random(len(share))
    np.maximum.at(listed_radii, station[is_drawn], 1.2 * radius[is_drawn])
    spent = np.bincount(station, share * stations.costs(radius, station), len(stations))
    order = np.argsort(-(spent + 1e-9 * spent.max()) / rng.random(len(spent)))
    listed_radii[order[: tuning.SKETCH_ENTRIES // len(points)]] = np.inf

    table = build_table(instance, points, listed_radii, monitor)
    lists, level_of_disk = NeighbourLists.of(table)
    lists = lists.surcharged(overlap * np.sqrt(len(points)), np.ones(len(stations)))
    shares = np.bincount(level_of_disk, guide.shares.on(table), len(lists.point))
    prices = prices_on(instance.places[points], instance.places[guide.points], guide.prices)
    levels = level_of_disk[table.at_or_below(np.arange(len(cover)), cover + SLACK)]
    levels = rounded(lists, Iterate(shares, prices, guide.station_duals), levels, tuning.SKETCH_PACE, monitor)
    is_large = (levels - lists.blank >= tuning.LARGE_PART * len(points)) & (lists.cost[levels] > 0)
    return np.where(is_large, table.radius[level_of_disk.searchsorted(levels)], OFF)
