"""Which vessels are on a collision course with the reference, and which of those have been lost."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from inland_ecdis.base.geodesy import LocalPlane, LonLat
from inland_ecdis.base.language import tr
from inland_ecdis.base.units import KMH_PER_MS, KNOT_MS
from inland_ecdis.traffic.alarms.alarm import COLLISION, DANGER, LOST_TARGET, WARNING, Cause
from inland_ecdis.traffic.alarms.hulls import COUPLED_MS, Contact, first_contact
from inland_ecdis.traffic.alarms.limits import Limits
from inland_ecdis.traffic.alarms.motion import Motion, Outlook
from inland_ecdis.traffic.snapshot import Snapshot, Target
from inland_ecdis.traffic.vessels.vessel import LOST, Vessel
from inland_ecdis.traffic.wording.vessels import title

_LOST_SHOWN_S = 900.0
_SOON_S = 120.0  # a vessel that is lost so long before its alarm is a dangerous one
_LEAP_M = 500.0  # beyond the way that a vessel can have made
# An alarm ends only when the vessel has kept outside wider limits for a while, so that it does not chatter.
_CLEAR_S = 10.0
_WIDER_M = 5.0
_WIDER_S = 15.0
# At the far end of the look ahead one noisy report can make a contact, so there it must have held for this long.
_CONFIRM_S = 10.0
_COUPLED_AFTER_ALARM_MS = 0.2
_FOLLOWED_S = 30.0  # before a vessel can matter, so that its turn is known by then
_TWO_HULLS_M = 450.0
_UNKNOWN_SPEED_KMH = 30.0
_PLANE_M = 5000.0  # so far from the plane's origin, the reference gets a new one


class _Danger(NamedTuple):
    """The last contact that was foreseen with one vessel."""

    found_at: float
    in_s: float
    place: LonLat
    vessel: Vessel


class Collisions:
    """Follows the vessels near the reference from one snapshot to the next, and foresees their contacts with it."""

    def __init__(self) -> None:
        self._plane = LocalPlane(0.0, 0.0)
        self._motions: dict[int | None, Motion] = {}  # this and the next two are by `Vessel.key`
        self._suspected_since: dict[int | None, float] = {}
        self._dangers: dict[int | None, _Danger] = {}

    def causes(self, snapshot: Snapshot, limits: Limits) -> list[Cause]:
        now = snapshot.time or 0.0
        found = self._find_dangers(snapshot, snapshot.own, limits, now) if snapshot.own else {}
        dangers = {**self._dangers, **found}
        self._dangers = {}
        causes = []
        for key, danger in dangers.items():
            if now - danger.found_at > _LOST_SHOWN_S:
                continue
            index = snapshot.index_of.get(key)
            target = None if index is None else snapshot.target(index)
            vessel = target.vessel if target else danger.vessel
            has_leapt = key not in found and _has_leapt(danger.vessel, vessel)
            if has_leapt:
                vessel = danger.vessel
            name = title(vessel)
            if target is None or target.state == LOST or has_leapt:
                text = tr("Dangerous target lost: {name}").format(name=name)
                last_place = (vessel.fix.lon, vessel.fix.lat) if vessel.fix else None
                causes.append(Cause(LOST_TARGET, key, WARNING, text, vessel.mmsi, last_place, name=name))
            elif now - danger.found_at <= _CLEAR_S:
                text = tr("Collision course: {name}").format(name=name)
                in_s = danger.in_s if key in found else None
                causes.append(Cause(COLLISION, key, DANGER, text, vessel.mmsi, danger.place, in_s=in_s, name=name))
            elif target.fix.time > danger.found_at + _CLEAR_S:
                continue  # it has reported that it is clear; until then it was so only by reckoning
            self._dangers[key] = danger._replace(vessel=vessel)
        return causes

    def _find_dangers(self, snapshot: Snapshot, own: Target, limits: Limits, now: float) -> dict[int | None, _Danger]:
        wider = limits._replace(passing_m=limits.passing_m + _WIDER_M, time_s=limits.time_s + _WIDER_S)
        if self._plane.distance_m(own.fix.lon, own.fix.lat) > _PLANE_M:
            self._plane = LocalPlane(own.fix.lon, own.fix.lat)
        outlook = Outlook(self._plane, snapshot.waterways, wider.time_s)
        followed = self._motions
        ours, *others = self._follow([own, *_neighbours(snapshot, own, wider)], outlook, now)
        self._suspected_since = {key: since for key, since in self._suspected_since.items() if key in self._motions}
        for key in followed.keys() - self._motions.keys() - self._dangers.keys():
            index = snapshot.index_of.get(key)
            if index is not None and snapshot.target(index).state == LOST:
                self._note_if_dangerous(ours, followed[key], outlook, limits, now)
        found = {}
        for other in others:
            key = other.vessel.key
            contact = self._confirmed_contact(ours, other, limits, now)
            if not contact and key in self._dangers and now - self._dangers[key].found_at <= _CLEAR_S:
                contact = first_contact(ours, other, now, wider, _COUPLED_AFTER_ALARM_MS)
            if contact:
                found[key] = _Danger(now, contact.meet_in_s, self._plane.from_complex(contact.point), other.vessel)
        return found

    def _note_if_dangerous(self, own: Motion, lost: Motion, outlook: Outlook, limits: Limits, now: float) -> None:
        """Keeps a vessel that has just been lost among the dangers, if it would soon have alarmed."""
        longer = limits._replace(time_s=limits.time_s + _SOON_S)
        for motion in (own, lost):
            motion.update(motion.vessel, motion.fix, outlook._replace(ahead_s=longer.time_s), now)
        if contact := first_contact(own, lost, now, longer, COUPLED_MS):
            found_at = now - _CLEAR_S - 1  # so that no collision alarm lingers if it reports again
            place = self._plane.from_complex(contact.point)
            self._dangers[lost.vessel.key] = _Danger(found_at, contact.meet_in_s, place, lost.vessel)

    def _follow(self, targets: list[Target], outlook: Outlook, now: float) -> list[Motion]:
        """Brings the motions of these targets up to date, and forgets all others."""
        before = self._motions
        self._motions = {}
        for target in targets:
            key = target.vessel.key
            if key in before:
                before[key].update(target.vessel, target.fix, outlook, now)
            self._motions[key] = before.get(key) or Motion(target.vessel, target.fix, outlook, now)
        return list(self._motions.values())

    def _confirmed_contact(self, own: Motion, other: Motion, limits: Limits, now: float) -> Contact | None:
        """The first contact within the limits. One near the time limit counts only if it has been foreseen before."""
        contact = first_contact(own, other, now, limits._replace(time_s=limits.time_s + _CONFIRM_S), COUPLED_MS)
        if contact is None:
            self._suspected_since.pop(other.vessel.key, None)
            return None
        held_s = now - self._suspected_since.setdefault(other.vessel.key, now)
        return contact if contact.close_in_s <= limits.time_s - _CONFIRM_S + min(held_s, _CONFIRM_S) else None


def _has_leapt(before: Vessel, after: Vessel) -> bool:
    """Whether it now reports from where it cannot have got to, which does not show that the danger is over."""
    old, new = before.fix, after.fix
    if old is None or new is None:
        return False
    way_m = max((old.sog_kn or 0.0) * KNOT_MS, _UNKNOWN_SPEED_KMH / KMH_PER_MS) * (new.time - old.time)
    return LocalPlane(old.lon, old.lat).distance_m(new.lon, new.lat) > way_m + _LEAP_M


def _neighbours(snapshot: Snapshot, own: Target, limits: Limits) -> list[Target]:
    """The targets that could reach the reference in time, however the two turn."""
    if snapshot.motion is None:
        return []
    columns = snapshot.motion.columns
    relative_ms = np.nan_to_num(columns["rel_speed_kmh"], nan=_UNKNOWN_SPEED_KMH) / KMH_PER_MS
    own_ms = (own.fix.sog_kn or 0.0) * KNOT_MS
    both_ms = 2 * own_ms + relative_ms  # at least the sum of the two speeds
    # The range is reckoned along straight lines, from which a vessel may have turned away since its fix.
    astray_m = 2 * np.nan_to_num(snapshot.motion.speeds_ms, nan=_UNKNOWN_SPEED_KMH / KMH_PER_MS) * snapshot.age_s
    astray_m += 2 * own_ms * (own.age_s or 0.0)
    near = columns["range_m"] - astray_m <= both_ms * (limits.time_s + _FOLLOWED_S) + _TWO_HULLS_M + limits.passing_m
    targets = map(snapshot.target, np.flatnonzero(near).tolist())
    return [target for target in targets if target.is_predictable]
