"""Roads as a graph of straight segments."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from ..arrays import Bools, Floats, Ints, lowest_per_group, run_starts
from ..earth.surface import Surface, chord

#: A strongly connected part is kept if it is at least this part as long as the longest.
FRAGMENT = 0.05
#: The directions in which a segment may be travelled.
ALONG, AGAINST, BOTH = 1, -1, 0
_BY_SEGMENT = "tail", "head", "line", "metres", "pace", "direction"


class Spots(NamedTuple):
    """Places on roads: each one's `segment`, how far `along` it from 0 to 1, and the `metres` to what it stands for."""

    segment: Ints
    along: Floats
    metres: Floats

    def subset(self, which: Bools | Ints | slice) -> Spots:
        return Spots(self.segment[which], self.along[which], self.metres[which])


@dataclass(frozen=True, eq=False)
class Network:
    """Vertices have `places` (n, 3), and `xy` (n, 2) in their layer's CRS. The other arrays are by segment.

    The segments of one `line` come in its order, each from its `tail` to its `head`. A segment that only closes a
    gap between two lines has the line -1.
    """

    surface: Surface
    places: Floats
    xy: Floats
    tail: Ints
    head: Ints
    line: Ints
    metres: Floats
    #: The cost of a metre, which is infinite on a closed road.
    pace: Floats
    direction: Ints

    @cached_property
    def costs(self) -> Floats:
        return self.metres * self.pace

    def subset(self, which: Bools | Ints) -> Network:
        """Return some of the segments, with all the vertices."""
        return replace(self, **{name: getattr(self, name)[which] for name in _BY_SEGMENT})

    def followed_by(self, other: Network) -> Network:
        """Add the segments of a network whose vertices this one has too."""
        joined = (np.append(getattr(self, name), getattr(other, name)) for name in _BY_SEGMENT)
        return Network(self.surface, self.places, self.xy, *joined)

    def at(self, segments: Ints, along: Floats) -> Floats:
        """Return places on the straight lines through space between the segments' ends."""
        starts = self.places[self.tail[segments]]
        return starts + along[:, None] * (self.places[self.head[segments]] - starts)

    def xy_at(self, segments: Ints, along: Floats) -> Floats:
        """Return coordinates on segments. Those of their ends are exact."""
        return (1 - along[:, None]) * self.xy[self.tail[segments]] + along[:, None] * self.xy[self.head[segments]]

    def graph(self) -> sparse.csr_matrix:
        """Return the cost from each vertex to its neighbours. Of doubled segments the cheapest counts."""
        forward, backward, count = self.direction != AGAINST, self.direction != ALONG, len(self.places)
        starts = np.append(self.tail[forward], self.head[backward])
        stops = np.append(self.head[forward], self.tail[backward])
        # scipy takes a cost of 0 for no road at all.
        costs = np.maximum(np.append(self.costs[forward], self.costs[backward]), 1e-30)
        graph = sparse.csr_matrix((costs, (starts, stops)), (count, count))
        if graph.nnz == len(costs):
            return graph
        kept = lowest_per_group(starts.astype(np.int64) * count + stops, costs)
        return sparse.csr_matrix((costs[kept], (starts[kept], stops[kept])), (count, count))

    @cached_property
    def degrees(self) -> Ints:
        """How many others each vertex is joined to, in either direction."""
        joins = sparse.csr_matrix((np.ones(len(self.tail), bool), (self.tail, self.head)), (len(self.places),) * 2)
        return np.diff((joins + joins.T).indptr)

    def parts(self) -> Ints:
        """Return each segment's strongly connected part, numbered from the longest; or -1 if it is not kept."""
        labels = connected_components(self.graph(), connection="strong")[1]
        part, is_inner = labels[self.tail], labels[self.tail] == labels[self.head]
        lengths = np.bincount(part[is_inner], self.metres[is_inner], labels.max() + 1)
        ranks = np.argsort(np.argsort(-lengths, kind="stable"))
        return np.where(is_inner & (lengths[part] >= FRAGMENT * lengths.max()), ranks[part], -1)

    def split(self, spots: Spots) -> tuple[Network, Ints]:
        """Return the network with a vertex at each spot, and those vertices."""
        is_inner = (spots.along > 0) & (spots.along < 1)
        cuts, cut_of = np.unique((spots.segment + 1j * spots.along)[is_inner], return_inverse=True)
        segments, along, new = cuts.real.astype(int), cuts.imag, len(self.places) + np.arange(len(cuts))
        vertices = np.where(spots.along == 0, self.tail[spots.segment], self.head[spots.segment])
        vertices[is_inner] = new[cut_of]
        # Each cut ends one piece and starts the next.
        owner = np.insert(np.arange(len(self.tail)), segments, segments)
        starts = np.insert(np.zeros(len(self.tail)), segments + 1, along)
        stops = np.insert(np.ones(len(self.tail)), segments, along)
        split = replace(
            self.subset(owner),
            places=np.vstack([self.places, self.surface.dropped(self.at(segments, along))]),
            xy=np.vstack([self.xy, self.xy_at(segments, along)]),
            tail=np.insert(self.tail, segments + 1, new),
            head=np.insert(self.head, segments, new),
            metres=self.metres[owner] * (stops - starts),
        )
        return split, vertices

    def line_ends(self) -> tuple[Ints, Ints]:
        """Return the vertex at each end of each line, and its segment."""
        firsts = np.flatnonzero(run_starts(self.line))
        lasts = np.append(firsts[1:], len(self.line)) - 1
        return np.append(self.tail[firsts], self.head[lasts]), np.append(firsts, lasts)

    def with_links(self, starts: Ints, stops: Ints, pace: Floats) -> Network:
        """Add segments that close gaps, and may be travelled both ways."""
        line, direction = np.full(len(starts), -1), np.full(len(starts), BOTH, np.int8)
        metres = lengths(self.surface, self.places[starts], self.places[stops])
        return self.followed_by(
            Network(self.surface, self.places, self.xy, starts, stops, line, metres, pace, direction)
        )


def lengths(surface: Surface, starts: Floats, stops: Floats) -> Floats:
    """Return the metres between places. Within a kilometre, a chord is the geodesic to a thousandth of a millimetre."""
    metres = chord(starts, stops)
    long = np.flatnonzero(metres > 1000)
    metres[long] = surface.distance(starts[long], stops[long])
    return metres
