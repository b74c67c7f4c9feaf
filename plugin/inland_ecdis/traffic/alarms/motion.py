"""How a vessel moves, from its last reports, and the tracks that it may follow.

Points and velocities are complex numbers, as in `LocalPlane`, and angles are radians.
"""

from __future__ import annotations

import cmath
import math
from operator import attrgetter
from typing import NamedTuple

import numpy as np

from inland_ecdis.base.geodesy import LocalPlane
from inland_ecdis.base.units import KMH_PER_MS, KNOT_MS
from inland_ecdis.chart.waterways import Waterways
from inland_ecdis.traffic.alarms.lanes import SmoothAxis
from inland_ecdis.traffic.alarms.steering import CROSSING, RECENT_S, Steered, prospects, trend
from inland_ecdis.traffic.vessels.motion_check import CONTRADICTED
from inland_ecdis.traffic.vessels.vessel import Fix, Vessel

_REMEMBERED_S = 180.0
_STOPPING_S = 400.0  # a loss of speed that would take longer to stop the vessel is noise
_BASE_S = 10.0  # over less time, two positions give no course
_LEAST_MS = 0.75  # the course of a vessel that creeps does not show how it lies
_CREEPING_BASE_S = 20.0
_CRUISING_MS = 10 / KMH_PER_MS
_RUN_IN_M = 75.0  # a vessel may back into a berth, but hardly so far in a straight line
_STRAIGHT = 0.95  # the least ratio of a run's chord to its length
_STEP_M = 10.0
_HULL_M = 200.0  # a track reaches this far beyond the antenna's way, to lay the hull on
_FRESH_S = 60.0  # an older fix needs longer tracks, and its turn and slowing may be over
_LANE_RENEWED_M = 200.0
_LANE_RENEWED_COS = math.cos(math.radians(25))

_place_and_velocity = attrgetter("time", "lon", "lat", "sog_kn", "cog_deg")


class Outlook(NamedTuple):
    """What a prediction depends on besides the reports."""

    plane: LocalPlane
    waterways: Waterways | None
    ahead_s: float


class ForeseenTrack(NamedTuple):
    """A line through the last position, which is at 0 m."""

    along_m: np.ndarray
    points: np.ndarray

    @classmethod
    def through(cls, point: complex, along_m: np.ndarray, bearings: np.ndarray) -> ForeseenTrack:
        """The track that has these bearings at these distances from the point."""
        steps = _STEP_M * np.exp(0.5j * (bearings[1:] + bearings[:-1]))
        line = np.concatenate([[0], np.cumsum(steps)])
        return cls(along_m, line - np.interp(0, along_m, line) + point)

    @classmethod
    def straight(cls, point: complex, direction: complex) -> ForeseenTrack:
        along_m = np.array([-_HULL_M, _HULL_M])
        return cls(along_m, point + direction * along_m)

    def at(self, along_m: np.ndarray | float) -> np.ndarray:
        return np.interp(along_m, self.along_m, self.points)

    def beside(self, point: complex) -> ForeseenTrack:
        """The same curve, moved sideways to pass through `point`."""
        nearest = np.abs(self.points - point).argmin()
        return ForeseenTrack(self.along_m - self.along_m[nearest], self.points - self.points[nearest] + point)


class Past(NamedTuple):
    """A vessel's reports, interpolated to a row of times."""

    points: np.ndarray
    velocities: np.ndarray


