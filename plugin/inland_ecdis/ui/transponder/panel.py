"""The Transponder panel. It listens and keeps time also while it is hidden."""

from __future__ import annotations

import time
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import replace

from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import QTimer

from inland_ecdis import settings
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr
from inland_ecdis.chart.waterways.structures import LOCK, Landmark
from inland_ecdis.feeds.description import SENDING_KINDS
from inland_ecdis.feeds.tracker import Tracker
from inland_ecdis.feeds.transponder.approach import Approach, approach
from inland_ecdis.feeds.transponder.conversation import Conversation
from inland_ecdis.feeds.transponder.locks import KeptLocks, Lock, charted_lock
from inland_ecdis.feeds.transponder.ship_data import OwnShipData
from inland_ecdis.feeds.transponder.ship_fields import PERSONS, SHIP, VOYAGE
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.ui.charts.shown_charts import ShownCharts
from inland_ecdis.ui.feeds.running_feeds import RunningFeeds
from inland_ecdis.ui.transponder.lock_page import LockPage
from inland_ecdis.ui.transponder.message_page import MessagePage
from inland_ecdis.ui.transponder.ship_page import FieldRow, ShipPage
from inland_ecdis.ui.widgets import touch
from inland_ecdis.ui.widgets.forms import column_of
from inland_ecdis.ui.widgets.wrapping import WrappingTabs

AskForClick = Callable[[str, Callable[[float, float], None]], None]

_TICK_MS = 250
_WORK_EVERY_S = 1.0
_FRESH_S = 5.0


