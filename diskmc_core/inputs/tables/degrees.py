"""Read a table's columns as signed longitudes and latitudes."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ...arrays import Floats
from ...messages import InputError, tr
from ..layer import numbered
from .angles import HEMISPHERES, LATITUDE, LONGITUDE, Angle, read_angle, read_hemisphere, read_pair, with_minutes
from .axis_columns import AxisColumns, find_axis_columns
from .table import Table

Angles = Sequence["Angle | None"]


def from_two_columns(table: Table, pair: Sequence[int]) -> tuple[Floats, list[str]]:
    """Return signed degrees (rows, 2) from a `pair` of columns, longitude first, with NaN for empty cells.

    Minutes, seconds and hemispheres in other columns are added. With the degrees come the names of the columns that
    each axis was read from.
    """
    degrees = [table.read(column, read_angle, _how_to_write()) for column in pair]
    axes = find_axis_columns(table, pair, degrees)
    xy = [_signed(table, own.columns, axis, _whole_angles(table, own, degrees[axis])) for axis, own in enumerate(axes)]
    return np.column_stack(xy), [table.title(own.columns) for own in axes]


def from_one_column(table: Table, column: int) -> Floats:
    """Return longitudes and latitudes (rows, 2) from a column that holds both, with NaN for empty cells.

    Their order is told by the hemispheres, or else by the column's name, or else by which of them exceeds 90. If
    nothing tells it, the table is refused.
    """
    pairs = table.read(column, read_pair, tr("Write two coordinates, as in 47.25, 8.5."))
    firsts = [pair and _first_axis(pair) for pair in pairs]
    default = next(iter(table.headings[column].axes), None)
    if default is None:
        fitting = [place for place in (0, 1) if all(pair[place].size <= 90 for pair in pairs if pair)]
        default = None if len(fitting) != 1 else LATITUDE if fitting == [0] else LONGITUDE
    for index, pair in enumerate(pairs):
        if pair and (first := default if firsts[index] is None else firsts[index]) != LONGITUDE:
            if first is None:
                advice = tr('Either number could be the latitude. Name the column "lat, lon" or "lon, lat".')
                raise InputError(table.about(index, [column], advice))
            pairs[index] = pair[1], pair[0]
    return np.column_stack([_signed(table, [column], axis, [pair and pair[axis] for pair in pairs]) for axis in (0, 1)])


def _first_axis(pair: tuple[Angle, Angle]) -> int | None:
    axes = (HEMISPHERES[angle.hemisphere][0] ^ place for place, angle in enumerate(pair) if angle.hemisphere)
    return next(axes, None)


def _how_to_write() -> str:
    return tr("Write degrees as -8.5, 8.5 W or 8°30'00\"W, with minutes and seconds below 60.")


def _whole_angles(table: Table, axis: AxisColumns, degrees: Angles) -> Angles:
    """Add to each row's `degrees` the minutes, seconds and hemisphere that the axis has in other columns."""
    if len(axis.columns) == 1:
        return degrees
    smaller = [table.read(column, read_angle, _how_to_write()) for column in axis.numeric[1:]]
    words = None if axis.hemisphere is None else table.read(axis.hemisphere, read_hemisphere, _how_to_write())
    angles: list[Angle | None] = []
    for index, angle in numbered(degrees, table.monitor):
        try:
            rest = [column[index] or Angle(0) for column in smaller]
            angles.append(angle and with_minutes(angle, rest, (words and words[index]) or ""))
        except ValueError:
            raise InputError(table.about(index, axis.columns, _how_to_write())) from None
    for index, (row, angle) in enumerate(zip(table.rows, angles)):
        if row[axis.numeric[0]] == 0 and angle and angle.size and not (angle.sign or angle.hemisphere):
            advice = tr("A cell that holds a number cannot keep the minus of -0. If it had one, put it on the minutes.")
            table.monitor.warn(table.about(index, axis.columns, advice))
            break
    return angles


def _signed(table: Table, columns: list[int], axis: int, angles: Angles) -> list[float]:
    """Return one axis's angles as signed degrees, with NaN for None. Refuse a sign that contradicts its hemisphere.

    A minus beside S or W says the same thing twice. O is the opposite of the column's other hemisphere, or else
    what it is in the language of the heading.
    """
    heading = table.headings[columns[0]]
    # "Lat S" with no degrees beside it is not seconds.
    side = "s" if axis == LATITUDE and heading.part == "seconds" else heading.side
    side = side if side and HEMISPHERES[side][0] == axis else ""
    words = {angle.hemisphere for angle in angles if angle} - {""}
    signs = {word: HEMISPHERES[word][1] for word in words if HEMISPHERES[word][0] == axis}
    if "o" in signs:
        others = set(signs.values()) - {0}
        named = next(filter(None, (table.headings[column].sign_of_o for column in columns[::-1])), 0)
        signs["o"] = -sum(others) if others else named
    values, bare = [], None
    for index, angle in enumerate(angles):
        if angle is None:
            values.append(math.nan)
            continue
        size, mark, word = angle
        if word:
            if not (sign := signs.get(word)) or mark == ("-" if sign > 0 else "+"):
                raise InputError(table.about(index, columns, _why_not(sign)))
        elif side and mark == "-":
            raise InputError(table.about(index, columns, _why_not(1)))
        else:
            sign = -1 if side or mark == "-" else 1
            bare = index if bare is None and size and not (mark or side) else bare
        values.append(sign * size)
    if bare is not None and -1 in signs.values():
        advice = tr("Unlike other rows it has no hemisphere, so it is read as north or east.")
        table.monitor.warn(table.about(bare, columns, advice))
    return values


def _why_not(sign: int | None) -> str:
    if sign is None:
        return tr("That hemisphere belongs to the other axis. Check whether longitude and latitude are swapped.")
    if sign == 0:
        return tr("O is east in some languages and west in others. Write E or W.")
    return tr("Its sign and its hemisphere may disagree. Keep one of them.")
