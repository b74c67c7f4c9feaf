"""Large keys, in one colour so that none glares at night."""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache
from html import escape

from qgis.PyQt.QtCore import QByteArray, QRectF, Qt
from qgis.PyQt.QtGui import QPaintEvent
from qgis.PyQt.QtSvg import QSvgRenderer
from qgis.PyQt.QtWidgets import QAbstractButton, QSizePolicy

from inland_ecdis.base.bundled import SYMBOLS
from inland_ecdis.ui.widgets.look import CENTRE, Brush, Look

HEIGHT = 60


@lru_cache(maxsize=128)
def _drawing(name: str, ink: str) -> QSvgRenderer:
    svg = (SYMBOLS / "icons" / f"key-{name}.svg").read_text(encoding="utf-8")
    return QSvgRenderer(QByteArray(svg.replace("currentColor", ink).encode()))


def paint_icon(brush: Brush, rect: QRectF, name: str, ink: str) -> None:
    _drawing(name, brush.look.colour(ink).name()).render(brush.painter, rect)


class Key(QAbstractButton):
    """A button with an icon over its text. It is lit while what it chooses is on."""

    def __init__(self, look: Look, icon: str, text: str, tip: str, act: Callable[[], object]) -> None:
        super().__init__()
        self._look, self._icon = look, icon
        self._lit = False
        self.badge = ""
        self.relabel(icon, text, tip)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.clicked.connect(lambda: act())

    def light(self, lit: bool) -> None:
        if lit != self._lit:
            self._lit = lit
            self.update()

    def relabel(self, icon: str, text: str, tip: str) -> None:
        self._icon = icon
        self.setText(text)
        self.setToolTip(f"<span>{escape(tip)}</span>")

    def show_badge(self, words: str) -> None:
        """Shows what waits on this key's page, in place of the icon."""
        if words != self.badge:
            self.badge = words
            self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        lit = self._lit or self.isDown()
        unlit_ink = "TEXT" if self.isEnabled() else "FAINT"
        ink = "ON_CHOSEN" if lit else unlit_ink
        with self._look.brush(self) as brush:
            brush.clear()
            brush.box(brush.rect(3, 3, brush.width - 6, brush.height - 6), "CHOSEN" if lit else "PANEL", "EDGE")
            top = (brush.height - 48) / 2
            if self.badge:
                plate = brush.rect(5, top, brush.width - 10, 29)
                brush.box(plate, "CAUTION")
                brush.figure(plate, self.badge, 22, "ON_CAUTION", CENTRE)
            else:
                paint_icon(brush, brush.rect(brush.width / 2 - 15, top, 30, 30), self._icon, ink)
            brush.text(brush.rect(4, top + 30, brush.width - 8, 19), self.text(), 14, ink, CENTRE)
