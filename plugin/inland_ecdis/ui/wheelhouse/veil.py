"""What dims the wheelhouse's screen."""

from __future__ import annotations

from qgis.PyQt.QtCore import QRect, Qt
from qgis.PyQt.QtGui import QColor, QPainter, QPaintEvent
from qgis.PyQt.QtWidgets import QWidget

from inland_ecdis.ui.widgets.panel_colours import see_through


class Veil(QWidget):
    """Dims the whole display, and at dusk and night limits how bright the page can be."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.darkness = 0
        self.page = QRect()
        self.brightest: QColor | None = None  # on the page, whose icons and pictures know nothing of the night
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        see_through(self)

    def paintEvent(self, event: QPaintEvent) -> None:
        painter = QPainter(self)
        if self.brightest is not None:
            painter.setCompositionMode(QPainter.CompositionMode.CompositionMode_Darken)
            painter.fillRect(self.page, self.brightest)
            painter.setCompositionMode(QPainter.CompositionMode.CompositionMode_SourceOver)
        painter.fillRect(event.rect(), QColor(0, 0, 0, self.darkness))
        painter.end()
