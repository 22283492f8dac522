"""Covers of all the demand by stations that are free to move."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...arrays import Floats
from ...earth.surface import chord
from ..context import Context, Steps
from ..margins import RADIUS_MARGIN, SUM_ROUNDING
from ..problem import Layout
from ..radius import offer_at_needed_radius
from ..sample import Sample, kth_nearest, one_per_cube
from ..tuning import Hops
from .hopping import Hopping


def shrink_radius(context: Context, start: Floats) -> Steps:
    """Hop to ever smaller radii from these centres. Where the sample has misled, it gains places and hops restart."""
    incumbent, hopping = context.incumbent, Hopping(context.problem, context.sample, start, context.rng, context.clock)
    while True:
        if found := hopping.hop(incumbent.score * (1 - RADIUS_MARGIN)):
            critical = offer_at_needed_radius(context, Layout(*found))
            if incumbent.score > found[1] * (1 + 1e-4) and len(critical.needs):
                context = replace(context, sample=context.sample.with_witnesses(critical))
                hopping = Hopping(context.problem, context.sample, found[0], context.rng, context.clock)
        yield


def remove_stations(context: Context, start: Layout) -> Steps:
    """Take away one station after another, and let its neighbours close the gap.

    `start` covers the demand. If it breaks the spacing, its stations are first moved apart, with more if need be.
    """
    problem, sample, rng = context.problem, context.sample, context.rng
    centres, radius, tries = start.centres, start.radius, 0
    while True:
        is_valid = not problem.too_close(centres).any()
        if is_valid:
            window, others, dropped = _window(sample, centres, radius, rng)
        else:
            more = rng.integers(len(sample.points.needs), size=tries * (len(centres) // 25 + 1) % len(centres))
            window, others = np.vstack([centres, problem.sites.nearest(sample.points.places[more])]), centres[:0]
        # To the window, all other stations are existing ones with a fixed radius.
        near, (fixed, radii) = sample, problem.disks(Layout(others, radius))
        if len(others):
            near = sample.near(np.vstack([window, dropped]), 1.5 * radius)
            chords = kth_nearest(fixed, np.ones(len(radii), dtype=int), near.points.places)[1]
            is_near = chords < radii + max(radius, 2 * problem.spacing)
            fixed, radii = fixed[is_near], radii[is_near]
        hopping = Hopping(replace(problem, existing=fixed, existing_radii=radii), near, window, rng, context.clock)
        tries += 1
        # A second hop on one window succeeds once in two hundred times.
        for _hop in range(Hops.patience if is_valid and not len(others) else 1):
            found = hopping.hop(radius * (1 + SUM_ROUNDING), radius * (1 - RADIUS_MARGIN))
            if found:
                layout = Layout(np.vstack([found[0], others]), radius)
                passes, _, missed = context.incumbent.offer_layout(layout)
                if passes:
                    centres = layout.centres
                elif len(missed.needs):
                    sample = sample.with_witnesses(missed.subset(one_per_cube(missed, radius / 30)))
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
    count = len(rest) if len(rest) <= Hops.whole else int(Hops.window * rng.uniform(0.4, 2))
    return rest[:count], rest[count:], centres[dropped]
