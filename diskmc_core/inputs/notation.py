"""Numbers as people type them. Whether a point or a comma marks decimals is decided once for a whole column."""

from __future__ import annotations

import math
import numbers
import re
import unicodedata
from collections.abc import Sequence
from contextlib import suppress
from decimal import Decimal
from functools import lru_cache

from ..messages import tr
from ..monitor import Monitor
from .layer import numbered

#: The two notations, by their decimal mark.
POINT, COMMA = 0, 1
#: What a value comes to in each notation; None where it is no number in that one.
Readings = tuple["float | None", "float | None"]

_PLAIN = re.compile(r"[+-]?((\d+\.?\d*|\.\d+)(e[+-]?\d+)?|inf|infinity)", re.IGNORECASE)
_USUAL = re.compile(r"-?\d+\.(\d\d?|\d{4,})")
# With a decimal point. The second form is India's: 12,34,567.
_GROUPED = re.compile(r"[+-]?([1-9]\d{0,2}(?P<mark>[,' ])\d{3}((?P=mark)\d{3})*|[1-9]\d?(,\d\d)+,\d{3})(\.\d*)?")
_TYPOGRAPHY = str.maketrans("\N{MINUS SIGN}\N{RIGHT SINGLE QUOTATION MARK}", "-'")
_SWAPPED, _UNGROUPED = str.maketrans(".,", ",."), str.maketrans("", "", ",' ")


class Column:
    """Cells read as numbers in one notation: with a decimal point, or with a decimal comma.

    A cell that fits only one notation, such as 2,5, is a witness for it, and decides those that fit both. With no
    witness, 1.500 is one and a half and 1,500 is refused; with witnesses for both, each is refused. `numbers` has
    NaN for the cells that are empty, and for the rows in `refused`.
    """

    def __init__(self, cells: Sequence[object], monitor: Monitor) -> None:
        self.cells = cells
        self.numbers: list[float] = []
        self.refused: list[int] = []
        #: Rows such as 1.500 or 1,500, which only the others can decide.
        self.ambiguous: list[int] = []
        #: The first cell that fits only this notation.
        self.witnesses: dict[int, str] = {}
        for row, cell in numbered(cells, monitor):
            point, comma = readings(cell)
            if point is None and comma is None:
                self.refused.append(row)
            elif point is None or comma is None:
                self.witnesses.setdefault(COMMA if point is None else POINT, str(cell))
            elif point is not comma and point != comma:
                self.ambiguous.append(row)
            self.numbers.append(point if point is not None else math.nan if comma is None else comma)
        self.is_settled = len(self.witnesses) == 1
        for _, row in numbered(self.ambiguous, monitor):
            if self.is_settled:
                self.numbers[row] = readings(cells[row])[next(iter(self.witnesses))] or 0
            elif self.witnesses or abs(self.numbers[row]) >= 1000:
                self.numbers[row] = math.nan
                self.refused.append(row)

    def doubt(self, row: int) -> str | None:
        """Say why a refused cell is ambiguous, and what to do; None if it is no number at all."""
        if None in readings(self.cells[row]):
            return None
        return self._contradiction() or tr(
            "Its comma may mark decimals or thousands: write it with a decimal point, or with no comma."
        )

    def tell(self, place: str, monitor: Monitor) -> None:
        """Log how the notation was decided, with a warning where it may be wrong. `place` starts the sentence."""
        if contradiction := self._contradiction():
            monitor.warn(tr("{place} mixes two notations. {advice}", place=place, advice=contradiction))
        elif self.ambiguous and self.is_settled:
            (witness,), value = self.witnesses.values(), str(self.cells[self.ambiguous[0]])
            message = tr(
                '{place} has "{witness}", so "{value}" is read as {number}.',
                place=place,
                witness=witness,
                value=value,
                number=f"{self.numbers[self.ambiguous[0]]:g}",
            )
            # A 2,5 beside 1.500 may be another person's typing; a 1.204.300 leaves no doubt.
            (monitor.info if set(value) & set(witness) & set(".,") else monitor.warn)(message)
        elif self.ambiguous:
            message = tr(
                '{place} has values like "{value}". Their points are read as decimal points. '
                "If they mark thousands, remove them.",
                place=place,
                value=str(self.cells[self.ambiguous[0]]),
            )
            monitor.warn(message)

    def _contradiction(self) -> str | None:
        if len(self.witnesses) < 2:
            return None
        return tr(
            'The value "{point}" takes a point for decimals, but "{comma}" takes a comma. Write all of them one way.',
            point=self.witnesses[POINT],
            comma=self.witnesses[COMMA],
        )


def readings(value: object) -> Readings:
    """Return what a value comes to with a decimal point and with a decimal comma: None if no number, NaN if empty."""
    if isinstance(value, str):
        return _text_readings(value)
    if value is None:
        return math.nan, math.nan
    if isinstance(value, (int, float, numbers.Real, Decimal)) and not isinstance(value, bool):
        with suppress(OverflowError, ValueError):
            return (number := float(value)), number
    return None, None


@lru_cache(maxsize=1024)
def _text_readings(text: str) -> Readings:
    if text.isdecimal():
        return (number := float(text)), number
    if _USUAL.fullmatch(text):  # for speed
        return float(text), None
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text).translate(_TYPOGRAPHY)
    text = " ".join(text.split())
    if not text:
        return math.nan, math.nan
    return _with_point(text), _with_point(text.translate(_SWAPPED))


def _with_point(text: str) -> float | None:
    if _PLAIN.fullmatch(text):
        return float(text)
    return float(text.translate(_UNGROUPED)) if _GROUPED.fullmatch(text) else None
