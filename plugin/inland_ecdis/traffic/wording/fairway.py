"""Gauges, signals, bridges and weather warnings in words."""

from __future__ import annotations

from datetime import datetime, timezone

from inland_ecdis.ais import codes
from inland_ecdis.ais.inland_objects import OVER_12_HOURS, WORSE_THAN_30_CM
from inland_ecdis.language import tr
from inland_ecdis.traffic.bridges import Bridge
from inland_ecdis.traffic.fairway import COMING, Gauge, Signal, Weather
from inland_ecdis.traffic.vessel import LIVE
from inland_ecdis.traffic.wording.values import age, direction, joined

_OR_MORE = 254
_TRENDS = {"rising": tr("rising"), "falling": tr("falling"), "steady": tr("steady")}


def placing(lon: float | None, clicked: bool) -> str:
    return "place unknown" if lon is None else "placed by a click" * clicked


def gauge_level(gauge: Gauge) -> str:
    return "level unknown" if gauge.level_m is None else f"{gauge.level_m:.2f} m"


def gauge_trend(gauge: Gauge) -> str | None:
    return _TRENDS.get(gauge.trend or "")


def gauge_line(gauge: Gauge) -> str:
    return joined(
        ("" if gauge.level_m is None else "reported level ") + gauge_level(gauge),
        gauge.reference_code is not None and f"reference code {gauge.reference_code}",
        gauge_trend(gauge),
        age(gauge.age_s),
        gauge.state != LIVE and gauge.state,
        placing(gauge.lon, gauge.clicked),
    )


def bridge_clearance(bridge: Bridge) -> str:
    if bridge.clearance_m is None:
        return "clearance unknown"
    if bridge.least_clearance_m is not None:
        return f"{bridge.least_clearance_m:.2f} m"
    doubt = "error over 0.30 m" if bridge.accuracy_m == WORSE_THAN_30_CM else "accuracy unknown"
    return f"{bridge.clearance_m:.2f} m, {doubt}"


def bridge_age(bridge: Bridge) -> str:
    measured = bridge.measured_age_s
    if measured is None or (bridge.age_s is None and bridge.state == LIVE):
        words = f"received {age(bridge.age_s)}" if bridge.age_s is not None else age(None)
    else:
        words = "measured over 12 h ago" if measured >= OVER_12_HOURS * 60 else f"measured {age(measured)}"
    return joined(words, bridge.state != LIVE and bridge.state)


def bridge_line(bridge: Bridge) -> str:
    words = ("" if bridge.clearance_m is None else "clearance ") + bridge_clearance(bridge)
    if bridge.least_clearance_m is not None:
        words += f" (reported {bridge.clearance_m:.2f} m, less {bridge.accuracy_m:.2f} m for accuracy)"
    unmeasured = bridge.measured_age_s is None and "time of measurement unknown"
    return joined(words, bridge_age(bridge), unmeasured, placing(bridge.site.lon, bridge.site.clicked))


def signal_lights(signal: Signal) -> str:
    lights = signal.report.lights
    given = max((at for at, light in enumerate(lights, 1) if light), default=0)
    return " / ".join(codes.known("light", light) or tr("not given") for light in lights[:given]) or tr(
        "lights unknown"
    )


def signal_line(signal: Signal) -> str:
    report, parts = signal.report, [signal_lights(signal)]
    if report.orientation_deg is not None:
        parts.append(f"faces {direction(report.orientation_deg)}")
    parts.append(age(signal.age_s))
    if signal.state != LIVE:
        parts.append(signal.state)
    return joined(*parts, signal.site and placing(signal.site.lon, signal.site.clicked))


def warning_title(warning: Weather) -> str:
    report = warning.report
    text = (codes.known("weather_type", report.weather_type) or "weather warning").capitalize()
    if wind := codes.known("wind_direction", report.wind_direction):
        text += f" from {wind}" if report.weather_type == 1 else f", wind from {wind}"
    return ", ".join(filter(None, (text, codes.known("weather_class", report.classification))))


def warning_period(warning: Weather, now: float | None) -> str:
    def day(time: float) -> str:
        return datetime.fromtimestamp(time, timezone.utc).strftime("%Y-%m-%d")

    def moment(time: float) -> str:
        clock = datetime.fromtimestamp(time, timezone.utc).strftime("%H:%M")
        return clock if now is not None and day(time) == day(now) else f"{day(time)} {clock}"

    if warning.start is None:
        return "period unknown" if warning.end is None else f"until {moment(warning.end)} UTC"
    if warning.end is None:
        return f"from {moment(warning.start)} UTC"
    return f"{moment(warning.start)} to {moment(warning.end)} UTC"


def warning_line(warning: Weather, now: float | None) -> str:
    report = warning.report
    parts = [("coming: " if warning.state == COMING else "") + warning_period(warning, now)]
    limits = [
        f"{name} {value}{' or beyond' if abs(value) == _OR_MORE else ''}"
        for name, value in (("min", report.min_value), ("max", report.max_value))
        if value is not None
    ]
    if limits:
        unit = codes.known("weather_unit", report.weather_type)
        parts.append(
            " ".join(filter(None, (", ".join(limits), unit, "(reading not confirmed against a real broadcast)")))
        )
    if not warning.stretch:
        parts.append("place unknown")
    return ", ".join(parts)
