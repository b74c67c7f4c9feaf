"""A snapshot as plain named values. These names are the keys of `picture --json` and the fields of the layers."""

from __future__ import annotations

from inland_ecdis.base.doubts import Doubt
from inland_ecdis.base.times import iso
from inland_ecdis.traffic.prediction.meetings import Meeting
from inland_ecdis.traffic.prediction.passage import Travel
from inland_ecdis.traffic.published.bulletin import Bulletin, SourceStatus
from inland_ecdis.traffic.shore import stations
from inland_ecdis.traffic.shore.exchanges import ActiveAlarm, ArrivalTime, Query
from inland_ecdis.traffic.snapshot import Snapshot, Target
from inland_ecdis.traffic.tables.notice_records import notice_record
from inland_ecdis.traffic.tables.own_records import own_record
from inland_ecdis.traffic.tables.rounding import Record, rounded
from inland_ecdis.traffic.tables.shore_records import (
    assignment_record,
    bridge_record,
    gauge_record,
    least_depth_record,
    signal_record,
    station_record,
    text_record,
    warning_record,
    weather_station_record,
)
from inland_ecdis.traffic.tables.vessel_records import vessel_record
from inland_ecdis.traffic.tables.way_records import way_ahead_record
from inland_ecdis.traffic.time_to_go import time_to_go_s

_STATION_KEYS = {
    "aids": stations.AID,
    "base_stations": stations.BASE,
    "aircraft": stations.AIRCRAFT,
    "beacons": stations.BEACON,
}
_UNORDERED = "without_position gauges weather_stations signals warnings bridges assignments unplaced"


def meeting_record(meeting: Meeting) -> Record:
    return {
        "kind": meeting.kind,
        "in_s": rounded(meeting.in_s),
        "lon": round(meeting.lon, 7),
        "lat": round(meeting.lat, 7),
        "river_km": rounded(meeting.river_km, 2),
        "past_junction": meeting.past_junction,
        "past_lock": meeting.past_lock,
        "side": meeting.side,
        "abeam_m": rounded(meeting.abeam_m),
        "hazards": list(meeting.hazards),
    }


def travel_record(travel: Travel) -> Record:
    return {"waterway": travel.waterway, "river_km": rounded(travel.km, 2), "direction": travel.direction}


def _arrival_record(snapshot: Snapshot, arrival: ArrivalTime) -> Record:
    return {
        "kind": "RTA" if arrival.is_recommended else "ETA",
        "mmsi": arrival.report.mmsi,
        "dest_mmsi": arrival.report.dest_mmsi,
        "isrs": arrival.isrs,
        "name": snapshot.place_name(arrival.isrs),
        **dict(zip(("month", "day", "hour", "minute"), arrival.when)),
        **{name: getattr(arrival.report, name, None) for name in ("tugs", "air_draught_m", "object_status")},
        "age_s": rounded(arrival.age_s),
    }


def _query_record(query: Query) -> Record:
    values = {name: getattr(query.report, name) for name in ("mmsi", "dest_mmsi", "requested_dac")}
    return {**values, "age_s": rounded(query.age_s)}


def _alarm_record(alarm: ActiveAlarm) -> Record:
    values = {name: getattr(alarm.report, name) for name in ("talker", "number", "text", "acknowledged")}
    return {**values, "age_s": rounded(alarm.age_s), "state": alarm.state}


def _doubt_record(doubt: Doubt) -> Record:
    last = None if doubt.last is None else iso(doubt.last)
    return {
        "reason": doubt.reason.code,
        "text": doubt.reason.words,
        "count": doubt.times,
        "last": last,
        "mmsi": doubt.mmsi,
    }


