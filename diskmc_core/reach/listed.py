"""Reach that is given pair by pair, as routing and radio tools give it. It has no geometry."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy import sparse

from ..arrays import Bools, Floats, Ints, lowest_per_group
from ..earth.tiles import Tiles
from ..limits import MOST_METRES
from .base import NEVER, Reach


class Listed(Reach):
    """Pairs of a `station` and a `point`, each with a `level`. Others are NEVER; of repeats, the least counts."""

    def __init__(self, shape: tuple[int, int], station: Ints, point: Ints, level: Floats) -> None:
        if not ((level >= 0) & (level <= MOST_METRES)).all():
            raise ValueError(f"levels must be from 0 to {MOST_METRES:g}")
        keys = station.astype(np.int64) * shape[1] + point
        kept = lowest_per_group(keys, level)
        # A last entry stands for every pair that is missing.
        self._keys, self._levels = np.append(keys[kept], np.iinfo(np.int64).max), np.append(level[kept], NEVER)
        # The matrices hold positions in the levels, from 1, since a level of 0 would pass for an empty cell.
        self._by_station = sparse.csr_matrix((np.arange(1, len(kept) + 1), (station[kept], point[kept])), shape)
        self._by_point = self._by_station.T.tocsr()

    @classmethod
    def from_matrix(cls, levels: Floats) -> Listed:
        """List the finite entries of a matrix of stations by points."""
        station, point = np.nonzero(np.isfinite(levels))
        return cls((len(levels), levels.shape[1]), station, point, levels[station, point])

    @property
    def shape(self) -> tuple[int, int]:
        return self._by_station.shape

    def levels(self, stations: Ints, points: Ints) -> Floats:
        keys = np.asarray(stations, dtype=np.int64) * self.shape[1] + points
        found = self._keys.searchsorted(keys)
        return np.where(self._keys[found] == keys, self._levels[found], NEVER)

    def lower_levels(self, stations: Ints, points: Ints) -> Floats:
        return self._levels[self._entries(stations, points).toarray() - 1]

    def pairs(self, stations: Ints, radii: Floats, points: Ints) -> tuple[Ints, Ints, Floats]:
        entries = self._entries(stations, points).tocoo()
        levels = self._levels[entries.data - 1]
        inside = levels <= radii[entries.row]
        return entries.row[inside], entries.col[inside], levels[inside]

    def _entries(self, stations: Ints, points: Ints) -> sparse.spmatrix:
        """Cut out a block, first along the side that leaves less."""
        is_by_station = len(stations) * self.shape[1] <= len(points) * self.shape[0]
        block = self._by_station[stations][:, points] if is_by_station else self._by_point[points][:, stations].T
        return block if block.nnz else block.astype(int)  # scipy 1.8 makes an empty block of floats


class Tabulated(Reach):
    """A small reach as a matrix of exact levels, stations by points. Bounds on those can close the last of a gap."""

    def __init__(self, matrix: Floats, is_complete: bool) -> None:
        self._matrix, self.is_complete = matrix, is_complete

    @property
    def shape(self) -> tuple[int, int]:
        return len(self._matrix), self._matrix.shape[1]

    def levels(self, stations: Ints, points: Ints) -> Floats:
        return self._matrix[stations, points]

    def of_stations(self, which: Bools | Ints) -> Tabulated:
        return Tabulated(self._matrix[which], self.is_complete)

    def lower_levels(self, stations: Ints, points: Ints) -> Floats:
        return self._matrix[stations][:, points]

    def by_tile(self, tiles: Tiles, radii: Floats) -> Iterator[tuple[Ints, Ints, Ints]]:
        yield tiles.order, tiles.order[:0], np.flatnonzero(radii >= 0)
