"""The alarm bar."""

from __future__ import annotations

import time
from collections.abc import Callable, Sequence

from qgis.PyQt.QtCore import QEvent, QObject, Qt, QTimer, pyqtSignal
from qgis.PyQt.QtGui import QFontMetrics, QPaintEvent
from qgis.PyQt.QtWidgets import QAbstractButton, QWidget

from inland_ecdis.base.language import tr
from inland_ecdis.traffic.alarms.alarm import CAUTION, Alarm
from inland_ecdis.ui.alarms.alarm_sign import COLOURS, paint_sign
from inland_ecdis.ui.widgets.keys import paint_icon
from inland_ecdis.ui.widgets.look import CENTRE, Brush, Look
from inland_ecdis.ui.widgets.panel_colours import see_through

HEIGHT, GAP = 60, 6  # in the look's units
_KEY_WIDTH, _NARROW_KEY_WIDTH, _NARROW = 150, 64, 700
_CAUTION_TEXT, _BESIDE_WORDS = 19, 112
_SEEN_S = 0.6  # a press that comes sooner was meant for the alarm before it
_SIGNS_WIDTH = 120
_FLASH_MS = 500


class AlarmBar(QAbstractButton):
    """The gravest alarm, along the edge of a map. It stays in its colour until the cause is gone.

    A press acknowledges the alarm that waits. If that is a lesser one, it has the bar's second line.
    """

    list_wanted = pyqtSignal()

    def __init__(self, over: QWidget, look: Look, acknowledge: Callable[[str], None], footer_pixels: int = 0) -> None:
        super().__init__(over)
        self.alarm: Alarm | None = None
        self.waiting: Alarm | None = None
        self._look, self._acknowledge, self._footer_pixels = look, acknowledge, footer_pixels
        self._others = 0  # dangers and warnings that the bar does not show
        self._at_top = False
        self._shown_since = 0.0
        self._sign_is_lit = True
        self._flasher = QTimer(self)
        self._flasher.timeout.connect(self._flash)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.clicked.connect(lambda: self._pressed())
        see_through(self)
        self.hide()
        over.installEventFilter(self)

    def show_alarms(self, alarms: Sequence[Alarm], *, at_top: bool = False) -> bool:
        """Takes the active alarms, the gravest first, and returns whether one waits that did not before."""
        shown = [alarm for alarm in alarms if not (alarm.priority == CAUTION and alarm.acknowledged)]
        gravest = shown[0] if shown else None
        waiting = next((alarm for alarm in shown if alarm.waits), None)
        others = sum(alarm.priority != CAUTION and alarm not in (gravest, waiting) for alarm in shown)
        is_new = waiting is not None and (self.waiting is None or self.waiting.key != waiting.key)
        if is_new:
            self._shown_since = time.monotonic()
        if (gravest, waiting, others) != (self.alarm, self.waiting, self._others):
            self.alarm, self.waiting, self._others = gravest, waiting, others
            self.update()
        if waiting is None:
            self._flasher.stop()
            self._sign_is_lit = True
        elif not self._flasher.isActive():
            self._flasher.start(_FLASH_MS)
        self._at_top = at_top
        self._place()
        self.setVisible(gravest is not None)
        return is_new

    def acknowledge(self) -> None:
        """Acknowledges the alarm that waits. If none does, it takes a caution off the bar."""
        if self.waiting:
            if time.monotonic() - self._shown_since >= _SEEN_S:
                self._acknowledge(self.waiting.key)
        elif self.alarm and self.alarm.priority == CAUTION:
            self._acknowledge(self.alarm.key)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize:
            self._place()
        return False

    def paintEvent(self, event: QPaintEvent) -> None:
        if self.alarm is None:
            return
        colour, on_colour = COLOURS[self.alarm.priority]
        # A failed sensor has only a frame of its colour, so that it never looks like a collision.
        fill, ink = ("PANEL", "TEXT") if self.alarm.is_of_equipment else (colour, on_colour)
        with self._look.brush(self) as brush:
            brush.box(brush.rect(2.5, 2.5, brush.width - 5, HEIGHT - 5), fill, colour, 5)
            sign_fill, sign_ink = (colour, on_colour) if self.alarm.is_of_equipment else (on_colour, colour)
            if self._sign_is_lit or self.alarm != self.waiting:
                sign = brush.rect(12, 11, 38, 38)
                paint_sign(brush, sign, self.alarm.priority, sign_fill, sign_ink, acknowledged=self.alarm.acknowledged)
            left = 60.0
            if self.alarm.is_of_equipment:
                paint_icon(brush, brush.rect(left - 6, 15, 30, 30), "sensor", ink)
                left += 30
            right = self._paint_key(brush, fill, ink)
            self._paint_words(brush, self.alarm, left, right - left, ink)

    def _paint_key(self, brush: Brush, fill: str, ink: str) -> float:
        """Paints what a press does, and the number of further alarms. Returns where the room for the words ends."""
        left = brush.width - 9
        if self.waiting:
            width = _NARROW_KEY_WIDTH if brush.width < _NARROW else _KEY_WIDTH
            left -= width
            key = brush.rect(left, 9, width, HEIGHT - 18)
            brush.box(key, fill, ink, 2)
            if brush.width < _NARROW:
                paint_icon(brush, brush.rect(left + width / 2 - 15, 15, 30, 30), "acknowledge", ink)
            else:
                brush.text(key.adjusted(4, 0, -4, 0), tr("Acknowledge"), 19, ink, CENTRE, bold=True)
        if self._others:
            left -= 42
            brush.figure(brush.rect(left, 0, 40, HEIGHT), f"+{self._others}", 22, ink, CENTRE)
        return left - 8

    def _paint_words(self, brush: Brush, alarm: Alarm, left: float, width: float, ink: str) -> None:
        is_short = brush.width_of(alarm.text, 28, bold=True) <= width
        if self.waiting and self.waiting != alarm:
            brush.figure(brush.rect(left, 4, width, 28), alarm.text, 22, ink)
            plate = brush.rect(left, 32, width, 23)
            colour, on_colour = COLOURS[self.waiting.priority]
            brush.box(plate, colour, on_colour)
            if self._sign_is_lit:
                paint_sign(brush, brush.rect(left + 4, 35, 17, 17), self.waiting.priority, on_colour, colour)
            brush.figure(brush.rect(left + 26, 32, width - 30, 23), self.waiting.text, 17, on_colour)
        elif alarm.priority != CAUTION and alarm.name and alarm.text.endswith(f": {alarm.name}") and not is_short:
            brush.figure(brush.rect(left, 3, width, 34), alarm.text.removesuffix(f": {alarm.name}"), 28, ink)
            brush.text(brush.rect(left, 36, width, 20), alarm.name, 17, ink)
        elif alarm.priority != CAUTION and brush.width_of(alarm.text, 21, bold=True) <= width:
            brush.figure(brush.rect(left, 0, width, HEIGHT), alarm.text, 28, ink)
        else:
            size = _CAUTION_TEXT if alarm.priority == CAUTION else 21
            brush.fitted_paragraph(brush.rect(left, 4, width, HEIGHT - 8), alarm.text, size, ink)

    def _pressed(self) -> None:
        if self.waiting or (self.alarm and self.alarm.priority == CAUTION):
            self.acknowledge()
        else:
            self.list_wanted.emit()

    def _flash(self) -> None:
        """Only the small sign flashes: a whole bar would dazzle at night."""
        self._sign_is_lit = not self._sign_is_lit
        self.update(0, 0, self._look.pixels(_SIGNS_WIDTH), self.height())

    def _place(self) -> None:
        over, height, gap = self.parentWidget(), self._look.pixels(HEIGHT), self._look.pixels(GAP)
        top = gap if self._at_top else over.height() - height - gap - self._footer_pixels
        width = over.width() - 2 * gap
        if self.alarm and self.alarm.priority == CAUTION:  # it must not look as grave as a warning
            words = QFontMetrics(self._look.font(_CAUTION_TEXT, bold=True)).horizontalAdvance(self.alarm.text)
            width = min(width, words + self._look.pixels(_BESIDE_WORDS))
        self.setGeometry(gap, top, width, height)
