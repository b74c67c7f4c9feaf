"""All that we say to the own transponder and hear back from it."""

from __future__ import annotations

import math
import time
from collections import deque
from collections.abc import Sequence
from typing import Any

from inland_ecdis.ais import binary
from inland_ecdis.ais.inland_voyage import EstimatedArrival, PersonsOnBoard, RecommendedArrival
from inland_ecdis.ais.on_board import commands
from inland_ecdis.ais.on_board.transponder import Acknowledgement, ShipData, VoyageData
from inland_ecdis.ais.reports import Received, Report, SensorReading
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr
from inland_ecdis.base.times import duration
from inland_ecdis.feeds.clock import running_s
from inland_ecdis.feeds.feed import Feed, HeardSentence
from inland_ecdis.feeds.outlet import Outlet
from inland_ecdis.feeds.transponder.arrival import TITLE_CHARACTERS, ArrivalExchange
from inland_ecdis.feeds.transponder.confirmation import Confirmation
from inland_ecdis.feeds.transponder.day_times import clock_words, day_time
from inland_ecdis.feeds.transponder.deliveries import Deliveries, Delivery
from inland_ecdis.feeds.transponder.locks import Lock, read_isrs
from inland_ecdis.feeds.transponder.ship_data import OwnShipData
from inland_ecdis.feeds.transponder.ship_fields import PERSONS
from inland_ecdis.traffic.vessels.own_ship import LOST_S

_MOST_IN_INBOX = 5000
_CLOCK_TOLERANCE_S = 60.0


