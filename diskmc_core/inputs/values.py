"""Read numbers from fields, which often hold them as text."""

from __future__ import annotations

import math
import numbers
import re
import unicodedata
from decimal import Decimal
from functools import lru_cache

import numpy as np

from ..arrays import Floats, Ints
from ..messages import InputError, tr
from ..monitor import Monitor
from .layer import Layer
from .options import allowed

_PLAIN = re.compile(r"[+-]?((\d+\.?\d*|\.\d+)(e[+-]?\d+)?|inf|infinity)", re.IGNORECASE)
_AMBIGUOUS = re.compile(r"[+-]?[1-9]\d{0,2},\d{3}")
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}(?P<mark>[,.' ])\d{3}((?P=mark)\d{3})*((?!(?P=mark))[.,]\d*)?")


class _Ambiguous(ValueError):
    pass


def read_numbers(
    layer: Layer, field: str, rows: Ints, highest: float, monitor: Monitor, whole: bool = False, lowest: float = 0
) -> Floats:
    """Return a field's values in these rows, NaN for NULL; refuse any outside `lowest` to `highest`."""
    column = layer.columns[field]
    values = np.empty(len(rows))
    for position, row in enumerate(rows.tolist()):
        if not position % 4096:
            monitor.check()
        try:
            value = values[position] = as_number(column[row])
        except _Ambiguous:
            advice = tr("Its comma may mark decimals or thousands: write it with a decimal point, or with no comma.")
        except (ValueError, OverflowError):
            advice = tr("That is not a number: correct it, or choose another field.")
        else:
            if math.isnan(value) or (lowest <= value <= highest and not (whole and value % 1)):
                continue
            advice = tr("Set it to {allowed}.", allowed=allowed(lowest, highest, whole))
        raise InputError(
            tr(
                'In layer "{layer}", feature {feature} has "{value}" in field "{field}". {advice}',
                layer=layer.name,
                feature=layer.ids[row],
                value=column[row],
                field=field,
                advice=advice,
            )
        )
    if len(values) and np.isnan(values).all():
        message = tr(
            'In layer "{layer}", field "{field}" is empty throughout. Check that it is the right field, and that it '
            "does not mix text and numbers.",
            layer=layer.name,
            field=field,
        )
        monitor.warn(message)
    dotted = [value.strip() for value in column if isinstance(value, str) and "." in value]
    if dotted and all(_AMBIGUOUS.fullmatch(text.replace(".", ",")) for text in dotted):
        message = tr(
            'In layer "{layer}", field "{field}" has values like "{value}". Their points are read as decimal points.',
            layer=layer.name,
            field=field,
            value=dotted[0],
        )
        monitor.warn(message)
    return values


def warn_of_nulls(layer: Layer, field: str, rows: Ints, meaning: str, monitor: Monitor) -> None:
    """Say what is made of these rows, in which a field is empty."""
    if len(rows):
        message = tr(
            'In layer "{layer}", field "{field}" is empty for features {features} ({count}): {meaning}.',
            field=field,
            meaning=meaning,
            **layer.about(rows),
        )
        monitor.warn(message)


def as_number(value: object) -> float:
    """Return a number, or NaN for an empty value; raise ValueError for anything else."""
    if value is None:
        return math.nan
    if isinstance(value, str):
        return _parse(value)
    if isinstance(value, (int, float, numbers.Real, Decimal)) and not isinstance(value, bool):
        return float(value)
    raise ValueError(value)


@lru_cache(maxsize=1024)
def _parse(text: str) -> float:
    text = unicodedata.normalize("NFKC", text)
    text = " ".join(text.replace("\N{MINUS SIGN}", "-").replace("\N{RIGHT SINGLE QUOTATION MARK}", "'").split())
    if not text:
        return math.nan
    if _AMBIGUOUS.fullmatch(text):
        raise _Ambiguous(text)
    if not _PLAIN.fullmatch(text) and (grouped := _GROUPED.fullmatch(text)):
        text = text.replace(grouped["mark"], "")
    text = text.replace(",", ".")
    if not _PLAIN.fullmatch(text):
        raise ValueError(text)
    return float(text)
