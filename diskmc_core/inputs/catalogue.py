"""Read the EQUIPMENT option."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

from .. import limits
from ..equipment import Item
from ..messages import InputError, tr
from .options import allowed
from .values import as_number


def read_catalogue(given: str | Sequence[Any] | None, metres_per_length: float) -> list[Item]:
    """Return the items of a table of name, radius and price; none if it is blank."""
    if given is None:
        return []
    rows = given.values.tolist() if hasattr(given, "columns") else [given] if isinstance(given, str) else list(given)  # type: ignore[union-attr]
    if len(rows) == 1 and isinstance(rows[0], str):
        rows = rows[0].split(",")
    if not all(isinstance(row, (list, tuple)) for row in rows):
        rows = [rows[start : start + 3] for start in range(0, len(rows), 3)]
    items = [_item(number, row, metres_per_length) for number, row in enumerate(rows, 1) if any(map(_text, row))]
    if len(items) > limits.MOST_ITEMS:
        raise InputError(
            tr(
                "EQUIPMENT has {count} rows, and DiskMC takes {limit} at most. Leave some out.",
                count=len(items),
                limit=limits.MOST_ITEMS,
            )
        )
    return items


def _item(number: int, row: Sequence[Any], metres_per_length: float) -> Item:
    if len(row) != 3 or not all(map(_text, row)):
        raise InputError(
            tr(
                'Row {row} of EQUIPMENT is "{cells}". Give each row a name, a radius and a price, '
                "as in small,800,12000,large,1600,25000.",
                row=number,
                cells=",".join(map(_text, row)),
            )
        )
    figures = []
    columns = (tr("radius"), limits.MOST_METRES / metres_per_length), (tr("price"), limits.MOST_COST)
    for cell, (column, highest) in zip(row[1:], columns):
        try:
            figures.append(as_number(cell))
        except (ValueError, OverflowError):
            figures.append(math.nan)
        if not 0 <= figures[-1] <= highest:
            raise InputError(
                tr(
                    'In row {row} of EQUIPMENT, "{name}" has the {column} "{value}". Set it to {allowed}.',
                    row=number,
                    name=_text(row[0]),
                    column=column,
                    value=cell,
                    allowed=allowed(0, highest, False),
                )
            )
    return Item(_text(row[0]), figures[0] * metres_per_length, figures[1])


def _text(cell: object) -> str:
    return "" if cell is None else str(cell).strip()
