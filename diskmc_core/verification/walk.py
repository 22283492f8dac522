"""Walk along curves, find where circles cross them, and count the disks between the crossings.

A piece of curve is inside a disk, outside it, or crossed by its circle. Pieces are halved around
each crossing until enough disks hold them whole, too few can, or they are shorter than rounding.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Ints
from ..earth.curves import Curves, Pieces
from ..earth.surface import Surface, chord
from ..monitor import Monitor
from .points import TOLERANCE

#: A piece this short runs between neighbouring floats.
FINEST_PARAMETER = 1e-15
#: Walks take about so many piece-disk pairs at a time, which bounds their memory.
BATCH_PAIRS = 200_000
#: Centres as places (n, 3), and radii in metres (n,).
DiskArrays = tuple[Floats, Floats]


def short_pieces(
    curves: Curves,
    pieces: Pieces,
    residual: Ints,
    pairs: tuple[Ints, Ints],
    disks: DiskArrays,
    finest: float,
    monitor: Monitor,
) -> Pieces:
    """Return the parts of `pieces` that lie in fewer of the disks paired with them than they still need.

    `residual` has that number for each piece. `pairs` is two arrays of one length: positions in `pieces`, and in
    `disks`. A piece still in doubt at `finest` metres counts as short.
    """
    centres, radii = disks
    short, pending = [], [(pieces, residual, *pairs)]
    while pending:
        monitor.check()
        pieces, residual, piece, disk = pending.pop()
        lengths, sags = curves.sizes(pieces)
        length, centre, radius = lengths[piece], centres[disk], radii[disk]
        start_low, start_high = _distance_range(curves.surface, centre, pieces.start[piece], radius)
        stop_low, stop_high = _distance_range(curves.surface, centre, pieces.stop[piece], radius)
        nearer, farther = np.minimum(start_low, stop_low), np.maximum(start_high, stop_high)
        dip, bulge = curves.slack(nearer, farther, length, sags[piece])
        whole = farther + bulge <= radius
        crossed = ~whole & (nearer - dip <= radius)

        residual = residual - np.bincount(piece[whole], minlength=len(residual))
        hopeless = np.bincount(piece[crossed], minlength=len(residual)) < residual
        smallest = (lengths + sags < finest) | (pieces.end - pieces.begin < FINEST_PARAMETER)
        short.append(pieces.take((residual > 0) & (hopeless | smallest)))
        unsettled = (residual > 0) & ~hopeless & ~smallest
        count = int(unsettled.sum())
        if not count:
            continue
        crossed &= unsettled[piece]
        piece, disk, residual = (np.cumsum(unsettled) - 1)[piece[crossed]], disk[crossed], residual[unsettled]
        halves = curves.halves(pieces.take(unsettled))
        if len(piece) > BATCH_PAIRS / 2:
            pending += [(halves.take(half), residual, piece, disk) for half in (slice(count), slice(count, None))]
        else:
            pending.append((halves, np.tile(residual, 2), np.append(piece, piece + count), np.tile(disk, 2)))
    return Pieces.joined(short)


def _distance_range(surface: Surface, centres: Floats, places: Floats, radii: Floats) -> tuple[Floats, Floats]:
    """Bracket distances by chords, and measure geodesics where the bracket comes near the radius."""
    chords = chord(centres, places)
    low, high = surface.at_least(chords), surface.at_most(chords)
    coarse = (2 * (high - low) > np.abs(low - radii)) & (high - low > TOLERANCE / 8)
    low[coarse] = high[coarse] = surface.distance(centres[coarse], places[coarse])
    return low, high
