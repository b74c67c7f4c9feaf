"""The cards of the page beside the map. Sizes are in the units of `Look`."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtGui import QMouseEvent, QPaintEvent
from qgis.PyQt.QtWidgets import QWidget

from inland_ecdis.base.language import tr
from inland_ecdis.ui.widgets.look import CENTRE, RIGHT, Brush, Look

_HEADING, _TITLE, _LINE, _GAP, _NOTE = 26, 29, 20, 9, 56  # heights
_TEXT = 17  # font size


class Card(NamedTuple):
    """What is shown of one vessel, or of one place on the way ahead."""

    title: str
    figure: str  # the time or the distance
    lines: tuple[str, ...] = ()
    warning: tuple[str, ...] = ()
    blue_sign: str = ""  # words, if it is set
    mmsi: int | None = None
    old: bool = False
    chosen: bool = False

    @property
    def units_high(self) -> float:
        return _TITLE + _LINE * (len(self.lines) + len(self.warning)) + _GAP


class Cards(QWidget):
    """A list of cards under a heading. Those that do not fit are counted."""

    vessel_tapped = pyqtSignal(object)

    def __init__(self, look: Look) -> None:
        super().__init__()
        self._look = look
        self.heading, self.note = "", ""
        self.cards: Sequence[Card] = ()

    @property
    def units_wanted(self) -> float:
        return _HEADING + (sum(card.units_high for card in self.cards) or _NOTE)

    @property
    def units_used(self) -> float:
        return _HEADING + (sum(card.units_high for _, card in self.placed()) if self.cards else _NOTE)

    def write(self, heading: str, cards: Sequence[Card], note: str = "") -> None:
        """Shows these cards. `note` says why there are none."""
        room = self.width() - self._look.pixels(20)

        def wrapped(lines: Sequence[str], *, bold: bool) -> tuple[str, ...]:
            return tuple(part for line in lines for part in self._look.wrapped(line, _TEXT, room, bold=bold))

        cards = [
            card._replace(lines=wrapped(card.lines, bold=False), warning=wrapped(card.warning, bold=True))
            for card in cards
        ]
        if (heading, cards, note) != (self.heading, self.cards, self.note):
            self.heading, self.cards, self.note = heading, cards, note
            self.update()

    def placed(self) -> list[tuple[float, Card]]:
        """The cards that fit, each with its top. The last give way to the first hidden warning of the way ahead."""
        room = self.height() / self._look.unit + 2 - _HEADING
        shown = _fitting(self.cards, room)
        warning = next((card for card in self.cards[len(shown) :] if card.warning and card.mmsi is None), None)
        if warning:
            before = _fitting(shown, room - warning.units_high)
            if before and not any(card.warning for card in shown[len(before) :]):
                shown = [*before, warning]
        return list(zip(accumulate((card.units_high for card in shown), initial=_HEADING), shown))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        for top, card in self.placed():
            if 0 <= event.pos().y() / self._look.unit - top < card.units_high and card.mmsi is not None:
                self.vessel_tapped.emit(None if card.chosen else card.mmsi)

    def paintEvent(self, event: QPaintEvent) -> None:
        placed = self.placed()
        with self._look.brush(self) as brush:
            brush.clear()
            hidden = len(self.cards) - len(placed)
            more = tr("+{number} more").format(number=hidden) if hidden else ""
            room = brush.width - 16 - brush.width_of(more, 15)
            brush.text(brush.rect(6, 2, room, _HEADING - 2), self.heading, 15, "FAINT", bold=True)
            brush.text(brush.rect(6, 2, brush.width - 12, _HEADING - 2), more, 15, "FAINT", RIGHT)
            if not self.cards:
                brush.paragraph(brush.rect(10, _HEADING, brush.width - 20, _NOTE), self.note, 18)
            for top, card in placed:
                _paint(brush, top, card)


def _fitting(cards: Sequence[Card], room: float) -> list[Card]:
    return [card for card, foot in zip(cards, accumulate(card.units_high for card in cards)) if foot <= room]


def _paint(brush: Brush, top: float, card: Card) -> None:
    ink = "FAINT" if card.old else "TEXT"
    width = brush.width - 18
    edge = ("TEXT", 2.5) if card.chosen else ("EDGE", 1)
    brush.box(brush.rect(2, top, brush.width - 4, card.units_high - 3), "PANEL", *edge)
    size = 20 if card.mmsi is None else 23  # bridges have long names
    figure = brush.width_of(card.figure, size, bold=True) + 10
    sign = brush.width_of(card.blue_sign, 15, bold=True) + 12 if card.blue_sign else 0
    brush.text(brush.rect(9, top + 3, width, _TITLE), card.figure, size, ink, RIGHT, bold=True)
    brush.text(brush.rect(9, top + 3, width - figure - sign - 4, _TITLE), card.title, size, ink, bold=True)
    if sign:
        plate = brush.rect(9 + width - figure - sign, top + 6, sign, _TITLE - 6)
        brush.box(plate, "BLUE_SIGN")
        brush.text(plate, card.blue_sign, 15, "ON_CHOSEN", CENTRE, bold=True)
    top += _TITLE + 2
    for line in card.lines:
        brush.text(brush.rect(9, top, width, _LINE), line, _TEXT, ink)
        top += _LINE
    for line in card.warning:
        brush.text(brush.rect(9, top, width, _LINE), line, _TEXT, "DANGER_TEXT", bold=True)
        top += _LINE
