"""Give the core's messages, and the provider's, QGIS's language."""

from __future__ import annotations

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QTranslator

from ..diskmc_core.messages import CONTEXT, set_translator
from . import PLUGIN_FOLDER


def install_translation() -> None:
    """Use the compiled translation for QGIS's locale, if there is one."""
    translator = QTranslator()
    language = QgsApplication.locale()[:2].lower()
    if translator.load(str(PLUGIN_FOLDER / "i18n" / f"diskmc_{language}.qm")):
        set_translator(lambda text: translator.translate(CONTEXT, text) or text)
    else:
        set_translator(str)
