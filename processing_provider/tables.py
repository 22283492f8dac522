"""Read tables with coordinates. This opens files by path, and touches neither the project nor a live layer."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsField,
    QgsFields,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsWkbTypes,
)

from ..diskmc_core.inputs.layer import Layer
from ..diskmc_core.inputs.tables.coordinates import read_coordinates
from ..diskmc_core.inputs.tables.delimited import text_rows
from ..diskmc_core.inputs.tables.headings import HEAD_ROWS, find_layouts
from ..diskmc_core.inputs.tables.table import Table as Cells
from ..diskmc_core.messages import InputError, listed, tr
from ..diskmc_core.monitor import Monitor
from .files import is_text_table, is_workbook, unreadable_file
from .origins import Origin
from .values import TEXT, UNTYPED, as_text
from .workbooks import Sheet, correct_dates, read_sheet, sheet_addresses


class Table(NamedTuple):
    """A table's geometries, and the attributes of their rows."""

    layer: Layer
    crs: QgsCoordinateReferenceSystem
    fields: QgsFields
    rows: list[list[Any]]


def is_table_file(given: Any, parameter: Any, source: QgsProcessingFeatureSource | None, has_metric_crs: bool) -> bool:
    """Say whether a `parameter`, which comes to `given`, is for `read_table_file` in place of QGIS's `source`."""
    if not (is_text_table(given) or is_workbook(given)):
        return False
    if source is None:
        return True
    if isinstance(parameter, QgsProcessingFeatureSourceDefinition) and (
        parameter.selectedFeaturesOnly or parameter.featureLimit >= 0 or getattr(parameter, "filterExpression", "")
    ):
        return False
    # GDAL reads a column called WKT, with no CRS. With METRIC_CRS, that is a floor plan.
    return source.wkbType() == QgsWkbTypes.Type.NoGeometry or not (has_metric_crs or source.sourceCrs().isValid())


def read_table_file(path: Path, monitor: Monitor, needs_geometry: bool = True) -> Table:
    """Read the sheet that has coordinates, or delimited text, whose separators and encodings GDAL would misread."""
    if is_workbook(str(path)):
        sheet = read_sheet(_sheet_with_coordinates(path, monitor), monitor)
        return read_table_rows(path.stem, *sheet, Origin([path]), monitor, needs_geometry)
    try:
        rows = text_rows(path.stem, path.read_bytes(), monitor)
    except OSError as error:
        raise InputError(tr('Could not read "{path}": {reason}.', path=path, reason=error.strerror)) from None
    return _table(path.stem, rows, QgsFields(), range(len(rows)), monitor, needs_geometry)


def read_table_rows(
    name: str,
    fields: QgsFields,
    ids: list[int],
    rows: list[list[Any]],
    origin: Origin,
    monitor: Monitor,
    needs_geometry: bool,
) -> Table:
    """Find the coordinates in a layer that QGIS has read with no geometry."""
    if origin.files:
        correct_dates(origin.files[0], name, Sheet(fields, ids, rows), monitor)
        if is_text_table(str(origin.files[0])) and all(field.type() == TEXT for field in fields):
            fields = _untyped(fields.names())
    return _table(name, [fields.names(), *rows], fields, [0, *ids], monitor, needs_geometry)


def _sheet_with_coordinates(path: Path, monitor: Monitor) -> str:
    sheets = sheet_addresses(path)
    if not sheets:
        raise InputError(unreadable_file(str(path)))
    if len(sheets) == 1:
        return sheets.popitem()[1]
    heads = {name: read_sheet(uri, monitor, HEAD_ROWS) for name, uri in sheets.items()}
    layouts = {name: find_layouts([head.fields.names(), *head.rows]) for name, head in heads.items()}
    fits = {name: found[0][:2] for name, found in layouts.items() if found}
    if not fits:
        raise InputError(
            tr(
                'No sheet of "{path}" ({sheets}) has one pair of columns named longitude and latitude. '
                'Rename them, or run "Create points layer from table" and use its result.',
                path=path,
                sheets=listed(list(sheets)),
            )
        )
    chosen = min(fits, key=fits.__getitem__)
    message = tr(
        'Of the sheets of "{path}", only "{sheet}" is read. The others are {others}. '
        'To choose one, add "|layername=" and its name to the path; to use several, merge them.',
        path=path,
        sheet=chosen,
        others=listed([name for name in sheets if name != chosen]),
    )
    monitor.warn(message)
    return sheets[chosen]


def _table(
    name: str, rows: list[Any], fields: QgsFields, ids: Sequence[int], monitor: Monitor, needs_geometry: bool
) -> Table:
    """The `fields` of the first row hold unless the header is another."""
    geometries: Sequence[bytes | None]
    try:
        body, geometries = read_coordinates(name, rows, monitor)
    except InputError as error:
        if needs_geometry or not rows:
            raise
        monitor.info(tr('Table "{layer}" is used without a geometry. {reason}', layer=name, reason=error))
        body = Cells(name, rows, 0, monitor)
        geometries = [None] * len(body.rows)
    if body.names == fields.names():
        attributes = [list(row) for row in body.rows]
    else:
        fields, attributes = _untyped(body.names), [[as_text(cell) or None for cell in row] for row in body.rows]
    crs = QgsCoordinateReferenceSystem("EPSG:4326" if needs_geometry or any(geometries) else "")
    definition = crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED) or None
    layer = Layer(name, definition, [ids[position] for position in body.positions], geometries)
    return Table(layer, crs, fields, attributes)


def _untyped(names: list[str]) -> QgsFields:
    fields = QgsFields()
    for position, name in enumerate(names):
        while not fields.append(QgsField(name, TEXT, UNTYPED)):
            name += f"_{position + 1}"
    return fields
