"""Work out who sees whom on a DEM's ground, within the limits."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ... import limits
from ...arrays import Bools, Floats, Ints
from ...earth.surface import chord
from ...messages import InputError, readable, tr
from ...monitor import Monitor
from ...problem import Points
from ...reach.masked import Masked
from ...terrain.scene import Scene
from ...terrain.viewsheds import sight_bits
from ..layer import UNFILLED, Layer
from ..options import Options
from ..slips import TALLEST_MAST
from ..values import read_numbers
from .ground import FilledRelief
from .plausibility import warn_of_sea_bed

#: So many rays at most, with so many places along them in all, show what ground the rays meet.
SAMPLE_RAYS, SAMPLE_PLACES = 1_000, 30_000


def station_heights(layer: Layer, rows: Ints, options: Options, monitor: Monitor) -> Floats:
    """Return the metres above the ground of the stations in these rows."""
    field = options.station_height_field
    if field not in layer.columns or field is None:
        return np.full(len(rows), float(options.station_height))
    heights = read_numbers(layer, field, rows, limits.MOST_HEIGHT, monitor)
    template = tr(
        'In layer "{layer}", field "{field}" makes features {features} ({count}) taller than any mast. '
        "It is read as metres from the ground, not from the sea.",
        **UNFILLED,
    )
    layer.report(rows[heights > TALLEST_MAST], template, monitor.warn, field=field)
    return np.nan_to_num(heights, nan=options.station_height)


def reach_to_all(points: Points, centres: Floats) -> float:
    """Return a radius at which every station reaches every point."""
    middle = points.places[0]
    return 1 + sum(
        float(points.surface.at_most(chord(places, middle)).max(initial=0)) for places in (points.places, centres)
    )


def reaching(points: Points, centres: Floats, reaches: Floats) -> Bools:
    """Say which stations have a point within their reach, or within centimetres of it."""
    tiles, found = points.tiles, np.zeros(len(centres), dtype=bool)
    for station in np.flatnonzero(reaches >= 0):
        centre, reach = centres[station], reaches[station] + 0.02
        # The centre of a tile is one of its points, which settles it for most stations.
        found[station] = (chord(tiles.centres, centre) <= points.surface.chord_range(reach)[0]).any() or (
            points.surface.at_least(chord(points.places[tiles.near(centre, reach)], centre)) <= reach
        ).any()
    return found


def rays_in_reach(points: Points, centres: Floats, reaches: Floats) -> float:
    """Estimate how many pairs are within reach."""
    probes = points.places[:: len(points.needs) // 300 + 1]
    return float((points.surface.lower_matrix(probes, centres) <= reaches).sum()) * len(points.needs) / len(probes)


def in_sight(
    points: Points,
    centres: Floats,
    reaches: Floats,
    heights: Floats,
    ground: FilledRelief,
    options: Options,
    monitor: Monitor,
) -> Points:
    """Return the points with their reach from these `centres`, masked by sight."""
    rays = rays_in_reach(points, centres, reaches)
    refuse_pairs(rays, limits.MOST_RAYS)
    refuse_pairs(len(centres) * len(points.needs), limits.MOST_SIGHT_BITS)
    warn_of_ground_met(points, centres, reaches, ground, options, monitor)
    monitor.info(tr("Tracing about {count} lines of sight.", count=readable(float(f"{rays:.2g}"))))
    scene = Scene(ground.relief, heights, options.demand_height, options.earth_factor)
    bits = sight_bits(scene, centres, reaches, points.places, points.tiles, monitor)
    monitor.info(tr("Pairs in sight: {count}.", count=readable(sum(int(np.unpackbits(row).sum()) for row in bits))))
    rows, columns = np.arange(len(centres)), np.arange(len(points.needs))
    return replace(points, reach=Masked(points.surface, centres, points.places, scene, bits, rows, columns))


def refuse_pairs(count: float, most: int) -> None:
    """Raise InputError if there are more pairs to try than the `most`."""
    if count > most:
        raise InputError(
            tr(
                "With the DEM there are about {count} pairs of a station and a place, and DiskMC takes {limit} at "
                "most. Set a shorter longest reach, use fewer stations, or resample the DEM to larger cells.",
                count=readable(float(f"{count:.3g}")),
                limit=readable(most),
            )
        )


def warn_of_ground_met(
    points: Points, centres: Floats, reaches: Floats, ground: FilledRelief, options: Options, monitor: Monitor
) -> None:
    """Warn if a sample of the paths leaves the DEM, or crosses what looks like a sea bed."""
    on_rays, dem = _along_rays(points, centres, reaches), ground.dem
    if not dem.is_near(on_rays).all():
        message = tr(
            'Some lines of sight curve out of DEM "{dem}". The ground there is taken to be as at its edge. '
            "Use a larger DEM.",
            dem=dem.name,
        )
        monitor.warn(message)
    if options.sea_level is None:
        warn_of_sea_bed(dem, ground.relief, [on_rays, centres[reaches >= 0], points.places], monitor)


def _along_rays(points: Points, centres: Floats, reaches: Floats) -> Floats:
    """Return places along an even sample of the rays."""
    surface, on = points.surface, np.flatnonzero(reaches >= 0)
    on, targets = on[:: len(on) // 500 + 1], points.places[:: len(points.needs) // 2000 + 1]
    pairs = np.argwhere(surface.lower_matrix(centres[on], targets) <= reaches[on, None])
    if not len(pairs):
        return np.zeros((0, 3))
    station, point = pairs[:: len(pairs) // SAMPLE_RAYS + 1].T
    origins, targets, steps = centres[on[station]], targets[point], min(SAMPLE_PLACES // len(point), 1000)
    distances = np.outer(surface.distance(origins, targets), np.linspace(0, 1, steps)).ravel()
    return surface.travel(origins.repeat(steps, axis=0), surface.azimuths(origins, targets).repeat(steps), distances)
