"""Messages to the user."""

from __future__ import annotations

import logging
import time
from collections import deque
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from html import escape

from qgis.core import Qgis, QgsMessageLog
from qgis.gui import QgsMessageBar

from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr
from inland_ecdis.ui.widgets.branding import NAME

_LOG = logging.getLogger(__name__)
_MOST_IN_BAR = 3
_INFO_S = 6
_UNTIL_CLOSED = 0
_ERROR_RECENT_S = 30


class Messages:
    """QGIS's message bar. It shows rich text, so whatever comes from a file or the air is escaped here."""

    def __init__(self, bar: QgsMessageBar) -> None:
        self._bar = bar
        self._recent: deque[tuple[float, str]] = deque(maxlen=_MOST_IN_BAR)

    def recent(self) -> list[str]:
        """The last messages, for a display that covers the bar."""
        return [text for until, text in self._recent if time.monotonic() < until]

    def info(self, text: str) -> None:
        self._push(text, Qgis.MessageLevel.Info, _INFO_S)

    def error(self, text: str) -> None:
        self._push(text, Qgis.MessageLevel.Critical)

    def cancelled(self, task: str) -> str:
        words = tr("{task}: cancelled; nothing was changed").format(task=task)
        self.info(words)
        return words

    @contextmanager
    def showing_errors(self) -> Iterator[None]:
        """Shows an InputError that ends the block, and does not pass it on."""
        try:
            yield
        except InputError as error:
            self.error(str(error))

    def problems(self, errors: Sequence[str], warnings: Sequence[str]) -> None:
        """Shows the first few of each kind, and logs the rest."""
        for lines, level in ((warnings, Qgis.MessageLevel.Warning), (errors, Qgis.MessageLevel.Critical)):
            if rest := lines[_MOST_IN_BAR:]:
                for line in rest:
                    _LOG.info("%s", line)
                    QgsMessageLog.logMessage(escape(line), NAME, level)
                self._push(tr("{number} more are in the Log Messages panel").format(number=len(rest)), level)
            for line in reversed(lines[:_MOST_IN_BAR]):
                self._push(line, level)

    def _push(self, text: str, level: Qgis.MessageLevel, duration_s: int = _UNTIL_CLOSED) -> None:
        self._recent.append((time.monotonic() + (duration_s or _ERROR_RECENT_S), text))
        _LOG.info("%s", text)
        self._bar.pushMessage(NAME, f"<span>{escape(text)}</span>", level, duration_s)
