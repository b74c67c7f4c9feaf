"""Since when each alarm is active, and which ones the user has acknowledged."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterable

from inland_ecdis.traffic.alarms.alarm import BRIDGE, COLLISION, DEPTH, LOST_TARGET, Alarm, Cause


class AlarmList:
    """The active alarms, and those that ended so lately that they are the same alarm if they come back."""

    def __init__(self) -> None:
        self._alarms: dict[str, Alarm] = {}
        self._kept_until: dict[str, float] = {}
        self._active: set[str] = set()

    def update(self, causes: Iterable[Cause], time: float | None) -> None:
        now = time or 0.0
        # What was active at the last check goes on, however long ago that was: a fast replay takes long steps.
        old = {key: alarm for key, alarm in self._alarms.items() if key in self._active or now <= self._kept_until[key]}
        self._alarms = dict(old)
        self._kept_until = {key: self._kept_until[key] for key in old}
        self._active = set()
        for cause in causes:
            alarm = Alarm(cause.key, cause.kind, cause.priority, cause.text, cause.mmsi, cause.place, since=time)
            alarm = alarm._replace(in_s=cause.in_s, name=cause.name)
            before = old.get(alarm.key)
            if before and alarm.priority >= before.priority:  # one that has become graver sounds again
                alarm = alarm._replace(since=before.since, acknowledged=before.acknowledged)
            self._alarms[alarm.key] = alarm
            self._kept_until[alarm.key] = now + cause.quiet_s
            self._active.add(alarm.key)

    def acknowledge(self, keys: Iterable[str]) -> None:
        for key in self._alarms.keys() & set(keys):
            self._alarms[key] = self._alarms[key]._replace(acknowledged=True)

    def keep_only(self, kinds: Collection[str]) -> None:
        self._alarms = {key: alarm for key, alarm in self._alarms.items() if alarm.kind in kinds}

    def alarms(self) -> tuple[Alarm, ...]:
        """The active alarms, the gravest first. A lost target is an event, and is dealt with once acknowledged."""
        active = [alarm for key, alarm in self._alarms.items() if key in self._active]
        shown = [alarm for alarm in active if not (alarm.acknowledged and alarm.kind == LOST_TARGET)]
        return tuple(sorted(shown, key=_gravity))


def _gravity(alarm: Alarm) -> tuple[int, bool, float, float, str]:
    """Among alarms of one priority, those that wait come first, and then the one whose danger is reached first."""
    reached_s = alarm.in_s or (0.0 if alarm.kind in (COLLISION, BRIDGE, DEPTH) else math.inf)
    return alarm.priority, alarm.acknowledged, reached_s, alarm.since or 0.0, alarm.key
