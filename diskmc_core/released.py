"""Names and arguments of earlier releases, which programs may use and DiskMC itself no longer does."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import wraps
from typing import Any, TypeVar

from .arrays import Bools, Floats, Ints
from .reach.base import Reach
from .threads import Answer, in_parallel

Kind = TypeVar("Kind", bound=type)


def with_sight_as_reach(kind: Kind) -> Kind:
    """Let a class take the keyword `sight` for `reach`."""
    construct = kind.__init__  # type: ignore[misc]

    @wraps(construct)
    def construct_from_either(*arguments: Any, **keywords: Any) -> None:
        construct(*arguments, **{"reach" if name == "sight" else name: value for name, value in keywords.items()})

    kind.__init__ = construct_from_either  # type: ignore[misc]
    return kind


class ReleasedPoints:
    """The methods that `Points` had for what a `Reach` now answers."""

    @property
    def sight(self: Any) -> Reach | None:
        return self.reach

    def seen_from(self: Any, stations: Bools | Ints) -> Any:
        return self.for_stations(stations)

    def held(self: Any, centres: Floats, radii: Floats, disks: Ints, members: Ints) -> Bools:
        return self.reach_from(centres).covers(disks, radii[disks], members)

    def under(self: Any, centres: Floats, radii: Floats) -> Iterator[tuple[Ints, Ints, Ints]]:
        return self.reach_from(centres).by_tile(self.tiles, radii)

    def for_each_tile(self, work: Callable[[Ints, Ints, Ints], Answer], centres: Floats, radii: Floats) -> list[Answer]:
        return in_parallel(lambda tile: work(*tile), self.under(centres, radii))
