"""Finds the lock, the bridge or the stretch of a notice on the chart."""

from __future__ import annotations

from collections import defaultdict
from functools import cached_property
from typing import NamedTuple

import numpy as np

from inland_ecdis.base.earth_centred import to_points
from inland_ecdis.base.geodesy import WGS84, LonLat
from inland_ecdis.chart.waterways.charted import BANK_M
from inland_ecdis.chart.waterways.structures import Landmark
from inland_ecdis.traffic.published.notices import LOCK_TYPES, NoticePlace
from inland_ecdis.traffic.shore.place_tables import ISRS
from inland_ecdis.traffic.shore.places import charted_places
from inland_ecdis.traffic.shore.sites import Site, object_key
from inland_ecdis.traffic.surroundings import Surroundings

_AT_LOCK_M = 500.0
_ON_AXIS_M = 100.0  # an object that is farther off may be on a waterway that is not charted
_SAME_POINT_M = 20.0
_NEAREST_MARK_HM = 5
_MOUTH_M = 200.0  # the end of a side canal is often given in the middle of the main waterway
_DETOUR, _SLACK_M = 3.0, 2000.0  # a longer way round leads over other waterways, past a gap in the charts
_MOST_KM_STEPS = 200

AxisRange = tuple[float, float]  # on the scale of the axis


class NoticeSite(NamedTuple):
    """Where a place of a notice is."""

    line: tuple[LonLat, ...] = ()  # one point for an object; none if it cannot be placed
    along_waterway: bool = False
    ranges: tuple[AxisRange, ...] = ()
    pieces: frozenset[int] = frozenset()  # of the axis, on which these lie
    is_sure: bool = True  # that it is on that axis
    lock: Landmark | None = None

    @property
    def sign_points(self) -> tuple[LonLat, ...]:
        """An object's point, or both ends of a stretch. All notices on one lock share the lock's."""
        if self.lock:
            return ((self.lock.lon, self.lock.lat),)
        return tuple(dict.fromkeys((*self.line[:1], *self.line[-1:])))


