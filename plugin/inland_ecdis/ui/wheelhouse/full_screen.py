"""Puts QGIS's window on the whole screen under a cover, and back as it was."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.PyQt import sip
from qgis.PyQt.QtCore import QEvent, QObject, QTimer
from qgis.PyQt.QtWidgets import QDockWidget, QToolBar, QWidget

_LONGEST_BLANK_MS = 5000


class FullScreen(QObject):
    def __init__(self, iface: Any, cover: Any, leave: Callable[[], None]) -> None:
        """`leave` is called when QGIS closes, which would otherwise remember the full screen as its layout."""
        super().__init__()
        self._iface, self._cover, self._leave = iface, cover, leave
        window = self._window = iface.mainWindow()
        self._layout, self._geometry = window.saveState(), window.normalGeometry()
        self._state, self._least = window.windowState(), window.minimumSize()
        for part in window.findChildren((QDockWidget, QToolBar)):
            if part.isFloating() and part.parent() is window:  # it would stand in front of the cover
                part.hide()
        iface.mapCanvas().stopRendering()
        iface.mapCanvas().freeze(True)
        iface.actionExit().triggered.connect(self._quit)
        window.installEventFilter(self)
        cover.setGeometry(window.rect())
        cover.show()
        cover.raise_()
        window.setMinimumSize(1, 1)  # the panels underneath may want more than a small screen has
        if not window.isMaximized():  # a display on board may run without a window manager, which would do this
            window.setGeometry(window.screen().geometry())
        window.showFullScreen()
        window.activateWindow()
        cover.setFocus()

    def restore(self) -> None:
        window = self._window
        window.removeEventFilter(self)
        self._iface.actionExit().triggered.disconnect(self._quit)
        window.showNormal()
        if self._geometry.isValid():
            window.setGeometry(self._geometry)
        window.setWindowState(self._state)
        window.setMinimumSize(self._least)
        window.restoreState(self._layout)
        self._iface.mapCanvas().freeze(False)
        _blank_until_drawn(self._iface.mapCanvas())
        self._cover.hide()

    def eventFilter(self, watched: Any, event: Any) -> bool:
        if sip.isdeleted(self._cover):
            return False
        if event.type() == QEvent.Type.Resize:
            self._cover.resize(event.size())
        elif event.type() == QEvent.Type.LayoutRequest:  # a panel that opens underneath raises itself
            self._cover.raise_()
        elif event.type() == QEvent.Type.Close:
            self._leave()
        return False

    def _quit(self) -> None:
        self._leave()


def _blank_until_drawn(canvas: Any) -> None:
    """The canvas still holds its picture from before, perhaps in day colours."""
    blank = QWidget(canvas)
    blank.setAutoFillBackground(True)
    blank.resize(canvas.screen().size())
    blank.show()
    canvas.mapCanvasRefreshed.connect(blank.deleteLater)
    QTimer.singleShot(_LONGEST_BLANK_MS, blank.deleteLater)
