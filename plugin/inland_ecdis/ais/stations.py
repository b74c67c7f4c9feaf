"""The rarer ITU messages: aircraft, safety texts, aids to navigation, assignments and long-range positions."""

from __future__ import annotations

from dataclasses import dataclass

from inland_ecdis.ais.binary import address
from inland_ecdis.ais.bits import Bits
from inland_ecdis.ais.fields import PER_DEGREE, at, code, flag, number, placed_layout, read_text, unpack_text
from inland_ecdis.ais.reports import Position, Report


def _degrees(width: int, limit: int) -> float | None:
    """A longitude or latitude, rounded to eight places. The short form, of 18 or 17 bits, counts tenths of a minute."""
    per = 600 if width <= 18 else PER_DEGREE
    return number(width, -limit * per, limit * per, missing=(limit + 1) * per, per=per, places=8)


@dataclass(frozen=True)
class AircraftPosition(Report):
    """Message 9."""

    altitude_m: int | None = at(38, number(12, 0, 4094, missing=4095))  # 4094 means that or higher
    sog_kn: int | None = at(50, number(10, 0, 1022, missing=1023))
    accuracy: bool = at(60, flag())
    lon: float | None = at(61, _degrees(28, 180))
    lat: float | None = at(89, _degrees(27, 90))
    cog_deg: float | None = at(116, number(12, 0, 3599, missing=3600, per=10))
    second: int | None = at(128, number(6, 0, 59, missing=60))
    raim: bool = at(147, flag())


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

    aton_type: int | None = at(38, number(5, 1, 31, missing=0))
    name: str | None = None
    accuracy: bool = at(163, flag())
    lon: float | None = at(164, _degrees(28, 180))
    lat: float | None = at(192, _degrees(27, 90))
    to_bow_m: int = at(219, code(9))
    to_stern_m: int = at(228, code(9))
    to_port_m: int = at(237, code(6))
    to_starboard_m: int = at(243, code(6))
    epfd: int | None = at(249, number(4, 1, 15, missing=0))
    second: int | None = at(253, number(6, 0, 59, missing=60))
    off_position: bool = at(259, flag())
    # Some transmitters end the message before these.
    status_page: int | None = at(260, code(3))
    status_code: int | None = at(263, code(5))
    raim: bool | None = at(268, flag())
    virtual: bool | None = at(269, flag())

    @property
    def inland_type(self) -> int | None:
        """The inland type on status page 1. Sea marks send that page too, so it counts only without an aton_type."""
        if self.aton_type is None and self.status_page == 1:
            return self.status_code or None
        return None


@dataclass(frozen=True)
class GroupAssignment(Report):
    """Message 23. A station type or ship type of 0 means all."""

    ne_lon: float | None = at(40, _degrees(18, 180))
    ne_lat: float | None = at(58, _degrees(17, 90))
    sw_lon: float | None = at(75, _degrees(18, 180))
    sw_lat: float | None = at(93, _degrees(17, 90))
    station_type: int = at(110, code(4))
    ship_type: int = at(114, code(8))
    txrx: int = at(144, code(2))
    interval_code: int = at(146, code(4))
    quiet_min: int = at(150, code(4))


@dataclass(frozen=True)
class LongRangePosition(Position):
    """Message 27. Its position comes in steps of 185 m, its speed in whole knots."""

    accuracy: bool = at(38, flag())
    raim: bool = at(39, flag())
    nav_status: int | None = at(40, number(4, 0, 14, missing=15))
    lon: float | None = at(44, _degrees(18, 180))
    lat: float | None = at(62, _degrees(17, 90))
    sog_kn: float | None = at(79, number(6, 0, 62, missing=63))
    cog_deg: float | None = at(85, number(9, 0, 359, missing=511))


def read(message: type, bits: Bits, **values: object) -> Report:
    """A message whose fields are declared with `at`. `values` are those of its other fields.

    A field that the message does not hold whole is None.
    """
    for name, start, field in placed_layout(message):
        values[name] = field.read(bits.get(start, field.width), False) if start + field.width <= bits.length else None
    return message(*bits.header(), **values)


def aid(bits: Bits) -> Report:
    more = min(max(bits.length - 272, 0) // 6, 14)  # a long name goes on at the message's end
    name = bits.get(43, 120) << 6 * more | bits.get(272, 6 * more)
    return read(AidToNavigation, bits, name=unpack_text(name, 20 + more))


def addressed_text(bits: Bits) -> Report:
    return SafetyText(*bits.header(), **address(bits), text=read_text(bits, 72))


def broadcast_text(bits: Bits) -> Report:
    return SafetyText(*bits.header(), text=read_text(bits, 40))
