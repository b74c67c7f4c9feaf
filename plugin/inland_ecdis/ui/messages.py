"""QGIS's message bar. It shows rich text, so whatever comes from a file or the air is escaped here."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape
from typing import Any

from qgis.core import Qgis, QgsMessageLog

from inland_ecdis.ui.toolbar import NAME

_MOST_IN_BAR = 3


class Messages:
    def __init__(self, iface: Any) -> None:
        self._bar = iface.messageBar()

    def info(self, text: str) -> None:
        self._push(text, Qgis.MessageLevel.Info, 6)

    def error(self, text: str) -> None:
        self._push(text, Qgis.MessageLevel.Critical, 0)

    def problems(self, errors: Sequence[str], warnings: Sequence[str]) -> None:
        for lines, level in ((warnings, Qgis.MessageLevel.Warning), (errors, Qgis.MessageLevel.Critical)):
            for line in lines[_MOST_IN_BAR:]:
                QgsMessageLog.logMessage(escape(line), NAME, level)
            if len(lines) > _MOST_IN_BAR:
                self._push(f"{len(lines) - _MOST_IN_BAR} more are in the Log Messages panel", level, 0)
            for line in reversed(lines[:_MOST_IN_BAR]):
                self._push(line, level, 0)

    def _push(self, text: str, level: Any, seconds: int) -> None:
        self._bar.pushMessage(NAME, f"<span>{escape(text)}</span>", level, seconds)
