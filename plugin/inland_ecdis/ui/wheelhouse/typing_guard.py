"""A field that has the keyboard must not take the Space that is meant for an alarm."""

from __future__ import annotations

import math
import time
from collections.abc import Callable

from qgis.PyQt.QtCore import QEvent, QObject, Qt
from qgis.PyQt.QtWidgets import QAbstractSpinBox, QComboBox, QLineEdit, QPlainTextEdit, QWidget

PAUSE_S = 2.0  # a Space that comes sooner after a letter separates two words


def takes_text(widget: QWidget | None) -> bool:
    if isinstance(widget, QComboBox):
        return widget.isEditable()
    return isinstance(widget, (QLineEdit, QAbstractSpinBox, QPlainTextEdit)) and not widget.isReadOnly()


class TypingGuard(QObject):
    """Watches the text fields of pages. A Space after a pause acknowledges a waiting alarm, and is not typed."""

    def __init__(self, parent: QObject, alarm_waits: Callable[[], bool], acknowledge: Callable[[], object]) -> None:
        super().__init__(parent)
        self._alarm_waits, self._acknowledge = alarm_waits, acknowledge
        self._typed = -math.inf

    def watch(self, page: QWidget) -> None:
        for field in filter(takes_text, page.findChildren(QWidget)):
            field.installEventFilter(self)

    def release(self, page: QWidget) -> None:
        for field in page.findChildren(QWidget):
            field.removeEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() != QEvent.Type.KeyPress or event.key() == Qt.Key.Key_unknown:  # the keypad's has no key
            return False
        if event.key() != Qt.Key.Key_Space:
            self._typed = time.monotonic()
        elif self._alarm_waits() and time.monotonic() - self._typed >= PAUSE_S:
            if not event.isAutoRepeat():
                self._acknowledge()
            return True
        return False
