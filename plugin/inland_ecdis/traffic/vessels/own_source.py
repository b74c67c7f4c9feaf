"""One source of the own position, judged by itself: does it jump, and does it move as it claims?"""

from __future__ import annotations

import math
import statistics
from collections import deque

from inland_ecdis.base.doubts import Reason
from inland_ecdis.base.geodesy import LocalPlane
from inland_ecdis.base.units import DAY_S, KNOT_MS
from inland_ecdis.traffic.vessels import motion_check, reach
from inland_ecdis.traffic.vessels.derived_motion import LONGEST_WINDOW_S, derived_motion, rounding_m
from inland_ecdis.traffic.vessels.own_ship import (
    FROZEN,
    IMPOSSIBLE_SPEED,
    JUMP,
    JUMP_BELIEVED,
    LATE,
    LOST_S,
    MOTION_CONTRADICTED,
    SILENT_S,
    SLOWEST_SILENT_S,
    TRANSPONDER,
    Origin,
)
from inland_ecdis.traffic.vessels.vessel import Fix, MotionLeg, TimedPlace

_SCATTER_M = 50.0  # a receiver may be off by so much, as under a bridge
_FASTEST_M_S = 25.0
_SPEED_ERROR_M_S, _ACCELERATION_M_S2 = 2.0, 0.25
_NULL_ISLAND_DEG = 0.01  # around 0° 0°, which a receiver gives when it knows nothing
_STEADY_FIXES, _STEADY_S = 3, 3.0
_SAMPLE_STEP_S = 0.9
_SAME_MOMENT_S, _STAMP_SLACK_S = 2.0, 10.0
_UNTIMED_STEP_S = 30.0  # allowed between two fixes where no clock tells
_SAME_PLACE_M = 2.0  # two sentences of one receiver may be rounded differently
_FROZEN_M = 10.0
_MOVING_KN = 1.0
_LEFT_BEHIND_M = 15.0
_BORNE_OUT_MS = 1.0
_ASTRAY_FADES_S = 120.0
_OVERRULED = {motion_check.CONTRADICTED: MOTION_CONTRADICTED, motion_check.IMPOSSIBLE_SPEED: IMPOSSIBLE_SPEED}
_MOST_REPEATS = 12  # a fast receiver may give ten fixes one time


def apart_m(one: Fix, other: Fix) -> float:
    return LocalPlane(one.lon, one.lat).distance_m(other.lon, other.lat)


class _FixClock:
    """Counts the seconds between fixes: by the source's own stamps where they are sane, else by their arrival."""

    def __init__(self, period_s: float) -> None:
        self.seconds = 0.0
        self.is_guessed = False
        self._is_sane = False  # the last stamp kept step with the time of arrival
        self._period_s = period_s
        self._stamp: float | None = None
        self._time: float | None = None

    def advance(self, time: float, stamp: float | None) -> bool:
        """Moves on to a fix. False if that is an old one which has come late."""
        if self._time is not None:
            waited_s = time - self._time
            stamped_s = math.nan
            if stamp is not None and self._stamp is not None:
                stamped_s = math.remainder(stamp - self._stamp, self._period_s)
            if -_SAME_MOMENT_S <= stamped_s <= 0 and waited_s <= _SAME_MOMENT_S:  # another sentence of the last fix
                return True
            if time and self._is_sane and stamped_s < -_SAME_MOMENT_S and waited_s < SILENT_S:
                return False
            self._is_sane = stamped_s > 0 and (not time or abs(stamped_s - waited_s) <= _STAMP_SLACK_S)
            self.is_guessed = not (time or self._is_sane)
            self.seconds += stamped_s if self._is_sane else _UNTIMED_STEP_S if self.is_guessed else waited_s
        self._time, self._stamp = time, stamp
        return True


