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
    return isinstance(value, str) and value.lower().endswith((".csv", ".tsv", ".txt")) and os.path.isfile(value)  # noqa: PTH113
