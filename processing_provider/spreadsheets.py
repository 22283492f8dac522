"""Keep text as text, and numbers as numbers, in the outputs that a spreadsheet opens."""

from __future__ import annotations

import math
import re
from pathlib import PurePath
from typing import Any

from qgis.core import QgsDataSourceUri, QgsField, QgsProcessingUtils, QgsVectorFileWriter

from ..diskmc_core.inputs.notation import Column, readings
from ..diskmc_core.messages import tr
from ..diskmc_core.monitor import Monitor
from .reading import Input
from .values import DOUBLE, UNTYPED

#: By driver, the text that would be run. XLSX marks every text as such; ODS does too, but for GDAL's own formulas.
_FORMULAS = {"CSV": re.compile(r"[\t\r]|\s*[=+\-@]"), "ODS": re.compile("of:=")}
#: Postcodes, telephone numbers and long identifiers would lose digits or their plus as numbers.
_CODE = re.compile(r"\s*(\+|0\d|\d{16}|\d+[eE]\d)")


class AttributeConverter:
    """What one output makes of its input's fields and of text. Most formats change nothing."""

    def __init__(self, asked: str, original: Input, monitor: Monitor) -> None:
        driver = _driver(asked)
        self._formula, self._original, self._first_escaped = _FORMULAS.get(driver), original, ""
        self._numbers = _numbers(original, monitor) if driver in ("XLSX", "ODS") else {}
        #: The input's fields, with the names and types to write.
        self.fields: list[QgsField] = []
        for position, field in enumerate(original.fields):
            name = self.escaped(field.name())
            if position in self._numbers:
                field = QgsField(name, DOUBLE)
            elif field.typeName() == UNTYPED:
                field = QgsField(name, field.type())
            self.fields.append(QgsField(field))
            self.fields[-1].setName(name)

    def row(self, position: int) -> list[Any]:
        """Return the attributes of an input row, which are all empty for -1."""
        row = list(self._original.row(position))
        for column, numbers in self._numbers.items():
            row[column] = None if position < 0 or math.isnan(numbers[position]) else numbers[position]
        return row

    def escaped(self, value: Any) -> Any:
        """Put an apostrophe before text that a spreadsheet would run. A number such as -5 is not such text."""
        if not (self._formula and isinstance(value, str) and self._formula.match(value)):
            return value
        if value[0] not in "\t\r" and any(number is not None and math.isfinite(number) for number in readings(value)):
            return value
        self._first_escaped = self._first_escaped or value
        return f"'{value}"

    def tell(self, location: str, monitor: Monitor) -> None:
        """Say if any text was changed."""
        if self._first_escaped:
            message = tr(
                'In "{path}", text such as "{value}" has an apostrophe in front, so that a spreadsheet does not run it '
                "as a formula. XLSX and GeoPackage keep it as it is.",
                path=location,
                value=self._first_escaped,
            )
            monitor.warn(message)


def _driver(asked: str) -> str:
    """Return the driver that Processing will choose for a destination, or "" if it is no file."""
    if asked.startswith("ogr:"):
        asked = QgsDataSourceUri(asked[4:]).database() or asked[4:]
    elif asked == "TEMPORARY_OUTPUT" or re.match(r"\w{3,}:", asked):
        return ""
    suffix = PurePath(asked).suffix or QgsProcessingUtils.defaultVectorExtension()
    return str(QgsVectorFileWriter.driverForExtension(suffix.lower()))


def _numbers(original: Input, monitor: Monitor) -> dict[int, list[float]]:
    """Return the columns of a text table that hold nothing but numbers, in a notation that is beyond doubt."""
    found = {}
    for position, field in enumerate(original.fields):
        if field.typeName() == UNTYPED:
            cells = [row[position] for row in original.attributes]
            if not any(cell and _CODE.match(cell) for cell in cells):
                column = Column(cells, monitor)
                is_plain = column.is_settled or not column.ambiguous
                if is_plain and not column.refused and not any(map(math.isinf, column.numbers)):
                    found[position] = column.numbers
    return found
