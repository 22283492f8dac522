"""Algorithm 1, DiskMC(P, D, w). Comments give its line numbers.

The disks D are listed by station, in rising order. `smallest[b, p]` is the position of station
b's smallest disk that holds point p, so disk i of b holds the points with smallest[b] <= i.
"""

from __future__ import annotations

import heapq

import numpy as np

from ..arrays import Floats, Ints
from ..monitor import Monitor
from ..stations import OFF

#: A weight counts as zero when this part of it is left.
ROUNDING = 1e-11


def multicover(
    radii: list[Floats], weights: list[Floats], smallest: Ints, needs: Ints, monitor: Monitor
) -> tuple[Floats, Floats]:
    """Return a radius for each station, or OFF, and for each point the sum of epsilon while it was in P.

    `radii` and `weights` have an array for each station, with an entry for each of its disks. `smallest` is
    (stations, points) and `needs` (points,). The cover costs at most 3 ** alpha * max(needs) times the optimum, and
    those sums add up to a lower bound on the optimum (Lemma 3).
    """
    zero_disks, paid = _reduce_weights(weights, smallest, needs, monitor)
    independent = _independent_set(radii, zero_disks, smallest, int(needs.max()), monitor)
    return np.where(independent >= 0, 3 * independent, OFF), paid  # line 15


def _reduce_weights(weights: list[Floats], smallest: Ints, needs: Ints, monitor: Monitor) -> tuple[list[Ints], Floats]:
    """Lines 1 to 8: return D0, as positions by station, and what each point paid.

    Every point of P pays the same epsilon in a round, so one running total stands for all of w1.
    A disk's weight reaches zero when that total is (w - paid by its removed points) / |D ∩ P|.
    Removing points only delays that moment, so a queue of stale moments finds line 3's minimum.
    """
    starts = np.cumsum([0] + [len(own) for own in weights])
    live_in_ring = np.concatenate([np.bincount(row, minlength=len(own)) for row, own in zip(smallest, weights)])
    paid_in_ring = np.zeros(starts[-1])
    largest_zero = np.full(len(weights), -1)
    residual, paid, total = needs.copy(), np.zeros(len(needs)), 0.0

    def next_zero(station: int) -> tuple[float, int, int]:
        """Line 3 for one station, over the disks that would cover a point of P once more."""
        rings, beyond = slice(starts[station], starts[station + 1]), largest_zero[station] + 1
        live = live_in_ring[rings].cumsum()
        beyond = int(live.searchsorted(live[beyond - 1] if beyond else 0, side="right"))
        if beyond == len(live):
            return np.inf, station, -1
        moments = (weights[station] - paid_in_ring[rings].cumsum())[beyond:] / live[beyond:]
        return float(moments.min()), station, beyond + int(moments.argmin())

    # Weights of zero (line 1) come first, at a total of 0: their points leave before anyone pays.
    queue = sorted(next_zero(station) for station in range(len(weights)))
    remaining = len(needs)
    while remaining:  # line 2
        monitor.check()
        moment, station, disk = next_zero(queue[0][1])
        if moment <= queue[0][0]:
            total = max(total, moment)  # lines 4 and 5
            if weights[station][-1] == 0:
                disk = len(weights[station]) - 1
            gained = np.flatnonzero((smallest[station] > largest_zero[station]) & (smallest[station] <= disk))
            largest_zero[station] = disk  # line 6
            residual[gained] -= 1
            removed = gained[residual[gained] == 0]  # line 7
            rings = (smallest[:, removed] + starts[:-1, None]).ravel()
            np.subtract.at(live_in_ring, rings, 1)
            np.add.at(paid_in_ring, rings, total)
            paid[removed] = total
            remaining -= len(removed)
            monitor.progress(1 - remaining / len(needs))
        heapq.heapreplace(queue, (moment, station, disk))

    zero_disks = []
    for station, own in enumerate(weights):
        is_zero = paid_in_ring[starts[station] : starts[station + 1]].cumsum() >= own * (1 - ROUNDING)
        zero_disks.append(np.flatnonzero(is_zero | (np.arange(len(own)) == largest_zero[station])))
    return zero_disks, paid


def _independent_set(
    radii: list[Floats], zero_disks: list[Ints], smallest: Ints, k_max: int, monitor: Monitor
) -> Floats:
    """Lines 9 to 14: return the radius of each station's disk in I, or OFF.

    Independence is tested on all the points, though the first loop has emptied P.
    """
    chosen = np.full(len(radii), OFF)
    depths = np.zeros(smallest.shape[1], dtype=int)
    # Each station's smallest disk that holds a point which k_max disks of I hold already.
    blocked = np.array([len(own) for own in radii])
    queue = [(-radii[station][own[-1]], station, own[-1]) for station, own in enumerate(zero_disks) if len(own)]
    heapq.heapify(queue)
    while queue:  # line 10
        monitor.check()
        _, station, disk = heapq.heappop(queue)  # lines 11 and 13
        if disk < blocked[station]:  # line 12
            chosen[station] = radii[station][disk]
            inside = smallest[station] <= disk
            depths += inside
            full = inside & (depths == k_max)
            if full.any():
                blocked = np.minimum(blocked, smallest[:, full].min(axis=1))
        elif len(smaller := zero_disks[station][zero_disks[station] < blocked[station]]):
            heapq.heappush(queue, (-radii[station][smaller[-1]], station, smaller[-1]))
    return chosen