class NoticeSites:
    """A place is found by its coordinates, else by its ISRS code, else by its kilometre."""

    def __init__(self, surroundings: Surroundings) -> None:
        self._surroundings = surroundings
        self._waterways = surroundings.waterways
        self._known: dict[NoticePlace, NoticeSite] = {}

    def of(self, place: NoticePlace) -> NoticeSite:
        place = place._replace(limitations=())
        if place not in self._known:
            site = self._find(place)
            pieces = frozenset(self._waterways.axis.piece_at((low_m + high_m) / 2) for low_m, high_m in site.ranges)
            self._known[place] = site._replace(pieces=pieces)
        return self._known[place]

    def _find(self, place: NoticePlace) -> NoticeSite:
        codes = [code for code in place.isrs if ISRS.fullmatch(code)]
        ends = list(place.points)
        if len(ends) < len(set(codes)):
            ends = [end for code in codes if (end := self._by_code(code, place.waterway))] or ends
        is_whole = len(ends) >= len(set(codes))
        if not ends and not codes:
            return NoticeSite()
        if ends and is_whole and _apart_m(ends[0], ends[-1]) <= _SAME_POINT_M:
            return self._object(place, ends[0])
        site = self._stretch(ends[0], ends[-1], codes) if ends and is_whole else None
        if site is None and len(charted := self._charted_part(codes, place.waterway)) > 1:
            site = self._stretch(charted[0], charted[-1], codes)
        return site or NoticeSite(tuple(ends), ranges=self._feet(ends), is_sure=False)

    def _object(self, place: NoticePlace, point: LonLat) -> NoticeSite:
        if place.type in LOCK_TYPES and (lock := self._surroundings.landmarks.lock_near(*point, _AT_LOCK_M)):
            return NoticeSite((point,), ranges=lock.stretches, lock=lock)
        is_sure = bool(self._waterways and self._waterways.locate(*point, _ON_AXIS_M))
        return NoticeSite((point,), ranges=self._feet([point]), is_sure=is_sure)

    def _feet(self, points: list[LonLat]) -> tuple[AxisRange, ...]:
        if not self._waterways:
            return ()
        return tuple((at_m, at_m) for point in points for at_m in self._waterways.feet_near(*point, BANK_M))

    def _stretch(self, start: LonLat, end: LonLat, codes: list[str]) -> NoticeSite | None:
        route = self._waterways.route(start, end, BANK_M) if self._waterways else None
        if route is None:
            return None
        points = to_points(*np.array(route).T)
        lengths_m = np.linalg.norm(np.diff(points, axis=0), axis=1)
        by_codes_m = abs(_hectometre(codes[0]) - _hectometre(codes[-1])) * 100 if codes else 0
        if lengths_m.sum() > max(_DETOUR * _apart_m(start, end), 1.5 * by_codes_m) + _SLACK_M:
            return None
        feet = self._waterways.axis.feet((points[1:] + points[:-1]) / 2, 1.0)
        steps = [(found[0].at_m, length_m) for found, length_m in zip(feet, lengths_m.tolist()) if found]
        return NoticeSite(tuple(route), True, _merged(self._without_mouths(steps)))

    def _without_mouths(self, steps: list[tuple[float, float]]) -> list[tuple[float, float]]:
        """Leaves out the few metres that a stretch runs on another waterway, which it would otherwise close."""
        names = [self._waterways.name_at(at_m) for at_m, _ in steps]
        lengths_m: dict[str | None, float] = defaultdict(float)
        for name, (_, length_m) in zip(names, steps):
            lengths_m[name] += length_m
        least_m = min(_MOUTH_M, max(lengths_m.values(), default=0.0))
        return [step for name, step in zip(names, steps) if lengths_m[name] >= least_m]

    def _by_code(self, code: str, waterway: str | None) -> LonLat | None:
        site = self._surroundings.located(Site(object_key(code)))
        if site.lon is not None and site.lat is not None:
            return site.lon, site.lat
        hectometre = _hectometre(code)
        marks = self._marks.get(_fairway(code), {})
        nearest = min(marks, key=lambda mark: abs(mark - hectometre), default=None)
        if nearest is None or abs(nearest - hectometre) > _NEAREST_MARK_HM:
            return self._at_km(code, waterway, hectometre)
        river = self._waterways.locate(*marks[nearest]) if self._waterways else None
        return self._at_km(code, river.waterway if river else waterway, hectometre) or marks[nearest]

    def _at_km(self, code: str, waterway: str | None, hectometre: int) -> LonLat | None:
        """Dutch codes count other hectometres than the boards on the bank."""
        found = self._waterways.find(waterway, hectometre / 10) if waterway and code[:2] != "NL" else []
        return found[0] if len(found) == 1 else None

    def _charted_part(self, codes: list[str], waterway: str | None) -> list[LonLat]:
        """Places along a stretch, in their order, for one that reaches beyond the charts."""
        if len(codes) < 2 or not self._waterways or _fairway(codes[0])[2:] != _fairway(codes[1])[2:]:
            return []
        low, high = sorted(map(_hectometre, codes))
        marks = self._marks.get(_fairway(codes[0]), {})
        places = [marks[hectometre] for hectometre in sorted(marks) if low <= hectometre <= high]
        if not places and (waterway or "").casefold() in map(str.casefold, self._waterways.names()):
            steps = range(low, high + 1, (high - low) // _MOST_KM_STEPS + 1)
            places = [place for hectometre in steps if (place := self._at_km(codes[0], waterway, hectometre))]
        for _ in range(2):
            while places and not self._waterways.locate(*places[-1], BANK_M):
                places.pop()
            places.reverse()
        return places

    @cached_property
    def _marks(self) -> dict[str, dict[int, LonLat]]:
        """The charted objects that have a code, by fairway and hectometre. Distance marks go before the others."""
        marks: dict[str, dict[int, LonLat]] = defaultdict(dict)
        library = self._surroundings.landmarks.library
        for place in charted_places(library) if library else ():
            if ISRS.fullmatch(place.isrs):
                known, hectometre = marks[_fairway(place.isrs)], _hectometre(place.isrs)
                if hectometre not in known or place.isrs[10:15] == "00000":
                    known[hectometre] = place.lon, place.lat
        return marks


def _fairway(code: str) -> str:
    """The country and the fairway section. Belgium numbers the parts of one waterway in the last two digits."""
    return code[:2] + (code[5:8] if code[:2] == "BE" else code[5:10])


def _hectometre(code: str) -> int:
    return int(code[15:])


def _apart_m(one: LonLat, other: LonLat) -> float:
    return float(WGS84.inv(*one, *other)[2])


def _merged(steps: list[tuple[float, float]]) -> tuple[AxisRange, ...]:
    """Joins steps, each a middle and a length, where they follow each other on the scale."""
    ranges: list[AxisRange] = []
    for at_m, length_m in sorted(steps):
        is_joined = ranges and at_m - length_m / 2 <= ranges[-1][1] + 0.5
        low_m = ranges.pop()[0] if is_joined else at_m - length_m / 2
        ranges.append((low_m, at_m + length_m / 2))
    return tuple(ranges)
