"""What shore stations report of the fairway: gauges, signals, bridges and weather warnings."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Mapping
from dataclasses import dataclass
from datetime import datetime, timedelta, timezone
from functools import cached_property
from math import inf
from operator import itemgetter
from typing import NamedTuple, Optional

import numpy as np
from shapely.geometry.base import BaseGeometry

from inland_ecdis.ais.inland import PLAUSIBLE_LEVEL_M, SignalStatus, WaterLevels, WeatherWarning
from inland_ecdis.ais.inland_objects import BridgeClearance, ReferencedLevels, SignalStation
from inland_ecdis.ais.reports import Report
from inland_ecdis.base.geodesy import LonLat
from inland_ecdis.base.units import DAY_S, HOUR_S
from inland_ecdis.traffic import crowding
from inland_ecdis.traffic.repeats import Latest, Newest, age_of
from inland_ecdis.traffic.shore.bridges import GONE_S as BRIDGE_GONE_S
from inland_ecdis.traffic.shore.bridges import Bridge, bridge_of
from inland_ecdis.traffic.shore.sites import AIS, Site, gauge_key, site_of
from inland_ecdis.traffic.vessels.time_outs import TimeOuts
from inland_ecdis.traffic.vessels.vessel import LIVE, state_of

FAIRWAY_REPORTS = (WaterLevels, ReferencedLevels, SignalStatus, SignalStation, BridgeClearance, WeatherWarning)
GAUGE_OUTDATED_S = 30 * 60.0
GAUGE_GONE_S = DAY_S
TREND_S = HOUR_S
STEADY_AFTER_S = 120.0  # one reading heard twice does not show that the level is steady
OPEN_ENDED_WARNING_S = DAY_S  # how long a warning without an end is active after it was last heard
_BOTH_MESSAGES_S = 60.0  # a station that sends FI 24 and FI 26 sends them this close together
_MOST_READINGS = 360  # of one gauge
_DUE_S = HOUR_S
ACTIVE, COMING = "active", "coming"
_GaugeKey = tuple[Optional[str], int, Optional[int]]  # country, number and reference code
_Readings = list[tuple[float, Optional[float]]]  # time and level, the oldest first
Reading = tuple[float, float]  # a time, and the level then


@dataclass(frozen=True, eq=False)
class GaugeSheet:
    """What a service tells of a gauge besides its last level. All heights are on that level's scale."""

    key: str
    code: str  # the service's own
    unit: str
    water: str | None
    km: float | None
    datum: str | None  # None is the gauge's own zero
    reference_name: str | None
    high_water_m: float | None  # HSW
    readings: tuple[Reading, ...]  # those seen so far, the oldest first
    is_by_axis: bool  # it stands at a charted waterway
    charted_at: LonLat | None  # where the chart has its symbol


class Gauge(NamedTuple):
    """The latest water level at one gauge, against one reference."""

    country: str | None
    id: int | None  # its number in AIS
    level_m: float | None
    trend: str | None  # rising, falling or steady
    age_s: float | None
    state: str
    name: str | None = None
    lon: float | None = None
    lat: float | None = None
    reference_code: int | None = None  # None in FI 24
    clicked: bool = False
    source: str = AIS
    reference_m: float | None = None  # what it reads when the water is at the level of the charted depths
    sheet: GaugeSheet | None = None  # None from AIS
    others: tuple[Gauge, ...] = ()  # the same gauge by other sources, older, and each on a scale of its own

    @property
    def key(self) -> str:
        return self.sheet.key if self.sheet else gauge_key(self.country, self.id or 0)

    @property
    def by_each_source(self) -> tuple[Gauge, ...]:
        return (self, *self.others)


class Signal(NamedTuple):
    """The latest lights of one signal."""

    report: SignalStatus  # FI 41 too, which gets its position from its site
    age_s: float | None
    state: str
    site: Site | None = None  # None if the message has a position
    station_type: int | None = None


