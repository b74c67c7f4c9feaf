"""Play a log at the pace it was recorded."""

from __future__ import annotations

import time
from collections.abc import Callable, Iterable, Iterator

from inland_ecdis.ais.decoder import Decoder
from inland_ecdis.ais.lines import Line
from inland_ecdis.ais.log import Log
from inland_ecdis.feeds.feed import ENDED, RECEIVING, Feed

UNTIMED_LINES_PER_S = 500
LONGEST_GAP_S = 1800.0  # a longer silence in a log is not waited for
_BATCH = 100


class Pace:
    """Ties a log's time to the computer's. What lies before `start` is due at once."""

    def __init__(self, speed: float, start: float | None = None) -> None:
        self._speed = speed
        self._start = start
        self._anchor: tuple[float, float] | None = None  # a time of the log, and when it was due
        self._reached: float | None = None  # all lines before this time have been given out

    def now(self) -> float | None:
        anchor, reached = self._anchor, self._reached
        if anchor is None or reached is None:
            return reached
        return min(anchor[0] + (time.monotonic() - anchor[1]) * self._speed, reached)

    def batches(self, lines: Iterable[Line], wait: Callable[[float], object]) -> Iterator[list[Line]]:
        """`wait` sleeps for so many seconds, and returns something true to end the replay."""
        batch: list[Line] = []
        began = time.monotonic()
        newest: float | None = None
        for count, line in enumerate(lines):
            if line.time is None:
                due = began + count // 10 * 10 / UNTIMED_LINES_PER_S / self._speed
            else:
                due = self._due(line.time, newest)
                newest = max(line.time, newest or line.time)
            if len(batch) >= _BATCH or due > time.monotonic():
                yield batch
                batch, self._reached = [], newest
                if wait(max(due - time.monotonic(), 0)):
                    return
            batch.append(line)
        yield batch
        self._anchor, self._reached = None, newest

    def _due(self, line_time: float, newest: float | None) -> float:
        if self._start is not None and line_time < self._start:
            return 0.0
        if self._anchor is None or (newest is not None and line_time - newest > LONGEST_GAP_S):
            self._anchor = (line_time, time.monotonic())
        return self._anchor[1] + (line_time - self._anchor[0]) / self._speed


class ReplayFeed(Feed):
    is_replay = True

    def __init__(self, log: Log, name: str, speed: float = 1.0, start: float | None = None) -> None:
        super().__init__(name)
        self.skipped = log.skipped
        self._log = log
        self._pace = Pace(speed, start)

    def now(self) -> float | None:
        return self._pace.now()

    def _run(self) -> None:
        decoder = Decoder(self.skipped, self._log.sign_bit)
        for batch in self._pace.batches(self._log.lines(), self._stopping.wait):
            self._hand_over([report for line in batch for report in decoder.feed(line)])
            self._state = (RECEIVING, "")
        self._hand_over(decoder.end())
        self._state = (ENDED, "ended; this is its last picture")
