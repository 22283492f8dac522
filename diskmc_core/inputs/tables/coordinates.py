"""Give the rows of a table their geometries in WGS 84, or say why its columns cannot be taken for degrees."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np
from shapely import wkt
from shapely.errors import ShapelyError

from ...arrays import Floats
from ...messages import InputError, listed, tr
from ...monitor import Monitor
from ..geometry import points_as_wkb
from .degrees import from_one_column, from_two_columns
from .headings import HEAD_ROWS, WKT, Naming, Row, TableLayout, find_layouts, is_blank
from .table import Table

#: Floor plans lie about their origin. Unnamed coordinates count as degrees only this far from it.
LEAST_FROM_ORIGIN = 10
_MARKED = re.compile(r"°|\d\W*[NS]\b")
_TOTAL = re.compile(r"\b(tota|sum|som|gesamt)", re.IGNORECASE)


def read_coordinates(name: str, rows: Sequence[Row], monitor: Monitor) -> tuple[Table, list[bytes | None]]:
    """Find the header among a table's first `rows`, and read the coordinates below it.

    Return the table, and for each of its rows well-known binary in WGS 84, or None where the cells are empty.
    Columns that are not named as longitude and latitude are taken only if their values look like degrees.
    """
    if all(is_blank(cell) for row in rows for cell in row):
        raise InputError(tr('Table "{layer}" is empty.', layer=name))
    layouts = find_layouts(rows)
    if not layouts:
        raise InputError(
            tr(
                'Layer "{layer}" is a table with no geometry, and no one pair of its columns ({fields}) is named '
                'longitude and latitude. Rename them, or run "Create points layer from table" and use its result.',
                layer=name,
                fields=listed(max(rows[:HEAD_ROWS], key=lambda row: sum(not is_blank(c) for c in row), default=[])),
            )
        )
    first = layouts[0]
    table = Table(name, rows, first.header, monitor)
    for layout in layouts:
        if (layout.is_unread, layout.header) == (first.is_unread, first.header):
            geometries = _geometries(table, layout, layout is first)
            if geometries is not None:
                return table, geometries
    raise InputError(
        tr(
            'Layer "{layer}" is a table with no geometry, and it is not plain that its coordinates ({fields}) are '
            'degrees. If they are, name them longitude and latitude, or start WKT with "SRID=4326;". Otherwise give '
            'their CRS in "Create points layer from table" or "Add Delimited Text Layer", and use the result.',
            layer=name,
            fields=listed([table.names[column] for column in first.columns]),
        )
    )


def _geometries(table: Table, layout: TableLayout, is_first: bool) -> list[bytes | None] | None:
    """Read the geometries in one layout, or return None if its coordinates may be something other than degrees.

    Names such as Länge and Breite are believed more readily if the layout `is_first`, that is, the likeliest.
    """
    column = layout.columns[0]
    if layout.naming >= Naming.XY and table.headings[column].part == "minutes":  # "X (m)" is metres
        return None
    if layout.naming != Naming.ONE_COLUMN:
        xy, titles = from_two_columns(table, layout.columns)
        _refuse_totals(table, xy, column)
        is_named = layout.naming == Naming.DEGREES
        message = tr(
            'Layer "{layer}" is a table. Its columns "{x}" and "{y}" are read as longitude and latitude in WGS 84.',
            layer=table.name,
            x=titles[0],
            y=titles[1],
        )
    else:
        message = tr(
            'Layer "{layer}" is a table. Its column "{field}" is read as longitudes and latitudes in WGS 84.',
            layer=table.name,
            field=table.names[column],
        )
        if any(WKT.match(str(cell)) for cell in table.filled(column)):
            return _from_wkt(table, column, message)
        xy, is_named = from_one_column(table, column), bool(table.headings[column].axes)
    is_certain = is_named or any(_MARKED.search(str(cell)) for cell in table.filled(layout.columns[-1]))
    is_plain = is_certain or _look_like_degrees(xy)
    is_likely = is_first and layout.naming == Naming.LENGTH_WIDTH
    if not (is_plain or (is_likely and _are_in_range(xy))):
        return None
    _tell(table, message, is_certain or (is_plain and is_likely))
    _warn_of_outlines(table)
    return [None if blank else data for data, blank in zip(points_as_wkb(xy), np.isnan(xy).any(axis=1))]


def _from_wkt(table: Table, column: int, message: str) -> list[bytes | None] | None:
    shapes = table.read(column, _read_wkt, tr("Write it as WKT, such as POINT (8.5 47.25)."))
    systems = {found[1].upper() for cell in table.filled(column) if (found := WKT.match(str(cell))) and found[1]}
    corners = np.array([shape[1] for shape in shapes if shape]).reshape(-1, 2)
    if systems != {"SRID=4326;"} and (systems or not _look_like_degrees(corners)):
        return None
    _tell(table, message, bool(systems))
    return [shape and shape[0] for shape in shapes]


def _read_wkt(cell: object) -> tuple[bytes, tuple[float, ...]] | None:
    # QGIS writes PointZ, which older GEOS does not read.
    text = re.sub(r"(?<=[TGN])(?=Z?M?\s*\()", " ", str(cell).upper().rpartition(";")[2])
    try:
        shape = wkt.loads(text)
    except (ShapelyError, NotImplementedError):
        raise ValueError(cell) from None
    return None if shape.is_empty else (shape.wkb, shape.bounds)


def _refuse_totals(table: Table, xy: Floats, column: int) -> None:
    """Refuse a last row that adds up the others, as a spreadsheet's may: the sums can be a place on Earth."""
    is_sum = len(xy) > 2 and np.allclose(np.nansum(xy[:-1], axis=0), xy[-1], rtol=0, atol=1e-3)
    if is_sum and any(_TOTAL.search(str(cell)) for cell in table.rows[-1]):
        raise InputError(table.about(len(xy) - 1, [column], tr("That is the sum of the rows above. Remove the row.")))


def _are_in_range(xy: Floats) -> bool:
    return not (np.abs(xy) > (180, 90)).any()


def _look_like_degrees(xy: Floats) -> bool:
    """Say whether coordinates (n, 2) are in range, not all whole, and further from the origin than they are wide."""
    xy = xy[~np.isnan(xy).any(axis=1)]
    if not (_are_in_range(xy) and (xy % 1).any()):
        return False
    low, high = xy.min(axis=0), xy.max(axis=0)
    return bool(np.hypot(*np.clip(0, low, high)) > max(LEAST_FROM_ORIGIN, *(high - low)))


def _tell(table: Table, message: str, is_certain: bool) -> None:
    if is_certain:
        table.monitor.info(message)
    else:
        advice = tr("The table does not say that they are degrees. If they are not, make it a layer with their CRS.")
        table.monitor.warn(f"{message} {advice}")


def _warn_of_outlines(table: Table) -> None:
    for column, name in enumerate(table.names):
        found = WKT.match(str(next(iter(table.filled(column)), "")))
        if found and found[2].upper() != "POINT":
            message = tr(
                'In table "{layer}", the WKT in column "{field}" is not used. To use it, remove the other coordinates.',
                layer=table.name,
                field=name,
            )
            table.monitor.warn(message)
