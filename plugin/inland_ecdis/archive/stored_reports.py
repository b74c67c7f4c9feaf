"""Reports as rows, and back. Nothing is lost on the way, so the archive gives the picture that the log gave."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from dataclasses import fields
from functools import cache
from typing import Any, Union

import inland_ecdis.ais.decoder  # noqa: F401 - with it, every kind of report is declared
from inland_ecdis.ais import inland, inland_objects, reports
from inland_ecdis.ais.reports import BinaryReport, Report, SensorReading
from inland_ecdis.ais.stations import LongRangePosition

AnyReport = Union[Report, SensorReading]

SENSOR_POSITION = "sensor_position"  # apart from the other readings, so that the last one is quick to find
POSITION_FIELDS = (
    *("mmsi", "msg_type", "repeat", "lon", "lat", "sog_kn", "cog_deg", "heading_deg", "second", "accuracy", "raim"),
    *("nav_status", "rot_deg_min", "blue_sign"),
)
LONG_RANGE, EXTENDED_CLASS_B = 27, 19  # message types
_FLAGS = ("accuracy", "raim", "blue_sign")
_POSITIONS: dict[int, type] = {18: reports.ClassBPosition, LONG_RANGE: LongRangePosition}
_LEVELS = {inland.WaterLevels: inland.GaugeLevel, inland_objects.ReferencedLevels: inland_objects.ReferencedLevel}
_to_json = json.JSONEncoder(separators=(",", ":"), default=vars, check_circular=False).encode


def _with_subclasses(base: type) -> Iterator[type]:
    yield base
    for each in base.__subclasses__():
        yield from _with_subclasses(each)


# The names of the classes, and the names and order of their fields, are part of the format.
_KINDS = {
    each: re.sub(r"(?<!^)(?=[A-Z])", "_", each.__name__).lower()
    for base in (Report, SensorReading)
    for each in _with_subclasses(base)
}
_CLASSES = {**{kind: each for each, kind in _KINDS.items()}, SENSOR_POSITION: SensorReading}


def kind_of(report: AnyReport) -> str:
    if type(report) is Report:
        return f"message_{report.msg_type}"
    if type(report) is BinaryReport:
        return f"dac_{report.dac}_fi_{report.fi}"
    if type(report) is SensorReading and report.lon is not None and report.lat is not None:
        return SENSOR_POSITION
    return _KINDS[type(report)]


def class_of(kind: str) -> type:
    """A kind that a later release has added is a message that we cannot read."""
    return _CLASSES.get(kind) or (BinaryReport if kind.startswith("dac_") else Report)


def kinds_of(*classes: type) -> frozenset[str]:
    return frozenset(kind for kind, each in _CLASSES.items() if issubclass(each, classes))


def content_of(report: AnyReport) -> str:
    """Equal reports give the same text, also after a later release has added a field that they lack."""
    return _to_json({name: value for name, value in vars(report).items() if value is not None})


def message_from(kind: str, content: str) -> Any:
    made = class_of(kind)
    stored = json.loads(content)
    values = {name: stored.get(name) for name in _field_names(made)}
    if made in _LEVELS:
        values["gauges"] = [_LEVELS[made](**each) for each in stored["gauges"]]
    return made(**{name: tuple(value) if isinstance(value, list) else value for name, value in values.items()})


def position_from(row: tuple[Any, ...]) -> Report:
    """The row holds POSITION_FIELDS. Message 19 also tells a name, and is read from `messages`."""
    values = dict(zip(POSITION_FIELDS, row))
    values.update((name, bool(values[name])) for name in _FLAGS if values[name] is not None)
    made = _POSITIONS.get(values["msg_type"], reports.ClassAPosition)
    return made(**{name: values[name] for name in _field_names(made)})


@cache
def _field_names(made: type) -> list[str]:
    return [each.name for each in fields(made)]
