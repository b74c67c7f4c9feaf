"""The menu: every page, and every command that has no key beside the map."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from qgis.PyQt.QtWidgets import QGridLayout, QWidget

from inland_ecdis.ui.wheelhouse import controls
from inland_ecdis.ui.wheelhouse.situation import Situation
from inland_ecdis.ui.widgets.keys import Key
from inland_ecdis.ui.widgets.look import Look

_ROWS = (
    ("raise", "lower"),
    ("alarms", "traffic", "info"),
    ("ship", "send", "mark"),
    ("day", "dusk", "night"),
    ("base", "standard", "all"),
    ("dimmer", "brighter", "ruler"),
    ("charts", "feeds", "sources"),
    ("settings", "start", "leave"),
)
_COLUMNS = 6  # so that a row may have two keys or three


class MenuPage(QWidget):
    """Large keys in rows."""

    def __init__(self, look: Look, run: Callable[[str], None]) -> None:
        super().__init__()
        self.keys: dict[str, Key] = {}
        grid = QGridLayout(self)
        grid.setSpacing(0)
        grid.setContentsMargins(0, 0, 0, 0)
        for row, names in enumerate(_ROWS):
            span = _COLUMNS // len(names)
            for number, name in enumerate(names):
                self.keys[name] = controls.key_for(name, look, partial(run, name))
                grid.addWidget(self.keys[name], row, number * span, 1, span)

    def show_situation(self, situation: Situation, *, has_ruler: bool) -> None:
        lit = {situation.display.palette, situation.display.density, "lower" if situation.is_lowered else "raise"}
        for name, key in self.keys.items():
            key.light(name in lit or (name == "ruler" and has_ruler))
        self.keys["traffic"].show_badge(str(situation.unread_texts or ""))