class Conversation:
    """Sends through the one feed that may send, and follows the answers.

    `hear` is a tracker's listener, and is called on the feeds' threads. One other thread calls all the rest.
    """

    def __init__(self, ship: OwnShipData) -> None:
        self.ship = ship
        self.own_mmsi: int | None = None
        self.deliveries = Deliveries()
        self.exchange: ArrivalExchange | None = None
        self.confirmation: Confirmation | None = None
        self._feeds: Sequence[Feed] = ()
        self._inbox: deque[tuple[Feed, Received]] = deque(maxlen=_MOST_IN_INBOX)
        self._own_heard = -math.inf
        self._mmsi_source: Feed | None = None
        self._clock_error_s = 0.0  # against satellite time
        self._clock_checked = -math.inf
        # The names of the feeds whose transponder has reported the long form of $PIWWSSD, and of $PIWWIVD.
        self._long_ssd: set[str] = set()
        self._long_ivd: set[str] = set()

    def use(self, feeds: Sequence[Feed]) -> None:
        """Takes the feeds that run now."""
        sender_before = self._sender
        self._feeds = feeds
        if self._sender not in (None, sender_before):
            self.own_mmsi = None  # it may be another transponder

    def hear(self, feed: Feed, sentences: Sequence[HeardSentence]) -> None:
        for sentence in sentences:
            for received in sentence.reports:
                if received.own or (isinstance(received.report, RecommendedArrival) and self.exchange):
                    self._inbox.append((feed, received))

    def tick(self) -> None:
        """Takes in what was heard, and repeats an ETA when that is due."""
        for _ in range(len(self._inbox)):
            self._take(*self._inbox.popleft())
        if self.confirmation:
            self.confirmation.check(self.ship.reported)
        if self.exchange and self.exchange.may_repeat:
            self._repeat_if_due(self.exchange)
        if self.exchange and self.exchange.is_over(time.time()):
            self.exchange = None

    @property
    def is_heard(self) -> bool:
        return self.own_mmsi is not None and running_s() - self._own_heard <= LOST_S

    def why_not_ready(self) -> str:
        """Why nothing can be sent now; empty if it can."""
        try:
            self._outlet()
        except InputError as error:
            return str(error)
        return ""

    def failures(self) -> list[tuple[object, str]]:
        """Each sending that has failed, with words for it. The running exchange shows its ETA itself."""
        etas = (self.exchange.first, self.exchange.repetition) if self.exchange else ()
        found: list[tuple[object, str]] = [
            (sent, f"{sent.title[:TITLE_CHARACTERS]}: {sent.outcome().words}")
            for sent in self.deliveries.recent
            if sent.outcome().is_bad and sent not in etas
        ]
        if self.confirmation and self.confirmation.outcome().is_bad:
            found.append((self.confirmation, self.confirmation.outcome().words))
        return found

    def clock_caution(self) -> str:
        error_s = self._clock_error_s
        if abs(error_s) < _CLOCK_TOLERANCE_S or running_s() - self._clock_checked > LOST_S:
            return ""
        return tr("This computer's clock is {duration} off satellite time.").format(duration=duration(error_s))

    def send_ship_data(self) -> None:
        feed_name = self._sender.name if self._sender else ""
        long_ssd, long_ivd = feed_name in self._long_ssd, feed_name in self._long_ivd
        values = self.ship.to_send(adds_convoy=long_ssd or long_ivd)
        if not values:
            raise InputError(tr("Nothing has been entered yet."))
        sentences = commands.ship_and_voyage(values, long_ssd=long_ssd, long_ivd=long_ivd)
        self.confirmation = Confirmation(self._outlet().put(sentences), values)

    def send_eta(self, lock: Lock, eta: float) -> None:
        """Starts a new exchange, in place of the running one."""
        outlet = self._outlet()
        lock = lock._replace(isrs=read_isrs(lock.isrs))
        eta -= eta % 60  # AIS has whole minutes
        if self.own_mmsi is None:
            raise InputError(tr("The transponder has not told its MMSI (no VDO), so no answer could be recognised."))
        if eta + 60 <= time.time():
            raise InputError(tr("That time has passed."))
        fields: dict[str, Any] = dict(zip(("eta_month", "eta_day", "eta_hour", "eta_minute"), day_time(eta)))
        fields.update(lock.isrs_parts, tugs=self.ship.value("tugs"), air_draught_m=self.ship.value("air_draught_m"))
        message = commands.binary_data(EstimatedArrival(dest_mmsi=lock.shore_mmsi, **fields))
        title = tr("ETA {time} at {lock}").format(time=clock_words(eta, time.time()), lock=lock.title)
        self.exchange = ArrivalExchange(lock, eta, self.own_mmsi, self.deliveries.send(outlet, title, message))

    def send_persons(self, dest_mmsi: int | None) -> Delivery:
        counts = {name: self.ship.value(name) for name in PERSONS}
        if all(count is None for count in counts.values()):
            raise InputError(tr("Enter the persons on board first."))
        msg_type = binary.BROADCAST if dest_mmsi is None else binary.ADDRESSED
        message = commands.binary_data(PersonsOnBoard(msg_type=msg_type, dest_mmsi=dest_mmsi, **counts))
        return self.deliveries.send(self._outlet(), tr("Persons on board"), message)

    def send_text(self, text: str, dest_mmsi: int | None) -> Delivery:
        message = commands.safety_text(text, dest_mmsi)
        title = commands.ais_text(text, commands.MOST_CHARACTERS[message.msg_type])
        return self.deliveries.send(self._outlet(), title, message)

    @property
    def _sender(self) -> Feed | None:
        senders = [feed for feed in self._feeds if feed.outlet]
        return senders[0] if len(senders) == 1 else None

    def _outlet(self) -> Outlet:
        if any(feed.is_replay for feed in self._feeds):
            raise InputError(tr("Nothing is sent during a replay."))
        if self._sender is None or self._sender.outlet is None:
            raise InputError(tr("Sending is off. Allow it for your transponder's serial or TCP connection."))
        if self._sender.outlet.connection is None:
            raise InputError(tr("The transponder is not connected."))
        return self._sender.outlet

    def _take(self, feed: Feed, received: Received) -> None:
        report = received.report
        if isinstance(report, Acknowledgement):
            if feed.outlet:
                self.deliveries.hear(report)
        elif isinstance(report, SensorReading):
            self._take_reading(feed, report)
        elif received.own:
            self._take_vdo(feed, report)
        elif self.exchange and isinstance(report, RecommendedArrival):
            now = feed.clock.now()
            self.exchange.hear(report, now - (received.time or now))

    def _take_reading(self, feed: Feed, reading: SensorReading) -> None:
        if reading.utc is not None:
            self._clock_error_s = time.time() - reading.utc
            self._clock_checked = running_s()
        # A short form changes nothing here, for it may be the echo of our own sentence.
        if isinstance(reading, ShipData) and reading.antennas_m:
            self._long_ssd.add(feed.name)
        if isinstance(reading, VoyageData) and reading.convoy_m:
            self._long_ivd.add(feed.name)
        if self._sender in (None, feed):
            self.ship.hear(reading)

    def _take_vdo(self, feed: Feed, report: Report) -> None:
        if report.repeat != 0 or not report.mmsi:
            return
        if self._may_set_own_mmsi(feed):
            self.own_mmsi = report.mmsi
            self._mmsi_source = feed
            self.ship.belongs_to(report.mmsi)
        if report.mmsi == self.own_mmsi:
            self._own_heard = running_s()
            self.ship.hear(report)

    def _may_set_own_mmsi(self, feed: Feed) -> bool:
        """A merged feed may hold the VDO of several ships. The first stays ours until it falls silent."""
        sender = self._sender
        if feed is sender:
            return self._mmsi_source is not sender or not self.is_heard
        # Where a second connection to the transponder is the faster, the sender's VDO counts as a copy.
        return not self.is_heard and (sender is None or sender.duplicates > 0)

    def _repeat_if_due(self, exchange: ArrivalExchange) -> None:
        first = exchange.first
        outlet = self._sender.outlet if self._sender else None
        if outlet is None or outlet.connection is not first.parcel.connection:
            exchange.not_repeated = tr("the connection has ended")
        elif exchange.repeats_in_s <= 0 and exchange.eta < time.time():
            exchange.not_repeated = tr("the ETA has passed")
        elif exchange.repeats_in_s <= 0:
            try:
                exchange.repetition = self.deliveries.send(outlet, first.title, first.message, first.parcel.connection)
            except InputError as error:
                exchange.not_repeated = str(error)
