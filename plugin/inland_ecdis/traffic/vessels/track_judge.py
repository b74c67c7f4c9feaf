"""The judge of the positions that come under one MMSI, for the picture and for the analyses alike.

Each position joins the track that it fits, or else begins a track of its own. A wild position, a real jump and a second
vessel with the same MMSI all begin alike; what later reports do with the new track tells them apart.
"""

from __future__ import annotations

import math
import struct
from itertools import count
from typing import NamedTuple

from inland_ecdis.base.doubts import Reason
from inland_ecdis.base.language import tr
from inland_ecdis.base.units import KNOT_MS
from inland_ecdis.traffic.vessels import reach
from inland_ecdis.traffic.vessels.motion_check import FASTEST_KN, checked, is_plain_step, with_possible_speed
from inland_ecdis.traffic.vessels.vessel import SHOWN_FOR, TRAIL_S, Fix, MotionLeg, Track, trail_after

JUMP = Reason("position_jump", tr("position jumps"))
OFF_COURSE = Reason("position_off_course", tr("position does not fit speed and course"))
STUCK = Reason("position_stuck", tr("position stuck"))
REPLAYED = Reason("position_replayed", tr("old position came again"))
NULL_ISLAND = Reason("position_zero", tr("position at 0° 0°"))

MEMORY_S = 600.0  # after a longer silence a vessel may be anywhere
BELIEVED = 3  # so many positions that agree with each other are no accident
_FASTEST_MS = FASTEST_KN * KNOT_MS
_NULL_ISLAND_DEG = 0.001
_OVERDUE = 2.5  # times a track's last interval
_UNTIMED_S = 180.0  # the time to allow between two reports of a log without times
_UNTIMED_MISSED = {False: 20, True: 100}  # there, a track ends after so many reports of others; by `Track.believed`
_REPEATER_S = 60.0
_SECOND_SLACK_S = 5
_COPY_S = 1.0  # a second receiver's copy comes within this time
_RESENT_S = 3.0  # some transponders send a fix twice
MOVING_KN = 2.0  # so fast, no two positions are the same
_STUCK_M = 50.0
_BEHIND_M = 10.0
_MOST_TRACKS = 8
_MARK = struct.Struct("q")
_MARKS_KEPT = 64 * _MARK.size


class Verdict(NamedTuple):
    """What a position has done to the tracks of its MMSI."""

    tracks: tuple[Track, ...]  # the one that stands for the vessel comes first
    track: Track | None = None  # which it is now the end of; None if it was left out
    doubt: Reason | None = None
    split_off: Track | None = None  # the fix that ended `track` until now, which has turned out to be another's


