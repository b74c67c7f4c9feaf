"""The periods in which something was recorded, and the holes between them."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from inland_ecdis.base.language import tr
from inland_ecdis.base.times import in_words

HOLE_S = 1800.0  # so long without any report ends a period


class Period(NamedTuple):
    """From one report to another, in Unix seconds."""

    start: float
    end: float


def periods_of(instants: Iterable[float]) -> list[Period]:
    periods: list[Period] = []
    for time in sorted(instants):
        if periods and time - periods[-1].end < HOLE_S:
            periods[-1] = Period(periods[-1].start, time)
        else:
            periods.append(Period(time, time))
    return periods


def holes_between(periods: Sequence[Period]) -> list[Period]:
    return [Period(earlier.end, later.start) for earlier, later in zip(periods, periods[1:])]


def hole_between(before: float | None, after: float | None) -> Period | None:
    """The hole around an instant, given the last report up to it and the first from it on."""
    return None if before is None or after is None or after - before < HOLE_S else Period(before, after)


def nothing_recorded(hole: Period) -> str:
    return tr("Nothing was recorded from {start} to {end}").format(start=in_words(hole.start), end=in_words(hole.end))
