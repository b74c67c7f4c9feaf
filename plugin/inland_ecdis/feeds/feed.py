"""What all feeds share: a thread, a state to show, and what they hand over."""

from __future__ import annotations

import logging
import threading
import time
from collections import Counter
from collections.abc import Callable, Sequence
from typing import NamedTuple

from inland_ecdis.ais.lines import Line
from inland_ecdis.ais.reports import Received
from inland_ecdis.ais.unreadable import cures, describe_skipped
from inland_ecdis.base.doubts import Doubt
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import grouped, tr
from inland_ecdis.feeds.clock import SteadyClock
from inland_ecdis.feeds.outlet import Outlet

_LOG = logging.getLogger(__name__)
CONNECTING, RECEIVING, SILENT, RETRYING, FAILED = "connecting", "receiving", "silent", "retrying", "failed"
PAUSED, SEEKING, ENDED = "paused", "seeking", "ended"  # only a replay
_RATE_S = 60
_STOPPING_S = 3.0  # only a name look-up that hangs takes longer, and it cannot be interrupted


class HeardSentence(NamedTuple):
    """A sentence and the reports that it completed. At the end of a stream there may be reports without one."""

    line: Line | None
    reports: list[Received]
    receiver: str = ""


class FeedBatch(NamedTuple):
    """What a feed hands over at one time."""

    heard: Sequence[HeardSentence] = ()
    raw: Sequence[str] = ()  # for the monitor, already without passwords
    afresh: bool = False  # a replay has gone back, and what it gave before no longer holds


class FeedStatus(NamedTuple):
    """How a feed is doing."""

    name: str
    state: str
    detail: str
    reports: int
    skipped: Counter[str]
    is_replay: bool
    per_minute: int = 0  # reports in the last minute
    duplicates: int = 0  # reports that another receiver had given first
    errors: int = 0  # connections that failed or broke
    notes: tuple[str, ...] = ()  # on how a log was read

    def in_words(self) -> str:
        reports = tr("{count} reports").format(count=grouped(self.reports))
        parts = [self._headline(), reports, tr("{count}/min").format(count=grouped(self.per_minute))]
        if self.duplicates:
            parts.append(tr("{count} also heard by another receiver").format(count=grouped(self.duplicates)))
        if self.errors:
            errors = tr("1 connection error") if self.errors == 1 else tr("{count} connection errors")
            parts.append(errors.format(count=grouped(self.errors)))
        skipped = [describe_skipped(self.skipped)] if self.skipped else []
        return "\n".join([" · ".join(parts), *skipped, *self.notes])

    def caution(self) -> str:
        """The warning for the map. It is empty only while a live feed is well."""
        if self.is_replay:
            return ". ".join([self._headline(), *cures(self.skipped)])
        return self._headline() if self.detail or self.state != RECEIVING else ""

    def _headline(self) -> str:
        """The name and the state. Those that have no words here always come with a detail."""
        if self.state == CONNECTING:
            words = tr("connecting")
        elif self.is_replay:
            words = tr("playing, not live")
        else:
            words = tr("receiving") if self.reports else tr("waiting for data")
        return f"{self.name}: {self.detail or words}"


class Feed:
    """A source of reports, on its own thread. It runs once: to start again after `stop`, make a new one."""

    is_replay = False

    def __init__(self, name: str) -> None:
        self.name = name
        self.clock = SteadyClock()  # a tracker gives all its feeds the same one
        self.skipped: Counter[str] = Counter()
        self.duplicates = 0
        self.outlet: Outlet | None = None  # only where the user has enabled sending
        self._state = (CONNECTING, "")  # with its detail, so that other threads see both change at once
        self._reports = 0
        self._errors = 0
        self._recent: dict[int, int] = {}  # reports by the second in which they came
        self._stopping = threading.Event()
        self._thread: threading.Thread | None = None
        self._deliver: Callable[[FeedBatch], None] = lambda batch: None

    def start(self, deliver: Callable[[FeedBatch], None]) -> None:
        """Starts the feed's thread, on which `deliver` is called."""
        self._deliver = deliver
        self._thread = threading.Thread(target=self._run_guarded, name=f"Inland ECDIS feed {self.name}", daemon=True)
        self._thread.start()

    def ask_to_stop(self) -> None:
        self._stopping.set()
        if self.outlet:
            self.outlet.close()

    def stop(self) -> None:
        self.ask_to_stop()
        if self._thread:
            self._thread.join(_STOPPING_S)

    def now(self) -> float | None:
        """The time of the picture."""
        return self.clock.now()

    def doubts(self, now: float | None) -> list[Doubt]:
        """The times that it has not believed, up to the time of the picture."""
        return []

    def status(self) -> FeedStatus:
        state, detail = self._state
        since = time.monotonic() - _RATE_S
        per_minute = sum(count for second, count in self._recent.copy().items() if second > since)
        skipped = Counter(dict(self.skipped))  # copied in one step, since the feed's thread goes on counting
        return FeedStatus(
            self.name, state, detail, self._reports, skipped, self.is_replay, per_minute, self.duplicates, self._errors
        )

    def _run(self) -> None:
        raise NotImplementedError

    def _run_guarded(self) -> None:
        try:
            self._run()
        except InputError as error:
            self._state = (FAILED, str(error))
        except Exception as error:  # a thread that ends unseen would leave the feed looking well
            _LOG.exception("Internal error")
            self._state = (FAILED, tr("internal error: {error}").format(error=repr(error)))

    def _hand_over(self, batch: FeedBatch, *, in_rate: bool = True) -> None:
        count = sum(len(heard.reports) for heard in batch.heard)
        self._reports += count
        if in_rate:
            second = int(time.monotonic())
            if second not in self._recent:
                self._recent = {at: reports for at, reports in self._recent.items() if at > second - _RATE_S}
            self._recent[second] = self._recent.get(second, 0) + count
        self._deliver(batch)
        # Each call into QGIS gives up Python's lock, and waits for it while we work. So leave the window its turn.
        if count > 20:
            time.sleep(0.002)
