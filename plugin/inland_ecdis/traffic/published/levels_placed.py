"""The published levels and clearances, joined with those from AIS. See docs/reference/levels.md."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple, TypeVar

from inland_ecdis.base.units import DAY_S, HOUR_S
from inland_ecdis.chart.waterways.charted import BANK_M
from inland_ecdis.traffic.published.levels import PublishedClearance, PublishedLevel
from inland_ecdis.traffic.published.levels_matching import GaugePost, GaugePosts
from inland_ecdis.traffic.shore.bridges import Bridge
from inland_ecdis.traffic.shore.fairway import Gauge, GaugeSheet, Reading
from inland_ecdis.traffic.shore.places import gauge_number
from inland_ecdis.traffic.shore.sites import AIS, Site, gauge_key, object_key
from inland_ecdis.traffic.surroundings import Surroundings
from inland_ecdis.traffic.vessels.vessel import LIVE, OUTDATED, state_of

# Some stations measure once an hour, publish a while later, and are asked every 15 minutes.
LEVEL_OUTDATED_S = 2 * HOUR_S
CLEARANCE_OUTDATED_S = 1.5 * HOUR_S
AGED_EVERY_S = 30.0  # so that a country's gauges cost nothing in most snapshots, and do not redraw their layer
_CLOCK_BEHIND_S = 15 * 60.0
_KEPT_S = 7 * DAY_S
_TREND_S = 3 * HOUR_S
_STEADY_M = 0.02  # wash and rounding move a reading by a centimetre
_HIGHEST_CLEARANCE_M = 100.0


class _Measured(NamedTuple):
    """A gauge without an age, and the time of its level."""

    gauge: Gauge
    time: float | None


class _Aged(NamedTuple):
    """All that is published, as it is at one time."""

    now: float | None
    gauges: list[Gauge]
    least_depths: list[Gauge]
    bridges: list[Bridge]


_Value = TypeVar("_Value", PublishedLevel, PublishedClearance)


class PlacedLevels:
    """`before` is the one that this replaces. It hands on the readings so far, for the trend and the plot."""

    def __init__(
        self,
        levels: Sequence[PublishedLevel],
        clearances: Sequence[PublishedClearance],
        surroundings: Surroundings,
        before: PlacedLevels | None = None,
    ) -> None:
        self._surroundings = surroundings
        charted = surroundings.landmarks.gauges
        self._charted = GaugePosts(
            [GaugePost("chart", _code(mark.isrs), mark.name, mark.lon, mark.lat) for mark in charted],
            surroundings.landmarks,
        )
        self._readings: dict[tuple[str, str | None], list[Reading]] = {}  # by key and datum
        earlier = before._readings if before else {}
        for level in levels:
            scale = _key(level), level.datum
            readings = self._readings.setdefault(scale, list(earlier.get(scale, ())))
            if level.measured is not None and level.level_m is not None:
                readings.append((level.measured, level.level_m))

        newest = _newest(levels)
        self._least_depths = [self._measured(level) for level in newest if level.is_least_depth]
        self._groups: list[list[_Measured]] = []  # each holds one gauge, by all its sources
        self._group_of: list[int] = []  # by post
        self._first_like = self._group([level for level in newest if not level.is_least_depth])
        self._clearances = [(self._site(clearance), clearance) for clearance in _newest(clearances)]
        self._aged: _Aged | None = None

    def gauges(self, heard: list[Gauge], now: float | None) -> list[Gauge]:
        """A gauge that AIS and a service both report is there once, with the newer level."""
        if not self._groups:
            return heard
        published = self._at(now).gauges
        shown: list[Gauge] = []
        twins: dict[int, list[Gauge]] = {}
        for gauge in heard:
            post = self._first_like(GaugePost(AIS, gauge.key, gauge.name, gauge.lon, gauge.lat))
            (shown if post is None else twins.setdefault(self._group_of[post], [])).append(gauge)
        shown += [_as_one([*same, *published[group].by_each_source]) for group, same in twins.items()]
        return shown + [gauge for group, gauge in enumerate(published) if group not in twins]

    def least_depths(self, now: float | None) -> list[Gauge]:
        """They are no levels, and are kept apart so that nothing takes them for one."""
        return self._at(now).least_depths

    def bridges(self, heard: list[Bridge], now: float | None) -> list[Bridge]:
        """Of the reports with one code, the newest that has a clearance."""
        by_key: dict[str, Bridge] = {}
        for bridge in (*heard, *self._at(now).bridges):
            by_key[bridge.site.key] = min(by_key.get(bridge.site.key, bridge), bridge, key=_bridge_rank)
        return list(by_key.values())

    def _at(self, now: float | None) -> _Aged:
        aged = self._aged
        if aged is None or (aged.now is None) != (now is None) or not 0 <= (now or 0) - (aged.now or 0) < AGED_EVERY_S:
            aged = self._aged = _Aged(
                now,
                [_as_one([_gauge_at(measured, now) for measured in group]) for group in self._groups],
                [_gauge_at(measured, now) for measured in self._least_depths],
                [_bridge_at(site, clearance, now) for site, clearance in self._clearances],
            )
        return aged

    def _group(self, levels: list[PublishedLevel]) -> Callable[[GaugePost], int | None]:
        """Fills `_groups`, and returns the search for a post among them."""
        found = [self._measured(level) for level in levels]
        posts = [_post(level, measured.gauge.lon, measured.gauge.lat) for level, measured in zip(levels, found)]
        search = GaugePosts(posts, self._surroundings.landmarks)
        for index, (post, measured) in enumerate(zip(posts, found)):
            first = search.first_like(post)
            if first is None or first >= index:
                self._group_of.append(len(self._groups))
                self._groups.append([measured])
            else:
                self._group_of.append(self._group_of[first])
                self._groups[self._group_of[first]].append(measured)
        return lru_cache(maxsize=1024)(search.first_like)

    def _measured(self, level: PublishedLevel) -> _Measured:
        site, surroundings = self._site(level), self._surroundings
        scale = site.key, level.datum
        readings = self._readings[scale] = _thinned(self._readings[scale], level.measured)
        on_chart = self._charted.first_like(_post(level, site.lon, site.lat))
        mark = None if on_chart is None else surroundings.landmarks.gauges[on_chart]
        has_axis = (
            site.lon is not None and site.lat is not None and surroundings.waterways.locate(site.lon, site.lat, BANK_M)
        )
        sheet = GaugeSheet(
            site.key,
            level.id,
            level.unit,
            level.water,
            level.km,
            level.datum,
            level.reference_name,
            level.high_water_m,
            tuple(readings),
            bool(has_axis),
            (mark.lon, mark.lat) if mark else None,
        )
        gauge = Gauge(
            level.country or (level.isrs and level.isrs[:2]) or None,
            gauge_number(level.isrs or ""),
            level.level_m,
            level.trend or (None if level.level_m is None else _trend(readings)),
            age_s=None,
            state=OUTDATED,
            name=site.name,
            lon=site.lon,
            lat=site.lat,
            clicked=site.clicked,
            source=level.source,
            reference_m=level.reference_m,
            sheet=sheet,
        )
        return _Measured(gauge, level.measured)

    def _site(self, value: PublishedLevel | PublishedClearance) -> Site:
        """Its place is a click, its own position, that of its code, or its kilometre if that is in one place only."""
        is_coded = isinstance(value, PublishedClearance) and value.isrs
        site = Site(object_key(value.isrs or "") if is_coded else _key(value), value.isrs or value.id, value.name)
        known = self._surroundings.located(site)
        if known.clicked:
            return known._replace(name=value.name or known.name)
        if value.lon is not None:
            return site._replace(lon=value.lon, lat=value.lat)
        if value.isrs and (place := self._surroundings.places.place(object_key(value.isrs))):
            return site._replace(name=value.name or place.name, lon=place.lon, lat=place.lat)
        found = self._surroundings.waterways.find(value.water, value.km) if value.water and value.km is not None else []
        return site._replace(lon=found[0][0], lat=found[0][1]) if len(found) == 1 else site


def _key(value: PublishedLevel | PublishedClearance) -> str:
    """The settings hold it, where a slash begins a reference code."""
    kind = "bridge" if isinstance(value, PublishedClearance) else "depth" if value.is_least_depth else "gauge"
    return f"{kind} {value.source} {value.id}".replace("/", "-")


def _code(isrs: str | None) -> str | None:
    number = gauge_number(isrs or "")
    return isrs if isrs is None or number is None else gauge_key(isrs[:2], number)


def _post(level: PublishedLevel, lon: float | None, lat: float | None) -> GaugePost:
    return GaugePost(level.source, _code(level.isrs), level.name, lon, lat)


def _newest(values: Iterable[_Value]) -> list[_Value]:
    """Two sources may ask one service, and a folder may hold several replies."""
    return list({_key(value): value for value in sorted(values, key=lambda value: value.measured or 0.0)}.values())


def _thinned(readings: list[Reading], last: float | None) -> list[Reading]:
    """All of the last hours, and one for each hour before. Later ones are left from before a replay went back."""
    kept: dict[float, Reading] = {}
    for time, level_m in sorted(readings):
        if last is None or 0 <= last - time <= _KEPT_S:
            kept.setdefault(time if last is None or last - time <= _TREND_S else time // HOUR_S, (time, level_m))
    return list(kept.values())


def _trend(readings: list[Reading]) -> str | None:
    """How the last level compares with the oldest of the three hours before."""
    recent = [reading for reading in readings if readings[-1][0] - reading[0] <= _TREND_S]
    if not recent:
        return None
    (then, earlier_m), (time, level_m) = recent[0], recent[-1]
    if round(abs(level_m - earlier_m), 3) >= _STEADY_M:
        return "rising" if level_m > earlier_m else "falling"
    return "steady" if time - then >= HOUR_S else None


def _age_and_state(measured: float | None, now: float | None, outdated_s: float) -> tuple[float | None, str]:
    """A measurement without a time, or from after `now`, is not known to be fresh."""
    if measured is None or now is None or measured > now + _CLOCK_BEHIND_S:
        return None, OUTDATED
    return max(now - measured, 0.0), state_of(now - measured, outdated_s)


def _gauge_at(measured: _Measured, now: float | None) -> Gauge:
    age_s, state = _age_and_state(measured.time, now, LEVEL_OUTDATED_S)
    return measured.gauge._replace(age_s=age_s, state=state, trend=measured.gauge.trend if state == LIVE else None)


def _bridge_at(site: Site, clearance: PublishedClearance, now: float | None) -> Bridge:
    age_s, state = _age_and_state(clearance.measured, now, CLEARANCE_OUTDATED_S)
    metres = clearance.clearance_m if 0 < (clearance.clearance_m or 0) <= _HIGHEST_CLEARANCE_M else None
    return Bridge(site, None, metres, None, age_s, age_s, state, clearance.source)


def _known_age_s(age_s: float | None, state: str) -> float:
    """In a log without times, what AIS reports is live and has no age."""
    if age_s is None:
        return 0.0 if state == LIVE else math.inf
    return age_s


def _bridge_rank(bridge: Bridge) -> tuple[bool, bool, float]:
    return (
        bridge.state != LIVE,
        bridge.clearance_m is None,
        _known_age_s(bridge.measured_age_s or bridge.age_s, bridge.state),
    )


def _as_one(gauges: list[Gauge]) -> Gauge:
    """The newest level, with its own scale and reference. Only a name and a place are taken from the others."""
    if len(gauges) == 1:
        return gauges[0]

    def rank(gauge: Gauge) -> tuple[bool, float, bool]:
        return gauge.level_m is None, _known_age_s(gauge.age_s, gauge.state), gauge.reference_m is None

    newest, *others = sorted((gauge._replace(others=()) for gauge in gauges), key=rank)
    placed = min(gauges, key=lambda gauge: (not gauge.clicked, gauge.lon is None))
    name = next(filter(None, (gauge.name for gauge in gauges)), None)
    return newest._replace(name=name, lon=placed.lon, lat=placed.lat, clicked=placed.clicked, others=tuple(others))
