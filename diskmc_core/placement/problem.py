"""The question that Place Stations answers, and its answers."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import Enum
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Bools, Floats, Ints
from ..earth.surface import Surface, chord
from ..messages import figure, tr
from ..monitor import Monitor
from ..plan import OPTIMAL_WITHIN, Milestone, Status, gap_between
from ..problem import Area, Goal, Points, Problem
from ..stations import OFF, Stations
from ..verification.points import TOLERANCE, count_depths
from .margins import ROUNDING, TINY
from .sites import GivenPoints, Sites


class Objective(Enum):
    """What is left open. The values name the measure of a plan. With prices, COUNT is their sum."""

    COUNT = "count"
    RADIUS = "radius"
    VALUE = "value"


class Layout(NamedTuple):
    """New stations: their `centres` (n, 3), their `radius` in metres, and if they are on given points, which (n)."""

    centres: Floats
    radius: float
    chosen: Ints | None = None

    @classmethod
    def empty(cls, radius: float) -> Layout:
        """No new stations. Pinned ones still take the radius, and cover nothing if it is OFF."""
        return cls(np.zeros((0, 3)), radius, np.zeros(0, dtype=int))

    def subset(self, which: Ints | Bools) -> Layout:
        """Return some of the stations."""
        return Layout(self.centres[which], self.radius, None if self.chosen is None else self.chosen[which])


@dataclass(frozen=True, eq=False)
class PlacementProblem:
    """Place stations of one radius. With neither a `least_value` nor a value sought, all the demand is covered.

    An existing station is pinned if it takes the new stations' radius, and fixed if it has its own.
    """

    #: If it has a reach of its own, the sites are given points. The reach's stations are those, then the existing ones.
    demand: Points | Area
    sites: Sites
    existing: Floats
    #: Metres, or NaN for the pinned.
    existing_radii: Floats
    radius: float | None = None
    count: int | None = None
    least_value: float | None = None
    #: The least distance from a new station to any other.
    spacing: float = 0.0
    #: For given points and a given radius, and in place of a `count`: what each costs, above 0, and the most for all.
    prices: Floats | None = None
    budget: float | None = None

    @property
    def surface(self) -> Surface:
        """Where distances are measured."""
        return self.sites.surface

    @property
    def objective(self) -> Objective:
        """The question."""
        if self.most_cost is None:
            return Objective.COUNT
        return Objective.RADIUS if self.radius is None else Objective.VALUE

    @property
    def most_cost(self) -> float | None:
        """What the new stations may cost in all. Without prices, each costs 1."""
        return self.budget if self.count is None else self.count

    def costs(self, layout: Layout) -> Floats:
        """Return what each new station costs."""
        return np.ones(len(layout.centres)) if self.prices is None else self.prices[layout.chosen]

    @property
    def covers_all(self) -> bool:
        """Whether every place needs its disks."""
        return self.least_value is None and self.objective is not Objective.VALUE

    @property
    def is_geometric(self) -> bool:
        """Whether a station covers just what lies within its radius, so that coordinates may guide and prove."""
        return not isinstance(self.demand, Points) or self.demand.reach is None

    @cached_property
    def is_pinned(self) -> Bools:
        """Which existing stations take the new stations' radius."""
        return np.isnan(self.existing_radii)

    @cached_property
    def pinned(self) -> Floats:
        """The centres of the pinned stations."""
        return self.existing[self.is_pinned]

    @property
    def given_points(self) -> Floats:
        """The sites (n, 3) if they are points, or else none."""
        return self.sites.places if isinstance(self.sites, GivenPoints) else np.zeros((0, 3))

    def takes_radius(self, count: int) -> Bools:
        """Say which of `count` new stations, and then of the existing ones, have the layout's radius."""
        return np.append(np.ones(count, dtype=bool), self.is_pinned)

    def radii_of_existing(self, radius: float) -> Floats:
        """Return the existing stations' radii beside new ones of this radius."""
        return np.where(self.is_pinned, radius, self.existing_radii)

    def disks(self, layout: Layout) -> tuple[Floats, Floats]:
        """Return the centres and radii of the new stations, and then of the existing ones."""
        radii = np.append(np.full(len(layout.centres), layout.radius), self.radii_of_existing(layout.radius))
        return np.vstack([layout.centres, self.existing]), radii

    def points_for(self, points: Points, layout: Layout) -> Points:
        """Return some of the demand's points, with their reach narrowed to the stations that `disks` gives."""
        if points.reach is None:
            return points
        first_existing = len(self.given_points)
        chosen = np.zeros(0, dtype=int) if layout.chosen is None else layout.chosen
        return points.for_stations(np.append(chosen, first_existing + np.arange(len(self.existing))))

    def demand_for(self, layout: Layout) -> Points | Area:
        """Return all the demand, for use with the stations that `disks` gives."""
        return self.points_for(self.demand, layout) if isinstance(self.demand, Points) else self.demand

    def residual_needs(self, points: Points, layout: Layout, monitor: Monitor) -> Ints:
        """Return the disks that each point needs beyond a layout's and the existing ones; 0 or less if none."""
        return points.needs - count_depths(self.points_for(points, layout), *self.disks(layout), monitor, TOLERANCE)

    def residual_demand(self, points: Points, layout: Layout, monitor: Monitor) -> Points:
        """Return the points that a layout and the existing stations leave short, each with the disks it still needs."""
        needs = self.residual_needs(points, layout, monitor)
        return replace(points.subset(needs > 0), needs=needs[needs > 0])

    def as_problem(self, candidates: Layout) -> Problem:
        """Return the problem of choosing among these stations."""
        centres, radii = self.disks(candidates)
        is_new = np.arange(len(radii)) < len(candidates.centres)
        costs = np.append(self.costs(candidates), np.zeros(len(self.existing)))
        stations = Stations.at(centres, 1, 0, costs, np.where(is_new, OFF, radii), radii)
        goal = Goal(budget=self.most_cost) if self.objective is Objective.VALUE else Goal(self.least_value or 0)
        return Problem(self.surface, stations, self.demand_for(candidates), None if self.covers_all else goal)

    def usable_sites(self, radius: float) -> Layout:
        """Return the given points that keep the spacing from the existing stations."""
        sites = Layout(self.given_points, radius, np.arange(len(self.given_points)))
        if not (self.spacing and len(self.existing)):
            return sites
        nearest = self.existing[cKDTree(self.existing).query(sites.centres)[1]]
        return sites.subset(self.surface.distance(sites.centres, nearest) >= self.spacing)

    def close_pairs(self, centres: Floats, metres: float) -> tuple[Ints, Floats, Floats]:
        """Return the pairs (m, 2) of a new station and any other within a chord of `metres`.

        New stations are numbered before existing ones, and the lower number comes first. With the pairs come the unit
        vectors (m, 3) from first to second, and the chords (m).
        """
        everyone = np.vstack([centres, self.existing])
        pairs = cKDTree(everyone).query_pairs(metres, output_type="ndarray")
        pairs = pairs[pairs[:, 0] < len(centres)]
        first, second = everyone[pairs.T]
        chords = chord(first, second) + TINY
        return pairs, (second - first) / chords[:, None], chords

    def too_close(self, centres: Floats) -> Bools:
        """Say which new stations are within the spacing of an earlier one, or of an existing one."""
        crowded = np.zeros(len(centres), dtype=bool)
        if self.spacing and len(centres):
            everyone = np.vstack([self.existing, centres])
            one, other = cKDTree(everyone).query_pairs(self.spacing * (1 + ROUNDING), output_type="ndarray").T
            other = other[self.surface.distance(everyone[one], everyone[other]) < self.spacing] - len(self.existing)
            crowded[other[other >= 0]] = True
        return crowded


