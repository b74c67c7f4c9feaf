"""The fields of one live feed."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QAbstractSpinBox, QLineEdit, QSpinBox, QVBoxLayout, QWidget

from inland_ecdis.base.language import tr
from inland_ecdis.feeds.description import GPSD_PORT, LONGEST_NAME, FeedDescription, named
from inland_ecdis.feeds.live.serial_port import BAUD_RATES, serial_ports
from inland_ecdis.ui.widgets import touch
from inland_ecdis.ui.widgets.forms import lay_out
from inland_ecdis.ui.widgets.panel_colours import fade_placeholders
from inland_ecdis.ui.widgets.wrapping import WrappingTick


class _FeedKind(NamedTuple):
    """How the form presents one kind of feed."""

    words: str
    fields: tuple[str, ...]  # those of a FeedDescription that it needs
    why_no_sending: str = ""


_KINDS = {
    "tcp": _FeedKind(tr("TCP: connect to a receiver"), ("host", "port", "may_send")),
    "udp": _FeedKind(
        tr("UDP: listen on a port"),
        ("port", "open_to_network"),
        tr("It cannot send: a UDP listener has no way back to the transponder."),
    ),
    "serial": _FeedKind(tr("Serial or USB port"), ("device", "baud", "may_send")),
    "gpsd": _FeedKind("gpsd", ("host", "port"), tr("It cannot send: gpsd keeps the transponder's port to itself.")),
    "tcp_server": _FeedKind(
        tr("TCP: wait for a receiver to connect"),
        ("port", "open_to_network"),
        tr("It cannot send: whoever connects might not be your transponder."),
    ),
}
_BAUD_WORDS = {38400: "38400 (AIS)", 4800: tr("4800 (GPS, compass)")}
_NMEA_PORT = FeedDescription("tcp").port


class FeedForm(QWidget):
    """Edits a live feed. It shows only the fields that the chosen kind needs."""

    completed = pyqtSignal(bool)  # whether all that is needed has been entered

    def __init__(self) -> None:
        super().__init__()
        self._others: Sequence[FeedDescription] = ()
        self._was_sending = False
        self.name, self.host, self.device = QLineEdit(maxLength=LONGEST_NAME), QLineEdit(), QLineEdit()
        self.kind = touch.ChoiceBox({name: kind.words for name, kind in _KINDS.items()})
        self.host.setInputMethodHints(Qt.InputMethodHint.ImhPreferNumbers)
        self.port = QSpinBox(minimum=1, maximum=65535, buttonSymbols=QAbstractSpinBox.ButtonSymbols.NoButtons)
        self.ports, self.baud = touch.ChoiceBox(), touch.ChoiceBox()
        self.device.setPlaceholderText(tr("or type its name"))
        self.open_to_network = WrappingTick(tr("Accept data from other computers"))
        self.open_to_network.setToolTip(tr("Needed for a receiver on the ship's network, and for its broadcasts"))
        self.starts_with_qgis = WrappingTick(tr("Start with QGIS"))
        self.may_send = WrappingTick(tr("Allow sending: this is my own transponder"))
        self.may_send.setToolTip(tr("For one connection only. Nothing is sent until you press Send"))
        self.why_no_sending = touch.StatusLabel("note")
        self._rows = {
            "host": touch.labelled(tr("Address"), self.host),
            "port": touch.labelled(tr("Port", "of a network"), self.port),
            "device": touch.labelled(tr("Port", "serial"), self.ports, self.device),
            "baud": touch.labelled(tr("Baud"), self.baud),
            "open_to_network": self.open_to_network,
            "may_send": self.may_send,
        }
        first = touch.labelled(tr("Name"), self.name), touch.labelled(tr("Kind"), self.kind)
        last = self.starts_with_qgis, self.why_no_sending
        lay_out(QVBoxLayout(self), *first, *self._rows.values(), *last, margin=0).addStretch()

        self.ports.opening.connect(self._list_ports)
        self.ports.activated.connect(lambda: self.device.setText(self.ports.currentData()))
        self.kind.currentIndexChanged.connect(self._offer_port)
        self.baud.currentIndexChanged.connect(self._show_fields)
        self.device.textEdited.connect(self._list_ports)
        for moved in (self.kind.currentIndexChanged, self.host.textChanged, self.port.valueChanged):
            moved.connect(self._address_changed)
        self.device.textChanged.connect(self._address_changed)
        fade_placeholders([self.device])

    def edit(self, feed: FeedDescription, others: Sequence[FeedDescription]) -> None:
        """Shows a feed. The name that is offered is none of the `others`."""
        self._others, self._was_sending = others, False
        self.baud.offer(
            {rate: _BAUD_WORDS.get(rate, str(rate)) for rate in sorted({*BAUD_RATES, feed.baud})}, feed.baud
        )
        self.kind.setCurrentIndex(self.kind.findData(feed.kind))
        self.name.setText(feed.name)
        self.host.setText(feed.host)
        self.port.setValue(feed.port)
        self.device.setText(feed.device or next((device for device, _ in serial_ports()), ""))
        self._list_ports()
        for name in ("open_to_network", "starts_with_qgis", "may_send"):
            getattr(self, name).setChecked(getattr(feed, name))
        self._was_sending = feed.may_send
        self._show_fields()
        fade_placeholders([self.name])

    def description(self) -> FeedDescription:
        """The feed as entered. Fields that it does not need keep their defaults, so that equal feeds compare equal."""
        values = {
            "host": self.host.text().strip(),
            "port": self.port.value(),
            "device": self.device.text().strip(),
            "baud": self.baud.currentData() or BAUD_RATES[0],
            "open_to_network": self.open_to_network.isChecked(),
            "may_send": self.may_send.isChecked(),
        }
        kind, starts = self.kind.currentData(), self.starts_with_qgis.isChecked()
        needed = {name: values[name] for name in _KINDS[kind].fields}
        return FeedDescription(kind, **needed, starts_with_qgis=starts, name=self.name.text().strip())

    def _list_ports(self) -> None:
        found = dict(serial_ports())
        self.ports.offer({"": tr("Choose a port") if found else tr("No port found"), **found}, self.device.text())

    def _offer_port(self) -> None:
        if self.port.value() in (_NMEA_PORT, GPSD_PORT):
            self.port.setValue(GPSD_PORT if self.kind.currentData() == "gpsd" else _NMEA_PORT)

    def _address_changed(self) -> None:
        if self._was_sending:  # that was allowed for one device, and must not pass to another unnoticed
            self.may_send.setChecked(False)
        self._show_fields()

    def _show_fields(self) -> None:
        kind, feed = _KINDS[self.kind.currentData()], self.description()
        for name, row in self._rows.items():
            row.setVisible(name in kind.fields)
        self.why_no_sending.say_or_hide(kind.why_no_sending)
        self.name.setPlaceholderText(named(FeedDescription(feed.kind, baud=feed.baud), self._others).name)
        self.completed.emit(all(getattr(feed, name) for name in ("host", "device") if name in kind.fields))
