"""Measures a caption by its font and its drawings, and draws it."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import cache, lru_cache
from itertools import product

import numpy as np
from qgis.PyQt.QtCore import QByteArray, QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QFontMetricsF, QImage, QPainter, QPainterPath, QTransform
from qgis.PyQt.QtSvg import QSvgRenderer

from inland_ecdis.base.bundled import table
from inland_ecdis.portrayal.artwork import artwork
from inland_ecdis.portrayal.captions.wishes import CaptionBox, CaptionLine, Face, Sign, Spot
from inland_ecdis.portrayal.display import PALETTES, colours
from inland_ecdis.portrayal.symbols import font_family

PAPER_TEXT_MM = 3.3  # before the page is reduced
_FONT_PIXELS = 100  # fonts are measured and drawn at one size, so that a caption is as wide at any resolution
_LINE, _BASELINE = 1.14, 0.9  # of the font's size
_GAP_MM = 1.0
_HALO_MM = 0.4
_PLATE_MM = (1.4, 0.7)
_INK_DOTS_PER_MM = 8


@cache
def ink(token: str, palette: str) -> QColor:
    """A colour of the map or else of the panels, since a plate has the colours of the alarm that it belongs to."""
    panel = {row["token"]: row[palette if palette in PALETTES else "day"] for row in table("panel-colours.csv")}
    return QColor({**panel, **colours(palette)}[token])


@lru_cache(maxsize=4096)
def size_of(face: Face) -> tuple[float, float]:
    """The width and the height of all that a caption covers."""
    (words_width, words_height), signs = _words_size(face), [_sign_box(sign) for sign in face.signs]
    widths = [box.width() for box in signs] + ([words_width] if face.lines else [])
    height = max([words_height, *(box.height() for box in signs)])
    edge_x, edge_y = _edge_mm(face)
    return sum(widths) + _GAP_MM * (len(widths) - 1) + 2 * edge_x, height + 2 * edge_y


def on_paper(face: Face) -> Face:
    """A page is read from nearer than a screen. Its words are one label, so all lines look like the first."""
    lines = tuple(CaptionLine(line.text, PAPER_TEXT_MM, bold=face.lines[0].bold) for line in face.lines)
    return Face(lines, tuple(sign._replace(post_mm=0.0) for sign in face.signs))


def parts_of(face: Face, side: int) -> Iterator[tuple[Sign | CaptionLine, QPointF]]:
    """Each sign with the place of its origin and each line with the start of its baseline, from the caption's middle.

    `side` is -1, 0 or 1 for a caption left of, over or right of its object. Signs and lines keep to the object's side.
    """
    width, _ = size_of(face)
    words_width, words_height = _words_size(face)
    way = side or 1
    x = -way * (width / 2 - _edge_mm(face)[0])
    for sign in face.signs:
        box = _sign_box(sign)
        yield sign, QPointF(x + way * box.width() / 2, 0) - box.center()
        x += way * (box.width() + _GAP_MM)
    left, y = min(x, x + way * words_width), -words_height / 2
    indent = (1 - (way if face.signs else side)) / 2
    for line in face.lines:
        yield line, QPointF(left + indent * (words_width - width_of(line)), y + _BASELINE * line.size_mm)
        y += _LINE * line.size_mm


@lru_cache(maxsize=192)  # more than one map shows; each countdown makes a new image every second
def image_of(face: Face, side: int, palette: str, dots_per_mm: float, up_deg: float) -> QImage:
    width, height = size_of(face)
    image = _empty_image(math.ceil(width * dots_per_mm), math.ceil(height * dots_per_mm))
    painter = QPainter(image)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.translate(image.width() / 2, image.height() / 2)
    painter.scale(dots_per_mm, dots_per_mm)
    if face.plate:
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(ink(face.plate, palette))
        painter.drawRoundedRect(QRectF(-width / 2, -height / 2, width, height), 1, 1)
    parts = list(parts_of(face, side))
    for line, at in parts:
        if isinstance(line, CaptionLine):
            painter.fillPath(
                _path_of(line).translated(at), ink(f"ON_{face.plate}" if face.plate else line.token, palette)
            )
    if face.lines and not face.plate:
        _put_halo_under(painter, image, _HALO_MM * dots_per_mm, palette)
    for sign, at in parts:
        if isinstance(sign, Sign):
            painter.save()
            painter.translate(at)
            painter.rotate(0 if sign.true_deg is None else sign.true_deg - up_deg)
            _draw_sign(painter, sign, palette)
            painter.restore()
    painter.end()
    return image.copy()  # without its paint engine, whose buffers are larger than its pixels


@lru_cache(maxsize=4096)
def width_of(line: CaptionLine) -> float:
    return (
        float(QFontMetricsF(_font(line.bold, line.italic)).horizontalAdvance(line.text)) * line.size_mm / _FONT_PIXELS
    )


def box_of(sign: Sign, origin: Spot) -> CaptionBox:
    box = _sign_box(sign)
    return CaptionBox(origin[0] + box.center().x(), origin[1] + box.center().y(), box.width() / 2, box.height() / 2)


def _edge_mm(face: Face) -> tuple[float, float]:
    return _PLATE_MM if face.plate else (_HALO_MM, _HALO_MM / 2)


def _words_size(face: Face) -> tuple[float, float]:
    return max(map(width_of, face.lines), default=0.0), sum(_LINE * line.size_mm for line in face.lines)


def _font(bold: bool, italic: bool) -> QFont:
    """A new one each time, since a font must not be shared between threads."""
    font = QFont(font_family())
    font.setPixelSize(_FONT_PIXELS)
    font.setBold(bold)
    font.setItalic(italic)
    return font


def _empty_image(width: int, height: int) -> QImage:
    image = QImage(width, height, QImage.Format.Format_ARGB32_Premultiplied)
    image.fill(0)
    return image


def _path_of(line: CaptionLine) -> QPainterPath:
    path = QPainterPath()
    path.addText(0, 0, _font(line.bold, line.italic), line.text)
    return QTransform.fromScale(line.size_mm / _FONT_PIXELS, line.size_mm / _FONT_PIXELS).map(path)


def _put_halo_under(painter: QPainter, words: QImage, reach_dots: float, palette: str) -> None:
    """Spreads the words' image to all sides. To stroke their outlines would take ten times as long."""
    halo = _empty_image(words.width(), words.height())
    spreading = QPainter(halo)
    steps = range(-math.ceil(reach_dots), math.ceil(reach_dots) + 1)
    for right, down in product(steps, steps):
        if math.hypot(right, down) <= max(reach_dots, 1):
            spreading.drawImage(right, down, words)
    colour = QColor(ink("HALO", palette))
    colour.setAlphaF(0.22 if palette == "day" else 0.8)
    spreading.setCompositionMode(QPainter.CompositionMode.CompositionMode_SourceIn)
    spreading.fillRect(halo.rect(), colour)
    spreading.end()
    painter.save()
    painter.resetTransform()
    painter.setCompositionMode(QPainter.CompositionMode.CompositionMode_DestinationOver)
    painter.drawImage(0, 0, halo)
    painter.restore()


