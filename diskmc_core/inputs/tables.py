"""Read a table with columns of longitude and latitude as points."""

from __future__ import annotations

import codecs
import csv
import io
import math
import re
import unicodedata
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

import numpy as np

from ..messages import InputError, listed, tr
from ..monitor import Monitor
from .geometry import points_as_wkb

LONGITUDES = {"longitude", "lon", "long", "lng", "longitud", "longitudine", "langengrad", "laengengrad"}
LATITUDES = {"latitude", "lat", "latitud", "latitudine", "breitengrad"}
SEPARATORS = ",", ";", "\t", "|", " "
#: Titles and notes may stand above the header, in up to so many rows.
MOST_TITLE_ROWS = 20

Row = Sequence[object]


class PointTable(NamedTuple):
    """The rows below a header, each with a point in WGS 84 or None. `positions` are theirs among the rows given."""

    names: list[str]
    rows: list[Row]
    positions: list[int]
    geometries: list[bytes | None]


def text_rows(name: str, data: bytes, monitor: Monitor) -> list[Row]:
    """Split delimited text into cells, by the separator that gives it a header with coordinates."""
    text = _decoded(name, data, monitor)

    def split(separator: str, strict: bool = False) -> Iterator[Row]:
        return csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True, strict=strict)

    try:
        heads = {separator: list(islice(split(separator), MOST_TITLE_ROWS + 1)) for separator in SEPARATORS}
        fitting = [separator for separator, head in heads.items() if any(map(_coordinate_columns, head))]
        separator = next(iter(fitting), max(SEPARATORS[:-1], key=text[:1000].count))
        # An open quotation mark would otherwise swallow the rows after it.
        return list(split(separator, strict=True))
    except csv.Error as error:
        raise InputError(
            tr('Table "{layer}" cannot be read: {reason}. Check its quotation marks.', layer=name, reason=error)
        ) from None


def point_table(name: str, rows: list[Row], monitor: Monitor) -> PointTable:
    """Find the header among the first rows, and read the coordinates below it."""
    headers = ((index, _coordinate_columns(row)) for index, row in enumerate(rows[: MOST_TITLE_ROWS + 1]))
    header, columns = next((found for found in headers if found[1]), (0, None))
    if not columns:
        raise InputError(
            tr(
                'Layer "{layer}" is a table with no geometry, and no one pair of its columns ({fields}) is named '
                'longitude and latitude. Rename them, or run "Create points layer from table" and use its result.',
                layer=name,
                fields=listed([cell for row in rows[:1] for cell in row]),
            )
        )
    names = [str(cell or "").strip() or f"field_{index + 1}" for index, cell in enumerate(rows[header])]
    positions = [index for index in range(header + 1, len(rows)) if not all(map(_is_blank, rows[index]))]
    body, xy = [], np.empty((len(positions), 2))
    for number, position in enumerate(positions):
        if not number % 4096:
            monitor.check()
        row = rows[position]
        if not all(map(_is_blank, row[len(names) :])):
            raise InputError(
                tr(
                    'In table "{layer}", row {row} has more cells than the header. '
                    "Put quotation marks round values that hold the separator.",
                    layer=name,
                    row=position + 1,
                )
            )
        body.append([*row, *[None] * len(names)][: len(names)])
        xy[number] = [_degrees(name, position, names[column], body[-1][column]) for column in columns]
    message = tr(
        'Layer "{layer}" is a table. Its columns "{x}" and "{y}" are read as longitude and latitude in WGS 84.',
        layer=name,
        x=names[columns[0]],
        y=names[columns[1]],
    )
    monitor.info(message)
    geometries = [None if blank else data for data, blank in zip(points_as_wkb(xy), np.isnan(xy).any(axis=1))]
    return PointTable(names, list(body), positions, geometries)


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


def _coordinate_columns(row: Row) -> tuple[int, int] | None:
    """Find the one pair of names that differ only in saying longitude or latitude, such as stop_lon and stop_lat."""
    found: dict[tuple[str, ...], dict[int, list[int]]] = {}
    for column, cell in enumerate(row):
        text = unicodedata.normalize("NFKD", cell).encode("ascii", "ignore").decode() if isinstance(cell, str) else ""
        words = re.findall("[a-z]+|[0-9]+", re.sub("(?<=[a-z])(?=[A-Z][a-z])", " ", text).lower())
        axes = [axis for axis, known in enumerate((LONGITUDES, LATITUDES)) if known.intersection(words)]
        if len(axes) == 1 and len(words) <= 4:
            rest = tuple(word for word in words if word not in {*LONGITUDES, *LATITUDES, "x", "y", "e", "n"})
            found.setdefault(rest, {}).setdefault(axes[0], []).append(column)
    pairs = {rest: (axes[0][0], axes[1][0]) for rest, axes in found.items() if list(map(len, axes.values())) == [1, 1]}
    return pairs.get(()) or (next(iter(pairs.values())) if len(pairs) == 1 else None)


def _degrees(name: str, position: int, column: str, cell: object) -> float:
    """Degrees never have thousands, so a comma is a decimal mark."""
    if _is_blank(cell):
        return math.nan
    text = "".join(str(cell).replace(",", ".").replace("\N{MINUS SIGN}", "-").split()).rstrip("\N{DEGREE SIGN}")
    if re.fullmatch(r"[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?", text, re.IGNORECASE):
        return float(text)
    raise InputError(
        tr(
            'In table "{layer}", row {row} has "{value}" in column "{field}". Write it in decimal degrees.',
            layer=name,
            row=position + 1,
            value=cell,
            field=column,
        )
    )


def _is_blank(cell: object) -> bool:
    return cell is None or (isinstance(cell, str) and not cell.strip())
