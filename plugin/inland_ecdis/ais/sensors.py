"""The own ship's sentences (IEC 61162-1), from any talker."""

from __future__ import annotations

from collections.abc import Callable
from datetime import datetime, timezone

from inland_ecdis.ais import transponder
from inland_ecdis.ais.reports import SensorReading, Skipped

_NOT_MEASURED = (["N"], ["E"], ["M"])  # modes: no fix, dead reckoning, typed in


def _number(text: str, highest: float) -> float | None:
    if not text:
        return None
    if not transponder.DECIMAL.fullmatch(text) or float(text) > highest:
        raise ValueError(text)
    return float(text)


def _direction(text: str) -> float | None:
    degrees = _number(text, 360)
    return None if degrees is None else degrees % 360


def _coordinate(text: str, side: str, sides: tuple[str, str], limit: int) -> float | None:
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
    century = 0 if len(year) > 2 else 2000 if int(year) < 80 else 1900
    minute = datetime(int(year) + century, int(month), int(day), int(clock[:2]), int(clock[2:4]), tzinfo=timezone.utc)
    return minute.timestamp() + (_number(clock[4:], 61) or 0)


def _rmc(fields: list[str]) -> SensorReading:
    date = fields[9]
    utc = _utc(fields[1], date[:2], date[2:4], date[4:]) if date.strip("0") else None
    # A receiver without a fix may repeat its last position.
    if fields[2] != "A" or fields[12:13] in _NOT_MEASURED:
        return SensorReading(coasting_utc=utc)
    lon, lat = _position(fields[3:7])
    return SensorReading(lon, lat, True, _number(fields[7], 200), _direction(fields[8]), utc=utc)


def _gga(fields: list[str]) -> SensorReading:
    if fields[6] in ("", "0", "6", "7"):  # no fix, dead reckoning, typed in
        return SensorReading()
    return SensorReading(*_position(fields[2:6]))


def _gll(fields: list[str]) -> SensorReading:
    if fields[6:7] not in ([], ["A"]) or fields[7:8] in _NOT_MEASURED:  # the oldest form has neither field
        return SensorReading()
    return SensorReading(*_position(fields[1:5]))


def _vtg(fields: list[str]) -> SensorReading:
    if fields[9:10] in _NOT_MEASURED:
        return SensorReading()
    course, _magnetic, knots, kmh = fields[1:5] if len(fields) == 5 else fields[1:9:2]  # the oldest form has no units
    speed = _number(knots, 200)
    if speed is None and (metric := _number(kmh, 370)) is not None:
        speed = metric / 1.852
    return SensorReading(has_velocity=True, sog_kn=speed, cog_deg=_direction(course))


def _ths(fields: list[str]) -> SensorReading:
    return SensorReading(heading_deg=_direction(fields[1]) if fields[2] == "A" else None)


def _rot(fields: list[str]) -> SensorReading:
    sign = fields[1][:1] if fields[1][:1] in "+-" else ""
    rate = _number(fields[1][len(sign) :], 9999.9) if fields[2] == "A" else None
    return SensorReading(rot_deg_min=-rate if rate and sign == "-" else rate)


def _hdt(fields: list[str]) -> SensorReading:
    return SensorReading(heading_deg=_direction(fields[1]))


def _zda(fields: list[str]) -> SensorReading:
    return SensorReading(utc=_utc(fields[1], fields[2], fields[3], fields[4]))


_READERS: dict[str, Callable[[list[str]], SensorReading]] = {
    "RMC": _rmc,
    "GGA": _gga,
    "GLL": _gll,
    "VTG": _vtg,
    "HDT": _hdt,
    "THS": _ths,
    "ROT": _rot,
    "ZDA": _zda,
    "ALR": transponder.alarm,
    "ABK": transponder.acknowledgement,
}


def read_sensor(sentence: str) -> SensorReading | None:
    """The reading in a sentence whose checksum has been tested, or None if it is of another kind."""
    # P starts a maker's own sentence, such as PGRMC.
    reader = transponder.BY_ADDRESS.get(sentence[1:8]) if sentence[1] == "P" else _READERS.get(sentence[3:6])
    if reader is None:
        return None
    try:
        return reader(sentence[:-3].split(","))
    except (ValueError, IndexError, OverflowError):
        raise Skipped("malformed sentence") from None
