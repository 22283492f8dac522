"""The question that Place Stations answers, and its answers."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Bools, Floats, Ints
from ..earth.surface import Surface
from ..limits import MOST_STATIONS
from ..messages import figure, tr
from ..plan import OPTIMAL_WITHIN, Milestone, Status, gap_between
from ..problem import Area, Goal, Points, Problem
from ..stations import OFF, Stations
from ..verification.points import TOLERANCE
from .sites import GivenPoints, Sites


class Objective(Enum):
    """What is left open. The values name the measure of a plan."""

    COUNT = "count"
    RADIUS = "radius"
    VALUE = "value"


class Layout(NamedTuple):
    """New stations, and if they are on given points, which those are."""

    centres: Floats
    radius: float
    chosen: Ints | None = None

    def subset(self, which: Ints) -> Layout:
        """Return some of the stations."""
        return Layout(self.centres[which], self.radius, None if self.chosen is None else self.chosen[which])


@dataclass(frozen=True, eq=False)
class PlacementProblem:
    """Place stations of one radius. With neither a `least_value` nor a value sought, all the demand is covered."""

    #: With terrain it is points, whose sight is of the given points and then of the existing stations.
    demand: Points | Area
    sites: Sites
    existing: Floats
    #: NaN for those that have the new stations' radius.
    existing_radii: Floats
    radius: float | None = None
    count: int | None = None
    least_value: float | None = None
    #: The least distance from a new station to any other.
    spacing: float = 0.0

    @property
    def surface(self) -> Surface:
        """Where distances are measured."""
        return self.sites.surface

    @property
    def objective(self) -> Objective:
        """The question."""
        return Objective.COUNT if self.count is None else Objective.RADIUS if self.radius is None else Objective.VALUE

    @property
    def covers_all(self) -> bool:
        """Whether every place needs its disks."""
        return self.least_value is None and self.objective is not Objective.VALUE

    @property
    def most_stations(self) -> int:
        """How many new stations the count and the given points allow."""
        count = self.count or MOST_STATIONS
        return min(count, len(self.usable_sites(0).centres)) if isinstance(self.sites, GivenPoints) else count

    @property
    def has_terrain(self) -> bool:
        """Whether stations cover only what they see."""
        return isinstance(self.demand, Points) and self.demand.sight is not None

    def radii_of_existing(self, radius: float) -> Floats:
        """Return the existing stations' radii beside new ones of this radius."""
        return np.where(np.isnan(self.existing_radii), radius, self.existing_radii)

    def disks(self, layout: Layout) -> tuple[Floats, Floats]:
        """Return the centres and radii of the new stations, and then of the existing ones."""
        radii = np.append(np.full(len(layout.centres), layout.radius), self.radii_of_existing(layout.radius))
        return np.vstack([layout.centres, self.existing]), radii

    def demand_for(self, layout: Layout) -> Points | Area:
        """Return the demand, with its sight of the stations that `disks` gives."""
        demand = self.demand
        if not isinstance(demand, Points) or demand.sight is None:
            return demand
        chosen, last = np.zeros(0, dtype=int) if layout.chosen is None else layout.chosen, len(demand.sight.rows)
        return demand.seen_from(np.append(chosen, np.arange(last - len(self.existing), last)))

    def as_problem(self, candidates: Layout) -> Problem:
        """Return the problem of choosing among these stations, each of which costs 1."""
        centres, radii = self.disks(candidates)
        is_new = np.arange(len(radii)) < len(candidates.centres)
        stations = Stations.at(centres, 1, 0, is_new, np.where(is_new, OFF, radii), radii)
        goal = Goal(budget=self.count) if self.objective is Objective.VALUE else Goal(self.least_value or 0)
        return Problem(self.surface, stations, self.demand_for(candidates), None if self.covers_all else goal)

    def usable_sites(self, radius: float) -> Layout:
        """Return the given points that keep the spacing from the existing stations."""
        places = self.sites.places if isinstance(self.sites, GivenPoints) else np.zeros((0, 3))
        usable = np.flatnonzero(~self._too_close_to_existing(places))
        return Layout(places[usable], radius, usable)

    def _too_close_to_existing(self, places: Floats) -> Bools:
        if not (self.spacing and len(self.existing)):
            return np.zeros(len(places), dtype=bool)
        return self.surface.distance(places, self.existing[cKDTree(self.existing).query(places)[1]]) < self.spacing

    def too_close(self, centres: Floats) -> Bools:
        """Say which new stations are within the spacing of an earlier one, or of an existing one."""
        crowded = np.zeros(len(centres), dtype=bool)
        if self.spacing and len(centres):
            everyone = np.vstack([self.existing, centres])
            one, other = cKDTree(everyone).query_pairs(self.spacing * (1 + 1e-9), output_type="ndarray").T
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
