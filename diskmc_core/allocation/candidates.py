"""Put listed pairs to the searches as a problem of placing stations on given points, and read their answer back."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Ints
from ..inputs.listed.options import ListedOptions
from ..limits import MOST_METRES
from ..placement.problem import Layout, PlacementProblem
from ..placement.sites import GivenPoints
from ..reach.costs import Pairs
from ..reach.listed import Listed
from ..study import ListedStudy
from ..verification.points import TOLERANCE
from .goal import Target

#: The searches' tolerances are made for metres, so costs are scaled until a typical one is about this.
TYPICAL_LEVEL = 8192


class Candidates:
    """The `problem` of choosing among the sites. Its radius stands for the limit.

    A pair within a given limit has the level 0, so that each station may have a limit of its own. Where the limit is
    sought, levels are the costs times `scale`, a power of two. Sites that cost nothing are given as existing stations,
    and those past the budget not at all.
    """

    def __init__(self, read: ListedStudy, target: Target, pairs: Pairs, options: ListedOptions) -> None:
        self._read, self._needs, self._options = read, target.points.needs, options
        prices = read.prices if options.count is None else np.ones(len(read.prices))
        most_cost = np.inf if options.most_cost is None else options.most_cost
        self._sites = np.flatnonzero((prices > 0) & (prices <= most_cost * (1 + 1e-12)))
        self._free, self._existing = np.flatnonzero(prices == 0), np.flatnonzero(read.is_existing)
        order, numbers = np.concatenate([self._sites, self._free, self._existing]), np.full(len(read.limits), -1)
        numbers[order] = np.arange(len(order))
        self._pairs = pairs = pairs if numbers.min(initial=0) == 0 else pairs.subset(numbers[pairs.station] >= 0)

        self._is_sought, self.scale = np.isnan(read.limits), 1.0
        levels = pairs.cost * self._is_sought[pairs.station]
        if levels.any():
            ratio = min(TYPICAL_LEVEL / np.median(levels[levels > 0]), MOST_METRES / 2 / levels.max())
            self.scale = 2.0 ** np.floor(np.log2(ratio))
        reach = Listed((len(order), len(self._needs)), numbers[pairs.station], pairs.point, levels * self.scale)
        staying, has_prices = order[len(self._sites) :], options.count is None and (prices != 1).any()
        self.points = replace(target.points, reach=reach)
        self.problem = PlacementProblem(
            demand=self.points,
            sites=GivenPoints(read.stations.chart, read.places[self._sites]),
            existing=read.places[staying],
            existing_radii=np.full(len(staying), np.nan),
            radius=None if self._is_sought.any() else 1.0,
            count=None if has_prices or options.most_cost is None else int(min(most_cost * (1 + 1e-12), len(prices))),
            least_value=target.least_value,
            prices=prices[self._sites] if has_prices else None,
            budget=options.budget if has_prices else None,
        )

    def stations(self, layout: Layout) -> tuple[Ints, float, Pairs]:
        """Return the stations that are on, new ones first; the limit; and those stations' pairs within their limits."""
        is_on = np.zeros(len(self._is_sought), dtype=bool)
        is_on[np.concatenate([self._sites[layout.chosen], self._free, self._existing])] = True
        pairs = self._pairs.subset(is_on[self._pairs.station])
        is_sought = self._is_sought[pairs.station]
        is_within = ~is_sought | (pairs.cost * self.scale <= layout.radius + TOLERANCE)
        limit = float(pairs.cost[is_sought & is_within].max(initial=0))
        pairs = pairs.subset(is_within)
        is_on[self._idle(pairs)] = False
        if not self._is_sought.any():
            limit = self._options.limit if self._options.limit is not None else self._read.limits[is_on].max(initial=0)
        return np.flatnonzero(is_on), float(limit), pairs.subset(is_on[pairs.station])

    def _idle(self, pairs: Pairs) -> list[int]:
        """Return free sites that can all close with no covered point going short, trying the least busy first."""
        spare = np.bincount(pairs.point, minlength=len(self._needs)) - self._needs
        pairs, idle = pairs.subset(np.isin(pairs.station, self._free)), []
        pairs = pairs.subset(np.argsort(pairs.station))
        points = dict(zip(self._free.tolist(), np.split(pairs.point, pairs.station.searchsorted(self._free[1:]))))
        for site in sorted(points, key=lambda site: len(points[site])):
            if spare[points[site]].all():
                spare[points[site]] -= 1
                idle.append(site)
        return idle
