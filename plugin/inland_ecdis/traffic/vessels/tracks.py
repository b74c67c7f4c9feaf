"""Takes a target's reports into the picture as the judges of track and size decide, and counts their doubts."""

from __future__ import annotations

from collections.abc import Iterator

from inland_ecdis.ais import reports
from inland_ecdis.base.doubts import Doubts, Reason
from inland_ecdis.base.language import tr
from inland_ecdis.traffic.vessels import reach
from inland_ecdis.traffic.vessels.track_judge import JUMP, NULL_ISLAND, TrackJudge
from inland_ecdis.traffic.vessels.vessel import Fix, Track, Vessel

SHARED_MMSI = Reason("shared_mmsi", tr("MMSI shared with another vessel"))
UNCONFIRMED = Reason("position_unconfirmed", tr("position not confirmed"))
_FIX_FAULTS = {
    reports.MANUAL: Reason("position_manual", tr("position typed in")),
    reports.DEAD_RECKONING: Reason("position_dead_reckoning", tr("position by dead reckoning")),
    reports.INOPERATIVE: Reason("position_inoperative", tr("position receiver not working")),
}
_JUDGE = TrackJudge()
_DANGER_S = 240.0
_DANGER_M = 50.0  # and the length of the longer hull
_USUAL_LENGTH_M = 110.0
_UNCONFIRMED_SHOWN_S = 200.0  # a vessel at rest reports every 3 minutes


def with_position(vessel: Vessel, report: reports.Position, time: float, doubts: Doubts) -> Vessel:
    before = vessel.tracks
    if vessel.fix and not before:  # it has been the own ship
        before = (Track(0, vessel.fix, trail=vessel.trail),)
    fix = Fix.of(report, time)
    if fix is None:
        # A repeater's copy withdraws nothing, since it may be older than the position that we have.
        if len(before) == 1 and time > before[0].fix.time and report.repeat == 0:
            withdrawn = before[0].fix._replace(withdrawn=True)
            return vessel._replace(fix=withdrawn, tracks=(before[0]._replace(fix=withdrawn),))
        return vessel
    if report.fix_fault:
        fix = fix._replace(doubt=_FIX_FAULTS[report.fix_fault])
    if not before and vessel.particulars.remembered:
        _count_particulars(vessel, time, doubts)

    tracks, track, doubt, _ = _JUDGE.verdict(before, fix)
    if doubt:
        doubts.count(doubt, time, vessel.mmsi)
    if track is None:
        return vessel._replace(track_doubts=(doubt,)) if doubt is NULL_ISLAND and len(before) < 2 else vessel
    if len(tracks) > 1 and _is_shared(tracks):
        doubts.count(SHARED_MMSI, time, vessel.mmsi)
    first = tracks[0]
    return Vessel(
        vessel.mmsi,
        max(vessel.heard, time),
        first.fix,
        vessel.particulars,
        first.trail,
        tracks,
        first.number,
        _doubts_of(first, tracks) if len(tracks) > 1 else (),
    )


def with_particulars(vessel: Vessel, report: reports.Report, time: float, doubts: Doubts) -> Vessel:
    known = vessel.particulars
    heard = known.with_report(report)
    if _is_shared(vessel.tracks) and (heard.length_m or 0) < (known.length_m or 0):
        # Nothing tells which of them has sent it, so all keep the larger hull.
        heard = heard._replace(
            antenna=known.antenna, inland_length_m=known.inland_length_m, inland_beam_m=known.inland_beam_m
        )
    vessel = vessel._replace(particulars=heard)
    _count_particulars(vessel, time, doubts)
    return vessel


def further_vessels(vessel: Vessel, reference: Vessel | None, time: float) -> Iterator[Vessel]:
    """The vessel's other tracks that are shown: those believed, and those that would be a danger to the reference."""
    for track in vessel.tracks[1:]:
        if track.believed or (reference and reference is not vessel and _is_danger(track, vessel, reference, time)):
            doubts = _doubts_of(track, vessel.tracks)
            yield Vessel(
                vessel.mmsi, track.fix.time, track.fix, vessel.particulars, track.trail, (), track.number, doubts
            )


def _is_danger(track: Track, vessel: Vessel, reference: Vessel, time: float) -> bool:
    if reference.fix is None or time - track.fix.time > min(track.fix.lost_after_s, _UNCONFIRMED_SHOWN_S):
        return False
    if vessel.fix and vessel.tracks[0].believed and reach.is_in_company(track.fix, vessel.fix):
        return False  # the vessel itself shows that danger
    length_m = max(each.particulars.length_m or _USUAL_LENGTH_M for each in (vessel, reference))
    return reach.could_meet(reference.fix, track.fix, time, _DANGER_M + length_m, _DANGER_S)


def _is_shared(tracks: tuple[Track, ...]) -> bool:
    return sum(track.believed for track in tracks) > 1


def _doubts_of(track: Track, tracks: tuple[Track, ...]) -> tuple[Reason, ...]:
    """What the other tracks of its MMSI mean for one of them."""
    if not track.believed:
        return (UNCONFIRMED,)
    if _is_shared(tracks):
        return (SHARED_MMSI,)
    return (JUMP,) if track.missed else ()


def _count_particulars(vessel: Vessel, time: float, doubts: Doubts) -> None:
    for reason in vessel.particulars.doubts:
        doubts.count(reason, time, vessel.mmsi)
