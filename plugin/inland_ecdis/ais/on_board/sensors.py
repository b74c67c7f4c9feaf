"""The own ship's sentences (IEC 61162-1), from any talker."""

from __future__ import annotations

import re
from collections.abc import Callable
from datetime import datetime, timezone

from inland_ecdis.ais.on_board import transponder
from inland_ecdis.ais.reports import DEAD_RECKONING, MANUAL, NO_FIX, SIMULATED, SensorReading, Skipped
from inland_ecdis.base.units import KNOT_KMH

_FAULT_OF_MODE = {"N": NO_FIX, "E": DEAD_RECKONING, "M": MANUAL, "S": SIMULATED}
_FAULT_OF_QUALITY = {"": NO_FIX, "0": NO_FIX, "6": DEAD_RECKONING, "7": MANUAL, "8": SIMULATED}
_CLOCK = re.compile(r"([01][0-9]|2[0-3])([0-5][0-9])([0-6][0-9](?:\.[0-9]*)?)")
_MAX_KN, _MAX_KMH = 200, 370
_MAX_DEPTH = 40_000  # in any unit
FOOT_M, _FATHOM_M = 0.3048, 1.8288


def _optional(fields: list[str], index: int) -> str:
    """A field that older forms of the sentence lack."""
    return fields[index] if index < len(fields) else ""


def _number(text: str, highest: float) -> float | None:
    if not text:
        return None
    if not transponder.DECIMAL.fullmatch(text) or float(text) > highest:
        raise ValueError(text)
    return float(text)


def _signed(text: str, highest: float) -> float | None:
    value = _number(text[1:] if text.startswith(("+", "-")) else text, highest)
    return -value if value and text.startswith("-") else value


def _easterly(text: str, side: str) -> float | None:
    """A deviation or variation. One that cannot be read is unknown, and does not spoil the rest of its sentence."""
    if not transponder.DECIMAL.fullmatch(text) or float(text) > 180:
        return None
    if float(text) == 0:
        return 0.0
    return {"E": float(text), "W": -float(text)}.get(side)


def _direction(text: str) -> float | None:
    degrees = _number(text, 360)
    return None if degrees is None else degrees % 360


def _coordinate(text: str, side: str, sides: tuple[str, str], limit: int) -> float | None:
    """Degrees from dddmm.mmm. `sides` are the letters for positive and for negative."""
    value = _number(text, limit * 100)
    if value is None:
        return None
    degrees, minutes = divmod(value, 100)
    if minutes >= 60 or side not in sides:
        raise ValueError(text)
    return (degrees + minutes / 60) * (1 if side == sides[0] else -1)


def _position(fields: list[str]) -> tuple[float | None, float | None]:
    lat, north, lon, east = fields
    return _coordinate(lon, east, ("E", "W"), 180), _coordinate(lat, north, ("N", "S"), 90)


def _utc(clock: str, day: str, month: str, year: str) -> float | None:
    if not (clock and day and month and year):
        return None
    full_year = int(year)
    if len(year) <= 2:
        full_year += 2000 if full_year < 80 else 1900
    minute = datetime(full_year, int(month), int(day), int(clock[:2]), int(clock[2:4]), tzinfo=timezone.utc)
    return minute.timestamp() + (_number(clock[4:], 61) or 0)


def _time_of_day_s(clock: str) -> float | None:
    parts = _CLOCK.fullmatch(clock)
    return int(parts[1]) * 3600 + int(parts[2]) * 60 + float(parts[3]) if parts else None


def _fix(address: str, clock: str, place: list[str], fault: str | None) -> SensorReading:
    """A receiver without a fix may repeat its last position, so with a fault the position is left out."""
    if fault:
        return SensorReading(address=address, fix_fault=fault)
    return SensorReading(*_position(place), address=address, time_of_day_s=_time_of_day_s(clock))


def _rmc(fields: list[str]) -> SensorReading:
    date = fields[9]
    utc = _utc(fields[1], date[:2], date[2:4], date[4:]) if date.strip("0") else None
    if fault := _FAULT_OF_MODE.get(_optional(fields, 12), None if fields[2] == "A" else NO_FIX):
        return SensorReading(coasting_utc=utc, address=fields[0], fix_fault=fault)
    return SensorReading(
        *_position(fields[3:7]),
        has_velocity=True,
        sog_kn=_number(fields[7], _MAX_KN),
        cog_deg=_direction(fields[8]),
        utc=utc,
        address=fields[0],
        time_of_day_s=_time_of_day_s(fields[1]),
        variation_deg=_easterly(_optional(fields, 10), _optional(fields, 11)),
    )


