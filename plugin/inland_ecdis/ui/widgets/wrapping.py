"""Buttons, tick boxes and tabs whose words break into lines where Qt's own would be cut or widen the page."""

from __future__ import annotations

import re

from qgis.PyQt.QtCore import QSize, Qt
from qgis.PyQt.QtGui import QFontMetrics, QPaintEvent, QResizeEvent
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QPushButton,
    QSizePolicy,
    QStyle,
    QStyleOptionButton,
    QStyleOptionTab,
    QStylePainter,
    QTabBar,
    QTabWidget,
    QWidget,
)

_NUMBER = re.compile(r"[-+−]?\d(?:[-.,:\d ]*\d)?")


def broken(text: str, metrics: QFontMetrics, width: int) -> list[str]:
    """The lines of a text at this width. It breaks only at spaces."""
    lines: list[str] = []
    for paragraph in text.split("\n"):
        first, *words = paragraph.split(" ")
        lines.append(first)
        for word in words:
            if metrics.horizontalAdvance(f"{lines[-1]} {word}") <= width:
                lines[-1] += f" {word}"
            else:
                lines.append(word)
    return lines


def shortened(text: str, metrics: QFontMetrics, width: int) -> str:
    """The text, ended by dots if it is too long. A number in it stays whole, or goes altogether."""
    if metrics.horizontalAdvance(text) <= width:
        return text
    kept = max(len(metrics.elidedText(text, Qt.TextElideMode.ElideRight, width)) - 1, 0)
    for number in _NUMBER.finditer(text):
        if number.start() < kept < number.end():
            kept = number.start()
    return text[:kept] + "…"


def longest_word(text: str, metrics: QFontMetrics) -> int:
    return max(map(metrics.horizontalAdvance, text.split()), default=0)


def height_of(text: str, widget: QWidget, width: int) -> int:
    """The height of a widget that has this width for its text."""
    metrics = widget.fontMetrics()
    return int(len(broken(text, metrics, width)) * metrics.lineSpacing() + metrics.height() // 2)


def grow_with_lines(widget: QWidget) -> None:
    policy = QSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Preferred)
    policy.setHeightForWidth(True)
    widget.setSizePolicy(policy)


class WrappingButton(QPushButton):
    """A button that can be as narrow as its longest word."""

    def __init__(self, text: str) -> None:
        super().__init__(text)
        self.setAutoDefault(False)  # Enter in a field must never send
        grow_with_lines(self)

    def minimumSizeHint(self) -> QSize:
        return QSize(longest_word(self.text(), self.fontMetrics()) + self._padding(), self.sizeHint().height())

    def heightForWidth(self, width: int) -> int:
        return max(height_of(self.text(), self, width - self._padding()), int(self.sizeHint().height()))

    def paintEvent(self, event: QPaintEvent) -> None:
        option = QStyleOptionButton()
        self.initStyleOption(option)
        option.text = "\n".join(broken(self.text(), self.fontMetrics(), self.width() - self._padding()))
        QStylePainter(self).drawControl(QStyle.ControlElement.CE_PushButton, option)

    def _padding(self) -> int:
        return int(self.fontMetrics().height() * 0.7)


class WrappingTick(QCheckBox):
    """A tick box whose whole row can be tapped."""

    def __init__(self, text: str, *, checked: bool = False) -> None:
        super().__init__(text)
        self.setChecked(checked)
        grow_with_lines(self)

    def minimumSizeHint(self) -> QSize:
        return QSize(longest_word(self.text(), self.fontMetrics()) + self._padding(), self.sizeHint().height())

    def heightForWidth(self, width: int) -> int:
        return max(height_of(self.text(), self, width - self._padding()), int(self.sizeHint().height()))

    def hitButton(self, position: object) -> bool:
        return bool(self.rect().contains(position))

    def paintEvent(self, event: QPaintEvent) -> None:
        option = QStyleOptionButton()
        self.initStyleOption(option)
        option.text = "\n".join(broken(self.text(), self.fontMetrics(), self.width() - self._padding()))
        QStylePainter(self).drawControl(QStyle.ControlElement.CE_CheckBox, option)

    def _padding(self) -> int:
        return int(self.sizeHint().width() - self.fontMetrics().horizontalAdvance(self.text()))


class _SharingTabBar(QTabBar):
    """Tabs that share the width: each gets its longest word, and an equal part of the rest."""

    def tabSizeHint(self, index: int) -> QSize:
        least = [self.minimumTabSizeHint(tab) for tab in range(self.count())]
        spare = max(self.parentWidget().width() - sum(size.width() for size in least), 0)
        return least[index] + QSize(spare // self.count(), 0)

    def minimumTabSizeHint(self, index: int) -> QSize:
        metrics = self.fontMetrics()
        height = max(super().tabSizeHint(index).height(), 2 * metrics.lineSpacing() + 4)
        return QSize(longest_word(self.tabText(index), metrics) + metrics.height() // 2, height)

    def paintEvent(self, event: QPaintEvent) -> None:
        painter, metrics = QStylePainter(self), self.fontMetrics()
        for index in range(self.count()):
            option = QStyleOptionTab()
            self.initStyleOption(option, index)
            option.text = "\n".join(broken(self.tabText(index), metrics, option.rect.width() - metrics.height() // 2))
            painter.drawControl(QStyle.ControlElement.CE_TabBarTab, option)


class WrappingTabs(QTabWidget):
    """Tabs that are all in sight at any width."""

    def __init__(self) -> None:
        super().__init__()
        self.setTabBar(_SharingTabBar(self))
        self.setUsesScrollButtons(False)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.setElideMode(Qt.TextElideMode.ElideNone)  # which makes Qt ask for the tabs' sizes again
        super().resizeEvent(event)
