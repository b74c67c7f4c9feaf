"""The other vessels on the river ahead, or by plain CPA where there is no way to follow."""

from __future__ import annotations

from itertools import islice

import numpy as np

from inland_ecdis.ais.inland import B_FLAG
from inland_ecdis.base.geodesy import wrap_180
from inland_ecdis.base.language import tr
from inland_ecdis.base.units import KNOT_MS
from inland_ecdis.chart.waterways.structures import BRIDGE, LOCK
from inland_ecdis.traffic.alarms.alarm import CAUTION, DANGER
from inland_ecdis.traffic.alarms.notices import BLUE_SIGN_M
from inland_ecdis.traffic.prediction.meetings import MEET, OVERTAKE, OVERTAKEN, PORT, STARBOARD, Meeting
from inland_ecdis.traffic.prediction.way_ahead import WayAhead
from inland_ecdis.traffic.river import things
from inland_ecdis.traffic.river.straightened import Spot, Straightened
from inland_ecdis.traffic.river.things import (
    AGAINST_US,
    MINOR,
    NEXT,
    PLAIN,
    STILL,
    WITH_US,
    DrawnHull,
    Thing,
    Words,
    said,
)
from inland_ecdis.traffic.snapshot import Snapshot, Target
from inland_ecdis.traffic.time_to_go import meeting_from_the_bow, time_to_go_s
from inland_ecdis.traffic.vessels.hull import extent_m
from inland_ecdis.traffic.vessels.vessel import LIVE, LOST, Fix
from inland_ecdis.traffic.wording.meetings import hazard_words, provisos
from inland_ecdis.traffic.wording.values import distance, joined, old, short_distance
from inland_ecdis.traffic.wording.vessels import title

ASTERN_M = 600.0
SIDES = {PORT: tr("port", "side of a ship"), STARBOARD: tr("starboard"), None: tr("side unclear")}
_KINDS = {MEET: "", OVERTAKE: tr("we overtake"), OVERTAKEN: tr("overtakes us")}
_GOING = {
    WITH_US: tr("same way"),
    AGAINST_US: tr("oncoming"),
    things.TO_PORT: tr("crosses to port"),
    things.TO_STARBOARD: tr("crosses to starboard"),
    STILL: tr("lies still"),
}
_MOST_PLACED = 150  # the nearest; those that we meet or that are dangerous come on top of these
_MOST_APPROACHES = 10
_APPROACH_M, _APPROACH_S = 500.0, 900.0
_ON_THE_WATER_M, _AT_THE_BANK_M = 150.0, 60.0  # beyond the fairway, for a vessel that moves and one that does not
_ALONG_DEG = 50.0
_SOON_S, _NEAR_M = 360.0, 1000.0
_BESIDE_M = 4.0  # antennas that are less far apart across the water do not show a side


def on_the_way(snapshot: Snapshot, own: Target, ahead: WayAhead, line: Straightened, reach_m: float) -> list[Thing]:
    """Each vessel on the water ahead or close astern, and each one that we meet or that is dangerous, anywhere."""
    if snapshot.motion is None:
        return []
    range_m = snapshot.motion.columns["range_m"]
    meeting_with = {upcoming.index for upcoming in snapshot.next_meetings}
    always = meeting_with | _dangerous(snapshot)
    nearest = np.argsort(range_m)[:_MOST_PLACED]
    indices = sorted(always.union(nearest[range_m[nearest] <= reach_m + ahead.ship.hull.bow].tolist()))
    lons, lats = snapshot.motion.places
    water_m = max(ahead.fairway_m, abs(ahead.offset_m))
    found = []
    for index, spot in zip(indices, line.spots(lons[indices], lats[indices])):
        vessel = snapshot.vessels[index]
        is_still = bool(vessel.fix and vessel.fix.stopped)
        is_beside = abs(spot.across_m) <= water_m + (_AT_THE_BANK_M if is_still else _ON_THE_WATER_M)
        is_placed = is_beside and -ASTERN_M - ahead.ship.hull.bow <= spot.along_m <= ahead.way.length_m
        if is_placed or index in always:
            meeting = meeting_from_the_bow(snapshot, index) if index in meeting_with else None
            if meeting and not is_placed:  # on another branch, or round a bend astern
                away_m = float(range_m[index]) * (-1 if meeting.kind == OVERTAKEN else 1)
                spot = spot._replace(along_m=away_m - ahead.ship.hull.bow)
            found.append(_Sighting(snapshot, index, spot, meeting, ahead).thing(own))
    return found


