"""Ask the user for a live feed or a log."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import QTimeZone
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QVBoxLayout

from inland_ecdis.ais.log import Log
from inland_ecdis.feeds.feed import Feed
from inland_ecdis.feeds.network import LOOPBACK, TcpFeed, UdpFeed
from inland_ecdis.feeds.replay import ReplayFeed
from inland_ecdis.times import zone_named
from inland_ecdis.ui import settings
from inland_ecdis.ui.forms import Form

_EVERY_INTERFACE = ""


class _FormDialog(QDialog):
    def __init__(self, parent: Any, title: str, verb: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setMinimumWidth(460)
        self.form = Form()
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        self.go = buttons.button(QDialogButtonBox.StandardButton.Ok)
        self.go.setText(verb)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        layout.addLayout(self.form.layout)
        layout.addWidget(buttons)

    def ask(self) -> bool:
        accepted = bool(self.exec())
        if accepted:
            self.form.store()
        self.deleteLater()
        return accepted


def ask_for_feed(parent: Any) -> Feed | None:
    dialog = _FormDialog(parent, "Connect to a Feed", "Connect")
    kind = dialog.form.choice(
        "Feed", settings.FEED_KIND, {"tcp": "TCP: connect to a receiver", "udp": "UDP: listen on a port"}
    )
    host = dialog.form.text("Address", settings.FEED_HOST, "The receiver's name or IP address")
    dialog.form.number("Port", settings.FEED_PORT)
    is_open = dialog.form.tick("Accept data from other computers", settings.FEED_OPEN, "Otherwise only from this one")

    def follow() -> None:
        tcp = kind.currentData() == "tcp"
        host.setEnabled(tcp)
        is_open.setEnabled(not tcp)
        dialog.go.setEnabled(not tcp or bool(host.text().strip()))

    kind.currentIndexChanged.connect(follow)
    host.textChanged.connect(follow)
    follow()
    if not dialog.ask():
        return None
    port, sign_bit = settings.FEED_PORT.get(), settings.SIGN_BIT.get()
    if settings.FEED_KIND.get() == "tcp":
        return TcpFeed(settings.FEED_HOST.get(), port, sign_bit)
    return UdpFeed(port, _EVERY_INTERFACE if settings.FEED_OPEN.get() else LOOPBACK, sign_bit)


def ask_for_replay(parent: Any) -> Feed | None:
    dialog = _FormDialog(parent, "Replay a Log", "Replay")
    file = dialog.form.file("Log", settings.LOG, "Logs (*.nmea *.log *.txt *.csv *.nm4 *.ais *.gz)")
    zones = ["UTC", *(name for each in QTimeZone.availableTimeZoneIds() if "/" in (name := bytes(each).decode()))]
    dialog.form.choice("Time zone", settings.LOG_ZONE, dict(zip(zones, zones)), "Of the time stamps that name none")
    dialog.form.number("Speed", settings.LOG_SPEED, "×", 1)
    file.fileChanged.connect(lambda path: dialog.go.setEnabled(bool(path)))
    dialog.go.setEnabled(bool(file.filePath()))
    if not dialog.ask():
        return None
    path = Path(settings.LOG.get()).absolute()
    log = Log(str(path), zone_named(settings.LOG_ZONE.get()), settings.SIGN_BIT.get())
    return ReplayFeed(log, f"Replay of {path.name}", settings.LOG_SPEED.get())
