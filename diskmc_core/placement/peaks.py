"""The places that set a layout's radius on lines and areas.

A place's miss is how far it lies outside its k-th disk, in metres. The radius must grow until the highest miss is 0.
The miss peaks only at vertices, at crossings where one disk hands the outline over to another, and at corners inside,
where three circles meet. The sample says where to look, and each peak is then found exactly.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Ints, lowest_per_group
from ..earth.surface import chord
from ..optimiser.areas.witnesses import Corners, Disks, find_corners
from ..problem import Points
from ..verification.areas import Gaps
from .margins import TINY
from .problem import Layout, PlacementProblem
from .sample import Sample
from .tuning import Hops


def measured_radius(problem: PlacementProblem, sample: Sample, centres: Floats, guess: float) -> tuple[float, Points]:
    """Return the radius that these stations need, from a `guess` near it; and the peaks that nearly set it."""
    radius = guess
    # Where a circle meets a fixed one, the peak moves as the radius grows.
    for _ in range(1 if problem.is_pinned.all() else 5):
        radius, peaks, needs = radius_and_peaks(problem, sample, centres, radius, Hops.first_move * radius)
    return radius, Points(problem.surface, problem.surface.dropped(peaks.places), needs)


def radius_and_peaks(
    problem: PlacementProblem, sample: Sample, centres: Floats, guess: float, margin: float
) -> tuple[float, Corners, Ints]:
    """Return the radius that brings the highest miss to 0, to first order from a `guess`; the peaks; and their needs.

    The peaks are those within `margin` metres of the highest that a longer radius would lower, with their misses at the
    new radius. Their disks are numbered as `problem.disks` gives them.
    """
    peaks, needs = _find_peaks(sample, Disks(problem.surface, *problem.disks(Layout(centres, guess))), margin)
    slopes = slopes_by_radius(problem, len(centres), peaks)
    kept = slopes > 0.02
    growth = float((peaks.misses[kept] / slopes[kept]).max()) if kept.any() else 0.0
    peaks = peaks._replace(misses=peaks.misses - slopes * growth)
    return max(guess + growth, 0), Corners(*(column[kept] for column in peaks)), needs[kept]


def slopes_by_radius(problem: PlacementProblem, count: int, peaks: Corners) -> Floats:
    """Return the metres by which each peak's miss falls for a metre more of radius, with `count` new stations."""
    return (peaks.leverage * problem.takes_radius(count)[peaks.disks]).sum(axis=1)


def _find_peaks(sample: Sample, disks: Disks, margin: float) -> tuple[Corners, Ints]:
    """Return the peaks of the miss that are within `margin` of the highest, and their needs."""
    vertices, area = sample.vertices, sample.area
    ranked, misses, own = _ranked(vertices, disks, 1)
    top, seeds = own.max(initial=-np.inf), None
    if area is not None and not area.boundary_only:
        seeds = _ranked(sample.points, disks, 2)
        top = max(top, seeds[2].max(initial=-np.inf))
    floor = top - margin

    crossings, begins = _crossings(sample, disks, ranked[np.arange(len(own)), vertices.needs - 1], own, floor)
    found = [(crossings, vertices.needs[begins])]
    # A vertex next to a crossing would pin that crossing down, so it counts only well away from the next disk.
    rises = np.append(np.diff(own) > 0, False)
    is_top = ~(sample.joined & rises) & ~np.roll(sample.joined & ~rises, 1)
    is_top[begins] = is_top[begins + 1] = False
    is_top |= sample.turns
    next_misses = np.append(misses, np.full((len(own), 1), np.inf), axis=1)[np.arange(len(own)), vertices.needs]
    is_settled = next_misses > own + margin
    held = (is_top | is_settled)[:, None] & (np.arange(ranked.shape[1]) < vertices.needs[:, None]) & (misses >= floor)
    vertex, rank = np.nonzero(held)
    places, disk = vertices.places[vertex], ranked[vertex, rank]
    spokes = places - disks.centres[disk]
    sectors = np.round(6 * spokes / (np.linalg.norm(spokes, axis=1, keepdims=True) + TINY)) @ (1, 13, 169)
    kept = lowest_per_group(disk * 4000 + sectors, -misses[vertex, rank])
    leverage = np.tile([1.0, 0, 0], (len(kept), 1))
    on_vertices = Corners(places[kept], disk[kept, None].repeat(3, 1), leverage, misses[vertex, rank][kept])
    found.append((on_vertices, vertices.needs[vertex[kept]]))

    if area is not None and seeds is not None and len(disks.radii) > 2:
        for need, region in area.regions.items():
            near = np.flatnonzero((sample.points.needs == need) & (seeds[2] > floor - sample.spacing))
            triples, gaps = (column[near, max(0, need - 2) : need + 2] for column in seeds[:2])
            # Of the points that have the same disks round them, the one whose misses agree best is by their corner.
            keys = triples.sum(axis=1) + 1_000_003 * (triples**2 * (triples + 7)).sum(axis=1)
            disagreement = np.sort(np.diff(gaps), axis=1)[:, :2].sum(axis=1)
            places = sample.points.places[near[lowest_per_group(keys, disagreement)]]
            if len(places):
                corners = find_corners(Gaps(need, region, places, near, near, None), disks)
                found.append((corners, np.full(len(corners.misses), need)))
    peaks = Corners(*(np.concatenate(column) for column in zip(*(corners for corners, _ in found))))
    return peaks, np.concatenate([needs for _, needs in found])


def _ranked(points: Points, disks: Disks, more: int) -> tuple[Ints, Floats, Floats]:
    """Return each point's best disks, their misses, and the miss of the last that it needs."""
    ranked, misses = disks.nearest(points.places, max(1, points.most_needed) + more)
    return ranked, misses, misses[np.arange(len(misses)), points.needs - 1]


def _crossings(sample: Sample, disks: Disks, disk: Ints, misses: Floats, floor: float) -> tuple[Corners, Ints]:
    """Return the places on edges where one disk hands over to another, and the vertices that those edges begin at."""
    places, surface = sample.vertices.places, disks.surface
    begins = np.flatnonzero(sample.joined[:-1] & (disk[:-1] != disk[1:]) & (misses[:-1] > floor - sample.spacing))
    pairs = np.column_stack([disk[begins], disk[begins + 1]])
    starts, along = places[begins], places[begins + 1] - places[begins]
    parts = np.full(len(begins), 0.5)
    for _ in range(4):
        crossing = starts + parts[:, None] * along
        spokes = crossing[:, None] - disks.centres[pairs]
        chords = chord(spokes, 0 * spokes) + TINY
        both, slopes = surface.at_least(chords) - disks.radii[pairs], (spokes * along[:, None]).sum(axis=2) / chords
        steepness = np.maximum(slopes[:, 0] - slopes[:, 1], 1e-12)
        parts = np.clip(parts + (both[:, 1] - both[:, 0]) / steepness, 0, 1)
    kept = (slopes[:, 0] > 0) & (slopes[:, 1] < 0) & (parts > 0) & (parts < 1)
    leverage = np.column_stack([-slopes[:, 1], slopes[:, 0], 0 * parts]) / steepness[:, None]
    corners = crossing, pairs[:, [0, 1, 1]], leverage, (leverage[:, :2] * both).sum(axis=1)
    return Corners(*(column[kept] for column in corners)), begins[kept]
