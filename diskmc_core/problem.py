"""What is to be covered, and by which stations."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from .arrays import Bools, Floats, Ints
from .earth.region import Region
from .earth.surface import Surface
from .earth.tiles import Tiles
from .stations import Stations


@dataclass(frozen=True, eq=False)
class Points:
    """Places that each need `needs` disks of different stations."""

    surface: Surface
    places: Floats
    needs: Ints

    @cached_property
    def tiles(self) -> Tiles:
        """The places in compact groups."""
        return Tiles(self.surface, self.places)

    @property
    def most_needed(self) -> int:
        """The largest k."""
        return int(self.needs.max(initial=0))

    def subset(self, which: Bools | Ints) -> Points:
        """Return the chosen points alone."""
        return Points(self.surface, self.places[which], self.needs[which])


@dataclass(frozen=True, eq=False)
class Area:
    """Regions by the number of disks, 1 or more, that every spot of them needs. They may overlap."""

    regions: dict[int, Region]
    #: Only the regions' outlines need cover. It is set if they are lines.
    boundary_only: bool = False

    @property
    def is_lines(self) -> bool:
        """Whether the regions are lines, and not polygons."""
        return any(region.is_lines for region in self.regions.values())

    @property
    def most_needed(self) -> int:
        """The largest k."""
        return max(self.regions, default=0)


@dataclass(frozen=True, eq=False)
class Problem:
    """Give each station a radius, or leave it off, so that the demand is covered at least cost."""

    surface: Surface
    stations: Stations
    demand: Points | Area
