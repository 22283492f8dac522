"""Read the EQUIPMENT option."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import combinations, takewhile
from typing import Any

from .. import limits
from ..equipment import Item
from ..messages import InputError, figure, tr
from ..monitor import Monitor
from .notation import Column, readings
from .options import allowed

#: A figure so many times smaller than the others of its column is out of scale.
OUT_OF_SCALE = 20


def read_catalogue(given: str | Sequence[Any] | None, metres_per_length: float, monitor: Monitor) -> list[Item]:
    """Return the items of a table of name, radius and price, with radii in metres; none if it is blank.

    The table may be a data frame, a list of rows, a flat list of cells, or text with commas between the cells. Its
    radii are in a unit of `metres_per_length` metres.
    """
    rows = {number: row for number, row in enumerate(_rows(given, monitor), 1) if any(map(_text, row))}
    if len(rows) > limits.MOST_ITEMS:
        raise InputError(
            tr(
                "EQUIPMENT has {count} rows, and DiskMC takes {limit} at most. Leave some out.",
                count=len(rows),
                limit=limits.MOST_ITEMS,
            )
        )
    for number, row in rows.items():
        if len(row) != 3 or not all(map(_text, row)):
            raise InputError(
                tr(
                    'Row {row} of EQUIPMENT is "{cells}". Give each row a name, a radius and a price, '
                    "as in small,800,12000,large,1600,25000.",
                    row=number,
                    cells=",".join(map(_text, row)),
                )
            )
    # One person typed the list, so radii and prices share a notation.
    column = Column([cell for row in rows.values() for cell in row[1:]], monitor)
    thousands = _as_thousands(column)
    figures = thousands or column.numbers
    kinds = (tr("radius"), limits.MOST_METRES / metres_per_length), (tr("price"), limits.MOST_COST)
    for index, value in enumerate(figures):
        number, (kind, highest) = list(rows)[index // 2], kinds[index % 2]
        if not 0 <= value <= highest:
            doubt = column.doubt(index) if index in column.refused else None
            raise InputError(
                tr(
                    'In row {row} of EQUIPMENT, "{name}" has the {column} "{value}". {advice}',
                    row=number,
                    name=_text(rows[number][0]),
                    column=kind,
                    value=column.cells[index],
                    advice=doubt or tr("Set it to {allowed}.", allowed=allowed(0, highest, False)),
                )
            )
    if thousands:
        message = tr(
            'In EQUIPMENT, "{value}" is read as {number}: with a decimal point, a longer radius would cost less than '
            "a shorter one. If the point does mark decimals, add a 0 at the end.",
            value=column.cells[column.ambiguous[0]],
            number=figure(thousands[column.ambiguous[0]]),
        )
        monitor.warn(message)
    else:
        column.tell("EQUIPMENT", monitor)
    return [
        Item(_text(row[0]), radius * metres_per_length, price)
        for row, radius, price in zip(rows.values(), figures[::2], figures[1::2])
    ]


def _rows(given: Any, monitor: Monitor) -> list[Sequence[Any]]:
    if given is None:
        return []
    cells = given.values.tolist() if hasattr(given, "columns") else [given] if isinstance(given, str) else list(given)
    if all(isinstance(row, (list, tuple)) for row in cells):
        return list(cells)
    # qgis_process gives one text, or a list of them if the parameter is repeated.
    if all(isinstance(text, str) and (len(cells) == 1 or text.count(",") > 1) for text in cells):
        cells = ",".join(cells).split(",")
    _tell_of_split_numbers(cells, monitor)
    return [cells[start : start + 3] for start in range(0, len(cells), 3)]


def _tell_of_split_numbers(cells: list[Any], monitor: Monitor) -> None:
    """A comma within 12,000 makes two cells of it, and the rows after it slip. But a name may be a number too."""
    texts = [_text(cell) for cell in cells]
    for start in range(0, len(texts), 3):
        figures = list(takewhile(_is_number, texts[start + 1 :]))
        has_lost_digits = any(re.fullmatch(r"0\d\d", text) for text in figures[1:2] + figures[3:])
        if not _is_number(texts[start]) and len(figures) > 2:
            message = tr(
                'In EQUIPMENT, "{name}" is followed by the numbers "{cells}", not just a radius and a price. A comma '
                "starts a new cell, so write 12000 for 12,000 and 1.5 for 1,5.",
                name=texts[start],
                cells=",".join(figures),
            )
            if len(figures) % 3 != 2 or has_lost_digits:
                raise InputError(message)
            monitor.warn(message)


def _as_thousands(column: Column) -> list[float] | None:
    """Return the figures with points as thousands, if only then they are in scale and prices rise with radii."""
    if column.witnesses or column.refused or not column.ambiguous:
        return None
    small = column.numbers
    large = [max(value or 0 for value in readings(cell)) for cell in column.cells]
    is_out_of_scale = all(
        OUT_OF_SCALE * small[index] < small[other]
        for index in column.ambiguous
        for other in range(index % 2, len(small), 2)
        if other not in column.ambiguous and small[other]
    )
    has_scale = any(small[other] == large[other] for other in range(column.ambiguous[0] % 2, len(small), 2))
    return large if has_scale and is_out_of_scale and _rises(large) and not _rises(small) else None


def _rises(figures: list[float]) -> bool:
    pairs = combinations(zip(figures[::2], figures[1::2]), 2)
    return all((one[0] - other[0]) * (one[1] - other[1]) >= 0 for one, other in pairs)


def _is_number(text: str) -> bool:
    return bool(text) and readings(text) != (None, None)


def _text(cell: object) -> str:
    return "" if cell is None else str(cell).strip()
