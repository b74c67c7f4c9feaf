"""A row's values, packed into the messages that they came from. All that reads a log can then read a table."""

from __future__ import annotations

import re
from collections.abc import Mapping

from inland_ecdis.ais.bits import ARMOUR, checksum
from inland_ecdis.ais.fields import write_text
from inland_ecdis.ais.lines import Line
from inland_ecdis.ais.tables.columns import AID, AIRCRAFT, BASE_STATION, CLASS_B, COLUMNS
from inland_ecdis.base.language import folded

_Fields = list[tuple[int, int]]  # each a width and a value
Raw = Mapping[str, int]  # the numbers of AIS, by field
Texts = Mapping[str, str]

_NOT_AIS_TEXT = re.compile(r"[^ -?A-_]")  # an @ would end the text
_NO_SECOND = (6, 60)
_PAYLOAD_CHARACTERS = 60  # in one sentence


def position(raw: Raw) -> list[Line]:
    """The position report of a vessel or an aircraft. Each message ends in flags and spare bits, which are 0."""
    if raw["kind"] == AIRCRAFT:
        no_altitude = (12, 4095)
        knots = 1023 if raw["sog"] == 1023 else round(raw["sog"] / 10)
        return _packed(AIRCRAFT, raw, [no_altitude, (10, knots), *_place(raw), (12, raw["cog"]), _NO_SECOND, (34, 0)])
    motion = [(10, raw["sog"]), *_place(raw), (12, raw["cog"]), (9, raw["heading"]), _NO_SECOND]
    if raw["kind"] == CLASS_B:
        return _packed(CLASS_B, raw, [(8, 0), *motion, (29, 0)])
    return _packed(1, raw, [(4, raw["status"]), (8, raw["rot"]), *motion, (2, raw["blue_sign"]), (23, 0)])


def station(raw: Raw, texts: Texts) -> list[Line]:
    """The report of a base station or an aid to navigation."""
    if raw["kind"] == BASE_STATION:
        no_time = [(23, 0), (5, 24), (6, 60), _NO_SECOND]
        return _packed(BASE_STATION, raw, [*no_time, *_place(raw), (4, raw["epfd"]), (30, 0)])
    name = texts["name"]
    rest = [*_size(raw), (4, raw["epfd"]), _NO_SECOND, (13, 0), _six_bit(name[20:], len(name[20:34]))]
    return _packed(AID, raw, [(5, 0), _six_bit(name, 20), *_place(raw), *rest], name=name)


def static(raw: Raw, texts: Texts, eta: tuple[int, ...]) -> list[Line]:
    """A vessel's message 5 or 24 and its inland data, as far as the row has anything to put in them."""
    name, callsign, destination = texts["name"], texts["callsign"], texts["destination"]
    size = _size(raw)
    has_part_b = callsign or raw["type"] or any(value for _, value in size)
    has_voyage = raw["imo"] or raw["draught"] or destination
    lines = []
    if has_voyage or (raw["kind"] != CLASS_B and (name or has_part_b)):
        ship = [(2, 0), (30, raw["imo"]), _six_bit(callsign, 7), _six_bit(name, 20), (8, raw["type"]), *size]
        draught = (8, (raw["draught"] + 5) // 10)
        voyage = [*zip((4, 5, 5, 6), eta), draught, _six_bit(destination, 20), (2, 0)]
        lines += _packed(5, raw, [*ship, (4, raw["epfd"]), *voyage], **texts)
    else:
        if name:
            lines += _packed(24, raw, [(2, 0), _six_bit(name, 20), (8, 0)], name=name)
        if has_part_b:
            part_b = [(2, 1), (8, raw["type"]), (42, 0), _six_bit(callsign, 7), *size, (6, 0)]
            lines += _packed(24, raw, part_b, callsign=callsign)
    if any(raw[field] != COLUMNS[field].missing for field in ("eni", "eri_type", "cones", "loaded")):
        eni = _six_bit(f"{raw['eni']:08}" if raw["eni"] else "", 8)
        hull = [(13, raw["length"] if raw["length"] <= 8000 else 0), (10, raw["beam"] if raw["beam"] <= 1000 else 0)]
        load = [(3, raw["cones"]), (11, raw["draught"] if raw["draught"] <= 2000 else 0), (2, raw["loaded"])]
        lines += _packed(8, raw, [(2, 0), (10, 200), (6, 10), eni, *hull, (14, raw["eri_type"]), *load, (11, 0)])
    return lines


def needs_an_antenna(raw: Raw) -> bool:
    """Whether the vessel is too large for the standard's way to say that the antenna's place is not known."""
    return not any(_sides(raw)) and (round(raw["length"] / 10) > 511 or round(raw["beam"] / 10) > 63)


def _sides(raw: Raw) -> list[int]:
    return [raw["bow"], raw["stern"], raw["port"], raw["starboard"]]


def _size(raw: Raw) -> _Fields:
    sides = _sides(raw)
    length, beam = round(raw["length"] / 10), round(raw["beam"] / 10)
    if needs_an_antenna(raw):
        sides = [length // 2, length - length // 2, beam // 2, beam - beam // 2]
    elif not any(sides):
        sides = [0, length, 0, beam]
    return list(zip((9, 9, 6, 6), sides))


def _place(raw: Raw) -> _Fields:
    return [(1, raw["accuracy"]), (28, raw["lon"]), (27, raw["lat"])]


def _fits(field: str, text: str) -> bool:
    return len(text) <= (7 if field == "callsign" else 20) and not _NOT_AIS_TEXT.search(text)


def _six_bit(text: str, characters: int) -> tuple[int, int]:
    """The nearest that AIS can send."""
    return 6 * characters, write_text(_NOT_AIS_TEXT.sub("?", folded(text).upper())[:characters], characters)


def _packed(message: int, raw: Raw, fields: _Fields, **texts: str) -> list[Line]:
    """The sentences of a message with these fields after its header. `texts` that AIS cannot hold go beside them."""
    bits, length = message << 32 | raw["mmsi"], 38
    for width, value in fields:
        bits = bits << width | value & (1 << width) - 1
        length += width
    fill = -length % 6
    bits <<= fill
    payload = "".join([ARMOUR[bits >> shift & 63] for shift in range(length + fill - 6, -1, -6)])
    bodies = [f"AIVDM,1,1,,A,{payload},{fill}"]
    if len(payload) > _PAYLOAD_CHARACTERS:
        first, second = payload[:_PAYLOAD_CHARACTERS], payload[_PAYLOAD_CHARACTERS:]
        bodies = [f"AIVDM,2,1,1,A,{first},0", f"AIVDM,2,2,1,A,{second},{fill}"]
    written = tuple((field, text) for field, text in texts.items() if not _fits(field, text))
    return [Line(f"!{body}*{checksum(body):02X}", written=written) for body in bodies]
