"""The time of live reports."""

from __future__ import annotations

import time


class SteadyClock:
    """The computer's time, except that it never steps back: old reports would look fresh."""

    def __init__(self) -> None:
        self._least_offset = time.time() - time.monotonic()

    def now(self) -> float:
        # The monotonic clock stands still while the computer sleeps, so steps forward are taken.
        wall = time.time()  # first, or a pause between the two readings would put the clock ahead for good
        running = time.monotonic()
        self._least_offset = max(self._least_offset, wall - running)
        return running + self._least_offset
