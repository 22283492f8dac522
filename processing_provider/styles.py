"""How the outputs look when QGIS loads them."""

from __future__ import annotations

from collections.abc import Callable

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMapLayer,
    QgsMarkerSymbol,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProperty,
    QgsRendererCategory,
    QgsSingleSymbolRenderer,
    QgsStyle,
    QgsSymbol,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from ..diskmc_core.messages import tr

Style = Callable[[QgsVectorLayer], None]

RED = "215,25,28"


def disks(layer: QgsVectorLayer) -> None:
    """Faint fills, which darken where disks overlap, inside firm outlines."""
    symbol = QgsFillSymbol.createSimple(
        {"color": "43,123,186,40", "outline_color": "27,92,146", "outline_width": "0.3"}
    )
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))


def stations(layer: QgsVectorLayer) -> None:
    """New stations as dark triangles, and existing ones as green dots."""
    looks = (
        (0, tr("New stations"), "triangle", "16,48,77", "3.6"),
        (1, tr("Existing stations"), "circle", "26,152,80", "2.6"),
    )
    categories = [
        QgsRendererCategory(
            value,
            QgsMarkerSymbol.createSimple({"name": shape, "color": colour, "outline_color": "white", "size": size}),
            label,
        )
        for value, label, shape, colour, size in looks
    ]
    layer.setRenderer(QgsCategorizedSymbolRenderer("existing", categories))


def coverage(layer: QgsVectorLayer) -> None:
    """One colour for each depth of cover, darker with more disks, and red for what is left out."""
    is_short = '"depth" < "needed"'
    depths = sorted(layer.uniqueValues(layer.fields().lookupField("depth")), key=int)
    depths = [
        depth for depth in depths if any(True for _ in layer.getFeatures(f'"depth" = {depth} AND NOT {is_short}'))
    ]
    ramp = QgsStyle.defaultStyle().colorRamp("Viridis")
    categories = []
    for rank, depth in enumerate(depths):
        darkness = rank / max(len(depths) - 1, 1)
        colour = ramp.color(0.95 - 0.85 * darkness) if ramp else QColor.fromHslF(0.4, 0.6, 0.8 - 0.6 * darkness)
        symbol = _plain_symbol(layer, f"{colour.red()},{colour.green()},{colour.blue()}", size=1.4)
        categories.append(QgsRendererCategory(depth, symbol, tr("Depth {depth}", depth=depth)))
    if next(layer.getFeatures(is_short), None) is None:
        layer.setRenderer(QgsCategorizedSymbolRenderer("depth", categories))
    else:
        short = QgsRendererCategory(-1, _plain_symbol(layer, RED, size=1.4), tr("Left out"))
        layer.setRenderer(QgsCategorizedSymbolRenderer(f'if({is_short}, -1, "depth")', [short, *categories]))


def drivers(layer: QgsVectorLayer) -> None:
    """Markers whose area is their share of the bound."""
    symbol = QgsMarkerSymbol.createSimple({"color": "232,113,10,200", "outline_color": "white", "size": "3"})
    largest = float(layer.maximumValue(layer.fields().lookupField("share"))) if layer.featureCount() else 1.0
    symbol.setDataDefinedSize(QgsProperty.fromExpression(f'7 * sqrt("share" / {largest})'))
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))


def gaps(layer: QgsVectorLayer) -> None:
    """Red, with an outline wide enough to show a sliver."""
    layer.setRenderer(QgsSingleSymbolRenderer(_plain_symbol(layer, RED, size=2.2, outline=0.5)))


def table(layer: QgsVectorLayer) -> None:
    """A table has nothing to draw."""


def _plain_symbol(layer: QgsVectorLayer, colour: str, size: float, outline: float = 0.1) -> QgsSymbol:
    if layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry:
        return QgsMarkerSymbol.createSimple({"color": colour, "outline_style": "no", "size": str(size)})
    if layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry:
        return QgsLineSymbol.createSimple({"color": colour, "width": "0.8"})
    return QgsFillSymbol.createSimple(
        {"color": f"{colour},190", "outline_color": colour, "outline_width": str(outline)}
    )


class _Styler(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, style: Style) -> None:
        super().__init__()
        self.style = style

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        if isinstance(layer, QgsVectorLayer) and layer.isSpatial():
            self.style(layer)
            layer.triggerRepaint()
        _waiting.discard(self)


# QGIS owns the C++ half of a post-processor, but lets Python collect the half that does the work.
_waiting: set[_Styler] = set()


def apply_when_loaded(context: QgsProcessingContext, location: str, style: Style) -> None:
    """Style an output if QGIS is going to add it to the project."""
    if context.willLoadLayerOnCompletion(location):
        styler = _Styler(style)
        _waiting.add(styler)
        details = context.layerToLoadOnCompletionDetails(location)
        details.setPostProcessor(styler)
        details.layerSortKey = (table, coverage, disks, stations, drivers, gaps).index(
            style
        )  # higher on top, from QGIS 3.32
