"""Many places in small compact groups, so that a disk is measured only against those near it."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from itertools import islice

import numpy as np
from scipy.spatial.distance import cdist

from ..arrays import Floats, Ints, ranges, row_slices
from ..threads import Answer, in_parallel
from .surface import Surface, chord

#: With fewer pairs in a tile, threads would only wait for the interpreter.
PARALLEL_PAIRS = 30_000


class Tiles:
    """A partition of places (n, 3) into tiles of at most `size`, each inside a known ball.

    `members` has the positions of each tile's places. Its ball lies round the member in `centres` (tiles, 3), and
    has the metres in `radii` (tiles,).
    """

    def __init__(self, surface: Surface, places: Floats, size: int = 512, extents: Floats | None = None) -> None:
        """With `extents`, a tile's ball also holds everything within so many metres of each place."""
        self.surface = surface
        self.members = compact_groups(places, size)
        self.counts = np.array([len(members) for members in self.members], dtype=int)
        self.order = np.concatenate([*self.members, np.zeros(0, dtype=int)])
        self.starts = np.cumsum(self.counts) - self.counts
        # A member as the centre keeps it on the surface, where the triangle inequality holds.
        places = places.take(self.order, axis=0)
        means = np.add.reduceat(places, self.starts) / self.counts[:, None]
        offsets = chord(places, means.repeat(self.counts, axis=0))
        middles = np.flatnonzero(offsets == np.minimum.reduceat(offsets, self.starts).repeat(self.counts))
        self.centres = places[middles[middles.searchsorted(self.starts)]]
        spokes = chord(places, self.centres.repeat(self.counts, axis=0))
        reaches = surface.at_most(spokes) + (0 if extents is None else extents[self.order])
        self.radii = np.maximum.reduceat(reaches, self.starts)

    def near(self, centre: Floats, radius: float) -> Ints:
        """Return the positions of all places within `radius` metres of a centre (3,), and of some beyond."""
        close = self.surface.at_least(chord(self.centres, centre)) <= radius + self.radii
        return self.order[ranges(self.starts[close], self.counts[close])]

    def under(self, centres: Floats, radii: Floats) -> Iterator[tuple[Ints, Ints, Ints]]:
        """Yield each tile's places, the disks that hold them all, and those that may hold some, all as positions.

        `centres` (n, 3) are places and `radii` (n,) metres. A disk with a negative radius is off.
        """
        for part in row_slices(len(self.members), len(centres)):
            chords = cdist(self.centres[part], centres)
            spread = self.radii[part, None]
            near = chords <= radii + spread + 1e-6
            tile, disk = np.nonzero(near & (radii >= 0))
            whole = self.surface.at_most(chords[tile, disk]) + spread[tile, 0] < radii[disk]
            bounds = np.searchsorted(tile, np.arange(len(chords) + 1)).tolist()
            for members, begin, end in zip(self.members[part], bounds, bounds[1:]):
                disks, holds_all = disk[begin:end], whole[begin:end]
                yield members, disks[holds_all], disks[~holds_all]


def map_tiles(work: Callable[[Ints, Ints, Ints], Answer], tiles: Iterator[tuple[Ints, Ints, Ints]]) -> list[Answer]:
    """Call `work` with each triple that `Tiles.under` yields: in threads, if enough disks lie over the tiles to pay."""
    answers = []
    while some := list(islice(tiles, 256)):
        if sum(len(members) * len(partial) for members, _, partial in some) > PARALLEL_PAIRS * len(some):
            answers += in_parallel(lambda tile: work(*tile), some)
        else:
            answers += [work(*tile) for tile in some]
    return answers


def compact_groups(places: Floats, size: int) -> list[Ints]:
    """Return the positions of places (n, 3) in groups of at most `size` that lie close together.

    Groups are split at the median of their widest axis; unlike a KD-tree's leaves, ties cannot stall that.
    """
    axes = np.ascontiguousarray(places.T)
    tiles, pending = [], [np.arange(len(places))] if len(places) else []
    while pending:
        members = pending.pop()
        if len(members) <= size:
            tiles.append(members)
            continue
        widest = np.ptp(axes[:, members[:: len(members) // 256 + 1]], axis=1).argmax()
        half = len(members) // 2
        members = members[np.argpartition(axes[widest, members], half)]
        pending += [members[half:], members[:half]]
    return tiles
