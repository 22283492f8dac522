"""A fractional cover that outlives the table it was found on."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...arrays import Floats, Ints
from ..model.table import Table


class Shares(NamedTuple):
    """A fractional cover, sorted by station and radius; each station's shares add up to about 1."""

    station: Ints
    radius: Floats
    share: Floats

    @classmethod
    def of(cls, table: Table, shares: Floats) -> Shares:
        """Take the disks in use from a share for each disk of a table; first disks get what is left."""
        table.fill_first(shares)
        used = np.flatnonzero(shares > 1e-4)
        return cls(table.station[used], table.radius[used], shares[used])

    def on(self, table: Table) -> Floats:
        """Return a share for each disk of a table."""
        return np.bincount(table.at_or_below(self.station, self.radius), self.share, len(table.cost))
