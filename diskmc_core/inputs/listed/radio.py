"""Read the layers of placing by radio."""

from __future__ import annotations

from collections.abc import Sequence
from typing import cast

import numpy as np

from ... import limits
from ...earth.operations import Choice
from ...monitor import Monitor
from ...radio.diffraction import Model
from ...radio.links import RadioCosts
from ...radio.profiles import Propagation
from ...study import ListedStudy
from .. import slips
from ..dem.ground import read_ground
from ..dem.overlay import Overlay, PlacesOnDem, chart_all, outside_error, reaches_on_dem, warn_of_guessed_ground
from ..dem.raster import Raster
from ..dem.sites import cells_round_demand, highest_sites
from ..dem.tracing import rays_in_reach, reach_to_all, refuse_pairs, station_heights, warn_of_ground_met
from ..layer import Layer
from .options import RadioOptions
from .places import read_features, read_places
from .stations import Located, listed_study


def read_radio(
    demand: Layer,
    raster: Raster,
    sites: Layer | None,
    existing: Layer | None,
    options: RadioOptions,
    monitor: Monitor,
    choices: Sequence[Choice] = (),
) -> tuple[ListedStudy, RadioCosts]:
    """Read the layers and the ground between them. Without `sites`, high points stand for them."""
    slips.warn_of_options(options, True, monitor)
    found = read_features(demand, sites, existing, options, monitor)
    all_charts, overlay = chart_all(list(found.values()), raster, options, choices, monitor)
    charts, overlay = dict(zip(found, all_charts)), cast(Overlay, overlay)
    points, source, located = read_places(found, charts, options, monitor)
    dem, wanted, chart = overlay.dem, overlay.demand_places(points), charts["demand"]
    if not wanted.is_near().all():
        raise outside_error(wanted)

    given = {role: PlacesOnDem(dem, found[role].layer, own.places, own.rows) for role, own in located.items()}
    if given and not any(masts.is_near().any() for masts in given.values()):
        raise outside_error(next(iter(given.values())))
    needs_sites = sites is None and options.count != 0
    cells = cells_round_demand(points, options.max_radius, chart, dem, monitor) if needs_sites else np.zeros((0, 3))
    everyone = np.vstack([cells, *(masts.places for masts in given.values())])
    radius = reach_to_all(points, everyone) if options.max_radius is None else options.max_radius
    ranges = {role: reaches_on_dem(own, np.full(len(own.rows), radius), points, monitor) for role, own in given.items()}
    pixels = [own.pixels[ranges[role] >= 0] for role, own in given.items()]
    if needs_sites:
        pixels.insert(0, dem.grid.pixels(cells))
    ground = read_ground(dem, np.vstack([*pixels, wanted.pixels]), options.sea_level, monitor)
    warn_of_guessed_ground(ground, wanted, np.ones(len(points.needs), dtype=bool), monitor)
    heights = {role: station_heights(own.layer, own.rows, options, monitor) for role, own in given.items()}
    for role, masts in given.items():
        warn_of_guessed_ground(ground, masts, ranges[role] >= 0, monitor)
    if needs_sites:
        cells = cells[highest_sites(cells, points, radius, ground.relief, monitor)]
        located["sites"] = Located(None, chart, chart.plot(cells), cells, np.full(len(cells), -1))
        ranges["sites"], heights["sites"] = np.full(len(cells), radius), np.full(len(cells), options.station_height)

    roles = "sites", "existing"
    allowed, staying = (located.get(role, Located.none(chart)) for role in roles)
    study = listed_study(points, source, demand.ids, allowed, staying, options, monitor)
    # A check has left the sites out.
    masts_above, reaches = (
        np.concatenate([each.get(role, np.zeros(0)) for role in roles])[-len(study.limits) :]
        for each in (heights, ranges)
    )
    refuse_pairs(rays_in_reach(points, study.places, reaches), limits.MOST_LINKS)
    warn_of_ground_met(points, study.places, reaches, ground, options, monitor)
    propagation = Propagation(
        ground.relief, Model(options.frequency / 1000, options.earth_factor), options.demand_height
    )
    return study, RadioCosts(propagation, study.places, masts_above, reaches, points.places, options.margin)
