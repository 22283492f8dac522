"""The costs of radio links: the path loss and a margin, in dB."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..earth.surface import chord
from ..monitor import Monitor
from ..reach.costs import Costs, Pairs, refuse_too_many_pairs
from ..threads import in_parallel
from .profiles import Propagation, Transmitter

#: Stations that are prepared together, and places that each takes at a time.
GROUP, PLACES = 16, 50_000
#: About so many dB double the pairs in reach.
DOUBLING = 5.0
#: A loss differs by far less than these dB from run to run, so a limit that one run found holds in the next.
ROUNDING_DB = 1e-7


@dataclass(eq=False)
class RadioCosts(Costs):
    """Links from stations at `centres`, `masts` metres above the ground, to `places`.

    Each station tries the places within its `ranges` in metres, which is negative for one that stands off the DEM.
    """

    propagation: Propagation
    centres: Floats
    masts: Floats
    ranges: Floats
    places: Floats
    margin: float
    short_trip = 0.0

    def beyond(self, cost: float) -> float:
        return cost + DOUBLING

    def pairs(self, limits: Floats, monitor: Monitor) -> Pairs:
        found, count, total = [], 0, int(((limits >= 0) & (self.ranges >= 0)).sum())
        for pairs in self._links(limits >= 0, lambda station: limits[station] + ROUNDING_DB - self.margin, monitor):
            found.append(_within(pairs, limits))
            count += len(found[-1].cost)
            refuse_too_many_pairs(count, len(found) / total)
            monitor.progress(len(found) / total)
        return Pairs.joined(found)

    def checked_pairs(self, limits: Floats, monitor: Monitor) -> Pairs:
        """Work out every loss of these stations on its whole profile, with no pair skipped."""
        found = self._links(limits >= 0, lambda station: None, monitor)
        return Pairs.joined(_within(pairs, limits) for pairs in found)

    def nearest(self, is_on: Bools, monitor: Monitor) -> tuple[Ints, Floats]:
        stations, costs = np.full(len(self.places), -1), np.full(len(self.places), np.inf)
        for pairs in self._links(is_on, lambda station: costs - self.margin, monitor):
            better = pairs.subset(pairs.cost < costs[pairs.point])
            stations[better.point], costs[better.point] = better.station, better.cost
        return stations, costs

    def connected(self, is_on: Bools) -> Ints:
        depths, surface = np.zeros(len(self.places), dtype=int), self.propagation.relief.grid.chart.surface
        for centre, metres in zip(self.centres[is_on], self.ranges[is_on]):
            depths += surface.at_least(chord(self.places, centre)) <= metres
        return depths

    @cached_property
    def _pixels(self) -> Floats:
        return np.ascontiguousarray(self.propagation.relief.grid.pixels(self.places).T)

    def _links(self, is_on: Bools, most: Callable[[int], Floats | float | None], monitor: Monitor) -> Iterator[Pairs]:
        """Yield each station's links, but for some whose loss is over its `most`. Stations come in a random order."""
        places, pixels, surface = self.places, self._pixels, self.propagation.relief.grid.chart.surface

        def prepared(station: int) -> tuple[int, Transmitter]:
            farthest = float(surface.at_most(chord(places, self.centres[station]).max())) + 1
            metres = min(self.ranges[station], farthest)
            return station, self.propagation.transmitter(self.centres[station], self.masts[station], metres, monitor)

        def links(own: tuple[int, Transmitter]) -> Pairs:
            (station, transmitter), losses = own, []
            limits = most(station)
            for part in (slice(start, start + PLACES) for start in range(0, len(places), PLACES)):
                limit = limits[part] if isinstance(limits, np.ndarray) else limits
                losses.append(transmitter.losses(places[part], pixels[:, part], limit, monitor))
            costs = np.concatenate(losses) + self.margin
            points = np.flatnonzero(np.isfinite(costs)).astype(np.int32)
            return Pairs(np.full(len(points), station, np.int32), points, costs[points])

        on = np.random.default_rng(0).permutation(np.flatnonzero(is_on & (self.ranges >= 0))).tolist()
        for start in range(0, len(on), GROUP):
            yield from in_parallel(links, map(prepared, on[start : start + GROUP]))


def _within(pairs: Pairs, limits: Floats) -> Pairs:
    return pairs.subset(pairs.cost <= limits[pairs.station] + ROUNDING_DB)
