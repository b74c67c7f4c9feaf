"""The keys on the screen that stand in for a keyboard."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import groupby

from qgis.PyQt.QtCore import QEvent, QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QKeyEvent, QMouseEvent, QPaintEvent
from qgis.PyQt.QtWidgets import QAbstractSpinBox, QApplication, QWidget

from inland_ecdis.ui.widgets.keys import paint_icon
from inland_ecdis.ui.widgets.look import CENTRE, Look

ERASE, DONE, SHIFT, SIGNS, LETTERS = "\b", "\n", "\x0e", "\x01", "\x02"
ROW_HEIGHT = 50  # in the look's units

# A character that is repeated makes a wider key. The letters are in the order of the alphabet: ten in a row, as on a
# keyboard, would be too narrow for a finger.
_NUMBERS = (f"123{ERASE}", "456-", "789:", f".0 {DONE}")
_LETTERS = ("abcdefg", "hijklmn", "opqrstu", f"vwxyz{ERASE * 2}", f"{SHIFT}{SIGNS}   {DONE * 2}")
_SIGNS = ("123.,:-", "456/\\_'", "789?!()", f"0äöüé{ERASE * 2}", f"{SHIFT}{LETTERS}   {DONE * 2}")
_ICONS = {ERASE: "erase", SHIFT: "shift", " ": "space", DONE: "done"}
_WORDS = {SIGNS: "123", LETTERS: "abc"}


class Keypad(QWidget):
    """Types into one field, as a keyboard would. It never takes the focus."""

    def __init__(self, parent: QWidget, look: Look) -> None:
        super().__init__(parent)
        self.field: QWidget | None = None
        self._look = look
        self._rows: tuple[str, ...] = _NUMBERS
        self._is_shifted = False
        self._pressed = ""
        self.setAttribute(Qt.WidgetAttribute.WA_NoMousePropagation)
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        self.hide()

    def open_for(self, field: QWidget) -> None:
        self.field = field
        self.setFocusProxy(field)  # or a tap on a key would give the focus to the screen
        hints = field.inputMethodHints()
        is_number = isinstance(field, QAbstractSpinBox) or bool(hints & Qt.InputMethodHint.ImhFormattedNumbersOnly)
        starts_with_digit = bool(hints & Qt.InputMethodHint.ImhPreferNumbers)
        self._rows = _NUMBERS if is_number else _SIGNS if starts_with_digit else _LETTERS
        self._is_shifted = False
        self.show()
        self.update()

    def put_away(self) -> None:
        self.field = None
        self.setFocusProxy(None)
        self.hide()

    def wanted_height(self) -> int:
        return self._look.pixels(ROW_HEIGHT * len(self._rows) + 4) if self.field else 0

    def keys(self) -> Iterator[tuple[str, QRectF]]:
        """Each key's character and place."""
        edge = self._look.pixels(2)
        width, height = (self.width() - 2 * edge) / len(self._rows[0]), (self.height() - 2 * edge) / len(self._rows)
        for row, characters in enumerate(self._rows):
            column = 0
            for character, same in groupby(characters):
                span = len(list(same))
                place = QRectF(edge + column * width, edge + row * height, span * width, height)
                yield character.upper() if self._is_shifted else character, place
                column += span

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._pressed = self._key_at(event)
        self.update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        key, self._pressed = self._pressed, ""
        if key and key == self._key_at(event):
            self._act(key)
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        gap, icon = self._look.pixels(2), self._look.pixels(26)
        with self._look.brush(self) as brush:
            brush.painter.fillRect(self.rect(), self._look.colour("EDGE"))
            for key, place in self.keys():
                is_lit = key in (self._pressed, DONE) or (key == SHIFT and self._is_shifted)
                ink = "ON_CHOSEN" if is_lit else "TEXT"
                brush.box(place.adjusted(gap, gap, -gap, -gap), "CHOSEN" if is_lit else "PANEL")
                if key in _ICONS:
                    square = QRectF(0, 0, icon, icon)
                    square.moveCenter(place.center())
                    paint_icon(brush, square, _ICONS[key], ink)
                else:
                    brush.figure(place, _WORDS.get(key, key), 17 if key in _WORDS else 23, ink, CENTRE)

    def _key_at(self, event: QMouseEvent) -> str:
        return next((key for key, place in self.keys() if place.contains(QPointF(event.pos()))), "")

    def _act(self, key: str) -> None:
        if key == SHIFT:
            self._is_shifted = not self._is_shifted
        elif key in _WORDS:
            self._rows = _SIGNS if key == SIGNS else _LETTERS
        elif key == ERASE:
            self._send(Qt.Key.Key_Backspace)
        elif key == DONE:
            self._send(Qt.Key.Key_Return)
        else:
            if key == "." and isinstance(self.field, QAbstractSpinBox):
                key = self.field.locale().decimalPoint()
            self._send(Qt.Key.Key_unknown, key)  # a character without a key is no shortcut, and acknowledges nothing
            self._is_shifted = False

    def _send(self, key: Qt.Key, text: str = "") -> None:
        if self.field:
            QApplication.sendEvent(
                self.field, QKeyEvent(QEvent.Type.KeyPress, key, Qt.KeyboardModifier.NoModifier, text)
            )
