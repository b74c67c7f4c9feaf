"""Bit fields, declared once for decoding and for encoding."""

from __future__ import annotations

import dataclasses
from collections.abc import Callable
from typing import Any, NamedTuple

from inland_ecdis.ais.bits import Bits

SIGN_BITS = ("auto", "lsb", "msb")  # how a level's sign may be read
_CHARACTERS = "".join(chr(code + 64 if code < 32 else code) for code in range(64))


class Field(NamedTuple):
    """`read` takes the raw unsigned number and whether the station sends a sign bit first; `write` is its inverse."""

    width: int
    read: Callable[[int, bool], Any]
    write: Callable[[Any, bool], int]


def declare(field: Field, default: Any = None) -> Any:
    return dataclasses.field(default=default, metadata={"bits": field})


def layout(message: type) -> list[tuple[str, Field]]:
    return [(each.name, each.metadata["bits"]) for each in dataclasses.fields(message) if "bits" in each.metadata]


def number(width: int, low: int, high: int, missing: int, *, per: int = 1, plus: int = 0) -> Any:
    """A number whose raw value lies from `low` to `high`, in 1/`per` of its unit. Any other raw value is None."""

    def read(raw: int, _sign_first: bool) -> float | None:
        if low < 0 and raw >> (width - 1):
            raw -= 1 << width
        if not low <= raw <= high:
            return None
        return raw + plus if per == 1 else raw / per

    def write(value: float | None, _sign_first: bool) -> int:
        if value is None:
            return missing
        raw = round((value - plus) * per)
        if not low <= raw <= high:
            raise ValueError(f"{value} is outside {low / per + plus:g} to {high / per + plus:g}")
        return raw % (1 << width)

    return declare(Field(width, read, write))


def longitude() -> Any:
    return number(28, -180 * 600_000, 180 * 600_000, missing=181 * 600_000, per=600_000)


def latitude() -> Any:
    return number(27, -90 * 600_000, 90 * 600_000, missing=91 * 600_000, per=600_000)


def flag() -> Any:
    return declare(Field(1, lambda raw, _: bool(raw), lambda value, _: int(value)), default=False)


def choice(width: int, meanings: dict[int, Any]) -> Any:
    """Codes that stand for values. Any other code is None, which is sent as 0."""
    codes = {meaning: code for code, meaning in meanings.items()}
    return declare(Field(width, lambda raw, _: meanings.get(raw), lambda value, _: codes.get(value, 0)))


def clean_text(value: str | None) -> str | None:
    """AIS text ends at its first @; what follows is left-over buffer."""
    return (value or "").partition("@")[0].strip() or None


def characters_of(raw: int, count: int) -> str:
    return "".join([_CHARACTERS[raw >> shift & 63] for shift in range(6 * count - 6, -1, -6)])


def read_text(bits: Bits, start: int) -> str | None:
    """The whole characters from `start` to the end of a message."""
    count = max(len(bits) - start, 0) // 6
    return clean_text(characters_of(bits.get(start, 6 * count), count))


def dimensions(bits: Bits, start: int) -> dict[str, Any]:
    return {
        "to_bow_m": bits.get(start, 9),
        "to_stern_m": bits.get(start + 9, 9),
        "to_port_m": bits.get(start + 18, 6),
        "to_starboard_m": bits.get(start + 24, 6),
    }


def write_text(value: str, characters: int) -> int:
    if len(value) > characters or any(not " " <= character <= "_" for character in value):
        raise ValueError(f"{value!r} is not AIS text of at most {characters} characters")
    raw = 0
    for character in value.ljust(characters, "@"):
        raw = raw << 6 | ord(character) & 63
    return raw


def text(characters: int) -> Any:
    def read(raw: int, _sign_first: bool) -> str | None:
        return clean_text(characters_of(raw, characters))

    return declare(Field(6 * characters, read, lambda value, _: write_text(value or "", characters)))


def split_sign(raw: int, width: int, sign_first: bool) -> tuple[int, int]:
    """The sign bit and the magnitude. The standard's "bit 0" is read both ways by real stations."""
    return (raw >> (width - 1), raw & (1 << (width - 1)) - 1) if sign_first else (raw & 1, raw >> 1)


def join_sign(sign: int, magnitude: int, width: int, sign_first: bool) -> int:
    if magnitude >> (width - 1):
        raise ValueError(f"{magnitude} does not fit in {width - 1} bits")
    return sign << (width - 1) | magnitude if sign_first else magnitude << 1 | sign
