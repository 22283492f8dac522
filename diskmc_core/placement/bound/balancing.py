"""Dual weights for a full cover by free stations, found by lowering a p-norm of what the positions collect.

The bound is the weights' sum over the most that a disk collects anywhere. The linear program's own weights rest on few
cells, so a disk between two columns collects 5 % more than either. These are spread, and hold between the columns too.
"""

from __future__ import annotations

import numpy as np
from scipy.optimize import Bounds, minimize

from ...arrays import Floats
from ...monitor import Monitor
from ..margins import TINY
from ..matrix import CoverMatrix
from ..tuning import Columns
from .relaxation import Relaxation


class Balancing(Relaxation):
    """A position may take any number of stations, and all have the same cost."""

    _power = Columns.first_power

    def charges(self, matrix: CoverMatrix, copies: int, best_value: float, monitor: Monitor) -> Floats:
        """Take some steps of L-BFGS from the last charges, and return new ones of which no position collects over 1."""
        is_open, count, power = matrix.groups >= 0, len(matrix.needs), self._power
        if not matrix.holds.nnz:
            return is_open * self._values
        groups, self._power = matrix.groups[is_open], min(1.5 * power, Columns.last_power)

        def collected_and_slopes(charges: Floats) -> tuple[Floats, Floats]:
            collected = matrix.holds @ (charges / matrix.needs) + TINY
            return collected, (collected / collected.max()) ** (power - 1)

        def log_of_norm_over_sum(charges: Floats) -> tuple[float, Floats]:
            monitor.check()
            collected, slopes = collected_and_slopes(charges)
            most, weighted, total = collected.max(), slopes @ collected, charges.sum() + TINY
            gradient = matrix.over @ slopes / matrix.needs / weighted - 1 / total
            return count * (np.log(most / total) + np.log(weighted / most) / power), count * gradient

        start = np.bincount(groups, (self._rates * self._values)[is_open]) + TINY**0.5 * matrix.values
        start /= start.mean()
        # Until a position is found that holds a cell, nothing would stop its charge from growing.
        limits = Bounds(np.zeros(count), np.where(np.diff(matrix.over.indptr) > 0, np.inf, 10 * start.max()))
        options = {"maxiter": Columns.steps, "maxcor": 5, "ftol": 1e-12, "gtol": 1e-12}
        charges = minimize(log_of_norm_over_sum, start, method="L-BFGS-B", jac=True, bounds=limits, options=options).x
        collected, slopes = collected_and_slopes(charges)
        charges = np.minimum(charges, matrix.needs * collected.max())
        self.fractions = slopes * charges.sum() / (slopes @ collected)
        self._rates[is_open] = (charges / collected.max() / matrix.values)[groups]
        return is_open * self._rates * self._values
