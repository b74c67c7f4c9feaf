"""How a vessel moves, from its last few reports, and the way that it will make."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from inland_ecdis.chart.geodesy import KNOT_MS
from inland_ecdis.chart.waterways import Waterways
from inland_ecdis.traffic.alarms.lanes import Lane, Plane
from inland_ecdis.traffic.vessel import Fix

P = {"mem": 30.0, "settle": 60.0, "askew": 20.0, "ridge": 60.0, "slow": 0.01}
_STEP_M = 10.0
_LANE_RENEWED_M = 200.0
_ASTERN_M = 200.0


class _Report(NamedTuple):
    time: float
    point: complex
    speed_ms: float
    course: float


class Way(NamedTuple):
    """A line through the last position, which is at 0 m, and the speed along it."""

    along_m: np.ndarray
    points: np.ndarray
    time: float
    speed_ms: float
    slowing_ms2: float = 0.0
    course: float = 0.0

    def made_m(self, times: np.ndarray) -> np.ndarray:
        elapsed = np.clip(times - self.time, 0, self.speed_ms / self.slowing_ms2 if self.slowing_ms2 else None)
        return elapsed * (self.speed_ms - self.slowing_ms2 * elapsed / 2)

    def at(self, along_m: np.ndarray) -> np.ndarray:
        return np.interp(along_m, self.along_m, self.points)


class Motion:
    def __init__(self, plane: Plane, waterways: Waterways | None) -> None:
        self._plane, self._waterways = plane, waterways
        self._reports: list[_Report] = []
        self._lane: Lane | None = None
        self._lane_made: tuple[complex, float, float] | None = None
        self._way: Way | None = None
        self.point = 0j
        self.time = -math.inf
        self.speed_ms = 0.0

    def add(self, fix: Fix) -> None:
        point = self._plane.point(fix.lon, fix.lat)
        if (fix.time, point) == (self.time, self.point):
            return
        self.time, self.point, self._way = fix.time, point, None
        if fix.stopped or fix.sog_kn is None or fix.cog_deg is None:
            self._reports, self.speed_ms = [], 0.0
            return
        self.speed_ms = fix.sog_kn * KNOT_MS
        recent = [each for each in self._reports if 0 < fix.time - each.time <= P["mem"]]
        self._reports = [*recent, _Report(fix.time, point, self.speed_ms, math.radians(fix.cog_deg))]

    def way(self, ahead_s: float) -> Way:
        if self._way is None:
            self._way = self._predicted(ahead_s)
        return self._way

    def _predicted(self, ahead_s: float) -> Way:
        times, points, speeds, courses = map(np.array, zip(*self._reports))
        times = times - self.time
        courses = np.unwrap(courses)
        length_m = self.speed_ms * (ahead_s + 60) + _ASTERN_M
        along_m = np.arange(-_ASTERN_M, length_m + _STEP_M, _STEP_M)
        middles_m = along_m[1:] - _STEP_M / 2
        lane = self._lane_for(courses[-1], length_m)
        bearings = None
        if lane:
            foot_m, right_m = lane.foot(self.point)
            askew = np.angle(np.exp(1j * (courses - lane.bearing(foot_m + times * self.speed_ms))))
            mean = np.average(askew, weights=np.exp(times / P.get("tau", 10.0)))
            if abs(mean) < math.radians(P["askew"]):
                # Outside a bend the way is longer than the axis.
                axis_m = foot_m + np.arange(-2 * _ASTERN_M, 2 * length_m, _STEP_M)
                turned = lane.bearing(axis_m)
                way_m = np.maximum.accumulate(axis_m - foot_m - right_m * (turned - lane.bearing(foot_m)))
                bearings = np.interp(middles_m, way_m, turned) + mean * np.exp(
                    -np.maximum(middles_m, 0) / self.speed_ms / P["settle"]
                )
        if bearings is None:
            course, turn = _trend(times, courses)
            bearings = course + np.clip(turn * middles_m / self.speed_ms, -math.pi / 2, math.pi / 2)
        line = np.concatenate([[0], np.cumsum(_STEP_M * np.exp(1j * bearings))])
        zero = round(_ASTERN_M / _STEP_M)
        speed_ms, gain = _trend(times, speeds)
        return Way(
            along_m,
            line - line[zero] + self.point,
            self.time,
            max(speed_ms, 0.0),
            -gain if gain < -P["slow"] else 0.0,
            bearings[zero],
        )

    def _lane_for(self, course: float, length_m: float) -> Lane | None:
        made = self._lane_made
        if not made or abs(self.point - made[0]) > _LANE_RENEWED_M or math.cos(course - made[1]) < 0.9:
            self._lane = Lane.around(self._waterways, self._plane, self.point, course, length_m + 2 * _LANE_RENEWED_M)
            self._lane_made = (self.point, course, length_m)
        return self._lane


def _trend(times: np.ndarray, values: np.ndarray) -> tuple[float, float]:
    """The value at time 0 and its rate."""
    middle, mean = times.mean(), values.mean()
    rate = float((times - middle) @ (values - mean) / (((times - middle) ** 2).sum() + P["ridge"]))
    return float(mean - rate * middle), rate
