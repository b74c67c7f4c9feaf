"""Plain words as Qt's rich text. Every string is escaped on its way in."""

from __future__ import annotations

import re
from collections.abc import Iterable
from html import escape

from qgis.PyQt.QtCore import QEvent
from qgis.PyQt.QtGui import QPalette
from qgis.PyQt.QtWidgets import QTextBrowser

from inland_ecdis.traffic.wording import Section

_BEFORE_UNIT = re.compile(r"(?<=\d) (?=(?:k?m|s|min|h)\b)")


def _text(words: str) -> str:
    """Escapes the words, and keeps a figure on one line with its unit."""
    return _BEFORE_UNIT.sub("&nbsp;", escape(words))


def heading(text: str) -> str:
    return f"<h3 style='margin-bottom: 2px'>{escape(text)}</h3>"


def paragraph(text: str, *, bold: bool = False) -> str:
    weight = "bold" if bold else "normal"
    return f"<p style='margin: 3px 0; white-space: pre-wrap; font-weight: {weight}'>{_text(text)}</p>"


def rows(pairs: Iterable[tuple[str, str]]) -> str:
    row = "<tr><td width='42%' class='name' style='padding-right: 6px'>{}</td><td>{}</td></tr>"
    cells = (row.format(escape(name), _text(value)) for name, value in pairs)
    return f"<table width='100%' cellspacing='0' cellpadding='1'>{''.join(cells)}</table>"


def sections(content: Iterable[Section]) -> str:
    return "".join(paragraph(title, bold=True) + rows(pairs) for title, pairs in content)


class TextPage(QTextBrowser):
    """A text that keeps its scroll position, so that it can be rewritten while it is read."""

    def __init__(self) -> None:
        super().__init__()
        self.setOpenLinks(False)
        self._html = ""

    def write(self, html: str) -> None:
        if html != self._html:
            self._html = html
            self._rewrite()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange and self.toPlainText():
            self._rewrite()

    def _rewrite(self) -> None:
        """A value's name is fainter than the value, in every palette."""
        red, green, blue, _ = self.palette().color(QPalette.ColorRole.Text).getRgb()
        self.document().setDefaultStyleSheet(f".name {{ color: rgba({red}, {green}, {blue}, 75%) }}")
        position = self.verticalScrollBar().value()
        self.setHtml(self._html)
        self.verticalScrollBar().setValue(position)
