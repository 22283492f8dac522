"""The fusion move for partial cover: take the best of two plans, place by place, with a minimum cut.

Each station keeps its choice or takes the other plan's. The cut charges a point's value whenever a
mix might lose it. That is exact for both plans, so the mix is no worse than either.
"""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ...arrays import Floats, Ints, rank_in_run
from ..search.fusion import cheapest_closure
from ..search.neighbours import NeighbourLists


def fuse(lists: NeighbourLists, prizes: Floats, kept: Ints, offered: Ints, threshold: float = 0.0) -> Ints:
    """Return a mix with the least cost less `prizes`; changes may lose `threshold` of their size and be taken."""
    differing, changes, points, station = lists.differences(kept, offered)
    if not len(differing):
        return kept
    spare, grows = lists.spare(kept), (offered > kept)[differing[station]]
    (gained, grower), (lost, shrinker) = (_by_point(points[side], station[side], changes) for side in (grows, ~grows))
    ups, downs = (np.bincount(some, minlength=len(spare)) for some in (gained, lost))
    first_up, first_down = ups.cumsum() - ups, downs.cumsum() - downs
    was, will_be = spare >= 0, spare + ups - downs >= 0
    costs, arcs = changes - threshold * np.abs(changes), []

    # Past what is to spare, each station that shrinks off a point needs one that grows over it.
    rank = rank_in_run(lost)
    at_risk = (was | will_be)[lost] & (rank < (downs - spare.clip(0))[lost])
    helper = rank + (-spare).clip(0)[lost]
    helped = at_risk & (helper < ups[lost])
    arcs.append((shrinker[helped], grower[(first_up[lost] + helper)[helped]], lost[helped]))
    # A point that the other plan gives up is charged to the first station with no helper, which the rest then need.
    alone = at_risk & ~helped
    blamed = first_down[lost] + ups[lost]
    is_blamed = alone & (rank == ups[lost])
    costs += np.bincount(shrinker[is_blamed], prizes[lost[is_blamed]], len(costs))
    others = alone & ~is_blamed
    arcs.append((shrinker[others], shrinker[blamed[others]], lost[others]))
    # A point that it wins is credited to the first station that grows, which needs the others.
    rank = rank_in_run(gained)
    needed = (will_be & ~was)[gained] & (rank < -spare[gained])
    is_first = needed & (rank == 0)
    costs -= np.bincount(grower[is_first], prizes[gained[is_first]], len(costs))
    others = needed & ~is_first
    arcs.append((grower[first_up[gained[others]]], grower[others], gained[others]))

    tails, heads, at_stake = (np.concatenate(column) for column in zip(*arcs))
    tolls = sparse.csr_matrix((prizes[at_stake], (tails, heads)), (len(costs), len(costs))).tocoo()
    taken = differing[cheapest_closure(costs, tolls.row, tolls.col, tolls.data)]
    fused = kept.copy()
    fused[taken] = offered[taken]
    return fused


def _by_point(points: Ints, stations: Ints, changes: Floats) -> tuple[Ints, Ints]:
    """Sort by point, with the smallest changes first."""
    order = np.argsort(points.astype(np.int64) * len(changes) + np.abs(changes).argsort().argsort()[stations])
    return points[order], stations[order]