def _source_record(source: SourceStatus, now: float | None) -> Record:
    """The counts are null while the source has given nothing, for that is not the same as none."""
    bulletin = source.bulletin
    contents = ("levels", "clearances", "warnings", "notices")
    return {
        "name": source.name,
        "kind": source.kind,
        "state": source.state(now),
        "fetched": None if source.fetched is None else iso(source.fetched),
        "age_s": rounded(source.age_s(now)),
        "problem": source.problem or None,
        **{name: len(getattr(bulletin, name)) if bulletin else None for name in contents},
        "incomplete": bulletin.is_incomplete if bulletin else None,
        "not_used": dict((bulletin or Bulletin()).problems),
        "credit": (bulletin or Bulletin()).credit or None,
    }


def _vessel_on_river_record(snapshot: Snapshot, target: Target) -> Record:
    destination_name = snapshot.place_name(target.vessel.particulars.destination)
    return {**vessel_record(target), "destination_name": destination_name, **travel_record(snapshot.travel(target))}


def _target_record(snapshot: Snapshot, index: int) -> Record:
    meeting = snapshot.meeting(index)
    return {
        **_vessel_on_river_record(snapshot, snapshot.target(index)),
        "hull_cpa_m": rounded(snapshot.hull_cpa_m(index)),
        "time_to_go_s": rounded(time_to_go_s(snapshot, index)),
        "meeting": meeting_record(meeting) if meeting else None,
    }


def picture_record(snapshot: Snapshot) -> Record:
    own = snapshot.own
    vessels = [_target_record(snapshot, index) for index in range(len(snapshot.vessels))]
    vessels.sort(key=lambda vessel: (vessel["range_m"] is None, vessel["range_m"], vessel["mmsi"] or 0))
    record: Record = {
        "time": None if snapshot.time is None else iso(snapshot.time),
        "own": {**_vessel_on_river_record(snapshot, own), **own_record(snapshot)} if own else None,
        "vessels": vessels,
        "next_meetings": [
            {"mmsi": target.vessel.mmsi, **meeting_record(meeting)} for _, target, meeting in snapshot.next_meetings
        ],
        "way_ahead": way_ahead_record(snapshot),
        "without_position": [
            {"mmsi": vessel.mmsi, "name": vessel.particulars.name} for vessel in snapshot.without_position
        ],
        "gauges": [gauge_record(gauge) for gauge in snapshot.gauges],
        "least_depths": [least_depth_record(depth) for depth in snapshot.least_depths],
        "weather_stations": [weather_station_record(station) for station in snapshot.weather_stations],
        "signals": [signal_record(signal) for signal in snapshot.signals],
        "warnings": [warning_record(warning) for warning in snapshot.warnings],
        "notices": [notice_record(shown) for shown in snapshot.notices],
        **{
            key: [station_record(snapshot, station) for station in snapshot.stations_of(kind)]
            for key, kind in _STATION_KEYS.items()
        },
        "bridges": [bridge_record(bridge) for bridge in snapshot.bridges],
        "sources": [_source_record(source, snapshot.time) for source in snapshot.sources],
        "texts": [text_record(text) for text in snapshot.texts],
        "assignments": [assignment_record(assignment) for assignment in snapshot.assignments],
        "arrivals": [_arrival_record(snapshot, arrival) for arrival in snapshot.arrivals],
        "queries": [_query_record(query) for query in snapshot.queries],
        "alarms": [_alarm_record(alarm) for alarm in snapshot.alarms],
        "unplaced": [{"key": key, "title": title} for key, title in snapshot.unplaced()],
        "targets_pushed_out": snapshot.targets_pushed_out,
        "not_shown": dict(sorted(snapshot.not_shown.items())),
        "skipped": dict(sorted(snapshot.skipped.items())),
        "doubts": [_doubt_record(doubt) for doubt in snapshot.doubts],
        "hole": snapshot.hole and {"start": iso(snapshot.hole.start), "end": iso(snapshot.hole.end)},
    }
    for key in (*_UNORDERED.split(), *_STATION_KEYS):
        record[key].sort(key=_by_values)
    return record


def _by_values(record: Record) -> list[tuple[bool, object]]:
    """A key to sort by, so that the output does not depend on what was heard first."""
    return [(value is None, value) for value in record.values() if not isinstance(value, list)]
