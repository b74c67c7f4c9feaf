"""Meetings, overtakings and crossings of vessels under way.

Each step is set against those of other vessels that were near at that time. Only the last minutes are kept.
"""

from __future__ import annotations

import cmath
import math
from collections import defaultdict, deque
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from inland_ecdis.archive.analyses.defaults import ENCOUNTER_M, ROUGH_GAP_S, UNDER_WAY_KMH
from inland_ecdis.archive.analyses.steps import Step, Steps
from inland_ecdis.base.geodesy import LocalPlane, LonLat, metres_per_degree, wrap_180

MEETING, OVERTAKING, CROSSING = KINDS = ("meeting", "overtaking", "crossing")
_SAME_WAY_DEG, _OPPOSITE_DEG = 45.0, 135.0
_CLEAR_M = 30.0  # so far ahead or astern is beyond doubt; two transponders on one convoy never change places by it
_WATCHED_M = 100.0  # beyond the greatest distance, so as to see them come and go
_CELL_DEG = 0.01


class Encounter(NamedTuple):
    """Two vessels where their antennas are nearest. In an overtaking `a` overtakes; otherwise it has the lower MMSI."""

    kind: str
    time: float
    distance_m: float
    a: Step
    b: Step

    @property
    def place(self) -> LonLat:
        (lon_a, lat_a), (lon_b, lat_b) = self.a.place_at(self.time), self.b.place_at(self.time)
        return (lon_a + lon_b) / 2, (lat_a + lat_b) / 2

    @property
    def gap_s(self) -> float:
        """The longer of the two times between reports that the encounter is interpolated over."""
        return max(self.a.seconds, self.b.seconds)

    @property
    def is_uncertain(self) -> bool:
        """Whether its place, distance and side rest on a guess at the way between two reports."""
        return round(self.gap_s, 1) > ROUGH_GAP_S

    @property
    def rel_speed_kmh(self) -> float:
        return abs(self.b.speed_kmh * _course(self.b, self.time) - self.a.speed_kmh * _course(self.a, self.time))

    @property
    def rel_heading(self) -> tuple[float, str]:
        """The heading of b minus that of a, and whether it is from `heading` or, lacking one, from `course`."""
        a, b = self.a.nearest_report(self.time).heading_deg, self.b.nearest_report(self.time).heading_deg
        if a is None or b is None:
            a, b = round(self.a.course_deg(self.time), 1), round(self.b.course_deg(self.time), 1)
            return round(_turn_deg(a, b), 1), "course"
        return _turn_deg(a, b), "heading"

    @property
    def side(self) -> str:
        """The side of a on which b passed."""
        across = (_offset_m(self.a, self.b, self.time) / _course(self.a, self.time)).imag
        return "starboard" if across > 0 else "port"


def _course(step: Step, time: float) -> complex:
    """The course as a vector of length 1 in a `LocalPlane`."""
    return cmath.rect(1, math.radians(step.course_deg(time)))


def _turn_deg(start: float, end: float) -> float:
    """The turn to starboard from one direction to another. Half a turn is +180, and none is never -0."""
    return 0.0 - wrap_180(start - end)


def _offset_m(a: Step, b: Step, time: float) -> complex:
    return LocalPlane(*a.place_at(time)).to_complex(*b.place_at(time))


class _Pair:
    """Two vessels for as long as they stay near each other."""

    def __init__(self) -> None:
        self.until = -math.inf
        self._nearest: Encounter | None = None
        self._nearest_abreast: Encounter | None = None  # since one was last clearly ahead
        self._b_ahead: bool | None = None
        self._changed_places = self._closed = self._opened = False

    def follow(self, nearest: Encounter, start: complex, end: complex) -> Encounter | None:
        """Takes b's offset from a at both ends of a moment. Returns an earlier overtaking, if they change back."""
        a, b = _course(nearest.a, nearest.time), _course(nearest.b, nearest.time)
        undone = None
        if (a / b).real > 0:
            ahead = (a + b) / abs(a + b)
            undone = self._note_order((start / ahead).real)
            self._nearest_abreast = _nearer(self._nearest_abreast, nearest)
            undone = self._note_order((end / ahead).real) or undone
        self._nearest = _nearer(self._nearest, nearest)
        if way := end - start:
            self._closed |= (start / way).real * abs(way) < -_CLEAR_M
            self._opened |= self._closed and (end / way).real * abs(way) > _CLEAR_M
        return undone

    def _note_order(self, b_ahead_m: float) -> Encounter | None:
        if abs(b_ahead_m) < _CLEAR_M:
            return None
        undone = None
        if self._b_ahead is not None and self._b_ahead != (b_ahead_m > 0):
            if self._changed_places:
                undone = self.outcome()
                self._nearest = self._nearest_abreast
            self._changed_places = True
        self._b_ahead = b_ahead_m > 0
        self._nearest_abreast = None
        return undone

    def outcome(self) -> Encounter | None:
        """Their encounter, or None unless they were seen to pass each other."""
        if (found := self._nearest) is None:
            return None
        angle = abs(wrap_180(found.a.course_deg(found.time) - found.b.course_deg(found.time)))
        if angle > _SAME_WAY_DEG:
            return found._replace(kind=MEETING if angle >= _OPPOSITE_DEG else CROSSING) if self._opened else None
        if not self._changed_places:
            return None
        ahead, astern = (found.b, found.a) if self._b_ahead else (found.a, found.b)
        return found._replace(kind=OVERTAKING, a=ahead, b=astern)


