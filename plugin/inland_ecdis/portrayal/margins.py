"""What is written at the edges of a map, in the window and in a picture: notices, a scale bar and a footer."""

from __future__ import annotations

import math
from collections.abc import Sequence
from datetime import timezone, tzinfo

from qgis.PyQt.QtCore import QRect, QRectF, Qt
from qgis.PyQt.QtGui import QFont, QFontMetricsF, QPainter, QPen

from inland_ecdis.base.language import tr
from inland_ecdis.base.times import in_words
from inland_ecdis.chart import problems
from inland_ecdis.chart.library import CellInfo
from inland_ecdis.portrayal.display import Display
from inland_ecdis.portrayal.symbols import TEXT_MM, Brushes, font_family
from inland_ecdis.portrayal.view.viewport import Viewport
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.traffic.wording.sources import credits

_GAP = 6  # pixels
_LONGEST_BAR_MM = 45
_CREDIT_SCALE = 0.8


def footer(
    display: Display, snapshot: Snapshot | None, background_credit: str = "", zone: tzinfo = timezone.utc
) -> str:
    """A line with the time and the display's settings, and one with the sources' credits if there are any."""
    time = in_words(snapshot.time, zone) if snapshot and snapshot.time is not None else None
    line = " · ".join(filter(None, (time, display.summary(), tr("information mode, not for navigation"))))
    credit = " · ".join(filter(None, (*credits(snapshot), background_credit)))
    return f"{line}\n{credit}" if credit else line


def chart_cautions(cells_in_view: Sequence[CellInfo]) -> list[str]:
    """The problems of the cells, in at most three lines."""
    lines = [
        tr("Chart {name}: {problem}").format(name=cell.name, problem=problems.in_words(problem))
        for cell in cells_in_view
        for problem in cell.problems
    ]
    more = tr("{number} more problems with the charts in view").format(number=len(lines) - 2)
    return lines if len(lines) <= 3 else [*lines[:2], more]


def over_scale(cells_in_view: Sequence[CellInfo], metres_per_mm: float) -> str:
    """Warns of a chart at twice its scale or more, which looks more exact than it is (standard, section 1, 4.8)."""
    made_for = min((cell.scale for cell in cells_in_view if cell.scale), default=0)
    times = made_for / (1000 * metres_per_mm)
    warning = tr("Over-scale: {times:.0f} × the chart's 1:{scale}").format(times=times, scale=made_for)
    return warning if times >= 2 else ""


def round_length(most: float, steps: Sequence[float] = (1, 2, 5)) -> float:
    """The longest length up to `most` that is one of the steps times a power of ten, as a scale bar needs it."""
    unit = 10 ** math.floor(math.log10(most))
    return max(step * unit for step in steps if step * unit <= most)


class _Plates:
    """Writes lines of text, each on a plate of its own."""

    def __init__(self, painter: QPainter, width: float, view: Viewport, palette: str) -> None:
        self._painter, self._width, self._view = painter, width, view
        self._brushes = Brushes(palette)
        self._pixels_per_mm = width / view.width_mm
        self._font = QFont(font_family())
        self._font.setPixelSize(max(round(TEXT_MM * self._pixels_per_mm), 1))
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)

    def fit(self, text: str, *, bold: bool, cut: Qt.TextElideMode = Qt.TextElideMode.ElideRight) -> tuple[str, QRectF]:
        """Sets the font, and cuts a text to the map's width. Returns the text and its plate."""
        self._font.setBold(bold)
        self._painter.setFont(self._font)
        metrics = QFontMetricsF(self._font)
        text = metrics.elidedText(text, cut, self._width - 4 * _GAP)
        return text, QRectF(0, 0, metrics.horizontalAdvance(text) + 2 * _GAP, metrics.height() + _GAP)

    def write(self, text: str, box: QRectF, edge: str | None = None) -> None:
        painter, brushes = self._painter, self._brushes
        painter.setPen(QPen(brushes.colour(edge), 2) if edge else QPen(Qt.PenStyle.NoPen))
        painter.setBrush(brushes.colour("HALO", 0.9))
        painter.drawRoundedRect(box, 3, 3)
        painter.setPen(brushes.colour("TARGET"))
        painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)

    def write_credits(self, credit: str, bottom: float) -> None:
        """Writes them small and whole, above the footer and clear of the scale bar."""
        if not credit:
            return
        self._font.setBold(False)
        self._font.setPixelSize(max(round(self._font.pixelSize() * _CREDIT_SCALE), 1))
        self._painter.setFont(self._font)
        flags = int(Qt.AlignmentFlag.AlignRight) | int(Qt.TextFlag.TextWordWrap)
        room = max(self._width - _LONGEST_BAR_MM * self._pixels_per_mm - 6 * _GAP, self._width / 2)
        box = QFontMetricsF(self._font).boundingRect(QRectF(0, 0, room, 0), flags, credit)
        box.moveTo(self._width - box.width() - 2 * _GAP, bottom - box.height() - _GAP / 2)
        self.write("", box.adjusted(-_GAP, 0, _GAP, 0))
        self._painter.drawText(box, flags, credit)

    def write_scale_bar(self, footer_box: QRectF) -> None:
        """Draws the scale bar at the left edge: beside the footer if there is room, or else above it."""
        metres = round_length(self._view.metres_per_mm * _LONGEST_BAR_MM)
        length = metres / self._view.metres_per_mm * self._pixels_per_mm
        text, box = self.fit(f"{metres:g} m" if metres < 1000 else f"{metres / 1000:g} km", bold=False)
        box = QRectF(_GAP, footer_box.top(), length + 2 * _GAP, box.height())
        if box.right() > footer_box.left():
            box.translate(0, -box.height() - _GAP)
        self.write(text, box)
        left, bottom = box.left() + _GAP, box.bottom() - 3
        ink = self._brushes.colour("TARGET")
        self._painter.fillRect(QRectF(left, bottom - 1, length, 2), ink)
        for tick_x in (left, left + length - 2):
            self._painter.fillRect(QRectF(tick_x, bottom - 7, 2, 7), ink)


def paint_credit(painter: QPainter, area: QRect, view: Viewport, palette: str, credit: str) -> None:
    """Paints only a credit, in the lower right corner."""
    if credit:
        _Plates(painter, area.width(), view, palette).write_credits(credit, area.height())


def paint(
    painter: QPainter,
    area: QRect | QRectF,
    view: Viewport,
    display: Display,
    notices: Sequence[str],
    footer_text: str,
    top: float = 0,
) -> None:
    """Paints the margins over a map, of which something else covers the upper `top` pixels."""
    plates = _Plates(painter, area.width(), view, display.palette)
    for notice in filter(None, (*notices, display.water_level_notice())):
        text, box = plates.fit(notice, bold=True)
        box.moveTo(_GAP, top + _GAP)
        plates.write(text, box, "SELECTION")
        top = box.bottom()

    footer_text, _, credit = footer_text.partition("\n")
    text, box = plates.fit(footer_text, bold=False, cut=Qt.TextElideMode.ElideMiddle)  # its ends matter most
    box.moveTo(area.width() - box.width() - _GAP, area.height() - box.height() - _GAP)
    plates.write(text, box)
    if math.isfinite(view.metres_per_mm):
        plates.write_scale_bar(box)
    plates.write_credits(credit, box.top())
