"""What prices prove about every share and every budget at once.

For any prices y >= 0, a plan that covers the points C costs at least

    sum over C of need(p) * y(p)  +  sum over stations of the least (cost of a disk - prices inside it).

The cheapest C of a given value takes the points in order of price for each unit of value.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...arrays import Floats


class Frontier(NamedTuple):
    """The corners of a rising, convex line. No plan lies under it or past its end."""

    values: Floats
    costs: Floats

    @classmethod
    def of(cls, base_cost: float, base_value: float, charges: Floats, values: Floats) -> Frontier:
        """Every plan gets the base; each point then adds its charge and its value, which is above 0."""
        order = np.argsort(charges / values)
        rounding = np.finfo(float).eps * (len(order) + 4)
        gained = (base_value + np.append(0, values[order].cumsum())) * (1 + rounding)
        return cls(gained, base_cost + np.append(0, charges[order].cumsum()) * (1 - rounding))

    def least_cost(self, value: float) -> float:
        """Return what a plan that covers this value must cost."""
        return float(np.interp(value, self.values, self.costs, right=np.inf))

    def most_value(self, budget: float) -> float:
        """Return the most that a plan of this cost can cover."""
        return float(np.interp(budget, self.costs, self.values, left=-np.inf))

    def slope(self, value: float) -> float:
        """Return the cost of a unit of value there; it is infinite at the end."""
        corner = max(1, int(self.values.searchsorted(value, side="right")))
        if corner == len(self.values):
            return np.inf
        return float((self.costs[corner] - self.costs[corner - 1]) / (self.values[corner] - self.values[corner - 1]))
