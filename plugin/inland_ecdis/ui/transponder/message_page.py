"""Safety texts and persons on board, and what became of all that was sent."""

from __future__ import annotations

import time

import numpy as np
from qgis.PyQt.QtWidgets import QLineEdit, QPlainTextEdit, QVBoxLayout, QWidget

from inland_ecdis.ais.on_board import commands
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.geodesy import LocalPlane
from inland_ecdis.base.language import tr
from inland_ecdis.feeds.transponder.conversation import Conversation
from inland_ecdis.feeds.transponder.day_times import clock_words
from inland_ecdis.feeds.transponder.locks import read_mmsi
from inland_ecdis.feeds.transponder.ship_fields import PERSONS
from inland_ecdis.traffic.shore.stations import BASE
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.traffic.wording.values import UNKNOWN, station_name
from inland_ecdis.ui.widgets.forms import lay_out
from inland_ecdis.ui.widgets.touch import ChoiceBox, Refusal, StatusLabel, button, marked, number_field, row_of

_MOST_LISTED = 15  # base stations, and vessels
_TYPED, _EVERYONE = 0, 1  # the first two entries of the list


class MessagePage(QWidget):
    """The page Messages."""

    def __init__(self, conversation: Conversation) -> None:
        super().__init__()
        self._conversation = conversation
        self.to = ChoiceBox()
        self.to.addItems([tr("To this MMSI:"), tr("To all stations")])
        self.to.activated.connect(self._chosen)
        self.mmsi, self.text = number_field(), QLineEdit()
        self.mmsi.setPlaceholderText("MMSI")
        self.text.setPlaceholderText(tr("Safety text"))
        self.mmsi.textEdited.connect(lambda: self.to.setCurrentIndex(_TYPED))
        self.preview, self.persons, self.refusal = StatusLabel("note"), StatusLabel("note"), Refusal()
        tip = tr("Send it as a safety-related message")
        self.send_text = button(tr("Send Text"), tip, self._send_text, self.refusal)
        tip = tr("Send the persons on board, as entered under Voyage")
        self.send_persons = button(tr("Send Persons"), tip, self._send_persons, self.refusal)
        self.sent = QPlainTextEdit()
        self.sent.setReadOnly(True)
        self.sent.setPlaceholderText(tr("What you send is listed here, with the transponder's answer."))
        layout = lay_out(QVBoxLayout(self), self.to, self.mmsi, self.text, self.preview, self.send_text, margin=3)
        layout.addLayout(row_of(self.persons, self.send_persons))
        layout.addWidget(self.refusal)
        layout.addWidget(self.sent, 1)

    def list_stations(self, snapshot: Snapshot) -> None:
        """Fills the list, only as it opens: a list that moves under the finger sends to the wrong ship."""
        exchange = self._conversation.exchange
        stations = [exchange.lock.shore_mmsi] if exchange else []
        stations += [station.mmsi for station in snapshot.stations_of(BASE)[:_MOST_LISTED]]
        if own := snapshot.own:
            away_m = np.hypot(*LocalPlane(own.fix.lon, own.fix.lat).to_metres(snapshot.lon, snapshot.lat))
            stations += [snapshot.vessels[index].mmsi for index in np.argsort(away_m)[:_MOST_LISTED]]
        chosen = self.to.currentData()
        while self.to.count() > _EVERYONE + 1:
            self.to.removeItem(_EVERYONE + 1)
        for mmsi in dict.fromkeys(filter(None, stations)):
            self.to.addItem(station_name(snapshot, mmsi), mmsi)
        if chosen:  # Qt has moved on to the broadcast
            self.to.setCurrentIndex(max(self.to.findData(chosen), _TYPED))

    def refresh(self) -> None:
        self._refresh_preview()
        counts = {field.label: self._conversation.ship.value(name) for name, field in PERSONS.items()}
        self.persons.say("\n".join(f"{label}: {UNKNOWN if n is None else n}" for label, n in counts.items()))
        for send in (self.send_text, self.send_persons):
            send.setEnabled(not self._conversation.why_not_ready())
        lines = []
        for sent in self._conversation.deliveries.recent:
            to = tr("all stations") if sent.message.dest_mmsi is None else f"{sent.message.dest_mmsi:09}"
            lines += [f"{clock_words(sent.sent_at, time.time())} → {to}: {sent.title}", marked(*sent.outcome()), ""]
        if self.sent.toPlainText() != "\n".join(lines):
            self.sent.setPlainText("\n".join(lines))

    def _refresh_preview(self) -> None:
        """Counts the text as it goes out, where Ö is two characters. The field itself is never cut."""
        msg_type = commands.BROADCAST_TEXT if self.to.currentIndex() == _EVERYONE else commands.ADDRESSED_TEXT
        most = commands.MOST_CHARACTERS[msg_type]
        try:
            text = commands.ais_text(self.text.text(), most)
        except InputError as error:
            self.preview.say(str(error), True)
            return
        count = tr("{count} of {most} characters").format(count=len(text), most=most)
        self.preview.say(count + "\n" + tr("Goes out as: {text}").format(text=text) if text else "")

    def _chosen(self) -> None:
        if self.to.currentIndex() != _TYPED:
            self.mmsi.setText(f"{self.to.currentData():09}" if self.to.currentData() else "")

    def _address(self) -> int | None:
        return None if self.to.currentIndex() == _EVERYONE else read_mmsi(self.mmsi.text())

    def _send_persons(self) -> None:
        self._conversation.send_persons(self._address())

    def _send_text(self) -> None:
        self._conversation.send_text(self.text.text(), self._address())
        self.text.clear()  # so that a second tap sends nothing
