"""The heuristics that a run can do without. None of them is needed for a true plan or a true bound.

`benchmarks/ablation.py` takes each off the list in turn, and docs/benchmarks.md says what each is worth.
"""

from __future__ import annotations

from enum import Enum


class Operator(Enum):
    """A heuristic. Its value says where it is: a module, and after a colon its part of that."""

    QUICK_SEARCH = "optimiser/schedule"
    THINNING = "optimiser/search/thinning"
    SWAPS = "optimiser/search/swaps"
    SWAP_FUSION = "optimiser/search/multicover"
    DESTROY_AND_REPAIR = "optimiser/search/destroy_repair"
    SKETCHES = "optimiser/search/sketch"
    EASING = "optimiser/bound/lagrangian: where several stations profit"
    LOWERING = "optimiser/bound/lagrangian: where unlisted radii profit"
    CORNER_POLISH = "optimiser/areas/polish"
    PATCH_DESCENTS = "optimiser/partial/lns"
    THRESHOLD_ACCEPTING = "optimiser/partial/lns: its threshold"
    RECOMBINING = "optimiser/partial/lns: fusion with the best plan"
    NODE_ROUNDING = "optimiser/partial/schedule: rounding at a node"
    SITE_ANNEALING = "optimiser/partial/annealing"
    ALONE = "optimiser/partial/schedule: one station alone"
    RESCALING = "optimiser/partial/schedule: rescaling"
    FULL_COVER = "optimiser/partial/schedule: a full cover"
    LATTICES = "placement/free/lattices"
    FIRST_CHOICE = "placement/free/first_layouts"
    ROWS = "placement/free/starts"
    SHARING_OUT = "placement/given/swapping"
    SOFTENING = "placement/free/softening"
    RELOCATION = "placement/free/relocation"
    AFRESH = "placement/free/curve: a new start"
    SENDING = "placement/free/curve: sending far"
    BALANCING = "placement/bound/balancing"
    FUSION = "placement/matrix"
    SHARE_POLISH = "placement/free/curve: polishing"

    @property
    def is_on(self) -> bool:
        return self in OPERATORS


#: Those that the searches use.
OPERATORS = list(Operator)
