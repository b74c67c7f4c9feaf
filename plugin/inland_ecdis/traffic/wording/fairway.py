"""Gauges, signals, bridges and weather warnings in words."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import datetime, timezone

from inland_ecdis.ais import codes
from inland_ecdis.ais.inland_objects import OVER_12_HOURS, WORSE_THAN_30_CM
from inland_ecdis.base.language import capital, tr
from inland_ecdis.traffic.shore.bridges import Bridge
from inland_ecdis.traffic.shore.fairway import COMING, Gauge, Signal, WarningSheet, Weather
from inland_ecdis.traffic.shore.sites import AIS
from inland_ecdis.traffic.vessels.vessel import LIVE
from inland_ecdis.traffic.wording.values import age, direction, joined, unless_live

_OR_MORE = 254
_MOST_AREAS = 3
_WIND = 1  # a weather type
_SOURCES = {
    AIS: "AIS",
    "pegelonline": "PEGELONLINE",
    "euris": "EuRIS",
    "nts": "NtS",
    "meteoalarm": "MeteoAlarm",
    "cap": "CAP",
}
TRENDS = {"rising": tr("rising"), "falling": tr("falling"), "steady": tr("steady")}


def placing(lon: float | None, clicked: bool) -> str:
    if lon is None:
        return tr("place unknown")
    return tr("placed by a click") if clicked else ""


def source_name(source: str) -> str:
    return _SOURCES.get(source, source)


def gauge_level(gauge: Gauge) -> str:
    """With its datum, such as NAP, if it does not count from the gauge's own zero."""
    if gauge.level_m is None:
        return tr("level unknown")
    datum = gauge.sheet.datum if gauge.sheet else None
    return f"{gauge.level_m:.2f} m {datum or ''}".rstrip()


def gauge_reference(gauge: Gauge) -> str:
    """How far the water is from the level of the depths, if the gauge says."""
    if gauge.level_m is None or gauge.reference_m is None or gauge.sheet is None:
        return ""
    above_m = round(gauge.level_m - gauge.reference_m, 2)
    form = tr("{metres:.2f} m below {level}") if above_m < 0 else tr("{metres:.2f} m above {level}")
    return form.format(metres=abs(above_m), level=gauge.sheet.reference_name or tr("the reference level"))


def gauge_trend(gauge: Gauge) -> str | None:
    return TRENDS.get(gauge.trend or "")


def gauge_line(gauge: Gauge) -> str:
    parts = [gauge_level(gauge)]
    if gauge.level_m is not None and gauge.sheet is None:
        parts = [tr("reported level {level}").format(level=gauge_level(gauge))]
    if gauge.reference_code is not None:
        parts.append(tr("reference code {reference_code}").format(reference_code=gauge.reference_code))
    parts += [gauge_trend(gauge) or "", gauge_reference(gauge), age(gauge.age_s), unless_live(gauge.state)]
    source = (gauge.sheet or gauge.others) and source_name(gauge.source)
    return joined(*parts, source, placing(gauge.lon, gauge.clicked))


def bridge_clearance(bridge: Bridge) -> str:
    if bridge.clearance_m is None:
        return tr("clearance unknown")
    if bridge.least_clearance_m is not None:
        return f"{bridge.least_clearance_m:.2f} m"
    if bridge.source != AIS:
        return f"{bridge.clearance_m:.2f} m, {source_name(bridge.source)}"
    doubt = tr("error over 0.30 m") if bridge.accuracy_m == WORSE_THAN_30_CM else tr("accuracy unknown")
    return f"{bridge.clearance_m:.2f} m, {doubt}"


def bridge_age(bridge: Bridge) -> str:
    measured = bridge.measured_age_s
    if measured is None or (bridge.age_s is None and bridge.state == LIVE):
        words = tr("received {age}").format(age=age(bridge.age_s)) if bridge.age_s is not None else age(None)
    elif measured >= OVER_12_HOURS * 60:
        words = tr("measured over 12 h ago")
    else:
        words = tr("measured {age}").format(age=age(measured))
    return joined(words, unless_live(bridge.state))


def bridge_line(bridge: Bridge) -> str:
    words = bridge_clearance(bridge)
    if bridge.clearance_m is not None:
        words = tr("clearance {clearance}").format(clearance=words)
    if bridge.least_clearance_m is not None:
        form = tr("(reported {clearance_m:.2f} m, less {accuracy_m:.2f} m for accuracy)")
        words += " " + form.format(clearance_m=bridge.clearance_m, accuracy_m=bridge.accuracy_m)
    unmeasured = bridge.measured_age_s is None and tr("time of measurement unknown")
    return joined(words, bridge_age(bridge), unmeasured, placing(bridge.site.lon, bridge.site.clicked))


