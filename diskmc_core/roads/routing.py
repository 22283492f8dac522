"""The costs of trips, by Dijkstra's algorithm cut off at the limit.

scipy returns a row as long as the graph for each source. So stations are routed in small groups, each on the part of
the graph that one search from all of the group has reached.
"""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import dijkstra

from .. import limits as sizes
from ..arrays import Bools, Floats, Ints, row_slices
from ..earth.tiles import compact_groups
from ..monitor import Monitor
from ..reach.costs import ROUNDING, Costs, Pairs, refuse_too_many_pairs
from .network import Network, Spots
from .tracing import Tracer

#: Stations in a group. Each group costs a pass over the whole graph, and each of its stations one over its part.
GROUP = 128


class RoadCosts(Costs):
    """Trips from `stations` to `points`, whose straight legs to the road cost `off_road_pace` for each metre.

    `parts` has the strongly connected part of each segment, and no segment joins two.
    """

    def __init__(self, network: Network, parts: Ints, stations: Spots, points: Spots, off_road_pace: float) -> None:
        split, vertices = network.split(Spots(*map(np.append, stations, points)))
        self._sources, self._targets = np.split(vertices, [len(stations.segment)])
        self._graph, self._places = split.graph(), split.places[self._sources]
        self._first_legs, self._last_legs = stations.metres * off_road_pace, points.metres * off_road_pace
        self._station_parts, self._point_parts = parts[stations.segment], parts[points.segment]
        self.short_trip = float(np.median(network.costs)) or 1.0
        self.tracer = Tracer(network, stations, points, off_road_pace)

    def pairs(self, limits: Floats, monitor: Monitor) -> Pairs:
        limits, found, count, routed = limits * (1 + ROUNDING), [], 0, 0
        on = np.flatnonzero(limits >= self._first_legs)
        groups = compact_groups(self._places[on], GROUP)
        # In a random order, the first groups foretell the count of all.
        for group in np.random.default_rng(0).permutation(len(groups)):
            stations = on[groups[group]]
            spare = limits[stations] - self._first_legs[stations]
            is_near = np.isfinite(self._from_any(stations, spare.max() - spare, spare.max() * (1 + ROUNDING))[0])
            local, points = np.cumsum(is_near) - 1, np.flatnonzero(is_near[self._targets]).astype(np.int32)
            graph, targets = self._graph[is_near][:, is_near], local[self._targets[points]]
            for part in row_slices(len(stations), max(graph.shape[0], len(points))):
                monitor.check()
                some = stations[part].astype(np.int32)
                costs = dijkstra(graph, indices=local[self._sources[some]], limit=spare[part].max() * (1 + ROUNDING))
                costs = costs[:, targets] + self._first_legs[some, None] + self._last_legs[points]
                station, point = np.nonzero(costs <= np.minimum(limits[some, None], sizes.MOST_METRES))
                found.append(Pairs(some[station], points[point], costs[station, point]))
                count, routed = count + len(station), routed + len(some)
                refuse_too_many_pairs(count, routed / len(on))
        return Pairs.joined(found)

    def checked_pairs(self, limits: Floats, monitor: Monitor) -> Pairs:
        return self.tracer.pairs(limits, monitor)

    def nearest(self, is_on: Bools, monitor: Monitor) -> tuple[Ints, Floats]:
        monitor.check()
        on = np.flatnonzero(is_on)
        on = on[np.argsort(self._first_legs[on], kind="stable")]
        costs, origins = self._from_any(on, self._first_legs[on], np.inf)
        # Each vertex points to the one before it. Doubling that step ends at the sources.
        origins = np.where((origins < 0) | (origins == len(costs)), np.arange(len(costs)), origins)
        while not np.array_equal(further := origins[origins], origins):
            origins = further
        station_at = np.full(len(costs), -1)
        station_at[self._sources[on[::-1]]] = on[::-1]
        return station_at[origins[self._targets]], costs[self._targets] + self._last_legs

    def connected(self, is_on: Bools) -> Ints:
        return np.bincount(self._station_parts[is_on], minlength=self._point_parts.max() + 1)[self._point_parts]

    def _from_any(self, stations: Ints, head_starts: Floats, limit: float) -> tuple[Floats, Ints]:
        """Return each vertex's least cost from any of some stations, which begin at these costs, and its predecessor.

        One more vertex leads to them all: scipy's own `min_only` has no head starts.
        """
        graph, count = self._graph, self._graph.shape[0]
        data, indices = np.append(graph.data, np.maximum(head_starts, 1e-30)), self._sources[stations]
        indices = np.append(graph.indices, indices.astype(graph.indices.dtype))
        bounds = np.append(graph.indptr, len(data))
        widened = sparse.csr_matrix((data, indices, bounds.astype(indices.dtype)), (count + 1, count + 1))
        costs, before = dijkstra(widened, indices=count, limit=limit + 1e-20, return_predecessors=True)
        return costs[:-1], before[:-1]
