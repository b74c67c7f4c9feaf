"""ITU messages 9, 12, 14, 21, 23 and 27."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from inland_ecdis.ais.binary import address
from inland_ecdis.ais.bits import Bits
from inland_ecdis.ais.fields import characters_of, clean_text, dimensions, read_text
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


def _place(bits: Bits, start: int, per_degree: int) -> dict[str, Any]:
    width = 28 if per_degree == _FINE else 18
    lon, lat = bits.get_signed(start, width) / per_degree, bits.get_signed(start + width, width - 1) / per_degree
    return {
        "lon": round(lon, 8) if abs(lon) <= 180 else None,
        "lat": round(lat, 8) if abs(lat) <= 90 else None,
    }


def aircraft(bits: Bits) -> Report:
    course = bits.up_to(116, 12, 3599)
    return AircraftPosition(
        *bits.header(),
        altitude_m=bits.up_to(38, 12, 4094),
        sog_kn=bits.up_to(50, 10, 1022),
        accuracy=bool(bits.get(60, 1)),
        **_place(bits, 61, _FINE),
        cog_deg=None if course is None else course / 10,
        second=bits.up_to(128, 6, 59),
        raim=bool(bits.get(147, 1)),
    )


def addressed_text(bits: Bits) -> Report:
    return SafetyText(*bits.header(), **address(bits), text=read_text(bits, 72))


def broadcast_text(bits: Bits) -> Report:
    return SafetyText(*bits.header(), text=read_text(bits, 40))


def aid(bits: Bits) -> Report:
    more = min(max(len(bits) - 272, 0) // 6, 14)
    name = characters_of(bits.get(43, 120), 20) + (characters_of(bits.get(272, 6 * more), more) if more else "")
    return AidToNavigation(
        *bits.header(),
        aton_type=bits.get(38, 5) or None,
        name=clean_text(name),
        accuracy=bool(bits.get(163, 1)),
        **(_place(bits, 164, _FINE) | dimensions(bits, 219)),
        epfd=bits.get(249, 4) or None,
        second=bits.up_to(253, 6, 59),
        off_position=bool(bits.get(259, 1)),
        status_page=bits.get(260, 3),
        status_code=bits.get(263, 5),
        raim=bool(bits.get(268, 1)),
        virtual=bool(bits.get(269, 1)),
    )


def assignment(bits: Bits) -> Report:
    north_east, south_west = _place(bits, 40, _COARSE), _place(bits, 75, _COARSE)
    return GroupAssignment(
        *bits.header(),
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


def long_range(bits: Bits) -> Report:
    return LongRangePosition(
        *bits.header(),
        accuracy=bool(bits.get(38, 1)),
        raim=bool(bits.get(39, 1)),
        nav_status=bits.up_to(40, 4, 14),
        **_place(bits, 44, _COARSE),
        sog_kn=bits.up_to(79, 6, 62),
        cog_deg=bits.up_to(85, 9, 359),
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
