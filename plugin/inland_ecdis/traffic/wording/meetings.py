"""A meeting along the waterway in words, or why there is none."""

from __future__ import annotations

from inland_ecdis.base.language import tr
from inland_ecdis.base.times import duration
from inland_ecdis.chart.waterways.bans import NO_CONVOY_MEETING, NO_CONVOY_OVERTAKING, NO_MEETING, NO_OVERTAKING
from inland_ecdis.chart.waterways.structures import BRIDGE, LOCK
from inland_ecdis.traffic.prediction.meetings import MEET, OVERTAKE, OVERTAKEN, PORT, STARBOARD, Meeting
from inland_ecdis.traffic.prediction.passage import HORIZON_S
from inland_ecdis.traffic.snapshot import Snapshot, Target
from inland_ecdis.traffic.time_to_go import meeting_from_the_bow
from inland_ecdis.traffic.vessels.vessel import LIVE, LOST
from inland_ecdis.traffic.wording.values import joined

SURE_S = 90.0  # a meeting so soon is to be reckoned with, whatever junction lies between
_CLAUSES = {
    MEET: tr("we meet in {time}"),
    OVERTAKE: tr("we overtake it in {time}"),
    OVERTAKEN: tr("it overtakes us in {time}"),
}
_KINDS_AND_SIDES = {
    (MEET, PORT): tr("Meet port to port"),
    (MEET, STARBOARD): tr("Meet starboard to starboard"),
    (MEET, None): tr("Meet, side unclear"),
    (OVERTAKE, PORT): tr("Overtake, it is to port"),
    (OVERTAKE, STARBOARD): tr("Overtake, it is to starboard"),
    (OVERTAKE, None): tr("Overtake, side unclear"),
    (OVERTAKEN, PORT): tr("Overtakes us to port"),
    (OVERTAKEN, STARBOARD): tr("Overtakes us to starboard"),
    (OVERTAKEN, None): tr("Overtakes us, side unclear"),
}
_SIDES = {PORT: tr("on our port side"), STARBOARD: tr("on our starboard side"), None: ""}
_HAZARDS = {
    BRIDGE: tr("at a bridge"),
    LOCK: tr("at a lock"),
    NO_MEETING: tr("meeting forbidden"),
    NO_OVERTAKING: tr("overtaking forbidden"),
    NO_CONVOY_MEETING: tr("convoys may not meet"),
    NO_CONVOY_OVERTAKING: tr("convoys may not overtake"),
}


def kind_and_side(meeting: Meeting) -> str:
    return _KINDS_AND_SIDES[meeting.kind, meeting.side]


def hazard_words(meeting: Meeting) -> str:
    return joined(*(_HAZARDS[hazard] for hazard in meeting.hazards))


def provisos(meeting: Meeting) -> str:
    may_turn_off = meeting.past_junction and meeting.in_s > SURE_S
    return joined(may_turn_off and tr("if same branch"), meeting.past_lock and tr("lock first"))


def _when_and_where(meeting: Meeting) -> str:
    words = _CLAUSES[meeting.kind].format(time=duration(meeting.in_s))
    return words if meeting.river_km is None else tr("{what} at km {km:.2f}").format(what=words, km=meeting.river_km)


def meetings_note(snapshot: Snapshot) -> str:
    """The note under a table of targets, on how its meetings are worked out."""
    if not snapshot.has_axis:
        return tr("No waterway axis, so no meetings: there is only plain CPA, on straight courses.")
    return tr(
        "Meetings are along the waterway, up to {time} ahead; ? is only if both take the same branch "
        "and neither waits at a lock. "
        "CPA is on straight courses."
    ).format(time=duration(HORIZON_S))


def meeting_line(snapshot: Snapshot, index: int) -> str:
    """The meeting with a target, or why there is none: it may be unknown, or not expected."""
    own, target = snapshot.own, snapshot.target(index)
    if not snapshot.has_axis:
        return tr("unknown: no waterway axis, so there is only plain CPA, on straight courses")
    if own is None:
        return tr("unknown: no own position")
    if meeting := meeting_from_the_bow(snapshot, index):
        return joined(
            _when_and_where(meeting),
            _SIDES[meeting.side],
            hazard_words(meeting),
            tr("along the waterway"),
            meeting.past_junction and tr("if both take the same branch at the junction"),
            meeting.past_lock and tr("if neither waits at the lock on the way"),
            (own.state, target.state) != (LIVE, LIVE) and tr("from an outdated position"),
        )
    reference = tr("the own ship") if snapshot.reference_is_own_ship else tr("the reference")
    for who, vessel in ((tr("the target"), target), (reference, own)):
        if reason := _why_none(snapshot, vessel):
            return reason.format(who=who)
    return tr("none foreseen along the charted waterway within {time}").format(time=duration(HORIZON_S))


def _why_none(snapshot: Snapshot, target: Target) -> str:
    fix = target.fix
    if target.state == LOST:
        return tr("unknown: the position of {who} is lost")
    if fix.coarse:
        return tr("unknown: the position of {who} is coarse")
    if fix.stopped:
        return tr("none: {who} is stopped, so there is only plain CPA")
    if not fix.under_way:
        return tr("unknown: the speed or course of {who} is missing")
    if not snapshot.follows_waterway(target):
        return tr("unknown: {who} is off the waterway's axis or crosses it, so there is only plain CPA")
    return ""
