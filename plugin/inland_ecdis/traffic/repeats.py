"""Which of two reports on one subject counts."""

from __future__ import annotations

from collections.abc import Container, Hashable, Iterator
from operator import itemgetter
from typing import Generic, TypeVar

from inland_ecdis.ais.reports import REPEATER_DELAY_S
from inland_ecdis.traffic import crowding

CLOCK_AHEAD_S = 300.0  # how far a station's time of measurement may lie ahead of its report's arrival
_SUBJECTS_PER_TARGET = 4
Value = TypeVar("Value")


def age_of(time: float, now: float | None) -> float | None:
    """The age in seconds, or None in a picture without times."""
    return None if now is None else max(now - time, 0.0)


class Newest:
    """Decides whether a report is the newest on its subject.

    Merged logs are not in order, and a repeater's copy may be of an earlier state than the one we have.
    """

    def __init__(self) -> None:
        self._heard: dict[Hashable, tuple[float, int]] = {}  # the time, and how often that report had been repeated

    def accepts(self, subject: Hashable, time: float, repeat: int) -> bool:
        old = self._heard.get(subject)
        if old:
            old_time, old_repeat = old
            if time < old_time or (repeat > old_repeat and time - old_time < REPEATER_DELAY_S):
                return False
        self._heard[subject] = (time, repeat)
        if not old:
            crowding.drop_longest_silent(self._heard, itemgetter(0), _SUBJECTS_PER_TARGET * crowding.MOST_TARGETS)
        return True

    def drop(self, senders: Container[object]) -> None:
        """Forgets the subjects that begin with one of these senders."""
        for subject in list(self._heard):
            if isinstance(subject, tuple) and subject[0] in senders:
                del self._heard[subject]

    def forget(self, before: float) -> None:
        self._heard = {subject: (time, repeat) for subject, (time, repeat) in self._heard.items() if time >= before}


class Latest(Generic[Value]):
    """The latest report on each subject, with its time, until it is `gone_s` old."""

    def __init__(self, gone_s: float) -> None:
        self.pushed_out = 0  # for want of room
        self._gone_s = gone_s
        self._reports: dict[Hashable, tuple[float, Value]] = {}
        self._newest = Newest()

    def add(self, subject: Hashable, report: Value, time: float, repeat: int) -> None:
        if self._newest.accepts(subject, time, repeat):
            self._reports[subject] = (time, report)
            self.pushed_out += crowding.drop_longest_silent(self._reports, itemgetter(0), crowding.MOST_OBJECTS)

    def get(self, subject: Hashable) -> Value | None:
        _, report = self._reports.get(subject, (0.0, None))
        return report

    def forget(self, now: float) -> None:
        self._newest.forget(now - self._gone_s)
        self._reports = {key: (time, kept) for key, (time, kept) in self._reports.items() if now - time <= self._gone_s}

    def at(self, now: float | None) -> Iterator[tuple[float, Value]]:
        return ((time, report) for time, report in self._reports.values() if now is None or now - time <= self._gone_s)
