"""The whole picture in words: cautions, the lists beside the map, and the inbox."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from functools import partial
from typing import TypeVar

from inland_ecdis.base.doubts import Doubt
from inland_ecdis.base.language import tr
from inland_ecdis.base.periods import nothing_recorded
from inland_ecdis.base.times import in_words
from inland_ecdis.traffic import crowding
from inland_ecdis.traffic.prediction.nearest_gauge import by_range
from inland_ecdis.traffic.repeats import age_of
from inland_ecdis.traffic.shore import titles
from inland_ecdis.traffic.shore.bridges import Bridge
from inland_ecdis.traffic.shore.fairway import Gauge, Weather
from inland_ecdis.traffic.shore.sites import AIS
from inland_ecdis.traffic.shore.stations import AID, AIRCRAFT, BASE, BEACON, Station
from inland_ecdis.traffic.shore.texts import REPLACED, WITHDRAWN, InboxText
from inland_ecdis.traffic.shore.weather_stations import WeatherStation
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.traffic.vessels.vessel import LOST
from inland_ecdis.traffic.wording import fairway, notices, own_ship, stations, weather
from inland_ecdis.traffic.wording.sources import credits, source_caution, sources_section
from inland_ecdis.traffic.wording.values import Section, age, joined, station_name
from inland_ecdis.traffic.wording.vessels import title

ONE_INSTANT = tr("The log has no times. It is shown as one instant, with every vessel at its last position")
_MOST_LISTED = 50
_MOST_PUBLISHED = 12  # a service has those of a whole country
_MOST_CAUTIONS = 3  # of each kind: they lie over the map
_TEXT_STATES = {REPLACED: tr("REPLACED"), WITHDRAWN: tr("WITHDRAWN")}

Item = TypeVar("Item")


def cautions(snapshot: Snapshot | None) -> list[str]:
    """What a reader of the map must know and cannot see on it."""
    if snapshot is None:
        return []
    lines = [ONE_INSTANT] if snapshot.time is None and (snapshot.vessels or snapshot.own) else []
    if snapshot.hole:
        lines.append(nothing_recorded(snapshot.hole))
    if snapshot.own and snapshot.own.state == LOST:
        lines.append(tr("Own position lost, last known {age}: no CPA").format(age=age(snapshot.own.age_s)))
    lines += own_ship.cautions(snapshot)
    if snapshot.targets_pushed_out:
        crowded = tr("Over the limit of {limit} targets: the farthest or longest silent are left out, {count} so far")
        lines.append(crowded.format(limit=crowding.MOST_TARGETS, count=snapshot.targets_pushed_out))
    beacons = [": ".join(stations.station_row(snapshot, beacon)) for beacon in _nearest(snapshot, BEACON)]
    alarms = [stations.alarm_line(alarm) for alarm in snapshot.alarms]
    sources = [caution for source in snapshot.sources if (caution := source_caution(source, snapshot.time))]
    for more, found in (
        (tr("More beacons: {count}"), beacons),
        (tr("More alarms: {count}"), alarms),
        (tr("More sources without news: {count}"), sources),
    ):
        lines += found[:_MOST_CAUTIONS]
        if len(found) > _MOST_CAUTIONS:
            lines.append(more.format(count=len(found) - _MOST_CAUTIONS))
    unplaced = fairway.unplaced_warnings(snapshot.warnings, snapshot.time or 0.0)
    lines += [words for _, words in unplaced[:1]]
    if len(unplaced) > 1:
        lines.append(tr("More kinds of weather warning not on the map: {count}").format(count=len(unplaced) - 1))
    return lines


def listed(snapshot: Snapshot) -> list[Section]:
    """All that is not in the target list or the inbox, with or without a place on the map."""

    def of_kind(kind: str) -> list[tuple[str, str]]:
        return _some(_nearest(snapshot, kind), partial(stations.station_row, snapshot))

    not_shown = snapshot.not_shown
    most_common = sorted(not_shown, key=lambda kind: -not_shown[kind])
    sections: list[Section] = [
        (tr("Distress beacons"), of_kind(BEACON)),
        (tr("Alarms"), _some(snapshot.alarms, lambda alarm: (stations.alarm_line(alarm), ""))),
        sources_section(snapshot),
        *notices.sections(snapshot),
        (tr("Weather warnings"), _warning_rows(snapshot)),
        (tr("Gauges"), _gauge_rows(snapshot, snapshot.gauges)),
        (tr("Least depths"), _gauge_rows(snapshot, snapshot.least_depths)),
        (tr("Weather stations"), _some(_nearest_weather_stations(snapshot), weather.list_row)),
        (tr("Signals"), [(titles.signal_title(signal), fairway.signal_line(signal)) for signal in snapshot.signals]),
        (tr("Bridges"), _bridge_rows(snapshot)),
        (tr("Arrival times (month-day)"), _some(snapshot.arrivals, partial(stations.arrival_row, snapshot))),
        (tr("SAR aircraft"), of_kind(AIRCRAFT)),
        (tr("Aids to navigation"), of_kind(AID)),
        (tr("Base stations"), of_kind(BASE)),
        (tr("Group assignments"), _some(snapshot.assignments, stations.assignment_row)),
        (tr("Capability queries"), _some(snapshot.queries, partial(stations.query_row, snapshot))),
        (tr("Heard without a position"), _some(snapshot.without_position, lambda vessel: (title(vessel), ""))),
        (tr("Own ship"), own_ship.rows(snapshot)),
        (tr("Overruled or ignored"), _some(snapshot.doubts, partial(_doubt_row, snapshot))),
        (tr("Received but not shown"), _some(most_common, lambda kind: (kind, f"{not_shown[kind]} ×"))),
        (tr("Credit"), [(credit, "") for credit in credits(snapshot)]),
    ]
    return [(heading, rows) for heading, rows in sections if rows]


def inbox(snapshot: Snapshot) -> list[Section]:
    """A section for each text, newest first."""
    sections = [_letter(snapshot, text) for text in snapshot.texts]
    if snapshot.texts_pushed_out:
        sections.append((tr("Older texts"), [(tr("No longer kept"), str(snapshot.texts_pushed_out))]))
    return sections


def _letter(snapshot: Snapshot, text: InboxText) -> Section:
    rows = [(tr("Text"), text.text or tr("(empty)")), (tr("From"), station_name(snapshot, text.mmsi))]
    if text.dest_mmsi is not None:
        rows.append((tr("To"), station_name(snapshot, text.dest_mmsi)))
    when = age(text.age_s)
    if text.last > text.first:
        when = tr("last repeated {age}").format(age=when)
    rows.append((tr("Received"), tr("time unknown") if text.age_s is None else joined(in_words(text.first), when)))
    if text.site is None:
        return tr("Safety text"), rows
    state = _TEXT_STATES.get(text.state)
    return joined(titles.site_title(text.site), state, fairway.placing(text.site.lon, text.site.clicked)), rows


def _doubt_row(snapshot: Snapshot, doubt: Doubt) -> tuple[str, str]:
    age_s = None if doubt.last is None else age_of(doubt.last, snapshot.time)
    last = None if age_s is None else tr("last {age}").format(age=age(age_s))
    vessel = None if doubt.mmsi is None else station_name(snapshot, doubt.mmsi)
    return doubt.reason.words, joined(f"{doubt.times} ×", last, vessel)


def _nearest(snapshot: Snapshot, kind: str) -> list[Station]:
    """The stations by range. What calls for action comes first, so that it is never among the "more"."""

    def rank(station: Station) -> tuple[bool, bool, float]:
        range_m, _ = snapshot.range_and_bearing(station.lon, station.lat)
        return station.test, not station.off_position, range_m or 0.0

    return sorted(snapshot.stations_of(kind), key=rank)


def _nearest_weather_stations(snapshot: Snapshot) -> list[WeatherStation]:
    def rank(station: WeatherStation) -> tuple[float, str]:
        range_m, _ = snapshot.range_and_bearing(station.place.lon, station.place.lat)
        return math.inf if range_m is None else range_m, station.place.code

    return sorted(snapshot.weather_stations, key=rank)


def nearest_first(snapshot: Snapshot, gauges: Sequence[Gauge]) -> list[Gauge]:
    """Without an own position, those from AIS come first, then those on the charts, each by name."""
    if snapshot.own and any(gauge.sheet for gauge in gauges):
        return [gauge for _, gauge in by_range(gauges, (snapshot.own.fix.lon, snapshot.own.fix.lat))]

    def rank(gauge: Gauge) -> tuple[int, str]:
        return (1 if gauge.sheet.is_by_axis else 2, (gauge.name or "").casefold()) if gauge.sheet else (0, "")

    return sorted(gauges, key=rank)


def _gauge_rows(snapshot: Snapshot, gauges: Sequence[Gauge]) -> list[tuple[str, str]]:
    most = _MOST_PUBLISHED + sum(gauge.sheet is None for gauge in gauges)
    return _some(
        nearest_first(snapshot, gauges), lambda gauge: (titles.gauge_title(gauge), fairway.gauge_line(gauge)), most
    )


def _bridge_rows(snapshot: Snapshot) -> list[tuple[str, str]]:
    def range_m(bridge: Bridge) -> float:
        metres, _ = snapshot.range_and_bearing(bridge.site.lon, bridge.site.lat)
        return math.inf if metres is None else metres

    heard = [bridge for bridge in snapshot.bridges if bridge.source == AIS]
    bridges = heard + sorted((bridge for bridge in snapshot.bridges if bridge.source != AIS), key=range_m)
    return _some(
        bridges, lambda bridge: (titles.bridge_title(bridge), fairway.bridge_line(bridge)), len(heard) + _MOST_PUBLISHED
    )


def _warning_rows(snapshot: Snapshot) -> list[tuple[str, str]]:
    """Those on the charts come first, then those that may be. Of a long list's end, only the areas are named."""

    def rank(warning: Weather) -> int:
        if warning.sheet is None or warning.stretch:
            return 0
        return 1 if warning.sheet.without_outline else 2

    warnings = sorted(snapshot.warnings, key=rank)
    most = _MOST_PUBLISHED + sum(rank(warning) == 0 for warning in warnings)
    rows = [
        (fairway.warning_title(warning), fairway.warning_line(warning, snapshot.time)) for warning in warnings[:most]
    ]
    areas: dict[str, set[str]] = {}
    for warning in warnings[most:]:
        areas.setdefault(fairway.warning_title(warning), set()).update(warning.sheet.areas if warning.sheet else ())
    return rows + [(name, joined(*sorted(names))) for name, names in areas.items()]


def _some(
    items: Sequence[Item], row: Callable[[Item], tuple[str, str]], most: int = _MOST_LISTED
) -> list[tuple[str, str]]:
    """The rows of the first items, and one that counts the rest."""
    rows = [row(item) for item in items[:most]]
    if len(items) > most:
        rows.append((tr("and {count} more").format(count=len(items) - most), ""))
    return rows
