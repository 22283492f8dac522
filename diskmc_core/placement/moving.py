"""Covers of all the demand by stations that are free to move. The searches yield after each small step."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..arrays import Floats
from ..earth.surface import chord
from ..monitor import Clock
from ..optimiser.areas.witnesses import Disks
from . import tuning
from .hopping import Hopping
from .incumbent import Incumbent
from .problem import Layout, PlacementProblem
from .radius import offer_at_least_radius, pinned_and_fixed
from .sample import Sample, kth_nearest, thinned


def shrink_radius(
    siting: PlacementProblem,
    sample: Sample,
    start: Floats,
    incumbent: Incumbent,
    rng: np.random.Generator,
    clock: Clock,
) -> Iterator[None]:
    """Look for ever smaller radii for these stations."""
    while True:
        hopping, known = Hopping(siting, sample, start, *pinned_and_fixed(siting), rng, clock), sample
        while sample is known:
            if found := hopping.hop(incumbent.score * (1 - 3e-8)):
                missed = offer_at_least_radius(siting, sample, Layout(*found), incumbent, clock.monitor)
                if incumbent.score > found[1] * (1 + 1e-4) and len(missed.needs):
                    sample, start = sample.with_witnesses(missed), found[0]
            yield


def remove_stations(
    siting: PlacementProblem,
    sample: Sample,
    centres: Floats,
    radius: float,
    incumbent: Incumbent,
    rng: np.random.Generator,
    clock: Clock,
) -> Iterator[None]:
    """Take away one station after another, and let its neighbours close the gap.

    The `centres` cover the demand. If they break the spacing, they are first moved apart, with more if need be.
    """
    enough, failures = radius * (1 - 3e-8), 0
    while True:
        is_valid = not siting.too_close(centres).any()
        if is_valid:
            window, others, dropped = _window(sample, centres, radius, rng)
        else:
            more = sample.points.places[
                rng.integers(len(sample.points.needs), size=failures * (len(centres) // 25 + 1) % len(centres))
            ]
            window, others = np.vstack([centres, siting.sites.nearest(more)]), centres[:0]
        fixed = Disks(siting.surface, *siting.disks(Layout(others, radius)))
        near = sample
        if len(others):
            near = sample.near(np.vstack([window, dropped]), 1.5 * radius)
            is_near = kth_nearest(fixed.centres, np.ones(len(fixed.radii), dtype=int), near.points.places)[
                1
            ] < fixed.radii + max(radius, 2 * siting.spacing)
            fixed = Disks(siting.surface, fixed.centres[is_near], fixed.radii[is_near])
        hopping = Hopping(siting, near, window, window[:0], fixed, rng, clock)
        failures += 1
        for _ in range(tuning.PATIENCE if is_valid and not len(others) else tuning.WINDOW_HOPS):
            found = hopping.hop(radius * (1 + 1e-12), enough)
            if found:
                layout = Layout(np.vstack([found[0], others]), radius)
                passes, missed = incumbent.offer(layout)
                if passes:
                    centres = layout.centres
                elif len(missed.needs):
                    sample = sample.with_witnesses(missed.subset(thinned(missed, radius / 30)))
            yield
            if found:
                break


def _window(sample: Sample, centres: Floats, radius: float, rng: np.random.Generator) -> tuple[Floats, Floats, Floats]:
    """Drop a station that few places rely on. Return its neighbours, the others, and itself."""
    points, ranks = sample.points, np.minimum(sample.points.needs + 1, len(centres))
    loads = np.zeros(len(centres))
    some = rng.integers(len(ranks), size=min(len(ranks), 30 * len(centres)))
    next_chords = kth_nearest(points.places[some], ranks[some], centres)[1]
    for rank in range(1, points.most_needed + 1):
        nearest = kth_nearest(points.places[some], np.minimum(points.needs[some], min(rank, len(centres))), centres)[0]
        loads += np.bincount(nearest, np.maximum(next_chords / (radius or 1) - 1, 0).clip(max=1), len(centres))
    dropped = ((loads + 0.1 * loads.mean()) * rng.lognormal(0, 1, len(loads))).argmin()
    rest = np.delete(centres, dropped, axis=0)
    rest = rest[np.argsort(chord(rest, centres[dropped]))]
    count = len(rest) if len(rest) <= tuning.WHOLE else int(tuning.WINDOW * rng.uniform(0.3, 1.5))
    return rest[:count], rest[count:], centres[dropped]
