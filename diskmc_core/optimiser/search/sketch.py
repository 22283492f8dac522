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
    stations, (station, radius, fraction) = instance.stations, guide.fractions
    count = int(np.clip(tuning.SKETCH_PART * len(guide.points), *tuning.SKETCH_POINTS))
    points = guide.points[np.sort(np.argsort(-guide.prices / rng.random(len(guide.prices)))[:count])]
    listed_radii, is_drawn = cover + SLACK, fraction * tuning.SKETCH_DRAWS > rng.random(len(fraction))
    np.maximum.at(listed_radii, station[is_drawn], 1.2 * radius[is_drawn])
    spent = np.bincount(station, fraction * stations.costs(radius, station), len(stations))
    order = np.argsort(-(spent + 1e-9 * spent.max()) / rng.random(len(spent)))
    listed_radii[order[: tuning.SKETCH_ENTRIES // len(points)]] = np.inf

    table = build_table(instance, points, listed_radii, monitor)
    lists, entry_of_disk = NeighbourLists.of(table)
    lists = lists.surcharged(overlap * np.sqrt(len(points)), np.ones(len(stations)))
    fractions = np.bincount(entry_of_disk, guide.fractions.on(table), len(lists.point))
    prices = prices_on(instance.places[points], instance.places[guide.points], guide.prices)
    choices = entry_of_disk[table.at_or_below(np.arange(len(cover)), cover + SLACK)]
    choices = rounded(
        lists, Iterate(fractions, prices, guide.station_duals), choices, tuning.SKETCH_CONTINUATION, monitor
    )
    is_large = (choices - lists.blank >= tuning.LARGE_PART * len(points)) & (lists.cost[choices] > 0)
    return np.where(is_large, table.radius[entry_of_disk.searchsorted(choices)], OFF)
