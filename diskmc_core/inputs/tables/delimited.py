"""Delimited text: its encoding, its separator, and what may be wrong with it."""

from __future__ import annotations

import codecs
import csv
import io
from collections.abc import Iterable, Iterator
from itertools import chain, islice

from ...messages import InputError, tr
from ...monitor import Monitor
from .headings import HEAD_ROWS, Row, find_layouts

SEPARATORS = ",", ";", "\t", "|", " "
#: Characters in a cell. The csv module's own limit is too low for an outline in WKT.
LONGEST_CELL = 2**31 - 1


def text_rows(name: str, data: bytes, monitor: Monitor) -> list[Row]:
    """Split delimited text by the separator that gives it a header with coordinates."""
    text = data.decode(encoding_of(name, [data], monitor), "replace")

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
        raise badly_quoted(name, error) from None


def encoding_of(name: str, blocks: Iterable[bytes], monitor: Monitor) -> str:
    """Return the encoding of a table's bytes. All are read, since a single accent near the end can decide it."""
    blocks = iter(blocks)
    first = next(blocks, b"")
    if first.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    if b"\0" in first[:2]:
        return "utf-16-le" if first[0] else "utf-16-be"
    try:
        for _ in codecs.iterdecode(chain([first], blocks), "utf-8"):
            monitor.check()
    except UnicodeDecodeError:
        message = tr(
            'Table "{layer}" is not UTF-8, so it is read as Windows-1252. If its text looks wrong, save it as UTF-8.',
            layer=name,
        )
        monitor.warn(message)
        return "cp1252"
    return "utf-8-sig"


def badly_quoted(name: str, error: csv.Error) -> InputError:
    """Return the refusal of text that cannot be split."""
    return InputError(
        tr('Table "{layer}" cannot be read: {reason}. Check its quotation marks.', layer=name, reason=error)
    )


def too_many_cells(name: str, row: int) -> InputError:
    """Return the refusal of a row, counted from 1, that is wider than the header."""
    return InputError(
        tr(
            'In table "{layer}", row {row} has more cells than the header. '
            "Put quotation marks round values that hold the separator.",
            layer=name,
            row=row,
        )
    )
