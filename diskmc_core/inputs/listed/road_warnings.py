"""Say how much of a network is broken, where, and what mends it."""

from __future__ import annotations

import numpy as np

from ...arrays import Floats, Ints
from ...messages import figure, readable, tr
from ...monitor import Monitor
from ...roads.joining import RoadIndex
from ...roads.network import Network
from ...roads.survey import loose_ends, unshared_crossings
from ..layer import Layer
from .options import RoadOptions

#: More than this part of the length dropped is a warning.
MOST_DROPPED = 0.1
#: For each junction: the crossings that bridges explain, and the ends that stop short by design.
MOST_CROSSINGS, MOST_LOOSE_ENDS = 0.25, 0.05
#: Metres: a gap that looks like a slip of the hand, and a walk to the road that looks like a missing one.
SMALL_GAP, FAR = 2, 500


def warn_of_flaws(layer: str, network: Network, parts: Ints, options: RoadOptions, monitor: Monitor) -> None:
    """Say what is dropped of the open roads, whose segments lie in these `parts`, and warn of missed junctions."""
    total, dropped = network.metres.sum(), np.flatnonzero(parts < 0)
    lost = network.metres[dropped].sum()
    message = tr(
        'Layer "{layer}" has {total} km of open roads. Dropped, since they cannot be both reached and left: {lost} km, '
        "or {share} %.",
        layer=layer,
        total=_kilometres(total),
        lost=_kilometres(lost),
        share=f"{100 * lost / total:.1f}",
    )
    advice = tr(
        'Look there for gaps, which TOLERANCE closes; for crossings with no vertex, which "Split with lines" mends; '
        "and for wrong values of DIRECTION_FIELD or speeds of 0. The REACHED output shows the roads not served."
    )
    if lost > MOST_DROPPED * total:
        where = tr("Much of that is round {where}.", where=_thickest(network, dropped))
        monitor.warn(f"{message} {where} {advice}")
    else:
        monitor.info(message)
    if parts.max() > 0:
        message = tr(
            'The roads of layer "{layer}" fall into {count} parts with no way there and back between them. The second '
            "longest has {length} km round {where}.",
            layer=layer,
            count=parts.max() + 1,
            length=_kilometres(network.metres[parts == 1].sum()),
            where=_thickest(network, np.flatnonzero(parts == 1)),
        )
        monitor.warn(f"{message} {advice}")
    _warn_of_missed_junctions(layer, network, options, monitor)


def warn_of_far(layer: Layer, xy: Floats, rows: Ints | None, metres: Floats, monitor: Monitor) -> None:
    """Warn of points that lie far from the roads that are kept. `rows` is None if they only stand for the layer."""
    if len(far := np.flatnonzero(metres > FAR)):
        worst = metres.argmax()
        message = tr(
            '{count} of the {total} points of layer "{layer}" are more than {far} m from any road that is kept. The '
            "farthest is {metres} m away, at {where}{feature}. They go there in a straight line, which counts towards "
            "the limit. Check that ROADS covers them and has the right CRS, and see OFF_ROAD_SPEED.",
            count=len(far),
            total=len(metres),
            layer=layer.name,
            far=FAR,
            metres=readable(round(metres[worst])),
            where=_coordinates(xy[worst]),
            feature="" if rows is None else tr(" (feature {feature})", feature=layer.ids[rows[worst]]),
        )
        monitor.warn(message)


def warn_of_unit(options: RoadOptions, monitor: Monitor) -> None:
    """Warn of a limit that is most likely meant in another unit: ten hours, a few steps, or across a continent."""
    limit, unit = options.limit or 0, options.limit_unit
    if (unit == 0 and limit >= 300) or (unit in (1, 3) and 0 < limit <= 20) or (unit in (2, 4) and limit >= 1000):
        monitor.warn(tr("LIMIT is {limit} {unit}. Check LIMIT_UNIT.", limit=figure(limit), unit=options.unit))


def _warn_of_missed_junctions(layer: str, network: Network, options: RoadOptions, monitor: Monitor) -> None:
    index, junctions = RoadIndex(network), int((network.degrees > 2).sum())
    if (crossings := unshared_crossings(index, monitor)).number > max(MOST_CROSSINGS * junctions, 2):
        message = tr(
            'In layer "{layer}", lines cross without sharing a vertex in about {count} places, such as {where}, and '
            "meet at {junctions} junctions. A trip cannot turn where they only cross. Unless those are bridges, run "
            '"Split with lines" with this layer as both inputs.',
            layer=layer,
            count=crossings.number,
            where=_coordinates(crossings.xy[0]),
            junctions=junctions,
        )
        monitor.warn(message)
    if (
        options.tolerance < SMALL_GAP
        and (ends := loose_ends(index, SMALL_GAP, monitor)).number > MOST_LOOSE_ENDS * junctions
    ):
        message = tr(
            'In layer "{layer}", about {count} lines end within {metres} m of another without joining it, such as at '
            "{where}. If they should join, set TOLERANCE to {metres}.",
            layer=layer,
            count=ends.number,
            metres=SMALL_GAP,
            where=_coordinates(ends.xy[0]),
        )
        monitor.warn(message)


def _thickest(network: Network, segments: Ints) -> str:
    """Return a vertex in the cubic kilometre that holds most of these segments' length."""
    cubes = np.unique((network.places[network.tail[segments]] // 1000) @ (1, 2e4, 4e8), return_inverse=True)[1]
    inside = segments[cubes == np.bincount(cubes, network.metres[segments]).argmax()]
    return _coordinates(network.xy[network.tail[inside[len(inside) // 2]]])


def _coordinates(xy: Floats) -> str:
    return f"{xy[0]:.8g}, {xy[1]:.8g}"


def _kilometres(metres: float) -> str:
    return readable(round(metres / 1000, 2))