def signal_lights(signal: Signal) -> str:
    lights = signal.report.lights
    last_given = max((number for number, light in enumerate(lights, 1) if light), default=0)
    colours = [codes.known("light", light) or tr("not given") for light in lights[:last_given]]
    return " / ".join(colours) or tr("lights unknown")


def signal_line(signal: Signal) -> str:
    facing_deg = signal.report.orientation_deg
    faces = facing_deg is not None and tr("faces {direction}").format(direction=direction(facing_deg))
    place = signal.site and placing(signal.site.lon, signal.site.clicked)
    return joined(signal_lights(signal), faces, age(signal.age_s), unless_live(signal.state), place)


def warning_title(warning: Weather) -> str:
    report = warning.report
    event = warning.sheet.event if warning.sheet else None
    text = capital(codes.known("weather_type", report.weather_type) or event or tr("weather warning"))
    if wind := codes.known("wind_direction", report.wind_direction):
        is_wind = report.weather_type == _WIND
        form = tr("{weather} from {direction}") if is_wind else tr("{weather}, wind from {direction}")
        text = form.format(weather=text, direction=wind)
    return joined(text, codes.known("weather_class", report.classification))


def unplaced_warnings(warnings: Sequence[Weather], now: float) -> list[tuple[Weather, str]]:
    """The due ones that lack an outline, the gravest first. One stands for all with its title, and names the areas."""
    found: dict[str, tuple[Weather, dict[str, None]]] = {}
    for warning in sorted(warnings, key=lambda warning: -(warning.report.classification or 0)):
        if warning.sheet and warning.sheet.without_outline and warning.is_due(now):
            _, areas = found.setdefault(warning_title(warning), (warning, {}))
            areas.update(dict.fromkeys(warning.sheet.without_outline))
    form = tr("{weather}, not on the map: {areas}")
    return [
        (first, form.format(weather=title, areas=_some_of(sorted(areas)))) for title, (first, areas) in found.items()
    ]


def _some_of(names: Sequence[str]) -> str:
    more = len(names) - _MOST_AREAS
    return joined(*names[:_MOST_AREAS], more > 0 and tr("and {count} more").format(count=more))


def warning_period(warning: Weather, now: float | None) -> str:
    def day(time: float) -> str:
        return datetime.fromtimestamp(time, timezone.utc).strftime("%Y-%m-%d")

    def moment(time: float) -> str:
        clock = datetime.fromtimestamp(time, timezone.utc).strftime("%H:%M")
        return clock if now is not None and day(time) == day(now) else f"{day(time)} {clock}"

    if warning.start is None:
        return tr("period unknown") if warning.end is None else tr("until {time} UTC").format(time=moment(warning.end))
    if warning.end is None:
        return tr("from {time} UTC").format(time=moment(warning.start))
    return tr("{start} to {end} UTC").format(start=moment(warning.start), end=moment(warning.end))


def warning_line(warning: Weather, now: float | None) -> str:
    report = warning.report
    period = warning_period(warning, now)
    parts = [tr("coming: {period}").format(period=period) if warning.state == COMING else period]
    limits = [
        form.format(value=tr("{value} or beyond").format(value=value) if abs(value) == _OR_MORE else value)
        for form, value in ((tr("min {value}"), report.min_value), (tr("max {value}"), report.max_value))
        if value is not None
    ]
    if limits:
        unit = codes.known("weather_unit", report.weather_type)
        doubt = tr("(reading not confirmed against a real broadcast)")
        parts.append(" ".join(filter(None, (joined(*limits), unit, doubt))))
    if warning.sheet:
        return _published_line(parts[0], warning.sheet, is_placed=bool(warning.stretch))
    if not warning.stretch:
        parts.append(tr("place unknown"))
    return ", ".join(parts)


def _published_line(period: str, sheet: WarningSheet, *, is_placed: bool) -> str:
    """The authority's whole text is given only where the warning may concern the charts."""
    above = sheet.above_m and tr("above {metres:.0f} m").format(metres=sheet.above_m)
    where = joined(*sheet.areas, above)
    if sheet.without_outline:
        where = tr("{areas} (no outline)").format(areas=where)
    said = (sheet.text if is_placed else None) or sheet.event
    parts = (period, where, said, joined(sheet.sender, source_name(sheet.source)))
    return "; ".join(part.rstrip(".") for part in parts if part)