@dataclass(frozen=True, eq=False)
class WarningSheet:
    """What a service tells of a warning besides its type and class, and where that lies on the waterways."""

    source: str
    id: str
    event: str | None
    text: str | None
    sender: str | None
    areas: tuple[str, ...]  # their names
    without_outline: tuple[str, ...]  # the names of those that cannot be placed
    above_m: float | None  # it holds only on ground higher than this
    outlines: tuple[BaseGeometry, ...]  # in longitude and latitude; none on high ground
    on_axis_m: Mapping[int, list[tuple[float, float]]]  # by piece of the axis, the parts of the scale that they cover
    lines: tuple[tuple[LonLat, ...], ...]  # the same parts, to be drawn

    @cached_property
    def bounds(self) -> np.ndarray:
        """A row for each outline."""
        return np.array([outline.bounds for outline in self.outlines]).reshape(-1, 4)


class Weather(NamedTuple):
    """A weather warning for a stretch of the waterway."""

    report: WeatherWarning
    start: float | None
    end: float | None
    state: str
    stretch: tuple[LonLat, ...]  # empty if the message gives no position
    along_waterway: bool = False
    sheet: WarningSheet | None = None  # None from AIS
    slot: int = 0  # of published warnings that overlap, each has another

    @property
    def stretches(self) -> tuple[tuple[LonLat, ...], ...]:
        """An area may cover several. `stretch` is then the first of them."""
        if self.sheet and self.sheet.lines:
            return self.sheet.lines
        return (self.stretch,) if self.stretch else ()

    def is_due(self, time: float) -> bool:
        """Whether it is active, or will be soon after this time."""
        return self.state == ACTIVE or (self.start is not None and self.start <= time + _DUE_S)


class Fairway:
    """The latest report on each gauge, signal, bridge and warning. `now` is None in a picture that has no time."""

    def __init__(self) -> None:
        self._levels: dict[_GaugeKey, _Readings] = {}
        self._signals: Latest[Signal] = Latest(DAY_S)  # the user sets how long they are shown
        self._bridges: Latest[BridgeClearance] = Latest(BRIDGE_GONE_S)
        self._warnings: dict[Hashable, tuple[float, WeatherWarning]] = {}
        self._newest = Newest()  # of levels and warnings
        self._pushed_out = 0

    @property
    def pushed_out(self) -> int:
        return self._pushed_out + self._signals.pushed_out + self._bridges.pushed_out

    def add(self, report: Report, time: float) -> None:
        """Takes in one of the FAIRWAY_REPORTS."""
        if isinstance(report, (WaterLevels, ReferencedLevels)):
            self._add_levels(report, time)
        elif isinstance(report, (SignalStatus, SignalStation)):
            signal = _signal(report)
            post = signal.site or (signal.report.lon, signal.report.lat)  # it may carry a signal for each direction
            self._signals.add((post, report.orientation_deg, report.impact), signal, time, report.repeat)
        elif isinstance(report, BridgeClearance):
            self._bridges.add(site_of(report).key, report, time, report.repeat)
        elif isinstance(report, WeatherWarning):
            start, _ = _period(report)
            key = (report.weather_type, _ends(report) or report.mmsi, start)
            if self._newest.accepts((report.fi, key), time, report.repeat):
                self._warnings[key] = (time, report)
                self._pushed_out += crowding.drop_longest_silent(self._warnings, itemgetter(0), crowding.MOST_OBJECTS)

    def _add_levels(self, report: WaterLevels | ReferencedLevels, time: float) -> None:
        for gauge in report.gauges:
            reference = getattr(gauge, "reference_code", None)
            key = (report.country, gauge.id, reference)
            if not self._newest.accepts((report.fi, key), time, report.repeat):
                continue
            level_m = gauge.level_m
            if reference is None and level_m is not None and abs(level_m) > PLAUSIBLE_LEVEL_M:
                level_m = None  # the wrong reading of the sign bit gives such figures
            earlier = self._levels.get(key, [])[-_MOST_READINGS:]
            self._levels[key] = [(then, level) for then, level in earlier if time - then <= TREND_S] + [(time, level_m)]
        self._pushed_out += crowding.drop_longest_silent(self._levels, _last_time, crowding.MOST_OBJECTS)

    def forget(self, now: float) -> None:
        self._newest.forget(now - GAUGE_GONE_S)
        self._signals.forget(now)
        self._bridges.forget(now)
        self._levels = {key: kept for key, kept in self._levels.items() if now - _last_time(kept) <= GAUGE_GONE_S}
        self._warnings = {key: kept for key, kept in self._warnings.items() if not _has_ended(*kept, now)}

    def gauges(self, now: float | None) -> Iterator[Gauge]:
        """A gauge for each reference of FI 26. FI 24, which names none, is shown in their place if it is newer."""
        fi_24_heard: dict[tuple[str | None, int], float] = {}
        fi_26_heard: dict[tuple[str | None, int], float] = {}
        for (country, number, reference), readings in self._levels.items():
            heard = fi_24_heard if reference is None else fi_26_heard
            heard[country, number] = max(_last_time(readings), heard.get((country, number), -inf))
        for (country, number, reference), readings in self._levels.items():
            gauge = (country, number)
            shows_fi_24 = fi_24_heard.get(gauge, -inf) > fi_26_heard.get(gauge, -inf) + _BOTH_MESSAGES_S
            time, level_m = readings[-1]
            age_s = age_of(time, now)
            if shows_fi_24 == (reference is None) and (age_s or 0) <= GAUGE_GONE_S:
                state = state_of(age_s, GAUGE_OUTDATED_S)
                trend = _trend(readings) if state == LIVE else None
                yield Gauge(country, number, level_m, trend, age_s, state, reference_code=reference)

    def signals(self, now: float | None, time_outs: TimeOuts) -> Iterator[Signal]:
        for time, signal in self._signals.at(now):
            age_s = age_of(time, now)
            if (age_s or 0) <= time_outs.signal_gone_s:
                yield signal._replace(age_s=age_s, state=state_of(age_s, time_outs.signal_outdated_s))

    def bridges(self, now: float | None) -> Iterator[Bridge]:
        return (bridge_of(report, time, now) for time, report in self._bridges.at(now))

    def warnings(self, now: float | None) -> Iterator[Weather]:
        for time, report in self._warnings.values():
            if now is None or not _has_ended(time, report, now):
                start, end = _period(report)
                coming = now is not None and start is not None and now < start
                yield Weather(report, start, end, COMING if coming else ACTIVE, _ends(report))


