"""QGIS's entry point to the DiskMC plugin."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from qgis.gui import QgisInterface

    from .plugin import DiskMCPlugin


def classFactory(iface: QgisInterface | None) -> DiskMCPlugin:
    """Return the plugin. `qgis_process` has no `iface`."""
    from .plugin import DiskMCPlugin

    return DiskMCPlugin(iface)
