"""What a still map does differently from the window: names are real labels, and patterns are vectors."""

from __future__ import annotations

from collections.abc import Callable

from qgis.core import (
    QgsFeatureRenderer,
    QgsLabelObstacleSettings,
    QgsPalLayerSettings,
    QgsPointPatternFillSymbolLayer,
    QgsProperty,
    QgsRandomMarkerFillSymbolLayer,
    QgsRenderContext,
    QgsSimpleLineCallout,
    QgsSvgMarkerSymbolLayer,
    QgsSymbol,
    QgsSymbolLayer,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from inland_ecdis.chart.schema import DRAWN_TABLES
from inland_ecdis.portrayal.chart.styles import apply_style, obstacles
from inland_ecdis.portrayal.display import Display
from inland_ecdis.portrayal.layout.chart_words import style_words
from inland_ecdis.portrayal.symbols import PROPERTY, Brushes, line, marker, text_format
from inland_ecdis.portrayal.traffic.all_layers import LAYERS

# @map_rotation does not follow an atlas.
ROTATION = "coalesce(attribute(@atlas_feature, 'rotation'), @map_rotation)"
_NAME_MM = 2.6
_SMALLER = 0.8  # a page is read from nearer than a screen in a wheelhouse


def style_chart(layer: QgsVectorLayer, table: str, display: Display) -> None:
    """Styles a copy of one of the library's tables."""
    classes: dict[str, set[str]] = {}  # by style
    if table in DRAWN_TABLES:
        for feature in layer.getFeatures():
            classes.setdefault(feature["style"], set()).add(feature["acronym"])
    apply_style(layer, table, sorted(classes), display, still=True)
    renderer = layer.renderer()
    if table == "cells":
        for symbol in renderer.symbols(QgsRenderContext()):
            _without_tiles(symbol, _in_rows)
    elif table == "texts":
        (in_scale,) = layer.labeling().rootRule().children()
        for rule in in_scale.children():
            look = rule.settings().format()
            look.setSize(look.size() * _SMALLER)
            rule.settings().setFormat(look)
    else:
        for index, category in enumerate(renderer.categories()):
            renderer.updateCategorySymbol(index, _without_tiles(category.symbol().clone(), _scattered))
            style = category.value()
            if category.label() == style:
                renderer.updateCategoryLabel(index, style_words(style, classes.get(style, ()), display))


def _without_tiles(symbol: QgsSymbol, pattern: Callable[[float], QgsSymbolLayer]) -> QgsSymbol:
    """Replaces SVG fills by patterns of markers. QGIS makes a raster of an SVG fill, also in a PDF."""
    for at, tile in enumerate(symbol.symbolLayers()):
        if tile.layerType() == "SVGFill":
            fill = pattern(tile.patternWidth())
            fill.setSubSymbol(marker(QgsSvgMarkerSymbolLayer(tile.svgFilePath(), tile.patternWidth())))
            symbol.changeSymbolLayer(at, fill)
    return symbol


def _in_rows(width_mm: float) -> QgsSymbolLayer:
    fill = QgsPointPatternFillSymbolLayer()
    fill.setDistanceX(width_mm)
    fill.setDistanceY(width_mm)
    return fill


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
    """Takes the captions that move out of a symbol, and shrinks the rest. Returns their colours and boldness."""
    taken = []
    for at in reversed(range(symbol.symbolLayerCount())):
        part = symbol.symbolLayer(at)
        _follow_atlas(part)
        if part.subSymbol():
            taken += _take_captions(part.subSymbol(), movable=movable)
            if not part.subSymbol().symbolLayerCount():
                symbol.deleteSymbolLayer(at)
        elif part.layerType() == "FontMarker":
            part.setSize(part.size() * _SMALLER)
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
