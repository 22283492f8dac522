"""Diving: covers from the prices of branching's nodes, which know their large disks as the root's cannot."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ...arrays import Floats
from ...monitor import Monitor
from ...operators import Operator
from ..bound.relaxation import Relaxation
from ..model.best_plan import BestPlan
from ..model.instance import Instance
from ..model.table import Table
from .demand import PointDemand
from .neighbours import NeighbourLists
from .penalties import cover_from_prices, fair_prices


class Diving:
    """Turns the nodes of one tree of branch and bound into covers."""

    def __init__(
        self, demand: PointDemand, incumbent: BestPlan, finish: Callable[[Floats], float], rng: np.random.Generator
    ) -> None:
        self._demand, self._incumbent, self._finish, self._rng = demand, incumbent, finish, rng
        self._best: Floats | None = None
        self._best_cost = np.inf
        #: How much dearer covers of a working set have been once finished.
        self._surcharge = 1.0

    @property
    def instance(self) -> Instance:
        """The demand's points as they are now."""
        return self._demand.instance

    def finish(self, radii: Floats) -> None:
        """Offer the incumbent a true cover near these radii, if they cost less than it."""
        if self._incumbent.stations.total_cost(radii) < self._incumbent.cutoff:
            self._finish(radii)

    def dive(self, relaxation: Relaxation, table: Table, monitor: Monitor) -> None:
        """Settle a cover of a node's working set, and finish it if it may be the best."""
        if not Operator.DIVING.is_on:
            return
        lists, entry_of_disk = NeighbourLists.of(table)
        station, radius, fraction = relaxation.fractions
        fair = fair_prices(lists, entry_of_disk[table.at_or_below(station, radius)], fraction)
        choices = cover_from_prices(lists, np.append(relaxation.prices, 0), fair, self._rng, monitor)
        cost, radii = lists.cost[choices].sum(), table.radius[entry_of_disk.searchsorted(choices)]
        if cost < self._best_cost:
            self._best_cost, self._best = cost, radii
        if cost * self._surcharge < self._incumbent.cutoff:
            self._surcharge = (self._surcharge + self._finish(radii) / (cost or 1)) / 2
        self._surcharge = 1 + 0.98 * (self._surcharge - 1)

    def take_best(self) -> Floats | None:
        """Return the cheapest cover of a working set that dives have given since the last call."""
        best, self._best, self._best_cost = self._best, None, np.inf
        return best
