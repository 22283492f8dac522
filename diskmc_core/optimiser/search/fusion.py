"""The fusion move: take the best of two covers, place by place, with a minimum cut.

Each station keeps its choice or takes the other cover's. One that shrinks may leave points short,
so it must bring along stations that grow over them. The cheapest set closed under those demands
is the source side of a minimum cut.
"""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import breadth_first_order, maximum_flow

from ...arrays import Bools, Floats, Ints, rank_in_run
from .neighbours import NeighbourLists

#: scipy's capacities are 32-bit integers.
UNCUTTABLE = 2**30


def fuse(lists: NeighbourLists, kept: Ints, offered: Ints, threshold: float = 0.0) -> Ints:
    """Return a cover that mixes two; changes may cost `threshold` of their size and still be taken."""
    differing, changes, points, station = lists.differences(kept, offered)
    if not len(differing):
        return kept
    taken = differing[best_changes(changes, points, station, lists.spare(kept), threshold)]
    fused = kept.copy()
    fused[taken] = offered[taken]
    return fused


def best_changes(changes: Floats, points: Ints, station: Ints, spare: Ints, threshold: float) -> Ints:
    """Return the stations to change, from one cover's radius to the other's, with these `changes` in cost.

    Each of `points` is gained or lost by its `station`; `spare` is for the first cover.
    """
    grows = changes[station] > 0
    lacking = np.bincount(points[~grows], minlength=len(spare)) - spare

    helpers = np.flatnonzero(grows)
    helpers = helpers[np.lexsort((changes[station[helpers]], points[helpers]))]
    helpers = helpers[rank_in_run(points[helpers]) < lacking[points[helpers]]]

    def touching(which: Bools | Ints) -> sparse.csr_matrix:
        cells = station[which], points[which]
        return sparse.csr_matrix((np.ones(len(cells[0])), cells), shape=(len(changes), len(spare)))

    demands = (touching(~grows) @ touching(helpers).T).tocoo()
    return cheapest_closure(changes - threshold * np.abs(changes), demands.row, demands.col)


def cheapest_closure(costs: Floats, tails: Ints, heads: Ints, tolls: Floats | None = None) -> Ints:
    """Return the cheapest set of nodes that holds the head of every arc whose tail it holds, or pays its toll."""
    nodes = np.arange(len(costs))
    source, sink = len(costs), len(costs) + 1
    total = np.abs(costs).sum() or 1.0
    whole = np.ceil(costs / total * (UNCUTTABLE // 2))
    arcs = np.full(len(tails), UNCUTTABLE) if tolls is None else np.ceil(np.minimum(tolls / total, 1) * UNCUTTABLE / 2)
    capacities = np.concatenate([arcs, np.abs(whole)]).astype(np.int32)
    tails = np.concatenate([tails, np.where(whole < 0, source, nodes)]).astype(np.int32)
    heads = np.concatenate([heads, np.where(whole < 0, nodes, sink)]).astype(np.int32)
    network = sparse.csr_matrix((capacities, (tails, heads)), shape=(sink + 1, sink + 1))
    answer = maximum_flow(network, source, sink)
    # scipy 1.8 calls the flow "residual".
    residual = network - (answer.flow if hasattr(answer, "flow") else answer.residual)
    residual.eliminate_zeros()
    return breadth_first_order(residual, source, return_predecessors=False)[1:]
