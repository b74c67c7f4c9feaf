"""Scrolling by a drag anywhere on a page. It reads mouse events, since many touch screens pass for a mouse."""

from __future__ import annotations

from qgis.PyQt.QtCore import QEvent, QObject, Qt, pyqtSignal
from qgis.PyQt.QtGui import QMouseEvent
from qgis.PyQt.QtWidgets import (
    QAbstractButton,
    QAbstractScrollArea,
    QAbstractSlider,
    QApplication,
    QPlainTextEdit,
    QSplitterHandle,
    QWidget,
)

_PRESSES = (QEvent.Type.MouseButtonPress, QEvent.Type.MouseButtonDblClick)
_MOUSE = frozenset((*_PRESSES, QEvent.Type.MouseMove, QEvent.Type.MouseButtonRelease))


class DragScroll(QObject):
    """Tells a drag from a tap. A press is held back until the finger lifts, so that a drag chooses nothing."""

    lifted = pyqtSignal(object)  # the widget that was tapped, or None after a drag

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._press: QMouseEvent | None = None
        self._area: QAbstractScrollArea | None = None
        self._scrolled_from = 0
        self._is_drag = self._is_passing_on = False

    @property
    def is_pressed(self) -> bool:
        return self._press is not None

    def watch(self, page: QWidget) -> None:
        for part in (page, *page.findChildren(QWidget)):
            if part.window() is page.window() and not isinstance(part, (QAbstractSlider, QSplitterHandle)):
                part.installEventFilter(self)

    def release(self, page: QWidget) -> None:
        for part in (page, *page.findChildren(QWidget)):
            part.removeEventFilter(self)

    def eventFilter(self, part: QWidget, event: QEvent) -> bool:
        kind = event.type()
        if kind not in _MOUSE or self._is_passing_on:
            return False
        is_button = isinstance(part, QAbstractButton)  # it acts at the release anyway, and shows the press
        if kind in _PRESSES:
            if event.button() != Qt.MouseButton.LeftButton:
                return False
            self._press, self._is_drag = QMouseEvent(event), False
            self._area = _scrolling_area(part)
            self._scrolled_from = self._area.verticalScrollBar().value() if self._area else 0
            return not is_button
        if self._press is None:
            return False
        if kind == QEvent.Type.MouseMove:
            self._move(part, self._press.globalPos().y() - event.globalPos().y())
            return self._is_drag or not is_button
        press, self._press = self._press, None
        if not self._is_drag:
            self._pass_on(part, [event] if is_button else [press, event])
        self.lifted.emit(None if self._is_drag else part)
        return True

    def _move(self, part: QWidget, up_pixels: int) -> None:
        line = part.fontMetrics().lineSpacing()
        if self._area and (self._is_drag or abs(up_pixels) > line):
            self._is_drag = True
            if isinstance(part, QAbstractButton):
                part.setDown(False)
            steps = up_pixels // line if isinstance(self._area, QPlainTextEdit) else up_pixels
            self._area.verticalScrollBar().setValue(self._scrolled_from + steps)

    def _pass_on(self, part: QWidget, events: list[QMouseEvent]) -> None:
        self._is_passing_on = True
        try:
            for event in events:
                QApplication.sendEvent(part, event)
        finally:
            self._is_passing_on = False


def _scrolling_area(part: QWidget | None) -> QAbstractScrollArea | None:
    """The nearest area around a widget that has anything to scroll."""
    while part is not None and not (isinstance(part, QAbstractScrollArea) and part.verticalScrollBar().maximum()):
        part = part.parentWidget()
    return part
