"""Alarms for what others announce: a blue sign, a distress beacon, a weather warning."""

from __future__ import annotations

import math
from collections.abc import Hashable, Iterator, Sequence

import numpy as np
from shapely.geometry import LineString, Point, box

from inland_ecdis.base.geodesy import LocalPlane, LonLat
from inland_ecdis.base.language import tr
from inland_ecdis.base.units import HOUR_S, KNOT_MS
from inland_ecdis.chart.waterways.depths import touching
from inland_ecdis.traffic.alarms.alarm import BEACON, BLUE_SIGN, CAUTION, DANGER, WARNING, WEATHER, Cause
from inland_ecdis.traffic.prediction.meetings import MEET
from inland_ecdis.traffic.shore import stations
from inland_ecdis.traffic.shore.fairway import WarningSheet, Weather
from inland_ecdis.traffic.snapshot import Snapshot, Target
from inland_ecdis.traffic.vessels.vessel import LOST, Fix
from inland_ecdis.traffic.wording.fairway import unplaced_warnings, warning_title
from inland_ecdis.traffic.wording.values import distance
from inland_ecdis.traffic.wording.vessels import title

BLUE_SIGN_M = 1500.0
BEACON_M = 20_000.0  # beyond the reach of a beacon's radio; a feed from the internet has those of the whole world
WEATHER_NEAR_M = 5000.0
_STEADY_S = 10.0  # a vessel counts as oncoming for this long after it last was
_FACING_COS = 0.5  # within 60°
_BY_THE_RIVER = 2.0  # the way to a meeting may be this much longer than the range; past that it is round a loop
_GRAVEST_WEATHER = 3
_WEATHER_QUIET_S = 6 * HOUR_S


class BlueSigns:
    """Watches for oncoming vessels that show the blue sign."""

    def __init__(self) -> None:
        self._oncoming: dict[int | None, float] = {}  # when each was last found to be

    def causes(self, snapshot: Snapshot) -> Iterator[Cause]:
        now = snapshot.time or 0.0
        before = self._oncoming
        self._oncoming = {}
        if snapshot.motion is None or snapshot.own is None:
            return
        for index in np.flatnonzero(snapshot.motion.columns["range_m"] <= BLUE_SIGN_M).tolist():
            vessel = snapshot.vessels[index]
            target = snapshot.target(index) if vessel.blue_sign else None
            if target is None or target.state == LOST:
                continue
            last = now if _is_oncoming(snapshot, snapshot.own, index, target) else before.get(vessel.key, -math.inf)
            if now - last <= _STEADY_S:
                self._oncoming[vessel.key] = last
                text = tr("Blue sign: {name}").format(name=title(vessel))
                place = (target.fix.lon, target.fix.lat)
                yield Cause(BLUE_SIGN, vessel.key, CAUTION, text, vessel.mmsi, place, name=vessel.particulars.name)


def _is_oncoming(snapshot: Snapshot, own: Target, index: int, target: Target) -> bool:
    """Whether the two will soon meet along the waterway or, off it, head towards each other."""
    if own.fix.stopped or target.fix.stopped or own.fix.cog_deg is None or target.fix.cog_deg is None:
        return False
    if snapshot.follows_waterway(own) and snapshot.follows_waterway(target):
        meeting = snapshot.meeting(index)
        closing_ms = ((own.fix.sog_kn or 0.0) + (target.fix.sog_kn or 0.0)) * KNOT_MS
        return bool(meeting and meeting.kind == MEET and meeting.in_s * closing_ms <= _BY_THE_RIVER * BLUE_SIGN_M)
    bearing = target.relative.bearing_deg or 0.0
    off_bow_deg = (own.fix.cog_deg - bearing, target.fix.cog_deg - (bearing + 180))
    return all(math.cos(math.radians(angle)) > _FACING_COS for angle in off_bow_deg)


