"""Keeps the picture of the live feeds or of one replay, and makes snapshots of it on a thread of its own."""

from __future__ import annotations

import logging
import threading
import time
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from pathlib import Path
from typing import NamedTuple

from inland_ecdis.feeds.clock import SteadyClock
from inland_ecdis.feeds.feed import FAILED, RETRYING, SEEKING, SILENT, Feed, FeedBatch, FeedStatus, HeardSentence
from inland_ecdis.feeds.merging import Merger
from inland_ecdis.feeds.monitor import Monitor
from inland_ecdis.feeds.recording import Recorder, RecordingStatus
from inland_ecdis.services.recorded import SourceRecord
from inland_ecdis.traffic.alarms.limits import Limits
from inland_ecdis.traffic.alarms.lookout import Lookout
from inland_ecdis.traffic.picture import Picture
from inland_ecdis.traffic.prediction.fit_settings import FitSettings
from inland_ecdis.traffic.reading_faults import add_reading_faults
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.traffic.surroundings import Surroundings
from inland_ecdis.traffic.vessels.own_choice import OwnChoice
from inland_ecdis.traffic.vessels.time_outs import DEFAULT_TIME_OUTS, TimeOuts

_LOG = logging.getLogger(__name__)
INTERVAL_S = 0.5

Listener = Callable[[Feed, Sequence[HeardSentence]], None]


class TrackerOptions(NamedTuple):
    """What the user has chosen for the snapshots and the alarms."""

    reference_mmsi: int | None = None
    surroundings: Surroundings | None = None
    time_outs: TimeOuts = DEFAULT_TIME_OUTS
    limits: Limits = Limits()
    fit_settings: FitSettings = FitSettings()
    own_choice: OwnChoice = OwnChoice()


class Update(NamedTuple):
    """A snapshot, and how the feeds were doing when it was made."""

    snapshot: Snapshot
    statuses: tuple[FeedStatus, ...]  # in the order in which the feeds were added
    recording: RecordingStatus | None  # None also during a replay
    made: float  # by the monotonic clock, so that a reader can tell when they stop coming