@dataclass(frozen=True, eq=False)
class Placement:
    """A verified layout. `bound` is the least count or radius, or the most value, that any layout can have."""

    objective: Objective
    layout: Layout
    value: float
    bound: float
    status: Status
    history: tuple[Milestone, ...]

    @property
    def gap(self) -> float:
        """How far it may be from the optimum, in per cent."""
        if self.objective is Objective.VALUE:
            return gap_between(self.bound, self.value)
        return gap_between(
            len(self.layout.centres) if self.objective is Objective.COUNT else self.layout.radius, self.bound
        )

    def __str__(self) -> str:
        proofs = {
            Objective.COUNT: tr("At least {bound} are needed", bound=figure(self.bound)),
            Objective.RADIUS: tr("The radius cannot be under {bound} m", bound=figure(self.bound)),
            Objective.VALUE: tr("The value cannot be over {bound}", bound=figure(self.bound)),
        }
        return tr(
            "New stations: {count}, of radius {radius} m, covering a value of {value}. {proof}: gap {gap} %. "
            "Stopped because {reason}.",
            count=len(self.layout.centres),
            radius=figure(self.layout.radius),
            value=figure(self.value),
            proof=proofs[self.objective],
            gap=f"{self.gap:.3f}",
            reason=self.status.explained(),
        )


def just_under(radius: float) -> float:
    """Return the longest radius that would count as better than this one."""
    return radius * (1 - OPTIMAL_WITHIN / 2) - 2 * TOLERANCE
