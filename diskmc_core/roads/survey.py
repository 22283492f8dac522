"""Count a network's flaws from a sample, and pick its junctions."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Floats, Ints, lowest_per_group
from ..monitor import Monitor
from .joining import RoadIndex, gaps
from .network import Network

SAMPLE = 2000


class Flaws(NamedTuple):
    """About how many flaws of one kind there are, and the coordinates (n, 2) of some."""

    number: int
    xy: Floats


def unshared_crossings(index: RoadIndex, monitor: Monitor) -> Flaws:
    """Find where segments cross with no vertex in common, as they do at a bridge."""
    network, found = index.network, [np.zeros((0, 2))]
    sample = np.random.default_rng(0).permutation(len(network.tail))[:SAMPLE]
    middles = network.surface.dropped(network.at(sample, np.full(len(sample), 0.5)))
    for owner, spots in index.near(middles, network.metres[sample] / 2, monitor):
        one, other, up = sample[owner], spots.segment, network.surface.normals(middles[owner])
        a, b, c, d = (
            network.places[ends[segment]] for segment in (one, other) for ends in (network.tail, network.head)
        )
        turns = [
            np.einsum("pi,pi->p", np.cross(stop - start, end - start), up)
            for start, stop, end in ((c, d, a), (c, d, b), (a, b, c), (a, b, d))
        ]
        crosses = (turns[0] * turns[1] < -1e-6) & (turns[2] * turns[3] < -1e-6)
        found.append(network.xy_at(one[crosses], turns[0][crosses] / (turns[0] - turns[1])[crosses]))
    xy = np.vstack(found)
    return Flaws(round(len(xy) * len(network.tail) / len(sample) / 2), xy)


def loose_ends(index: RoadIndex, metres: float, monitor: Monitor) -> Flaws:
    """Find the dead ends that lie within so many metres of another line."""
    network = index.network
    ends, own = network.line_ends()
    dead = np.flatnonzero((network.degrees[ends] == 1) & (network.line[own] >= 0))
    sample = np.random.default_rng(0).permutation(dead)[:SAMPLE]
    end, spots = gaps(index, ends[sample], own[sample], metres, monitor)
    # The last metre of a short cul-de-sac is near the road that it leaves.
    last = network.tail[own[sample]] + network.head[own[sample]] - ends[sample]
    is_next = (network.tail[spots.segment] == last[end]) | (network.head[spots.segment] == last[end])
    loose = ends[sample][np.setdiff1d(end, end[is_next])]
    return Flaws(round(len(loose) * len(dead) / max(len(sample), 1)), network.xy[loose])


def spread_junctions(network: Network, most: int) -> Ints:
    """Return up to `most` junctions, one from each cell of the finest grid that allows. With none, any vertex does."""
    vertices = np.flatnonzero(network.degrees >= (3 if network.degrees.max() >= 3 else 1))
    if len(vertices) <= most:
        return vertices
    places = network.places[vertices]
    flat = (places - places[0]) @ network.surface.tangents(network.surface.dropped(places.mean(axis=0)[None]))[0].T
    flat -= flat.min(axis=0)

    def cells(side: float) -> Floats:
        return (flat // side) @ (1, flat[:, 0].max() // side + 1)

    high = 2 * flat.max() / most**0.5
    low = high / 1000
    for _ in range(10):
        side = (low * high) ** 0.5
        low, high = (side, high) if len(np.unique(cells(side))) > most else (low, side)
    return np.sort(vertices[lowest_per_group(cells(high), ((flat % high - high / 2) ** 2).sum(axis=1))])