class TransponderPanel(QgsDockWidget):
    """The dock with the four pages. The wheelhouse borrows `content`, so only that knows whether it is in sight."""

    def __init__(self, feeds: RunningFeeds, charts: ShownCharts, ask_for_click: AskForClick) -> None:
        super().__init__(tr("Transponder"))
        self.setObjectName("InlandEcdisTransponder")
        self._feeds, self._charts, self._ask_for_click = feeds, charts, ask_for_click
        self.conversation = Conversation(OwnShipData(settings.data_file("own-ship.json")))
        self._locks = KeptLocks(settings.data_file("locks.json"))
        self._tracker: Tracker | None = None
        self._worker = ThreadPoolExecutor(1, "Inland ECDIS transponder")  # for the disk and the way to a lock
        self._work: Future[None] | None = None
        self._work_started = 0.0
        self._ways: dict[Lock, Approach] = {}
        self._ways_made = 0.0
        self._seen: set[object] = set()  # the failures whose page the user has opened

        self.connection = touch.ChoiceBox()
        self.connection.setToolTip(tr("The one connection that may send. Choose only your own transponder"))
        self.connection.activated.connect(self._allow_sending)
        self.state, self.caution = touch.StatusLabel("note"), touch.StatusLabel("note")
        self.lock = LockPage(self.conversation, self._locks, self._pick)
        self.voyage = ShipPage(self.conversation, {**VOYAGE, **PERSONS}, self._send_ship_data)
        self.ship = ShipPage(self.conversation, SHIP, self._send_ship_data)
        self.messages = MessagePage(self.conversation)
        self.tabs = WrappingTabs()
        self.tabs.addTab(touch.scrolling(self.lock), tr("Lock"))
        self.tabs.addTab(self.voyage, tr("Voyage"))
        self.tabs.addTab(self.ship, tr("Ship"))
        self.tabs.addTab(touch.scrolling(self.messages), tr("Messages"))
        self.messages.to.opening.connect(lambda: self.messages.list_stations(self._snapshot()))
        self.tabs.currentChanged.connect(self._refresh)
        self.content = column_of(self.connection, self.state, self.caution, self.tabs, margin=0)
        self.content.layout().setStretch(3, 1)
        self.setStyleSheet(touch.style_sheet())
        self.setMinimumWidth(380)
        self.setWidget(self.content)

        feeds.changed.connect(self._follow_feeds)
        self._follow_feeds()
        self._timer = QTimer(self)
        self._timer.timeout.connect(self._tick)
        self._timer.start(_TICK_MS)

    def shut_down(self) -> None:
        self._timer.stop()
        self._feeds.changed.disconnect(self._follow_feeds)
        if self._tracker:
            self._tracker.stop_listening(self.conversation.hear)
        for row in self._rows:
            row.keep()
        self._worker.shutdown()
        self.conversation.ship.save()

    def status_line(self) -> str:
        """Up to three lines of plain text for the wheelhouse; empty when there is nothing to say."""
        if self._feeds.replay:
            return ""
        lines = self._unseen_failures()[:1]
        if exchange := self.conversation.exchange:
            lines += exchange.status_lines(self._way_to(exchange.lock), time.time())
        return "\n".join(lines)

    @property
    def _rows(self) -> list[FieldRow]:
        return [*self.voyage.rows.values(), *self.ship.rows.values()]

    def _unseen_failures(self) -> list[str]:
        return [words for sending, words in self.conversation.failures() if sending not in self._seen]

    def _follow_feeds(self) -> None:
        feeds = self._feeds
        if feeds.tracker is not self._tracker:
            self._tracker = feeds.tracker
            if self._tracker:
                self._tracker.listen(self.conversation.hear)
        self.conversation.use([feeds.replay] if feeds.replay else list(feeds.live.values()))
        self._offered = [None, *(feed for feed in feeds.saved if feed.kind in SENDING_KINDS)]
        self.connection.clear()
        for feed in self._offered:
            self.connection.addItem(tr("Send through {feed}").format(feed=feed.name) if feed else tr("Sending is off"))
            if feed and feed.may_send:
                self.connection.setCurrentIndex(self.connection.count() - 1)

    def _allow_sending(self, index: int) -> None:
        if chosen := self._offered[index]:
            allowed = replace(chosen, may_send=True)
            self._feeds.save(allowed, chosen)
            if not self._feeds.replay:
                self._feeds.start(allowed)
        else:
            self._feeds.disable_sending()

    def _snapshot(self) -> Snapshot:
        """The picture of the live feeds. It is empty in a replay, or when it has grown old."""
        update = self._tracker.latest if self._tracker and not self._feeds.replay else None
        return update.snapshot if update and time.monotonic() - update.made <= _FRESH_S else Snapshot()

    def _way_to(self, lock: Lock) -> Approach:
        unknown = Approach(why_not=tr("not worked out yet"))
        return self._ways.get(lock, unknown) if time.monotonic() - self._ways_made <= _FRESH_S else unknown

    def _tick(self) -> None:
        self.conversation.tick()
        if self._work and self._work.done():
            work, self._work = self._work, None
            work.result()  # a fault there must not pass unseen
        if self._work is None and time.monotonic() - self._work_started >= _WORK_EVERY_S:
            locks = [self.conversation.exchange.lock] if self.conversation.exchange else []
            if self.lock.lock and self.lock.isVisible() and self.lock.lock not in locks:
                locks.append(self.lock.lock)
            self._work_started = time.monotonic()
            self._work = self._worker.submit(self._work_in_background, locks, self._snapshot(), self._work_started)
        if self.content.isVisible():
            self._refresh()

    def _work_in_background(self, locks: list[Lock], snapshot: Snapshot, now: float) -> None:
        self._ways = {lock: approach(snapshot, self._charts.surroundings.waterways, lock) for lock in locks}
        self._ways_made = now
        self.conversation.ship.save()

    def _refresh(self) -> None:
        self._refresh_state()
        self._refresh_cautions()
        snapshot = self._snapshot()
        way = snapshot.way_ahead if snapshot.reference_is_own_ship and self.lock.isVisible() else None
        entries = way.entries if way else ()
        locks = [
            (_lock(entry.landmark), entry.distance_m) for entry in entries if entry.kind == LOCK and entry.landmark
        ]
        self.lock.refresh(locks, self._way_to)
        for page in (self.voyage, self.ship, self.messages):
            page.refresh()

    def _refresh_state(self) -> None:
        if cause := self.conversation.why_not_ready():
            self.state.say(cause)
        elif self.conversation.is_heard:
            self.state.say(tr("Ready to send as {mmsi}.").format(mmsi=f"{self.conversation.own_mmsi:09}"))
        else:
            self.state.say(tr("Connected, but the transponder is not heard (no VDO)."))

    def _refresh_cautions(self) -> None:
        failed = [sending for sending, _ in self.conversation.failures()]
        self._seen = {sending for sending in failed if sending in self._seen or self._is_in_sight(sending)}
        cautions = [self.conversation.clock_caution(), self.conversation.ship.file.problem, self._locks.file.problem]
        cautions += self._unseen_failures()[:1]
        self.caution.say_or_hide("\n".join(filter(None, cautions)), True)

    def _is_in_sight(self, sending: object) -> bool:
        if sending is self.conversation.confirmation:
            return self.voyage.isVisible() or self.ship.isVisible()
        return self.messages.isVisible()

    def _send_ship_data(self) -> None:
        for row in self._rows:
            row.keep()
            if row.fault:
                words = tr("Nothing was sent. {field}: {fault}")
                raise InputError(words.format(field=row.field.label, fault=row.fault))
        self.conversation.send_ship_data()

    def _pick(self) -> None:
        self._ask_for_click(tr("Tap the lock on the chart"), self._picked)

    def _picked(self, lon: float, lat: float) -> None:
        found = self._charts.surroundings.landmarks.lock_near(lon, lat)
        self.lock.choose(_lock(found) if found else None)
        if found is None:
            self.lock.refusal.say_or_hide(tr("The chart has no lock there."), True)
        self._refresh()


def _lock(charted: Landmark) -> Lock:
    return charted_lock(charted.name, charted.lon, charted.lat, charted.isrs)