class _Run:
    """Fixes that follow from one another."""

    def __init__(self, fix: Fix, clock_s: float) -> None:
        self.fix = motion_check.with_possible_speed(None, fix)
        self.since = fix.time
        self.count = 1
        self.places = deque([TimedPlace(clock_s, fix.lon, fix.lat)])
        self.clock_s = clock_s
        self.silent_after_s = SILENT_S
        self.astray_m = 0j  # how far it has lately moved otherwise than its speed and course say
        self.is_borne_out = False  # it is under way, and its last step went as its speed and course say
        self._leg: MotionLeg | None = None
        self._first_clock_s = clock_s

    @property
    def is_steady(self) -> bool:
        return self.count >= _STEADY_FIXES and self.clock_s - self._first_clock_s >= _STEADY_S

    def reaches(self, fix: Fix, clock_s: float) -> bool:
        """Whether a ship can have come there. The new fix's own speed may be as wrong as its place."""
        seconds = max(clock_s - self.clock_s, 1.0)
        speed_m_s = _FASTEST_M_S
        if self.fix.sog_kn is not None:
            known_m_s = self.fix.sog_kn * KNOT_MS + _SPEED_ERROR_M_S
            speed_m_s = max(known_m_s, min(known_m_s + _ACCELERATION_M_S2 * seconds, _FASTEST_M_S))
        return apart_m(self.fix, fix) <= _SCATTER_M + speed_m_s * seconds

    def add(self, fix: Fix, clock_s: float, step_m: float, *, is_timed: bool) -> None:
        old, seconds = self.fix, clock_s - self.clock_s if is_timed else math.inf
        if fix.time - old.time > LOST_S:
            self.since = fix.time
        fix = motion_check.with_possible_speed(old, fix)
        self._leg, self.fix = motion_check.checked(self._leg, old, fix, seconds, step_m)
        self.clock_s = clock_s
        self.astray_m *= math.exp(-seconds / _ASTRAY_FADES_S)
        if old.sog_kn is not None and seconds <= SLOWEST_SILENT_S:
            self.astray_m += reach.way_m(old, fix) - reach.velocity_ms(old) * seconds
        if seconds > 0:
            miss_ms = abs(reach.way_m(old, fix) / seconds - reach.velocity_ms(self.fix))
            self.is_borne_out = self.fix.under_way and miss_ms <= _BORNE_OUT_MS and seconds <= SLOWEST_SILENT_S
        if clock_s - self.places[-1].clock_s >= _SAMPLE_STEP_S:
            self.count += 1
            self.places.append(TimedPlace(clock_s, fix.lon, fix.lat))
            while clock_s - self.places[0].clock_s > LONGEST_WINDOW_S:
                self.places.popleft()
            self._note_rate()

    def _note_rate(self) -> None:
        """The median interval counts, so that a gap in a quick source's fixes does not pass for a slow rate."""
        if len(self.places) > 1:
            clocks_s = [place.clock_s for place in self.places]
            interval_s = statistics.median_low(later - earlier for earlier, later in zip(clocks_s, clocks_s[1:]))
            self.silent_after_s = min(max(1.5 * interval_s, SILENT_S), SLOWEST_SILENT_S)


