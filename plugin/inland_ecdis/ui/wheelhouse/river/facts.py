"""The facts of an opened vessel, lock or bridge. Sizes are in the units of `Look`."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from inland_ecdis.traffic.alarms.alarm import CAUTION
from inland_ecdis.traffic.river.sheets import Fact
from inland_ecdis.ui.alarms.alarm_sign import COLOURS, paint_sign
from inland_ecdis.ui.widgets.look import RIGHT, Brush, Look

_MARGIN = 10.0
_ROW, _HEADING, _LINE = 34.0, 32.0, 22.0  # heights
_TEXT, _VALUE = 18, 24
_SIGN = 26.0


class SetFact(NamedTuple):
    """A fact with its lines broken."""

    fact: Fact
    lines: tuple[str, ...]
    height: float


def set_facts(look: Look, facts: Sequence[Fact], width: float) -> tuple[SetFact, ...]:
    found = []
    for fact in facts:
        room = look.pixels(width - 2 * _MARGIN - (_SIGN if fact.gravity <= CAUTION else 0))
        paragraphs = (fact.remark if fact.label else fact.value).splitlines()
        lines = tuple(line for text in paragraphs for line in look.wrapped(text, _TEXT, room - 4))
        above = 10.0 if not fact.label else _ROW if fact.value else _HEADING
        found.append(SetFact(fact, lines, above + _LINE * len(lines)))
    return tuple(found)


def paint_fact(brush: Brush, set_fact: SetFact, top: float, ink: str) -> None:
    fact, lines, height = set_fact
    left, width = _MARGIN, brush.width - 2 * _MARGIN
    if fact.is_ours:
        brush.box(brush.rect(3, top + 1, brush.width - 6, height - 1), "PANEL", "CHOSEN", 2.5)
    if fact.label and fact.value:
        brush.figure(brush.rect(left + width * 0.3, top + 2, width * 0.7, _ROW - 2), fact.value, _VALUE, ink, RIGHT)
        room = width - min(brush.width_of(fact.value, _VALUE, bold=True), width * 0.7) - 8
        brush.text(brush.rect(left, top + 2, room, _ROW - 2), fact.label, _TEXT + 1, ink, bold=fact.is_ours)
        top += _ROW - 4
    elif fact.label:
        brush.painter.fillRect(brush.rect(0, top + 6, brush.width, _HEADING - 7), brush.look.colour("BACK"))
        brush.text(brush.rect(left, top + 6, width, _HEADING - 7), fact.label, _TEXT - 1, "FAINT", bold=True)
    else:
        top += 5
    if fact.gravity <= CAUTION and lines:
        paint_sign(brush, brush.rect(left, top + 1, 20, 20), fact.gravity, *COLOURS[fact.gravity])
        left, width = left + _SIGN, width - _SIGN
    soft = "DANGER_TEXT" if fact.gravity < CAUTION else "FAINT" if fact.label else ink
    for row, line in enumerate(lines):
        brush.text(brush.rect(left, top + row * _LINE, width, _LINE), line, _TEXT, soft)
