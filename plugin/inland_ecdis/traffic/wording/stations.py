"""Aids, base stations, aircraft and beacons in words, and what stations ask of each other."""

from __future__ import annotations

from inland_ecdis.ais import codes
from inland_ecdis.ais.stations import AidToNavigation, AircraftPosition
from inland_ecdis.chart.geodesy import KNOT_KMH
from inland_ecdis.traffic.exchanges import ActiveAlarm, ArrivalTime, Assignment, Query
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.traffic.stations import BEACON, Station
from inland_ecdis.traffic.titles import station_type
from inland_ecdis.traffic.vessel import LIVE
from inland_ecdis.traffic.wording.values import (
    age,
    day_and_time,
    direction,
    distance,
    figure,
    joined,
    named_place,
    position,
    station_name,
)

_OR_HIGHER_M = 4094


def station_line(snapshot: Snapshot, station: Station) -> str:
    report = station.report
    parts: list[object] = []
    if isinstance(report, AidToNavigation):
        off = "OFF POSITION" if station.off_position else "may be off position"
        parts += [report.off_position and off, report.virtual and "virtual", station_type(station)]
    elif isinstance(report, AircraftPosition):
        parts += [
            f"altitude {figure(report.altitude_m, '{} m')}" + " or more" * (report.altitude_m == _OR_HIGHER_M),
            f"speed {figure(report.sog_kn and report.sog_kn * KNOT_KMH, '{:.0f} km/h')}",
            f"course {direction(report.cog_deg)}",
        ]
    elif station.kind == BEACON:
        parts.append("test" if station.test else "ACTIVE")
    if seen := snapshot.range_and_bearing(station.lon, station.lat):
        parts.append(f"{distance(seen[0])} off at {direction(seen[1])}")
    parts.append("place unknown" if station.lon is None or station.lat is None else position(station.lon, station.lat))
    return joined(*parts, age(station.age_s), station.state != LIVE and station.state)


def assignment_order(assignment: Assignment) -> str:
    report = assignment.report
    who = codes.known("assigned_stations", report.station_type) or f"stations of type {report.station_type}"
    if report.ship_type:
        who += f" of ship type {report.ship_type}"
    how = codes.known("interval", report.interval_code) or f"at interval code {report.interval_code}"
    return joined(
        f"{who.capitalize() if who.islower() else who} report {how}", assignment.state != LIVE and assignment.state
    )


def assignment_row(assignment: Assignment) -> tuple[str, str]:
    report, corners = assignment.report, assignment.corners
    return f"From {report.mmsi:09}", joined(
        assignment_order(assignment),
        report.txrx and codes.in_words("txrx", report.txrx),
        report.quiet_min and f"silent for {report.quiet_min} min",
        f"from {position(*corners[0])} to {position(*corners[1])}" if corners else "area unknown",
        age(assignment.age_s),
    )


def arrival_row(snapshot: Snapshot, arrival: ArrivalTime) -> tuple[str, str]:
    report, vessel = arrival.report, station_name(snapshot, arrival.vessel_mmsi)
    place = named_place(snapshot, arrival.isrs) if arrival.isrs else "an unknown place"
    parts = [f"{day_and_time(*arrival.when)} at {place}"]
    if arrival.is_recommended:
        status = codes.in_words("object_status", getattr(report, "object_status", None)) or "status unknown"
        parts += [status, f"from {station_name(snapshot, report.mmsi)}"]
    return f"RTA for {vessel}" if arrival.is_recommended else f"ETA of {vessel}", joined(*parts, age(arrival.age_s))


def query_row(snapshot: Snapshot, query: Query) -> tuple[str, str]:
    report = query.report
    asked = f"asks {station_name(snapshot, report.dest_mmsi)} about DAC {figure(report.requested_dac, '{}')}"
    return station_name(snapshot, report.mmsi), joined(asked, age(query.age_s))


def alarm_line(alarm: ActiveAlarm) -> str:
    report = alarm.report
    source = "Transponder" if report.talker == "AI" else f"Instrument {report.talker}"
    number = "" if report.number is None else f" {report.number}"
    return joined(
        f"{source} alarm{number}: {report.text or 'no text'}",
        report.acknowledged and "acknowledged",
        alarm.state != LIVE and f"last heard {age(alarm.age_s)}",
    )
