"""Read the sheets of a workbook by its path, and correct the dates that GDAL misreads."""

from __future__ import annotations

import re
import zipfile
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import QgsFeatureRequest, QgsFields, QgsProviderRegistry
from qgis.PyQt.QtCore import QDate, QDateTime

from ..diskmc_core.messages import listed, tr
from ..diskmc_core.monitor import Monitor
from .values import is_null

#: From the first day of Excel's usual calendar to that of its other one.
DAYS_TO_1904 = 1462
_GDAL_DATE = re.compile(r"\d{4}/\d\d/\d\d( [\d:.]+)?")


class Sheet(NamedTuple):
    """The cells of a sheet. If GDAL took its first row for a header, that row is in `fields`."""

    fields: QgsFields
    ids: list[int]
    rows: list[list[Any]]


def sheet_addresses(path: Path) -> dict[str, str]:
    """Return the name and URI of each sheet, in order."""
    found = QgsProviderRegistry.instance().providerMetadata("ogr").querySublayers(str(path))
    return {sheet.name(): sheet.uri() for sheet in found}


def read_sheet(uri: str, monitor: Monitor, most: int = -1) -> Sheet:
    """Read a sheet, or its first rows, through a provider that no layer shares."""
    provider = QgsProviderRegistry.instance().createProvider("ogr", uri)
    sheet = Sheet(provider.fields(), [], [])
    for feature in provider.getFeatures(QgsFeatureRequest().setLimit(most)):
        if not len(sheet.ids) % 256:
            monitor.check()
        sheet.ids.append(feature.id())
        sheet.rows.append([None if is_null(value) else value for value in feature.attributes()])
    return sheet


def correct_dates(path: Path, name: str, sheet: Sheet, monitor: Monitor) -> None:
    """GDAL ignores the 1904 date system. Where it has made text of a date, that cannot be told from typed text."""
    if not _counts_from_1904(path):
        return
    as_text = set()
    for row in sheet.rows:
        for column, cell in enumerate(row):
            if isinstance(cell, (QDate, QDateTime)):
                row[column] = cell.addDays(DAYS_TO_1904)
            elif isinstance(cell, str) and _GDAL_DATE.fullmatch(cell):
                as_text.add(column)
    monitor.info(tr('Workbook "{layer}" counts dates from 1904. Columns of dates are corrected for that.', layer=name))
    if as_text:
        message = tr(
            'Workbook "{layer}" counts dates from 1904, and those in columns that also hold text ({fields}) are copied '
            "four years and a day early. Save it as ODS or CSV to keep them.",
            layer=name,
            fields=listed([sheet.fields[column].name() for column in sorted(as_text)]),
        )
        monitor.warn(message)


def _counts_from_1904(path: Path) -> bool:
    if path.suffix.lower() not in (".xlsx", ".xlsm"):
        return False
    try:
        with zipfile.ZipFile(path) as archive:
            return bool(re.search(rb"""\bdate1904\s*=\s*["'](1|true)["']""", archive.read("xl/workbook.xml")))
    except (OSError, KeyError, zipfile.BadZipFile):
        return False
