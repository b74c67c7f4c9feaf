"""Checks the speed and course that a vessel reports against its positions, for the own ship and the targets alike.

The way is cut into legs of a few seconds. A position that jumps spoils one leg, and noise spoils them each in another
way. Only a wrong speed or course misses on leg after leg while the positions go steadily on.
"""

from __future__ import annotations

import cmath
import math

from inland_ecdis.base.doubts import Reason
from inland_ecdis.base.language import tr
from inland_ecdis.base.units import KNOT_MS
from inland_ecdis.traffic.vessels.derived_motion import LONGEST_WINDOW_S, derived_motion
from inland_ecdis.traffic.vessels.reach import SCATTER_M, velocity_ms, way_m
from inland_ecdis.traffic.vessels.vessel import Fix, Misses, MotionLeg, TimedPlace

CONTRADICTED = Reason("motion_contradicted", tr("speed and course taken from the positions"))
IMPOSSIBLE_SPEED = Reason("impossible_speed", tr("impossible speed"))

FASTEST_KN = 70.0  # a fast ferry makes 45
_MOST_GAIN_KN, _MOST_GAIN_KN_S = 15.0, 1.0  # at once, and more for each second
_SPEED_FROM_S = (2.0, 60.0)  # two positions that far apart give a speed
_SHORTEST_LEG_S, _LONGEST_LEG_S = 4.0, 65.0  # on a longer one, a vessel may have done anything
_LEAST_MISS_MS, _LEAST_MISS_SHARE = 0.75, 0.3  # of the speed, which is 17° of the course
_LASTING_S = 12.0  # under a bridge, a position may slide away for a few seconds


def is_plain_step(old: Fix, fix: Fix) -> bool:
    """Whether a fix lies just where its own, ordinary speed and course lead. Most do, and this is quick to tell."""
    seconds, knots = fix.time - old.time, fix.sog_kn
    if seconds < 1 or knots is None or knots > _MOST_GAIN_KN:
        return False
    miss_ms = abs(way_m(old, fix) / seconds - velocity_ms(fix))
    return miss_ms <= _LEAST_MISS_MS or miss_ms <= _LEAST_MISS_SHARE * knots * KNOT_MS


def checked(
    leg: MotionLeg | None, old: Fix, fix: Fix, seconds: float, step_m: float = 0.0
) -> tuple[MotionLeg | None, Fix]:
    """The leg and the fix, which comes so many seconds after `old`, with the motion that can be believed.

    `step_m` is what the positions are rounded to.
    """
    start, leg_s, misses = leg or (old, 0.0, None)
    leg_s += seconds
    if fix.sog_kn is None or start.sog_kn is None or leg_s > _LONGEST_LEG_S:
        return None, fix
    if misses and seconds > 0:
        clock_s = misses.places[-1].clock_s + seconds
        recent = (place for place in misses.places if clock_s - place.clock_s <= LONGEST_WINDOW_S)
        misses = misses._replace(places=(*recent, TimedPlace(clock_s, fix.lon, fix.lat)))
    if leg_s >= _SHORTEST_LEG_S + step_m:
        misses = _after_leg(misses, start, fix, leg_s, step_m)
        if misses is None:
            return None, fix
        start, leg_s = fix, 0.0
    return MotionLeg(start, leg_s, misses), _overruled(fix, misses, step_m) if misses and misses.is_proof else fix


def with_possible_speed(old: Fix | None, fix: Fix) -> Fix:
    """Puts the speed that the positions give in place of an impossible one, so that the approach stays known."""
    if fix.sog_kn is None or fix.sog_kn <= _MOST_GAIN_KN:
        return fix
    waited_s = fix.time - old.time if old else 0.0
    most_kn = FASTEST_KN
    if old and old.sog_kn is not None and fix.time:
        most_kn = min(old.sog_kn + _MOST_GAIN_KN + _MOST_GAIN_KN_S * waited_s, most_kn)
    if fix.sog_kn <= most_kn:
        return fix
    shortest_s, longest_s = _SPEED_FROM_S
    knots = old.sog_kn if old and waited_s < shortest_s else None
    if old and shortest_s <= waited_s <= longest_s and not old.stuck:
        knots = round(abs(way_m(old, fix)) / waited_s / KNOT_MS, 1)
    return fix._replace(sog_kn=knots, doubt=IMPOSSIBLE_SPEED)


def _after_leg(before: Misses | None, start: Fix, end: Fix, seconds: float, step_m: float) -> Misses | None:
    made_ms = way_m(start, end) / seconds
    if not made_ms:  # the position may be stuck, and the speed right
        return None
    miss_ms = abs(made_ms - (_claimed_ms(start, made_ms) + _claimed_ms(end, made_ms)) / 2) - step_m / seconds
    if before and before.is_proof and abs(made_ms - before.made_ms) <= miss_ms:
        return before._replace(made_ms=made_ms) if _is_miss(2 * miss_ms, made_ms) else None
    if not _is_miss(miss_ms, made_ms):
        return None
    if before is None or abs(made_ms - before.made_ms) > miss_ms / 2:
        places = (TimedPlace(0.0, start.lon, start.lat), TimedPlace(seconds, end.lon, end.lat))
        return Misses(places, miss_ms * seconds, made_ms)
    metres = before.metres + miss_ms * seconds
    return Misses(before.places, metres, made_ms, metres > SCATTER_M and before.places[-1].clock_s >= _LASTING_S)


def _claimed_ms(fix: Fix, made_ms: complex) -> complex:
    """The reported velocity. A course that is not reported cannot be wrong."""
    if fix.cog_deg is None:
        return cmath.rect((fix.sog_kn or 0.0) * KNOT_MS, cmath.phase(made_ms))
    return velocity_ms(fix)


def _is_miss(miss_ms: float, made_ms: complex) -> bool:
    return miss_ms > _LEAST_MISS_MS and miss_ms > _LEAST_MISS_SHARE * abs(made_ms)


def _overruled(fix: Fix, misses: Misses, step_m: float) -> Fix:
    """The fix with the motion of its positions, unless what it reports is right again."""
    knots, course_deg = derived_motion(misses.places, step_m)
    if knots is None:  # too few positions to fit a line to
        knots = round(abs(misses.made_ms) / KNOT_MS, 2)
        course_deg = round(math.degrees(cmath.phase(misses.made_ms)), 1) % 360
    derived = fix._replace(sog_kn=knots, cog_deg=course_deg, doubt=CONTRADICTED)
    made_ms = velocity_ms(derived)
    return derived if _is_miss(2 * abs(made_ms - _claimed_ms(fix, made_ms)), made_ms) else fix
