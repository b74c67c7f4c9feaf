"""Reports as rows, and back. Nothing is lost on the way, so the archive gives the picture that the log gave."""

from __future__ import annotations

import json
from collections.abc import Sequence
from dataclasses import fields
from functools import cache
from typing import Union, cast

from inland_ecdis.ais import inland, inland_objects, inland_voyage, met_hydro, reports, stations
from inland_ecdis.ais.on_board import transponder
from inland_ecdis.ais.reports import BinaryReport, Report, SensorReading

AnyReport = Union[Report, SensorReading]

SENSOR_POSITION = "sensor_position"  # apart from the other readings, so that the last one is quick to find
POSITION_COLUMNS = (
    "mmsi, msg_type, repeat, lon, lat, sog_kn, cog_deg, heading_deg, second, accuracy, raim, nav_status, rot_deg_min, "
    "blue_sign"
)
POSITION_FIELDS = POSITION_COLUMNS.split(", ")
# What a report calls these. The column `second` holds the time stamp as it was sent, with 61 to 63 for a fault.
POSITION_ATTRIBUTES = ["time_stamp" if name == "second" else name for name in POSITION_FIELDS]
CLASS_B, EXTENDED_CLASS_B, LONG_RANGE = 18, 19, 27  # message types
_FLAGS = ("accuracy", "raim", "blue_sign")
_POSITIONS: dict[object, type] = {CLASS_B: reports.ClassBPosition, LONG_RANGE: stations.LongRangePosition}
_LEVELS = {inland.WaterLevels: inland.GaugeLevel, inland_objects.ReferencedLevels: inland_objects.ReferencedLevel}
_to_json = json.JSONEncoder(separators=(",", ":"), default=vars, check_circular=False).encode

# These names are stored, so they are part of the archive's format. So are the names and order of each class's fields.
KINDS: dict[str, type] = {
    "class_a_position": reports.ClassAPosition,
    "class_b_position": reports.ClassBPosition,
    "extended_class_b_position": reports.ExtendedClassBPosition,
    "long_range_position": stations.LongRangePosition,
    "static_and_voyage": reports.StaticAndVoyage,
    "static_part_a": reports.StaticPartA,
    "static_part_b": reports.StaticPartB,
    "base_station": reports.BaseStation,
    "aircraft_position": stations.AircraftPosition,
    "aid_to_navigation": stations.AidToNavigation,
    "safety_text": stations.SafetyText,
    "group_assignment": stations.GroupAssignment,
    "inland_static": inland.InlandStatic,
    "weather_warning": inland.WeatherWarning,
    "water_levels": inland.WaterLevels,
    "signal_status": inland.SignalStatus,
    "aged_clearance": inland_objects.AgedClearance,
    "timed_clearance": inland_objects.TimedClearance,
    "referenced_levels": inland_objects.ReferencedLevels,
    "signal_station": inland_objects.SignalStation,
    "object_text": inland_objects.ObjectText,
    "met_hydro": met_hydro.MetHydro,
    "older_met_hydro": met_hydro.OlderMetHydro,
    "estimated_arrival": inland_voyage.EstimatedArrival,
    "recommended_arrival": inland_voyage.RecommendedArrival,
    "persons_on_board": inland_voyage.PersonsOnBoard,
    "imo_persons_on_board": inland_voyage.ImoPersonsOnBoard,
    "older_imo_persons_on_board": inland_voyage.OlderImoPersonsOnBoard,
    "capability_query": inland_voyage.CapabilityQuery,
    "versioned_capability_query": inland_voyage.VersionedCapabilityQuery,
    "sensor_reading": SensorReading,
    "ship_data": transponder.ShipData,
    "voyage_data": transponder.VoyageData,
    "alarm": transponder.TransponderAlarm,
    "acknowledgement": transponder.Acknowledgement,
}
_KIND_OF_CLASS = {report_class: kind for kind, report_class in KINDS.items()}
_CLASSES = {**KINDS, SENSOR_POSITION: SensorReading}


def kind_of(report: AnyReport) -> str:
    if type(report) is Report:
        return f"message_{report.msg_type}"
    if type(report) is BinaryReport:
        return f"dac_{report.dac}_fi_{report.fi}"
    if type(report) is SensorReading and report.lon is not None and report.lat is not None:
        return SENSOR_POSITION
    return _KIND_OF_CLASS[type(report)]


def class_of(kind: str) -> type:
    """The class of a stored kind. One that a later release has added is a message that we cannot read."""
    return _CLASSES.get(kind) or (BinaryReport if kind.startswith("dac_") else Report)


def kinds_of(*classes: type) -> frozenset[str]:
    return frozenset(kind for kind, report_class in _CLASSES.items() if issubclass(report_class, classes))


def content_of(report: AnyReport) -> str:
    """The report as JSON. Equal ones give the same text, also after a later release has added a field they lack."""
    return _to_json({name: value for name, value in vars(report).items() if value is not None})


def members_of(name: str, values: list[object]) -> list[str]:
    """What each of these values of a field adds to a report's content, after a comma. None may have a comma itself."""
    return ["" if text == "null" else f',"{name}":{text}' for text in _to_json(values)[1:-1].split(",")]


def message_from(kind: str, content: str) -> AnyReport:
    report_class = class_of(kind)
    stored = json.loads(content)
    if report_class in _LEVELS:
        stored["gauges"] = [_LEVELS[report_class](**gauge) for gauge in stored["gauges"]]
    values = {name: stored.get(name) for name in _field_names(report_class)}
    return report_class(**{name: tuple(value) if isinstance(value, list) else value for name, value in values.items()})


def position_from(row: Sequence[object]) -> Report:
    """The report of a row of POSITION_FIELDS. Message 19 also has a name, and is read from `messages` instead."""
    values = dict(zip(POSITION_FIELDS, row))
    values.update((name, bool(values[name])) for name in _FLAGS if values[name] is not None)
    values["second"], values["fix_fault"] = second_and_fault(cast("int | None", values["second"]))
    report_class = _POSITIONS.get(values["msg_type"], reports.ClassAPosition)
    return report_class(**{name: values[name] for name in _field_names(report_class)})


def second_and_fault(time_stamp: int | None) -> tuple[int | None, str | None]:
    """A report's `second` and `fix_fault`, from the column `second`."""
    fault = reports.FIX_FAULTS.get(time_stamp)
    return None if fault else time_stamp, fault


@cache
def _field_names(report_class: type) -> list[str]:
    return [field.name for field in fields(report_class)]