def _signal(report: SignalStatus | SignalStation) -> Signal:
    if isinstance(report, SignalStation):
        shared = ("repeat", "mmsi", "form", "orientation_deg", "impact", "lights")
        status = SignalStatus(**{name: getattr(report, name) for name in shared})
        return Signal(status, None, LIVE, site_of(report), report.station_type)
    if report.lon is None or report.lat is None:
        site = Site(f"signal from {report.mmsi:09} {report.orientation_deg} {report.impact}")
        return Signal(report, None, LIVE, site)
    return Signal(report, None, LIVE)


def _last_time(readings: _Readings) -> float:
    return readings[-1][0]


def _trend(readings: _Readings) -> str | None:
    """How the last level compares with the oldest that is known."""
    time, level_m = readings[-1]
    for then, earlier_m in readings[:-1]:
        if level_m is not None and earlier_m is not None:
            if level_m != earlier_m:
                return "rising" if level_m > earlier_m else "falling"
            return "steady" if time - then >= STEADY_AFTER_S else None
    return None


def _ends(report: WeatherWarning) -> tuple[LonLat, ...]:
    ends = ((report.start_lon, report.start_lat), (report.end_lon, report.end_lat))
    # The table names no value for a missing position, so a station may leave the bits at zero.
    return tuple((lon, lat) for lon, lat in ends if lon is not None and lat is not None and (lon or lat))


def _period(report: WeatherWarning) -> tuple[float | None, float | None]:
    """The start and the end of a warning. A date without an hour means the whole day."""
    start = _day(report.start_year, report.start_month, report.start_day)
    end = _day(report.end_year, report.end_month, report.end_day)
    start_clock = timedelta(hours=report.start_hour or 0, minutes=report.start_minute or 0)
    end_clock = timedelta(days=1)
    if report.end_hour is not None:
        end_clock = timedelta(hours=report.end_hour, minutes=60 if report.end_minute is None else report.end_minute)
    return (start + start_clock).timestamp() if start else None, (end + end_clock).timestamp() if end else None


def _day(year: int | None, month: int | None, day: int | None) -> datetime | None:
    try:
        return datetime(year or 0, month or 0, day or 0, tzinfo=timezone.utc)
    except ValueError:
        return None


def _has_ended(heard: float, report: WeatherWarning, now: float) -> bool:
    start, end = _period(report)
    if end is None:
        end = max(heard, start or heard) + OPEN_ENDED_WARNING_S
    return now >= end
