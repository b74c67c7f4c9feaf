"""The traffic of an archive over time, with its holes."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from datetime import datetime, timezone

from qgis.PyQt.QtCore import QLineF, QRectF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QBrush, QColor, QMouseEvent, QPainter, QPaintEvent, QPalette, QPen, QWheelEvent
from qgis.PyQt.QtWidgets import QToolTip, QWidget

from inland_ecdis.base.language import tr
from inland_ecdis.base.periods import Period, holes_between, nothing_recorded, within
from inland_ecdis.base.times import in_words
from inland_ecdis.base.units import DAY_S, HOUR_S

_MARGIN = 4  # pixels, as the next two
_LEAST_WIDTH = 2  # of a period
_VISITS_HEIGHT = 6
_SHORTEST_S = 600
_ZOOM_PER_NOTCH = 1.5
_TICKS_S = (60, 300, 900, HOUR_S, 3 * HOUR_S, 6 * HOUR_S, 12 * HOUR_S, *(days * DAY_S for days in (1, 2, 7, 14, 28)))


class Timeline(QWidget):
    """Bars of the vessels heard in each hour. Holes are hatched. The wheel zooms, and a click chooses an instant."""

    chosen = pyqtSignal(float)

    def __init__(self) -> None:
        super().__init__()
        self._periods: Sequence[Period] = ()
        self._vessels_by_hour: Mapping[int, int] = {}
        self._visits: Sequence[Period] = ()
        self._instant: float | None = None
        self._whole = self._shown = Period(0, 1)
        self.setFixedHeight(7 * self.fontMetrics().height())
        self.setMouseTracking(True)
        self.setCursor(Qt.CursorShape.PointingHandCursor)

    def show_traffic(self, periods: Sequence[Period], vessels_by_hour: Mapping[int, int]) -> None:
        self._periods, self._vessels_by_hour = periods, vessels_by_hour
        if periods:
            self._whole = self._shown = Period(periods[0].start, max(periods[-1].end, periods[0].start + 1))
        self.update()

    def show_visits(self, visits: Sequence[Period]) -> None:
        """Marks when one vessel was heard."""
        self._visits = visits
        self.update()

    def show_instant(self, time: float | None) -> None:
        if time != self._instant:
            self._instant = time
            self.update()

    def x_of(self, time: float) -> float:
        start, end = self._shown
        return _MARGIN + (time - start) / (end - start) * (self.width() - 2 * _MARGIN)

    def _time_at(self, x: float) -> float:
        """A period that is narrower than a pixel can still be hit."""
        start, end = self._shown
        time = start + (x - _MARGIN) / (self.width() - 2 * _MARGIN) * (end - start)
        nearest = min((min(max(time, first), last) for first, last in self._periods), key=lambda at: abs(at - time))
        return nearest if abs(self.x_of(nearest) - x) <= _MARGIN else time

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if self._periods and event.button() == Qt.MouseButton.LeftButton:
            self.chosen.emit(self._time_at(event.pos().x()))

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._periods:
            QToolTip.showText(self.mapToGlobal(event.pos()), self._tip(self._time_at(event.pos().x())), self)

    def wheelEvent(self, event: QWheelEvent) -> None:
        if not self._periods:
            return
        (start, end), (first, last) = self._shown, self._whole
        pivot = self._time_at(event.position().x())
        length = min(max((end - start) / _ZOOM_PER_NOTCH ** (event.angleDelta().y() / 120), _SHORTEST_S), last - first)
        start = min(max(pivot - (pivot - start) * length / (end - start), first), last - length)
        self._shown = Period(start, start + length)
        self.update()

    def _tip(self, time: float) -> str:
        for hole in holes_between(self._periods):
            if hole.start < time < hole.end:
                return nothing_recorded(hole)
        words = tr("{time}\nVessels in this hour: {count}\nClick to see this instant; the wheel zooms")
        return words.format(time=in_words(time), count=self._vessels_by_hour.get(int(time // HOUR_S), 0))

    def paintEvent(self, event: QPaintEvent) -> None:
        if not self._periods:
            return
        painter, line = QPainter(self), self.fontMetrics().height()
        ink, accent = (self.palette().color(role) for role in (QPalette.ColorRole.Text, QPalette.ColorRole.Highlight))
        faint = QColor(ink)
        faint.setAlpha(90)
        plot = QRectF(_MARGIN, line + 2, self.width() - 2 * _MARGIN, self.height() - 2 * line - _VISITS_HEIGHT - 6)
        periods = within(self._periods, self._shown.start, self._shown.end + 1)
        painter.fillRect(plot, QBrush(faint, Qt.BrushStyle.BDiagPattern))
        for period in periods:
            painter.fillRect(self._box(period, plot.top(), plot.height()), self.palette().base())
        bars = [
            (Period(max(start, hour * HOUR_S), min(end, (hour + 1) * HOUR_S)), self._vessels_by_hour.get(hour, 0))
            for start, end in periods
            for hour in range(int(start // HOUR_S), int(end // HOUR_S) + 1)
        ]
        most = max((count for _, count in bars), default=0)
        for span, count in bars:
            height = plot.height() * count / (most or 1)
            painter.fillRect(self._box(span, plot.bottom() - height, height), accent)
        for visit in within(self._visits, self._shown.start, self._shown.end + 1):
            painter.fillRect(self._box(visit, plot.bottom() + 2, _VISITS_HEIGHT - 2), ink)
        painter.setPen(faint)
        painter.drawRect(plot)
        painter.setPen(ink)
        head = QRectF(plot.left(), 0, plot.width(), line)
        painter.drawText(head, tr("Vessels per hour, up to {count}").format(count=most))
        painter.drawText(head, Qt.AlignmentFlag.AlignRight, "UTC")
        self._paint_axis(painter, plot.bottom() + _VISITS_HEIGHT)
        if self._instant is not None:
            painter.setPen(QPen(ink, 2))
            painter.drawLine(QLineF(self.x_of(self._instant), line, self.x_of(self._instant), plot.bottom()))

    def _box(self, span: Period, top: float, height: float) -> QRectF:
        left = math.floor(self.x_of(span.start))
        return QRectF(left, top, max(math.ceil(self.x_of(span.end)) - left, _LEAST_WIDTH), height)

    def _paint_axis(self, painter: QPainter, top: float) -> None:
        """Labels midnight with its date, and other ticks with their time."""
        start, end = self._shown
        room = self.fontMetrics().horizontalAdvance("0000-00-00")
        least_s = (end - start) * 1.1 * room / self.width()
        step = next((step for step in _TICKS_S if step >= least_s), math.ceil(least_s / DAY_S) * DAY_S)
        for time in range(math.ceil(start / step) * step, int(end) + 1, step):
            x = self.x_of(time)
            text = datetime.fromtimestamp(time, timezone.utc).strftime("%H:%M" if time % DAY_S else "%Y-%m-%d")
            width = self.fontMetrics().horizontalAdvance(text)
            painter.drawLine(QLineF(x, top, x, top + 3))
            if width / 2 <= x <= self.width() - width / 2:
                painter.drawText(QRectF(x - room, top + 3, 2 * room, room), Qt.AlignmentFlag.AlignHCenter, text)
