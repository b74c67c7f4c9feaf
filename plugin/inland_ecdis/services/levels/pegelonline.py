"""PEGELONLINE: the gauges and bridge clearances of the German waterways."""

from __future__ import annotations

import re
from collections.abc import Sequence
from urllib.parse import quote, urljoin, urlsplit

from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr
from inland_ecdis.services.fetch import Web
from inland_ecdis.services.json_values import Entry, entries, entry, head_of, instant, number, parse, several, words
from inland_ecdis.services.levels.measurements import Findings, datum, metres, position, with_query
from inland_ecdis.traffic.published.bulletin import Bulletin
from inland_ecdis.traffic.published.levels import PEGELONLINE, PublishedClearance, PublishedLevel
from inland_ecdis.traffic.shore.fairway import Reading

CREDIT = "PEGELONLINE, Wasserstraßen- und Schifffahrtsverwaltung des Bundes (DL-DE-Zero-2.0)"
HISTORY_DAYS = 7
_MOST_BYTES = 30 * 2**20
_INCLUDED = ("includeTimeseries", "includeCurrentMeasurement", "includeCharacteristicValues")
_LEVEL, _CLEARANCE = "W", "DFH"
_LOW_LEVELS = ("GlW", "RNW")  # of the charted depths. TuGLW is a depth, and MNW a mean.
_HIGH_LEVEL = "HSW"
_TRENDS: dict[float | None, str] = {1: "rising", 0: "steady", -1: "falling"}


def looks_like(reply: bytes) -> bool:
    head = head_of(reply)
    has_stations = head.startswith(("[", "{")) and '"uuid"' in head and '"shortname"' in head
    return has_stations or re.fullmatch(r"\[\s*\]", head) is not None


def ask(web: Web, address: str) -> list[bytes]:
    return [web.get(with_query(address, dict.fromkeys(_INCLUDED, "true")), _MOST_BYTES)]


def read(replies: Sequence[bytes]) -> Bulletin:
    findings = Findings()
    for reply in replies:
        content = parse(reply)
        if not (isinstance(content, list) or "uuid" in entry(content)):
            raise InputError(tr("the reply has no list of {key}").format(key="stations"))
        for station in map(entry, several(content)):
            if code := words(station.get("uuid")):
                _read_station(code, station, findings)
            else:
                findings.skip_entry()
    return findings.bulletin(CREDIT)


def history(web: Web, address: str, code: str, unit: str) -> list[Reading]:
    """The last days of one gauge, the oldest first. The reply names no unit, so the gauge's is passed in."""
    stations = urlsplit(address)._replace(query="").geturl().partition("/stations/")
    base = f"{stations[0]}/" if stations[1] else stations[0]
    path = f"stations/{quote(code, safe='').replace('.', '%2E')}/{_LEVEL}/measurements.json?start=P{HISTORY_DAYS}D"
    listed = entries(parse(web.get(urljoin(base, path), _MOST_BYTES)))
    readings = [(instant(reading.get("timestamp")), metres(reading.get("value"), unit)) for reading in listed]
    return sorted((time, level_m) for time, level_m in readings if time is not None and level_m is not None)


def _read_station(code: str, station: Entry, findings: Findings) -> None:
    """A station without any series is a gauge without a level. One that measures only other things is no gauge."""
    name = words(station.get("longname")) or words(station.get("shortname"))
    lon, lat = position(station.get("longitude"), station.get("latitude"))
    water, km = words(entry(station.get("water")).get("longname")), number(station.get("km"))
    for series in entries(station.get("timeseries")) or [{"shortname": _LEVEL}]:
        kind, unit, current = series.get("shortname"), series.get("unit"), entry(series.get("currentMeasurement"))
        if kind not in (_LEVEL, _CLEARANCE):
            continue
        height_m, measured = findings.measurement(current.get("value"), unit, current.get("timestamp"))
        if kind == _CLEARANCE:
            clearance_m = None if _datum_of(unit) else height_m  # a height above the sea is no clearance
            findings.clearances.append(
                PublishedClearance(PEGELONLINE, code, name, clearance_m, measured, lon, lat, water=water, km=km)
            )
            continue
        marks_m = _marks_m(series)
        low = next((low for low in _LOW_LEVELS if low.upper() in marks_m), None)
        findings.levels.append(
            PublishedLevel(
                PEGELONLINE,
                code,
                name,
                height_m,
                measured,
                lon,
                lat,
                country="DE",
                water=water,
                km=km,
                datum=_datum_of(unit),
                reference_m=marks_m[low.upper()] if low else None,
                reference_name=low,
                high_water_m=marks_m.get(_HIGH_LEVEL),
                trend=_TRENDS.get(number(current.get("trend"))),
                unit=words(unit) or "",
            )
        )


def _marks_m(series: Entry) -> dict[str, float]:
    """The characteristic levels that are on the series' own scale, by their names in capitals."""
    marks_m = {}
    for mark in entries(series.get("characteristicValues")):
        unit = mark.get("unit") or series.get("unit")
        level_m = metres(mark.get("value"), unit)
        if level_m is not None and _datum_of(unit) == _datum_of(series.get("unit")):
            marks_m[(words(mark.get("shortname")) or "").upper()] = level_m
    return marks_m


def _datum_of(unit: object) -> str | None:
    return datum((words(unit) or "").partition("+")[2])
