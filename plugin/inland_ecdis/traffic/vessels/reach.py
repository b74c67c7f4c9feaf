"""Whether a vessel can have come from one fix to the next."""

from __future__ import annotations

import cmath
import math

from inland_ecdis.base.units import KNOT_MS
from inland_ecdis.traffic.vessels.vessel import Fix

SCATTER_M = 30.0  # what a satellite fix may be off by
_LATE_S = 2.0  # what a receiver's stamp may be off by
_METRES_PER_DEG = 111_200.0  # within a percent everywhere, which is enough for these limits
_HALF_RADIAN = math.pi / 360  # for each degree
_UNREPORTED_MS = 1.0  # what a reported velocity may be off by
_TURNING_SHARE = 0.5  # of the way made, which may have gone in another direction
_UNSEEN_MS2 = 0.01  # a vessel may start and stop again between two reports that are minutes apart
_COMPANY_M = 100.0
_USUAL_MS = 8.0  # any vessel may be this fast, whatever it reports


def way_m(start: Fix, end: Fix) -> complex:
    """From one position to the other. North is real, and east imaginary."""
    east_deg = ((end.lon - start.lon + 180) % 360 - 180) * math.cos((start.lat + end.lat) * _HALF_RADIAN)
    return complex(end.lat - start.lat, east_deg) * _METRES_PER_DEG


def velocity_ms(fix: Fix) -> complex:
    """The reported velocity, or 0 without a speed or a course."""
    if not fix.sog_kn or fix.cog_deg is None:
        return 0j
    return cmath.rect(fix.sog_kn * KNOT_MS, math.radians(fix.cog_deg))


def miss_m(start: Fix, end: Fix, seconds: float) -> tuple[float, float]:
    """How far `end` lies from where the reported speeds and courses lead in that time, and how far it may."""
    before, after = velocity_ms(start), velocity_ms(end)
    missed_m = abs(way_m(start, end) - (before + after) * (seconds / 2))
    seconds = abs(seconds)
    speed_ms = max(start.sog_kn or 0.0, end.sog_kn or 0.0) * KNOT_MS
    turning_ms = speed_ms * (1.0 if end.cog_deg is None else _TURNING_SHARE)
    if start.sog_kn is None or end.sog_kn is None:
        turning_ms += _USUAL_MS
    unsure_ms = _UNREPORTED_MS + turning_ms + _UNSEEN_MS2 * seconds
    return missed_m, SCATTER_M + speed_ms * _LATE_S + unsure_ms * seconds


def is_short_step(start: Fix, end: Fix, fastest_ms: float) -> bool:
    """Whether the step is too short to miss, whatever the courses. Most are, and this is quick to tell."""
    if start.sog_kn is None or end.sog_kn is None:
        return False
    seconds = end.time - start.time
    speed_ms = (start.sog_kn if start.sog_kn > end.sog_kn else end.sog_kn) * KNOT_MS
    east_deg = (end.lon - start.lon) * math.cos(math.radians(end.lat))
    most_m = SCATTER_M + speed_ms * _LATE_S + (_UNREPORTED_MS - speed_ms * (1 - _TURNING_SHARE)) * seconds
    return speed_ms < fastest_ms and math.hypot(end.lat - start.lat, east_deg) * _METRES_PER_DEG <= most_m


def reach_m(speed_ms: float, seconds: float) -> float:
    """How far apart two fixes of a vessel of that speed may lie."""
    return speed_ms * (abs(seconds) + _LATE_S) + SCATTER_M


def likely_top_speed_ms(start: Fix, end: Fix) -> float:
    """The highest speed to allow for between two fixes: well above what they report."""
    if start.sog_kn is None or end.sog_kn is None:
        return math.inf
    return max(2 * max(start.sog_kn, end.sog_kn) * KNOT_MS, _USUAL_MS)


def is_in_company(one: Fix, other: Fix) -> bool:
    """Whether two fixes lie within a ship's length of the same way, with the same speed and course."""
    missed_m, _ = miss_m(one, other, other.time - one.time)
    return missed_m <= _COMPANY_M and abs(velocity_ms(one) - velocity_ms(other)) <= _UNREPORTED_MS


def could_meet(one: Fix, other: Fix, time: float, within_m: float, within_s: float) -> bool:
    """Whether two vessels that keep their speeds and courses come that near, that soon after `time`."""
    ours, theirs = velocity_ms(one), velocity_ms(other)
    place = way_m(one, other) + theirs * (time - other.time) - ours * (time - one.time)
    velocity = theirs - ours
    if one.stopped and other.stopped:
        return False
    nearest_s = min(max(-(place / velocity).real, 0.0), within_s) if velocity else 0.0
    if not (other.under_way or other.stopped):  # it may go any way
        within_m += _USUAL_MS * within_s / 2
    return abs(place + velocity * nearest_s) <= within_m
