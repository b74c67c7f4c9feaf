"""The periods in which something was recorded, and the holes between them."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from inland_ecdis.base.language import tr
from inland_ecdis.base.times import in_words

HOLE_S = 1800.0  # so long without any report ends a period


class Period(NamedTuple):
    """From one report to another, in Unix seconds."""

    start: float
    end: float


class ReportTimes:
    """Takes times in any order, and keeps only the first and last of each half hour, within which no hole fits."""

    def __init__(self) -> None:
        self._halves: dict[float, Period] = {}

    def add(self, time: float) -> None:
        start, end = self._halves.get(time // HOLE_S) or self._halves.setdefault(time // HOLE_S, Period(time, time))
        if not start <= time <= end:
            self._halves[time // HOLE_S] = Period(min(start, time), max(end, time))

    def hole_at(self, time: float | None) -> Period | None:
        holes = holes_between(joined(self._halves.values()))
        return next((hole for hole in holes if time is not None and hole.start < time < hole.end), None)


def joined(spans: Iterable[tuple[float, float]]) -> list[Period]:
    """The periods that these spans of reports make."""
    periods: list[Period] = []
    for start, end in sorted(spans):
        if periods and start - periods[-1].end < HOLE_S:
            periods[-1] = Period(periods[-1].start, max(periods[-1].end, end))
        else:
            periods.append(Period(start, end))
    return periods


def within(periods: Iterable[Period], start: float | None, end: float | None) -> list[Period]:
    """What lies in a span. None leaves an end open."""
    first, last = -math.inf if start is None else start, math.inf if end is None else end
    parts = (Period(max(period.start, first), min(period.end, last)) for period in periods)
    return [part for part in parts if part.start <= part.end and part.start != end]


def holes_between(periods: Sequence[Period]) -> list[Period]:
    return [Period(earlier.end, later.start) for earlier, later in zip(periods, periods[1:])]


def hole_between(before: float | None, after: float | None) -> Period | None:
    """The hole around an instant, given the last report up to it and the first from it on."""
    return None if before is None or after is None or after - before < HOLE_S else Period(before, after)


def nothing_recorded(hole: Period) -> str:
    return tr("Nothing was recorded from {start} to {end}").format(start=in_words(hole.start), end=in_words(hole.end))
