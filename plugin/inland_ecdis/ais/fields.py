"""Bit fields, declared once for decoding and for encoding."""

from __future__ import annotations

import dataclasses
import math
import re
from collections.abc import Callable
from functools import cache
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar

from inland_ecdis.ais.bits import Bits

if TYPE_CHECKING:
    import numpy as np

SIGN_BITS = ("auto", "lsb", "msb")  # how a level's sign may be read
PER_DEGREE = 600_000  # a position is sent in ten-thousandths of a minute
_CHARACTERS = "".join(chr(raw + 64 if raw < 32 else raw) for raw in range(64))
_NOT_AIS_TEXT = re.compile(r"[^ -_]")

Value = TypeVar("Value")


class Field(NamedTuple):
    """A run of bits. `read` turns its unsigned number into a value, and `write` is the inverse.

    Both are also told whether the station sends a sign bit first. `read_column` reads a whole array, with NaN for None.
    Only a field that is read in columns, and is too wide for a table of all its values, needs that.
    """

    width: int
    read: Callable[[int, bool], object]
    write: Callable[[Any, bool], int]
    read_column: Callable[[np.ndarray], np.ndarray] | None = None


def declare(field: Field, default: object = None) -> Any:
    """A dataclass field with its bits. As with `dataclasses.field`, callers give it the type of its later value."""
    return dataclasses.field(default=default, metadata={"bits": field})


def layout(message: type) -> list[tuple[str, Field]]:
    """The declared fields of a message's class, in the order in which they are sent."""
    return [(field.name, field.metadata["bits"]) for field in dataclasses.fields(message) if "bits" in field.metadata]


def at(start: int, declared: Any) -> Any:
    """A declared field with the number of its first bit, for a message whose fields do not follow each other."""
    return dataclasses.field(default=declared.default, metadata={"placed": (start, declared.metadata["bits"])})


@cache
def placed_layout(message: type) -> list[tuple[str, int, Field]]:
    return [(field.name, *field.metadata["placed"]) for field in dataclasses.fields(message) if field.metadata]


def number(width: int, low: int, high: int, missing: int, *, per: float = 1, plus: int = 0, places: int = 0) -> Any:
    """A number whose raw value lies from `low` to `high`, in 1/`per` of its unit. Any other raw value is None."""

    def read(raw: int, _sign_first: bool) -> float | None:
        if low < 0 and raw >> (width - 1):
            raw -= 1 << width
        if not low <= raw <= high:
            return None
        if per == 1:
            return raw + plus
        return round(raw / per + plus, places) if places else raw / per + plus

    def write(value: float | None, _sign_first: bool) -> int:
        if value is None:
            return missing
        raw = round((value - plus) * per)
        if not low <= raw <= high:
            raise ValueError(f"{value} is outside {low / per + plus:g} to {high / per + plus:g}")
        return raw % (1 << width)

    return declare(Field(width, read, write))


def longitude() -> float | None:
    return number(28, -180 * PER_DEGREE, 180 * PER_DEGREE, missing=181 * PER_DEGREE, per=PER_DEGREE)


def latitude() -> float | None:
    return number(27, -90 * PER_DEGREE, 90 * PER_DEGREE, missing=91 * PER_DEGREE, per=PER_DEGREE)


def degrees_to_six_places(width: int, limit: int) -> float | None:
    """A longitude or latitude. It is rounded in whole numbers, so that one value and a column agree to the last bit."""
    sign = 1 << width - 1

    def degrees(raw: np.ndarray) -> np.ndarray:
        return (10 * ((raw ^ sign) - sign) + 3) // 6 / 1e6

    def read(raw: int, _sign_first: bool) -> float | None:
        value = degrees(raw)
        return value if -limit <= value <= limit else None

    def read_column(raws: np.ndarray) -> np.ndarray:
        values = degrees(raws)
        values[abs(values) > limit] = math.nan
        return values

    exact = number(width, -limit * PER_DEGREE, limit * PER_DEGREE, missing=(limit + 1) * PER_DEGREE, per=PER_DEGREE)
    return declare(exact.metadata["bits"]._replace(read=read, read_column=read_column))


def flag() -> bool:
    return declare(Field(1, lambda raw, _: bool(raw), lambda value, _: int(value)), default=False)


def code(width: int) -> int:
    """A number that is handed on as it was sent."""
    return declare(Field(width, lambda raw, _: raw, lambda value, _: value, lambda raws: raws), default=0)


def choice(width: int, meanings: dict[int, Value], missing: int = 0) -> Value | None:
    """Codes that stand for values. Any other code is None, which is sent as `missing`."""
    codes = {meaning: raw for raw, meaning in meanings.items()}
    return declare(Field(width, lambda raw, _: meanings.get(raw), lambda value, _: codes.get(value, missing)))


def text(characters: int) -> str | None:
    def read(raw: int, _sign_first: bool) -> str | None:
        return unpack_text(raw, characters)

    return declare(Field(6 * characters, read, lambda value, _: write_text(value or "", characters)))


def unpack_text(raw: int, characters: int) -> str | None:
    """Six-bit text up to its first @. What follows that is left over in the sender's buffer."""
    whole = "".join([_CHARACTERS[raw >> shift & 63] for shift in range(6 * characters - 6, -1, -6)])
    return whole.partition("@")[0].strip() or None


def read_text(bits: Bits, start: int, most_characters: int = 1000) -> str | None:
    """The text from `start` on. It is shorter if the message ends first."""
    characters = min(max(bits.length - start, 0) // 6, most_characters)
    return unpack_text(bits.get(start, 6 * characters), characters)


def write_text(value: str, characters: int) -> int:
    """Six-bit text, filled up with @."""
    if len(value) > characters or _NOT_AIS_TEXT.search(value):
        raise ValueError(f"{value!r} is not AIS text of at most {characters} characters")
    raw = 0
    for character in value.ljust(characters, "@"):
        raw = raw << 6 | ord(character) & 63
    return raw


def dimensions(bits: Bits, start: int) -> dict[str, Any]:
    """The four distances from the antenna, as arguments for a report."""
    return {
        "to_bow_m": bits.get(start, 9),
        "to_stern_m": bits.get(start + 9, 9),
        "to_port_m": bits.get(start + 18, 6),
        "to_starboard_m": bits.get(start + 24, 6),
    }


def split_sign(raw: int, width: int, sign_first: bool) -> tuple[int, int]:
    """The sign bit and the magnitude. The standard's "bit 0" is read both ways by real stations."""
    return (raw >> (width - 1), raw & (1 << (width - 1)) - 1) if sign_first else (raw & 1, raw >> 1)


def join_sign(sign: int, magnitude: int, width: int, sign_first: bool) -> int:
    if magnitude >> (width - 1):
        raise ValueError(f"{magnitude} does not fit in {width - 1} bits")
    return sign << (width - 1) | magnitude if sign_first else magnitude << 1 | sign
