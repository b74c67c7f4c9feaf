"""Where a hull will lie, and when two come too close."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

import numpy as np

from inland_ecdis.base.units import KMH_PER_MS
from inland_ecdis.traffic.alarms.limits import Limits
from inland_ecdis.traffic.alarms.motion import ForeseenTrack, Motion
from inland_ecdis.traffic.alarms.sizes import reach_m, shapes
from inland_ecdis.traffic.alarms.steering import CROSSING, trend
from inland_ecdis.traffic.vessels.hull import HullExtent

COUPLED_MS = 0.7  # two vessels alongside whose velocities differ by less move as one
_ALONGSIDE_M = 12.0  # what the errors of two positions and two outlines can make of no gap
_SAME_WAY_COS = math.cos(math.radians(45))
_CRABBING = math.radians(8)  # less may be the compass's error, or the swing in a bend
_SWING_FADES_S = 30.0
_NARROWING_M = 0.05  # in one second
_CONVERGING_S = (15, 30)
_CONVERGING_M = 4.0  # in either time; less is the noise of two positions


class Hull(NamedTuple):
    """A rectangle at each of a row of times. Points and directions are complex numbers, as in `LocalPlane`."""

    antenna: np.ndarray
    direction: np.ndarray  # of length 1
    extent: HullExtent
    unlikely: bool = False

    def gap_m(self, other: Hull) -> np.ndarray:
        """The widest gap across any side of the two; negative where they overlap."""
        return np.maximum(self._beyond_sides_m(other), other._beyond_sides_m(self))

    def _beyond_sides_m(self, other: Hull) -> np.ndarray:
        """How far the whole of the other hull lies beyond one of our four sides."""
        bow, stern, port, starboard = other.extent
        corners = np.array([[complex(along, across)] for along in (bow, -stern) for across in (starboard, -port)])
        seen = (other.antenna + corners * other.direction - self.antenna) / self.direction  # ahead, and to starboard
        beyond = (
            seen.real.min(axis=0) - self.extent.bow,
            -seen.real.max(axis=0) - self.extent.stern,
            seen.imag.min(axis=0) - self.extent.starboard,
            -seen.imag.max(axis=0) - self.extent.port,
        )
        return np.maximum.reduce(beyond)


class Contact(NamedTuple):
    """When two hulls first come too close, when they meet, and where the own antenna is then."""

    close_in_s: int
    meet_in_s: float
    point: complex


def first_contact(own: Motion, other: Motion, now: float, limits: Limits, coupled_ms: float) -> Contact | None:
    """The earliest contact on any of the tracks that the two may follow, with any of the hulls that they may have.

    Vessels that lie alongside, and whose velocities differ by less than `coupled_ms`, have none unless they converge.
    """
    if not (own.speed_ms or other.speed_ms):
        return None
    times = now + np.arange(max(limits.time_s, 1) + 1)  # a second apart, so that a step in metres is a speed
    both_m = _reach_m(own) + _reach_m(other) + limits.passing_m
    if _stay_apart(own, other, float(times[-1]), both_m):
        return None
    abreast = bool(own.speed_ms and other.speed_ms) and math.cos(own.course - other.course) > _SAME_WAY_COS
    brisk_ms = limits.manoeuvring_kmh / KMH_PER_MS
    cruise_abreast = abreast and min(own.speed_ms, other.speed_ms) >= brisk_ms
    # Two that keep clear would be in alarm for minutes, for a length that is most likely not there.
    keep_clear = abreast and _keep_clear(own, other, limits)
    contacts = []
    for ours, theirs in product(_hulls(own, other, times, abreast), _hulls(other, own, times, abreast)):
        range_m = np.abs(ours.antenna - theirs.antenna)
        if range_m.min() > both_m:
            continue
        if keep_clear and (ours.unlikely or theirs.unlikely):
            continue
        gap_m = ours.gap_m(theirs)
        alongside = gap_m[0] <= _ALONGSIDE_M and _parting_ms(ours, theirs) < coupled_ms
        if alongside and not (cruise_abreast and any(_converge(own, other, each) for each in _CONVERGING_S)):
            return None
        if gap_m.min() > limits.passing_m:
            continue
        brisk = _greatest_speed_ms(ours, theirs) >= brisk_ms
        closing_ms = -np.minimum(np.diff(gap_m), np.diff(range_m))
        too_close = (gap_m[1:] <= limits.passing_m) & brisk & (closing_ms > _NARROWING_M)
        if too_close.any():
            second = int(too_close.argmax())
            meet_in_s = second + max(gap_m[second], 0.0) / closing_ms[second]
            contacts.append(Contact(second, float(meet_in_s), complex(ours.antenna[second])))
    return min(contacts, key=lambda contact: contact.close_in_s) if contacts else None


def _stay_apart(own: Motion, other: Motion, until: float, apart_m: float) -> bool:
    """Rules out most neighbours before their tracks are worked out."""
    apart_m += other.most_m(until)
    if abs(own.point - other.point) > apart_m + own.most_m(until):
        return True
    return bool(own.speed_ms) and all(np.abs(track.points - other.point).min() > apart_m for track in own.tracks())


def _converge(own: Motion, other: Motion, for_s: int) -> bool:
    """Whether the two have been closing sideways for so long, by their positions and by their courses alike."""
    ago = np.arange(-for_s, 1.0)
    times = min(own.fix.time, other.fix.time) + ago
    ours, theirs = own.past(times), other.past(times)
    if ours is None or theirs is None:
        return False
    # Seen along the mean of the two courses, vessels on one arc keep their distance.
    courses = np.unwrap(np.angle(ours.velocities + theirs.velocities))
    course, turn = trend(ago, courses)
    ahead = np.exp(1j * (course + turn * ago))
    between, parting = theirs.points - ours.points, theirs.velocities - ours.velocities
    reckoned = between[-1] + np.cumsum(parting) - parting.sum()
    # A barge ahead of its pusher swings out by so much in a bend, and back after it.
    swing_m = abs(between[0] * math.sin(cmath.phase(theirs.velocities[0] / ours.velocities[0]))) / 2
    for each in (between, reckoned):
        first_m, middle_m, last_m = np.abs((each / ahead).imag[[0, len(times) // 2, -1]])
        if not first_m > middle_m > last_m or first_m < max(last_m + _CONVERGING_M, _ALONGSIDE_M + swing_m):
            return False
    return True


def _keep_clear(own: Motion, other: Motion, limits: Limits) -> bool:
    """Whether the two are in lanes of their own, and the one astern hardly gains on the other."""
    ahead = cmath.rect(1, own.course) + cmath.rect(1, other.course)
    between = (other.point - own.point) * abs(ahead) / ahead
    gaining_ms = math.copysign(1, between.real) * (own.speed_ms - other.speed_ms)
    return abs(between.imag) > _ALONGSIDE_M + limits.passing_m and gaining_ms < COUPLED_MS


def _parting_ms(ours: Hull, theirs: Hull) -> float:
    """How fast the two move against each other now: over ground or, if they turn as one, as seen from our deck."""
    now, next_second = theirs.antenna[:2] - ours.antenna[:2]
    return min(abs(next_second - now), abs(next_second / ours.direction[1] - now / ours.direction[0]))


def _greatest_speed_ms(ours: Hull, theirs: Hull) -> np.ndarray:
    """In each second, the greatest of the two speeds and the relative speed."""
    our_step, their_step = np.diff(ours.antenna), np.diff(theirs.antenna)
    return np.maximum.reduce([np.abs(our_step), np.abs(their_step), np.abs(our_step - their_step)])


def _reach_m(motion: Motion) -> float:
    return reach_m(motion.vessel.particulars, class_b=bool(motion.fix.class_b))


def _hulls(motion: Motion, other: Motion, times: np.ndarray, abreast: bool) -> Iterator[Hull]:
    return _hulls_under_way(motion, times, abreast) if motion.speed_ms else _hulls_at_rest(motion, other, times)


def _hulls_under_way(motion: Motion, times: np.ndarray, abreast: bool) -> Iterator[Hull]:
    """Each possible hull on each possible track. It lies along the track, unless its heading says otherwise."""
    particulars, heading_deg = motion.vessel.particulars, motion.fix.heading_deg
    possible = shapes(particulars, class_b=bool(motion.fix.class_b), bow_known=True)
    tracks = motion.tracks()
    if abreast and motion.misses_bend and not particulars.length_m:
        tracks = tracks[:-1]  # beside another for minutes, each late turn would sweep an assumed length into it
    for track, made_m in product(tracks, motion.ways_m(times)):
        antenna = track.at(made_m)
        for extent, unlikely in possible:
            direction = _direction(track, extent, made_m)
            if heading_deg is not None:
                crab = cmath.phase(cmath.rect(1, math.radians(heading_deg)) / complex(_direction(track, extent, 0.0)))
                if abs(crab) > _CRABBING:
                    direction = direction * cmath.rect(1, crab)
                elif motion.leaves_lane:  # so far askew, its course may be the current's doing
                    direction = direction * np.exp(1j * crab * np.exp((times[0] - times) / _SWING_FADES_S))
            yield Hull(antenna, direction, extent, unlikely)


def _hulls_at_rest(motion: Motion, other: Motion, times: np.ndarray) -> Iterator[Hull]:
    """Each possible hull in each way that it may lie. One that creeps may go on doing so, or stop."""
    still = np.full(len(times), motion.point)
    places = [still, still + motion.creep * (times - motion.fix.time)] if motion.creep else [still]
    for track, bow_known in _ways_to_lie(motion, other):
        for extent, unlikely in shapes(
            motion.vessel.particulars, class_b=bool(motion.fix.class_b), bow_known=bow_known
        ):
            direction = np.full(len(times), _direction(track, extent, 0.0))
            yield from (Hull(antenna, direction, extent, unlikely) for antenna in places)


def _ways_to_lie(motion: Motion, other: Motion) -> list[tuple[ForeseenTrack, bool]]:
    """The lines along which a vessel at rest may lie, each with whether its bow is known to point along it."""
    if motion.fix.heading_deg is not None:
        return [(ForeseenTrack.straight(motion.point, cmath.rect(1, math.radians(motion.fix.heading_deg))), True)]
    along_waterway = motion.tracks()
    line = along_waterway[0] if along_waterway else other.tracks()[0].beside(motion.point)
    run_in = motion.run_in()
    if run_in is None:
        return [(line, False)]
    agreement = (run_in / complex(_direction(line, HullExtent(0, 0, 0, 0), 0.0))).real
    if abs(agreement) > math.cos(CROSSING):
        if other.cruises:  # it may have come astern after all
            return [(line, False)]
        return [(line if agreement > 0 else ForeseenTrack(-line.along_m[::-1], line.points[::-1]), True)]
    # Beside a waterway it has since swung parallel to the bank. Elsewhere it may well lie as it came.
    return [(line, False)] if along_waterway else [(line, False), (ForeseenTrack.straight(motion.point, run_in), True)]


def _direction(track: ForeseenTrack, extent: HullExtent, made_m: np.ndarray | float) -> np.ndarray:
    """From the stern to the bow, with both on the track. They are a metre farther out, so that there is a direction."""
    chord = track.at(made_m + extent.bow + 1) - track.at(made_m - extent.stern - 1)
    return np.exp(1j * np.angle(chord))
