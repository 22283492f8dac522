"""Find the places of an area that are hardest to cover.

A place's miss is how far it lies outside its k-th disk. Inside an area the miss peaks at corners,
where three circles are missed by the same length; on the boundary it is followed along the edges.
"""

from __future__ import annotations

from itertools import combinations
from typing import NamedTuple

import numpy as np

from ...arrays import Floats, Ints, least_in_rows, lowest_per_group, row_slices
from ...earth.curves import Pieces
from ...earth.surface import Surface, chord
from ...monitor import Monitor
from ...verification.areas import Gaps
from .tuning import Closing


class Corners(NamedTuple):
    """Growing the three `disks` of a corner lessens its miss by the sum of growth times `leverage`."""

    places: Floats
    disks: Ints
    leverage: Floats
    misses: Floats


class Disks:
    """Disks on a surface: a row of `centres` and a radius in metres for each."""

    def __init__(self, surface: Surface, centres: Floats, radii: Floats) -> None:
        self.surface, self.centres, self.radii = surface, centres, radii

    def nearest(self, places: Floats, count: int) -> tuple[Ints, Floats]:
        """Return the disks that each place is least outside of, in order, and about how far."""
        count = min(count, len(self.radii))
        disks, misses = np.empty((len(places), count), dtype=int), np.empty((len(places), count))
        for part in row_slices(len(places), len(self.radii)):
            outside = self.surface.lower_matrix(places[part], self.centres) - self.radii
            disks[part], misses[part] = least_in_rows(outside, count)
        return disks, misses

    def true_misses(self, places: Floats, disks: Ints) -> Floats:
        """Return how far each place is outside each disk in its row."""
        return self.surface.distance(places[:, None], self.centres[disks]) - self.radii[disks]


def boundary_peaks(gaps: Gaps, pieces: Pieces, disks: Disks, monitor: Monitor) -> Floats:
    """Return the place that is missed by most in each short stretch of the boundary."""
    edges = gaps.region.edges(monitor)
    sizeable = (chord(pieces.start, pieces.stop) >= gaps.lengths / 1000) | (pieces.begin == 0)
    sizeable[lowest_per_group(gaps.stretch, pieces.begin - pieces.end)] = True
    pieces, stretch = pieces.take(sizeable), np.tile(gaps.stretch[sizeable], 2)
    edge, widths = np.tile(pieces.curve, 2), np.tile(pieces.end - pieces.begin, 2)
    along = np.concatenate([pieces.begin, (pieces.begin + pieces.end) / 2])
    for zoom in range(Closing.zooms + 1):
        if zoom:
            along = np.clip(along[:, None] + widths[:, None] * np.linspace(-1, 1, 9), 0, 1).ravel()
            edge, stretch, widths = edge.repeat(9), stretch.repeat(9), widths.repeat(9) / 4
        best = lowest_per_group(stretch, -disks.nearest(edges.at(edge, along), gaps.need)[1][:, -1])
        edge, along, stretch, widths = edge[best], along[best], stretch[best], widths[best]
    return edges.at(edge, along)


def find_corners(gaps: Gaps, disks: Disks) -> Corners:
    """Return the corners in the region near these gaps at which the miss peaks."""
    need, surface = gaps.need, disks.surface
    ranked, misses = disks.nearest(gaps.places, need + 3)
    choices = np.array(list(combinations(range(max(0, need - 2), ranked.shape[1]), 3)), dtype=int).reshape(-1, 3)
    # Each corner is sought from the place at which its three misses agree best.
    order = np.argsort(np.ptp(misses[:, choices], axis=2).ravel(), kind="stable")
    triples = np.sort(ranked[:, choices], axis=2).reshape(-1, 3)[order]
    places = gaps.places.repeat(len(choices), axis=0)[order]
    # Three circles have two corners at most, one on each side of their centres.
    centres = disks.centres[triples]
    sides = np.einsum("ti,ti->t", np.cross(centres[:, 1] - places, centres[:, 2] - places), surface.normals(places)) > 0
    _, distinct = np.unique(np.column_stack([triples, sides]), axis=0, return_index=True)
    places, triples, leverage = _newton(disks, places[distinct], triples[distinct])

    ranked, misses = disks.nearest(places, need + 3)
    own = (ranked[:, :, None] == triples[:, None, :]).any(axis=2)
    own_miss = np.where(own, misses, np.inf).min(axis=1, keepdims=True)
    unaided = ((misses < own_miss) & ~own).sum(axis=1) < need
    kept = unaided & own.any(axis=1)
    kept[kept] = gaps.region.contains(places[kept])
    places, triples, leverage = places[kept], triples[kept], leverage[kept]
    return Corners(places, triples, leverage, (leverage * disks.true_misses(places, triples)).sum(axis=1))


def _newton(disks: Disks, places: Floats, triples: Ints) -> tuple[Floats, Ints, Floats]:
    """Move places until their three misses agree; keep those that then lie between their circles."""
    surface = disks.surface
    for _ in range(Closing.newton_steps):
        spokes = places[:, None] - disks.centres[triples]
        chords = np.linalg.norm(spokes, axis=2) + 1e-12
        # Unknowns: a step along the surface, and the common miss.
        system = np.zeros((len(places), 4, 4))
        system[:, :3, :3], system[:, :3, 3] = spokes / chords[:, :, None], -1
        system[:, 3, :3] = surface.normals(places)
        solvable = np.abs(np.linalg.det(system)) > 1e-4
        inverse = np.linalg.inv(system[solvable])
        places, triples = places[solvable], triples[solvable]
        misses = surface.at_least(chords[solvable]) - disks.radii[triples]
        steps = -np.einsum("tij,tj->ti", inverse[:, :3, :3], misses)
        places = surface.dropped(places + steps)
    leverage = -inverse[:, 3, :3]
    settled = np.ptp(misses, axis=1) <= 1e-4 * disks.radii[triples].max(axis=1)
    kept = settled & (leverage > 0).all(axis=1)
    return places[kept], triples[kept], leverage[kept]
