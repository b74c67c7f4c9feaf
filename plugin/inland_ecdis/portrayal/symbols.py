"""QGIS symbols out of our drawings and colour tokens. Sizes are millimetres on the screen or on paper."""

from __future__ import annotations

import base64
from collections.abc import Iterable
from functools import cache

from qgis.core import (
    QgsFillSymbol,
    QgsFontMarkerSymbolLayer,
    QgsGeometryGeneratorSymbolLayer,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsProperty,
    QgsSimpleFillSymbolLayer,
    QgsSimpleLineSymbolLayer,
    QgsSvgMarkerSymbolLayer,
    QgsSymbol,
    QgsSymbolLayer,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsUnitTypes,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor, QFont, QFontInfo

from inland_ecdis.portrayal.artwork import artwork
from inland_ecdis.portrayal.display import colours

PROPERTY = QgsSymbolLayer.Property
NORTH_VARIABLE = "inland_ecdis_north"  # the direction of true north on the map's grid
TEXT_MM = 3.5
EMBEDDED = "base64:"  # starts a path that holds the drawing itself
_DASHES_MM = {"dash": [2.4, 1.4], "short": [1.2, 1.0], "dot": [0.45, 0.9], "dashdot": [3.6, 1.0, 0.5, 1.0]}


@cache
def font_family() -> str:
    """The first of the narrower sans-serif faces that is installed."""
    for family in ("Liberation Sans", "Arial", "Helvetica"):
        if QFontInfo(QFont(family)).family() == family:
            return family
    return QFontInfo(QFont("sans-serif")).family()


def text_format(
    size_mm: float, colour: QColor, *, bold: bool = False, italic: bool = False, halo: QColor | None = None
) -> QgsTextFormat:
    font = QFont(font_family())
    font.setBold(bold)
    font.setItalic(italic)
    look = QgsTextFormat()
    look.setFont(font)
    look.setSize(size_mm)
    look.setSizeUnit(QgsUnitTypes.RenderUnit.RenderMillimeters)
    look.setColor(colour)
    if halo is not None:
        edge = QgsTextBufferSettings()
        edge.setEnabled(True)
        edge.setSize(0.4)
        edge.setJoinStyle(Qt.PenJoinStyle.BevelJoin)  # quicker than round
        edge.setColor(halo)
        edge.setOpacity(halo.alphaF())
        look.setBuffer(edge)
    return look


def embedded_path(svg: bytes) -> str:
    """Puts a drawing into the style itself, so that a saved project needs none of our files."""
    return EMBEDDED + base64.b64encode(svg).decode()


def true_direction(expression: str) -> str:
    """Turns an expression for a true direction into one for the same direction on the map's grid."""
    return f"{expression} + coalesce(@{NORTH_VARIABLE}, 0)"


def driven(layer: QgsSymbolLayer, **expressions: str) -> QgsSymbolLayer:
    """Lets expressions set a symbol layer's properties, which are named as in QGIS: Angle, Offset and so on."""
    for name, expression in expressions.items():
        layer.setDataDefinedProperty(getattr(PROPERTY, f"Property{name}"), QgsProperty.fromExpression(expression))
    return layer


def _made_of(symbol: QgsSymbol, layers: Iterable[QgsSymbolLayer]) -> QgsSymbol:
    """Fills a new symbol. The constructors that take a list leave its layers to Python's collector: QGIS crashes."""
    for layer in layers:
        symbol.appendSymbolLayer(layer)
    symbol.deleteSymbolLayer(0)
    return symbol


def marker(*layers: QgsSymbolLayer) -> QgsMarkerSymbol:
    return _made_of(QgsMarkerSymbol(), layers)


def line(*layers: QgsSymbolLayer) -> QgsLineSymbol:
    return _made_of(QgsLineSymbol(), layers)


def area(*layers: QgsSymbolLayer) -> QgsFillSymbol:
    return _made_of(QgsFillSymbol(), layers)


class Brushes:
    """Makes symbol layers in one palette."""

    def __init__(self, palette: str) -> None:
        self.palette = palette

    def colour(self, token: str, opacity: float = 1.0) -> QColor:
        colour = QColor(colours(self.palette)[token])
        colour.setAlphaF(opacity)
        return colour

    def embedded(self, symbol: str) -> tuple[str, float]:
        """The path and the width of a symbol, as QGIS's SVG layers take them."""
        drawing = artwork(symbol, self.palette)
        return embedded_path(drawing.svg.encode()), drawing.width_mm

    def drawing(self, symbol: str, *, turn: str = "") -> QgsSymbolLayer:
        """A drawing that stays upright on a turned map, unless `turn` is an expression for a true direction."""
        layer = QgsSvgMarkerSymbolLayer(*self.embedded(symbol))
        return driven(layer, Angle=true_direction(turn)) if turn else layer

    def wind_arrow(self, symbol: str, right_mm: float, down_mm: str) -> QgsSymbolLayer:
        """An arrow that flies with the wind of the field `wind_to_deg`, at a fixed place beside its point."""
        # The offset of a turned drawing turns with it, so it is turned back.
        turn = "radians(" + true_direction('"wind_to_deg"') + " + @map_rotation)"
        x = f"{right_mm} * cos({turn}) + ({down_mm}) * sin({turn})"
        y = f"{-right_mm} * sin({turn}) + ({down_mm}) * cos({turn})"
        arrow = self.drawing(symbol, turn='"wind_to_deg"')
        return driven(arrow, LayerEnabled='"wind_to_deg" IS NOT NULL', Offset=f"array({x}, {y})")

    def stroke(self, dashes: str, width_mm: float, token: str, opacity: float = 1.0) -> QgsSimpleLineSymbolLayer:
        layer = QgsSimpleLineSymbolLayer(self.colour(token, opacity), width_mm)
        layer.setPenJoinStyle(Qt.PenJoinStyle.RoundJoin)
        layer.setPenCapStyle(Qt.PenCapStyle.FlatCap)
        if dashes in _DASHES_MM:
            layer.setUseCustomDashPattern(True)
            layer.setCustomDashVector(_DASHES_MM[dashes])
        return layer

    def fill(self, token: str, opacity: float = 1.0) -> QgsSimpleFillSymbolLayer:
        colour = self.colour(token, opacity)
        # A hairline of the same colour closes the seam that antialiasing leaves between neighbours.
        edge = Qt.PenStyle.SolidLine if opacity == 1 else Qt.PenStyle.NoPen
        return QgsSimpleFillSymbolLayer(colour, Qt.BrushStyle.SolidPattern, colour, edge, 0)

    def caption(
        self, text: str = '"caption"', offset: str = '"caption_offset"', *, token: str = "TARGET", bold: bool = False
    ) -> list[QgsSymbolLayer]:
        """Writes an expression as a symbol. Labels on a live layer would make QGIS redraw every labelled layer."""
        layers = []
        for colour, halo_mm in (("HALO", 0.8), (token, 0.0)):
            layer = QgsFontMarkerSymbolLayer(font_family(), "", TEXT_MM, self.colour(colour))
            layer.setFontStyle("Bold" if bold else "")
            layer.setStrokeColor(self.colour("HALO", 0.85 if halo_mm else 0))
            layer.setStrokeWidth(halo_mm)
            layer.setPenJoinStyle(Qt.PenJoinStyle.RoundJoin)
            layers.append(driven(layer, Character=f"coalesce({text}, '')", Offset=offset))
        return layers


def along(symbol: QgsMarkerSymbol, every_mm: float | None = None, *, at: str = "centralpoint") -> QgsSymbolLayer:
    """A marker turned along a line at intervals or, without one, upright `at` the middle of the part in view."""
    layer = QgsMarkerLineSymbolLayer.create(
        {"placement": "interval", "interval": str(every_mm), "offset_along_line": str(every_mm / 2), "rotate": "1"}
        if every_mm
        else {"placement": at, "rotate": "0"}
    )
    layer.setAverageAngleLength(0)  # averaging never ends on a line much shorter than a pixel (QGIS 3.22)
    layer.setSubSymbol(symbol)
    return layer


def at_corners(symbol: QgsMarkerSymbol) -> QgsSymbolLayer:
    """A marker at each corner of a clockwise ring, with its top turned outwards."""
    layer = QgsMarkerLineSymbolLayer.create({"placement": "vertex", "rotate": "1"})
    layer.setSubSymbol(symbol)
    return layer


def shaped(geometry: str, symbol: QgsSymbol) -> QgsSymbolLayer:
    """Draws a symbol on the geometry of an expression, in place of the feature's own."""
    layer = QgsGeometryGeneratorSymbolLayer.create({"geometryModifier": geometry})
    layer.setSymbolType(symbol.type())
    symbol.setClipFeaturesToExtent(False)  # or the edge of the map would make corners
    layer.setSubSymbol(symbol)
    return layer
