"""Choose how far stations reach: turns of large-neighbourhood search, from the best plan or from a new start."""

from __future__ import annotations

import numpy as np

from ...arrays import Floats, Ints
from ...monitor import Monitor
from ...operators import Operator
from ...stations import OFF
from ..bound.relaxation import Relaxation
from ..model.best_plan import BestPlan
from ..model.instance import Instance
from .guide import Guide
from .lns import LargeNeighbourhoodSearch
from .sketch import large_disks
from .tuning import Lists, Sketching


class RadiusSearch:
    """Keeps its lists from turn to turn while they serve. Each turn returns radii that cover those lists' points."""

    def __init__(self, incumbent: BestPlan, rng: np.random.Generator, monitor: Monitor) -> None:
        self._incumbent, self._rng, self._monitor = incumbent, rng, monitor
        self._search: LargeNeighbourhoodSearch | None = None
        self._last_guide: Guide | None = None

    @property
    def radii(self) -> Floats:
        """The best cover of the points that the search knows."""
        return self._incumbent.radii if self._search is None else self._search.radii

    def resume(self, instance: Instance, root: Relaxation, anchors: Ints, rounds: int) -> Floats:
        """Search on from the best plan for some `rounds`, guided by the `root` relaxation and seeing the `anchors`."""
        costs = instance.stations.costs(self._incumbent.radii)
        is_large = costs > Sketching.large_part / instance.points.most_needed * costs.sum()
        guide = self._guide(instance, root, np.where(is_large, self._incumbent.radii, OFF))
        search = self._prepared(instance, guide, anchors, quick=False)
        search.resume()
        return self._run(search, rounds)

    def restart(
        self, instance: Instance, root: Relaxation, anchors: Ints, rounds: int, start: Floats | None, quick: bool
    ) -> Floats:
        """Search from `start`, or else from the root rounded. If `quick`, see only the priced points and anchors."""
        guide = Guide(root, instance.stations.min_radii)
        if start is None and not quick and Operator.SKETCHES.is_on:
            guide = self._guide(instance, root, large_disks(instance, root, self._incumbent, self._rng, self._monitor))
        search = self._prepared(instance, guide, anchors, quick)
        search.restart(self._monitor, start)
        return self._run(search, rounds)

    def _guide(self, instance: Instance, root: Relaxation, large_radii: Floats) -> Guide:
        """Return a guide around those of some large disks that the root does not list. It knows the others itself."""
        guide, min_radii = self._last_guide, instance.stations.min_radii
        is_unlisted = large_radii > Lists.look_past * np.maximum(root.listed_radii, min_radii)
        if not is_unlisted.any():
            return Guide(root, min_radii)
        unlisted = np.where(is_unlisted, large_radii, OFF)
        if guide is None or not guide.is_around(instance, unlisted):
            guide = self._last_guide = Guide.around(instance, root, unlisted, self._monitor)
        return guide

    def _prepared(self, instance: Instance, guide: Guide, anchors: Ints, quick: bool) -> LargeNeighbourhoodSearch:
        if self._search is None or self._is_outdated(self._search, instance, guide):
            self._search = None  # frees its lists first
            start = instance, guide, self._incumbent.radii, anchors
            self._search = LargeNeighbourhoodSearch(*start, quick, self._rng, self._monitor)
        return self._search

    def _is_outdated(self, search: LargeNeighbourhoodSearch, instance: Instance, guide: Guide) -> bool:
        if search.guide.relaxation is not guide.relaxation or not search.holds_all_points:
            return True
        # Where reach is limited, one unseen sliver can cost a whole station.
        matters = search.size < Lists.cheap_lists or np.isfinite(self._incumbent.stations.max_radii).any()
        return bool(matters and search.instance.points is not instance.points)

    def _run(self, search: LargeNeighbourhoodSearch, rounds: int) -> Floats:
        for _ in range(rounds * Operator.DESTROY_AND_REPAIR.is_on):
            search.improve(self._monitor)
        search.recombine(self._incumbent.radii, self._monitor)
        return search.radii