def _nearer(known: Encounter | None, new: Encounter) -> Encounter:
    return new if known is None or new.distance_m < known.distance_m else known


def encounters(
    steps: Steps, max_distance_m: float = ENCOUNTER_M, min_speed_kmh: float = UNDER_WAY_KMH
) -> Iterator[Encounter]:
    """Finds the encounters. Each comes once the two have parted, so roughly in order of time."""
    for found in _Search(max_distance_m + _WATCHED_M).run(steps, min_speed_kmh):
        if found and found.distance_m <= max_distance_m:
            yield found


class _Search:
    """The last minutes of all vessels, and the pairs of them that are within reach of each other."""

    def __init__(self, reach_m: float) -> None:
        self._reach_m = reach_m
        self._recent: dict[int, deque[Step]] = defaultdict(deque)
        self._cells: dict[tuple[int, int], dict[int, float]] = defaultdict(dict)  # who was there until when
        self._pairs: dict[tuple[int, int], _Pair] = {}

    def run(self, steps: Steps, min_speed_kmh: float) -> Iterator[Encounter | None]:
        forgotten = -math.inf
        for step in steps:
            if steps.last_time > forgotten + 2 * steps.delay_s:
                forgotten = steps.last_time - steps.delay_s
                yield from self._forget(forgotten)
            if step.broken or step.speed_kmh < min_speed_kmh:
                continue
            for other in self._near(step):
                for theirs in self._during(other, step):
                    yield from (
                        self._compare(step, theirs)
                        if (step.mmsi, step.key) < (theirs.mmsi, other)
                        else self._compare(theirs, step)
                    )
            self._recent[step.key].append(step)
            for cell in _cells(step, 0):
                self._cells[cell][step.key] = step.end.time
        yield from self._forget(math.inf)

    def _near(self, step: Step) -> set[int]:
        cells = (self._cells[cell] for cell in _cells(step, self._reach_m) if cell in self._cells)
        return {key for cell in cells for key, until in cell.items() if until > step.start.time} - {step.key}

    def _during(self, key: int, step: Step) -> list[Step]:
        found = []
        for theirs in reversed(self._recent[key]):
            if theirs.end.time <= step.start.time:
                break
            if theirs.start.time < step.end.time:
                found.append(theirs)
        return found[::-1]

    def _compare(self, a: Step, b: Step) -> Iterator[Encounter | None]:
        since, until = max(a.start.time, b.start.time), min(a.end.time, b.end.time)
        start, end = _offset_m(a, b, since), _offset_m(a, b, until)
        share = min(max((-start / (end - start)).real, 0), 1) if end != start else 0
        distance_m = abs(start + share * (end - start))
        if distance_m > self._reach_m:
            return
        pair = self._pairs.get((a.key, b.key))
        if pair and since > pair.until:  # they have parted, stopped or gone unheard since
            yield pair.outcome()
        if not pair or since > pair.until:
            pair = self._pairs[a.key, b.key] = _Pair()
        pair.until = until
        yield pair.follow(Encounter("", since + share * (until - since), distance_m, a, b), start, end)

    def _forget(self, before: float) -> Iterator[Encounter | None]:
        for key, pair in list(self._pairs.items()):
            if pair.until < before:
                yield self._pairs.pop(key).outcome()
        for vessel, recent in list(self._recent.items()):
            while recent and recent[0].end.time < before:
                recent.popleft()
            if not recent:
                del self._recent[vessel]
        for cell, visits in list(self._cells.items()):
            self._cells[cell] = {vessel: until for vessel, until in visits.items() if until >= before}
            if not self._cells[cell]:
                del self._cells[cell]


def _cells(step: Step, margin_m: float) -> Iterator[tuple[int, int]]:
    """The cells of the search grid that come within the margin of a step's bounds."""

    def between(a: float, b: float, margin_deg: float) -> range:
        low, high = min(a, b) - margin_deg, max(a, b) + margin_deg
        return range(math.floor(low / _CELL_DEG), math.floor(high / _CELL_DEG) + 1)

    start, end = step.start, step.end
    east, north = metres_per_degree(start.lat)
    return product(between(start.lon, end.lon, margin_m / east), between(start.lat, end.lat, margin_m / north))
