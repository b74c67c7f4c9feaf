"""A black cover for QGIS's window, while the wheelhouse is still being loaded at night."""

from __future__ import annotations

from qgis.PyQt.QtCore import QEvent, QObject, Qt
from qgis.PyQt.QtGui import QPainter, QPaintEvent
from qgis.PyQt.QtWidgets import QWidget


class Curtain(QWidget):
    """Covers its parent, whatever size that takes and whatever opens in it."""

    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        window.installEventFilter(self)
        self._cover()
        self.show()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.Resize, QEvent.Type.Show, QEvent.Type.LayoutRequest):
            self._cover()
        return False

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(event.rect(), Qt.GlobalColor.black)

    def lift(self) -> None:
        self.parentWidget().removeEventFilter(self)
        self.hide()
        self.deleteLater()

    def _cover(self) -> None:
        self.setGeometry(self.parentWidget().rect())
        self.raise_()
