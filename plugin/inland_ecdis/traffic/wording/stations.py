"""Aids, base stations, aircraft and beacons in words, and what stations ask of each other."""

from __future__ import annotations

from inland_ecdis.ais import codes
from inland_ecdis.ais.stations import AidToNavigation, AircraftPosition
from inland_ecdis.base.language import capital, tr
from inland_ecdis.base.units import KNOT_KMH
from inland_ecdis.traffic.shore.exchanges import ActiveAlarm, ArrivalTime, Assignment, Query
from inland_ecdis.traffic.shore.stations import BEACON, Station
from inland_ecdis.traffic.shore.titles import station_title, station_type
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.traffic.vessels.vessel import LIVE
from inland_ecdis.traffic.wording import values
from inland_ecdis.traffic.wording.values import age, direction, figure, joined, position, station_name, unless_live

_OR_HIGHER_M = 4094


def station_row(snapshot: Snapshot, station: Station) -> tuple[str, str]:
    report = station.report
    parts: list[object] = []
    if isinstance(report, AidToNavigation):
        off = tr("OFF POSITION") if station.off_position else tr("may be off position")
        parts += [report.off_position and off, report.virtual and tr("virtual"), station_type(station)]
    elif isinstance(report, AircraftPosition):
        altitude = tr("altitude {height} or more") if report.altitude_m == _OR_HIGHER_M else tr("altitude {height}")
        parts += [
            altitude.format(height=figure(report.altitude_m, "{} m")),
            tr("speed {speed}").format(speed=figure(report.sog_kn and report.sog_kn * KNOT_KMH, "{:.0f} km/h")),
            tr("course {direction}").format(direction=direction(report.cog_deg)),
        ]
    elif station.kind == BEACON:
        parts.append(tr("test") if station.test else tr("ACTIVE"))
    range_m, bearing_deg = snapshot.range_and_bearing(station.lon, station.lat)
    if range_m is not None:
        form = tr("{distance} off at {direction}")
        parts.append(form.format(distance=values.distance(range_m), direction=direction(bearing_deg)))
    place = tr("place unknown") if station.lon is None or station.lat is None else position(station.lon, station.lat)
    return station_title(station), joined(*parts, place, age(station.age_s), unless_live(station.state))


def assignment_order(assignment: Assignment) -> str:
    report = assignment.report
    who = codes.known("assigned_stations", report.station_type)
    who = who or tr("stations of type {station_type}").format(station_type=report.station_type)
    if report.ship_type:
        words = codes.vessel_type(None, report.ship_type)
        who = tr("{who} of ship type {ship_type}").format(who=who, ship_type=f'"{words}"')
    how = codes.known("interval", report.interval_code)
    how = how or tr("at interval code {interval_code}").format(interval_code=report.interval_code)
    return joined(tr("{stations} report {how}").format(stations=capital(who), how=how), unless_live(assignment.state))


def assignment_row(assignment: Assignment) -> tuple[str, str]:
    report = assignment.report
    area = tr("area unknown")
    if assignment.corners:
        south_west, north_east = assignment.corners
        area = tr("from {corner} to {opposite}").format(corner=position(*south_west), opposite=position(*north_east))
    channels = report.txrx and codes.in_words("txrx", report.txrx)
    silence = report.quiet_min and tr("silent for {quiet_min} min").format(quiet_min=report.quiet_min)
    sender = tr("From {mmsi:09}").format(mmsi=report.mmsi)
    return sender, joined(assignment_order(assignment), channels, silence, area, age(assignment.age_s))


def arrival_row(snapshot: Snapshot, arrival: ArrivalTime) -> tuple[str, str]:
    vessel = station_name(snapshot, arrival.vessel_mmsi)
    place = values.named_place(snapshot, arrival.isrs) if arrival.isrs else tr("an unknown place")
    when = tr("{time} at {place}").format(time=values.day_and_time(*arrival.when), place=place)
    if not arrival.is_recommended:
        return tr("ETA of {vessel}").format(vessel=vessel), joined(when, age(arrival.age_s))
    status = codes.in_words("object_status", getattr(arrival.report, "object_status", None)) or tr("status unknown")
    sender = tr("from {station}").format(station=station_name(snapshot, arrival.report.mmsi))
    return tr("RTA for {vessel}").format(vessel=vessel), joined(when, status, sender, age(arrival.age_s))


def query_row(snapshot: Snapshot, query: Query) -> tuple[str, str]:
    report = query.report
    asked = tr("asks {station} about DAC {dac}").format(
        station=station_name(snapshot, report.dest_mmsi), dac=figure(report.requested_dac, "{}")
    )
    return station_name(snapshot, report.mmsi), joined(asked, age(query.age_s))


def alarm_line(alarm: ActiveAlarm) -> str:
    report = alarm.report
    source = tr("Transponder") if report.talker == "AI" else tr("Instrument {talker}").format(talker=report.talker)
    number = "" if report.number is None else f" {report.number}"
    return joined(
        tr("{source} alarm{number}: {text}").format(source=source, number=number, text=report.text or tr("no text")),
        report.acknowledged and tr("acknowledged"),
        alarm.state != LIVE and tr("last heard {age}").format(age=age(alarm.age_s)),
    )
