"""Turn the relaxation's answer into the penalties that descents start from."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Ints
from ..monitor import Monitor
from .board import Board
from .descent import Descent

#: Penalties start this far above the prices, so that the relaxation's disks just pay.
MARKUP = 1.1
PATIENCE = 22


def fair_prices(board: Board, levels: Ints, shares: Floats) -> Floats:
    """Spread the cost of fractional disks evenly over their points. Unlike prices, these are never 0."""
    blanks = board.blank[board.station[levels]]
    each = shares * board.cost[levels] / (levels - blanks + 1)
    steps = np.bincount(np.append(blanks, levels + 1), np.append(each, -each), len(board.point) + 1)
    spent = np.bincount(board.point, steps.cumsum()[:-1], len(board.needs)).clip(0)
    scale = (shares * board.cost[levels]).sum() or board.cost.max() or 1.0
    return spent / np.maximum(board.needs, 1) + 1e-9 * scale / len(board.needs)


def raises(prices: Floats, fair: Floats) -> Floats:
    """Return what a sweep adds to the penalty of a point that is short."""
    return 0.2 * prices + 0.06 * fair


def cover_from_prices(board: Board, prices: Floats, fair: Floats, rng: np.random.Generator, monitor: Monitor) -> Ints:
    """Return a cover of the board's points, settled from no disks at all."""
    everyone = np.ones(len(board.blank), dtype=bool)
    descent = Descent(board, board.level[board.blank], MARKUP * prices, everyone, rng)
    return descent.settle(raises(prices, fair), 2 * PATIENCE, monitor)