def by_plain_cpa(snapshot: Snapshot) -> list[Thing]:
    """The dangerous vessels, and then those that will pass close by on straight courses, the soonest first."""
    if snapshot.motion is None:
        return []
    cpa, tcpa = snapshot.motion.columns["cpa_m"], snapshot.motion.columns["tcpa_s"]
    near = ((cpa < _APPROACH_M) & (tcpa > 0) & (tcpa < _APPROACH_S)).nonzero()[0].tolist()
    moving = (index for index in sorted(near, key=tcpa.__getitem__) if not snapshot.target(index).fix.stopped)
    dangerous = _dangerous(snapshot)
    times_s = {index: time_to_go_s(snapshot, index) for index in dangerous.union(islice(moving, _MOST_APPROACHES))}
    found = []
    for index in sorted(times_s, key=lambda index: (index not in dangerous, times_s[index] or 0.0, index)):
        target, in_s = snapshot.target(index), times_s[index]
        cpa_m, range_m = target.relative.cpa_m, target.relative.range_m or 0.0
        clauses = said(
            index in dangerous and tr("collision course"),
            cpa_m is not None and f"CPA {distance(cpa_m)}",
            _speed(target.fix),
        )
        figure = short_distance(range_m) if in_s is None else things.time_words(in_s)
        words = vessel_words(target, figure, clauses, "", DANGER if index in dangerous else NEXT)
        key = target.vessel.key
        found.append(Thing((things.VESSEL, key), things.VESSEL, range_m, range_m, words, vessel=key, in_s=in_s))
    return found


def _dangerous(snapshot: Snapshot) -> set[int]:
    keys = (*snapshot.dangerous, *snapshot.contacts_s)
    return {snapshot.index_of[key] for key in keys if key in snapshot.index_of}


