"""A place in a log, from which its decoded lines are taken one by one."""

from __future__ import annotations

import math
from collections import deque
from collections.abc import Callable, Generator, Iterator
from itertools import islice
from typing import NamedTuple

from inland_ecdis.ais.decoder import Decoder
from inland_ecdis.ais.fragments import MAX_SENTENCES_BETWEEN
from inland_ecdis.ais.lines import Line
from inland_ecdis.ais.logs.log import Log
from inland_ecdis.ais.reports import Received
from inland_ecdis.base.errors import InputError

MAX_AHEAD = 20_000  # lines held in memory; beyond that the log is read again


class ReplayLine(NamedTuple):
    """A log's line and the reports that it completed. The last has no line, only what the decoder held back."""

    number: int
    time: float | None
    line: Line | None
    reports: list[Received]


def unread(log: Log) -> Log:
    """The same log with counts of its own, so that a second reading does not double them."""
    return Log(log.path, log.zone, log.sign_bit, log.options)


def _entries(log: Log, first: int = 0) -> Generator[ReplayLine, None, None]:
    decoder = Decoder(log.skipped, log.sign_bit)
    number, time = -1, None
    for number, line in enumerate(log.lines()):
        time, reports = line.time, decoder.feed(line)
        if number >= first:
            yield ReplayLine(number, time, line, reports)
    yield ReplayLine(number + 1, time, None, decoder.end())


class Playhead:
    """Reads a log forwards, and keeps the lines that it has had to read ahead."""

    def __init__(self, log: Log) -> None:
        self.log = unread(log)
        self.fault: InputError | None = None  # why the log ended early
        self._entries = _entries(self.log)
        self._ahead: deque[ReplayLine] = deque()
        self._given = -math.inf  # the reports up to this time have been given out by `up_to`

    def peek(self) -> ReplayLine | None:
        if not self._ahead:
            try:
                self._ahead.extend(islice(self._entries, 1))
            except InputError as error:
                self.fault = error
        return self._ahead[0] if self._ahead else None

    def take(self) -> ReplayLine:
        """The entry that `peek` has shown, without the reports that `up_to` has given already."""
        entry = self._ahead.popleft()
        new = [report for report in entry.reports if report.time is None or report.time > self._given]
        return entry._replace(reports=new)

    def up_to(self, time: float, disorder_s: Callable[[], float]) -> Iterator[list[Received]]:
        """Every report up to that time, also those that come after later ones by up to `disorder_s`."""
        later: deque[ReplayLine] = deque()  # from the first line after that time; they are still to be played
        lines_beyond = 0  # beyond the disorder too. The decoder may hold a message back for some of them.
        while lines_beyond <= MAX_SENTENCES_BETWEEN and self.peek():
            entry = self.take()
            yield [report for report in entry.reports if report.time is None or report.time <= time]
            if later or (entry.time is not None and entry.time > time):
                if len(later) < MAX_AHEAD:
                    timed = [report for report in entry.reports if report.time is not None]
                    later.append(entry._replace(reports=timed))
                if lines_beyond or (entry.time or 0) > time + disorder_s():
                    lines_beyond += 1
        self._given = time
        if len(later) < MAX_AHEAD:
            self._ahead = later + self._ahead
        else:
            self.close()
            self.log = unread(self.log)
            self.fault = None
            self._entries = _entries(self.log, later[0].number)
            self._ahead.clear()

    def close(self) -> None:
        self._entries.close()