def beacons(snapshot: Snapshot) -> Iterator[Cause]:
    for beacon in snapshot.stations_of(stations.BEACON):
        range_m, _ = snapshot.range_and_bearing(beacon.lon, beacon.lat)
        if beacon.test or (range_m or 0) > BEACON_M:
            continue
        kind = stations.beacon_type(beacon.mmsi)
        text = tr("Person overboard") if kind == "MOB" else tr("Distress beacon ({type})").format(type=kind)
        if range_m is not None:
            text = tr("{alarm}, {distance} away").format(alarm=text, distance=distance(range_m))
        place = None if beacon.lon is None or beacon.lat is None else (beacon.lon, beacon.lat)
        yield Cause(BEACON, beacon.mmsi, DANGER, text, beacon.mmsi, place, quiet_s=600.0)


def weather(snapshot: Snapshot) -> Iterator[Cause]:
    if snapshot.own is None or not snapshot.warnings:
        return
    ahead = [entry.live for entry in snapshot.way_ahead.entries] if snapshot.way_ahead else []
    # Where the way ahead is not known, or soon ends, all that is near may be on it.
    unsure = snapshot.way_ahead is None or snapshot.way_ahead.length_m < WEATHER_NEAR_M
    raised: set[Hashable] = set()
    for warning in snapshot.warnings:
        report, sheet = warning.report, warning.sheet
        is_near = warning.is_due(snapshot.time or 0.0) and _is_near(snapshot, snapshot.own.fix, warning, unsure=unsure)
        subject: Hashable = (
            report.weather_type,
            report.classification,
            report.start_lon,
            report.start_lat,
            warning.start,
        )
        if sheet:
            subject = _published_subject(warning)
        if (is_near or warning in ahead) and subject not in raised:
            raised.add(subject)
            priority = WARNING if report.classification == _GRAVEST_WEATHER else CAUTION
            text = tr("Weather warning: {weather}").format(weather=warning_title(warning))
            place = warning.stretch[0] if warning.stretch and not (sheet and sheet.outlines) else None
            yield Cause(WEATHER, subject, priority, text, place=place, quiet_s=_WEATHER_QUIET_S)
    # It may be anywhere in the country, so only the highest class is worth a caution.
    gravest = [warning for warning in snapshot.warnings if warning.report.classification == _GRAVEST_WEATHER]
    for warning, words in unplaced_warnings(gravest, snapshot.time or 0.0):
        if _published_subject(warning) not in raised:
            yield Cause(WEATHER, warning_title(warning), CAUTION, words, quiet_s=_WEATHER_QUIET_S)


def _published_subject(warning: Weather) -> Hashable:
    """Each district has a warning of its own, and each update is a new one."""
    return warning.report.weather_type or (warning.sheet and warning.sheet.event), warning.report.classification


def _is_near(snapshot: Snapshot, fix: Fix, warning: Weather, *, unsure: bool) -> bool:
    """One without a place is near if a shore station sent it. A service sends those of a whole country."""
    if warning.sheet and warning.sheet.outlines:
        is_beyond_chart = unsure and not (snapshot.way_ahead and warning.sheet.lines)
        return _reaches(warning.sheet, fix, WEATHER_NEAR_M if is_beyond_chart else 1.0)
    if not warning.stretch:
        return warning.sheet is None
    may_be_ahead = unsure and not (snapshot.way_ahead and warning.along_waterway and _is_astern(snapshot, warning))
    return may_be_ahead and _distance_m(fix, warning.stretch) <= WEATHER_NEAR_M


def _reaches(sheet: WarningSheet, fix: Fix, within_m: float) -> bool:
    around = LocalPlane(fix.lon, fix.lat).bounds(within_m)
    return any(sheet.outlines[index].intersects(box(*around)) for index in touching(sheet.bounds, around))


def _is_astern(snapshot: Snapshot, warning: Weather) -> bool:
    """Whether both ends of its stretch lie abaft the beam."""
    ahead_deg = snapshot.waterway_up_deg
    bearings = (snapshot.range_and_bearing(*place)[1] for place in (warning.stretch[0], warning.stretch[-1]))
    return ahead_deg is not None and all(math.cos(math.radians((bearing or 0) - ahead_deg)) < 0 for bearing in bearings)


def _distance_m(fix: Fix, stretch: Sequence[LonLat]) -> float:
    plane = LocalPlane(fix.lon, fix.lat)
    points = [plane.to_metres(lon, lat) for lon, lat in stretch]
    return float(Point(0, 0).distance(LineString(points) if len(points) > 1 else Point(points[0])))
