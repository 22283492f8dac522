"""The two surfaces that distances are measured on: the WGS 84 ellipsoid, and a plane.

A place is a row (x, y, z) in metres: geocentric on the ground, z = 0 in a plane. Straight-line
distances between places (chords) are quick and suit KD-trees; they bracket the true distance
closely, so the slow geodesic is needed only where the bracket does not decide.
"""

from __future__ import annotations

from abc import ABC, abstractmethod

import numpy as np
import pyproj
from scipy.spatial.distance import cdist

from ..arrays import Bools, Floats

SEMI_MAJOR = 6378137.0
FLATTENING = 1 / 298.257223563
SQUARED_AXIS_RATIO = (1 - FLATTENING) ** 2
TIGHTEST_RADIUS = SEMI_MAJOR * SQUARED_AXIS_RATIO
FLATTEST_RADIUS = SEMI_MAJOR / (1 - FLATTENING)
HALF_MERIDIAN = 20003931.4587
#: Metres. Covers the rounding of geocentric coordinates and of pyproj's geodesics (15 nm).
GROUND_ROUNDING = 5e-8


class Surface(ABC):
    """Distances in metres between places."""

    #: The largest possible distance between two places.
    diameter: float
    #: Disks up to this radius are convex.
    convex_radius: float

    @abstractmethod
    def locate(self, coordinates: Floats) -> Floats:
        """Turn the surface's own coordinates (n, 2), longitude and latitude or else metres, into places (n, 3)."""

    @abstractmethod
    def coordinates(self, places: Floats) -> Floats:
        """Return the surface's own coordinates (n, 2) of places (n, 3)."""

    @abstractmethod
    def distance(self, origins: Floats, targets: Floats) -> Floats:
        """Return the true distance of each pair; the arguments broadcast."""

    @abstractmethod
    def at_least(self, chords: Floats) -> Floats:
        """Return a lower bound on the distance between places this far apart in space."""

    @abstractmethod
    def at_most(self, chords: Floats) -> Floats:
        """Return an upper bound on the distance between places this far apart in space."""

    @abstractmethod
    def chord_range(self, distances: Floats) -> tuple[Floats, Floats]:
        """Return the shortest and the longest chord that places this far apart can have."""

    @abstractmethod
    def travel(self, origins: Floats, azimuths: Floats, distances: Floats) -> Floats:
        """Return the places reached from origins, with azimuths in degrees east of north."""

    @abstractmethod
    def azimuths(self, origins: Floats, targets: Floats) -> Floats:
        """Return the azimuth at which to leave each origin for its target."""

    @abstractmethod
    def normals(self, places: Floats) -> Floats:
        """Return the unit vectors that point up from the surface."""

    @abstractmethod
    def area(self, ring: Floats) -> float:
        """Return the square metres inside a closed ring of places."""

    def dropped(self, places: Floats) -> Floats:
        """Return the places on the surface that lie under or over these."""
        return self.locate(self.coordinates(places))

    def tangents(self, places: Floats) -> Floats:
        """Return two unit vectors (n, 2, 3) along the surface at each place, at right angles."""
        up = self.normals(places)
        first = np.cross(up, np.eye(3)[np.abs(up).argmin(axis=1)])
        first /= np.linalg.norm(first, axis=1, keepdims=True)
        return np.stack([first, np.cross(up, first)], axis=1)

    def lower_matrix(self, origins: Floats, targets: Floats) -> Floats:
        """Return lower bounds (origins, targets) on the distance from every origin to every target."""
        return self.at_least(cdist(origins, targets))

    def inside(self, centres: Floats, radii: Floats, places: Floats) -> Bools:
        """Say, disk by row and place by column, whether the closed disk holds the place."""
        chords = cdist(centres, places)
        shortest, longest = self.chord_range(radii[:, None])
        holds = chords <= longest
        disk, place = np.divmod(np.flatnonzero(holds & (chords >= shortest)), len(places))
        if len(disk):
            holds[disk, place] = self.distance(centres[disk], places[place]) <= radii[disk]
        return holds


class Plane(Surface):
    """A flat map in metres."""

    diameter = convex_radius = np.inf

    def locate(self, coordinates: Floats) -> Floats:
        return np.column_stack([coordinates, np.zeros(len(coordinates))])

    def coordinates(self, places: Floats) -> Floats:
        return places[:, :2]

    def distance(self, origins: Floats, targets: Floats) -> Floats:
        return chord(origins, targets)

    # The same chord can differ in its last bits between numpy and scipy.
    def at_least(self, chords: Floats) -> Floats:
        return chords * (1 - 1e-15)

    def at_most(self, chords: Floats) -> Floats:
        return chords * (1 + 1e-15)

    def chord_range(self, distances: Floats) -> tuple[Floats, Floats]:
        return distances * (1 - 2e-15), distances * (1 + 2e-15)

    def travel(self, origins: Floats, azimuths: Floats, distances: Floats) -> Floats:
        angles = np.radians(azimuths)
        steps = np.column_stack([np.sin(angles), np.cos(angles), np.zeros(len(angles))])
        return origins + steps * distances[:, None]

    def azimuths(self, origins: Floats, targets: Floats) -> Floats:
        return np.degrees(np.arctan2(*(targets - origins).T[:2]))

    def normals(self, places: Floats) -> Floats:
        return np.broadcast_to([0.0, 0.0, 1.0], places.shape)

    def area(self, ring: Floats) -> float:
        x, y, _ = (ring - ring[0]).T
        return float(abs((x[:-1] * y[1:] - x[1:] * y[:-1]).sum()) / 2)


