"""The own heading: which compass is believed, whether one sticks, and whether they agree."""

from __future__ import annotations

import math
from typing import NamedTuple

from inland_ecdis.ais.reports import SensorReading
from inland_ecdis.base.doubts import Doubts, Reason
from inland_ecdis.base.geodesy import wrap_180
from inland_ecdis.base.units import HOUR_S
from inland_ecdis.traffic.vessels import own_ship
from inland_ecdis.traffic.vessels.own_ship import COMPASS, MAGNETIC_COMPASS, SILENT_S, TRANSPONDER, Origin
from inland_ecdis.traffic.vessels.vessel import Fix

_PREFERRED = (COMPASS, TRANSPONDER, MAGNETIC_COMPASS)  # a transponder sends whole degrees
_AGREE_DEG, _AGREE_MAGNETIC_DEG = 10.0, 20.0
_FASTEST_TURN_DEG_S = 3.0
_STEERING_KN = 2.0  # below this the course says little about the heading
_STUCK_DEG, _STUCK_S = 25.0, 5.0
_VARIATION_KEPT_S = HOUR_S


class Heading(NamedTuple):
    """The true heading that is believed, if there is one."""

    degrees: float | None
    origin: Origin | None
    problems: list[Reason]


class _Compass:
    """The last reading of one compass. It is stuck if it does not change at all while the ship takes a bend."""

    def __init__(self, origin: Origin) -> None:
        self.origin = origin
        self.time = -math.inf
        self.degrees = math.nan
        self.is_stuck = False
        self._course_deg: float | None = None  # when the reading last changed
        self._on_that_course_at = 0.0

    def forget_course(self) -> None:
        self.is_stuck = False
        self._course_deg = None

    def add(self, degrees: float, time: float, course_deg: float | None) -> None:
        if degrees != self.degrees:
            self.forget_course()
        self.degrees, self.time = degrees, time
        if course_deg is None or self._course_deg is None:
            self._course_deg, self._on_that_course_at = course_deg, time
        elif abs(wrap_180(course_deg - self._course_deg)) <= _STUCK_DEG:
            self._on_that_course_at = time
        elif time - self._on_that_course_at > _STUCK_S:
            self.is_stuck = True


class OwnHeading:
    """The compasses, by talker, and the heading in our transponder's reports."""

    def __init__(self, doubts: Doubts) -> None:
        self.heard: float | None = None  # when a compass last gave a value
        self._doubts = doubts
        self._compasses: dict[Origin, _Compass] = {}
        self._variations: dict[str, tuple[float, float]] = {}  # by talker: when it was sent, and the degrees

    def add_reading(self, reading: SensorReading, time: float, fix: Fix | None) -> None:
        talker = (reading.address or "")[:2]
        if reading.variation_deg is not None:
            self._variations[talker] = (time, reading.variation_deg)
        for kind, degrees in ((COMPASS, reading.heading_deg), (MAGNETIC_COMPASS, reading.magnetic_deg)):
            if degrees is not None:
                self.heard = time
                self._add(Origin(kind, talker), degrees, time, fix)

    def add_vdo(self, degrees: float | None, time: float, fix: Fix | None) -> None:
        if degrees is None:
            self.forget_transponder()
        else:
            self._add(Origin(TRANSPONDER), degrees, time, fix)

    def forget_transponder(self) -> None:
        self._compasses.pop(Origin(TRANSPONDER), None)

    def forget_courses(self) -> None:
        """A course that comes from elsewhere than before may differ without any bend."""
        for compass in self._compasses.values():
            compass.forget_course()

    def at(self, time: float, fix: Fix | None) -> Heading:
        """The heading at this time. Of compasses that disagree, the one nearest to the course is believed."""
        heard = [compass for compass in self._compasses.values() if time - compass.time <= SILENT_S]
        heard.sort(key=lambda compass: _PREFERRED.index(compass.origin.kind))
        problems = [own_ship.HEADING_STUCK] if any(compass.is_stuck for compass in heard) else []
        working = [compass for compass in heard if not compass.is_stuck]
        true = {compass: degrees for compass in working if (degrees := self._true_deg(compass)) is not None}
        if not true:
            return Heading(None, None, [*problems, own_ship.NO_VARIATION] if working else problems)
        best = next(iter(true))
        if any(abs(wrap_180(degrees - true[best])) > _allowed_deg(best, other) for other, degrees in true.items()):
            problems.append(own_ship.COMPASSES_DISAGREE)
            if (course_deg := _steered_course(fix, time)) is not None:
                best = min(true, key=lambda compass: abs(wrap_180(true[compass] - course_deg)))
        return Heading(true[best], best.origin, problems)

    def _add(self, origin: Origin, degrees: float, time: float, fix: Fix | None) -> None:
        if origin not in self._compasses:
            self._compasses[origin] = _Compass(origin)
        compass = self._compasses[origin]
        if time < compass.time:
            return
        compass.add(degrees, time, _steered_course(fix, time))
        if fix:  # before the first fix, its variation may be yet to come
            for reason in self.at(time, fix).problems:
                self._doubts.count(reason, time)

    def _true_deg(self, compass: _Compass) -> float | None:
        """A magnetic compass's own variation comes first, and else the latest of another talker."""
        if compass.origin.kind != MAGNETIC_COMPASS:
            return compass.degrees
        known = [
            (talker == compass.origin.name, time, degrees)
            for talker, (time, degrees) in self._variations.items()
            if compass.time - time <= _VARIATION_KEPT_S
        ]
        if not known:
            return None
        _, _, variation_deg = max(known)
        return round(compass.degrees + variation_deg, 2) % 360


def _steered_course(fix: Fix | None, now: float) -> float | None:
    if fix is None or now - fix.time > 2 * SILENT_S or (fix.sog_kn or 0.0) < _STEERING_KN:
        return None
    return fix.cog_deg


def _allowed_deg(one: _Compass, other: _Compass) -> float:
    is_magnetic = MAGNETIC_COMPASS in (one.origin.kind, other.origin.kind)
    return (_AGREE_MAGNETIC_DEG if is_magnetic else _AGREE_DEG) + _FASTEST_TURN_DEG_S * abs(one.time - other.time)
