"""Pair many disks with many places, without measuring those that are far apart."""

from __future__ import annotations

import numpy as np
from scipy.spatial.distance import cdist

from ..arrays import Floats, Ints
from .surface import chord

#: A block of so many pairs fits the processor's cache, and still keeps numpy busy for longer than Python.
BLOCK_PAIRS = 200_000


def nearby_blocks(centres: Floats, reaches: Floats, places: Floats) -> list[tuple[Ints, Ints]]:
    """Split disks into groups, each with every place that one of them reaches, and some others.

    `centres` (n, 3) and `places` (m, 3) are places. `reaches` (n,) are chords in metres, and may be infinite. A
    block is the sorted positions of its disks and of its places. Every disk is in one block.
    """
    # Reach is a fourth axis, so that a few large disks do not drag their small neighbours along.
    axes = np.vstack([centres.T, np.minimum(reaches, 1e30)])
    blocks, pending = [], [(np.arange(len(centres)), np.arange(len(places)))] if len(centres) else []
    while pending:
        disks, near = pending.pop()
        middle = centres[disks].mean(axis=0, keepdims=True)
        span = (chord(centres[disks], middle) + reaches[disks]).max() * (1 + 1e-9) + 1e-6
        near = near[cdist(middle, places.take(near, axis=0))[0] <= span]
        if len(disks) == 1 or len(disks) * len(near) <= BLOCK_PAIRS:
            blocks.append((disks, near))
            continue
        values = axes[np.ptp(axes[:, disks], axis=1).argmax(), disks]
        is_low = values < (values.min() + values.max()) / 2
        if not 0 < is_low.sum() < len(disks):
            is_low = np.arange(len(disks)) < len(disks) // 2
        pending += [(disks[~is_low], near), (disks[is_low], near)]
    return blocks