class _Sighting:
    """One vessel as it lies on the straightened way."""

    def __init__(self, snapshot: Snapshot, index: int, spot: Spot, meeting: Meeting | None, ahead: WayAhead) -> None:
        self._snapshot, self._index, self._meeting, self._ahead = snapshot, index, meeting, ahead
        self._target = target = snapshot.target(index)
        self._is_dangerous = target.vessel.key in snapshot.dangerous or target.vessel.key in snapshot.contacts_s
        self._going = _going(target.fix, spot.axis_deg)
        self._across_m = spot.across_m
        if meeting:
            self._going = AGAINST_US if meeting.kind == MEET else WITH_US
            if meeting.abeam_m is not None:  # which is exact, and is what the side rests on
                self._across_m = ahead.offset_m + meeting.abeam_m
        far_m, near_m = self._reach_m(spot.axis_deg)
        self._from_m, self._to_m = spot.along_m - near_m, spot.along_m + far_m

    def _reach_m(self, axis_deg: float) -> tuple[float, float]:
        """How far the hull reaches from the antenna, up the way and down it."""
        fix, particulars = self._target.fix, self._target.vessel.particulars
        extent, half_m = extent_m(particulars), (particulars.length_m or 0.0) / 2
        lies = self._going
        if lies == STILL and fix.heading_deg is not None:
            lies = _direction(fix.heading_deg - axis_deg)
        if lies in (things.TO_PORT, things.TO_STARBOARD):
            return 0.0, 0.0
        if extent is None or lies == STILL:
            return half_m, half_m
        return (extent.bow, extent.stern) if lies == WITH_US else (extent.stern, extent.bow)

    def thing(self, own: Target) -> Thing:
        target, key = self._target, self._target.vessel.key
        in_s = self._in_s(own)
        meets_at_m = None
        if in_s and (self._meeting or self._is_dangerous):
            meets_at_m = in_s * (own.fix.sog_kn or 0.0) * KNOT_MS
        hull = DrawnHull(self._going, target.state != LIVE, target.state == LOST, meets_at_m)
        place = self._from_m, self._to_m, self._words(in_s), self._across_m
        return Thing((things.VESSEL, key), things.VESSEL, *place, hull=hull, vessel=key, in_s=in_s)

    def _in_s(self, own: Target) -> float | None:
        """The time to go. It stays 0 after the antennas have passed, until the hulls have."""
        if self._meeting or self._is_dangerous:
            return time_to_go_s(self._snapshot, self._index)
        hull = self._ahead.ship.hull
        is_abeam = self._from_m <= 0 and self._to_m >= -(hull.bow + hull.stern)
        if is_abeam and self._target.state != LOST and self._going == AGAINST_US:
            return 0.0
        if is_abeam and self._going == WITH_US and own.fix.under_way and (self._target.relative.rel_speed_kmh or 0) > 1:
            return 0.0
        return None

    def _side(self, in_s: float | None) -> str | None:
        if self._meeting and in_s:
            return self._meeting.side
        abeam_m = self._across_m - self._ahead.offset_m
        if in_s != 0 or abs(abeam_m) < _BESIDE_M:
            return None
        return STARBOARD if abeam_m > 0 else PORT

    def _words(self, in_s: float | None) -> Words | None:
        target, meeting = self._target, self._meeting
        hull = self._ahead.ship.hull
        is_astern = self._to_m < -(hull.bow + hull.stern)
        away_m = -self._to_m - hull.bow - hull.stern if is_astern else max(self._from_m, 0.0)
        figure = things.distance_words(away_m) if in_s is None else things.time_words(in_s)
        if self._is_dangerous:
            how = tr("from astern") if is_astern else _GOING[self._going] if self._going != AGAINST_US else ""
            return vessel_words(target, figure, said(tr("collision course")), how, DANGER)
        side = self._side(in_s)
        is_asking = bool(target.vessel.blue_sign) and self._going == AGAINST_US and not is_astern
        is_asking = is_asking and target.state != LOST
        asks = is_asking and side != STARBOARD and in_s != 0 and tr("asks for starboard")
        gravity = CAUTION if is_asking and (target.relative.range_m or 0) <= BLUE_SIGN_M else None
        if in_s is not None:
            clauses = said(SIDES[side], meeting and _KINDS[meeting.kind])
            hazards = meeting.hazards if meeting else ()
            is_banned = any(hazard not in (LOCK, BRIDGE) for hazard in hazards)
            first_hazard = meeting and hazard_words(meeting._replace(hazards=hazards[:1]))
            if meeting and hazards[:1] == (LOCK,):  # once is enough to name the lock
                meeting = meeting._replace(past_lock=False)
            clauses += said(not is_banned and first_hazard, meeting and provisos(meeting))
            gravity = gravity or (CAUTION if is_banned else NEXT if is_asking or in_s <= _SOON_S else PLAIN)
            advice = things.lines(asks, is_banned and first_hazard)
            return vessel_words(target, figure, clauses, advice, gravity)._replace(side=side)
        if is_astern or target.fix.stopped or (self._going == STILL and target.state == LOST):
            return None
        how = _GOING[self._going] if self._going != STILL else tr("motion unknown")
        clauses = said(target.state != LOST and how, target.state != LOST and _speed(target.fix))
        return vessel_words(target, figure, clauses, joined(asks), gravity or (PLAIN if away_m <= _NEAR_M else MINOR))


def _going(fix: Fix, axis_deg: float) -> str:
    return _direction(fix.cog_deg - axis_deg) if fix.under_way and fix.cog_deg is not None else STILL


def _direction(turn_deg: float) -> str:
    turn_deg = wrap_180(turn_deg)
    if abs(turn_deg) <= _ALONG_DEG:
        return WITH_US
    if abs(turn_deg) >= 180 - _ALONG_DEG:
        return AGAINST_US
    return things.TO_STARBOARD if turn_deg > 0 else things.TO_PORT


def _speed(fix: Fix) -> str:
    return "" if fix.sog_kmh is None else f"{fix.sog_kmh:.0f} km/h"


def vessel_words(target: Target, figure: str, clauses: tuple[str, ...], advice: str, gravity: int) -> Words:
    """Adds what is said of any vessel. Its age and the doubt of its position are never left out."""
    vessel = target.vessel
    age = target.state != LIVE and joined(target.state == LOST and tr("lost"), old(target.age_s))
    doubt = (vessel.position_doubts or target.fix.coarse) and tr("position in doubt")
    if clauses and vessel.particulars.hazard == B_FLAG:
        clauses = (*clauses[:1], tr("B flag"), *clauses[1:])
    if not clauses:
        clauses, age = said(age), False
    return Words(
        title(vessel),
        figure,
        clauses,
        things.lines(age, doubt, advice),
        gravity,
        is_old=target.state != LIVE,
        has_figures=not vessel.particulars.name,
        blue_sign=bool(vessel.blue_sign),
        cones=vessel.particulars.blue_cones or 0,
    )
