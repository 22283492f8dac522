"""Read drawn disks as a plan. Their geometry is believed: fields go stale when a layer is moved or reprojected."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from shapely.geometry import MultiPolygon

from ..arrays import Floats
from ..earth import shapes
from ..earth.chart import Chart
from ..earth.drawing import LEAST_MARGIN, DiskDrawer
from ..earth.surface import Surface, chord

#: A stated centre is kept if the vertices' distances from it agree to this part. Drawn disks have more to spare.
CENTRED = 1e-4
#: A polygon is a disk if its outline keeps within this part of one distance from a centre.
ROUND = 0.02
#: Metres by which the coordinates in a file may have been rounded.
ROUNDING = 0.15


class DrawnDisk(NamedTuple):
    """The largest disk that a polygon holds: a place (3,), and metres for the radius and for the centre's error."""

    centre: Floats
    radius: float
    uncertainty: float


def disk_in(polygon: MultiPolygon, chart: Chart, stated: Floats, stated_radius: float) -> DrawnDisk | None:
    """Return the disk that a polygon in `chart` shows, or None if it is not round.

    `stated` (2,) and `stated_radius` (metres) are what the feature's fields say, or NaN. Radii have nothing to
    spare, so the exact stated centre is kept while the geometry agrees with it; otherwise a circle is fitted to the
    vertices. A disk that the edge of the map cuts is not round, and is recognised by drawing it again.
    """
    surface, rings = chart.surface, shapes.rings(polygon)
    vertices = chart.locate(np.vstack([ring[:-1] for ring in rings]))
    middles = chart.locate(np.vstack([(ring[:-1] + ring[1:]) / 2 for ring in rings]))
    with np.errstate(invalid="ignore"):
        centre = chart.locate(stated[None])[0]
    distances = surface.distance(centre, vertices)
    disk = DrawnDisk(centre, 0, 0)
    # Past a quarter of the way round the Earth, a circle's centre may be on either side of it.
    is_plain = len(rings) == 1 and not stated_radius > surface.convex_radius / 2
    # From far enough away all vertices of any polygon are about equally far, so the centre must be among them.
    width = chord(vertices, vertices[0]).max()
    if not (is_plain and distances.max() < width and np.ptp(distances) <= CENTRED * distances.max() + 1e-6):
        drawn = _drawn(polygon, chart, centre, stated_radius, distances)
        if drawn is not None and drawn.symmetric_difference(polygon).area <= 1e-9 * drawn.area:
            return disk._replace(radius=stated_radius)
        disk = _fitted(surface, vertices)
        distances = surface.distance(disk.centre, vertices)
    nearest = min(distances.min(), surface.distance(disk.centre, middles).min())
    if is_plain and distances.max() < width and nearest >= (1 - ROUND) * distances.max() - ROUNDING:
        return disk._replace(radius=nearest)
    for centre in (disk.centre, -disk.centre):
        # Edges bend in another CRS, so a slightly smaller disk is looked for.
        drawn = _drawn(polygon, chart, centre, stated_radius * (1 - 3e-3), surface.distance(centre, vertices))
        is_as_large = surface.distance(centre, vertices).max() >= stated_radius
        if drawn is not None and is_as_large and drawn.difference(polygon).area <= 1e-10 * drawn.area:
            return DrawnDisk(centre, stated_radius + disk.uncertainty, disk.uncertainty)
    return None


def _drawn(
    polygon: MultiPolygon, chart: Chart, centre: Floats, radius: float, distances: Floats
) -> MultiPolygon | None:
    """Draw a disk as the edge of the map cuts it, if the polygon's vertices, at `distances`, can belong to it."""
    if not (np.isfinite(centre).all() and radius >= 0 and distances.max() <= 1.01 * radius + ROUNDING):
        return None
    return DiskDrawer(chart, np.vstack(shapes.rings(polygon))).draw(centre, radius)


def _fitted(surface: Surface, vertices: Floats) -> DrawnDisk:
    """Fit a circle to some places (n, 3) by Gauss-Newton steps along the surface.

    Vertices far off it, such as those on the map's edge, are left out.
    """
    centre, kept = vertices.mean(axis=0), np.ones(len(vertices), dtype=bool)
    for _ in range(12):
        centre = surface.dropped(centre[None])[0]
        up, spokes = surface.normals(centre[None])[0], vertices - centre
        spokes -= (spokes @ up)[:, None] * up
        spokes /= np.linalg.norm(spokes, axis=1, keepdims=True) + 1e-12
        system = np.column_stack([spokes, np.ones(len(spokes))])
        distances = surface.distance(centre, vertices)
        answer = np.linalg.lstsq(system[kept], distances[kept], rcond=1e-6)[0]
        misses = np.abs(distances - system @ answer)
        kept = misses <= 4 * np.median(misses) + 1e-6
        centre = centre + answer[:3]
        if np.linalg.norm(answer[:3]) < 1e-5:
            break
    centre = surface.dropped(centre[None])[0]
    return DrawnDisk(centre, answer[3], LEAST_MARGIN + min(float(np.median(misses)), ROUNDING))
