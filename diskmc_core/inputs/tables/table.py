"""A table's cells: taken from below the header, and named in messages."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import TypeVar

from ...messages import InputError, tr
from ...monitor import Monitor
from ..layer import numbered
from .delimited import too_many_cells
from .headings import Row, is_blank, read_heading

Value = TypeVar("Value")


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
                raise too_many_cells(name, position + 1)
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
