"""ISO/IEC 8211 records, as far as S-57 uses them (S-57 part 3, annex A)."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

UNIT_END = b"\x1f"
FIELD_END = b"\x1e"
LONGEST_RECORD = 99_999


class Field(NamedTuple):
    tag: str
    data: bytes
    end: bytes = FIELD_END


class Description(NamedTuple):
    """How a field is built, and below which other field it stands."""

    tag: str
    parent: str
    controls: str
    name: str
    labels: str
    formats: str
    character_set: str = "   "

    def field(self) -> Field:
        head = f"{self.controls};&{self.character_set}{self.name}"
        return Field(self.tag, UNIT_END.join(part.encode("ascii") for part in (head, self.labels, self.formats)))


def text(*values: str) -> bytes:
    """Subfields of variable length."""
    return b"".join(value.encode("latin-1") + UNIT_END for value in values)


def file_content(
    descriptions: Sequence[Description], records: Iterable[Sequence[Field]], *, binary: bool = True
) -> bytes:
    """The descriptive record, followed by the data records with their running numbers."""
    tree = "".join(description.parent + description.tag for description in descriptions)
    identifier = Description("0001", "", "0500", "Record identifier", "", "(b12)" if binary else "(I(5))")
    head = [Field("0000", b"0000;&   " + UNIT_END + tree.encode("ascii")), identifier.field()]
    parts = [_record([*head, *(description.field() for description in descriptions)], descriptive=True)]
    for number, fields in enumerate(records, start=1):
        key = (number % 0x10000).to_bytes(2, "little") if binary else b"%05d" % number
        parts.append(_record([Field("0001", key), *fields], descriptive=False))
    return b"".join(parts)


def _record(fields: Sequence[Field], *, descriptive: bool) -> bytes:
    bodies = [field.data + field.end for field in fields]
    area = b"".join(bodies)
    length_digits = len(str(max(map(len, bodies))))
    position_digits = len(str(len(area) - len(bodies[-1])))

    directory, position = "", 0
    for field, body in zip(fields, bodies):
        directory += f"{field.tag}{len(body):0{length_digits}}{position:0{position_digits}}"
        position += len(body)

    start = 24 + len(directory) + len(FIELD_END)
    length = start + len(area)
    if length > LONGEST_RECORD:
        raise ValueError(f"a record of {length} bytes does not fit the five digits of its leader")
    kind, character_set = ("3LE1 09", " ! ") if descriptive else (" D     ", "   ")
    leader = f"{length:05}{kind}{start:05}{character_set}{length_digits}{position_digits}04"
    return (leader + directory).encode("ascii") + FIELD_END + area
