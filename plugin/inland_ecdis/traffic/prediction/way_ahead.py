"""The locks, bridges, signals, gauges and warnings that the reference comes to. See docs/reference/way-ahead.md."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple, TypeVar

import numpy as np

from inland_ecdis.base.earth_centred import to_points
from inland_ecdis.base.geodesy import WGS84, LonLat
from inland_ecdis.chart.waterways.charted import BANK_M, DOWNSTREAM_TRAFFIC, UPSTREAM_TRAFFIC
from inland_ecdis.chart.waterways.depths import LeastDepth
from inland_ecdis.chart.waterways.structures import BRIDGE, GAUGE, LOCK, SIGNAL, Landmark
from inland_ecdis.chart.waterways.way import Way
from inland_ecdis.traffic.prediction.clearances import Clearance, clearance_of
from inland_ecdis.traffic.prediction.fit_settings import FitSettings
from inland_ecdis.traffic.prediction.passage import Passage
from inland_ecdis.traffic.prediction.ship_figures import ShipFigures
from inland_ecdis.traffic.shore.bridges import Bridge
from inland_ecdis.traffic.shore.fairway import Gauge, Signal, Weather
from inland_ecdis.traffic.shore.sites import object_key
from inland_ecdis.traffic.vessels.vessel import Vessel

WARNING = "warning"
LENGTH_M = 20_000.0
DEPTH_LENGTH_M = 2000.0
MOST_ENTRIES = 30
_MOST_HEARD = 50  # of each kind, the nearest
_SAME_OBJECT_M = 100.0
_ONE_SIGNAL_M = 400.0  # a lock has lights at both ends of each chamber
_ON_STRETCH_M = 60.0
_NEAR_WARNING_M = 2000.0  # of one that has no stretch along the waterway
_STRETCH_STEP_M = 110.0  # a little more than the axis's points are apart
_LINE_POINTS = 200  # into which a stretch is cut that is known only as a straight line

Heard = TypeVar("Heard", Bridge, Signal, Gauge)


class ShoreReports(NamedTuple):
    """What shore stations report at one instant."""

    time: float | None
    bridges: Sequence[Bridge]
    signals: Sequence[Signal]
    gauges: Sequence[Gauge]
    warnings: Sequence[Weather]


class Ahead(NamedTuple):
    """One object on the way ahead: charted, reported live, or both."""

    kind: str
    name: str | None
    distance_m: float  # along the axis, from the reference's antenna; 0 while it is there
    in_s: float | None  # at the present speed
    lon: float
    lat: float
    river_km: float | None
    isrs: str | None = None
    past_junction: bool = False  # past a fork where the other branch is as likely
    clearance: Clearance | None = None
    live: Bridge | Signal | Gauge | Weather | None = None
    ship: ShipFigures = ShipFigures()


class WayAhead(NamedTuple):
    """What the reference comes to, the nearest first, and the least depth on the next DEPTH_LENGTH_M."""

    entries: list[Ahead]
    length_m: float  # as far as the list is complete
    depth: LeastDepth
    ship: ShipFigures


def way_ahead(passage: Passage, heard: ShoreReports, ship: Vessel, settings: FitSettings, *, is_own: bool) -> WayAhead:
    way = passage.way(LENGTH_M)
    figures = ShipFigures.of(ship, settings, heard.gauges, is_own=is_own)
    entries = [entry._replace(ship=figures) for entry in _WayScan(passage, way, heard).entries()]
    entries.sort(key=lambda entry: (entry.distance_m, entry.kind, entry.name or ""))
    length_m = entries[MOST_ENTRIES].distance_m if len(entries) > MOST_ENTRIES else way.length_m
    depth = passage.river.landmarks.depths.least(passage.way(DEPTH_LENGTH_M))
    return WayAhead(entries[:MOST_ENTRIES], length_m, depth, figures)


class _WayScan:
    """Finds each kind of object on one way, and matches the charted ones with the live reports."""

    def __init__(self, passage: Passage, way: Way, heard: ShoreReports) -> None:
        self._passage = passage
        self._river = passage.river
        self._way = way
        self._heard = heard
        self._landmarks = sorted(self._river.landmarks.along(way), key=lambda found: found[0])

    def entries(self) -> list[Ahead]:
        locks = [entry for entry, _ in self._charted(LOCK)]
        return [*locks, *self._bridges(), *self._signals(), *self._gauges(), *self._warnings()]

    def _bridges(self) -> Iterator[Ahead]:
        """The charted bridges with their reports, and then the reported ones that the chart does not have."""
        charted = self._charted(BRIDGE)
        reported = list(self._on_the_way(self._heard.bridges, lambda bridge: (bridge.site.lon, bridge.site.lat)))
        matched: list[Bridge] = []
        for entry, mark in charted:
            # A report belongs to a bridge by a code that the chart gives it, or by place if no other bridge is nearer.
            codes = [span.isrs for span in mark.spans] + list(mark.other_codes)
            keys = {object_key(code) for code in codes if code}
            reports = [report for report in self._heard.bridges if report.site.key in keys]
            for report, distance_m, _ in reported:
                apart_m = abs(distance_m - entry.distance_m)
                if apart_m > _SAME_OBJECT_M or report in reports:
                    continue
                if all(apart_m <= abs(distance_m - other.distance_m) for other, _ in charted):
                    reports.append(report)
            matched += reports
            clearance, live = clearance_of(mark, reports)
            yield entry._replace(clearance=clearance, live=live)
        for report, distance_m, place in reported:
            if report not in matched:
                clearance, _ = clearance_of(None, [report])
                entry = self._entry(BRIDGE, report.site.name, distance_m, place)
                yield entry._replace(clearance=clearance, live=report)

    def _signals(self) -> list[Ahead]:
        """The live signals, and the charted ones where none is live."""
        entries = []
        live = self._on_the_way(self._heard.signals, lambda signal: (signal.report.lon, signal.report.lat))
        for signal, distance_m, place in live:
            if self._is_for_us(frozenset({signal.report.impact or 0}), distance_m):
                name = signal.site.name if signal.site else None
                entries.append(self._entry(SIGNAL, name, distance_m, place)._replace(live=signal))
        for entry, mark in self._charted(SIGNAL):
            if self._is_for_us(mark.impact, entry.distance_m) and not _is_among(entry, entries, _ONE_SIGNAL_M):
                entries.append(entry)
        return entries

    def _is_for_us(self, impact: frozenset[int], distance_m: float) -> bool:
        """Whether a signal may be for our direction. Only one that is known to be for the other is not."""
        downstream = self._river.landmarks.flow.downstream(self._way.place_at(distance_m))
        if downstream is None:
            return True
        going_down = self._way.leg_at(distance_m).sense == downstream
        return impact != {UPSTREAM_TRAFFIC if going_down else DOWNSTREAM_TRAFFIC}

    def _gauges(self) -> list[Ahead]:
        """The live gauges, each with the newest of its levels, and the charted ones where none is live."""
        oldest_first = sorted(self._heard.gauges, key=lambda gauge: -(gauge.age_s or 0))
        newest = {gauge.key: gauge for gauge in oldest_first}
        entries = []
        for gauge, distance_m, place in self._on_the_way([*newest.values()], lambda gauge: (gauge.lon, gauge.lat)):
            entries.append(self._entry(GAUGE, gauge.name, distance_m, place)._replace(live=gauge))
        for entry, _ in self._charted(GAUGE):
            if not _is_among(entry, entries, _SAME_OBJECT_M):
                entries.append(entry)
        return entries

    def _warnings(self) -> Iterator[Ahead]:
        """The warnings on the way that are due by the time we get there."""
        for warning in self._heard.warnings:
            distance_m = self._distance_into(warning) if warning.stretch else None
            if distance_m is not None:
                entry = self._entry(WARNING, None, distance_m)._replace(live=warning)
                if warning.is_due((self._heard.time or 0.0) + (entry.in_s or 0.0)):
                    yield entry

    def _distance_into(self, warning: Weather) -> float | None:
        """How far ahead the way enters a warning's stretch: 0 while we are in it, and None if it never does."""
        stretch = warning.stretch
        if not warning.along_waterway and len(stretch) == 2:
            start, end = stretch
            stretch = (start, *WGS84.npts(*start, *end, _LINE_POINTS), end)
        points = to_points(*np.array(stretch).T)
        points = points[np.linalg.norm(points - self._way.samples.points[0], axis=1) <= LENGTH_M + _NEAR_WARNING_M]
        along_m, off_m = self._way.project(points)
        along_m = along_m[off_m <= (_ON_STRETCH_M if warning.along_waterway else _NEAR_WARNING_M)]
        ahead_m = along_m[(along_m >= 0) & (along_m <= self._way.length_m)]
        if not len(ahead_m):
            return None
        return 0.0 if ahead_m.min() <= _STRETCH_STEP_M and along_m.min() < 0 else float(ahead_m.min())

    def _charted(self, kind: str) -> list[tuple[Ahead, Landmark]]:
        return [
            (self._entry(kind, mark.name, distance_m, (mark.lon, mark.lat))._replace(isrs=mark.isrs), mark)
            for distance_m, mark in self._landmarks
            if mark.kind == kind
        ]

    def _on_the_way(
        self, heard: Sequence[Heard], place_of: Callable[[Heard], tuple[float | None, float | None]]
    ) -> Iterator[tuple[Heard, float, LonLat]]:
        """Those of the nearest objects that are on the way or on its banks, each with its distance and its place."""
        fix = self._passage.fix
        lons, lats = np.array([place_of(report) for report in heard], float).reshape(-1, 2).T  # None becomes NaN
        range_m = np.linalg.norm(to_points(lons, lats) - to_points(fix.lon, fix.lat), axis=1)
        reach_m = self._passage.made_m + self._way.length_m + 2 * BANK_M
        for index in np.argsort(range_m)[:_MOST_HEARD].tolist():
            if range_m[index] <= reach_m:
                place = float(lons[index]), float(lats[index])
                reached = (self._way.reaches(at_m, at_m) for at_m in self._river.waterways.feet_near(*place, BANK_M))
                distances_m = [distance_m for distance_m in reached if distance_m is not None]
                if distances_m:
                    yield heard[index], min(distances_m), place

    def _entry(self, kind: str, name: str | None, distance_m: float, place: LonLat | None = None) -> Ahead:
        """An entry so far ahead. Without a place of its own, it lies on the axis."""
        axis_lon, axis_lat, km = self._river.waterways.place_at(self._way.place_at(distance_m))
        lon, lat = place or (axis_lon, axis_lat)
        in_s = distance_m / self._passage.speed_ms if self._passage.fix.under_way else None
        past_junction = self._way.leg_at(distance_m).past_junction
        return Ahead(kind, name, distance_m, in_s, lon, lat, km, past_junction=past_junction)


def _is_among(entry: Ahead, others: Sequence[Ahead], within_m: float) -> bool:
    return any(abs(other.distance_m - entry.distance_m) <= within_m for other in others)
