"""The own ship and its voyage: what the user has entered, what the transponder says, and whether the two agree."""

from __future__ import annotations

import time
from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple

from inland_ecdis.ais import codes, reports
from inland_ecdis.ais.inland import InlandStatic
from inland_ecdis.ais.on_board.commands import tenths_up
from inland_ecdis.ais.on_board.transponder import ShipData, VoyageData
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.kept_file import KeptFile
from inland_ecdis.base.language import tr
from inland_ecdis.feeds.clock import running_s
from inland_ecdis.feeds.transponder.ship_fields import FIELDS, PERSONS, NumberField

_VERSION = 1
REPORTED_WITHIN_S = 7 * 60.0  # static data is broadcast every 6 minutes
_QUALITIES = ("speed_quality_high", "course_quality_high", "heading_quality_high")
_HULL = ("eni", "eri_type", "length_m", "beam_m")
_LOAD = ("hazard", "loaded", "draught_m")
NOT_IN_VDO = ("air_draught_m", "tugs", *PERSONS)
_UNKNOWN_ERI_TYPE = 8000
_MOST_PERSONS = 8191  # in VSD


class EnteredValue(NamedTuple):
    """What a field of the form holds, from the user or from the transponder."""

    value: Any  # None where the user has emptied the field
    time: float  # when it was entered, or first heard
    pending: bool  # the user's, and the transponder has not been heard to agree


class ReportedValue(NamedTuple):
    """What the transponder last reported for a field."""

    value: object
    heard: float  # by `running_s`

    @property
    def is_current(self) -> bool:
        return running_s() - self.heard <= REPORTED_WITHIN_S


class OwnShipData:
    """The form's values, kept by MMSI: a computer that moves to another ship must not bring its air draught along."""

    def __init__(self, path: Path) -> None:
        self.file = KeptFile(path, _VERSION)
        self._ship, self._ships = self.file.read(_from_stored)
        self.reported: dict[str, ReportedValue] = {}
        self._unsaved = False

    @property
    def entries(self) -> dict[str, EnteredValue]:
        return self._ships.setdefault(self._ship, {})

    def value(self, name: str) -> Any:
        entry = self.entries.get(name)
        return entry.value if entry else None

    def belongs_to(self, mmsi: int) -> None:
        """Changes to this ship's values. What was entered before any MMSI was known goes to it."""
        if self._ship != f"{mmsi:09}":
            self._ship = f"{mmsi:09}"
            self.entries.update(self._ships.pop("", {}))
            self.reported = {}
            self._unsaved = True

    def enter(self, values: Mapping[str, object]) -> None:
        for name, value in values.items():
            if value is not None and not FIELDS[name].holds(value):
                raise InputError(tr("{field}: {value} is not allowed.").format(field=FIELDS[name].label, value=value))
        self.entries.update({name: EnteredValue(value, time.time(), True) for name, value in values.items()})
        self._unsaved = True

    def take_reported(self) -> None:
        """Gives up what the user has entered, wherever the transponder has reported its own value."""
        for name in self.reported.keys() & self.entries.keys():
            if self.entries[name].pending:
                del self.entries[name]
                self._follow(name, self.reported[name].value)
                self._unsaved = True

    def hear(self, report: reports.Report | reports.SensorReading) -> None:
        """Takes a VDO of this ship, or a $PIWW sentence."""
        is_echo = isinstance(report, reports.SensorReading)  # a multiplexer may only be giving our own line back
        for name, value in _values_in(report).items():
            confirms = not is_echo or name in NOT_IN_VDO
            if confirms:
                self.reported[name] = ReportedValue(value, running_s())
            self._follow(name, value, confirms)
        if isinstance(report, reports.StaticAndVoyage) and "draught_m" not in self.reported:
            finer_m = self.value("draught_m")  # message 5 has only decimetres
            agrees = finer_m and tenths_up(finer_m) == report.draught_m
            self._follow("draught_m", finer_m if agrees else report.draught_m)

    def to_send(self, *, adds_convoy: bool = False) -> dict[str, Any]:
        """The fields that have an entry, and what follows from them for message 5.

        A unit that `adds_convoy` may report the size of the whole convoy, which must not go back as the ship's own.
        """
        values = {name: entry.value for name, entry in self.entries.items()}
        for name in ("length_m", "beam_m"):
            if adds_convoy and name in values and not self.entries[name].pending:
                del values[name]
        if "draught_m" in values:
            values["sea_draught_m"] = values["draught_m"] and tenths_up(values["draught_m"])
        if "eri_type" in values:
            # Only for a new type: the transponder's own may be finer, and show dangerous cargo.
            ship_type = codes.imo_type(values["eri_type"])
            if ship_type and self.entries["eri_type"].pending:
                values["ship_type"] = ship_type
            values["eri_type"] = values["eri_type"] or _UNKNOWN_ERI_TYPE
        counts = [values[name] for name in PERSONS if name in values]
        if None in counts:  # a sum with an unknown part would pass for the whole
            values["persons"] = None
        elif len(counts) == len(PERSONS):
            values["persons"] = min(sum(counts), _MOST_PERSONS)
        return values

    def save(self) -> None:
        """Writes the file if something has changed. May be called on another thread."""
        if self._unsaved:
            self._unsaved = False
            ships = {
                ship: {name: entry._asdict() for name, entry in entries.copy().items()}
                for ship, entries in self._ships.copy().items()
            }
            self.file.write({"last": self._ship, "ships": ships})
            if self.file.problem:
                self._unsaved = True

    def _follow(self, name: str, value: object, confirms: bool = True) -> None:
        """Takes the transponder's value for a field, unless the user's entry still waits to be confirmed."""
        old = self.entries.get(name)
        if value is not None and not FIELDS[name].holds(value):
            value = None
        if old and old.pending and not (confirms and old.value == value):
            return
        if value is None:
            self.entries.pop(name, None)
        elif old and old.value == value:
            self.entries[name] = old._replace(pending=False)
        else:
            self.entries[name] = EnteredValue(value, time.time(), False)
        if self.entries.get(name) != old:
            self._unsaved = True


