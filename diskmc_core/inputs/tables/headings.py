"""Find a table's header, and what its names say about the columns that may hold coordinates."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from enum import IntEnum
from typing import NamedTuple

from .angles import HEMISPHERES, LATITUDE, LONGITUDE, by_word, folded, read_angle, read_pair

#: Titles and notes may stand above the header, in up to so many rows.
MOST_TITLE_ROWS = 20
#: So many rows are enough to find the header.
HEAD_ROWS = 2 * MOST_TITLE_ROWS + 1
WKT = re.compile(r"\s*(SRID=\d+;)?\s*((MULTI)?(POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION)[ ZM]*(\(|EMPTY)", re.I)

Row = Sequence[object]


class Naming(IntEnum):
    """The ways to name coordinates, from the one that is believed first."""

    DEGREES = 0
    ONE_COLUMN = 1
    XY = 2
    #: Länge and Breite, and their like, also mean length and width.
    LENGTH_WIDTH = 3


_AXES: dict[str, tuple[Naming, int]] = by_word(
    {
        (Naming.DEGREES, LONGITUDE): "longitude lon long lng longitud longitudine langengrad laengengrad lengtegraad "
        "lengdegrad længdegrad pituusaste boylam долгота 经度 経度",
        (Naming.DEGREES, LATITUDE): "latitude lat latitud latitudine breitengrad breedtegraad breddegrad leveysaste "
        "enlem широта 纬度 緯度",
        (Naming.XY, LONGITUDE): "x",
        (Naming.XY, LATITUDE): "y",
        (Naming.LENGTH_WIDTH, LONGITUDE): "lange laenge lengte lengde længde długosc dlugosc delka",
        (Naming.LENGTH_WIDTH, LATITUDE): "breite breedte bredde szerokosc sirka",
    }
)
_PARTS: dict[str, str] = by_word(
    {
        "degrees": "° d deg degree degrees degre degres g grad grado grados gradi graus graden",
        "minutes": "' m min mins minute minutes minuten minuto minutos minuti",
        "seconds": '" s sec secs second seconds seconde secondes seconden sek sekunde sekunden seg segundos secondi',
        "hemisphere": "hem hemi hemis hemisphere hemisferio emisfero halbkugel ns sn nz ew we eo oe ow wo",
        "direction": "dir direction richtung ref sign",
    }
)
#: What a column with both coordinates is called.
_GEOMETRY = re.compile(
    "wkt|geometry|geometrie|geometria|geom|shape|point|coordinates?|coords?|coordonnees|coordenadas|koordinaten"
    "|location|geolocation|position|gps"
)
#: What O stands for beside each of these words.
_SIGN_OF_O: dict[str, int] = by_word(
    {
        1: "lange laenge langengrad laengengrad lengte lengtegraad lengde lengdegrad breite ow wo",
        -1: "longitud longitudine eo oe",
    }
)
_SIDES: dict[str, str] = by_word({"w": "w west westliche ouest oeste ovest", "s": "south sud sudliche sur"})
_FILLERS = {"x", "y", "e", "n", "north", "east", "nord", "est", "nordliche", "ostliche"}
_COMPOUND = re.compile(
    rf"({'|'.join(word for word in _AXES if len(word) > 1)}|[xy](?=coord))({'|'.join([*_AXES, *_PARTS, 'coord'])})"
)
MOST_WORDS = 6


class Heading(NamedTuple):
    """What a column's name says. `naming` is None if it names no coordinate.

    The `qualifier` is the words that are left over. The columns of one place share it, as stop_lon and stop_lat_min
    do.
    """

    naming: Naming | None = None
    #: The axes that it names, in its order.
    axes: tuple[int, ...] = ()
    #: "degrees", "minutes", "seconds", "hemisphere", "direction" or "".
    part: str = ""
    qualifier: tuple[str, ...] = ()
    #: The hemisphere of the whole column, as in "Longitude (W)".
    side: str = ""
    sign_of_o: int = 0
    word_count: int = 0


def read_heading(cell: object) -> Heading:
    """Take a column's name apart."""
    words = _words(cell) if isinstance(cell, str) else []
    named = [_AXES[word] for word in words if word in _AXES]
    if len(words) > MOST_WORDS:
        return Heading(qualifier=tuple(words))
    naming = min((naming for naming, _ in named), key=lambda each: (each == Naming.XY, each), default=None)
    axes = tuple(dict.fromkeys(axis for each, axis in named if each == naming))
    parts = {_PARTS[word] for word in words if word in _PARTS}
    side = next((_SIDES[word] for word in words if word in _SIDES), "")
    if "°" in words and "s" in words and len(parts) == 2:
        parts, side = {"degrees"}, "s"
    if len(axes) == 2 or (not axes and not parts and any(map(_GEOMETRY.fullmatch, words))):
        naming, axes = Naming.ONE_COLUMN, axes if naming != Naming.XY else ()
    qualifier = tuple(word for word in words if not any(word in known for known in (_AXES, _PARTS, _SIDES, _FILLERS)))
    sign_of_o = next((_SIGN_OF_O[word] for word in words if word in _SIGN_OF_O), 0)
    return Heading(naming, axes, parts.pop() if len(parts) == 1 else "", qualifier, side, sign_of_o, len(words))


def _words(name: str) -> list[str]:
    text = folded(re.sub("(?<=[a-z])(?=[A-Z][a-z])", " ", name))
    words: list[str] = []
    for word in re.findall(r"[^\W\d_]+|\d+|[°'\"]", text):
        compound = None if word in _AXES else _COMPOUND.fullmatch(word)
        words += compound.groups() if compound else [word]
    # N/S and East-West name a column of hemispheres.
    for start, pair in enumerate(zip(words, words[1:])):
        sides = [HEMISPHERES[word] for word in pair if word in HEMISPHERES]
        if len(set(sides)) == 2 and sides[0][0] == sides[1][0]:
            initials = pair[0][0] + pair[1][0]
            return [*words[:start], initials if initials in _PARTS else "hemisphere", *words[start + 2 :]]
    return words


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
