"""A map symbol as a small sample for the legend."""

from __future__ import annotations

import base64
from typing import Any

from qgis.core import QgsPropertyCollection, QgsSvgMarkerSymbolLayer
from qgis.PyQt.QtCore import QByteArray, QRectF
from qgis.PyQt.QtGui import QBitmap, QImage, QPainter, QRegion
from qgis.PyQt.QtSvg import QSvgRenderer

from inland_ecdis.portrayal.artwork import SVG_PARTS, UNITS_PER_MM
from inland_ecdis.portrayal.display import Display
from inland_ecdis.portrayal.symbols import PROPERTY, Brushes, marker

WIDTH_MM, HEIGHT_MM = 6.0, 2.6
_LARGEST_MM = 3.5  # of a drawing
_EMBEDDED = "base64:"


def swatch(symbol: Any) -> Any:
    """Without captions and without what depends on a feature. None if nothing is left."""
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


def no_data(display: Display) -> Any:
    """The map's background with its hatching, which is too wide for a sample."""
    brushes = Brushes(display.palette)
    body = f'<path d="M-17 -13H17V13H-17Z" fill="{brushes.colour("NODTA").name()}"/>'
    body += f'<path d="M-17 8L4 -13M-4 13L17 -8" stroke="{brushes.colour("CHGRF").name()}" stroke-width="1.5"/>'
    return _marker_of(QRectF(-17, -13, 34, 26), body, _LARGEST_MM)


def _is_optional(part: Any) -> bool:
    return part.dataDefinedProperties().isActive(PROPERTY.PropertyLayerEnabled)


def _drawings(symbol: Any) -> Any:
    """Our drawings are centred on their position, so most of a buoy's is empty. This one is cut to its ink."""
    parts = [each for each in symbol.symbolLayers() if each.layerType() != "FontMarker" and not _is_optional(each)]
    paths = [each.path() for each in parts if each.layerType() == "SvgMarker" and each.path().startswith(_EMBEDDED)]
    found = [match for each in paths if (match := SVG_PARTS.search(base64.b64decode(each[len(_EMBEDDED) :]).decode()))]
    if not found:
        return marker(*(each.clone() for each in parts)) if parts else None
    width, height = (max(float(each[side]) for each in found) for side in (1, 2))
    body = "".join(each[3] for each in found)
    ink = _ink(_svg(QRectF(-width / 2, -height / 2, width, height), body), width, height)
    side = max(ink.width(), ink.height())
    box = QRectF(0, 0, side, side)  # the legend makes room for a square
    box.moveCenter(ink.center())
    return _marker_of(box, body, min(side / UNITS_PER_MM, _LARGEST_MM))


def _marker_of(box: Any, body: str, width_mm: float) -> Any:
    return marker(QgsSvgMarkerSymbolLayer(_EMBEDDED + base64.b64encode(_svg(box, body)).decode(), width_mm))


def _svg(box: Any, body: str) -> bytes:
    view = " ".join(f"{each:g}" for each in box.getRect())
    return f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="{view}">{body}</svg>'.encode()


def _ink(svg: bytes, width: float, height: float) -> Any:
    image = QImage(round(width), round(height), QImage.Format.Format_ARGB32)
    image.fill(0)
    painter = QPainter(image)
    QSvgRenderer(QByteArray(svg)).render(painter)
    painter.end()
    box = QRectF(QRegion(QBitmap.fromImage(image.createAlphaMask())).boundingRect())
    return box.translated(-width / 2, -height / 2).adjusted(-1, -1, 1, 1)