class TrackJudge(NamedTuple):
    """The rules, with the limits that an analyst may choose."""

    fastest_ms: float = _FASTEST_MS
    memory_s: float = MEMORY_S

    def verdict(self, tracks: tuple[Track, ...], fix: Fix) -> Verdict:
        if abs(fix.lon) < _NULL_ISLAND_DEG and abs(fix.lat) < _NULL_ISLAND_DEG:
            return Verdict(tracks, doubt=NULL_ISLAND)
        mark = _mark_of(fix)
        if len(tracks) == 1 and self._goes_plainly_on(tracks[0], fix, mark):
            track = _extended(tracks[0], fix, mark, None)
            return Verdict((track,), track, fix.doubt)
        if tracks and (fix.coarse or tracks[0].fix.coarse):  # too rough to judge by
            if not fix.supersedes(tracks[0].fix):
                return Verdict(tracks)
            tracks = ()
        if len(tracks) > 1:
            tracks = (tracks[0], *(track for track in tracks[1:] if self._is_remembered(track, fix.time)))
        for track in tracks:
            if fix.lon == track.fix.lon and fix.lat == track.fix.lat and mark:
                return (
                    self._settled(tracks, _standing(track, fix, mark)) if fix.supersedes(track.fix) else Verdict(tracks)
                )
            if mark and mark in track.marks and fix.time - track.fix.time <= TRAIL_S:
                return Verdict(tracks, doubt=None if fix.repeated or fix.time < track.fix.time else REPLAYED)

        fitting = [track for track in tracks if self._fits(track.fix, fix)]
        if not fitting:
            return self._misfit(tracks, fix, mark)
        track = fitting[0] if len(fitting) == 1 else min(fitting, key=lambda track: _unlikeness(track, fix))
        if not fix.supersedes(track.fix):
            return Verdict(tracks)
        if _is_late(track.fix, fix):
            return Verdict(tracks, doubt=REPLAYED)
        advanced = _advanced(track, fix, mark)
        if fix.time - track.fix.time > self.memory_s:  # then nearly anything fits, so it may have to be taken back
            advanced = advanced._replace(before_leap=track.fix)
        return self._settled(tracks, advanced)

    def _goes_plainly_on(self, track: Track, fix: Fix, mark: bytes) -> bool:
        """Whether no other rule need be asked."""
        old = track.fix
        if not track.believed or fix.repeated or fix.coarse or old.coarse or fix.time - old.time > self.memory_s:
            return False
        if mark and (mark in track.marks or (fix.lon == old.lon and fix.lat == old.lat)):
            return False
        is_allowed = self.fastest_ms >= _FASTEST_MS or reach.is_short_step(old, fix, self.fastest_ms)
        return is_allowed and not (track.leg and track.leg.misses) and is_plain_step(old, fix)

    def _fits(self, old: Fix, fix: Fix) -> bool:
        """Whether the reported speeds and courses lead from one to the other."""
        if reach.is_short_step(old, fix, self.fastest_ms) or self._fits_after(old, fix, fix.time - old.time):
            return True
        fitting_s = [seconds for seconds in _times_by_second(old, fix) if self._fits_after(old, fix, seconds)]
        return bool(fitting_s) and (max(fitting_s) >= 0 or _is_late(old, fix))

    def _fits_after(self, old: Fix, fix: Fix, seconds: float) -> bool:
        missed_m, allowed_m = reach.miss_m(old, fix, seconds)
        if missed_m > allowed_m:
            return False
        return abs(reach.way_m(old, fix)) <= reach.reach_m(self.fastest_ms, seconds)

    def _misfit(self, tracks: tuple[Track, ...], fix: Fix, mark: bytes) -> Verdict:
        """Judges a position that fits no track as it stands."""
        number = next(number for number in count() if all(track.number != number for track in tracks))
        for track in tracks:
            if track.before_leap and self._fits(track.before_leap, fix) and _can_be_another(track.fix, fix):
                split_off = Track(number, track.fix._replace(doubt=None), marks=_mark_of(track.fix))
                marks = track.marks[: len(track.marks) - len(split_off.marks)]
                restored = _advanced(track._replace(fix=track.before_leap, marks=marks, missed=1, leg=None), fix, mark)
                return self._settled((*tracks, split_off), restored)._replace(split_off=split_off)

        if within_reach := [track for track in tracks if self._can_reach(track, fix)]:
            track = min(within_reach, key=lambda track: _unlikeness(track, fix))
            if not fix.supersedes(track.fix):
                return Verdict(tracks)
            if _is_late(track.fix, fix):
                return Verdict(tracks, doubt=REPLAYED)
            is_expected = fix.repeated or track.fix.stuck or not fix.time or self._is_silent(track, fix.time)
            leap = fix if is_expected else fix._replace(doubt=OFF_COURSE)
            return self._settled(tracks, _advanced(track, leap, mark)._replace(before_leap=track.fix))

        if tracks and fix.time < tracks[0].fix.time:
            return Verdict(tracks)
        tracks = tuple(track for track in tracks if self._is_remembered(track, fix.time))
        verdict = self._settled(tracks, Track(number if tracks else 0, with_possible_speed(None, fix), marks=mark))
        return verdict._replace(doubt=JUMP) if tracks else verdict

    def _can_reach(self, track: Track, fix: Fix) -> bool:
        """Whether the vessel can have come there at all, though what it reports of its motion does not lead there."""
        old = track.fix
        seconds = abs(fix.time - old.time) if fix.time else _UNTIMED_S
        speed_ms = self.fastest_ms
        if not self._is_silent(track, fix.time):
            speed_ms = min(reach.likely_top_speed_ms(old, fix), speed_ms)
        if fix.repeated or old.repeated:
            seconds += _REPEATER_S
        return abs(reach.way_m(old, fix)) <= reach.reach_m(speed_ms, seconds) + 2 * track.stuck_m

    def _is_silent(self, track: Track, time: float) -> bool:
        """Whether it has been silent for so long that its last speed says nothing."""
        return time - track.fix.time > min(track.fix.lost_after_s, self.memory_s)

    def _is_remembered(self, track: Track, time: float) -> bool:
        if not time:
            return track.missed <= _UNTIMED_MISSED[track.believed]
        silent_s = time - track.fix.time
        if silent_s > SHOWN_FOR * track.fix.lost_after_s:
            return silent_s <= self.memory_s and track.missed <= BELIEVED
        return True

    def _settled(self, tracks: tuple[Track, ...], new: Track) -> Verdict:
        """Puts in a track that has just been reported, ends those that it has outlived, and chooses the first."""
        fix = new.fix
        if len(tracks) == 1 and tracks[0].number == new.number and new.believed:
            return Verdict((new,), new, fix.doubt)
        others = [track._replace(missed=track.missed + 1) for track in tracks if track.number != new.number]
        others = [track for track in others if self._is_remembered(track, fix.time)]
        if new.positions >= BELIEVED:
            others = [track for track in others if not _has_jumped_away(track, new)]
        is_alone = not any(track.believed for track in others)
        new = new._replace(believed=new.believed or new.returned or new.positions >= (2 if is_alone else BELIEVED))
        if not others:
            new = new._replace(returned=False)
        if len(others) >= _MOST_TRACKS:
            others.remove(min(others, key=lambda track: (track.believed, track.fix.time)))

        def standing(track: Track) -> tuple[bool, bool]:
            is_sure = track.believed and not self._is_silent(track, fix.time)
            return is_sure, track.number == tracks[0].number and is_sure

        ordered = sorted([new, *others], key=standing, reverse=True) if others else [new]
        return Verdict(tuple(ordered), new, fix.doubt if new.believed or not others else JUMP)


