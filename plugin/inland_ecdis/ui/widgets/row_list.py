"""A list for a finger, whose rows are as high as their words need."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.PyQt.QtCore import QModelIndex, QRect, QSignalBlocker, QSize, Qt
from qgis.PyQt.QtGui import QColor, QFont, QFontInfo, QFontMetrics, QPainter, QPalette
from qgis.PyQt.QtWidgets import QAbstractItemView, QListWidget, QStyle, QStyledItemDelegate, QStyleOptionViewItem

_WRAPPED = int(Qt.TextFlag.TextWordWrap)
_ANYWHERE = int(Qt.TextFlag.TextWrapAnywhere)
_LEAST_LINES = 2.5  # of a row's height
_NOTE_SCALE = 0.88


def with_size(font: QFont, scale: float = 1.0) -> QFont:
    """The font with its size spelled out. A painter would otherwise take the size of what it paints on."""
    sized = QFont(font)
    sized.setPixelSize(max(round(QFontInfo(font).pixelSize() * scale), 1))
    return sized


class _TitleAndNote(QStyledItemDelegate):
    """Paints a row: its first line is the title, and the others are a note."""

    def sizeHint(self, option: QStyleOptionViewItem, index: QModelIndex) -> QSize:
        line = self.parent().fontMetrics().height()
        needed = sum(height for *_, height in self._parts(index)) + line
        return QSize(1, max(needed, round(_LEAST_LINES * line)))

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: QModelIndex) -> None:
        is_chosen = bool(option.state & QStyle.StateFlag.State_Selected)
        ink = QColor(option.palette.color(QPalette.ColorRole.HighlightedText if is_chosen else QPalette.ColorRole.Text))
        if is_chosen:
            painter.fillRect(option.rect, option.palette.color(QPalette.ColorRole.Highlight))
        parts = self._parts(index)
        top = option.rect.center().y() - sum(height for *_, height in parts) // 2
        for text, font, flags, height in parts:
            painter.setFont(font)
            painter.setPen(ink)
            painter.drawText(QRect(self._margin(), top, self._room(), height), flags, text)
            top += height
            ink.setAlpha(200)
        ink.setAlpha(50)
        painter.setPen(ink)
        painter.drawLine(option.rect.bottomLeft(), option.rect.bottomRight())

    def _margin(self) -> int:
        return int(self.parent().fontMetrics().height() // 2)

    def _room(self) -> int:
        return int(self.parent().viewport().width() - 2 * self._margin())

    def _parts(self, index: QModelIndex) -> list[tuple[str, QFont, int, int]]:
        """The text, font, flags and height of the title, and of the note if there is one."""
        title, _, note = index.data().partition("\n")
        title_font, note_font = with_size(self.parent().font()), with_size(self.parent().font(), _NOTE_SCALE)
        title_font.setBold(bool(note))
        parts, room = [], QRect(0, 0, self._room(), 0)
        for text, font in ((title, title_font), (note, note_font))[: 2 if note else 1]:
            metrics = QFontMetrics(font)
            flags = _WRAPPED if metrics.boundingRect(room, _WRAPPED, text).width() <= room.width() else _ANYWHERE
            parts.append((text, font, flags, metrics.boundingRect(room, flags, text).height()))
        return parts


class RowList(QListWidget):
    """Rows of plain text. A row's first line is its title."""

    def __init__(self) -> None:
        super().__init__()
        self.setItemDelegate(_TitleAndNote(self))
        self.setWordWrap(True)  # so that Qt measures the rows again at a new width
        self.setResizeMode(QListWidget.ResizeMode.Adjust)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)

    @property
    def rows(self) -> list[str]:
        return [self.item(row).text() for row in range(self.count())]

    def fill(self, rows: Sequence[str]) -> None:
        """Rewrites the rows without a signal. The scroll position and the chosen row's number stay."""
        if list(rows) == self.rows:
            return
        with QSignalBlocker(self):
            while self.count() > len(rows):
                self.takeItem(self.count() - 1)
            for row in range(self.count()):
                self.item(row).setText(rows[row])
            self.addItems(rows[self.count() :])
        self.scheduleDelayedItemsLayout()
