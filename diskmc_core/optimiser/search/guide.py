"""The relaxation that a search follows: the root's, or one that takes some large disks as given."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import Floats
from ...monitor import Monitor
from ..bound.relaxation import Relaxation
from ..model.instance import SLACK, Instance
from . import tuning


class Guide(NamedTuple):
    """A relaxation with these least radii. Unless they are the stations' own, its prices bound nothing."""

    relaxation: Relaxation
    min_radii: Floats

    def around(self, instance: Instance, large_radii: Floats, rounds: int, monitor: Monitor) -> Guide:
        """Return the guide after more `rounds`, in which disks may be only a little smaller than `large_radii`."""
        stations, relaxation = instance.stations, self.relaxation
        least = np.where(large_radii >= 0, tuning.KEPT_RADIUS * large_radii, large_radii)
        limited = instance.limited(least.clip(stations.min_radii, stations.max_radii), stations.max_radii)
        for _ in range(rounds):
            relaxation, _ = relaxation.improved_with_cover(limited, monitor)
        return Guide(relaxation, limited.stations.min_radii)

    def listed_radii(self, instance: Instance, cover: Floats) -> Floats:
        """Return how far a search should look: a little past the disks of both covers, and past the nearest points."""
        stations, relaxation, (station, radius, fraction) = (
            instance.stations,
            self.relaxation,
            self.relaxation.fractions,
        )
        tree = cKDTree(instance.places[relaxation.points])
        in_use = instance.points.surface.at_most(
            tree.query(stations.places, [min(tuning.NEAREST_POINTS, tree.n)])[0][:, 0]
        )
        np.maximum.at(in_use, station, radius * (fraction > 0.003))
        radii = np.maximum(np.minimum(1.5 * in_use, relaxation.listed_radii), np.maximum(cover, self.min_radii))
        return np.where(stations.is_smooth, 1.15 * radii + SLACK, np.inf)
