"""A meeting along the waterway in words, or why there is none."""

from __future__ import annotations

from inland_ecdis.times import duration
from inland_ecdis.traffic.meetings import HORIZON_S, MEET, OVERTAKE, OVERTAKEN, Meeting
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.traffic.vessel import LIVE, LOST
from inland_ecdis.traffic.wording.values import UNKNOWN, joined

_CAPTIONS = {MEET: "Meet", OVERTAKE: "Overtake", OVERTAKEN: "Overtaken"}
_CLAUSES = {MEET: "we meet", OVERTAKE: "we overtake it", OVERTAKEN: "it overtakes us"}


def _when_and_where(meeting: Meeting) -> str:
    return f"in {duration(meeting.in_s)}" + ("" if meeting.river_km is None else f" at km {meeting.river_km:.2f}")


def meeting_caption(meeting: Meeting) -> str:
    return joined(f"{_CAPTIONS[meeting.kind]} {_when_and_where(meeting)}", meeting.past_junction and "if same branch")


def meetings_note(snapshot: Snapshot) -> str:
    """What a table of targets shows."""
    if not snapshot.has_axis:
        return "No waterway axis, so no meetings: there is only plain CPA, on straight courses."
    return (
        f"Meetings are along the waterway, up to {duration(HORIZON_S)} ahead; ? is only if both take the same branch. "
        "CPA is on straight courses."
    )


def meeting_line(snapshot: Snapshot, index: int) -> str:
    """Tells a meeting that cannot be known from one that is not expected."""
    own, target = snapshot.own, snapshot.target(index)
    if not snapshot.has_axis:
        return f"{UNKNOWN}: no waterway axis, so there is only plain CPA, on straight courses"
    if own is None:
        return f"{UNKNOWN}: no own position"
    if meeting := snapshot.meeting(index):
        return joined(
            f"{_CLAUSES[meeting.kind]} {_when_and_where(meeting)}",
            "along the waterway",
            meeting.past_junction and "if both take the same branch at the junction",
            (own.state, target.state) != (LIVE, LIVE) and "from an outdated position",
        )
    reference = "the own ship" if snapshot.reference_is_own_ship else "the reference"
    for who, each in (("the target", target), (reference, own)):
        fix = each.fix
        if each.state == LOST or fix.coarse:
            return f"{UNKNOWN}: the position of {who} is {'lost' if each.state == LOST else 'coarse'}"
        if fix.stopped:
            return f"none: {who} is stopped, so there is only plain CPA"
        if fix.sog_kn is None or fix.cog_deg is None:
            return f"{UNKNOWN}: the speed or course of {who} is missing"
        if not snapshot.follows_waterway(each):
            return f"{UNKNOWN}: {who} is off the waterway's axis or crosses it, so there is only plain CPA"
    return f"none foreseen along the charted waterway within {duration(HORIZON_S)}"
