"""Read radii from fields. Those that DiskMC wrote are metres, and the others are in the run's unit of length."""

from __future__ import annotations

import re

from ..arrays import Floats, Ints
from ..messages import tr
from ..monitor import Monitor
from .geometry import Kind, highest_kind
from .layer import Layer
from .options import Options
from .values import read_numbers

CENTRE_FIELDS = "center_x", "center_y"


def read_radii(layer: Layer, field: str, rows: Ints, highest: float, options: Options, monitor: Monitor) -> Floats:
    """Return a field's values in these rows as metres, NaN for NULL; refuse any above `highest` metres."""
    unit = options.metres_per_length
    if unit != 1 and _is_own_radius(layer, field):
        message = tr(
            'In layer "{layer}", field "{field}" was written by DiskMC, so it is metres, whatever LENGTH_UNIT is.',
            layer=layer.name,
            field=field,
        )
        monitor.info(message)
        unit = 1
    elif unit != 1 and field.lower() == "radius" and _names(layer).intersection((*CENTRE_FIELDS, "existing")):
        message = tr(
            'In layer "{layer}", field "{field}" is read in LENGTH_UNIT. If DiskMC wrote it, it is metres: '
            "set LENGTH_UNIT to metres.",
            layer=layer.name,
            field=field,
        )
        monitor.warn(message)
    return unit * read_numbers(layer, field, rows, highest / unit, monitor)


def _is_own_radius(layer: Layer, field: str) -> bool:
    """Say whether DiskMC wrote a field as a radius. No mark survives every format, so its neighbours tell.

    A solver writes radius, weight, center_x and center_y; Place Stations radius, center_x, center_y and existing.
    """
    names, field = _names(layer), field.lower()
    if field == "radius":
        return names.issuperset(CENTRE_FIELDS) and (
            bool(names.intersection(("weight", "existing"))) or highest_kind(layer) is Kind.POLYGONS
        )
    # A later run gives these fields a suffix, and a join a prefix, but both keep their order.
    renamed = re.fullmatch(r"(.*)radius(_\d+)?", field)
    if not renamed or field not in names:
        return False
    ordered = [name.lower() for name in layer.field_names]
    following = [re.sub(r"_\d+$", "", name).removeprefix(renamed[1]) for name in ordered[ordered.index(field) + 1 :]]
    return following[:3] in (["weight", *CENTRE_FIELDS], [*CENTRE_FIELDS, "existing"])


def _names(layer: Layer) -> set[str]:
    return {name.lower() for name in layer.field_names}
