"""Alarms for what others announce: a blue sign, a distress beacon, a weather warning."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

import numpy as np
from shapely.geometry import LineString, Point

from inland_ecdis.chart.geodesy import KNOT_MS, LonLat, displaced, towards
from inland_ecdis.language import tr
from inland_ecdis.traffic import stations
from inland_ecdis.traffic.alarms.alarm import BEACON, BLUE_SIGN, CAUTION, DANGER, WARNING, WEATHER, Cause
from inland_ecdis.traffic.alarms.lanes import Plane, axis_ahead
from inland_ecdis.traffic.fairway import ACTIVE, Weather
from inland_ecdis.traffic.meetings import MEET
from inland_ecdis.traffic.snapshot import Snapshot, Target
from inland_ecdis.traffic.vessel import LOST, Fix
from inland_ecdis.traffic.wording.fairway import warning_title
from inland_ecdis.traffic.wording.values import distance
from inland_ecdis.traffic.wording.vessels import title

BLUE_SIGN_M = 1500.0
BEACON_M = 20_000.0  # beyond the reach of a beacon's radio; a feed from the internet has those of the whole world
WEATHER_AHEAD_S = 3600.0
_STEADY_S = 10.0
_BY_THE_RIVER = 2.0  # the way to a meeting may be this much longer than the range; past that it is round a loop
_LEAST_AHEAD_M = 5000.0
_ON_THE_WAY_M = 1000.0
_LOOK_AGAIN_S = 60.0
_GRAVEST_WEATHER = 3


class BlueSigns:
    def __init__(self) -> None:
        self._oncoming: dict[int | None, float] = {}  # when each was last found to be

    def causes(self, snapshot: Snapshot) -> Iterator[Cause]:
        now, before = snapshot.time or 0.0, self._oncoming
        self._oncoming = {}
        if snapshot.motion is None or snapshot.own is None:
            return
        for index in np.flatnonzero(snapshot.motion.columns["range_m"] <= BLUE_SIGN_M).tolist():
            vessel = snapshot.vessels[index]
            if not vessel.blue_sign or (target := snapshot.target(index)).state == LOST:
                continue
            last = now if _is_oncoming(snapshot, snapshot.own, index, target) else before.get(vessel.mmsi, -math.inf)
            if now - last <= _STEADY_S:
                self._oncoming[vessel.mmsi] = last
                text = tr("Blue sign: {name}").format(name=title(vessel))
                yield Cause(BLUE_SIGN, vessel.mmsi, CAUTION, text, vessel.mmsi, (target.fix.lon, target.fix.lat))


def _is_oncoming(snapshot: Snapshot, own: Target, index: int, target: Target) -> bool:
    if own.fix.stopped or target.fix.stopped or own.fix.cog_deg is None or target.fix.cog_deg is None:
        return False
    if snapshot.follows_waterway(own) and snapshot.follows_waterway(target):
        meeting = snapshot.meeting(index)
        closing_ms = ((own.fix.sog_kn or 0.0) + (target.fix.sog_kn or 0.0)) * KNOT_MS
        return bool(meeting and meeting.kind == MEET and meeting.in_s * closing_ms <= _BY_THE_RIVER * BLUE_SIGN_M)
    bearing = target.relative.bearing_deg or 0.0
    return all(
        math.cos(math.radians(course - wanted)) > 0.5
        for course, wanted in ((own.fix.cog_deg, bearing), (target.fix.cog_deg, bearing + 180))
    )


def beacons(snapshot: Snapshot) -> Iterator[Cause]:
    for beacon in snapshot.stations_of(stations.BEACON):
        seen = snapshot.range_and_bearing(beacon.lon, beacon.lat)
        if beacon.test or (seen and seen[0] > BEACON_M):
            continue
        kind = stations.beacon_type(beacon.mmsi)
        text = tr("Person overboard") if kind == "MOB" else tr("Distress beacon ({type})").format(type=kind)
        if seen:
            text = tr("{alarm}, {distance} away").format(alarm=text, distance=distance(seen[0]))
        place = None if beacon.lon is None or beacon.lat is None else (beacon.lon, beacon.lat)
        yield Cause(BEACON, beacon.mmsi, DANGER, text, beacon.mmsi, place, quiet_s=600.0)


class WeatherAhead:
    def __init__(self) -> None:
        self._looked = -math.inf
        self._on_the_way: dict[tuple[LonLat, ...], bool] = {}  # by stretch

    def causes(self, snapshot: Snapshot) -> Iterator[Cause]:
        own, now = snapshot.own, snapshot.time or 0.0
        if own is None:
            return
        if now - self._looked > _LOOK_AGAIN_S:
            self._looked, self._on_the_way = now, {}
        warnings = [each for each in snapshot.warnings if _is_due(each, now)]
        if new := {each.stretch for each in warnings if each.stretch} - self._on_the_way.keys():
            plane = Plane(own.fix.lon, own.fix.lat)
            way = _shape(plane, _way_ahead(snapshot, own.fix))
            self._on_the_way.update({each: way.distance(_shape(plane, each)) <= _ON_THE_WAY_M for each in new})
        for warning in warnings:
            if self._on_the_way.get(warning.stretch, True):  # one without a place may be anywhere
                report = warning.report
                subject = (
                    report.weather_type,
                    report.classification,
                    report.start_lon,
                    report.start_lat,
                    warning.start,
                )
                priority = WARNING if report.classification == _GRAVEST_WEATHER else CAUTION
                text = tr("Weather warning: {weather}").format(weather=warning_title(warning))
                place = warning.stretch[0] if warning.stretch else None
                yield Cause(WEATHER, subject, priority, text, place=place, quiet_s=6 * 3600.0)


def _is_due(warning: Weather, now: float) -> bool:
    return warning.state == ACTIVE or (warning.start is not None and warning.start - now <= WEATHER_AHEAD_S)


def _way_ahead(snapshot: Snapshot, fix: Fix) -> list[LonLat]:
    here = (fix.lon, fix.lat)
    if fix.stopped or fix.cog_deg is None:
        return [here]
    length_m = max((fix.sog_kn or 0.0) * KNOT_MS * WEATHER_AHEAD_S, _LEAST_AHEAD_M)
    along = axis_ahead(snapshot._waterways, here, fix.cog_deg, length_m, _ON_THE_WAY_M / 4)
    return [here, *(along or displaced(*here, [towards(fix.cog_deg, length_m)]))]


def _shape(plane: Plane, places: Sequence[LonLat]) -> LineString | Point:
    points = [(each.imag, each.real) for each in (plane.point(*place) for place in places)]
    return LineString(points) if len(points) > 1 else Point(points[0])
