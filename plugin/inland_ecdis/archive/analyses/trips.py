"""Each vessel's track, cut into trips at its stops and at the gaps in its reports."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from inland_ecdis.archive.analyses.defaults import MIN_STOP_S, MIN_TRIP_M, UNDER_WAY_KMH
from inland_ecdis.archive.analyses.steps import Step
from inland_ecdis.base.geodesy import WGS84, LocalPlane
from inland_ecdis.traffic.vessels.vessel import Fix

STOP, EDGE = "stop", "edge"  # with a step's GAP and JUMP, what a trip begins and ends with
_STOP_RADIUS_M = 50.0


class Trip:
    """A vessel's way from one stop, gap or edge of the data to the next."""

    def __init__(self, mmsi: int, start: Fix, begins_with: str) -> None:
        self.mmsi = mmsi
        self.start = self.end = start
        self.points = [(start.lon, start.lat, start.time)]
        self.length_m = 0.0
        self.jumps = 0
        self.begins_with, self.ends_with = begins_with, EDGE

    def add(self, step: Step) -> None:
        self.end = step.end
        self.points.append((step.end.lon, step.end.lat, step.end.time))
        self.length_m += step.length_m
        self.jumps += step.jumps

    @property
    def period(self) -> tuple[float, float]:
        return self.start.time, self.end.time

    @property
    def course_deg(self) -> float:
        """The bearing from its first point to its last."""
        return WGS84.inv(self.start.lon, self.start.lat, self.end.lon, self.end.lat)[0] % 360


class Stop(NamedTuple):
    """A time for which a vessel lay at one place."""

    mmsi: int
    start: Fix
    period: tuple[float, float]
    start_seen: bool  # false if it may have begun earlier
    end_seen: bool


class _TrackCutter:
    """Cuts one vessel's steps into trips and stops, from one gap to the next."""

    def __init__(self, mmsi: int, start: Fix, begins_with: str) -> None:
        self._trip = Trip(mmsi, start, begins_with)
        self._rest: Fix | None = None  # where it slowed down, as long as it stays there
        self._is_stop = self._start_seen = False
        self._since_rest: list[Step] = []  # not yet part of a trip, for they may turn out to be a stop

    def follow(self, step: Step, min_stop_s: float) -> Iterator[Trip | Stop]:
        rest = self._rest
        if rest and LocalPlane(rest.lon, rest.lat).distance_m(step.end.lon, step.end.lat) > _STOP_RADIUS_M:
            yield from self._leave_rest(end_seen=True)
        slow = min_stop_s > 0 and step.speed_kmh < UNDER_WAY_KMH and step.length_m <= _STOP_RADIUS_M
        if slow and not self._rest:
            self._rest = step.start
            self._start_seen = len(self._trip.points) > 1 or self._trip.begins_with == STOP
        if not self._rest:
            self._trip.add(step)
            return
        self._since_rest.append(step)
        if slow and step.end.time - self._rest.time >= min_stop_s:
            if not self._is_stop:
                self._trip.ends_with = STOP
                yield self._trip
            self._is_stop = True
            self._since_rest = []
            self._trip = Trip(step.mmsi, step.end, STOP)

    def end(self, cause: str) -> Iterator[Trip | Stop]:
        yield from self._leave_rest(end_seen=False)
        self._trip.ends_with = cause
        yield self._trip

    def _leave_rest(self, *, end_seen: bool) -> Iterator[Stop]:
        if self._rest and self._is_stop:
            period = (self._rest.time, self._trip.start.time)
            yield Stop(self._trip.mmsi, self._rest, period, self._start_seen, end_seen)
        for step in self._since_rest:
            self._trip.add(step)
        self._rest = None
        self._is_stop = False
        self._since_rest = []


def trips_and_stops(
    steps: Iterable[Step], min_stop_s: float = MIN_STOP_S, min_length_m: float = MIN_TRIP_M
) -> Iterator[Trip | Stop]:
    """Cuts the tracks. With `min_stop_s` 0 there are no stops, and the trips are whole tracks."""
    for found in _cut(steps, min_stop_s):
        if isinstance(found, Stop) or (len(found.points) > 1 and found.length_m >= min_length_m):
            yield found


def _cut(steps: Iterable[Step], min_stop_s: float) -> Iterator[Trip | Stop]:
    cutters: dict[int, _TrackCutter] = {}
    for step in steps:
        if step.broken:
            if step.key in cutters:
                yield from cutters[step.key].end(step.broken)
            cutters[step.key] = _TrackCutter(step.mmsi, step.end, step.broken)
        else:
            if step.key not in cutters:
                cutters[step.key] = _TrackCutter(step.mmsi, step.start, EDGE)
            yield from cutters[step.key].follow(step, min_stop_s)
    for cutter in cutters.values():
        yield from cutter.end(EDGE)
