"""The symbols and labels of the overview. QGIS places these names on every kind of map: they bend with a river."""

from __future__ import annotations

from qgis.core import (
    QgsLabeling,
    QgsPalLayerSettings,
    QgsRuleBasedLabeling,
    QgsSimpleMarkerSymbolLayer,
    QgsSymbol,
    QgsUnitTypes,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)

from inland_ecdis.portrayal.display import Display
from inland_ecdis.portrayal.symbols import Brushes, driven, line, marker, text_format, true_direction

PLACES = ("lock", "town", "village", "bridge", "kilometre", "water")
_DOTS_MM = {"town": 2.0, "village": 1.3, "kilometre": 1.3}
_LOCK_MM = 3.6
_NAME_EVERY_MM = 220
# By place: the size of its name in mm, its colour, and its priority.
_NAMES = {
    "lock": (3.3, "FIGURES", 7),
    "town": (3.8, "FIGURES", 8),
    "village": (3.0, "FIGURES", 4),
    "kilometre": (2.7, "NAMES", 3),
    "water": (3.0, "WATER_NAMES", 2),
}


def place_symbol(style: str, display: Display) -> QgsSymbol:
    brushes, shapes = Brushes(display.palette), QgsSimpleMarkerSymbolLayer.Shape
    if style == "lock":
        drawing = brushes.drawing("chart/lock")
        drawing.setSize(_LOCK_MM)
        return marker(drawing)
    if style == "bridge":
        across = QgsSimpleMarkerSymbolLayer(shapes.Line, 2.0)
        across.setStrokeColor(brushes.colour("BANK"))
        across.setStrokeWidth(0.35)
        return marker(driven(across, Angle=true_direction('"angle" + 90')))
    if style not in _DOTS_MM:  # QGIS labels only what has a symbol
        return marker(QgsSimpleMarkerSymbolLayer.create({"size": "0.1", "color": "0,0,0,0", "outline_style": "no"}))
    dot = QgsSimpleMarkerSymbolLayer(shapes.Circle, _DOTS_MM[style])
    fill, edge = ("HALO", "WATER_NAMES") if style == "kilometre" else ("NAMES", "HALO")
    dot.setColor(brushes.colour(fill))
    dot.setStrokeColor(brushes.colour(edge))
    dot.setStrokeWidth(0.25)
    return marker(dot)


def waterway_symbol(style: str, display: Display) -> QgsSymbol:
    dashes, width_mm, token = style.split()
    return line(Brushes(display.palette).stroke(dashes, float(width_mm), token))


def place_names(display: Display, in_scale: str) -> QgsRuleBasedLabeling:
    root = QgsRuleBasedLabeling.Rule(None)
    for style, (size_mm, token, priority) in _NAMES.items():
        label = _name(display, size_mm, token, priority, bold=style in ("lock", "town"))
        label.autoWrapLength = 20
        if style == "water":
            label.placement, label.dist = QgsPalLayerSettings.Placement.OverPoint, 0
            label.multilineAlign = QgsPalLayerSettings.MultiLineAlign.MultiCenter
        else:
            label.placement = QgsPalLayerSettings.Placement.OrderedPositionsAroundPoint
            label.offsetType, label.dist = QgsPalLayerSettings.OffsetType.FromSymbolBounds, 0.4
        root.appendChild(QgsRuleBasedLabeling.Rule(label, 0, 0, f"\"style\" = '{style}' AND {in_scale}", style))
    return QgsRuleBasedLabeling(root)


def waterway_names(display: Display) -> QgsVectorLayerSimpleLabeling:
    label = _name(display, 3.6, "WATER_NAMES", 9, bold=True)
    label.placement, label.dist = QgsPalLayerSettings.Placement.Curved, 1.4
    sides = QgsLabeling.LinePlacementFlag
    label.lineSettings().setPlacementFlags(sides.AboveLine | sides.BelowLine | sides.MapOrientation)
    label.repeatDistance = _NAME_EVERY_MM
    label.thinningSettings().setMinimumFeatureSize(5)  # the name of a mere stub would lie across the main waterway
    label.lineSettings().setOverrunDistance(6)
    label.lineSettings().setOverrunDistanceUnit(QgsUnitTypes.RenderUnit.RenderMillimeters)
    # No name can follow every bend, so it follows a line that keeps within about 0.7 mm of the axis.
    label.geometryGenerator = "smooth(simplify($geometry, @map_scale * 8e-9), 2, 0.1)"
    label.geometryGeneratorEnabled = True
    label.geometryGeneratorType = QgsWkbTypes.GeometryType.LineGeometry
    return QgsVectorLayerSimpleLabeling(label)


def _name(display: Display, size_mm: float, token: str, priority: int, *, bold: bool) -> QgsPalLayerSettings:
    brushes, label = Brushes(display.palette), QgsPalLayerSettings()
    halo = brushes.colour("HALO", 0.6)
    label.setFormat(text_format(size_mm, brushes.colour(token), bold=bold, italic=token == "WATER_NAMES", halo=halo))
    label.fieldName, label.priority = "text", priority
    return label
