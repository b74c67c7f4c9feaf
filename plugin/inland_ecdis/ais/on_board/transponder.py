"""What the own transponder reports: $PIWWSSD, $PIWWIVD and $PIWWVSD (annex D of the standard), alarms and ABK."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass, replace

from inland_ecdis.ais.reports import SensorReading

DECIMAL = re.compile(r"[0-9]{1,9}(\.[0-9]*)?|\.[0-9]+")
_ESCAPE = re.compile(r"\^([2-7][0-9A-F])")  # how NMEA sends a comma or another reserved character
_HIGHEST_ALERT = 9_999_999


@dataclass(frozen=True)
class ShipData(SensorReading):
    """$PIWWSSD: the static data of the own ship."""

    eni: str | None = None
    eri_type: int | None = None
    length_m: float | None = None
    beam_m: float | None = None
    quality_high: tuple[bool, bool, bool] | None = None
    antennas_m: tuple[float | None, ...] = ()  # to stern and to port, of the internal and of the external antenna


@dataclass(frozen=True)
class VoyageData(SensorReading):
    """$PIWWIVD: the own voyage. The older $PIWWVSD has a mode and the blue sign in place of the interval."""

    hazard: int | None = None
    loaded: bool | None = None
    draught_m: float | None = None
    air_draught_m: float | None = None
    tugs: int | None = None
    crew: int | None = None
    passengers: int | None = None
    personnel: int | None = None
    interval_code: int | None = None
    convoy_m: tuple[float | None, ...] = ()  # beyond bow, stern, port and starboard
    mode: int | None = None
    blue_sign: bool | None = None


@dataclass(frozen=True)
class TransponderAlarm(SensorReading):
    """ALR or ALF: an alarm of a device. Or ALC: the numbers of all its alarms that were sent as ALF.

    An ALR that is not active and has no number says that its talker has no alarm at all.
    """

    talker: str = ""
    number: int | None = None
    active: bool = False
    acknowledged: bool = False
    text: str | None = None
    instance: int | None = None  # tells apart ALF's alarms of one number; None in ALR
    listed: tuple[int, ...] | None = None  # only in ALC
    list_is_whole: bool | None = None  # a long list takes several sentences


@dataclass(frozen=True)
class Acknowledgement(SensorReading):
    """ABK: what became of a message that the transponder was asked to send."""

    dest_mmsi: int | None = None
    message_type: int | None = None
    sequence: int | None = None
    result: int = 0  # 0 acknowledged, 1 not acknowledged, 2 not sent, 3 broadcast, 4 acknowledged late


def _metres(text: str, highest: float) -> float | None:
    if text and not DECIMAL.fullmatch(text):
        raise ValueError(text)
    return float(text) if text and float(text) <= highest else None


def _whole(text: str, highest: int) -> int | None:
    if text and not text.isdigit():
        raise ValueError(text)
    return int(text) if text and int(text) <= highest else None


def _data_fields(fields: list[str], *counts: int) -> list[str]:
    """The fields after the address. Their number must be one of `counts`."""
    if len(fields) - 1 not in counts:
        raise ValueError(len(fields))
    return [field.strip() for field in fields[1:]]


def _ssd(fields: list[str]) -> SensorReading:
    eni, eri_type, length, beam, *rest = _data_fields(fields, 7, 11)
    speed, course, heading = (_whole(quality, 1) for quality in rest[:3])
    return ShipData(
        eni=eni.strip("@ ")[:8] or None,
        eri_type=_whole(eri_type, 16383) or None,
        length_m=_metres(length, 800) or None,
        beam_m=_metres(beam, 100) or None,
        quality_high=None if None in (speed, course, heading) else (speed == 1, course == 1, heading == 1),
        antennas_m=tuple(_metres(distance, 800) for distance in rest[3:]),
    )


def _voyage(fields: list[str]) -> VoyageData:
    hazard, load, draught, air_draught, tugs, crew, passengers, personnel = fields
    return VoyageData(
        hazard=_whole(hazard, 4),
        loaded={1: True, 2: False}.get(_whole(load, 2) or 0),
        draught_m=_metres(draught, 20) or None,
        air_draught_m=_metres(air_draught, 40) or None,
        tugs=_whole(tugs, 6),
        crew=_whole(crew, 254),
        passengers=_whole(passengers, 8190),
        personnel=_whole(personnel, 254),
    )


def _ivd(fields: list[str]) -> SensorReading:
    interval, *rest = _data_fields(fields, 9, 13)
    convoy_m = tuple(_metres(extension, 800) for extension in rest[8:])
    return replace(_voyage(rest[:8]), interval_code=_whole(interval, 15), convoy_m=convoy_m)


def _vsd(fields: list[str]) -> SensorReading:
    mode, blue_sign, *rest = _data_fields(fields, 10)
    is_set = {1: False, 2: True}.get(_whole(blue_sign, 2) or 0)
    return replace(_voyage(rest), mode=_whole(mode, 2) or None, blue_sign=is_set)


def _alarm_text(words: list[str]) -> str | None:
    text = _ESCAPE.sub(lambda match: chr(int(match[1], 16)), ",".join(words))
    return "".join(filter(str.isprintable, text))[:100].strip() or None


def alarm(fields: list[str]) -> SensorReading:
    address, _time, number, condition, acknowledged, *words = fields
    if condition not in ("A", "V"):
        raise ValueError(condition)
    return TransponderAlarm(
        talker=address[:2],
        number=_whole(number, 99_999),
        active=condition == "A",
        acknowledged=acknowledged == "A",
        text=_alarm_text(words),
    )


def alert(fields: list[str]) -> SensorReading | None:
    """ALF. Its first sentence has the state and the title; a second one only adds advice, and is left out.

    The states V, S, A and O are active: new, silenced, acknowledged and handed over. U and N are over.
    """
    address, _total, part, _sequence, _time, _category, _priority, state, _maker, number, instance, *rest = fields
    if part == "2":
        return None
    if state not in ("V", "S", "A", "O", "U", "N") or not number:
        raise ValueError(state)
    return TransponderAlarm(
        talker=address[:2],
        number=_whole(number, _HIGHEST_ALERT),
        active=state not in ("U", "N"),
        acknowledged=state in ("A", "O"),
        text=_alarm_text(rest[2:]),
        instance=_whole(instance, _HIGHEST_ALERT) or 0,
    )


def alert_list(fields: list[str]) -> SensorReading:
    """ALC. Each entry has a maker, a number, an instance and a revision."""
    address, total, _part, _sequence, _count, *entries = fields
    numbers = (_whole(number, _HIGHEST_ALERT) for number in entries[1::4])
    return TransponderAlarm(talker=address[:2], listed=tuple(filter(None, numbers)), list_is_whole=int(total) == 1)


def acknowledgement(fields: list[str]) -> SensorReading:
    mmsi, _channel, message_type, sequence, result = _data_fields(fields, 5)
    if result not in ("0", "1", "2", "3", "4"):
        raise ValueError(result)
    return Acknowledgement(
        dest_mmsi=_whole(mmsi, 999_999_999) or None,
        message_type=_whole(message_type.partition(".")[0], 63),  # its format allows "6.0"
        sequence=_whole(sequence, 9),
        result=int(result),
    )


BY_ADDRESS: dict[str, Callable[[list[str]], SensorReading]] = {"PIWWSSD": _ssd, "PIWWIVD": _ivd, "PIWWVSD": _vsd}
