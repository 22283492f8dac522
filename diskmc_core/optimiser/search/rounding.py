"""Round a fractional cover by graduated non-convexity.

If z is the chance that a station reaches past some radius, the next ring of its disk is charged
1 + concavity * (1 - 2 z) times its cost: likely rings grow cheaper, and unlikely ones dearer. The
concavity rises while the linear program goes on, so prices keep pace as disks come to fit each other.
"""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ...arrays import Floats, Ints, ranges, run_starts
from ...monitor import Monitor
from ..bound.pdhg import Iterate, NestedLp
from .neighbours import NeighbourLists
from .tuning import Continuation, Rounding


def rounded(lists: NeighbourLists, start: Iterate, cover: Ints, continuation: Continuation, monitor: Monitor) -> Ints:
    """Return choices that cover nearly all the points, from a `start` with a fraction for each entry of the lists.

    Every linear program has the disks of `cover`, so that it has an answer.
    """
    fractions, prices, station_duals = (values.copy() for values in start)
    fractions[lists.blank] = 0
    pricer, choices = _Pricer(lists), lists.blank.copy()
    for concavities in np.geomspace(
        continuation.first, continuation.last, continuation.lps * continuation.rises
    ).reshape(continuation.lps, -1):
        disks = pricer.columns(fractions, prices, concavities[0], cover)
        if not len(disks):
            break
        lp, stations = _restricted_lp(lists, disks, pricer.extra[disks], continuation.in_threads)
        costs, rings = lp.cost, _rings(lp.cost, lp.first)
        answer = Iterate(fractions[disks], prices, station_duals[stations])
        for concavity in concavities:
            charges = _running(rings * (1 + concavity * (1 - 2 * _chances(answer.fractions, lp.first))), lp.first)
            # The rounding of a running sum can outweigh a tiny disk.
            lp.cost = charges.clip((1 - concavity) * costs, (1 + concavity) * costs)
            answer = lp.improve(answer, Rounding.rounding_steps, Rounding.primal_weight, monitor)
        fractions[:] = 0
        fractions[disks], prices, station_duals[stations] = answer
        chances, before, choices = _chances(answer.fractions, lp.first), choices, lists.blank.copy()
        np.maximum.at(choices, lists.station[disks[chances > 0.5]], disks[chances > 0.5])
        if (choices == before).all() and (chances * (1 - chances)).max() < Rounding.decided:
            break
    return lists.last_alike[choices]


class _Pricer:
    """Column generation on neighbour lists."""

    def __init__(self, lists: NeighbourLists) -> None:
        self._lists = lists
        self.extra = lists.cost - lists.cost[lists.blank].take(lists.station)
        self._rings = _rings(self.extra, lists.blank)
        # The top bits of a float put costs in two classes for each doubling.
        opens = run_starts(self.extra.view(np.int64) >> 51) | run_starts(lists.station)
        self._starts, self._class = np.flatnonzero(opens), opens.cumsum() - 1

    def columns(self, fractions: Floats, prices: Floats, concavity: float, cover: Ints) -> Ints:
        """Return the disks in use or in `cover`, and the best of each station's classes if it is promising."""
        lists = self._lists
        charges = self._rings * (1 + concavity - 2 * concavity * _chances(fractions, lists.blank))
        values = (charges - prices.take(lists.point)).cumsum()
        least = np.minimum.reduceat(values, self._starts)
        leaders = np.flatnonzero(values == least.take(self._class))
        leaders = leaders[np.diff(self._class[leaders], append=-1) != 0]
        station = lists.station[leaders]
        reduced_costs = least - np.minimum.reduceat(least, np.flatnonzero(run_starts(station)))[station]
        chosen = fractions > 1e-4
        chosen[leaders[reduced_costs <= Rounding.promising * self.extra[leaders]]] = True
        chosen[cover] = True
        return np.flatnonzero(chosen & (self.extra > 0))


def _restricted_lp(lists: NeighbourLists, disks: Ints, costs: Floats, in_threads: bool) -> tuple[NestedLp, Ints]:
    """Return the linear program with these entries as its disks, and the stations that have any."""
    station, lowest = lists.station[disks], lists.last_alike[lists.blank]
    opens = run_starts(station)
    previous = np.where(opens, lowest[station], np.roll(disks, 1))
    points = lists.point.take(ranges(previous + 1, disks - previous))
    bounds = np.append(0, np.cumsum(disks - previous))
    steps = sparse.csr_matrix((np.ones(len(points)), points, bounds), shape=(len(disks), len(lists.needs)))
    return NestedLp(costs, np.flatnonzero(opens), steps, -lists.spare(lowest), in_threads), station[opens]


def _rings(costs: Floats, first: Ints) -> Floats:
    """Return what each disk costs more than the one before it in its run."""
    rings = np.diff(costs, prepend=0)
    rings[first] = costs[first]
    return rings


def _running(values: Floats, first: Ints) -> Floats:
    """Return running sums that begin anew in each run."""
    values = values.copy()
    values[first[1:]] -= np.add.reduceat(values, first)[:-1]
    return values.cumsum()


def _chances(fractions: Floats, first: Ints) -> Floats:
    """Return the fraction of each disk and the larger ones of its run."""
    changes = np.append(0, -fractions[:-1])
    changes[first] += np.add.reduceat(fractions, first)
    return changes.cumsum().clip(0, 1)
