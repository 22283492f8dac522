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
from . import tuning
from .guide import Guide
from .lns import LargeNeighbourhoodSearch
from .sketch import large_disks


class RadiusSearch:
    """Keeps its lists from turn to turn while they serve. Each turn returns radii that cover those lists' points."""

    def __init__(self, incumbent: BestPlan, rng: np.random.Generator, monitor: Monitor) -> None:
        self._incumbent, self._rng, self._monitor = incumbent, rng, monitor
        self._search: LargeNeighbourhoodSearch | None = None
        #: The guide around the best plan's large disks, if the root does not have them.
        self._own_guide: Guide | None = None

    @property
    def radii(self) -> Floats:
        """The best cover of the points that the search knows."""
        return self._incumbent.radii if self._search is None else self._search.radii

    def resume(self, instance: Instance, root: Relaxation, anchors: Ints, rounds: int) -> Floats:
        """Search on from the best plan for some `rounds`, guided by the `root` relaxation and seeing the `anchors`."""
        search = self._prepared(instance, self._guide_of_best(instance, root), anchors)
        search.resume()
        return self._run_with_falling_threshold(search, rounds, race=False)

    def restart(
        self, instance: Instance, root: Relaxation, anchors: Ints, rounds: int, start: Floats | None, quick: bool
    ) -> Floats:
        """Search from `start`, or else from the root rounded. If `quick`, see only the priced points and anchors."""
        search = self._prepared(instance, Guide(root, instance.stations.min_radii), anchors, quick)
        search.restart(self._monitor, start)
        return self._run_with_falling_threshold(search, rounds, race=start is None and not quick)

    def restart_from_sketch(self, instance: Instance, root: Relaxation, anchors: Ints, rounds: int) -> Floats:
        """Search among the plans that have the large disks of a new sketch."""
        incumbent, guide = self._incumbent, Guide(root, instance.stations.min_radii)
        gap = min(1 - incumbent.bound / incumbent.cost, tuning.MOST_OVERLAP)
        overlap = gap * self._rng.uniform(*tuning.OVERLAP_PER_GAP)
        large = large_disks(instance, root, incumbent.radii, overlap, self._rng, self._monitor)
        if (large >= 0).any():
            guide = guide.around(instance, large, tuning.GUIDE_ROUNDS, self._monitor)
        search = self._prepared(instance, guide, anchors)
        search.restart(self._monitor)
        return self._run_with_falling_threshold(search, rounds, race=True)

    def _guide_of_best(self, instance: Instance, root: Relaxation) -> Guide:
        radii, costs = self._incumbent.radii, instance.stations.costs(self._incumbent.radii)
        is_large = costs > tuning.LARGE_PART / instance.points.most_needed * costs.sum()
        is_foreign = is_large & (radii > 1.15 * np.maximum(root.listed_radii, instance.stations.min_radii))
        guide = Guide(root, instance.stations.min_radii)
        if not is_foreign.any():
            return guide
        known = [self._own_guide, None if self._search is None else self._search.guide]
        for each in filter(None, known):
            is_given = each.min_radii > instance.stations.min_radii
            if is_given[is_foreign].all() and (radii >= 0.97 * each.min_radii)[is_given].all():
                self._own_guide = each
                return each
        self._own_guide = guide.around(instance, np.where(is_foreign, radii, OFF), tuning.GUIDE_ROUNDS, self._monitor)
        return self._own_guide

    def _prepared(
        self, instance: Instance, guide: Guide, anchors: Ints, quick: bool = False
    ) -> LargeNeighbourhoodSearch:
        if self._search is None or self._is_outdated(self._search, instance, guide):
            self._search = None  # frees its lists first
            start = instance, guide, self._incumbent.radii, anchors
            self._search = LargeNeighbourhoodSearch(*start, quick, self._rng, self._monitor)
        return self._search

    def _is_outdated(self, search: LargeNeighbourhoodSearch, instance: Instance, guide: Guide) -> bool:
        if search.guide.relaxation is not guide.relaxation or not search.holds_all_points:
            return True
        # Where reach is limited, one unseen sliver can cost a whole station.
        matters = search.size < tuning.CHEAP_LISTS or np.isfinite(self._incumbent.stations.max_radii).any()
        return bool(matters and search.instance.points is not instance.points)

    def _run_with_falling_threshold(self, search: LargeNeighbourhoodSearch, rounds: int, race: bool) -> Floats:
        """Search with a falling threshold; in a `race`, again while the current cover is catching up with the best."""
        for _ in range(tuning.MOST_LAPS if race and Operator.RACING.is_on else 1):
            lag = search.lag
            for done in range(rounds * Operator.DESTROY_AND_REPAIR.is_on):
                threshold = tuning.FIRST_THRESHOLD * max(0, 1 - (done + 0.5) / (tuning.COOLING_PART * rounds))
                search.improve(threshold * Operator.THRESHOLD_ACCEPTING.is_on, self._monitor)
            if not 0 < search.lag < tuning.CATCHING_UP * lag:
                break
        search.recombine(self._incumbent.radii, self._monitor)
        return search.radii
