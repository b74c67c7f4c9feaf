"""Checked sentences to reports. Live feeds, replays and the command line all come through here.

A module of binary messages registers them when it is imported, so each must be imported here.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache, partial

from inland_ecdis.ais import binary, inland, inland_objects, inland_voyage, met_hydro, ordinary, stations  # noqa: F401
from inland_ecdis.ais.bits import ARMOUR, Bits
from inland_ecdis.ais.fragments import Assembler, JoinedMessage, Part
from inland_ecdis.ais.lines import Line
from inland_ecdis.ais.on_board.sensors import read_sensor
from inland_ecdis.ais.reports import BinaryReport, Received, Report, Skipped
from inland_ecdis.ais.unreadable import NMEA_2000, wraps_ais

# Navico plotters put an extra field before the checksum. The fill bits are then the first of the two.
_PAYLOAD = r"([0-W`-w]{0,200}),([0-5])(?:,[^*]*)?\*.."
_PART = re.compile(r"[!$](..VD[MO]),([1-9]),([1-9]),([0-9]{0,2}),([^,]?)," + _PAYLOAD)
_WHOLE = re.compile(r"[!$]..VD[MO],1,1,[0-9]{0,2},[^,]?," + _PAYLOAD)
# By message type: the least length in bits that holds the fields, the whole length, and the reader.
# Real transmitters leave out the last bits: spare ones, flags, or the end of the radio's state, which we do not read.
_MESSAGES: dict[int, tuple[int, int, Callable[[Bits], Report]]] = {
    **{msg_type: (163, 168, message.read) for msg_type, message in ordinary.SLOT_MESSAGES.items()},
    5: (420, 424, ordinary.static_and_voyage),
    9: (163, 168, partial(stations.read, stations.AircraftPosition)),
    12: (72, 1008, stations.addressed_text),
    14: (40, 1008, stations.broadcast_text),
    19: (306, 312, ordinary.extended_class_b),
    21: (260, 360, stations.aid),
    23: (154, 160, partial(stations.read, stations.GroupAssignment)),
    24: (160, 168, ordinary.static_part),
    27: (94, 168, partial(stations.read, stations.LongRangePosition)),  # some transponders fill a whole slot
}
_HEADER_BITS, _LONGEST_BITS = 38, 1064
# The payload's first character is the message's type.
_EVER_NEW = frozenset(ARMOUR[msg_type] for msg_type in ordinary.SLOT_MESSAGES)  # the others come again word for word
_MAX_REMEMBERED = 2000


class Decoder:
    """Decodes one stream. What it cannot use it counts in `skipped`, by cause."""

    def __init__(self, skipped: Counter[str], sign_bit: str = "auto") -> None:
        self._skipped = skipped
        self._sign_bit = sign_bit
        self._assembler = Assembler(skipped)
        self._sign_first_stations: set[int] = set()
        self._remembered: dict[tuple[str, int], Report] = {}  # by payload and fill bits
        binaries = {msg_type: (start, _LONGEST_BITS, self._binary) for msg_type, start in binary.DATA_START.items()}
        self._readers = {ARMOUR[msg_type]: reader for msg_type, reader in (_MESSAGES | binaries).items()}

    @property
    def is_waiting(self) -> bool:
        """Whether a message is open. Each sentence that is decoded elsewhere must then be passed over here."""
        return bool(self._assembler.pending)

    def pass_over(self, times: list[float]) -> int:
        return self._assembler.pass_over(times)

    def state(self) -> object:
        """All that the earlier lines have left, and that bears on the later ones."""
        return self._assembler.state(), sorted(self._sign_first_stations)

    def feed(self, line: Line) -> list[Received]:
        """The reports that this sentence completes."""
        sentence = line.sentence
        try:
            if not self._assembler.pending and (whole := _WHOLE.fullmatch(sentence)):
                return [_received(line, self._report(whole[1], int(whole[2])))]
            if sentence[3:7] in ("VDM,", "VDO,"):
                return self._decode(self._assembler.add(line, _part(sentence)))
            reading = read_sensor(sentence)
            if reading is None and wraps_ais(sentence):
                raise Skipped(NMEA_2000)
        except Skipped as cause:
            self._skipped[str(cause)] += 1
            return []
        return [Received(line.time, reading, own=True)] if reading else []

    def end(self) -> list[Received]:
        """The reports that were still held back. Messages that lack a part are counted."""
        return self._decode(self._assembler.end())

    def _decode(self, messages: list[JoinedMessage]) -> list[Received]:
        received = []
        for line, payload, fill, parts in messages:
            try:
                received.append(_received(line, self._report(payload, fill)))
            except Skipped as cause:
                self._skipped[str(cause)] += parts
        return received

    def _report(self, payload: str, fill: int) -> Report:
        kind = payload[:1]
        is_new = kind in _EVER_NEW
        if not is_new and (report := self._remembered.get((payload, fill))):
            return report
        bits = Bits(payload, fill)
        least, whole, read = self._readers.get(kind) or (_HEADER_BITS, _LONGEST_BITS, _header_only)
        if not least <= bits.length <= whole + binary.PADDING:  # a field cut part-way gives a plausible wrong number
            raise Skipped("wrong length")
        report = read(bits)
        if not is_new:
            if len(self._remembered) >= _MAX_REMEMBERED:
                self._remembered.clear()
            self._remembered[payload, fill] = report
        return report

    def _binary(self, bits: Bits) -> Report:
        start = binary.DATA_START[bits.get(0, 6)] - 16  # DAC and FI come just before the data
        report = BinaryReport(*bits.header(), dac=bits.get(start, 10), fi=bits.get(start + 10, 6))
        declaration = binary.declaration_for(report, bits)
        if declaration is None:
            return report
        return binary.read(declaration, report, bits, self._sends_sign_first(declaration, report.mmsi, bits))

    def _sends_sign_first(self, declaration: binary.Declaration, mmsi: int, bits: Bits) -> bool:
        """Whether a station puts a number's sign bit first. Unless the user has said, its water levels show it."""
        if self._sign_bit != "auto":
            return self._sign_bit == "msb"
        if mmsi in self._sign_first_stations:
            return True
        if declaration.message is inland.WaterLevels and inland.levels_look_sign_first(bits.get(68, 100)):
            self._sign_first_stations.add(mmsi)
            self._remembered.clear()  # its earlier messages now read differently
            return True
        return False


def _received(line: Line, report: Report) -> Received:
    return Received(line.time, _as_written(report, line.written) if line.written else report, line.sentence[5] == "O")


@lru_cache(maxsize=_MAX_REMEMBERED)
def _as_written(report: Report, written: tuple[tuple[str, str], ...]) -> Report:
    return replace(report, **dict(written))  # type: ignore[arg-type]


def _header_only(bits: Bits) -> Report:
    report = Report(*bits.header())
    if not 1 <= report.msg_type <= 28:
        raise Skipped("unknown message type")
    return report


def _part(sentence: str) -> Part:
    match = _PART.fullmatch(sentence)
    if not match:
        raise Skipped("malformed sentence")
    address, total, number, sequence, channel, payload, fill = match.groups()
    if number > total:
        raise Skipped("malformed sentence")
    return Part(address, int(total), int(number), int(sequence) if sequence else None, channel, payload, int(fill))
