"""The outputs and results that several algorithms have. Their names are a contract."""

from __future__ import annotations

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterRasterDestination,
)

from ..diskmc_core.messages import tr
from .parameters import LINES, POINTS, explained

SKIPPED = {"optional": True, "createByDefault": False}


def layer(name: str, label: str, kind: QgsProcessing.SourceType, help_text: str) -> QgsProcessingParameterDefinition:
    """Return an output layer that is skipped unless it is asked for."""
    return explained(QgsProcessingParameterFeatureSink(name, label, kind, **SKIPPED), help_text)


def loads() -> QgsProcessingParameterDefinition:
    help_text = tr(
        "A point for each station that is on, with its attributes, its number (station), whether it exists today "
        "(existing), the demand that it serves (served), and the demand lost without it (sole)."
    )
    return layer("LOADS", tr("Loads of the stations"), POINTS, help_text)


def links(are_possible: bool = True) -> QgsProcessingParameterDefinition:
    """Return the links. Where the demand is never points they are hidden, and a script that asks is told why."""
    help_text = tr("A line from each demand point to the k nearest stations that cover it. Only for points.")
    parameter = layer("LINKS", tr("Links to the stations"), LINES, help_text)
    return parameter if are_possible else hidden(parameter)


def hidden(parameter: QgsProcessingParameterDefinition) -> QgsProcessingParameterDefinition:
    """Take a parameter out of the dialog. Scripts may still set it."""
    parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagHidden)
    return parameter


def coverage(kind: QgsProcessing.SourceType) -> QgsProcessingParameterDefinition:
    help_text = tr("The demand, with the number of stations that it needs (needed) and gets (depth).")
    return layer("COVERAGE", tr("Coverage"), kind, help_text)


def coverage_map() -> QgsProcessingParameterDefinition:
    return explained(
        QgsProcessingParameterRasterDestination("COVERAGE_MAP", tr("Map of the ground covered"), **SKIPPED),
        tr("Needs a DEM. A raster on its grid: how many stations cover each cell, and in band 2 which serves it."),
    )


def report() -> QgsProcessingParameterDefinition:
    return explained(
        QgsProcessingParameterFileDestination("REPORT", tr("Report"), tr("HTML files (*.html)"), **SKIPPED),
        tr("One page to hand on: the answer, a map, the stations with their loads, and what is proved."),
    )


def results(*names: str) -> list[QgsProcessingOutputDefinition]:
    """Return these results, and those that every algorithm has."""
    labels = {
        "COST": tr("Cost"),
        "DISK_COUNT": tr("Number of disks"),
        "RADIUS": tr("Radius (m)"),
        "LOWER_BOUND": tr("Lower bound"),
        "UPPER_BOUND": tr("Upper bound"),
        "GAP": tr("Gap (%)"),
        "STATUS": tr("Status"),
        "VALUE": tr("Value covered"),
        "SHARE": tr("Share covered (%)"),
        "VALUE_BEFORE": tr("Value covered today"),
        "SHARE_BEFORE": tr("Share covered today (%)"),
    }
    return [
        (QgsProcessingOutputString if name == "STATUS" else QgsProcessingOutputNumber)(name, labels[name])
        for name in (*names, "VALUE", "SHARE", "VALUE_BEFORE", "SHARE_BEFORE")
    ]
