"""The picture in plain words. Everything here is plain text; whoever shows it as HTML must escape it."""

from __future__ import annotations

from datetime import datetime, timezone

from inland_ecdis.ais import codes
from inland_ecdis.chart.geodesy import KNOT_KMH
from inland_ecdis.chart.waterways import RiverPosition
from inland_ecdis.times import duration
from inland_ecdis.traffic.fairway import COMING, Gauge, Signal, Weather
from inland_ecdis.traffic.snapshot import Snapshot, Target
from inland_ecdis.traffic.vessel import LIVE, LOST, Particulars, Vessel

UNKNOWN = "unknown"
ONE_INSTANT = "The log has no times. It is shown as one instant, with every vessel at its last position"
_OR_MORE = 254
_MOST_LISTED = 50

Section = tuple[str, list[tuple[str, str]]]


def title(vessel: Vessel) -> str:
    return vessel.particulars.name or ("Own ship" if vessel.mmsi is None else f"{vessel.mmsi:09}")


def distance(metres: float | None) -> str:
    if metres is None:
        return UNKNOWN
    return (
        f"{metres:.0f} m"
        if metres < 9999.5
        else f"{metres / 1000:.1f} km"
        if metres < 1e5
        else f"{metres / 1000:.0f} km"
    )


def direction(degrees: float | None) -> str:
    return UNKNOWN if degrees is None else f"{round(degrees) % 360:03}°"


def position(lon: float, lat: float) -> str:
    return f"{abs(lat):.5f}° {'NS'[lat < 0]}, {abs(lon):.5f}° {'EW'[lon < 0]}"


def river_place(river: RiverPosition | None) -> str:
    if river is None:
        return "on no charted waterway"
    return f"{river.waterway or 'unnamed waterway'}, km {_figure(river.km, '{:.2f}')}"


def age(seconds: float | None) -> str:
    return "age unknown" if seconds is None else f"{duration(seconds)} ago"


def _figure(value: float | None, form: str) -> str:
    return UNKNOWN if value is None else form.format(value)


def _sided(value: float | None, unit: str) -> str:
    if value is None:
        return UNKNOWN
    size = round(abs(value))
    return f"{size}{unit}" + (
        "" if size == 0 or (size, unit) == (180, "°") else " to starboard" if value > 0 else " to port"
    )


def blue_sign(vessel: Vessel) -> str:
    if vessel.blue_sign is not None:
        return "set" if vessel.blue_sign else "not set"
    if vessel.fix is None or vessel.fix.blue_sign is None:
        return UNKNOWN
    return f"{'set' if vessel.fix.blue_sign else 'not set'}, unconfirmed: not known to be an inland vessel"


def approach(snapshot: Snapshot, target: Target) -> str:
    """The one sentence that matters most about a target."""
    relative = target.relative
    if target.state == LOST:
        return "Lost. Its position is old, and its closest approach is unknown."
    if snapshot.own is None or snapshot.own.state == LOST:
        return "No own position, so no closest approach."
    if relative.cpa_m is None:
        return "Closest approach unknown: a speed or a course is missing."
    if relative.tcpa_s is None:
        return f"Keeps its distance of {distance(relative.range_m)}."
    if relative.tcpa_s < 0:
        return f"Moving away, now {distance(relative.range_m)} off."
    return f"Closest approach {distance(relative.cpa_m)} in {duration(relative.tcpa_s)}, on straight courses."


def details(snapshot: Snapshot, index: int | None) -> list[Section]:
    """All that is known of a target or, without an index, of the reference."""
    target = snapshot.own if index is None else snapshot.target(index)
    if target is None:
        return []
    fix, relative, river = target.fix, target.relative, snapshot.river_position(target)
    sections: list[Section] = []
    if index is not None and snapshot.own:
        source = {"heading": " (from headings)", "course": " (from courses)"}.get(relative.rel_heading_from or "", "")
        rows = [
            ("Range", distance(relative.range_m)),
            ("Bearing", direction(relative.bearing_deg)),
            ("Relative speed", _figure(relative.rel_speed_kmh, "{:.1f} km/h")),
            ("Relative course", direction(relative.rel_course_deg)),
            ("Relative heading", _sided(relative.rel_heading_deg, "°") + source),
            ("Least gap of hulls", distance(snapshot.hull_cpa_m(index))),
            ("Relative drift", _sided(relative.rel_drift_deg, "°")),
            ("Relative turn", _sided(relative.rel_rot_deg_min, "°/min")),
        ]
        sections.append((f"Seen from {title(snapshot.own.vessel)}", rows))
    place = position(fix.lon, fix.lat)
    rows = [
        ("Received", age(target.age_s) + ("" if target.state == LIVE else f", {target.state}")),
        ("Blue sign", blue_sign(target.vessel)),
        ("Speed", _figure(fix.sog_kn and fix.sog_kn * KNOT_KMH, "{:.1f} km/h")),
        ("Course", direction(fix.cog_deg)),
        ("Heading", direction(fix.heading_deg)),
        ("Rate of turn", _sided(fix.rot_deg_min, "°/min")),
        ("Status", codes.in_words("nav_status", fix.nav_status) or UNKNOWN),
        ("Position", place + (" (within 10 m)" if fix.accuracy else "") + (", by repeater" if fix.repeated else "")),
    ]
    if river:
        rows.append(("Waterway", river_place(river)))
    return [*sections, ("Last report", rows), *_particulars(target.vessel.mmsi, target.vessel.particulars, fix.class_b)]


