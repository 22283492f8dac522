"""A catalogue of equipment, and what each station may take from it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from .arrays import Floats, Ints
from .limits import MOST_METRES

#: In place of a row of the catalogue, for an existing station that keeps its radius and pays no price.
AS_IT_IS = -1
#: Metres by which a radius may pass an item's and keep its price. Searches add a few micrometres to radii.
LENIENCE = 2e-5


class Item(NamedTuple):
    """A row of the catalogue."""

    name: str
    radius: float
    price: float


@dataclass(frozen=True, eq=False)
class Equipment:
    """For each station, a row of choices that rise in radius and in price. The last is repeated to fill the row."""

    catalogue: Sequence[Item]
    #: Positions in the catalogue, or AS_IT_IS.
    items: Ints
    #: A station that can take nothing has -1.
    radii: Floats
    prices: Floats

    @classmethod
    def within(cls, catalogue: Sequence[Item], min_radii: Floats, max_radii: Floats) -> Equipment:
        """Offer each station the items within its limits, less those that a longer one matches in price."""
        limits, kind = np.unique(min_radii + 1j * np.minimum(max_radii, MOST_METRES), return_inverse=True)
        ladders = [_ladder(catalogue, limit.real, limit.imag) for limit in limits]
        width = max(map(len, ladders))
        padded = np.array([ladder + ladder[-1:] * (width - len(ladder)) for ladder in ladders])[kind]
        return cls(catalogue, padded[..., 0].astype(int), padded[..., 1], padded[..., 2])

    def choices(self, radii: Floats, which: Ints | int | slice, lenience: float = LENIENCE) -> tuple[Ints, Ints]:
        """Return the row and column of the first choice that reaches as far, or else of the last."""
        station = np.arange(len(self.radii))[which]
        column = np.zeros(np.broadcast(radii, station).shape, dtype=int)
        for reaches in self.radii.T[:-1]:
            column += reaches[station] + lenience < radii
        return station, column

    def names(self, radii: Floats, which: Ints) -> list[str | None]:
        """Return the name of the item that each station takes; None if it stays as it is."""
        return [None if row == AS_IT_IS else self.catalogue[row].name for row in self.items[self.choices(radii, which)]]

    def subset(self, which: Ints) -> Equipment:
        """Return the choices of some stations."""
        return Equipment(self.catalogue, self.items[which], self.radii[which], self.prices[which])


def _ladder(catalogue: Sequence[Item], least: float, longest: float) -> list[tuple[int, float, float]]:
    # Limits may have been converted from another unit than the catalogue's figures.
    offers = [
        (row, min(item.radius, longest), item.price)
        for row, item in enumerate(catalogue)
        if least < item.radius <= longest * (1 + 1e-12)
    ]
    kept: list[tuple[int, float, float]] = []
    for offer in sorted([(AS_IT_IS, least, 0.0)] * int(least >= 0) + offers, key=lambda offer: (-offer[1], offer[2])):
        if not kept or offer[2] < kept[-1][2]:
            kept.append(offer)
    return kept[::-1] or [(AS_IT_IS, least, 0.0)]