class Motion:
    """One vessel's speed, turn and slowing, smoothed over its reports."""

    def __init__(self, vessel: Vessel, fix: Fix, outlook: Outlook, now: float) -> None:
        self.vessel = vessel
        self.fix = fix
        self.leaves_lane = self.misses_bend = False  # known once its tracks are
        self._outlook = outlook
        self._reports: list[tuple[float, float, float]] = []  # time, speed in m/s, course
        self._lane: SmoothAxis | None = None
        self._lane_made: tuple[complex, float] | None = None  # at which point, on which course
        self._moved_at = fix.time  # when its position last changed
        self._take(fix)
        self._age(now)

    def update(self, vessel: Vessel, fix: Fix, outlook: Outlook, now: float) -> None:
        """Takes in the vessel as it is now. Its tracks stay unless it has a new position or the outlook has changed."""
        self.vessel = vessel
        if (fix.lon, fix.lat) != (self.fix.lon, self.fix.lat) or fix.stopped:
            self._moved_at = fix.time
        if outlook != self._outlook:
            self._outlook = outlook
            self._lane_made = None
            self._take(fix)
        elif _place_and_velocity(fix) != _place_and_velocity(self.fix):
            self._take(fix)
        else:
            self.fix = fix  # its heading may be newer
        self._age(now)

    def _take(self, fix: Fix) -> None:
        if fix.doubt is CONTRADICTED and self.fix.doubt is not CONTRADICTED:
            self._reports = []  # they were wrong, and would look like a turn
        self.fix = fix
        self.point = self._outlook.plane.to_complex(fix.lon, fix.lat)
        self._tracks: list[ForeseenTrack] | None = None
        self._oldest_s = _FRESH_S  # the age of the fix that the tracks allow for
        self.speed_ms = self._slowing_ms2 = 0.0
        velocity = self._velocity()
        self.course = cmath.phase(velocity)
        self.creep = self._creep(velocity)
        if abs(velocity) < _LEAST_MS:
            self._reports = []
            return
        self._reports = [report for report in self._reports if 0 < fix.time - report[0] <= _REMEMBERED_S]
        if len(self._reports) > 1 and _is_spike(self._reports[-2][2], self._reports[-1][2], self.course):
            self._reports.pop()
        self._reports.append((fix.time, abs(velocity), self.course))
        times, speeds, _ = np.array([report for report in self._reports if fix.time - report[0] <= RECENT_S]).T
        speed_ms, gain_ms2 = trend(times - fix.time, speeds)
        self.speed_ms = max(speed_ms, abs(velocity) / 2)
        if -gain_ms2 * _STOPPING_S > self.speed_ms:
            self._slowing_ms2 = -gain_ms2

    def _age(self, now: float) -> None:
        """Lengthens the tracks of a vessel that has not reported for long."""
        if self.speed_ms and now - self._reckoned_from() > self._oldest_s:
            self._oldest_s = 2 * (now - self._reckoned_from())
            self._slowing_ms2 = 0.0
            self._tracks = None
            self._lane_made = None

    def _reckoned_from(self) -> float:
        """The time of the position. Of one that is stuck, it is when it stuck, until that is too long ago to tell."""
        is_stuck = self.fix.stuck and self.fix.time - self._moved_at <= _REMEMBERED_S
        return self._moved_at if is_stuck else self.fix.time

    def ways_m(self, times: np.ndarray) -> list[np.ndarray]:
        """The ways that it may have made by each time. If its position is stuck, either that or its speed is wrong."""
        made_m = self._made_m(times)
        return [made_m, 0 * made_m, self.speed_ms * (times - self._reckoned_from())] if self.fix.stuck else [made_m]

    def _made_m(self, times: np.ndarray) -> np.ndarray:
        """The way made from the last fix to each time. A vessel that slows down goes on doing so until it stops."""
        stops_s = self.speed_ms / self._slowing_ms2 if self._slowing_ms2 else math.inf
        elapsed = np.minimum(times - self.fix.time, stops_s)
        return elapsed * (self.speed_ms - self._slowing_ms2 * elapsed / 2)

    @property
    def cruises(self) -> bool:
        """Whether it is too fast to be coming to a berth or into a lock."""
        return self.speed_ms >= _CRUISING_MS

    def most_m(self, time: float) -> float:
        """It gets no farther than this from its last fix by that time."""
        return (self.speed_ms + abs(self.creep)) * (time - self._reckoned_from())

    def tracks(self) -> list[ForeseenTrack]:
        """The tracks that it may follow. A vessel at rest has one along the waterway, or none if it is far from any."""
        if self._tracks is None:
            way_m = self.speed_ms * (self._outlook.ahead_s + self._oldest_s)
            along_m = np.arange(-_HULL_M, way_m + _HULL_M + _STEP_M, _STEP_M)
            found = self._under_way(along_m) if self.speed_ms else self._at_rest(along_m)
            self._tracks = [ForeseenTrack.through(self.point, along_m, bearings) for bearings in found]
        return self._tracks

    def past(self, times: np.ndarray) -> Past | None:
        """How it moved at these times, if it was under way by the first of them."""
        trail = [each for each in self.vessel.trail if times[0] - RECENT_S <= each[0] < self.fix.time]
        if not (trail and self._reports) or max(trail[0][0], self._reports[0][0]) > times[0]:
            return None
        placed = [*(self._outlook.plane.to_complex(lon, lat) for _, lon, lat in trail), self.point]
        points = np.interp(times, [*(time for time, _, _ in trail), self.fix.time], placed)
        reported, speeds, courses = np.array(self._reports).T
        return Past(points, np.interp(times, reported, speeds * np.exp(1j * courses)))

    def run_in(self) -> complex | None:
        """The direction of the straight run with which it came to where it lies, if it made one."""
        plane = self._outlook.plane
        points = np.array([*(plane.to_complex(lon, lat) for _, lon, lat in self.vessel.trail[::3]), self.point])
        chord = complex(points[-1] - points[0])
        if abs(chord) < max(_RUN_IN_M, _STRAIGHT * np.abs(np.diff(points)).sum()):
            return None
        return chord / abs(chord)

    def _velocity(self) -> complex:
        """The velocity as reported or, for a vessel that reports no course or no speed, as its trail shows."""
        fix = self.fix
        if fix.stopped:
            return 0
        if fix.sog_kn is not None and fix.cog_deg is not None:
            return cmath.rect(fix.sog_kn * KNOT_MS, math.radians(fix.cog_deg))
        return self._made_good(_BASE_S)

    def _creep(self, velocity: complex) -> complex:
        """The velocity of a vessel that creeps, if its positions bear it out. A moored one's is noise."""
        if not 0 < abs(velocity) < _LEAST_MS:
            return 0
        made_good = self._made_good(_CREEPING_BASE_S)
        return velocity if abs(made_good - velocity) < abs(velocity) / 2 else 0

    def _made_good(self, base_s: float) -> complex:
        for time, lon, lat in reversed(self.vessel.trail):
            if self.fix.time - time >= base_s:
                return (self.point - self._outlook.plane.to_complex(lon, lat)) / (self.fix.time - time)
        return 0

    def _at_rest(self, along_m: np.ndarray) -> list[np.ndarray]:
        waterways = self._outlook.waterways
        river = waterways.locate(self.fix.lon, self.fix.lat) if waterways else None
        lane = self._lane_for(math.radians(river.axis_deg), along_m[-1]) if river else None
        return [lane.bearings_beside(*lane.foot(self.point), along_m)] if lane else []

    def _under_way(self, along_m: np.ndarray) -> list[np.ndarray]:
        times, _, courses = np.array(self._reports).T
        steered = Steered(times - self.fix.time, np.unwrap(courses), self.speed_ms)
        course, _ = steered.course_and_turn()
        lane = self._lane_for(course, along_m[-1])
        found, self.leaves_lane, self.misses_bend = prospects(steered, lane, self.point, along_m)
        if self._oldest_s > _FRESH_S:
            found.append(np.full(len(along_m), self.course))  # as the list and the map reckon
            self.misses_bend = False
        return found

    def _lane_for(self, course: float, length_m: float) -> SmoothAxis | None:
        """The lane around the vessel. It is made anew only when the vessel has moved on or turned."""
        if self._lane_made:
            made_at, made_course = self._lane_made
            if abs(self.point - made_at) <= _LANE_RENEWED_M and math.cos(course - made_course) >= _LANE_RENEWED_COS:
                return self._lane
        plane, waterways, _ = self._outlook
        self._lane = SmoothAxis.around(waterways, plane, self.point, course, length_m + 2 * _LANE_RENEWED_M)
        self._lane_made = (self.point, course)
        return self._lane


def _is_spike(before: float, course: float, after: float) -> bool:
    """Whether a course lies far from both its neighbours, which agree."""
    return max(math.cos(course - before), math.cos(course - after)) < math.cos(CROSSING) < math.cos(after - before)
