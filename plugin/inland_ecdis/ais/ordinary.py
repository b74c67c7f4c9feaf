"""ITU messages 1 to 5, 18, 19 and 24, with None for their not-available numbers.

Nine lines in ten are a position or a base station's report. Those two are written for speed: they take their fields
by shifts from the end of a run of bits, and skip the constructor. The tests compare them with pyais.
"""

from __future__ import annotations

from typing import Any, TypeVar

from inland_ecdis.ais import reports
from inland_ecdis.ais.bits import Bits
from inland_ecdis.ais.fields import dimensions, read_text
from inland_ecdis.ais.reports import Report, Skipped

_Kind = TypeVar("_Kind", bound=Report)

_BLUE_SIGN = (None, False, True, None)  # by code
# By the field's unsigned number. 127 either way means a fast turn of unknown rate. Adding 0.0 makes -0.0 plain.
_TURN_DEG_MIN = tuple(
    round(code * abs(code) / 4.733**2, 1) + 0.0 if abs(code) < 127 else None for code in (*range(128), *range(-128, 0))
)
_TENDERS = range(980_000_000, 990_000_000)  # MMSIs


def _filled(kind: type[_Kind], fields: dict[str, object]) -> _Kind:
    """A report from all its fields, in their order. A frozen class's constructor takes longer than the decoding."""
    report = object.__new__(kind)
    object.__setattr__(report, "__dict__", fields)
    return report


def _place(run: int) -> tuple[float | None, float | None]:
    """Longitude and latitude, rounded to six places, from a run that ends in their 28 and 27 signed bits."""
    lon = (run >> 27 & 0xFFF_FFFF ^ 0x800_0000) - 0x800_0000
    lat = (run & 0x7FF_FFFF ^ 0x400_0000) - 0x400_0000
    return (
        (10 * lon + 3) // 6 / 1e6 if -108_000_000 <= lon <= 108_000_000 else None,
        (10 * lat + 3) // 6 / 1e6 if -54_000_000 <= lat <= 54_000_000 else None,
    )


def _position(header: int, run: int, raim: int) -> dict[str, Any]:
    """The fields of a Position.

    The run ends in speed (10 bits), accuracy (1), place (55), course (12), heading (9) and second (6).
    """
    lon, lat = _place(run >> 27)
    end = run & 0x7FF_FFFF
    speed, course, heading, second = run >> 83 & 1023, end >> 15, end >> 6 & 511, end & 63
    return {
        "msg_type": header >> 32,
        "repeat": header >> 30 & 3,
        "mmsi": header & 0x3FFF_FFFF,
        "sog_kn": speed / 10 if speed < 1023 else None,
        "accuracy": run >> 82 & 1 == 1,
        "lon": lon,
        "lat": lat,
        "cog_deg": course / 10 if course < 3600 else None,
        "heading_deg": heading if heading < 360 else None,
        "second": second if second < 60 else None,
        "raim": raim == 1,
        "fix_fault": None if second < 61 else reports.FIX_FAULTS[second],
    }


def class_a(bits: Bits) -> Report:
    """Header (38 bits), status (4), turn (8), the position's run (93), blue sign (2), spare (3), RAIM (1)."""
    run = bits.value >> bits.length - 149
    fields = _position(run >> 111, run >> 6, run & 1)
    status = run >> 107 & 15
    fields["nav_status"] = status if status < 15 else None
    fields["rot_deg_min"] = _TURN_DEG_MIN[run >> 99 & 255]
    fields["blue_sign"] = _BLUE_SIGN[run >> 4 & 3]
    return _filled(reports.ClassAPosition, fields)


def class_b(bits: Bits) -> Report:
    """Header (38 bits), spare (8), the position's run (93), flags (8), RAIM (1)."""
    run = bits.value >> bits.length - 148
    return _filled(reports.ClassBPosition, _position(run >> 110, run >> 9, run & 1))


def base_station(bits: Bits) -> Report:
    """Header (38 bits), year (14), month to second (26), accuracy (1), place (55), device (4), spare (10), RAIM (1)."""
    run = bits.value >> bits.length - 149
    header, year, clock = run >> 111, run >> 97 & 16_383, run >> 71 & 0x3FF_FFFF
    month, day, hour, minute, second = clock >> 22, clock >> 17 & 31, clock >> 12 & 31, clock >> 6 & 63, clock & 63
    lon, lat = _place(run >> 15)
    fields: dict[str, object] = {
        "msg_type": 4,
        "repeat": header >> 30 & 3,
        "mmsi": header & 0x3FFF_FFFF,
        "year": year if 1 <= year <= 9999 else None,
        "month": month if 1 <= month <= 12 else None,
        "day": day or None,
        "hour": hour if hour < 24 else None,
        "minute": minute if minute < 60 else None,
        "second": second if second < 60 else None,
        "accuracy": run >> 70 & 1 == 1,
        "lon": lon,
        "lat": lat,
        "epfd": run >> 11 & 15 or None,
        "raim": run & 1 == 1,
    }
    return _filled(reports.BaseStation, fields)


def static_and_voyage(bits: Bits) -> Report:
    return reports.StaticAndVoyage(
        *bits.header(),
        ais_version=bits.get(38, 2),
        imo=bits.get(40, 30) or None,
        callsign=read_text(bits, 70, 7),
        name=read_text(bits, 112, 20),
        ship_type=bits.get(232, 8) or None,
        **dimensions(bits, 240),
        epfd=bits.get(270, 4) or None,
        eta_month=bits.up_to(274, 4, 12) or None,
        eta_day=bits.get(278, 5) or None,
        eta_hour=bits.up_to(283, 5, 23),
        eta_minute=bits.up_to(288, 6, 59),
        draught_m=bits.get(294, 8) / 10 or None,
        destination=read_text(bits, 302, 20),
    )


def extended_class_b(bits: Bits) -> Report:
    return reports.ExtendedClassBPosition(
        **_position(bits.get(0, 38), bits.get(46, 93), bits.get(305, 1)),
        name=read_text(bits, 143, 20),
        ship_type=bits.get(263, 8) or None,
        **dimensions(bits, 271),
        epfd=bits.get(301, 4) or None,
    )


def static_part(bits: Bits) -> Report:
    part = bits.get(38, 2)
    if part > 1:
        raise Skipped("malformed sentence")
    if part == 0:
        return reports.StaticPartA(*bits.header(), name=read_text(bits, 40, 20))
    if bits.length < 162:
        raise Skipped("wrong length")
    size = {"mothership_mmsi": bits.get(132, 30)} if bits.get(8, 30) in _TENDERS else dimensions(bits, 132)
    return reports.StaticPartB(
        *bits.header(), ship_type=bits.get(40, 8) or None, callsign=read_text(bits, 90, 7), **size
    )
