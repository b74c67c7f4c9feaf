"""Which gauge measures the water that a vessel floats in."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from inland_ecdis.base.earth_centred import to_points
from inland_ecdis.base.geodesy import LonLat
from inland_ecdis.chart.waterways import Waterways
from inland_ecdis.chart.waterways.axis import may_be_one
from inland_ecdis.chart.waterways.charted import BANK_M
from inland_ecdis.chart.waterways.landmarks import Landmarks
from inland_ecdis.chart.waterways.structures import LOCK
from inland_ecdis.chart.waterways.way import Way
from inland_ecdis.chart.waterways.ways_ahead import OFF_AXIS_M, Start
from inland_ecdis.traffic.published.levels_matching import SAME_PLACE_M, letters
from inland_ecdis.traffic.shore.fairway import Gauge
from inland_ecdis.traffic.vessels.vessel import LIVE

REACH_M = 50_000.0
_SAME_KM = 1.0


def by_range(gauges: Sequence[Gauge], place: LonLat) -> list[tuple[float, Gauge]]:
    """Each with its metres from a place, the nearest first. One without a position is infinitely far."""
    lons, lats = np.array([(gauge.lon, gauge.lat) for gauge in gauges], float).reshape(-1, 2).T
    range_m = np.nan_to_num(np.linalg.norm(to_points(lons, lats) - to_points(*place), axis=1), nan=np.inf)
    return [(float(range_m[index]), gauges[index]) for index in np.argsort(range_m, kind="stable").tolist()]


def published_at(gauges: Sequence[Gauge], place: LonLat, within_m: float) -> Gauge | None:
    """The nearest gauge within reach that a service reports."""
    near = (gauge for range_m, gauge in by_range(gauges, place) if range_m <= within_m)
    return next((gauge for gauge in near if gauge.sheet or gauge.others), None)


def with_reference(gauge: Gauge) -> Gauge | None:
    """The gauge by that source which has a live level and says what it reads at the level of the depths."""
    usable = (each for each in gauge.by_each_source if each.state == LIVE and each.level_m is not None)
    return next((each for each in usable if each.reference_m is not None), None)


class Pound:
    """The water around a place: along its own waterway, up to the next lock on each side, as far as it is charted."""

    def __init__(self, waterways: Waterways, landmarks: Landmarks, place: LonLat) -> None:
        self._waterways, self._place = waterways, place
        self._ways: list[tuple[Way, float]] = []  # each with the distance to its first lock
        self._name = None
        for at_m in waterways.feet_near(*place, OFF_AXIS_M)[:1]:
            self._name = waterways.name_at(at_m)
            for sense in (1, -1):
                way = Way(waterways.network, Start(at_m, sense, 0.0), REACH_M)
                locks_m = [distance_m for distance_m, mark in landmarks.along(way) if mark.kind == LOCK]
                self._ways.append((way, min(locks_m, default=REACH_M)))

    def nearest(self, gauges: Sequence[Gauge]) -> Gauge | None:
        """The nearest along the water that can correct the depths. Two in one place may be above and below a weir."""
        near = [gauge for range_m, gauge in by_range(gauges, self._place) if range_m <= REACH_M]
        found = []
        for gauge in near:
            usable = with_reference(gauge)
            if usable and gauge.lon is not None and gauge.lat is not None:
                is_alone = sum(range_m <= SAME_PLACE_M for range_m, _ in by_range(near, (gauge.lon, gauge.lat))) == 1
                found += [(distance_m, usable) for distance_m in self._distances_m(gauge) if is_alone]
        return min(found, key=lambda pair: pair[0])[1] if found else None

    def excludes(self, gauge: Gauge) -> bool:
        """Whether a gauge is known to measure other water. In a lock, and off the axis, nothing is known."""
        if gauge.lon is None or gauge.lat is None or not self._ways or not all(lock_m for _, lock_m in self._ways):
            return False
        if by_range([gauge], self._place)[0][0] > REACH_M:
            return True
        return bool(self._waterways.feet_near(gauge.lon, gauge.lat, BANK_M)) and not [*self._distances_m(gauge)]

    def _distances_m(self, gauge: Gauge) -> Iterator[float]:
        if gauge.lon is None or gauge.lat is None:
            return
        for at_m in self._waterways.feet_near(gauge.lon, gauge.lat, BANK_M):
            if may_be_one(self._name, self._waterways.name_at(at_m)) and self._is_of_this_water(gauge, at_m):
                for way, lock_m in self._ways:
                    distance_m = way.reaches(at_m, at_m)
                    if distance_m is not None and distance_m < lock_m:
                        yield distance_m

    def _is_of_this_water(self, gauge: Gauge, at_m: float) -> bool:
        """A gauge in the mouth of a tributary is near the axis too. The kilometre helps where names differ."""
        sheet, km = gauge.sheet, self._waterways.place_at(at_m)[2]
        if sheet is None or (sheet.km is not None and km is not None and abs(sheet.km - km) <= _SAME_KM):
            return True
        own, its = letters(self._name), letters(sheet.water)
        return own in its or its in own
