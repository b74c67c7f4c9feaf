"""Alarms about the own ship's sensors, its transponder and the feeds."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from inland_ecdis.language import tr
from inland_ecdis.traffic.alarms.alarm import CAUTION, DANGER, MOORED, SENSOR, TRANSPONDER, WARNING, Cause
from inland_ecdis.traffic.own_ship import SILENT_S
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.traffic.vessel import LOST, Fix
from inland_ecdis.traffic.wording.vessels import title

_STEADY_S = 10.0  # a sensor that comes and goes is one alarm, which ends when it has been well for this long
_STARTING_S = 10.0  # the first sentences from the own ship need not hold a position
_STATUS_MOORED = 5
_MOVING_KN = 1.5
_MOVING_S = 10.0


class Equipment:
    def __init__(self) -> None:
        self._had: dict[str, float] = {}  # when the own fix last held each value
        self._silent: dict[str, float] = {}  # when each sensor was last found silent
        self._blind_since: float | None = None
        self._moving_since: float | None = None

    def causes(self, snapshot: Snapshot, silent_feeds: Iterable[str]) -> Iterator[Cause]:
        for name in silent_feeds:
            yield Cause(SENSOR, f"feed/{name}", WARNING, tr("No data from {feed}").format(feed=name))
        yield from _transponder_alarms(snapshot)
        if snapshot.reference is None:
            return
        own, now = snapshot.own, snapshot.time or 0.0
        if blind := self._blind(snapshot, now):
            yield blind
        if own and own.state != LOST and snapshot.reference_is_own_ship:
            yield from self._silent_sensors(own.fix, now)
            if self._moves_while_moored(own.fix, now):
                yield Cause(MOORED, "own", CAUTION, tr("Under way with the status “moored”"), quiet_s=600.0)

    def _blind(self, snapshot: Snapshot, now: float) -> Cause | None:
        """Silence must never pass for a clear river."""
        own = snapshot.own
        lost = own is None or own.state == LOST or own.fix.coarse
        if own and not lost and (own.fix.stopped or None not in (own.fix.sog_kn, own.fix.cog_deg)):
            self._blind_since = None
            return None
        if self._blind_since is None:
            self._blind_since = now
        if not (own and lost) and now - self._blind_since < _STARTING_S:
            return None
        if snapshot.reference and not snapshot.reference_is_own_ship:
            text = tr("No position of {name}: collision alarms are off")
            if not lost:
                text = tr("No course or speed of {name}: collision alarms are off")
            return Cause(SENSOR, "blind", WARNING, text.format(name=title(snapshot.reference)))
        if lost:
            return Cause(SENSOR, "blind", DANGER, tr("Own position lost: collision alarms are off"))
        return Cause(SENSOR, "blind", WARNING, tr("No own course or speed: collision alarms are off"))

    def _silent_sensors(self, fix: Fix, now: float) -> Iterator[Cause]:
        values = {"position": True, "transponder": fix.class_b is not None, "heading": fix.heading_deg is not None}
        # Without a turn indicator a transponder sends 0 on a straight course, and no figure in a turn.
        values["turn"] = fix.rot_deg_min is not None and ("turn" in self._had or fix.rot_deg_min != 0)
        self._had.update({name: fix.time for name, has in values.items() if has})
        texts = {
            "position": tr("Own position is not coming in"),
            "transponder": tr("The transponder is silent"),
            "heading": tr("Heading is not coming in"),
            "turn": tr("Rate of turn is not coming in"),
        }
        for name, time in self._had.items():
            # While no fix comes at all, that one alarm says it.
            if (now if name == "position" else fix.time) - time > SILENT_S:
                self._silent[name] = now
            if name in self._silent and now - self._silent[name] <= _STEADY_S:
                yield Cause(SENSOR, name, CAUTION if name == "turn" else WARNING, texts[name])

    def _moves_while_moored(self, fix: Fix, now: float) -> bool:
        lasted = self._moving_since is not None and now - self._moving_since >= _MOVING_S
        if fix.nav_status != _STATUS_MOORED or fix.stopped or not (lasted or (fix.sog_kn or 0.0) >= _MOVING_KN):
            self._moving_since = None
            return False
        if self._moving_since is None:
            self._moving_since = now
        return lasted


def _transponder_alarms(snapshot: Snapshot) -> Iterator[Cause]:
    for alarm in snapshot.alarms:
        report = alarm.report
        text = tr("Transponder alarm: {text}") if report.talker == "AI" else tr("Equipment alarm: {text}")
        words = report.text or ("?" if report.number is None else f"{report.number:03}")
        yield Cause(TRANSPONDER, f"{report.talker}/{report.number}", WARNING, text.format(text=words))
