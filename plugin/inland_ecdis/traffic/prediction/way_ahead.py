"""What lies in the reference's way, and whether she fits. See docs/reference/way-ahead.md."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import NamedTuple, TypeVar

import numpy as np

from inland_ecdis.base.earth_centred import to_points
from inland_ecdis.base.geodesy import WGS84, LocalPlane, LonLat
from inland_ecdis.chart.dates import day_of
from inland_ecdis.chart.waterways.charted import BANK_M, DOWNSTREAM_TRAFFIC, UPSTREAM_TRAFFIC, Charted
from inland_ecdis.chart.waterways.structures import BRIDGE, GAUGE, LOCK, SIGNAL, Landmark
from inland_ecdis.chart.waterways.way import Way
from inland_ecdis.traffic.prediction.facilities import Facility, facility_of
from inland_ecdis.traffic.prediction.fit_settings import FitSettings
from inland_ecdis.traffic.prediction.lane import Lane
from inland_ecdis.traffic.prediction.openings import Choice, Chooser, uncharted_bridge
from inland_ecdis.traffic.prediction.passage import Passage
from inland_ecdis.traffic.prediction.published_bridges import bridges_at
from inland_ecdis.traffic.prediction.ship_figures import ShipFigures
from inland_ecdis.traffic.prediction.shoals import LeastDepth, least_depth
from inland_ecdis.traffic.shore.bridges import Bridge
from inland_ecdis.traffic.shore.fairway import Gauge, Signal, Weather
from inland_ecdis.traffic.shore.sites import AIS, object_key
from inland_ecdis.traffic.vessels.vessel import Vessel

WARNING = "warning"
LENGTH_M = 20_000.0
MOST_ENTRIES = 50
_MOST_HEARD = 50  # of each kind, the nearest
_SAME_OBJECT_M = 100.0
_OVER_AXIS_M = 50.0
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
    bow_distance_m: float  # the same two from the bow, as all words and alarms give them
    bow_in_s: float | None
    lon: float
    lat: float
    river_km: float | None
    ship: ShipFigures
    isrs: str | None = None
    past_junction: bool = False  # past a fork where the other branch is as likely
    landmark: Landmark | None = None
    choice: Choice | None = None  # of a lock, and of all that spans the water
    live: Bridge | Signal | Gauge | Weather | None = None
    length_m: float = 0.0  # of a warning: how much of its stretch is ahead
    facility: Facility | None = None  # of a lock or an opening bridge, which she may have to call


class Ban(NamedTuple):
    """A stretch of the way on which she may not meet, or not overtake."""

    what: str
    distance_m: float  # from the antenna; 0 while she is in it
    end_m: float


class WayAhead(NamedTuple):
    """What the reference comes to, the nearest first, and the depth under her lane, each with its verdict."""

    entries: list[Ahead]
    length_m: float  # as far as the list is complete
    depth: LeastDepth
    ship: ShipFigures
    offset_m: float  # of her antenna, to starboard of the axis
    warning_m: float  # how far ahead of the bow a warning comes, at her present speed
    way: Way
    bans: list[Ban]
    fairway_m: float  # how far the fairway usually reaches from the axis on the lane; 0 if none is charted


def way_ahead(passage: Passage, heard: ShoreReports, ship: Vessel, settings: FitSettings, *, is_own: bool) -> WayAhead:
    lane = Lane(passage, ShipFigures.of(ship, settings, heard.gauges, is_own=is_own))
    way = passage.way(LENGTH_M)
    scan = _WayScan(lane, way, heard)
    entries = scan.entries()
    entries.sort(key=lambda entry: (entry.distance_m, entry.kind, entry.name or ""))
    length_m = entries[MOST_ENTRIES].distance_m if len(entries) > MOST_ENTRIES else way.length_m
    of_lane = scan.depth(), lane.ship, lane.offset_m, lane.warning_m
    return WayAhead(entries[:MOST_ENTRIES], length_m, *of_lane, way, scan.bans(), scan.fairway_m())


class _WayScan:
    """Finds each kind of object on one way, and matches the charted ones with the live reports."""

    def __init__(self, lane: Lane, way: Way, heard: ShoreReports) -> None:
        self._lane = lane
        self._passage = lane.passage
        self._river = lane.passage.river
        self._way = way
        self._heard = heard
        self._day = day_of(heard.time)
        self._landmarks = sorted(self._river.landmarks.along(way), key=lambda found: found[0])
        self._bed = self._river.landmarks.depths.bed(lane.way, self._day)
        self._chooser = Chooser(lane, way, self._day, self._bed)
        self._offsets_m = lane.offsets_m(self._bed)

    def entries(self) -> list[Ahead]:
        return [*self._structures(), *self._signals(), *self._gauges(), *self._warnings()]

    def depth(self) -> LeastDepth:
        """It follows `entries`, which chooses her chambers."""
        self._chooser.lead_through_chambers(self._bed.distance_m, self._offsets_m)
        return least_depth(self._lane, self._bed, self._offsets_m, self._chooser.locks_m())

    def bans(self) -> list[Ban]:
        """The bans for her direction. The pieces of one that follow each other are joined."""
        pieces = []
        for zone in self._river.landmarks.zones_near(self._way):
            if zone.what not in (LOCK, BRIDGE) and any(thing.in_force(self._day) for thing in zone.things):
                for leg in self._way.legs:
                    low_m, high_m = max(zone.from_m, leg.stretch[0]), min(zone.to_m, leg.stretch[1])
                    if low_m < high_m and zone.sense in (0, leg.sense):
                        ends_m = sorted(leg.after_m + abs(at_m - leg.from_m) for at_m in (low_m, high_m))
                        pieces.append(Ban(zone.what, *ends_m))
        bans: list[Ban] = []
        for ban in sorted(pieces):
            if bans and bans[-1].what == ban.what and ban.distance_m <= bans[-1].end_m + _SAME_OBJECT_M:
                bans[-1] = bans[-1]._replace(end_m=max(ban.end_m, bans[-1].end_m))
            else:
                bans.append(ban)
        return bans

    def fairway_m(self) -> float:
        reach_m = np.fmax(self._bed.fairway_starboard_m, -self._bed.fairway_port_m)
        charted_m = np.sort(reach_m[np.isfinite(reach_m)])
        return float(charted_m[len(charted_m) // 2]) if len(charted_m) else 0.0

    def _offset_at(self, distance_m: float) -> float:
        section = int(np.searchsorted(self._bed.distance_m, distance_m))
        return float(self._offsets_m[section]) if section < len(self._offsets_m) else 0.0

    def _structures(self) -> Iterator[Ahead]:
        """The locks, all that spans the water, and the reported bridges that the chart does not have."""
        near = self._river.landmarks.near(self._way)
        on_way = {mark for _, mark in self._landmarks}
        overheads = [mark for mark in near if mark.spans and (mark in on_way or self._is_beside(mark))]
        reports, uncharted = self._bridge_reports([mark for mark in overheads if mark.kind == BRIDGE], near)
        for mark in overheads:
            self._chooser.add_spans(mark, reports.get(mark, ()))
        choices = [(mark, self._chooser.at_lock(mark)) for mark in near if mark.chambers]
        choices += [(mark, self._chooser.at_overhead(mark, self._offset_at)) for mark in overheads]
        for mark, choice in choices:
            if choice:
                taken = choice.taken
                entry = self._entry(mark.kind, choice.name, choice.distance_m, (taken.lon, taken.lat))
                live = taken.clearance.report if taken.clearance else None
                if mark.chambers or (taken.clearance and taken.clearance.opens):
                    entry = entry._replace(facility=facility_of(self._river.landmarks.library, mark))
                yield entry._replace(isrs=taken.isrs or mark.isrs, landmark=mark, choice=choice, live=live)
        for report, distance_m, place in uncharted:
            choice = uncharted_bridge(report, distance_m, place, self._lane.ship)
            yield self._entry(BRIDGE, choice.name, distance_m, place)._replace(choice=choice, live=report)

    def _is_beside(self, mark: Landmark) -> bool:
        """Whether some part of it lies abreast of her lane."""
        way = self._lane.way
        extents = (extent for span in mark.spans for extent in span.extents)
        return any(extent.piece in way.senses and way.enters(extent.from_m, extent.to_m) for extent in extents)

    def _bridge_reports(
        self, bridges: Sequence[Landmark], near: Sequence[Landmark]
    ) -> tuple[dict[Landmark, list[Bridge]], list[tuple[Bridge, float, LonLat]]]:
        """The reports of each charted bridge, by its codes or else by place, and those on the way that are left."""
        if not self._heard.bridges:
            return {}, []
        reports: dict[Landmark, list[Bridge]] = {}
        for mark in bridges:
            keys = {object_key(span.part.thing.isrs) for span in mark.spans if span.part.thing.isrs}
            reports[mark] = [report for report in self._heard.bridges if report.site.key in keys]
        by_code = [report for found in reports.values() for report in found]
        standing = [
            (distance_m, mark) for distance_m, mark in self._landmarks if mark in reports and self._stands(mark)
        ]
        uncharted = []
        others = [report for report in self._heard.bridges if report not in by_code]
        for report, distance_m, place in self._on_the_way(others, lambda bridge: (bridge.site.lon, bridge.site.lat)):
            if report.source == AIS:
                apart_m = {mark: abs(distance_m - charted_m) for charted_m, mark in standing}
                matches = [
                    mark for mark in sorted(apart_m, key=apart_m.__getitem__)[:1] if apart_m[mark] <= _SAME_OBJECT_M
                ]
            else:  # a service lists every bridge of a country, also those over docks and brooks
                matches = bridges_at(place, [mark for mark in near if mark.kind == BRIDGE and self._stands(mark)])
                on_axis = self._river.waterways.place_at(self._way.place_at(distance_m))[:2]
                is_over_way = LocalPlane(*place).distance_m(*on_axis) <= _OVER_AXIS_M
                if not (any(mark in reports for mark in matches) if matches else is_over_way):
                    continue
            if len(matches) == 1:
                reports[matches[0]].append(report)
            else:
                uncharted.append((report, distance_m, place))
        return reports, uncharted

    def _stands(self, bridge: Landmark) -> bool:
        return any(span.part.thing.in_force(self._day) for span in bridge.spans)

    def _signals(self) -> list[Ahead]:
        """The live signals, and the charted ones where none is live."""
        entries = []
        live = self._on_the_way(self._heard.signals, lambda signal: (signal.report.lon, signal.report.lat))
        for signal, distance_m, place in live:
            if self._is_for_us({signal.report.impact or 0}, distance_m):
                name = signal.site.name if signal.site else None
                entries.append(self._entry(SIGNAL, name, distance_m, place)._replace(live=signal))
        for entry, post in self._charted(SIGNAL):
            if self._is_for_us(post.codes("dirimp"), entry.distance_m) and not _is_among(entry, entries, _ONE_SIGNAL_M):
                entries.append(entry)
        return entries

    def _is_for_us(self, impact: set[int], distance_m: float) -> bool:
        """Whether a signal may be for our direction. Only one that is known to be for the other is not."""
        downstream = self._river.landmarks.flow.downstream(self._way.place_at(distance_m))
        if downstream is None:
            return True
        going_down = self._way.leg_at(distance_m).sense == downstream
        return impact != {UPSTREAM_TRAFFIC if going_down else DOWNSTREAM_TRAFFIC}

    def _gauges(self) -> list[Ahead]:
        """The live gauges, each with the newest of its levels, and the charted ones where none is live."""
        by_axis = (
            gauge for gauge in self._heard.gauges if gauge.sheet is None or gauge.sheet.is_by_axis or gauge.others
        )
        oldest_first = sorted(by_axis, key=lambda gauge: -(gauge.age_s or 0))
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
            if ends_m := self._within(warning) if warning.stretch else None:
                from_m, to_m = ends_m
                entry = self._entry(WARNING, None, from_m)._replace(live=warning, length_m=to_m - from_m)
                if warning.is_due((self._heard.time or 0.0) + (entry.in_s or 0.0)):
                    yield entry

    def _within(self, warning: Weather) -> tuple[float, float] | None:
        """How far ahead the way enters a warning's stretch, which is 0 while we are in it, and where it leaves it."""
        if warning.sheet and warning.sheet.lines:
            return self._covered(warning.sheet.on_axis_m)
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
        is_inside = ahead_m.min() <= _STRETCH_STEP_M and along_m.min() < 0
        return 0.0 if is_inside else float(ahead_m.min()), float(ahead_m.max())

    def _covered(self, on_axis_m: Mapping[int, list[tuple[float, float]]]) -> tuple[float, float] | None:
        """The first run of the way through these parts of the axis."""
        runs = []
        for leg in self._way.legs:
            for from_m, to_m in on_axis_m.get(self._river.waterways.axis.piece_at(leg.from_m), ()):
                low_m, high_m = max(from_m, leg.stretch[0]), min(to_m, leg.stretch[1])
                if low_m < high_m:
                    runs.append(sorted(leg.after_m + abs(at_m - leg.from_m) for at_m in (low_m, high_m)))
        if not runs:
            return None
        enters_m, leaves_m = min(runs)
        for from_m, to_m in sorted(runs):
            if from_m <= leaves_m + _STRETCH_STEP_M:
                leaves_m = max(leaves_m, to_m)
        return enters_m, leaves_m

    def _charted(self, kind: str) -> list[tuple[Ahead, Charted]]:
        return [
            (self._entry(kind, mark.name, distance_m, (mark.lon, mark.lat))._replace(isrs=mark.isrs), mark.post)
            for distance_m, mark in self._landmarks
            if mark.kind == kind and mark.post and mark.post.in_force(self._day)
        ]

    def _on_the_way(
        self, heard: Sequence[Heard], place_of: Callable[[Heard], tuple[float | None, float | None]]
    ) -> Iterator[tuple[Heard, float, LonLat]]:
        """Those of the nearest objects that are on the way or on its banks, each with its distance and its place."""
        if not heard:
            return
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
        lane = self._lane
        bow_m = lane.from_bow_m(distance_m)
        when = distance_m, lane.in_s(distance_m), bow_m, lane.in_s(bow_m)
        past_junction = self._way.leg_at(distance_m).past_junction
        return Ahead(kind, name, *when, lon, lat, km, lane.ship, past_junction=past_junction)


def _is_among(entry: Ahead, others: Sequence[Ahead], within_m: float) -> bool:
    return any(abs(other.distance_m - entry.distance_m) <= within_m for other in others)
