"""Section 4.1: a ladder of radii for each station, with steps of 1 + epsilon."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats
from ..earth.region import Region
from ..earth.surface import chord
from ..limits import MOST_PUBLISHED_CIRCLES
from ..messages import InputError, tr
from ..monitor import Monitor
from ..problem import Area
from ..stations import Stations


def ladders(stations: Stations, area: Area, epsilon: float, monitor: Monitor) -> list[Floats]:
    """Return each station's radii, from rho_0 up to the first that is at or above rho_1.

    A station of weight 0 gets rho_1 alone. It covers everything for nothing, so Lemma 4 is applied
    to the other stations, on the regions that need more disks than the free ones give.
    """
    rho_1 = np.max([_farthest(region, stations.places, monitor) for region in area.regions.values()], axis=0)
    paying = stations.weights > 0
    wanting = [region for need, region in area.regions.items() if need > (~paying).sum()]
    rho_0 = rho_1.copy()
    if wanting:
        rho = max(_longest_span(region) for region in wanting) / (2 * paying.sum())
        weights = stations.weights[paying]
        rho_0[paying] = np.minimum(min(epsilon, 1) * rho * weights.min() / weights, rho_1[paying])
    steps = np.ceil(np.log(rho_1 / rho_0) / np.log1p(epsilon))
    if (steps + 1).sum() > MOST_PUBLISHED_CIRCLES:
        raise too_large()
    return [lowest * (1 + epsilon) ** np.arange(count + 1) for lowest, count in zip(rho_0, steps)]


def too_large() -> InputError:
    """Return the refusal of an arrangement that would not fit."""
    return InputError(
        tr(
            "The published algorithm's arrangement of circles would be too large for these layers. "
            "Raise EPSILON, or use the default method."
        )
    )


def _farthest(region: Region, centres: Floats, monitor: Monitor) -> Floats:
    """Bound the distance from each centre to any spot of the region."""
    surface, tiles = region.chart.surface, region.edges(monitor).tiles
    farthest = np.array([(surface.at_most(chord(tiles.centres, centre)) + tiles.radii).max() for centre in centres])
    # Only a centre's antipode can be farther than all of the boundary.
    if np.isfinite(surface.diameter):
        farthest[region.contains(-centres)] = surface.diameter
    return farthest


def _longest_span(region: Region) -> float:
    """Return |uv| for two far vertices of one ring or line.

    The segment uv may leave the polygon, but the path joins u to v within the demand, so the
    diameters of the disks that cover it add up to |uv| at least, as inequality (1) needs.
    """
    vertices = [region.chart.locate(path) for path in region.paths]
    return max(float(chord(ring, ring[chord(ring, ring[0]).argmax()]).max()) for ring in vertices)
