"""A problem, and where its parts came from."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from .arrays import Bools, Floats, Ints
from .earth.chart import Chart
from .problem import Area, Points, Problem


@dataclass(frozen=True, eq=False)
class Source:
    """A layer's chart, and for each of its points the coordinates and the row."""

    name: str
    chart: Chart
    xy: Floats
    rows: Ints
    #: The points stand for lines or polygons, and have no attributes of their own.
    stands_in: bool = False


@dataclass(frozen=True, eq=False)
class ListedStudy:
    """Places and stations whose pairs have listed costs. The stations are the sites, and then the existing ones."""

    points: Points
    demand: Source
    #: What messages call each row of the demand.
    ids: Sequence[object]
    #: The stations' rows number those of the sites' layer, and then those of the existing stations'.
    stations: Source
    places: Floats
    #: For each station, the highest cost at which it covers; NaN where that is to be found.
    limits: Floats
    #: For each site, what a station there costs.
    prices: Floats

    @property
    def is_existing(self) -> Bools:
        return np.arange(len(self.limits)) >= len(self.prices)

    @property
    def station_prices(self) -> Floats:
        """The prices, and then 0 for each existing station."""
        return np.pad(self.prices, (0, len(self.limits) - len(self.prices)))


@dataclass(frozen=True, eq=False)
class Study:
    """A problem, with the sources of its stations and its demand."""

    problem: Problem
    stations: Source
    demand: Source
    #: All the demand that was read, if the problem leaves some of it out, and in words how much that is.
    asked: Points | Area | None = None
    left_out: str = ""

    @property
    def whole_demand(self) -> Points | Area:
        """The demand as it was read."""
        return self.asked or self.problem.demand

    @property
    def whole_problem(self) -> Problem:
        """The problem with all that demand."""
        return replace(self.problem, demand=self.whole_demand)

    def share(self, value: float) -> float:
        """Return a value as per cent of all the demand, skipped or not."""
        total = self.whole_demand.total_value
        return min(100 * value / total, 100.0) if value < total else 100.0
