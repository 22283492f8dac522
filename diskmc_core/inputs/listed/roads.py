"""Read the layers of placing by road."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...arrays import Ints
from ...earth.chart import Chart
from ...earth.operations import Choice
from ...messages import InputError, tr
from ...monitor import Monitor
from ...roads.joining import RoadIndex, with_gaps_closed
from ...roads.network import Network, Spots
from ...roads.routing import RoadCosts
from ...roads.survey import spread_junctions
from ...study import ListedStudy, Source
from ..charting import charts_of
from ..layer import Layer
from . import stand_ins
from .options import RoadOptions
from .places import read_features, read_places
from .road_lines import build_network, read_lines
from .road_warnings import warn_of_far, warn_of_flaws, warn_of_unit
from .stations import Located, listed_study


class Roads(NamedTuple):
    """All the roads that were read. The rows of their `source` are by line, and the `costs` use the `kept` segments."""

    network: Network
    source: Source
    kept: Ints
    costs: RoadCosts


def read_roads(
    demand: Layer,
    roads: Layer,
    sites: Layer | None,
    existing: Layer | None,
    options: RoadOptions,
    monitor: Monitor,
    choices: Sequence[Choice] = (),
) -> tuple[ListedStudy, Roads]:
    """Read the layers, and join the stations and places to the roads. An empty layer of existing stations is none."""
    warn_of_unit(options, monitor)
    lines, found = read_lines(roads, monitor), read_features(demand, sites, existing, options, monitor)
    layers = [(roads, lines.xy), *((each.layer, each.xy) for each in found.values())]
    charts = dict(zip(["roads", *found], charts_of(layers, None, choices, monitor)))
    points, source, located = read_places(found, charts, options, monitor)

    whole = build_network(roads, lines, charts["roads"], options, monitor)
    whole, kept, parts = _usable(roads.name, whole, options, monitor)
    network = whole.subset(kept)
    index = RoadIndex(network)
    if sites is None:
        located["sites"] = _junctions(network, charts["demand"], options, monitor)
    allowed, staying = located["sites"], located.get("existing", Located.none(charts["demand"]))
    study = listed_study(points, source, demand.ids, allowed, staying, options, monitor)

    at_points, at_stations = index.nearest(points.places, monitor), index.nearest(study.places, monitor)
    warn_of_far(demand, source.xy, None if source.stands_in else source.rows, at_points.metres, monitor)
    _warn_of_far_stations(at_stations, len(study.prices), allowed, staying, monitor)
    pace = 0.06 / options.off_road_speed if options.is_timed else options.length_pace
    costs = RoadCosts(network, parts, at_stations, at_points, pace)
    return study, Roads(whole, Source(roads.name, charts["roads"], whole.xy, lines.rows), kept, costs)


def _usable(layer: str, whole: Network, options: RoadOptions, monitor: Monitor) -> tuple[Network, Ints, Ints]:
    """Return the network with its gaps closed, the segments that are kept, and the connected part of each of those."""
    is_open = np.isfinite(whole.pace)
    if not is_open.any():
        raise InputError(tr('No road of layer "{layer}" has both a length and a speed above 0.', layer=layer))
    if not is_open.all():
        closed = f"{whole.metres[~is_open].sum() / 1000:.2f}"
        monitor.info(tr('Roads of layer "{layer}" closed by a speed of 0: {length} km.', layer=layer, length=closed))
    network = whole.subset(is_open)
    if options.tolerance:
        network = with_gaps_closed(network, options.tolerance, monitor)
        monitor.info(tr("Gaps closed within TOLERANCE: {count}.", count=int((network.line < 0).sum())))
    parts = network.parts()
    if parts.max() < 0:
        raise InputError(
            tr(
                'No road of layer "{layer}" can be both reached and left. Check DIRECTION_FIELD, or set TOLERANCE to '
                "join lines that do not quite meet.",
                layer=layer,
            )
        )
    warn_of_flaws(layer, network, parts, options, monitor)
    return network.followed_by(whole.subset(~is_open)), np.flatnonzero(parts >= 0), parts[parts >= 0]


def _junctions(network: Network, chart: Chart, options: RoadOptions, monitor: Monitor) -> Located:
    if options.count == 0:
        return Located.none(chart)
    places = network.places[spread_junctions(network, stand_ins.SITES)]
    message = tr(
        "Without SITES, the sites are {count} junctions, spread evenly. The plan and its bound are for those.",
        count=len(places),
    )
    monitor.info(message)
    return Located(None, chart, chart.plot(places), places, np.full(len(places), -1))


def _warn_of_far_stations(spots: Spots, site_count: int, sites: Located, existing: Located, monitor: Monitor) -> None:
    for stations, metres in zip((sites, existing), np.split(spots.metres, [site_count])):
        if stations.layer:
            warn_of_far(stations.layer, stations.xy, stations.rows, metres, monitor)