class Tracker:
    """Joins feeds to a picture, and checks its snapshots for alarms.

    Any thread may use `latest`, `lookout` and `raw_lines`, and may call `new_picture`. One thread calls the rest.
    """

    def __init__(self, options: TrackerOptions, new_picture: Callable[[], Picture] = Picture) -> None:
        self.latest = Update(Snapshot(), (), None, time.monotonic())
        self.lookout = Lookout()
        self.fault = ""  # why the last picture could not be made
        self._options = options
        self._new_picture = new_picture
        self._picture = new_picture()
        self._feeds: list[Feed] = []
        self._of_replay = False  # stays when the replay is removed, as its picture does
        self._clock = SteadyClock()
        self._behind_s: float | None = 0.0  # the picture's time against the clock, while there is no feed
        self._merger = Merger()
        self._monitor = Monitor()
        self._recorder: Recorder | None = None
        self._listeners: list[Listener] = []
        self._lock = threading.Lock()
        self._wake = threading.Event()
        self._stopping = False
        self._thread = threading.Thread(target=self._run, name="Inland ECDIS picture", daemon=True)
        self._thread.start()

    def add(self, feed: Feed) -> None:
        """Starts the feed. A replay never shares a picture, not even with feeds that have been removed."""
        with self._lock:
            if self._stopping or feed in self._feeds:
                raise ValueError("the tracker has stopped, or has this feed already")
            if self._feeds and (feed.is_replay or self._of_replay):
                raise ValueError("a tracker holds either live feeds or one replay")
            if feed.is_replay or self._of_replay:
                self._picture = self._new_picture()
                self._merger = Merger()
                self.lookout = Lookout()
                self.latest = self.latest._replace(snapshot=Snapshot())
            self._of_replay = feed.is_replay
            self._behind_s = 0.0
            feed.clock = self._clock
            self._feeds.append(feed)
            self._renew_statuses()
        feed.start(partial(self._take, feed))

    def remove(self, feed: Feed) -> None:
        """Stops the feed. What it gave stays in the picture, and ages."""
        if feed not in self._feeds:
            return
        feed.stop()
        with self._lock:
            if feed.is_replay:
                if feed.status().state == SEEKING:  # half a picture is of no time at all
                    self._picture = self._new_picture()
                now = feed.now()
                self._behind_s = None if now is None else self._clock.now() - now
            self._feeds.remove(feed)
            self._renew_statuses()

    def next_in_s(self) -> float:
        """How long until the next update is begun, unless something calls for one sooner."""
        return self.latest.made + INTERVAL_S - time.monotonic()

    def set_options(self, options: TrackerOptions) -> None:
        self._options = options
        self._wake.set()

    def record_to(self, folder: Path | None, sources: Callable[[], Iterable[SourceRecord]] = tuple) -> None:
        with self._lock:
            old = self._recorder
            if folder is None:
                self._recorder = None
            elif old:
                old.folder = folder
            else:
                self._recorder = Recorder(folder, sources)
            self._renew_statuses()
        if old and folder is None:
            old.stop()

    def listen(self, listener: Listener) -> None:
        """Gives a listener what the live feeds hear, without copies, on their threads. It must not wait or fail."""
        self._listeners = [*self._listeners, listener]

    def stop_listening(self, listener: Listener) -> None:
        self._listeners = [other for other in self._listeners if other != listener]

    def raw_lines(self, after: int) -> tuple[int, list[str]]:
        """What came in since the call that returned `after` (at first 0), and the number for the next call."""
        return self._monitor.since(after)

    def stop(self) -> None:
        self._stopping = True
        self._wake.set()
        for feed in self._feeds:
            feed.ask_to_stop()
        for feed in self._feeds:
            feed.stop()
        self._thread.join()
        if self._recorder:
            self._recorder.stop()

    def _take(self, feed: Feed, batch: FeedBatch) -> None:
        with self._lock:
            if feed not in self._feeds:
                return
            self._monitor.add(feed.name, batch.raw)
            if batch.afresh:
                self._picture = self._new_picture()
            self._picture.own_choice = self._options.own_choice
            for heard in batch.heard if feed.is_replay else self._merged_and_recorded(feed, batch):
                for report in heard.reports:
                    self._picture.add(report)

    def _merged_and_recorded(self, feed: Feed, batch: FeedBatch) -> list[HeardSentence]:
        """The batch without copies. They are not recorded either, so that a replay gives what the live feeds gave."""
        now = self._clock.now()
        merged = []
        for heard in batch.heard:
            new, copies = self._merger.merge(heard, now)
            merged.append(new)
            feed.duplicates += copies
        if self._recorder:
            self._recorder.add(merged, now)
        for listener in self._listeners:
            listener(feed, merged)
        return merged

    def _renew_statuses(self) -> None:
        self.latest = self.latest._replace(statuses=self._statuses(), recording=self._recording())
        self._wake.set()

    def _statuses(self) -> tuple[FeedStatus, ...]:
        return tuple(feed.status() for feed in self._feeds)

    def _recording(self) -> RecordingStatus | None:
        return self._recorder.status() if self._recorder and not (self._feeds and self._of_replay) else None

    def _now(self) -> float | None:
        if self._feeds:
            return self._feeds[0].now() or self._picture.latest
        return None if self._behind_s is None else self._clock.now() - self._behind_s

    def _run(self) -> None:
        took_s = 0.0
        while not self._stopping:
            self._wake.wait(max(INTERVAL_S - took_s, INTERVAL_S / 2))  # a steady beat, unless others would starve
            self._wake.clear()
            began = time.monotonic()
            try:
                self._renew()
                self.fault = ""
            except Exception as error:  # a thread that ends unseen would take the alarms with it
                if self.fault != repr(error):
                    _LOG.exception("Internal error")
                self.fault = repr(error)
            took_s = time.monotonic() - began

    def _renew(self) -> None:
        options = self._options
        with self._lock:
            statuses = self._statuses()  # first, so that a feed that has ended is whole in the snapshot
            now = self._now()
            feeds = list(self._feeds)
            made = time.monotonic()
            for status in (*statuses, *self._statuses()):  # again: a seek may have changed `now` meanwhile
                if status.state == SEEKING:
                    self.latest = Update(self.latest.snapshot, (status,), None, made)  # the last whole picture stays
                    return
            self._picture.own_choice = options.own_choice
            snapshot = self._picture.snapshot(
                now, options.reference_mmsi, options.surroundings, options.time_outs, options.fit_settings
            )
        doubts = [doubt for feed in feeds for doubt in feed.doubts(now)]
        add_reading_faults(snapshot, doubts, sum((status.skipped for status in statuses), Counter()))
        snapshot.warm()  # the feeds go on meanwhile
        self.lookout.check(snapshot, options.limits, [status.name for status in statuses if _has_fallen_silent(status)])
        with self._lock:
            if feeds == self._feeds:
                self.latest = Update(snapshot, statuses, self._recording(), made)


def _has_fallen_silent(status: FeedStatus) -> bool:
    return not status.is_replay and status.reports > 0 and status.state in (SILENT, RETRYING, FAILED)