def _can_be_another(old: Fix, fix: Fix) -> bool:
    """Whether two fixes within reach can be of two vessels. Without times, only opposite courses show that."""
    if fix.time:
        return fix.supersedes(old)
    return (
        bool(_mark_of(old) and _mark_of(fix)) and (reach.velocity_ms(fix) * reach.velocity_ms(old).conjugate()).real < 0
    )


def _has_jumped_away(old: Track, new: Track) -> bool:
    """Whether a track has gone on as the new one: it has missed its turns, and the two have never taken turns."""
    if not old.believed or old.missed < BELIEVED or (old.returned and new.returned):
        return False
    return not new.fix.time or new.fix.time - old.fix.time > _OVERDUE * old.interval_s


def _advanced(track: Track, fix: Fix, mark: bytes) -> Track:
    old = track.fix
    waited_s = fix.time - old.time
    leg, fix = checked(track.leg, old, with_possible_speed(old, fix), _seconds_between(old, fix))
    if fix.time and waited_s < _COPY_S and fix.lon == old.lon and fix.lat == old.lat:  # it bears nothing out
        return track._replace(fix=fix._replace(doubt=fix.doubt or old.doubt), leg=leg)
    return _extended(track, fix, mark, leg)


def _extended(track: Track, fix: Fix, mark: bytes, leg: MotionLeg | None) -> Track:
    old = track.fix
    return Track(
        track.number,
        fix,
        track.positions + 1,
        track.believed,
        track.returned or track.missed > 0,
        0,
        fix.time - old.time,
        track.marks[-_MARKS_KEPT:] + mark,
        trail_after(track.trail, old, fix),
        leg,
    )


