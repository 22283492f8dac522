"""Split delimited text into cells."""

from __future__ import annotations

import codecs
import csv
import io
from collections.abc import Iterator
from itertools import islice

from ...messages import InputError, tr
from ...monitor import Monitor
from .layouts import HEAD_ROWS, Row, find_layouts

SEPARATORS = ",", ";", "\t", "|", " "
#: Characters in a cell. The csv module's own limit is too low for an outline in WKT.
LONGEST_CELL = 2**31 - 1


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
