"""A fractional plan that outlives the table it was found on."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...arrays import Floats, Ints
from ..model.table import Table


class FractionalPlan(NamedTuple):
    """Disks with a `fraction` each, sorted by station and radius. Each station's fractions add up to about 1."""

    station: Ints
    radius: Floats
    fraction: Floats

    @classmethod
    def of(cls, table: Table, fractions: Floats) -> FractionalPlan:
        """Take the disks in use from a fraction for each disk of a table; first disks get what is left."""
        table.fill_first(fractions)
        used = np.flatnonzero(fractions > 1e-4)
        return cls(table.station[used], table.radius[used], fractions[used])

    def on(self, table: Table) -> Floats:
        """Return a fraction for each disk of a table."""
        return np.bincount(table.at_or_below(self.station, self.radius), self.fraction, len(table.cost))