class Ground(Surface):
    """The WGS 84 ellipsoid.

    A geodesic bends no more than the ellipsoid's tightest circle of curvature and no less than
    its flattest, so its length lies between the arcs of those circles on the same chord. They
    differ by 0.02 mm at 10 km, 2 cm at 100 km and 20 m at 1,000 km.
    """

    diameter = HALF_MERIDIAN
    convex_radius = 9.9e6

    def __init__(self) -> None:
        self._geod = pyproj.Geod(ellps="WGS84")

    def locate(self, coordinates: Floats) -> Floats:
        longitude, latitude = np.ascontiguousarray(np.radians(coordinates).T)
        sine = np.sin(latitude)
        normal = SEMI_MAJOR / np.sqrt(1 - (1 - SQUARED_AXIS_RATIO) * sine**2)
        axial = normal * np.cos(latitude)
        polar = normal * SQUARED_AXIS_RATIO * sine
        return np.column_stack([axial * np.cos(longitude), axial * np.sin(longitude), polar])

    def coordinates(self, places: Floats) -> Floats:
        # On strided columns numpy picks its vector or its plain arctan2 by where the result lands in memory. Their last
        # bits differ, which is enough to send a seeded search another way.
        x, y, z = np.ascontiguousarray(places.T)
        latitude = np.arctan2(z, SQUARED_AXIS_RATIO * np.hypot(x, y))
        return np.degrees(np.column_stack([np.arctan2(y, x), latitude]))

    def distance(self, origins: Floats, targets: Floats) -> Floats:
        origins, targets = np.broadcast_arrays(origins, targets)
        if not origins.size:
            return np.zeros(origins.shape[:-1])
        start, end = (self.coordinates(places.reshape(-1, 3)) for places in (origins, targets))
        lengths = self._geod.inv(*pyproj_columns(*start.T, *end.T))[2]
        return np.reshape(lengths, origins.shape[:-1])

    def at_least(self, chords: Floats) -> Floats:
        arcs = np.arcsin(chords * (0.5 / FLATTEST_RADIUS))
        arcs *= 2 * FLATTEST_RADIUS
        arcs -= GROUND_ROUNDING
        return np.maximum(arcs, 0, out=arcs)

    def at_most(self, chords: Floats) -> Floats:
        sines = chords * (0.5 / TIGHTEST_RADIUS)
        arcs = 2 * TIGHTEST_RADIUS * np.arcsin(np.minimum(sines, 1)) + GROUND_ROUNDING
        return np.where(sines < 1, arcs, HALF_MERIDIAN)

    def chord_range(self, distances: Floats) -> tuple[Floats, Floats]:
        def chord_on(radius: float) -> Floats:
            return 2 * radius * np.sin(np.minimum(distances / (2 * radius), np.pi / 2))

        return chord_on(TIGHTEST_RADIUS) - 2 * GROUND_ROUNDING, chord_on(FLATTEST_RADIUS) + 2 * GROUND_ROUNDING

    def travel(self, origins: Floats, azimuths: Floats, distances: Floats) -> Floats:
        start = self.coordinates(origins)
        reached = self._geod.fwd(*pyproj_columns(*start.T, azimuths, distances))
        return self.locate(np.column_stack(reached[:2]))

    def azimuths(self, origins: Floats, targets: Floats) -> Floats:
        return np.array(self._geod.inv(*pyproj_columns(*self.coordinates(origins).T, *self.coordinates(targets).T))[0])

    def normals(self, places: Floats) -> Floats:
        outward = places / np.array([1, 1, SQUARED_AXIS_RATIO])
        return outward / np.linalg.norm(outward, axis=1, keepdims=True)

    def area(self, ring: Floats) -> float:
        return abs(self._geod.polygon_area_perimeter(*self.coordinates(ring).T)[0])


def chord(origins: Floats, targets: Floats) -> Floats:
    """Return the straight-line distance of each pair; the arguments broadcast."""
    steps = origins - targets
    return np.sqrt(np.einsum("...i,...i->...", steps, steps))


def pyproj_columns(*columns: Floats) -> list[Floats | list[float]]:
    """Pass arrays of one element as lists: pyproj reads them as scalars, and numpy 2 warns."""
    return [column.tolist() if len(column) == 1 else column for column in columns]
