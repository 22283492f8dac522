"""Find every gap in the cover of an area or its boundary, with no sampling.

A gap either touches the boundary, or is ringed by circles. So an area is covered when all of its
boundary is, and so is the ground just outside each circle, wherever that lies in the area.
A true cover always passes, and a plan that passes misses no spot by more than 3 * TOLERANCE.

Both kinds of curve are walked in the same way. A piece of curve is inside a disk, outside it, or crossed
by its circle. Pieces are halved around each crossing until enough disks hold them whole, too few can, or
they are shorter than rounding.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from scipy.spatial.distance import cdist

from ..arrays import Floats, Ints, lowest_per_group, ranges, row_slices
from ..earth.curves import Circles, Curves, Edges, Pieces
from ..earth.region import Region
from ..earth.surface import Surface, chord
from ..monitor import Monitor
from ..problem import Area
from .points import TOLERANCE

#: A piece this short runs between neighbouring floats.
FINEST_PARAMETER = 1e-15
#: Walks take about so many piece-disk pairs at a time, which bounds their memory.
BATCH_PAIRS = 200_000
#: Centres as places (n, 3), and radii in metres (n,).
DiskArrays = tuple[Floats, Floats]


class Gaps(NamedTuple):
    """Places in `region` that have fewer than `need` disks, some from each stretch of a gap's rim."""

    need: int
    region: Region
    places: Floats
    #: The stretch that each place belongs to, and that stretch's length in metres.
    stretch: Ints
    lengths: Floats
    #: If the places are on the boundary, the pieces of the region's edges that start at them.
    boundary: Pieces | None


def find_gaps(
    area: Area, centres: Floats, radii: Floats, monitor: Monitor, finest: float = TOLERANCE / 2
) -> Iterator[Gaps]:
    """Yield the stretches of each region's boundary, and of the circles inside it, that have too few disks.

    `centres` (n, 3) are places and `radii` (n,) metres, negative for a station that is off. Nothing is yielded for
    a true cover. A coarser `finest`, in metres, is quicker, and may report gaps up to that length that are not
    there.
    """
    on = radii >= 0
    disks = centres[on], radii[on] + TOLERANCE
    for need, region in area.regions.items():
        pieces = _short_boundary(region.edges(monitor), need, disks, finest, monitor)
        if len(pieces.curve):
            pieces, stretch, lengths = _stretches(pieces, across_curves=True)
            yield Gaps(need, region, pieces.start, stretch, lengths, pieces)
        if area.boundary_only or not on.any():
            continue
        rims = Circles(region.chart.surface, centres[on], radii[on] + 2 * TOLERANCE)
        pieces = _short_rims(rims, need, disks, finest, monitor)
        if len(pieces.curve):
            pieces, stretch, lengths = _stretches(pieces, across_curves=False)
            # A stretch that leaves the region shows on the boundary, so its longest pieces speak for it.
            longest = lowest_per_group(stretch, pieces.begin - pieces.end, 2)
            places = rims.at(pieces.curve[longest], (pieces.begin[longest] + pieces.end[longest]) / 2)
            inside = region.contains(places)
            if inside.any():
                yield Gaps(need, region, places[inside], stretch[longest][inside], lengths[longest][inside], None)


def disks_at_gaps(surface: Surface, need: int, centres: Floats, radii: Floats, monitor: Monitor) -> Ints:
    """Return the positions of the disks whose rims border ground with fewer than `need` disks, in a region or not.

    `centres` (n, 3) are places and `radii` (n,) metres. The walk is rough, so a few others may be among them.
    """
    on = np.flatnonzero(radii >= 0)
    if not len(on):
        return on
    rims, disks = Circles(surface, centres[on], radii[on] + 2 * TOLERANCE), (centres[on], radii[on] + TOLERANCE)
    return on[np.unique(_short_rims(rims, need, disks, float(np.median(rims.radii)) / 100, monitor).curve)]


def _short_boundary(edges: Edges, need: int, disks: DiskArrays, finest: float, monitor: Monitor) -> Pieces:
    """Return the pieces of a region's edges that lie in fewer than `need` disks."""
    found = [edges.whole.take(slice(0))]
    for batch in _batches(edges, need, disks):
        members, residual, near = zip(*batch)
        sizes, counts = (np.array([len(group) for group in groups]) for groups in (members, near))
        each = np.repeat(counts, sizes)
        piece = np.repeat(np.arange(len(each)), each)
        disk = np.concatenate(near)[ranges(np.repeat(np.cumsum(counts) - counts, sizes), each)]
        pieces = edges.whole.take(np.concatenate(members))
        found.append(_short_pieces(edges, pieces, np.repeat(residual, sizes), (piece, disk), disks, finest, monitor))
    return Pieces.joined(found)


def _batches(edges: Edges, need: int, disks: DiskArrays) -> Iterator[list[tuple[Ints, int, Ints]]]:
    """Yield the tiles of edges that are not plainly covered, in batches of about BATCH_PAIRS edge-disk pairs.

    Each tile is its edges, the number of disks that it still needs, and the disks that may hold part of it.
    """
    batch, pairs = [], 0
    for members, whole, partial in edges.tiles.under(*disks):
        if len(whole) < need:
            batch.append((members, need - len(whole), partial))
            pairs += len(members) * (len(partial) + 1)
        if pairs > BATCH_PAIRS:
            yield batch
            batch, pairs = [], 0
    if batch:
        yield batch


def _short_rims(rims: Circles, need: int, disks: DiskArrays, finest: float, monitor: Monitor) -> Pieces:
    """Return the arcs that lie in fewer than `need` disks, of `rims` that run just outside the disks, one for each."""
    centres, radii = disks
    found = []
    for part in row_slices(len(radii), rims.ARCS * len(radii)):
        own = np.arange(len(radii))[part]
        circle, disk = np.nonzero(cdist(centres[part], centres) <= rims.radii[part, None] + radii + TOLERANCE)
        # The triangle inequality settles nested disks, which a walk cannot when they coincide.
        apart = rims.surface.at_most(chord(centres[own[circle]], centres[disk]))
        whole = apart + rims.radii[own[circle]] <= radii[disk]
        crossed = ~whole & (rims.radii[own[circle]] - apart <= radii[disk])
        residual = need - np.bincount(circle[whole], minlength=len(own))
        residual[rims.radii[own] >= rims.surface.diameter] = 0
        crossed &= residual[circle] > 0
        piece = (circle[crossed, None] * rims.ARCS + np.arange(rims.ARCS)).ravel()
        pairs = piece, np.repeat(disk[crossed], rims.ARCS)
        found.append(_short_pieces(rims, rims.arcs(own), np.repeat(residual, rims.ARCS), pairs, disks, finest, monitor))
    return Pieces.joined(found)


def _stretches(pieces: Pieces, across_curves: bool) -> tuple[Pieces, Ints, Floats]:
    """Sort pieces, and return with them the number of the stretch that each is in, and that stretch's metres.

    A stretch is a run of pieces that join up, on one curve or, if `across_curves`, from one to the next.
    """
    pieces = pieces.take(np.lexsort((pieces.begin, pieces.curve)))
    joins = (pieces.curve[1:] == pieces.curve[:-1]) & (pieces.begin[1:] == pieces.end[:-1])
    if across_curves:
        joins |= (pieces.start[1:] == pieces.stop[:-1]).all(axis=1)
    stretch = np.append(0, np.cumsum(~joins))
    return pieces, stretch, np.bincount(stretch, chord(pieces.start, pieces.stop))[stretch]


def _short_pieces(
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
