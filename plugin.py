"""Add and remove the Processing provider and the menu."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication

from .processing_provider.menu import Menu
from .processing_provider.provider import DiskMCProvider
from .processing_provider.translation import install_translation


class DiskMCPlugin:
    """What QGIS and qgis_process load."""

    def __init__(self, iface: Any = None) -> None:  # noqa: QGS105 (qgis_process has none)
        self.iface = iface
        self.provider: DiskMCProvider | None = None
        self.menu: Menu | None = None
        install_translation()

    def initProcessing(self) -> None:
        if self.provider is None:
            self.provider = DiskMCProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        self.initProcessing()
        if self.iface is not None and self.menu is None:
            self.menu = Menu(self.iface)

    def unload(self) -> None:
        if self.menu is not None:
            self.menu.remove()
            self.menu = None
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self.provider = None
