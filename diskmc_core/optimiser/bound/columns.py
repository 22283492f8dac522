"""Column generation: choose the few disks of a table that the next linear program may use."""

from __future__ import annotations

import numpy as np

from ...arrays import Bools, Floats, Ints, lowest_per_group, ranges, run_starts
from ...threads import in_parallel
from ..model.table import Table
from .tuning import Programs


def choose_columns(table: Table, reduced_costs: Floats, fractions: Floats) -> Ints:
    """Return sorted positions in the table: the disks in use, each station's best few, and the best of each size.

    `reduced_costs` and `fractions` have an entry for each disk. Enough are added that every point can get its need.
    """
    # Equal parts of a large table suit threads, and no station's choice depends on another's.
    count = 1 + len(table.cost) // Programs.entries_per_thread
    starts = [part * len(table.cost) // count for part in range(count)]
    cuts = np.unique(np.append(table.first[table.station[starts]], len(table.cost)))
    parts = [slice(*ends) for ends in zip(cuts, cuts[1:])]
    chosen = np.concatenate(in_parallel(lambda part: _promising(table, part, reduced_costs[part]), parts))
    chosen |= fractions > 0
    chosen[table.first] = True
    chosen[_for_unserved(table, chosen, reduced_costs)] = True
    chosen[table.first] = False
    return np.flatnonzero(chosen)


def _promising(table: Table, part: slice, reduced_costs: Floats) -> Bools:
    station = table.station[part]
    extra = table.cost[part] - table.cost[table.first].take(station)
    is_first = extra == 0
    scores = np.divide(reduced_costs, extra, out=np.full(len(extra), np.inf), where=~is_first)
    # The top bits of a float put radii in four classes for each doubling.
    sizes = np.maximum(table.radius[part], 0).astype(np.float32).view(np.int32) >> 21
    opens = run_starts(sizes) | is_first | np.roll(is_first, 1)
    best_of_size = np.minimum.reduceat(scores, np.flatnonzero(opens)).take(opens.cumsum() - 1)
    leaders = np.flatnonzero((scores == best_of_size) & ~is_first)

    chosen = np.zeros(len(scores), dtype=bool)
    chosen[leaders[scores[leaders] <= Programs.promising]] = True
    chosen[leaders[lowest_per_group(station[leaders], scores[leaders], 3)]] = True
    chosen[_best_few(station, scores)] = True
    return chosen


def _best_few(station: Ints, scores: Floats) -> Ints:
    """Return each station's five most promising disks, without sorting the table."""
    disks = np.flatnonzero(scores <= Programs.promising)
    starts = np.flatnonzero(run_starts(station[disks]))
    scores, sizes = scores[disks], np.diff(starts, append=len(disks))
    for _ in range(5 if len(disks) else 0):
        scores[scores == np.minimum.reduceat(scores, starts).repeat(sizes)] = np.inf
    return disks[np.isinf(scores)]


def _for_unserved(table: Table, chosen: Bools, reduced_costs: Floats) -> Ints:
    """Find the best disks for points that too few stations could serve with the chosen ones."""
    bounds, points = table.steps.indptr, table.steps.indices
    largest = np.maximum.reduceat(np.arange(len(chosen)) * chosen, table.first)
    served = points[ranges(bounds[table.first], bounds[largest + 1] - bounds[table.first])]
    unserved = np.bincount(served, minlength=len(table.needs)) < table.needs
    if not unserved.any():
        return np.zeros(0, dtype=int)
    entries = np.flatnonzero(unserved[points])
    disks = bounds.searchsorted(entries, side="right") - 1
    return disks[lowest_per_group(points[entries], reduced_costs[disks], int(table.needs[unserved].max()) + 1)]