def _values_in(report: reports.Report | reports.SensorReading) -> dict[str, object]:
    def taken(*names: str) -> dict[str, object]:
        return {name: getattr(report, name) for name in names}

    if isinstance(report, reports.ClassAPosition):
        return taken("nav_status")
    if isinstance(report, reports.StaticAndVoyage):
        eta = (report.eta_month, report.eta_day, report.eta_hour, report.eta_minute)
        return {"destination": report.destination, "eta": None if None in eta else eta}
    if isinstance(report, InlandStatic):
        eni = report.eni if (report.eni or "").strip("0") else None  # all zeros means that there is none
        return {**taken(*_HULL, *_LOAD, *_QUALITIES), "eni": eni}
    values = {}
    if isinstance(report, ShipData):
        values = {**taken(*_HULL), **dict(zip(_QUALITIES, report.quality_high or ()))}
    elif isinstance(report, VoyageData):
        values = taken(*_LOAD, *NOT_IN_VDO)
    return {name: value for name, value in values.items() if value is not None}  # an empty field says nothing


def _from_stored(stored: dict[str, Any]) -> tuple[str, dict[str, dict[str, EnteredValue]]]:
    ships = {
        ship: {name: _checked(name, **entry) for name, entry in entries.items()}
        for ship, entries in stored.get("ships", {}).items()
    }
    return str(stored.get("last", "")), ships


def _checked(name: str, value: Any, time: float, pending: bool) -> EnteredValue:
    field = FIELDS[name]
    if isinstance(value, list):
        value = tuple(value)
    if not (value is None or field.holds(value)) or not 0 <= time < 1e11:
        raise ValueError(name)
    if value is not None and isinstance(field, NumberField) and field.decimals == 0:
        value = int(value)  # a count that was stored as 3.0 must go out as 3
    return EnteredValue(value, time, bool(pending))
