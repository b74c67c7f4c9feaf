"""A stretch of a log's lines, whose times are a column."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator
from math import isnan
from typing import NamedTuple

import numpy as np

from inland_ecdis.ais.lines import Line
from inland_ecdis.ais.ordinary import SlotMessage
from inland_ecdis.ais.reports import Received

LineToMake = tuple[Callable[[int], Line], int]  # a function and its argument
Reading = tuple[float, LineToMake]  # the time that a clock gives to a line


def reading_of(time: float, line: Line) -> Reading:
    return time, ([line].__getitem__, 0)


class MessageColumns(NamedTuple):
    """Lines of one kind of message, as the unsigned numbers in their fields."""

    message: SlotMessage
    places: np.ndarray  # in the block
    own: np.ndarray
    raw: dict[str, np.ndarray]

    def only(self, is_kept: np.ndarray) -> MessageColumns:
        if is_kept.all():
            return self
        raw = {name: column[is_kept] for name, column in self.raw.items()}
        return MessageColumns(self.message, self.places[is_kept], self.own[is_kept], raw)


class LineBlock:
    """Lines in the order of the log. Making a `Line` takes longer than decoding it, so that waits until it is wanted.

    A block may end at a seam, where a large file can be split. Each reader that it passes then adds its state to
    `seam`: if two readings of a file have the same states there, they give the same lines from there on.
    """

    def __init__(
        self,
        times: np.ndarray,
        line: Callable[[int, float | None], Line],
        columns: Callable[[], list[MessageColumns]],
        unusual: np.ndarray,
    ) -> None:
        self.times = times  # NaN where there is none; the judges of time correct them
        self.columns = columns  # gives those lines that can be decoded in columns
        self.unusual = unusual  # the places of the lines that were read singly; all others are AIS
        # Gives what all other lines decode to, without times and by their places, if its reader knows that.
        self.other_reports: Callable[[], list[tuple[int, Received]]] | None = None
        self.skipped: Counter[str] = Counter()
        self.seam: list[object] | None = None
        self._line = line

    def __len__(self) -> int:
        return len(self.times)

    def __iter__(self) -> Iterator[Line]:
        times = [None if isnan(time) else time for time in self.times.tolist()]
        return map(self._line, range(len(times)), times)

    def take_counts(self, skipped: Counter[str]) -> None:
        """What was skipped travels with the block, since its reader may be ahead of those who count."""
        self.skipped = skipped.copy()
        skipped.clear()

    def add_state(self, state: Callable[[], object]) -> None:
        if self.seam is not None:
            self.seam.append(state())

    def line(self, at: int) -> Line:
        time = self.times.item(at)
        return self._line(at, None if isnan(time) else time)

    def readings(self, start: int, end: int) -> Iterator[Reading]:
        """Those of these lines that have a time. They come in growing runs, since most callers want only a few."""
        step = 64
        while start < end:
            times = self.times[start : min(start + step, end)].tolist()
            yield from [(time, (self.line, at)) for at, time in enumerate(times, start) if not isnan(time)]
            start += step
            step *= 2
