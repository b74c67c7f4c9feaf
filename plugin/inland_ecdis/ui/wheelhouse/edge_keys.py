"""The nine keys beside the map."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from qgis.PyQt.QtCore import QRect
from qgis.PyQt.QtWidgets import QWidget

from inland_ecdis import settings
from inland_ecdis.portrayal.display import Display
from inland_ecdis.ui.wheelhouse import controls
from inland_ecdis.ui.widgets.look import Look

NAMES = ("nearer", "farther", "auto", "follow", "orientation", "palette", "brilliance", "density", "menu")


class _Round:
    """Choices that one key goes through. A choice may come twice, so that no press makes a large step."""

    def __init__(self, *choices: str) -> None:
        self._choices = choices
        self._place = 0

    def after(self, chosen: str) -> str:
        """The next choice. `chosen` may have been made in another way than by this key."""
        while self._choices[self._place] != chosen:
            self._place = (self._place + 1) % len(self._choices)
        return self._choices[(self._place + 1) % len(self._choices)]


class EdgeKeys:
    """One key for each of the standard's direct controls. A key with several choices shows the next."""

    def __init__(self, parent: QWidget, look: Look, run: Callable[[str], None]) -> None:
        self._palettes = _Round("day", "dusk", "night", "dusk")  # day never follows night
        self._densities = _Round("standard", "all", "standard", "base")  # Standard is always one press away
        self._commands = {**{name: name for name in NAMES}, "palette": "dusk", "brilliance": "dimmer", "density": "all"}
        self._run = run
        self.keys = {name: controls.key_for(self._commands[name], look, partial(self._press, name)) for name in NAMES}
        for key in self.keys.values():
            key.setParent(parent)

    def show_choices(self, display: Display, brilliance: float) -> None:
        least, most = settings.BRILLIANCE[display.palette].limits
        commands = {"palette": self._palettes.after(display.palette), "density": self._densities.after(display.density)}
        if not least < brilliance < most:  # the key turns round at each end
            commands["brilliance"] = "brighter" if brilliance <= least else "dimmer"
        for name, command in commands.items():
            if command != self._commands[name]:
                self._commands[name] = command
                controls.label(self.keys[name], command)

    def place(self, area: QRect) -> None:
        """Lays the keys along the longer side of the area."""
        for number, key in enumerate(self.keys.values()):
            length = max(area.width(), area.height())
            start, end = (length * edge // len(self.keys) for edge in (number, number + 1))
            if area.width() > area.height():
                key.setGeometry(area.left() + start, area.top(), end - start, area.height())
            else:
                key.setGeometry(area.left(), area.top() + start, area.width(), end - start)

    def _press(self, name: str) -> None:
        self._run(self._commands[name])
