"""Longitudes and latitudes as people type them: decimal, or in degrees, minutes and seconds, with hemispheres."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

LONGITUDE, LATITUDE = 0, 1


def by_word(groups: dict[object, str]) -> dict:
    """Turn meanings, each with its words in one text, into the meaning of each word."""
    return {word: meaning for meaning, words in groups.items() for word in words.split()}


#: The axis and sign of each word. O is Ost or Oost in some languages, and Ouest, Oeste or Ovest in others.
HEMISPHERES: dict[str, tuple[int, int]] = by_word(
    {
        (LATITUDE, 1): "n north nord norte noord nb \N{CYRILLIC SMALL LETTER ES} 北",
        (LATITUDE, -1): "s south sud sued sur sul z zuid zb ю 南",
        (LONGITUDE, 1): "e east est este leste l ost oost ol ø в 東 东",
        (LONGITUDE, -1): "w west ouest oeste ovest wl \N{CYRILLIC SMALL LETTER ZE} 西",
        (LONGITUDE, 0): "o",
    }
)

_MARKS = str.maketrans("º˚′’‘´`ʹʼ″”“ʺ−–", "°°'''''''\"\"\"\"--")  # noqa: RUF001
_DECIMAL = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?", re.IGNORECASE)
_NUMBER = r"(\d+\.?\d*|\.\d+)"
_ANGLE = re.compile(
    rf"([^\W\d]*) ?([+-]?) ?{_NUMBER}"
    rf"(?:(?: ?[°:] ?|[ -]){_NUMBER}(?:(?: ?[':] ?|[ -]){_NUMBER} ?\"?| ?'?)| ?°?)"
    r" ?([^\W\d]*)"
)
_LETTERED = re.compile(r"(?<=\d) ?d(?:eg)?(?![a-z])(?:( ?[\d.]+) ?m(?:in)?(?![a-z])(?:( ?[\d.]+) ?s(?:ec)?)?)?")
_PAIR_SEPARATORS = [re.compile(pattern) for pattern in (r"[;/|]", r",\s", r"(?<=[\d\W][NS]),?(?=\d)", r"\s+", ",")]


class Angle(NamedTuple):
    """A size in degrees, with the sign ("+", "-" or "") and the word of HEMISPHERES (or "") that it was given."""

    size: float
    sign: str = ""
    hemisphere: str = ""


def folded(text: str) -> str:
    """Return text in lower case, with no accents and with plain marks for degrees, minutes and seconds."""
    if not text.isascii():
        text = re.sub(r"Ö(?!\w)", "Ø", text)  # which, unlike O, is always east
        letters = unicodedata.normalize("NFKD", text.translate(_MARKS))
        text = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return " ".join(text.lower().replace("''", '"').split())


def read_angle(cell: object) -> Angle:
    """Read one coordinate, or raise ValueError. Degrees never have thousands, so a comma is a decimal mark."""
    text = str(cell).replace(",", ".").strip()
    if _DECIMAL.fullmatch(text):
        return Angle(abs(float(text)), text[0] if text[0] in "+-" else "")
    # Before folding, since s is for seconds and S for south. An apostrophe in front keeps text from a spreadsheet.
    text = _LETTERED.sub(_with_marks, text.lstrip("'"))
    text = re.sub(r"(?<=\.\d{3})( \d{1,3})+", lambda digits: digits[0].replace(" ", ""), folded(text))
    found = _ANGLE.fullmatch(text)
    if not found or (found[1] and found[6]):
        raise ValueError(cell)
    size = _size([float(part) for part in found.group(3, 4, 5) if part])
    return Angle(size, found[2], read_hemisphere(found[1] or found[6]))


def with_minutes(degrees: Angle, smaller: Sequence[Angle], hemisphere: str) -> Angle:
    """Return an angle with the minutes and seconds (`smaller`) and the hemisphere that stand in other cells.

    With 0 degrees, the minus is often put on one of those. Raise ValueError if the cells contradict each other.
    """
    parts = [degrees, *smaller]
    words = {part.hemisphere for part in parts}.union([hemisphere]) - {""}
    first = next((part for part in parts if part.size or part.sign), degrees)
    if len({HEMISPHERES[word] for word in words}) > 1 or (first.sign != "-" and any(p.sign == "-" for p in parts)):
        raise ValueError(parts)
    return Angle(_size([part.size for part in parts]), first.sign, min(words, default=""))


def read_hemisphere(cell: object) -> str:
    """Return a word of HEMISPHERES, or "" for an empty cell; raise ValueError for anything else."""
    word = "" if cell is None else folded(str(cell)).rstrip(".")
    if word and word not in HEMISPHERES:
        raise ValueError(cell)
    return word


def read_pair(cell: object) -> tuple[Angle, Angle]:
    """Read two coordinates from one cell, in the order written, or raise ValueError."""
    text = str(cell).strip().lstrip("'").strip("()[] ")
    if not re.fullmatch(r"[+-]?\d+,\d+", text):  # which may be one number
        for separator in _PAIR_SEPARATORS:
            if len(cuts := list(separator.finditer(text))) % 2:
                cut = cuts[len(cuts) // 2]
                try:
                    return read_angle(text[: cut.start()].rstrip(", ")), read_angle(text[cut.end() :])
                except ValueError:
                    continue
    raise ValueError(cell)


def _with_marks(found: re.Match[str]) -> str:
    return "°" + "".join(part + mark for part, mark in zip(found.groups(), "'\"") if part)


def _size(parts: list[float]) -> float:
    """Add up degrees, minutes and seconds, or raise ValueError.

    Only the last part can have a fraction, or the 60 that rounding leaves.
    """
    while len(parts) > 1 and not parts[-1]:
        parts = parts[:-1]
    if any(part % 1 for part in parts[:-1]) or any(part > 60 for part in parts[1:]) or 60 in parts[1:-1]:
        raise ValueError(parts)
    return sum(part / 60**rank for rank, part in enumerate(parts))
