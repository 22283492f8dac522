"""Read numbers and radii from fields, which often hold them as text.

Radii that DiskMC wrote are metres, and the others are in the run's unit of length.
"""

from __future__ import annotations

import re

import numpy as np

from ..arrays import Floats, Ints
from ..messages import InputError, tr
from ..monitor import Monitor
from .geometry import Kind, highest_kind
from .layer import UNFILLED, Layer
from .notation import Column
from .options import Options, allowed

CENTRE_FIELDS = "center_x", "center_y"


def read_numbers(
    layer: Layer, field: str, rows: Ints, highest: float, monitor: Monitor, whole: bool = False, lowest: float = 0
) -> Floats:
    """Return a field's values in these `rows`, which may repeat, with NaN for NULL.

    Text is read in the notation that the whole column shows. Refuse a cell that is no number, lies outside `lowest`
    to `highest`, or has a fraction where it must be `whole`.
    """
    column = Column(layer.columns[field], monitor)
    values = np.array(column.numbers, dtype=float)[rows]
    is_unread = np.isin(rows, column.refused)
    is_wrong = (values < lowest) | (values > highest) | (whole & (np.floor(values) < values))
    if is_unread.any():
        row = int(rows[is_unread.argmax()])
        advice = column.doubt(row) or tr("That is not a number: correct it, or choose another field.")
        raise _refusal(layer, field, row, advice)
    column.tell(tr('In layer "{layer}", field "{field}"', layer=layer.name, field=field), monitor)
    if is_wrong.any():
        advice = tr("Set it to {allowed}.", allowed=allowed(lowest, highest, whole))
        raise _refusal(layer, field, int(rows[is_wrong.argmax()]), advice)
    if len(values) and np.isnan(values).all():
        message = tr(
            'In layer "{layer}", field "{field}" is empty throughout. Check that it is the right field, and that it '
            "does not mix text and numbers.",
            layer=layer.name,
            field=field,
        )
        monitor.warn(message)
    return values


def warn_of_nulls(layer: Layer, field: str, rows: Ints, meaning: str, monitor: Monitor) -> None:
    """Warn that a field is empty in these rows, if there are any. `meaning` says what is made of them."""
    template = tr(
        'In layer "{layer}", field "{field}" is empty for features {features} ({count}): {meaning}.', **UNFILLED
    )
    layer.report(rows, template, monitor.warn, field=field, meaning=meaning)


def _refusal(layer: Layer, field: str, row: int, advice: str) -> InputError:
    return InputError(
        tr(
            'In layer "{layer}", feature {feature} has "{value}" in field "{field}". {advice}',
            layer=layer.name,
            feature=layer.ids[row],
            value=layer.columns[field][row],
            field=field,
            advice=advice,
        )
    )


def read_radii(layer: Layer, field: str, rows: Ints, highest: float, options: Options, monitor: Monitor) -> Floats:
    """Return a field's values in these rows as metres, NaN for NULL; refuse any above `highest` metres."""
    unit, names = options.metres_per_length, {name.lower() for name in layer.field_names}
    if unit != 1 and _is_own_radius(layer, field):
        message = tr(
            'In layer "{layer}", field "{field}" was written by DiskMC, so it is metres, whatever LENGTH_UNIT is.',
            layer=layer.name,
            field=field,
        )
        monitor.info(message)
        unit = 1
    elif unit != 1 and field.lower() == "radius" and names.intersection((*CENTRE_FIELDS, "existing")):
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
    names, field = [name.lower() for name in layer.field_names], field.lower()
    if field == "radius":
        has_centres = all(name in names for name in CENTRE_FIELDS)
        return has_centres and ("weight" in names or "existing" in names or highest_kind(layer) is Kind.POLYGONS)
    # A later run gives these fields a suffix, and a join a prefix, but both keep their order.
    renamed = re.fullmatch(r"(.*)radius(_\d+)?", field)
    if not renamed or field not in names:
        return False
    following = [re.sub(r"_\d+$", "", name).removeprefix(renamed[1]) for name in names[names.index(field) + 1 :]]
    return following[:3] in (["weight", *CENTRE_FIELDS], [*CENTRE_FIELDS, "existing"])
