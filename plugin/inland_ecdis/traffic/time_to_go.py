"""The one time that the alarm, the lists and the map give for a vessel."""

from __future__ import annotations

import math

from inland_ecdis.base.units import KMH_PER_MS, KNOT_MS
from inland_ecdis.traffic.prediction.meetings import MEET, OVERTAKE, Meeting
from inland_ecdis.traffic.snapshot import NextMeeting, Snapshot, Target
from inland_ecdis.traffic.vessels.hull import extent_m


def time_to_go_s(snapshot: Snapshot, index: int) -> float | None:
    """The seconds until the two hulls touch, if that is foreseen, or else until they begin to pass each other.

    It is 0 while they pass, and None if they are not coming together.
    """
    contact_s = snapshot.contacts_s.get(snapshot.vessels[index].key)
    if contact_s is not None or snapshot.own is None:
        return contact_s
    target = snapshot.target(index)
    if meeting := snapshot.meeting(index):
        return _along_the_waterway_s(snapshot.own, target, meeting)
    return _on_straight_courses_s(snapshot.own, target)


def meeting_from_the_bow(snapshot: Snapshot, index: int) -> Meeting | None:
    """The meeting as the user sees it: with the time to go, in place of the time until the antennas are abreast."""
    meeting = snapshot.meeting(index)
    return meeting and meeting._replace(in_s=time_to_go_s(snapshot, index) or 0.0)


def next_meetings_from_the_bow(snapshot: Snapshot) -> list[NextMeeting]:
    shown = []
    for index, target, meeting in snapshot.next_meetings:
        shown.append(NextMeeting(index, target, meeting_from_the_bow(snapshot, index) or meeting))
    return sorted(shown, key=lambda upcoming: upcoming.meeting.in_s)


def _along_the_waterway_s(own: Target, target: Target, meeting: Meeting) -> float:
    """A meeting begins bow to bow, and an overtaking when one bow reaches the other's stern."""
    (own_bow_m, own_stern_m), (bow_m, stern_m) = _ends_m(own), _ends_m(target)
    own_ms, other_ms = ((vessel.fix.sog_kn or 0.0) * KNOT_MS for vessel in (own, target))
    if meeting.kind == MEET:
        return _sooner_s(meeting.in_s, own_bow_m + bow_m, own_ms + other_ms)
    hulls_m = own_bow_m + stern_m if meeting.kind == OVERTAKE else own_stern_m + bow_m
    return _sooner_s(meeting.in_s, hulls_m, abs(own_ms - other_ms))


def _on_straight_courses_s(own: Target, target: Target) -> float | None:
    relative = target.relative
    if not (relative.tcpa_s and relative.tcpa_s > 0 and relative.rel_speed_kmh) or relative.rel_course_deg is None:
        return None
    hulls_m = _reach_m(target, relative.rel_course_deg) + _reach_m(own, relative.rel_course_deg + 180)
    return _sooner_s(relative.tcpa_s, hulls_m, relative.rel_speed_kmh / KMH_PER_MS)


def _sooner_s(antennas_s: float, hulls_m: float, closing_ms: float) -> float:
    return max(antennas_s - hulls_m / closing_ms, 0.0) if closing_ms else antennas_s


def _ends_m(target: Target) -> tuple[float, float]:
    """The metres from the antenna to the bow and to the stern. An antenna of unknown place is taken to be amidships."""
    particulars = target.vessel.particulars
    if extent := extent_m(particulars):
        return extent.bow, extent.stern
    half_m = (particulars.length_m or 0.0) / 2
    return half_m, half_m


def _reach_m(target: Target, towards_deg: float) -> float:
    """How far the hull reaches from the antenna in a direction. Without a heading it lies along its course."""
    fix = target.fix
    lies_deg = fix.cog_deg if fix.heading_deg is None and fix.under_way else fix.heading_deg
    bow_m, stern_m = _ends_m(target)
    if lies_deg is None:
        return 0.0
    ahead = math.cos(math.radians(towards_deg - lies_deg))
    return bow_m * ahead if ahead > 0 else -stern_m * ahead