def _gga(fields: list[str]) -> SensorReading:
    return _fix(fields[0], fields[1], fields[2:6], _FAULT_OF_QUALITY.get(fields[6]))


def _gll(fields: list[str]) -> SensorReading:
    is_valid = fields[6:7] in ([], ["A"])  # the oldest form has neither time nor status
    fault = _FAULT_OF_MODE.get(_optional(fields, 7), None if is_valid else NO_FIX)
    return _fix(fields[0], _optional(fields, 5), fields[1:5], fault)


def _gns(fields: list[str]) -> SensorReading:
    """The mode has a letter for each satellite system. One that measures is enough."""
    faults = [_FAULT_OF_MODE.get(mode) for mode in fields[6].replace("N", "")] or [NO_FIX]
    return _fix(fields[0], fields[1], fields[2:6], faults[0] if all(faults) else None)


def _vtg(fields: list[str]) -> SensorReading:
    if _optional(fields, 9) in _FAULT_OF_MODE:
        return SensorReading(address=fields[0])
    course, _magnetic, knots, kmh = fields[1:5] if len(fields) == 5 else fields[1:9:2]  # the oldest form has no units
    sog_kn = _number(knots, _MAX_KN)
    if sog_kn is None and kmh:
        sog_kn = (_number(kmh, _MAX_KMH) or 0) / KNOT_KMH
    return SensorReading(has_velocity=True, sog_kn=sog_kn, cog_deg=_direction(course), address=fields[0])


def _hdt(fields: list[str]) -> SensorReading:
    return SensorReading(heading_deg=_direction(fields[1]), address=fields[0])


def _ths(fields: list[str]) -> SensorReading:
    return _hdt(fields) if fields[2] == "A" else SensorReading(address=fields[0])


def _hdm(fields: list[str]) -> SensorReading:
    return SensorReading(magnetic_deg=_direction(fields[1]), address=fields[0])


def _hdg(fields: list[str]) -> SensorReading:
    """A compass that has corrected its own reading leaves the deviation empty."""
    reading = _direction(fields[1])
    deviation = _easterly(fields[2], fields[3]) if fields[2] else 0.0
    if deviation is None:
        raise ValueError(fields[2])
    magnetic = None if reading is None else (reading + deviation) % 360
    return SensorReading(magnetic_deg=magnetic, variation_deg=_easterly(fields[4], fields[5]), address=fields[0])


def _rot(fields: list[str]) -> SensorReading:
    return SensorReading(rot_deg_min=_signed(fields[1], 9999.9) if fields[2] == "A" else None)


def _dpt(fields: list[str]) -> SensorReading:
    """Many sounders send 0 when they have lost the bottom."""
    depth_m = _number(fields[1], _MAX_DEPTH) or None
    return SensorReading(depth_m=depth_m, depth_offset_m=_signed(_optional(fields, 2), 100), address=fields[0])


def _depth_in_three_units(fields: list[str]) -> SensorReading:
    """DBT and DBK. Any of the units may be left out."""
    for text, unit_m in ((fields[3], 1.0), (fields[1], FOOT_M), (_optional(fields, 5), _FATHOM_M)):
        if depth := _signed(text, _MAX_DEPTH):
            return SensorReading(depth_m=depth * unit_m, address=fields[0])
    return SensorReading(address=fields[0])


_READERS: dict[str, Callable[[list[str]], SensorReading | None]] = {
    "RMC": _rmc,
    "GGA": _gga,
    "GLL": _gll,
    "GNS": _gns,
    "VTG": _vtg,
    "HDT": _hdt,
    "THS": _ths,
    "HDG": _hdg,
    "HDM": _hdm,
    "DPT": _dpt,
    "DBT": _depth_in_three_units,
    "DBK": _depth_in_three_units,
    "ROT": _rot,
    "ZDA": lambda fields: SensorReading(utc=_utc(clock=fields[1], day=fields[2], month=fields[3], year=fields[4])),
    "ALR": transponder.alarm,
    "ALF": transponder.alert,
    "ALC": transponder.alert_list,
    "ABK": transponder.acknowledgement,
}


def read_sensor(sentence: str) -> SensorReading | None:
    """The reading in a sentence whose checksum has been tested, or None if it is of another kind."""
    # P starts a maker's own sentence, such as PGRMC.
    reader = transponder.BY_ADDRESS.get(sentence[1:8]) if sentence[1] == "P" else _READERS.get(sentence[3:6])
    if reader is None:
        return None
    try:
        return reader(sentence[1:-3].split(","))
    except (ValueError, IndexError, OverflowError):
        raise Skipped("malformed sentence") from None
