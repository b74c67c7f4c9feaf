"""Ask the user for a live feed or a log."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import QTimeZone
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QDialog, QDialogButtonBox, QLineEdit, QSpinBox, QVBoxLayout

from inland_ecdis.ais.log import Log
from inland_ecdis.feeds.description import GPSD_PORT, FeedDescription
from inland_ecdis.feeds.replay import ReplayFeed
from inland_ecdis.feeds.serial_port import BAUD_RATES, serial_ports
from inland_ecdis.times import zone_named
from inland_ecdis.ui import settings
from inland_ecdis.ui.forms import Form

# For each kind of feed: its words, and the fields that it needs.
_KINDS = {
    "tcp": ("TCP: connect to a receiver", ("host", "port")),
    "udp": ("UDP: listen on a port", ("port", "open_to_network")),
    "serial": ("Serial or USB port", ("device", "baud")),
    "gpsd": ("gpsd", ("host", "port")),
    "tcp_server": ("TCP: wait for a receiver to connect", ("port", "open_to_network")),
}
_NMEA_PORT = FeedDescription("tcp").port


class _FormDialog(QDialog):
    def __init__(self, parent: Any, title: str, verb: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setMinimumWidth(480)
        self.form = Form()
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        self.go = buttons.button(QDialogButtonBox.StandardButton.Ok)
        self.go.setText(verb)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        layout.addLayout(self.form.layout)
        layout.addStretch()
        layout.addWidget(buttons)


class FeedDialog(_FormDialog):
    def __init__(self, parent: Any, feed: FeedDescription, verb: str) -> None:
        super().__init__(parent, "Feed", verb)
        self.kind, self.host, self.port = QComboBox(), QLineEdit(feed.host), QSpinBox()
        self.device, self.baud = QComboBox(), QComboBox()
        self.open_to_network = QCheckBox("Accept data from other computers")
        self.starts_with_qgis = QCheckBox("Start with QGIS")
        for kind, (words, _) in _KINDS.items():
            self.kind.addItem(words, kind)
        self.kind.setCurrentIndex(self.kind.findData(feed.kind))
        self.port.setRange(1, 65535)
        self.port.setValue(feed.port)
        self.device.setEditable(True)
        for device, words in serial_ports():
            self.device.addItem(f"{device} ({words})" if words else device, device)
        self.device.lineEdit().setPlaceholderText("No port found; type its name")
        if feed.device:
            self.device.setEditText(feed.device)
        for rate in sorted({*BAUD_RATES, feed.baud}):
            self.baud.addItem({38400: "38400 (AIS)", 4800: "4800 (GPS, compass)"}.get(rate, str(rate)), rate)
        self.baud.setCurrentIndex(self.baud.findData(feed.baud))
        self.open_to_network.setChecked(feed.open_to_network)
        self.open_to_network.setToolTip("Needed for a receiver on the ship's network, and for its broadcasts")
        self.starts_with_qgis.setChecked(feed.starts_with_qgis)
        for label, field in (("Kind", self.kind), ("Address", self.host), ("Port", self.port)):
            self.form.layout.addRow(label, field)
        for label, field in (("Port", self.device), ("Baud", self.baud)):
            self.form.layout.addRow(label, field)
        self.form.layout.addRow("", self.open_to_network)
        self.form.layout.addRow("", self.starts_with_qgis)
        self.kind.currentIndexChanged.connect(self._kind_changed)
        self.host.textChanged.connect(self._show_fields)
        self.device.editTextChanged.connect(self._show_fields)
        self._show_fields()

    def description(self) -> FeedDescription:
        """Fields that its kind does not need keep their defaults, so that equal feeds compare equal."""
        typed = self.device.currentText().strip()
        values = {
            "host": self.host.text().strip(),
            "port": self.port.value(),
            "device": self.device.itemData(self.device.findText(typed)) or typed,
            "baud": self.baud.currentData(),
            "open_to_network": self.open_to_network.isChecked(),
        }
        needed = {name: values[name] for name in _KINDS[self.kind.currentData()][1]}
        return FeedDescription(self.kind.currentData(), **needed, starts_with_qgis=self.starts_with_qgis.isChecked())

    def _kind_changed(self) -> None:
        if self.port.value() in (_NMEA_PORT, GPSD_PORT):
            self.port.setValue(GPSD_PORT if self.kind.currentData() == "gpsd" else _NMEA_PORT)
        self._show_fields()

    def _show_fields(self) -> None:
        needed = _KINDS[self.kind.currentData()][1]
        for name in ("host", "port", "device", "baud", "open_to_network"):
            field = getattr(self, name)
            field.setVisible(name in needed)
            if label := self.form.layout.labelForField(field):
                label.setVisible(name in needed)
        typed = {"host": self.host.text(), "device": self.device.currentText()}
        self.go.setEnabled(all(text.strip() for name, text in typed.items() if name in needed))


def ask_for_feed(parent: Any, feed: FeedDescription, verb: str) -> FeedDescription | None:
    dialog = FeedDialog(parent, feed, verb)
    answer = dialog.description() if dialog.exec() else None
    dialog.deleteLater()
    return answer


def ask_for_replay(parent: Any) -> ReplayFeed | None:
    dialog = _FormDialog(parent, "Replay a Log", "Replay")
    file = dialog.form.file("Log", settings.LOG, "Logs (*.nmea *.log *.txt *.csv *.nm4 *.ais *.gz *.zip)")
    zones = ["UTC", *(name for each in QTimeZone.availableTimeZoneIds() if "/" in (name := bytes(each).decode()))]
    dialog.form.choice("Time zone", settings.LOG_ZONE, dict(zip(zones, zones)), "Of the time stamps that name none")
    file.fileChanged.connect(lambda path: dialog.go.setEnabled(bool(path)))
    file.lineEdit().textChanged.connect(lambda text: dialog.go.setEnabled(bool(text)))
    dialog.go.setEnabled(bool(file.filePath()))
    accepted = dialog.exec()
    dialog.deleteLater()
    if not accepted:
        return None
    dialog.form.store()
    path = Path(settings.LOG.get()).absolute()
    log = Log(str(path), zone_named(settings.LOG_ZONE.get()), settings.SIGN_BIT.get())
    return ReplayFeed(log, f"Replay of {path.name}")
