"""The row of instruments, and the status line."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping

from qgis.PyQt.QtCore import QPointF, QRectF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QMouseEvent, QPaintEvent
from qgis.PyQt.QtWidgets import QWidget

from inland_ecdis.ui.alarms.alarm_sign import COLOURS
from inland_ecdis.ui.wheelhouse.readings import ALARM, CAUTION, DASH, OLD, PLAIN, Reading
from inland_ecdis.ui.widgets.look import CENTRE, Brush, Look

ROW_HEIGHT, LINE_HEIGHT = 64, 24  # in the look's units
_FILLS = {ALARM: ("ALARM", "ON_ALARM"), CAUTION: ("CAUTION", "ON_CAUTION")}
# Each instrument's share of its row. An upright screen has two rows.
_ROWS = (
    {"km": 190, "speed": 92, "heading": 104, "turn": 176},
    {"keel": 112, "air_draught": 132, "sign": 104, "time": 112, "sensors": 258},
)
_FULL_TURN_DEG_MIN = 90.0


class _Readings(QWidget):
    """A widget that is painted anew only when its readings change."""

    def __init__(self, look: Look) -> None:
        super().__init__()
        self.readings: Mapping[str, Reading] = {}
        self.rows = 1
        self._look = look

    def write(self, readings: Mapping[str, Reading]) -> None:
        if readings != self.readings:
            self.readings = readings
            self.update()


class Instruments(_Readings):
    """The own ship's figures, large enough to be read from two metres."""

    tapped = pyqtSignal(str)  # an instrument's name

    def area_of(self, name: str) -> QRectF:
        """In pixels."""
        left, top, width = next(place for found, *place in self._places() if found == name)
        return QRectF(*(units * self._look.unit for units in (left, top, width, ROW_HEIGHT)))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        for name in self.readings:
            if self.area_of(name).contains(QPointF(event.pos())):
                self.tapped.emit(name)

    def paintEvent(self, event: QPaintEvent) -> None:
        with self._look.brush(self) as brush:
            brush.painter.fillRect(self.rect(), self._look.colour("PANEL"))
            brush.painter.fillRect(brush.rect(0, brush.height - 1, brush.width, 1), self._look.colour("EDGE"))
            for name, left, top, width in self._places() if self.readings else ():
                brush.painter.save()
                brush.painter.translate(brush.rect(left, top, 0, 0).topLeft())
                _PAINTERS.get(name, _paint_figure)(brush, self.readings[name], width)
                brush.painter.restore()

    def _places(self) -> Iterator[tuple[str, float, float, float]]:
        """Each instrument's name, left edge, top and width, in units."""
        rows = _ROWS if self.rows > 1 else [{name: share for row in _ROWS for name, share in row.items()}]
        for number, row in enumerate(rows):
            left, scale = 0.0, self.width() / self._look.unit / sum(row.values())
            for name, share in row.items():
                yield name, left, number * ROW_HEIGHT, share * scale
                left += share * scale


def _paint_figure(brush: Brush, reading: Reading, width: float, indent: float = 0.0) -> None:
    ink = title_ink = "FAINT"
    if reading.tone in _FILLS:
        fill, ink = _FILLS[reading.tone]
        title_ink = ink
        brush.box(brush.rect(4, 3, width - 8, ROW_HEIGHT - 7), fill)
    elif reading.tone != OLD:
        ink = "TEXT"
    brush.text(brush.rect(11, 4, width - 16, 18), reading.title, 14, title_ink)
    brush.figure(brush.rect(10 + indent, 20, width - 16 - indent, 40), reading.value, 36, ink)


def _paint_turn(brush: Brush, reading: Reading, width: float) -> None:
    """A bar from the middle: red to port, green to starboard. It grows with the root, so that a slow turn shows."""
    bar_width = width - 78
    _paint_figure(brush, reading, width, bar_width + 8)
    brush.box(brush.rect(10, 31, bar_width, 18), "BACK", "EDGE")
    if reading.number is None:
        return
    middle = 10 + bar_width / 2
    length = bar_width / 2 * math.sqrt(min(abs(reading.number) / _FULL_TURN_DEG_MIN, 1))
    side_colour = "DANGER_TEXT" if reading.number < 0 else "GOOD"
    bar = brush.rect(middle - length if reading.number < 0 else middle, 31, length, 18)
    brush.painter.fillRect(bar, brush.look.colour("FAINT" if reading.tone == OLD else side_colour))
    brush.painter.fillRect(brush.rect(middle - 1, 26, 2, 28), brush.look.colour("TEXT"))


