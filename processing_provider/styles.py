"""How the outputs look when QGIS loads them."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsColorRampShader,
    QgsExpression,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMapLayer,
    QgsMarkerSymbol,
    QgsPalettedRasterRenderer,
    QgsPalLayerSettings,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProperty,
    QgsRasterLayer,
    QgsRasterRenderer,
    QgsRasterShader,
    QgsRendererCategory,
    QgsRuleBasedRenderer,
    QgsSingleBandPseudoColorRenderer,
    QgsSingleSymbolRenderer,
    QgsStyle,
    QgsSymbol,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from ..diskmc_core.messages import readable, ticks, tr
from ..diskmc_core.outputs.names import naming_fields
from .values import as_text

Style = Callable[[Any], None]

RED = "215,25,28"
#: Orange is where a slightly low margin would lose the link.
SPARE_CLASSES = (3, "#fdae61"), (10, "#c6dbef"), (20, "#6baed6"), (30, "#2171b5")


def disks(layer: QgsVectorLayer) -> None:
    """Faint fills, which darken where disks overlap, inside firm outlines."""
    symbol = QgsFillSymbol.createSimple(
        {"color": "43,123,186,40", "outline_color": "27,92,146", "outline_width": "0.3"}
    )
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))


def ranges(layer: QgsVectorLayer) -> None:
    """Dashed outlines alone, for disks that do not cover all that is in them."""
    look = {"style": "no", "outline_color": "27,92,146,150", "outline_width": "0.25", "outline_style": "dash"}
    layer.setRenderer(QgsSingleSymbolRenderer(QgsFillSymbol.createSimple(look)))


def stations(layer: QgsVectorLayer) -> None:
    """New stations as dark triangles, and existing ones as green dots."""
    categories = [
        QgsRendererCategory(value, _station_symbol(value, 3.6), label)
        for value, label in enumerate((tr("New stations"), tr("Existing stations")))
    ]
    layer.setRenderer(QgsCategorizedSymbolRenderer("existing", categories))


def loads(layer: QgsVectorLayer) -> None:
    """Stations in classes of size by what they serve, labelled with their names and that figure."""
    largest = float(layer.maximumValue(layer.fields().lookupField("served")) or 0) if layer.featureCount() else 0.0
    root = QgsRuleBasedRenderer.Rule(None)
    lows = [low for low in ticks(0, largest or 1, 4) if low < largest] or [0.0]
    for value, kind in enumerate((tr("new"), tr("existing"))):
        for rank, low in reversed(list(enumerate(lows))):
            high = lows[rank + 1] if rank + 1 < len(lows) else None
            test = f'"existing" = {value} AND "served" >= {low}' + (f' AND "served" < {high}' if high else "")
            if next(layer.getFeatures(test), None) is not None:
                label = tr(
                    "{low} to {high} served, {kind}", low=readable(low), high=readable(high or largest), kind=kind
                )
                symbol = _station_symbol(value, 7.5 * ((rank + 1) / len(lows)) ** 0.5)
                root.appendChild(QgsRuleBasedRenderer.Rule(symbol, filterExp=test, label=label))
    layer.setRenderer(QgsRuleBasedRenderer(root))
    _label_with_names(layer, f'format_number("served", {2 * (largest < 100 and largest % 1 > 0)})')


def links(layer: QgsVectorLayer) -> None:
    """One colour for each station. Links to a second or later station are faint."""
    categories, opacity = [], QgsProperty.fromExpression('if("rank" = 1, 85, 12)')
    for number in sorted(map(int, layer.uniqueValues(layer.fields().lookupField("station")))):
        symbol = QgsLineSymbol.createSimple({"width": "0.2"})
        # The golden angle keeps the hues of nearby numbers apart.
        symbol.setColor(QColor.fromHslF(number * 0.381966 % 1, 0.7, 0.34 + 0.08 * (number % 3)))
        symbol.setDataDefinedProperty(QgsSymbol.Property.PropertyOpacity, opacity)
        categories.append(QgsRendererCategory(number, symbol, tr("Station {number}", number=number)))
    layer.setRenderer(QgsCategorizedSymbolRenderer("station", categories))


def ground(layer: QgsRasterLayer) -> None:
    """The dB to spare by radio, and otherwise the depth. Nothing where no station covers."""
    renderer = _spare_renderer(layer) if layer.bandCount() > 2 else _depth_renderer(layer)
    renderer.setOpacity(0.65)
    layer.setRenderer(renderer)


def coverage(layer: QgsVectorLayer) -> None:
    """One colour for each depth of cover, darker with more disks, and red for what is left out."""
    is_short = '"depth" < "needed"'
    depths = sorted(layer.uniqueValues(layer.fields().lookupField("depth")), key=int)
    depths = [
        depth for depth in depths if any(True for _ in layer.getFeatures(f'"depth" = {depth} AND NOT {is_short}'))
    ]
    categories = []
    for rank, depth in enumerate(depths):
        colour = _depth_colour(rank, len(depths))
        symbol = _plain_symbol(layer, f"{colour.red()},{colour.green()},{colour.blue()}", size=1.4)
        categories.append(QgsRendererCategory(depth, symbol, tr("Depth {depth}", depth=depth)))
    if next(layer.getFeatures(is_short), None) is None:
        layer.setRenderer(QgsCategorizedSymbolRenderer("depth", categories))
    else:
        short = QgsRendererCategory(-1, _plain_symbol(layer, RED, size=1.4), tr("Left out"))
        layer.setRenderer(QgsCategorizedSymbolRenderer(f'if({is_short}, -1, "depth")', [short, *categories]))


def reached(layer: QgsVectorLayer) -> None:
    """Roads that no station reaches in bold red, over thin blue ones that darken with more stations."""
    root = QgsRuleBasedRenderer.Rule(None)
    for test, label, colour, width in (
        ('"depth" = 0', tr("Not reached"), RED, 0.7),
        ('"depth" = 1', tr("Reached by one station"), "107,174,214", 0.3),
        ('"depth" > 1', tr("Reached by several"), "8,81,156", 0.3),
    ):
        symbol = QgsLineSymbol.createSimple({"color": colour, "width": str(width), "capstyle": "round"})
        symbol.symbolLayer(0).setRenderingPass(int(colour == RED))
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, filterExp=test, label=label))
    layer.setRenderer(QgsRuleBasedRenderer(root))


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


def _depth_renderer(layer: QgsRasterLayer) -> QgsRasterRenderer:
    deepest = int(layer.dataProvider().bandStatistics(1).maximumValue)
    classes = [
        QgsPalettedRasterRenderer.Class(depth, _depth_colour(depth - 1, deepest), tr("Depth {depth}", depth=depth))
        for depth in range(1, deepest + 1)
    ]
    return QgsPalettedRasterRenderer(layer.dataProvider(), 1, classes)


def _spare_renderer(layer: QgsRasterLayer) -> QgsRasterRenderer:
    classes = [
        QgsColorRampShader.ColorRampItem(top, QColor(colour), label)
        for top, colour, label in (
            *((top, colour, tr("Up to {decibels} dB to spare", decibels=top)) for top, colour in SPARE_CLASSES),
            (math.inf, "#08306b", tr("More to spare")),
        )
    ]
    ramp, shader = QgsColorRampShader(0, SPARE_CLASSES[-1][0]), QgsRasterShader()
    ramp.setColorRampType(QgsColorRampShader.Type.Discrete)
    ramp.setColorRampItemList(classes)
    shader.setRasterShaderFunction(ramp)
    return QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 3, shader)


def _station_symbol(existing: int, size: float) -> QgsSymbol:
    shape, colour, size = ("circle", "26,152,80", 0.75 * size) if existing else ("triangle", "16,48,77", size)
    return QgsMarkerSymbol.createSimple({"name": shape, "color": colour, "outline_color": "white", "size": str(size)})


def _label_with_names(layer: QgsVectorLayer, figure: str) -> None:
    """Label each station with its name, or else its number, over the value of an expression."""
    fields = layer.fields().names()[: layer.fields().lookupField("station")]
    rows = [[as_text(feature[name]) for name in fields] for feature in layer.getFeatures()]
    columns = (QgsExpression.quotedColumnRef(fields[position]) for position in naming_fields(fields, rows))
    names = [*(f"nullif(to_string({column}), '')" for column in columns), "'#' || \"station\""]
    settings, look, halo = QgsPalLayerSettings(), QgsTextFormat(), QgsTextBufferSettings()
    settings.fieldName, settings.isExpression = f"coalesce({', '.join(names)}) || '\\n' || {figure}", True
    settings.dist, settings.autoWrapLength = 3, 24
    halo.setEnabled(True)
    look.setBuffer(halo)
    look.setSize(8)
    settings.setFormat(look)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)


def _depth_colour(rank: int, count: int) -> QColor:
    """Return the colour of one of some depths, darker with more disks."""
    darkness, ramp = rank / max(count - 1, 1), QgsStyle.defaultStyle().colorRamp("Viridis")
    return ramp.color(0.95 - 0.85 * darkness) if ramp else QColor.fromHslF(0.4, 0.6, 0.8 - 0.6 * darkness)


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
        if layer.isSpatial():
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
        # Later ones go on top, from QGIS 3.32.
        order = table, ground, reached, coverage, disks, ranges, links, stations, drivers, loads, gaps
        details.layerSortKey = order.index(style)
