"""Which method runs, and when it stops."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum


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
