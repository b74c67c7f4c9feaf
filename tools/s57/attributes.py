"""Class and attribute codes, and the fields that hold attribute values (S-57 part 3, 2.4 and 7.6)."""

from __future__ import annotations

import csv
import struct
from collections.abc import Mapping
from functools import cache
from pathlib import Path

from tools.s57.iso8211 import FIELD_END, UNIT_END, Field

CATALOGUE = Path(__file__).resolve().parents[2] / "resources" / "catalogue"
NATIONAL_CODES = range(300, 305)

#: As a value in an update, this takes the attribute away (8.4.2.2).
REMOVED = "\x7f"


@cache
def _codes(table: str) -> dict[str, int]:
    with (CATALOGUE / table).open(encoding="utf-8", newline="") as file:
        # Where an acronym occurs twice, the first row holds.
        return {row["acronym"]: int(row["code"]) for row in reversed(list(csv.DictReader(file)))}


def class_code(object_class: str | int) -> int:
    return object_class if isinstance(object_class, int) else _codes("classes.csv")[object_class]


def by_code(named: Mapping[str, object], extra: Mapping[int, object] | None) -> dict[int, object]:
    return {**{_codes("attributes.csv")[acronym]: value for acronym, value in named.items()}, **(extra or {})}


def attribute_fields(values: Mapping[int, object], national_level: int) -> list[Field]:
    """ATTF and NATF, each only if it has something to hold."""
    fields = []
    for tag, national in (("ATTF", False), ("NATF", True)):
        wide = national and national_level == 2
        encoding, padding = ("utf-16-le", b"\0") if wide else ("latin-1", b"")
        data = b"".join(
            struct.pack("<H", code) + _encoded(value, encoding) + UNIT_END + padding
            for code, value in values.items()
            if (code in NATIONAL_CODES) == national
        )
        if data:
            fields.append(Field(tag, data, FIELD_END + padding))
    return fields


def _encoded(value: object, encoding: str) -> bytes:
    if isinstance(value, bytes):
        return value
    if value is None:
        return b""
    items = value if isinstance(value, (list, tuple)) else [value]
    return ",".join(map(_written, items)).encode(encoding)


def _written(value: object) -> str:
    return f"{value:.7f}".rstrip("0").rstrip(".") if isinstance(value, float) else str(value)