def _standing(track: Track, fix: Fix, mark: bytes) -> Track:
    """The track after a report that claims speed, but has the very same position."""
    old = track.fix
    waited_s = fix.time - old.time
    if not fix.time and fix.second is not None and old.second is not None:
        waited_s = (fix.second - old.second) % 60
    claimed_m = min(fix.sog_kn or 0.0, FASTEST_KN) * KNOT_MS * waited_s
    fix = fix._replace(unmoved_s=old.unmoved_s + waited_s)
    repeats = track.repeats + (waited_s >= _COPY_S)
    if repeats >= BELIEVED - 1 and track.stuck_m + claimed_m > _STUCK_M:
        fix = fix._replace(stuck=True, doubt=STUCK)
    elif fix.second is not None and fix.second == old.second and waited_s > _RESENT_S:
        return track._replace(repeats=repeats)  # the same sentence again makes nothing newer
    return _advanced(track, fix, mark)._replace(repeats=repeats, stuck_m=track.stuck_m + claimed_m)


def _mark_of(fix: Fix) -> bytes:
    """A few bytes by which the same report of a moving vessel is known again. One at rest may rightly repeat itself."""
    if fix.sog_kn is None or fix.sog_kn < MOVING_KN:
        return b""
    return _MARK.pack(hash((fix.lon, fix.lat, fix.sog_kn, fix.cog_deg or 0.0, fix.second or 0)))


def _seconds_between(old: Fix, fix: Fix) -> float:
    """The time between two fixes, by their own seconds if they have any. It is infinite if nothing tells it."""
    waited_s = fix.time - old.time
    if fix.second is not None and (fix.second, fix.lon, fix.lat) == (old.second, old.lon, old.lat):
        return 0.0  # some transponders send a fix twice
    if fix.second is None or old.second is None or fix.second == old.second:
        return waited_s if fix.time else math.inf
    longer_s = (fix.second - old.second - waited_s + 30) % 60 - 30
    return waited_s + longer_s if fix.time and abs(longer_s) <= _SECOND_SLACK_S else math.inf


def _times_by_second(old: Fix, fix: Fix) -> tuple[float, ...]:
    """The times between two fixes that their own seconds allow, if their times of arrival say otherwise."""
    if old.second is None or fix.second is None:
        return ()
    waited_s = fix.time - old.time
    longer_s = (fix.second - old.second - waited_s) % 60
    if not _SECOND_SLACK_S < longer_s < 60 - _SECOND_SLACK_S:
        return ()
    return waited_s + longer_s, waited_s + longer_s - 60, waited_s + longer_s - 120


def _is_late(old: Fix, fix: Fix) -> bool:
    """Whether a fix was taken before the one that we have: both its second and its place along the way say so."""
    times_s = _times_by_second(old, fix)
    if not times_s or not (old.under_way and fix.under_way):
        return False
    seconds = min(times_s, key=lambda seconds: reach.miss_m(old, fix, seconds)[0])
    way_m = abs(reach.way_m(old, fix))
    return seconds < 0 and way_m > _BEHIND_M and reach.miss_m(old, fix, seconds)[0] < way_m / 3


def _unlikeness(track: Track, fix: Fix) -> tuple[bool, float]:
    """Orders the tracks that a fix may belong to. Of two vessels side by side, the velocity tells which it is."""
    waited_s = fix.time - track.fix.time
    missed_m, _ = reach.miss_m(track.fix, fix, waited_s)
    change_ms = abs(reach.velocity_ms(fix) - reach.velocity_ms(track.fix))
    return not track.believed, missed_m + change_ms * max(abs(waited_s), _SECOND_SLACK_S)
