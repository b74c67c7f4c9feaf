"""The ITU messages: pyais reads them, and we turn its not-available numbers into None.

pyais merges reserved ship types and position-device codes, so those two are taken from the bits.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, NamedTuple

from inland_ecdis.ais import reports
from inland_ecdis.ais.fields import clean_text
from inland_ecdis.ais.reports import Report, Skipped

_BLUE_SIGN = {1: False, 2: True}


def _within(value: Any, low: float, high: float) -> Any:
    return value if value is not None and low <= value <= high else None


def _header(message: Any) -> dict[str, Any]:
    return {"msg_type": message.msg_type, "repeat": message.repeat, "mmsi": message.mmsi}


def _place(message: Any) -> dict[str, Any]:
    return {
        "accuracy": message.accuracy,
        "lon": _within(message.lon, -180, 180),
        "lat": _within(message.lat, -90, 90),
        "second": _within(message.second, 0, 59),
        "raim": bool(message.raim),
    }


def _motion(message: Any) -> dict[str, Any]:
    return {
        "sog_kn": _within(message.speed, 0, 102.2),
        "cog_deg": _within(message.course, 0, 359.9),
        "heading_deg": _within(message.heading, 0, 359),
    }


def _dimensions(message: Any) -> dict[str, Any]:
    return {f"{side}_m": getattr(message, side, 0) for side in ("to_bow", "to_stern", "to_port", "to_starboard")}


def _class_a(message: Any, bits: Any) -> Report:
    turn = bits.get_signed(42, 8)  # pyais rounds to whole degrees a minute, which hides a slow turn
    return reports.ClassAPosition(
        **_header(message),
        **_place(message),
        **_motion(message),
        nav_status=_within(bits.get(38, 4), 0, 14),
        rot_deg_min=round(turn * abs(turn) / 4.733**2, 1) + 0.0 if abs(turn) < 127 else None,
        blue_sign=_BLUE_SIGN.get(message.maneuver),
    )


def _base_station(message: Any, bits: Any) -> Report:
    return reports.BaseStation(
        **_header(message),
        **_place(message),
        year=_within(message.year, 1, 9999),
        month=_within(message.month, 1, 12),
        day=_within(message.day, 1, 31),
        hour=_within(message.hour, 0, 23),
        minute=_within(message.minute, 0, 59),
        epfd=bits.get(134, 4) or None,
    )


def _static_and_voyage(message: Any, bits: Any) -> Report:
    return reports.StaticAndVoyage(
        **_header(message),
        **_dimensions(message),
        ais_version=message.ais_version,
        imo=message.imo or None,
        callsign=clean_text(message.callsign),
        name=clean_text(message.shipname),
        ship_type=bits.get(232, 8) or None,
        epfd=bits.get(270, 4) or None,
        eta_month=_within(message.month, 1, 12),
        eta_day=_within(message.day, 1, 31),
        eta_hour=_within(message.hour, 0, 23),
        eta_minute=_within(message.minute, 0, 59),
        draught_m=message.draught or None,
        destination=clean_text(bits.get_str(302, min(120, (len(bits) - 302) // 6 * 6))),
    )


def _class_b(message: Any, _bits: Any) -> Report:
    return reports.ClassBPosition(**_header(message), **_place(message), **_motion(message))


def _extended_class_b(message: Any, bits: Any) -> Report:
    return reports.ExtendedClassBPosition(
        **_header(message),
        **_place(message),
        **_motion(message),
        **_dimensions(message),
        name=clean_text(message.shipname),
        ship_type=bits.get(263, 8) or None,
        epfd=bits.get(301, 4) or None,
    )


def _static_part(message: Any, bits: Any) -> Report:
    if message.partno == 0:
        return reports.StaticPartA(**_header(message), name=clean_text(message.shipname))
    if len(bits) < 162:
        raise Skipped("wrong length")
    return reports.StaticPartB(
        **_header(message),
        **_dimensions(message),
        ship_type=bits.get(40, 8) or None,
        callsign=clean_text(message.callsign),
        mothership_mmsi=getattr(message, "mothership_mmsi", None),
    )


class Ordinary(NamedTuple):
    least_bits: int  # real transmitters leave out the last few bits, which we do not use
    bits: int
    convert: Callable[[Any, Any], Report]


BY_TYPE = {
    1: Ordinary(163, 168, _class_a),
    2: Ordinary(163, 168, _class_a),
    3: Ordinary(163, 168, _class_a),
    4: Ordinary(168, 168, _base_station),
    5: Ordinary(420, 424, _static_and_voyage),
    18: Ordinary(168, 168, _class_b),
    19: Ordinary(312, 312, _extended_class_b),
    24: Ordinary(160, 168, _static_part),
}
