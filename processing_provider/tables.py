"""Read tables with coordinates. This opens files by path, and touches neither the project nor a live layer."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import QgsCoordinateReferenceSystem, QgsField, QgsFields, QgsProcessingFeatureSource, QgsWkbTypes

from ..diskmc_core.inputs.layer import Layer
from ..diskmc_core.inputs.tables import point_table, text_rows
from ..diskmc_core.messages import InputError, tr
from ..diskmc_core.monitor import Monitor
from .files import is_text_table
from .origins import Origin
from .values import TEXT, as_text


class Table(NamedTuple):
    """A table's geometries, and the attributes of their rows."""

    layer: Layer
    crs: QgsCoordinateReferenceSystem
    fields: QgsFields
    rows: list[list[Any]]


def is_table_file(given: Any, parameter: Any, source: QgsProcessingFeatureSource | None, has_metric_crs: bool) -> bool:
    """Say whether a `parameter`, which comes to `given`, is for `read_table_file` in place of QGIS's `source`."""
    return is_text_table(given) and (source is None or source.wkbType() == QgsWkbTypes.Type.NoGeometry)


def read_table_file(path: Path, monitor: Monitor) -> Table:
    """Read delimited text. GDAL would misread most separators and encodings."""
    try:
        rows = text_rows(path.stem, path.read_bytes(), monitor)
    except OSError as error:
        raise InputError(tr('Could not read "{path}": {reason}.', path=path, reason=error.strerror)) from None
    return _table(path.stem, rows, QgsFields(), range(len(rows)), monitor)


def read_table_rows(
    name: str, fields: QgsFields, ids: Sequence[int], rows: list[list[Any]], origin: Origin, monitor: Monitor
) -> Table:
    """Find the coordinates in a layer that QGIS has read with no geometry."""
    return _table(name, [fields.names(), *rows], fields, [0, *ids], monitor)


def _table(name: str, rows: list[Any], fields: QgsFields, ids: Sequence[int], monitor: Monitor) -> Table:
    """The `fields` of the first row hold unless the header is another."""
    table = point_table(name, rows, monitor)
    body = [list(row) for row in table.rows]
    if table.names != fields.names():
        fields, body = QgsFields(), [[as_text(cell) or None for cell in row] for row in body]
        for position, column in enumerate(table.names):
            while not fields.append(QgsField(column, TEXT)):
                column += f"_{position + 1}"
    crs = QgsCoordinateReferenceSystem("EPSG:4326")
    definition = crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED)
    layer = Layer(name, definition, [ids[position] for position in table.positions], table.geometries)
    return Table(layer, crs, fields, body)
