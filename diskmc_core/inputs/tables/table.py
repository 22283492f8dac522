"""A table's cells: split from delimited text, taken from below the header, and named in messages."""

from __future__ import annotations

import codecs
import csv
import io
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import islice
from typing import TypeVar

from ...messages import InputError, tr
from ...monitor import Monitor
from ..layer import numbered
from .headings import HEAD_ROWS, Row, find_layouts, is_blank, read_heading

Value = TypeVar("Value")
SEPARATORS = ",", ";", "\t", "|", " "
#: Characters in a cell. The csv module's own limit is too low for an outline in WKT.
LONGEST_CELL = 2**31 - 1


class Table:
    """A table's column `names`, their `headings`, and the `rows` below the header that are not blank.

    Every row is as wide as the header. `positions` has the place of each among the rows given, for messages.
    """

    def __init__(self, name: str, rows: Sequence[Row], header: int, monitor: Monitor) -> None:
        self.name, self.monitor = name, monitor
        self.names = [str(cell or "").strip() or f"field_{index + 1}" for index, cell in enumerate(rows[header])]
        self.headings = [read_heading(cell) for cell in rows[header]]
        self.rows: list[Row] = []
        self.positions: list[int] = []
        width = len(self.names)
        for _, position in numbered(range(header + 1, len(rows)), monitor):
            row = rows[position]
            if not all(map(is_blank, row[width:])):
                raise InputError(
                    tr(
                        'In table "{layer}", row {row} has more cells than the header. '
                        "Put quotation marks round values that hold the separator.",
                        layer=name,
                        row=position + 1,
                    )
                )
            if not all(map(is_blank, row)):
                self.rows.append(row if len(row) == width else [*row, *[None] * width][:width])
                self.positions.append(position)

    def read(self, column: int, parse: Callable[[object], Value], advice: str) -> list[Value | None]:
        """Parse a column, with None for empty cells. Refuse, with this advice, one that raises ValueError."""
        values: list[Value | None] = []
        for index, row in numbered(self.rows, self.monitor):
            try:
                values.append(None if is_blank(row[column]) else parse(row[column]))
            except ValueError:
                raise InputError(self.about(index, [column], advice)) from None
        return values

    def filled(self, column: int) -> Iterable[object]:
        """Return the cells of a column that are not empty."""
        return (row[column] for row in self.rows if not is_blank(row[column]))

    def about(self, index: int, columns: Sequence[int], advice: str) -> str:
        """Return a message about some cells of a row."""
        cells = [self.rows[index][column] for column in columns]
        return tr(
            'In table "{layer}", row {row} has "{value}" in column "{field}". {advice}',
            layer=self.name,
            row=self.positions[index] + 1,
            value=" ".join(str(cell) for cell in cells if not is_blank(cell)),
            field=self.title(columns),
            advice=advice,
        )

    def title(self, columns: Sequence[int]) -> str:
        """Name the columns that make one coordinate."""
        return " + ".join(self.names[column] for column in columns)


def text_rows(name: str, data: bytes, monitor: Monitor) -> list[Row]:
    """Split delimited text by the separator that gives it a header with coordinates."""
    text = _decoded(name, data, monitor)

    def split(separator: str, strict: bool = False) -> Iterator[Row]:
        return csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True, strict=strict)

    csv.field_size_limit(max(LONGEST_CELL, csv.field_size_limit()))
    try:
        fits = {}
        for separator in SEPARATORS:
            head = list(islice(split(separator), HEAD_ROWS))
            for best in find_layouts(head)[:1]:
                # With the wrong separator, "x,y" would be one column with both coordinates.
                fits[separator] = best.is_unread, len(head[best.header]) == 1, best.naming
        separator = min(fits, key=fits.__getitem__, default=max(SEPARATORS[:-1], key=text[:1000].count))
        # An open quotation mark would otherwise swallow the rows after it.
        return list(split(separator, strict=True))
    except csv.Error as error:
        raise InputError(
            tr('Table "{layer}" cannot be read: {reason}. Check its quotation marks.', layer=name, reason=error)
        ) from None


def _decoded(name: str, data: bytes, monitor: Monitor) -> str:
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return data.decode("utf-16", "replace")
    if b"\0" in data[:2]:
        return data.decode("utf-16-le" if data[0] else "utf-16-be", "replace")
    try:
        return data.decode("utf-8-sig")
    except UnicodeDecodeError:
        message = tr(
            'Table "{layer}" is not UTF-8, so it is read as Windows-1252. If its text looks wrong, save it as UTF-8.',
            layer=name,
        )
        monitor.warn(message)
        return data.decode("cp1252", "replace")
