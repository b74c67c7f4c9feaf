"""The form for the own ship and its voyage. A value is kept as soon as the user leaves its field."""

from __future__ import annotations

import time
from collections.abc import Callable, Mapping

from qgis.PyQt.QtWidgets import QHBoxLayout, QLineEdit, QVBoxLayout, QWidget

from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr
from inland_ecdis.base.times import duration
from inland_ecdis.base.units import DAY_S
from inland_ecdis.feeds.transponder.conversation import Conversation
from inland_ecdis.feeds.transponder.deliveries import StatusText
from inland_ecdis.feeds.transponder.ship_data import OwnShipData
from inland_ecdis.feeds.transponder.ship_fields import ChoiceField, DestinationField, NumberField, ShipField
from inland_ecdis.traffic.vessels.sizes import is_possible_air_draught
from inland_ecdis.traffic.wording import UNKNOWN
from inland_ecdis.ui.widgets.forms import column_of, lay_out
from inland_ecdis.ui.widgets.touch import (
    ChoiceBox,
    Refusal,
    StatusLabel,
    Stepper,
    button,
    labelled,
    number_field,
    scrolling,
)


class FieldRow:
    """The editor of one field, and a note that compares its value with the transponder's."""

    def __init__(self, ship: OwnShipData, name: str, field: ShipField) -> None:
        self._ship = ship
        self._name = name
        self.field = field
        self.note = StatusLabel("note")
        self.fault = ""
        self.overruled = ""  # says which figure counts in place of the entry
        self._is_typed = False  # and not yet kept, so that nothing may replace it
        if isinstance(field, ChoiceField):
            self.editor = self.widget = ChoiceBox()
            self._values = [None, *field.words]
            self.editor.addItems([UNKNOWN, *field.words.values()])
            self.editor.activated.connect(lambda index: self._enter(self._values[index]))
        else:
            self.editor = QLineEdit() if isinstance(field, DestinationField) else number_field()
            self.editor.setPlaceholderText(UNKNOWN)
            self.editor.textEdited.connect(self._typed)
            self.editor.editingFinished.connect(self.keep)
            self.widget = Stepper(self.editor, self._step) if isinstance(field, NumberField) else self.editor

    def keep(self) -> None:
        """Enters what has been typed. A text that is not allowed stays in the editor, and sets `fault`."""
        if self._is_typed:
            text = self.editor.text().strip()
            try:
                value = self.field.read(text) if text else None
                if self._name == "air_draught_m" and isinstance(value, float):
                    check_air_draught(value)
                self._enter(value)
            except InputError as error:
                self.fault = str(error)
                self.refresh()

    def forget_typing(self) -> None:
        self._is_typed, self.fault = False, ""

    def refresh(self) -> None:
        value = self._ship.value(self._name)
        if isinstance(self.field, ChoiceField):
            if not self.editor.is_open:
                self.editor.setCurrentIndex(self._values.index(value))
        elif not self._is_typed:
            text = "" if value is None else self.field.typed(value)
            if self.editor.text() != text:
                self.editor.setText(text)
        self.note.say_or_hide(*self._note())

    def _note(self) -> StatusText:
        entry, reported = self._ship.entries.get(self._name), self._ship.reported.get(self._name)
        if self.fault:
            return StatusText(self.fault, True)
        if self.overruled:
            return StatusText(self.overruled, entry is not None and entry.value is not None)
        if reported and reported.value != self._ship.value(self._name):
            words = UNKNOWN if reported.value is None else self.field.typed(reported.value)
            return StatusText(tr("transponder: {value}").format(value=words), True)
        if reported and reported.is_current and entry:
            return StatusText(tr("✓ as the transponder"))
        return StatusText(kept_since(entry.time) if entry and entry.value is not None else "")

    def _typed(self) -> None:
        self._is_typed = True

    def _enter(self, value: object) -> None:
        self._ship.enter({self._name: value})
        self.forget_typing()
        self.refresh()

    def _step(self, direction: int) -> None:
        self.keep()
        field, value = self.field, self._ship.value(self._name)
        if isinstance(field, NumberField) and not self.fault:
            first = 1 if field.decimals else field.low  # a centimetre would be a long way from any real draught
            wanted = first if value is None else value + direction * field.step
            self.editor.setText(field.typed(min(max(wanted, field.low), field.high)))
            self._is_typed = True
            self.keep()
            if self.fault:  # a step beyond what is possible does nothing
                self.forget_typing()
                self.refresh()


def check_air_draught(metres: float) -> None:
    """Refuses a slip of the finger that would let every bridge seem high enough."""
    if not is_possible_air_draught(metres):
        raise InputError(tr("No ship has an air draught of {metres:.2f} m. It is not used.").format(metres=metres))


def kept_since(entered: float) -> str:
    age_s = time.time() - entered
    if age_s < -60:
        return tr("kept; age unknown")  # the clock has been set back
    if age_s < 60:
        return tr("kept just now")
    if age_s >= 2 * DAY_S:
        return tr("kept {count} days ago").format(count=int(age_s // DAY_S))
    return tr("kept {duration} ago").format(duration=duration(age_s))


class ShipPage(QWidget):
    """The page Voyage or Ship. The Send button of either sends both."""

    def __init__(self, conversation: Conversation, fields: Mapping[str, ShipField], send: Callable[[], None]) -> None:
        super().__init__()
        self._conversation = conversation
        self.rows = {name: FieldRow(conversation.ship, name, field) for name, field in fields.items()}
        self.refusal, self.confirmation = Refusal(), StatusLabel("note")
        self.undo = button(tr("Undo Entries"), tr("Go back to the values that the transponder reports"), self._undo)
        tip = tr("Send the pages Voyage and Ship. The transponder then broadcasts them")
        self.send = button(tr("Send to Transponder"), tip, send, self.refusal)
        form = column_of(*(labelled(row.field.label, row.widget, row.note) for row in self.rows.values()), margin=0)
        form.layout().addStretch()
        buttons = lay_out(QHBoxLayout(), self.undo, self.send)
        lay_out(QVBoxLayout(self), scrolling(form), self.refusal, self.confirmation, buttons, margin=3).setStretch(0, 1)

    def refresh(self) -> None:
        for row in self.rows.values():
            row.refresh()
        if self._conversation.confirmation:
            self.confirmation.say_or_hide(*self._conversation.confirmation.outcome())
        elif not self._conversation.ship.reported:
            self.confirmation.say_or_hide(tr("The transponder's own reports fill this form, within 6 minutes."))
        else:
            self.confirmation.say_or_hide("")
        self.undo.setEnabled(bool(self._conversation.ship.reported))
        self.send.setEnabled(not self._conversation.why_not_ready())

    def _undo(self) -> None:
        self._conversation.ship.take_reported()
        for row in self.rows.values():
            row.forget_typing()
        self.refresh()
