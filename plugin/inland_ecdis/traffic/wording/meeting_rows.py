"""A meeting as a row of a list."""

from __future__ import annotations

from inland_ecdis.ais.inland import B_FLAG
from inland_ecdis.base.language import tr
from inland_ecdis.base.times import duration
from inland_ecdis.traffic.prediction.meetings import MEET, PORT, STARBOARD
from inland_ecdis.traffic.snapshot import NextMeeting
from inland_ecdis.traffic.vessels.vessel import LIVE
from inland_ecdis.traffic.wording.meetings import hazard_words, kind_and_side, provisos
from inland_ecdis.traffic.wording.values import AheadRow, joined, old, river_km
from inland_ecdis.traffic.wording.vessels import title

_CARGO = {1: tr("1 cone"), 2: tr("2 cones"), 3: tr("3 cones"), B_FLAG: tr("B flag")}
_BLUE_SIGN = {
    STARBOARD: tr("blue sign"),
    None: tr("blue sign: pass starboard to starboard"),
    PORT: tr("blue sign: pass starboard to starboard, but it is still to port"),
}


def meeting_row(next_meeting: NextMeeting) -> AheadRow:
    _, target, meeting = next_meeting
    particulars = target.vessel.particulars
    blue_sign = target.vessel.blue_sign
    length_m, beam_m = particulars.length_m, particulars.beam_m
    size = None
    if length_m:
        size = f"{length_m:.0f} × {beam_m:.0f} m" if beam_m else f"{length_m:.0f} m"
    cargo = _CARGO.get(particulars.hazard or 0)
    detail = joined(kind_and_side(meeting), river_km(meeting.river_km), size, cargo, provisos(meeting))
    sign = None
    if blue_sign and meeting.kind == MEET:
        sign = _BLUE_SIGN[meeting.side]
    elif blue_sign:
        detail = joined(detail, tr("blue sign"))
    elif blue_sign is False and (meeting.kind, meeting.side) == (MEET, STARBOARD):
        detail = joined(detail, tr("no blue sign"))
    warning = joined(hazard_words(meeting), sign, target.state != LIVE and old(target.age_s))
    when = duration(meeting.in_s) if round(meeting.in_s) else tr("now")
    return AheadRow(title(target.vessel), when, detail, warning)
