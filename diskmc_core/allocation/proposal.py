"""What a search among listed pairs returns."""

from __future__ import annotations

from typing import NamedTuple

from ..arrays import Floats
from ..placement.problem import Objective
from ..plan import Milestone, Status
from ..reach.costs import Pairs


class Proposal(NamedTuple):
    """Stations that are not yet verified. `limits` has one for each that was read, or OFF; `pairs` lie within those."""

    limits: Floats
    pairs: Pairs
    objective: Objective
    cost: float
    limit: float
    bound: float
    status: Status
    history: tuple[Milestone, ...]
