"""Find places deep in the gaps that radii leave in an area."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, lowest_per_group, row_slices
from ..earth.surface import Surface
from ..monitor import Monitor
from ..problem import Area, Points
from ..verification.areas import Gaps, find_gaps

CLIMBING_STEPS = 10
DIRECTIONS = 7


def find_witnesses(surface: Surface, centres: Floats, radii: Floats, area: Area, monitor: Monitor) -> Points:
    """Return short places of the area, one at least for each gap; none means that it is covered."""
    disks = centres[radii >= 0], radii[radii >= 0]
    places, needs = [np.zeros((0, 3))], [np.zeros(0, dtype=int)]
    for gaps in find_gaps(area, centres, radii, monitor):
        misses = _misses(surface, gaps.places, gaps.need, disks)
        deepest = lowest_per_group(gaps.stretch, -misses)
        found = gaps.places[deepest]
        if not gaps.on_boundary:
            found = _climb(gaps, found, gaps.lengths[deepest] / 2, disks, monitor)
        places.append(found)
        needs.append(np.full(len(found), gaps.need))
    return Points(surface, np.vstack(places), np.concatenate(needs))


def _climb(gaps: Gaps, places: Floats, steps: Floats, disks: tuple[Floats, Floats], monitor: Monitor) -> Floats:
    """Move each place by a pattern search to where it is missed by more, within the region."""
    surface = gaps.region.chart.surface
    misses = _misses(surface, places, gaps.need, disks)
    rows = np.arange(len(places))
    for turn in range(CLIMBING_STEPS):
        monitor.check()
        azimuths = np.tile(np.arange(DIRECTIONS) * 360 / DIRECTIONS + 20 * turn, len(places))
        tried = surface.travel(places.repeat(DIRECTIONS, axis=0), azimuths, steps.repeat(DIRECTIONS))
        tried_misses = _misses(surface, tried, gaps.need, disks)
        best = rows * DIRECTIONS + tried_misses.reshape(-1, DIRECTIONS).argmax(axis=1)
        better = tried_misses[best] > misses
        better[better] = gaps.region.contains(tried[best[better]])
        places[better], misses[better] = tried[best[better]], tried_misses[best[better]]
        steps = np.where(better, steps, steps / 2.5)
    return places


def _misses(surface: Surface, places: Floats, need: int, disks: tuple[Floats, Floats]) -> Floats:
    """Return about how far each place is outside its `need`-th disk."""
    centres, radii = disks
    misses = np.empty(len(places))
    for part in row_slices(len(places), len(centres)):
        outside = surface.lower_matrix(places[part], centres) - radii
        misses[part] = np.partition(outside, need - 1, axis=1)[:, need - 1]
    return misses
