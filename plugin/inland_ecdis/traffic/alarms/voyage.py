"""Every alarm that the display would have raised during a recorded voyage."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from typing import NamedTuple

from inland_ecdis.ais.reports import Position, Received
from inland_ecdis.base.units import HOUR_S
from inland_ecdis.traffic.alarms.alarm_log import AlarmLog, RaisedAlarm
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


class _Wheelhouse(NamedTuple):
    """The lookout of one vessel, and a log that forgets nothing."""

    lookout: Lookout
    log: AlarmLog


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
        self.picture = Picture()
        self.snapshot = Snapshot()  # the last that was checked
        self.had_position = False
        self.checked: Callable[[Snapshot], object] = lambda snapshot: None
        self._logs: list[AlarmLog] = []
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

    @property
    def raised(self) -> list[RaisedAlarm]:
        return sorted((raised for log in self._logs for raised in log.raised), key=lambda raised: raised.time)

    @property
    def lookout(self) -> Lookout:
        """That of the one own ship."""
        return self._wheelhouse(self._reference_mmsi).lookout

    def play(self, reports: Iterable[Received], since: float = -math.inf, until: float | None = None) -> None:
        """Plays reports that are in the order of time. It checks from `since` to `until`, or else to the last."""
        for received in reports:
            if received.time is not None and until is not None and received.time > until:
                continue
            if received.time is not None and received.time >= since:
                self._check_before(received.time)
                self._last_heard = max(self._last_heard, received.time)
                if self._takes_all:
                    self._note_motion(received)
            self.picture.add(received)
        end = self._last_heard if until is None else until
        if end > -math.inf:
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
        lookout, log = self._wheelhouse(mmsi)
        log.follow(lookout.check(snapshot, Limits()), now, snapshot.reference.mmsi if snapshot.reference else None)
        self.checked(snapshot)

    def _wheelhouse(self, mmsi: int | None) -> _Wheelhouse:
        if mmsi not in self._wheelhouses:
            self._wheelhouses[mmsi] = _Wheelhouse(Lookout(), AlarmLog())
            self._logs.append(self._wheelhouses[mmsi].log)
        return self._wheelhouses[mmsi]

    def _leave(self, mmsi: int, now: float) -> None:
        if wheelhouse := self._wheelhouses.pop(mmsi, None):
            wheelhouse.log.follow((), now, mmsi)


def _is_under_way(snapshot: Snapshot) -> bool:
    own = snapshot.own
    return bool(own and own.is_predictable and not own.fix.stopped and (own.age_s or 0.0) <= _UNDER_WAY_S)
