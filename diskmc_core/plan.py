"""What a method returns: a radius for each station, and what is proved about their cost."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from enum import Enum
from typing import NamedTuple

import numpy as np

from .arrays import Floats, Ints
from .messages import figure, tr

#: A plan is optimal when its cost is within this part of the bound.
OPTIMAL_WITHIN = 1e-7


class Status(str, Enum):
    """Why a run ended. The values are the STATUS result, and are never translated."""

    OPTIMAL = "optimal"
    TARGET_GAP = "target_gap"
    TIME_LIMIT = "time_limit"
    PRECISION_LIMIT = "precision_limit"
    APPROXIMATION = "approximation"

    def explained(self) -> str:
        """Say it in the user's words."""
        return {
            Status.OPTIMAL: tr("the plan is proved optimal"),
            Status.TARGET_GAP: tr("the target gap was reached"),
            Status.TIME_LIMIT: tr("the time limit was reached"),
            Status.PRECISION_LIMIT: tr("the remaining gap is below the precision of the bound"),
            Status.APPROXIMATION: tr("the published algorithm ran to its end"),
        }[self]


class Milestone(NamedTuple):
    """The best cost and its lower bound after so many seconds; under a budget, the best value and its upper bound."""

    seconds: float
    best: float
    bound: float


class Drivers(NamedTuple):
    """The places whose prices prove a bound; each adds need * price to it."""

    places: Floats
    needs: Ints
    prices: Floats

    @classmethod
    def none(cls) -> Drivers:
        """No place has a price."""
        return cls(np.zeros((0, 3)), np.zeros(0, dtype=int), np.zeros(0))


@dataclass(frozen=True, eq=False)
class Plan:
    """Radii in metres, OFF for stations that stay off. No plan that covers as much costs under `lower_bound`."""

    radii: Floats
    cost: float
    lower_bound: float
    status: Status
    drivers: Drivers = field(default_factory=Drivers.none)
    history: tuple[Milestone, ...] = ()
    #: The published algorithm's worst case, as a multiple of the optimum.
    guarantee: float | None = None
    #: What the plan covers, once verification has counted it.
    value: float = math.nan
    #: Under a budget, the most value that any plan can cover.
    upper_bound: float | None = None

    @property
    def gap(self) -> float:
        """How far the plan may be from the optimum, in per cent: in cost, or under a budget in value."""
        if self.upper_bound is not None:
            return gap_between(self.upper_bound, self.value)
        return gap_between(self.cost, self.lower_bound)

    @property
    def disk_count(self) -> int:
        """How many stations are on."""
        return int((self.radii >= 0).sum())

    def __str__(self) -> str:
        if self.upper_bound is not None:
            return tr(
                "Disks: {disks}. Cost {cost}, value {value}, upper bound {bound}, gap {gap} %. "
                "Stopped because {reason}.",
                disks=self.disk_count,
                cost=figure(self.cost),
                value=figure(self.value),
                bound=figure(self.upper_bound),
                gap=f"{self.gap:.3f}",
                reason=self.status.explained(),
            )
        return tr(
            "Disks: {disks}. Cost {cost}, lower bound {bound}, gap {gap} %. Stopped because {reason}.",
            disks=self.disk_count,
            cost=figure(self.cost),
            bound=figure(self.lower_bound),
            gap=f"{self.gap:.3f}",
            reason=self.status.explained(),
        )


def gap_between(cost: float, lower_bound: float) -> float:
    """Return 100 * (cost / lower_bound - 1), which is infinite while nothing is proved."""
    if cost <= lower_bound:
        return 0.0
    return 100 * (cost / lower_bound - 1) if lower_bound > 0 else math.inf


def is_optimal(cost: float, lower_bound: float) -> bool:
    """Say whether the bound proves the cost optimal."""
    return cost <= lower_bound * (1 + OPTIMAL_WITHIN)
