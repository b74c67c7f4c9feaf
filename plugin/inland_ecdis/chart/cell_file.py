"""What one S-57 file says about itself, read without GDAL (S-57 part 3, sections 7.3 and 7.6)."""

from __future__ import annotations

import struct
from collections.abc import Iterator
from typing import NamedTuple

from inland_ecdis.chart.iso8211 import UNIT_END, Damaged, records

INSERT, DELETE = 1, 2


class Header(NamedTuple):
    name: str
    is_update: bool
    edition: int  # 0 in an update that withdraws the cell
    update: int
    issued: str | None
    usage: int
    producer: int
    national_level: int
    feature_count: int


class FeatureRecord(NamedTuple):
    record_id: int
    class_code: int
    instruction: int
    attribute_codes: list[int]


def read_header(data: bytes) -> Header:
    try:
        fields = next(records(data, b"DSID"))
        identity, structure = fields[b"DSID"], fields[b"DSSI"]
        name, edition, update, rest = identity[7:].split(UNIT_END, 3)
        producer = rest[21:].split(UNIT_END, 2)[2][1:3]
        issued = rest[8:16].decode("ascii")
        counts = struct.unpack_from("<4I", structure, 3)
        return Header(
            name=name.decode("latin-1").strip().partition(".")[0].upper(),
            is_update=identity[5] == 2,
            edition=int(edition or 1),
            update=int(update or 0),
            issued=f"{issued[:4]}-{issued[4:6]}-{issued[6:]}" if issued.isdigit() else None,
            usage=identity[6],
            producer=int.from_bytes(producer, "little"),
            national_level=structure[2],
            feature_count=sum(counts),
        )
    except (StopIteration, KeyError, ValueError, IndexError, struct.error):
        raise Damaged("has no readable S-57 header") from None


def feature_records(data: bytes, header: Header) -> Iterator[FeatureRecord]:
    for fields in records(data, b"FRID"):
        try:
            record_id, _, _, class_code, _, instruction = struct.unpack_from("<IBBHHB", fields[b"FRID"], 1)
        except (KeyError, struct.error):
            raise Damaged("has a damaged feature record") from None
        codes = _attribute_codes(fields.get(b"ATTF", b""), wide=False)
        codes += _attribute_codes(fields.get(b"NATF", b""), wide=header.national_level == 2)
        yield FeatureRecord(record_id, class_code, instruction, codes)


def _attribute_codes(field: bytes, *, wide: bool) -> list[int]:
    codes, at = [], 0
    while at + 2 < len(field):
        codes.append(int.from_bytes(field[at : at + 2], "little"))
        end = field.find(UNIT_END, at + 2)
        while wide and end >= 0 and ((end - at) % 2 or field[end + 1 : end + 2] not in (b"\0", b"")):
            end = field.find(UNIT_END, end + 1)
        if end < 0:
            break
        at = end + (2 if wide else 1)
    return codes


def out_of_date(last_good: int, cause: str) -> str:
    return f"out of date: stays at update {last_good} for want of update {last_good + 1} ({cause})"
