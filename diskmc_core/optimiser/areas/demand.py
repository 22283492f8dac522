"""An area as the optimiser sees it: a growing sample, and a way to finish any radii into a cover."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import Floats, Ints, run_starts
from ...earth.crossings import crossings
from ...monitor import Monitor
from ...problem import Area, Points, Problem
from ...verification.areas import find_gaps
from ...verification.points import TOLERANCE
from ..model.instance import Instance
from ..search.demand import PointDemand
from ..search.dominance import undominated
from ..search.growing import grow
from ..search.thinning import spread_stations
from .polish import polish
from .sampling import sample_area
from .tuning import Closing
from .witnesses import Disks, boundary_peaks, find_corners


class AreaDemand(PointDemand):
    """An area, priced on a sample that grows by a witness from every gap found."""

    def __init__(self, problem: Problem, area: Area, rng: np.random.Generator, monitor: Monitor) -> None:
        station_count = len(spread_stations(problem.stations, area.most_needed))
        super().__init__(problem, sample_area(problem.surface, area, station_count, monitor), monitor)
        self.area = area
        if not area.boundary_only:
            places = self.instance.places
            neighbours = cKDTree(places).query(places[rng.integers(len(places), size=500)], [3])[0]
            self.instance = replace(self.instance, sample_spacing=float(np.median(neighbours)))

    def finish(self, radii: Floats, monitor: Monitor, last: bool = False) -> tuple[Floats, Ints]:
        stations, known = self.stations, self.instance.points
        radii, shaping = super().finish(radii, monitor, last)
        radii = self._padded(radii)
        found = [self._witnesses(radii, monitor)]
        if not len(found[-1].needs):
            return radii, shaping
        radii = self._padded(polish(known.surface, stations, self.area, radii, monitor))
        for turn in range(Closing.most_closings):
            witnesses = self._witnesses(radii, monitor)
            if not len(witnesses.needs):
                break
            grown = self._closed(radii, witnesses, 3.0**turn / 10, monitor)
            if (grown >= 0).sum() > (radii >= 0).sum():
                found.append(witnesses)
            radii = grown
        else:
            radii = stations.longest_radii(known.surface.diameter)
        return radii, np.append(shaping, self._add(found, monitor))

    def decisive_points(self, stations: Ints, radii: Floats, monitor: Monitor) -> Ints:
        """Add the gaps between disks that cannot grow, since one unseen sliver there costs a whole station."""
        surface, centres = self.instance.points.surface, self.stations.places[stations]
        is_stepped = self.stations.equipment is not None
        at_limit = ((radii >= self.stations.max_radii[stations]) | is_stepped) & (not self.area.boundary_only)
        places = crossings(surface, centres[at_limit], radii[at_limit], Closing.most_crossings)
        needs = np.zeros(len(places), dtype=int)
        for need, region in sorted(self.area.regions.items()):
            monitor.check()
            needs[region.contains(places)] = need
        known, places, needs = len(self.instance.needs), places[needs > 0], needs[needs > 0]
        both = Points(surface, np.vstack([self.instance.places, places]), np.append(self.instance.needs, needs))
        kept = undominated(both, centres, radii, monitor)
        new = kept >= known
        kept[new] = self._add([both.subset(kept[new])], monitor)
        return kept

    def _add(self, found: list[Points], monitor: Monitor) -> Ints:
        """Add points to the instance, and return their positions in it."""
        known, found = len(self.instance.needs), [self.instance.points, *found]
        places, needs = np.vstack([some.places for some in found]), np.concatenate([some.needs for some in found])
        if len(needs) > known:
            points = Points(self.instance.points.surface, places, needs)
            self.instance = replace(
                Instance.of(self.instance.stations, points, monitor), sample_spacing=self.instance.sample_spacing
            )
        return np.arange(known, len(needs))

    def _padded(self, radii: Floats) -> Floats:
        """Add a hair: a circle that runs exactly along an edge, as round a pole, is very slow to verify."""
        stations = self.stations
        padded = np.minimum(radii * (1 + 2e-8 / stations.alpha), stations.max_radii)
        return np.where((radii > stations.min_radii) & (stations.equipment is None), padded, radii)

    def _witnesses(self, radii: Floats, monitor: Monitor) -> Points:
        """Return short places of the area, one at least for each gap; none means that it is covered."""
        surface, centres = self.instance.points.surface, self.stations.places
        disks = Disks(surface, centres[radii >= 0], radii[radii >= 0])
        places, needs = [np.zeros((0, 3))], [np.zeros(0, dtype=int)]
        for gaps in find_gaps(self.area, centres, radii, monitor):
            firsts = gaps.places[run_starts(gaps.stretch)]
            if gaps.boundary is None:
                corners = find_corners(gaps, disks)
                peaks = corners.places[corners.misses > 0]
            else:
                peaks = boundary_peaks(gaps, gaps.boundary, disks, monitor)
            places += [peaks, firsts]
            needs.append(np.full(len(peaks) + len(firsts), gaps.need))
        return Points(surface, np.vstack(places), np.concatenate(needs))

    def _closed(self, radii: Floats, witnesses: Points, overshoot: float, monitor: Monitor) -> Floats:
        """Grow all the disks around each witness past it: one alone would only push its gap aside."""
        stations, on = self.stations, np.flatnonzero(radii >= 0)
        if stations.equipment is not None:  # whose next radius is far past any sliver
            return grow(stations, witnesses, radii, monitor)[0]
        disks = Disks(witnesses.surface, stations.places[on], radii[on])
        ranked, _ = disks.nearest(witnesses.places, witnesses.most_needed + 3)
        misses = disks.true_misses(witnesses.places, ranked)
        depths = np.sort(misses, axis=1)[np.arange(len(misses)), witnesses.needs - 1, None].clip(TOLERANCE)
        around = np.abs(misses) <= 1.5 * depths + 3 * TOLERANCE
        grown = radii.copy()
        reach = disks.radii[ranked] * (1 + 1e-8 * overshoot) + depths * (1 + overshoot)
        np.maximum.at(grown, on[ranked[around]], reach[around])
        grown = np.minimum(grown, stations.longest_radii(witnesses.surface.diameter))
        return grow(stations, witnesses, grown, monitor)[0]
