"""The Own Ship panel: the draughts that the bridge and depth alarms rest on, and where the position comes from."""

from __future__ import annotations

from typing import cast

from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QHBoxLayout, QPushButton, QWidget

from inland_ecdis import settings
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr
from inland_ecdis.feeds.transponder.ship_data import OwnShipData
from inland_ecdis.feeds.transponder.ship_fields import FIELDS
from inland_ecdis.traffic.prediction.fit_settings import FitSettings
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.traffic.vessels.own_choice import AUTOMATIC, FROM_RECEIVER, FROM_TRANSPONDER
from inland_ecdis.traffic.wording import UNKNOWN, own_ship
from inland_ecdis.ui.transponder.ship_page import FieldRow, check_air_draught
from inland_ecdis.ui.widgets import touch
from inland_ecdis.ui.widgets.forms import column_of, lay_out

_SOURCES = {AUTOMATIC: tr("Automatic"), FROM_TRANSPONDER: tr("Transponder"), FROM_RECEIVER: tr("Satellite receiver")}
_MMSI_DIGITS = 9
_AIR_DRAUGHT = FIELDS["air_draught_m"]
_STEP_M = 0.05


class OwnShipPanel(QgsDockWidget):
    """The dock. Each entry holds at once. The draughts are those of the Transponder panel, which can send them."""

    changed = pyqtSignal()

    def __init__(self, ship: OwnShipData) -> None:
        super().__init__(tr("Own Ship"))
        self.setObjectName("InlandEcdisOwnShip")
        self._ship = ship
        self._is_lowered = False  # never kept: after a restart the greater, and so safer, air draught counts
        self._lent_lowered_m: float | None = None
        self._snapshot = Snapshot()
        self.up = touch.button("", tr("Check bridges with the full air draught"), lambda: self.set_lowered(False))
        self.down = touch.button("", tr("Check bridges with the lowered air draught"), lambda: self.set_lowered(True))
        for key in (self.up, self.down):
            key.setCheckable(True)
            key.setObjectName("large")
        self.rows = {name: FieldRow(ship, name, FIELDS[name]) for name in ("air_draught_m", "draught_m")}
        self.lowered, self.mmsi = touch.number_field(), touch.number_field()
        self.suggestion = touch.main_button("", self._take_suggestion)
        self.suggestion.hide()
        self.source = touch.ChoiceBox()
        self.lowered_refusal = touch.Refusal()
        self.refusal, self.believed = touch.Refusal(), touch.StatusLabel("note")
        for value, words in _SOURCES.items():
            self.source.addItem(words, value)
        self.lowered.setPlaceholderText(UNKNOWN)
        self.mmsi.setPlaceholderText(tr("as the transponder says"))
        self.mmsi.setToolTip(tr("With a receiver in place of a transponder, this keeps you from being your own target"))
        self._show_settings()

        self.lowered.editingFinished.connect(lambda: self.lowered_refusal.attempt(self._keep_lowered))
        self.mmsi.editingFinished.connect(lambda: self.refusal.attempt(self._keep_mmsi))
        self.source.activated.connect(self._keep_source)
        self.content = touch.scrolling(self._laid_out())
        self.setStyleSheet(touch.style_sheet())
        self.setWidget(self.content)

    def fit_settings(self, *, seen_from_own_ship: bool, others: FitSettings | None = None) -> FitSettings:
        """Her draughts, with the stored settings or else with `others`, since QGIS is slow to read them."""
        lowered_m = self._lowered_m if seen_from_own_ship else None
        return (others or settings.fit_settings())._replace(
            air_draught_m=lowered_m,
            entered_air_draught_m=self._ship.value("air_draught_m"),
            entered_draught_m=self._ship.value("draught_m"),
        )

    @property
    def is_lowered(self) -> bool:
        return self._lowered_m is not None

    def missing(self) -> list[str]:
        """The names of what neither the user nor the transponder has given."""
        own = self._snapshot.own if self._snapshot.reference_is_own_ship else None
        values = {
            tr("Air draught"): self._counting_m("air_draught_m"),
            tr("Draught"): self._counting_m("draught_m"),
            "MMSI": settings.OWN_MMSI.get() or (own and own.vessel.mmsi),
        }
        return [name for name, value in values.items() if not value]

    def lend_lowered(self, metres: float | None) -> None:
        """Uses the demo ship's lowered air draught, without storing it. A change of ship raises the wheelhouse."""
        if metres != self._lent_lowered_m:
            self._lent_lowered_m = metres
            self.set_lowered(False)

    def notice(self) -> str:
        """Stays on the map while the wheelhouse is down, so that it is not forgotten when it goes up again."""
        if self._lowered_m is None:
            return ""
        return tr("Wheelhouse down: air draught {metres:.2f} m").format(metres=self._lowered_m)

    def refresh(self, snapshot: Snapshot) -> None:
        self._snapshot = snapshot
        if not self.content.isVisible():
            return
        for name, row in self.rows.items():
            entered_m, counting_m = self._ship.value(name), self._counting_m(name)
            if entered_m:
                words = tr("The transponder's {metres:.2f} m counts, since it is greater")
            else:
                words = tr("The transponder's {metres:.2f} m counts")
            row.overruled = words.format(metres=counting_m) if counting_m > (entered_m or 0) else ""
            row.refresh()
        _show_key(self.up, tr("Wheelhouse up"), self._counting_m("air_draught_m"), is_on=not self.is_lowered)
        _show_key(self.down, tr("Wheelhouse down"), self._down_m, is_on=self.is_lowered)
        self.down.setEnabled(bool(self._down_m))
        suggested = snapshot.own_status.suggested_mmsi
        self.suggestion.setVisible(bool(suggested))
        self.suggestion.setText(tr("{mmsi} is this ship").format(mmsi=f"{suggested or 0:09}"))
        self.believed.say("\n".join(": ".join(row) for row in own_ship.rows(snapshot)))

    @property
    def _lowered_m(self) -> float | None:
        return (self._down_m or None) if self._is_lowered else None

    @property
    def _down_m(self) -> float:
        return self._lent_lowered_m or settings.LOWERED_AIR_DRAUGHT_M.get()

    def _counting_m(self, name: str) -> float:
        """The greater of the entered and the reported figure, or 0 if neither is known."""
        own = self._snapshot.reference if self._snapshot.reference_is_own_ship else None
        return float(max(self._ship.value(name) or 0, (own and getattr(own.particulars, name)) or 0))

    def _laid_out(self) -> QWidget:
        air, water = self.rows.values()
        lowered = touch.Stepper(self.lowered, lambda way: self.lowered_refusal.attempt(lambda: self._step_lowered(way)))
        column = column_of(
            lay_out(QHBoxLayout(), self.up, self.down),
            touch.labelled(tr("Air draught, m"), air.widget, air.note),
            touch.labelled(tr("With the wheelhouse down, m"), lowered, self.lowered_refusal),
            touch.labelled(tr("Draught, m"), water.widget, water.note),
            touch.labelled(tr("Own MMSI"), self.mmsi, self.refusal, self.suggestion),
            touch.labelled(tr("Position from"), self.source, self.believed),
        )
        column.layout().addStretch()
        return column

    def set_lowered(self, is_lowered: bool) -> None:
        self._is_lowered = is_lowered and bool(self._down_m)
        self.refresh(self._snapshot)
        self.changed.emit()

    def _keep_lowered(self) -> None:
        text = self.lowered.text().strip()
        self._keep_lowered_m(cast(float, _AIR_DRAUGHT.read(text)) if text else 0.0)

    def _step_lowered(self, direction: int) -> None:
        if metres := settings.LOWERED_AIR_DRAUGHT_M.get() or self._counting_m("air_draught_m"):
            self._keep_lowered_m(round(metres + direction * _STEP_M, 2))

    def _keep_lowered_m(self, metres: float) -> None:
        if metres:
            check_air_draught(metres)
        if metres > (full_m := self._counting_m("air_draught_m")) > 0:
            raise InputError(tr("That is more than the full {metres:.2f} m. It is not used.").format(metres=full_m))
        self._keep(settings.LOWERED_AIR_DRAUGHT_M, metres)

    def _keep_mmsi(self) -> None:
        digits = self.mmsi.text().replace(" ", "")
        if digits and not (digits.isascii() and digits.isdigit() and len(digits) == _MMSI_DIGITS):
            raise InputError(tr("An MMSI has nine digits. This one is not used."))
        self._keep(settings.OWN_MMSI, int(digits or 0))

    def _take_suggestion(self) -> None:
        if suggested := self._snapshot.own_status.suggested_mmsi:
            self._keep(settings.OWN_MMSI, suggested)
            self.refusal.say_or_hide("")

    def _keep_source(self) -> None:
        self._keep(settings.POSITION_SOURCE, self.source.currentData())

    def _keep(self, setting: settings.Setting, value: object) -> None:
        setting.set(value)
        self._show_settings()
        self.changed.emit()

    def _show_settings(self) -> None:
        lowered_m, mmsi = settings.LOWERED_AIR_DRAUGHT_M.get(), settings.OWN_MMSI.get()
        self.lowered.setText(_AIR_DRAUGHT.typed(lowered_m) if lowered_m else "")
        self.mmsi.setText(f"{mmsi:09}" if mmsi else "")
        self.source.setCurrentIndex(self.source.findData(settings.POSITION_SOURCE.get()))


def _show_key(key: QPushButton, words: str, metres: float, *, is_on: bool) -> None:
    key.setText(f"{words}\n{'✓ ' if is_on else ''}" + (f"{metres:.2f} m" if metres else UNKNOWN))
    key.setChecked(is_on)
