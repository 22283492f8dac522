"""Read parameter values and attributes. QGIS takes text that it cannot parse for 0 or a default; here it is refused."""

from __future__ import annotations

import re
from typing import Any

from qgis.core import (
    Qgis,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
)
from qgis.PyQt.QtCore import QDate, QDateTime, QMetaType, Qt, QTime, QVariant

from ..diskmc_core.inputs.notation import readings
from ..diskmc_core.messages import InputError, figure, tr
from ..diskmc_core.monitor import Monitor

if Qgis.QGIS_VERSION_INT >= 33800:
    INTEGER, DOUBLE = QMetaType.Type.Int, QMetaType.Type.Double
    TEXT, MAP = QMetaType.Type.QString, QMetaType.Type.QVariantMap
else:
    INTEGER, DOUBLE, TEXT, MAP = QVariant.Int, QVariant.Double, QVariant.String, QVariant.Map  # noqa: QGS402

#: The type name of a field of delimited text, which may hold numbers.
UNTYPED = "untyped"

#: Parameters that are never in the thousands, so that 1.125 is what it seems.
_SMALL = {"K", "ALPHA", "EPSILON", "EARTH_FACTOR", "COVER_SHARE", "TARGET_GAP"}
_NUMBER = re.compile(r"[+-]?((\d+\.?\d*|\.\d+)(e[+-]?\d+)?|inf)", re.IGNORECASE | re.ASCII)
_BOOLEANS = {"true": True, "yes": True, "1": True, "false": False, "no": False, "0": False}


def is_null(value: object) -> bool:
    """NULL is a QVariant under Qt 5 and None under Qt 6."""
    return value is None or (isinstance(value, QVariant) and value.isNull())


def as_text(value: object) -> str:
    """Return an attribute as a person would read it."""
    if isinstance(value, (QDate, QDateTime, QTime)):
        return str(value.toString(Qt.DateFormat.ISODate))
    return "" if is_null(value) else str(value)


def unwrapped(value: Any, context: QgsProcessingContext) -> Any:
    """Return what a layer's definition or an expression comes to, or None for nothing."""
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    elif isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source
    if isinstance(value, QgsProperty):
        value = value.value(context.expressionContext())[0]
    return None if is_null(value) or (isinstance(value, str) and not value) else value


def as_number(name: str, value: Any, monitor: Monitor) -> Any:
    """Return a number; whether it is whole and in range is for the options to say."""
    if isinstance(value, str):
        if not _NUMBER.fullmatch(value.strip()):
            raise InputError(
                tr(
                    '{name} is "{value}", which is not a number. Write it with a decimal point, '
                    "and with no unit or thousands separator.",
                    name=name,
                    value=value,
                )
            )
        text, value = value, float(value)
        if (thousands := readings(text)[1]) not in (None, value) and name not in _SMALL:
            message = tr(
                '{name} is "{value}", which is read as {number}. If its point marks thousands, write {thousands}.',
                name=name,
                value=text,
                number=figure(value),
                thousands=f"{thousands:.0f}",
            )
            monitor.warn(message)
    return int(value) if isinstance(value, float) and value.is_integer() and abs(value) < 2**53 else value


def as_boolean(name: str, value: Any) -> bool:
    """Return a yes or a no."""
    if not isinstance(value, str):
        return bool(value)
    if value.strip().lower() not in _BOOLEANS:
        raise InputError(tr('{name} is "{value}". Set it to true or false.', name=name, value=value))
    return _BOOLEANS[value.strip().lower()]


def as_cells(value: Any) -> Any:
    """Return a table as it was given, with None for its empty cells."""
    return [as_cells(cell) for cell in value] if isinstance(value, (list, tuple)) else None if is_null(value) else value
