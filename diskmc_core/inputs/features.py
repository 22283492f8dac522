"""A layer's features as coordinates and shapes."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
from shapely.geometry.base import BaseGeometry

from .. import limits
from ..arrays import Floats, Ints
from ..earth import shapes
from ..earth.operations import metres_per_unit
from ..monitor import Monitor
from .charting import crs_of, read_metric_crs
from .geometry import Kind, read_points, read_shapes
from .layer import Layer
from .options import Options


@dataclass(frozen=True, eq=False)
class Geometries:
    """A layer's features in its own CRS: points, or lines or polygons.

    `xy` (n, 2) holds the points, or else every vertex of the `shapes`, and `rows` (n,) the layer's row of each.
    `shapes` is empty for points; otherwise it has a valid multiline or multipolygon for each of the rows in
    `shape_rows`.
    """

    layer: Layer
    xy: Floats
    rows: Ints
    shapes: list[BaseGeometry] = field(default_factory=list)
    shape_rows: Ints = field(default_factory=lambda: np.zeros(0, dtype=int))

    @classmethod
    def read(cls, layer: Layer, kind: Kind, options: Options, monitor: Monitor) -> Geometries:
        """Read a layer as points, lines or polygons, warning of features that are skipped, repaired or converted."""
        if kind is Kind.POINTS:
            return cls(layer, *read_points(layer, limits.MOST_POINTS, monitor))
        unit = metres_per_unit(crs_of(layer, read_metric_crs(options.metric_crs))) if any(layer.geometries) else 1
        found, rows = read_shapes(layer, kind, 0.001 / unit, monitor)
        outlines = [np.vstack(shapes.paths(shape)) for shape in found]
        return cls(layer, np.vstack(outlines), rows.repeat([len(outline) for outline in outlines]), found, rows)

    @classmethod
    def read_stations(cls, layer: Layer, monitor: Monitor) -> Geometries:
        """Read a layer of any kind as points. Lines and polygons stand at their middles."""
        return cls(layer, *read_points(layer, limits.MOST_STATIONS, monitor, of_any_kind=True))
