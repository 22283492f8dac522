"""What is to be covered, and by which stations."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from .arrays import Bools, Floats, Ints
from .earth import shapes
from .earth.chart import Chart
from .earth.region import Region, ground_size
from .earth.surface import Surface
from .earth.tiles import (
    PARALLEL_PAIRS,  # noqa: F401 (a released name)
    Tiles,
)
from .reach.base import Reach
from .reach.geodesic import Geodesic
from .released import ReleasedPoints, with_sight_as_reach
from .stations import Stations


@with_sight_as_reach
@dataclass(frozen=True, eq=False)
class Points(ReleasedPoints):
    """Demand points: `places` has a row for each, and `needs` says how many different stations must cover it."""

    surface: Surface
    places: Floats
    needs: Ints
    #: What each is worth, if not 1.
    given_values: Floats | None = None
    #: How the stations reach them, if not by plain distance. Unless it is a `Geodesic`, the places of the points and
    #: of the stations only guide the searches, and may all be 0.
    reach: Reach | None = None

    @classmethod
    def none(cls, surface: Surface) -> Points:
        """No points at all."""
        return cls(surface, np.zeros((0, 3)), np.zeros(0, dtype=int))

    @cached_property
    def values(self) -> Floats:
        """What each place is worth once it has all its disks."""
        return np.ones(len(self.needs)) if self.given_values is None else self.given_values

    @property
    def total_value(self) -> float:
        """What all are worth."""
        return float(self.values.sum())

    @property
    def free_value(self) -> float:
        """What those that ask for no disk are worth."""
        return float(self.values[self.needs == 0].sum())

    @cached_property
    def tiles(self) -> Tiles:
        """The places in compact groups."""
        return Tiles(self.surface, self.places)

    @property
    def most_needed(self) -> int:
        """The largest k."""
        return int(self.needs.max(initial=0))

    def subset(self, which: Bools | Ints) -> Points:
        values = None if self.given_values is None else self.given_values[which]
        reach = self.reach and self.reach.of_points(which)
        return Points(self.surface, self.places[which], self.needs[which], values, reach)

    def for_stations(self, which: Bools | Ints) -> Points:
        """Return the same points, for a problem that has only some of the stations."""
        return self if self.reach is None else replace(self, reach=self.reach.of_stations(which))

    def reach_from(self, centres: Floats) -> Reach:
        """Return the reach to these points from all of a problem's stations, which stand at `centres`."""
        if self.reach is None:
            return Geodesic(self.surface, centres, self.places)
        if self.reach.shape[0] != len(centres):
            raise ValueError("the points have the reach of other stations")
        return self.reach


@dataclass(frozen=True, eq=False)
class Parcel:
    """Polygons or lines in a chart, with a `value` spread evenly over their square metres or metres."""

    chart: Chart
    shape: BaseGeometry
    need: int
    given_value: float | None = None

    @cached_property
    def size(self) -> float:
        """Its square metres, or metres."""
        return ground_size(self.chart, self.shape)

    @property
    def value(self) -> float:
        """What it is worth: its size, unless a value was given."""
        return self.size if self.given_value is None else self.given_value


@dataclass(frozen=True, eq=False)
class Area:
    """Regions by the number of disks, 1 or more, that every spot of them needs. They may overlap."""

    regions: dict[int, Region]
    #: Only the regions' outlines need cover. It is set if they are lines.
    boundary_only: bool = False
    #: The features, if they have values. Otherwise each square metre of the regions is worth 1, or each metre.
    features: Sequence[Parcel] | None = None
    #: Without `features`, what asks for no disk.
    exempt: Region | None = None

    @property
    def is_lines(self) -> bool:
        """Whether the regions are lines, and not polygons."""
        return any(region.is_lines for region in self.regions.values())

    @property
    def most_needed(self) -> int:
        """The largest k."""
        return max(self.regions, default=0)

    @cached_property
    def total_value(self) -> float:
        """What all of it is worth."""
        return math.fsum(parcel.value for parcel in self.features or self.parcels)

    @property
    def free_value(self) -> float:
        """What the part that asks for no disk is worth."""
        return math.fsum(parcel.value for parcel in self.parcels if not parcel.need)

    @cached_property
    def parcels(self) -> list[Parcel]:
        """All that has a value, cut so that each parcel has one need throughout."""
        if self.features is None:
            return [
                Parcel(region.chart, shape, need) for need, region, shape in self.exclusive_shapes(with_exempt=True)
            ]
        return [part for feature in self.features if feature.value for part in self._cut(feature)]

    def exclusive_shapes(self, with_exempt: bool = False) -> Iterator[tuple[int, Region, BaseGeometry]]:
        """Yield each region's polygons or outline, without what a region that needs more has too."""
        regions = {**self.regions, 0: self.exempt} if with_exempt and self.exempt else self.regions
        needier: list[BaseGeometry] = []
        for need, region in sorted(regions.items(), reverse=True):
            whole = region.outline if self.boundary_only else region.shape
            shape = whole.difference(unary_union(needier)) if needier else whole
            needier.append(whole)
            if own := self._own_parts(shape):
                yield need, region, shapes.joined(own) if len(needier) > 1 else whole

    def _own_parts(self, shape: BaseGeometry) -> list[BaseGeometry]:
        return shapes.parts(shape, "LineString" if self.boundary_only else "Polygon")

    def _cut(self, feature: Parcel) -> list[Parcel]:
        """Give the parts of a feature that needier regions overlap to those."""
        rest, cuts = feature.shape, []
        for need, region in sorted(self.regions.items(), reverse=True):
            if need > feature.need and not rest.is_empty and region.meets(rest):
                cuts.append((need, self._own_parts(rest.intersection(region.shape))))
                rest = rest.difference(region.shape)
        if not any(own for _, own in cuts):
            return [feature]
        cuts.append((feature.need, self._own_parts(rest)))
        parts = [replace(feature, shape=shapes.joined(own), need=need) for need, own in cuts if own]
        sizes = np.array([part.size for part in parts]) + 1e-300
        return [replace(part, given_value=feature.value * share) for part, share in zip(parts, sizes / sizes.sum())]


@dataclass(frozen=True)
class Goal:
    """To cover part of the demand: `least_value` at least cost, or with a `budget` the most value for that."""

    least_value: float = 0.0
    budget: float | None = None

    def admits(self, cost: float, value: float) -> bool:
        """Say whether a plan meets the goal, but for the rounding of sums."""
        return cost <= self.budget * (1 + 1e-12) if self.budget is not None else value >= self.least_value * (1 - 1e-12)


@dataclass(frozen=True, eq=False)
class Problem:
    """Give each station a radius, or leave it off, so that the demand is covered at least cost."""

    surface: Surface
    stations: Stations
    demand: Points | Area
    #: Without one, all the demand must be covered.
    goal: Goal | None = None

    @property
    def longest_radii(self) -> Floats:
        """Each station's limit, or without one a finite radius that reaches everywhere."""
        return self.stations.longest_radii(self.surface.diameter)

    @property
    def is_all_in_reach(self) -> bool:
        """Whether enough stations have no limit, and nothing in their way, to cover all the demand."""
        demand = self.demand
        is_open = not isinstance(demand, Points) or demand.reach_from(self.stations.places).is_complete
        return is_open and self.stations.count_unlimited() >= demand.most_needed
