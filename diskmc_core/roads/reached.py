"""Cut the roads where the number of stations that reach them changes."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from ..arrays import Floats, Ints, run_starts
from .network import Network
from .tracing import Stretches


class Pieces(NamedTuple):
    """Pieces of road, each with its `line`, its `depth` and its `size` in vertices, which follow on in `xy`."""

    line: Ints
    depth: Ints
    size: Ints
    xy: Floats


def reached(network: Network, by_station: Iterable[Stretches]) -> Pieces:
    """Return all of a network's lines in pieces of one depth, given the stretches that each station reaches."""
    count = len(network.tail)
    whole = Stretches(np.arange(count), np.zeros(count), np.ones(count))
    parts = [whole, *(_overlaid(stretches)[0] for stretches in by_station)]
    (segment, start, stop), depth = _overlaid(Stretches(*map(np.concatenate, zip(*parts))))
    is_road = network.line[segment] >= 0
    segment, start, stop, depth = segment[is_road], start[is_road], stop[is_road], depth[is_road] - 1

    begins = run_starts(network.line[segment]) | run_starts(depth)
    firsts, is_vertex = np.flatnonzero(begins), (stop == 1) | np.append(begins[1:], True)
    kept_before = np.cumsum(is_vertex) - is_vertex
    ends = network.xy_at(segment[is_vertex], stop[is_vertex])
    xy = np.insert(ends, kept_before[firsts], network.xy_at(segment[firsts], start[firsts]), axis=0)
    return Pieces(network.line[segment[firsts]], depth[firsts], np.diff(kept_before[firsts], append=len(ends)) + 1, xy)


def _overlaid(stretches: Stretches) -> tuple[Stretches, Ints]:
    """Return in order the parts of some stretches that do not overlap, and how many lie over each."""
    segment, mark = np.tile(stretches.segment, 2), np.append(stretches.start, stretches.stop)
    order = np.lexsort((mark, segment))
    segment, mark, depth = segment[order], mark[order], np.where(order < len(stretches.start), 1, -1).cumsum()
    kept = np.flatnonzero((depth[:-1] > 0) & (mark[1:] > mark[:-1]))
    return Stretches(segment[kept], mark[kept], mark[kept + 1]), depth[kept]