def _particulars(mmsi: int | None, known: Particulars, class_b: bool | None) -> list[Section]:
    month, day, hour, minute = known.eta
    clock = "" if hour is None else f"{hour:02}:{'--' if minute is None else format(minute, '02')} UTC"
    eta = [f"{month:02}-{day:02}" if month and day else "", clock]
    voyage = [
        ("Dangerous goods", codes.in_words("hazard", known.hazard) or UNKNOWN),
        ("Load", {True: "loaded", False: "unloaded", None: UNKNOWN}[known.loaded]),
        ("Draught", _figure(known.draught_m, "{:.2f} m")),
        ("Destination", known.destination or UNKNOWN),
        ("ETA (month-day)", " ".join(eta).strip() or UNKNOWN),
    ]
    vessel = [
        ("Type", codes.vessel_type(known.eri_type, known.ship_type) or UNKNOWN),
        ("Length", _figure(known.length_m, "{:g} m")),
        ("Beam", _figure(known.beam_m, "{:g} m")),
        ("MMSI", _figure(mmsi, "{:09}")),
        ("ENI", known.eni or UNKNOWN),
        ("IMO number", _figure(known.imo, "{}")),
        ("Call sign", known.callsign or UNKNOWN),
    ]
    if class_b is not None:
        vessel.append(("Transponder", "class B" if class_b else "Inland AIS" if known.inland else "class A"))
    if known.quality_high:
        qualities = zip(("speed", "course", "heading"), known.quality_high)
        vessel.append(("Sensor quality", ", ".join(f"{name} {'high' if high else 'low'}" for name, high in qualities)))
    return [("Voyage", voyage), ("Vessel", vessel)]


def gauge_title(gauge: Gauge) -> str:
    return gauge.name or " ".join(filter(None, ("Gauge", gauge.country, str(gauge.id))))


def gauge_level(gauge: Gauge) -> str:
    return "level unknown" if gauge.level_m is None else f"{gauge.level_m:.2f} m"


def gauge_line(gauge: Gauge) -> str:
    parts = [("" if gauge.level_m is None else "reported level ") + gauge_level(gauge), gauge.trend, age(gauge.age_s)]
    parts += [gauge.state != LIVE and gauge.state, gauge.lon is None and "place unknown"]  # type: ignore[list-item]
    return ", ".join(part for part in parts if part)


def signal_title(signal: Signal) -> str:
    return " ".join(filter(None, ("Signal", codes.known("impact", signal.report.impact))))


def signal_line(signal: Signal) -> str:
    report = signal.report
    given = max((at for at, light in enumerate(report.lights, 1) if light), default=0)
    parts = [
        " / ".join(codes.known("light", light) or "not given" for light in report.lights[:given]) or "lights unknown"
    ]
    if report.orientation_deg is not None:
        parts.append(f"faces {direction(report.orientation_deg)}")
    parts.append(age(signal.age_s))
    if signal.state != LIVE:
        parts.append(signal.state)
    if report.lon is None or report.lat is None:
        parts.append("place unknown")
    return ", ".join(parts)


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


def reference_line(snapshot: Snapshot) -> str:
    own = snapshot.own
    if own is None:
        whose = (
            f"position of {title(snapshot.reference)}" if snapshot.reference and snapshot.reference.mmsi else "own ship"
        )
        return f"No {whose}, so no relative motion"
    line = f"Seen from {title(own.vessel)}" if own.vessel.mmsi is not None else "Seen from the own position"
    return line if own.state == LIVE else f"{line}: position {own.state}, {age(own.age_s)}"


def cautions(snapshot: Snapshot | None) -> list[str]:
    """What a reader of the map must know and cannot see on it."""
    if snapshot is None:
        return []
    lines = [ONE_INSTANT] if snapshot.time is None and (snapshot.vessels or snapshot.own) else []
    if snapshot.own and snapshot.own.state == LOST:
        lines.append(f"Own position lost, last known {age(snapshot.own.age_s)}: no CPA")
    return lines


def listed(snapshot: Snapshot) -> list[Section]:
    """All that is not in the target list, with or without a place on the map."""
    sections: list[Section] = [
        ("Weather warnings", [(warning_title(each), warning_line(each, snapshot.time)) for each in snapshot.warnings]),
        ("Gauges", [(gauge_title(each), gauge_line(each)) for each in snapshot.gauges]),
        ("Signals", [(signal_title(each), signal_line(each)) for each in snapshot.signals]),
        ("Heard without a position", [(title(each), "") for each in snapshot.without_position[:_MOST_LISTED]]),
    ]
    if (more := len(snapshot.without_position) - _MOST_LISTED) > 0:
        sections[-1][1].append((f"and {more} more", ""))
    sections.append(("Received but not shown", [(kind, f"{count} ×") for kind, count in snapshot.not_shown.items()]))
    return [section for section in sections if section[1]]
