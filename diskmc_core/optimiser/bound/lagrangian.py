"""The bound that prices prove.

For any prices y >= 0 on any of the points, no cover costs less than

    sum of need(p) * y(p)  +  sum over stations of the least (cost of a disk - prices inside it).

So the bound is a proof however roughly the prices were found.
"""

from __future__ import annotations

import numpy as np

from ...arrays import Floats, Ints, ranges
from ...monitor import Monitor
from ...operators import Operator
from ..model.instance import Instance
from ..model.table import Table
from .fractional import FractionalPlan
from .large_radii import LargeRadii
from .tuning import Easing, Listing


def lists_every_radius(instance: Instance, point_count: int) -> bool:
    """Say whether a table on so many points must be complete. Only geometry can price the radii that it leaves out."""
    return instance.geometry is None or point_count * len(instance.stations) <= Listing.complete_entries


def bound_from(
    instance: Instance,
    points: Ints,
    table: Table,
    fractions: FractionalPlan,
    prices: Floats,
    station_duals: Floats,
    listed_radii: Floats,
    monitor: Monitor,
) -> tuple[float, Floats, Floats, Floats]:
    """Return a bound, the prices near these that prove it, their reduced costs, and the radii to list next.

    Neighbouring stations have much the same disks, so the bound pays for one price that is too high many times.
    Slightly lower prices then prove more.
    """
    prices, values, least_listed, rounding = _eased(table, prices, station_duals)
    least, next_radii = price_unlisted(instance, points, prices, table, values, fractions, listed_radii, monitor)
    bound = float((table.needs * prices).sum() + least.sum() - rounding)
    lost = float((least_listed - least).sum()) / bound if bound > 0 else 0.0
    if instance.geometry and Easing.unlisted_loss[0] < lost < Easing.unlisted_loss[1] and Operator.LOWERING.is_on:
        # The unlisted disks that profit hold much of the demand, so all prices come down together.
        lowered = prices * (1 - lost / 4)
        other_values, other_least, rounding = table.price(lowered)
        large = LargeRadii(instance.stations, instance.geometry, points, lowered, listed_radii)
        other_least, _ = large.price(other_least, 0, monitor)
        other_bound = float((table.needs * lowered).sum() + other_least.sum() - rounding)
        if other_bound > bound:
            bound, prices, values, least = other_bound, lowered, other_values, other_least
    return bound, prices, values - least[table.station], next_radii


def _eased(table: Table, prices: Floats, station_duals: Floats) -> tuple[Floats, Floats, Floats, float]:
    """Lower the prices where several stations profit, while that raises the bound; return them as priced too."""
    (values, least, rounding), bounds = table.price(prices), table.steps.indptr
    for _ in range(Easing.most_easings * Operator.EASING.is_on):
        ties = np.flatnonzero(values == least.take(table.station))
        best = ties[np.diff(table.station[ties], append=-1) != 0]
        excess = table.cost[table.first] - station_duals - least
        keen = np.flatnonzero((excess > 0) & (best > table.first))
        cuts = 0.5 * excess[keen] / (table.cost[best] - least)[keen]
        keen = keen[cuts.argsort()]
        starts = bounds[table.first[keen] + 1]
        counts = bounds[best[keen] + 1] - starts
        points, deepest = table.steps.indices.take(ranges(starts, counts)), np.zeros(len(prices))
        deepest[points] = np.sort(cuts).repeat(counts)  # the last write wins
        eased = prices * (1 - deepest.clip(0, 1) * (np.bincount(points, minlength=len(prices)) > table.needs))
        priced = table.price(eased)
        gain = (table.needs * (eased - prices)).sum() + (priced[1] - least).sum()
        if gain > 0:
            prices, (values, least, rounding) = eased, priced
        if gain <= Easing.worth_easing * (table.needs * prices).sum():
            break
    return prices, values, least, rounding


def price_unlisted(
    instance: Instance,
    points: Ints,
    prices: Floats,
    table: Table,
    values: Floats,
    fractions: FractionalPlan,
    listed_radii: Floats,
    monitor: Monitor,
) -> tuple[Floats, Floats]:
    """From a table's `values`, return each station's least over all radii, and the radii up to which to list next."""
    least = np.minimum.reduceat(values, table.first)
    in_use = np.zeros(len(least))
    np.maximum.at(in_use, fractions.station, fractions.radius * (fractions.fraction > 0.002))
    if instance.geometry is None or lists_every_radius(instance, len(points)):
        wanted = 1.5 * in_use
    else:
        # A large table has room only for the disks that beat the prices, not for those that come close.
        margin = Listing.margin if len(table.cost) < Listing.roomy_entries else Listing.tight_margin
        is_close = values <= least[table.station] + margin * table.cost
        least, wanted = LargeRadii(instance.stations, instance.geometry, points, prices, listed_radii).price(
            least, margin, monitor
        )
        wanted = np.maximum(wanted, np.maximum.reduceat(table.radius * is_close, table.first))
        # A station that is listed to its longest reach has nothing left to price, and stays so.
        wanted = np.where(listed_radii < instance.stations.max_radii, wanted, listed_radii)
        growth = np.clip(Listing.most_entries / len(table.cost), 0.95, Listing.most_growth)
        wanted = np.clip(wanted, Listing.least_growth * listed_radii, growth * listed_radii)
    near = table.radius[np.minimum(table.first + 12, table.last)]
    return least, np.maximum(1.05 * np.maximum(in_use, wanted), near)
