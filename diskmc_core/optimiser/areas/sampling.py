"""Points of an area that stand in for it. Any cover of the area covers them, so they bound its cost."""

from __future__ import annotations

import numpy as np

from ...arrays import Floats, Ints, ranges
from ...earth import shapes
from ...earth.curves import Edges
from ...earth.region import Region
from ...earth.surface import Surface, chord
from ...monitor import Monitor
from ...problem import Area, Points
from .tuning import Sampling

ROW_HEIGHT = 3**0.5 / 2


def sample_area(surface: Surface, area: Area, station_count: int, monitor: Monitor) -> Points:
    """Spread points evenly over the boundary and the inside, enough for so many stations."""
    budget = int(np.clip(Sampling.points_per_station * station_count, Sampling.fewest_points, Sampling.most_points))
    total_area = sum(region.shape.area for region in area.regions.values())
    total_length = sum(region.shape.length for region in area.regions.values())
    places, needs = [], []
    for need, region in area.regions.items():
        found = [_along_boundary(region.edges(monitor), 8 + int(budget / 4 * region.shape.length / total_length))]
        if not area.boundary_only:
            found.append(on_lattice(region, 8 + int(budget * region.shape.area / total_area)))
        places += found
        needs += [np.full(len(group), need) for group in found]
    return Points(surface, np.vstack(places), np.concatenate(needs))


def _along_boundary(edges: Edges, count: int) -> Floats:
    """Take evenly spaced points, and the vertices, thinned where there are many more than that."""
    lengths = chord(edges.whole.start, edges.whole.stop)
    ends = np.cumsum(lengths)
    along = (np.arange(count) + 0.5) * ends[-1] / count
    edge: Ints = ends.searchsorted(along)
    vertices = edges.whole.start[:: len(lengths) // (2 * count) + 1]
    return np.vstack([edges.at(edge, np.clip(1 - (ends[edge] - along) / lengths[edge], 0, 1)), vertices])


def on_lattice(region: Region, count: int) -> Floats:
    """Lay a triangular lattice over each part's box, and keep what falls inside."""
    bounds = np.array([polygon.bounds for polygon in shapes.parts(region.shape)])
    west, south, _, north = region.shape.bounds
    stretch = 1.0
    if region.chart.crs.is_geographic:
        stretch = 1 / max(np.cos((south + north) / 2 * 2 * np.pi / (region.chart.period or 360)), 0.1)
    # Thin parts would take a vast number of tries, and their boundary already stands for them.
    area = max(region.shape.area, (bounds[:, 2:] - bounds[:, :2]).prod(axis=1).sum() / 8)
    step = np.sqrt(area / count / stretch / ROW_HEIGHT) * np.array([stretch, ROW_HEIGHT])
    first = np.floor((bounds[:, :2] - (west, south)) / step).astype(int)
    sizes = np.ceil((bounds[:, 2:] - (west, south)) / step).astype(int) - first
    sizes = np.minimum(sizes, count)
    counts = sizes.prod(axis=1)
    row, column = np.divmod(ranges(0 * counts, counts), np.maximum(sizes[:, 0], 1).repeat(counts))
    cells = np.unique((first.repeat(counts, axis=0) + np.column_stack([column, row])) @ (1, 1j))
    xy = np.column_stack([cells.real + 0.25 + cells.imag % 2 / 2, cells.imag + 0.5]) * step + (west, south)
    return region.chart.locate(xy[region.holds(xy)])
