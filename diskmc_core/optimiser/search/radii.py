"""Choose how far stations reach: turns of large-neighbourhood search, from the best plan or from a new start."""

from __future__ import annotations

import numpy as np

from ...arrays import Floats, Ints
from ...monitor import Monitor
from ...operators import Operator
from ..bound.relaxation import Relaxation
from ..model.best_plan import BestPlan
from ..model.instance import Instance
from .lns import LargeNeighbourhoodSearch
from .tuning import Lists


class RadiusSearch:
    """Keeps its lists from turn to turn while they serve. Each turn returns radii that cover those lists' points."""

    def __init__(self, incumbent: BestPlan, rng: np.random.Generator, monitor: Monitor) -> None:
        self._incumbent, self._rng, self._monitor = incumbent, rng, monitor
        self._search: LargeNeighbourhoodSearch | None = None

    @property
    def radii(self) -> Floats:
        """The best cover of the points that the search knows."""
        return self._incumbent.radii if self._search is None else self._search.radii

    def resume(self, instance: Instance, root: Relaxation, anchors: Ints, rounds: int) -> Floats:
        """Search on from the best plan for some `rounds`, guided by the `root` relaxation and seeing the `anchors`."""
        search = self._prepared(instance, root, anchors, quick=False)
        search.resume()
        return self._run(search, rounds)

    def restart(
        self, instance: Instance, root: Relaxation, anchors: Ints, rounds: int, start: Floats | None, quick: bool
    ) -> Floats:
        """Search from `start`, or else from the root rounded. If `quick`, see only the priced points and anchors."""
        search = self._prepared(instance, root, anchors, quick)
        search.restart(self._monitor, start)
        return self._run(search, rounds)

    def _prepared(self, instance: Instance, root: Relaxation, anchors: Ints, quick: bool) -> LargeNeighbourhoodSearch:
        if self._search is None or self._is_outdated(self._search, instance, root):
            self._search = None  # frees its lists first
            start = instance, root, self._incumbent.radii, anchors
            self._search = LargeNeighbourhoodSearch(*start, quick, self._rng, self._monitor)
        return self._search

    def _is_outdated(self, search: LargeNeighbourhoodSearch, instance: Instance, root: Relaxation) -> bool:
        if search.relaxation is not root or not search.holds_all_points:
            return True
        # Where reach is limited, one unseen sliver can cost a whole station.
        matters = search.size < Lists.cheap_lists or np.isfinite(self._incumbent.stations.max_radii).any()
        return bool(matters and search.instance.points is not instance.points)

    def _run(self, search: LargeNeighbourhoodSearch, rounds: int) -> Floats:
        for _ in range(rounds * Operator.DESTROY_AND_REPAIR.is_on):
            search.improve(self._monitor)
        search.recombine(self._incumbent.radii, self._monitor)
        return search.radii
