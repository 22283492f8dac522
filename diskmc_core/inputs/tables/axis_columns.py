"""Find the columns of minutes, seconds and hemispheres that belong to a table's columns of degrees."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ...messages import tr
from .angles import HEMISPHERES, LATITUDE, LONGITUDE, Angle, read_angle, read_hemisphere
from .table import Table


class AxisColumns(NamedTuple):
    """The columns that together give a longitude, or a latitude."""

    #: Degrees, then minutes and seconds if it has them.
    numeric: list[int]
    hemisphere: int | None = None

    @property
    def columns(self) -> list[int]:
        """The numeric columns, and then that of the hemisphere."""
        return self.numeric if self.hemisphere is None else [*self.numeric, self.hemisphere]


def find_axis_columns(
    table: Table, pair: Sequence[int], degrees: Sequence[Sequence[Angle | None]]
) -> list[AxisColumns]:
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
