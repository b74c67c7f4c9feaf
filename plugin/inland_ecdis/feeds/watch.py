"""Keeps the picture of one feed, and makes snapshots of it on a thread of its own."""

from __future__ import annotations

import threading
import time
from typing import NamedTuple

from inland_ecdis.ais.reports import Received
from inland_ecdis.feeds.feed import Feed, FeedStatus
from inland_ecdis.traffic.picture import Picture
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.traffic.surroundings import Surroundings
from inland_ecdis.traffic.time_outs import STANDARD, TimeOuts

INTERVAL_S = 0.5


class Viewpoint(NamedTuple):
    reference_mmsi: int | None = None
    surroundings: Surroundings | None = None
    time_outs: TimeOuts = STANDARD


class Update(NamedTuple):
    snapshot: Snapshot
    status: FeedStatus
    made: float  # by the monotonic clock, so that a reader can tell when they stop coming


class Watch:
    """Any thread may read `latest`."""

    def __init__(self, feed: Feed, viewpoint: Viewpoint) -> None:
        self.latest = Update(Snapshot(), feed.status(), time.monotonic())
        self._feed = feed
        self._viewpoint = viewpoint
        self._picture = Picture()
        self._lock = threading.Lock()
        self._wake = threading.Event()
        self._stopping = False
        self._thread = threading.Thread(target=self._run, name="Inland ECDIS picture", daemon=True)
        self._thread.start()
        feed.start(self._add)

    def look_from(self, viewpoint: Viewpoint) -> None:
        self._viewpoint = viewpoint
        self._wake.set()

    def stop(self) -> None:
        self._stopping = True
        self._wake.set()
        self._feed.stop()
        self._thread.join()

    def _add(self, reports: list[Received]) -> None:
        with self._lock:
            for report in reports:
                self._picture.add(report)

    def _run(self) -> None:
        while not self._stopping:
            self._wake.wait(INTERVAL_S)
            self._wake.clear()
            status = self._feed.status()  # first, so that a feed that has ended is whole in the snapshot
            with self._lock:
                snapshot = self._picture.snapshot(self._feed.now() or self._picture.latest, *self._viewpoint)
            self.latest = Update(snapshot, status, time.monotonic())
