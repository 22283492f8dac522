"""CRSs that outlive the thread that made them.

QGIS frees a CRS's PROJ object when the thread that created it ends, as Qt's workers do after 30 idle seconds. The
CRS then still claims to be valid, but has no WKT, transforms nothing, and may stay in QGIS's cache of CRSs.
"""

from __future__ import annotations

import re
from collections.abc import Sequence

from qgis.core import QgsCoordinateReferenceSystem, QgsMapLayer


def crs_definition(crs: QgsCoordinateReferenceSystem) -> str | None:
    """Return a CRS in full, so that one with no EPSG code works too."""
    crs = usable_crs(crs)
    return str(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED)) if crs.isValid() else None


def usable_crs(crs: QgsCoordinateReferenceSystem, wkt: str | None = None) -> QgsCoordinateReferenceSystem:
    """Return the CRS, or if it has expired a new one from its `wkt`, its code or its PROJ string."""
    # On one line, the text may come from a cache.
    if not crs.isValid() or crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED, multiline=True):
        return crs
    QgsCoordinateReferenceSystem.invalidateCache()
    for definition in (f"WKT:{wkt or ''}", crs.authid(), f"PROJ:{crs.toProj()}"):
        if (renewed := QgsCoordinateReferenceSystem(definition)).isValid():
            renewed.setCoordinateEpoch(crs.coordinateEpoch())
            break
    return renewed


def layer_crs(layer: QgsMapLayer) -> QgsCoordinateReferenceSystem:
    """Return a layer's CRS in working order. A temporary layer's source spells out a CRS that has no code."""
    crs = layer.crs()
    spelled = re.search(r"[?&]crs=wkt:(.*?\])(?:&\w+=|$)", layer.source(), re.DOTALL)
    if spelled and not crs.authid():
        as_made = usable_crs(crs, spelled[1])
        if crs.toProj() in ("", as_made.toProj()):  # or else another was assigned since
            return as_made
    return usable_crs(crs)


def keep_for_outputs(systems: Sequence[QgsCoordinateReferenceSystem]) -> None:
    """Have this thread make the CRSs that temporary outputs will find in QGIS's cache, so that theirs cannot expire."""
    definitions = [crs.authid() or f"wkt:{crs_definition(crs)}" for crs in systems if crs.isValid()]
    # Those that are cached already may belong to a worker.
    QgsCoordinateReferenceSystem.invalidateCache()
    for definition in (*definitions, "EPSG:4326"):
        QgsCoordinateReferenceSystem(definition)
