"""The relaxation that a search follows: the root's, or one that takes some large disks as given."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import Floats
from ...monitor import Monitor
from ...stations import OFF
from ..bound.relaxation import Relaxation
from ..model.instance import SLACK, Instance
from .tuning import Lists, Sketching


class Guide(NamedTuple):
    """A relaxation with these least radii. Unless they are the stations' own, its prices bound nothing."""

    relaxation: Relaxation
    min_radii: Floats

    @classmethod
    def around(cls, instance: Instance, root: Relaxation, large_radii: Floats, monitor: Monitor) -> Guide:
        """Return the guide for plans whose disks are at most a little smaller than `large_radii`, which may be OFF."""
        stations, least = instance.stations, np.where(large_radii >= 0, Sketching.kept_radius * large_radii, OFF)
        limited = instance.limited(least.clip(stations.min_radii, stations.max_radii), stations.max_radii)
        relaxation = root
        for _ in range(Sketching.guide_rounds):
            relaxation, _ = relaxation.improved_with_cover(limited, monitor)
        return cls(relaxation, limited.stations.min_radii)

    def is_around(self, instance: Instance, large_radii: Floats) -> bool:
        """Say whether it takes just these disks as given, none of them much longer."""
        is_given = self.min_radii > instance.stations.min_radii
        is_kept = large_radii >= Sketching.kept_radius * self.min_radii
        return bool(np.array_equal(is_given, large_radii >= 0) and is_kept[is_given].all())

    def listed_radii(self, instance: Instance, cover: Floats) -> Floats:
        """Return how far a search should look: a little past the disks of both covers, and past the nearest points."""
        stations, (station, radius, fraction) = instance.stations, self.relaxation.fractions
        tree = cKDTree(instance.places[self.relaxation.points])
        chords = tree.query(stations.places, [min(Lists.nearest_points, tree.n)])[0][:, 0]
        in_use = instance.points.surface.at_most(chords)
        np.maximum.at(in_use, station, radius * (fraction > 0.003))
        radii = np.maximum(np.minimum(1.5 * in_use, self.relaxation.listed_radii), np.maximum(cover, self.min_radii))
        return np.where(stations.is_smooth, Lists.look_past * radii + SLACK, np.inf)
