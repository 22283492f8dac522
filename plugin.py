"""Add and remove the Processing provider."""

from __future__ import annotations

from qgis.core import QgsApplication

from .processing_provider.provider import DiskMCProvider
from .processing_provider.translation import install_translation


class DiskMCPlugin:
    """What QGIS and qgis_process load."""

    def __init__(self) -> None:
        self.provider: DiskMCProvider | None = None
        install_translation()

    def initProcessing(self) -> None:
        if self.provider is None:
            self.provider = DiskMCProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self.provider = None
