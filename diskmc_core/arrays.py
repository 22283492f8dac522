"""Array types, and the few ragged-array operations that numpy lacks."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

# The names are for readers: numpy's stubs guess dtypes wrongly, and differently in each version.
# On Windows, numpy 1 makes 32-bit integers by default, so products and sums of counts must ask for 64.
Floats = NDArray[Any]
Ints = NDArray[Any]
Bools = NDArray[Any]

#: The most entries that any dense block of distances holds (16 MB of floats).
BLOCK_ENTRIES = 2_000_000


def row_slices(rows: int, columns: int) -> Iterator[slice]:
    """Split the rows of a rows-by-columns matrix into blocks of at most BLOCK_ENTRIES."""
    step = max(1, BLOCK_ENTRIES // max(1, columns))
    return (slice(start, start + step) for start in range(0, rows, step))


def run_starts(keys: NDArray[Any]) -> Bools:
    """Flag the first element of each run of equal keys."""
    flags = np.ones(len(keys), dtype=bool)
    flags[1:] = keys[1:] != keys[:-1]
    return flags


def rank_in_run(keys: NDArray[Any]) -> Ints:
    """Number the elements of each run of equal keys from 0."""
    positions = np.arange(len(keys))
    return positions - np.maximum.accumulate(positions * run_starts(keys))


def ranges(starts: Ints, counts: Ints) -> Ints:
    """Join arange(start, start + count) over all pairs."""
    starts, counts = starts[counts > 0], counts[counts > 0]
    if not len(counts):
        return np.zeros(0, dtype=np.intp)
    # A running sum of steps is three times as fast as np.repeat, and releases the interpreter.
    ends = counts.cumsum()
    steps = np.ones(ends[-1], dtype=np.intp)
    steps[0] = starts[0]
    steps[ends[:-1]] = starts[1:] - (starts + counts)[:-1] + 1
    return steps.cumsum(out=steps)


def lowest_per_group(groups: Ints, values: Floats, count: int = 1) -> Ints:
    """Return the positions of the `count` lowest values in each group."""
    order = np.lexsort((values, groups))
    return order[rank_in_run(groups[order]) < count]


def common_step(amounts: Floats) -> float:
    """Return a number that every sum of these amounts is a multiple of, or 0."""
    amounts = amounts[amounts > 0]
    if not len(amounts):
        return 0.0
    if (amounts == amounts[0]).all():
        return float(amounts[0])
    are_whole = amounts.max() < 2**40 and not (amounts % 1).any()
    return float(np.gcd.reduce(amounts.astype(np.int64))) if are_whole else 0.0


def multiple_above(amount: float, step: float) -> float:
    """Round up to a multiple of `step`, unless that is 0. A hair over a multiple is taken for rounding error."""
    if not (step and math.isfinite(amount)):
        return amount
    return math.ceil(amount / step - 1e-9 - 1e-12 * abs(amount / step)) * step


def unopposed(points: Ints, moves: Ints, count: int) -> Bools:
    """Say which of `count` moves share no point with one that comes later in these pairs."""
    owner = np.empty(points.max(initial=0) + 1, dtype=int)
    owner[points] = moves  # the last write wins
    wins = np.ones(count, dtype=bool)
    wins[moves[owner.take(points) != moves]] = False
    return wins


def least_in_rows(scores: Floats, count: int) -> tuple[Ints, Floats]:
    """Return the columns and values (rows, count) of each row's least finite `scores`, in order. It spoils those."""
    rows, columns, values = np.arange(len(scores)), [], []
    # For a few, this is five times as fast as a partition.
    for _ in range(count):
        columns.append(scores.argmin(axis=1))
        values.append(scores[rows, columns[-1]])
        scores[rows, columns[-1]] = np.inf
    return np.column_stack(columns), np.column_stack(values)