def _paint_sign(brush: Brush, reading: Reading, width: float) -> None:
    """The blue sign as a board: blue if it is set, empty if it is not, and a dash if that is not known."""
    _paint_figure(brush, reading, width, 42)
    board = brush.rect(11, 25, 30, 30)
    if reading.number is None:
        brush.figure(board, DASH, 36, "FAINT" if reading.tone == OLD else "TEXT", CENTRE)
    else:
        set_colour = "FAINT" if reading.tone == OLD else "BLUE_SIGN"
        brush.box(board, set_colour if reading.number else "PANEL", "FAINT", 2)


def _paint_sensors(brush: Brush, reading: Reading, width: float) -> None:
    fill, ink = _FILLS[ALARM] if reading.tone == ALARM else ("PANEL", "TEXT")
    brush.box(brush.rect(4, 5, width - 10, ROW_HEIGHT - 11), fill, "EDGE")
    top = 8 if reading.title else 18
    lamp = brush.rect(13, top + 6, 16, 16)
    if reading.tone == PLAIN:
        brush.painter.setPen(Qt.PenStyle.NoPen)
        brush.painter.setBrush(brush.look.colour("GOOD"))
        brush.painter.drawEllipse(lamp)
    else:
        brush.box(lamp, "CAUTION" if reading.tone == CAUTION else ink, ink)
    right = width - (58 if reading.number else 12)
    brush.figure(brush.rect(36, top, right - 36, 28), reading.value, 20, ink)
    brush.text(brush.rect(13, 35, right - 13, 19), reading.title, 13, ink)
    if reading.number:
        count = brush.rect(width - 53, 15, 40, 33)
        count_fill, count_ink = _FILLS[CAUTION] if reading.priority is None else COLOURS[reading.priority]
        brush.box(count, count_fill, count_ink if count_fill == fill else None)
        brush.figure(count, f"{reading.number:.0f}", 22, count_ink, CENTRE)


_PAINTERS = {"turn": _paint_turn, "sign": _paint_sign, "sensors": _paint_sensors}


class StatusLine(_Readings):
    """Words side by side, the last of them at the right. They shrink together until all fit."""

    def paintEvent(self, event: QPaintEvent) -> None:
        readings = list(self.readings.values())
        in_a_row = math.ceil(len(readings) / self.rows)
        with self._look.brush(self) as brush:
            brush.painter.fillRect(self.rect(), self._look.colour("PANEL"))
            brush.painter.fillRect(brush.rect(0, 0, brush.width, 1), self._look.colour("EDGE"))
            for row in range(self.rows):
                some = readings[row * in_a_row : (row + 1) * in_a_row]
                _paint_words(brush, some, row * LINE_HEIGHT, ends_at_right=row == self.rows - 1)


def _paint_words(brush: Brush, readings: list[Reading], top: float, *, ends_at_right: bool) -> None:
    size, gap = 15, 22
    while True:
        widths = [brush.width_of(reading.value, size) + gap for reading in readings]
        if sum(widths) <= brush.width or size <= 7:
            break
        size -= 1
    left = 0.0
    for reading, width in zip(readings, widths):
        if ends_at_right and reading is readings[-1]:
            left = brush.width - width
        ink = "FAINT" if reading.tone == OLD else "TEXT"
        if reading.tone in _FILLS:
            fill, ink = _FILLS[reading.tone]
            brush.box(brush.rect(left + 5, top + 3, width - 10, LINE_HEIGHT - 5), fill)
        brush.text(brush.rect(left, top + 1, width, LINE_HEIGHT - 1), reading.value, size, ink, CENTRE)
        left += width
