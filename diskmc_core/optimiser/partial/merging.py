"""Merge neighbouring points, more boldly where stations are far apart and disks are large."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import Floats, Ints, lowest_per_group
from ...earth.surface import chord
from ...monitor import Monitor
from ...problem import Points
from ...stations import Stations
from .cells import Cells

_HASH = np.array([0x9E3779B97F4A7C15, 0xC2B2AE3D27D4EB4F, 0x165667B19E3779F9, 0x27D4EB2F165667C5], dtype=np.uint64)


def grouped(points: Points, stations: Stations, count: int, monitor: Monitor, kinds: Ints | None = None) -> Ints:
    """Return a group for each point, of about `count` in all, by a grid on the places.

    The points of a group have one need, and one of the `kinds` if those are given.
    """
    if len(points.needs) <= 1.2 * count:
        return np.arange(len(points.needs))
    rank = min(len(stations), points.most_needed + 2)
    spacings = cKDTree(stations.places).query(points.places, [rank], workers=-1)[0][:, 0]
    spacings = np.clip(spacings, 1e-3, max(stations.max_radii.max(), 1e-3))
    grades = np.round(np.log2(spacings) / 2)
    labels = grades if kinds is None else grades + 100 * kinds
    # The grid lies on the face of a cube that the ground is turned to.
    normals = points.surface.normals(points.places)
    is_up = np.arange(3) == np.abs(normals).argmax(axis=1)[:, None]
    scaled = points.places / 2 ** grades[:, None]
    scale = np.sqrt(len(stations) / count) * np.median(spacings / 2**grades)
    for _ in range(12):
        monitor.check()
        cells = np.column_stack([np.where(is_up, np.sign(normals), np.floor(scaled / scale)), labels])
        keys = (cells.astype(np.int64).view(np.uint64) * _HASH).sum(axis=1) >> np.uint64(8) << np.uint64(8)
        groups: Ints = np.unique(keys + points.needs.astype(np.uint64), return_inverse=True)[1]
        excess = (groups.max() + 1) / count
        if 0.8 < excess < 1.2:
            break
        scale *= excess**0.65
    return groups


def merged(cells: Cells, groups: Ints) -> Cells:
    """Return one cell for each group, at its centre of value, or if the points have their own reach at one of them."""
    points, surface = cells.points, cells.points.surface
    values = np.bincount(groups, points.values)
    means = np.column_stack([np.bincount(groups, points.values * axis) for axis in points.places.T]) / values[:, None]
    places: Floats = surface.dropped(means)
    reach = points.reach
    if reach is not None:
        drawn = lowest_per_group(groups, np.random.default_rng(0).exponential(size=len(groups)) / points.values)
        places, reach = points.places[drawn], reach.of_points(drawn)
    needs, extents = np.zeros(len(values), dtype=int), np.zeros(len(values))
    needs[groups] = points.needs
    np.maximum.at(extents, groups, chord(points.places, places[groups]) + cells.extents)
    return Cells(Points(surface, places, needs, values, reach), extents)
