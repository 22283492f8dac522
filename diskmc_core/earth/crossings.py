"""Places just outside both of two crossing circles. Inside an area, every gap between disks has one."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Floats
from .surface import Surface


def crossings(surface: Surface, centres: Floats, radii: Floats, most: int) -> Floats:
    """Return two places (2 * pairs, 3) for each pair of crossing circles, a little outside both.

    `centres` (n, 3) are places and `radii` (n,) metres. Of more than about `most` pairs, the nearest are taken.
    """
    if len(radii) < 2:
        return np.zeros((0, 3))
    # The crossings are worked out on flat ground, so the margin grows with what that neglects.
    radii = radii * (1 + 1e-6 + np.minimum(2 * radii / surface.convex_radius, 0.1) ** 2)
    neighbours = min(len(radii), most // len(radii) + 2)
    apart, other = cKDTree(centres).query(centres, neighbours, distance_upper_bound=2 * radii.max())
    one, rank = np.nonzero((other > np.arange(len(radii))[:, None]) & (apart > 0) & np.isfinite(apart))
    other, apart = other[one, rank], apart[one, rank]
    along = (apart + (radii[one] ** 2 - radii[other] ** 2) / apart) / 2
    cross = np.abs(along) < radii[one]
    one, other, apart, along = one[cross], other[cross], apart[cross], along[cross]
    towards = (centres[other] - centres[one]) / apart[:, None]
    middles = centres[one] + along[:, None] * towards
    aside = np.cross(surface.normals(middles), towards) * np.sqrt(radii[one] ** 2 - along**2)[:, None]
    return surface.dropped(np.vstack([middles + aside, middles - aside]))
