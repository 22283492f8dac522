"""Which method runs, and when it stops."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

from .plan import gap_between


class Method(IntEnum):
    """The positions are those of the METHOD parameter."""

    OPTIMISE = 0
    PUBLISHED = 1


@dataclass(frozen=True)
class Settings:
    """`time_limit` (seconds), `target_gap` (per cent) and `seed` steer the optimiser alone."""

    method: Method = Method.OPTIMISE
    time_limit: float = 30.0
    target_gap: float = 0.1
    seed: int = 0
    #: The step of the published algorithm's ladder of radii, for polygons.
    epsilon: float = 0.5
    #: For a run that only asks whether this cost can be had. It stops once a plan or the bound says.
    threshold: float | None = None

    def gap_reached(self, higher: float, lower: float) -> bool:
        """Say whether a run may stop short of the optimum, which is known to lie between these figures."""
        is_decided = self.threshold is not None and not lower <= self.threshold < higher
        return is_decided or gap_between(higher, lower) <= self.target_gap

    is_content = gap_reached  # its released name
