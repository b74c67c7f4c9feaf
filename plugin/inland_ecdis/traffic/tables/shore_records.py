"""What shore stations report, as plain named values: keys of `picture --json`, and fields of the layers."""

from __future__ import annotations

from inland_ecdis.ais import codes
from inland_ecdis.ais.stations import AidToNavigation
from inland_ecdis.base.times import iso
from inland_ecdis.base.units import KNOT_KMH
from inland_ecdis.traffic.shore import stations, titles
from inland_ecdis.traffic.shore.bridges import Bridge
from inland_ecdis.traffic.shore.exchanges import Assignment
from inland_ecdis.traffic.shore.fairway import Gauge, Signal, Weather
from inland_ecdis.traffic.shore.sites import AIS, Site
from inland_ecdis.traffic.shore.texts import InboxText
from inland_ecdis.traffic.shore.weather_stations import WeatherStation
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.traffic.tables.rounding import Record, rounded, rounded_direction

_OF_A_PUBLISHED_GAUGE = ("code", "water", "km", "datum", "reference_name", "high_water_m")
_OF_A_LEAST_DEPTH = ("name", "water", "lon", "lat", "source", "age_s", "state")


def gauge_record(gauge: Gauge) -> Record:
    values = {name: value for name, value in gauge._asdict().items() if name not in ("sheet", "others")}
    published = {name: getattr(gauge.sheet, name, None) for name in _OF_A_PUBLISHED_GAUGE}
    return {**values, "age_s": rounded(gauge.age_s), **published}


def least_depth_record(depth: Gauge) -> Record:
    record = gauge_record(depth)
    return {"depth_m": depth.level_m, **{name: record[name] for name in _OF_A_LEAST_DEPTH}}


def weather_station_record(station: WeatherStation) -> Record:
    return {
        **station.place._asdict(),
        "age_s": rounded(station.age_s),
        "measured_age_s": rounded(station.measured_age_s),
        "state": station.state,
        **station.values,
        "ignored": list(station.ignored),
    }


def signal_record(signal: Signal) -> Record:
    report = signal.report
    return {
        "mmsi": report.mmsi,
        "lon": rounded(report.lon, 7),
        "lat": rounded(report.lat, 7),
        "form": report.form,
        "lights": list(report.lights),
        "orientation_deg": report.orientation_deg,
        "impact": report.impact,
        "age_s": rounded(signal.age_s),
        "state": signal.state,
        "code": (signal.site and signal.site.code) or None,
        "name": signal.site and signal.site.name,
        "station_type": signal.station_type,
    }


def warning_record(warning: Weather) -> Record:
    report, sheet = warning.report, warning.sheet
    return {
        "mmsi": None if sheet else report.mmsi,
        "weather_type": report.weather_type,
        "classification": report.classification,
        "state": warning.state,
        "start": None if warning.start is None else iso(warning.start),
        "end": None if warning.end is None else iso(warning.end),
        "min_value": report.min_value,
        "max_value": report.max_value,
        "wind_direction": report.wind_direction,
        **{end: rounded(getattr(report, end), 7) for end in ("start_lon", "start_lat", "end_lon", "end_lat")},
        "along_waterway": warning.along_waterway,
        "source": sheet.source if sheet else AIS,
        **{name: getattr(sheet, name, None) for name in ("id", "event", "text", "sender", "above_m")},
        **{name: list(getattr(sheet, name, ())) for name in ("areas", "without_outline")},
    }


def station_record(snapshot: Snapshot, station: stations.Station) -> Record:
    report = station.report
    range_m, bearing_deg = snapshot.range_and_bearing(station.lon, station.lat)
    record: Record = {
        "mmsi": station.mmsi,
        "name": station.name,
        "type": titles.station_type(station, english=True),
        "lon": rounded(station.lon, 7),
        "lat": rounded(station.lat, 7),
        "age_s": rounded(station.age_s),
        "state": station.state,
        "range_m": rounded(range_m),
        "bearing_deg": rounded_direction(bearing_deg),
    }
    if isinstance(report, AidToNavigation):
        record.update(aton_type=report.aton_type, inland_type=report.inland_type)
        record.update(virtual=report.virtual, off_position=station.off_position)
    elif station.kind != stations.BASE:
        knots = getattr(report, "sog_kn", None)
        record.update(sog_kmh=rounded(knots and knots * KNOT_KMH, 2), cog_deg=getattr(report, "cog_deg", None))
        if station.kind == stations.BEACON:
            record["test"] = station.test
        else:
            record["altitude_m"] = getattr(report, "altitude_m", None)
    return record


def _site_record(site: Site | None) -> Record:
    return {name: getattr(site, name, None) for name in ("code", "name", "lon", "lat")}


def bridge_record(bridge: Bridge) -> Record:
    return {
        "mmsi": bridge.mmsi,
        **_site_record(bridge.site),
        "clearance_m": bridge.clearance_m,
        "accuracy_m": bridge.accuracy_m,
        "least_clearance_m": bridge.least_clearance_m,
        "age_s": rounded(bridge.age_s),
        "measured_age_s": rounded(bridge.measured_age_s),
        "state": bridge.state,
        "source": bridge.source,
    }


def text_record(text: InboxText) -> Record:
    return {
        "mmsi": text.mmsi,
        "dest_mmsi": text.dest_mmsi,
        "text": text.text,
        "time": None if text.age_s is None else iso(text.first),
        "age_s": rounded(text.age_s),
        "state": text.state,
        **_site_record(text.site),
    }


def assignment_record(assignment: Assignment) -> Record:
    values = {name: value for name, value in vars(assignment.report).items() if name not in ("msg_type", "repeat")}
    interval = codes.in_words("interval", assignment.report.interval_code, english=True)
    return {**values, "interval": interval, "age_s": rounded(assignment.age_s), "state": assignment.state}
