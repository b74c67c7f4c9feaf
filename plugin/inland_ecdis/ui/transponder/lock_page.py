"""An ETA to a lock, and its answer."""

from __future__ import annotations

import math
import time
from collections.abc import Callable, Sequence
from contextlib import suppress

from qgis.PyQt.QtCore import QDateTime
from qgis.PyQt.QtWidgets import QFormLayout, QFrame, QLineEdit, QVBoxLayout, QWidget

from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr
from inland_ecdis.base.times import duration
from inland_ecdis.base.units import KMH_PER_MS
from inland_ecdis.feeds.transponder import day_times
from inland_ecdis.feeds.transponder.approach import Approach
from inland_ecdis.feeds.transponder.arrival import ArrivalExchange
from inland_ecdis.feeds.transponder.conversation import Conversation
from inland_ecdis.feeds.transponder.deliveries import StatusText
from inland_ecdis.feeds.transponder.locks import KeptLocks, Lock, read_isrs, read_mmsi
from inland_ecdis.traffic.wording.values import UNKNOWN, distance
from inland_ecdis.ui.transponder.ship_page import kept_since
from inland_ecdis.ui.widgets.forms import lay_out
from inland_ecdis.ui.widgets.touch import (
    ChoiceBox,
    Refusal,
    StatusLabel,
    Stepper,
    button,
    labelled,
    number_field,
    row_of,
)

_STEP_S = 300
_HALF_MINUTE_S = 30  # rounds to the nearest minute


class LockPage(QWidget):
    """The page Lock: the form for an ETA, under the state of the one that was sent."""

    def __init__(self, conversation: Conversation, kept: KeptLocks, pick: Callable[[], None]) -> None:
        super().__init__()
        self._conversation, self._kept = conversation, kept
        self.lock: Lock | None = None
        self._listed: list[Lock | None] = []
        self._eta_is_set = False  # by the user; until then it follows the ship's speed

        self.locks = ChoiceBox()
        self.locks.activated.connect(lambda index: self.choose(self._listed[index]))
        self.pick = button(tr("Pick on Chart"), tr("Click or tap a lock on the chart"), pick)
        self.isrs, self.mmsi, self.eta = QLineEdit(), number_field(), number_field()
        self.isrs_hint, self.mmsi_hint = StatusLabel("note"), StatusLabel("note")
        self.isrs.editingFinished.connect(self._offer_mmsi)
        self.eta.setPlaceholderText("--:--")
        self.eta.textEdited.connect(self._eta_typed)
        self.eta_stepper = Stepper(self.eta, self._step)
        self.eta_note, self.refusal = StatusLabel("note"), Refusal()
        self.send = button(tr("Send ETA"), tr("Ask the lock for a time of arrival"), self._send, self.refusal)
        form = (
            row_of(self.locks, self.pick),
            labelled(tr("ISRS code"), self.isrs, self.isrs_hint),
            labelled(tr("Shore MMSI"), self.mmsi, self.mmsi_hint),
            labelled(tr("ETA, UTC"), self.eta_stepper, self.eta_note),
        )
        self.answer = AnswerBox(conversation)
        lay_out(QVBoxLayout(self), self.answer, *form, self.refusal, self.send, margin=3).addStretch()

    def choose(self, charted: Lock | None) -> None:
        self.lock = lock = charted and self._kept.completed(charted)
        self.isrs.setText(lock.isrs if lock else "")
        self.mmsi.setText(f"{lock.shore_mmsi:09}" if lock and lock.shore_mmsi else "")
        self.eta.clear()
        self._eta_is_set = False
        self.refusal.say_or_hide("")

    def refresh(self, ahead: Sequence[tuple[Lock, float]], way_to: Callable[[Lock], Approach]) -> None:
        self._list(ahead)
        way = way_to(self.lock) if self.lock else None
        if not self._eta_is_set and not self.eta.hasFocus():
            in_s = way.distance_m / way.speed_kmh * KMH_PER_MS if way and way.distance_m and way.speed_kmh else None
            self.eta.setText("" if in_s is None else _typed(time.time() + in_s + _HALF_MINUTE_S))
        self.eta_note.say("\n".join([*self._eta_notes(way), self._sent_with_it()]))
        self.isrs_hint.say_or_hide(tr("Not charted: see the RIS Index") if self.lock and not self.isrs.text() else "")
        self.mmsi_hint.say_or_hide(tr("Ask the waterway authority") if self.lock and not self.mmsi.text() else "")
        for part in (self.isrs, self.mmsi, self.eta_stepper):
            part.setEnabled(self.lock is not None)
        self.send.setEnabled(self.lock is not None and not self._conversation.why_not_ready())
        self.answer.refresh(way_to)

    def _list(self, ahead: Sequence[tuple[Lock, float]]) -> None:
        if self.locks.is_open:
            return
        others = [(lock, metres) for lock, metres in ahead if not (self.lock and lock.is_same_as(self.lock))]
        prompt = tr("Choose a lock ahead") if ahead else tr("No lock is known ahead")
        first = self.lock.title if self.lock else prompt
        texts = [first, *(f"{lock.title}, {distance(metres)}" for lock, metres in others)]
        self._listed = [self.lock, *(lock for lock, _ in others)]
        if texts != [self.locks.itemText(index) for index in range(self.locks.count())]:
            self.locks.clear()
            self.locks.addItems(texts)

    def _eta_notes(self, way: Approach | None) -> list[str]:
        notes = []
        with suppress(InputError):
            notes.append(_local_time(self._eta()))
        if way and way.distance_m is None:
            notes.append(tr("Distance unknown: {cause}").format(cause=way.why_not))
        elif way and way.speed_kmh and not self._eta_is_set:
            words = tr("{distance} at the present {speed} km/h")
            notes.append(words.format(distance=distance(way.distance_m), speed=f"{way.speed_kmh:.1f}"))
        elif way:
            notes.append(tr("{distance} along the waterway").format(distance=distance(way.distance_m)))
        return list(filter(None, notes))

    def _sent_with_it(self) -> str:
        entry = self._conversation.ship.entries.get("air_draught_m")
        tugs = self._conversation.ship.value("tugs")
        height = f"{entry.value:.2f} m ({kept_since(entry.time)})" if entry and entry.value else UNKNOWN
        words = tr("Sent with it: air draught {height}, tugs {tugs}")
        return words.format(height=height, tugs=UNKNOWN if tugs is None else tugs)

    def _eta(self) -> float:
        now = time.time()
        instant = day_times.instant_of(day_times.read_day_time(self.eta.text(), now), now)
        if instant is None:
            raise InputError(tr("There is no such day this year."))
        return instant

    def _eta_typed(self) -> None:
        self._eta_is_set = bool(self.eta.text())

    def _step(self, direction: int) -> None:
        try:
            start = self._eta()
        except InputError:
            start = time.time()
        self._eta_is_set = True
        steps = math.floor(start / _STEP_S) + 1 if direction > 0 else math.ceil(start / _STEP_S) - 1
        self.eta.setText(_typed(steps * _STEP_S))

    def _offer_mmsi(self) -> None:
        mmsi = self._kept.mmsi_of_country(self.isrs.text().strip()[:2].upper())
        if mmsi and not self.mmsi.text():
            self.mmsi.setText(f"{mmsi:09}")

    def _send(self) -> None:
        if self.lock:
            self.lock = self.lock._replace(isrs=read_isrs(self.isrs.text()), shore_mmsi=read_mmsi(self.mmsi.text()))
            self._kept.keep(self.lock)
            self._conversation.send_eta(self.lock, self._eta())
            self._eta_is_set = True


