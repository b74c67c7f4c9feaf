"""A map symbol as a small sample for the legend."""

from __future__ import annotations

import base64

from qgis.core import (
    QgsFontMarkerSymbolLayer,
    QgsMarkerSymbol,
    QgsProperty,
    QgsPropertyCollection,
    QgsSvgMarkerSymbolLayer,
    QgsSymbol,
    QgsSymbolLayer,
)
from qgis.PyQt.QtCore import QByteArray, QRectF, Qt
from qgis.PyQt.QtGui import QBitmap, QImage, QPainter, QRegion
from qgis.PyQt.QtSvg import QSvgRenderer

from inland_ecdis.portrayal.artwork import UNITS_PER_MM, overlaid, shape_of, svg_of
from inland_ecdis.portrayal.display import Display
from inland_ecdis.portrayal.layout.paper import REDUCTION
from inland_ecdis.portrayal.light_artwork import Shape
from inland_ecdis.portrayal.symbols import EMBEDDED, PROPERTY, Brushes, embedded_path, font_family, marker
from inland_ecdis.portrayal.traffic.layer_kind import NOT_LETTERED

WIDTH_MM, HEIGHT_MM = 5.0, 2.4
_LARGEST_MM = 3.2  # of a drawing
_THINNEST_MM = 0.3


def swatch(symbol: QgsSymbol) -> QgsSymbol | None:
    """A copy of a symbol without its captions and without what depends on a feature, or None if nothing is left."""
    if symbol.symbolLayer(0).layerType() == "GeometryGenerator":  # a hull is a patch; a ring around one fits in none
        shaped = symbol.symbolLayer(0).subSymbol()
        return swatch(shaped) if shaped.symbolLayer(0).layerType() == "SimpleFill" else None
    if symbol.type() == symbol.SymbolType.Marker:
        return _drawings(symbol)
    sample = symbol.clone()
    for at in reversed(range(sample.symbolLayerCount())):
        part = sample.symbolLayer(at)
        if part.layerType() == "MarkerLine":
            sign = _drawings(part.subSymbol())
            if sign and not part.rotateSymbols():  # an upright sign says more than the line that it stands on
                return sign
            if not sign:
                sample.deleteSymbolLayer(at)
        elif _is_optional(part):
            sample.deleteSymbolLayer(at)
        else:
            part.setDataDefinedProperties(QgsPropertyCollection())
    return sample if sample.symbolLayerCount() else None


def solid(symbol: QgsSymbol) -> QgsSymbol:
    """A result's symbol at full strength. One faint trip alone could not be seen."""
    sample = symbol.clone()
    sample.setOpacity(1)
    for part in sample.symbolLayers():
        part.setDataDefinedProperty(PROPERTY.PropertyStrokeWidth, QgsProperty())
        if part.layerType() == "SimpleLine":
            part.setWidth(max(part.width(), _THINNEST_MM))
            part.setPenCapStyle(Qt.PenCapStyle.FlatCap)
    return sample


def has_captions(symbol: QgsSymbol) -> bool:
    """Whether a symbol writes text from its feature's fields."""
    return any(part.dataDefinedProperties().isActive(PROPERTY.PropertyCharacter) for part in symbol.symbolLayers())


def letters(text: str) -> QgsMarkerSymbol:
    """A sample for an abbreviation in the chart's texts."""
    sample = QgsFontMarkerSymbolLayer(font_family(), text, HEIGHT_MM)
    sample.setFontStyle("Bold")
    return marker(sample)


def no_data(display: Display) -> QgsMarkerSymbol:
    """The map's background with its hatching, which is too wide for a sample."""
    brushes = Brushes(display.palette)
    body = f'<path d="M-17 -13H17V13H-17Z" fill="{brushes.colour("NODTA").name()}"/>'
    body += f'<path d="M-17 8L4 -13M-4 13L17 -8" stroke="{brushes.colour("WORLD_BORDER").name()}" stroke-width="1.5"/>'
    return _marker_of(QRectF(-17, -13, 34, 26), body, _LARGEST_MM)


def _is_optional(part: QgsSymbolLayer) -> bool:
    condition = part.dataDefinedProperties().property(PROPERTY.PropertyLayerEnabled)
    return bool(condition.isActive() and condition.expressionString() != NOT_LETTERED)


def _drawings(symbol: QgsMarkerSymbol) -> QgsMarkerSymbol | None:
    """A marker's drawings as one, cut to its ink. They are centred on their position, so most of a buoy's is empty."""
    parts = [part for part in symbol.symbolLayers() if part.layerType() != "FontMarker" and not _is_optional(part)]
    paths = [part.path() for part in parts if part.layerType() == "SvgMarker" and part.path().startswith(EMBEDDED)]
    if not paths:
        return marker(*(part.clone() for part in parts)) if parts else None
    drawing = overlaid([shape_of(base64.b64decode(path.removeprefix(EMBEDDED)).decode()) for path in paths])
    ink = _ink(drawing)
    side = max(ink.width(), ink.height())
    box = QRectF(0, 0, side, side)  # the legend makes room for a square
    box.moveCenter(ink.center())
    return _marker_of(box, drawing.body, min(side / UNITS_PER_MM * REDUCTION, _LARGEST_MM))


def _marker_of(box: QRectF, body: str, width_mm: float) -> QgsMarkerSymbol:
    return marker(QgsSvgMarkerSymbolLayer(embedded_path(svg_of(body, box.getRect()).encode()), width_mm))


def _ink(drawing: Shape) -> QRectF:
    """The box around what a drawing really covers."""
    image = QImage(round(drawing.width), round(drawing.height), QImage.Format.Format_ARGB32)
    image.fill(0)
    with QPainter(image) as painter:
        QSvgRenderer(QByteArray(svg_of(drawing.body, drawing.box).encode())).render(painter)
    box = QRectF(QRegion(QBitmap.fromImage(image.createAlphaMask())).boundingRect())
    return box.translated(-drawing.width / 2, -drawing.height / 2).adjusted(-1, -1, 1, 1)
