"""The wheelhouse's size and colours, and text that fits its place in every language."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cache, lru_cache

from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPen
from qgis.PyQt.QtWidgets import QWidget

from inland_ecdis.portrayal.symbols import font_family
from inland_ecdis.ui.widgets import panel_colours

LEFT, CENTRE, RIGHT = Qt.AlignmentFlag.AlignLeft, Qt.AlignmentFlag.AlignHCenter, Qt.AlignmentFlag.AlignRight
_MOST_SHRINK = 0.7
_LEAST_SIZE = 11
_LINE_SPACING = 1.18


@cache
def _font(pixels: int, bold: bool) -> QFont:
    font = QFont(font_family())
    font.setPixelSize(pixels)
    font.setBold(bold)
    return font


@lru_cache(maxsize=1024)
def _wrapped(text: str, pixels: int, bold: bool, width: float) -> tuple[str, ...]:
    """Breaks a text into lines: after a comma where that will do, so that a figure stays with its unit."""
    metrics = QFontMetricsF(_font(pixels, bold))
    lines: list[str] = []
    for clause in re.split(r"(?<=[,:]) ", text) if text else ():
        fits = metrics.horizontalAdvance(clause) <= width
        for part in [clause] if fits else clause.split():
            if lines and metrics.horizontalAdvance(f"{lines[-1]} {part}") <= width:
                lines[-1] += f" {part}"
            else:
                lines.append(part)
    return tuple(lines)


def cut_short(text: str, metrics: QFontMetricsF, width: float) -> str:
    """The text with an ellipsis, if it is too wide. A number at the cut is left out whole."""
    elided = metrics.elidedText(text, Qt.TextElideMode.ElideRight, width)
    return text if elided == text else re.sub(r"\s*[-+]?\d[\d.,:]*\s*…$", " …", elided)


@dataclass
class Look:
    """The palette and scale that the parts of one display share. Sizes are in units: pixels at 1280x800."""

    palette: str
    unit: float = 1.0

    def colour(self, token: str) -> QColor:
        return panel_colours.colour(token, self.palette)

    def pixels(self, units: float) -> int:
        return round(units * self.unit)

    def font(self, size: float, bold: bool) -> QFont:
        return _font(max(int(size * self.unit), 1), bold)

    def wrapped(self, text: str, size: float, width_pixels: float, *, bold: bool = False) -> tuple[str, ...]:
        return _wrapped(text, max(int(size * self.unit), 1), bold, width_pixels)

    def brush(self, widget: QWidget) -> Brush:
        painter = QPainter(widget)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        return Brush(self, painter, widget.width() / self.unit, widget.height() / self.unit)


class Brush:
    """Paints in the units and colours of a look. Text is always plain."""

    def __init__(self, look: Look, painter: QPainter, width: float, height: float) -> None:
        self.look, self.painter, self.width, self.height = look, painter, width, height

    def __enter__(self) -> Brush:
        return self

    def __exit__(self, *_: object) -> None:
        self.painter.end()

    def rect(self, x: float, y: float, width: float, height: float) -> QRectF:
        return QRectF(*(units * self.look.unit for units in (x, y, width, height)))

    def clear(self) -> None:
        self.painter.fillRect(self.rect(0, 0, self.width + 1, self.height + 1), self.look.colour("BACK"))

    def box(self, rect: QRectF, fill: str, edge: str | None = None, edge_units: float = 1) -> None:
        pen = QPen(self.look.colour(edge), edge_units * self.look.unit) if edge else QPen(Qt.PenStyle.NoPen)
        self.painter.setPen(pen)
        self.painter.setBrush(self.look.colour(fill))
        self.painter.drawRoundedRect(rect, 4 * self.look.unit, 4 * self.look.unit)

    def width_of(self, text: str, size: float, *, bold: bool = False) -> float:
        return float(QFontMetricsF(self.look.font(size, bold)).horizontalAdvance(text)) / self.look.unit

    def text(
        self, rect: QRectF, text: str, size: float, ink: str = "TEXT", side: Qt.AlignmentFlag = LEFT, bold: bool = False
    ) -> None:
        """Draws one line of text. If that is too long, it shrinks a little before it is cut short."""
        least = max(size * _MOST_SHRINK, min(size, _LEAST_SIZE))
        while size - 0.5 >= least and self.width_of(text, size, bold=bold) * self.look.unit > rect.width():
            size -= 0.5
        font = self.look.font(size, bold)
        self.painter.setFont(font)
        self.painter.setPen(self.look.colour(ink))
        text = cut_short(text, QFontMetricsF(font), rect.width() + 1)
        self.painter.drawText(rect, int(side | Qt.AlignmentFlag.AlignVCenter), text)

    def figure(self, rect: QRectF, text: str, size: float, ink: str = "TEXT", side: Qt.AlignmentFlag = LEFT) -> None:
        """Draws one bold line that is never cut, since a number without its last digits is another number."""
        while size > 6 and self.width_of(text, size, bold=True) * self.look.unit > rect.width():
            size -= 1
        self.painter.setFont(self.look.font(size, True))
        self.painter.setPen(self.look.colour(ink))
        self.painter.drawText(rect, int(side | Qt.AlignmentFlag.AlignVCenter) | int(Qt.TextFlag.TextDontClip), text)

    def fitted_paragraph(self, rect: QRectF, text: str, size: float, ink: str) -> None:
        """Draws bold lines, as large as lets all of them fit."""
        while True:
            lines = self.look.wrapped(text, size, rect.width(), bold=True)
            line_height = _LINE_SPACING * size * self.look.unit
            if len(lines) * line_height <= rect.height() or size <= 8:
                break
            size -= 1
        top = rect.center().y() - len(lines) * line_height / 2
        for row, line in enumerate(lines):
            self.figure(QRectF(rect.left(), top + row * line_height, rect.width(), line_height), line, size, ink)

    def paragraph(self, rect: QRectF, text: str, size: float, ink: str = "FAINT", bold: bool = False) -> None:
        self.painter.setFont(self.look.font(size, bold))
        self.painter.setPen(self.look.colour(ink))
        self.painter.drawText(rect, int(Qt.AlignmentFlag.AlignVCenter) | int(Qt.TextFlag.TextWordWrap), text)
