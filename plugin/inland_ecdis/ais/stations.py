"""ITU messages 9, 12, 14, 21, 23 and 27, read from their bits: pyais merges codes and loses spaces in these."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from inland_ecdis.ais.binary import address
from inland_ecdis.ais.fields import characters_of, clean_text, read_text
from inland_ecdis.ais.reports import Position, Report

_FINE, _COARSE = 600_000, 600  # steps in a degree


@dataclass(frozen=True)
class AircraftPosition(Report):
    """Message 9."""

    altitude_m: int | None = None  # 4094 means that or higher
    sog_kn: int | None = None
    accuracy: bool = False
    lon: float | None = None
    lat: float | None = None
    cog_deg: float | None = None
    second: int | None = None
    raim: bool = False


@dataclass(frozen=True)
class SafetyText(Report):
    """Message 12 or, without an address, 14."""

    seqno: int | None = None
    dest_mmsi: int | None = None
    retransmit: bool | None = None
    text: str | None = None


@dataclass(frozen=True)
class AidToNavigation(Report):
    """Message 21."""

    aton_type: int | None = None
    name: str | None = None
    accuracy: bool = False
    lon: float | None = None
    lat: float | None = None
    to_bow_m: int = 0
    to_stern_m: int = 0
    to_port_m: int = 0
    to_starboard_m: int = 0
    epfd: int | None = None
    second: int | None = None
    off_position: bool = False
    status_page: int = 0
    status_code: int = 0
    raim: bool = False
    virtual: bool = False

    @property
    def inland_type(self) -> int | None:
        """Sea marks send page 1 too, so it counts only without an ordinary type."""
        return self.status_code or None if self.aton_type is None and self.status_page == 1 else None


@dataclass(frozen=True)
class GroupAssignment(Report):
    """Message 23. A station type or ship type of 0 means all."""

    ne_lon: float | None = None
    ne_lat: float | None = None
    sw_lon: float | None = None
    sw_lat: float | None = None
    station_type: int = 0
    ship_type: int = 0
    txrx: int = 0
    interval_code: int = 0
    quiet_min: int = 0


@dataclass(frozen=True)
class LongRangePosition(Position):
    """Message 27. Its position comes in steps of 185 m, its speed in whole knots."""

    nav_status: int | None = None


def _header(bits: Any) -> tuple[int, int, int]:
    return bits.get(0, 6), bits.get(6, 2), bits.get(8, 30)


def _up_to(bits: Any, start: int, width: int, highest: int) -> int | None:
    raw: int = bits.get(start, width)
    return raw if raw <= highest else None


def _place(bits: Any, start: int, per_degree: int) -> dict[str, Any]:
    width = 28 if per_degree == _FINE else 18
    lon, lat = bits.get_signed(start, width) / per_degree, bits.get_signed(start + width, width - 1) / per_degree
    return {
        "lon": round(lon, 8) if abs(lon) <= 180 else None,
        "lat": round(lat, 8) if abs(lat) <= 90 else None,
    }


def aircraft(bits: Any) -> Report:
    course = _up_to(bits, 116, 12, 3599)
    return AircraftPosition(
        *_header(bits),
        altitude_m=_up_to(bits, 38, 12, 4094),
        sog_kn=_up_to(bits, 50, 10, 1022),
        accuracy=bool(bits.get(60, 1)),
        **_place(bits, 61, _FINE),
        cog_deg=None if course is None else course / 10,
        second=_up_to(bits, 128, 6, 59),
        raim=bool(bits.get(147, 1)),
    )


def addressed_text(bits: Any) -> Report:
    return SafetyText(*_header(bits), **address(bits), text=read_text(bits, 72))


def broadcast_text(bits: Any) -> Report:
    return SafetyText(*_header(bits), text=read_text(bits, 40))


def aid(bits: Any) -> Report:
    more = min(max(len(bits) - 272, 0) // 6, 14)
    name = characters_of(bits.get(43, 120), 20) + (characters_of(bits.get(272, 6 * more), more) if more else "")
    return AidToNavigation(
        *_header(bits),
        aton_type=bits.get(38, 5) or None,
        name=clean_text(name),
        accuracy=bool(bits.get(163, 1)),
        **_place(bits, 164, _FINE),
        to_bow_m=bits.get(219, 9),
        to_stern_m=bits.get(228, 9),
        to_port_m=bits.get(237, 6),
        to_starboard_m=bits.get(243, 6),
        epfd=bits.get(249, 4) or None,
        second=_up_to(bits, 253, 6, 59),
        off_position=bool(bits.get(259, 1)),
        status_page=bits.get(260, 3),
        status_code=bits.get(263, 5),
        raim=bool(bits.get(268, 1)),
        virtual=bool(bits.get(269, 1)),
    )


def assignment(bits: Any) -> Report:
    north_east, south_west = _place(bits, 40, _COARSE), _place(bits, 75, _COARSE)
    return GroupAssignment(
        *_header(bits),
        ne_lon=north_east["lon"],
        ne_lat=north_east["lat"],
        sw_lon=south_west["lon"],
        sw_lat=south_west["lat"],
        station_type=bits.get(110, 4),
        ship_type=bits.get(114, 8),
        txrx=bits.get(144, 2),
        interval_code=bits.get(146, 4),
        quiet_min=bits.get(150, 4),
    )


def long_range(bits: Any) -> Report:
    return LongRangePosition(
        *_header(bits),
        accuracy=bool(bits.get(38, 1)),
        raim=bool(bits.get(39, 1)),
        nav_status=_up_to(bits, 40, 4, 14),
        **_place(bits, 44, _COARSE),
        sog_kn=_up_to(bits, 79, 6, 62),
        cog_deg=_up_to(bits, 85, 9, 359),
    )


# The least length that holds the fields, the whole length, and the reader.
BY_TYPE = {
    9: (163, 168, aircraft),
    12: (72, 1008, addressed_text),
    14: (40, 1008, broadcast_text),
    21: (270, 360, aid),
    23: (154, 160, assignment),
    27: (96, 168, long_range),  # some transponders fill a whole slot
}
