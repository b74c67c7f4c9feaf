"""The list behind the alarm bar: all that is active, the notices, and the last 24 hours."""

from __future__ import annotations

from typing import NamedTuple

from qgis.PyQt.QtGui import QPaintEvent
from qgis.PyQt.QtWidgets import QWidget

from inland_ecdis.base.language import tr
from inland_ecdis.base.times import duration
from inland_ecdis.traffic import wording
from inland_ecdis.traffic.alarms.alarm import Alarm
from inland_ecdis.ui.alarms.alarm_sign import COLOURS, paint_sign
from inland_ecdis.ui.wheelhouse.readings import clock
from inland_ecdis.ui.wheelhouse.situation import Situation
from inland_ecdis.ui.widgets.look import Brush, Look

_TEXT, _LINE, _NOTE_LINE, _GAP, _INDENT = 18, 22, 18, 12, 44  # in the look's units


class ListedLine(NamedTuple):
    """An alarm, a notice or a heading."""

    text: str
    note: str = ""
    alarm: Alarm | None = None
    is_heading: bool = False
    is_past: bool = False


class AlarmsPage(QWidget):
    """Lines of plain text, as high as they need. It belongs in a scrolling area."""

    def __init__(self, look: Look) -> None:
        super().__init__()
        self.lines: list[ListedLine] = []
        self._look = look

    def show_situation(self, situation: Situation) -> None:
        lines = _lines(situation)
        if lines != self.lines:
            self.lines = lines
            self.update()
        self.setMinimumHeight(self._look.pixels(sum(map(self._height, lines))))

    def paintEvent(self, event: QPaintEvent) -> None:
        with self._look.brush(self) as brush:
            brush.painter.fillRect(event.rect(), self._look.colour("PANEL"))
            top = 0.0
            for line in self.lines:
                height = self._height(line)
                if brush.rect(0, top, brush.width, height).toRect().intersects(event.rect()):
                    self._paint_line(brush, line, top)
                top += height

    def _wrapped(self, line: ListedLine) -> tuple[str, ...]:
        return self._look.wrapped(line.text, _TEXT, self.width() - self._look.pixels(_INDENT + 8), bold=True)

    def _height(self, line: ListedLine) -> float:
        return len(self._wrapped(line)) * _LINE + (_NOTE_LINE if line.note else 0) + _GAP

    def _paint_line(self, brush: Brush, line: ListedLine, top: float) -> None:
        if line.is_heading:
            brush.painter.fillRect(brush.rect(0, top + 2, brush.width, _LINE + 6), self._look.colour("BACK"))
            brush.text(brush.rect(10, top + 2, brush.width - 20, _LINE + 6), line.text, 15, "FAINT", bold=True)
            return
        top += _GAP / 2
        if alarm := line.alarm:
            sign = brush.rect(10, top, 24, 24)
            paint_sign(brush, sign, alarm.priority, *COLOURS[alarm.priority], acknowledged=alarm.acknowledged)
        width = brush.width - _INDENT - 6
        for words in self._wrapped(line):
            brush.figure(brush.rect(_INDENT, top, width, _LINE), words, _TEXT, "FAINT" if line.is_past else "TEXT")
            top += _LINE
        brush.text(brush.rect(_INDENT, top, width, _NOTE_LINE), line.note, 14, "FAINT")


def _lines(situation: Situation) -> list[ListedLine]:
    active = [
        ListedLine(alarm.text, tr("since {time}").format(time=clock(alarm.since, situation.zone)), alarm)
        for alarm in situation.alarms
    ]
    past = [
        ListedLine(alarm.text, wording.joined(clock(time, situation.zone), duration(ended - time)), alarm, is_past=True)
        for time, ended, _, alarm in reversed(situation.history)
        if ended is not None
    ]
    lines = []
    for heading, some in (
        (tr("Active"), active or [ListedLine(tr("No alarm is active"), is_past=True)]),
        (tr("Notices"), [ListedLine(notice) for notice in situation.notices]),
        (tr("The last 24 hours"), past),
    ):
        if some:
            lines += [ListedLine(heading, is_heading=True), *some]
    return lines
