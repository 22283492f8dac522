"""Circles and polygon edges as curves, and how near or far a piece of one can be from a centre.

Neither has a formula for its crossings on the ellipsoid. But a short piece stays within a known
sag of the straight line between its ends, so the distances to its ends bound all its distances.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..monitor import Monitor
from .chart import Chart
from .surface import Surface, chord
from .tiles import Tiles


class Pieces(NamedTuple):
    """Parts of curves: from parameter `begin` at place `start` to `end` at place `stop`."""

    curve: Ints
    begin: Floats
    end: Floats
    start: Floats
    stop: Floats

    def take(self, which: Bools | Ints | slice) -> Pieces:
        """Return the chosen pieces."""
        return Pieces(self.curve[which], self.begin[which], self.end[which], self.start[which], self.stop[which])

    @staticmethod
    def joined(groups: list[Pieces]) -> Pieces:
        """Put groups of pieces one after another."""
        return Pieces(*(np.concatenate(column) for column in zip(*groups)))


class Curves(ABC):
    """Smooth curves with a parameter from 0 to 1."""

    surface: Surface
    #: For each curve, metres that bound the sag of a piece when multiplied by (end - begin) ** 2.
    bends: Floats

    @abstractmethod
    def at(self, curves: Ints, parameters: Floats) -> Floats:
        """Return a place on each of these curves."""

    def halves(self, pieces: Pieces) -> Pieces:
        """Return all first halves, then all second halves."""
        middle = (pieces.begin + pieces.end) / 2
        places = self.at(pieces.curve, middle)
        return Pieces.joined([pieces._replace(end=middle, stop=places), pieces._replace(begin=middle, start=places)])

    def sizes(self, pieces: Pieces) -> tuple[Floats, Floats]:
        """Return upper bounds in metres on the distance between each piece's ends, and on its sag from that line."""
        lengths = self.surface.at_most(chord(pieces.start, pieces.stop))
        return lengths, self.bends[pieces.curve] * (pieces.end - pieces.begin) ** 2

    def slack(self, nearer: Floats, farther: Floats, lengths: Floats, sags: Floats) -> tuple[Floats, Floats]:
        """Return the metres by which a piece can be nearer a centre than its nearer end, and farther than its farther.

        `nearer` and `farther` are the distances of its ends, and `lengths` and `sags` come from `sizes`. Along a
        straight line the distance d from a centre is convex, with curvature at most 1 / d. On the far half of the
        Earth it is concave instead, in the same way about the antipode.
        """
        half = lengths / 2
        dip = half * half / np.maximum(2 * (nearer - half), half + 1e-300)
        to_antipode = 0.99 * self.surface.diameter - farther
        bulge = half * half / np.maximum(2 * (to_antipode - half), half + 1e-300)
        bulge[farther + half < self.surface.convex_radius] = 0
        return dip + sags, bulge + sags


class Circles(Curves):
    """The rims of disks, clockwise from north."""

    ARCS = 8

    def __init__(self, surface: Surface, centres: Floats, radii: Floats) -> None:
        self.surface, self.centres, self.radii = surface, centres, radii
        # An arc of angle a sags by r * a**2 / 8 at most. The rest is margin for the ellipsoid.
        self.bends = radii * (2 * np.pi) ** 2 / 6

    def at(self, curves: Ints, parameters: Floats) -> Floats:
        return self.surface.travel(self.centres[curves], 360 * parameters, self.radii[curves])

    def rims(self, count: int) -> Floats:
        """Return so many places on each circle, one circle after another."""
        circles = len(self.radii)
        return self.at(np.arange(circles).repeat(count), np.tile(np.arange(count) / count, circles))

    def arcs(self, curves: Ints) -> Pieces:
        """Cut each of these circles into ARCS pieces, in order."""
        curve = np.repeat(curves, self.ARCS)
        begin = np.tile(np.arange(self.ARCS) / self.ARCS, len(curves))
        start = self.at(curve, begin)
        stop = np.roll(start.reshape(-1, self.ARCS, 3), -1, axis=1).reshape(-1, 3)
        return Pieces(curve, begin, begin + 1 / self.ARCS, start, stop)


class Edges(Curves):
    """Short edges that are straight in a chart's coordinates."""

    def __init__(self, chart: Chart, paths: list[Floats], monitor: Monitor) -> None:
        self.surface, self._chart = chart.surface, chart
        self._starts, self._stops = np.vstack([path[:-1] for path in paths]), np.vstack([path[1:] for path in paths])
        count = len(self._starts)
        everyone = np.arange(count)

        def at_third(third: int) -> Floats:
            monitor.check()
            return self.at(everyone, np.full(count, third / 3))

        a, b, c, d = map(at_third, range(4))
        self.whole = Pieces(everyone, np.zeros(count), np.ones(count), a, d)
        # Second differences are 1/9 of the acceleration at the thirds. Over so short an edge it is
        # linear, hence at most 3 times that; once more covers the sag of the ground itself.
        self.bends = np.maximum(chord(a + c, 2 * b), chord(b + d, 2 * c)) * (9 * 4 / 8)

    def at(self, curves: Ints, parameters: Floats) -> Floats:
        share = parameters[:, None]
        return self._chart.locate(self._starts[curves] * (1 - share) + self._stops[curves] * share)

    @cached_property
    def tiles(self) -> Tiles:
        """The edges in compact groups, each wholly inside its tile's ball."""
        lengths, sags = self.sizes(self.whole)
        return Tiles(self.surface, self.whole.start, 64, extents=lengths + sags)
