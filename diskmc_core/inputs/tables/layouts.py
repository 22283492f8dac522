"""Find a table's header, and the columns in it that may hold its coordinates."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from .angles import LATITUDE, LONGITUDE, read_angle, read_pair
from .headings import Heading, Naming, read_heading

#: Titles and notes may stand above the header, in up to so many rows.
MOST_TITLE_ROWS = 20
#: So many rows are enough to find the header.
HEAD_ROWS = 2 * MOST_TITLE_ROWS + 1
WKT = re.compile(r"\s*(SRID=\d+;)?\s*((MULTI)?(POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION)[ ZM]*(\(|EMPTY)", re.I)

Row = Sequence[object]


class TableLayout(NamedTuple):
    """Where coordinates may be. Layouts sort from the likeliest."""

    #: Whether none of the first rows below the header can be read so.
    is_unread: bool
    naming: Naming
    header: int
    #: Those of longitude and latitude, or the one with both.
    columns: tuple[int, ...]


def find_layouts(rows: Sequence[Row]) -> list[TableLayout]:
    """Return the layouts that the first rows allow, the likeliest first."""
    found = []
    for header, row in enumerate(rows[: MOST_TITLE_ROWS + 1]):
        headings = [read_heading(cell) for cell in row]
        for naming, columns in _named_columns(headings):
            is_unread = not any(_can_read(below, columns) for below in rows[header + 1 : HEAD_ROWS])
            # A column called "location" more often holds an address.
            if not (is_unread and len(columns) == 1 and not headings[columns[0]].axes):
                found.append(TableLayout(is_unread, naming, header, columns))
    # A pair named longitude and latitude is meant even if its first rows are empty or wrong.
    meant = {layout.header for layout in found if not layout.is_unread}
    return sorted(
        layout._replace(is_unread=False) if layout.naming == Naming.DEGREES and layout.header in meant else layout
        for layout in found
    )


def is_blank(cell: object) -> bool:
    """Say whether a cell is empty."""
    return cell is None or (isinstance(cell, str) and not cell.strip())


def _named_columns(headings: list[Heading]) -> Iterator[tuple[Naming, tuple[int, ...]]]:
    """Yield the columns that may hold coordinates, by how they are named.

    Of several pairs, as from_lat and to_lat belong to, only one with no qualifier is taken.
    """
    for naming in Naming:
        own = {column: heading for column, heading in enumerate(headings) if heading.naming == naming}
        if naming == Naming.ONE_COLUMN:
            yield from ((naming, (column,)) for column in own)
            continue
        qualifiers = {heading.qualifier for heading in own.values()}
        pairs = {qualifier: pair for qualifier in qualifiers if (pair := _pair(own, qualifier))}
        if () in pairs or len(pairs) == 1:
            yield naming, pairs.get(()) or pairs.popitem()[1]


def _pair(headings: dict[int, Heading], qualifier: tuple[str, ...]) -> tuple[int, ...] | None:
    """Return the most plainly named column of each axis, if there is one: "lat" before "lat_deg" or "lat_min"."""
    pair = []
    for axis in (LONGITUDE, LATITUDE):
        ranks = {
            column: (heading.part not in ("", "degrees"), heading.word_count)
            for column, heading in headings.items()
            if (heading.axes, heading.qualifier) == ((axis,), qualifier)
        }
        best = [column for column, rank in ranks.items() if rank == min(ranks.values())]
        if len(best) != 1:
            return None
        pair += best
    return tuple(pair)


def _can_read(row: Row, columns: tuple[int, ...]) -> bool:
    try:
        if len(columns) == 1:
            return bool(WKT.match(str(row[columns[0]])) or read_pair(row[columns[0]]))
        return all(read_angle(row[column]) for column in columns)
    except (ValueError, IndexError):
        return False
