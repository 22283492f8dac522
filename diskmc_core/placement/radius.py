"""The least radius at which given stations meet the goal."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats
from ..monitor import Monitor
from ..optimiser.areas.witnesses import Disks
from ..problem import Points
from ..verification.points import TOLERANCE, count_depths
from .incumbent import Incumbent
from .polishing import Polishing
from .problem import Layout, PlacementProblem
from .sample import Sample, kth_nearest, together
from .starts import lacking

MOST_TRIES = 30


def pinned_and_fixed(siting: PlacementProblem) -> tuple[Floats, Disks]:
    """Return the existing stations that have the new ones' radius, and the disks of the others."""
    is_shared = np.isnan(siting.existing_radii)
    return siting.existing[is_shared], Disks(
        siting.surface, siting.existing[~is_shared], siting.existing_radii[~is_shared]
    )


def asked_radii(siting: PlacementProblem, points: Points, centres: Floats, monitor: Monitor) -> tuple[Floats, Points]:
    """Return the radius that gives each point its disks, and those points: the ones that fixed disks leave short."""
    pinned, fixed = pinned_and_fixed(siting)
    short, everyone = lacking(points, fixed.centres, fixed.radii, monitor), np.vstack([centres, pinned])
    if not len(everyone):
        return np.full(len(short.needs), np.inf), short
    nearest, chords = kth_nearest(short.places, short.needs, everyone)
    radii, found = np.full(len(chords), np.inf), np.isfinite(chords)
    radii[found] = siting.surface.distance(short.places[found], everyone[nearest[found]])
    return radii, short


def offer_at_least_radius(
    siting: PlacementProblem, sample: Sample, layout: Layout, incumbent: Incumbent, monitor: Monitor
) -> Points:
    """Offer a cover of all the demand with these stations. Return the places that set its radius."""
    centres = siting.sites.as_stored(layout.centres)
    radius, setting = (
        float(asked_radii(siting, sample.vertices, centres, monitor)[0].max(initial=0)),
        Points.none(siting.surface),
    )
    if sample.area is not None:
        radius = max(radius, float(asked_radii(siting, sample.points, centres, monitor)[0].max(initial=0)))
        if 0 < radius < np.inf:
            peak, setting = Polishing(siting, sample, *pinned_and_fixed(siting)).measured(centres, radius)
            radius = max(radius, peak) * (1 + 2e-8)
    for turn in range(MOST_TRIES):
        if not radius <= incumbent.score or radius == np.inf:
            break
        _, missed = incumbent.offer(layout._replace(radius=radius))
        if not len(missed.needs):
            break
        setting = together(setting, missed)
        radius = (
            max(radius, float(asked_radii(siting, missed, centres, monitor)[0].max(initial=0))) * (1 + 1e-7 * 3**turn)
            + 1e-6
        )
    return setting


def polished_for_share(siting: PlacementProblem, points: Points, layout: Layout, monitor: Monitor) -> Layout:
    """Move the stations to where they cover the same points with the least radius."""
    covered = points.subset(count_depths(points, *siting.disks(layout), monitor, TOLERANCE) >= points.needs)
    polishing = Polishing(siting, Sample.of(covered, siting.surface, 0), *pinned_and_fixed(siting))
    return Layout(*polishing.polished(layout.centres, layout.radius, layout.radius, 0, monitor))


def offer_at_radius_for_share(
    siting: PlacementProblem, cells: Points, layout: Layout, incumbent: Incumbent, monitor: Monitor
) -> None:
    """Offer these stations with the least radius that covers the share. `cells` stand for the demand's value."""
    radii, short = asked_radii(siting, cells, siting.sites.as_stored(layout.centres), monitor)
    order, wanted = np.argsort(radii), siting.least_value or 0
    radii, values = np.append(0, radii[order]), np.append(0, short.values[order].cumsum())
    values += siting.demand.total_value - values[-1]
    lowest, target = 0.0, wanted * (1 - 1e-12)
    for turn in range(MOST_TRIES):
        position = min(int(values.searchsorted(target)), len(radii) - 1)
        radius = max(radii[position], lowest)
        if not radius < incumbent.score:
            return
        passes, _ = incumbent.offer(layout._replace(radius=float(radius)))
        error = wanted - incumbent.last_value
        if passes and (-error < 3e-4 * wanted or turn or isinstance(siting.demand, Points)):
            return
        target = values[position] + error + 1e-5 * wanted
        lowest = 0 if passes else radius * (1 + 2e-5 * 2**turn) + 1e-6
