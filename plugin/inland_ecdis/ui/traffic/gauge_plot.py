"""The last days of one gauge. Qt draws it, since not every QGIS has matplotlib."""

from __future__ import annotations

import math
import threading
from collections.abc import Callable, Sequence
from concurrent.futures import Future
from datetime import datetime, timezone
from functools import partial
from time import monotonic

from qgis.PyQt.QtCore import QEvent, QPointF, QRectF, Qt, QTimer
from qgis.PyQt.QtGui import QPainter, QPaintEvent, QPalette, QPen
from qgis.PyQt.QtWidgets import QVBoxLayout, QWidget

from inland_ecdis.base.language import tr
from inland_ecdis.base.units import DAY_S, HOUR_S
from inland_ecdis.services.levels import pegelonline
from inland_ecdis.traffic import wording
from inland_ecdis.traffic.published.levels import PEGELONLINE
from inland_ecdis.traffic.shore.fairway import Gauge, GaugeSheet, Reading
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.ui.widgets import touch
from inland_ecdis.ui.widgets.forms import lay_out
from inland_ecdis.ui.widgets.web import qgis_web

_GAP_S = 3 * HOUR_S  # no line is drawn across a longer one
_ASK_AGAIN_S = 15 * 60.0
_POLL_MS = 100
_LINES_HIGH = 8
_LEAST_SPAN_M = 0.2
_MARK_WITHIN_M = 1.5  # a level such as HSW that is farther from the curve would flatten it
_STEPS_M = (0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50, 100, 500)


class GaugePlot(QWidget):
    """A curve and a note on where it is from. The history is asked for only while this is shown."""

    def __init__(self) -> None:
        super().__init__()
        self.curve, self.note = LevelCurve(), touch.StatusLabel("note")
        lay_out(QVBoxLayout(self), self.curve, self.note, margin=0)
        self._shown: tuple[Snapshot, Gauge] | None = None
        self._asked: tuple[str, float] | None = None  # the gauge's key, and when
        self._history: Future[list[Reading]] | None = None
        self._cancelled = threading.Event()
        self._timer = QTimer(self, singleShot=True, interval=_POLL_MS)
        self._timer.timeout.connect(lambda: self._shown and self.fill(*self._shown))

    def fill(self, snapshot: Snapshot, gauge: Gauge) -> None:
        self._shown = snapshot, gauge
        # Only PEGELONLINE has a history. The curve keeps to one source, because the scales may differ.
        gauge = min(gauge.by_each_source, key=lambda each: (each.source != PEGELONLINE, each.sheet is None))
        readings = list(gauge.sheet.readings) if gauge.sheet else []
        note, has_failed = tr("Only the levels received since the start"), False
        if gauge.sheet and (history := self._history_of(gauge.sheet, snapshot)):
            if not history.done():
                note = tr("Asking for the last days…")
                self._timer.start()
            elif error := history.exception():
                note, has_failed = tr("No history: {cause}").format(cause=error), True
            else:
                note, readings = tr("Days in UTC"), sorted({*history.result(), *readings})
        self.note.say(
            wording.joined(wording.source_name(gauge.source), gauge.sheet and gauge.sheet.datum) + f". {note}",
            has_failed,
        )
        self.curve.plot(readings, _marks_m(gauge), snapshot.time)

    def hideEvent(self, event: QEvent) -> None:
        """Opening it again tries again what has failed."""
        self._timer.stop()
        self._cancelled.set()
        if self._history and not (self._history.done() and self._history.exception() is None):
            self._asked = None

    def _history_of(self, sheet: GaugeSheet, snapshot: Snapshot) -> Future[list[Reading]] | None:
        if self._asked is None or self._asked[0] != sheet.key or monotonic() - self._asked[1] > _ASK_AGAIN_S:
            self._cancelled.set()
            self._asked, self._history = (sheet.key, monotonic()), None
            if address := _address_of(sheet, snapshot):
                self._cancelled = threading.Event()
                web = qgis_web(self._cancelled)
                self._history = _on_a_thread(partial(pegelonline.history, web, address, sheet.code, sheet.unit))
        return self._history


