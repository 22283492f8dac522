"""The page behind an algorithm's Help button. It is a local file in the user's language, so it needs no network."""

from __future__ import annotations

from html import escape
from pathlib import Path

from qgis.core import QgsProcessingAlgorithm, QgsProcessingParameterDefinition, QgsProcessingUtils

from ..diskmc_core.messages import tr
from . import PLUGIN_FOLDER

_FLAGS = QgsProcessingParameterDefinition.Flag


def manual_url(page: str) -> str:
    """Return a page of the manual. The zip has them as HTML, and a clone only as Markdown."""
    path = PLUGIN_FOLDER / "docs" / f"{page}.html"
    return (path if path.exists() else path.with_suffix(".md")).as_uri()


def help_url(algorithm: QgsProcessingAlgorithm) -> str:
    """Write an algorithm's page into Processing's temporary folder. If that fails, return the manual's reference."""
    path = Path(QgsProcessingUtils.tempFolder(), f"diskmc-{algorithm.name()}.html")
    try:
        path.write_text(_page(algorithm), encoding="utf-8")
    except OSError:
        return manual_url("parameters")
    return path.absolute().as_uri()


def _page(algorithm: QgsProcessingAlgorithm) -> str:
    manual = {"first-run": tr("A first run"), "recipes": tr("Recipes"), "parameters": tr("Reference")}
    links = " · ".join(f'<a href="{escape(manual_url(page))}">{escape(label)}</a>' for page, label in manual.items())
    sections: dict[str, list[str]] = {tr("Parameters"): [], tr("Advanced parameters"): [], tr("Outputs"): []}
    for parameter in algorithm.parameterDefinitions():
        if not parameter.flags() & _FLAGS.FlagHidden:
            position = 2 if parameter.isDestination() else int(bool(parameter.flags() & _FLAGS.FlagAdvanced))
            label = f"<b>{escape(parameter.description())}</b> <code>{parameter.name()}</code>"
            list(sections.values())[position].append(f"<dt>{label}</dt><dd>{escape(parameter.help())}</dd>")
    title, style = escape(algorithm.displayName()), (PLUGIN_FOLDER / "docs" / "manual.css").read_text(encoding="utf-8")
    return "\n".join(
        [
            f'<!DOCTYPE html><meta charset="utf-8"><title>{title}</title><style>{style}</style><h1>{title}</h1>',
            *(f"<p>{escape(line)}</p>" for line in algorithm.shortHelpString().splitlines()),
            f"<p>{escape(tr('The manual, in English:'))} {links}</p>",
            *(f"<h2>{escape(heading)}</h2><dl>{''.join(entries)}</dl>" for heading, entries in sections.items()),
        ]
    )
