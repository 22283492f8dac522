"""Tell the core how QGIS converts between a run's CRSs."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from itertools import combinations

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsGeometry,
    QgsPointXY,
)

from ..diskmc_core.earth.operations import Choice
from .crs import crs_definition, usable_crs
from .reading import Input

EXAMPLES = 50


def qgis_choices(
    inputs: Sequence[Input],
    surface_crs: QgsCoordinateReferenceSystem,
    project_crs: QgsCoordinateReferenceSystem,
    transforms: QgsCoordinateTransformContext,
) -> list[Choice]:
    """Return the operations that the project has chosen, and examples of those that QGIS uses otherwise."""
    inputs = [found for found in inputs if found.crs.isValid()]
    systems = [*(found.crs for found in inputs), usable_crs(surface_crs)]
    choices = []
    for one, other in combinations([*systems, usable_crs(project_crs)], 2):
        if one.isValid() and other.isValid() and (pipeline := transforms.calculateCoordinateOperation(one, other)):
            ends = (other, one) if transforms.mustReverseCoordinateOperation(one, other) else (one, other)
            choices.append(Choice(_text(ends[0]), _text(ends[1]), pipeline))
    for found in inputs:
        for target in (crs for crs in systems if crs.isValid() and crs != found.crs):
            if pairs := _examples(found, QgsCoordinateTransform(found.crs, target, transforms)):
                before, after = np.array(pairs).transpose(1, 0, 2)
                choices.append(Choice(_text(found.crs), _text(target), examples=(before, after)))
    return choices


def _examples(found: Input, transform: QgsCoordinateTransform) -> list[list[tuple[float, float]]]:
    geometries, pairs = found.layer.geometries, []
    for data in filter(None, geometries[:: len(geometries) // EXAMPLES + 1]):
        geometry = QgsGeometry()
        geometry.fromWkb(data)
        middle = QgsPointXY(geometry.boundingBox().center())
        with suppress(QgsCsException):
            pairs.append([(point.x(), point.y()) for point in (middle, transform.transform(middle))])
    return pairs


def _text(crs: QgsCoordinateReferenceSystem) -> str:
    return crs_definition(crs) or ""
