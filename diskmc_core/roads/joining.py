"""Find the nearest spots on roads: for stations and places, and for the ends of lines that fall short."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import chain

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import BLOCK_ENTRIES, Floats, Ints, lowest_per_group, ranges, run_starts
from ..monitor import Monitor
from .network import Network, Spots, lengths

#: Metres. A spot so near a vertex is that vertex; or else a one-way street would send a station round the block.
AT_VERTEX = 0.01


class RoadIndex:
    """A network's segments, cut into pieces of at most the mean length, whose middles are in a tree."""

    def __init__(self, network: Network) -> None:
        self.network, step = network, float(network.metres.mean())
        counts = np.ceil(network.metres / step).astype(int).clip(1)
        self._segments = np.arange(len(counts)).repeat(counts)
        middles = network.at(self._segments, (ranges(0 * counts, counts) + 0.5) / counts[self._segments])
        middles = network.surface.dropped(middles) if network.metres.max() > 100 else middles
        self._tree, self._margin = cKDTree(middles, balanced_tree=False), 0.501 * step + 1e-3

    def nearest(self, places: Floats, monitor: Monitor) -> Spots:
        """Return the nearest spot to each place. Of equally near segments the first counts."""
        network, found = self.network, []
        for owner, spots in self.near(places, self._tree.query(places)[0], monitor):
            found.append(spots.subset(lowest_per_group(owner, spots.metres.round(7))))
        segment, along, _ = map(np.concatenate, zip(*found))
        metres = lengths(network.surface, places, network.surface.dropped(network.at(segment, along)))
        return snapped(network, Spots(segment, along, metres))

    def near(self, places: Floats, metres: Floats, monitor: Monitor) -> Iterator[tuple[Ints, Spots]]:
        """Yield in batches the nearest spot of each segment within so many metres of a place, and of some beyond.

        With the spots come the positions of their places. They are sorted by place, and then by segment.
        """
        start, size = 0, 256
        while start < len(places):
            monitor.check()
            some = slice(start, start + size)
            lists = self._tree.query_ball_point(places[some], metres[some] + self._margin, return_sorted=True)
            counts = np.fromiter(map(len, lists), int, len(lists))
            owner = start + np.arange(len(lists)).repeat(counts)
            segment = self._segments[np.fromiter(chain.from_iterable(lists), int, len(owner))]
            is_first = run_starts(owner) | run_starts(segment)
            yield owner[is_first], self._feet(places[owner[is_first]], segment[is_first])
            start, size = start + size, int(np.clip(size * BLOCK_ENTRIES / (8 * len(owner) + 1), 1, 2 * size))

    def _feet(self, places: Floats, segment: Ints) -> Spots:
        network = self.network
        starts, up = network.places[network.tail[segment]], network.surface.normals(places)
        # A long segment runs under the ground, which must not make it seem farther.
        offsets, steps = (
            each - _dot(each, up)[:, None] * up
            for each in (places - starts, network.places[network.head[segment]] - starts)
        )
        along = (_dot(offsets, steps) / (_dot(steps, steps) + 1e-300)).clip(0, 1)
        offsets -= along[:, None] * steps
        return Spots(segment, along, np.sqrt(_dot(offsets, offsets)))


def snapped(network: Network, spots: Spots) -> Spots:
    """Move the spots that are all but on a vertex onto it."""
    ends = spots.along.round()
    is_at_vertex = np.abs(spots.along - ends) * network.metres[spots.segment] < AT_VERTEX
    return spots._replace(along=np.where(is_at_vertex, ends, spots.along))


def gaps(index: RoadIndex, ends: Ints, own: Ints, metres: float, monitor: Monitor) -> tuple[Ints, Spots]:
    """Return the nearest spot of each other line within so many metres of some `ends`, and which end each is for.

    `ends` are vertices, and `own` their segments. A line that already has the end as a vertex is left out.
    """
    network, found = index.network, [(ends[:0], ends[:0], np.zeros(0), np.zeros(0))]
    for end, spots in index.near(network.places[ends], np.full(len(ends), metres), monitor):
        line = network.line[spots.segment]
        is_joined = (network.tail[spots.segment] == ends[end]) | (network.head[spots.segment] == ends[end])
        best = lowest_per_group((end.astype(np.int64) << 32) + line, spots.metres - is_joined)
        best = best[~is_joined[best] & (spots.metres[best] <= metres) & (line[best] != network.line[own[end[best]]])]
        found.append((end[best], *spots.subset(best)))
    end, *columns = map(np.concatenate, zip(*found))
    return end, snapped(network, Spots(*columns))


def with_gaps_closed(network: Network, metres: float, monitor: Monitor) -> Network:
    """Join the end of each line to the other lines within so many metres, by a straight link at that line's pace."""
    ends, own = network.line_ends()
    end, spots = gaps(RoadIndex(network), ends, own, metres, monitor)
    split, vertices = network.split(spots)
    return split.with_links(ends[end], vertices, network.pace[own[end]])


def _dot(one: Floats, other: Floats) -> Floats:
    return np.einsum("pi,pi->p", one, other)
