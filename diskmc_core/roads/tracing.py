"""Follow one station at a time over the whole network, for verification and to draw the roads that it reaches.

It shares nothing with `routing` but the network and the spots: no segment is cut, no station grouped, and no part of
the graph left out. A trip enters a segment at one of its ends, or starts on it.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import dijkstra

from ..arrays import Floats, Ints
from ..monitor import Monitor
from ..reach.costs import ROUNDING, Pairs
from .network import AGAINST, ALONG, Network, Spots


class Stretches(NamedTuple):
    """Parts of segments, each from its `start` to its `stop`, which run from 0 to 1."""

    segment: Ints
    start: Floats
    stop: Floats


class Tracer:
    """The arguments are those of `RoadCosts`."""

    def __init__(self, network: Network, stations: Spots, points: Spots, off_road_pace: float) -> None:
        self._network, self._stations, self._points, self._off_road_pace = network, stations, points, off_road_pace
        self._forward, self._backward = network.direction != AGAINST, network.direction != ALONG

    def pairs(self, limits: Floats, monitor: Monitor) -> Pairs:
        """List the pairs within each station's limit."""
        network, (segment, along, metres), found = self._network, self._points, []
        tails, heads, last_legs = network.tail[segment], network.head[segment], metres * self._off_road_pace
        from_tail, from_head = self._within(segment, along), self._within(segment, along - 1)
        for station, at_vertices in self._trace(limits, monitor):
            costs = np.minimum(at_vertices[tails] + from_tail, at_vertices[heads] + from_head)
            own, start, first_leg = self._start(station)
            beside = np.flatnonzero(segment == own)
            costs[beside] = np.minimum(costs[beside], first_leg + self._within(segment[beside], along[beside] - start))
            costs += last_legs
            points = np.flatnonzero(costs <= limits[station] * (1 + ROUNDING))
            found.append(Pairs(np.full(len(points), station), points, costs[points]))
        return Pairs.joined(found)

    def stretches(self, limits: Floats, monitor: Monitor) -> Iterator[Stretches]:
        """Yield for each station the stretches of road within its limit. They may overlap."""
        network = self._network
        for station, at_vertices in self._trace(limits, monitor):
            spare, (own, start, first_leg) = limits[station] - at_vertices, self._start(station)
            ahead = np.flatnonzero((spare > 0)[network.tail] & self._forward)
            behind = np.flatnonzero((spare > 0)[network.head] & self._backward)
            segment = np.concatenate([ahead, behind, [own]])
            spares = np.concatenate(
                [spare[network.tail[ahead]], spare[network.head[behind]], [limits[station] - first_leg]]
            )
            parts = spares.clip(0) / (network.costs[segment] + 1e-200)
            entries = np.concatenate([np.zeros(len(ahead)), np.ones(len(behind)), [start]])
            starts, stops = entries - parts * self._backward[segment], entries + parts * self._forward[segment]
            yield Stretches(segment, starts.clip(0, 1), stops.clip(0, 1))

    @cached_property
    def _graph(self) -> sparse.csr_matrix:
        """The roads, and after their vertices one for each station, which leads to the ends of its segment."""
        network, (segment, along, metres), count = self._network, self._stations, len(self._network.places)
        costs = np.append(self._within(segment, -along), self._within(segment, 1 - along))
        costs += np.tile(metres * self._off_road_pace, 2) + 1e-30
        is_open, ends = np.isfinite(costs), np.append(network.tail[segment], network.head[segment])
        rows = np.tile(np.arange(len(segment)), 2)
        exits = sparse.csr_matrix((costs[is_open], (rows[is_open], ends[is_open])), (len(segment), count))
        graph = sparse.vstack([network.graph(), exits], format="csr")
        graph.resize(graph.shape[0], graph.shape[0])
        return graph

    def _trace(self, limits: Floats, monitor: Monitor) -> Iterator[tuple[int, Floats]]:
        """Yield each station that is on, with its cost to every vertex. That is infinite past its limit."""
        count = len(self._network.places)
        for station in np.flatnonzero(limits >= 0).tolist():
            monitor.check()
            limit = limits[station] * (1 + 2 * ROUNDING) + 1e-20
            yield station, dijkstra(self._graph, indices=count + station, limit=limit)[:count]

    def _start(self, station: int) -> tuple[int, float, float]:
        """Return a station's segment, how far along it the station joins, and the cost of getting there."""
        segment, along, metres = (column[station] for column in self._stations)
        return segment, along, metres * self._off_road_pace

    def _within(self, segment: Ints, steps: Floats) -> Floats:
        """Return the cost of going so far along segments, or backwards for a negative step."""
        is_allowed = (steps == 0) | np.where(steps > 0, self._forward[segment], self._backward[segment])
        return np.where(is_allowed, np.abs(steps) * self._network.costs[segment], np.inf)
