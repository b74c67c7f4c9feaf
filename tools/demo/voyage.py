"""How a vessel moves: along a course, in a lane beside it, at a speed that changes smoothly."""

from __future__ import annotations

import math
from dataclasses import dataclass
from datetime import datetime, timezone
from functools import cached_property

import numpy as np

from tools.demo.plane import Course, Knots, Position, bearing, eased

START = datetime(2026, 6, 15, 10, tzinfo=timezone.utc)
#: In seconds from the start, as are all times here. The README's picture shows POSTER.
DURATION, POSTER = 1200, 300


@dataclass(frozen=True)
class Voyage:
    course: Course
    #: Where the middle of the hull is at the poster's instant.
    along: float
    #: Offset to the right of the course, by place along it.
    lane: Knots = ((0, 0),)
    #: Speed by time.
    speed_kmh: Knots = ((0, 0),)
    #: Whether the bow points against the course, which on the river is upstream.
    upstream: bool = False
    #: How far the bow is held to starboard of the track, against the current, by time.
    crab_deg: Knots = ((0, 0),)

    def middle(self, time: float) -> Position:
        return self._in_lane(self._along(time))

    def heading_deg(self, time: float) -> float:
        # A chord, since a long hull does not follow each turn of its track.
        along, ahead = self._along(time), -25 if self.upstream else 25
        track = bearing(self._in_lane(along - ahead), self._in_lane(along + ahead))
        return (track + eased(self.crab_deg, time)) % 360

    def turn_deg_min(self, time: float) -> float:
        change = self.heading_deg(time + 3) - self.heading_deg(time - 3)
        return 10 * math.remainder(change, 360)

    def _in_lane(self, along: float) -> Position:
        return self.course.at(along, eased(self.lane, along))

    def _along(self, time: float) -> float:
        times, way = self._way_made
        made = float(np.interp(time, times, way) - np.interp(POSTER, times, way))
        return self.along + (-made if self.upstream else made)

    @cached_property
    def _way_made(self) -> tuple[np.ndarray, np.ndarray]:
        times = np.arange(-10, DURATION + 10)
        return times, np.cumsum([eased(self.speed_kmh, time - 0.5) / 3.6 for time in times])