class PositionSource:
    """A transponder or a satellite receiver, with its last fix that can be believed."""

    def __init__(self, origin: Origin, mmsi: int | None = None) -> None:
        self.origin = origin
        self.mmsi = mmsi
        self.heard = -math.inf  # with or without a position
        self.is_derived = False  # the fix's speed and course
        self.overruled: Reason | None = None  # why they are not the ones that it sent
        self.is_proven = False  # a transponder that has run beside our receiver is ours
        self.trouble: tuple[float, Reason] | None = None  # the last, and when it was
        self.jumped_at = -math.inf
        self._run: _Run | None = None
        self._rival: _Run | None = None  # the fixes since a jump
        self._clock = _FixClock(60.0 if origin.kind == TRANSPONDER else DAY_S)
        self._step_m = math.inf  # to which its positions are rounded
        self._last_sent: dict[str | None, tuple[tuple[float, float, float], float, int]] = {}  # by kind of sentence
        self._arrived: Fix | None = None  # the first fix at the present place
        self._claimed_m = 0.0  # the way that it has claimed to make since then
        self._is_left_behind = False  # another source has moved on since then
        self._placed_at = -math.inf

    @property
    def fix(self) -> Fix | None:
        return self._run.fix if self._run else None

    @property
    def since(self) -> float:
        """When its present run of fixes began."""
        return self._run.since if self._run else math.inf

    @property
    def interval_s(self) -> float:
        places = self._run.places if self._run else deque()
        return (places[-1].clock_s - places[0].clock_s) / (len(places) - 1) if len(places) > 1 else 0.0

    @property
    def silent_after_s(self) -> float:
        return self._run.silent_after_s if self._run else SILENT_S

    @property
    def has_one_fix(self) -> bool:
        return self._run is not None and self._run.count == 1

    @property
    def is_borne_out(self) -> bool:
        return self._run is not None and self._run.is_borne_out

    @property
    def astray_m(self) -> float:
        return abs(self._run.astray_m) if self._run else 0.0

    def take_blame(self, now: float) -> None:
        """Makes it count as a source that has just jumped."""
        if self._run:
            self._run.since = now

    def compare_with(self, other: PositionSource) -> None:
        """Finds out whether it stands still while the other, which is on the same ship, goes steadily on.

        A ship may swing about one antenna, but then the other keeps its distance.
        """
        here, run = self._arrived, other._run
        if here is None or run is None or self._is_left_behind or self._placed_at - here.time <= SILENT_S:
            return
        if (run.fix.sog_kn or 0.0) < _MOVING_KN or other.overruled:
            return
        plane, since_s = LocalPlane(here.lon, here.lat), run.clock_s - (run.fix.time - here.time)
        until_s = since_s + self._placed_at - here.time
        away_m = [plane.distance_m(lon, lat) for clock_s, lon, lat in run.places if since_s <= clock_s <= until_s]
        least_m = _LEFT_BEHIND_M + other.astray_m + 1.5 * self._step_m
        self._is_left_behind = len(away_m) >= _STEADY_FIXES and abs(away_m[-1] - away_m[0]) > least_m

    def is_running(self, now: float) -> bool:
        """Whether it has given several fixes, and has not been silent for longer than it had run."""
        run = self._run
        if run is None or run.count < _STEADY_FIXES:
            return False
        return now - run.fix.time <= max(SILENT_S, run.fix.time - run.since)

    def add(self, fix: Fix, stamp: float | None, address: str | None = None) -> Reason | None:
        """Takes in a fix, with the time that the source gave it. Returns what is wrong with it, if anything."""
        if fix.time < self._placed_at:  # merged logs are not in order
            return None
        waited_s, self._placed_at = fix.time - self._placed_at, fix.time
        if abs(fix.lon) < _NULL_ISLAND_DEG and abs(fix.lat) < _NULL_ISLAND_DEG:
            return JUMP
        if address and stamp is not None and self._repeats(fix, stamp, address):
            _, first_time, repeats = self._last_sent[address]
            return FROZEN if fix.time - first_time > SILENT_S or repeats > _MOST_REPEATS else None
        if not self._clock.advance(fix.time, stamp):
            return LATE
        self._step_m = min(self._step_m, rounding_m(fix.lon, fix.lat))
        if self._run and self._arrived and self._stays_although_moving(self._arrived, fix, waited_s):
            self._run.fix = self._arrived  # so it is as old as it truly is
            return FROZEN
        reason = self._follow(fix)
        if reason is not JUMP and (self._arrived is None or apart_m(self._arrived, fix) > _SAME_PLACE_M):
            self._arrived, self._claimed_m, self._is_left_behind = self.fix, 0.0, False
        return reason

    def add_motion(self, sog_kn: float, cog_deg: float | None, time: float) -> None:
        """Completes the last fix, where speed and course follow in a sentence of their own."""
        if self._run and 0 <= time - self._run.fix.time <= 1 and self._rival is None and not self.overruled:
            fix = self._run.fix._replace(sog_kn=sog_kn, cog_deg=cog_deg)
            if motion_check.with_possible_speed(self._run.fix, fix) is fix:
                self._run.fix = fix
                self.is_derived = False

    def _repeats(self, fix: Fix, stamp: float, address: str) -> bool:
        """Whether this kind of sentence has given the same time and place before."""
        content = (stamp, fix.lon, fix.lat)
        last, first_time, repeats = self._last_sent.get(address, (None, 0.0, 0))
        self._last_sent[address] = (content, first_time, repeats + 1) if content == last else (content, fix.time, 0)
        return content == last

    def _stays_although_moving(self, arrived: Fix, fix: Fix, waited_s: float) -> bool:
        if apart_m(arrived, fix) > _SAME_PLACE_M:
            return False
        if self._is_left_behind or fix.sog_kn is None or fix.sog_kn < _MOVING_KN:
            return self._is_left_behind
        self._claimed_m += min(fix.sog_kn, arrived.sog_kn or fix.sog_kn) * KNOT_MS * min(waited_s, 2 * SILENT_S)
        return fix.time - arrived.time > SILENT_S and self._claimed_m > max(_FROZEN_M, 1.5 * self._step_m)

    def _follow(self, fix: Fix) -> Reason | None:
        """Adds the fix to the run that it belongs to. A rival run is believed once it is steady, or the longer one."""
        clock_s = self._clock.seconds
        reason = None
        is_timed = not self._clock.is_guessed
        if self._run is None:
            self._run = _Run(fix, clock_s)
        elif self._run.reaches(fix, clock_s):
            self._run.add(fix, clock_s, self._step_m, is_timed=is_timed)
        else:
            if self._rival and self._rival.reaches(fix, clock_s):
                self._rival.add(fix, clock_s, self._step_m, is_timed=is_timed)
            else:
                self._rival = _Run(fix, clock_s)
            if not (self._rival.is_steady or self._rival.count > self._run.count):
                return JUMP
            self._run = self._rival
            reason = JUMP_BELIEVED
        self._rival = None
        fix = self._run.fix
        self.overruled = fix.doubt and _OVERRULED[fix.doubt]
        self.is_derived = self.overruled is not None
        if self.overruled:
            fix = self._run.fix = fix._replace(doubt=None)
        if fix.sog_kn is None and is_timed:
            sog_kn, cog_deg = derived_motion(self._run.places, self._step_m)
            if sog_kn is not None:
                self._run.fix = fix._replace(sog_kn=sog_kn, cog_deg=cog_deg)
                self.is_derived = True
        return reason or self.overruled
