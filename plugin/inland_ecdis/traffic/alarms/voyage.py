"""Every alarm that the display would have raised during a recorded voyage."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import NamedTuple

from inland_ecdis.ais.reports import Position, Received
from inland_ecdis.base.units import HOUR_S
from inland_ecdis.traffic.alarms.alarm import Alarm
from inland_ecdis.traffic.alarms.limits import Limits
from inland_ecdis.traffic.alarms.lookout import Lookout
from inland_ecdis.traffic.picture import Picture
from inland_ecdis.traffic.prediction.fit_settings import FitSettings
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.traffic.surroundings import Surroundings
from inland_ecdis.traffic.vessels.own_choice import OwnChoice
from inland_ecdis.traffic.vessels.vessel import STOPPED_KN

ALL = "all"  # in place of an MMSI: each vessel under way is the own ship in turn
STEP_S = 1
_UNDER_WAY_S = 60.0  # after its last position that showed it moving
_SETTLED_S = 40 * 60.0  # so long after the last report every vessel is gone, and nothing changes any more


class RaisedAlarm(NamedTuple):
    """An alarm as it was when it was raised. One that becomes graver is raised anew."""

    time: float
    ended: float | None  # None if it is still active
    own_mmsi: int | None
    alarm: Alarm


class _Wheelhouse:
    """The lookout of one vessel, and its active alarms."""

    def __init__(self) -> None:
        self.lookout = Lookout()
        self.active: dict[str, int] = {}  # by each alarm's key, its index among the raised ones


class Voyage:
    """Plays reports through a picture, and has a lookout check it every second, as the display does."""

    def __init__(
        self,
        own: int | str | None = None,
        surroundings: Surroundings | None = None,
        fit_settings: FitSettings | None = None,
        own_choice: OwnChoice | None = None,
    ) -> None:
        """`own` is an MMSI, ALL, or None for the ship whose equipment made the log."""
        self.raised: list[RaisedAlarm] = []
        self.picture = Picture()
        self.snapshot = Snapshot()  # the last that was checked
        self.had_position = False
        self._takes_all = own == ALL
        self._reference_mmsi = own if isinstance(own, int) else None
        self.picture.own_choice = (own_choice or OwnChoice())._replace(seen_from_mmsi=self._reference_mmsi)
        self._surroundings = surroundings or Surroundings()
        self._fit_settings = fit_settings
        self._wheelhouses: dict[int | None, _Wheelhouse] = {}
        self._moved_at: dict[int, float] = {}  # by MMSI
        self._under_way_s = 0
        self._next_check: float | None = None
        self._last_heard = -math.inf

    @property
    def hours_under_way(self) -> float:
        return self._under_way_s / HOUR_S

    def play(self, reports: Iterable[Received], until: float | None = None) -> None:
        """Plays reports that are in the order of time, and checks up to `until`, or else up to the last of them."""
        for received in reports:
            if received.time is not None:
                self._check_before(received.time)
                self._last_heard = max(self._last_heard, received.time)
                if self._takes_all:
                    self._note_motion(received)
            self.picture.add(received)
        if self._next_check is not None:
            end = self._last_heard if until is None else until
            self._check_before(end)
            self._check(end)

    def _note_motion(self, received: Received) -> None:
        report = received.report
        if not isinstance(report, Position) or report.lon is None:
            return
        if report.sog_kn is None or report.sog_kn >= STOPPED_KN:
            self._moved_at[report.mmsi] = received.time or 0.0

    def _check_before(self, time: float) -> None:
        now = math.ceil(time) if self._next_check is None else self._next_check
        while now < time:
            self._check(now)
            now = now + STEP_S if now - self._last_heard < _SETTLED_S else math.ceil(time)
        self._next_check = now

    def _check(self, now: float) -> None:
        if not self._takes_all:
            self._look_out(self._reference_mmsi, self._seen_from(self._reference_mmsi, now), now)
            return
        for mmsi, moved_at in list(self._moved_at.items()):
            if now - moved_at > _UNDER_WAY_S:
                del self._moved_at[mmsi]
                self._leave(mmsi, now)
            elif self.picture.has_position_of(mmsi):
                snapshot = self._seen_from(mmsi, now)
                if _is_under_way(snapshot):
                    self._look_out(mmsi, snapshot, now)

    def _seen_from(self, mmsi: int | None, now: float) -> Snapshot:
        return self.picture.snapshot(now, mmsi, self._surroundings, fit_settings=self._fit_settings)

    def _look_out(self, mmsi: int | None, snapshot: Snapshot, now: float) -> None:
        self.snapshot = snapshot
        self.had_position = self.had_position or snapshot.own is not None
        if _is_under_way(snapshot):
            self._under_way_s += STEP_S
        if mmsi not in self._wheelhouses:
            self._wheelhouses[mmsi] = _Wheelhouse()
        wheelhouse = self._wheelhouses[mmsi]
        before, wheelhouse.active = wheelhouse.active, {}
        for alarm in wheelhouse.lookout.check(snapshot, Limits()):
            if alarm.key in before and alarm.since == self.raised[before[alarm.key]].alarm.since:
                wheelhouse.active[alarm.key] = before.pop(alarm.key)
            else:
                wheelhouse.active[alarm.key] = len(self.raised)
                own_mmsi = snapshot.reference.mmsi if snapshot.reference else None
                self.raised.append(RaisedAlarm(now, None, own_mmsi, alarm))
        self._end(before.values(), now)

    def _leave(self, mmsi: int, now: float) -> None:
        if wheelhouse := self._wheelhouses.pop(mmsi, None):
            self._end(wheelhouse.active.values(), now)

    def _end(self, indices: Iterable[int], now: float) -> None:
        for index in indices:
            self.raised[index] = self.raised[index]._replace(ended=now)


def _is_under_way(snapshot: Snapshot) -> bool:
    own = snapshot.own
    return bool(own and own.is_predictable and not own.fix.stopped and (own.age_s or 0.0) <= _UNDER_WAY_S)
