"""What all feeds share: a thread, a state to show, and a clock."""

from __future__ import annotations

import threading
import time
from collections import Counter
from collections.abc import Callable
from typing import NamedTuple

from inland_ecdis.ais.log import describe_skipped
from inland_ecdis.ais.reports import Received
from inland_ecdis.errors import InputError

CONNECTING, RECEIVING, SILENT, RETRYING, ENDED, FAILED = (
    "connecting",
    "receiving",
    "silent",
    "retrying",
    "ended",
    "failed",
)
SILENT_S = 30.0

Deliver = Callable[[list[Received]], None]


class FeedStatus(NamedTuple):
    name: str
    state: str
    detail: str
    reports: int
    skipped: Counter[str]
    is_replay: bool

    def in_words(self) -> str:
        line = f"{self._headline()} · {self.reports:,} reports"
        return f"{line}\n{describe_skipped(self.skipped)}" if self.skipped else line

    def caution(self) -> str:
        """For the map: empty only while a live feed is well."""
        return self._headline() if self.is_replay or self.detail or self.state != RECEIVING else ""

    def _headline(self) -> str:
        well = "playing, not live" if self.is_replay else "receiving" if self.reports else "waiting for data"
        return f"{self.name}: {self.detail or (well if self.state == RECEIVING else self.state)}"


class Feed:
    is_replay = False

    def __init__(self, name: str) -> None:
        self.name = name
        self.skipped: Counter[str] = Counter()
        self._state = (CONNECTING, "")
        self._reports = 0
        self._stopping = threading.Event()
        self._thread: threading.Thread | None = None
        self._deliver: Deliver = lambda reports: None

    def start(self, deliver: Deliver) -> None:
        """`deliver` is called on the feed's thread."""
        self._deliver = deliver
        self._thread = threading.Thread(target=self._run_guarded, name=f"Inland ECDIS feed {self.name}", daemon=True)
        self._thread.start()

    def stop(self) -> None:
        self._stopping.set()
        if self._thread:
            self._thread.join(3)  # only a name look-up that hangs takes longer, and it cannot be interrupted

    def now(self) -> float | None:
        """The time of the picture."""
        raise NotImplementedError

    def status(self) -> FeedStatus:
        return FeedStatus(self.name, *self._state, self._reports, Counter(dict(self.skipped)), self.is_replay)

    def _run(self) -> None:
        raise NotImplementedError

    def _run_guarded(self) -> None:
        try:
            self._run()
        except InputError as error:
            self._state = (FAILED, str(error))
        except Exception as error:  # a thread that ends unseen would leave the feed looking well
            self._state = (FAILED, f"internal error: {error!r}")

    def _hand_over(self, reports: list[Received]) -> None:
        self._reports += len(reports)
        self._deliver(reports)
        # Each call into QGIS gives up Python's lock, and waits for it while we work. So leave the window its turn.
        if len(reports) > 20:
            time.sleep(0.002)