class AnswerBox(QFrame):
    """The running exchange: the ETA, the lock's RTA and status, and the speed that meets the RTA."""

    def __init__(self, conversation: Conversation) -> None:
        super().__init__()
        self.setFrameShape(QFrame.Shape.StyledPanel)
        self._conversation = conversation
        self.eta = StatusLabel()
        self.rta, self.status, self.speed = (StatusLabel("figure") for _ in range(3))
        self.note = StatusLabel("note")
        self.end = button(tr("End"), tr("Stop following this ETA, and do not repeat it"), self._end)
        form = QFormLayout()
        form.setHorizontalSpacing(12)
        form.setRowWrapPolicy(QFormLayout.RowWrapPolicy.WrapLongRows)
        form.addRow(tr("ETA"), self.eta)
        form.addRow(tr("RTA"), self.rta)
        form.addRow(tr("Status", "of a lock"), self.status)
        form.addRow(tr("Speed"), self.speed)
        layout = QVBoxLayout(self)
        layout.addLayout(form)
        layout.addLayout(row_of(self.note, self.end))

    def refresh(self, way_to: Callable[[Lock], Approach]) -> None:
        exchange, now = self._conversation.exchange, time.time()
        self.setVisible(exchange is not None)
        if exchange is None:
            return
        way, progress = way_to(exchange.lock), exchange.progress()
        eta = day_times.clock_words(exchange.eta, now)
        self.eta.say(f"{exchange.lock.title}, {eta}: {progress.words}", progress.is_bad)
        if exchange.answer:
            words, is_bad = exchange.rta_words(now)
            self.rta.say(f"{words}\n{_local_time(exchange.rta) if exchange.rta else ''}".strip(), is_bad)
            self.status.say(*exchange.lock_status())
        else:
            self.rta.say(tr("no RTA yet"))
            self.status.say("–")
        self.speed.say(*(exchange.speed(way, now) or StatusText("–")))
        self.note.say(" ".join(_notes(exchange, way)))

    def _end(self) -> None:
        self._conversation.exchange = None


def _notes(exchange: ArrivalExchange, way: Approach) -> list[str]:
    notes = []
    if exchange.answer:
        words = tr("Answered by {mmsi}, {duration} ago.")
        notes.append(words.format(mmsi=f"{exchange.answer.mmsi:09}", duration=duration(exchange.answer_age_s)))
    elif exchange.may_repeat:
        words = tr("Without an answer the ETA is repeated once, in {duration}.")
        notes.append(words.format(duration=duration(exchange.repeats_in_s)))
    if way.distance_m is not None:
        notes.append(tr("{distance} to go along the waterway.").format(distance=distance(way.distance_m)))
    return notes


def _typed(instant: float) -> str:
    return day_times.as_typed(day_times.day_time(instant))


def _local_time(instant: float) -> str:
    """The instant in the computer's time zone, or nothing where that is UTC."""
    moment = QDateTime.fromSecsSinceEpoch(int(instant))
    return tr("{time} local time").format(time=moment.toString("HH:mm")) if moment.offsetFromUtc() else ""
