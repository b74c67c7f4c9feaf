"""Alarms about the own ship's sensors, its transponder, the feeds and the sources."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator

from inland_ecdis.base.language import tr
from inland_ecdis.traffic.alarms.alarm import CAUTION, DANGER, FEED, MOORED, SENSOR, TRANSPONDER, WARNING, Cause
from inland_ecdis.traffic.published.bulletin import FAILED, OUTDATED
from inland_ecdis.traffic.snapshot import Snapshot, Target
from inland_ecdis.traffic.vessels import own_ship
from inland_ecdis.traffic.vessels.own_ship import OwnStatus
from inland_ecdis.traffic.vessels.vessel import LIVE, LOST, MOORED_STATUS, Fix, Vessel
from inland_ecdis.traffic.wording.sources import kind_name
from inland_ecdis.traffic.wording.vessels import title

SOURCE = "source"  # the kind of the caution for levels, warnings or notices that are old or missing
_STEADY_S = 10.0  # a sensor that comes and goes is one alarm, which ends when it has been well for this long
_STARTING_S = 10.0  # the first sentences from the own ship need not hold a position
_MOVING_KN = 1.5
_MOVING_S = 10.0
_FIX = "fix"  # from whichever sensor
_SENSORS = {
    _FIX: (WARNING, tr("Own position is not coming in")),
    own_ship.TRANSPONDER: (WARNING, tr("The transponder is silent")),
    own_ship.COMPASS: (WARNING, tr("The compass is silent")),
    own_ship.RECEIVER: (CAUTION, tr("The satellite receiver is silent")),
    own_ship.TURN_INDICATOR: (CAUTION, tr("The turn indicator is silent")),
}
_WITHOUT_POSITION = {
    own_ship.TRANSPONDER: tr("The transponder gives no position"),
    own_ship.RECEIVER: tr("The satellite receiver gives no position"),
}
# The other problems are only written over the map: what they concern has been ignored, and all shown is right.
_PROBLEMS = {
    own_ship.DISAGREE: WARNING,
    own_ship.JUMP_BELIEVED: WARNING,
    own_ship.FROZEN: WARNING,
    own_ship.MOTION_CONTRADICTED: WARNING,
    own_ship.COMPASSES_DISAGREE: WARNING,
    own_ship.HEADING_STUCK: WARNING,
    own_ship.MMSI_ELSEWHERE: CAUTION,
    own_ship.NOT_AS_CHOSEN: CAUTION,
}


class Equipment:
    """Watches the feeds and the own ship's equipment. Only a sensor that has been heard can fall silent."""

    def __init__(self) -> None:
        self._last_in_fix: dict[str, float] = {}  # by sensor; one that is wired to the transponder shows only there
        self._last_held: dict[str, float] = {}  # when each sensor was last found silent, or each problem last held
        self._texts: dict[str, str] = {}  # by sensor, what its alarm last said
        self._blind_first_at: float | None = None
        self._moving_since: float | None = None

    def causes(self, snapshot: Snapshot, silent_feeds: Iterable[str]) -> Iterator[Cause]:
        for name in silent_feeds:
            yield Cause(FEED, name, WARNING, tr("No data from {feed}").format(feed=name))
        yield from _transponder_alarms(snapshot)
        yield from _stale_sources(snapshot)
        if snapshot.reference is None:
            return
        own = snapshot.own
        now = snapshot.time or 0.0
        if own is None or not own.is_predictable:
            yield from self._blind(snapshot, snapshot.reference, now)
        if not snapshot.reference_is_own_ship:
            return
        yield from self._problems(snapshot.own_status, now)
        if own and own.state != LOST:
            yield from self._silent_sensors(own, snapshot.own_status, now)
            if self._moves_while_moored(own.fix, now):
                yield Cause(MOORED, "own", CAUTION, tr("Under way with the status “moored”"), quiet_s=600.0)

    def _blind(self, snapshot: Snapshot, reference: Vessel, now: float) -> Iterator[Cause]:
        """Says that there can be no collision alarm, since silence must never pass for a clear river."""
        if self._blind_first_at is None:
            self._blind_first_at = now
        if snapshot.own is None and now - self._blind_first_at < _STARTING_S:
            return
        if snapshot.reference_is_own_ship:
            yield Cause(SENSOR, "blind", DANGER, tr("No own position: collision alarms are off"))
        else:
            text = tr("No position of {name}: collision alarms are off")
            yield Cause(SENSOR, "blind", WARNING, text.format(name=title(reference)))

    def _problems(self, status: OwnStatus, now: float) -> Iterator[Cause]:
        for reason, priority in _PROBLEMS.items():
            if self._lasts(reason.code, now, holds=reason in status.problems):
                yield Cause(SENSOR, reason.code, priority, reason.words)
        has_no_depth = now - status.heard.get(own_ship.SOUNDER, now) > own_ship.SOUNDER_SILENT_S
        if self._lasts(own_ship.SOUNDER, now, holds=has_no_depth):
            yield Cause(SENSOR, own_ship.SOUNDER, WARNING, tr("The echo sounder gives no depth"))

    def _lasts(self, subject: str, now: float, *, holds: bool) -> bool:
        if holds:
            self._last_held[subject] = now
        return subject in self._last_held and now - self._last_held[subject] <= _STEADY_S

    def _silent_sensors(self, own: Target, status: OwnStatus, now: float) -> Iterator[Cause]:
        fix = own.fix
        if fix.heading_deg is not None:
            self._last_in_fix[own_ship.COMPASS] = fix.time
        # Without a turn indicator a transponder sends 0 on a straight course, and no figure in a turn.
        if fix.rot_deg_min or (fix.rot_deg_min == 0 and own_ship.TURN_INDICATOR in self._last_in_fix):
            self._last_in_fix[own_ship.TURN_INDICATOR] = fix.time
        # A sensor's silence counts up to the last fix: while no fix comes at all, that one alarm says it.
        silent_s = {sensor: fix.time - time for sensor, time in {**self._last_in_fix, **status.heard}.items()}
        is_starting = status.is_first_fix and (own.age_s or 0.0) <= own_ship.SLOWEST_SILENT_S
        silent_s[_FIX] = 0.0 if own.state == LIVE or is_starting else math.inf
        if own_ship.HEADING_STUCK in status.problems:  # its own alarm says more
            silent_s[own_ship.COMPASS] = 0.0
        if own_ship.FROZEN in status.problems:
            silent_s.update(dict.fromkeys(status.sending, 0.0))
        for sensor, (priority, text) in _SENSORS.items():
            limit_s = status.silent_after_s.get(sensor, own_ship.SILENT_S)
            if sensor not in status.heard:  # it comes with the transponder's fixes
                limit_s = status.silent_after_s.get(own_ship.TRANSPONDER, limit_s)
            if is_silent := silent_s.get(sensor, 0.0) > limit_s:
                self._texts[sensor] = _WITHOUT_POSITION[sensor] if sensor in status.sending else text
            if self._lasts(sensor, now, holds=is_silent):
                yield Cause(SENSOR, sensor, priority, self._texts[sensor])

    def _moves_while_moored(self, fix: Fix, now: float) -> bool:
        """Whether the ship has been moving for a while as "moored". That holds until it stops or changes its status."""
        lasted = self._moving_since is not None and now - self._moving_since >= _MOVING_S
        moves = not fix.stopped and (lasted or (fix.sog_kn or 0.0) >= _MOVING_KN)
        if not (moves and fix.nav_status == MOORED_STATUS):
            self._moving_since = None
            return False
        if self._moving_since is None:
            self._moving_since = now
        return lasted


def _stale_sources(snapshot: Snapshot) -> Iterator[Cause]:
    """One caution for all, since a lost connection takes them all. The notices on the map name each."""
    stale = [source for source in snapshot.sources if source.state(snapshot.time) in (OUTDATED, FAILED)]
    if kinds := ", ".join(sorted(set(map(kind_name, stale)))):
        yield Cause(SOURCE, kinds, CAUTION, tr("Outdated or unknown: {kinds}").format(kinds=kinds))


def _transponder_alarms(snapshot: Snapshot) -> Iterator[Cause]:
    for alarm in snapshot.alarms:
        report = alarm.report
        text = tr("Transponder alarm: {text}") if report.talker == "AI" else tr("Equipment alarm: {text}")
        words = report.text or ("?" if report.number is None else f"{report.number:03}")
        yield Cause(TRANSPONDER, f"{report.talker}/{report.number}", WARNING, text.format(text=words))
