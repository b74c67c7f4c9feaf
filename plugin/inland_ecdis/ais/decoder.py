"""Checked sentences to reports. Live feeds, replays and the command line all come through here."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable
from typing import Any

from pyais import AISSentence
from pyais.exceptions import AISBaseException

from inland_ecdis.ais import (  # noqa: F401 - they register
    binary,
    inland,
    inland_objects,
    inland_voyage,
    ordinary,
    stations,
)
from inland_ecdis.ais.fragments import Assembler
from inland_ecdis.ais.lines import Line
from inland_ecdis.ais.reports import BinaryReport, Received, Report, Skipped
from inland_ecdis.ais.sensors import read_sensor

# Navico plotters put an extra field before the checksum. The fill bits are then the first of the two.
_ENCAPSULATED = re.compile(r"([!$]..VD[MO],[1-9],[1-9],[0-9]{0,2},[^,]?,[0-W`-w]*,[0-5])(?:,[^*]*)?(\*..)")


class Decoder:
    """Decodes one stream. What it cannot use it counts in `skipped`, by cause."""

    def __init__(self, skipped: Counter[str], sign_bit: str = "auto") -> None:
        self._skipped = skipped
        self._sign_bit = sign_bit
        self._assembler = Assembler(skipped)
        self._sign_first_stations: set[int] = set()

    def feed(self, line: Line) -> list[Received]:
        try:
            if line.sentence[3:7] in ("VDM,", "VDO,"):
                return self._decode(self._assembler.add(line, _parse(line.sentence)))
            reading = read_sensor(line.sentence)
        except Skipped as cause:
            self._skipped[str(cause)] += 1
            return []
        return [Received(line.time, reading, own=True)] if reading else []

    def end(self) -> list[Received]:
        return self._decode(self._assembler.end())

    def _decode(self, messages: Iterable[tuple[Line, AISSentence]]) -> list[Received]:
        received = []
        for line, message in messages:
            try:
                received.append(Received(line.time, self._report(message), message.type == "VDO"))
            except Skipped as cause:
                self._skipped[str(cause)] += message.frag_cnt
        return received

    def _report(self, message: AISSentence) -> Report:
        bits = message.bv
        kind = bits.get(0, 6)
        if known := ordinary.BY_TYPE.get(kind):
            _check_length(bits, known.least_bits, known.bits)
            try:
                return known.convert(message.decode(), bits)
            except AISBaseException:
                raise Skipped("malformed sentence") from None
        if kind in stations.BY_TYPE:
            least, whole, read = stations.BY_TYPE[kind]
            _check_length(bits, least, whole)
            return read(bits)
        _check_length(bits, {6: 88, 8: 56}.get(kind, 38), 1064)
        if not 1 <= kind <= 28:
            raise Skipped("unknown message type")
        header = (kind, bits.get(6, 2), bits.get(8, 30))
        if kind not in (6, 8):
            return Report(*header)
        start = 72 if kind == 6 else 40
        report = BinaryReport(*header, dac=bits.get(start, 10), fi=bits.get(start + 10, 6))
        declaration = binary.declaration_for(report, bits)
        return self._declared(declaration, report, bits) if declaration else report

    def _declared(self, declaration: binary.Declaration, header: BinaryReport, bits: Any) -> Report:
        sign_first = self._sign_bit == "msb"
        if self._sign_bit == "auto":
            if declaration.message is inland.WaterLevels and inland.levels_look_sign_first(bits.get(68, 100)):
                self._sign_first_stations.add(header.mmsi)
            sign_first = header.mmsi in self._sign_first_stations
        return binary.read(declaration, header, bits, sign_first)


def _parse(sentence: str) -> AISSentence:
    if match := _ENCAPSULATED.fullmatch(sentence):
        try:
            return AISSentence((match[1] + match[2]).encode("ascii"))
        except AISBaseException:
            pass
    raise Skipped("malformed sentence")


def _check_length(bits: Any, least: int, whole: int) -> None:
    """pyais has no such check, and a field that is cut part-way gives a plausible wrong number."""
    if not least <= len(bits) <= whole + binary.PADDING:
        raise Skipped("wrong length")
