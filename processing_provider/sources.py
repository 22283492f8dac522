"""An input layer, detached from the project so that a worker thread may read it."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsFields,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
    QgsVectorLayerSelectedFeatureSource,
    QgsWkbTypes,
)

from ..diskmc_core.messages import tr
from ..diskmc_core.monitor import Monitor
from .crs import crs_definition, layer_crs
from .origins import Origin, layer_names, origin_of


@dataclass(frozen=True)
class DetachedSource:
    """A layer as it was when the run began. Later edits do not show, and the layer may even be removed."""

    name: str
    fields: QgsFields
    crs: QgsCoordinateReferenceSystem
    wkt: str | None
    is_table: bool
    #: As the provider claims it; -1 if it does not know.
    count: int
    features: QgsVectorLayerFeatureSource | QgsVectorLayerSelectedFeatureSource
    #: Holds the limit and the filter that were set in the dialog.
    request: QgsFeatureRequest
    #: By field, the text that stands in an unsaved feature for a value that the database will fill in.
    placeholders: list[str]
    origin: Origin
    #: The layers of a file that was given by its path alone.
    layers_in_file: list[str]
    #: The address, if QGIS's provider of delimited text reads it.
    delimited_uri: str | None

    def warn_if_incomplete(self, read: int, monitor: Monitor) -> None:
        """Warn if fewer features were `read` than the provider claims."""
        if read < self.count:
            message = tr(
                'Layer "{layer}" claims {total} features, but only {count} could be read. The file may be damaged.',
                layer=self.name,
                total=self.count,
                count=read,
            )
            monitor.warn(message)


def detached_source(
    role: str,
    source: QgsProcessingFeatureSource,
    layer: QgsVectorLayer,
    parameter: Any,
    given: Any,
    context: QgsProcessingContext,
) -> DetachedSource:
    """Detach the `layer` behind Processing's `source`, which would go on reading the live one.

    `parameter` is the value that the algorithm was passed, and `given` the layer or the path in it.
    """
    request, features = QgsFeatureRequest(), QgsVectorLayerFeatureSource
    if isinstance(parameter, QgsProcessingFeatureSourceDefinition):
        request.setLimit(parameter.featureLimit)
        if expression := getattr(parameter, "filterExpression", ""):  # from QGIS 3.32
            request.setFilterExpression(expression).setExpressionContext(context.expressionContext())
        if parameter.selectedFeaturesOnly:
            features = QgsVectorLayerSelectedFeatureSource
    fields, provider, crs, origin = source.fields(), layer.dataProvider(), layer_crs(layer), origin_of(layer)
    stored = [provider.fields().lookupField(name) for name in fields.names()]
    is_bare_path = isinstance(given, str) and "|" not in given and given != layer.id()
    return DetachedSource(
        name=source.sourceName() or role,
        fields=fields,
        crs=crs,
        wkt=crs_definition(crs),
        is_table=source.wkbType() == QgsWkbTypes.Type.NoGeometry,
        count=source.featureCount(),
        features=features(layer),
        request=request,
        placeholders=[provider.defaultValueClause(index) if index >= 0 else "" for index in stored],
        origin=origin,
        layers_in_file=layer_names(layer) if origin.files and is_bare_path and layer.providerType() == "ogr" else [],
        delimited_uri=layer.source() if origin.files and layer.providerType() == "delimitedtext" else None,
    )
