"""Read a table's columns of degrees, minutes, seconds and hemispheres as signed longitudes and latitudes."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...arrays import Floats
from ...messages import InputError, tr
from ..layer import numbered
from .angles import HEMISPHERES, LATITUDE, LONGITUDE, Angle, read_angle, read_hemisphere, read_pair, with_minutes
from .table import Table

Angles = Sequence["Angle | None"]


def from_two_columns(table: Table, pair: Sequence[int]) -> tuple[Floats, list[str]]:
    """Return signed degrees (rows, 2) from a `pair` of columns, longitude first, with NaN for empty cells.

    Minutes, seconds and hemispheres in other columns are added. With the degrees come the names of the columns that
    each axis was read from.
    """
    degrees = [table.read(column, read_angle, _how_to_write()) for column in pair]
    axes = _find_axis_columns(table, pair, degrees)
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


class AxisColumns(NamedTuple):
    """The columns that together give a longitude, or a latitude."""

    #: Degrees, then minutes and seconds if it has them.
    numeric: list[int]
    hemisphere: int | None = None

    @property
    def columns(self) -> list[int]:
        """The numeric columns, and then that of the hemisphere."""
        return self.numeric if self.hemisphere is None else [*self.numeric, self.hemisphere]


def _find_axis_columns(table: Table, pair: Sequence[int], degrees: Sequence[Angles]) -> list[AxisColumns]:
    """Return all the columns of longitude and of latitude, and warn of any other that looks like a part of them.

    `pair` holds the two columns of degrees, and `degrees` the angle in each of their rows, or None.
    """
    numeric, unused = [], set()
    for column, angles in zip(pair, degrees):
        smaller = _smaller_parts(table, column, pair)
        decimal = (row for row, angle in zip(table.rows, angles) if angle and angle.size % 1)
        if smaller and any(str(row[part] or "").strip("0., ") for row in decimal for part in smaller):
            unused.update(smaller)  # decimal degrees are complete
            smaller = []
        numeric.append([column, *smaller])
    if not any(angle and angle.size % 1 for angles in degrees for angle in angles):
        unused.update(_possible_minutes(table, numeric))
    hemispheres, doubtful = _hemispheres(table, numeric)
    axes = [AxisColumns(*own) for own in zip(numeric, hemispheres)]
    for column in sorted(unused.union(doubtful).difference(*(own.columns for own in axes))):
        message = tr(
            'In table "{layer}", column "{field}" looks like a part of a coordinate, but is not read as one. If it is '
            'one, use whole degrees, and names such as "Lat", "Lat Min", "Lat Sec", "N/S" and "E/W".',
            layer=table.name,
            field=table.names[column],
        )
        table.monitor.warn(message)
    return axes


def _namesakes(table: Table, column: int, part: str) -> list[int]:
    """Return the other columns that are named like this one but for their `part`, as "Lat Min" is like "Lat"."""
    own = table.headings[column]
    return [
        other
        for other, heading in enumerate(table.headings)
        if other != column
        and (heading.naming, heading.axes, heading.qualifier, heading.part) == (*own[:2], own.qualifier, part)
    ]


def _smaller_parts(table: Table, column: int, pair: Sequence[int]) -> list[int]:
    """Return the columns of minutes and then seconds that go with a column of degrees, as far as there are any.

    They are named after their axis, as "Lat Min", or follow both axes, as "Min". Beside a "Lat Max", that is an
    extent.
    """
    own = table.headings[column]
    is_extent = any("max" in heading.qualifier and heading.axes == own.axes for heading in table.headings)
    if is_extent or _namesakes(table, column, "degrees"):
        return []
    found, do_follow = [column], all(_is_only(table, each + 1, "minutes") for each in pair)
    for part in ("minutes", "seconds"):
        following = [found[-1] + 1] if do_follow and _is_only(table, found[-1] + 1, part) else []
        if not (named := _namesakes(table, column, part) or following):
            break
        found.append(named[0])
    return found[1:]


def _possible_minutes(table: Table, numeric: list[list[int]]) -> list[int]:
    """Return the columns of small numbers that are named like whole degrees, or that follow them."""
    following = [own[-1] + 1 for own in numeric if len(own) < 3 and all(own[-1] + 1 not in other for other in numeric)]
    naming = table.headings[numeric[0][0]].naming
    suspects = [
        column
        for column, heading in enumerate(table.headings)
        if (heading.axes and heading.naming == naming)
        or (column in following and (len(following) == 2 or heading.part in ("minutes", "seconds")))
    ]
    return [column for column in suspects if _may_be_minutes(table, column)]


def _is_only(table: Table, column: int, part: str) -> bool:
    """Say whether a column is named for a part and no more. Programs number a name that is repeated."""
    if column >= len(table.headings):
        return False
    heading = table.headings[column]
    return heading.part == part and not heading.axes and all(word.isdigit() for word in heading.qualifier)


def _hemispheres(table: Table, numeric: list[list[int]]) -> tuple[list[int | None], list[int]]:
    """Return each axis's column of hemispheres, and the columns that may be such.

    A lone "direction" of E and W may be that of a bus, so it takes a telling name, or one column beside each axis.
    """
    axes = {column: _axis_of_letters(table, column) for column in range(len(table.names))}
    found: list[int | None] = [None, None]
    for step in (-1, 1):
        beside = [(max(own) if step > 0 else min(own)) + step for own in numeric]
        if [axes.get(column) for column in beside] == [LONGITUDE, LATITUDE]:
            found = list(beside)
    doubtful = []
    for column, heading in enumerate(table.headings):
        if (axis := axes[column]) is not None:
            is_namesake = (heading.axes, heading.qualifier) == ((axis,), table.headings[numeric[axis][0]].qualifier)
            if found[axis] is None and (is_namesake or _is_only(table, column, "hemisphere")):
                found[axis] = column
            if heading.axes or heading.part or any(column in (min(own) - 1, max(own) + 1) for own in numeric):
                doubtful.append(column)
        elif (heading.part == "hemisphere" or (heading.part == "direction" and heading.axes)) and any(
            table.filled(column)
        ):
            doubtful.append(column)
    return found, doubtful


def _axis_of_letters(table: Table, column: int) -> int | None:
    """Return the axis of a column that holds nothing but its hemispheres."""
    try:
        axes = {HEMISPHERES[read_hemisphere(cell)][0] for cell in table.filled(column)}
    except (ValueError, KeyError):
        return None
    return axes.pop() if len(axes) == 1 else None


def _may_be_minutes(table: Table, column: int) -> bool:
    try:
        return 0 < max(read_angle(cell).size for cell in table.filled(column)) <= 60
    except ValueError:
        return False
