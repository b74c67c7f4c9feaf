"""Looks at each snapshot, and says which alarms are active."""

from __future__ import annotations

import threading
from collections.abc import Iterable

from inland_ecdis.base.language import tr
from inland_ecdis.base.times import duration
from inland_ecdis.base.units import DAY_S
from inland_ecdis.traffic.alarms.alarm import BEACON, COLLISION, FEED, TRANSPONDER, Alarm, Cause
from inland_ecdis.traffic.alarms.alarm_list import AlarmList
from inland_ecdis.traffic.alarms.alarm_log import AlarmLog
from inland_ecdis.traffic.alarms.collisions import Collisions
from inland_ecdis.traffic.alarms.equipment import Equipment
from inland_ecdis.traffic.alarms.fit import FitAlarms
from inland_ecdis.traffic.alarms.limits import Limits
from inland_ecdis.traffic.alarms.notices import BlueSigns, beacons, weather
from inland_ecdis.traffic.alarms.restrictions import Restrictions
from inland_ecdis.traffic.prediction.meetings import MEET
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.traffic.time_to_go import meeting_from_the_bow
from inland_ecdis.traffic.wording.values import joined

_JITTER_S = 2.0  # a replay's clock may step back a little when its speed changes
_MOST_LOGGED = 500
_SAME_FOR_ANY_REFERENCE = (BEACON, FEED, TRANSPONDER)


class Lookout:
    """Gathers the causes of all kinds of alarm, and keeps the alarm list.

    One thread calls `check`. Any thread may acknowledge, and read `alarms`, `dangerous` and `log.raised`.
    """

    def __init__(self) -> None:
        self.alarms: tuple[Alarm, ...] = ()
        self.dangerous: frozenset[int] = frozenset()  # the keys of the vessels on a collision course
        self.log = AlarmLog()  # of the last 24 hours
        self._lock = threading.Lock()
        self._alarm_list = AlarmList()
        self._time = 0.0
        self._reference: int | None = None
        self._start_afresh()

    def check(self, snapshot: Snapshot, limits: Limits, silent_feeds: Iterable[str] = ()) -> tuple[Alarm, ...]:
        """Updates the alarms. All starts afresh when the time goes back, and most when the reference changes."""
        now = snapshot.time or 0.0
        reference = snapshot.reference.mmsi if snapshot.reference else None
        went_back = now < self._time - _JITTER_S
        afresh = went_back or reference != self._reference
        self._time = now
        self._reference = reference
        if afresh:
            self._start_afresh()
        collisions = [_counting_down(cause, snapshot) for cause in self._collisions.causes(snapshot, limits)]
        dangerous = {
            cause.subject for cause in collisions if cause.kind == COLLISION and isinstance(cause.subject, int)
        }
        snapshot.dangerous = frozenset(dangerous)
        causes = [
            *collisions,
            *self._fit.causes(snapshot),
            *self._restrictions.causes(snapshot),
            *self._equipment.causes(snapshot, silent_feeds),
            *self._blue_signs.causes(snapshot),
            *weather(snapshot),
            *beacons(snapshot),
        ]
        with self._lock:
            if afresh:
                self._alarm_list.keep_only(() if went_back else _SAME_FOR_ANY_REFERENCE)
            self._alarm_list.update(causes, snapshot.time)
            self.dangerous = frozenset(dangerous)
            self.alarms = self._alarm_list.alarms()
            if went_back:
                self.log = AlarmLog()
            self.log.follow(self.alarms, now, reference)
            self.log.forget(now - DAY_S, _MOST_LOGGED)
            return self.alarms

    def acknowledge(self, keys: Iterable[str]) -> tuple[Alarm, ...]:
        """Acknowledges by key, so that an alarm which has come since the user looked is not silenced unseen."""
        with self._lock:
            self._alarm_list.acknowledge(keys)
            self.alarms = self._alarm_list.alarms()
            return self.alarms

    def _start_afresh(self) -> None:
        self._collisions = Collisions()
        self._fit = FitAlarms()
        self._restrictions = Restrictions()
        self._equipment = Equipment()
        self._blue_signs = BlueSigns()


def _counting_down(cause: Cause, snapshot: Snapshot) -> Cause:
    """Adds the time to a collision's words, and leaves it in the snapshot for the lists and the map."""
    if cause.kind != COLLISION or not cause.in_s or not isinstance(cause.subject, int):
        return cause
    in_s = cause.in_s
    index = snapshot.index_of.get(cause.subject)
    meeting = None if index is None else meeting_from_the_bow(snapshot, index)
    if meeting and meeting.kind == MEET:  # a touch of the sides may come later, but that is no time in hand
        in_s = min(in_s, meeting.in_s)
    snapshot.contacts_s[cause.subject] = in_s
    return cause._replace(in_s=in_s, text=joined(cause.text, duration(in_s) if in_s >= 1 else tr("now")))
