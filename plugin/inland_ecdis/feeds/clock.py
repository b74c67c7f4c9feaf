"""The time of live reports."""

from __future__ import annotations

import time


def running_s() -> float:
    """Seconds that no setting of the clock changes. Linux's monotonic clock would leave out the time asleep."""
    if since_boot := getattr(time, "CLOCK_BOOTTIME", None):
        return time.clock_gettime(since_boot)
    return time.monotonic()


class SteadyClock:
    """The computer's time, except that it never steps back: old reports would look fresh."""

    def __init__(self) -> None:
        self._least_offset = time.time() - running_s()

    def now(self) -> float:
        # Steps forward are taken: on some systems they are the only sign that the computer has slept.
        wall = time.time()  # first, or a pause between the two readings would put the clock ahead for good
        running = running_s()
        self._least_offset = max(self._least_offset, wall - running)
        return running + self._least_offset
