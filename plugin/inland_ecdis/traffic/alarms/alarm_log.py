"""When each alarm was raised, and when it ended."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from inland_ecdis.traffic.alarms.alarm import Alarm


class RaisedAlarm(NamedTuple):
    """An alarm as it was when it was raised. One that becomes graver, or comes back, is raised anew."""

    time: float
    ended: float | None  # None while it is active
    own_mmsi: int | None
    alarm: Alarm


class AlarmLog:
    """Follows the active alarms of one lookout. `raised` has the oldest first."""

    def __init__(self) -> None:
        self.raised: list[RaisedAlarm] = []
        self._active: dict[str, RaisedAlarm] = {}  # by each alarm's key

    def follow(self, alarms: Iterable[Alarm], now: float, own_mmsi: int | None) -> None:
        before, self._active = self._active, {}
        for alarm in alarms:
            if alarm.key in before and alarm.since == before[alarm.key].alarm.since:
                self._active[alarm.key] = before.pop(alarm.key)
            else:
                self._active[alarm.key] = RaisedAlarm(now, None, own_mmsi, alarm)
                self.raised = [*self.raised, self._active[alarm.key]]  # a new list, for another thread may read it
        if before:
            ended = set(map(id, before.values()))
            self.raised = [raised._replace(ended=now) if id(raised) in ended else raised for raised in self.raised]

    def forget(self, ended_before: float, most: int) -> None:
        """Keeps the active alarms, and at most so many in all of those that ended lately."""
        if self.raised and (len(self.raised) > most or self.raised[0].time < ended_before):
            first_kept = len(self.raised) - most
            self.raised = [
                raised
                for index, raised in enumerate(self.raised)
                if raised.ended is None or (raised.ended >= ended_before and index >= first_kept)
            ]
