"""What a still map does differently from the window: names are real labels, and patterns are vectors."""

from __future__ import annotations

from qgis.core import (
    QgsExpressionContextUtils,
    QgsFeatureRenderer,
    QgsLabelObstacleSettings,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRandomMarkerFillSymbolLayer,
    QgsRenderContext,
    QgsRuleBasedLabeling,
    QgsSimpleLineCallout,
    QgsSvgMarkerSymbolLayer,
    QgsSymbol,
    QgsSymbolLayer,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from inland_ecdis.portrayal.chart.styles import apply_style, obstacles
from inland_ecdis.portrayal.display import Display
from inland_ecdis.portrayal.layout.chart_words import style_words
from inland_ecdis.portrayal.layout.paper import REDUCTION
from inland_ecdis.portrayal.symbols import PROPERTY, Brushes, line, marker, text_format
from inland_ecdis.portrayal.traffic.all_layers import LAYERS

# @map_rotation does not follow an atlas.
ROTATION = "coalesce(attribute(@atlas_feature, 'rotation'), @map_rotation)"
ON_THIS_SHEET = "\"sheet\" = coalesce(attribute(@atlas_feature, 'sheet'), 1)"
_NAME_MM = 2.6
_LEAST_TEXT_MM = 2.1  # 6 points


def reduce(layer: QgsVectorLayer, scale: float, *, is_traffic: bool) -> None:
    """Makes a layer's symbols and texts smaller on a map of this scale.

    The traffic's styles work out from the scale how long a hull is beside a symbol, so they are told the reduced one.
    """
    layer.renderer().setReferenceScale(scale * REDUCTION)
    labelling = layer.labeling()
    for part in labelling.rootRule().descendants() if isinstance(labelling, QgsRuleBasedLabeling) else ():
        if label := part.settings():
            look = label.format()
            look.setSize(max(look.size(), _LEAST_TEXT_MM / REDUCTION))
            label.setFormat(look)
    if is_traffic:
        QgsExpressionContextUtils.setLayerVariable(layer, "map_scale", scale * REDUCTION)


def style_chart(layer: QgsVectorLayer, table: str, display: Display) -> None:
    """Styles a copy of one of the library's tables."""
    classes: dict[str, set[str]] = {}  # by style
    if table != "cells":
        for feature in layer.getFeatures():
            classes.setdefault(feature["style"], set()).add(feature["acronym"])
    apply_style(layer, table, sorted(classes), display, still=True)
    renderer = layer.renderer()
    if renderer.type() == "categorizedSymbol":
        for index, category in enumerate(renderer.categories()):
            renderer.updateCategorySymbol(index, _without_tiles(category.symbol().clone()))
            style = category.value()
            if category.label() == style:
                renderer.updateCategoryLabel(index, style_words(style, classes.get(style, ()), display))


def _without_tiles(symbol: QgsSymbol) -> QgsSymbol:
    """Replaces SVG fills by patterns of markers. QGIS makes a raster of an SVG fill, also in a PDF."""
    for at, tile in enumerate(symbol.symbolLayers()):
        if tile.layerType() == "SVGFill":
            fill = _scattered(tile.patternWidth())
            fill.setSubSymbol(marker(QgsSvgMarkerSymbolLayer(tile.svgFilePath(), tile.patternWidth())))
            symbol.changeSymbolLayer(at, fill)
    return symbol


def _scattered(width_mm: float) -> QgsSymbolLayer:
    """A pattern at random places. Rows need clipping, which an SVG file loses: they would cover the neighbours."""
    by_density = QgsRandomMarkerFillSymbolLayer.CountMethod.DensityBasedCount
    fill = QgsRandomMarkerFillSymbolLayer(1, by_density, width_mm**2, seed=1)
    fill.setClipPoints(True)
    return fill


def style_traffic(layer: QgsVectorLayer, name: str, live_renderer: QgsFeatureRenderer, display: Display) -> None:
    """Styles a copy of a traffic layer like the live one, but with labels in place of the captions that move.

    The window places names for one view. Labels find their place at any scale and turn, and are text in a PDF.
    """
    layer.setRenderer(live_renderer.clone())
    renderer = layer.renderer()
    has_fixed_captions = LAYERS[name].is_board
    captions = []
    for symbol in renderer.symbols(QgsRenderContext()):
        captions += _take_captions(symbol, movable=not has_fixed_captions)
    if renderer.type() == "RuleRenderer":
        for rule in renderer.rootRule().descendants():
            if rule.symbol() and not rule.symbol().symbolLayerCount():
                rule.parent().removeChild(rule)
    if captions:
        layer.setLabeling(_labels(layer, *captions[0], display))
    elif has_fixed_captions or name == "outlines":
        layer.setLabeling(obstacles(factor=1.0))
    layer.setLabelsEnabled(layer.labeling() is not None)


def _take_captions(symbol: QgsSymbol, *, movable: bool) -> list[tuple[QColor, bool]]:
    """Takes the captions that move out of a symbol. Returns their colours and boldness."""
    taken = []
    for at in reversed(range(symbol.symbolLayerCount())):
        part = symbol.symbolLayer(at)
        _follow_atlas(part)
        if part.subSymbol():
            taken += _take_captions(part.subSymbol(), movable=movable)
            if not part.subSymbol().symbolLayerCount():
                symbol.deleteSymbolLayer(at)
        elif part.layerType() == "FontMarker":
            offset = part.dataDefinedProperties().property(PROPERTY.PropertyOffset).asExpression()
            if movable and "caption_offset" in offset:
                taken.append((part.color(), part.fontStyle() == "Bold"))
                symbol.deleteSymbolLayer(at)
    return taken


def _follow_atlas(part: QgsSymbolLayer) -> None:
    properties = part.dataDefinedProperties()
    for key in properties.propertyKeys():
        expression = properties.property(key).asExpression()
        if "@map_rotation" in expression:
            properties.setProperty(key, QgsProperty.fromExpression(expression.replace("@map_rotation", ROTATION)))


def _labels(layer: QgsVectorLayer, colour: QColor, bold: bool, display: Display) -> QgsVectorLayerSimpleLabeling:
    label = QgsPalLayerSettings()
    label.setFormat(text_format(_NAME_MM, colour, bold=bold, halo=Brushes(display.palette).colour("HALO", 0.85)))
    label.fieldName, label.priority = "caption", 10
    label.autoWrapLength = 32
    label.placement = QgsPalLayerSettings.Placement.OrderedPositionsAroundPoint
    label.offsetType, label.dist = QgsPalLayerSettings.OffsetType.FromSymbolBounds, 0.3
    label.obstacleSettings().setType(QgsLabelObstacleSettings.ObstacleType.PolygonInterior)
    if layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry:
        label.geometryGenerator, label.geometryGeneratorEnabled = "centroid($geometry)", True
        label.dist = 3.5
        label.geometryGeneratorType = QgsWkbTypes.GeometryType.PointGeometry
    leader = QgsSimpleLineCallout()  # among close neighbours a name alone does not say whose it is
    leader.setEnabled(True)
    leader.setLineSymbol(line(Brushes(display.palette).stroke("solid", 0.12, "TARGET")))
    leader.setMinimumLength(4.5)
    leader.setOffsetFromAnchor(2.0)
    label.setCallout(leader)
    keys, driven = QgsPalLayerSettings.Property, label.dataDefinedProperties()
    if "part" in layer.fields().names():
        driven.setProperty(keys.Show, QgsProperty.fromExpression("\"part\" = 'gap'"))
    if "own" in layer.fields().names():  # where there is no room for all, the moored ones go without a name
        rank = 'CASE WHEN "own" OR "selected" THEN 10 WHEN "sog_kmh" > 1 THEN 9 WHEN "name" IS NULL THEN 2 ELSE 6 END'
        driven.setProperty(keys.Priority, QgsProperty.fromExpression(rank))
    return QgsVectorLayerSimpleLabeling(label)