class LevelCurve(QWidget):
    """Levels over time, up to now, so that an old curve ends early. It has the colours of the panel."""

    def __init__(self) -> None:
        super().__init__()
        self.readings: Sequence[Reading] = ()
        self._marks_m: dict[str, float] = {}
        self._end = 0.0
        self.setFixedHeight(_LINES_HIGH * self.fontMetrics().height())

    def plot(self, readings: Sequence[Reading], marks_m: dict[str, float], now: float | None) -> None:
        end = math.ceil(max(now or 0.0, readings[-1][0] if readings else 0.0) / 600) * 600.0
        readings = [reading for reading in readings if reading[0] >= end - pegelonline.HISTORY_DAYS * DAY_S]
        if (readings, marks_m, end) != (self.readings, self._marks_m, self._end):
            self.readings, self._marks_m, self._end = readings, marks_m, end
            self.update()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.FontChange:
            self.setFixedHeight(_LINES_HIGH * self.fontMetrics().height())

    def paintEvent(self, event: QPaintEvent) -> None:
        painter, ink = QPainter(self), self.palette().color(QPalette.ColorRole.WindowText)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(ink)
        if not self.readings:
            painter.drawText(self.rect(), Qt.AlignmentFlag.AlignCenter, tr("No levels to plot"))
            return
        levels_m = [level_m for _, level_m in self.readings]
        low_m, high_m = min(levels_m) - _MARK_WITHIN_M, max(levels_m) + _MARK_WITHIN_M
        marks_m = {name: mark_m for name, mark_m in self._marks_m.items() if low_m <= mark_m <= high_m}
        ticks_m = _ticks_m([*levels_m, *marks_m.values()])
        start = min(self.readings[0][0], self._end - DAY_S)
        line = self.fontMetrics().height()
        left = max(self.fontMetrics().horizontalAdvance(f"{tick_m:.2f} m ") for tick_m in ticks_m)
        frame = QRectF(left, line / 2, self.width() - left - 4, self.height() - 1.7 * line)

        def at(time: float, level_m: float) -> QPointF:
            across, up = (time - start) / (self._end - start), (level_m - ticks_m[0]) / (ticks_m[-1] - ticks_m[0])
            return QPointF(frame.left() + across * frame.width(), frame.bottom() - up * frame.height())

        def rule(one: QPointF, other: QPointF, words: str, words_at: QPointF) -> None:
            painter.setOpacity(0.25)
            painter.drawLine(one, other)
            painter.setOpacity(1.0)
            painter.drawText(words_at, words)

        for tick_m in ticks_m:
            rule(
                at(start, tick_m),
                at(self._end, tick_m),
                f"{tick_m:.2f} m",
                QPointF(0, at(start, tick_m).y() + line / 3),
            )
        for day in range(math.ceil(start / DAY_S), int(self._end // DAY_S) + 1):
            foot, words = at(day * DAY_S, ticks_m[0]), str(datetime.fromtimestamp(day * DAY_S, timezone.utc).day)
            rule(foot, at(day * DAY_S, ticks_m[-1]), words, foot + QPointF(2, line))
        painter.setPen(QPen(ink, 1, Qt.PenStyle.DashLine))
        for name, mark_m in marks_m.items():
            painter.drawLine(at(start, mark_m), at(self._end, mark_m))
            painter.drawText(at(start, mark_m) + QPointF(3, -3), name)
        painter.setPen(QPen(ink, 2, cap=Qt.PenCapStyle.RoundCap))
        for before, after in zip(self.readings, self.readings[1:]):
            painter.drawLine(at(*before), at(*after) if after[0] - before[0] <= _GAP_S else at(*before))
        painter.setBrush(ink)
        painter.drawEllipse(at(*self.readings[-1]), 2.5, 2.5)


def _ticks_m(levels_m: Sequence[float]) -> list[float]:
    """A few round levels that enclose these."""
    more_m = max(_LEAST_SPAN_M - (max(levels_m) - min(levels_m)), 0) / 2
    low_m, high_m = min(levels_m) - more_m, max(levels_m) + more_m
    step_m = next((step_m for step_m in _STEPS_M if high_m - low_m <= 3 * step_m), _STEPS_M[-1])
    return [number * step_m for number in range(math.floor(low_m / step_m), math.ceil(high_m / step_m) + 1)]


def _marks_m(gauge: Gauge) -> dict[str, float]:
    marks_m = {gauge.sheet.reference_name: gauge.reference_m, "HSW": gauge.sheet.high_water_m} if gauge.sheet else {}
    return {name: mark_m for name, mark_m in marks_m.items() if name and mark_m is not None}


def _address_of(sheet: GaugeSheet, snapshot: Snapshot) -> str | None:
    """Of the source that gave this gauge, if that has a history and may be asked."""
    for source in snapshot.sources:
        levels = source.bulletin.levels if source.bulletin and source.address else ()
        if any((level.source, level.id) == (PEGELONLINE, sheet.code) for level in levels):
            return source.address
    return None


def _on_a_thread(work: Callable[[], list[Reading]]) -> Future[list[Reading]]:
    """The thread touches nothing of Qt, so it may outlive the page."""
    result: Future[list[Reading]] = Future()

    def run() -> None:
        try:
            result.set_result(work())
        except Exception as error:  # the page says why there is no history
            result.set_exception(error)

    threading.Thread(target=run, name="inland-ecdis-history", daemon=True).start()
    return result
