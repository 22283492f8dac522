"""Free space plus the delta-Bullington diffraction of Recommendation ITU-R P.1812, for many profiles at once.

This is its median basic transmission loss with diffraction, Lbd50, for vertical polarisation over land (section 4.3,
and section 5.6 of its attachment 1). As there, distances are kilometres, heights metres and frequencies gigahertz.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import Floats, Ints

EARTH_RADIUS = 6371.0
#: Land's relative permittivity, and its conductivity in S/m.
PERMITTIVITY, CONDUCTIVITY = 22.0, 0.003


class Paths(NamedTuple):
    """For each path: its `length`, the `steps` of its profile, and its ends' `grounds` and `antennas` above the sea.

    Those two are arrays (2, paths), the station's first.
    """

    length: Floats
    steps: Ints
    grounds: Floats
    antennas: Floats

    def subset(self, which: Ints) -> Paths:
        # Indexing would put the paths outermost in memory, and make all arithmetic on them several times as slow.
        return Paths(*(column.take(which, axis=-1) for column in self))


@dataclass(frozen=True)
class Model:
    """Losses in dB. Profiles are arrays (points, paths) of `heights`, at parts `t` of the way between 0 and 1."""

    gigahertz: float
    earth_factor: float

    def free_space(self, paths: Paths) -> Floats:
        rise = (paths.antennas[1] - paths.antennas[0]) / 1000
        return 92.4 + 20 * np.log10(self.gigahertz) + 10 * np.log10(paths.length**2 + rise**2)

    def free_space_range(self, loss: Floats) -> Floats:
        """Return the kilometres beyond which the loss is higher, whatever the ground."""
        return 10 ** (np.minimum(loss - 92.4, 200) / 20) / self.gigahertz

    def least_loss(self, paths: Paths, t: Floats, heights: Floats) -> Floats:
        """Return a loss that is never too high, from any of the profile's points.

        More points can only raise the Bullington edge, and the term for the Earth's curve is never negative.
        """
        return self.free_space(paths) + self._bullington(paths.length, t, heights - _ray(paths.antennas, t))

    def loss(self, paths: Paths, t: Floats, heights: Floats) -> Floats:
        """Return the loss from all the inner points of each profile, in order. Shorter ones repeat their last."""
        excess = heights - _ray(paths.antennas, t)
        effective = np.maximum(paths.antennas - _smooth_surface(paths, t, heights, excess), 1e-9)
        spherical = self._spherical_earth(paths.length, effective)
        some = np.flatnonzero(spherical > 0)
        own_t, own_ends = t.take(some, axis=1), effective.take(some, axis=1)
        spherical[some] -= self._bullington(paths.length[some], own_t, _ray(-own_ends, own_t))
        return self.free_space(paths) + self._bullington(paths.length, t, excess) + np.maximum(spherical, 0)

    @property
    def _wavelength(self) -> float:
        return 0.2998 / self.gigahertz

    @property
    def _radius(self) -> float:
        return self.earth_factor * EARTH_RADIUS

    def _bullington(self, length: Floats, t: Floats, excess: Floats) -> Floats:
        """`excess` is how far the ground of a flat Earth stands above the line between the antennas."""
        rest = 1 - t
        bulge = t * rest
        excess = excess + (500 * length**2 / self._radius) * bulge
        from_station, from_place = (excess / t).max(axis=0), (excess / rest).max(axis=0)
        edge, in_sight = np.sqrt(np.abs(from_station * from_place)), np.flatnonzero(from_station < 0)
        edge[in_sight] = (excess.take(in_sight, axis=1) / np.sqrt(bulge.take(in_sight, axis=1))).max(axis=0)
        nu = np.maximum(edge * np.sqrt(0.002 / (self._wavelength * length)), -1)
        knife_edge = (nu > -0.78) * (6.9 + 20 / np.log(10) * np.arcsinh(nu - 0.1))
        return knife_edge - np.expm1(-knife_edge / 6) * (10 + 0.02 * length)

    def _spherical_earth(self, length: Floats, heights: Floats) -> Floats:
        """`heights` (2, paths) are the antennas' above the smooth surface."""
        root_sum, total = np.sqrt(heights).sum(axis=0), heights.sum(axis=0)
        is_beyond = length >= np.sqrt(0.002 * self._radius) * root_sum
        # Within the horizon: where the ray comes nearest to the sphere, and how much clearance it lacks there.
        c, m = (heights[0] - heights[1]) / total, np.maximum(250 * length**2 / (self._radius * total), 1e-20)
        angle = np.arccos(np.clip(1.5 * c * np.sqrt(3 * m / (m + 1) ** 3), -1, 1))
        b = np.clip(2 * np.sqrt((m + 1) / (3 * m)) * np.cos(np.pi / 3 + angle / 3), -1 + 1e-12, 1 - 1e-12)
        near, far = length * (1 + b) / 2, length * (1 - b) / 2
        drops = 500 * np.array([near, far]) ** 2 / self._radius
        clearance = ((heights[0] - drops[0]) * far + (heights[1] - drops[1]) * near) / length
        lacking = np.maximum(1 - clearance / (17.456 * np.sqrt(near * far * self._wavelength / length)), 0)
        first_term = self._first_term(
            length, heights, np.where(is_beyond, self._radius, 500 * (length / root_sum) ** 2)
        )
        return np.where(is_beyond, first_term, lacking * np.maximum(first_term, 0))

    def _first_term(self, length: Floats, heights: Floats, radius: Floats) -> Floats:
        frequency, absorption = self.gigahertz, (18 * CONDUCTIVITY / self.gigahertz) ** 2
        ground = (PERMITTIVITY**2 + absorption) ** 0.5 / ((PERMITTIVITY - 1) ** 2 + absorption) ** 0.25
        admittance = 0.036 * ground * (radius * frequency) ** (-1 / 3)
        beta = (1 + 1.6 * admittance**2 + 0.67 * admittance**4) / (1 + 4.5 * admittance**2 + 1.53 * admittance**4)
        x = 21.88 * beta * (frequency / radius**2) ** (1 / 3) * length
        by_distance = np.where(x < 1.6, -20 * np.log10(x) - 5.6488 * x**1.425, 11 + 10 * np.log10(x) - 17.6 * x)
        y = beta * 0.9575 * beta * (frequency**2 / radius) ** (1 / 3) * heights
        high = np.maximum(y, 2) - 1.1
        by_height = np.where(y > 2, 17.6 * high**0.5 - 5 * np.log10(high) - 8, 20 * np.log10(y + 0.1 * y**3))
        return -by_distance - np.maximum(by_height, 2 + 20 * np.log10(admittance)).sum(axis=0)


def _ray(ends: Floats, t: Floats) -> Floats:
    return ends[0] + (ends[1] - ends[0]) * t


def _smooth_surface(paths: Paths, t: Floats, heights: Floats, excess: Floats) -> Floats:
    """Return the ends (2, paths) of the line fitted to each profile, lowered for its highest obstruction."""
    (first, last), steps, repeats = paths.grounds, paths.steps, len(t) - (paths.steps - 1)
    # The integrals of h and of h * t over the profile, which is straight between its points.
    area = (heights.sum(axis=0) - repeats * heights[-1] + (first + last) / 2) / steps
    inner = np.einsum("ip,ip->p", heights, t) - repeats * heights[-1] * t[-1]
    moment = (inner + last / 2 + (first - last) / (6 * steps)) / steps
    ends, highest = np.array([4 * area - 6 * moment, 6 * moment - 2 * area]), excess.max(axis=0)
    slopes = np.maximum([(excess / t).max(axis=0), (excess / (1 - t)).max(axis=0)], 1e-100)
    return np.minimum(ends - np.maximum(highest, 0) * slopes / slopes.sum(axis=0), paths.grounds)
