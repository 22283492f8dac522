"""What can be said of a path without loading the core."""

from __future__ import annotations

import os

from ..diskmc_core.messages import tr


def unreadable_file(value: object) -> str | None:
    """Explain a file that is there but does not load, of which QGIS says that it was not found."""
    if not isinstance(value, str) or not os.path.isfile(value):  # noqa: PTH113 (Path raises on long URIs)
        return None
    return tr(
        'QGIS cannot read "{path}" as a vector layer. Check that it is not empty or damaged, and that text is UTF-8.',
        path=value,
    )


def is_text_table(value: object) -> bool:
    """Say whether a parameter is the path of delimited text, which DiskMC can read even where QGIS cannot."""
    return _is_file(value, ".csv", ".tsv", ".txt")


def is_workbook(value: object) -> bool:
    """Say whether a parameter is the path of a workbook, with no sheet chosen."""
    return _is_file(value, ".xlsx", ".xlsm", ".xls", ".ods")


def _is_file(value: object, *endings: str) -> bool:
    return isinstance(value, str) and value.lower().endswith(endings) and os.path.isfile(value)  # noqa: PTH113
