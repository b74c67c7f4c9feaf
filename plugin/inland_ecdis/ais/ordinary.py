"""ITU messages 1 to 5, 18, 19 and 24, with None for their not-available numbers.

Nine lines in ten are a position or a base station's report. Their fields are declared here once, for reading one
message and for reading a column of them (ais/columns/). The tests compare them with pyais.
"""

from __future__ import annotations

import dataclasses
from typing import Any

from inland_ecdis.ais import reports
from inland_ecdis.ais.bits import Bits
from inland_ecdis.ais.fields import Field, at, choice, code, degrees_to_six_places, dimensions, flag, number, read_text
from inland_ecdis.ais.reports import Report, Skipped

SLOT_BITS = 168
WIDEST_TABULATED = 14  # bits; a wider field has too many values to keep them all

# By the field's unsigned number. 127 either way means a fast turn of unknown rate. Adding 0.0 makes -0.0 plain.
_TURN_DEG_MIN = {turn % 256: round(turn * abs(turn) / 4.733**2, 1) + 0.0 for turn in range(-126, 127)}
_TENDERS = range(980_000_000, 990_000_000)  # MMSIs


class _Meanings(dict):
    """A field's values by their raw numbers, each worked out when it is first met."""

    def __init__(self, field: Field) -> None:
        self._read = field.read

    def __missing__(self, raw: int) -> object:
        value = self[raw] = self._read(raw, False)
        return value


class SlotMessage:
    """A message that fills one slot, with the first bit and the declaration of each of its fields."""

    def __init__(self, kind: type[Report], **declared: dataclasses.Field) -> None:
        self.kind = kind
        self.fields: dict[str, tuple[int, Field]] = {name: field.metadata["placed"] for name, field in declared.items()}
        self.names = [field.name for field in dataclasses.fields(kind)]
        self._blank = dict.fromkeys(self.names)
        self._narrow, self._wide = [], []
        for name in self.names:
            start, field = self.fields[name]
            shift, mask = SLOT_BITS - start - field.width, (1 << field.width) - 1
            if field.width <= WIDEST_TABULATED:
                self._narrow.append((name, shift, mask, _Meanings(field)))
            else:
                self._wide.append((name, shift, mask, field.read))

    def values(self, bits: Bits) -> dict[str, Any]:
        slot = bits.get(0, SLOT_BITS)
        values = self._blank.copy()
        for name, shift, mask, meanings in self._narrow:
            values[name] = meanings[slot >> shift & mask]
        for name, shift, mask, read in self._wide:
            values[name] = read(slot >> shift & mask, False)
        return values

    def read(self, bits: Bits) -> Report:
        report = object.__new__(self.kind)  # a frozen class's constructor takes longer than the decoding
        object.__setattr__(report, "__dict__", self.values(bits))
        return report


def _place(start: int) -> dict[str, dataclasses.Field]:
    return {
        "accuracy": at(start, flag()),
        "lon": at(start + 1, degrees_to_six_places(28, 180)),
        "lat": at(start + 29, degrees_to_six_places(27, 90)),
    }


def _motion(start: int) -> dict[str, dataclasses.Field]:
    """The run of fields that classes A and B share. Its last six bits are read in three ways."""
    return {
        "sog_kn": at(start, number(10, 0, 1022, missing=1023, per=10)),
        **_place(start + 10),
        "cog_deg": at(start + 66, number(12, 0, 3599, missing=3600, per=10)),
        "heading_deg": at(start + 78, number(9, 0, 359, missing=511)),
        "second": at(start + 87, number(6, 0, 59, missing=60)),
        "fix_fault": at(start + 87, choice(6, {raw: reports.FIX_FAULTS[raw] for raw in (61, 62, 63)}, missing=60)),
        "time_stamp": at(start + 87, choice(6, {raw: raw for raw in range(64) if raw != 60}, missing=60)),
    }


_HEADER = {"msg_type": at(0, code(6)), "repeat": at(6, code(2)), "mmsi": at(8, code(30))}
CLASS_A = SlotMessage(
    reports.ClassAPosition,
    **_HEADER,
    nav_status=at(38, number(4, 0, 14, missing=15)),
    rot_deg_min=at(42, choice(8, _TURN_DEG_MIN, missing=128)),
    **_motion(50),
    blue_sign=at(143, choice(2, {1: False, 2: True})),
    raim=at(148, flag()),
)
CLASS_B = SlotMessage(reports.ClassBPosition, **_HEADER, **_motion(46), raim=at(147, flag()))
BASE_STATION = SlotMessage(
    reports.BaseStation,
    **_HEADER,
    year=at(38, number(14, 1, 9999, missing=0)),
    month=at(52, number(4, 1, 12, missing=0)),
    day=at(56, number(5, 1, 31, missing=0)),
    hour=at(61, number(5, 0, 23, missing=24)),
    minute=at(66, number(6, 0, 59, missing=60)),
    second=at(72, number(6, 0, 59, missing=60)),
    **_place(78),
    epfd=at(134, number(4, 1, 15, missing=0)),
    raim=at(148, flag()),
)
SLOT_MESSAGES = {1: CLASS_A, 2: CLASS_A, 3: CLASS_A, 4: BASE_STATION, 18: CLASS_B}  # by type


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
        **CLASS_B.values(bits) | {"raim": bits.get(305, 1) == 1},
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
