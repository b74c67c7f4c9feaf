"""Which of two reports on one subject counts."""

from __future__ import annotations

from collections.abc import Container, Hashable, Iterator
from operator import itemgetter
from typing import Generic, TypeVar

from inland_ecdis.ais.reports import Report
from inland_ecdis.traffic import crowding

REPEATER_DELAY_S = 60.0
_SUBJECTS_PER_TARGET = 4
Kind = TypeVar("Kind", bound=Report)


def age_of(time: float, now: float | None) -> float | None:
    return None if now is None else max(now - time, 0.0)


class Newest:
    """Merged logs are not in order, and a repeater's copy may be of an earlier state than the one we have."""

    def __init__(self) -> None:
        self._heard: dict[Hashable, tuple[float, int]] = {}

    def accepts(self, subject: Hashable, time: float, repeat: int) -> bool:
        if old := self._heard.get(subject):
            waited = time - old[0]
            if waited < 0 or (repeat > old[1] and waited < REPEATER_DELAY_S):
                return False
        self._heard[subject] = (time, repeat)
        if not old:
            crowding.drop_longest_silent(self._heard, itemgetter(0), _SUBJECTS_PER_TARGET * crowding.MOST_TARGETS)
        return True

    def drop(self, senders: Container[object]) -> None:
        """The subjects that begin with one of these."""
        self._heard = {
            subject: each
            for subject, each in self._heard.items()
            if not (isinstance(subject, tuple) and subject[0] in senders)
        }

    def forget(self, before: float) -> None:
        self._heard = {subject: each for subject, each in self._heard.items() if each[0] >= before}


class Latest(Generic[Kind]):
    """The report that counts on each subject, with its time, for as long as it stands."""

    def __init__(self, gone_s: float) -> None:
        self.pushed_out = 0
        self._gone_s = gone_s
        self._reports: dict[Hashable, tuple[float, Kind]] = {}
        self._newest = Newest()

    def add(self, subject: Hashable, report: Kind, time: float) -> None:
        if self._newest.accepts(subject, time, report.repeat):
            self._reports[subject] = (time, report)
            self.pushed_out += crowding.drop_longest_silent(self._reports, itemgetter(0), crowding.MOST_OBJECTS)

    def forget(self, now: float) -> None:
        self._newest.forget(now - self._gone_s)
        self._reports = {subject: each for subject, each in self._reports.items() if now - each[0] <= self._gone_s}

    def at(self, now: float | None) -> Iterator[tuple[float, Kind]]:
        return (each for each in self._reports.values() if now is None or now - each[0] <= self._gone_s)