def _draw_sign(painter: QPainter, sign: Sign, palette: str) -> None:
    drawing = artwork(sign.symbol, palette)
    width, height = drawing.width_mm * sign.size, drawing.height_mm * sign.size
    if sign.post_mm:
        painter.setClipRect(QRectF(-width / 2, -height / 2, width, height / 2 - sign.post_mm * sign.size))
    QSvgRenderer(QByteArray(drawing.svg.encode())).render(painter, QRectF(-width / 2, -height / 2, width, height))


def _sign_box(sign: Sign) -> QRectF:
    """What a sign covers around its origin. One that turns covers the same whichever way it points."""
    box = _inked(sign._replace(true_deg=None))
    if sign.true_deg is None:
        return box
    reach = max(map(abs, box.getCoords()))
    return QRectF(-reach, -reach, 2 * reach, 2 * reach)


@lru_cache(maxsize=512)
def _inked(sign: Sign) -> QRectF:
    """Found by drawing it, since many drawings fill only one half of their frame."""
    drawing = artwork(sign.symbol, "day")
    half = math.ceil(max(drawing.width_mm, drawing.height_mm) * sign.size * _INK_DOTS_PER_MM / 2)
    image = _empty_image(2 * half, 2 * half)
    painter = QPainter(image)
    painter.translate(half, half)
    painter.scale(_INK_DOTS_PER_MM, _INK_DOTS_PER_MM)
    _draw_sign(painter, sign, "day")
    painter.end()
    dots = np.frombuffer(image.constBits().asstring(16 * half * half), np.uint32).reshape(2 * half, 2 * half)
    rows, columns = ((found - half) / _INK_DOTS_PER_MM for found in np.nonzero(dots))
    if not len(rows):
        return QRectF()
    return QRectF(QPointF(columns.min(), rows.min()), QPointF(columns.max(), rows.max())).adjusted(-0.1, -0.1, 0.2, 0.2)
