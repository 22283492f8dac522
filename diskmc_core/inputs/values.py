"""Read numbers from fields, which often hold them as text."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Ints
from ..messages import InputError, tr
from ..monitor import Monitor
from .layer import UNFILLED, Layer
from .notation import Column
from .options import allowed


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
