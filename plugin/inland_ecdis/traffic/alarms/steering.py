"""The courses that a vessel under way may steer from here on, judged by those that it has steered.

Angles are radians. "Askew" is the angle between a vessel's course and the waterway.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from inland_ecdis.traffic.alarms.lanes import SmoothAxis

RECENT_S = 30.0  # speed, course and their rates come from the reports of this time
CROSSING = math.radians(20.0)  # more askew than this, a vessel does not follow the waterway
_DAMPING_S2 = 60.0  # reports close together show little of a rate
_COURSE_NOISE = math.radians(2.5)
_ASKEW_MEAN_S = 10.0
_ASKEW_FADES_S = 150.0  # a vessel that changes sides straightens up before the bank
_LEAVING = math.radians(7.0)
_LEAVING_PER_S = math.radians(0.35)
_MISSED_BEND = math.radians(4.0)  # in RECENT_S; less may be a flaw of the axis
_PERIOD_S = 20.0  # the mean of so long is rid of the noise, and still shows each swing
_SWING_M = 80.0  # an antenna may be this far behind the middle of the hull
_LEAST_SWING = math.radians(1.0)


class Steered(NamedTuple):
    """A vessel's courses of the last minutes. The newest is at time 0."""

    times: np.ndarray
    courses: np.ndarray  # unwrapped
    speed_ms: float

    def course_and_turn(self) -> tuple[float, float]:
        recent = self.times >= -RECENT_S
        return trend(self.times[recent], self.courses[recent], _COURSE_NOISE)


class Prospects(NamedTuple):
    """All the ways in which a vessel may go on."""

    bearings: list[np.ndarray]  # each has the course at a row of distances
    leaves_lane: bool = False  # it follows the waterway, but clearly askew
    misses_bend: bool = False  # then the last way is straight on


def prospects(steered: Steered, lane: SmoothAxis | None, point: complex, along_m: np.ndarray) -> Prospects:
    """With the waterway, free of it, or both while that is open."""
    course, turn = steered.course_and_turn()
    ahead_s = along_m / steered.speed_ms
    if lane is None:
        return Prospects([_without_waterway(steered, course, turn, ahead_s)])

    foot = lane.foot(point)
    recent = steered.times >= -RECENT_S
    times = steered.times[recent]
    asked = lane.bearings_beside(*foot, times * steered.speed_ms)
    past_askew = np.angle(np.exp(1j * (steered.courses[recent] - asked)))
    weights = np.exp(times / _ASKEW_MEAN_S)
    askew = float(past_askew @ weights / weights.sum())
    if abs(askew) > CROSSING:
        return Prospects([_holding(course, turn, ahead_s)])

    keeping_lane = lane.bearings_beside(*foot, along_m)
    found = [keeping_lane + askew * np.exp(-np.maximum(ahead_s, 0) / _ASKEW_FADES_S)]

    # In a bend the stern swings out, so an antenna there seems to drift while the vessel keeps its lane.
    astern, here, ahead = np.interp((-_SWING_M / 2, 0, _SWING_M / 2), along_m, keeping_lane)
    bend = ahead - astern
    if askew * bend < 0 and _LEAST_SWING < abs(askew) < abs(bend):
        found.append(keeping_lane)

    _, askew_per_s = trend(times, past_askew)
    _, asked_per_s = trend(times, asked)
    if abs(askew_per_s) > _LEAVING_PER_S or abs(askew) > _LEAVING:
        # A turn that began askew to the other side brings the vessel back to the waterway, and ends there.
        comes_back = past_askew[0] * np.sign(turn) < -_COURSE_NOISE
        most = np.maximum((keeping_lane - here) * np.sign(turn), 0) + (0 if comes_back else abs(turn) * RECENT_S)
        turned = np.minimum(abs(turn) * ahead_s, np.maximum.accumulate(most * (along_m >= 0)))
        found.append(_holding(course, np.sign(turn), turned))
    elif abs(asked_per_s) * RECENT_S > _MISSED_BEND and abs(askew_per_s / asked_per_s + 1) < 0.5:
        # It has taken less than half of the bend.
        return Prospects([*found, _holding(course, 0.0, ahead_s)], misses_bend=True)
    return Prospects(found, abs(askew) > _LEAVING)


def _without_waterway(steered: Steered, course: float, turn: float, ahead_s: np.ndarray) -> np.ndarray:
    """It holds its turn, unless that has just brought it back to the course from which it gave way."""
    side = math.copysign(1, turn)
    means = _means(steered.times, side * steered.courses)
    before = float(means[: means.argmin() + 1].max())
    recent = side * steered.courses[steered.times >= -RECENT_S]
    if before - max(means.min(), recent.min()) > _LEAVING and abs(recent[-1] - before) < _COURSE_NOISE:
        return _holding(side * recent[-1], 0.0, ahead_s)
    return _holding(course, turn, ahead_s)


def _holding(course: float, turn: float, ahead_s: np.ndarray) -> np.ndarray:
    return course + np.clip(turn * ahead_s, -math.pi / 2, math.pi / 2)


def _means(times: np.ndarray, values: np.ndarray) -> np.ndarray:
    """The mean of each period that has a report, the oldest first."""
    periods = (-times // _PERIOD_S).astype(int)
    counts = np.bincount(periods)
    return (np.bincount(periods, values)[counts > 0] / counts[counts > 0])[::-1]


def trend(times: np.ndarray, values: np.ndarray, noise: float = 0.0) -> tuple[float, float]:
    """The value at time 0 and the rate of a fitted line. A rate that `noise` could explain counts for little."""
    middle, mean = times.sum() / len(times), values.sum() / len(times)
    around = times - middle
    spread_s2 = around @ around + _DAMPING_S2
    rate = float(around @ (values - mean) / spread_s2)
    if noise:
        rate *= rate**4 / (rate**4 + (noise**2 / spread_s2) ** 2)
    return float(mean - rate * middle), rate
