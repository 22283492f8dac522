"""A raster as the core takes it, whichever program reads it."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ...arrays import Floats
from ...earth.chart import Chart
from ...messages import InputError, tr
from ...terrain.relief import Grid
from ..geometry import points_as_wkb
from ..layer import Layer


@dataclass(frozen=True, eq=False)
class Raster:
    """Its first band holds heights in metres."""

    name: str
    crs: str | None
    #: As in GDAL: x of the corner, and its steps by column and by row; then the same for y.
    transform: tuple[float, float, float, float, float, float]
    columns: int
    rows: int
    #: Takes the first column and row and the number of each. Returns heights with scale and offset, NaN for no data.
    read: Callable[[int, int, int, int], Floats]
    is_picture: bool = False

    def __post_init__(self) -> None:
        if self.is_picture:
            raise InputError(
                tr('DEM "{layer}" is a picture, not heights. Choose a raster whose values are metres.', layer=self.name)
            )
        if self.crs is None:
            raise InputError(tr('DEM "{layer}" has no CRS. Assign it one.', layer=self.name))

    @property
    def middle(self) -> Floats:
        """The coordinates of its middle, as one row."""
        return np.reshape(self.transform, (2, 3)) @ (1, self.columns / 2, self.rows / 2) * np.ones((1, 1))

    @property
    def as_layer(self) -> Layer:
        """That middle as a layer, by which a coordinate operation is chosen."""
        return Layer(self.name, self.crs, [0], points_as_wkb(self.middle))

    def grid(self, chart: Chart) -> Grid:
        """Return all its cells."""
        affine = np.reshape(self.transform, (2, 3))
        return Grid(chart, affine @ (1, 0.5, 0.5), affine[:, 1:].T, self.columns, self.rows)
